//! A few numbers that stand for many, and that can be compared within a tolerance.
//!
//! A hash of rounded numbers jumps when one of them crosses a rounding boundary. These sums move
//! smoothly instead: by about as much as any one number moves, and by next to nothing for noise.

use glam::{DAffine3, DVec2, DVec3};

/// Radians per metre. Short waves tell near neighbours apart, and long ones follow large moves.
/// No ratio between them is simple, so no move leaves all of them as they were.
const WAVENUMBERS: [f64; 6] = [911.3, 787.9, 1033.1, 19.73, 23.39, 16.61];

/// How many tolerances a sum may move. Small changes to several numbers add up.
const SLACK: f64 = 4.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Fingerprint {
    /// What must match exactly: the number of points, or a hash of all that is not a measure.
    pub structure: u64,
    /// A point of the plane for each wavenumber, in metres.
    pub sums: [DVec2; 6],
}

impl Fingerprint {
    /// Perpendicular to each other, and askew to any axis that a building is likely to have.
    pub(super) const DIRECTIONS: [DVec3; 3] = [
        DVec3::new(0.781_639, 0.550_117, -0.293_958),
        DVec3::new(-0.482_929, 0.832_030, 0.272_956),
        DVec3::new(0.394_740, -0.071_392, 0.916_015),
    ];

    /// Of a set of points, whatever their order. Moving them all alike leaves it as it is.
    pub fn of_points(points: &[DVec3]) -> Self {
        let first = points.first().copied().unwrap_or_default();
        let mean = points.iter().map(|&point| point - first).sum::<DVec3>() / points.len() as f64;
        let sums = std::array::from_fn(|index| {
            let (direction, wavenumber) = (Self::DIRECTIONS[index % 3], WAVENUMBERS[index]);
            points
                .iter()
                .map(|&point| wave((point - first - mean).dot(direction), wavenumber))
                .sum()
        });
        Self { structure: points.len() as u64, sums }
    }

    /// Of a word, which must match exactly.
    pub fn of_word(word: &str) -> Self {
        let structure = word.bytes().fold(0, |hash, byte| mix(hash, byte.into()));
        Self { structure, ..Self::default() }
    }

    /// Of a length in metres. Radians and ratios count as the arc they span at one metre.
    pub fn of_measure(value: f64) -> Self {
        Self { structure: 1, sums: [DVec2::new(value, 0.0); 6] }
    }

    /// Of several such, in their order.
    pub fn of_measures(values: impl IntoIterator<Item = f64>) -> Self {
        Self::of_list(values.into_iter().map(Self::of_measure))
    }

    pub fn of_frame(frame: &DAffine3) -> Self {
        Self::of_measures(frame.to_cols_array())
    }

    /// Of parts whose order matters. Each is turned by an angle of its own, so that a change to
    /// one does not make up for a change to another.
    pub fn of_list(parts: impl IntoIterator<Item = Self>) -> Self {
        parts.into_iter().fold(Self::of_word("list"), |list, part| {
            let structure = mix(list.structure, part.structure);
            let sums = std::array::from_fn(|index| {
                let turns = mix(structure, index as u64) as f64 / u64::MAX as f64;
                let turn = DVec2::from_angle(turns * std::f64::consts::TAU);
                list.sums[index] + turn.rotate(part.sums[index])
            });
            Self { structure, sums }
        })
    }

    /// Of parts in no order. Each sum goes through a wave before it is added, so that here too a
    /// change to one part does not make up for a change to another.
    pub fn of_set(parts: impl IntoIterator<Item = Self>) -> Self {
        parts.into_iter().fold(Self::of_word("set"), |set, part| Self {
            structure: set.structure.wrapping_add(mix(0, part.structure)),
            sums: std::array::from_fn(|index| {
                let (sum, wavenumber) = (part.sums[index], WAVENUMBERS[index]);
                set.sums[index] + wave(sum.x, wavenumber) + wave(sum.y, wavenumber).perp()
            }),
        })
    }

    /// Numbers beyond the range of arithmetic have no sums, but still differ from sound ones.
    pub fn finite(self) -> Self {
        if self.sums.iter().all(|sum| sum.is_finite()) {
            return self;
        }
        Self { structure: mix(self.structure, 0), ..Self::default() }
    }

    /// One number to sort by. Those of two fingerprints that match are near each other.
    pub fn rank(&self) -> f64 {
        // The longest wave keeps its order over the widest range.
        let [.., of_longest_wave] = self.sums;
        of_longest_wave.x
    }

    pub fn matches(&self, other: &Self, tolerance: f64) -> bool {
        let is_near = |(left, right): (&DVec2, DVec2)| left.distance(right) <= SLACK * tolerance;
        self.structure == other.structure && self.sums.iter().zip(other.sums).all(is_near)
    }
}

/// A point that goes round a circle exactly as fast as `position` changes.
fn wave(position: f64, wavenumber: f64) -> DVec2 {
    DVec2::from_angle(position * wavenumber) / wavenumber
}

/// Goldens store these hashes, so they cannot come from a hasher that is free to change.
pub(super) fn mix(hash: u64, value: u64) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    let stir = |bits: u64| (bits ^ bits >> 29).wrapping_mul(GOLDEN_RATIO);
    stir(stir(stir(hash.wrapping_add(GOLDEN_RATIO)) ^ value))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    const TOLERANCE: f64 = 1e-5;

    fn points() -> impl Strategy<Value = Vec<DVec3>> {
        let point = prop::array::uniform3(-20.0..20.0).prop_map(DVec3::from_array);
        prop::collection::vec(point, 4..400)
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), ..Default::default() })]

        #[test]
        fn order_place_and_noise_do_not_show(points in points()) {
            let rounded = |point: DVec3| (point * 1e7).round() / 1e7 + DVec3::splat(5e6);
            let others: Vec<_> = points.iter().rev().copied().map(rounded).collect();
            let [before, after] = [points, others].map(|it| Fingerprint::of_points(&it));
            prop_assert!(before.matches(&after, TOLERANCE));
        }

        #[test]
        fn one_moved_point_shows(mut points in points(), axis in 0..3usize) {
            let before = Fingerprint::of_points(&points);
            points[0][axis] += 10.0 * TOLERANCE;
            prop_assert!(!before.matches(&Fingerprint::of_points(&points), TOLERANCE));
        }
    }

    #[test]
    fn opposite_changes_to_members_of_a_set_do_not_cancel() {
        let set = |values: [f64; 2]| Fingerprint::of_set(values.map(Fingerprint::of_measure));
        assert!(set([-0.1, 0.3]).matches(&set([0.3, -0.1]), TOLERANCE));
        assert!(!set([-0.1, 0.3]).matches(&set([-0.1001, 0.3001]), TOLERANCE));
    }
}
