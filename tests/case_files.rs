//! How a case file knows its findings again, in each version, and which changes it accepts.

use rstest::{fixture, rstest};

use crate::support::{Folder, Run};

const RULE: &str = r#"
- id: house.radius
  for: IfcCircleProfileDef
  require: Radius <= 20
  message: "{self} is too thick"
  help: Reduce the radius.
  why: Our mill cannot roll it.
  examples:
    pass: ["IfcCircleProfileDef(Radius=20)"]
    fail: ["IfcCircleProfileDef(Radius=30)"]
"#;

/// A change to this text breaks the case files that users have stored.
const VERSION_2: &str = "format_version: 2
select: [custom]
errors:
  house.radius:
    - at: IfcCircleProfileDef \"Bar\" in column \"Left\" 1000000000000000000000
      says: IfcCircleProfileDef \"Bar\" is too thick
      id: 27f09dfdf647dcd2
";

/// And so does a change to this.
fn version_3() -> String {
    VERSION_2.replace("version: 2", "version: 3") + "      fault: 9b6cdbd7a8ea\n"
}

/// Or to this.
fn blessed() -> String {
    let text = version_3().replace("version: 3", "version: 5");
    text.replace("27f09dfdf647dcd2", "440306290dbf6875") + "      values: 2911838\n"
}

/// Two columns, each of bars with the given radii.
fn model(left: &[u32], right: &[u32]) -> String {
    let column = |number: u32, name: &str, radii: &[u32]| {
        let bars = (0..).zip(radii).map(|(index, radius)| {
            format!(
                "#{number}1{index}=IFCCIRCLEPROFILEDEF(.AREA.,'Bar',$,{radius}.);
                 #{number}2{index}=IFCEXTRUDEDAREASOLID(#{number}1{index},$,#5,1000.);\n"
            )
        });
        let solids = Vec::from_iter((0..radii.len()).map(|index| format!("#{number}2{index}")));
        format!(
            "{}#{number}30=IFCSHAPEREPRESENTATION(#6,'Body','SweptSolid',({}));
             #{number}31=IFCPRODUCTDEFINITIONSHAPE($,$,(#{number}30));
             #{number}32=IFCCOLUMN('{number:0<22}',$,'{name}',$,$,#7,#{number}31,$,$);\n",
            String::from_iter(bars),
            solids.join(",")
        )
    };
    format!(
        "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
         #3=IFCCARTESIANPOINT((0.,0.,0.));#4=IFCAXIS2PLACEMENT3D(#3,$,$);#5=IFCDIRECTION((0.,0.,1.));
         #6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,0.01,#4,$);#7=IFCLOCALPLACEMENT($,#4);
         {}{}ENDSEC;END-ISO-10303-21;",
        column(1, "Left", left),
        column(2, "Right", right)
    )
}

fn in_millimetres(model: &str) -> String {
    let units = "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCUNITASSIGNMENT((#1));\
                 #8=IFCPROJECT('p',$,$,$,$,$,$,$,#2);";
    model.replace("DATA;", &format!("DATA;{units}"))
}

fn renumbered(model: &str) -> String {
    model.replace('#', "#9").replace("#9IND", "#IND")
}

fn test(folder: &Folder, flags: &str) -> Run {
    folder.run(format!("test bars.ifc --no-default-rules --rules house {flags}").trim_end())
}

#[track_caller]
fn assert_says(run: &Run, status: i32, words: &str) {
    assert_eq!(run.status, status, "{}{}", run.out, run.err);
    assert!(run.out.contains(words), "{}", run.out);
}

#[fixture]
fn stored() -> Folder {
    let folder = Folder::with("house/rules.yaml", RULE);
    folder.write("bars.ifc", model(&[30], &[10]));
    folder.write("bars.case.yaml", blessed());
    folder
}

#[rstest]
#[case::without_findings("format_version: 2\nselect: [custom]\n")]
#[case::of_version_1("format_version: 1\nselect: [custom]\nerrors: {house.radius: [110]}\n")]
#[case::with_a_number("format_version: 2\nselect: [custom]\nerrors: {house.radius: [110]}\n")]
#[case::of_version_2(VERSION_2)]
#[case::of_version_3(&version_3())]
fn blessing_writes_the_newest_version(stored: Folder, #[case] old: &str) {
    stored.write("bars.case.yaml", old);
    assert_says(&test(&stored, "--bless"), 0, "wrote bars.case.yaml");
    assert_eq!(stored.read("bars.case.yaml"), blessed());
}

#[rstest]
#[case(VERSION_2)]
#[case(&version_3())]
fn an_older_case_passes(stored: Folder, #[case] text: &str) {
    stored.write("bars.case.yaml", text);
    assert_says(&test(&stored, ""), 0, "Passed");
}

#[rstest]
fn another_fault_in_the_same_object_is_noticed(stored: Folder) {
    let rule = "- { id: own, for: IfcColumn, each: 'name in [\"Name\", \"Tag\"]', \
                require: 'exists(self[name])', message: m }";
    stored.write("house/rules.yaml", rule);
    stored.write("bars.case.yaml", "format_version: 3\nselect: [custom]\ngolden: false\n");
    assert_says(&test(&stored, "--bless"), 0, "wrote");
    let tagged = model(&[30], &[10]).replace("'Left',$,$,#7,#131,$", "$,$,$,#7,#131,'A'");
    stored.write("bars.ifc", tagged);
    assert_says(&test(&stored, ""), 1, "Failed: 1 finding gone, 1 new finding.");
}

