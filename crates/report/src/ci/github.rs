//! GitHub's workflow commands, which become annotations.

use std::io::{self, Write};

use ifclint_check::Basis;
use ifclint_model::words::printable;

use super::{Annotation, AnnotationLevel, REQUIREMENTS_MARK, TestedFile};
use crate::log;

/// A line end would start a new command.
fn inert(line: &str) -> String {
    log::without_inner_commands(&printable(line))
}

fn data(text: &str) -> String {
    Vec::from_iter(text.lines().map(|line| inert(line).replace('%', "%25"))).join("%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}

pub(super) fn write(out: &mut dyn Write, files: &[TestedFile]) -> io::Result<()> {
    for (path, annotation) in super::ranked_annotations(files) {
        write_annotation(out, path, annotation)?;
    }
    // Plain lines of the log. The lead keeps a path that starts with `::` from being a command.
    let mut verdicts = files.iter().flat_map(TestedFile::verdict_lines);
    verdicts.try_for_each(|line| writeln!(out, "ifclint: {}", inert(&line)))
}

fn write_annotation(out: &mut dyn Write, path: &str, annotation: &Annotation) -> io::Result<()> {
    let command =
        if annotation.level == AnnotationLevel::Note { "notice" } else { annotation.level.name() };
    let at = annotation
        .region
        .map(|region| format!(",line={},col={}", region.start.line, region.start.column));
    let mark = if annotation.basis == Some(Basis::Requirements) { REQUIREMENTS_MARK } else { "" };
    let title = format!("{}{mark}", annotation.rule);
    // The log shows the message alone, so it repeats the place and the rule.
    let message = format!("{}: {title}: {}", annotation.place(path), annotation.message);
    let text = data(&format!("{}\n{}", printable(&message), annotation.detail));
    let (file, at, title) = (property(path), at.unwrap_or_default(), property(&title));
    writeln!(out, "::{command} file={file}{at},title={title}::{text}")
}
