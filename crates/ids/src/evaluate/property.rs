//! Whether a property is as a facet says, whichever kind it is and however many values it has.

use std::borrow::Cow;

use ifclint_model::data::{Content, Data, Datum, Property};

use super::matching::{attribute_fits, has_content};
use crate::constraint::{Constraint, Limit};
use crate::specification::PropertyFacet;

/// A value, and the attribute of the property that holds it.
type Named<'m> = (&'static str, Datum<'m>);

const LOWER_END: &str = "LowerBoundValue";
const UPPER_END: &str = "UpperBoundValue";
const SET_POINT: &str = "SetPointValue";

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

    /// For a prohibition, whether the property breaks it.
    pub(super) fn fits<'m>(
        &self,
        property: &Property<'m>,
        data: &Data<'m>,
        is_prohibited: bool,
    ) -> bool {
        let values = data.named_values(property);
        let any = |test: fn(&Self, &Datum) -> bool| values.iter().any(|(_, it)| test(self, it));
        match &self.value {
            // It must not be there at all, even empty.
            None if is_prohibited => self.data_type.is_none() || any(Self::has_type),
            None => any(Self::admits),
            Some(wanted) if is_prohibited || wanted.bounds().next().is_none() => {
                any(Self::admits) || self.range_holds_option(wanted, &values)
            }
            Some(wanted) => {
                any(Self::admits)
                    && self.bounded(property, &values).all(|datum| wanted.bounds_admit(datum))
                    && self.open_end(property, &values).is_none()
            }
        }
    }

    /// The values that a minimum or a maximum must hold for. In a table, a data type picks a column.
    pub(super) fn bounded<'v, 'm>(
        &self,
        property: &Property,
        values: &'v [Named<'m>],
    ) -> impl Iterator<Item = &'v Datum<'m>> {
        let is_table = property.instance.is("IfcPropertyTableValue");
        let values = values.iter().filter(|(name, _)| *name != SET_POINT).map(|(_, datum)| datum);
        values.filter(move |datum| !is_table || self.has_type(datum))
    }

    /// A bound of the facet that a range runs past, since it has no end on that side.
    pub(super) fn open_end(&self, property: &Property, values: &[Named]) -> Option<Limit> {
        let wanted =
            self.value.as_ref().filter(|_| property.instance.is("IfcPropertyBoundedValue"));
        let mut limits = wanted?.bounds().map(|&(limit, _)| limit);
        limits.find(|limit| {
            end(values, if limit.is_lower() { LOWER_END } else { UPPER_END }).is_none()
        })
    }

    /// The manual lets a range stand for every value in it. The official cases do not, if it has a
    /// set point.
    fn range_holds_option(&self, wanted: &Constraint, values: &[Named]) -> bool {
        let number = |name, if_open| match end(values, name) {
            Some(datum) => datum.content.number().filter(|_| self.has_type(datum)),
            None => Some(if_open),
        };
        let is_range = values.iter().all(|(name, _)| [LOWER_END, UPPER_END].contains(name));
        let ends = || number(LOWER_END, f64::NEG_INFINITY).zip(number(UPPER_END, f64::INFINITY));
        is_range
            && !values.is_empty()
            && ends().is_some_and(|(low, high)| wanted.has_option_in(low..=high))
    }

    /// IDS has no way to check a reference to an object.
    fn admits(&self, datum: &Datum) -> bool {
        !matches!(datum.content, Content::Instance(_))
            && self.has_type(datum)
            && attribute_fits(&self.value, datum)
    }
}

fn end<'v, 'm>(values: &'v [Named<'m>], wanted: &str) -> Option<&'v Datum<'m>> {
    values.iter().find(|(name, _)| *name == wanted).map(|(_, datum)| datum)
}
