//! Functions of shells, polygonal faces and chains of points.

use glam::DVec3;
use ifclint_geometry::ContactKind;
use ifclint_geometry::facets::{self, Wireframe};
use ifclint_model::Quantity;

use super::{Builtin, Context, ValueType};
use crate::rules::value::{Evaluated, Value};

const LENGTH: ValueType = ValueType::Measure(Quantity::Length);
const POINT: ValueType = ValueType::List(&LENGTH);

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "stated_precision",
        doc: "(item): the coarsest `Precision` of the contexts that it is used in; unset if none has one",
        parameters: &[ValueType::Instance],
        result: LENGTH,
        run: |_, arguments| Ok(arguments[0].instance()?.stated_precision().into()),
    },
    Builtin {
        name: "unpaired_edges",
        doc: "(shell): the `count` of edges that are not run along once in each direction, with \
              the `start`, `end` and `uses` of the first; unset if the shell or face set is closed",
        parameters: &[ValueType::Instance],
        result: ValueType::Record(&[
            ("count", ValueType::Number),
            ("start", POINT),
            ("end", POINT),
            ("uses", ValueType::Number),
        ]),
        run: unpaired_edges,
    },
    Builtin {
        name: "pieces",
        doc: "(shell): a corner of each group of faces that touches no other in the shell or face set",
        parameters: &[ValueType::Instance],
        result: ValueType::List(&POINT),
        run: |_, arguments| Ok(wireframe(&arguments[0])?.pieces().into_iter().map(point).collect()),
    },
    Builtin {
        name: "connected_faces",
        doc: "(shell): those groups in a shell, each with its `faces` and the `volume` that its \
              corners enclose, which is negative if the faces look into it",
        parameters: &[ValueType::Instance],
        result: ValueType::List(&ValueType::Record(&[
            ("faces", ValueType::List(&ValueType::Instance)),
            ("volume", ValueType::Number),
        ])),
        run: |_, arguments| {
            let groups = facets::connected_faces(arguments[0].instance()?)?.into_iter();
            let record = |(faces, volume): (Vec<_>, f64)| {
                Value::record([("faces", Value::from_iter(faces)), ("volume", volume.into())])
            };
            Ok(groups.map(record).collect())
        },
    },
    Builtin {
        name: "triangles",
        doc: "(face): the three points of each triangle that a face of poly loops can be split \
              into, facing its way",
        parameters: &[ValueType::Instance],
        result: ValueType::List(&ValueType::List(&ValueType::Instance)),
        run: |_, arguments| {
            Ok(facets::triangles(arguments[0].instance()?)?
                .into_iter()
                .map(Value::from_iter)
                .collect())
        },
    },
    Builtin {
        name: "repeated_faces",
        doc: "(shell): a corner of each polygon that lies on another of the shell or face set, \
              with the same corners and facing the same way",
        parameters: &[ValueType::Instance],
        result: ValueType::List(&POINT),
        run: |_, arguments| {
            Ok(facets::repeated_faces(arguments[0].instance()?)?.into_iter().map(point).collect())
        },
    },
    Builtin {
        name: "off_plane",
        doc: "(face, tolerance): the `point` farthest from the plane of its outer bound, the \
              `distance`, and whether it is `in_hole`; unset if the face is plane",
        parameters: &[ValueType::Instance, LENGTH],
        result: ValueType::Record(&[
            ("point", POINT),
            ("distance", LENGTH),
            ("in_hole", ValueType::Logical),
        ]),
        run: off_plane,
    },
    Builtin {
        name: "loop_contact",
        doc: "(loop, tolerance): like `self_intersection`, for a poly loop or each loop of an indexed face",
        parameters: &[ValueType::Instance, LENGTH],
        result: ValueType::Record(&[("point", POINT), ("how", ValueType::Text)]),
        run: loop_contact,
    },
    Builtin {
        name: "repeated_point",
        doc: "(curve, tolerance): the positions `first` and `second` of two points that coincide, \
              the `point` and their `distance`; unset if none do. A polyline's ends may, and in \
              an indexed curve only neighbours count",
        parameters: &[ValueType::Instance, LENGTH],
        result: ValueType::Record(&[
            ("first", ValueType::Number),
            ("second", ValueType::Number),
            ("point", POINT),
            ("distance", LENGTH),
        ]),
        run: repeated_point,
    },
    Builtin {
        name: "flat_arcs",
        doc: "(curve, tolerance): the `position`, `start`, `end` and `rise` of each arc of an \
              indexed curve whose three points are in line",
        parameters: &[ValueType::Instance, LENGTH],
        result: ValueType::List(&ValueType::Record(&[
            ("position", ValueType::Number),
            ("start", POINT),
            ("end", POINT),
            ("rise", LENGTH),
        ])),
        run: flat_arcs,
    },
    Builtin {
        name: "widest_fillet",
        doc: "(curve): the largest radius with which all its corners can be rounded; unset if it has none",
        parameters: &[ValueType::Instance],
        result: LENGTH,
        run: |context, arguments| {
            let radius = ifclint_geometry::widest_fillet(arguments[0].instance()?);
            Ok((radius? / context.model.units().length.scale).into())
        },
    },
];

/// Rounded to six decimals, since it is there to be read.
fn point<'m>(point: DVec3) -> Value<'m> {
    Value::from_iter(((point * 1e6).round() / 1e6).to_array())
}

fn wireframe<'m>(shell: &Value<'m>) -> Evaluated<'m, Wireframe> {
    Ok(Wireframe::of(shell.instance()?)?)
}

fn unpaired_edges<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let unpaired = wireframe(&arguments[0])?.unpaired_edges().map(|it| {
        Value::record([
            ("count", it.count.into()),
            ("start", point(it.ends[0])),
            ("end", point(it.ends[1])),
            ("uses", it.uses.into()),
        ])
    });
    Ok(unpaired.into())
}

fn off_plane<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let found = facets::off_plane(arguments[0].instance()?, arguments[1].number()?);
    let found = found?.map(|it| {
        Value::record([
            ("point", point(it.point)),
            ("distance", it.distance.into()),
            ("in_hole", it.is_in_hole.into()),
        ])
    });
    Ok(found.into())
}

fn loop_contact<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let found = facets::loop_contact(arguments[0].instance()?, arguments[1].number()?);
    let record = |(kind, at): (ContactKind, _)| {
        Value::record([("point", point(at)), ("how", kind.verb().into())])
    };
    Ok(found?.map(record).into())
}

fn repeated_point<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let found = facets::repeated_point(arguments[0].instance()?, arguments[1].number()?);
    let found = found?.map(|it| {
        Value::record([
            ("first", it.positions[0].into()),
            ("second", it.positions[1].into()),
            ("point", point(it.point)),
            ("distance", it.distance.into()),
        ])
    });
    Ok(found.into())
}

fn flat_arcs<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let found = facets::flat_arcs(arguments[0].instance()?, arguments[1].number()?);
    let arcs = found?.into_iter().map(|it| {
        Value::record([
            ("position", it.position.into()),
            ("start", point(it.ends[0])),
            ("end", point(it.ends[1])),
            ("rise", it.rise.into()),
        ])
    });
    Ok(arcs.collect())
}
