//! The faults of an ifcXML file in words, and the flaws of values in words that fit XML.

use ifclint_model::schema::{Definition, Entity, Type};
use ifclint_model::xml::{self, Fault, FaultKind, Malformation};
use ifclint_model::{Health, Instance, Model, ValueFlaw, ValueFlawKind, step, words};

use super::syntax::{self, EXPORTER};
use super::values::Wording;
use super::{Finding, native};

pub(super) fn findings(model: &Model) -> impl Iterator<Item = Finding> {
    let file = model.file();
    model.xml_faults().iter().map(move |&Fault { kind, span, count }| {
        let finding =
            syntax::repeated(describe(model, kind, &words::clip(file.shown_text(span))), count);
        let instance = file.record_at(span.start).filter(|_| !kind.ends_reading());
        let is_unread = instance.is_some_and(|id| model.health(id) == Health::Damaged);
        let is_loss = kind.breaks_structure() || is_unread && !kind.is_harmless();
        let finding = Finding { is_loss, ..finding };
        finding.label(span, if count > 1 { "first here" } else { "here" }).at(instance)
    })
}

fn describe(model: &Model, kind: FaultKind, text: &str) -> Finding {
    use FaultKind::*;
    let headed = |headline: &str, finding| Finding { headline: headline.into(), ..finding };
    let value = |what: &str| native::VALUE.finding(format!("\"{text}\" is not {what}"), EXPORTER);
    let finding = match kind {
        Malformed(malformation) => return malformed(malformation, text).variant(malformation),
        UnknownElement(entity) => return unknown_name(model, entity, "element", text),
        UnknownAttribute(entity) => return unknown_name(model, entity, "attribute", text),
        CutOff => syntax::describe(step::FaultKind::CutOff, text),
        RegionalNumber => syntax::describe(step::FaultKind::RegionalNumber, text),
        BadNumber => syntax::describe(step::FaultKind::BadNumber, text),
        BadBoolean => value("true or false"),
        BadBinary => value("a binary in hexadecimal digits"),
        BadEnumeration => value("an enumeration item"),
        TooDeep => native::LIMIT.finding(
            format!(
                "elements nest deeper than the limit of {}, and the rest is not read",
                words::thousands(xml::MAX_DEPTH)
            ),
            "Export the model as an .ifc file, or with references in place of nesting.",
        ),
        TooManyMalformations => native::LIMIT.finding(
            format!(
                "the XML is malformed in more than {} places, and the rest is not read",
                xml::MAX_MALFORMATIONS
            ),
            "Mend those, and check the file again.",
        ),
        Garbled => native::XML.finding(
            "some bytes are no characters in the file's encoding",
            "Save the file as UTF-8, or name its encoding in the first line.",
        ),
        StrayText => native::XML
            .finding(format!("the text \"{text}\" stands where only elements belong"), EXPORTER),
        UpperCase => headed(
            "Values are not in lower case",
            native::XML.finding(format!("\"{text}\" must be written in lower case"), EXPORTER),
        ),
        UnknownRows => headed(
            "Lists of lists do not say where their rows end",
            native::XML.finding(
                format!("{text} is a list of lists, but does not say where its rows end"),
                "The exporter must write arraySize on the list, or pos on each item.",
            ),
        ),
        RepeatedId { first_line } => headed(
            "Instances share an id",
            native::DUPLICATE_NAME.finding(
                format!("two instances have the id \"{text}\"; the first is in line {first_line}"),
                EXPORTER,
            ),
        ),
        SecondValue => native::BOUNDS.finding(
            format!("{text} gives a second value to an attribute that takes one"),
            "The exporter must write the attribute once.",
        ),
        AmbiguousType => native::ABSTRACT_ENTITY.finding(
            format!("{text} does not say which entity it is, and fits several"),
            "The exporter must name the entity in xsi:type.",
        ),
        DanglingInverse => {
            native::REFERENCE.finding(format!("no instance has the id \"{text}\""), EXPORTER)
        }
        WrongInverse(expected) => native::TYPE
            .finding(format!("{text} stands where an {} belongs", expected.name), EXPORTER),
    };
    finding.variant(std::mem::discriminant(&kind))
}

