//! Diagnostics for a person: grouped by who can fix them and by cause, about a page for each file.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::rules::{Layer, Mender, Severity};
use ifclint_check::{Cause, Checked, Delivery, Finding, Waiver};
use ifclint_model::Source;
use ifclint_model::input::Unreadable;
use ifclint_model::words::{self, counted, printable};
use miette::{Diagnostic, GraphicalReportHandler, GraphicalTheme, LabeledSpan, SourceCode};

use super::snippet::Snippet;
use super::summary::{Totals, place};
use super::verdict::{notes, verdict_lines};
use super::{
    Affected, ReportWriter, fixed_element, fixed_elements, fixed_title, unused_waiver, waiver_terms,
};
use crate::repair::offers;
use crate::{say, say_printably};

/// Causes shown with their source. `--verbose` lifts this limit and the next two.
const DETAILED_CAUSES: usize = 5;
/// Lines in any list.
const LISTED: usize = 15;
/// Elements named under a cause.
const NAMED_ELEMENTS: usize = 3;
/// The search for affected elements stops here, and says "at least".
const COUNTED_ELEMENTS: usize = 1000;
const WIDTH: usize = 100;
const KNOWN_HEADING: &str = "Known from the baseline:";
const QUALITY_HINT: &str =
    "--extend-select quality also finds doubled or misplaced elements and wrong quantities";

