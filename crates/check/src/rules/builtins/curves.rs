//! Functions of the plane curves that bound profiles.

use glam::DVec2;
use ifclint_geometry::{Curve, Outline, Section};
use ifclint_model::{Model, Quantity};

use super::{Builtin, Context, ValueType};
use crate::rules::value::{Evaluated, Value};

pub(super) const LENGTH: ValueType = ValueType::Measure(Quantity::Length);
const POINT: ValueType = ValueType::List(&LENGTH);

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "precision",
        doc: "(item): the coarsest `Precision` of the contexts that it is used in, or else 0.01 mm",
        parameters: &[ValueType::Instance],
        result: LENGTH,
        run: |&Context { model, .. }, arguments| {
            Ok(length(model, ifclint_geometry::precision(arguments[0].instance()?)))
        },
    },
    Builtin {
        name: "can_offset",
        doc: "(curve, distance): whether a plane curve can be followed at that distance on both sides \
              without a piece running backwards",
        parameters: &[ValueType::Instance, LENGTH],
        result: ValueType::Logical,
        run: |&Context { model, .. }, arguments| {
            let fits = ifclint_geometry::can_offset(
                arguments[0].instance()?,
                metres(model, &arguments[1])?,
            );
            Ok(fits.ok().into())
        },
    },
    Builtin {
        name: "determinant",
        doc: "(operator): the factor by which a 2D operator scales areas; negative if it mirrors",
        parameters: &[ValueType::Instance],
        result: ValueType::Number,
        run: |_, arguments| {
            let map = ifclint_geometry::plane_operator(arguments[0].instance()?);
            Ok(map?.matrix2.determinant().into())
        },
    },
    Builtin {
        name: "self_intersection",
        doc: "(curve, tolerance): a `point` where a plane loop meets itself, and `how`: \
              `crosses`, `touches` or `runs back along`; unset if there is none",
        parameters: &[ValueType::Instance, LENGTH],
        result: ValueType::Record(&[("point", POINT), ("how", ValueType::Text)]),
        run: self_intersection,
    },
    Builtin {
        name: "widest_gap",
        doc: "(curve, tolerance): the two points between which a plane loop is open; unset if \
              it is closed",
        parameters: &[ValueType::Instance, LENGTH],
        result: ValueType::List(&POINT),
        run: |&Context { model, .. }, arguments| {
            let curve = curve(&arguments[0])?.without_repeats();
            let gap = curve.widest_gap(metres(model, &arguments[1])?);
            Ok(gap.map(|ends| Value::from_iter(ends.map(|it| point(model, it)))).into())
        },
    },
    Builtin {
        name: "mean_width",
        doc: "(curve): twice the area inside a plane loop, divided by its length",
        parameters: &[ValueType::Instance],
        result: LENGTH,
        run: |&Context { model, .. }, arguments| {
            let section = Section::of(&Outline { contours: vec![curve(&arguments[0])?.closed()] });
            Ok(length(model, section.map_or(0.0, |it| 2.0 * it.area / it.perimeter)))
        },
    },
    Builtin {
        name: "stray_holes",
        doc: "(boundary, holes, tolerance): each plane loop `hole` that is not clear inside the \
              boundary, with the `other` loop, a `point`, and whether it `only_touches`",
        parameters: &[ValueType::Instance, ValueType::List(&ValueType::Instance), LENGTH],
        result: ValueType::List(&ValueType::Record(&[
            ("hole", ValueType::Instance),
            ("other", ValueType::Instance),
            ("point", POINT),
            ("only_touches", ValueType::Logical),
        ])),
        run: stray_holes,
    },
];

fn metres<'m>(model: &Model, length: &Value<'m>) -> Evaluated<'m, f64> {
    Ok(length.number()? * model.units().length.scale)
}

pub(super) fn length<'m>(model: &Model, metres: f64) -> Value<'m> {
    (metres / model.units().length.scale).into()
}

/// Rounded to a micrometre, since it is there to be read.
fn point<'m>(model: &Model, point: DVec2) -> Value<'m> {
    ((point * 1e6).round() / 1e6).to_array().into_iter().map(|it| length(model, it)).collect()
}

fn curve<'m>(curve: &Value<'m>) -> Evaluated<'m, Curve> {
    Ok(Curve::read(curve.instance()?)?)
}

fn self_intersection<'m>(
    &Context { model, .. }: &Context<'m>,
    arguments: &[Value<'m>],
) -> Evaluated<'m> {
    let tolerance = metres(model, &arguments[1])?;
    // Finer chords would come within the tolerance of a line that an arc merely leaves tangentially.
    let sag = (10.0 * tolerance).clamp(1e-4, 1e-2);
    let corners = curve(&arguments[0])?.closed().polygon(sag);
    let contact = ifclint_geometry::self_intersection(&corners, tolerance).map(|contact| {
        Value::record([("point", point(model, contact.point)), ("how", contact.kind.verb().into())])
    });
    Ok(contact.into())
}

fn stray_holes<'m>(&Context { model, .. }: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let tolerance = metres(model, &arguments[2])?;
    let loops = [vec![arguments[0].clone()], arguments[1].to_vec()?].concat();
    let polygon = |it| Ok(curve(it)?.closed().polygon(tolerance.max(1e-6) / 2.0));
    let polygons = loops.iter().map(polygon).collect::<Evaluated<Vec<_>>>()?;
    let strays = ifclint_geometry::stray_holes(&polygons, tolerance).into_iter().map(|stray| {
        Value::record([
            ("hole", loops[stray.hole].clone()),
            ("other", loops[stray.other].clone()),
            ("point", point(model, stray.point)),
            ("only_touches", stray.only_touches.into()),
        ])
    });
    Ok(strays.collect())
}
