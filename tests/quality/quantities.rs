//! Declared quantities: which values are fair, and how the others are explained.

use std::f64::consts::PI;

use rstest::rstest;

use super::site::{Site, WALL};
use crate::support::Folder;

const CONTRADICTS: &str = "Declared quantities contradict the element's shape";
const WRONG_UNIT: &str = "Declared quantities are in the wrong unit";

fn first_finding(site: &Site) -> serde_json::Value {
    let run = Folder::with("a.ifc", site.text()).run("check a.ifc --select quality --format json");
    run.json()["files"][0]["findings"][0].take()
}

#[rstest]
#[case::wall_length("WALL", WALL, "Length", 6000.0)]
#[case::wall_side("WALL", WALL, "GrossSideArea", 18.0)]
#[case::wall_side_less_openings("WALL", WALL, "NetSideArea", 18.0)]
#[case::wall_volume("WALL", WALL, "GrossVolume", 3.6)]
#[case::slab_face("SLAB", [6000, 4000, 200], "GrossArea", 24.0)]
#[case::slab_face_less_openings("SLAB", [6000, 4000, 200], "NetArea", 24.0)]
#[case::column_length("COLUMN", [300, 200, 4000], "Length", 4000.0)]
#[case::column_section("COLUMN", [300, 200, 4000], "CrossSectionArea", 0.06)]
#[case::footing_volume("FOOTING", [2000, 1000, 500], "NetVolume", 1.0)]
fn a_quantity_is_held_against_a_turned_solid(
    #[case] entity: &str,
    #[case] size: [i32; 3],
    #[case] name: &str,
    #[case] value: f64,
    #[values((1.03, None), (0.7, Some(CONTRADICTS)), (1.4, Some(CONTRADICTS)))] sized: (
        f64,
        Option<&str>,
    ),
) {
    let mut site = Site::new();
    let item = site.block(size);
    let element = site.element(entity, &item, [500, 700, 0], [3, 4]);
    site.declare(&element, name, value * sized.0);
    assert_eq!(site.headlines(), Vec::from_iter(sized.1));
}

#[rstest]
#[case::metres_for_millimetres("Length", 6.0, "1000")]
#[case::feet_for_millimetres("Length", 6000.0 / 304.8, "304.8")]
#[case::litres("NetVolume", 3600.0, "1000")]
#[case::square_feet("GrossSideArea", 193.75, "10.76")]
fn a_slip_of_units_is_named(#[case] name: &str, #[case] value: f64, #[case] factor: &str) {
    let mut site = Site::new();
    let wall = site.boxed("WALL", WALL, [0; 3]);
    site.declare(&wall, name, value);
    let finding = first_finding(&site);
    assert_eq!(finding["headline"], WRONG_UNIT);
    assert!(
        finding["help"].as_str().unwrap().contains(&format!("factor of {factor}.")),
        "{finding}"
    );
}

#[test]
fn what_a_definition_leaves_open_is_not_held_against_it() {
    let mut site = Site::new();
    let rail = site.boxed("BEAM", [150, 38, 17], [0, 5000, 0]);
    site.declare(&rail, "Length", 17.0);
    let stub = site.boxed("COLUMN", [500, 400, 300], [0, 7000, 0]);
    site.declare(&stub, "Length", 900.0);

    // Under the eaves: 600 high in its middle plane, and 700 on one side.
    let (wall, roof) =
        (site.block([20_000, 200, 3000]), site.axes([0, 0, 600], "0.,1.,1.", "1.,0.,0."));
    let plane = site.add(format!("PLANE({roof})"));
    let above = site.add(format!("HALFSPACESOLID({plane},.F.)"));
    let clipped = site.add(format!("BOOLEANCLIPPINGRESULT(.DIFFERENCE.,{wall},{above})"));
    let wall = site.element("WALL", &clipped, [0; 3], [1, 0]);
    site.declare(&wall, "NetSideArea", 12.0);
    assert_eq!(site.headlines(), [""; 0]);

    site.declare(&stub, "Length", 0.5);
    assert_eq!(site.headlines(), [WRONG_UNIT]);
}

