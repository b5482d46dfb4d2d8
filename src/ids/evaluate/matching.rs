//! How much of a facet an element has.

use std::borrow::Cow;

use crate::ids::classes::Class;
use crate::ids::constraint::Constraint;
use crate::ids::specification::{
    Cardinality, EntityFacet, Facet, FacetKind, PropertyFacet, Requirement,
};
use crate::model::data::{Classification, Content, Data, Datum, Property};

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
    pub(super) fn tally(&self, data: &Data) -> FacetTally {
        match &self.kind {
            FacetKind::Entity(entity) => FacetTally::of_any([entity.holds(data)]),
            FacetKind::Attribute { name, value } => FacetTally::of_each(
                attributes(name, data).iter().map(|(_, datum)| attribute_fits(value, datum)),
            ),
            FacetKind::Property(facet) => {
                let properties = facet.properties(data);
                let fits = properties.iter().map(|property| facet.fits(property, data));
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
        let offends = |fits| fits == (self.cardinality == Cardinality::Prohibited);
        let mut names: Vec<String> = match &self.facet.kind {
            _ if tally.present == 0 => Vec::new(),
            FacetKind::Attribute { name, value } => (attributes(name, data).iter())
                .filter(|(_, datum)| offends(attribute_fits(value, datum)))
                .map(|(name, _)| name.to_string())
                .collect(),
            FacetKind::Property(facet) => (facet.properties(data).iter())
                .filter(|property| offends(facet.fits(property, data)))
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

impl PropertyFacet {
    /// Where a restriction names several, empty ones are passed over.
    pub(super) fn properties<'m>(&self, data: &Data<'m>) -> Vec<Property<'m>> {
        let mut found =
            data.properties(|set| self.set.admits_text(set), |name| self.name.admits_text(name));
        let is_filled = |property: &Property<'m>| data.values(property).iter().any(has_content);
        if self.name.only().is_none() && found.iter().any(is_filled) {
            found.retain(is_filled);
        }
        found
    }

    /// A set that the facet names, and that has none of the properties.
    pub(super) fn set_without<'m>(
        &self,
        properties: &[Property],
        data: &Data<'m>,
    ) -> Option<Cow<'m, str>> {
        if self.set.only().is_some() && !properties.is_empty() {
            return None;
        }
        let mut named = data.set_names().into_iter().filter(|set| self.set.admits_text(set));
        named.find(|set| properties.iter().all(|property| property.set != *set))
    }

    pub(super) fn has_type(&self, datum: &Datum) -> bool {
        let is_named = |wanted: &str| {
            datum.data_type.is_some_and(|data_type| data_type.name.eq_ignore_ascii_case(wanted))
        };
        self.data_type.as_ref().is_none_or(|wanted| is_named(&wanted.text))
    }

    pub(super) fn fits<'m>(&self, property: &Property<'m>, data: &Data<'m>) -> bool {
        data.values(property).iter().any(|datum| self.admits(datum))
    }

    /// IDS has no way to check a reference to an object.
    fn admits(&self, datum: &Datum) -> bool {
        !matches!(datum.content, Content::Instance(_))
            && self.has_type(datum)
            && attribute_fits(&self.value, datum)
    }
}
