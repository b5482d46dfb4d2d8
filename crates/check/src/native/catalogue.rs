//! The id and the texts of each native rule.

use ifclint_model::message;

use super::Native;
use crate::rules::Layer;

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
    title: message!("The file is an IFC model in ISO 10303-21 form or in ifcXML"),
    headline: message!("The file is no IFC model"),
    why: message!(
        "No other kind of file can be checked, or opened by a program that expects an .ifc file."
    ),
};

pub(super) const ENCODING: Native = Native {
    id: "syntax.encoding",
    layer: Layer::Syntax,
    title: message!("The file is plain ASCII, with other characters escaped"),
    headline: message!("Characters are not encoded as IFC demands"),
    why: message!(
        "Programs guess differently at raw bytes, so names arrive garbled or the file is refused."
    ),
};

pub(super) const CASE: Native = Native {
    id: "syntax.case",
    layer: Layer::Syntax,
    title: message!("Keywords, enumeration items and exponents are in capitals"),
    headline: message!("Keywords are not in capitals"),
    why: message!("Strict readers refuse a lower-case letter outside a string."),
};

pub(super) const STRING: Native = Native {
    id: "syntax.string",
    layer: Layer::Syntax,
    title: message!("Strings are closed and their escapes are valid"),
    headline: message!("Texts are not quoted or escaped correctly"),
    why: message!("A stray apostrophe or backslash changes how everything after it is read."),
};

pub(super) const NUMBER: Native = Native {
    id: "syntax.number",
    layer: Layer::Syntax,
    title: message!("Numbers are finite and spelt as the standard says"),
    headline: message!("Numbers are malformed"),
    why: message!(
        "A reader either stops at such a value or puts a number of its own in its place."
    ),
};

pub(super) const VALUE: Native = Native {
    id: "syntax.value",
    layer: Layer::Syntax,
    title: message!("References, enumeration items and binaries are well formed"),
    headline: message!("Values are malformed"),
    why: message!("A value that cannot be read is lost, often with its whole record."),
};

pub(super) const RECORD: Native = Native {
    id: "syntax.record",
    layer: Layer::Syntax,
    title: message!("Records follow the grammar"),
    headline: message!("Lines of the file are malformed"),
    why: message!("Readers skip a broken record or stop at it, and all that uses it is lost too."),
};

pub(super) const XML: Native = Native {
    id: "syntax.xml",
    layer: Layer::Syntax,
    title: message!("An ifcXML file is well formed, and spelt as its binding says"),
    headline: message!("The XML is malformed"),
    why: message!(
        "An XML reader must stop at the first place that is not well formed, and so refuses the whole file."
    ),
};

pub(super) const FRAME: Native = Native {
    id: "syntax.sections",
    layer: Layer::Syntax,
    title: message!("The file has its sections, in order, to its end"),
    headline: message!("The file is incomplete or out of order"),
    why: message!("A file without its frame is usually incomplete, and many readers refuse it."),
};

pub(super) const DUPLICATE_NAME: Native = Native {
    id: "syntax.duplicate-name",
    layer: Layer::Syntax,
    title: message!("No two records have the same number"),
    headline: message!("Records share a number"),
    why: message!("A reference to such a number could mean either record."),
};

pub(super) const LIMIT: Native = Native {
    id: "syntax.limit",
    layer: Layer::Syntax,
    title: message!("The file stays within ifclint's limits"),
    headline: message!("The file is too large or too deeply nested to check"),
    why: message!(
        "What lies beyond a limit is not checked, so the file cannot be said to conform."
    ),
};

pub(super) const HEADER: Native = Native {
    id: "header.structure",
    layer: Layer::Header,
    title: message!("The header has its three entities, with the right fields"),
    headline: message!("The file's header is malformed"),
    why: message!(
        "Readers take the schema and the view from the header before they read anything else."
    ),
};

pub(super) const UNKNOWN_ENTITY: Native = Native {
    id: "schema.unknown-entity",
    layer: Layer::Schema,
    title: message!("Every record is of an entity that the schema has"),
    headline: message!("Classes are used that this version of IFC lacks"),
    why: message!("Readers drop what they do not know, with all that depends on it."),
};

