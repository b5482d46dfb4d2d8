//! An inspection for a person: a block for each instance, in which every list is cut short.

use std::io::{self, Write};

use ifclint_check::Status;
use ifclint_geometry::solid::Box3;
use ifclint_model::data::{Assembly, Classification};
use ifclint_model::message::{Joint, Value};
use ifclint_model::step::Kind;
use ifclint_model::{Message, Model, message, words};
use indexmap::IndexMap;

use super::Inspection;
use super::element::{Element, Member, is_complex};
use super::findings::{Blame, Charge, Charges};
use super::links::{Direction, Links, Reached, Use};
use super::record::Entry;
use super::rows::{Row, and_more, cut, line, or_none, section, under, unlabelled};
use super::values::Field;

/// More matches than these are only listed.
const FULL_MATCHES: usize = 3;
const LISTED_MATCHES: usize = 100;
const REACHED: usize = 200;
/// Of the items of one attribute, of the users by one attribute, and of the findings of one rule.
const ALIKE: usize = 10;
/// Of the kinds of user, and of an element's properties, quantities, materials and codes.
const ROWS: usize = 200;
const WRITTEN_CHARACTERS: usize = 2000;

impl Inspection<'_> {
    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        let (model, count) = (&self.checked.model, self.matches.len());
        let query = Value::quoted(&self.query);
        let shown = if count <= FULL_MATCHES {
            if count > 1 {
                line(out, &message!("{count} instances match {query}.", count, query = &query))?;
                writeln!(out)?;
            }
            count + self.write_in_full(out)?
        } else {
            let heading = message!(
                "{count} instances match {query}; give the number or the GlobalId of one",
                count,
                query = &query
            );
            let rows = cut(self.matches.iter(), LISTED_MATCHES, |&id| listing(self.entry(id)));
            section(out, &heading, rows)?;
            count.min(LISTED_MATCHES)
        };
        let rows = cut(self.namesakes.iter(), ALIKE, |&id| listing(self.entry(id)));
        section(out, &message!("{query} is also the name of", query), rows)?;
        let (total, file, schema) = (model.record_count(), &self.checked.name, model.release());
        let closing = message!(
            "Shown: {shown} of {total:# instance|# instances} in {file} ({schema})",
            shown,
            total,
            file,
            schema
        );
        line(out, &closing)
    }

    /// Gives the number of other instances that it has shown.
    fn write_in_full(&self, out: &mut dyn Write) -> io::Result<usize> {
        let model = &self.checked.model;
        let (links, blame) = (Links::of(model), Blame::of(self.checked));
        for entry in self.matches.iter().map(|&id| self.entry(id)) {
            line(out, &placed(entry))?;
            writeln!(out)?;
            section(out, &message!("Attributes"), attributes(entry))?;
            if let Some(trouble) = entry.trouble() {
                let heading = message!("As written, since {trouble}", trouble);
                section(out, &heading, written(entry))?;
            }
            section(out, &message!("Used by"), or_none(users(&links, entry)))?;
            if let Some(element) = entry.instance().and_then(|it| Element::of(model, it)) {
                write_element(out, entry, &element)?;
            }
            let rows = findings(entry, &blame.against(entry));
            section(out, &message!("Findings"), or_none(rows))?;
        }
        let around = links.around(&self.matches, self.depth, REACHED);
        around.reached.iter().try_for_each(|reached| write_reached(out, &links, reached))?;
        if around.more > 0 {
            let more = around.more;
            let note = message!(
                "{more:# more instance lies|# more instances lie} within that depth.",
                more
            );
            line(out, &note)?;
        }
        Ok(around.reached.len())
    }
}

fn write_reached<'m>(out: &mut dyn Write, links: &Links<'m>, it: &Reached<'m>) -> io::Result<()> {
    let Reached { entry, direction, distance } = *it;
    let mut rows = attributes(entry);
    rows.extend(entry.trouble().map(|_| written(entry)).into_iter().flatten());
    let instance = placed(entry);
    let heading = match direction {
        Direction::Forwards => {
            message!("{instance}, {distance:# step|# steps} on", instance, distance)
        }
        Direction::Backwards => {
            let users = Vec::from_iter(links.uses(entry).map(|it| it.user));
            if !users.is_empty() {
                rows.push((message!("Used by"), Value::all_of(users).into()));
            }
            message!("{instance}, {distance:# step|# steps} back", instance, distance)
        }
    };
    section(out, &heading, rows)
}

