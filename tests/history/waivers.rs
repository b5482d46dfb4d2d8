//! A waiver accepts just what it names, and says so when it does not.

use rstest::rstest;

use super::{CHECK, ROW, RULES, global_id, model, recorded};
use crate::support::{FAULTY, Folder, Run};

fn waivers(all: &[&str]) -> String {
    let items = all.iter().map(|keys| format!("  - {{{keys}, reason: Agreed, author: Client}}\n"));
    format!("waivers:\n{}", String::from_iter(items))
}

fn waive(all: &[&str], flags: &str) -> Run {
    let folder = Folder::with("r.yaml", RULES);
    folder.write("w.yaml", waivers(all));
    folder.check("m.ifc", &model(1, &ROW), &format!("--waivers w.yaml {flags}"))
}

#[rstest]
#[case::a_cause("rule: described", 3)]
#[case::in_any_case("rule: DESCRIBED, file: M.IFC", 3)]
#[case::until_a_later_day("rule: described, until: 2999-12-31", 3)]
#[case::a_finding(&format!("rule: described, element: {}", global_id(1, 2)), 1)]
#[case::two(&format!("rule: described, element: [{}, {}]", global_id(1, 1), global_id(1, 2)), 2)]
#[case::another_rule(&format!("rule: thick, element: {}", global_id(1, 2)), 0)]
#[case::another_element(&format!("rule: described, element: {}", global_id(1, 2).to_lowercase()), 0)]
#[case::another_file("rule: described, file: n.ifc", 0)]
#[case::another_cause("rule: described, cause: c000000", 0)]
fn a_waiver_accepts_what_it_names(#[case] keys: &str, #[case] count: usize) {
    let run = waive(&[keys], "--format json");
    let (report, file) = (run.json(), run.json()["files"][0].take());
    let findings = file["findings"].as_array().unwrap();
    let waived = findings.iter().filter(|it| it["waiver"]["reason"] == "Agreed");
    assert_eq!((findings.len(), waived.count()), (3, count));
    assert_eq!(run.status, i32::from(count < 3));
    assert_eq!(report["unused_waivers"].as_array().unwrap().len(), usize::from(count == 0));
    assert!(file["conforms"] == false && file["requirements"] == "does-not-conform");
}

#[rstest]
fn a_lapse_is_reported(
    #[values("text", "concise", "junit", "sarif", "github", "html")] format: &str,
) {
    let run = waive(
        &["rule: described, until: 2001-01-31", "rule: thick"],
        &format!("--format {format}"),
    );
    assert_eq!(run.status, 1);
    assert!(
        run.out.contains("at w.yaml:2 has expired: its last day was 2001-01-31"),
        "{}",
        run.out
    );
    assert!(run.out.contains("at w.yaml:3 is unused"), "{}", run.out);
}

#[test]
fn a_waiver_holds_on_its_last_day() {
    use ifclint_model::time::Day;
    let today = Day::today();
    let status = waive(&[&format!("rule: described, until: {today}")], "").status;
    assert!(status == 0 || Day::today() != today);
}

#[test]
fn a_renewed_waiver_outranks_the_expired_one() {
    assert_eq!(waive(&["rule: described, until: 2001-01-31", "rule: described"], "").status, 0);
}

#[test]
fn the_baseline_neither_calls_a_waived_finding_fixed_nor_excuses_it_after_the_last_day() {
    let folder = recorded(&model(1, &ROW));
    for (day, status) in [("2999-01-01", 0), ("2001-01-01", 1)] {
        folder.write("w.yaml", waivers(&[&format!("rule: described, until: {day}")]));
        let run = folder.check("m.ifc", &model(2, &ROW), "--baseline k.json --waivers w.yaml");
        assert!(run.status == status && !run.out.contains("fixed"), "{}", run.out);
    }
}

#[test]
fn a_waiver_follows_its_element_and_its_file_through_a_baseline() {
    let folder = recorded(&model(1, &ROW));
    folder.check("m.ifc", &model(2, &ROW), "--write-baseline k.json");
    let keys = format!("rule: described, file: m.ifc, element: {}", global_id(2, 2));
    folder.write("w.yaml", waivers(&[&keys]));
    folder.write("ifclint.yaml", "waivers: w.yaml");
    for export in [3, 4] {
        folder.check("m.ifc", &model(export, &ROW), "--write-baseline k.json");
    }
    let run = folder.check("n.ifc", &model(5, &ROW), "--baseline k.json --format concise");
    assert!(run.out.contains("waived described: IfcWall \"B\""), "{}", run.out);
    assert!(run.out.contains("2 known findings, 1 waived finding"), "{}", run.out);
}

