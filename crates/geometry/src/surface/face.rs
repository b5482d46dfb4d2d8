//! Fills a face on a curved surface with triangles.
//!
//! The face's edges are drawn on the surface's chart, each for itself. Where the surface closes
//! on itself, the chart is cut open along a line, and an edge that crosses it goes on at the other
//! side. So seams, poles and loops that go right round need no treatment of their own.

use glam::{DVec2, DVec3};
use rstar::RTree;
use rstar::primitives::Line;
use rustc_hash::{FxHashMap, FxHashSet};
use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

use super::chart::{Chart, ChartAxis};
use super::read::ParametricSurface;
use crate::mesh::Mesh;
use crate::segment::around;

/// Where the cut lies in the first cell: at an odd share, so that no edge of a model runs along it.
const CUT: f64 = 0.381_966;
/// A node of the grid that is nearer to an edge than this many cells would only make slivers.
const CLEARANCE: f64 = 0.3;

#[derive(Clone, Copy)]
struct ChartNode {
    place: DVec2,
    /// `None` in the margin beyond the end of the surface.
    point: Option<DVec3>,
}

impl HasPosition for ChartNode {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        // Rounded, so that the two edges at a corner agree on where it is.
        let [x, y] = ((self.place * 1e7).round() / 1e7).to_array();
        Point2::new(x, y)
    }
}

impl ChartNode {
    fn towards(self, other: Self, share: f64) -> Self {
        let point = self.point.zip(other.point).map(|(from, to)| from.lerp(to, share));
        Self { place: self.place.lerp(other.place, share), point }
    }
}

type ChartTriangulation = ConstrainedDelaunayTriangulation<ChartNode>;

impl ParametricSurface {
    /// The face within some loops. On a surface without ends, that is what lies to their left, seen
    /// from the side that the normal points to if `is_outwards`, and else from the other.
    pub fn face(&self, loops: &[Vec<DVec3>], is_outwards: bool) -> Option<Mesh> {
        let chart = Chart::of(self)?;
        let (triangulation, ends) = triangulated(&chart, &drawn(&chart, loops))?;

        let sides = sides(&triangulation);
        let left = left_side(&triangulation, &sides, &ends);
        let is_in_margin =
            |vertices: [_; 3]| vertices.iter().any(|it: &ChartNode| it.point.is_none());
        let margin = triangulation
            .inner_faces()
            .find(|face| is_in_margin(face.vertices().map(|it| *it.data())));
        // The margin is never part of the face. Without one, the sense of the edges decides.
        let inside = match (margin, left) {
            (Some(face), _) => !sides[face.fix().index()],
            (None, Some(left)) => left == is_outwards,
            (None, None) => false,
        };
        let mut mesh = Mesh { sag: chart.sag, ..Mesh::default() };
        for face in triangulation.inner_faces().filter(|face| sides[face.fix().index()] == inside) {
            let [a, b, c] = face.vertices().map(|vertex| vertex.data().point);
            let corners = [a?, b?, c?].map(|point| mesh.push(point));
            mesh.triangles.push(corners);
        }
        if left.map_or(!is_outwards, |left| left != inside) {
            mesh.flip();
        }
        (!mesh.triangles.is_empty()).then_some(mesh)
    }

    /// From end to end.
    pub fn whole(&self) -> Option<Mesh> {
        let chart = Chart::of(self)?;
        let [columns, rows] = [0, 1].map(|axis| chart.axes[axis].cells() as u32);
        let mut mesh = Mesh { sag: chart.sag, ..Mesh::default() };
        for (row, column) in (0..=rows).flat_map(|row| (0..=columns).map(move |it| (row, it))) {
            let this = mesh.push(chart.point(DVec2::new(column.into(), row.into())));
            if row > 0 && column > 0 {
                let below = this - columns - 1;
                mesh.triangles.extend([[below - 1, below, this], [below - 1, this, this - 1]]);
            }
        }
        Some(mesh)
    }
}

/// The grid's nodes and the edges as triangles, and the vertices at the ends of each edge.
fn triangulated(
    chart: &Chart,
    edges: &[[ChartNode; 2]],
) -> Option<(ChartTriangulation, Vec<[FixedVertexHandle; 2]>)> {
    let mut triangulation = ChartTriangulation::new();
    for node in nodes(chart, edges) {
        triangulation.insert(node).ok()?;
    }
    let ends = edges.iter().map(|&[from, to]| {
        Some([triangulation.insert(from).ok()?, triangulation.insert(to).ok()?])
    });
    let ends: Vec<_> = ends.collect::<Option<_>>()?;
    for &[from, to] in ends.iter().filter(|[from, to]| from != to) {
        // Edges that cross enclose nothing definite.
        if triangulation.try_add_constraint(from, to).is_empty() {
            return None;
        }
    }
    Some((triangulation, ends))
}

