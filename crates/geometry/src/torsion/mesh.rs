//! Triangles that fill a polygon, finer towards its corners, and integrals over them.

use std::iter::Sum;
use std::ops::Mul;

use glam::DVec2;
use petgraph::unionfind::UnionFind;
use rustc_hash::{FxHashMap, FxHashSet};
use spade::handles::FixedVertexHandle;
use spade::{
    AngleLimit, ConstrainedDelaunayTriangulation, Point2, RefinementParameters, Triangulation,
};

use super::Unsolved;
use super::boundary::Boundary;
use super::triangle::{CubicTriangle, NODE_CORNERS, NODES, QuadraturePoint};

const MAX_VERTICES: usize = 40_000;
/// No triangle has more than this share of the area.
const LARGEST: f64 = 1.0 / 100.0;
/// The share of its area that a section may lose or gain by its chords.
const MAX_AREA_ERROR: f64 = 0.01;
const LEAST_ANGLE_DEGREES: f64 = 25.0;
/// The boundary has a corner where it turns by more than this many radians.
const CORNER: f64 = 0.3;
/// How much finer the mesh is at a corner. At an inner one, the stress has no bound.
const FINER_AT_OUTER: f64 = 3.0;
const FINER_AT_INNER: f64 = 12.0;

pub(super) struct SectionMesh {
    pub triangles: Vec<CubicTriangle>,
    pub node_count: usize,
}

impl SectionMesh {
    /// `area` is what the boundary should enclose.
    pub fn of(mut boundary: Boundary, area: f64) -> Result<Self, Unsolved> {
        // A first mesh tells how large the triangles at each corner would be.
        let first = fill(&boundary, area)?;
        grade(&mut boundary, &first.shortest_sides)?;
        let mut numbers = FxHashMap::default();
        let triangles = fill(&boundary, area)?.triangles.into_iter().enumerate().map(
            |(index, (vertices, corners))| {
                let nodes = std::array::from_fn(|place| {
                    // A node is known by its two corners, and the middle one by its triangle.
                    let key = NODE_CORNERS
                        .get(place)
                        .map_or([index, usize::MAX], |ends| ends.map(|end| vertices[end]));
                    let next = numbers.len();
                    *numbers.entry(key).or_insert(next)
                });
                CubicTriangle { corners, nodes }
            },
        );
        let mesh = Self { triangles: triangles.collect(), node_count: numbers.len() };
        // A hole outside its boundary, or a member inside another, is filled the wrong way round.
        if (mesh.integral(|_| 1.0) / area - 1.0).abs() > MAX_AREA_ERROR {
            return Err(Unsolved::Tangled);
        }
        if mesh.is_one_piece() { Ok(mesh) } else { Err(Unsolved::Pieces) }
    }

    fn is_one_piece(&self) -> bool {
        let mut pieces = UnionFind::new(self.node_count);
        let links = self.triangles.iter().flat_map(|triangle| triangle.nodes.array_windows());
        // Joining n nodes into one piece takes n - 1 unions.
        links.filter(|&&[one, other]| pieces.union(one, other)).count() + 1 == self.node_count
    }

    pub fn integral<T: Sum + Mul<f64, Output = T>>(
        &self,
        integrand: impl Fn(&QuadraturePoint) -> T,
    ) -> T {
        self.triangles
            .iter()
            .flat_map(CubicTriangle::samples)
            .map(|at| integrand(&at) * at.weight)
            .sum()
    }

    /// An integral for each node. `integrand` gives a value for each of a triangle's.
    pub fn load(&self, integrand: impl Fn(&QuadraturePoint) -> [f64; NODES]) -> Vec<f64> {
        let mut load = vec![0.0; self.node_count];
        for at in self.triangles.iter().flat_map(CubicTriangle::samples) {
            let parts = at.triangle.nodes.iter().zip(integrand(&at));
            parts.for_each(|(&node, part)| load[node] += at.weight * part);
        }
        load
    }
}

struct Filling {
    /// The numbers of the three vertices of each, and where they lie.
    triangles: Vec<([usize; 3], [DVec2; 3])>,
    /// For each point of the boundary, the shortest side that ends in it.
    shortest_sides: Vec<f64>,
}

