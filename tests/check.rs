//! `ifclint check`, on files as people bring them.

use std::io::{Cursor, Write};

use rstest::rstest;

use crate::support::{FAULTY, FRAME, Folder, RADIUS_RULE, Run, ifclint};

fn errors(model: impl AsRef<[u8]>) -> Vec<String> {
    Folder::with("m.ifc", model).run("check m.ifc --format json").errors()
}

#[test]
fn the_frame_conforms() {
    let run = Folder::with("m.ifc", FRAME).run("check m.ifc");
    assert_eq!(run.status, 0, "{}", run.out);
    assert!(run.out.contains("m.ifc conforms to IFC4: 0 errors"), "{}", run.out);
}

#[test]
fn a_finding_shows_its_value_and_its_elements() {
    let run = Folder::with("m.ifc", FAULTY).run("check m.ifc");
    assert_eq!(run.status, 1);
    for part in [RADIUS_RULE, "60 mm", "200.,100.,60.);", "IfcColumn \"C-2\"", "on Ground floor"] {
        assert!(run.out.contains(part), "{part} is not in {}", run.out);
    }
}

#[rstest]
#[case("'S355',$,'steel'", "'S355',$", "schema.attribute-count")]
#[case("'S355'", "$", "schema.missing-value")]
#[case("'S355'", "*", "schema.derived-value")]
#[case("'S355'", &format!("'{}'", "x".repeat(256)), "schema.width")]
#[case("IFCMATERIAL('S355'", "IFCMATERIEL('S355'", "schema.unknown-entity")]
#[case("#7,3500.", "#7,3500", "schema.type")]
#[case("(#31,$", "(#999,$", "schema.reference")]
#[case(".BEAM.", ".BAEM.", "schema.enumeration")]
#[case("#46,#56,#66", "#46,#46,#56,#66", "schema.repeated-item")]
#[case("(-100.,0.,3650.)", "(-1.#IND,0.,3650.)", "syntax.number")]
#[case("#23,(#25));", "#23,,(#25));", "syntax.record")]
#[case("'none');", "$);", "header.structure")]
#[case("(('IFC4'))", "(('IFC4X1'))", "IFC101")]
fn one_fault_gives_one_kind_of_finding(#[case] from: &str, #[case] to: &str, #[case] rule: &str) {
    let mut found = errors(FRAME.replace(from, to));
    found.dedup();
    assert_eq!(found, [rule]);
}

#[rstest]
#[case("IFC2X3", &["schema.missing-value"])]
#[case("IFC4", &[])]
#[case("IFC4X3_ADD2", &[])]
fn position_is_mandatory_only_in_ifc2x3(#[case] schema: &str, #[case] expected: &[&str]) {
    let header = FRAME.split("DATA;").next().unwrap().replace("'IFC4'", &format!("'{schema}'"));
    let model =
        format!("{header}DATA;#1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,5.);ENDSEC;END-ISO-10303-21;");
    assert_eq!(
        Folder::with("m.ifc", model).run("check m.ifc --select schema --format json").errors(),
        expected
    );
}

#[rstest]
#[case(format!("\u{feff}{FAULTY}").into_bytes(), "syntax.encoding")]
#[case(FAULTY.encode_utf16().flat_map(u16::to_be_bytes).collect(), "syntax.encoding")]
#[case(FAULTY.replace("Yard", "Hôf").chars().map(|it| it as u8).collect(), "syntax.encoding")]
#[case(FAULTY.replace("IFCROUNDED", "IfcRounded").into_bytes(), "syntax.case")]
#[case(FAULTY[..FAULTY.find("#111=").unwrap() + 20].into(), "syntax.sections")]
fn the_rest_is_still_checked(#[case] model: Vec<u8>, #[case] rule: &str) {
    assert_eq!(errors(model), [rule, RADIUS_RULE]);
}

#[rstest]
#[case("", "the file is empty")]
#[case("<?xml version='1.0'?><ifc></ifc>", "not ifcXML")]
#[case("version https://git-lfs.github.com/spec/v1", "Git LFS pointer")]
#[case("ISO-10303-21;HEADER;FILE_SCHEMA(('AP214'));ENDSEC;DATA;#1=PRODUCT();", "not an IFC model")]
fn another_kind_of_file_is_named_whatever_is_selected(
    #[case] content: &str,
    #[case] message: &str,
) {
    let run = Folder::with("m.ifc", content).run("check m.ifc --select where --format concise");
    assert_eq!(run.status, 1, "{}", run.out);
    assert!(run.out.contains(message), "{}", run.out);
    assert!(run.out.lines().count() == 2, "{}", run.out);
}

