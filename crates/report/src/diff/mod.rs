//! The differences between two models: in words, as JSON, and as overlaid drawings.

mod folders;
mod xlsx;

use std::io::{self, Write};
use std::str::FromStr;

use ifclint_golden::{Change, Diff, Difference, Golden, GoldenEntry, Version};
use ifclint_model::{input, words};
use serde::Serialize;
use serde_json::{Value, json};

pub use folders::{FolderReport, Pairless};

use super::drawing::{self, Figure, FigureCard};
use super::format::OutputFormat;
use super::{bcf, html};
use crate::format::UnknownFormat;
use crate::say_printably;
use crate::streamed::Streamed;
use xlsx::DiffSheets;

const FORMAT_VERSION: u32 = 1;

/// What the differences between two models can be written as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiffFormat {
    /// Each difference in words, for a person.
    #[default]
    Text,
    /// Every difference, for a program.
    Json,
    /// The old and the new outlines, laid over each other.
    Svg,
    /// One page with a 3D view.
    Html,
    /// Topics for a modelling program.
    Bcf,
    /// A workbook with a row for each difference.
    Xlsx,
}

/// By the name that `--format` takes, such as `html`.
impl FromStr for DiffFormat {
    type Err = UnknownFormat;

    fn from_str(name: &str) -> Result<Self, UnknownFormat> {
        Self::named(name).map_err(UnknownFormat)
    }
}

impl OutputFormat for DiffFormat {
    const ALL: &[(Self, &str, &[&str])] = &[
        (Self::Text, "text", &["txt", "log"]),
        (Self::Json, "json", &["json"]),
        (Self::Svg, "svg", &["svg"]),
        (Self::Html, "html", &["html", "htm"]),
        (Self::Bcf, "bcf", &["bcf", "bcfzip"]),
        (Self::Xlsx, "xlsx", &["xlsx"]),
    ];
}

/// A diff with all that its reports tell of it.
pub struct DiffReport<'a> {
    pub diff: &'a Diff<'a>,
    pub new: &'a Golden,
    pub accepted: &'a [Change],
    /// Of the old and the new file.
    pub names: &'a [String; 2],
    /// In metres.
    pub tolerance: f64,
}

impl DiffReport<'_> {
    pub fn write(&self, format: DiffFormat, mut out: &mut dyn Write) -> io::Result<()> {
        let &Self { diff, new, accepted, names, tolerance } = self;
        match format {
            DiffFormat::Text => text(&mut out, diff, accepted),
            DiffFormat::Json => json(&mut out, diff, accepted),
            DiffFormat::Svg => svg(&mut out, diff, accepted),
            DiffFormat::Html => html::diff(out, diff, new, accepted, names, tolerance),
            DiffFormat::Bcf => bcf::diff(out, diff, new, accepted, names),
            DiffFormat::Xlsx => {
                let mut sheets = DiffSheets::default();
                sheets.add(input::shareable(&names[1]), diff, accepted);
                sheets.write(out)
            }
        }
    }
}

/// The details of a difference, for where its subject stands above them.
pub(crate) fn notes(difference: &Difference) -> Vec<String> {
    let lead =
        (difference.change == Change::Rewritten).then(|| "same shape, written another way".into());
    lead.into_iter().chain(difference.details.iter().map(say_printably)).collect()
}

pub fn text(out: &mut impl Write, diff: &Diff, accepted: &[Change]) -> io::Result<()> {
    diff.causes
        .iter()
        .try_for_each(|cause| writeln!(out, "{}\n", say_printably(&cause.message)))?;
    for difference in diff.unexplained() {
        writeln!(out, "{}", say_printably(&difference.message()))?;
        difference.unified().lines().try_for_each(|line| writeln!(out, "  {line}"))?;
        writeln!(out)?;
    }
    let renewals = diff.note_on_renewals().map(|note| say_printably(&note));
    renewals
        .iter()
        .try_for_each(|note| writeln!(out, "note: {note}; --stable-ids fails on that\n"))?;
    writeln!(out, "{}", summary(diff, accepted))
}

