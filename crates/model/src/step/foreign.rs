//! Recognises files that people bring in place of an exchange file.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Foreign {
    Empty,
    /// What IfcConvert writes as XML.
    XmlSummary,
    WebPage,
    Xml,
    Json,
    GitLfsPointer,
    Pdf,
    Archive,
    Dwg,
    /// The container of Revit projects and old Office documents.
    CompoundDocument,
    Binary,
    OtherText,
}

/// How much of a file is searched for signs of what it is.
const OPENING_BYTES: usize = 4096;

pub(super) fn identify(source: &str) -> Option<Foreign> {
    let source = source.trim_start();
    let opening = &source[..source.floor_char_boundary(OPENING_BYTES)];
    let opening = opening.replace(['\n', '\r'], "").to_ascii_lowercase();
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| opening.starts_with(prefix));
    let has = |words: &[&str]| words.iter().any(|word| opening.contains(word));
    Some(match () {
        () if source.is_empty() => Foreign::Empty,
        () if starts(&["iso-10303-21", "/*"]) => return None,
        () if starts(&["version https://git-lfs"]) => Foreign::GitLfsPointer,
        () if starts(&["<"]) && has(&["<html", "<!doctype html"]) => Foreign::WebPage,
        () if starts(&["<"]) && has(&["<ifc>", "<ifc "]) => Foreign::XmlSummary,
        () if starts(&["<"]) => Foreign::Xml,
        () if starts(&["{", "["]) => Foreign::Json,
        () if starts(&["%pdf"]) => Foreign::Pdf,
        () if starts(&["pk\x03\x04", "\x1f\u{2039}", "7z\u{bc}", "rar!"]) => Foreign::Archive,
        () if starts(&["ac10"]) => Foreign::Dwg,
        () if starts(&["\u{d0}\u{cf}\x11"]) => Foreign::CompoundDocument,
        // A damaged exchange file still shows some of its frame.
        () if has(&["iso-10303-21;", "header;", "data;", "file_schema"]) => return None,
        () if starts(&["#"]) && has(&[");"]) => return None,
        () if has(&["\0"]) => Foreign::Binary,
        () => Foreign::OtherText,
    })
}
