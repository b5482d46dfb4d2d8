//! Baselines, `ifclint.yaml`, and the formats that CI systems read.

use crate::support::{FAULTY, FRAME, Folder, RADIUS_RULE, Run, ifclint};

#[test]
fn a_baseline_knows_a_renumbered_finding_but_not_a_new_one() {
    let folder = Folder::with("models/m.ifc", FAULTY);
    assert_eq!(folder.run("check models --write-baseline known.json").status, 0);

    folder.write("models/m.ifc", FAULTY.replace('#', "#7"));
    let run = Run::of(&mut ifclint(&folder.path("models"), "check m.ifc --baseline ../known.json"));
    assert_eq!(run.status, 0, "{}", run.out);
    assert!(run.out.contains("does not conform to IFC4: 0 new errors"), "{}", run.out);

    folder.write("models/m.ifc", FAULTY.replace("#7,6200.", "#7,0."));
    let run = folder.run("check models --baseline known.json");
    assert_eq!(run.status, 1, "{}", run.out);
    assert!(run.out.contains("1 new error,"), "{}", run.out);

    folder.write("models/m.ifc", FRAME);
    let run = folder.run("check models --baseline known.json");
    assert_eq!(run.status, 0, "{}", run.out);
    assert!(run.out.contains(&format!("1 × {RADIUS_RULE}")), "{}", run.out);
}

#[test]
fn writing_a_baseline_loses_nothing_else() {
    let folder = Folder::with("a.ifc", FAULTY);
    folder.write("b.ifc", FAULTY);
    folder.run("check a.ifc --write-baseline known.json");
    folder.run("check b.ifc --write-baseline known.json");
    folder.run("check a.ifc --select syntax --write-baseline known.json");
    assert_eq!(folder.run("check a.ifc b.ifc --baseline known.json").status, 0);
    assert_eq!(folder.run("check a.ifc --write-baseline b.ifc").status, 2);
    assert_eq!(folder.read("b.ifc"), FAULTY);
}

