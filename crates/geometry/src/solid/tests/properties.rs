//! What must hold of any solid. The cases are seeded, so a failure repeats.

use glam::{DAffine3, DVec3};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{face_set, net};
use crate::Mesh;
use crate::solid::{Net, Surface};

const TOLERANCE: f64 = 1e-5;

/// An item about the origin, as record `id`; it uses the nine numbers after that too. Half of them
/// stand on a grid along the axes, so that faces often lie flush.
fn solid(id: u32) -> impl Strategy<Value = String> {
    let any = prop::array::uniform9(-1.0..1.0_f64);
    let on_grid = prop::array::uniform6(-2..3).prop_map(|steps| {
        let [a, b, c, d, e, f] = steps.map(|step| f64::from(step) / 2.0);
        [a, b, c, d, e, f, 0.0, 0.0, 1.0]
    });
    (0..6, prop_oneof![any, on_grid]).prop_map(move |(kind, [a, b, c, x, y, z, u, v, w])| {
        let [a, b, c] = [a, b, c].map(|size| format!("{:.9}", size + 1.5));
        let [position, point, axis, profile] = [1, 2, 3, 4].map(|step| format!("#{}", id + step));
        let extruded = |record: &str| format!("IFCEXTRUDEDAREASOLID({profile},{position},#5,{c});{profile}={record}");
        let item = match kind {
            0 => format!("IFCBLOCK({position},{a},{b},{c})"),
            1 => format!("IFCRECTANGULARPYRAMID({position},{a},{b},{c})"),
            2 => format!("IFCRIGHTCIRCULARCONE({position},{a},{b})"),
            3 => extruded(&format!("IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,{a},0.2)")),
            4 => extruded(&format!("IFCISHAPEPROFILEDEF(.AREA.,$,$,{a},{b},0.1,0.1,0.05,$,$)")),
            _ => extruded(&format!("IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,{a},0.5,{b},0.25)")),
        };
        format!(
            "#{id}={item};{position}=IFCAXIS2PLACEMENT3D({point},{axis},$);\
            {point}=IFCCARTESIANPOINT(({x:.9},{y:.9},{z:.9}));{axis}=IFCDIRECTION(({u:.9},{v:.9},{w:.9}));"
        )
    })
}

fn combined(operator: &str, operands: &str) -> Net {
    net(&format!("#100=IFCBOOLEANRESULT(.{operator}.,#110,#120);{operands}"))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(12), cases: 96, failure_persistence: None, ..Default::default() })]

    #[test]
    fn what_is_cut_away_and_what_is_left_add_up(first in solid(110), second in solid(120)) {
        let whole = net(&first.replace("#110=", "#100=")).volume.unwrap();
        let [left, common] = ["DIFFERENCE", "INTERSECTION"].map(|operator| combined(operator, &(first.clone() + &second)));
        let sum = left.volume.unwrap() + common.volume.unwrap();
        let chords = if left.sag > 0.0 { 1e-3 } else { 1e-7 };
        prop_assert!((sum - whole).abs() <= chords * whole, "{sum} is not {whole}");
    }

    #[test]
    fn a_solid_is_the_same_as_its_own_mesh(
        first in solid(110),
        second in solid(120),
        operator in prop::sample::select(&["DIFFERENCE", "UNION"][..]),
    ) {
        let solid = combined(operator, &(first + &second));
        prop_assume!(solid.bounds.is_some());
        let Surface { mesh, place } = solid.surface.clone().unwrap();
        let mesh = net(&face_set(&Mesh::clone(&mesh).placed(&place)));
        prop_assert!(solid.is_like(&mesh, TOLERANCE));
        prop_assert!(solid.has_like_measures(&mesh, TOLERANCE));
        let shift = DAffine3::from_translation(DVec3::splat(if solid.sag > 0.0 { 0.05 } else { 1e-4 }));
        prop_assert!(!solid.becomes(&shift, &mesh, TOLERANCE));
    }
}
