//! Tells an earlier report, which may be replaced, from everything else that a user has.
//!
//! It goes by what reports say of themselves, and by their outline where they say nothing. So it
//! also knows those of earlier releases. A file that it does not know is the user's.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::LazyLock;

use ifclint_golden::Golden;
use ifclint_model::{document, xml};
use regex::Regex;

use super::failure::UNFINISHED;
use crate::output;

/// This much is read of each end of a file.
const SAMPLE_BYTES: u64 = 4096;

/// How reports start, with their white space taken out.
const OPENINGS: [&str; 8] = [
    r#"^\{"format_version":\d+,"(files":\[|same"|passed"|damage"|profiles"|tool"|query")"#,
    r#"^<\?xml[^>]*><testsuitesname="ifclint""#,
    r#"^\{"\$schema":.*"driver":\{"name":"ifclint""#,
    r#"^<!DOCTYPEhtml>.*<metaname="generator"content="ifclint"#,
    r#"^<svgxmlns="[^"]*"class="sheet".*class="paper""#,
    r#"^glTF.*"generator":"ifclint"#,
    r"^#?Exporter(conformancereport|scorecard)",
    r"^#?Tasks:.*Exportonefileforeachtask",
];

/// The last line of `check`, `diff` and `test` as text.
const CLOSINGS: [&str; 7] = [
    r"^Shown: [\d,]+ of [\d,]+ instances? in .* \(IFC\w+\)$",
    r"(IFC\w+|IDS|requirements|quality|checks): .*\d (new )?errors?, [\d,]+ (new )?warnings?",
    r" (was not checked against IFC\w+|cannot be checked as IFC)$",
    r"^[\d,]+ files: \d+ without errors, \d+ with errors",
    r"^(No differences|[\d,]+ differences?: .*)\. [\d,]+ elements? compared",
    r"^(Passed|Failed)\. [\d,]+ files?: [\d,]+ (same|changed|added|removed|unreadable)",
    r"^(Passed|Failed: .*)\. [\d,]+ of [\d,]+ cases?.* passed",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stored {
    Report,
    Model,
    Golden,
    Baseline,
    Other,
}

impl Stored {
    /// Nothing where there is nothing to lose: no file, an empty one or a stream.
    pub fn at(path: &Path) -> Option<Self> {
        let size = path.metadata().ok().filter(|_| !output::is_stream(path))?.len();
        let is_setting = |it: &str| ["yaml", "yml", "ids"].contains(&&*it.to_lowercase());
        if size == 0 && !path.extension().is_some_and(|it| is_setting(&it.to_string_lossy())) {
            return None;
        }
        Some(File::open(path).ok().and_then(|file| Self::of(file, size)).unwrap_or(Self::Other))
    }

    fn of(file: File, size: u64) -> Option<Self> {
        let opening = sample(&file, 0)?;
        let squeezed: String = document::decode(&opening).0.split_whitespace().collect();
        Some(match () {
            () if Golden::recognises(&opening) => Self::Golden,
            () if squeezed.starts_with("ISO-10303-21;") || xml::recognises(&opening) => Self::Model,
            // In a baseline `files` is a map, whereas in a JSON report it is a list.
            () if squeezed.contains(r#""files":{"#) => Self::Baseline,
            () if opens_report(&squeezed) => Self::Report,
            () if opening.starts_with(b"PK") && is_packed_report(&file) => Self::Report,
            () if closes_report(&sample(&file, size.saturating_sub(SAMPLE_BYTES))?) => Self::Report,
            () => Self::Other,
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Report => "a report",
            Self::Model => "a model",
            Self::Golden => "a golden",
            Self::Baseline => "a baseline",
            Self::Other => "a file that is no report of ifclint",
        }
    }
}

fn sample(mut file: &File, start: u64) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(start)).ok()?;
    file.take(SAMPLE_BYTES).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

fn opens_report(squeezed: &str) -> bool {
    static PATTERN: LazyLock<Option<Regex>> =
        LazyLock::new(|| Regex::new(&OPENINGS.join("|")).ok());
    PATTERN.as_ref().is_some_and(|pattern| pattern.is_match(squeezed))
}

fn closes_report(end: &[u8]) -> bool {
    static PATTERN: LazyLock<Option<Regex>> =
        LazyLock::new(|| Regex::new(&CLOSINGS.join("|")).ok());
    let end = String::from_utf8_lossy(end);
    let line = end.lines().last().unwrap_or_default();
    line.starts_with(UNFINISHED) || PATTERN.as_ref().is_some_and(|pattern| pattern.is_match(line))
}

/// BCF or XLSX. Ours are dated 1980, so one that a person has worked on and saved is not a report.
fn is_packed_report(file: &File) -> bool {
    let Ok(mut archive) = zip::ZipArchive::new(file) else { return false };
    let is_bcf = archive.index_for_name("bcf.version").is_some();
    let is_undated =
        |entry: zip::read::ZipFile<_>| entry.last_modified() == Some(Default::default());
    if is_bcf && !(0..archive.len()).all(|at| archive.by_index_raw(at).is_ok_and(is_undated)) {
        return false;
    }
    let markup = archive.file_names().flatten().find(|name| name.ends_with("markup.bcf"));
    let markup = markup.map(|name| name.to_string());
    let mut holds = |name: &str, mark: &str| {
        let mut text = Vec::new();
        let read =
            archive.by_name(name).map(|entry| entry.take(SAMPLE_BYTES).read_to_end(&mut text));
        read.is_ok() && String::from_utf8_lossy(&text).contains(mark)
    };
    match is_bcf {
        true => markup.is_none_or(|name| holds(&name, "<CreationAuthor>ifclint<")),
        false => {
            holds("docProps/core.xml", "1980-01-01T00:00:00Z</dcterms:modified>")
                && holds("xl/workbook.xml", r#"<sheet name="Elements""#)
        }
    }
}
