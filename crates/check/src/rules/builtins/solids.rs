//! Functions of the solids of products, in metres and project coordinates.

use ifclint_geometry::solid::{Axis, Box3, Net, Solids, Surveyed};
use ifclint_model::message;

use super::places::{point, vector};
use super::{Builtin, Context, NUMBERS, SI_NUMBER, SI_NUMBERS, ValueType};
use crate::rules::value::{Evaluated, Undecided, Value};

const PRODUCTS: ValueType = ValueType::List(&ValueType::Instance);
pub(super) const BOX: ValueType = ValueType::Record(&[("min", SI_NUMBERS), ("max", SI_NUMBERS)]);
const AXIS: ValueType = ValueType::Record(&[
    ("direction", NUMBERS),
    ("size", SI_NUMBER),
    ("view", SI_NUMBER),
    ("ends", SI_NUMBERS),
]);
const SOLID: ValueType = ValueType::Record(&[
    ("volume", SI_NUMBER),
    ("area", SI_NUMBER),
    ("axes", ValueType::List(&AXIS)),
]);

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "extent",
        doc: "([product]): the `min` and `max` corner of the box around its gross solid; unset \
              if it has none. All these functions take and give metres, in project coordinates",
        parameters: &[ValueType::Subject],
        result: BOX,
        run: |context, arguments| {
            ask(context, arguments, |it| Ok(it.bounds()?.map(corners).into()))
        },
    },
    Builtin {
        name: "reach",
        doc: "(product, direction): the least and the greatest coordinate of its gross solid \
              along a direction of length 1",
        parameters: &[ValueType::Instance, NUMBERS],
        result: SI_NUMBERS,
        run: |context, arguments| {
            let direction = point(&arguments[1])?;
            ask(context, arguments, |it| Ok(it.reach(direction)?.map(Value::from_iter).into()))
        },
    },
    Builtin {
        name: "reach_beside",
        doc: "(product, points): the same for its distance to the left of a line through those \
              points, seen from above",
        parameters: &[ValueType::Instance, ValueType::List(&NUMBERS)],
        result: SI_NUMBERS,
        run: |context, arguments| {
            let line = arguments[1].items().map(|item| Ok(point(&item?)?.truncate()));
            let line = line.collect::<Evaluated<Vec<_>>>()?;
            ask(context, arguments, |it| Ok(it.reach_beside(&line)?.map(Value::from_iter).into()))
        },
    },
    Builtin {
        name: "gross_solid",
        doc: "([product]): its body after booleans, with its openings left in: the `volume`, the \
              `area` of its surface, and its own three `axes` from the shortest up. Each has a \
              `direction`, a `size`, the area in `view` along it, and the areas that lie flush \
              with its two `ends`",
        parameters: &[ValueType::Subject],
        result: SOLID,
        run: |context, arguments| ask(context, arguments, |it| solid(it, it.gross()?)),
    },
    Builtin {
        name: "net_solid",
        doc: "([product]): the same, less its openings",
        parameters: &[ValueType::Subject],
        result: SOLID,
        run: |context, arguments| ask(context, arguments, |it| solid(it, it.net()?)),
    },
    Builtin {
        name: "extrusion",
        doc: "([product]): the `depth`, `direction` and `volume` of the one extrusion that its \
              body is or is cut from, and whether its profile `has_holes`; unset for any other body",
        parameters: &[ValueType::Subject],
        result: ValueType::Record(&[
            ("depth", SI_NUMBER),
            ("direction", NUMBERS),
            ("volume", SI_NUMBER),
            ("has_holes", ValueType::Logical),
        ]),
        run: |context, arguments| ask(context, arguments, |it| Ok(extrusion(it).into())),
    },
    Builtin {
        name: "swept_length",
        doc: "([product]): the length along the middle of the one sweep that its body is or is cut \
              from, with its bends; unset for a plain extrusion and any other body",
        parameters: &[ValueType::Subject],
        result: SI_NUMBER,
        run: |context, arguments| ask(context, arguments, |it| Ok(it.swept_length().into())),
    },
    Builtin {
        name: "is_cut_away",
        doc: "([product]): whether its booleans and openings leave nothing of its body",
        parameters: &[ValueType::Subject],
        result: ValueType::Logical,
        run: |context, arguments| ask(context, arguments, |it| Ok(it.is_cut_away()?.into())),
    },
    Builtin {
        name: "is_inside_out",
        doc: "(item): whether the faces of a B-rep or a face set enclose a volume and face into it",
        parameters: &[ValueType::Instance],
        result: ValueType::Logical,
        run: |context, arguments| {
            Ok(survey(context)?.is_inside_out(arguments[0].instance()?)?.into())
        },
    },
    Builtin {
        name: "box_gap",
        doc: "(a, b): the space between the boxes around two gross solids, each along its own \
              axes; negative where they overlap",
        parameters: &[ValueType::Instance, ValueType::Instance],
        result: SI_NUMBER,
        run: |context, arguments| ask_both(context, arguments, |a, b| Ok(a.gap_to(b)?.into())),
    },
    Builtin {
        name: "comes_within",
        doc: "(a, b, distance): whether two gross solids overlap, or are at most that far apart",
        parameters: &[ValueType::Instance, ValueType::Instance, ValueType::Number],
        result: ValueType::Logical,
        run: |context, arguments| {
            let distance = arguments[2].number()?;
            ask_both(context, arguments, |a, b| Ok(a.comes_within(b, distance)?.into()))
        },
    },
    Builtin {
        name: "twins",
        doc: "(products, tolerance): each `copy` whose gross solid is that of an `original`, \
              unless their openings differ. Products without a solid are passed over",
        parameters: &[PRODUCTS, ValueType::Number],
        result: ValueType::List(&ValueType::Record(&[
            ("copy", ValueType::Instance),
            ("original", ValueType::Instance),
        ])),
        run: twins,
    },
    Builtin {
        name: "clusters",
        doc: "(products, gap): the groups that are more than that far apart along x, y or z, the \
              largest first, each with its `members` and its `extent`",
        parameters: &[PRODUCTS, ValueType::Number],
        result: ValueType::List(&ValueType::Record(&[("members", PRODUCTS), ("extent", BOX)])),
        run: clusters,
    },
];

