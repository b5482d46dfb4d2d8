//! What an element has in place of what was asked. Each message is a clause that follows "…, but".

use ifclint_model::data::{Classification, Content, Data, Datum, Link, Property};
use ifclint_model::message::Value;
use ifclint_model::step::Span;
use ifclint_model::{Instance, Message, message, words};

use super::matching::{attribute_counts, attributes, classification_fits, has_content};
use super::near_property;
use crate::constraint::Constraint;
use crate::specification::{
    Cardinality, EntityFacet, Facet, FacetKind, PropertyFacet, Requirement,
};
use crate::wording::{Mood, relation};

/// What is there, and the place of the offending value if there is one.
type Found = (Message, Option<Span>);

pub(super) fn of(requirement: &Requirement, data: &Data) -> Found {
    of_facet(&requirement.facet, requirement.cardinality, data)
}

pub(super) fn of_facet(facet: &Facet, cardinality: Cardinality, data: &Data) -> Found {
    let is_prohibited = cardinality == Cardinality::Prohibited;
    let found = match &facet.kind {
        FacetKind::Attribute { name, value } => return attribute(name, value, is_prohibited, data),
        FacetKind::Property(facet) => return property(facet, is_prohibited, data),
        FacetKind::Entity(facet) => is(None, class(facet, data)),
        FacetKind::Classification { system, code } => {
            classification(system, code, is_prohibited, data)
        }
        FacetKind::Material { name } => material(name.as_ref(), data),
        FacetKind::PartOf { whole, links } => part_of(whole, links, is_prohibited, data),
    };
    (found, None)
}

/// `name` is that of an attribute or a property, where the demand leaves open which one it is.
fn is(name: Option<Value>, what: impl Into<Value>) -> Message {
    match name {
        Some(field) => message!("{field} is {value}", field, value = what.into()),
        None => message!("it is {what}", what = what.into()),
    }
}

fn class(facet: &EntityFacet, data: &Data) -> Message {
    let entity = data.instance.entity();
    if facet.class_of(data).is_none() {
        let mut wanted = facet.classes.of(data.instance.model().release()).iter();
        let class = wanted.find(|class| class.entity.includes(entity.id));
        return match class.map(|class| class.typed_by) {
            Some(Some(kind)) => message!("an {entity} without an {kind}", entity, kind),
            Some(None) => message!("an {entity}, and IDS does not count subtypes", entity),
            None => message!("an {entity}", entity),
        };
    }
    let class = message!("an {entity}", entity);
    match (&facet.predefined_type, data.predefined_type().map(|it| Value::quoted(&it.name()))) {
        (None, _) => class,
        (Some(_), None) => message!("{class} without a predefined type", class),
        (Some(_), Some(name)) => message!("{class} with the predefined type {name}", class, name),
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
        let subject = name.only().is_none().then(|| own_name.into());
        return (is(subject, shown(datum, value.as_ref())), Some(datum.written.span()));
    }
    let Some(index) =
        entity.attributes.iter().position(|attribute| name.admits_text(attribute.name))
    else {
        let release = data.instance.model().release();
        return (message!("an {entity} has no such attribute in {release}", entity, release), None);
    };
    let on_type =
        data.type_object().and_then(|type_object| type_object.get(entity.attributes[index].name));
    let message = if on_type.is_some() {
        message!("it is set only on the type, whose attributes do not count")
    } else {
        message!("it is not set")
    };
    (message, data.instance.values().get(index).map(|value| value.span()))
}