#[test]
fn a_shared_fault_needs_all_its_elements_named() {
    let [a, b, c] = ROW.map(|it| it.described());
    let shared = model(1, &[a.thin(), b, c]).replace("SOLID(#207", "SOLID(#107");
    let folder = Folder::with("r.yaml", RULES);
    let [first, second] = [1, 2].map(|number| global_id(1, number));
    for (elements, status) in [(format!("[{first}]"), 1), (format!("[{second}, {first}]"), 0)] {
        folder.write("w.yaml", waivers(&[&format!("rule: thick, element: {elements}")]));
        assert_eq!(folder.check("m.ifc", &shared, "--waivers w.yaml").status, status);
    }
}

#[test]
fn a_waiver_that_fits_two_causes_accepts_neither_and_offers_their_ids() {
    let checks = "[{require: exists(Tag), message: untagged}, {require: exists(Description), message: bare}]";
    let folder = Folder::with("r.yaml", format!("- {{ id: own, for: IfcWall, checks: {checks} }}"));
    folder.write("w.yaml", waivers(&["rule: own"]));
    let out = folder.check("m.ifc", &model(1, &ROW), "--waivers w.yaml").out;
    assert!(out.contains("fits several causes") && out.contains("6 errors"), "{out}");
    folder.write("w.yaml", waivers(&["rule: own, until: 2001-01-31"]));
    assert!(folder.check("m.ifc", &model(1, &ROW), "--waivers w.yaml").out.contains("has expired"));
    let offer = out.split('`').nth(1).unwrap();
    folder.write("w.yaml", waivers(&[&format!("rule: own, {offer}")]));
    let out = folder.check("m.ifc", &model(1, &ROW), "--waivers w.yaml").out;
    assert!(out.contains("3 new errors") && out.contains("3 waived findings"), "{out}");
}

#[test]
fn a_specification_that_cannot_be_checked_is_neither_waived_nor_fixed() {
    let ids = include_str!("../../corpus/frame/frame.ids");
    let folder = Folder::with("m.ifc", FAULTY);
    let check = "check m.ifc --select ids --ids a.ids";
    folder.write("a.ids", ids);
    folder.run(&format!("{check} -o r.json"));
    folder.write("a.ids", ids.replace("IFCLABEL", "IFCLABL"));
    folder.write("w.yaml", waivers(&["rule: ids.fire-rating-of-columns"]));
    let run = folder.run(&format!("{check} --baseline r.json --waivers w.yaml"));
    assert!(run.status == 1 && run.out.contains("is unused"), "{}", run.out);
    assert!(!run.out.contains("fixed finding"), "{}", run.out);
}

#[test]
fn a_fault_that_two_rules_report_takes_one_waiver() {
    let rule =
        |id| format!("- {{ id: {id}, fault: bare, for: IfcWall, require: false, message: m }}\n");
    let folder = Folder::with("r.yaml", rule("one") + &rule("other"));
    folder.write("w.yaml", waivers(&["rule: 'one, other'"]));
    assert_eq!(folder.check("m.ifc", &model(1, &ROW), "--waivers w.yaml").status, 0);
}

#[test]
fn a_waiver_that_one_file_uses_is_not_unused_for_another() {
    let folder = Folder::with("r.yaml", RULES);
    folder.write("a.ifc", model(1, &ROW));
    folder.write("b.ifc", model(2, &[]));
    folder.write("w.yaml", waivers(&["rule: described"]));
    assert!(!folder.run(&format!("{CHECK} . --waivers w.yaml")).out.contains("unused"));
}

#[rstest]
#[case("rule: described\n    author: Client", "`reason` has no value")]
#[case("rule: described\n    reason: r\n    author: null", "`author` has no value")]
#[case("rule: described\n    reason: r\n    author: a\n    until:", "`until` has no value")]
#[case("rule: described\n    reason: ' '\n    author: Client", "`reason` has no value")]
#[case("rule: described\n    reason: r\n    author:", "`author` has no value")]
#[case(
    "rule: described\n    reason: r\n    author: a\n    until: 03/04/2027",
    "in the form 2027-03-31"
)]
#[case("rule: described\n    reason: r\n    author: a\n    element:", "`element` has no value")]
#[case("rule: described\n    reason: r\n    author: a\n    element: []", "`element` has no value")]
#[case(
    "rule: described\n    reason: r\n    author: a\n    untill: 2027-03-31",
    "did you mean `until`"
)]
fn a_mistake_is_refused_on_its_line(#[case] keys: &str, #[case] message: &str) {
    let folder = Folder::with("r.yaml", RULES);
    folder.write("w.yaml", format!("waivers:\n  - {keys}\n"));
    let run = folder.check("m.ifc", &model(1, &ROW), "--waivers w.yaml");
    assert!(
        run.status == 2 && run.err.contains(message) && run.err.contains("w.yaml:"),
        "{}",
        run.err
    );
}
