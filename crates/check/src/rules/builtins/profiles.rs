//! Functions of whole profiles: their section properties and their faces.

use glam::DVec2;
use ifclint_geometry::{ContourKind, Dimension, Face, Outline, Section, Sketch, Torsion};
use ifclint_model::{Instance, Model, message};

use super::curves::{LENGTH, length};
use super::{Builtin, Context, SI_NUMBER, SI_NUMBERS, ValueType};
use crate::rules::value::{Evaluated, Undecided, Value};

const PAIR: ValueType = ValueType::List(&ValueType::Number);
const FACE_END: ValueType = ValueType::Record(&[
    ("attribute", ValueType::Text),
    ("radius", LENGTH),
    ("setback", LENGTH),
    ("setback_rate", ValueType::Number),
]);

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "section",
        doc: "(profile): its section properties in metres; unset if it has none",
        parameters: &[ValueType::Instance],
        result: ValueType::Record(&[
            ("area", SI_NUMBER),
            ("perimeter", SI_NUMBER),
            ("outer_perimeter", SI_NUMBER),
            ("centroid", SI_NUMBERS),
            ("middle", SI_NUMBERS),
            ("size", SI_NUMBERS),
            ("ixx", SI_NUMBER),
            ("iyy", SI_NUMBER),
            ("ixy", SI_NUMBER),
            ("elastic_x", SI_NUMBERS),
            ("elastic_y", SI_NUMBERS),
            ("plastic_x", SI_NUMBER),
            ("plastic_y", SI_NUMBER),
        ]),
        run: |_, arguments| Ok(section(arguments[0].instance()?).into()),
    },
    Builtin {
        name: "torsion",
        doc: "(profile): its torsion `constant`, `warping_constant`, `shear_centre` and `shear_areas` in \
              metres, which take some milliseconds; unset unless it is one piece",
        parameters: &[ValueType::Instance],
        result: ValueType::Record(&[
            ("constant", SI_NUMBER),
            ("warping_constant", SI_NUMBER),
            ("shear_centre", SI_NUMBERS),
            ("shear_areas", SI_NUMBERS),
        ]),
        run: |_, arguments| torsion(arguments[0].instance()?),
    },
    Builtin {
        name: "span_along",
        doc: "(profile, direction): the least and the greatest coordinate of its outline along a \
              direction in its plane; unset if it has no outline",
        parameters: &[ValueType::Instance, PAIR],
        result: ValueType::List(&LENGTH),
        run: span_along,
    },
    Builtin {
        name: "faces",
        doc: "(profile, slope): the straight faces of a parameterized profile before its corners are \
              rounded, with only the slope of that name, or with all if it is unset. Each has a `length`, \
              negative if a slope has turned it round, whether a slope has made it `crossed` by another, and a \
              `start` and an `end`. Those have the `attribute` and the `radius` of their corner, the `setback` \
              that its arc takes of the face, and the `setback_rate` at which that grows with the radius",
        parameters: &[ValueType::Instance, ValueType::Any],
        result: ValueType::List(&ValueType::Record(&[
            ("length", LENGTH),
            ("crossed", ValueType::Logical),
            ("start", FACE_END),
            ("end", FACE_END),
        ])),
        run: |_, arguments| Ok(faces(arguments[0].instance()?, arguments[1].as_text()).into()),
    },
    Builtin {
        name: "misfit",
        doc: "(profile): the `attribute` for which its other dimensions leave no room, with its \
              `name` in words, `value` and `limit`; unset if all fit",
        parameters: &[ValueType::Instance],
        result: ValueType::Record(&[
            ("attribute", ValueType::Text),
            ("name", ValueType::Text),
            ("value", ValueType::Number),
            ("limit", LENGTH),
        ]),
        run: |&Context { model, .. }, arguments| Ok(misfit(model, arguments[0].instance()?).into()),
    },
];

fn section<'m>(profile: Instance) -> Option<Value<'m>> {
    let mut outline = Outline::of_profile(profile).ok()?;
    let (section, [low, high]) = (Section::of(&outline)?, outline.bounds()?);
    let [about_x, about_y] = section.moduli(&outline)?;
    outline.contours.retain(|it| it.kind == ContourKind::Outer);
    Some(Value::record([
        ("area", section.area.into()),
        ("perimeter", section.perimeter.into()),
        ("outer_perimeter", Section::of(&outline)?.perimeter.into()),
        ("centroid", Value::from_iter(section.centroid.to_array())),
        ("middle", Value::from_iter(low.midpoint(high).to_array())),
        ("size", Value::from_iter((high - low).to_array())),
        ("ixx", section.ixx.into()),
        ("iyy", section.iyy.into()),
        ("ixy", section.ixy.into()),
        ("elastic_x", Value::from_iter(about_x.elastic)),
        ("elastic_y", Value::from_iter(about_y.elastic)),
        ("plastic_x", about_x.plastic.into()),
        ("plastic_y", about_y.plastic.into()),
    ]))
}

fn torsion<'m>(profile: Instance) -> Evaluated<'m> {
    let Ok(outline) = Outline::of_profile(profile) else { return Ok(Value::Unset) };
    match Torsion::of(&outline) {
        Ok(torsion) => Ok(Value::record([
            ("constant", torsion.constant.into()),
            ("warping_constant", torsion.warping_constant.into()),
            ("shear_centre", Value::from_iter(torsion.shear_centre.to_array())),
            ("shear_areas", Value::from_iter(torsion.shear_areas)),
        ])),
        Err(cause) if cause.is_limit() => Err(Undecided::because(message!(
            "the torsion of {profile} is not solved, since {cause}",
            profile,
            cause = cause.message()
        ))),
        Err(_) => Ok(Value::Unset),
    }
}

fn span_along<'m>(context: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let [x, y, ..] = arguments[1].numbers()?[..] else { return Ok(Value::Unset) };
    let outline = Outline::of_profile(arguments[0].instance()?).ok();
    let span = || outline?.extent(DVec2::new(x, y).try_normalize()?);
    Ok(span().map(|ends| Value::from_iter(ends.map(|end| length(context.model, end)))).into())
}

fn faces<'m>(profile: Instance, slope: Option<&str>) -> Option<Value<'m>> {
    let (model, attributes) = (profile.model(), &profile.entity().attributes);
    let own_name = |name| attributes.iter().find(|it| it.name == name).map_or("", |it| it.name);
    let faces = Face::all_of(profile, slope.map(own_name))?.into_iter().map(|face| {
        let [start, end] = face.ends.map(|end| {
            Value::record([
                ("attribute", end.attribute.into()),
                ("radius", length(model, end.radius)),
                ("setback", length(model, end.setback)),
                ("setback_rate", end.setback_rate.into()),
            ])
        });
        let (length, crossed) = (length(model, face.length), face.is_crossed.into());
        Value::record([("length", length), ("crossed", crossed), ("start", start), ("end", end)])
    });
    Some(faces.collect())
}

fn misfit<'m>(model: &Model, profile: Instance) -> Option<Value<'m>> {
    let misfit = Sketch::of(profile).ok()?.misfit?;
    Some(Value::record([
        ("attribute", misfit.attribute.into()),
        ("name", Dimension::name_of(misfit.attribute).into()),
        ("value", profile.number(misfit.attribute).into()),
        ("limit", misfit.limit.map(|it| length(model, it)).into()),
    ]))
}
