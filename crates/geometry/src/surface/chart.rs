//! A grid over a surface, in which each cell is nearly flat. Places are counted in cells.

use glam::{DVec2, DVec3};
use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::read::ParametricSurface;
use crate::mesh::Fineness;
use crate::segment::angle;

const MAX_CELLS: usize = 250_000;
/// Points of a surface that are this many metres apart are one.
const SAME_POINT: f64 = 1e-6;

/// One direction of the grid.
pub(super) struct ChartAxis {
    /// The parameter at each line of the grid.
    lines: Vec<f64>,
    /// The last line is the first again.
    pub is_closed: bool,
    /// At each end, the point that the whole line shrinks to, if it does.
    pub poles: [Option<DVec3>; 2],
}

impl ChartAxis {
    pub fn cells(&self) -> f64 {
        (self.lines.len() - 1) as f64
    }

    fn within(&self, place: f64) -> f64 {
        if self.is_closed { place.rem_euclid(self.cells()) } else { place.clamp(0.0, self.cells()) }
    }

    fn parameter(&self, place: f64) -> f64 {
        let place = self.within(place);
        let cell = (place as usize).min(self.lines.len() - 2);
        self.lines[cell] + (self.lines[cell + 1] - self.lines[cell]) * (place - cell as f64)
    }

    /// The shorter way from one place to another.
    pub fn step(&self, from: f64, to: f64) -> f64 {
        let turns = if self.is_closed { ((to - from) / self.cells()).round() } else { 0.0 };
        to - from - turns * self.cells()
    }
}

pub(super) struct Chart<'s> {
    surface: &'s ParametricSurface,
    pub axes: [ChartAxis; 2],
    pub sag: f64,
    /// Points of the surface with their places, from which a search starts.
    seeds: RTree<GeomWithData<[f64; 3], DVec2>>,
}

impl<'s> Chart<'s> {
    /// `None` if the surface is too large or has no finite shape.
    pub fn of(surface: &'s ParametricSurface) -> Option<Self> {
        /// Where there are more cells than this along an axis, only some get a seed.
        const MAX_SEEDS_PER_AXIS: usize = 48;
        /// In metres. Beyond this, the arithmetic of the index would overflow.
        const MAX_COORDINATE: f64 = 1e30;
        let ((across, sag), (along, other_sag)) = (axis(surface, 0)?, axis(surface, 1)?);
        if (across.lines.len() * along.lines.len()) > MAX_CELLS {
            return None;
        }
        let [columns, rows] = [&across, &along].map(|axis| axis.lines.len() - 1);
        let mut chart =
            Self { surface, axes: [across, along], sag: sag + other_sag, seeds: RTree::new() };
        let middles = |cells: usize| {
            (0..cells).step_by(1 + cells / MAX_SEEDS_PER_AXIS).map(|cell| cell as f64 + 0.5)
        };
        let places = middles(columns).flat_map(|x| middles(rows).map(move |y| DVec2::new(x, y)));
        let seeds: Vec<_> =
            places.map(|place| GeomWithData::new(chart.point(place).to_array(), place)).collect();
        let is_finite =
            seeds.iter().flat_map(|seed| seed.geom()).all(|value| value.abs() < MAX_COORDINATE);
        chart.seeds = RTree::bulk_load(is_finite.then_some(seeds)?);
        Some(chart)
    }

    pub fn point(&self, place: DVec2) -> DVec3 {
        (self.surface.point)(DVec2::new(
            self.axes[0].parameter(place.x),
            self.axes[1].parameter(place.y),
        ))
    }

    /// The place of the nearest point. At a pole, one coordinate could be anything, and is NaN.
    pub fn locate(&self, point: DVec3) -> DVec2 {
        const SEEDS: usize = 6;
        const ON_SURFACE: f64 = 1e-5;
        for (index, axis) in self.axes.iter().enumerate() {
            let is_here =
                |pole: &Option<DVec3>| pole.is_some_and(|pole| pole.distance(point) < ON_SURFACE);
            if let Some(end) = axis.poles.iter().position(is_here) {
                let mut place = DVec2::NAN;
                place[index] = end as f64 * axis.cells();
                return place;
            }
        }
        let (mut least_distance, mut nearest) = (f64::INFINITY, DVec2::ZERO);
        for seed in self.seeds.nearest_neighbor_iter(point.to_array()).take(SEEDS) {
            let (distance, place) = self.descend(seed.data, point);
            if distance < least_distance {
                (least_distance, nearest) = (distance, place);
            }
            if least_distance < ON_SURFACE {
                break;
            }
        }
        nearest
    }

    /// By the method of Gauss and Newton. Gives the distance that is left, and the place.
    fn descend(&self, mut place: DVec2, target: DVec3) -> (f64, DVec2) {
        const MAX_STEPS: usize = 40;
        /// In cells: the step for a derivative, the longest move, and a move that ends the search.
        const PROBE: f64 = 1e-4;
        const MAX_MOVE: DVec2 = DVec2::splat(2.0);
        const SETTLED: f64 = 1e-9;
        for _ in 0..MAX_STEPS {
            let [across, along] = [0, 1].map(|axis| {
                let probe = DVec2::AXES[axis] * PROBE;
                let ends = [place - probe, place + probe].map(|end| self.clamped(end));
                (self.point(ends[1]) - self.point(ends[0]))
                    / self.axes[axis].step(ends[0][axis], ends[1][axis])
            });
            let (gap, normal) = (target - self.point(place), across.cross(along));
            let step = DVec2::new(gap.cross(along).dot(normal), across.cross(gap).dot(normal));
            let step = (step / normal.length_squared()).clamp(-MAX_MOVE, MAX_MOVE);
            let next = self.clamped(place + step);
            if !step.is_finite() || next.abs_diff_eq(place, SETTLED) {
                break;
            }
            place = next;
        }
        (self.point(place).distance(target), place)
    }

