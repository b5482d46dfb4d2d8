//! The workbook's sheet of a delivery: a row for each finding between models.

use ifclint_check::rules::Layer;
use ifclint_check::{Delivery, Entry, Fixed, FixedFinding, Party, Problem, Status};

use crate::check::{Affected, entry_storey, waiver_terms};
use crate::say;
use crate::scene::{Tint, sides};
use crate::workbook::{Columns, Sheet, SheetCell, text};

const COLUMNS: Columns<22> = [
    ("No.", 6),
    ("Problem", 60),
    ("Rule", 24),
    ("Status", 10),
    ("Severity", 10),
    ("File", 26),
    ("Class", 20),
    ("Name", 32),
    ("GlobalId", 26),
    ("Other file", 26),
    ("Other class", 20),
    ("Other name", 32),
    ("Other GlobalId", 26),
    ("Depth (mm)", 13),
    ("Volume (m³)", 14),
    ("X (m)", 10),
    ("Y (m)", 10),
    ("Z (m)", 10),
    ("Storey", 18),
    ("Detail", 70),
    ("Remedy", 60),
    ("Waived", 50),
];

pub(super) type ProblemSheet = Sheet<{ COLUMNS.len() }>;
type Row = [SheetCell; COLUMNS.len()];

pub(super) fn sheet(delivery: &Delivery, problems: &[Problem]) -> ProblemSheet {
    let mut sheet = Sheet::new("Coordination", COLUMNS);
    for (number, problem) in (1..).zip(problems) {
        sheet.add(problem.entries.iter().map(|entry| row(delivery, number, problem, entry)));
    }
    for (model, checked) in delivery.models.iter().enumerate() {
        let fixed = checked.known.fixed.iter().filter(|it| it.layer == Layer::Coordination);
        for fixed in fixed.filter(|_| delivery.is_own(model)) {
            sheet.add(fixed.findings.iter().map(|it| fixed_row(delivery.name(model), fixed, it)));
        }
    }
    sheet
}

fn row(delivery: &Delivery, number: usize, problem: &Problem, entry: &Entry) -> Row {
    let party = |side| sides(problem, entry).find(|(tint, _)| *tint == side).map(|(_, it)| it);
    let [one, other] = [Tint::One, Tint::Other].map(party);
    let cells =
        |party: Option<Party>| match party.and_then(|it| delivery.instance(it)).map(Affected::of) {
            Some(Affected { class, name, global_id, .. }) => {
                [Some(class.into()), name, global_id].map(|it| it.map_or(SheetCell::Absent, text))
            }
            None => [const { SheetCell::Absent }; 3],
        };
    let ([class, name, id], [other_class, other_name, other_id]) = (cells(one), cells(other));
    let [x, y, z] = [0, 1, 2].map(|axis| rounded(entry.point.map(|it| it[axis]), 3));
    [
        SheetCell::Count(number),
        text(say(&problem.title)),
        text(&entry.finding.rule),
        text(problem.status.name()),
        text(entry.finding.severity.to_string()),
        text(delivery.name(one.map_or(entry.model, |it| it.model))),
        class,
        name,
        id,
        other.map_or(SheetCell::Absent, |it| text(delivery.name(it.model))),
        other_class,
        other_name,
        other_id,
        rounded(entry.overlap.map(|it| it.depth * 1e3), 1),
        rounded(entry.overlap.and_then(|it| it.volume), 6),
        x,
        y,
        z,
        entry_storey(delivery, entry).map_or(SheetCell::Absent, text),
        text(say(&entry.finding.message())),
        text(say(&entry.finding.help())),
        match problem.status {
            Status::Waived(waiver) => text(say(&waiver_terms(waiver))),
            _ => SheetCell::Absent,
        },
    ]
}

/// A baseline knows the other element only by the message.
fn fixed_row(file: &str, fixed: &Fixed, finding: &FixedFinding) -> Row {
    let element = finding.elements.first();
    COLUMNS.map(|(heading, _)| match (heading, element) {
        ("Problem", _) => text(fixed.headline()),
        ("Rule", _) => text(&fixed.rule),
        ("Status", _) => text("fixed"),
        ("File", _) => text(file),
        ("Class", Some(element)) => text(&element.entity),
        ("Name", Some(element)) => text(&element.name),
        ("GlobalId", Some(element)) => text(&element.global_id),
        ("Detail", _) => text(&finding.message),
        _ => SheetCell::Absent,
    })
}

fn rounded(value: Option<f64>, places: i32) -> SheetCell {
    let steps = 10_f64.powi(places);
    let value = value.map(|it| (it * steps).round() / steps + 0.0).filter(|it| it.is_finite());
    value.map_or(SheetCell::Absent, SheetCell::Number)
}
