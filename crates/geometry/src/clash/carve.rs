//! What two figures have in common, as convex patches.
//!
//! The space that their boxes share is a first [`Room`]. A room is divided by the plane of a face
//! in it, until it holds no face of a solid. One point then tells whether all of it is inside.

use glam::DVec3;

use super::convex::{Cell, IN_PLANE, Plane, Side, distinct};
use super::figure::{Face, Figure};
use super::patch::Patch;
use crate::mesh::{Box3, FLUSH, polygon};

/// How many shards may be held against a plane for one pair. It is a few seconds' work.
const MAX_WORK: usize = 20_000_000;
/// A room with more shards is halved along an axis, since faces divide it unevenly.
const CROWDED: usize = 96;

/// The part of a face that is in a room.
struct Shard {
    corners: Vec<DVec3>,
    plane: Plane,
    /// Of the whole face.
    area: f64,
}

struct Room {
    cell: Cell,
    /// Of each figure. `None` once the room is known to be inside it.
    shards: [Option<Vec<Shard>>; 2],
}

/// At least one of the two is closed. `None` if it is too much work.
pub(super) fn common_patches(pair: [Figure; 2]) -> Option<Vec<Patch>> {
    let (mut rooms, mut patches, mut work) = (Vec::from_iter(Room::shared(&pair)), Vec::new(), 0);
    while let Some(room) = rooms.pop() {
        let Some(room) = room.unless_outside(&pair) else { continue };
        work += room.all_shards().count() + room.cell.sides.len();
        if work > MAX_WORK {
            return None;
        }
        match room.divider(&pair) {
            Some(plane) => rooms.extend(room.divided(plane, &pair).into_iter().flatten()),
            None => room.into_patches(&pair, &mut patches),
        }
    }
    Some(patches)
}

impl Room {
    fn shared(pair: &[Figure; 2]) -> Option<Self> {
        // The faces of a solid that lie on its box bound the room already. Those of an open figure
        // are what is sought, and must be inside it.
        let margin = |figure: &Figure| if figure.is_closed() { 0.0 } else { FLUSH };
        let fence = Vec::from_iter(pair.iter().flat_map(|it| it.fence(margin(it))));
        let [own, others] = pair.each_ref().map(|it| it.bounds().grown(margin(it)));
        let block = own.meets(others).then(|| Cell::block(own.intersection(others)))?;
        let cell = fence.iter().copied().try_fold(block, Cell::behind)?;
        let region = Box3::around(cell.corners().copied())?;
        let shard = |face: Face| {
            let corners = face.triangle.corners;
            let is_outside =
                |by: &Plane| matches!(by.side_of(&corners), Side::InFront | Side::Neither);
            if fence.iter().any(is_outside) {
                return None;
            }
            let corners = fence.iter().try_fold(corners.to_vec(), |it, by| by.keep_behind(it))?;
            Some(Shard { corners, plane: face.plane(), area: face.triangle.vector_area().length() })
        };
        let shards =
            pair.each_ref().map(|it| Some(it.faces_in(region).filter_map(shard).collect()));
        Some(Self { cell, shards })
    }

    fn all_shards(&self) -> impl Iterator<Item = &Shard> {
        self.shards.iter().flatten().flatten()
    }

    fn unless_outside(mut self, pair: &[Figure; 2]) -> Option<Self> {
        for (shards, figure) in self.shards.iter_mut().zip(pair) {
            if shards.take_if(|it| it.is_empty()).is_some() && !figure.encloses(self.cell.middle())
            {
                return None;
            }
        }
        Some(self)
    }

    /// The solid with fewer faces goes first, since it rules out most for the least work.
    fn divider(&self, pair: &[Figure; 2]) -> Option<Plane> {
        let solids = self.shards.iter().zip(pair).filter(|(_, figure)| figure.is_closed());
        let fewest = solids.filter_map(|(shards, _)| shards.as_ref()).min_by_key(|it| it.len())?;
        let largest = fewest.iter().max_by(|one, other| one.area.total_cmp(&other.area))?;
        let halving = (fewest.len() > CROWDED).then(|| self.halving(fewest)).flatten();
        Some(halving.unwrap_or(largest.plane))
    }

