//! Takes the text of a case file apart: its tables of findings, their comments, and all the rest.
//!
//! A YAML parser drops comments, so this reads line by line. [`CaseText`] keeps the lines outside
//! the tables, and files each comment in a table under its [`CommentSubject`], for `bless` to put
//! back.

use std::collections::BTreeMap;

use super::claim::Weight;

/// What a comment in a table is about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum CommentSubject<'t> {
    Rule(&'t str),
    Entry {
        rule: &'t str,
        id: &'t str,
    },
    /// It follows the last rule.
    Table,
}

#[derive(Default)]
pub(super) struct CaseText<'t> {
    /// The lines outside the tables.
    pub kept: Vec<&'t str>,
    pub comments: BTreeMap<(Weight, CommentSubject<'t>), Vec<&'t str>>,
}

/// The state of reading one table.
struct OpenTable<'t> {
    weight: Weight,
    /// The rule that is being read, and how far it is indented.
    rule: Option<(&'t str, usize)>,
    /// Comments that wait for the rule or the id that follows them.
    above: Vec<&'t str>,
    /// The quotation mark of a text that goes on in the next line.
    open_quote: Option<char>,
}

impl<'t> CaseText<'t> {
    pub fn of(text: &'t str) -> Self {
        let (mut parts, mut table) = (Self::default(), None);
        for line in text.lines() {
            if !line.is_empty() && !line.starts_with([' ', '#']) {
                parts.close(table.take());
                let weight = Weight::ALL.into_iter().find(|it| Some(it.key()) == key(line));
                table = weight.map(|weight| OpenTable {
                    weight,
                    rule: None,
                    above: vec![],
                    open_quote: None,
                });
            }
            match table.as_mut().filter(|_| !line.starts_with('#')) {
                Some(table) => parts.read(table, line),
                None => parts.kept.push(line),
            }
        }
        parts.close(table);
        parts
    }

    fn read(&mut self, table: &mut OpenTable<'t>, line: &'t str) {
        let is_continued = table.open_quote.is_some();
        let (code, comment) = split_comment(line, &mut table.open_quote);
        let indent = code.len() - code.trim_start().len();
        let key = key(code).filter(|_| indent > 0 && !is_continued);
        let is_outermost = table.rule.is_none_or(|(_, own)| indent <= own);
        let subject = match (key, table.rule) {
            (Some(rule), _) if is_outermost && !code.trim_start().starts_with("- ") => {
                table.rule = Some((rule, indent));
                Some(CommentSubject::Rule(rule))
            }
            (Some("id"), Some((rule, _))) => {
                code.split_once(':').map(|(_, id)| CommentSubject::Entry { rule, id: unquoted(id) })
            }
            (Some("at" | "says" | "fault" | "values"), _) => None,
            _ if is_continued => None,
            (_, rule) => {
                rule.filter(|_| !code.trim().is_empty()).map(|(rule, _)| CommentSubject::Rule(rule))
            }
        };
        table.above.extend(comment);
        if let Some(subject) = subject {
            self.comments.entry((table.weight, subject)).or_default().append(&mut table.above);
        }
    }

    fn close(&mut self, table: Option<OpenTable<'t>>) {
        if let Some(OpenTable { weight, above, .. }) = table {
            self.comments.entry((weight, CommentSubject::Table)).or_default().extend(above);
        }
    }
}

fn unquoted(text: &str) -> &str {
    text.trim().trim_matches(['"', '\''])
}

/// The first key of a line.
pub(super) fn key(line: &str) -> Option<&str> {
    let line = line.trim_start().trim_start_matches("- ");
    let quoted = ['"', '\''].into_iter().find_map(|mark| line.strip_prefix(mark)?.split_once(mark));
    match quoted {
        Some((key, rest)) => rest.trim_start().starts_with(':').then_some(key),
        None => line.split_once(':').map(|(key, _)| key.trim()),
    }
}

/// To YAML, a quotation mark counts only where a value starts, and `#` only after a space.
fn split_comment<'t>(line: &'t str, open_quote: &mut Option<char>) -> (&'t str, Option<&'t str>) {
    let mut characters = line.char_indices().peekable();
    let mut is_in_plain_text = false;
    while let Some((index, character)) = characters.next() {
        let (before, rest) = line.split_at(index);
        let next = characters.peek().map(|&(_, next)| next);
        match (*open_quote, character) {
            (Some('"'), '\\') => drop(characters.next()),
            (Some('\''), '\'') if next == Some('\'') => drop(characters.next()),
            (Some(mark), _) => *open_quote = Some(mark).filter(|&mark| mark != character),
            (None, '#') if before.is_empty() || before.ends_with([' ', '\t']) => {
                return (before, Some(rest));
            }
            (None, '"' | '\'') if !is_in_plain_text => *open_quote = Some(character),
            (None, ':') if next == Some(' ') => is_in_plain_text = false,
            (None, ' ' | '-' | '[' | '{') => {}
            (None, _) => is_in_plain_text = true,
        }
    }
    (line, None)
}
