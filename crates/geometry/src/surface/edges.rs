//! The loops of a face as chains of points.

use glam::DVec3;
use ifclint_model::Instance;
use ifclint_model::step::RecordId;
use rustc_hash::FxHashMap;

use crate::curve::{BasisCurve, CurveReader, Path};
use crate::error::{Fallible, unsupported};
use crate::mesh::Fineness;
use crate::read::{self, ReadAttributes};

/// Remembers each edge, so that both its faces get the same points.
#[derive(Default)]
pub struct Edges {
    known: FxHashMap<RecordId, Vec<DVec3>>,
    /// How far the chords of any edge stray from it.
    pub sag: f64,
}

impl Edges {
    /// The corners of an `IfcFaceBound`; the first is not repeated. A lone vertex bounds nothing.
    pub fn corners(&mut self, bound: Instance) -> Fallible<Vec<DVec3>> {
        let outline = bound.part("Bound")?;
        let mut corners = match outline.entity().name {
            "IfcPolyLoop" => read::points(outline, "Polygon")?,
            "IfcEdgeLoop" => self.chained(outline)?,
            "IfcVertexLoop" => Vec::new(),
            _ => return Err(unsupported(outline)),
        };
        if bound.boolean("Orientation") == Some(false) {
            corners.reverse();
        }
        Ok(corners)
    }

    /// The corners of a closed curve.
    pub fn curve_corners(&mut self, curve: Instance) -> Fallible<Vec<DVec3>> {
        let path = CurveReader::default().bounded(curve)?;
        let start = path.pieces().next().map(|first| first.point(0.0));
        Ok(start.into_iter().chain(self.after_start(&path)).collect())
    }

    fn chained(&mut self, outline: Instance) -> Fallible<Vec<DVec3>> {
        let mut chains = Vec::new();
        for oriented in outline.parts("EdgeList")? {
            let edge = oriented.part("EdgeElement")?;
            let mut points = match self.known.get(&edge.id()) {
                Some(points) => points.clone(),
                None => self.points(edge)?,
            };
            self.known.entry(edge.id()).or_insert_with(|| points.clone());
            if oriented.boolean("Orientation") == Some(false) {
                points.reverse();
            }
            chains.push(points);
        }
        turn_to_follow_on(&mut chains);
        Ok(chains.iter().flat_map(|chain| &chain[..chain.len() - 1]).copied().collect())
    }

    /// From vertex to vertex.
    fn points(&mut self, edge: Instance) -> Fallible<Vec<DVec3>> {
        let vertex = |name| read::point(edge.part(name)?.part("VertexGeometry")?);
        let (start, end) = (vertex("EdgeStart")?, vertex("EdgeEnd")?);
        let Some(curve) = edge.optional_part("EdgeGeometry")? else { return Ok(vec![start, end]) };
        let basis = CurveReader::default().basis(curve)?;
        let path = match edge.boolean("SameSense") {
            Some(false) => stretch(&basis, end, start).reversed(),
            _ => stretch(&basis, start, end),
        };
        let mut points = vec![start];
        points.extend(self.after_start(&path));
        // The edge ends at its vertex, even where its curve misses that a little.
        points.truncate(points.len().max(2) - 1);
        points.push(end);
        Ok(points)
    }

    fn after_start(&mut self, path: &Path) -> Vec<DVec3> {
        let mut points = Vec::new();
        for piece in path.pieces() {
            self.sag = self.sag.max(Fineness::Fine.sag(piece.radius(), piece.sweep()));
            points.extend(
                piece.divided(Fineness::Fine.chords(piece.radius(), piece.sweep())).skip(1),
            );
        }
        points
    }
}

/// Exporters get an edge's sense wrong, but its vertices show how it lies in the loop.
fn turn_to_follow_on(chains: &mut [Vec<DVec3>]) {
    let ends = |chain: &[DVec3]| [chain.first().copied(), chain.last().copied()];
    for index in 0..chains.len() {
        let [start, end] = ends(&chains[index]);
        let is_backwards = match index.checked_sub(1) {
            Some(before) => {
                let [_, reached] = ends(&chains[before]);
                start != reached && end == reached
            }
            None => {
                let next = ends(&chains[1 % chains.len()]);
                next.contains(&start) && !next.contains(&end)
            }
        };
        if is_backwards {
            chains[index].reverse();
        }
    }
}

/// Forwards from one point to another, past the end of a closed curve if need be.
fn stretch(basis: &BasisCurve, from: DVec3, to: DVec3) -> Path {
    let (start, end) = (basis.parameter_at(from), basis.parameter_at(to));
    let is_bounded = matches!(basis, BasisCurve::Spline(_) | BasisCurve::Path(_));
    if is_bounded && end <= start && basis.between(f64::MIN, f64::MAX).is_ring() {
        let halves = [basis.between(start, f64::MAX), basis.between(f64::MIN, end)];
        return halves.into_iter().flat_map(|half| half.legs).collect();
    }
    basis.between(start, end)
}
