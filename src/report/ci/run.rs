//! The results of `test`: a test for each case, and for each rule's examples.

use std::io::{self, Write};

use super::{Format, Outcome, Region, Remark, Subject, Test};
use crate::corpus::{self, Problem, ProblemKind, Run, TestKind};

pub fn write_run(out: &mut dyn Write, format: Format, run: &Run) -> io::Result<()> {
    let case = |it: &corpus::Test| Subject::without_verdicts(it.name.clone(), vec![test(it)]);
    let mut subjects: Vec<_> = run.tests_of(TestKind::Case).map(case).collect();
    let tests: Vec<_> = run.tests_of(TestKind::Examples).map(test).collect();
    subjects.extend((!tests.is_empty()).then(|| Subject::without_verdicts("rules".into(), tests)));
    super::write(out, format, &subjects)
}

fn test(test: &corpus::Test) -> Test {
    let outcome = match &test.problems[..] {
        [] => Outcome::Passed,
        all if all.iter().all(|it| it.kind == ProblemKind::BrokenTest) => Outcome::Broken,
        _ => Outcome::Failed,
    };
    Test {
        name: test.name.clone(),
        is_requirement: false,
        outcome,
        remarks: test.problems.iter().map(remark).collect(),
    }
}

fn remark(problem: &Problem) -> Remark {
    let kind = problem.kind.name();
    let diff = problem.shape.as_ref().map(|shape| shape.diff.clone()).unwrap_or_default();
    let message = format!("{kind}: {}", problem.message);
    Remark {
        region: problem.line.map(Region::start_of_line),
        ..Remark::error(&kind.replace(' ', "-"), kind, message, diff)
    }
}
