//! How the faces of a shell or a face set hang together.

use std::ops::Range;

use glam::DVec3;
use ifclint_model::Instance;
use ifclint_model::step::Value;
use indexmap::IndexMap;
use petgraph::unionfind::UnionFind;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::edge_use::EdgeUse;
use crate::error::Fallible;
use crate::points::{self, PointTable};
use crate::read::ReadAttributes;
use crate::segment::around;

type Vertex = u32;

/// The edges of all faces. Points with the same coordinates are one vertex.
#[derive(Default)]
pub struct Wireframe {
    vertices: Vec<DVec3>,
    /// One for each time that a face runs along an edge, in the face's direction.
    edges: Vec<[Vertex; 2]>,
    /// Vertices of different loops of one face, which its surface joins.
    ties: Vec<[Vertex; 2]>,
}

/// The edges that do not lie between two faces that run along them in opposite directions.
#[derive(Debug, PartialEq)]
pub struct UnpairedEdges {
    pub count: usize,
    /// The ends of the first of them.
    pub ends: [DVec3; 2],
    /// How many times faces run along the first of them.
    pub uses: usize,
}

impl Wireframe {
    /// Of an `IfcConnectedFaceSet` or an `IfcTessellatedFaceSet`.
    pub fn of(item: Instance) -> Fallible<Self> {
        let mut builder = WireframeBuilder::default();
        builder.add_item(item)?;
        Ok(builder.wireframe)
    }

    pub fn unpaired_edges(self) -> Option<UnpairedEdges> {
        let mut all_uses: Vec<_> = self.edges.into_iter().map(EdgeUse::new).collect();
        all_uses.sort_unstable();
        let edges = all_uses.chunk_by(EdgeUse::is_of_same_edge);
        let mut unpaired = edges.filter(|uses| !matches!(uses, [one, other] if one != other));
        let first = unpaired.next()?;
        let ends = first[0].ends().map(|end| self.vertices[end as usize]);
        Some(UnpairedEdges { count: 1 + unpaired.count(), ends, uses: first.len() })
    }

    /// A vertex of each group of faces that has no vertex in common with the others.
    pub fn pieces(&self) -> Vec<DVec3> {
        let mut seen = FxHashSet::default();
        let labelled = self.groups().into_iter().zip(&self.vertices);
        labelled.filter(|(group, _)| seen.insert(*group)).map(|(_, &vertex)| vertex).collect()
    }

    /// For each vertex, one that stands for its group.
    fn groups(&self) -> Vec<Vertex> {
        let mut groups = UnionFind::new(self.vertices.len());
        for &[from, to] in self.edges.iter().chain(&self.ties) {
            groups.union(from, to);
        }
        groups.into_labeling()
    }
}

/// The faces of each piece of a shell, and the signed volume of the polyhedron of their corners.
pub fn connected_faces(shell: Instance) -> Fallible<Vec<(Vec<Instance>, f64)>> {
    let (mut builder, mut faces) = (WireframeBuilder::default(), Vec::new());
    for face in shell.parts("CfsFaces")? {
        let start = builder.wireframe.edges.len();
        builder.add_face(face)?;
        faces.push((face, start..builder.wireframe.edges.len()));
    }
    let (groups, Wireframe { vertices, edges, .. }) =
        (builder.wireframe.groups(), builder.wireframe);
    let mut pieces = IndexMap::<_, (Vec<_>, f64)>::new();
    for (face, range) in faces {
        // A face without an edge stays with the first piece.
        let hub = edges[range.clone()].first().map_or(0, |&[from, _]| from as usize);
        let group = groups.get(hub).copied().unwrap_or_default();
        let offset = |vertex: usize| vertices[vertex] - vertices[group as usize];
        let cones = edges[range].iter().map(|&[from, to]| {
            offset(hub).dot(offset(from as usize).cross(offset(to as usize))) / 6.0
        });
        let (members, volume) = pieces.entry(group).or_default();
        members.push(face);
        *volume += cones.sum::<f64>();
    }
    Ok(pieces.into_values().collect())
}

/// A corner of each polygonal face that has the edges of an earlier one, in their direction.
pub fn repeated_faces(item: Instance) -> Fallible<Vec<DVec3>> {
    let mut builder =
        WireframeBuilder { polygons: Some(Vec::new()), ..WireframeBuilder::default() };
    builder.add_item(item)?;
    let Wireframe { vertices, mut edges, .. } = builder.wireframe;
    let polygons = builder.polygons.unwrap_or_default();
    polygons.iter().for_each(|face| edges[face.clone()].sort_unstable());
    let mut seen = FxHashSet::with_capacity_and_hasher(polygons.len(), FxBuildHasher);
    let faces = polygons.into_iter().map(|face| &edges[face]);
    let has_area = |face: &[[Vertex; 2]]| face.iter().filter(|[a, b]| a != b).count() > 2;
    let repeats = faces.filter(|&face| has_area(face) && !seen.insert(face));
    Ok(repeats.map(|face| vertices[face[0][0] as usize]).collect())
}

#[derive(Default)]
struct WireframeBuilder {
    wireframe: Wireframe,
    /// The edges of each face that has only straight ones, if they are wanted.
    polygons: Option<Vec<Range<usize>>>,
    by_coordinates: FxHashMap<[u64; 3], Vertex>,
    /// By the place of a point's record or row, so that each is parsed once.
    by_source: FxHashMap<usize, Vertex>,
    /// Stands in for `by_source` at the places that it covers, since a large map is slow.
    by_row: Vec<Option<Vertex>>,
    /// The loop that is being read.
    corners: Vec<Vertex>,
}

