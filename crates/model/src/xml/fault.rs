//! The ways in which a file can break XML or its binding. The `check` module puts them into words.

use crate::schema::Entity;
use crate::step::Span;

#[derive(Clone, Copy, Debug)]
pub struct Fault {
    pub kind: FaultKind,
    pub span: Span,
    /// How often it occurs. Above one only for a habit of the exporter, which is reported once.
    pub count: u32,
}

#[derive(Clone, Copy, Debug, strum::IntoStaticStr)]
pub enum FaultKind {
    Malformed(Malformation),
    CutOff,
    TooDeep,
    TooManyMalformations,
    /// Bytes that are no characters in the file's encoding.
    Garbled,
    /// Text between elements.
    StrayText,
    /// With the entity that lacks it, if it stands directly in an instance.
    UnknownElement(Option<&'static Entity>),
    UnknownAttribute(Option<&'static Entity>),
    /// An attribute with one value is given again.
    SecondValue,
    /// An instance without `xsi:type` fits several entities.
    AmbiguousType,
    /// A flattened list of lists has neither `arraySize` nor `pos`.
    UnknownRows,
    RepeatedId {
        first_line: u32,
    },
    /// Under an inverse attribute. Other references dangle as they do in any file.
    DanglingInverse,
    /// Under an inverse attribute stands something other than this.
    WrongInverse(&'static Entity),
    /// With a decimal comma or with thousands separators.
    RegionalNumber,
    BadNumber,
    BadBoolean,
    BadBinary,
    BadEnumeration,
    /// An enumeration item or a truth value that is read as meant.
    UpperCase,
}

/// What keeps a text from being XML at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr)]
pub enum Malformation {
    /// A tag, a comment or a declaration that cannot be read.
    Markup,
    UnclosedElement,
    /// An end tag of no element that is open.
    StrayEnd,
    /// `<` or `&` as text, or a control character.
    RawCharacter,
    /// `&name;` other than XML's own five.
    UnknownEntity,
    OutsideRoot,
    /// A declaration after its place, `--` in a comment, or `]]>` in text.
    Misplaced,
    /// No `xmlns` says what it stands for. The name is read without it.
    UndeclaredPrefix,
    /// Anything else that a strict reader refuses. It changes nothing of what is read.
    Other,
}

impl FaultKind {
    /// Whether an exporter that does this once does it throughout.
    pub(super) fn is_habit(self) -> bool {
        matches!(self, Self::RegionalNumber | Self::UpperCase)
    }

    /// Whether all is read as it was meant.
    pub fn is_harmless(self) -> bool {
        use Malformation::*;
        matches!(self, Self::UpperCase | Self::Malformed(UndeclaredPrefix | Other))
    }

    /// Whether the elements around it may have been taken for what they are not.
    pub fn breaks_structure(self) -> bool {
        use Malformation::*;
        matches!(self, Self::Malformed(Markup | UnclosedElement | StrayEnd | OutsideRoot))
            || self.ends_reading()
    }

    /// Whether nothing after it was read.
    pub fn ends_reading(self) -> bool {
        matches!(self, Self::CutOff | Self::TooDeep | Self::TooManyMalformations)
    }

    /// Whether something that the file says is in no record.
    pub fn loses_content(self) -> bool {
        use FaultKind::*;
        matches!(
            self,
            StrayText | UnknownElement(_) | UnknownAttribute(_) | DanglingInverse | WrongInverse(_)
        )
    }
}

/// A fault at a part of the XML's text, before it has a place among the records.
pub(super) type XmlFlaw<'t> = (FaultKind, &'t str);

/// The strict reading stumbles over the other malformations too, and says less about them.
pub(super) fn drop_repeated(faults: &mut Vec<Fault>) {
    use FaultKind::*;
    let is_named = |fault: &Fault| match fault.kind {
        Malformed(Malformation::Other | Malformation::UndeclaredPrefix) => false,
        kind => matches!(kind, Malformed(_) | Garbled) || kind.ends_reading(),
    };
    if faults.iter().any(is_named) {
        faults.retain(|fault| !matches!(fault.kind, Malformed(Malformation::Other)));
    }
}