#[rstest]
#[case::alone(10)]
#[case::beside_a_finding(30)]
fn an_undecided_rule_is_known_by_its_subjects(stored: Folder, #[case] radius: u32) {
    let unreadable = |model: String, radius: &str| model.replace(radius, "'text');");
    stored.write("bars.ifc", unreadable(model(&[radius, 11], &[12]), "11.);"));
    assert_says(&test(&stored, ""), 1, "undecided house.radius at IfcCircleProfileDef");
    test(&stored, "--bless");
    assert_says(&test(&stored, ""), 0, "Passed");
    stored.write("bars.ifc", stored.read("bars.ifc").replace("12.);", "'more');"));
    assert_says(&test(&stored, ""), 1, "undecided house.radius at IfcCircleProfileDef");
}

#[rstest]
#[case::renumbered("bars.ifc", renumbered(&model(&[30], &[10])))]
#[case::in_other_units("bars.ifc", in_millimetres(&model(&[30_000], &[10])))]
#[case::renamed("bars.ifc", model(&[30], &[10]).replace("Left", "West"))]
#[case::changed_elsewhere("bars.ifc", model(&[30], &[10, 15]))]
#[case::reworded("house/rules.yaml", RULE.replace("is too thick", "will not roll"))]
fn a_finding_is_known_again(stored: Folder, #[case] file: &str, #[case] text: String) {
    stored.write(file, text);
    assert_says(&test(&stored, ""), 0, "Passed");
    test(&stored, "--bless");
    assert_eq!(stored.read("bars.case.yaml"), blessed());
}

#[rstest]
#[case::moved(&[10], &[30], "Failed: 1 finding gone, 1 new finding.")]
#[case::again_in_the_element(&[30, 30], &[10], "Failed: 1 new finding.")]
#[case::again_in_another(&[30], &[30], "in column \"Right\"")]
#[case::other_values(&[40], &[10], "Failed: 1 finding gone, 1 new finding.")]
#[case::fixed(&[10], &[10], "\"Left\" 1000000000000000000000 is not reported; it said: Ifc")]
fn another_finding_is_noticed(
    stored: Folder,
    #[case] left: &[u32],
    #[case] right: &[u32],
    #[case] words: &str,
) {
    stored.write("bars.ifc", model(left, right));
    assert_says(&test(&stored, ""), 1, words);
}

#[rstest]
fn one_fewer_of_the_same_is_noticed(stored: Folder) {
    stored.write("bars.case.yaml", blessed() + "golden: false\n");
    stored.write("bars.ifc", model(&[30, 30], &[10]));
    test(&stored, "--bless");
    stored.write("bars.ifc", model(&[30], &[10]));
    assert_says(&test(&stored, ""), 1, "Failed: 1 finding gone.");
}

#[rstest]
fn a_file_that_cannot_be_restated_is_left_alone(stored: Folder) {
    let case = "{format_version: 1, select: [custom]}\n";
    stored.write("bars.case.yaml", case);
    assert_says(&test(&stored, "--bless"), 1, "to start a line");
    assert_eq!(stored.read("bars.case.yaml"), case);
}

#[rstest]
#[case::records("records", "  # Whether an undefined number is positive cannot be said.\n")]
#[case::outlines("outlines", "about: Outlines that keep every rule of the schema")]
fn a_stored_case_of_version_1_passes_and_is_upgraded(#[case] name: &str, #[case] kept: &str) {
    let sample = |extension| {
        std::fs::read_to_string(format!("tests/stored/cases-1/{name}.{extension}")).unwrap()
    };
    let folder = Folder::with("old.case.yaml", sample("case.yaml"));
    folder.write("old.ifc", sample("ifc"));
    assert_says(&folder.run("test old.ifc"), 0, "Passed");
    assert_eq!(folder.read("old.case.yaml"), sample("case.yaml"));

    assert_says(&folder.run("test old.ifc --bless"), 0, "wrote old.case.yaml");
    assert!(folder.read("old.case.yaml").contains(kept));
    folder.write("old.ifc", renumbered(&sample("ifc")));
    assert_says(&folder.run("test old.ifc"), 0, "Passed");
}

#[rstest]
#[case::accepted("renamed", "Left", "West", 0, "ACCEPTED in bars.ifc\n  column Left: renamed")]
#[case::of_another_kind("rewritten", "Left", "West", 1, "Failed: 1 changed shape.")]
#[case::graver("renamed, rewritten", "$,10.", "$,12.", 1, "changed shape: column Right")]
#[case::with_one_cause("moved", "((0.,0.,0.))", "((5.,0.,0.))", 0, "ACCEPTED")]
#[case::with_another_cause("renamed", "((0.,0.,0.))", "((5.,0.,0.))", 1, "moved by")]
fn a_case_accepts_only_the_changes_that_it_names(
    stored: Folder,
    #[case] accepted: &str,
    #[case] old: &str,
    #[case] new: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let keys = format!("format_version: 2\nselect: [custom]\ngolden: true\naccept: [{accepted}]\n");
    stored.write("bars.case.yaml", keys);
    assert_says(&test(&stored, "--bless"), 0, "wrote bars.golden");
    stored.write("bars.ifc", model(&[30], &[10]).replace(old, new));
    assert_says(&test(&stored, ""), status, words);
}
