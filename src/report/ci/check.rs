//! The results of `check`: a test for each rule that applies.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::{Format, Level, Outcome, Region, Remark, Subject, Test, Verdict, write};
use crate::check::{Basis, Cause, Checked, Doubt, Finding, Fingerprints};
use crate::input::Unreadable;
use crate::report::check::{Affected, Writer, verdict_line};
use crate::rules::Severity;
use crate::words::{counted, printable};

/// CI systems show only so many.
const REMARKS_PER_CAUSE: usize = 100;

pub struct CheckWriter {
    format: Format,
    denies_warnings: bool,
    subjects: Vec<Subject>,
}

impl CheckWriter {
    pub fn new(format: Format, denies_warnings: bool) -> Self {
        Self { format, denies_warnings, subjects: Vec::new() }
    }

    fn add_doubt(&self, test: &mut Test, checked: &Checked, doubt: &Doubt) {
        let message =
            format!("undecided for {}: {}", counted(doubt.count, "subject"), doubt.reason);
        if self.denies_warnings {
            test.outcome = Outcome::Failed;
        } else if matches!(test.outcome, Outcome::Passed) {
            test.outcome = Outcome::Skipped(doubt.reason.clone());
        }
        let level = if self.denies_warnings { Level::Warning } else { Level::Note };
        test.remarks.push(Remark {
            level,
            basis: Some(doubt.basis),
            ..remark(checked, &doubt.rule, message)
        });
    }
}

fn remark(checked: &Checked, rule: &str, message: String) -> Remark {
    let summary = checked.summaries.get(rule).map_or("", String::as_str);
    let why = checked.reasons.get(rule).cloned().unwrap_or_default();
    Remark { why, ..Remark::error(rule, summary, message, String::new()) }
}

fn detail(checked: &Checked, finding: &Finding, unlisted: usize) -> String {
    let users = checked.model.elements_using(finding.instance, 1);
    let others = if users.is_complete { "" } else { ", among others" };
    let lines = [
        users.elements.first().map(|&it| format!("Affects {}{others}.", Affected::of(it))),
        (!finding.help.is_empty()).then(|| finding.help.to_string()),
        (unlisted > 0).then(|| format!("{unlisted} more like it are not listed.")),
    ];
    Vec::from_iter(lines.iter().flatten().map(|line| printable(line))).join("\n")
}

fn remarks_on(checked: &Checked, cause: &Cause, fingerprints: &mut Fingerprints) -> Vec<Remark> {
    let file = checked.model.file();
    let unlisted = cause.findings.len().saturating_sub(REMARKS_PER_CAUSE);
    let listed = cause.findings.iter().take(REMARKS_PER_CAUSE).enumerate();
    Vec::from_iter(listed.map(|(index, finding)| {
        Remark {
            variant: Some(finding.variant),
            basis: Some(finding.basis),
            level: if finding.severity == Severity::Error { Level::Error } else { Level::Warning },
            region: (finding.span)
                .map(|span| Region { start: file.position(span), end: file.end_position(span) }),
            detail: detail(checked, finding, if index == 0 { unlisted } else { 0 }),
            fingerprint: Some(fingerprints.of(finding)),
            ..remark(checked, &finding.rule, finding.message.to_string())
        }
    }))
}

impl Writer for CheckWriter {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let passed = |rule: &str| Test {
            name: rule.into(),
            is_requirement: checked.own_rules.contains(rule),
            outcome: Outcome::Passed,
            remarks: Vec::new(),
        };
        let mut tests =
            BTreeMap::from_iter(checked.verdicts.keys().map(|rule| (rule, passed(rule))));
        let mut fingerprints = Fingerprints::new(&checked.model);
        for cause in checked.causes_by_rule() {
            let rule = &cause.first.rule;
            let test = tests.entry(rule).or_insert_with(|| passed(rule));
            if self.denies_warnings || cause.first.severity == Severity::Error {
                test.outcome = Outcome::Failed;
            }
            test.remarks.extend(remarks_on(checked, &cause, &mut fingerprints));
        }
        for doubt in &checked.doubts {
            let test = tests.entry(&doubt.rule).or_insert_with(|| passed(&doubt.rule));
            self.add_doubt(test, checked, doubt);
        }
        for rule in &checked.idle_rules {
            let test = tests.entry(rule).or_insert_with(|| passed(rule));
            test.outcome = Outcome::Skipped("it applies to nothing".into());
            let idle = remark(checked, rule, "idle: it applies to nothing in this model".into());
            test.remarks.push(Remark {
                level: Level::Note,
                basis: Some(Basis::Requirements),
                ..idle
            });
        }
        let verdict = |basis| Verdict {
            basis,
            conformance: checked.standing(basis).conformance(),
            line: verdict_line(checked, basis),
        };
        self.subjects.push(Subject {
            path: checked.name.clone(),
            verdicts: Basis::VERDICTS.map(verdict).into(),
            tests: tests.into_values().collect(),
        });
        Ok(())
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        let summary = "The file could not be read";
        let remark = Remark::error("unreadable", summary, file.to_string(), String::new());
        let (name, remarks) = (remark.rule.clone(), vec![remark]);
        let test = Test { name, is_requirement: false, outcome: Outcome::Broken, remarks };
        self.subjects.push(Subject::without_verdicts(file.name.clone(), vec![test]));
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write(out, self.format, &self.subjects)
    }
}
