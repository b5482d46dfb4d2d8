//! Coordinates that tell where on the map a model stands.
//!
//! Points far from the origin are gathered into neighbourhoods, and each of those moves as one, so
//! that shapes stay as they are. The placements that all others start from then do the same, in
//! smaller neighbourhoods.

use glam::DVec3;
use ifclint_model::step::{Literal, Value};
use ifclint_model::{Instance, Model};
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::secrets::{Edits, Secrets};

/// Points in adjacent squares of this side are of one neighbourhood.
const SQUARE_METRES: f64 = 10_000.0;
const ROOT_SQUARE_METRES: f64 = 1000.0;
/// Where a neighbourhood goes if the fault is that it lies far out.
const ELSEWHERE_METRES: DVec3 = DVec3::new(1e6, 1e6, 0.0);

struct Point<'m> {
    coordinates: Value<'m>,
    position: DVec3,
    is_root: bool,
}

pub(super) fn add_far_points(model: &Model, secrets: &mut Secrets) {
    let metres = model.units().length.scale;
    let points = points(model);
    let mut shifts = anchors(points.iter().map(|it| it.position), SQUARE_METRES / metres);
    let mut roots = Vec::from_iter(points.iter().zip(&mut shifts).filter(|(it, _)| it.is_root));
    let further =
        anchors(roots.iter().map(|(it, shift)| it.position - **shift), ROOT_SQUARE_METRES / metres);
    roots.iter_mut().zip(further).for_each(|((_, shift), more)| **shift += more);

    for (point, anchor) in points.iter().zip(shifts) {
        if anchor != DVec3::ZERO {
            let shown = || format!("the coordinates around {}", point.coordinates.written());
            let [near, far] =
                [anchor, anchor - ELSEWHERE_METRES / metres].map(|by| point.moved_back(by));
            secrets.add(("place", anchor.to_string()), shown, |_| [near, far.clone(), far]);
        }
    }
}

/// For each position, the first of its neighbourhood. That of the origin is the origin.
fn anchors(positions: impl Iterator<Item = DVec3> + Clone, side: f64) -> Vec<DVec3> {
    let square = |position: DVec3| (position.truncate() / side).round().as_i64vec2().to_array();
    let mut squares = IndexMap::from([([0, 0], DVec3::ZERO)]);
    positions.clone().for_each(|it| _ = squares.entry(square(it)).or_insert(it));
    let mut anchors = FxHashMap::default();
    for (&first, &anchor) in &squares {
        let mut open = vec![first];
        while let Some(square @ [x, y]) = open.pop() {
            if squares.contains_key(&square) && !anchors.contains_key(&square) {
                anchors.insert(square, anchor);
                let around = |it: i64| it.saturating_sub(1)..=it.saturating_add(1);
                open.extend(around(x).flat_map(|x| around(y).map(move |y| [x, y])));
            }
        }
    }
    positions.map(|position| anchors[&square(position)]).collect()
}

fn points(model: &Model) -> Vec<Point<'_>> {
    let roots = root_points(model);
    let single = model.instances_of("IfcCartesianPoint").into_iter();
    let single = single.filter_map(|it| Some((it.get("Coordinates")?, roots.contains(&it))));
    let lists = model
        .instances_of("IfcCartesianPointList")
        .into_iter()
        .filter_map(|it| it.list("CoordList"));
    let point = |(coordinates, is_root)| {
        Some(Point { coordinates, position: position(coordinates)?, is_root })
    };
    single.chain(lists.flat_map(|it| it.iter()).map(|it| (it, false))).filter_map(point).collect()
}

/// Of a faulty point too, as far as it has numbers.
fn position(coordinates: Value) -> Option<DVec3> {
    let list = coordinates.list()?;
    Some(DVec3::from(
        [0, 1, 2].map(|axis| list.get(axis).and_then(|it| it.untyped().number()).unwrap_or(0.0)),
    ))
}

fn root_points(model: &Model) -> FxHashSet<Instance<'_>> {
    let of = |entity, attribute| {
        model.instances_of(entity).into_iter().filter_map(move |it| it.instance(attribute))
    };
    let outermost = model.instances_of("IfcLocalPlacement").into_iter();
    let outermost = outermost.filter(|it| it.get("PlacementRelTo").is_none());
    let placements = outermost
        .chain(of("IfcSite", "ObjectPlacement"))
        .chain(of("IfcBuilding", "ObjectPlacement"));
    let axes = placements.filter_map(|it| it.instance("RelativePlacement"));
    let axes = axes.chain(of("IfcGeometricRepresentationContext", "WorldCoordinateSystem"));
    axes.filter_map(|it| it.instance("Location")).collect()
}

impl Point<'_> {
    fn moved_back(&self, by: DVec3) -> Edits {
        let values = self.coordinates.list().into_iter().flat_map(|it| it.iter());
        let moved = values.map(Value::untyped).zip(by.to_array()).filter(|&(_, by)| by != 0.0);
        let edit = |(value, by): (Value, f64)| {
            let number = Some(value.number()? - by).filter(|it| it.is_finite())?;
            let literal = match value.integer() {
                Some(_) => Literal::Integer(number as i64),
                None => Literal::Real(number),
            };
            Some((value.span(), literal.to_string()))
        };
        moved.filter_map(edit).collect()
    }
}
