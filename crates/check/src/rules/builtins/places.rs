//! Functions of placements and curves, in metres and project coordinates.

use glam::{DAffine3, DVec3};
use ifclint_geometry::alignment::Course;
use ifclint_geometry::{product_frame, trace};
use ifclint_model::message;

use super::{Builtin, NUMBERS, SI_NUMBER, SI_NUMBERS, ValueType};
use crate::rules::value::{Evaluated, Undecided, Value};

pub(super) const FRAME: ValueType =
    ValueType::Record(&[("origin", SI_NUMBERS), ("x", NUMBERS), ("y", NUMBERS), ("z", NUMBERS)]);

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "location",
        doc: "([product]): the origin of its placement. All these functions take and give metres, \
              in project coordinates",
        parameters: &[ValueType::Subject],
        result: SI_NUMBERS,
        run: |_, arguments| Ok(vector(product_frame(arguments[0].instance()?)?.translation)),
    },
    Builtin {
        name: "placement",
        doc: "([product]): that `origin`, and the directions of its axes `x`, `y` and `z`",
        parameters: &[ValueType::Subject],
        result: FRAME,
        run: |_, arguments| Ok(frame(product_frame(arguments[0].instance()?)?)),
    },
    Builtin {
        name: "trace",
        doc: "(product, curve): points along a curve of that product, from its start to its end",
        parameters: &[ValueType::Instance, ValueType::Instance],
        result: ValueType::List(&SI_NUMBERS),
        run: |_, arguments| {
            let points = trace(arguments[0].instance()?, arguments[1].instance()?)?;
            Ok(points.into_iter().map(vector).collect())
        },
    },
    Builtin {
        name: "curve_length",
        doc: "(curve): its length. That of an alignment is measured in plan",
        parameters: &[ValueType::Instance],
        result: SI_NUMBER,
        run: |_, arguments| Ok(Course::of(arguments[0].instance()?)?.length().into()),
    },
    Builtin {
        name: "pose_at",
        doc: "(product, curve, distance): the `origin` that far along a curve of that product, \
              with `x` along it, `y` to its left and `z` up, tilted by any cant",
        parameters: &[ValueType::Instance, ValueType::Instance, ValueType::Number],
        result: FRAME,
        run: |_, arguments| {
            let place = product_frame(arguments[0].instance()?)?;
            let pose = Course::of(arguments[1].instance()?)?.frame(arguments[2].number()?);
            Ok(pose.map(|pose| frame(place * pose)).into())
        },
    },
];

pub(super) fn vector<'m>(vector: DVec3) -> Value<'m> {
    Value::from_iter(vector.to_array())
}

pub(super) fn point<'m>(value: &Value<'m>) -> Evaluated<'m, DVec3> {
    value.point().ok_or_else(|| Undecided::because(message!("a point needs two or three numbers")))
}

pub(super) fn frame<'m>(frame: DAffine3) -> Value<'m> {
    let [x, y, z] = [frame.x_axis, frame.y_axis, frame.z_axis].map(vector);
    Value::record([("origin", vector(frame.translation)), ("x", x), ("y", y), ("z", z)])
}
