//! A model's profiles and elements as JSON, and its profiles as a drawing.

use std::io::{self, Write};

use ifclint_geometry::solid::{Box3, Element, Part, Placed, Profile, Shapes};
use ifclint_geometry::{Error, Section};
use ifclint_golden::data::{Content, FactValue, Inventory, Nameplate, Object};
use ifclint_model::{Instance, words};
use serde::Serialize;
use serde_json::{Value, json};

use super::drawing::{self, Figure, FigureCard};
use super::torsion::{self, Solved};
use crate::say;
use crate::streamed::Streamed;

const FORMAT_VERSION: u32 = 1;

pub fn json(
    out: &mut impl Write,
    shapes: &Shapes,
    torsions: Option<&[Solved]>,
    data: &Inventory,
    damage: &[String],
) -> io::Result<()> {
    #[derive(Serialize)]
    struct GeometryJson<'a, P, E, O> {
        format_version: u32,
        damage: &'a [String],
        profiles: P,
        elements: E,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        aspects: Vec<&'static str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        objects: Option<O>,
    }
    let document = GeometryJson {
        format_version: FORMAT_VERSION,
        damage,
        profiles: Streamed(|| {
            shapes.profiles.iter().enumerate().map(|(index, (instance, evaluated, error))| {
                let mut entry = profile(instance, evaluated, error);
                if let Some(solved) = torsions.and_then(|all| all.get(index)) {
                    torsion::add(&mut entry, solved);
                }
                entry
            })
        }),
        elements: Streamed(|| shapes.elements.iter().map(element)),
        aspects: data.aspects.to_names(),
        objects: (!data.aspects.is_empty()).then_some(Streamed(|| data.objects.iter().map(object))),
    };
    serde_json::to_writer_pretty(&mut *out, &document)?;
    writeln!(out)
}

fn object(object: &Object) -> Value {
    let facts = object.topics.iter().flat_map(|topic| {
        topic.facts.iter().map(|fact| {
            json!({
                "aspect": topic.aspect.name(),
                "set": non_empty(&topic.name),
                "name": *fact.name,
                "kind": fact.kind.keyword(),
                "values": Value::from_iter(fact.values.iter().map(fact_value)),
            })
        })
    });
    let mut entry = nameplate(&object.nameplate);
    entry["facts"] = facts.collect();
    entry
}

fn nameplate(Nameplate { entity, name, global_id }: &Nameplate) -> Value {
    json!({ "global_id": **global_id, "entity": **entity, "name": non_empty(name) })
}

fn fact_value(FactValue { data_type, content }: &FactValue) -> Value {
    let (value, unit) = match content {
        Content::Text(text) => (json!(**text), ""),
        Content::Truth(truth) => (json!(truth), ""),
        Content::Number(length, unit) if unit == "mm" => (json!(length / 1e3), "m"),
        Content::Number(length, unit) if unit == "µm" => (json!(length / 1e6), "m"),
        Content::Number(number, unit) => (json!(number), &**unit),
        Content::Object(target) => (nameplate(target), ""),
        Content::Point(point) => (json!(point.to_array()), "m"),
        Content::Direction(direction) => (json!(direction.to_array()), ""),
        Content::Frame(frame) => {
            let [x, y, z, origin] = frame.to_cols_array_2d();
            (json!({ "origin": origin, "x": x, "y": y, "z": z }), "m")
        }
        Content::Record(record) => {
            let fields = record.fields.iter().map(|(name, value)| (&**name, fact_value(value)));
            (json!({ "entity": *record.entity, "attributes": Value::from_iter(fields) }), "")
        }
        Content::List(members) | Content::Set(members) => {
            (members.iter().map(fact_value).collect(), "")
        }
        Content::Digest(_) => (Value::Null, ""),
    };
    json!({ "value": value, "unit": non_empty(unit), "type": non_empty(data_type) })
}

fn non_empty(text: &str) -> Option<&str> {
    Some(text).filter(|text| !text.is_empty())
}

fn profile(instance: Instance, profile: &Profile, error: Option<&Error>) -> Value {
    let section = Section::of(&profile.outline);
    let moduli = section.and_then(|it| it.moduli(&profile.outline));
    json!({
        "instance": instance.step_name(),
        "entity": profile.entity,
        "name": instance.name(),
        "area": section.map(|it| it.area),
        "perimeter": section.map(|it| it.perimeter),
        "centroid": section.map(|it| it.centroid.to_array()),
        "bbox": profile.outline.bounds().map(|[low, high]| [low.x, low.y, high.x, high.y]),
        "ixx": section.map(|it| it.ixx),
        "iyy": section.map(|it| it.iyy),
        "ixy": section.map(|it| it.ixy),
        "elastic_moduli": moduli.map(|[x, y]| json!({ "x": x.elastic, "y": y.elastic })),
        "plastic_moduli": moduli.map(|[x, y]| json!({ "x": x.plastic, "y": y.plastic })),
        "not_evaluated": Value::from_iter(error.map(reason)),
    })
}

fn element(element: &Element) -> Value {
    let net = element.net.as_ref().map(|net| {
        json!({ "volume": net.volume, "area": net.area, "bbox": net.bounds.map(Box3::to_array) })
    });
    json!({
        "instance": element.instance.step_name(),
        "global_id": element.instance.text("GlobalId"),
        "entity": element.instance.entity().name,
        "name": element.instance.name(),
        "bbox": element.bounds.map(Box3::to_array),
        "volume": element.volume,
        "net": net,
        "not_evaluated": Value::from_iter(element.not_evaluated.iter().map(reason)),
        "parts": Value::from_iter(element.parts.iter().map(part)),
    })
}

fn part(part: &Part) -> Value {
    json!({
        "entity": part.entity,
        "role": part.role.name(),
        "bbox": part.measures.map(|it| it.bounds.to_array()),
        "volume": part.measures.and_then(|it| it.volume),
        "area": part.measures.map(|it| it.area),
        "centroid": part.measures.map(|it| it.centroid.to_array()),
        "sections": Value::from_iter(part.sections.iter().map(section)),
    })
}

fn section(section: &Placed) -> Value {
    json!({
        "origin": section.frame.translation.to_array(),
        "x": section.frame.x_axis.to_array(),
        "y": section.frame.y_axis.to_array(),
        "bbox": section.bounds().map(Box3::to_array),
    })
}

pub fn svg(out: &mut impl Write, shapes: &Shapes, damage: &[String]) -> io::Result<()> {
    let cards = shapes.profiles.iter().map(|(instance, profile, error)| {
        let area = Section::of(&profile.outline)
            .map(|section| format!("area {} cm²", words::rounded(section.area * 1e4, 4)));
        let notes = [Some(profile.entity.clone()), area, error.map(reason)];
        FigureCard {
            title: format!("{} {}", say(&instance.label().into()), profile.name),
            notes: notes.into_iter().flatten().collect(),
            figure: Figure::of_profile(instance, None)
                .unwrap_or_else(|| Figure::of(profile.outline.clone())),
        }
    });
    let cards: Vec<_> = cards.collect();
    let warning = if damage.is_empty() { "" } else { " of a damaged model; others may be missing" };
    drawing::sheet(out, &format!("{}{warning}", words::counted(cards.len(), "profile")), &cards)
}

fn reason(error: &Error) -> String {
    say(error.message())
}