/// A bar that spans 6,000 in ten legs of 750.
fn zigzag() -> Vec<[f64; 2]> {
    Vec::from_iter((0..=10).map(|n| [f64::from(600 * n), f64::from(450 * (n % 2))]))
}

fn swept_zigzag(site: &mut Site) -> String {
    let path = site.polyline(&Vec::from_iter(zigzag().into_iter().map(|[x, y]| [x, y, 0.0])));
    site.add(format!("SWEPTDISKSOLID({path},10.,$,$,$)"))
}

fn zigzag_cut_from_a_sheet(site: &mut Site) -> String {
    let upper_edge = zigzag().into_iter().rev().map(|[x, y]| [x, y + 25.0]);
    site.prism(&Vec::from_iter(zigzag().into_iter().chain(upper_edge)), 20)
}

#[rstest]
fn a_bent_member_may_be_measured_along_its_bends(
    #[values(swept_zigzag, zigzag_cut_from_a_sheet)] shape: fn(&mut Site) -> String,
    #[values((7500.0, true), (6000.0, true), (4000.0, false), (12_000.0, false))] length: (
        f64,
        bool,
    ),
) {
    let mut site = Site::new();
    let item = shape(&mut site);
    let member = site.element("MEMBER", &item, [0; 3], [3, 4]);
    site.declare(&member, "Length", length.0);
    assert_eq!(site.headlines(), Vec::from_iter((!length.1).then_some(CONTRADICTS)));
}

#[test]
fn a_wrong_length_goes_to_the_exporter_with_the_length_along_the_bends() {
    let mut site = Site::new();
    let item = swept_zigzag(&mut site);
    let member = site.element("MEMBER", &item, [0; 3], [1, 0]);
    site.declare(&member, "Length", 12_000.0);
    let finding = first_finding(&site);
    assert!(finding["message"].as_str().unwrap().ends_with("measures 7.5 m"), "{finding}");
    assert_eq!(finding["mended_by"], "exporter");
}

#[rstest]
#[case::a_threshold("SLAB", [8000, 120, 400], 0.96, true)]
#[case::its_side("SLAB", [8000, 120, 400], 3.2, true)]
#[case::neither("SLAB", [8000, 120, 400], 2.0, false)]
#[case::a_high_upstand("SLAB", [8000, 120, 900], 0.96, true)]
#[case::a_skirting("COVERING", [8000, 30, 150], 0.24, true)]
#[case::the_edge_of_a_panel("PLATE", [8000, 30, 2000], 0.24, false)]
fn a_narrow_strip_has_more_than_one_face(
    #[case] entity: &str,
    #[case] size: [i32; 3],
    #[case] area: f64,
    #[case] is_fair: bool,
    #[values("GrossArea", "NetArea")] name: &str,
    #[values(Site::block, Site::faceted_block)] shape: fn(&mut Site, [i32; 3]) -> String,
) {
    let mut site = Site::new();
    let item = shape(&mut site, size);
    let element = site.element(entity, &item, [0; 3], [3, 4]);
    site.declare(&element, name, area);
    assert_eq!(site.headlines(), Vec::from_iter((!is_fair).then_some(CONTRADICTS)));
}

#[rstest]
#[case::slab("SLAB", [6000, 4000, 200], [4000, 2000, 30], [0, 0, 170], "NetArea", 24.0)]
#[case::wall("WALL", WALL, [4000, 30, 2000], [0, 85, 500], "NetSideArea", 18.0)]
fn a_recess_may_be_subtracted_from_a_net_area(
    #[case] entity: &str,
    #[case] size: [i32; 3],
    #[case] recess: [i32; 3],
    #[case] origin: [i32; 3],
    #[case] name: &str,
    #[case] whole: f64,
    #[values((0.0, true), (8.0, true), (12.0, false))] less: (f64, bool),
) {
    let mut site = Site::new();
    let element = site.boxed(entity, size, [0; 3]);
    site.void(&element, recess, origin);
    site.declare(&element, name, whole - less.0);
    assert_eq!(site.headlines(), Vec::from_iter((!less.1).then_some(CONTRADICTS)));
}

