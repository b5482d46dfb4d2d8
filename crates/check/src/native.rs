//! The rules that are written in Rust, since they come before any model can be relied on.

use std::sync::Arc;

use ifclint_model::Model;

use super::Finding;
use crate::rules::Layer;

pub struct Native {
    pub id: &'static str,
    pub layer: Layer,
    pub title: &'static str,
    pub headline: &'static str,
    pub why: &'static str,
}

impl Native {
    /// Some rules are about one notation only.
    pub(super) fn applies_to(&self, model: &Model) -> bool {
        let of_xml = [XML.id, UNKNOWN_ATTRIBUTE.id];
        let of_step = [ENCODING.id, CASE.id, STRING.id, RECORD.id, HEADER.id, ATTRIBUTE_COUNT.id];
        let of_the_other = if model.is_xml() { &of_step[..] } else { &of_xml };
        !of_the_other.contains(&self.id)
    }

    pub(super) fn finding(
        &self,
        message: impl Into<Arc<str>>,
        help: impl Into<Arc<str>>,
    ) -> Finding {
        Finding::error(self.id.into(), self.layer, self.headline, message, help)
    }
}

pub(super) fn reason(id: &str) -> &'static str {
    ALL.iter().find(|native| native.id == id).map_or("", |native| native.why)
}

/// Those for models, and those for IDS files.
pub fn listed() -> impl Iterator<Item = &'static Native> {
    ALL.iter().copied().chain(super::audit::RULES)
}

/// Those for models.
pub const ALL: &[&Native] = &[
    &FILE_TYPE,
    &ENCODING,
    &CASE,
    &STRING,
    &NUMBER,
    &VALUE,
    &RECORD,
    &XML,
    &FRAME,
    &DUPLICATE_NAME,
    &LIMIT,
    &HEADER,
    &UNKNOWN_ENTITY,
    &UNKNOWN_ATTRIBUTE,
    &ABSTRACT_ENTITY,
    &ATTRIBUTE_COUNT,
    &MISSING_VALUE,
    &DERIVED_VALUE,
    &TYPE,
    &ENUMERATION,
    &REFERENCE,
    &BOUNDS,
    &WIDTH,
    &REPEATED_ITEM,
    &INVERSE,
    &UNIQUE,
    &GLOBAL_ID,
];

pub(super) const FILE_TYPE: Native = Native {
    id: "syntax.file-type",
    layer: Layer::Syntax,
    title: "The file is an IFC model in ISO 10303-21 form or in ifcXML",
    headline: "The file is no IFC model",
    why: "No other kind of file can be checked, or opened by a program that expects an .ifc file.",
};

pub(super) const ENCODING: Native = Native {
    id: "syntax.encoding",
    layer: Layer::Syntax,
    title: "The file is plain ASCII, with other characters escaped",
    headline: "Characters are not encoded as IFC demands",
    why: "Programs guess differently at raw bytes, so names arrive garbled or the file is refused.",
};

pub(super) const CASE: Native = Native {
    id: "syntax.case",
    layer: Layer::Syntax,
    title: "Keywords, enumeration items and exponents are in capitals",
    headline: "Keywords are not in capitals",
    why: "Strict readers refuse a lower-case letter outside a string.",
};

pub(super) const STRING: Native = Native {
    id: "syntax.string",
    layer: Layer::Syntax,
    title: "Strings are closed and their escapes are valid",
    headline: "Texts are not quoted or escaped correctly",
    why: "A stray apostrophe or backslash changes how everything after it is read.",
};

pub(super) const NUMBER: Native = Native {
    id: "syntax.number",
    layer: Layer::Syntax,
    title: "Numbers are finite and spelt as the standard says",
    headline: "Numbers are malformed",
    why: "A reader either stops at such a value or puts a number of its own in its place.",
};

pub(super) const VALUE: Native = Native {
    id: "syntax.value",
    layer: Layer::Syntax,
    title: "References, enumeration items and binaries are well formed",
    headline: "Values are malformed",
    why: "A value that cannot be read is lost, often with its whole record.",
};

pub(super) const RECORD: Native = Native {
    id: "syntax.record",
    layer: Layer::Syntax,
    title: "Records follow the grammar",
    headline: "Lines of the file are malformed",
    why: "Readers skip a broken record or stop at it, and all that uses it is lost too.",
};

pub(super) const XML: Native = Native {
    id: "syntax.xml",
    layer: Layer::Syntax,
    title: "An ifcXML file is well formed, and spelt as its binding says",
    headline: "The XML is malformed",
    why: "An XML reader must stop at the first place that is not well formed, and so refuses the whole file.",
};

pub(super) const FRAME: Native = Native {
    id: "syntax.sections",
    layer: Layer::Syntax,
    title: "The file has its sections, in order, to its end",
    headline: "The file is incomplete or out of order",
    why: "A file without its frame is usually incomplete, and many readers refuse it.",
};