#[test]
fn a_folder_is_searched_and_an_unreadable_file_stops_nothing() {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("inner.IFC", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(FAULTY.as_bytes()).unwrap();
    let folder = Folder::with("in/b.ifczip", archive.finish().unwrap().into_inner());
    folder.write("in/a.ifczip", b"PK\x03\x04 broken");
    folder.write("in/deep/C.IFC", FRAME);
    folder.write("in/notes.txt", "");
    let run = folder.run("check in --format json");
    assert_eq!((run.status, run.errors()), (2, vec![RADIUS_RULE.into()]));
    assert_eq!(run.json()["files"][1]["path"], "in/deep/C.IFC");
    assert!(run.err.contains("in/a.ifczip: the zip archive is damaged"), "{}", run.err);
}

#[test]
fn standard_input_is_read() {
    let folder = Folder::with("m.ifc", FAULTY);
    let input = std::fs::File::open(folder.path("m.ifc")).unwrap();
    assert_eq!(
        Run::of(ifclint(&folder.path(""), "check - --format json").stdin(input)).errors(),
        [RADIUS_RULE]
    );
}

#[test]
fn a_long_line_is_windowed_and_control_characters_are_tamed() {
    let padding = format!("/*{}*/#30=", "x".repeat(1_000_000));
    let model =
        FAULTY.replace('\n', "").replace("#30=", &padding).replace("C-1", "\x1b[2J\\X\\1B[31m");
    let out = Folder::with("m.ifc", model).run("check m.ifc").out;
    assert!(out.len() < 5000, "{out}");
    assert!(out.contains("100.,60.);"), "{out}");
    assert!(!out.contains('\x1b'), "{out}");
}

#[test]
fn a_selection_that_matches_nothing_is_refused() {
    let run = Folder::with("m.ifc", FAULTY).run("check m.ifc --select shema");
    assert_eq!(run.status, 2, "{}", run.err);
    assert!(run.err.contains("did you mean `schema`?"), "{}", run.err);
}

#[test]
fn a_users_rule_runs_beside_the_others() {
    let folder = Folder::with("m.ifc", FRAME);
    folder.write("own/r.yml", "- { id: tall, for: IfcIShapeProfileDef, require: OverallDepth > 400, message: 'only {OverallDepth}' }");
    let run = folder.run("check m.ifc --rules own --format concise");
    assert_eq!(run.status, 1, "{}", run.out);
    assert!(run.out.contains("error tall: only 300 mm"), "{}", run.out);
}

#[test]
fn the_output_is_the_same_on_one_thread() {
    let profiles = (1000..30_000)
        .map(|name| format!("#{name}=IFCCIRCLEPROFILEDEF(.AREA.,$,$,{}.);\n", name % 97));
    let folder =
        Folder::with("m.ifc", FRAME.replace("/* Profiles */", &profiles.collect::<String>()));
    let on = |threads| {
        Run::of(
            ifclint(&folder.path(""), "check m.ifc --format json")
                .env("RAYON_NUM_THREADS", threads),
        )
    };
    let one = on("1");
    assert!(one.errors().len() > 200);
    assert!(one.out == on("4").out);
}

#[test]
fn an_output_that_cannot_be_written_is_a_failure() {
    let folder = Folder::with("m.ifc", FRAME);
    let run = folder.run("check m.ifc --output m.ifc/report.json");
    assert_eq!(run.status, 2, "{}", run.err);
    assert!(run.err.contains("cannot write the output: m.ifc/report.json"), "{}", run.err);
    assert_eq!(folder.run("check m.ifc --format json --output m.ifc").status, 2);
    assert_eq!(folder.read("m.ifc"), FRAME);
}

#[rstest]
#[case(b"", "holds no rule")]
#[case(b"- { id: t, for: model, require: true, message: Tr\xE4ger }", "not UTF-8")]
#[case(b"- id:\xC2\xA0t\n  for: model", "a no-break space")]
fn a_rule_file_is_never_silently_misread(#[case] yaml: &[u8], #[case] message: &str) {
    let folder = Folder::with("m.ifc", FRAME);
    folder.write("r.yaml", yaml);
    let run = folder.run("check m.ifc --rules r.yaml");
    assert_eq!(run.status, 2, "{}", run.err);
    assert!(run.err.contains(message), "{}", run.err);
}

#[rstest]
#[case("--no-default-rules")]
#[case("--ignore=where")]
fn a_partial_check_does_not_say_conforms(#[case] flag: &str) {
    let out = Folder::with("m.ifc", FAULTY).run(&format!("check m.ifc {flag}")).out;
    assert!(out.contains("m.ifc passes the selected rules"), "{out}");
}

#[test]
fn no_selection_passes_a_cut_off_file_or_runs_nothing() {
    let folder = Folder::with("m.ifc", &FRAME[..1500]);
    assert_eq!(
        folder.run("check m.ifc --select where --format json").errors(),
        ["syntax.sections"]
    );
    assert_eq!(folder.run("check m.ifc --select where --ignore where").status, 2);
}

#[test]
fn an_undecided_rule_withholds_the_word_conforms() {
    let folder = Folder::with("m.ifc", FRAME);
    let endless = "- { derive: Loop, for: IfcBeam, value: self.Loop }\n";
    folder.write(
        "r.yaml",
        format!("{endless}- {{ id: t, for: IfcBeam, require: Loop, message: m }}"),
    );
    let run = folder.run("check m.ifc --rules r.yaml --select t --deny-warnings");
    assert_eq!(run.status, 1, "{}", run.out);
    assert!(run.out.contains("could not be fully checked"), "{}", run.out);
}

#[rstest]
#[case::time_stamp(
    "FILE_NAME('m','\\X2\\0662\\X0\\026-01-15T10:30:00',(''),(''),'','a - b - 1','')",
    "is not"
)]
#[case::version(
    "FILE_NAME('m','2026-01-15T10:30:00',(''),(''),'','a - b - \\X2\\0662\\X0\\','')",
    "version number"
)]
fn digits_in_the_header_are_ascii(#[case] file_name: &str, #[case] message: &str) {
    let (start, end) = (FRAME.find("FILE_NAME").unwrap(), FRAME.find("FILE_SCHEMA").unwrap());
    let model = format!("{}{file_name};{}", &FRAME[..start], &FRAME[end..]);
    let out = Folder::with("m.ifc", model).run("check m.ifc --select header --format concise").out;
    assert!(out.lines().any(|line| line.contains('٢') && line.contains(message)), "{out}");
}