/// How every diagnostic is drawn.
pub fn diagnostics(is_coloured: bool) -> GraphicalReportHandler {
    let theme =
        if is_coloured { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
    let handler = GraphicalReportHandler::new_themed(theme).with_width(WIDTH).with_links(false);
    handler.with_break_words(false).with_context_lines(0)
}

pub struct TextWriter {
    handler: GraphicalReportHandler,
    is_verbose: bool,
    mentions_quality: bool,
    totals: Totals,
    unused_waivers: Vec<String>,
}

impl TextWriter {
    pub fn new(is_coloured: bool, is_verbose: bool) -> Self {
        let (handler, totals) = (diagnostics(is_coloured), Totals::default());
        Self { handler, is_verbose, mentions_quality: false, totals, unused_waivers: Vec::new() }
    }

    /// Tells a reader who may not know of it that the `quality` layer exists.
    pub fn mentioning_quality(self, mentions_quality: bool) -> Self {
        Self { mentions_quality, ..self }
    }

    pub fn listing_unreadable(self, lists_unreadable: bool) -> Self {
        Self { totals: Totals::listing_unreadable(lists_unreadable), ..self }
    }

    fn limit(&self, usual: usize) -> usize {
        if self.is_verbose { usize::MAX } else { usual }
    }

    /// The causes that one party can fix, the first few in full.
    fn causes_of_mender(
        &self,
        out: &mut dyn Write,
        checked: &Checked,
        causes: &[Cause],
        detailed: usize,
    ) -> io::Result<()> {
        if !checked.is_audit() {
            writeln!(out, "{}\n", mender_heading(checked, causes))?;
        }
        let (detailed, brief) = causes.split_at(causes.len().min(self.limit(detailed)));
        detailed.iter().try_for_each(|cause| self.cause(out, checked, cause))?;
        self.list(out, "Further causes (--verbose shows each in full):", brief.iter().map(title))
    }

    fn cause(&self, out: &mut dyn Write, checked: &Checked, cause: &Cause) -> io::Result<()> {
        let finding = cause.first;
        let source = finding.location.map_or(Source::Subject, |location| location.source);
        let labels = Vec::from_iter(finding.labels().filter(|it| it.location.source == source));
        let (name, file) = checked.source(source);
        let diagnostic = CauseDiagnostic {
            code: printable(&title(cause)).into(),
            message: say_printably(&finding.message()),
            help: say_printably(&finding.help()),
            severity: finding.severity,
            snippet: Snippet::new(name, file, &labels),
        };
        let mut text = String::new();
        self.handler.render_report(&mut text, &diagnostic).map_err(io::Error::other)?;
        writeln!(out, "{}", text.replacen("\n\n", "\n", 1).trim_end())?;

        if let Some(spot) = checked.spots(finding).first() {
            writeln!(out, "  {:8} {} in project coordinates", "at:", place(checked, spot))?;
        }
        if let Some(remedy) = offers::remedy(cause) {
            writeln!(out, "  {:8} {}", "fix:", say_printably(&remedy))?;
        }
        let instances = cause.findings.iter().filter_map(|finding| finding.instance);
        let users = checked.model.elements_using(instances, COUNTED_ELEMENTS);
        let (named, others) =
            users.elements.split_at(users.elements.len().min(self.limit(NAMED_ELEMENTS)));
        for (index, &element) in named.iter().enumerate() {
            let lead = if index == 0 { "affects:" } else { "" };
            writeln!(out, "  {lead:8} {}", printable(&Affected::of(element).to_string()))?;
        }
        if !others.is_empty() || !users.is_complete {
            let bound = if users.is_complete { "" } else { "at least " };
            writeln!(out, "{:11}and {bound}{}", "", counted(others.len(), "more element"))?;
        }
        writeln!(out)
    }

    /// A line for each cause, unless the output is verbose.
    fn history(&self, out: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let known = own_causes(&checked.known.findings);
        if self.is_verbose && !known.is_empty() {
            writeln!(out, "{KNOWN_HEADING}\n")?;
            known.iter().try_for_each(|cause| self.cause(out, checked, cause))?;
        } else {
            self.list(out, KNOWN_HEADING, known.iter().map(title))?;
        }
        let waived = checked.waivers.iter().flat_map(|applied| {
            let terms = say(&waiver_terms(&applied.waiver));
            own_causes(applied.accepted())
                .into_iter()
                .map(move |it| format!("{}; waived {terms}", title(&it)))
        });
        self.list(out, "Waived:", Vec::from_iter(waived).into_iter())?;
        let fixed =
            checked.known.fixed.iter().filter(|it| it.layer != Layer::Coordination).flat_map(
                |fixed| {
                    let elements = fixed_elements(fixed).into_iter().filter(|_| self.is_verbose);
                    let elements =
                        elements.map(|element| format!("  {}", say(&fixed_element(element))));
                    [say(&fixed_title(fixed))].into_iter().chain(elements)
                },
            );
        self.list(out, "Fixed since the baseline:", Vec::from_iter(fixed).into_iter())
    }

    fn list(
        &self,
        out: &mut dyn Write,
        heading: &str,
        lines: impl ExactSizeIterator<Item = String>,
    ) -> io::Result<()> {
        list(out, heading, lines, self.limit(LISTED))
    }
}

pub(super) fn list(
    out: &mut dyn Write,
    heading: &str,
    lines: impl ExactSizeIterator<Item = String>,
    limit: usize,
) -> io::Result<()> {
    let hidden = lines.len().saturating_sub(limit);
    if lines.len() == 0 {
        return Ok(());
    }
    writeln!(out, "{heading}")?;
    lines.take(limit).try_for_each(|line| writeln!(out, "  {}", printable(&line)))?;
    if hidden > 0 {
        writeln!(out, "  and {} more", words::thousands(hidden))?;
    }
    writeln!(out)
}

/// Those between models are told after all files.
fn own_causes(findings: &[Finding]) -> Vec<Cause<'_>> {
    Cause::all_in(findings.iter().filter(|finding| finding.layer != Layer::Coordination))
}

fn title(cause: &Cause) -> String {
    let (severity, headline, rules) =
        (cause.first.severity, say(&cause.first.headline), cause.rule_ids());
    let mark = offers::mark(cause).map(|mark| format!(" [{}]", say(&mark))).unwrap_or_default();
    match cause.findings.len() {
        1 => format!("{severity} {rules}: {headline}{mark}"),
        count => {
            format!("{severity} {rules} ({} times): {headline}{mark}", words::thousands(count))
        }
    }
}

fn mender_heading(checked: &Checked, causes: &[Cause]) -> String {
    let count = counted(causes.len(), "cause");
    match causes.first().map(|cause| cause.first.mended_by) {
        Some(Mender::Exporter) => format!("To send to the maker of the exporting program: {count}"),
        Some(Mender::Author) => format!("To send to the author of the IDS: {count}"),
        _ => match checked.elements_of(causes) {
            users if users.elements.is_empty() => format!("For you to fix: {count}"),
            users => {
                let elements = counted(users.elements.len(), "element");
                match users.is_complete {
                    true => format!("For you to fix: {count}, in {elements}"),
                    false => format!("For you to fix: {count}, in at least {elements}"),
                }
            }
        },
    }
}

