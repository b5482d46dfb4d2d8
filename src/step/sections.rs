//! The frame of a file: which statements must stand around the header and the records.
//!
//! ```text
//! file = "ISO-10303-21;" "HEADER;" { entity } "ENDSEC;"
//!        { "DATA" [ list ] ";" { record } "ENDSEC;" } "END-ISO-10303-21;"
//! ```

use super::{Fault, FaultKind, File, Record, Span, recovery};

const FRAME: [&str; 6] =
    ["ISO-10303-21;", "HEADER;", "ENDSEC;", "DATA;", "ENDSEC;", "END-ISO-10303-21;"];

/// How many statements of [`FRAME`] have been passed at each place.
const IN_HEADER: usize = 2;
const BEFORE_DATA: usize = 3;
const IN_DATA: usize = 4;
const AFTER_DATA: usize = 5;

struct Walk<'a> {
    file: &'a File,
    passed: usize,
    header: Vec<Record>,
    faults: Vec<Fault>,
}

/// Sorts the unnamed statements into the header, and reports what the frame lacks.
pub(super) fn arrange(file: &mut File, statements: &[Record]) {
    let mut walk = Walk { file, passed: 0, header: Vec::new(), faults: Vec::new() };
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
    let Walk { header, faults, .. } = walk;
    file.header = header;
    file.faults.extend(faults);
}

impl Walk<'_> {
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
        let is_keyword = |part: &&str| part.trim_end_matches(';').eq_ignore_ascii_case(keyword);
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

    /// Moves on to a place in the frame, and reports the first statement that was skipped.
    fn reach(&mut self, place: usize, span: Span) {
        if self.passed < place {
            self.faults.push(Fault::new(FaultKind::Missing(FRAME[self.passed]), span));
            self.passed = place;
        }
    }

    fn finish(&mut self) {
        let end = recovery::last_character(&self.file.source, self.file.source.trim_end().len());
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
