//! Finds where a tube passes through itself, and divides it into strands that do not.
//!
//! A tube is a row of [`Rings`], with a *slice* between each and the next. Slices that turn little
//! make a [`Stretch`], which cannot cross itself. Stretches whose boxes meet are then halved until
//! a plane parts them, or single slices are left. Where a tube bends more tightly than it is wide,
//! its slices are *folded*: beyond a hinge, they run backwards.

use std::ops::Range;

use glam::DVec3;

use super::flush::FLUSH;
use super::layers::{extent, gap};
use super::measures::Box3;
use super::polygon::{middle, vector_area};
use super::triangle::BoxIndex;
use crate::segment::CurvePiece;

/// The cosine of the angle by which a stretch may turn, which is about 50°.
const MIN_COSINE: f64 = 0.64;
/// The same for a folded one, which turns about one hinge. A right angle stays whole.
const MIN_FOLDED_COSINE: f64 = -0.2;

/// Slices in a row.
#[derive(Clone)]
pub struct Stretch {
    pub slices: Range<usize>,
    /// If so, all its slices have one hinge.
    pub is_folded: bool,
}

pub struct Rings {
    /// Ring after ring, each anticlockwise as seen from ahead.
    corners: Vec<DVec3>,
    ring_size: usize,
    normals: Vec<DVec3>,
}

impl Rings {
    /// `sense` is -1 if the rings run clockwise, and else 1.
    pub fn new(corners: Vec<DVec3>, ring_size: usize, sense: f64) -> Self {
        let rings = corners.chunks_exact(ring_size.max(1));
        let normals = rings.map(|ring| vector_area(ring).normalize_or_zero() * sense).collect();
        Self { corners, ring_size, normals }
    }

    /// Strands that make up the tube, of which only a folded one overlaps itself. None if the whole
    /// tube is free of overlaps.
    pub fn strands(&self) -> Vec<Stretch> {
        let stretches = self.stretches();
        let boxes = stretches.iter().map(|it| Box3::around(self.of(&it.slices).iter().copied()));
        // Beyond this, the arithmetic of an index would overflow.
        let is_in_range = |corner: &DVec3| corner.abs().cmplt(DVec3::splat(1e30)).all();
        let boxes = boxes.collect::<Option<Vec<_>>>();
        let Some(boxes) = boxes.filter(|_| self.corners.iter().all(is_in_range)) else {
            return Vec::new();
        };
        let index = BoxIndex::of(boxes.iter().copied());
        let (mut strands, mut first) = (Vec::<Stretch>::new(), 0);
        for (place, stretch @ Stretch { slices, is_folded }) in stretches.iter().enumerate() {
            let meets_strand = || {
                let mut near = index.meeting(boxes[place]).filter(|it| (first..place).contains(it));
                near.any(|other| self.overlap(&stretches[other].slices, slices))
            };
            match strands.last_mut() {
                Some(last) if !last.is_folded && !is_folded && !meets_strand() => {
                    last.slices.end = slices.end;
                }
                _ => {
                    strands.push(stretch.clone());
                    first = place;
                }
            }
        }
        if matches!(strands[..], [Stretch { is_folded: false, .. }]) { Vec::new() } else { strands }
    }

    fn stretches(&self) -> Vec<Stretch> {
        let mut stretches = Vec::<Stretch>::new();
        for slice in 0..self.normals.len().saturating_sub(1) {
            let is_folded = self.advances(slice).any(|advance| advance < -FLUSH);
            let goes_on = |first: usize| {
                let cosine = self.normals[first].dot(self.normals[slice + 1]);
                match is_folded {
                    true => cosine > MIN_FOLDED_COSINE && self.have_one_hinge(first, slice),
                    false => cosine > MIN_COSINE,
                }
            };
            match stretches.last_mut() {
                Some(last) if last.is_folded == is_folded && goes_on(last.slices.start) => {
                    last.slices.end += 1;
                }
                _ => stretches.push(Stretch { slices: slice..slice + 1, is_folded }),
            }
        }
        stretches
    }

    /// The direction in which a slice is meant to run.
    pub fn ahead(&self, slice: usize) -> DVec3 {
        (self.normals[slice] + self.normals[slice + 1]).normalize_or_zero()
    }

    /// How far each corner gets that way.
    fn advances(&self, slice: usize) -> impl Iterator<Item = f64> {
        let ahead = self.ahead(slice);
        let rails = self.ring(slice).iter().zip(self.ring(slice + 1));
        rails.map(move |(&from, &to)| ahead.dot(to - from))
    }

    /// The slices of an arc are all alike.
    fn have_one_hinge(&self, one: usize, other: usize) -> bool {
        const ROUNDING: f64 = 1e-8;
        self.advances(one).zip(self.advances(other)).all(|(a, b)| (a - b).abs() < ROUNDING)
    }

    /// Whether they may overlap by more than the tolerance. Neither is folded.
    fn overlap(&self, earlier: &Range<usize>, later: &Range<usize>) -> bool {
        let halves = |slices: &Range<usize>| {
            let middle = slices.start.midpoint(slices.end);
            [slices.start..middle, middle..slices.end]
        };
        if self.are_parted([earlier, later]) {
            false
        } else if earlier.len() > later.len() {
            halves(earlier).iter().any(|half| self.overlap(half, later))
        } else if later.len() > 1 {
            halves(later).iter().any(|half| self.overlap(earlier, half))
        } else {
            earlier.end != later.start
        }
    }

    /// Tries the planes of their end rings, and those between their centre lines.
    fn are_parted(&self, pair: [&Range<usize>; 2]) -> bool {
        /// Each round of stepping from one centre line to the other ends nearer to both.
        const ROUNDS: usize = 4;
        let [one, other] = pair.map(|slices| {
            let [from, to] =
                [slices.start, slices.end].map(|ring| middle(self.ring(ring).iter().copied()));
            CurvePiece::Line { from, to }
        });
        let foot = |line: &CurvePiece, point| line.point(line.nearest_share(point));
        let near = (0..ROUNDS).fold(one.point(0.5), |point, _| foot(&one, foot(&other, point)));
        let between = [foot(&other, near) - near, one.velocity(0.0).cross(other.velocity(0.0))];
        let ends =
            pair.into_iter().flat_map(|it| [it.end, it.start]).map(|ring| self.normals[ring]);
        ends.chain(between)
            .filter_map(DVec3::try_normalize)
            .any(|direction| gap(pair.map(|slices| extent(self.of(slices), direction))) >= -FLUSH)
    }

    fn ring(&self, ring: usize) -> &[DVec3] {
        self.of(&(ring..ring))
    }

    fn of(&self, slices: &Range<usize>) -> &[DVec3] {
        &self.corners[slices.start * self.ring_size..(slices.end + 1) * self.ring_size]
    }
}
