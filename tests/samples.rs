//! Keeps `reports/` and the README's output current. `SNAPSHOTS=overwrite` rewrites the samples.

use std::path::Path;

use rstest::rstest;
use snapbox::data::DataFormat;
use snapbox::{Data, assert_data_eq};

use crate::support::{Folder, Run, ifclint};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[rstest]
#[case("check.txt", "check corpus/frame/frame-faulty.ifc")]
#[case("check.concise.txt", "check corpus/frame/frame-faulty.ifc --format concise")]
#[case("check.json", "check corpus/frame/frame-faulty.ifc --format json")]
#[case("check.junit.xml", "check corpus/frame/frame-faulty.ifc --format junit")]
#[case("check.sarif", "check corpus/frame/frame-faulty.ifc --format sarif")]
#[case("check.github.txt", "check corpus/frame/frame-faulty.ifc --format github")]
#[case("check.html", "check corpus/frame/frame-faulty.ifc --format html")]
#[case("check.bcf", "check corpus/frame/frame-faulty.ifc --format bcf")]
#[case("check.xlsx", "check corpus/frame/frame-faulty.ifc --format xlsx")]
#[case("scorecard.md", "scorecard corpus/frame --format markdown")]
#[case("test.txt", "test corpus/frame/frame.ifc corpus/frame/frame-faulty.ifc --format text")]
#[case("test.json", "test corpus/frame/frame.ifc corpus/frame/frame-faulty.ifc --format json")]
#[case(
    "test.junit.xml",
    "test corpus/frame/frame.ifc corpus/frame/frame-faulty.ifc --format junit"
)]
#[case("test.sarif", "test corpus/frame/frame.ifc corpus/frame/frame-faulty.ifc --format sarif")]
#[case("geometry.txt", "geometry corpus/frame/frame.ifc")]
#[case("geometry.svg", "geometry corpus/frame/frame.ifc --format svg")]
#[case("geometry.json", "geometry corpus/frame/frame.ifc --format json")]
#[case("diff.txt", "diff corpus/frame/frame.ifc corpus/frame/frame-faulty.ifc")]
#[case("diff.svg", "diff corpus/frame/frame.ifc corpus/frame/frame-faulty.ifc --format svg")]
#[case("diff.json", "diff corpus/frame/frame.ifc corpus/frame/frame-faulty.ifc --format json")]
#[case("diff.html", "diff corpus/frame/frame.ifc corpus/frame/frame-faulty.ifc --format html")]
#[case("test.html", "test corpus/trapezium/IFC4/limits.ifc --format html")]
#[case("tasks.html", "certify corpus/certification/profiles --format html")]
fn a_sample_is_current(#[case] name: &str, #[case] arguments: &str) {
    let output = ifclint(Path::new(ROOT), arguments).output().unwrap();
    assert_ne!(output.status.code(), Some(2), "{}", String::from_utf8_lossy(&output.stderr));
    let path = Path::new(ROOT).join("reports").join(name);
    assert_data_eq!(output.stdout, Data::read_from(&path, Some(DataFormat::Binary)).raw());
}

#[rstest]
#[case("check corpus/frame/frame-faulty.ifc --select where")]
#[case("check corpus/frame/frame-faulty.ifc --ids corpus/frame/frame.ids --select ids")]
fn the_readme_shows_what_the_command_prints(#[case] arguments: &str) {
    let run = Run::of(&mut ifclint(Path::new(ROOT), arguments));
    let shown = format!("$ ifclint {arguments}\n{}```", run.out);
    assert!(include_str!("../README.md").contains(&shown), "the README should show:\n{shown}");
}

#[test]
fn the_rule_in_the_contributors_guide_does_as_its_examples_say() {
    let guide = include_str!("../CONTRIBUTING.md");
    let rule = guide.split("```yaml").nth(1).unwrap().split("```").next().unwrap();
    let run = Folder::with("rules/quality/storeys.yaml", rule)
        .run("explain quality.unnamed-storey --examples --no-default-rules --rules rules");
    assert_eq!(run.status, 0, "{}{}", run.out, run.err);
    assert!(run.out.contains("IfcBuildingStorey"), "{}", run.out);
}