fn fill(boundary: &Boundary, area: f64) -> Result<Filling, Unsolved> {
    let reach = boundary.points.iter().map(|point| point.abs().max_element()).fold(1.0, f64::max);
    // Away from the origin, no coordinate is so small that the triangulation refuses it.
    let shift = DVec2::splat(3.0 * reach);
    let mut triangulation = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
    // In a frame, no sliver lies along a slanting edge and keeps it from being split.
    for corner in [[1.0, 1.0], [5.0, 1.0], [5.0, 5.0], [1.0, 5.0]] {
        triangulation.insert(corner.map(|it| it * reach).into()).map_err(|_| Unsolved::TooFine)?;
    }
    let vertices = add_boundary(&mut triangulation, boundary, shift)?;
    let parameters = RefinementParameters::new()
        .exclude_outer_faces(true)
        .with_angle_limit(AngleLimit::from_deg(LEAST_ANGLE_DEGREES))
        .with_max_allowed_area(area * LARGEST)
        // In a sharp tip, no triangle can have the least angle.
        .with_min_required_area(area * 1e-9)
        .with_max_additional_vertices(MAX_VERTICES.saturating_sub(boundary.edges.len()));
    let refinement = triangulation.refine(parameters);
    let outside = FxHashSet::from_iter(refinement.excluded_faces);
    let inside = || triangulation.inner_faces().filter(|face| !outside.contains(&face.fix()));
    // The refinement gives up on a triangle without a word, and the result would then be wrong.
    if !refinement.refinement_complete || inside().any(|face| face.area() > 2.0 * area * LARGEST) {
        return Err(Unsolved::TooFine);
    }
    let triangles = inside().map(|face| {
        let corners = face.positions().map(|point| DVec2::new(point.x, point.y) - shift);
        (face.vertices().map(|vertex| vertex.index()), corners)
    });
    let shortest_side = |vertex| {
        let sides = triangulation.vertex(vertex).out_edges();
        sides.map(|side| side.length_2()).fold(f64::INFINITY, f64::min).sqrt()
    };
    let shortest_sides = vertices.into_iter().map(|vertex| vertex.map_or(0.0, shortest_side));
    Ok(Filling { triangles: triangles.collect(), shortest_sides: shortest_sides.collect() })
}

/// Gives the vertex of each point of the boundary at which an edge starts.
fn add_boundary(
    triangulation: &mut ConstrainedDelaunayTriangulation<Point2<f64>>,
    boundary: &Boundary,
    shift: DVec2,
) -> Result<Vec<Option<FixedVertexHandle>>, Unsolved> {
    let mut vertices = vec![None; boundary.points.len()];
    for &[from, _] in &boundary.edges {
        let count = triangulation.num_vertices();
        vertices[from] =
            triangulation.insert((boundary.points[from] + shift).to_array().into()).ok();
        // The boundary passes here twice.
        if triangulation.num_vertices() == count {
            return Err(Unsolved::Tangled);
        }
    }
    for &[from, to] in &boundary.edges {
        let (from, to) = vertices[from].zip(vertices[to]).ok_or(Unsolved::Tangled)?;
        // None is added if it crosses another, and several if it runs through a corner.
        if triangulation.try_add_constraint(from, to).len() != 1 {
            return Err(Unsolved::Tangled);
        }
    }
    Ok(vertices)
}

/// Splits the edges close to each corner, from where the triangles then grow by themselves.
fn grade(boundary: &mut Boundary, shortest_sides: &[f64]) -> Result<(), Unsolved> {
    let Boundary { points, edges } = boundary;
    let mut arrivals = vec![DVec2::ZERO; points.len()];
    edges.iter().for_each(|&[from, to]| arrivals[to] = points[to] - points[from]);
    let mut steps = vec![None; points.len()];
    for &[from, to] in edges.iter() {
        let turn = arrivals[from].angle_to(points[to] - points[from]);
        let finer = if turn < 0.0 { FINER_AT_INNER } else { FINER_AT_OUTER };
        steps[from] = (turn.abs() > CORNER).then(|| shortest_sides[from] / finer);
    }
    for [from, to] in std::mem::take(edges) {
        let along = (points[to] - points[from]).try_normalize().ok_or(Unsolved::Tangled)?;
        let stops = [
            steps[from].map(|step| points[from] + along * step),
            steps[to].map(|step| points[to] - along * step),
        ];
        let mut start = from;
        for stop in stops.into_iter().flatten() {
            edges.push([start, points.len()]);
            start = points.len();
            points.push(stop);
        }
        edges.push([start, to]);
    }
    Ok(())
}