pub(super) const UNKNOWN_ATTRIBUTE: Native = Native {
    id: "schema.unknown-attribute",
    layer: Layer::Schema,
    title: message!(
        "Each element and attribute of an ifcXML file is one that the schema has there"
    ),
    headline: message!("Names are used that this version of IFC lacks"),
    why: message!("A reader either refuses the file or drops the value without a word."),
};

pub(super) const ABSTRACT_ENTITY: Native = Native {
    id: "schema.abstract-entity",
    layer: Layer::Schema,
    title: message!("No record is of an abstract entity"),
    headline: message!("Classes are used that are too general"),
    why: message!(
        "An abstract entity only gathers what its subtypes share, and means nothing alone."
    ),
};

pub(super) const ATTRIBUTE_COUNT: Native = Native {
    id: "schema.attribute-count",
    layer: Layer::Schema,
    title: message!("A record has one value for each attribute"),
    headline: message!("Records have the wrong number of values"),
    why: message!(
        "Values are known only by their places, so one too many or too few shifts their meaning."
    ),
};

pub(super) const MISSING_VALUE: Native = Native {
    id: "schema.missing-value",
    layer: Layer::Schema,
    title: message!("Mandatory attributes have a value"),
    headline: message!("Required values are missing"),
    why: message!(
        "Readers rely on mandatory values, and may drop the instance or fail without one."
    ),
};

pub(super) const DERIVED_VALUE: Native = Native {
    id: "schema.derived-value",
    layer: Layer::Schema,
    title: message!("`*` stands for derived attributes, and only for those"),
    headline: message!("Computed and stored values are mixed up"),
    why: message!("A derived value is computed, so a stored one could contradict it."),
};

pub(super) const TYPE: Native = Native {
    id: "schema.type",
    layer: Layer::Schema,
    title: message!("Each value is of its attribute's type"),
    headline: message!("Values have the wrong type"),
    why: message!("A reader cannot use a value of another type, and drops or misreads it."),
};

pub(super) const ENUMERATION: Native = Native {
    id: "schema.enumeration",
    layer: Layer::Schema,
    title: message!("Each enumeration item is one that the schema lists"),
    headline: message!("Values are not on the standard's list"),
    why: message!("Readers know only the listed items."),
};

pub(super) const REFERENCE: Native = Native {
    id: "schema.reference",
    layer: Layer::Schema,
    title: message!("Every reference leads to a record"),
    headline: message!("References lead nowhere"),
    why: message!("Whatever the missing record held is lost."),
};

pub(super) const BOUNDS: Native = Native {
    id: "schema.bounds",
    layer: Layer::Schema,
    title: message!("Lists have as many items as the schema allows"),
    headline: message!("Lists are too short or too long"),
    why: message!("Readers rely on the bounds, for instance that a list is never empty."),
};

pub(super) const WIDTH: Native = Native {
    id: "schema.width",
    layer: Layer::Schema,
    title: message!("Strings and binaries have the length that their type allows"),
    headline: message!("Values have the wrong length"),
    why: message!("A reader may cut a longer value short or refuse it."),
};

pub(super) const REPEATED_ITEM: Native = Native {
    id: "schema.repeated-item",
    layer: Layer::Schema,
    title: message!("Sets hold no item twice"),
    headline: message!("Lists hold an item twice"),
    why: message!("A repeated item is counted or drawn twice by some readers and once by others."),
};

pub(super) const INVERSE: Native = Native {
    id: "schema.inverse",
    layer: Layer::Schema,
    title: message!("Each instance is referred to as often as the schema allows"),
    headline: message!("Things are linked too often or not at all"),
    why: message!(
        "These counts say, for instance, that an element is in one storey only and that a shape belongs to a product."
    ),
};

pub const UNIQUE: Native = Native {
    id: "schema.unique",
    layer: Layer::Schema,
    title: message!("Identifiers such as GlobalId are unique"),
    headline: message!("Identifiers are used twice"),
    why: message!("Programs find instances by them, and merge or lose those that share one."),
};

pub(super) const GLOBAL_ID: Native = Native {
    id: "schema.global-id",
    layer: Layer::Schema,
    title: message!("A GlobalId is 22 characters of IFC's base 64"),
    headline: message!("GlobalIds are malformed"),
    why: message!("Other programs turn it back into a 128-bit number to keep track of the object."),
};
