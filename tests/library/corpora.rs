//! `Runner` and `Suite`

use ifclint::{DocumentFormat, Error, Grade, ProblemKind, Runner, Settings, Suite};
use rstest::rstest;

use super::{folder, written};
use crate::support::{FAULTY, Run, ifclint};

fn runner() -> Runner {
    Runner::new(&Settings::default()).unwrap()
}

#[rstest]
fn a_run_is_the_commands(
    #[values("text", "json", "html", "junit", "sarif", "github")] format: &str,
) {
    let folder = folder();
    let model = folder.path("frame.ifc");
    assert_eq!(runner().bless(true).run(&[&model]).unwrap().tests[0].blessed.len(), 2);
    assert!(runner().run(&[&model]).unwrap().passed());

    folder.write("frame.ifc", FAULTY);
    let run = runner().run(&[&model]).unwrap();
    assert_eq!(run.tests[0].problems[0].kind, ProblemKind::FalseAlarm);
    let printed = Run::of(ifclint(".".as_ref(), &format!("test --format {format}")).arg(model));
    assert_eq!(written(|out| run.write(format.parse()?, out)), printed.out);
}

#[test]
fn a_run_of_nothing_is_refused() {
    assert!(matches!(runner().run(&[""; 0]), Err(Error::Argument(_))));
}

#[rstest]
fn a_certificate_is_the_commands(#[values("text", "markdown", "json", "html")] format: &str) {
    let (folder, suite) = (folder(), Suite::load("profiles", Vec::new()).unwrap());
    let id = suite.certify(folder.path("")).unwrap().cases.remove(0).id;
    folder.write(&format!("{id}.ifc"), FAULTY);
    let certificate = suite.certify(folder.path("")).unwrap();
    assert_eq!((certificate.passed(), certificate.cases[0].grade), (false, Grade::Invalid));
    let printed = folder.run(&format!("certify profiles . --format {format}")).out;
    assert_eq!(written(|out| certificate.write(format.parse()?, out)), printed);
}

#[test]
fn a_task_sheet_is_the_commands_and_has_no_json() {
    let (folder, suite) = (folder(), Suite::load("profiles", Vec::new()).unwrap());
    suite.save(folder.path("tasks.md"), None).unwrap();
    assert_eq!(folder.read("tasks.md"), folder.run("certify profiles --format markdown").out);
    assert!(matches!(suite.write(DocumentFormat::Json, &mut Vec::new()), Err(Error::Argument(_))));
}
