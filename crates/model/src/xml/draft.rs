//! Instances as the XML gives them, before their ids are resolved. They only point into its text.

use std::ops::Range;

use super::fault::XmlFlaw;
use super::frame::HEADER_FIELDS;
use super::text::TextContext;
use crate::schema::{Entity, Inverse, Schema, TypeId};
use crate::words;

/// Each holds the part of the text that it was read from.
#[derive(Debug)]
pub(super) enum DraftValue<'t> {
    Unset(&'t str),
    /// As written. Its attribute's type says whether it is a number, a text or a list of words.
    Text(&'t str, TextContext),
    /// An id. Once ids are resolved, only those that lead nowhere are left.
    Reference(&'t str),
    /// The index of a draft, and the part of the text that names it here.
    Instance(usize, &'t str),
    /// A wrapper, whose name may be of no type, and its content.
    Typed(&'t str, Option<TypeId>, Box<Self>),
    List(&'t str, Vec<Self>),
    /// A flaw explains why it cannot be read.
    Broken(&'t str),
}

impl<'t> DraftValue<'t> {
    /// What a finding about it points at.
    pub fn origin(&self) -> &'t str {
        match *self {
            Self::Unset(part)
            | Self::Text(part, _)
            | Self::Reference(part)
            | Self::Instance(_, part)
            | Self::Typed(part, ..)
            | Self::List(part, _)
            | Self::Broken(part) => part,
        }
    }

    pub fn holds_instances(&self) -> bool {
        match self {
            Self::Reference(_) | Self::Instance(..) => true,
            Self::Typed(.., content) => content.holds_instances(),
            Self::List(_, items) => items.iter().any(Self::holds_instances),
            _ => false,
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct DraftInstance<'t> {
    /// None if the schema has no entity of its name.
    pub entity: Option<&'static Entity>,
    /// Its `xsi:type`, or else the name of its element.
    pub name: &'t str,
    pub id: Option<&'t str>,
    /// From its start tag to its end, with the instances inside it.
    pub extent: Range<u32>,
    /// Each with the index of its attribute.
    pub fields: Vec<(usize, DraftValue<'t>)>,
    /// Instances and references that stand in it, but in none of its attributes.
    pub strays: Vec<DraftValue<'t>>,
    /// It has an attribute that its entity lacks, which may be a mandatory one misspelt.
    pub has_unknown_name: bool,
    pub is_damaged: bool,
}

impl<'t> DraftInstance<'t> {
    pub fn field_mut(&mut self, attribute: usize) -> Option<&mut DraftValue<'t>> {
        self.fields.iter_mut().find(|(index, _)| *index == attribute).map(|(_, value)| value)
    }

    /// The attribute that `name` seems to be meant for becomes broken, lest a rule take it as
    /// unset.
    pub fn note_unknown_name(&mut self, entity: &Entity, name: &'t str) {
        self.has_unknown_name = true;
        let meant = words::nearest(name, entity.attributes.iter().map(|it| it.name));
        let index = meant.and_then(|meant| entity.attribute_index(meant));
        let unset = index.filter(|&index| self.field_mut(index).is_none());
        self.fields.extend(unset.map(|index| (index, DraftValue::Broken(name))));
    }
}

/// An instance that stands under an inverse attribute of `owner`, and so refers to it.
pub(super) struct InverseLink<'t> {
    pub owner: usize,
    pub inverse: &'static Inverse,
    pub source: DraftValue<'t>,
}

pub(super) struct DraftFile<'t> {
    pub text: &'t str,
    pub schema: &'static Schema,
    pub header: [Option<&'t str>; HEADER_FIELDS.len()],
    /// In the order of their start tags.
    pub drafts: Vec<DraftInstance<'t>>,
    pub links: Vec<InverseLink<'t>>,
    pub flaws: Vec<XmlFlaw<'t>>,
    pub is_cut_off: bool,
}

impl DraftFile<'_> {
    /// How badly the schema fits.
    pub fn misfits(&self) -> usize {
        self.flaws.len() + self.drafts.iter().filter(|draft| draft.entity.is_none()).count()
    }
}
