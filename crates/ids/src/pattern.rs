//! XML Schema's regular expressions, translated for an engine that runs in linear time.
//!
//! The [`Translator`] reads a pattern once, and writes each piece in the syntax of the `regex`
//! crate. What real files borrow from other dialects is read as it was meant, and noted as a
//! liberty.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::iter::Peekable;
use std::str::Chars;

use ifclint_model::message::Value;
use ifclint_model::{Message, message};

use super::alphabet::{Alphabet, MAX_CLASSES};

/// Enough for `\w{1,100000}`, which is longer than IFC allows any text to be.
const MAX_COMPILED_BYTES: usize = 100 << 20;
const MAX_SUBTRACTIONS: usize = 16;

const SPACE: &str = r" \t\n\r";
const NOT_WORD: &str = r"\p{P}\p{Z}\p{C}";
const NAME_START: &str = r"\p{L}\p{Nl}_:";
const NAME: &str = r"\p{L}\p{Nl}\p{Nd}\p{M}_:.\-\x{B7}";

#[derive(Debug)]
pub(super) struct XsdPattern {
    pub source: String,
    pub liberties: BTreeSet<Liberty>,
    alphabet: Alphabet,
    regex: regex::Regex,
}

/// What a pattern borrows from another dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Liberty {
    Dollar,
    Group,
    Anchors,
    LazyRepeat,
}

impl Liberty {
    pub fn described(self) -> Message {
        match self {
            Self::Dollar => message!("$ as the end or as a dollar sign"),
            Self::Group => message!("(?: as a group"),
            Self::Anchors => message!("^ and $ as anchors"),
            Self::LazyRepeat => message!("a second ? as a lazy repeat"),
        }
    }
}

type Translated<T> = Result<T, Message>;

impl XsdPattern {
    /// The error says why it is malformed.
    pub fn new(source: &str) -> Translated<Self> {
        let mut translator = Translator {
            rest: source.chars().peekable(),
            out: String::new(),
            liberties: BTreeSet::new(),
        };
        translator.branches()?;
        let Translator { out, liberties, .. } = translator;
        let parsed =
            regex_syntax::parse(&format!(r"\A(?:{out})\z")).map_err(|error| cause(&error))?;
        let (alphabet, narrowed) = Alphabet::of(&parsed).ok_or(message!(
            "it has more different classes than the limit of {limit}",
            limit = MAX_CLASSES
        ))?;
        let mut builder = regex::RegexBuilder::new(&narrowed.to_string());
        let regex =
            builder.size_limit(MAX_COMPILED_BYTES).build().map_err(|error| match error {
                regex::Error::CompiledTooBig(_) => {
                    message!("it repeats too much to fit the limit of 100 MB")
                }
                _ => Message::verbatim(&error.to_string()),
            })?;
        Ok(Self { source: source.into(), liberties, alphabet, regex })
    }

    /// A pattern always stands for the whole text.
    pub fn is_match(&self, text: &str) -> bool {
        self.regex.is_match(&self.alphabet.spell(text))
    }
}

/// What the translator leaves for the engine to find.
fn cause(error: &regex_syntax::Error) -> Message {
    use regex_syntax::ast::ErrorKind::*;
    match error {
        regex_syntax::Error::Parse(error) => match error.kind() {
            RepetitionMissing => message!("repetition operator missing expression"),
            RepetitionCountInvalid => {
                message!("invalid repetition count range, the start must be <= the end")
            }
            ClassRangeInvalid => {
                message!("invalid character class range, the start must be <= the end")
            }
            rare => Message::verbatim(&rare.to_string()),
        },
        // A category is the only name that is passed on unchecked.
        _ => message!("Unicode property not found"),
    }
}

struct Translator<'s> {
    rest: Peekable<Chars<'s>>,
    out: String,
    liberties: BTreeSet<Liberty>,
}

/// What a backslash or a plain character gives.
enum Atom {
    Character(char),
    /// As the engine writes it, in a form that serves inside a class too.
    Class(String),
}

fn escaped(character: char) -> String {
    format!(r"\x{{{:X}}}", u32::from(character))
}