/// The value, and how it narrowly misses the wanted one.
fn shown(datum: &Datum, wanted: Option<&Constraint>) -> Value {
    match &datum.content {
        Content::Text(text) if text.is_empty() => message!("empty").into(),
        Content::List(items) if items.is_empty() => message!("an empty list").into(),
        Content::Text(text) => spelt(text, wanted),
        _ if wanted.is_some_and(|wanted| fits_only_as_written(datum, wanted)) => {
            message!("{value}; an IDS gives its values in SI units", value = datum).into()
        }
        _ => datum.into(),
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

/// A text, and how it narrowly misses the wanted one, if it does.
fn spelt(text: &str, wanted: Option<&Constraint>) -> Value {
    let value = Value::quoted(text);
    let Some(wanted) = wanted.filter(|wanted| !wanted.admits_text(text)) else { return value };
    if wanted.admits_text(text.trim()) {
        return message!("{value}, with a blank at its start or end", value).into();
    }
    let bare = words::bare(text);
    match wanted.option_texts().find(|option| words::bare(option) == bare).map(Value::quoted) {
        Some(near) => message!("{value}, which is not spelt like {near}", value, near).into(),
        None => value,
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
    let (set, name) = (words::clip(&property.set), words::clip(&property.name));
    let subject =
        facet.set.only().and(facet.name.only()).is_none().then(|| format!("{set}.{name}").into());
    let stray = (!is_prohibited).then(|| out_of_bounds(subject.clone(), facet, property, data));
    let (found, span) = stray.flatten().unwrap_or_else(|| content(subject, facet, property, data));
    (if property.is_inherited { message!("on the type {found}", found) } else { found }, span)
}

fn content<'m>(
    subject: Option<Value>,
    facet: &PropertyFacet,
    property: &Property<'m>,
    data: &Data<'m>,
) -> Found {
    let values = data.values(property);
    let filled = Vec::from_iter(values.iter().filter(|datum| has_content(datum)));
    let what = match filled[..] {
        [] if property.instance.entity().name.contains("Complex") => {
            message!("a complex one, which IDS cannot look into").into()
        }
        [] => values.first().map_or(message!("without a value").into(), |it| shown(it, None)),
        [Datum { content: Content::Instance(_), .. }] => {
            message!("a reference, which IDS cannot check").into()
        }
        _ => Value::all_of(filled.into_iter().map(|value| {
            match value.data_type.filter(|_| !facet.has_type(value)).map(|it| it.name) {
                Some(data_type) => message!("the {data_type} {value}", data_type, value).into(),
                None => shown(value, facet.value.as_ref()),
            }
        })),
    };
    let span = values.first().map_or(property.instance.span(), |datum| datum.written.span());
    (is(subject, what), Some(span))
}

/// For a list, a table or a range, the part of it that breaks a minimum or a maximum.
fn out_of_bounds<'m>(
    subject: Option<Value>,
    facet: &PropertyFacet,
    property: &Property<'m>,
    data: &Data<'m>,
) -> Option<Found> {
    let (wanted, values) = (facet.value.as_ref()?, data.named_values(property));
    let strays =
        Vec::from_iter(facet.bounded(property, &values).filter(|it| !wanted.bounds_admit(it)));
    if let Some(first) = strays.first().filter(|_| values.len() > 1) {
        let values = Value::all_of(strays.iter().map(|it| shown(it, Some(wanted))));
        let message = match subject {
            Some(field) => message!("{field} includes {values}", field, values),
            None => message!("it includes {values}", values),
        };
        return Some((message, Some(first.written.span())));
    }
    let range = match facet.open_end(property, &values)?.is_lower() {
        true => message!("a range without a lower bound"),
        false => message!("a range without an upper bound"),
    };
    Some((is(subject, range), Some(property.instance.span())))
}

fn classification(
    system: &Option<Constraint>,
    code: &Option<Constraint>,
    is_prohibited: bool,
    data: &Data,
) -> Message {
    let mut found = data.classifications();
    // What is prohibited, or else all in the wanted system. Failing that, all that there is.
    let is_relevant = |found: &Classification| {
        classification_fits(system, if is_prohibited { code } else { &None }, found)
    };
    if found.iter().any(is_relevant) {
        found.retain(is_relevant);
    }
    let described = |found: &Classification| {
        let code = found.code.as_ref().map(|text| spelt(text, code.as_ref()));
        let system = found.system.as_ref().map(|text| spelt(text, system.as_ref()));
        match (code, system) {
            (Some(code), Some(system)) => message!("{code} in {system}", code, system),
            (Some(code), None) => message!("{code} in no named system", code),
            (None, Some(system)) => message!("no code in {system}", system),
            (None, None) => message!("no code in no named system"),
        }
    };
    match found[..] {
        [] => message!("it has no classification"),
        _ => message!(
            "it has {classifications}",
            classifications = Value::all_of(found.iter().map(described))
        ),
    }
}

fn material(wanted: Option<&Constraint>, data: &Data) -> Message {
    let assemblies = data.materials();
    let labels = assemblies.iter().flat_map(|assembly| assembly.labels());
    let labels = std::collections::BTreeSet::from_iter(labels.filter(|label| !label.is_empty()));
    let named = labels.iter().map(|label| spelt(label, wanted));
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
            message!("only its parts have materials, which do not count")
        }
        (true, _) => message!("it has none"),
        (false, true) => message!("its material has no name"),
        (false, false) => message!("it has {materials}", materials = Value::all_of(named)),
    }
}

fn part_of(whole: &EntityFacet, links: &[Link], is_prohibited: bool, data: &Data) -> Message {
    let is_wanted = |ancestor: &Instance| whole.holds(&ancestor.data());
    let named = |ancestor: Instance| match ancestor.name() {
        Some(name) => message!(
            "{name}, {class}",
            name = Value::quoted(&name),
            class = class(whole, &ancestor.data())
        ),
        None => class(whole, &ancestor.data()),
    };
    let ancestors = data.ancestors(links);
    let is_near = |ancestor: &Instance| match is_prohibited {
        true => is_wanted(ancestor),
        false => whole.class_of(&ancestor.data()).is_some(),
    };
    let nearest = ancestors.iter().copied().find(is_near).or(ancestors.first().copied());
    let found = relation(links, Mood::Is, nearest.map_or(message!("nothing"), named));
    let otherwise =
        data.ancestors(&Link::ALL).into_iter().find(is_wanted).filter(|_| !is_prohibited);
    match otherwise.map(Instance::entity) {
        Some(entity) => {
            message!("{found}; it belongs to an {entity} only by other relations", found, entity)
        }
        None => found,
    }
}
