//! Findings as a workbook: a summary, and a row for each element and cause. A delivery also has a
//! sheet of its `problems`.

mod problems;

use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::rules::{Layer, Mender};
use ifclint_check::{Cause, Checked, Delivery, Finding, Fixed, Problem, Status, Waiver};
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::{Instance, Usage, words};
use rustc_hash::FxHashSet;

use super::summary::place;
use super::verdict::{notes, verdict_lines};
use super::{
    Affected, ReportWriter, delivery_verdict, fixed_elements, is_of_one_model, unused_waiver,
    waiver_terms,
};
use crate::say;
use crate::workbook::{Columns, MAX_ROWS, SheetCell, Sheets, text};
use problems::ProblemSheet;

const CAUSE_COLUMNS: Columns<10> = [
    ("Status", 10),
    ("File", 24),
    ("Who fixes it", 18),
    ("Severity", 10),
    ("Cause", 50),
    ("Elements", 11),
    ("Findings", 11),
    ("Remedy", 70),
    ("Rule", 30),
    ("Waived", 50),
];
const ELEMENT_COLUMNS: Columns<14> = [
    ("Status", 10),
    ("Storey", 16),
    ("Class", 22),
    ("Name", 36),
    ("GlobalId", 26),
    ("Cause", 50),
    ("Who fixes it", 18),
    ("Severity", 10),
    ("Remedy", 60),
    ("Detail", 60),
    ("Project coordinates", 28),
    ("Rule", 24),
    ("File", 24),
    ("Waived", 50),
];

pub struct Xlsx {
    names: SharedNames,
    /// The notes, and the rows of what is new.
    sheets: CheckSheets,
    /// The rows of what is known, waived and fixed, which follow those of all files.
    later: [CheckSheets; 3],
    problems: Option<ProblemSheet>,
}

type CheckSheets = Sheets<{ CAUSE_COLUMNS.len() }, { ELEMENT_COLUMNS.len() }>;

impl Xlsx {
    pub fn new(names: SharedNames) -> Self {
        let empty = || Sheets::new(CAUSE_COLUMNS, ELEMENT_COLUMNS);
        Self { names, sheets: empty(), later: std::array::from_fn(|_| empty()), problems: None }
    }

    /// A workbook that says nothing but this.
    pub fn of_note(note: &str) -> Self {
        let mut workbook = Self::new(SharedNames::default());
        workbook.sheets.notes.push(note.into());
        workbook
    }

    /// Those that take the rows of a status, and the terms of its waiver.
    fn sheets_of(&mut self, status: Status) -> (&mut CheckSheets, Option<String>) {
        let [known, waived, _] = &mut self.later;
        match status {
            Status::New => (&mut self.sheets, None),
            Status::Known => (known, None),
            Status::Waived(waiver) => (waived, Some(say(&waiver_terms(waiver)))),
        }
    }

    fn add_problem(&mut self, delivery: &Delivery, problem: &Problem) {
        let Some(first) = problem.entries.first().map(|it| it.finding) else { return };
        let has_status = delivery.models.iter().any(|it| it.has_statuses());
        let files = Vec::from_iter(problem.models.iter().map(|&model| delivery.name(model)));
        let parties = problem.entries.iter().flat_map(|it| [it.own(), it.other]).flatten();
        let (sheets, terms) = self.sheets_of(problem.status);
        sheets.add_causes([[
            if has_status { text(problem.status.name()) } else { SheetCell::Absent },
            text(files.join(", ")),
            text(mender(first)),
            text(first.severity.to_string()),
            text(say(&problem.title)),
            SheetCell::Count(FxHashSet::from_iter(parties).len()),
            SheetCell::Count(problem.entries.len()),
            text(say(&first.help())),
            text(&first.rule),
            terms.map_or(SheetCell::Absent, text),
        ]]);
    }

    fn add_cause(&mut self, checked: &Checked, cause: &Cause, status: Status, usage: &Usage) {
        let name_of_file = &self.names.get(&checked.name).to_owned();
        let rows = worst_by_element(cause, usage);
        let (first, rules) = (cause.first, cause.rule_ids());
        let (sheets, terms) = self.sheets_of(status);
        let status = checked.has_statuses().then(|| status.name());
        sheets.add_causes([[
            status.map_or(SheetCell::Absent, text),
            text(name_of_file),
            text(mender(first)),
            text(first.severity.to_string()),
            text(say(&first.headline)),
            SheetCell::Count(rows.iter().filter(|(element, _)| element.is_some()).count()),
            SheetCell::Count(cause.findings.len()),
            text(say(&first.help())),
            text(&rules),
            terms.as_ref().map_or(SheetCell::Absent, text),
        ]]);
        sheets.add_elements(rows.into_iter().map(|(element, finding)| {
            let mut spots = checked.spots(finding).into_iter();
            let spot = spots.find(|spot| Some(spot.element) == element.map(Instance::id));
            let [storey, class, name, global_id] =
                element.map(identifying_columns).unwrap_or_default();
            [
                status.map_or(SheetCell::Absent, text),
                text(storey),
                text(class),
                text(name),
                text(global_id),
                text(say(&finding.headline)),
                text(mender(finding)),
                text(finding.severity.to_string()),
                text(say(&finding.help())),
                text(say(&finding.message())),
                text(spot.map(|spot| place(checked, &spot)).unwrap_or_default()),
                text(&rules),
                text(name_of_file),
                terms.as_ref().map_or(SheetCell::Absent, text),
            ]
        }));
    }

