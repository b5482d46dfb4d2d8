//! Writes one document as plain text or as Markdown. Whatever it is given stays text in both.

use std::io::{self, Write};

use ifclint_model::words;

/// Plain text is folded at this many characters.
const WIDTH: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Markup {
    Plain,
    Markdown,
}

/// `text` after `lead`, with further lines indented as far.
pub(super) fn folded(lead: &str, text: &str) -> String {
    let indent = " ".repeat(lead.chars().count());
    textwrap::fill(text, wrapping(WIDTH).initial_indent(lead).subsequent_indent(&indent))
}

/// Breaks lines only at spaces, so that no name or number is torn apart.
pub(super) fn wrapping<'a>(width: usize) -> textwrap::Options<'a> {
    textwrap::Options::new(width)
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .break_words(false)
}

pub struct Prose<'o> {
    out: &'o mut dyn Write,
    markup: Markup,
}

impl<'o> Prose<'o> {
    pub fn titled(out: &'o mut dyn Write, markup: Markup, title: &str) -> io::Result<Self> {
        let mut prose = Self { out, markup };
        prose.heading_line(1, title)?;
        Ok(prose)
    }

    fn escaped(&self, text: &str) -> String {
        let text = words::printable(text);
        if self.markup == Markup::Plain {
            return text.into();
        }
        // Signs that are common in our own text are escaped only where they would start something.
        let mut escaped = String::new();
        let mut previous = ' ';
        for character in text.chars() {
            let is_active = match character {
                '_' => !previous.is_alphanumeric(),
                '>' | '#' | '-' | '+' => escaped.is_empty(),
                _ => "\\`*[]<&|~$@".contains(character),
            };
            escaped.extend(is_active.then_some('\\').into_iter().chain([character]));
            previous = character;
        }
        escaped
    }

    pub fn heading(&mut self, level: usize, text: &str) -> io::Result<()> {
        writeln!(self.out)?;
        self.heading_line(level, text)
    }

    fn heading_line(&mut self, level: usize, text: &str) -> io::Result<()> {
        let text = self.escaped(text);
        let underline = |sign: &str| sign.repeat(text.chars().count());
        match (self.markup, level) {
            (Markup::Markdown, _) => writeln!(self.out, "{} {text}", "#".repeat(level)),
            (Markup::Plain, 1) => writeln!(self.out, "{text}\n{}", underline("=")),
            (Markup::Plain, 2) => writeln!(self.out, "{text}\n{}", underline("-")),
            (Markup::Plain, _) => writeln!(self.out, "{text}"),
        }
    }

    pub fn paragraph(&mut self, text: &str) -> io::Result<()> {
        writeln!(self.out)?;
        self.folded("", text)
    }

    pub fn bullets(&mut self, items: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
        let mut items = items.into_iter().peekable();
        if items.peek().is_some() {
            writeln!(self.out)?;
        }
        items.try_for_each(|item| self.folded("- ", item.as_ref()))
    }

    /// One more bullet, which leads to a file.
    pub fn link_bullet(&mut self, lead: &str, path: &str) -> io::Result<()> {
        let (lead, text) = (self.escaped(lead), self.escaped(path));
        match self.markup {
            Markup::Plain => writeln!(self.out, "- {lead}: {text}"),
            Markup::Markdown => {
                writeln!(self.out, "- {lead}: [{text}]({})", crate::ci::sarif::uri(path))
            }
        }
    }

    fn folded(&mut self, lead: &str, text: &str) -> io::Result<()> {
        let text = self.escaped(&text.trim().replace('\n', " "));
        match self.markup {
            Markup::Plain => writeln!(self.out, "{}", folded(lead, &text)),
            Markup::Markdown => writeln!(self.out, "{lead}{text}"),
        }
    }

    pub fn table<const N: usize>(
        &mut self,
        headings: [&str; N],
        rows: impl Iterator<Item = [String; N]>,
    ) -> io::Result<()> {
        let rows = [headings.map(String::from)].into_iter().chain(rows);
        let mut rows: Vec<_> = rows.map(|row| row.map(|cell| self.escaped(&cell))).collect();
        writeln!(self.out)?;
        if self.markup == Markup::Markdown {
            rows.insert(1, headings.map(|_| "---".into()));
            return rows.iter().try_for_each(|row| writeln!(self.out, "| {} |", row.join(" | ")));
        }
        let widths: [usize; N] = std::array::from_fn(|column| {
            rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)
        });
        rows.iter().try_for_each(|row| {
            let cells = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  "));
            writeln!(self.out, "{}", cells.collect::<String>().trim_end())
        })
    }

    pub fn diff(&mut self, diff: &str) -> io::Result<()> {
        // The fence must be longer than any run of backticks in the diff.
        let longest_run = diff.split(|it| it != '`').map(str::len).max().unwrap_or(0);
        let fence = "`".repeat(longest_run.max(2) + 1);
        let mut lines = diff.lines().map(words::printable);
        if self.markup == Markup::Plain {
            return lines.try_for_each(|line| writeln!(self.out, "    {line}"));
        }
        writeln!(self.out, "\n{fence}diff")?;
        lines.try_for_each(|line| writeln!(self.out, "{line}"))?;
        writeln!(self.out, "{fence}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text_in_markdown() {
        let mut out = Vec::new();
        let mut prose = Prose::titled(&mut out, Markup::Markdown, "<b>_x_ a|b").unwrap();
        prose.bullets(["# [a](b)\n*c* IFC4X3_ADD2 1 -> 2"]).unwrap();
        prose.diff(" ```\n").unwrap();
        let expected = "# \\<b>\\_x_ a\\|b\n\n- \\# \\[a\\](b) \\*c\\* IFC4X3_ADD2 1 -> 2\n\n\
                        ````diff\n ```\n````\n";
        assert_eq!(String::from_utf8(out).unwrap(), expected);
    }
}
