//! Makes faces that meet in space meet in the mesh too, as cuts and comparisons need them to.

use glam::DVec3;
use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use super::measures::Box3;
use super::polygon::has_three_corners;
use super::triangle::{BoxIndex, edges};
use super::triangles::Mesh;
use crate::edge_use::EdgeUse;
use crate::segment::{CurvePiece, around};

/// Vertices in one cell of a grid this fine, in metres, are one vertex.
const WELD: f64 = 1e-6;
/// Keeps the walls of those cells away from round numbers, where noise would decide the side.
const WELD_OFFSET: f64 = 0.381_966;
/// A crack up to this wide, in metres, is closed.
const CRACK: f64 = 3e-6;

/// For an open edge, the vertices that lie on it, in order, each with its share of the way.
type Stops = FxHashMap<[u32; 2], Vec<(f64, u32)>>;

/// Gives points in one place one index.
#[derive(Default)]
pub struct Welder {
    pub vertices: Vec<DVec3>,
    cells: FxHashMap<[i64; 3], u32>,
}

impl Welder {
    pub fn index(&mut self, point: DVec3) -> u32 {
        let cell = (point / WELD + WELD_OFFSET).floor().to_array().map(|it| it as i64);
        let index = *self.cells.entry(cell).or_insert(self.vertices.len() as u32);
        match self.vertices.get_mut(index as usize) {
            // Whichever comes first, the same position stands for both.
            Some(vertex) => *vertex = vertex.min(point),
            None => self.vertices.push(point),
        }
        index
    }
}

impl Mesh {
    pub fn weld(&mut self) {
        let mut welder = Welder::default();
        let indices: Vec<_> = self.vertices.iter().map(|&vertex| welder.index(vertex)).collect();
        self.vertices = welder.vertices;
        self.renumber(|index| indices[index as usize]);
    }

    /// Triangles that lose a corner this way are dropped.
    fn renumber(&mut self, new_index: impl Fn(u32) -> u32) {
        self.triangles.iter_mut().for_each(|corners| *corners = corners.map(&new_index));
        self.triangles.retain(has_three_corners);
    }

    /// The edges along which no other triangle runs the other way, in order.
    pub(crate) fn open_edges(&self) -> Vec<[u32; 2]> {
        let all_edges = self.triangles.iter().flat_map(|&corners| edges(corners));
        let mut all_uses: Vec<_> = all_edges.map(EdgeUse::new).collect();
        all_uses.sort_unstable();
        let mut open = Vec::new();
        for uses in all_uses.chunk_by(EdgeUse::is_of_same_edge) {
            let [low, high] = uses[0].ends();
            let downwards = uses.iter().filter(|it| it.runs_downwards()).count();
            // Opposite uses cancel, and each one that is left over is an open edge.
            let edge = if 2 * downwards > uses.len() { [high, low] } else { [low, high] };
            open.extend(std::iter::repeat_n(edge, uses.len().abs_diff(2 * downwards)));
        }
        open.sort_unstable();
        open
    }

    /// Joins open edges that lie along each other, even where a vertex of one face lies in the
    /// middle of its neighbour's edge. Returns the edges that stay open.
    pub fn stitch(&mut self) -> Vec<[u32; 2]> {
        let open = self.open_edges();
        if open.is_empty() {
            return open;
        }
        let mut rim: Vec<_> = open.iter().map(|&[from, _]| from).collect();
        rim.dedup();
        let index =
            BoxIndex::of(rim.iter().map(|&vertex| Box3::at(self.vertices[vertex as usize])));

        let mut twins = UnionFind::new(self.vertices.len());
        for &vertex in &rim {
            for near in index.meeting(Box3::at(self.vertices[vertex as usize]).grown(CRACK)) {
                twins.union(vertex, rim[near]);
            }
        }
        self.renumber(|vertex| twins.find(vertex));

        let mut stops = Stops::default();
        for edge in self.open_edges() {
            let [from, to] = edge.map(|end| self.vertices[end as usize]);
            let line = CurvePiece::Line { from, to };
            let near = index.meeting(Box3::at(from).union(Box3::at(to)).grown(CRACK));
            let is_candidate =
                |vertex: &u32| twins.find(*vertex) == *vertex && !edge.contains(vertex);
            let near = near.map(|place| rim[place]).filter(is_candidate);
            let near = near.map(|vertex| (self.vertices[vertex as usize], vertex));
            let on_edge = near.filter(|&(point, _)| line.distance_to(point) <= CRACK);
            let mut on_edge: Vec<_> =
                on_edge.map(|(point, vertex)| (line.share_at(point), vertex)).collect();
            on_edge.sort_by(|(share, _), (other, _)| share.total_cmp(other));
            stops.extend((!on_edge.is_empty()).then_some((edge, on_edge)));
        }
        self.split_triangles_at(stops);
        self.open_edges()
    }

    fn split_triangles_at(&mut self, mut stops: Stops) {
        let mut pending = std::mem::take(&mut self.triangles);
        while let Some([a, b, c]) = pending.pop() {
            let mut turns = [[a, b, c], [b, c, a], [c, a, b]].into_iter();
            match turns.find_map(|turn| Some((turn, stops.remove(&[turn[0], turn[1]])?))) {
                Some(([from, to, apex], on_edge)) => {
                    let on_edge = on_edge.into_iter().map(|(_, vertex)| vertex);
                    let chain: Vec<_> = [from].into_iter().chain(on_edge).chain([to]).collect();
                    pending.extend(chain.array_windows().map(|&[from, to]| [from, to, apex]));
                }
                None => self.triangles.push([a, b, c]),
            }
        }
        self.triangles.retain(has_three_corners);
    }

    /// For a mesh that is known to enclose a volume: what stitching leaves open is a slit, and is
    /// filled.
    pub fn seal(&mut self) {
        // Cuts stumble over slivers. Without them, stitching divides their neighbours instead.
        let solid =
            self.triangles.iter().copied().filter(|&corners| !self.triangle(corners).is_sliver());
        self.triangles = solid.collect();
        let mut onwards = FxHashMap::<u32, Vec<u32>>::default();
        let open = self.stitch();
        open.iter().for_each(|&[from, to]| onwards.entry(from).or_default().push(to));
        for [start, _] in open {
            let (mut rim, mut at) = (Vec::new(), start);
            while let Some(next) = onwards.get_mut(&at).and_then(Vec::pop) {
                rim.push(at);
                at = next;
                if at == start {
                    break;
                }
            }
            self.triangles.extend(around(&rim).map(|[from, to]| [start, to, from]));
        }
        self.triangles.retain(has_three_corners);
    }
}
