//! What an element has in place of what was asked. Each text follows "…, but".

use ifclint_model::Instance;
use ifclint_model::data::{Classification, Content, Data, Datum, Link, Property};
use ifclint_model::step::Span;
use ifclint_model::words::{self, quoted};

use super::matching::{attribute_counts, attributes, classification_fits, has_content};
use super::near_property;
use crate::constraint::Constraint;
use crate::specification::{
    Cardinality, EntityFacet, Facet, FacetKind, PropertyFacet, Requirement,
};
use crate::wording::relation;

/// The words, and the place of the offending value if there is one.
type Found = (String, Option<Span>);

pub(super) fn of(requirement: &Requirement, data: &Data) -> Found {
    of_facet(&requirement.facet, requirement.cardinality, data)
}

pub(super) fn of_facet(facet: &Facet, cardinality: Cardinality, data: &Data) -> Found {
    let is_prohibited = cardinality == Cardinality::Prohibited;
    let text = match &facet.kind {
        FacetKind::Attribute { name, value } => return attribute(name, value, is_prohibited, data),
        FacetKind::Property(facet) => return property(facet, is_prohibited, data),
        FacetKind::Entity(facet) => format!("it is {}", class(facet, data)),
        FacetKind::Classification { system, code } => {
            classification(system, code, is_prohibited, data)
        }
        FacetKind::Material { name } => material(name.as_ref(), data),
        FacetKind::PartOf { whole, links } => part_of(whole, links, is_prohibited, data),
    };
    (text, None)
}

fn class(facet: &EntityFacet, data: &Data) -> String {
    let name = data.instance.entity().name;
    let schema = data.instance.model().schema();
    if facet.class_of(data).is_none() {
        let mut wanted = facet.classes.of(schema.release).iter();
        return match wanted.find(|class| class.entity.includes(data.instance.entity_id())) {
            Some(class) if class.typed_by.is_some() => {
                format!("an {name} without an {}Type", class.name)
            }
            Some(_) => format!("an {name}, and IDS does not count subtypes"),
            None => format!("an {name}"),
        };
    }
    match (&facet.predefined_type, data.predefined_type()) {
        (None, _) => format!("an {name}"),
        (Some(_), None) => format!("an {name} without a predefined type"),
        (Some(_), Some(found)) => {
            format!("an {name} with the predefined type {}", quoted(&found.name()))
        }
    }
}

fn attribute(
    name: &Constraint,
    value: &Option<Constraint>,
    is_prohibited: bool,
    data: &Data,
) -> Found {
    let found = attributes(name, data);
    let entity = data.instance.entity();
    // A prohibition is broken by a value that fits, and a demand by one that does not.
    let offender = found
        .iter()
        .find(|(_, datum)| attribute_counts(value, datum, is_prohibited) == is_prohibited);
    if let Some((own_name, datum)) = offender {
        let subject = if name.only().is_some() { "it" } else { own_name };
        return (
            format!("{subject} is {}", shown(datum, value.as_ref())),
            Some(datum.written.span()),
        );
    }
    let Some(index) =
        entity.attributes.iter().position(|attribute| name.admits_text(attribute.name))
    else {
        let release = data.instance.model().release();
        return (format!("an {} has no such attribute in {release}", entity.name), None);
    };
    let on_type =
        data.type_object().and_then(|type_object| type_object.get(entity.attributes[index].name));
    let text = if on_type.is_some() {
        "it is set only on the type, whose attributes do not count"
    } else {
        "it is not set"
    };
    (text.into(), data.instance.values().get(index).map(|value| value.span()))
}

/// The value, and how it narrowly misses the wanted one.
fn shown(datum: &Datum, wanted: Option<&Constraint>) -> String {
    match &datum.content {
        Content::Text(text) if text.is_empty() => "empty".into(),
        Content::List(items) if items.is_empty() => "an empty list".into(),
        Content::Text(text) => format!("{datum}{}", spelling_hint(text, wanted)),
        _ if wanted.is_some_and(|wanted| fits_only_as_written(datum, wanted)) => {
            format!("{datum}; an IDS gives its values in SI units")
        }
        _ => datum.to_string(),
    }
}

/// Whether the number would fit if it had not been converted from the file's unit.
fn fits_only_as_written(datum: &Datum, wanted: &Constraint) -> bool {
    let Some(number) = datum.written.number().filter(|_| datum.unit.is_some()) else {
        return false;
    };
    let as_written = Datum { content: Content::Real(number), ..datum.clone() };
    wanted.admits(&as_written) && !wanted.admits(datum)
}

/// How a text narrowly misses the wanted one; empty if it does not.
fn spelling_hint(text: &str, wanted: Option<&Constraint>) -> String {
    let Some(wanted) = wanted else { return String::new() };
    let bare_text = words::bare(text);
    if wanted.admits_text(text) {
        String::new()
    } else if wanted.admits_text(text.trim()) {
        ", with a blank at its start or end".into()
    } else {
        let near = wanted.option_texts().find(|option| words::bare(option) == bare_text);
        near.map(|option| format!(", which is not spelt like {}", quoted(option)))
            .unwrap_or_default()
    }
}