fn survey<'c, 'm>(context: &'c Context<'m>) -> Evaluated<'m, &'c Solids<'m>> {
    context.solids.ok_or_else(|| Undecided::because(message!("the solids were not surveyed")))
}

/// About the first argument. Unset if it has no solid.
fn ask<'c, 'm>(
    context: &'c Context<'m>,
    arguments: &[Value<'m>],
    question: impl FnOnce(Surveyed<'c, 'm>) -> Evaluated<'m>,
) -> Evaluated<'m> {
    survey(context)?.get(arguments[0].instance()?)?.map_or(Ok(Value::Unset), question)
}

fn ask_both<'c, 'm>(
    context: &'c Context<'m>,
    arguments: &[Value<'m>],
    question: impl FnOnce(Surveyed<'c, 'm>, Surveyed<'c, 'm>) -> Evaluated<'m>,
) -> Evaluated<'m> {
    ask(context, arguments, |first| ask(context, &arguments[1..], |second| question(first, second)))
}

pub(super) fn corners<'m>(Box3 { min, max }: Box3) -> Value<'m> {
    Value::record([("min", vector(min)), ("max", vector(max))])
}

fn solid<'m>(product: Surveyed, solid: &Net) -> Evaluated<'m> {
    let axis = |Axis { direction, size, view, ends }| {
        Value::record([
            ("direction", vector(direction)),
            ("size", size.into()),
            ("view", view.into()),
            ("ends", Value::from_iter(ends)),
        ])
    };
    let axes = product.axes(solid)?.into_iter().map(axis).collect();
    Ok(Value::record([
        ("volume", solid.volume.into()),
        ("area", solid.area.into()),
        ("axes", axes),
    ]))
}

fn extrusion<'m>(product: Surveyed) -> Option<Value<'m>> {
    let extrusion = product.extrusion()?;
    Some(Value::record([
        ("depth", extrusion.depth.into()),
        ("direction", vector(extrusion.direction)),
        ("volume", extrusion.volume.into()),
        ("has_holes", extrusion.has_holes.into()),
    ]))
}

fn twins<'m>(context: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let twins = survey(context)?.twins(&arguments[0].instances()?, arguments[1].number()?);
    Ok(Value::from_iter(twins.into_iter().map(|twin| {
        Value::record([("copy", twin.copy.into()), ("original", twin.original.into())])
    })))
}

fn clusters<'m>(context: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let clusters = survey(context)?.clusters(&arguments[0].instances()?, arguments[1].number()?);
    Ok(Value::from_iter(clusters.into_iter().map(|cluster| {
        let members = cluster.members.into_iter().collect();
        Value::record([("members", members), ("extent", corners(cluster.bounds))])
    })))
}