/// The edges on the chart, none much longer than a cell and none across a cut.
fn drawn(chart: &Chart, loops: &[Vec<DVec3>]) -> Vec<[ChartNode; 2]> {
    const MAX_CELLS: f64 = 1.6;
    const MAX_HALVINGS: u8 = 10;
    // Adding zero turns -0 into 0.
    let key = |point: DVec3| (point + 0.0).to_array().map(f64::to_bits);
    let all = || loops.iter().flat_map(|corners| around(corners));
    // A seam is run along both ways, and bounds nothing.
    let known: FxHashSet<_> = all().map(|ends| ends.map(key)).collect();
    let bounding = all().filter(|&[from, to]| !known.contains(&[key(to), key(from)]));
    let mut pending: Vec<_> = bounding.map(|ends| (ends, 0)).collect();
    let (mut edges, mut places) = (Vec::new(), FxHashMap::default());
    while let Some(([from, to], halvings)) = pending.pop() {
        let [start, end] = [from, to]
            .map(|point| *places.entry(key(point)).or_insert_with(|| chart.locate(point)));
        // An edge leaves a pole in the direction of its other end.
        let [start, end] = [(start, end), (end, start)]
            .map(|(own, other)| DVec2::select(own.is_nan_mask(), other, own));
        let step =
            DVec2::from_array([0, 1].map(|axis| chart.axes[axis].step(start[axis], end[axis])));
        let is_short = step.abs().max_element() <= MAX_CELLS && step.is_finite();
        if is_short || halvings == MAX_HALVINGS {
            let ends = [(start, from), (start + step, to)];
            edges.push(ends.map(|(place, point)| ChartNode { place, point: Some(point) }));
        } else {
            let middle = from.midpoint(to);
            pending.extend([[from, middle], [middle, to]].map(|half| (half, halvings + 1)));
        }
    }
    for (index, axis) in chart.axes.iter().enumerate().filter(|(_, axis)| axis.is_closed) {
        edges = edges.into_iter().flat_map(|edge| cut(edge, index, axis.cells())).collect();
    }
    edges
}

/// An edge, or its two pieces, moved to lie between the cut and its image one turn on.
fn cut([from, to]: [ChartNode; 2], axis: usize, turn: f64) -> Vec<[ChartNode; 2]> {
    let turns = |node: ChartNode| ((node.place[axis] - CUT) / turn).floor();
    let moved = |ends: [ChartNode; 2], turns: f64| {
        ends.map(|node| ChartNode { place: node.place - DVec2::AXES[axis] * turns * turn, ..node })
    };
    let (before, after) = (turns(from), turns(to));
    if before == after {
        return vec![moved([from, to], before)];
    }
    let line = CUT + before.max(after) * turn;
    let crossing =
        from.towards(to, (line - from.place[axis]) / (to.place[axis] - from.place[axis]));
    vec![moved([from, crossing], before), moved([crossing, to], after)]
}

/// The nodes of the grid that are clear of the edges, and a margin where the surface ends.
fn nodes(chart: &Chart, edges: &[[ChartNode; 2]]) -> Vec<ChartNode> {
    /// Shears every other row, so that the diagonals of twisted cells err both ways.
    const SHEAR: f64 = 1e-3;
    let lines =
        edges.iter().map(|[from, to]| Line::new(from.place.to_array(), to.place.to_array()));
    let index = RTree::bulk_load(lines.collect());
    let is_clear = |place: DVec2| {
        index.locate_within_distance(place.to_array(), CLEARANCE * CLEARANCE).next().is_none()
    };
    let [columns, rows] = [0, 1].map(|axis| grid_lines(&chart.axes[axis]));
    let is_border = |lines: &[f64], at: usize| at == 0 || at + 1 == lines.len();
    let mut nodes = Vec::new();
    for (row, &y) in rows.iter().enumerate() {
        for (column, &x) in columns.iter().enumerate() {
            let place = DVec2::new(x, y);
            let borders = [is_border(&columns, column), is_border(&rows, row)];
            // Both sides of a cut must keep the same nodes.
            let image = |axis: usize| {
                let (mut image, own) = (place, &chart.axes[axis]);
                if borders[axis] && own.is_closed {
                    image[axis] = 2.0 * CUT + own.cells() - place[axis];
                }
                image
            };
            let is_corner = borders == [true; 2];
            if is_corner || is_clear(place) && [0, 1].map(image).into_iter().all(is_clear) {
                let is_on_surface = |axis: usize| {
                    chart.axes[axis].is_closed
                        || (0.0..=chart.axes[axis].cells()).contains(&place[axis])
                };
                let point = (is_on_surface(0) && is_on_surface(1)).then(|| chart.point(place));
                let shear = if borders[0] { 0.0 } else { SHEAR * (row % 2) as f64 };
                nodes.push(ChartNode { place: place + DVec2::X * shear, point });
            }
        }
    }
    nodes
}

fn grid_lines(axis: &ChartAxis) -> Vec<f64> {
    let cells = axis.cells() as i32;
    if axis.is_closed {
        return [CUT]
            .into_iter()
            .chain((1..=cells).map(f64::from))
            .chain([axis.cells() + CUT])
            .collect();
    }
    let [before, after] = axis.poles.map(|pole| i32::from(pole.is_none()));
    (-before..=cells + after).map(f64::from).collect()
}

/// For each triangle, by its index, one of two sides: they differ across an edge of the face.
fn sides(triangulation: &ChartTriangulation) -> Vec<bool> {
    let mut sides = vec![None; triangulation.num_all_faces()];
    let mut pending: Vec<_> =
        triangulation.inner_faces().take(1).map(|face| (face, false)).collect();
    while let Some((face, side)) = pending.pop() {
        if sides[face.fix().index()].is_some() {
            continue;
        }
        sides[face.fix().index()] = Some(side);
        for edge in face.adjacent_edges() {
            let next = edge.rev().face().as_inner();
            pending.extend(next.map(|next| (next, side != edge.is_constraint_edge())));
        }
    }
    sides.into_iter().map(Option::unwrap_or_default).collect()
}

/// The side that most edges have to their left; `None` if there are no edges.
fn left_side(
    triangulation: &ChartTriangulation,
    sides: &[bool],
    edges: &[[FixedVertexHandle; 2]],
) -> Option<bool> {
    let lefts = edges.iter().filter_map(|&[from, to]| {
        Some(
            sides
                [triangulation.get_edge_from_neighbors(from, to)?.face().as_inner()?.fix().index()],
        )
    });
    let lefts: Vec<_> = lefts.collect();
    (!lefts.is_empty()).then(|| 2 * lefts.iter().filter(|&&side| side).count() > lefts.len())
}
