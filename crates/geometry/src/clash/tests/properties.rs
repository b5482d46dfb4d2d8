//! Turned blocks, against what can be worked out from their sizes.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn turn() -> impl Strategy<Value = DAffine3> {
    prop::array::uniform3(0.0..TAU).prop_map(|[x, y, z]| {
        DAffine3::from_rotation_x(x) * DAffine3::from_rotation_y(y) * DAffine3::from_rotation_z(z)
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(12),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn a_block_dips_into_a_wall_as_far_as_its_corner(
        half in prop::array::uniform3(0.03..0.3),
        own_turn in turn(),
        shared_turn in turn(),
        dip in -0.03..0.04_f64,
        is_holed: bool,
    ) {
        let half = DVec3::from(half);
        let reach = (own_turn.matrix3.abs() * half).y;
        let place = DAffine3::from_translation(DVec3::Y * (dip - reach)) * own_turn;
        // A hole out of its way takes the wall off the short cut for convex solids.
        let hole = block([1.5, -1.0, 0.0], [1.6, 1.0, 0.1]);
        let wall = if is_holed { wall().less(hole) } else { wall() };
        let block = block((-half).into(), half.into());
        let findings = survey(&[(&wall, shared_turn), (&block, shared_turn * place)], USUAL, 0.05);

        let depth = findings.overlaps.first().map(|(_, overlap)| overlap.depth);
        let gap = findings.gaps.first().map(|(_, gap)| gap.distance);
        prop_assert_eq!((depth.is_some(), gap.is_some()), (dip > USUAL, dip <= USUAL));
        let expected = if dip > USUAL { dip } else { f64::max(-dip, 0.0) };
        prop_assert!((depth.or(gap).unwrap() - expected).abs() < 2e-5, "{depth:?} {gap:?}");
    }
}
