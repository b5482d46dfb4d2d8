//! An inspection for a program. Attributes and findings are whole; a list that is cut has a count
//! of the rest beside it.

use std::io::{self, Write};

use ifclint_check::Status;
use ifclint_geometry::solid::Box3;
use ifclint_model::Instance;
use ifclint_model::data::{Assembly, Classification};
use ifclint_model::step::{self, Kind};
use serde_json::{Value, json};

use super::Inspection;
use super::element::{Element, Member};
use super::findings::{Blame, Charge};
use super::links::{Direction, Links, Reached};
use super::record::Entry;
use super::values::{Field, type_name};

const FORMAT_VERSION: u32 = 1;
const MATCHES: usize = 100;
const REACHED: usize = 10_000;
const USERS: usize = 1000;
const OTHER_SIDE: usize = 100;

impl Inspection<'_> {
    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let model = &self.checked.model;
        let (links, blame) = (Links::of(model), Blame::of(self.checked));
        let (matches, more_matches) = cut(&self.matches, MATCHES);
        let instances = matches.iter().map(|&id| {
            let entry = self.entry(id);
            let (element, charges) =
                (entry.instance().and_then(|it| Element::of(model, it)), blame.against(entry));
            let doubts = charges.doubts.iter().map(|doubt| {
                json!({ "rule": *doubt.rule, "severity": doubt.severity, "message": doubt.message(model) })
            });
            let rest = json!({
                "element": element.map(|it| element_json(entry, &it)),
                "findings": Value::from_iter(charges.findings.iter().map(|it| self.finding(it))),
                "undecided": Value::from_iter(doubts),
            });
            merged([record(entry), users(&links, entry), rest])
        });
        let around = links.around(matches, self.depth, REACHED);
        let related = around.reached.iter().map(|&Reached { entry, direction, distance }| {
            let (name, users) = match direction {
                Direction::Forwards => ("forwards", Value::Null),
                Direction::Backwards => ("backwards", users(&links, entry)),
            };
            merged([json!({ "direction": name, "distance": distance }), record(entry), users])
        });
        let (namesakes, more_namesakes) = cut(&self.namesakes, MATCHES);
        let document = json!({
            "format_version": FORMAT_VERSION,
            "query": self.query,
            "path": self.checked.name,
            "schema": model.release(),
            "instances": Value::from_iter(instances),
            "more_instances": more_matches,
            "related": Value::from_iter(related),
            "more_related": around.more,
            "namesakes": Value::from_iter(namesakes.iter().map(|&id| link(self.entry(id)))),
            "more_namesakes": more_namesakes,
        });
        serde_json::to_writer_pretty(&mut *out, &document)?;
        writeln!(out)
    }

    /// With the fields that it has in the JSON of `check`.
    fn finding(&self, &Charge { finding, status }: &Charge) -> Value {
        let position = self.checked.position(finding);
        json!({
            "rule": *finding.rule,
            "layer": finding.layer,
            "severity": finding.severity,
            "instance": self.checked.step_name(finding),
            "entity": self.checked.entity_name(finding),
            "line": position.map(|at| at.line),
            "column": position.map(|at| at.column),
            "message": finding.message(),
            "help": finding.help(),
            "known": matches!(status, Status::Known),
            "waived": matches!(status, Status::Waived(_)),
        })
    }
}

/// The first items, and how many more there are.
fn cut<T>(items: &[T], limit: usize) -> (&[T], usize) {
    let (shown, rest) = items.split_at(items.len().min(limit));
    (shown, rest.len())
}

fn merged<const N: usize>(objects: [Value; N]) -> Value {
    let fields = objects.into_iter().flat_map(|object| match object {
        Value::Object(fields) => fields,
        _ => Default::default(),
    });
    fields.collect()
}

fn link(entry: Entry) -> Value {
    let instance = entry.instance();
    json!({
        "instance": entry.number(),
        "id": entry.written_id(),
        "entity": entry.entity_name(),
        "name": instance.and_then(Instance::name),
        "global_id": instance.and_then(|it| it.text("GlobalId")),
    })
}

