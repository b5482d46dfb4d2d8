//! Keeps text from a model, an IDS or a rule from being obeyed by a CI runner that reads the log.

use std::io::{self, Write};

/// The commands of GitHub's older form, of Azure Pipelines and of TeamCity, anywhere in a line.
const OPENINGS: [&str; 3] = ["##[", "##vso[", "##teamcity["];

pub(super) fn without_inner_commands(line: &str) -> String {
    let defuse =
        |line: String, opening: &&str| line.replace(opening, &opening.replace("##", "## "));
    OPENINGS.iter().fold(line.into(), defuse)
}

/// Works on whole lines, since folding can bring any word to the start of one.
struct Inert<'o> {
    out: &'o mut dyn Write,
    line: Vec<u8>,
}

impl Inert<'_> {
    fn pass_on(&mut self) -> io::Result<()> {
        let mut line = String::from_utf8_lossy(&self.line);
        if line.trim_start().starts_with("::") {
            line = line.replacen("::", ": :", 1).into();
        }
        if line.contains("##") {
            line = without_inner_commands(&line).into();
        }
        self.out.write_all(line.as_bytes())?;
        self.line.clear();
        Ok(())
    }
}

impl Write for Inert<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            self.line.extend_from_slice(piece);
            if piece.ends_with(b"\n") {
                self.pass_on()?;
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// Puts a space into whatever `write` writes that would be a command.
pub fn inert<T, E: From<io::Error>>(
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> Result<T, E>,
) -> Result<T, E> {
    let mut filter = Inert { out, line: Vec::new() };
    let result = write(&mut filter)?;
    filter.pass_on()?;
    Ok(result)
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_command_comes_through_however_it_is_cut() {
        let mut out = Vec::new();
        let pieces = [" \u{a0}:", ":error::a\nb::c #", "#[error]d\n::e ##vso[f]"];
        super::inert(&mut out, |out| pieces.iter().try_for_each(|it| write!(out, "{it}"))).unwrap();
        let expected = " \u{a0}: :error::a\nb::c ## [error]d\n: :e ## vso[f]";
        assert_eq!(String::from_utf8(out).unwrap(), expected);
    }
}