fn malformed(malformation: Malformation, text: &str) -> Finding {
    use Malformation::*;
    const ESCAPE: &str =
        "The exporter must write & as &amp; and < as &lt;, and no control character.";
    let (message, help) = match malformation {
        Markup => (
            format!("a tag is broken at or after {text}"),
            "Look for a lost quotation mark or bracket, or an attribute that is written twice.",
        ),
        UnclosedElement => (format!("the element {text} is not closed"), "Add its end tag."),
        StrayEnd => (
            format!("the end tag of {text} matches no start tag"),
            "Make the two agree, or remove it.",
        ),
        RawCharacter => (format!("a value holds a raw \"{text}\""), ESCAPE),
        UnknownEntity => (
            format!("{text} is not one of XML's own entities, and no other is expanded"),
            "The exporter must write the character itself, or its number as in &#228;.",
        ),
        Misplaced => (format!("XML does not allow \"{text}\" here"), "Remove it."),
        UndeclaredPrefix => {
            let namespace = match text {
                "xsi" => "http://www.w3.org/2001/XMLSchema-instance",
                _ => "…",
            };
            return native::XML.finding(
                format!("the prefix \"{text}\" is used, but not declared"),
                format!("The exporter must add xmlns:{text}=\"{namespace}\" to the root element."),
            );
        }
        Other => (
            format!("the XML is not well formed at \"{text}\""),
            "Look for a character, a name or a declaration that XML does not allow. Other programs stop here.",
        ),
        OutsideRoot => {
            (format!("\"{text}\" stands outside the root element, and is not read"), "Remove it.")
        }
    };
    native::XML.finding(message, help)
}

fn unknown_name(model: &Model, entity: Option<&'static Entity>, kind: &str, name: &str) -> Finding {
    let Some(entity) = entity else {
        let finding = native::UNKNOWN_ATTRIBUTE
            .finding(format!("ifcXML has no {kind} {name} here"), EXPORTER);
        return finding.variant(name).topic(name);
    };
    let has_it = |other: &ifclint_model::schema::Release| {
        other.schema().find_entity(entity.name).is_some_and(|it| it.attribute_index(name).is_some())
    };
    let nearest = words::nearest(name, entity.attributes.iter().map(|attribute| attribute.name));
    let help = match (ifclint_model::schema::Release::ALL.into_iter().find(has_it), nearest) {
        (Some(other), _) => format!(
            "It belongs to {other}. The exporter must write the schema that the file names."
        ),
        (_, Some(nearest)) => format!("Did you mean {nearest}?"),
        _ => "The exporter must write only the entity's attributes.".into(),
    };
    let message = format!("{} has no {kind} {name} in {}", entity.name, model.release());
    native::UNKNOWN_ATTRIBUTE
        .finding(message, help)
        .variant((entity.id, name))
        .topic(name)
        .about(entity, None)
}

/// Replaces what speaks of `$`, `*`, dots and records.
pub(super) fn reworded(instance: Instance, flaw: ValueFlaw, wording: Wording) -> Wording {
    let Wording { message, label, help } = wording;
    let (schema, name) = (instance.model().schema(), flaw.attribute.name);
    let spelt = |text: String| {
        text.replace(".T., .F. or .U.", "true, false or unknown")
            .replace(".T. or .F.", "true or false")
    };
    let (label, help) = match flaw.kind {
        ValueFlawKind::Missing => match xml::nested_under(schema, instance.entity(), name) {
            Some(nesting) => (
                format!("not under {}", nesting.inverse),
                format!(
                    "The exporter must write it under {} of an {}.",
                    nesting.inverse, nesting.owner
                ),
            ),
            None => (format!("has no {name}"), help),
        },
        ValueFlawKind::NotDerived => {
            ("computed, not stored".into(), "The exporter must leave it out.".into())
        }
        ValueFlawKind::Count { actual: 0, .. } if flaw.attribute.optional => {
            (label, "The exporter must leave an empty list out.".into())
        }
        ValueFlawKind::Dangling => ("no such id".into(), help.replace("record", "instance")),
        ValueFlawKind::UnknownItem { enumeration } => match &schema
            .named_type(enumeration)
            .definition
        {
            Definition::Enumeration(items) => {
                match words::nearest(flaw.value.shown().trim(), items.iter().copied()) {
                    Some(nearest) => (label, format!("Did you mean {}?", nearest.to_lowercase())),
                    None => (
                        label,
                        format!("Use {}.", words::listed(items.iter(), "or").to_lowercase()),
                    ),
                }
            }
            _ => (label, help),
        },
        ValueFlawKind::WrongType { expected: Type::Named(_) } => (
            label,
            help.replace(
                "with the name of its type around a plain value",
                "as an element named after its type",
            ),
        ),
        _ => (label, help),
    };
    Wording { message: spelt(message), label: spelt(label), help: spelt(help) }
}
