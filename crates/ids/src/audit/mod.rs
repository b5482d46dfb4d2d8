//! Holds a specification against the IFC schemas that it names.
//!
//! Each facet is checked for its names and values, and gives its `reach`: the entities that could
//! meet it. A facet whose reach misses that of the applicability asks for the impossible.

mod attributes;
mod entities;
mod properties;
pub(super) mod reach;
mod values;

use ifclint_model::message::Value;
use ifclint_model::schema::{EntitySet, Release};
use ifclint_model::{Message, message};

use super::flaw::{Flaws, Gravity, Topic};
use super::specification::{
    Cardinality, Facet, FacetKind, PropertyFacet, Requirement, Specification,
};
use super::wording::Mood;

struct Audit<'a> {
    flaws: &'a mut Flaws,
    releases: &'a [Release],
    is_legacy: bool,
    /// For each release, the entities that the specification may apply to.
    subjects: [EntitySet; Release::ALL.len()],
}

pub(super) fn specification(specification: &Specification, flaws: &mut Flaws) {
    let releases = match &specification.releases[..] {
        [] => &Release::ALL,
        named => named,
    };
    let subjects = Release::ALL.map(|release| (0..release.schema().entities().len()).collect());
    let mut audit = Audit { flaws, releases, is_legacy: specification.is_legacy, subjects };
    for facet in &specification.applicability {
        audit.facet(facet);
        audit.narrow(facet);
    }
    for requirement in &specification.requirements {
        audit.facet(&requirement.facet);
        audit.cardinality(requirement);
        if requirement.cardinality != Cardinality::Prohibited {
            audit.check_reach(&requirement.facet);
        }
    }
}

impl Audit<'_> {
    fn facet(&mut self, facet: &Facet) {
        match &facet.kind {
            FacetKind::Entity(entity) => self.entity(entity),
            FacetKind::PartOf { whole, links } => self.whole(whole, links),
            FacetKind::Attribute { name, value } => self.attribute(name, value.as_ref()),
            FacetKind::Property(property) => self.property(property, facet.span),
            FacetKind::Classification { system, code } => {
                [system, code].into_iter().flatten().for_each(|text| self.text(text));
            }
            FacetKind::Material { name } => name.iter().for_each(|name| self.text(name)),
        }
    }

    /// Keeps the subjects that could meet a facet of the applicability.
    fn narrow(&mut self, facet: &Facet) {
        self.check_reach(facet);
        for &release in self.releases {
            let subjects = &mut self.subjects[release as usize];
            let reach = reach::of(facet, release);
            // After a contradiction, further facets are held against what came before it.
            if !subjects.is_disjoint(&reach) || matches!(facet.kind, FacetKind::Entity(_)) {
                subjects.intersect_with(&reach);
            }
        }
    }

    /// Reports a facet that none of the subjects could meet. An empty set on either side comes of a
    /// wrong name, which has its own flaw.
    fn check_reach(&mut self, facet: &Facet) {
        let is_impossible = |&release: &Release| {
            let (subjects, reach) = (&self.subjects[release as usize], reach::of(facet, release));
            !subjects.is_clear() && !reach.is_clear() && subjects.is_disjoint(&reach)
        };
        let releases = Vec::from_iter(self.releases.iter().copied().filter(is_impossible));
        let Some(&first) = releases.first() else { return };
        let entities = first.schema().entities();
        let names =
            Vec::from_iter(self.subjects[first as usize].ones().map(|index| entities[index].name));
        let nobody = message!("no {entities}", entities = Value::any_of(names));
        let message = in_releases(releases, facet.clause(Mood::Can(nobody)));
        let gravity = match &facet.kind {
            // Exporters put the standard's quantities on more classes than it lists.
            FacetKind::Property(property)
                if property.set.option_texts().any(|set| set.starts_with("Qto_")) =>
            {
                Gravity::Advice
            }
            _ => Gravity::Clear,
        };
        let help = message!("Change the facet, the applicability or the ifcVersion.");
        self.flaws.add((Topic::Combination, gravity), facet.span, message, help);
    }

    fn cardinality(&mut self, Requirement { cardinality, facet, .. }: &Requirement) {
        const IDLE: Message =
            message!("Make it required, or say what it must be where it is there.");
        let (message, help) = match (cardinality, &facet.kind) {
            _ if self.is_legacy => return,
            (
                Cardinality::Optional,
                FacetKind::Attribute { value: None, .. } | FacetKind::Material { name: None },
            ) => (message!("an optional facet without a value asks for nothing"), IDLE),
            (
                Cardinality::Optional,
                FacetKind::Property(PropertyFacet { data_type: None, value: None, .. }),
            ) => (message!("an optional property without a dataType asks for nothing"), IDLE),
            (Cardinality::Prohibited, FacetKind::Property(property))
                if property.data_type.is_some() || property.value.is_some() =>
            {
                (
                    message!("a prohibited property cannot have a dataType or a value"),
                    message!(
                        "Prohibit it whatever its value, or make it optional and list the values that are allowed."
                    ),
                )
            }
            _ => return,
        };
        self.flaws.add((Topic::Combination, Gravity::Clear), facet.span, message, help);
    }

    fn release_names(&self) -> Value {
        Value::any_of(self.releases.iter().copied())
    }
}

fn in_releases(releases: Vec<Release>, clause: Message) -> Message {
    message!("in {releases}, {clause}", releases = Value::all_of(releases), clause)
}