fn property(facet: &PropertyFacet, is_prohibited: bool, data: &Data) -> Found {
    let properties = facet.properties(data);
    // The order of the records must not decide which one is named.
    let offenders = properties
        .iter()
        .filter(|property| facet.fits(property, data, is_prohibited) == is_prohibited);
    let Some(property) = offenders.min_by_key(|property| (&property.set, &property.name)) else {
        return (near_property::missing(facet, &properties, data), None);
    };
    let mut subject = match facet.set.only().and(facet.name.only()) {
        Some(_) => "it".into(),
        None => format!("{}.{}", words::clip(&property.set), words::clip(&property.name)),
    };
    if property.is_inherited {
        subject = format!("on the type {subject}");
    }
    if !is_prohibited && let Some((what, span)) = out_of_bounds(facet, property, data) {
        return (format!("{subject} {what}"), span);
    }
    let values = data.values(property);
    let filled = Vec::from_iter(values.iter().filter(|datum| has_content(datum)));
    let what = match filled[..] {
        [] if property.instance.entity().name.contains("Complex") => {
            "a complex one, which IDS cannot look into".into()
        }
        [] => values.first().map_or("without a value".into(), |datum| shown(datum, None)),
        [Datum { content: Content::Instance(_), .. }] => {
            "a reference, which IDS cannot check".into()
        }
        _ => {
            let value = |datum: &&Datum| match datum.data_type.filter(|_| !facet.has_type(datum)) {
                Some(data_type) => format!("the {} {datum}", data_type.name),
                None => shown(datum, facet.value.as_ref()),
            };
            words::listed(filled.iter().map(value), "and")
        }
    };
    let span = values.first().map_or(property.instance.span(), |datum| datum.written.span());
    (format!("{subject} is {what}"), Some(span))
}

/// For a list, a table or a range, the part of it that breaks a minimum or a maximum.
fn out_of_bounds<'m>(
    facet: &PropertyFacet,
    property: &Property<'m>,
    data: &Data<'m>,
) -> Option<Found> {
    let (wanted, values) = (facet.value.as_ref()?, data.named_values(property));
    let mut strays = facet.bounded(property, &values).filter(|it| !wanted.bounds_admit(it));
    if let Some(first) = strays.next().filter(|_| values.len() > 1) {
        let all =
            Vec::from_iter([first].into_iter().chain(strays).map(|it| shown(it, Some(wanted))));
        let text = format!("includes {}", words::listed(all.iter(), "and"));
        return Some((text, Some(first.written.span())));
    }
    let text = match facet.open_end(property, &values)?.is_lower() {
        true => "is a range without a lower bound",
        false => "is a range without an upper bound",
    };
    Some((text.into(), Some(property.instance.span())))
}

fn classification(
    system: &Option<Constraint>,
    code: &Option<Constraint>,
    is_prohibited: bool,
    data: &Data,
) -> String {
    let mut found = data.classifications();
    // What is prohibited, or else all in the wanted system. Failing that, all that there is.
    let is_relevant = |found: &Classification| {
        classification_fits(system, if is_prohibited { code } else { &None }, found)
    };
    if found.iter().any(is_relevant) {
        found.retain(is_relevant);
    }
    let described = |found: &Classification| {
        let named = |text: &str, wanted: &Option<Constraint>| {
            format!("{}{}", quoted(text), spelling_hint(text, wanted.as_ref()))
        };
        let own_code = found.code.as_ref().map_or("no code".into(), |text| named(text, code));
        format!(
            "{own_code} in {}",
            found.system.as_ref().map_or("no named system".into(), |text| named(text, system))
        )
    };
    match found[..] {
        [] => "it has no classification".into(),
        _ => format!("it has {}", words::listed(found.iter().map(described), "and")),
    }
}

fn material(wanted: Option<&Constraint>, data: &Data) -> String {
    let assemblies = data.materials();
    let labels = assemblies.iter().flat_map(|assembly| assembly.labels());
    let labels = std::collections::BTreeSet::from_iter(labels.filter(|label| !label.is_empty()));
    let named =
        labels.iter().map(|label| format!("{}{}", quoted(label), spelling_hint(label, wanted)));
    let has_parts_with_materials = || {
        let parts = data
            .instance
            .inverse("IsDecomposedBy")
            .into_iter()
            .filter_map(|relationship| relationship.instances("RelatedObjects"));
        parts.flatten().any(|part| !part.data().materials().is_empty())
    };
    match (assemblies.is_empty(), labels.is_empty()) {
        (true, _) if has_parts_with_materials() => {
            "only its parts have materials, which do not count".into()
        }
        (true, _) => "it has none".into(),
        (false, true) => "its material has no name".into(),
        (false, false) => format!("it has {}", words::listed(named, "and")),
    }
}

fn part_of(whole: &EntityFacet, links: &[Link], is_prohibited: bool, data: &Data) -> String {
    let is_wanted = |ancestor: &Instance| whole.holds(&ancestor.data());
    let named = |ancestor: Instance| match ancestor.name() {
        Some(name) => format!("{}, {}", quoted(&name), class(whole, &ancestor.data())),
        None => class(whole, &ancestor.data()),
    };
    let ancestors = data.ancestors(links);
    let is_near = |ancestor: &Instance| match is_prohibited {
        true => is_wanted(ancestor),
        false => whole.class_of(&ancestor.data()).is_some(),
    };
    let nearest = ancestors.iter().copied().find(is_near).or(ancestors.first().copied());
    let found = nearest.map_or("nothing".into(), named);
    let otherwise =
        data.ancestors(&Link::ALL).into_iter().find(is_wanted).filter(|_| !is_prohibited);
    let hint = otherwise.map(|ancestor| {
        format!("; it belongs to an {} only by other relations", ancestor.entity().name)
    });
    format!("it is {} {found}{}", relation(links), hint.unwrap_or_default())
}
