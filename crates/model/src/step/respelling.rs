//! The right spelling of the tokens that are misspelt, and yet read as they were meant.

use super::lexer::{Lexer, Token};
use super::{FaultKind, File, Kind, Span, sections, text};

impl File {
    /// Whether it has bytes that are not UTF-8, and do not look Western either.
    pub fn has_unknown_code_page(&self) -> bool {
        self.encoding.is_in_doubt(self.saved_text())
    }

    /// Each token that has this harmless fault, and what should stand in its place. Damaged records
    /// are left alone, since nobody knows where their tokens end.
    pub fn respellings(&self, fault: FaultKind) -> Vec<(Span, String)> {
        // The lexer sees only UTF-8.
        let fault = if fault == FaultKind::RawLatin1 { FaultKind::RawUtf8 } else { fault };
        let records = self.header.iter().chain(&self.records);
        let mut starts = Vec::from_iter(records.map(|it| (it.start as usize, it.damaged)));
        starts.extend([(0, false), (self.source.len(), true)]);
        starts.sort_unstable();
        let stretches = starts.array_windows().filter(|[(_, is_damaged), _]| !is_damaged);
        let mut found = Vec::new();
        for &[(start, _), (end, _)] in stretches {
            self.respell(Lexer::new(&self.source[..end], start), fault, &mut found);
        }
        if self.has_unknown_code_page() {
            found.retain(|(span, _)| self.text(*span).is_ascii());
        }
        found
    }

    fn respell(&self, mut lexer: Lexer, fault: FaultKind, found: &mut Vec<(Span, String)>) {
        loop {
            let (token, span) = (lexer.next(), lexer.span());
            let written = self.text(span);
            if lexer.faults.drain(..).any(|own| own.kind == fault) {
                let right = match token {
                    Token::Literal(Kind::Text) => text::respelt(written),
                    Token::Literal(Kind::Real) => with_point(written),
                    _ => written.to_ascii_uppercase(),
                };
                found.push((span, right));
            }
            if matches!(token, Token::End | Token::Stray) || sections::is_last(written) {
                return;
            }
        }
    }
}

/// The same digits, with one before a point and with a capital E.
fn with_point(real: &str) -> String {
    let (sign, unsigned) = real.split_at(usize::from(real.starts_with(['+', '-'])));
    let (digits, exponent) = unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
    let zero = if digits.starts_with('.') { "0" } else { "" };
    let point = if digits.contains('.') { "" } else { "." };
    [sign, zero, digits, point, &exponent.to_ascii_uppercase()].concat()
}