fn placed(entry: Entry) -> Message {
    match entry.written_id() {
        Some(_) => message!("{entry}, line {line}", entry, line = entry.line()),
        // Its mention names the line.
        None => entry.mention().into(),
    }
}

fn listing(entry: Entry) -> Row {
    let global_id = entry.instance().and_then(|it| it.text("GlobalId")).unwrap_or_default();
    let description = match entry.instance().and_then(|it| it.storey()) {
        Some(storey) => message!("{instance}, in {storey}", instance = placed(entry), storey),
        None => placed(entry),
    };
    (Message::verbatim(&words::clip(&global_id)), description)
}

fn attributes(entry: Entry) -> Vec<Row> {
    let rows = entry.instance().into_iter().flat_map(Field::all_of).flat_map(|field| {
        let is_link = |kind| matches!(kind, Kind::Reference | Kind::Dangling);
        let links = field.value.list().filter(|it| it.iter().any(|item| is_link(item.kind())));
        let rows = match links {
            Some(list) => cut(list.iter(), ALIKE, |value| {
                unlabelled(Field { name: field.name, value, unit: None }.words(entry))
            }),
            None => vec![unlabelled(field.words(entry))],
        };
        under(Message::verbatim(field.name), rows)
    });
    rows.collect()
}

fn written(entry: Entry) -> Vec<Row> {
    let text = words::clip_to(entry.written(), WRITTEN_CHARACTERS);
    text.lines().map(|line| unlabelled(Message::verbatim(line))).collect()
}

/// Grouped by entity and attribute, so that many of one kind do not hide the one of another.
fn users<'m>(links: &Links<'m>, entry: Entry<'m>) -> Vec<Row> {
    let mut kinds = IndexMap::<_, Vec<_>>::new();
    for found in links.uses(entry) {
        let entity = entry.model.entity_of(found.user.id).map(|entity| entity.name);
        kinds.entry((entity, found.attribute)).or_default().push(found);
    }
    let left_out: usize = kinds.values().skip(ROWS).map(Vec::len).sum();
    let rows = kinds.iter().take(ROWS).flat_map(|((_, attribute), uses)| {
        let label = attribute
            .map_or(message!("somewhere in"), |attribute| message!("{attribute} of", attribute));
        under(label, cut(uses.iter(), ALIKE, |it| unlabelled(user(it))))
    });
    rows.chain(and_more(left_out)).collect()
}

fn user(found: &Use) -> Message {
    let (user, others) = (found.user, found.other_side());
    match others.is_empty() {
        true => user.mention().into(),
        false => message!("{user}, with {others}", user, others = Value::all_of(others)),
    }
}

fn write_element(out: &mut dyn Write, entry: Entry, element: &Element) -> io::Result<()> {
    let mention = |it: Option<_>| it.map(|instance| Message::from(Value::from(instance)));
    let container = element.container.filter(|_| element.container != element.storey);
    let whole = element.whole.filter(|_| element.whole != element.container);
    let bounds = match &element.bounds {
        Ok(bounds) => bounds.map(|bounds| box_words(entry.model, bounds)),
        Err(reason) => Some(message!("not evaluated: {reason}", reason)),
    };
    let predefined = element.predefined_type.as_deref().map(|it| Value::clipped(it).into());
    let gap = || message!("some of its data may lie in records that cannot be read");
    let facts = [
        (message!("Storey"), mention(element.storey)),
        (message!("Container"), mention(container)),
        (message!("Part of"), mention(whole)),
        (message!("Host"), mention(element.host)),
        (message!("Type"), mention(element.type_object)),
        (message!("Predefined type"), predefined),
        (message!("Box"), bounds),
        (message!("Incomplete"), element.is_incomplete.then(gap)),
    ];
    let facts = facts.into_iter().filter_map(|(label, fact)| Some((label, fact?)));
    section(out, &message!("Element"), facts.collect())?;
    let members = |all: &[Member]| cut(all.iter(), ROWS, |it| member(entry, it));
    section(out, &message!("Properties"), members(&element.properties))?;
    section(out, &message!("Quantities"), members(&element.quantities))?;
    let materials = Vec::from_iter(element.materials.iter().flat_map(materials));
    section(out, &message!("Materials"), cut(materials.into_iter(), ROWS, unlabelled))?;
    let codes = cut(element.classifications.iter(), ROWS, classification);
    section(out, &message!("Classifications"), codes)
}

