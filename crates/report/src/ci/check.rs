//! The results of `check`: a test for each rule that applies.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::rules::Severity;
use ifclint_check::{Basis, Cause, Checked, Doubt, Finding, Fingerprints, Purpose, Status, Waiver};
use ifclint_model::Message;
use ifclint_model::content::Measures;
use ifclint_model::input::Unreadable;
use ifclint_model::words::printable;

use super::{
    Annotation, AnnotationLevel, CiFormat, CiTest, FileVerdict, Region, TestStatus, TestedFile,
    history, write,
};
use crate::check::{Affected, ReportWriter, unused_waiver, verdict_line};
use crate::say;

/// CI systems show only so many.
const ANNOTATIONS_PER_CAUSE: usize = 100;

pub struct CiWriter {
    format: CiFormat,
    denies_warnings: bool,
    files: Vec<TestedFile>,
    unused_waivers: Vec<Message>,
}

impl CiWriter {
    pub fn new(format: CiFormat, denies_warnings: bool) -> Self {
        Self { format, denies_warnings, files: Vec::new(), unused_waivers: Vec::new() }
    }

    fn add_doubt(&self, test: &mut CiTest, checked: &Checked, doubt: &Doubt) {
        let message = doubt.message(&checked.model);
        let fails = doubt.fails_run(self.denies_warnings);
        if fails {
            test.status = TestStatus::Failed;
        } else if matches!(test.status, TestStatus::Passed) {
            test.status = TestStatus::Skipped(say(&doubt.reason));
        }
        let level = if fails { AnnotationLevel::of(doubt.severity) } else { AnnotationLevel::Note };
        test.annotations.push(Annotation {
            level,
            basis: Some(doubt.basis),
            ..annotation(checked, &doubt.rule, say(&message))
        });
    }
}

pub(super) fn annotation(checked: &Checked, rule: &str, message: String) -> Annotation {
    let Purpose { summary, why } = checked.purpose(rule);
    Annotation { why: say(&why), ..Annotation::error(rule, &say(&summary), message, String::new()) }
}

fn detail(checked: &Checked, finding: &Finding, unlisted: usize) -> String {
    let users = checked.model.elements_using(finding.instance, 1);
    let others = if users.is_complete { "" } else { ", among others" };
    let lines = [
        users
            .elements
            .first()
            .map(|&element| format!("Affects {}{others}.", Affected::of(element))),
        (!finding.help().is_empty()).then(|| say(&finding.help())),
        (unlisted > 0).then(|| format!("{unlisted} more like it are not listed.")),
    ];
    Vec::from_iter(lines.iter().flatten().map(|line| printable(line))).join("\n")
}

fn annotations_of(
    checked: &Checked,
    cause: &Cause,
    fingerprints: &mut [Fingerprints; 2],
) -> Vec<Annotation> {
    let file = checked.model.file();
    let unlisted = cause.findings.len().saturating_sub(ANNOTATIONS_PER_CAUSE);
    let listed = cause.findings.iter().take(ANNOTATIONS_PER_CAUSE).enumerate();
    Vec::from_iter(listed.map(|(index, finding)| {
        Annotation {
            variant: finding.variant.clone(),
            basis: Some(finding.basis),
            level: AnnotationLevel::of(finding.severity),
            region: finding
                .span()
                .map(|span| Region { start: file.position(span), end: file.end_position(span) }),
            detail: detail(checked, finding, if index == 0 { unlisted } else { 0 }),
            status: checked.has_statuses().then(|| Status::New.name()),
            fingerprints: Some(fingerprints.each_mut().map(|it| it.of(finding))),
            ..annotation(checked, &finding.rule, say(&finding.message()))
        }
    }))
}

impl ReportWriter for CiWriter {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let passed = |rule: &str| CiTest {
            name: rule.into(),
            is_requirement: checked.own_rules.selected.contains(rule),
            status: TestStatus::Passed,
            annotations: Vec::new(),
        };
        let mut tests =
            BTreeMap::from_iter(checked.verdicts.keys().map(|rule| (&**rule, passed(rule))));
        let mut fingerprints =
            [Measures::Rounded, Measures::LeftOut].map(|it| Fingerprints::new(&checked.model, it));
        for cause in Cause::by_rule(&checked.findings) {
            let rule = &*cause.first.rule;
            let test = tests.entry(rule).or_insert_with(|| passed(rule));
            if self.denies_warnings || cause.first.severity == Severity::Error {
                test.status = TestStatus::Failed;
            }
            test.annotations.extend(annotations_of(checked, &cause, &mut fingerprints));
        }
        for (rule, note) in history::notes(checked, &self.unused_waivers) {
            let test = tests.entry(rule).or_insert_with(|| passed(rule));
            let is_excuse = note.status.is_some_and(|status| status != history::FIXED);
            if is_excuse && matches!(test.status, TestStatus::Passed) {
                test.status = TestStatus::Skipped(note.message.clone());
            }
            test.annotations.push(note);
        }
        for doubt in &checked.doubts {
            let test = tests.entry(&doubt.rule).or_insert_with(|| passed(&doubt.rule));
            self.add_doubt(test, checked, doubt);
        }
        for rule in &checked.own_rules.idle {
            let test = tests.entry(rule).or_insert_with(|| passed(rule));
            test.status = TestStatus::Skipped("it applies to nothing".into());
            let idle =
                annotation(checked, rule, "idle: it applies to nothing in this model".into());
            test.annotations.push(Annotation {
                level: AnnotationLevel::Note,
                basis: Some(Basis::Requirements),
                ..idle
            });
        }
        let verdict = |basis| FileVerdict {
            basis,
            conformance: checked.standing(basis).conformance(),
            line: verdict_line(checked, basis),
        };
        self.files.push(TestedFile {
            path: checked.name.clone(),
            verdicts: Basis::VERDICTS.map(verdict).into(),
            tests: tests.into_values().collect(),
        });
        Ok(())
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        let summary = "The file could not be read";
        self.files.push(TestedFile::broken(
            file.name.clone(),
            "unreadable",
            summary,
            file.to_string(),
        ));
        Ok(())
    }

    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]) {
        self.unused_waivers.extend(waivers.iter().map(|it| unused_waiver(it)));
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write(out, self.format, &self.files)
    }
}
