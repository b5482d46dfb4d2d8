//! The `quality` layer: how it is selected, and shapes that its rules' own examples are too short for.

// A helper's failure is the test's.
#![allow(clippy::unwrap_used)]

mod support;

use std::fmt::Write;

use ifclint::{Conformance, Layer, Validator};
use rstest::rstest;
use support::{FRAME, Folder};

/// A model in millimetres, m² and m³, with the storeys #20 at 0 and #21 at 3,000.
struct Site {
    records: String,
    last: usize,
}

impl Site {
    fn new() -> Self {
        let mut site = Self { records: String::new(), last: 100 };
        let upstairs = site.placement([0, 0, 3000], [1, 0]);
        site.records += &format!(
            "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);
             #3=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.);#4=IFCUNITASSIGNMENT((#1,#2,#3));
             #5=IFCCARTESIANPOINT((0.,0.,0.));#6=IFCAXIS2PLACEMENT3D(#5,$,$);#7=IFCDIRECTION((0.,0.,1.));
             #8=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,0.01,#6,$);
             #9=IFCPROJECT('0000000000000000000009',$,'P',$,$,$,$,(#8),#4);
             #19=IFCBUILDING('0000000000000000000019',$,$,$,$,$,$,$,$,$,$,$);
             #20=IFCBUILDINGSTOREY('0000000000000000000020',$,'Ground',$,$,$,$,$,$,$);
             #21=IFCBUILDINGSTOREY('0000000000000000000021',$,'First',$,$,{upstairs},$,$,$,$);\n"
        );
        site.rooted("RELAGGREGATES", "$,$,#19,(#20,#21)");
        site
    }

    fn add(&mut self, record: String) -> String {
        self.last += 1;
        writeln!(self.records, "#{}=IFC{record};", self.last).unwrap();
        format!("#{}", self.last)
    }

    fn rooted(&mut self, entity: &str, rest: &str) -> String {
        self.add(format!("{entity}('{:022}',$,{rest})", self.last + 1))
    }

    fn axes(&mut self, [x, y, z]: [i32; 3], axis: &str, along: &str) -> String {
        let origin = self.add(format!("CARTESIANPOINT(({x}.,{y}.,{z}.))"));
        let [axis, along] = [axis, along].map(|ratios| self.add(format!("DIRECTION(({ratios}))")));
        self.add(format!("AXIS2PLACEMENT3D({origin},{axis},{along})"))
    }

    fn placement(&mut self, origin: [i32; 3], [dx, dy]: [i32; 2]) -> String {
        let axes = self.axes(origin, "0.,0.,1.", &format!("{dx}.,{dy}.,0."));
        self.add(format!("LOCALPLACEMENT($,{axes})"))
    }

    /// An extrusion that is centred in plan.
    fn block(&mut self, [x, y, z]: [i32; 3]) -> String {
        let profile = self.add(format!("RECTANGLEPROFILEDEF(.AREA.,$,$,{x}.,{y}.)"));
        self.add(format!("EXTRUDEDAREASOLID({profile},$,#7,{z}.)"))
    }

    /// The same as faces.
    fn faceted_block(&mut self, [x, y, z]: [i32; 3]) -> String {
        let corner = self.axes([-x / 2, -y / 2, 0], "0.,0.,1.", "1.,0.,0.");
        self.add(format!("BLOCK({corner},{x}.,{y}.,{z}.)"))
    }

    fn element(&mut self, entity: &str, items: &str, origin: [i32; 3], along: [i32; 2]) -> String {
        let placement = self.placement(origin, along);
        let body = self.add(format!("SHAPEREPRESENTATION(#8,'Body','SolidModel',({items}))"));
        let shape = self.add(format!("PRODUCTDEFINITIONSHAPE($,$,({body}))"));
        let sizes = if entity == "WINDOW" { ",$,$,$,$" } else { "" };
        self.rooted(entity, &format!("$,$,$,{placement},{shape},$,${sizes}"))
    }

    fn boxed(&mut self, entity: &str, size: [i32; 3], origin: [i32; 3]) -> String {
        let item = self.block(size);
        self.element(entity, &item, origin, [1, 0])
    }

    fn void(&mut self, host: &str, size: [i32; 3], origin: [i32; 3]) -> String {
        let opening = self.boxed("OPENINGELEMENT", size, origin);
        self.rooted("RELVOIDSELEMENT", &format!("$,$,{host},{opening}"));
        opening
    }

    fn declare(&mut self, element: &str, name: &str, value: f64) {
        let kind = ["Volume", "Area", "Length"].into_iter().find(|kind| name.ends_with(kind));
        let kind = kind.unwrap().to_uppercase();
        let quantity = self.add(format!("QUANTITY{kind}('{name}',$,$,{value:.6},$)"));
        let set = self.rooted("ELEMENTQUANTITY", &format!("'BaseQuantities',$,$,({quantity})"));
        self.rooted("RELDEFINESBYPROPERTIES", &format!("$,$,({element}),{set}"));
    }

    fn text(&self) -> String {
        format!(
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');\
             FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n{}ENDSEC;END-ISO-10303-21;\n",
            self.records
        )
    }

