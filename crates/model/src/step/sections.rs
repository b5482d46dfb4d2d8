//! The frame of a file: which statements must stand around the header and the records.
//!
//! ```text
//! file = "ISO-10303-21;" "HEADER;" { entity } "ENDSEC;"
//!        { "DATA" [ "(" name "," "(" schema ")" ")" ] ";" { record } "ENDSEC;" }
//!        "END-ISO-10303-21;"
//! ```

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::{Fault, FaultKind, File, Record, Span, blanks, recovery};

const FRAME: [&str; 6] =
    ["ISO-10303-21;", "HEADER;", "ENDSEC;", "DATA;", "ENDSEC;", "END-ISO-10303-21;"];

/// How many statements of [`FRAME`] have been passed at each place.
const IN_HEADER: usize = 2;
const BEFORE_DATA: usize = 3;
const IN_DATA: usize = 4;
const AFTER_DATA: usize = 5;

struct FrameCheck<'a> {
    file: &'a File,
    passed: usize,
    header: Vec<Record>,
    /// The name of each data section so far; `None` for one without parameters.
    sections: FxHashSet<Option<Cow<'a, str>>>,
    faults: Vec<Fault>,
}

fn is_part(part: &str, keyword: &str) -> bool {
    part.trim_end_matches(';').eq_ignore_ascii_case(keyword)
}

pub(super) fn is_last(keyword: &str) -> bool {
    is_part(FRAME[AFTER_DATA], keyword)
}

/// The one fault for whatever follows the last statement, blanks and comments aside.
pub(super) fn after_end(source: &str, end: usize) -> Option<Fault> {
    let start = source.len() - blanks::skip(&source.as_bytes()[end..]).len();
    let line = source[start..].split(['\n', '\r']).next().filter(|line| !line.is_empty())?;
    let keyword = line.trim_start_matches('\u{feff}').split(';').next()?;
    let is_file = is_part(FRAME[0], keyword);
    let kind = if is_file { FaultKind::SecondFile } else { FaultKind::TextAfterEnd };
    Some(Fault::new(kind, Span::new(start, start + line.len())))
}

/// Sorts the unnamed statements into the header, and reports what the frame lacks.
pub(super) fn arrange(file: &mut File, statements: &[Record]) {
    let mut walk = FrameCheck {
        file,
        passed: 0,
        header: Vec::new(),
        sections: FxHashSet::default(),
        faults: Vec::new(),
    };
    let mut records = file.records.as_slice();
    for statement in statements {
        let (before, after) =
            records.split_at(records.partition_point(|record| record.start < statement.start));
        walk.records(before);
        walk.statement(statement);
        records = after;
    }
    walk.records(records);
    walk.finish();
    let FrameCheck { header, faults, .. } = walk;
    file.header = header;
    file.faults.extend(faults);
}

impl<'a> FrameCheck<'a> {
    fn records(&mut self, records: &[Record]) {
        let Some(first) = records.first() else { return };
        let span = self.file.span(first);
        if self.passed > IN_DATA {
            self.faults.push(Fault::new(FaultKind::Misplaced, span));
        } else {
            self.reach(IN_DATA, span);
        }
    }

    fn statement(&mut self, statement: &Record) {
        let keyword = self.file.keyword(statement);
        let span = self.file.keyword_span(statement);
        let is_keyword = |part: &&str| is_part(part, keyword);
        if !statement.damaged && FRAME.iter().any(is_keyword) {
            self.parameters(statement);
        }
        if self.passed == AFTER_DATA && is_keyword(&FRAME[BEFORE_DATA]) {
            self.passed = IN_DATA;
        } else if let Some(skipped) = FRAME[self.passed..].iter().position(is_keyword) {
            self.reach(self.passed + skipped, span);
            self.passed += 1;
        } else if self.passed <= IN_HEADER && !FRAME.iter().any(is_keyword) {
            // What is unreadable before the header has been reported, and opens nothing.
            if !statement.damaged || self.passed == IN_HEADER {
                self.reach(IN_HEADER, span);
                self.header.push(*statement);
            }
        } else if !statement.damaged {
            self.faults.push(Fault::new(FaultKind::Misplaced, span));
        }
    }

    fn parameters(&mut self, statement: &Record) {
        let span = self.file.span(statement);
        let has_list = span != self.file.keyword_span(statement);
        if !is_part(FRAME[BEFORE_DATA], self.file.keyword(statement)) {
            self.faults.extend(has_list.then(|| Fault::new(FaultKind::StrayParameters, span)));
            return;
        }
        let name = self.section_name(statement);
        // Only a file's sole data section may go without a name.
        let is_valid = match &name {
            Some(_) => !self.sections.contains(&name) && !self.sections.contains(&None),
            None => !has_list && (self.sections.is_empty() || self.passed != AFTER_DATA),
        };
        self.faults.extend((!is_valid).then(|| Fault::new(FaultKind::BadDataParameters, span)));
        self.sections.insert(name);
    }

    /// The name in `DATA('name',('SCHEMA'))`, if the parameters have that form.
    fn section_name(&self, data: &Record) -> Option<Cow<'a, str>> {
        let parameters = self.file.parameters(data);
        let schemas = parameters.get(1)?.list()?;
        let schema = schemas.get(0)?.text()?;
        let is_valid = parameters.len() == 2 && schemas.len() == 1 && self.may_use(&schema);
        parameters.get(0)?.text().filter(|_| is_valid)
    }

    /// Whether the header lists the schema. One without a list has a fault of its own.
    fn may_use(&self, schema: &str) -> bool {
        let is_list = |record: &&Record| is_part("FILE_SCHEMA", self.file.keyword(record));
        let record = self.header.iter().find(is_list);
        let declared = record.and_then(|record| self.file.parameters(record).get(0)?.list());
        declared.is_none_or(|declared| {
            let mut names = declared.iter().filter_map(|name| name.text());
            names.any(|name| name.trim().eq_ignore_ascii_case(schema.trim()))
        })
    }

    /// Moves on to a place in the frame, and reports the first statement that was skipped.
    fn reach(&mut self, place: usize, span: Span) {
        if self.passed < place {
            self.faults.push(Fault::new(FaultKind::Missing(FRAME[self.passed]), span));
            self.passed = place;
        }
    }

    fn finish(&mut self) {
        let text = self.file.source.trim_end_matches(blanks::is_blank);
        let end = recovery::last_character(text, text.len());
        if self.file.is_cut_off() {
            return;
        }
        if self.passed < AFTER_DATA {
            self.faults.push(Fault::new(FaultKind::CutOff, end));
        } else {
            self.reach(FRAME.len(), end);
        }
    }
}
