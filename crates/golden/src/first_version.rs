//! Goes on comparing with goldens of version 1, which know less of a model.

use ifclint_geometry::Fingerprint;
use ifclint_geometry::solid::{Form, Shapes};
use ifclint_model::Model;

use super::canonical::GoldenVersion;
use super::{Golden, GoldenElement, Options};

impl Golden {
    /// A model in the version, and with the aspects, of the golden that it is to be compared with.
    pub fn to_compare(model: &Model, stored: &Self) -> Self {
        if !stored.is_first_version {
            return Self::with_meshes(model).with_data(model, stored.aspects());
        }
        // What the stored one could not evaluate is known by its definition alone.
        let parts = stored.elements.iter().flat_map(|element| &element.parts);
        let parts =
            parts.filter(|part| part.form == Form::NotEvaluated).map(|part| part.fingerprint);
        let mut known: Vec<_> =
            parts.chain(stored.profiles.iter().map(|it| it.definition)).flatten().collect();
        known.sort_by(|a, b| a.rank().total_cmp(&b.rank()));
        let tolerance = Options::DEFAULT_TOLERANCE;
        let is_known = |definition: &Fingerprint| {
            let reach = super::compare::reach(tolerance);
            let first = known.partition_point(|stored| stored.rank() < definition.rank() - reach);
            let mut near = known[first..]
                .iter()
                .take_while(|stored| stored.rank() <= definition.rank() + reach);
            near.any(|stored| stored.matches(definition, tolerance))
        };
        Self::of_shapes(model, Shapes::of_first_version(model, &is_known), GoldenVersion::First)
    }

    /// Drops what version 1 does not know, to compare two stored goldens of different versions.
    pub fn into_first_version(mut self) -> Self {
        let openings: Vec<_> = self.distinct_openings().cloned().collect();
        let elements = self.elements.drain(..).chain(openings).map(|element| GoldenElement {
            unsubtracted: element.unsubtracted + element.openings.len(),
            openings: Vec::new(),
            net: None,
            definition: None,
            ..element
        });
        Self { elements: elements.collect(), is_first_version: true, ..self }
    }
}