pub(super) const DUPLICATE_NAME: Native = Native {
    id: "syntax.duplicate-name",
    layer: Layer::Syntax,
    title: "No two records have the same number",
    headline: "Records share a number",
    why: "A reference to such a number could mean either record.",
};

pub(super) const LIMIT: Native = Native {
    id: "syntax.limit",
    layer: Layer::Syntax,
    title: "The file stays within ifclint's limits",
    headline: "The file is too large or too deeply nested to check",
    why: "What lies beyond a limit is not checked, so the file cannot be said to conform.",
};

pub(super) const HEADER: Native = Native {
    id: "header.structure",
    layer: Layer::Header,
    title: "The header has its three entities, with the right fields",
    headline: "The file's header is malformed",
    why: "Readers take the schema and the view from the header before they read anything else.",
};

pub(super) const UNKNOWN_ENTITY: Native = Native {
    id: "schema.unknown-entity",
    layer: Layer::Schema,
    title: "Every record is of an entity that the schema has",
    headline: "Classes are used that this version of IFC lacks",
    why: "Readers drop what they do not know, with all that depends on it.",
};

pub(super) const UNKNOWN_ATTRIBUTE: Native = Native {
    id: "schema.unknown-attribute",
    layer: Layer::Schema,
    title: "Each element and attribute of an ifcXML file is one that the schema has there",
    headline: "Names are used that this version of IFC lacks",
    why: "A reader either refuses the file or drops the value without a word.",
};

pub(super) const ABSTRACT_ENTITY: Native = Native {
    id: "schema.abstract-entity",
    layer: Layer::Schema,
    title: "No record is of an abstract entity",
    headline: "Classes are used that are too general",
    why: "An abstract entity only gathers what its subtypes share, and means nothing alone.",
};

pub(super) const ATTRIBUTE_COUNT: Native = Native {
    id: "schema.attribute-count",
    layer: Layer::Schema,
    title: "A record has one value for each attribute",
    headline: "Records have the wrong number of values",
    why: "Values are known only by their places, so one too many or too few shifts their meaning.",
};

pub(super) const MISSING_VALUE: Native = Native {
    id: "schema.missing-value",
    layer: Layer::Schema,
    title: "Mandatory attributes have a value",
    headline: "Required values are missing",
    why: "Readers rely on mandatory values, and may drop the instance or fail without one.",
};

pub(super) const DERIVED_VALUE: Native = Native {
    id: "schema.derived-value",
    layer: Layer::Schema,
    title: "`*` stands for derived attributes, and only for those",
    headline: "Computed and stored values are mixed up",
    why: "A derived value is computed, so a stored one could contradict it.",
};

pub(super) const TYPE: Native = Native {
    id: "schema.type",
    layer: Layer::Schema,
    title: "Each value is of its attribute's type",
    headline: "Values have the wrong type",
    why: "A reader cannot use a value of another type, and drops or misreads it.",
};

pub(super) const ENUMERATION: Native = Native {
    id: "schema.enumeration",
    layer: Layer::Schema,
    title: "Each enumeration item is one that the schema lists",
    headline: "Values are not on the standard's list",
    why: "Readers know only the listed items.",
};

pub(super) const REFERENCE: Native = Native {
    id: "schema.reference",
    layer: Layer::Schema,
    title: "Every reference leads to a record",
    headline: "References lead nowhere",
    why: "Whatever the missing record held is lost.",
};

pub(super) const BOUNDS: Native = Native {
    id: "schema.bounds",
    layer: Layer::Schema,
    title: "Lists have as many items as the schema allows",
    headline: "Lists are too short or too long",
    why: "Readers rely on the bounds, for instance that a list is never empty.",
};

pub(super) const WIDTH: Native = Native {
    id: "schema.width",
    layer: Layer::Schema,
    title: "Strings and binaries have the length that their type allows",
    headline: "Values have the wrong length",
    why: "A reader may cut a longer value short or refuse it.",
};

pub(super) const REPEATED_ITEM: Native = Native {
    id: "schema.repeated-item",
    layer: Layer::Schema,
    title: "Sets hold no item twice",
    headline: "Lists hold an item twice",
    why: "A repeated item is counted or drawn twice by some readers and once by others.",
};

pub(super) const INVERSE: Native = Native {
    id: "schema.inverse",
    layer: Layer::Schema,
    title: "Each instance is referred to as often as the schema allows",
    headline: "Things are linked too often or not at all",
    why: "These counts say, for instance, that an element is in one storey only and that a shape belongs to a product.",
};

pub(super) const UNIQUE: Native = Native {
    id: "schema.unique",
    layer: Layer::Schema,
    title: "Identifiers such as GlobalId are unique",
    headline: "Identifiers are used twice",
    why: "Programs find instances by them, and merge or lose those that share one.",
};

pub(super) const GLOBAL_ID: Native = Native {
    id: "schema.global-id",
    layer: Layer::Schema,
    title: "A GlobalId is 22 characters of IFC's base 64",
    headline: "GlobalIds are malformed",
    why: "Other programs turn it back into a 128-bit number to keep track of the object.",
};