impl ReportWriter for TextWriter {
    fn file(&mut self, out: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        self.totals.add(checked);
        let new = checked.findings.iter().filter(|it| it.layer != Layer::Coordination).count();
        if checked.known.predecessor.is_some() && new > 0 {
            writeln!(out, "New since the baseline: {}\n", counted(new, "finding"))?;
        }
        let mut causes = own_causes(&checked.findings);
        causes.retain(|cause| !cause.first.is_of_specification());
        let by_mender = causes.chunk_by(|one, next| one.first.mended_by == next.first.mended_by);
        // The reader of an audit fixes the IDS line by line, and so needs to see more lines.
        let detailed = if checked.is_audit() { LISTED } else { DETAILED_CAUSES };
        let detailed = detailed.div_ceil(by_mender.clone().count().max(1));
        let (own, others): (Vec<_>, Vec<_>) = by_mender
            .partition(|group| group.iter().all(|cause| cause.first.mended_by == Mender::Modeller));
        own.into_iter()
            .try_for_each(|group| self.causes_of_mender(out, checked, group, detailed))?;
        super::specifications::write(out, checked, self.is_verbose)?;
        others
            .into_iter()
            .try_for_each(|group| self.causes_of_mender(out, checked, group, detailed))?;
        let doubts = checked.doubts.iter().filter(|doubt| doubt.layer != Layer::Coordination);
        let doubts = Vec::from_iter(doubts.map(|doubt| say(&doubt.entry(&checked.model))));
        self.list(out, "Undecided, since they could not be evaluated:", doubts.into_iter())?;
        self.history(out, checked)?;

        for note in notes(checked).chain(self.unused_waivers.drain(..)) {
            writeln!(out, "note: {}", printable(&note))?;
        }
        if checked.is_ifc() && std::mem::take(&mut self.mentions_quality) {
            writeln!(out, "note: {QUALITY_HINT}")?;
        }
        if !checked.coverage.is_empty() {
            let parts: Vec<_> = checked.coverage.values().map(say).collect();
            writeln!(out, "Uses: {}", printable(&parts.join(", ")))?;
        }
        verdict_lines(checked)
            .try_for_each(|line| writeln!(out, "{} {line}", printable(&checked.name)))
    }

    fn delivery(&mut self, out: &mut dyn Write, delivery: &Delivery) -> io::Result<()> {
        let unused_waivers = std::mem::take(&mut self.unused_waivers);
        for checked in delivery.own_models() {
            self.file(out, checked)?;
            writeln!(out)?;
        }
        super::problems::write(out, delivery, self.is_verbose)?;
        self.totals.add_delivery(out, delivery, unused_waivers)
    }

    fn unreadable(&mut self, out: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.totals.add_unreadable(out, file)
    }

    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]) {
        self.unused_waivers.extend(waivers.iter().map(|it| say(&unused_waiver(it))));
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.totals.line().map_or(Ok(()), |line| writeln!(out, "\n{line}"))
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
struct CauseDiagnostic {
    code: String,
    message: String,
    help: String,
    severity: Severity,
    snippet: Snippet,
}

impl Diagnostic for CauseDiagnostic {
    fn code(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(&self.code))
    }

    fn severity(&self) -> Option<miette::Severity> {
        Some(if self.severity == Severity::Error {
            miette::Severity::Error
        } else {
            miette::Severity::Warning
        })
    }

    fn help(&self) -> Option<Box<dyn Display + '_>> {
        (!self.help.is_empty()).then(|| Box::new(&self.help) as _)
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(&self.snippet)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.snippet.labels.iter().cloned()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ifclint_check::Checker;
    use ifclint_check::rules::RuleSet;
    use ifclint_model::Model;

    #[test]
    fn quality_is_mentioned_once_in_a_run_and_only_if_asked() {
        let model = Model::parse(include_bytes!("../../../../corpus/frame/frame.ifc").into());
        let checked = Checker::of(&RuleSet::default()).check("frame.ifc".into(), model).unwrap();
        let mentions = |is_asked| {
            let (mut text, mut out) =
                (TextWriter::new(false, false).mentioning_quality(is_asked), Vec::new());
            (0..2).for_each(|_| text.file(&mut out, &checked).unwrap());
            String::from_utf8(out).unwrap().matches(QUALITY_HINT).count()
        };
        assert_eq!([true, false].map(mentions), [1, 0]);
    }
}