impl Translator<'_> {
    fn branches(&mut self) -> Translated<()> {
        let (mut depth, mut starts_branch, mut has_caret) = (0usize, true, false);
        while let Some(character) = self.rest.next() {
            let ends_branch = matches!(self.rest.peek(), None | Some('|' | ')'));
            let piece = match character {
                '^' if starts_branch => {
                    has_caret = true;
                    self.borrowed(Liberty::Anchors, r"\A")
                }
                '$' if ends_branch && has_caret => r"\z".into(),
                '$' if ends_branch => self.borrowed(Liberty::Dollar, r"(?:\$|\z)"),
                '(' => {
                    depth += 1;
                    self.group()?
                }
                ')' => {
                    depth = depth.checked_sub(1).ok_or(message!("a `)` closes no group"))?;
                    ")".into()
                }
                '|' => "|".into(),
                '?' | '*' | '+' => self.quantifier(character.into())?,
                '{' => self.count().and_then(|count| self.quantifier(count))?,
                '.' => r"[^\n\r]".into(),
                '[' => self.class(0)?,
                _ => match self.atom(character)? {
                    Atom::Character(character) => escaped(character),
                    Atom::Class(class) => class,
                },
            };
            self.out += &piece;
            starts_branch = matches!(character, '(' | '|');
        }
        if depth > 0 { Err(message!("a `(` is not closed")) } else { Ok(()) }
    }

    fn borrowed(&mut self, liberty: Liberty, piece: &str) -> String {
        self.liberties.insert(liberty);
        piece.into()
    }

    fn group(&mut self) -> Translated<String> {
        match self.rest.next_if_eq(&'?').map(|_| self.rest.next()) {
            None => Ok("(?:".into()),
            Some(Some(':')) => Ok(self.borrowed(Liberty::Group, "(?:")),
            Some(_) => Err(message!("XML Schema has no look-around, flags or named groups")),
        }
    }

    fn quantifier(&mut self, written: String) -> Translated<String> {
        // Laziness makes no difference to a match of the whole text.
        if self.rest.next_if_eq(&'?').is_some() {
            self.liberties.insert(Liberty::LazyRepeat);
        }
        match self.rest.peek() {
            Some('?' | '*' | '+' | '{') => Err(message!("a repeat follows a repeat")),
            _ => Ok(written),
        }
    }

    /// `{2}`, `{2,}` or `{2,5}`, after its `{`.
    fn count(&mut self) -> Translated<String> {
        let inside = self.up_to_brace()?;
        let (low, high) = inside.split_once(',').unwrap_or((&inside, ""));
        let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        match !low.is_empty() && is_number(low) && is_number(high) {
            true => Ok(format!("{{{inside}}}")),
            false => Err(message!("a count is written {{2}}, {{2,}} or {{2,5}}")),
        }
    }

    fn up_to_brace(&mut self) -> Translated<String> {
        let inside = std::iter::from_fn(|| self.rest.next_if(|&it| it != '}')).collect();
        self.rest.next().map(|_| inside).ok_or(message!("a `{{` is not closed"))
    }

    /// After its `[`. `depth` is how many classes it is subtracted from.
    fn class(&mut self, depth: usize) -> Translated<String> {
        const UNCLOSED: Message = message!("a `[` is not closed");
        let mut class = String::from(if self.rest.next_if_eq(&'^').is_some() { "[^" } else { "[" });
        let opening = class.len();
        loop {
            match self.rest.next().ok_or(UNCLOSED)? {
                ']' if class.len() == opening => return Err(message!("a class is empty")),
                ']' => return Ok(class + "]"),
                '-' if self.rest.next_if_eq(&'[').is_some() => {
                    if depth == MAX_SUBTRACTIONS {
                        return Err(message!("too many classes are subtracted"));
                    }
                    let subtracted = self.class(depth + 1)?;
                    self.rest.next_if_eq(&']').ok_or(UNCLOSED)?;
                    return Ok(format!("[{class}]--{subtracted}]"));
                }
                '[' if self.rest.peek() == Some(&':') => {
                    return Err(message!("XML Schema has no classes such as [:alpha:]"));
                }
                character => match self.atom(character)? {
                    Atom::Class(inner) => class += &inner,
                    Atom::Character(first) => {
                        let last = self.range_end()?.unwrap_or(first);
                        _ = write!(class, "{}-{}", escaped(first), escaped(last));
                    }
                },
            }
        }
    }

    /// The `z` of `a-z`, if a range follows. A `-` before a bracket starts none.
    fn range_end(&mut self) -> Translated<Option<char>> {
        let mut ahead = self.rest.clone();
        let (Some('-'), Some(last)) =
            (ahead.next(), ahead.next().filter(|next| !matches!(next, '[' | ']')))
        else {
            return Ok(None);
        };
        self.rest = ahead;
        match self.atom(last)? {
            Atom::Character(last) => Ok(Some(last)),
            Atom::Class(_) => Err(message!("a range ends in a class")),
        }
    }

    fn atom(&mut self, first: char) -> Translated<Atom> {
        if first != '\\' {
            return Ok(Atom::Character(first));
        }
        let letter = self.rest.next().ok_or(message!("it ends in a backslash"))?;
        let (members, is_complement) = match letter {
            'n' => return Ok(Atom::Character('\n')),
            'r' => return Ok(Atom::Character('\r')),
            't' => return Ok(Atom::Character('\t')),
            'd' | 'D' => (r"\p{Nd}".into(), false),
            's' | 'S' => (SPACE.into(), false),
            'w' | 'W' => (NOT_WORD.into(), true),
            'i' | 'I' => (NAME_START.into(), false),
            'c' | 'C' => (NAME.into(), false),
            'p' | 'P' => (self.property()?, false),
            _ if letter.is_ascii_alphanumeric() => {
                return Err(message!("XML Schema has no \\{letter}", letter = letter.to_string()));
            }
            _ => return Ok(Atom::Character(letter)),
        };
        // A capital negates the class, and `\w` is itself defined by what it lacks.
        let negation = if is_complement != letter.is_ascii_uppercase() { "^" } else { "" };
        Ok(Atom::Class(format!("[{negation}{members}]")))
    }

    /// A category such as `Lu`, or a block such as `IsBasicLatin`.
    fn property(&mut self) -> Translated<String> {
        self.rest.next_if_eq(&'{').ok_or(message!("\\p needs a name in braces"))?;
        let name = self.up_to_brace()?;
        let is_category = name.len() <= 2 && name.bytes().all(|byte| byte.is_ascii_alphabetic());
        let members = match name.strip_prefix("Is") {
            Some(block_name) => block(block_name),
            None => is_category.then(|| format!(r"\p{{{name}}}")),
        };
        members.ok_or_else(|| {
            message!("Unicode has no category or block {name}", name = Value::clipped(&name))
        })
    }
}

