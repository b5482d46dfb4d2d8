//! The section properties of an outline.
//!
//! A [`Section`] is the sum of the [`AreaMoments`] that each segment sweeps, seen from one point.
//! Those are in closed form, so arcs need no chords. [`Moduli`] take the same sum over the part on
//! one side of a line, which is moved until it halves the area.

mod moments;

use std::f64::consts::TAU;

use glam::DVec2;

use super::quadrature::quadrature;
use super::{Outline, Segment};
use moments::AreaMoments;

#[derive(Clone, Copy, Debug)]
pub struct Section {
    pub area: f64,
    /// Holes included.
    pub perimeter: f64,
    pub centroid: DVec2,
    /// ∫y², ∫x² and ∫xy about the centroid.
    pub ixx: f64,
    pub iyy: f64,
    pub ixy: f64,
}

/// The resistance to bending about one axis.
#[derive(Clone, Copy, Debug)]
pub struct Moduli {
    /// At the fibre with the least coordinate, and at the one with the greatest.
    pub elastic: [f64; 2],
    pub plastic: f64,
}

impl Section {
    /// `None` if the outline encloses nothing.
    pub fn of(outline: &Outline) -> Option<Self> {
        /// As a share of the square of the diagonal; less than this is rounding.
        const LEAST_AREA: f64 = 1e-14;
        let [low, high] = outline.bounds().filter(|_| outline.is_closed())?;
        let middle = low.midpoint(high);
        let AreaMoments { area, first, second } =
            outline.segments().map(|segment| AreaMoments::swept(segment, middle)).sum();
        let shift = first / area;
        let is_real = area > LEAST_AREA * low.distance_squared(high) && second.is_finite();
        is_real.then(|| Self {
            area,
            perimeter: outline.segments().map(length).sum(),
            centroid: middle + shift,
            ixx: second.y_axis.y - first.y * shift.y,
            iyy: second.x_axis.x - first.x * shift.x,
            ixy: second.x_axis.y - first.x * shift.y,
        })
    }

    /// About the x axis and about the y axis of the outline that this is the section of.
    pub fn moduli(&self, outline: &Outline) -> Option<[Moduli; 2]> {
        Some([self.bent(outline, DVec2::Y, self.ixx)?, self.bent(outline, DVec2::X, self.iyy)?])
    }

    /// `up` points from the neutral axis to the fibres.
    fn bent(&self, outline: &Outline, up: DVec2, inertia: f64) -> Option<Moduli> {
        /// The modulus is least at the true axis, so its error is the square of the axis's.
        const BISECTIONS: usize = 26;
        /// The axis is found when the areas on its two sides differ by this share of the whole.
        const BALANCED: f64 = 1e-7;
        let fibres = outline.extent(up)?.map(|height| height - self.centroid.dot(up));
        let elastic = fibres.map(|fibre| inertia / fibre.abs());
        // The plastic neutral axis halves the area.
        let [mut low, mut high] = fibres;
        let mut plastic = 0.0;
        for _ in 0..BISECTIONS {
            let level = low.midpoint(high);
            let upper = above(outline, self.centroid + up * level, up);
            if upper.area < self.area / 2.0 {
                high = level
            } else {
                low = level
            }
            plastic = 2.0 * upper.first.dot(up) + self.area * level;
            if (2.0 * upper.area / self.area - 1.0).abs() < BALANCED {
                break;
            }
        }
        Some(Moduli { elastic, plastic })
    }
}

/// Of the part on one side of a line. The cut runs through `origin`, so it sweeps nothing itself.
fn above(outline: &Outline, origin: DVec2, up: DVec2) -> AreaMoments {
    let height = |point: DVec2| (point - origin).dot(up);
    let parts = outline.segments().flat_map(|segment| {
        let cuts = match *segment {
            Segment::Line { from, to } => [height(from) / (from - to).dot(up), 1.0],
            Segment::Arc { centre, u, v, sweep } => {
                let wave = DVec2::new(u.dot(up), v.dot(up));
                let spread = (-height(centre) / wave.length()).clamp(-1.0, 1.0).acos();
                [-spread, spread]
                    .map(|offset| (wave.y.atan2(wave.x) + offset).rem_euclid(TAU) / sweep)
            }
        };
        let [a, b] = cuts.map(|cut| if cut.is_nan() { 1.0 } else { cut.clamp(0.0, 1.0) });
        let stretches = [[0.0, a.min(b)], [a.min(b), a.max(b)], [a.max(b), 1.0]];
        let stretches = stretches.into_iter().filter(|[start, end]| start < end);
        stretches.map(|[start, end]| segment.between(start, end))
    });
    parts
        .filter(|part| height(part.point(0.5)) > 0.0)
        .map(|part| AreaMoments::swept(&part, origin))
        .sum()
}

fn length(segment: &Segment) -> f64 {
    /// Enough for seven digits on an ellipse fifty times as long as it is wide.
    const STRETCHES: u8 = 128;
    if segment.sweep() == 0.0 || segment.is_circular() {
        return segment.velocity(0.0).length();
    }
    let count = f64::from(STRETCHES);
    let nodes = quadrature(segment.sweep() / count);
    let stretch = |index| {
        let speed = |at| segment.velocity((f64::from(index) + at) / count).length();
        nodes.iter().map(|&(at, weight)| speed(at) * weight / count).sum::<f64>()
    };
    (0..STRETCHES).map(stretch).sum()
}
