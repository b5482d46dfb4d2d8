//! How much of a facet an element has.

use ifclint_model::data::{Classification, Content, Data, Datum};

use crate::classes::Class;
use crate::constraint::Constraint;
use crate::specification::{Cardinality, EntityFacet, Facet, FacetKind, Requirement};

/// Counts what an element has of the attributes, properties and so on that a facet is about.
#[derive(Clone, Copy, Default)]
pub(super) struct FacetTally {
    present: usize,
    /// Those of them that are as the facet says.
    fitting: usize,
    /// One of several property sets has none of them.
    has_gap: bool,
}

impl FacetTally {
    /// For a facet that any one of several things can meet.
    fn of_any(fits: impl IntoIterator<Item = bool>) -> Self {
        let best = fits.into_iter().max();
        Self {
            present: usize::from(best.is_some()),
            fitting: usize::from(best == Some(true)),
            has_gap: false,
        }
    }

    /// For a facet that all of several things must meet.
    fn of_each(fits: impl IntoIterator<Item = bool>) -> Self {
        let add = |tally: Self, fits| Self {
            present: tally.present + 1,
            fitting: tally.fitting + usize::from(fits),
            ..tally
        };
        fits.into_iter().fold(Self::default(), add)
    }

    pub fn satisfies(self, cardinality: Cardinality) -> bool {
        match cardinality {
            Cardinality::Required => {
                self.present > 0 && self.fitting == self.present && !self.has_gap
            }
            Cardinality::Optional => self.fitting == self.present,
            Cardinality::Prohibited => self.fitting == 0,
        }
    }
}

impl Facet {
    /// Whether an element has it, as an applicability asks.
    pub(super) fn holds(&self, data: &Data) -> bool {
        self.tally(data, false).satisfies(Cardinality::Required)
    }

    pub(super) fn tally(&self, data: &Data, is_prohibited: bool) -> FacetTally {
        match &self.kind {
            FacetKind::Entity(entity) => FacetTally::of_any([entity.holds(data)]),
            FacetKind::Attribute { name, value } => FacetTally::of_each(
                attributes(name, data)
                    .iter()
                    .map(|(_, datum)| attribute_counts(value, datum, is_prohibited)),
            ),
            FacetKind::Property(facet) => {
                let properties = facet.properties(data);
                let fits =
                    properties.iter().map(|property| facet.fits(property, data, is_prohibited));
                FacetTally {
                    has_gap: facet.set_without(&properties, data).is_some(),
                    ..FacetTally::of_each(fits)
                }
            }
            FacetKind::Classification { system, code } => FacetTally::of_any(
                data.classifications().iter().map(|found| classification_fits(system, code, found)),
            ),
            FacetKind::Material { name } => {
                FacetTally::of_any(data.materials().iter().map(|assembly| {
                    name.as_ref()
                        .is_none_or(|name| assembly.labels().any(|label| name.admits_text(&label)))
                }))
            }
            FacetKind::PartOf { whole, links } => FacetTally::of_any(
                data.ancestors(links).into_iter().map(|ancestor| whole.holds(&ancestor.data())),
            ),
        }
    }
}

impl Requirement {
    /// For an element that fails it: the names of the attributes or properties that offend, in order.
    /// The empty name stands for what is missing.
    pub(super) fn offenders(&self, tally: FacetTally, data: &Data) -> Vec<String> {
        let is_prohibited = self.cardinality == Cardinality::Prohibited;
        let offends = |fits| fits == is_prohibited;
        let mut names: Vec<String> = match &self.facet.kind {
            _ if tally.present == 0 => Vec::new(),
            FacetKind::Attribute { name, value } => (attributes(name, data).iter())
                .filter(|(_, datum)| offends(attribute_counts(value, datum, is_prohibited)))
                .map(|(name, _)| name.to_string())
                .collect(),
            FacetKind::Property(facet) => (facet.properties(data).iter())
                .filter(|property| offends(facet.fits(property, data, is_prohibited)))
                .map(|property| format!("{}.{}", property.set, property.name))
                .collect(),
            _ => vec!["value".into()],
        };
        if tally.present == 0 || tally.has_gap && self.cardinality == Cardinality::Required {
            names.push(String::new());
        }
        names.sort();
        names
    }
}

impl EntityFacet {
    pub(super) fn class_of(&self, data: &Data) -> Option<&Class> {
        self.classes.of(data.instance.model().release()).iter().find(|class| class.holds(data))
    }

    pub(super) fn holds(&self, data: &Data) -> bool {
        let has_type = |wanted: &Constraint| {
            let found = data.predefined_type();
            found.is_some_and(|found| {
                found.custom.iter().chain([&found.item]).any(|name| wanted.admits_text(name))
            })
        };
        self.class_of(data).is_some() && self.predefined_type.as_ref().is_none_or(has_type)
    }
}

/// Those of that name that are set. Where a restriction names several, empty ones are passed over.
pub(super) fn attributes<'m>(name: &Constraint, data: &Data<'m>) -> Vec<(&'static str, Datum<'m>)> {
    let named = data
        .instance
        .entity()
        .attributes
        .iter()
        .filter(|attribute| name.admits_text(attribute.name));
    let mut found = Vec::from_iter(
        named.filter_map(|attribute| Some((attribute.name, data.attribute(attribute.name)?))),
    );
    if found.iter().any(|(_, datum)| has_content(datum)) {
        found.retain(|(_, datum)| has_content(datum));
    }
    found
}

pub(super) fn attribute_fits(value: &Option<Constraint>, datum: &Datum) -> bool {
    has_content(datum) && value.as_ref().is_none_or(|value| value.admits(datum))
}

/// What is prohibited whatever its value must not be there at all, even empty.
pub(super) fn attribute_counts(
    value: &Option<Constraint>,
    datum: &Datum,
    is_prohibited: bool,
) -> bool {
    (is_prohibited && value.is_none()) || attribute_fits(value, datum)
}

pub(super) fn has_content(datum: &Datum) -> bool {
    !datum.content.is_empty() && datum.content != Content::Unreadable
}

pub(super) fn classification_fits(
    system: &Option<Constraint>,
    code: &Option<Constraint>,
    found: &Classification,
) -> bool {
    let is_in =
        |system: &Constraint| found.system.as_ref().is_some_and(|name| system.admits_text(name));
    system.as_ref().is_none_or(is_in)
        && code.as_ref().is_none_or(|code| found.codes().any(|own| code.admits_text(own)))
}