fn block(name: &str) -> Option<String> {
    let name = if name == "Greek" { "GreekandCoptic" } else { name };
    // Each block starts at a multiple of 16.
    let starts = (0..=u32::from(char::MAX)).step_by(16).filter_map(char::from_u32);
    let mut blocks = starts.filter_map(unicode_blocks::find_unicode_block);
    let block =
        blocks.find(|block| block.name().chars().filter(|&it| it != ' ').eq(name.chars()))?;
    Some(format!(r"\x{{{:X}}}-\x{{{:X}}}", block.start(), block.end()))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::XsdPattern;

    #[rstest]
    #[case("DT[0-9]{2}", "DT01", "xDT01")]
    #[case("a|b", "b", "ab")]
    #[case("[a-z-[aeiou]]+", "xyz", "xaz")]
    #[case("[^a-c-[x]]", "y", "x")]
    #[case(r"\w+", "Stütze+", "a_b")]
    #[case(r"[\w-]+", "a-b", "a b")]
    #[case(r"\i\c*", "_a-1", "1a")]
    #[case(r"\p{Lu}\P{Lu}", "Üb", "ÜB")]
    #[case(r"\p{IsBasicLatin}+\p{IsGreek}", "aλ", "äλ")]
    #[case("a.b", "a b", "a\nb")]
    #[case("[a&&b~]", "&", "c")]
    #[case(r"a^b$c\/#", "a^b$c/#", "abc/#")]
    #[case("", "", "a")]
    #[case(r"ü\p{Ll}[ä-ö]", "üßé", "ößé")]
    #[case(r"[^ä]\p{Lo}", "ö墙", "ä墙")]
    fn it_means_what_xml_schema_says(
        #[case] source: &str,
        #[case] fits: &str,
        #[case] other: &str,
    ) {
        let pattern = XsdPattern::new(source).unwrap();
        assert!(pattern.is_match(fits));
        assert!(!pattern.is_match(other));
        assert!(pattern.liberties.is_empty());
    }

    #[rstest]
    #[case("^(?:A|B)$", "B", "^B$")]
    #[case("(^A$|^B$)", "B", "AB")]
    #[case(".*_EXT$", "W_EXT", "W_EXTRA")]
    #[case(".*US$", "5 US$", "5 EU")]
    #[case("a+?b", "aab", "b")]
    fn other_dialects_are_read_as_meant(
        #[case] source: &str,
        #[case] fits: &str,
        #[case] other: &str,
    ) {
        let pattern = XsdPattern::new(source).unwrap();
        assert!(pattern.is_match(fits));
        assert!(!pattern.is_match(other));
        assert!(!pattern.liberties.is_empty());
    }

    #[rstest]
    fn what_has_no_clear_meaning_is_refused(
        #[values(
            "[Some",
            "a)|(b",
            "(a",
            "*a",
            "a**",
            "(?=a)b",
            r"(a)\1",
            r"\bword",
            "a{,2}",
            "[z-a]",
            "[]",
            r"\p{Foo}",
            "[[:alpha:]]"
        )]
        source: &str,
    ) {
        assert!(XsdPattern::new(source).is_err());
    }

    #[rstest]
    #[case(r"[\w\s]{1,4000}", 4000)]
    #[case(r"\p{L}{0,32767}", 32_767)]
    #[case(r"(\w{50}){1,80}", 4000)]
    fn a_large_count_is_exact(#[case] source: &str, #[case] most: usize) {
        let pattern = XsdPattern::new(source).unwrap();
        assert!(pattern.is_match(&"墙".repeat(most)));
        assert!(!pattern.is_match(&"墙".repeat(most + 1)));
        assert!(!pattern.is_match(&"¿".repeat(most)));
    }

    #[test]
    fn a_pattern_that_would_backtrack_for_ever_does_not() {
        assert!(!XsdPattern::new("(a+)+b").unwrap().is_match(&"a".repeat(50_000)));
    }
}