fn box_words(model: &Model, Box3 { min, max }: Box3) -> Message {
    let length = &model.units().length;
    let unit = if length.symbol.is_empty() { "m" } else { &length.symbol };
    // To about a micrometre, whatever the unit.
    let places = (6.0 + length.scale.log10()).round() as usize;
    let [from, to, size] = [min, max, max - min].map(|point| {
        let numbers = (point / length.scale).to_array().map(|it| Value::decimal(it, places));
        Value::joined(numbers, Joint::Comma)
    });
    message!("({from}) to ({to}) {unit}, size ({size}) {unit}", from, to, unit, size)
}

fn member(entry: Entry, Member { property, values }: &Member) -> Row {
    let [set, name] = [&property.set, &property.name].map(|it| Value::clipped(it));
    let has_roles = values.iter().any(|it| it.name != values[0].name)
        || property.instance.is("IfcPropertyBoundedValue");
    let said = values.iter().map(|it| match has_roles {
        true => message!("{role} {value}", role = it.name, value = it.words(entry)),
        false => it.words(entry),
    });
    let mut value = match values.is_empty() {
        true if is_complex(property.instance) => Value::unnamed(property.instance).into(),
        true => message!("unset"),
        false => Value::shortened(said, Joint::Comma).into(),
    };
    if property.is_inherited {
        value = message!("{value} (from the type)", value);
    }
    (message!("{set}.{name}", set, name), value)
}

/// A set, and then each of its materials.
fn materials(assembly: &Assembly) -> Vec<Message> {
    let is_single = assembly.ingredients.iter().any(|it| it.material == Some(assembly.definition));
    let set = (!is_single).then(|| match assembly.definition.text("LayerSetName") {
        Some(name) => {
            message!("{set} {name}", set = assembly.definition, name = Value::quoted(&name))
        }
        None => Value::from(assembly.definition).into(),
    });
    let ingredients = assembly.ingredients.iter().map(|it| {
        let material = it.material.map_or(message!("no material").into(), Value::from);
        let Some(role) = it.role else { return material.into() };
        match role.data().attribute("LayerThickness") {
            Some(datum) => {
                let thickness = Field::of_datum("", &datum).words(role.into());
                message!("{role}: {thickness} of {material}", role, thickness, material)
            }
            None => message!("{role}: {material}", role, material),
        }
    });
    set.into_iter().chain(ingredients).collect()
}

fn classification(it: &Classification) -> Row {
    let system = it.system.as_deref().map_or(message!("no system"), |it| Value::clipped(it).into());
    let parts = [it.code.as_deref().map(Value::clipped), it.name.as_deref().map(Value::quoted)];
    (system, Value::joined(parts.into_iter().flatten(), Joint::Comma).into())
}

fn findings(entry: Entry, charges: &Charges) -> Vec<Row> {
    let mut by_rule = IndexMap::<_, Vec<_>>::new();
    for charge in &charges.findings {
        by_rule.entry((charge.finding.severity, &charge.finding.rule)).or_default().push(charge);
    }
    let rows = by_rule.iter().flat_map(|((severity, rule), charges)| {
        let label = message!("{severity} {rule}", severity = severity.to_string(), rule = &***rule);
        under(label, cut(charges.iter(), ALIKE, |it| unlabelled(finding(entry, it))))
    });
    let doubts = charges.doubts.iter().map(|doubt| {
        (message!("undecided {rule}", rule = &*doubt.rule), doubt.message(entry.model))
    });
    rows.chain(doubts).collect()
}

fn finding(entry: Entry, &Charge { finding, status }: &Charge) -> Message {
    let mut said = finding.message();
    if let Some(span) = finding.span() {
        said = message!("line {line}: {said}", line = entry.model.file().position(span).line, said);
    }
    match status {
        Status::New => said,
        Status::Known => message!("{said} (known)", said),
        Status::Waived(_) => message!("{said} (waived)", said),
    }
}
