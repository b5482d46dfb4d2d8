//! Tokens. The lexer never fails: it gives its best reading, and a fault where that is a guess.

use winnow::ascii::{digit0, digit1};
use winnow::combinator::{alt, dispatch, opt, peek};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{any, one_of, take_till, take_while};

use super::{Fault, FaultKind, Kind, Span, blanks, text};

type Parsed<T> = winnow::Result<T, EmptyError>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Open,
    Close,
    Comma,
    Semicolon,
    Equals,
    /// `#12`; the number is in [`Lexer::name`].
    Name,
    Keyword,
    Literal(Kind),
    Stray,
    End,
}

pub(super) struct Lexer<'a> {
    source: &'a [u8],
    input: &'a [u8],
    /// Where the latest token began.
    start: usize,
    /// The number of the latest [`Token::Name`].
    pub name: u64,
    /// The latest string has only plain characters.
    pub is_plain_text: bool,
    pub faults: Vec<Fault>,
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a str, offset: usize) -> Self {
        let source = source.as_bytes();
        Self {
            source,
            input: &source[offset..],
            start: offset,
            name: 0,
            is_plain_text: false,
            faults: Vec::new(),
        }
    }

    #[inline]
    pub fn offset(&self) -> usize {
        self.source.len() - self.input.len()
    }

    pub fn seek(&mut self, offset: usize) {
        self.input = &self.source[offset..];
    }

    /// Makes `span` the latest token.
    pub fn rewind_to(&mut self, span: Span) {
        self.start = span.start as usize;
        self.seek(span.end as usize);
    }

    /// The span of the latest token.
    #[inline]
    pub fn span(&self) -> Span {
        Span::new(self.start, self.offset())
    }

    #[cold]
    pub fn fault(&mut self, kind: FaultKind, span: Span) {
        self.faults.push(Fault::new(kind, span));
    }

    /// Most tokens are punctuation or a name, with no blank before them. For those, a call would
    /// cost more than the work.
    #[inline(always)]
    pub fn next(&mut self) -> Token {
        self.start = self.offset();
        if let Some((&byte, rest)) = self.input.split_first()
            && let Some(token) = punctuation(byte)
        {
            self.input = rest;
            token
        } else if let Some(name) = plain_name(&mut self.input) {
            self.name = name;
            Token::Name
        } else {
            self.next_of_any_kind()
        }
    }

    #[inline(never)]
    fn next_of_any_kind(&mut self) -> Token {
        self.skip_blanks();
        self.start = self.offset();
        let mut input = self.input;
        let token = match input.first().copied().and_then(punctuation) {
            Some(token) => any.value(token).parse_next(&mut input),
            None => self.word(&mut input),
        };
        self.input = input;
        token.unwrap_or(Token::End)
    }

    #[inline]
    pub fn skip_blanks(&mut self) {
        loop {
            self.input = blanks::skip_to_comment(self.input);
            if !self.input.starts_with(b"/*") {
                return;
            }
            self.skip_comment();
        }
    }

    #[cold]
    fn skip_comment(&mut self) {
        let rest = blanks::skip_comment(self.input);
        if rest.is_none() {
            self.fault(FaultKind::UnclosedComment, Span::new(self.offset(), self.offset() + 2));
        }
        self.input = rest.unwrap_or_default();
    }

    /// Any token of more than one character. Fails at the end of the source.
    #[inline]
    fn word(&mut self, input: &mut &'a [u8]) -> Parsed<Token> {
        let (token, fault) = match *input {
            [b'\'', ..] => return self.string(input),
            [b'#', ..] => name(input, &mut self.name)?,
            [b'0'..=b'9' | b'+' | b'-', ..] | [b'.', b'0'..=b'9', ..] => number(input)?,
            [b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'!', ..] => keyword(input)?,
            [b'.', ..] => enumeration(input)?,
            [b'"', ..] => binary(input)?,
            _ => ((any, remainder).value(Token::Stray).parse_next(input)?, None),
        };
        if let Some(kind) = fault {
            self.fault(kind, Span::new(self.start, self.source.len() - input.len()));
        }
        Ok(token)
    }

    /// ```text
    /// string = "'" { character | "''" | escape } "'"
    /// ```
    fn string(&mut self, input: &mut &'a [u8]) -> Parsed<Token> {
        any.parse_next(input)?;
        // One of each, so that a harmless fault hides no other.
        let (mut first_harmless, mut first_grave) = (None, None);
        self.is_plain_text = true;
        loop {
            take_while(0.., |byte| PLAIN_CHARACTERS[usize::from(byte)]).parse_next(input)?;
            let before = *input;
            if matches!(before, [] | [b'\'', ..]) && !before.starts_with(b"''") {
                break;
            }
            self.is_plain_text = false;
            let fault = special_character(input)?;
            let span = Span::new(self.source.len() - before.len(), self.source.len() - input.len());
            if let Some(kind) = fault {
                let first = if kind.is_harmless() { &mut first_harmless } else { &mut first_grave };
                first.get_or_insert(Fault::new(kind, span));
            }
        }
        if opt(b'\'').parse_next(input)?.is_none() {
            return Ok(Token::Stray);
        }
        if !self.is_plain_text {
            self.faults.extend([first_harmless, first_grave].into_iter().flatten());
        }
        Ok(Token::Literal(Kind::Text))
    }
}