#[rstest]
#[case::an_area_off_by_one_foot("GrossSideArea", 1.0 / 0.3048)]
#[case::nearly_feet("Length", 3.33)]
#[case::the_other_way_round("Length", 0.3048)]
#[case::roughly_feet_for_millimetres("Length", 1.0 / 240.0)]
fn only_a_file_in_feet_is_suspected_of_a_rough_slip_of_feet(
    #[case] name: &str,
    #[case] ratio: f64,
) {
    let mut site = Site::new();
    let wall = site.boxed("WALL", WALL, [0; 3]);
    site.declare(&wall, name, ratio * if name == "Length" { 6000.0 } else { 18.0 });
    assert_eq!(site.headlines(), [CONTRADICTS]);

    let mut site = Site::new();
    site.convert_length_unit("foot", 0.3048);
    let wall = site.boxed("WALL", [20, 1, 10], [0; 3]);
    let right = if name == "Length" { 20.0 } else { 200.0 * 0.3048 * 0.3048 };
    site.declare(&wall, name, right * ratio);
    assert_eq!(site.headlines(), [WRONG_UNIT]);
}

#[rstest]
#[case::drawn_as_an_octagon(true, 1.0, true)]
#[case::measured_as_an_octagon(false, 0.9, true)]
#[case::too_little(false, 0.8, false)]
#[case::too_much(true, 1.1, false)]
fn a_round_bar_and_its_octagon_stand_for_each_other(
    #[case] is_octagon: bool,
    #[case] share: f64,
    #[case] is_fair: bool,
    #[values(("NetVolume", 5.0), ("GrossVolume", 5.0), ("CrossSectionArea", 1.0))] kind: (
        &str,
        f64,
    ),
) {
    let mut site = Site::new();
    let item = if is_octagon {
        let angles = (0..8).map(|n| f64::from(n) * PI / 4.0);
        site.prism(&Vec::from_iter(angles.map(|it| [300.0 * it.cos(), 300.0 * it.sin()])), 5000)
    } else {
        let circle = site.add("CIRCLEPROFILEDEF(.AREA.,$,$,300.)".into());
        site.add(format!("EXTRUDEDAREASOLID({circle},$,#7,5000.)"))
    };
    let column = site.element("COLUMN", &item, [0; 3], [1, 0]);
    site.declare(&column, kind.0, share * PI * 0.09 * kind.1);
    assert_eq!(site.headlines(), Vec::from_iter((!is_fair).then_some(CONTRADICTS)));
}

#[test]
fn a_plate_may_be_measured_as_the_rectangle_that_it_is_cut_from() {
    let mut site = Site::new();
    let gusset = site.prism(&[[0.0, 0.0], [2000.0, 0.0], [0.0, 1000.0]], 10);
    let plate = site.element("PLATE", &gusset, [0; 3], [1, 0]);
    site.declare(&plate, "GrossArea", 2.0);
    assert_eq!(site.headlines(), [""; 0]);
    site.declare(&plate, "NetArea", 1.5);
    assert_eq!(site.headlines(), [CONTRADICTS]);
}

#[rstest]
#[case::a_trifle("NetVolume", 0.0007, None)]
#[case::over_a_litre("NetVolume", 0.0021, Some(CONTRADICTS))]
#[case::a_small_slip_of_units("NetArea", 0.00004, Some(WRONG_UNIT))]
fn a_trifle_is_reported_only_as_a_slip_of_units(
    #[case] name: &str,
    #[case] value: f64,
    #[case] expected: Option<&str>,
) {
    let mut site = Site::new();
    let plate = site.boxed("PLATE", [200, 200, 10], [0; 3]);
    site.declare(&plate, name, value);
    assert_eq!(site.headlines(), Vec::from_iter(expected));
}
