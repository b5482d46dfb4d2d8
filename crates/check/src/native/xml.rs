//! A finding for each fault that reading an ifcXML file has met.

use ifclint_model::schema::{Entity, Release};
use ifclint_model::xml::{self, Fault, FaultKind, Malformation};
use ifclint_model::{Health, Message, Model, message, step, words};

use super::catalogue as rule;
use super::syntax::{self, EXPORTER};
use crate::Finding;

pub(super) fn findings(model: &Model) -> impl Iterator<Item = Finding> {
    let file = model.file();
    model.xml_faults().iter().map(move |&Fault { kind, span, count }| {
        let finding =
            syntax::repeated(describe(model, kind, &words::clip(file.shown_text(span))), count);
        let instance = file.record_at(span.start).filter(|_| !kind.ends_reading());
        let is_unread = instance.is_some_and(|id| model.health(id) == Health::Damaged);
        let is_loss = kind.breaks_structure() || is_unread && !kind.is_harmless();
        let finding = finding.with(|kind| kind.is_loss = is_loss);
        finding
            .label(span, if count > 1 { message!("first here") } else { message!("here") })
            .at(instance)
    })
}

fn describe(model: &Model, kind: FaultKind, text: &str) -> Finding {
    use FaultKind::*;
    let value = |message| rule::VALUE.finding(message, EXPORTER);
    let finding = match kind {
        Malformed(malformation) => return malformed(malformation, text).variant(malformation, &[]),
        UnknownElement(entity) | UnknownAttribute(entity) => {
            return unknown_name(model, entity, matches!(kind, UnknownElement(_)), text);
        }
        CutOff => syntax::describe(step::FaultKind::CutOff, text),
        RegionalNumber => syntax::describe(step::FaultKind::RegionalNumber, text),
        BadNumber => syntax::describe(step::FaultKind::BadNumber, text),
        BadBoolean => value(message!("\"{text}\" is not true or false", text)),
        BadBinary => value(message!("\"{text}\" is not a binary in hexadecimal digits", text)),
        BadEnumeration => value(message!("\"{text}\" is not an enumeration item", text)),
        TooDeep => rule::LIMIT.finding(
            message!(
                "elements nest deeper than the limit of {limit}, and the rest is not read",
                limit = xml::MAX_DEPTH
            ),
            message!("Export the model as an .ifc file, or with references in place of nesting."),
        ),
        TooManyMalformations => rule::LIMIT.finding(
            message!(
                "the XML is malformed in more than {limit} places, and the rest is not read",
                limit = xml::MAX_MALFORMATIONS as u32
            ),
            message!("Fix those, and check the file again."),
        ),
        Garbled => rule::XML.finding(
            message!("some bytes are no characters in the file's encoding"),
            message!("Save the file as UTF-8, or name its encoding in the first line."),
        ),
        StrayText => rule::XML.finding(
            message!("the text \"{text}\" stands where only elements belong", text),
            EXPORTER,
        ),
        UpperCase => rule::XML
            .finding(message!("\"{text}\" must be written in lower case", text), EXPORTER)
            .headed(message!("Values are not in lower case")),
        UnknownRows => rule::XML
            .finding(
                message!("{text} is a list of lists, but does not say where its rows end", text),
                message!("The exporter must write arraySize on the list, or pos on each item."),
            )
            .headed(message!("Lists of lists do not say where their rows end")),
        RepeatedId { first_line } => rule::DUPLICATE_NAME
            .finding(
                message!(
                    "two instances have the id \"{text}\"; the first is in line {first_line}",
                    text,
                    first_line
                ),
                EXPORTER,
            )
            .headed(message!("Instances share an id")),
        SecondValue => rule::BOUNDS.finding(
            message!("{text} gives a second value to an attribute that takes one", text),
            message!("The exporter must write the attribute once."),
        ),
        AmbiguousType => rule::ABSTRACT_ENTITY.finding(
            message!("{text} does not say which entity it is, and fits several", text),
            message!("The exporter must name the entity in xsi:type."),
        ),
        DanglingInverse => {
            rule::REFERENCE.finding(message!("no instance has the id \"{text}\"", text), EXPORTER)
        }
        WrongInverse(expected) => rule::TYPE.finding(
            message!("{text} stands where an {expected} belongs", text, expected),
            EXPORTER,
        ),
    };
    finding.variant(kind, &[])
}

fn malformed(malformation: Malformation, text: &str) -> Finding {
    use Malformation::*;
    const ESCAPE: Message =
        message!("The exporter must write & as &amp; and < as &lt;, and no control character.");
    let (message, help) = match malformation {
        Markup => (
            message!("a tag is broken at or after {text}", text),
            message!(
                "Look for a lost quotation mark or bracket, or an attribute that is written twice."
            ),
        ),
        UnclosedElement => {
            (message!("the element {text} is not closed", text), message!("Add its end tag."))
        }
        StrayEnd => (
            message!("the end tag of {text} matches no start tag", text),
            message!("Make the two agree, or remove it."),
        ),
        RawCharacter => (message!("a value holds a raw \"{text}\"", text), ESCAPE),
        UnknownEntity => (
            message!("{text} is not one of XML's own entities, and no other is expanded", text),
            message!("The exporter must write the character itself, or its number as in &#228;."),
        ),
        Misplaced => (message!("XML does not allow \"{text}\" here", text), message!("Remove it.")),
        UndeclaredPrefix => {
            let namespace = match text {
                "xsi" => "http://www.w3.org/2001/XMLSchema-instance",
                _ => "…",
            };
            return rule::XML.finding(
                message!("the prefix \"{text}\" is used, but not declared", text),
                message!(
                    "The exporter must add xmlns:{text}=\"{namespace}\" to the root element.",
                    text,
                    namespace
                ),
            );
        }
        Other => (
            message!("the XML is not well formed at \"{text}\"", text),
            message!(
                "Look for a character, a name or a declaration that XML does not allow. Other programs stop here."
            ),
        ),
        OutsideRoot => (
            message!("\"{text}\" stands outside the root element, and is not read", text),
            message!("Remove it."),
        ),
    };
    rule::XML.finding(message, help)
}

fn unknown_name(
    model: &Model,
    entity: Option<&'static Entity>,
    is_element: bool,
    name: &str,
) -> Finding {
    let Some(entity) = entity else {
        let message = match is_element {
            true => message!("ifcXML has no element {name} here", name),
            false => message!("ifcXML has no attribute {name} here", name),
        };
        return rule::UNKNOWN_ATTRIBUTE
            .finding(message, EXPORTER)
            .variant("Name", &[name])
            .topic(name);
    };
    let has_it = |other: &Release| {
        other.schema().find_entity(entity.name).is_some_and(|it| it.attribute_index(name).is_some())
    };
    let nearest = words::nearest(name, entity.attributes.iter().map(|attribute| attribute.name));
    let help = match (Release::ALL.into_iter().find(has_it), nearest) {
        (Some(other), _) => message!(
            "It belongs to {other}. The exporter must write the schema that the file names.",
            other
        ),
        (_, Some(nearest)) => message!("Did you mean {nearest}?", nearest),
        _ => message!("The exporter must write only the entity's attributes."),
    };
    let release = model.release();
    let message = match is_element {
        true => message!("{entity} has no element {name} in {release}", entity, name, release),
        false => message!("{entity} has no attribute {name} in {release}", entity, name, release),
    };
    rule::UNKNOWN_ATTRIBUTE
        .finding(message, help)
        .variant("Name", &[entity.name, name])
        .topic(name)
        .about(entity, None)
}