impl WireframeBuilder {
    fn vertex(&mut self, source: usize, read: impl Fn() -> Fallible<DVec3>) -> Fallible<Vertex> {
        let row = self.by_row.get_mut(source);
        let known = match &row {
            Some(row) => **row,
            None => self.by_source.get(&source).copied(),
        };
        if let Some(known) = known {
            return Ok(known);
        }
        let (point, vertices) = (read()?, &mut self.wireframe.vertices);
        // Adding zero turns -0 into 0. Round numbers differ only in their high bits, which the
        // hasher spreads poorly.
        let key = (point + 0.0).to_array().map(|value| value.to_bits() ^ value.to_bits() >> 32);
        let vertex = *self.by_coordinates.entry(key).or_insert_with(|| {
            vertices.push(point);
            vertices.len() as Vertex - 1
        });
        match row {
            Some(row) => row.replace(vertex),
            None => self.by_source.insert(source, vertex),
        };
        Ok(vertex)
    }

    fn point(&mut self, point: Instance) -> Fallible<Vertex> {
        self.vertex(point.id().index(), || points::point(point))
    }

    /// Ties the loop whose edges start at `start` to the face whose edges start at `face`.
    fn tie(&mut self, face: usize, start: usize) {
        let edges = &self.wireframe.edges;
        if face < start
            && let (Some(&[on_face, _]), Some(&[on_loop, _])) = (edges.get(face), edges.get(start))
        {
            self.wireframe.ties.push([on_face, on_loop]);
        }
    }

    fn close_loop(&mut self) {
        self.wireframe.edges.extend(around(&self.corners));
        self.corners.clear();
    }

    fn end_polygon(&mut self, start: usize) {
        if let Some(polygons) = &mut self.polygons {
            polygons.push(start..self.wireframe.edges.len());
        }
    }

    fn add_item(&mut self, item: Instance) -> Fallible<()> {
        match item.get("CfsFaces") {
            Some(_) => self.add_shell(item),
            None => self.add_face_set(item),
        }
    }

    fn add_shell(&mut self, shell: Instance) -> Fallible<()> {
        let mut faces = shell.parts("CfsFaces")?;
        // A face that is listed twice is a fault of the set, and is reported as that.
        faces.sort_by_key(|face| face.id());
        faces.dedup();
        self.by_source.reserve(faces.len());
        self.by_coordinates.reserve(faces.len());
        faces.into_iter().try_for_each(|face| self.add_face(face))
    }

    fn add_face(&mut self, face: Instance) -> Fallible<()> {
        let face_start = self.wireframe.edges.len();
        let mut is_polygon = true;
        for bound in face.parts("Bounds")? {
            let start = self.wireframe.edges.len();
            is_polygon &= self.add_loop(bound.part("Bound")?)?;
            if bound.boolean("Orientation") == Some(false) {
                self.wireframe.edges[start..].iter_mut().for_each(|edge| edge.reverse());
            }
            self.tie(face_start, start);
        }
        if is_polygon {
            self.end_polygon(face_start);
        }
        Ok(())
    }

    /// Says whether it is a polygon.
    fn add_loop(&mut self, outline: Instance) -> Fallible<bool> {
        let is_polygon = outline.get("Polygon").is_some();
        if is_polygon {
            for point in outline.parts("Polygon")? {
                let corner = self.point(point)?;
                self.corners.push(corner);
            }
            self.close_loop();
        } else if outline.get("EdgeList").is_some() {
            for oriented in outline.parts("EdgeList")? {
                let edge = oriented.part("EdgeElement")?;
                let mut end = |name| self.point(edge.part(name)?.part("VertexGeometry")?);
                let (from, to) = (end("EdgeStart")?, end("EdgeEnd")?);
                let is_reversed = oriented.boolean("Orientation") == Some(false);
                self.wireframe.edges.push(if is_reversed { [to, from] } else { [from, to] });
            }
        }
        Ok(is_polygon)
    }

    fn add_face_set<'m>(&mut self, set: Instance<'m>) -> Fallible<()> {
        let table = PointTable::of(set)?;
        // A small set may draw on a long list that it shares, and must not pay for all of that.
        let faces = set.list("CoordIndex").or_else(|| set.list("Faces")).map_or(0, |it| it.len());
        self.by_row = vec![None; table.row_count().min(4 * faces)];
        self.by_coordinates.reserve(self.by_row.len());
        let add_loop = |this: &mut Self, indices: Value<'m>| {
            for row in table.rows(indices)? {
                let row = row?;
                let corner = this.vertex(row, || table.point(row))?;
                this.corners.push(corner);
            }
            this.close_loop();
            Ok(())
        };
        if let Some(triangles) = set.list("CoordIndex") {
            self.wireframe.edges.reserve(3 * triangles.len());
            return triangles.iter().try_for_each(|triangle| {
                let start = self.wireframe.edges.len();
                add_loop(self, triangle).map(|()| self.end_polygon(start))
            });
        }
        for face in set.parts("Faces")? {
            let face_start = self.wireframe.edges.len();
            for indices in points::index_loops(face)? {
                let start = self.wireframe.edges.len();
                add_loop(self, indices)?;
                self.tie(face_start, start);
            }
            self.end_polygon(face_start);
        }
        Ok(())
    }
}