    fn headlines(&self) -> Vec<String> {
        let validator = ["schema", "quality"]
            .into_iter()
            .try_fold(Validator::new().unwrap(), Validator::select);
        let report = validator.unwrap().check_bytes(self.text()).unwrap();
        assert!(report.verdicts().all(|(_, verdict)| verdict != ifclint::Verdict::Undecided));
        report.findings().map(|finding| finding.headline().into()).collect()
    }
}

const WALL: [i32; 3] = [6000, 200, 3000];
const TWICE: &str = "Elements are there twice";
const CONTRADICTS: &str = "Declared quantities contradict the element's shape";
const WRONG_UNIT: &str = "Declared quantities are in the wrong unit";

/// It conforms, and one of its columns is there twice.
fn doubled_frame() -> String {
    let column = FRAME.lines().find(|line| line.contains("=IFCCOLUMN(")).unwrap();
    let (number, record) = column.split_once('=').unwrap();
    let (_, attributes) = record.split_once(',').unwrap();
    let copy = format!("{column}\n#9000=IFCCOLUMN('3000000000000000009000',{attributes}");
    let containment = FRAME.lines().find(|line| line.contains("=IFCRELCONTAINEDIN")).unwrap();
    let both = containment.replace(number, &format!("{number},#9000"));
    FRAME.replace(column, &copy).replace(containment, &both)
}

#[rstest]
#[case::by_default("", "", false)]
#[case::added(" --extend-select quality", "", true)]
#[case::added_by_a_glob(" --extend-select *.dupl*", "", true)]
#[case::added_to_a_selection(" --select syntax --extend-select quality.duplicate", "", true)]
#[case::selected(" --select quality", "", true)]
#[case::by_its_id(" --select quality.duplicate", "", true)]
#[case::by_its_own_glob(" --select quality.*", "", true)]
#[case::not_by_a_wider_glob(" --select *", "", false)]
#[case::ignored(" --extend-select quality --ignore quality.duplicate", "", false)]
#[case::configured("", "extend-select: [quality]", true)]
#[case::replaced_by_the_flag(" --select syntax", "extend-select: [quality]", false)]
#[case::not_by_its_severity("", "severity: {quality: error}", false)]
fn it_runs_only_where_it_is_asked_for(
    #[case] flags: &str,
    #[case] config: &str,
    #[case] runs: bool,
) {
    let folder = Folder::with("a.ifc", doubled_frame());
    folder.write("ifclint.yaml", format!("{config}\ndeny-warnings: true"));
    let run = folder.run(&format!("check a.ifc{flags}"));
    assert_eq!(run.out.contains(TWICE), runs, "{}{}", run.out, run.err);
    assert_eq!(run.out.contains("a.ifc does not pass the quality checks"), runs);
    assert_eq!(run.status, i32::from(runs));
}

#[test]
fn it_has_no_part_in_the_verdicts_unless_it_is_made_a_requirement() {
    let folder = Folder::with("a.ifc", doubled_frame());
    let outcome = || {
        let run = folder.run("check a.ifc --extend-select quality --format json");
        let file = &run.json()["files"][0];
        let fields = [&file["standard"], &file["requirements"], &file["findings"][0]["basis"]];
        (run.status, fields.map(|field| field.as_str().unwrap()).join(" "))
    };
    assert_eq!(outcome(), (0, "conforms not-checked quality".into()));
    folder.write("ifclint.yaml", "severity: {quality.duplicate: error}");
    assert_eq!(outcome(), (1, "conforms does-not-conform requirements".into()));
}

#[test]
fn a_sound_model_passes_and_an_unbuilt_solid_does_not() {
    let mut site = Site::new();
    site.boxed("WALL", WALL, [0; 3]);
    let folder = Folder::with("a.ifc", site.text());
    let last_line =
        |flags| folder.run(&format!("check a.ifc {flags}")).out.lines().last().unwrap().to_owned();
    assert_eq!(
        last_line("--select quality"),
        "a.ifc passes the quality checks: 0 errors, 0 warnings"
    );
    assert!(last_line("--select quality.stray").contains("passes the selected quality checks"));
    site.boxed("WALL", [0, 200, 3000], [0; 3]);
    folder.write("a.ifc", site.text());
    assert!(last_line("--select quality").contains("could not be fully checked for quality"));
}

#[test]
fn older_rules_of_a_user_keep_their_folder_their_id_and_their_glob() {
    let folder = Folder::with("a.ifc", doubled_frame());
    let rule =
        "- {id: quality.no-shape, for: IfcProject, require: 'false', message: mine, help: x}";
    folder.write("house/quality/own.yaml", rule);
    for flags in ["", " --select quality.*", " --select custom", " --select quality.no-shape"] {
        let run = folder.run(&format!("check a.ifc --rules house --format json{flags}"));
        let findings = run.json()["files"][0]["findings"].take();
        assert_eq!(findings.as_array().unwrap().len(), 1, "{flags}");
        assert_eq!(findings[0]["layer"], "custom");
    }
}

