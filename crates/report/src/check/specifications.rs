//! The specifications of an IDS as text: a line for each, and the failures under those that fail.

use std::io::{self, Write};

use ifclint_check::{Checked, Finding, SpecificationResult};
use ifclint_model::words::{counted, printable, thousands};
use ifclint_model::{Message, Verdict};
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::Affected;
use super::verdict::tally;
use crate::prose::folded;
use crate::say;

/// Unless the output is verbose, a requirement shows this many different messages.
const WAYS: usize = 3;
/// And each message names this many of its elements.
const ELEMENTS: usize = 1;
/// The width of the column of verdicts.
const INDENT: usize = 8;

pub(super) fn write(out: &mut dyn Write, checked: &Checked, is_verbose: bool) -> io::Result<()> {
    let mut findings = FxHashMap::<_, Vec<_>>::default();
    for finding in checked.findings.iter().filter(|finding| finding.is_of_specification()) {
        findings.entry(&finding.rule).or_default().push(finding);
    }
    let all = Vec::from_iter(&checked.specifications);
    for of_file in all.chunk_by(|a, b| a.source == b.source) {
        let (file, title) = &of_file[0].source;
        let title = title.as_ref().map(|title| format!(" ({title})")).unwrap_or_default();
        writeln!(out, "{}: {}", printable(&format!("{file}{title}")), tally(of_file))?;
        let mut printer = SpecificationPrinter { out, checked, is_verbose };
        for result in of_file {
            printer.specification(result, findings.get(&result.rule).map_or(&[], Vec::as_slice))?;
        }
        writeln!(out)?;
    }
    Ok(())
}

struct SpecificationPrinter<'a> {
    out: &'a mut dyn Write,
    checked: &'a Checked,
    is_verbose: bool,
}

impl SpecificationPrinter<'_> {
    fn line(&mut self, lead: &str, text: &str) -> io::Result<()> {
        let text = Vec::from_iter(text.split_whitespace()).join(" ");
        writeln!(self.out, "{}", folded(lead, &printable(&text)))
    }

    fn detail(&mut self, mark: &str, text: &str) -> io::Result<()> {
        self.line(&format!("{:INDENT$}{mark}", ""), text)
    }

    fn limit(&self, usual: usize) -> usize {
        if self.is_verbose { usize::MAX } else { usual }
    }

    fn specification(
        &mut self,
        result: &SpecificationResult,
        findings: &[&Finding],
    ) -> io::Result<()> {
        let outcome = &result.outcome;
        let mark = match outcome.verdict {
            Verdict::Fail => "FAIL",
            Verdict::Pass => "pass",
            Verdict::Undecided => "?",
        };
        self.line(&format!("  {mark:6}"), &format!("{}: {}", result.name, say(&outcome.summary)))?;
        if outcome.verdict != Verdict::Pass || self.is_verbose {
            result.description.iter().try_for_each(|text| self.detail("", text))?;
            result.instructions.iter().try_for_each(|text| self.detail("help: ", text))?;
        }
        let told = if findings.is_empty() { 0 } else { outcome.notes_in_failure };
        let mut notes = outcome.notes.iter().skip(told);
        notes.try_for_each(|note| self.detail("note: ", &say(note)))?;
        let mut requirements = IndexMap::<_, Vec<_>>::new();
        findings
            .iter()
            .for_each(|&finding| requirements.entry(&finding.variant).or_default().push(finding));
        for findings in requirements.values() {
            self.requirement(findings)?;
            let help = &findings[0].help();
            if !help.is_empty()
                && Some(help) != result.instructions.as_deref().map(Message::verbatim).as_ref()
            {
                self.detail("  help: ", &say(help))?;
            }
        }
        let is_own = |finding: &&Finding| finding.rule == result.rule;
        let known = self.checked.known.findings.iter().filter(is_own).count();
        let waived = self.checked.waived_findings().filter(is_own).count();
        let excused = [("the baseline knows", known), ("waivers accept", waived)].into_iter();
        excused.filter(|(_, count)| *count > 0).try_for_each(|(lead, count)| {
            self.detail("note: ", &format!("{lead} {}", counted(count, "failure")))
        })
    }

    /// The most common ways to fail it come first.
    fn requirement(&mut self, findings: &[&Finding]) -> io::Result<()> {
        let mut ways = IndexMap::<_, Vec<_>>::new();
        for finding in findings {
            let element = finding.instance.and_then(|id| self.checked.model.instance(id));
            ways.entry(finding.message()).or_default().extend(element);
        }
        ways.sort_by_cached_key(|_, elements| std::cmp::Reverse(elements.len()));
        let (shown, hidden) = ways.as_slice().split_at(ways.len().min(self.limit(WAYS)));
        for (message, elements) in shown {
            self.detail("× ", &say(message))?;
            let (named, others) = elements.split_at(elements.len().min(self.limit(ELEMENTS)));
            let others =
                (!others.is_empty()).then(|| format!(" and {} more", thousands(others.len())));
            for &element in named {
                let element = printable(&Affected::of(element).to_string()).into_owned();
                writeln!(
                    self.out,
                    "{:INDENT$}    {element}{}",
                    "",
                    others.as_deref().unwrap_or_default()
                )?;
            }
        }
        if hidden.is_empty() {
            return Ok(());
        }
        let elements = counted(hidden.values().map(Vec::len).sum(), "more element");
        self.detail("  ", &format!("and {elements} in other ways (--verbose shows each)"))
    }
}
