//! The baseline that a JSON or HTML report carries, so that it can serve as next week's.
//!
//! Each file has a baseline of its own: JSON, deflated, in Base64.

use std::io::{self, Read};

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::read::ZlibDecoder;
use ifclint_check::{Baseline, Checked};
use ifclint_model::document::{Document, DocumentError};
use serde::Deserialize;

use crate::deflated::deflated;

/// Starts each in a page. No text of a model can, since that is escaped.
pub(crate) const OPENING_TAG: &str = r#"<script type="application/x-ifclint-baseline">"#;
/// Of all in one report, unpacked. A million findings take a quarter of it.
const MAX_BYTES: u64 = 1 << 30;

/// `name` is what the report calls the file.
pub(crate) fn pack(name: &str, checked: &Checked) -> io::Result<String> {
    deflated(|out| Ok(Baseline::of_one(name, checked).write_compactly(out)?))
}

/// Nothing unless it is a report of `check`.
fn packed_in(text: &str) -> Option<Vec<String>> {
    #[derive(Deserialize)]
    struct Report {
        files: Vec<File>,
    }
    #[derive(Deserialize)]
    struct File {
        baseline: Option<String>,
    }
    if text.trim_start().starts_with('<') {
        let scripts = text.split(OPENING_TAG).skip(1);
        return Some(scripts.filter_map(|rest| rest.split('<').next()).map(Into::into).collect());
    }
    let report: Report = serde_json::from_str(text).ok()?;
    Some(report.files.into_iter().filter_map(|file| file.baseline).collect())
}

/// Of a baseline's own file, or of a report.
pub fn read_baseline(document: &Document) -> Result<Baseline, Box<DocumentError>> {
    let Some(all) = packed_in(&document.text) else { return Baseline::parse(document) };
    let unfit = |why: &str| {
        let help = "check the earlier model again, and save a JSON report of that".into();
        document.error(format!("cannot serve as a baseline: {why}"), Some(help), None)
    };
    if all.is_empty() {
        return Err(unfit(
            "it is no report of `ifclint check`, or one that is too old or too large to carry one",
        ));
    }
    let (mut baseline, mut room) = (Baseline::default(), MAX_BYTES);
    for packed in all {
        let text =
            unpack(&packed, room).map_err(|error| unfit(&format!("it is damaged ({error})")))?;
        room =
            room.checked_sub(text.len() as u64).ok_or_else(|| unfit("it unpacks to over 1 GB"))?;
        baseline.absorb(Baseline::parse(&Document { name: document.name.clone(), text })?);
    }
    Ok(baseline.with_loose_names())
}

/// Stops one byte past the `limit`. A mail program or an editor may have wrapped the lines.
fn unpack(packed: &str, limit: u64) -> io::Result<String> {
    let bytes = BASE64_STANDARD.decode(String::from_iter(packed.split_whitespace()));
    let mut text = String::new();
    ZlibDecoder::new(&*bytes.map_err(io::Error::other)?)
        .take(limit + 1)
        .read_to_string(&mut text)?;
    Ok(text)
}
