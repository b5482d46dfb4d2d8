//! The ways in which a file can break ISO 10303-21. The `check` module puts them into words.

use super::{Foreign, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub kind: FaultKind,
    pub span: Span,
    /// How often it occurs. Above one only for a habit of the exporter, which is reported once.
    pub count: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr)]
pub enum FaultKind {
    /// Not an exchange file at all.
    Foreign(Foreign),
    FileTooLarge,
    ByteOrderMark,
    Utf16,
    RawUtf8,
    RawLatin1,
    ControlCharacter,
    LowerCaseKeyword,
    LowerCaseExponent,
    /// An escape with hexadecimal digits that is valid but for its case.
    LowerCaseHex,
    BadEscape,
    /// `\X\`, `\X2\` or `\X4\` without hexadecimal digits in groups of this many.
    BadHexDigits(u8),
    /// `\X2\` or `\X4\` without `\X0\`.
    UnclosedHexRun,
    BeyondUnicode,
    LoneSurrogate,
    UndoubledApostrophe,
    /// A record that cannot be read has an odd number of apostrophes.
    UnpairedApostrophe,
    /// With a decimal comma or with thousands separators.
    RegionalNumber,
    /// A readable real without a digit before its point, or without a point.
    LooseReal,
    BadNumber,
    BadBinary,
    BadEnumeration,
    /// A `#` without digits, `#0`, or more digits than 64 bits hold.
    BadName,
    /// A word where a value belongs.
    BareWord,
    /// Nothing between two commas.
    EmptyParameter,
    UnclosedString,
    UnclosedComment,
    /// The token at the span stands where this was expected.
    Expected(Expectation),
    /// This statement of the file's frame is absent.
    Missing(&'static str),
    /// A statement stands outside the section it belongs in.
    Misplaced,
    /// A statement of the file's frame that takes no parameters has some.
    StrayParameters,
    /// `DATA` has parameters other than a new name and a declared schema, or needs them.
    BadDataParameters,
    TextAfterEnd,
    SecondFile,
    CutOff,
    DuplicateName {
        first: Span,
    },
    TooDeep,
    TooLong,
}

impl FaultKind {
    /// Whether the token is read as it was meant all the same.
    pub fn is_harmless(self) -> bool {
        use FaultKind::*;
        matches!(
            self,
            RawUtf8 | RawLatin1 | LowerCaseKeyword | LowerCaseExponent | LowerCaseHex | LooseReal
        )
    }

    /// Whether an exporter that does this once does it throughout.
    fn is_habit(self) -> bool {
        self.is_harmless() || self == Self::RegionalNumber
    }
}

impl Fault {
    pub fn new(kind: FaultKind, span: Span) -> Self {
        Self { kind, span, count: 1 }
    }
}

/// Puts faults in file order and folds each habit into its first occurrence.
pub(super) fn tidy(faults: &mut Vec<Fault>) {
    faults.sort_by_key(|fault| fault.span.start);
    let mut habits: Vec<usize> = Vec::new();
    for fault in std::mem::take(faults) {
        if fault.kind.is_habit() {
            if let Some(&first) = habits.iter().find(|&&index| faults[index].kind == fault.kind) {
                faults[first].count += fault.count;
                continue;
            }
            habits.push(faults.len());
        }
        faults.push(fault);
    }
}

/// What the grammar allows at a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Expectation {
    Sign(&'static str),
    EitherSign(&'static str, &'static str),
    Record,
    EntityName,
    EntityNameOrEnd,
    Value,
    /// Between the parentheses of a typed value.
    OneValue,
}
