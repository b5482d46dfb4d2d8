//! What takes the place of an earlier report while a run has no result, so that the old one cannot
//! pass for its own. It is in the report's format, and whatever reads that must see a failure.

use std::io::{self, Write};

use ifclint_model::words::printable;
use serde_json::json;

use super::bcf::Bcf;
use super::check::{ReportWriter, Xlsx};
use super::ci::{self, CiFormat};
use super::format::Medium;
use super::{drawing, glb, html};

/// Starts the line that says so in text.
pub(super) const UNFINISHED: &str = "ifclint has no result: ";

pub fn write(mut out: &mut dyn Write, medium: Medium, reason: &str) -> io::Result<()> {
    let reason = &*printable(reason);
    let line = format!("{UNFINISHED}{reason}");
    match medium {
        Medium::Text | Medium::Golden => writeln!(out, "{line}"),
        Medium::Json => {
            writeln!(out, "{:#}", json!({"format_version": 1, "passed": false, "failure": reason}))
        }
        Medium::Junit => ci::write_failure(out, CiFormat::Junit, &line),
        Medium::Sarif => ci::write_failure(out, CiFormat::Sarif, &line),
        Medium::Html => html::failure(out, reason),
        Medium::Svg => drawing::sheet(&mut out, &line, &[]),
        Medium::Glb => glb::write_failure(out, reason),
        Medium::Xlsx => Xlsx::of_note(&line).finish(out),
        Medium::Bcf => {
            let mut archive = Bcf::default();
            archive.add_notice("ifclint", "There is no result", line)?;
            archive.finish(out)
        }
    }
}
