//! Functions of alignment curves and of coordinate reference systems.

use ifclint_geometry::alignment::{Course, CurveSegment, Pose};
use ifclint_model::{Model, Quantity};
use serde_json::Value as Json;

use super::{Builtin, Context, SI_NUMBER, ValueType};
use crate::rules::value::{Evaluated, Value};

const POINT: ValueType = ValueType::List(&ValueType::Measure(Quantity::Length));
const POSE: ValueType = ValueType::Record(&[("point", POINT), ("heading", SI_NUMBER)]);

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "segment_ends",
        doc: "(segment): the `start` and `end` of an IfcCurveSegment, each a `point` in its plane \
              and a `heading` in radians",
        parameters: &[ValueType::Instance],
        result: ValueType::Record(&[("start", POSE), ("end", POSE)]),
        run: segment_ends,
    },
    Builtin {
        name: "locate_along",
        doc: "(curve, points): for each IfcPointByDistanceExpression on the curve, the `point` and \
              its `coordinates`, which are unset beyond the ends of a curve that is no alignment",
        parameters: &[ValueType::Instance, ValueType::List(&ValueType::Instance)],
        result: ValueType::List(&ValueType::Record(&[
            ("point", ValueType::Instance),
            ("coordinates", POINT),
        ])),
        run: locate_along,
    },
    Builtin {
        name: "epsg",
        doc: "(code): the `name` of that current EPSG reference system, whether it `has_heights`, \
              and if it is a map, its `map_name` and its `map_unit` in metres; unset if there is none",
        parameters: &[ValueType::Number],
        result: ValueType::Record(&[
            ("name", ValueType::Text),
            ("has_heights", ValueType::Logical),
            ("map_name", ValueType::Text),
            ("map_unit", SI_NUMBER),
        ]),
        run: |_, arguments| Ok(epsg(arguments[0].number()?).into()),
    },
];

fn segment_ends<'m>(
    &Context { model, .. }: &Context<'m>,
    arguments: &[Value<'m>],
) -> Evaluated<'m> {
    let segment = CurveSegment::of(arguments[0].instance()?)?;
    let pose = |Pose { point, tangent, .. }| {
        let point = in_file_units(model, &point.to_array());
        Value::record([("point", point), ("heading", tangent.to_angle().into())])
    };
    Ok(Value::record([("start", pose(segment.start)), ("end", pose(segment.end))]))
}

fn locate_along<'m>(
    &Context { model, .. }: &Context<'m>,
    arguments: &[Value<'m>],
) -> Evaluated<'m> {
    let course = Course::of(arguments[0].instance()?)?;
    let located = arguments[1].instances()?.into_iter().map(|point| {
        let frame = course.locate(point)?;
        let coordinates = frame.map(|it| in_file_units(model, &it.translation.to_array()));
        Ok(Value::record([("point", point.into()), ("coordinates", coordinates.into())]))
    });
    located.collect()
}

fn in_file_units<'m>(model: &Model, metres: &[f64]) -> Value<'m> {
    metres.iter().map(|it| it / model.units().length.scale).collect()
}

fn epsg<'m>(code: f64) -> Option<Value<'m>> {
    let code = Some(code as i32).filter(|&it| f64::from(it) == code)?;
    let system: Json = serde_json::from_str(epsg_utils::epsg_to_projjson(code).ok()?).ok()?;
    let parts =
        system["components"].as_array().map_or(std::slice::from_ref(&system), Vec::as_slice);
    let part = |kind| {
        parts.iter().find(|part| part["type"].as_str().is_some_and(|own| own.ends_with(kind)))
    };
    let map_unit = part("ProjectedCRS").and_then(|map| {
        let unit = &map["coordinate_system"]["axis"][0]["unit"];
        if unit == "metre" { Some(1.0) } else { unit["conversion_factor"].as_f64() }
    });
    Some(Value::record([
        ("name", system["name"].as_str()?.to_owned().into()),
        ("has_heights", part("VerticalCRS").is_some().into()),
        (
            "map_name",
            part("ProjectedCRS").and_then(|map| Some(map["name"].as_str()?.to_owned())).into(),
        ),
        ("map_unit", map_unit.into()),
    ]))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(25832, "ETRS89 / UTM zone 32N", false, Some(1.0))]
    #[case(2277, "NAD83 / Texas Central (ftUS)", false, Some(0.304_800_609_601_219))]
    #[case(7415, "RD + NAP height", true, Some(1.0))]
    #[case(5703, "NAVD88 height", true, None)]
    #[case(4326, "WGS 84", false, None)]
    fn a_code_names_its_system(
        #[case] code: u32,
        #[case] name: &str,
        #[case] has_heights: bool,
        #[case] map_unit: Option<f64>,
    ) {
        let map_name = name.split(" + ").next().filter(|_| map_unit.is_some());
        let expected = Value::record([
            ("name", name.into()),
            ("has_heights", has_heights.into()),
            ("map_name", map_name.into()),
            ("map_unit", map_unit.into()),
        ]);
        assert!(epsg(code.into()) == Some(expected));
    }

    #[rstest]
    fn other_numbers_name_none(#[values(1234.0, 4326.5, -1.0, 1e30)] code: f64) {
        assert!(epsg(code).is_none());
    }
}
