//! The results of `check`: a test for each rule that applies.

use std::io::{self, Write};

use super::{Format, Outcome, Remark, Subject, Test, write};
use crate::check::{Checked, Fingerprints};
use crate::input::Unreadable;
use crate::report::check::{Affected, Writer};
use crate::rules::{Severity, Verdict};
use crate::words::printable;

pub struct CheckWriter {
    format: Format,
    denies_warnings: bool,
    subjects: Vec<Subject>,
}

impl CheckWriter {
    /// CI systems show only so many; GitHub takes 25,000 results of a run and shows 5,000.
    const REMARKS_PER_CAUSE: usize = 100;

    pub fn new(format: Format, denies_warnings: bool) -> Self {
        Self { format, denies_warnings, subjects: Vec::new() }
    }
}

impl Writer for CheckWriter {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let mut tests = std::collections::BTreeMap::new();
        let passed =
            |name: &str| Test { name: name.into(), outcome: Outcome::Passed, remarks: Vec::new() };
        for (rule, verdict) in &checked.verdicts {
            let doubt =
                checked.doubts.iter().find(|it| it.rule == *rule && *verdict == Verdict::Undecided);
            let outcome = doubt.map_or(Outcome::Passed, |it| Outcome::Undecided(it.reason.clone()));
            tests.insert(rule, Test { outcome, ..passed(rule) });
        }
        let mut fingerprints = Fingerprints::new(&checked.model);
        for cause in checked.causes() {
            let rule = &cause.first.rule;
            let test = tests.entry(rule).or_insert_with(|| passed(rule));
            if self.denies_warnings || cause.first.severity == Severity::Error {
                test.outcome = Outcome::Failed;
            }
            let unlisted = cause.findings.len().saturating_sub(Self::REMARKS_PER_CAUSE);
            for (index, finding) in cause.findings.iter().take(Self::REMARKS_PER_CAUSE).enumerate()
            {
                let users = checked.model.elements_using(finding.instance, 1);
                let others = if users.is_complete { "" } else { ", among others" };
                let mut detail = Vec::from_iter(
                    users
                        .elements
                        .first()
                        .map(|&it| format!("Affects {}{others}.", Affected::of(it))),
                );
                detail.extend((!finding.help.is_empty()).then(|| finding.help.to_string()));
                detail.extend(
                    (index == 0 && unlisted > 0)
                        .then(|| format!("{unlisted} more like it are not listed.")),
                );
                test.remarks.push(Remark {
                    rule: rule.to_string(),
                    about: checked.reasons.get(rule).cloned().unwrap_or_default(),
                    severity: finding.severity,
                    position: checked.position(finding),
                    message: finding.message.to_string(),
                    detail: Vec::from_iter(detail.iter().map(|it| printable(it))).join("\n"),
                    fingerprint: Some(fingerprints.of(finding)),
                });
            }
        }
        self.subjects
            .push(Subject { path: checked.name.clone(), tests: tests.into_values().collect() });
        Ok(())
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        let remark = Remark::error(
            "unreadable",
            "The file could not be read.",
            file.to_string(),
            String::new(),
        );
        let test =
            Test { name: remark.rule.clone(), outcome: Outcome::Broken, remarks: vec![remark] };
        self.subjects.push(Subject { path: file.name.clone(), tests: vec![test] });
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write(out, self.format, &self.subjects)
    }
}