    /// A plane that leaves clearly fewer of the shards on each side.
    fn halving(&self, shards: &[Shard]) -> Option<Plane> {
        let origin = polygon::middle(shards.iter().map(|it| it.corners[0].midpoint(it.corners[1])));
        let planes = DVec3::AXES.into_iter().map(|normal| Plane { origin, normal });
        let planes = planes.filter(|plane| plane.side_of(self.cell.corners()) == Side::Both);
        let rated = planes.map(|plane| {
            let count =
                |side| shards.iter().filter(|it| plane.side_of(&it.corners) == side).count();
            (plane, count(Side::Behind).min(count(Side::InFront)))
        });
        let (plane, spared) = rated.max_by_key(|&(_, spared)| spared)?;
        (8 * spared > shards.len()).then_some(plane)
    }

    /// What is behind the plane, and what is in front.
    fn divided(self, plane: Plane, pair: &[Figure; 2]) -> [Option<Self>; 2] {
        let (mut behind, mut in_front) = ([None, None], [None, None]);
        for (which, shards) in self.shards.into_iter().enumerate() {
            let Some(shards) = shards else { continue };
            let (back, front) =
                (behind[which].insert(Vec::new()), in_front[which].insert(Vec::new()));
            for shard in shards {
                // A face always lies in its own plane, whatever rounding says, so this ends.
                let is_own =
                    shard.plane.origin == plane.origin && shard.plane.normal == plane.normal;
                match if is_own { Side::Neither } else { plane.side_of(&shard.corners) } {
                    Side::Neither if pair[which].is_closed() => {}
                    Side::Behind | Side::Neither => back.push(shard),
                    Side::InFront => front.push(shard),
                    Side::Both => {
                        back.push(Shard { corners: plane.clip(&shard.corners), ..shard });
                        front
                            .push(Shard { corners: plane.flipped().clip(&shard.corners), ..shard });
                    }
                }
            }
        }
        [(self.cell.clone(), plane, behind), (self.cell, plane.flipped(), in_front)]
            .map(|(cell, plane, shards)| Some(Self { cell: cell.behind(plane)?, shards }))
    }

    fn into_patches(self, pair: &[Figure; 2], patches: &mut Vec<Patch>) {
        let (shards, solid) = match self.shards {
            [None, None] => return patches.extend(Patch::cell(self.cell)),
            [Some(shards), _] => (shards, &pair[1]),
            [_, Some(shards)] => (shards, &pair[0]),
        };
        let polygons = shards.into_iter().filter_map(|shard| Patch::polygon(shard.corners));
        patches.extend(polygons.filter(|patch| solid.nearest(patch.middle(), FLUSH).is_none()));
    }
}

/// The lines along which the faces of two figures meet at an angle.
pub(super) fn crossings([host, guest]: [Figure; 2]) -> Vec<Patch> {
    let mut patches = Vec::new();
    for face in guest.faces_in(host.bounds().grown(IN_PLANE)) {
        let near = host.faces_in(face.triangle.bounds().grown(IN_PLANE));
        patches.extend(near.filter_map(|other| Patch::line(crossing(&face, &other)?)));
    }
    patches
}

fn crossing(one: &Face, other: &Face) -> Option<[DVec3; 2]> {
    let along = one.normal.cross(other.normal).try_normalize()?;
    let cut = |face: &Face, by: Plane| {
        let corners = by.clip(&face.triangle.corners).into_iter();
        match distinct(corners.filter(|&corner| by.height(corner) == 0.0))[..] {
            [from, to] => Some(if along.dot(to - from) > 0.0 { [from, to] } else { [to, from] }),
            _ => None,
        }
    };
    let ([from, to], [start, end]) = (cut(one, other.plane())?, cut(other, one.plane())?);
    let from = if along.dot(start - from) > 0.0 { start } else { from };
    let to = if along.dot(end - to) < 0.0 { end } else { to };
    (along.dot(to - from) > IN_PLANE).then_some([from, to])
}