fn record(entry: Entry) -> Value {
    let fields = entry.instance().map(Field::all_of).unwrap_or_default();
    let attributes = fields.iter().map(|it| (it.name, value(entry, it.value)));
    let units = fields.iter().filter_map(|it| Some((it.name, it.unit.as_deref()?)));
    let damage = entry.trouble().map(|it| json!({ "reason": it, "written": entry.written() }));
    let rest = json!({
        "line": entry.line(),
        "attributes": Value::from_iter(attributes),
        "units": Value::from_iter(units),
        "damage": damage,
    });
    merged([link(entry), rest])
}

fn value(owner: Entry, it: step::Value) -> Value {
    let known = match it.kind() {
        Kind::Unset => Some(Value::Null),
        Kind::Derived => Some(json!({ "derived": true })),
        Kind::Text => it.text().map(Value::from),
        Kind::Integer => it.integer().map(Value::from),
        Kind::Real => it.number().map(Value::from),
        Kind::Enumeration => {
            it.boolean().map(Value::from).or_else(|| Some(it.enumeration()?.into()))
        }
        Kind::Reference => it.reference().map(|id| link(owner.at(id))),
        Kind::Typed => it
            .typed()
            .map(|(_, bare)| json!({ "type": type_name(owner, it), "value": value(owner, bare) })),
        Kind::List => it.list().map(|list| list.iter().map(|item| value(owner, item)).collect()),
        Kind::Binary | Kind::Dangling | Kind::Broken => None,
    };
    known.unwrap_or_else(|| json!({ "written": it.shown() }))
}

fn users<'m>(links: &Links<'m>, entry: Entry<'m>) -> Value {
    let mut uses = links.uses(entry);
    let listed = Value::from_iter(uses.by_ref().take(USERS).map(|found| {
        let others = found.other_side();
        let (others, more) = cut(&others, OTHER_SIDE);
        let rest = json!({
            "attribute": found.attribute,
            "other_side": Value::from_iter(others.iter().copied().map(link)),
            "more_other_side": more,
        });
        merged([link(found.user), rest])
    }));
    json!({ "used_by": listed, "more_used_by": uses.count() })
}

fn optional_link(instance: Option<Instance>) -> Option<Value> {
    instance.map(|it| link(it.into()))
}

fn element_json(entry: Entry, element: &Element) -> Value {
    let members = |all: &[Member]| Value::from_iter(all.iter().map(|it| member(entry, it)));
    json!({
        "storey": optional_link(element.storey),
        "container": optional_link(element.container),
        "whole": optional_link(element.whole),
        "host": optional_link(element.host),
        "type": optional_link(element.type_object),
        "predefined_type": element.predefined_type,
        "properties": members(&element.properties),
        "quantities": members(&element.quantities),
        "materials": Value::from_iter(element.materials.iter().flat_map(materials)),
        "classifications": Value::from_iter(element.classifications.iter().map(classification)),
        "incomplete": element.is_incomplete,
        "bbox": element.bounds.as_ref().ok().and_then(|bounds| bounds.map(Box3::to_array)),
        "not_evaluated": Vec::from_iter(element.bounds.as_ref().err()),
    })
}

fn member(entry: Entry, Member { property, values }: &Member) -> Value {
    let values = values.iter().map(
        |it| json!({ "attribute": it.name, "value": value(entry, it.value), "unit": it.unit }),
    );
    json!({
        "set": property.set,
        "name": property.name,
        "instance": property.instance.step_name(),
        "from_type": property.is_inherited,
        "values": Value::from_iter(values),
    })
}

fn materials(assembly: &Assembly) -> Vec<Value> {
    let ingredients = assembly.ingredients.iter().map(|it| {
        let thickness = it.role.and_then(|role| role.data().attribute("LayerThickness"));
        json!({
            "material": optional_link(it.material),
            "set": assembly.name(),
            "role": optional_link(it.role),
            "thickness": thickness.as_ref().and_then(|it| it.written.number()),
            "unit": thickness.and_then(|it| it.written_symbol()),
        })
    });
    ingredients.collect()
}

fn classification(it: &Classification) -> Value {
    json!({ "system": it.system, "edition": it.edition, "code": it.code, "name": it.name })
}
