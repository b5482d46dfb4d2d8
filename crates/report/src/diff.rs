//! The differences between two models: in words, as JSON, and as overlaid drawings.

use std::io::{self, Write};
use std::str::FromStr;

use ifclint_golden::{Change, Diff, Difference, Golden, GoldenEntry};
use ifclint_model::words;
use serde_json::{Value, json};

use super::drawing::{self, Figure, FigureCard};
use super::format::OutputFormat;
use super::{bcf, html};
use crate::format::UnknownFormat;
use crate::say_printably;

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
    let caveat = match diff.is_first_version {
        true => " Net solids were not, since a golden of version 1 has none: write it anew.",
        false => "",
    };
    let scope = match diff.aspects.is_empty() {
        true => "Only shapes were compared: --with adds data.".into(),
        false => format!(
            "Data of {} compared: {}.",
            words::counted(diff.objects, "object"),
            diff.aspects
        ),
    };
    let elements = words::counted(diff.matched, "element");
    format!("{verdict}. {elements} compared{renewed}.{caveat} {scope}")
}

pub fn json(out: &mut impl Write, diff: &Diff, accepted: &[Change]) -> io::Result<()> {
    let document = json!({
        "format_version": FORMAT_VERSION,
        "same": diff.is_empty(),
        "passed": diff.passes(accepted),
        "compared": diff.matched,
        "renewed": diff.renewed,
        "net_solids_compared": !diff.is_first_version,
        "aspects": diff.aspects.to_names(),
        "objects_compared": diff.objects,
        "causes": Value::from_iter(diff.causes.iter().map(|cause| json!({ "change": cause.change.name(), "message": say_printably(&cause.message) }))),
        "differences": Value::from_iter(diff.differences.iter().map(|it| difference(it, accepted))),
    });
    serde_json::to_writer_pretty(&mut *out, &document)?;
    writeln!(out)
}

fn difference(difference: &Difference, accepted: &[Change]) -> Value {
    let side = |entry: GoldenEntry| {
        let name = Some(entry.name()).filter(|name| !name.is_empty());
        json!({ "entity": entry.entity(), "name": name, "global_id": entry.global_id() })
    };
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
        .map(|cause| format!(" Cause: {}.", say_printably(&cause.message)))
        .collect();
    drawing::sheet(out, &format!("{}{causes}{legend}", summary(diff, accepted)), &cards)
}
