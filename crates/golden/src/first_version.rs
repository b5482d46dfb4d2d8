//! Goes on comparing with goldens of version 1, which know less of a model.
//!
//! Such a golden holds measures and fingerprints, from which today's cannot be worked out. So the
//! model is brought to the golden's terms instead, and every part is still compared. Version 1
//!
//! - subtracted no opening, and added no projection to its host;
//! - looked into no boolean but a difference that is not itself subtracted, and into every mapped item;
//! - knew half spaces, meshed items and whatever else it could not evaluate by their definitions;
//! - counted a face as often as it is written, and did not say that a shell is inside out;
//! - gave the room for fillets to the first corners of a tube, and left a ring sharp where it closes.

use std::sync::Arc;

use ifclint_geometry::solid::{
    BooleanOperator, Definer, Element, Form, Item, Part, Product, Profile, Profiles, Role, Shapes,
    Use, products,
};
use ifclint_geometry::{Definitions, Fingerprint, Outline, unsupported};
use ifclint_model::{Instance, Model};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Golden, GoldenElement, Options, Version, compare};

/// Version 1 unfolded no more uses than these.
const MAX_USES_PER_ELEMENT: usize = 100_000;
const MAX_USES_PER_MODEL: usize = 5_000_000;

impl Golden {
    /// A model as version 1 would have stored it.
    pub(super) fn in_first_version(model: &Model, stored: &Self) -> Self {
        let shapes = shapes(model, &NotEvaluated::in_golden(stored));
        let count_voids = |element: Instance| element.inverse("HasOpenings").len();
        Self { version: Version::First, ..Self::of_shapes(model, shapes, count_voids) }
    }

    /// Drops what version 1 does not know, to compare two stored goldens of different versions.
    pub(super) fn into_first_version(mut self) -> Self {
        let openings: Vec<_> = self.distinct_openings().cloned().collect();
        let elements = self.elements.drain(..).chain(openings).map(|element| GoldenElement {
            unsubtracted: element.unsubtracted + element.openings.len(),
            openings: Vec::new(),
            net: None,
            recipe: None,
            definition: None,
            ..element
        });
        Self { elements: elements.collect(), version: Version::First, ..self }
    }
}

/// The definitions of the profiles and items that a stored golden could not evaluate, by rank.
struct NotEvaluated(Vec<Fingerprint>);

impl NotEvaluated {
    fn in_golden(stored: &Golden) -> Self {
        let parts = stored.elements.iter().flat_map(|element| &element.parts);
        let parts = parts.filter(|part| part.form == Form::NotEvaluated).map(|it| it.fingerprint);
        let mut all: Vec<_> =
            parts.chain(stored.profiles.iter().map(|it| it.definition)).flatten().collect();
        all.sort_by(|a, b| a.rank().total_cmp(&b.rank()));
        Self(all)
    }

    fn contains(&self, definition: &Fingerprint) -> bool {
        let (rank, reach) = (definition.rank(), compare::reach(Options::DEFAULT_TOLERANCE));
        let first = self.0.partition_point(|stored| stored.rank() < rank - reach);
        let mut near = self.0[first..].iter().take_while(|stored| stored.rank() <= rank + reach);
        near.any(|stored| stored.matches(definition, Options::DEFAULT_TOLERANCE))
    }
}

fn shapes<'m>(model: &'m Model, not_evaluated: &NotEvaluated) -> Shapes<'m> {
    let definitions = &mut Definitions::with_axes_as_written(model);
    let profiles = profiles(model, definitions, not_evaluated);
    let (products, mut room) = (products(model), MAX_USES_PER_MODEL);
    let bodies: Vec<_> = products.iter().map(|product| unfolded(product, &mut room)).collect();
    let items: FxHashSet<_> = bodies.iter().flatten().flatten().map(|used| used.item).collect();
    let items: FxHashMap<_, _> =
        items.into_par_iter().filter_map(|it| Some((it, item(it, &profiles)?))).collect();

    let mut definer = Definer { profiles: &profiles, definitions };
    let elements = products.iter().zip(bodies).map(|(product, body)| {
        let Some(uses) = body else {
            return Element::of_parts(product, vec![definer.stand_in(product)]);
        };
        let parts = uses.iter().map(|used| {
            let evaluated = items.get(&used.item).and_then(|item| item.part(used).ok());
            let evaluated = evaluated.filter(|part| {
                !matches!(part.form, Form::HalfSpace | Form::Defined)
                    && !not_evaluated.contains(&definer.fingerprint(used))
            });
            Part { is_inside_out: false, ..definer.part(used, evaluated) }
        });
        Element::of_parts(product, parts.collect())
    });
    Shapes { elements: elements.collect(), profiles }
}

/// Those that the golden could not evaluate lose their outlines, and nothing is built from them.
fn profiles<'m>(
    model: &'m Model,
    definitions: &mut Definitions<'m>,
    not_evaluated: &NotEvaluated,
) -> Profiles<'m> {
    let current = Profiles::of(model, definitions);
    let profiles = current.iter().map(|(instance, profile, error)| {
        let definition = Some(definitions.fingerprint(instance));
        if !definition.is_some_and(|it| not_evaluated.contains(&it)) {
            return (instance, profile.clone(), error.cloned());
        }
        let bare = Profile { outline: Outline::default(), definition, ..Profile::clone(profile) };
        (instance, Arc::new(bare), Some(unsupported(instance)))
    });
    profiles.collect()
}

/// `None` if it has no body, or one of too many uses. `room` is what is left for the whole model.
fn unfolded<'m>(product: &Product<'m>, room: &mut usize) -> Option<Vec<Use<'m>>> {
    let (mut open, mut uses) = (product.listed_items()?, Vec::new());
    let floor = room.saturating_sub(MAX_USES_PER_ELEMENT);
    while let Some(used) = open.pop() {
        let is_seen_through =
            |operator| operator == BooleanOperator::Difference && used.role != Role::Cut;
        match used.contents() {
            Ok(Some((operator, inner))) if operator.is_none_or(is_seen_through) => {
                *room = room.checked_sub(inner.len()).filter(|&left| left >= floor)?;
                open.extend(inner);
            }
            _ => uses.push(used),
        }
    }
    uses.reverse();
    Some(uses)
}

fn item<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Option<Item> {
    if item.is("IfcSweptDiskSolid") {
        return Item::tube(item, sharpen_from_start).ok();
    }
    Item::unmended(item).or_else(|| Item::read(item, profiles).ok())
}

fn sharpen_from_start(lengths: &[f64], setbacks: &mut [f64]) {
    /// In metres.
    const SLACK: f64 = 1e-8;
    let mut taken = 0.0;
    for (corner, setback) in setbacks.iter_mut().enumerate() {
        let room = lengths.get(corner + 1).map(|&after| after.min(lengths[corner] - taken));
        if !room.is_some_and(|room| *setback < room + SLACK) {
            *setback = 0.0;
        }
        taken = *setback;
    }
}