#[inline]
fn punctuation(byte: u8) -> Option<Token> {
    Some(match byte {
        b'(' => Token::Open,
        b')' => Token::Close,
        b',' => Token::Comma,
        b';' => Token::Semicolon,
        b'=' => Token::Equals,
        b'$' => Token::Literal(Kind::Unset),
        b'*' => Token::Literal(Kind::Derived),
        _ => return None,
    })
}

static PLAIN_CHARACTERS: [bool; 256] = byte_set(&[(b' ', b'&'), (b'(', b'['), (b']', b'~')]);
static CAPITALS: [bool; 256] = byte_set(&[(b'A', b'Z'), (b'0', b'9'), (b'_', b'_'), (b'-', b'-')]);

/// A table spares the branches between ranges, which a GlobalId makes unpredictable.
const fn byte_set(mut ranges: &[(u8, u8)]) -> [bool; 256] {
    let mut set = [false; 256];
    while let &[(mut byte, last), ref rest @ ..] = ranges {
        while byte <= last {
            set[byte as usize] = true;
            byte += 1;
        }
        ranges = rest;
    }
    set
}

/// A token, and what is wrong with its spelling.
type SpeltToken = (Token, Option<FaultKind>);

const BROKEN: Token = Token::Literal(Kind::Broken);

/// Whatever in a string is not a plain character, and the fault that it is, if any.
fn special_character(input: &mut &[u8]) -> Parsed<Option<FaultKind>> {
    dispatch! {peek(any);
        b'\'' => b"''".value(None),
        b'\\' => text::escape_fault,
        b'\t' | b'\n' | b'\r' => any.value(None),
        0x80.. => take_while(1.., 0x80..).value(Some(FaultKind::RawUtf8)),
        _ => any.value(Some(FaultKind::ControlCharacter)),
    }
    .parse_next(input)
}

/// What is left of a word after its valid part; empty in a valid file.
#[inline]
fn remainder<'a>(input: &mut &'a [u8]) -> Parsed<&'a [u8]> {
    let ends_word =
        |byte| matches!(byte, b',' | b')' | b'(' | b'=' | b';' | b'/' | b'\\' | ..=b' ' | 0x7F);
    take_till(0.., ends_word).parse_next(input)
}

/// ```text
/// name = "#" digit+
/// ```
#[inline]
fn name(input: &mut &[u8], number: &mut u64) -> Parsed<SpeltToken> {
    let (_, digits, junk) = (any, digit0, remainder).parse_next(input)?;
    *number = decimal(digits).unwrap_or(0);
    Ok(match (*number, junk) {
        (1.., []) => (Token::Name, None),
        _ => (BROKEN, Some(FaultKind::BadName)),
    })
}

/// A name as exporters write it, read in one pass; most words are one. [`name`] reads any other.
#[inline(always)]
fn plain_name(input: &mut &[u8]) -> Option<u64> {
    /// So many cannot overflow.
    const MAX_DIGITS: usize = 18;
    let digits = input.strip_prefix(b"#")?;
    let mut number = 0;
    for (count, &byte) in digits.iter().enumerate().take(MAX_DIGITS) {
        match byte {
            b'0'..=b'9' => number = number * 10 + u64::from(byte - b'0'),
            b',' | b')' | b'=' if number > 0 => {
                *input = &digits[count..];
                return Some(number);
            }
            _ => break,
        }
    }
    None
}

#[inline]
pub(super) fn decimal(digits: &[u8]) -> Option<u64> {
    let append =
        |number: u64, digit: &u8| number.checked_mul(10)?.checked_add((digit - b'0').into());
    digits.iter().try_fold(0, append)
}

/// With fewer digits than these in its exponent and its whole part, a number is finite.
const SAFE_EXPONENT_DIGITS: usize = 3;
const SAFE_WHOLE_DIGITS: usize = 200;

