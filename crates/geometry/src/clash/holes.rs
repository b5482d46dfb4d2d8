//! Round holes that an exporter has made of flat faces, which cut into the pipe that fits them.

use glam::DVec3;

use super::figure::Figure;
use crate::mesh::{Box3, BoxIndex, Mesh};

/// One or two gentle folds are a valley rather than a hole.
const MIN_FOLDS: usize = 3;
/// The sag of wide chords is a little more than their angles tell.
const MARGIN: f64 = 1.05;

pub(super) struct Holes {
    /// The middle of each edge between two chords, and their sag.
    folds: Vec<(DVec3, f64)>,
    index: BoxIndex,
}

impl Holes {
    pub fn of(mesh: &Mesh) -> Self {
        let folds = Vec::from_iter(mesh.hollow_chords());
        Self { index: BoxIndex::of(folds.iter().map(|&(middle, _)| Box3::at(middle))), folds }
    }
}

/// The sag of a hole in either figure whose corners lie on the other. Zero if there is none.
pub(super) fn sag_around([one, other]: [Figure; 2], tolerance: f64) -> f64 {
    sag_of_fit(&one, &other, tolerance).max(sag_of_fit(&other, &one, tolerance))
}

fn sag_of_fit(host: &Figure, guest: &Figure, tolerance: f64) -> f64 {
    /// Chords that are made here have their sag allowed for already.
    const FOREIGN: f64 = 1.5;
    if host.hull.convex_edges.is_some() {
        return 0.0;
    }
    let Holes { folds, index } = host.hull.holes();
    let near = index.meeting(guest.bounds().grown(tolerance).placed(&host.back));
    let fitting = near.map(|place| folds[place]).filter(|&(middle, sag)| {
        sag > FOREIGN * host.hull.mesh.sag
            && guest.nearest(host.place.transform_point3(middle), tolerance + sag).is_some()
    });
    let mut sags = Vec::from_iter(fitting.map(|(_, sag)| sag));
    sags.sort_by(|one, other| other.total_cmp(one));
    sags.get(MIN_FOLDS - 1).map_or(0.0, |sag| MARGIN * sag)
}
