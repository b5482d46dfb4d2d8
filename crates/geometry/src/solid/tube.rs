//! Meshes what lies between outlines that stand in a row: every sweep and every loft.
//!
//! A [`Tube`] holds the outlines as polygons, with a [`Rim`] for each contour. Each [`Station`]
//! places one ring of vertices, neighbouring rings are joined by quadrilaterals, and [`Ends`] says
//! how the first and the last are closed. A tube that passes through itself is meshed in
//! `strands` as well, for `csg` to join.

use glam::{DAffine3, DVec2, DVec3};

use super::lump::{Lump, MAX_TRIANGLES};
use crate::mesh::{Fineness, Mesh, polygon};
use crate::segment::{NOISE, around};
use crate::{ContourKind, Outline, Segment};

/// A ring of the tube. Each of its points lies between its places in two placed outlines.
#[derive(Clone, Copy)]
pub(super) struct Station {
    pub sides: [StationSide; 2],
    /// From zero at the first to one at the second.
    pub blend: f64,
}

/// Which of the tube's outlines, and in what frame.
#[derive(Clone, Copy)]
pub(super) struct StationSide {
    pub outline: usize,
    pub frame: DAffine3,
}

impl Station {
    pub fn point(&self, rim: &Rim, corner: usize) -> DVec3 {
        let [from, to] = self.sides.each_ref().map(|StationSide { outline, frame }| {
            frame.transform_point3(rim.polygons[*outline][corner].extend(0.0))
        });
        from + (to - from) * self.blend
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ends {
    /// It is a surface.
    Open,
    Capped,
    /// The last ring is the first again.
    Joined,
}

/// One contour of each outline, as polygons whose corners pair up.
pub(super) struct Rim {
    pub kind: ContourKind,
    pub polygons: Vec<Vec<DVec2>>,
}

impl Rim {
    /// The same in each of its polygons.
    pub fn corner_count(&self) -> usize {
        self.polygons[0].len()
    }

    fn has_vanished_edge(&self) -> bool {
        let mut edges = self.polygons.iter().flat_map(|polygon| around(polygon));
        edges.any(|[from, to]| from.distance(to) <= NOISE)
    }
}

pub(super) struct Tube {
    pub rims: Vec<Rim>,
    /// Of the chords of the outlines and of the path.
    pub sag: f64,
}

impl Tube {
    /// The outlines must pair up, segment by segment.
    pub fn through(outlines: &[&Outline], fineness: Fineness) -> Self {
        let mut tube = Self { rims: Vec::new(), sag: 0.0 };
        for (index, contour) in
            outlines.first().iter().flat_map(|first| first.contours.iter().enumerate())
        {
            let mut polygons = vec![Vec::new(); outlines.len()];
            for place in 0..contour.segments.len() {
                let segments =
                    || outlines.iter().map(|outline| &outline.contours[index].segments[place]);
                let chords = segments()
                    .map(|segment| fineness.chords(segment.radius(), segment.sweep()))
                    .max();
                let chords = chords.unwrap_or(1);
                let sag = |segment: &Segment| fineness.sag(segment.radius(), segment.sweep());
                tube.sag = segments().map(sag).fold(tube.sag, f64::max);
                let is_last =
                    contour.kind == ContourKind::Open && place + 1 == contour.segments.len();
                for (polygon, segment) in polygons.iter_mut().zip(segments()) {
                    polygon.extend(
                        segment.divided(chords).take(chords as usize + usize::from(is_last)),
                    );
                }
            }
            tube.rims.push(Rim { kind: contour.kind, polygons });
        }
        tube
    }

    pub fn corners_per_ring(&self) -> usize {
        self.rims.iter().map(Rim::corner_count).sum()
    }

    /// A lump for each outer contour. `None` if they would have too many triangles.
    pub fn lumps(&self, stations: &[Station], ends: Ends) -> Option<Vec<Lump>> {
        if 2 * self.corners_per_ring().saturating_mul(stations.len()) > MAX_TRIANGLES {
            return None;
        }
        let lumps = self.groups().into_iter().map(|rims| {
            let mut lump = Lump::open(self.mesh(&rims, stations, ends));
            if ends != Ends::Open {
                let sense = lump.mesh.turn_outwards();
                let strands = self.strands(&rims, stations, ends, sense);
                lump = Lump { strands, ..Lump::closed(lump.mesh) };
            }
            if rims.iter().any(|rim| rim.has_vanished_edge()) {
                lump.weld();
            }
            lump
        });
        Some(lumps.collect())
    }

    /// Each contour that is no hole, with the holes of which it is the nearest surround.
    fn groups(&self) -> Vec<Vec<&Rim>> {
        let (holes, outers): (Vec<_>, Vec<_>) =
            self.rims.iter().partition(|rim| rim.kind == ContourKind::Hole);
        if outers.len() == 1 {
            return vec![[outers, holes].concat()];
        }
        let width = |rim: &Rim| {
            let xs = || rim.polygons[0].iter().map(|corner| corner.x);
            xs().fold(f64::MIN, f64::max) - xs().fold(f64::MAX, f64::min)
        };
        let mut groups: Vec<_> = outers.into_iter().map(|outer| vec![outer]).collect();
        // Narrowest first, so that the first to surround a hole is the nearest.
        groups.sort_by(|a, b| width(a[0]).total_cmp(&width(b[0])));
        for hole in holes {
            let surrounds = |outer: &Rim| {
                let first = hole.polygons[0].first();
                width(outer) > width(hole)
                    && first.is_some_and(|&corner| polygon::encloses(&outer.polygons[0], corner))
            };
            if let Some(group) = groups.iter_mut().find(|group| surrounds(group[0])) {
                group.push(hole);
            }
        }
        groups
    }

    pub fn mesh(&self, rims: &[&Rim], stations: &[Station], ends: Ends) -> Mesh {
        let mut mesh = Mesh { sag: self.sag, ..Mesh::default() };
        let rings = stations.len() - usize::from(ends == Ends::Joined);
        for station in &stations[..rings] {
            for rim in rims {
                mesh.vertices
                    .extend((0..rim.corner_count()).map(|corner| station.point(rim, corner)));
            }
        }
        let ring_size = (mesh.vertices.len() / rings.max(1)) as u32;
        for ring in 0..stations.len().saturating_sub(1) {
            let [mut this, mut next] = [ring, (ring + 1) % rings].map(|it| it as u32 * ring_size);
            for rim in rims {
                let count = rim.corner_count() as u32;
                for from in 0..count.saturating_sub(u32::from(rim.kind == ContourKind::Open)) {
                    let to = (from + 1) % count;
                    add_quadrilateral(&mut mesh, [this + from, this + to, next + to, next + from]);
                }
                (this, next) = (this + count, next + count);
            }
        }
        if let (Ends::Capped, [first, .., last]) = (ends, stations) {
            add_caps(&mut mesh, rims, [first, last], (rings as u32 - 1) * ring_size);
        }
        mesh
    }
}

/// Closes both ends. `last_ring` is the index of the first vertex of the last ring.
fn add_caps(mesh: &mut Mesh, rims: &[&Rim], [first, last]: [&Station; 2], last_ring: u32) {
    let cap = |station: &Station| {
        let nearer = station.sides[usize::from(station.blend > 0.5)].outline;
        polygon::fill(&Vec::from_iter(rims.iter().map(|rim| rim.polygons[nearer].clone())))
    };
    let start = cap(first);
    let has_one_outline = rims.iter().all(|rim| rim.polygons.len() == 1);
    let end = if has_one_outline { start.clone() } else { cap(last) };
    mesh.triangles.extend(start.into_iter().map(|[a, b, c]| [a, c, b]));
    mesh.triangles.extend(end.into_iter().map(|corners| corners.map(|corner| last_ring + corner)));
}

/// A warped quadrilateral gets four triangles about its middle. Those enclose the same volume as
/// its curved surface, which two triangles would not.
fn add_quadrilateral(mesh: &mut Mesh, corners: [u32; 4]) {
    const FLAT: f64 = 1e-7;
    let [a, b, c, d] = corners.map(|index| mesh.vertices[index as usize]);
    let warp = (a - b + c - d).dot((c - a).cross(d - b).normalize_or_zero()).abs();
    let middle = (a + b + c + d) / 4.0;
    let [a, b, c, d] = corners;
    if warp <= FLAT {
        mesh.triangles.extend([[a, b, c], [a, c, d]]);
    } else {
        let middle = mesh.push(middle);
        mesh.triangles.extend([[a, b, middle], [b, c, middle], [c, d, middle], [d, a, middle]]);
        mesh.sag = mesh.sag.max(warp / 8.0);
    }
}