/// A number without an exponent or a flaw, as most are. [`number`] reads any other.
#[inline]
fn plain_number(input: &mut &[u8]) -> Option<Kind> {
    fn after_digits(bytes: &[u8]) -> &[u8] {
        &bytes[bytes.iter().take_while(|byte| byte.is_ascii_digit()).count()..]
    }
    let unsigned = input.strip_prefix(b"-").unwrap_or(input);
    let after_whole = after_digits(unsigned);
    let (kind, rest) = match after_whole {
        [b'.', fraction @ ..] => (Kind::Real, after_digits(fraction)),
        rest => (Kind::Integer, rest),
    };
    let whole_digits = unsigned.len() - after_whole.len();
    if !(1..SAFE_WHOLE_DIGITS).contains(&whole_digits) || !matches!(rest, [b',' | b')', ..]) {
        return None;
    }
    *input = rest;
    Some(kind)
}

/// ```text
/// integer = [ sign ] digit+
/// real    = [ sign ] digit+ "." digit* [ "E" [ sign ] digit+ ]
/// ```
#[inline]
fn number(input: &mut &[u8]) -> Parsed<SpeltToken> {
    if let Some(kind) = plain_number(input) {
        return Ok((Token::Literal(kind), None));
    }
    let sign = || opt(one_of([b'+', b'-']));
    let fraction = opt((b'.', digit0).map(|(_, digits)| digits));
    let exponent = opt((one_of([b'E', b'e']), sign(), digit1));
    let ((_, whole, fraction, exponent), written) =
        (sign(), digit0, fraction, exponent).with_taken().parse_next(input)?;
    let no_digits = whole.is_empty() && fraction.is_none_or(<[u8]>::is_empty);
    let exponent_digits = exponent.map_or(0, |(.., digits)| digits.len());
    let overflows = (exponent_digits >= SAFE_EXPONENT_DIGITS || whole.len() >= SAFE_WHOLE_DIGITS)
        && !fast_float2::parse(written).is_ok_and(f64::is_finite);
    if !remainder(input)?.is_empty() || no_digits || overflows {
        return Ok((BROKEN, Some(FaultKind::BadNumber)));
    }
    let real = Token::Literal(Kind::Real);
    Ok(match (whole, fraction, exponent) {
        (_, None, None) => (Token::Literal(Kind::Integer), None),
        ([], ..) | (_, None, _) => (real, Some(FaultKind::LooseReal)),
        (.., Some((b'e', ..))) => (real, Some(FaultKind::LowerCaseExponent)),
        _ => (real, None),
    })
}

/// The letters of a keyword or an enumeration item, and whether any is in lower case.
#[inline]
fn letters(input: &mut &[u8]) -> Parsed<Option<FaultKind>> {
    take_while(0.., |byte| CAPITALS[usize::from(byte)]).parse_next(input)?;
    let tail = take_while(0.., is_keyword_byte).parse_next(input)?;
    Ok((!tail.is_empty()).then_some(FaultKind::LowerCaseKeyword))
}

/// The hyphen is there for `ISO-10303-21`.
pub(super) fn is_keyword_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-')
}

/// ```text
/// keyword = [ "!" ] upper { upper | digit }
/// ```
#[inline]
fn keyword(input: &mut &[u8]) -> Parsed<SpeltToken> {
    (opt(b'!'), letters).map(|(_, fault)| (Token::Keyword, fault)).parse_next(input)
}

/// ```text
/// enumeration = "." upper { upper | digit } "."
/// ```
#[inline]
fn enumeration(input: &mut &[u8]) -> Parsed<SpeltToken> {
    let (_, (fault, item), closed, junk) =
        (any, letters.with_taken(), opt(b'.'), remainder).parse_next(input)?;
    Ok(match (item, closed, junk) {
        ([_, ..], Some(_), []) => (Token::Literal(Kind::Enumeration), fault),
        _ => (BROKEN, Some(FaultKind::BadEnumeration)),
    })
}

/// ```text
/// binary = '"' ( "0" | "1" | "2" | "3" ) hex* '"'
/// ```
fn binary(input: &mut &[u8]) -> Parsed<SpeltToken> {
    let digits = take_while(0.., (b'0'..=b'9', b'A'..=b'F'));
    alt((
        (b'"', one_of(b'0'..=b'3'), digits, b'"').value((Token::Literal(Kind::Binary), None)),
        (any, remainder).value((BROKEN, Some(FaultKind::BadBinary))),
    ))
    .parse_next(input)
}