    /// Kept off a pole, where no direction leads on.
    fn clamped(&self, place: DVec2) -> DVec2 {
        const MARGIN: f64 = 1e-7;
        DVec2::from_array([0, 1].map(|index| {
            let axis = &self.axes[index];
            let [low, high] = axis.poles.map(|pole| if pole.is_some() { MARGIN } else { 0.0 });
            axis.within(place[index]).clamp(low, axis.cells() - high)
        }))
    }
}

/// A line of the surface along one parameter, on which its curvature is sampled.
#[derive(Clone, Copy)]
struct SampleTrack {
    /// The value of the other parameter.
    beside: f64,
    /// A small step in that, to find the normal by.
    probe: f64,
}

/// Three in each of a few spans between the other parameter's `breaks`.
fn tracks(breaks: &[f64]) -> Vec<SampleTrack> {
    const MAX_SPANS: usize = 8;
    /// Near each end of a span, and off its middle, where symmetry could hide a bend.
    const SHARES: [f64; 3] = [0.02, 0.37, 0.98];
    const PROBE_SHARE: f64 = 1e-4;
    let spans = breaks.array_windows().step_by(1 + breaks.len() / MAX_SPANS);
    let tracks = spans.flat_map(|&[low, high]| {
        let probe = (high - low) * PROBE_SHARE;
        SHARES.map(|share| SampleTrack { beside: low + (high - low) * share, probe })
    });
    tracks.collect()
}

/// The lines across one parameter, and how far the chords between them stray.
fn axis(surface: &ParametricSurface, index: usize) -> Option<(ChartAxis, f64)> {
    /// A cell must not reach half way round a closed surface.
    const MIN_CLOSED_CELLS: u32 = 4;
    /// A track that turns by less than this many radians is straight.
    const STRAIGHT: f64 = 1e-6;
    let (own, others) = (&surface.breaks[index], &surface.breaks[1 - index]);
    let point = |at: f64, beside: f64| {
        (surface.point)(if index == 0 { DVec2::new(at, beside) } else { DVec2::new(beside, at) })
    };
    let (first, last) = (*own.first()?, *own.last()?);
    let tracks = tracks(others);
    let is_same = |a: DVec3, b: DVec3| a.distance(b) < SAME_POINT;
    let poles = [first, last].map(|end| {
        let pole = point(end, tracks.first()?.beside);
        tracks
            .iter()
            .all(|&SampleTrack { beside, .. }| is_same(point(end, beside), pole))
            .then_some(pole)
    });
    let is_closed = poles == [None; 2]
        && tracks
            .iter()
            .all(|&SampleTrack { beside, .. }| is_same(point(first, beside), point(last, beside)));

    let (mut lines, mut sag) = (vec![first], 0.0_f64);
    for &[low, high] in own.array_windows() {
        let mut cells = if is_closed { MIN_CLOSED_CELLS.div_ceil(own.len() as u32 - 1) } else { 1 };
        for &SampleTrack { beside, probe } in &tracks {
            let at = |share: f64, aside| point(low + (high - low) * share, beside + aside);
            let (length, angle) = bending(|share| [at(share, 0.0), at(share, probe)]);
            if angle > STRAIGHT {
                cells = cells.max(Fineness::Fine.chords(length / angle, angle));
                sag = sag.max(Fineness::Fine.sag(length / angle, angle));
            }
        }
        lines.extend(
            (1..=cells).map(|cell| low + (high - low) * f64::from(cell) / f64::from(cells)),
        );
        if lines.len() > MAX_CELLS {
            return None;
        }
    }
    (lines.len() > 1).then_some((ChartAxis { lines, is_closed, poles }, sag))
}

/// The length of a track, and the angle by which it or the surface's normal turns along it.
/// `track` gives a point of it and one beside that.
fn bending(track: impl Fn(f64) -> [DVec3; 2]) -> (f64, f64) {
    const STEPS: u8 = 8;
    let samples: Vec<_> =
        (0..=STEPS).map(|step| track(f64::from(step) / f64::from(STEPS))).collect();
    let steps = samples.array_windows().map(|&[[from, beside], [to, next_beside]]| {
        (to - from, (to - from).cross(beside - from + next_beside - to))
    });
    let steps: Vec<_> = steps.collect();
    let turns = steps.array_windows().map(|&[(step, normal), (next_step, next_normal)]| {
        angle(step, next_step).max(angle(normal, next_normal))
    });
    // There is one turn less than there are steps.
    let turn = turns.sum::<f64>() * f64::from(STEPS) / f64::from(STEPS - 1);
    (steps.iter().map(|(step, _)| step.length()).sum(), turn)
}
