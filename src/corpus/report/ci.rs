//! The results of `test`: a test for each case, and for each rule's examples.

use std::io::{self, Write};

use ifclint_report::ci::{Annotation, CiFormat, CiTest, Region, TestStatus, TestedFile};

use crate::corpus::{self, Problem, ProblemKind, Run, TestKind};

pub fn write_run(out: &mut dyn Write, format: CiFormat, run: &Run) -> io::Result<()> {
    let case =
        |case: &corpus::Test| TestedFile::without_verdicts(case.name.clone(), vec![test(case)]);
    let mut files: Vec<_> = run.tests_of(TestKind::Case).map(case).collect();
    let tests: Vec<_> = run.tests_of(TestKind::Examples).map(test).collect();
    files.extend((!tests.is_empty()).then(|| TestedFile::without_verdicts("rules".into(), tests)));
    ifclint_report::ci::write(out, format, &files)
}

fn test(test: &corpus::Test) -> CiTest {
    let status = match &test.problems[..] {
        [] => TestStatus::Passed,
        all if all.iter().all(|problem| problem.kind == ProblemKind::BrokenTest) => {
            TestStatus::Broken
        }
        _ => TestStatus::Failed,
    };
    CiTest {
        name: test.name.clone(),
        is_requirement: false,
        status,
        annotations: test.problems.iter().map(|it| annotation(it, test.kind)).collect(),
    }
}

fn annotation(problem: &Problem, test: TestKind) -> Annotation {
    let kind = problem.kind.name(test);
    let diff = problem.shape.as_ref().map(|shape| shape.diff.clone()).unwrap_or_default();
    let message = format!("{kind}: {}", problem.message);
    Annotation {
        region: problem.line.map(Region::start_of_line),
        ..Annotation::error(problem.kind.id(), kind, message, diff)
    }
}