#[test]
fn a_case_and_the_library_can_ask_for_it() {
    let folder = Folder::with("a.ifc", doubled_frame());
    folder.write("a.case.yaml", "format_version: 2");
    assert_eq!(folder.run("test a.ifc").status, 0);
    folder.write("a.case.yaml", "format_version: 2\nextend_select: [quality]");
    assert!(folder.run("test a.ifc").out.contains("quality.duplicate"));

    let validator = Validator::new().unwrap().extend_select("quality").unwrap();
    let report = validator.check_bytes(doubled_frame()).unwrap();
    assert_eq!(Vec::from_iter(report.findings().map(|it| it.layer())), [Layer::Quality]);
    assert_eq!(report.standard(), Conformance::Conforms);
}

#[test]
fn a_copy_is_known_however_it_is_written() {
    let mut site = Site::new();
    let wall = site.boxed("WALL", WALL, [0; 3]);
    site.void(&wall, [1000, 400, 2000], [0; 3]);
    let turned = site.faceted_block([200, 6000, 3000]);
    site.element("COVERING", &turned, [0; 3], [0, 1]);
    assert_eq!(site.headlines(), [TWICE]);
}

#[test]
fn crossed_braces_and_pieces_of_one_blank_are_no_copies() {
    let mut site = Site::new();
    let brace = site.block([6000, 100, 100]);
    site.element("MEMBER", &brace, [0; 3], [1, 1]);
    site.element("MEMBER", &brace, [0; 3], [1, -1]);
    for side in [-1500, 1500] {
        let plate = site.boxed("PLATE", WALL, [0; 3]);
        site.void(&plate, [3000, 400, 3000], [side, 0, 0]);
    }
    assert_eq!(site.headlines(), [""; 0]);
}

#[test]
fn each_of_many_copies_is_reported_once() {
    let mut site = Site::new();
    let item = site.block(WALL);
    (0..3000).for_each(|_| drop(site.element("WALL", &item, [0; 3], [1, 0])));
    assert_eq!(site.headlines(), [TWICE; 2999]);
}

#[rstest]
#[case::a_wall_with_its_door(2, &["Elements lie far from all the others"; 2])]
#[case::a_second_building(11, &[])]
fn only_a_few_elements_are_strays(#[case] count: i32, #[case] expected: &[&str]) {
    let mut site = Site::new();
    let homes = (0..30).map(|row| [0, 1000 * row, 0]);
    for origin in homes.chain((0..count).map(|row| [0, 1000 * row, -900_000])) {
        site.boxed("WALL", WALL, origin);
    }
    assert_eq!(site.headlines(), expected);
}

#[rstest]
#[case::a_roof_slab("SLAB", [6000, 6000, 300], 3000, "#20", false)]
#[case::a_beam_under_its_floor("BEAM", [6000, 300, 600], 2200, "#21", false)]
#[case::a_wall_through_both("WALL", [6000, 200, 6000], 0, "#21", false)]
#[case::a_wall_under_the_lowest("WALL", WALL, -3000, "#20", false)]
#[case::a_table_downstairs("FURNITURE", [2000, 900, 750], 0, "#21", true)]
#[case::a_lamp_upstairs("LAMP", [300, 300, 100], 5500, "#20", true)]
fn a_storey_reaches_a_little_beyond_its_levels(
    #[case] entity: &str,
    #[case] size: [i32; 3],
    #[case] height: i32,
    #[case] storey: &str,
    #[case] is_outside: bool,
) {
    let mut site = Site::new();
    let element = site.boxed(entity, size, [0, 0, height]);
    site.rooted("RELCONTAINEDINSPATIALSTRUCTURE", &format!("$,$,({element}),{storey}"));
    assert_eq!(
        site.headlines(),
        Vec::from_iter(is_outside.then_some("Elements lie wholly outside their storey"))
    );
}

#[test]
fn a_high_wall_keeps_its_window() {
    let mut site = Site::new();
    let wall = site.boxed("WALL", [6000, 200, 6000], [0; 3]);
    let opening = site.void(&wall, [1000, 200, 1000], [0, 0, 4000]);
    let window = site.boxed("WINDOW", [1000, 80, 1000], [0, 0, 4000]);
    site.rooted("RELFILLSELEMENT", &format!("$,$,{opening},{window}"));
    site.rooted("RELCONTAINEDINSPATIALSTRUCTURE", &format!("$,$,({wall},{window}),#20"));
    assert_eq!(site.headlines(), [""; 0]);
}

#[test]
fn an_opening_may_lie_in_a_hole_that_the_shape_has_already() {
    let mut site = Site::new();
    let (whole, hole) = (site.block(WALL), site.block([1000, 400, 2000]));
    let cut = site.add(format!("BOOLEANRESULT(.DIFFERENCE.,{whole},{hole})"));
    let wall = site.element("WALL", &cut, [0; 3], [1, 0]);
    site.void(&wall, [1000, 400, 2000], [0; 3]);
    site.declare(&wall, "GrossVolume", 3.6);
    assert_eq!(site.headlines(), [""; 0]);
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
    let report =
        Folder::with("a.ifc", site.text()).run("check a.ifc --select quality --format json").json();
    let finding = &report["files"][0]["findings"][0];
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