#[test]
fn a_stored_baseline_of_version_1_still_applies() {
    let folder = Folder::with("frame-faulty.ifc", FAULTY);
    folder.write("known.json", include_str!("stored/baseline-1.json"));
    assert_eq!(folder.run("check frame-faulty.ifc --baseline known.json").status, 0);
    folder.write("known.json", r#"{"format_version": 99, "other": 1}"#);
    let run = folder.run("check frame-faulty.ifc --baseline known.json");
    assert_eq!(run.status, 2, "{}", run.err);
    assert!(run.err.contains("format version 99"), "{}", run.err);
}

#[test]
fn the_configuration_is_found_upward_and_flags_win() {
    let folder = Folder::with("deep/m.ifc", FAULTY);
    let status = |arguments| Run::of(&mut ifclint(&folder.path("deep"), arguments)).status;
    folder.write("ifclint.yaml", "ignore: [where]");
    assert_eq!((status("check m.ifc"), status("check m.ifc --select where")), (0, 1));
    folder.write("ifclint.yaml", "severity: { 'IfcRounded*': warning }");
    assert_eq!((status("check m.ifc"), status("check m.ifc --deny-warnings")), (0, 1));
    folder.write("ifclint.yaml", "selct: [where]");
    assert!(folder.run("check deep").err.contains("did you mean `select`?"));
}

#[test]
fn one_run_writes_several_formats_and_names_stay_text() {
    let folder = Folder::with("m.ifc", FAULTY.replace("C-1", r"]]><x>\X\0A::error::%"));
    let run = folder.run("check m.ifc --format github --output r.xml --output r.sarif");
    let mut annotations = run.out.lines().filter(|line| !line.starts_with("ifclint: m.ifc "));
    assert!(annotations.all(|line| line.contains(" file=m.ifc,line=")), "{}", run.out);
    assert!(run.out.contains("␊::error::%25"), "{}", run.out);
    assert!(folder.read("r.xml").contains("]]&gt;&lt;x&gt;"));
    let sarif: serde_json::Value = serde_json::from_str(&folder.read("r.sarif")).unwrap();
    let results = sarif["runs"][0]["results"].as_array().unwrap();
    assert!(results.iter().any(|result| result["ruleId"] == RADIUS_RULE));
}

#[test]
fn annotations_reach_the_log_beside_a_single_output() {
    let folder = Folder::with("m.ifc", FAULTY);
    let run = folder.run("check m.ifc --format github --output r.sarif");
    assert!(run.out.starts_with("::error file=m.ifc"), "{}", run.out);
    assert!(folder.read("r.sarif").contains("\"ruleId\""));
}

#[test]
fn a_failing_case_reaches_the_ci_formats() {
    let folder = Folder::with("pass-ifc101-other_release.ifc", FRAME.replace("'IFC4'", "'IFC4X1'"));
    let run = folder.run("test pass-ifc101-other_release.ifc --format github -o r.xml -o r.sarif");
    assert_eq!(run.status, 1, "{}", run.out);
    assert!(run.out.contains("title=false-alarm::"), "{}", run.out);
    assert!(folder.read("r.xml").contains("<failure message=\"new finding: "));
    assert!(folder.read("r.sarif").contains("\"ruleId\": \"false-alarm\""));
}

#[test]
fn a_known_fault_excuses_none_in_another_attribute() {
    let folder = Folder::with("m.ifc", FRAME.replace("'C-1',$,$", "'C-1',1,$"));
    folder.run("check m.ifc --write-baseline known.json");
    folder.write("m.ifc", FRAME.replace("'C-1',$,$", "'C-1',$,1"));
    assert_eq!(folder.run("check m.ifc --baseline known.json").status, 1);
    assert_eq!(folder.run("check m.ifc --baseline known.json -o known.json").status, 2);
}

#[test]
fn a_severity_may_name_a_rule_by_another_schemas_id() {
    let folder = Folder::with("m.ifc", FAULTY);
    folder.write("ifclint.yaml", "severity: { IfcRoundedRectangleProfileDef.WR31: warning }");
    assert_eq!(folder.run("check m.ifc").status, 0);
}

/// A model in which every rule of `r.yaml` fails a hundred times.
fn flooded(rules: usize) -> Folder {
    let vertices = (1000..1100).map(|name| format!("#{name}=IFCVERTEX();\n"));
    let folder =
        Folder::with("m.ifc", FRAME.replace("/* Profiles */", &String::from_iter(vertices)));
    let numbers = Vec::from_iter(1..=rules);
    let rule = "id: r<n>, for: IfcVertex, require: false, message: m";
    folder.write("r.yaml", format!("- {{ {rule}, repeat: [n: {numbers:?}] }}"));
    folder
}

#[test]
fn annotations_start_with_one_of_each_cause_and_name_their_place() {
    let run = flooded(3).run("check m.ifc --rules r.yaml --select custom --format github");
    let line = 1 + FRAME.lines().position(|line| line == "/* Profiles */").unwrap();
    let messages = run.out.lines().take(4).map(|it| it.rsplit("::").next().unwrap());
    for (message, (rule, line)) in messages.zip([(1, line), (2, line), (3, line), (1, line + 1)]) {
        assert!(message.starts_with(&format!("m.ifc:{line}:7: r{rule} ")), "{message}");
    }
}

#[test]
fn sarif_stays_within_githubs_limit_and_keeps_every_cause() {
    let log = flooded(251).run("check m.ifc --rules r.yaml --select custom --format sarif").json();
    let run = &log["runs"][0];
    assert_eq!(run["results"].as_array().unwrap().len(), 25_000);
    assert_eq!(run["tool"]["driver"]["rules"].as_array().unwrap().len(), 251);
    let note =
        run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"].to_string();
    assert!(note.contains("100 more results"), "{note}");
}

#[test]
fn a_sarif_region_spans_the_value() {
    let log = Folder::with("m.ifc", FAULTY).run("check m.ifc --select where --format sarif").json();
    let region = &log["runs"][0]["results"][0]["locations"][0]["physicalLocation"]["region"];
    let [line, end_line, start, end] = ["startLine", "endLine", "startColumn", "endColumn"]
        .map(|field| region[field].as_u64().unwrap() as usize - 1);
    assert_eq!(line, end_line);
    assert_eq!(&FAULTY.lines().nth(line).unwrap()[start..end], "60.");
}