    fn add_fixed(&mut self, checked: &Checked, fixed: &Fixed) {
        let (name_of_file, [.., sheets]) = (self.names.get(&checked.name), &mut self.later);
        let severity =
            fixed.cause.as_ref().map(|(_, it)| it.severity.to_string()).unwrap_or_default();
        let elements = fixed_elements(fixed);
        sheets.add_causes([[
            text("fixed"),
            text(name_of_file),
            text(""),
            text(&severity),
            text(fixed.headline()),
            SheetCell::Count(elements.len()),
            SheetCell::Count(fixed.count()),
            text(""),
            text(&fixed.rule),
            SheetCell::Absent,
        ]]);
        let elements =
            elements.iter().copied().map(Some).chain(elements.is_empty().then_some(None));
        sheets.add_elements(Vec::from_iter(elements).into_iter().map(|element| {
            let [class, name, global_id] =
                element.map_or([""; 3], |it| [&it.entity, &it.name, &it.global_id]);
            let is_gone = element.is_some_and(|it| it.is_gone);
            [
                text("fixed"),
                text(""),
                text(class),
                text(name),
                text(global_id),
                text(fixed.headline()),
                text(""),
                text(&severity),
                text(""),
                text(if is_gone { "The element is no longer in the model." } else { "" }),
                text(""),
                text(&fixed.rule),
                text(name_of_file),
                SheetCell::Absent,
            ]
        }));
    }
}

/// Each element of a cause once, with its worst finding. Findings that touch none share one row.
fn worst_by_element<'a>(
    cause: &Cause<'a>,
    usage: &Usage<'a>,
) -> Vec<(Option<Instance<'a>>, &'a Finding)> {
    let (mut groups, mut seen, mut rows) = (FxHashSet::default(), FxHashSet::default(), Vec::new());
    for &finding in &cause.findings {
        let (group, users) = usage.group(finding.instance);
        if !groups.insert(group) {
            continue;
        }
        let elements = users.elements.iter().copied().map(Some);
        let elements = elements.chain(users.elements.is_empty().then_some(None));
        rows.extend(elements.filter(|&it| seen.insert(it)).map(|element| (element, finding)));
    }
    rows
}

fn identifying_columns(element: Instance) -> [String; 4] {
    let Affected { class, name, global_id, storey, .. } = Affected::of(element);
    [storey, Some(class.into()), name, global_id].map(Option::unwrap_or_default)
}

fn mender(finding: &Finding) -> &'static str {
    match finding.mended_by {
        Mender::Modeller => "Modeller",
        Mender::Exporter => "Exporting program",
        Mender::Author => "Author of the IDS",
    }
}

impl ReportWriter for Xlsx {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let name = self.names.get(&checked.name);
        self.sheets.notes.extend(verdict_lines(checked).map(|line| format!("{name} {line}")));
        self.sheets.notes.extend(
            checked
                .doubts
                .iter()
                .map(|doubt| format!("{name}: undecided {}", say(&doubt.entry(&checked.model)))),
        );
        self.sheets.notes.extend(notes(checked).map(|note| format!("{name}: {note}")));
        let instances = checked.all_findings().filter_map(|finding| finding.instance);
        let usage = Usage::of(&checked.model, instances, MAX_ROWS);
        for (status, findings) in checked.by_status() {
            Cause::all_in(findings.iter().filter(is_of_one_model))
                .iter()
                .for_each(|it| self.add_cause(checked, it, status, &usage));
        }
        let fixed = checked.known.fixed.iter().filter(|it| it.layer != Layer::Coordination);
        fixed.for_each(|fixed| self.add_fixed(checked, fixed));
        Ok(())
    }

    fn delivery(&mut self, out: &mut dyn Write, delivery: &Delivery) -> io::Result<()> {
        let (verdict, coordination) = (delivery_verdict(delivery), delivery.coordination);
        let opening = [&verdict].into_iter().chain(coordination.frame.description());
        let opening = opening.chain(&coordination.terms).map(|it| words::capitalised(&say(it)));
        self.sheets.notes.splice(..0, opening);
        let problems = delivery.problems();
        problems.iter().for_each(|problem| self.add_problem(delivery, problem));
        self.problems = Some(problems::sheet(delivery, &problems));
        delivery.own_models().try_for_each(|checked| self.file(out, checked))
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.sheets.notes.push(file.renamed(self.names.get(&file.name)).to_string());
        Ok(())
    }

    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]) {
        self.sheets.notes.extend(waivers.iter().map(|it| say(&unused_waiver(it))));
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.later.iter_mut().for_each(|later| self.sheets.append(later));
        self.sheets.write_with(out, self.problems.as_ref())
    }
}