/// `2 differences: 1 reshaped, 1 moved. 40 elements compared.`, and what else was.
pub fn summary(diff: &Diff, accepted: &[Change]) -> String {
    let kinds = diff.differences.chunk_by(|a, b| a.change == b.change);
    let kinds = kinds.map(|alike| {
        let change = alike[0].change;
        let note = if accepted.contains(&change) { " (accepted)" } else { "" };
        let link = if matches!(change, Change::Data(_)) { "in " } else { "" };
        format!("{} {link}{}{note}", words::thousands(alike.len()), change.name())
    });
    let verdict = match diff.differences.len() {
        0 => "No differences".into(),
        count => format!(
            "{}: {}",
            words::counted(count, "difference"),
            kinds.collect::<Vec<_>>().join(", ")
        ),
    };
    let renewed = match diff.renewed {
        0 => String::new(),
        count => format!(", {} with a renewed GlobalId", words::thousands(count)),
    };
    let data = (!diff.aspects.is_empty())
        .then(|| format!(" Data of {} compared.", words::counted(diff.objects, "object")));
    let remedy =
        if diff.version < Version::Fourth { " Write the golden anew to compare all." } else { "" };
    let omissions = diff.omissions().map(|it| format!(" {}{remedy}", say_printably(&it)));
    let [data, omissions] = [data, omissions].map(Option::unwrap_or_default);
    let elements = words::counted(diff.matched, "element");
    format!("{verdict}. {elements} compared{renewed}.{data}{omissions}")
}

pub fn json(out: &mut impl Write, diff: &Diff, accepted: &[Change]) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, &document(diff, accepted))?;
    writeln!(out)
}

fn document(diff: &Diff, accepted: &[Change]) -> impl Serialize {
    #[derive(Serialize)]
    struct DiffJson<R, D> {
        #[serde(flatten)]
        verdict: Value,
        renewed_ids: R,
        differences: D,
    }
    let causes = diff
        .causes
        .iter()
        .map(|it| json!({ "change": it.change.name(), "message": say_printably(&it.message) }));
    let renewal = |&[old, new]: &[GoldenEntry; 2]| json!({ "old": side(old), "new": side(new) });
    DiffJson {
        verdict: json!({
            "format_version": FORMAT_VERSION,
            "same": diff.is_empty(),
            "passed": diff.passes(accepted),
            "compared": diff.matched,
            "renewed": diff.renewed,
            "net_solids_compared": diff.version > Version::First,
            "details_compared": diff.version > Version::Third && !diff.aspects.is_empty(),
            "aspects": diff.aspects.to_names(),
            "not_compared": diff.left_out().to_names(),
            "objects_compared": diff.objects,
            "causes": Value::from_iter(causes),
        }),
        renewed_ids: Streamed(move || diff.renewals.iter().map(renewal)),
        differences: Streamed(move || {
            diff.differences.iter().map(move |it| difference(it, accepted))
        }),
    }
}

fn side(entry: GoldenEntry) -> Value {
    let name = Some(entry.name()).filter(|name| !name.is_empty());
    json!({ "entity": entry.entity(), "name": name, "global_id": entry.global_id() })
}

fn difference(difference: &Difference, accepted: &[Change]) -> Value {
    json!({
        "change": difference.change.name(),
        "accepted": accepted.contains(&difference.change),
        "cause": difference.cause,
        "message": say_printably(&difference.message()),
        "old": difference.old.map(side),
        "new": difference.new.map(side),
        "diff": difference.unified(),
    })
}

pub fn svg(out: &mut impl Write, diff: &Diff, accepted: &[Change]) -> io::Result<()> {
    let card = |difference: &Difference| {
        let [old, new] = difference.outlines();
        FigureCard {
            title: say_printably(&difference.subject),
            notes: notes(difference),
            figure: Figure::overlay(old, new),
        }
    };
    let cards: Vec<_> = diff.unexplained().map(card).collect();
    let legend = if cards.is_empty() { "" } else { " Old is dashed orange, new is solid blue." };
    let causes: String = diff
        .causes
        .iter()
        .map(|cause| format!(" Common change: {}.", say_printably(&cause.message)))
        .collect();
    drawing::sheet(out, &format!("{}{causes}{legend}", summary(diff, accepted)), &cards)
}
