//! ifcXML to the same records that `step` reads, with a map back to the XML's own text.
//!
//! The [`cursor`] streams over the elements and reports what is not well formed, and [`strict`] adds
//! what the cursor has no need to look at. Led by the schema,
//! the [`reader`] makes a [`draft`] of each instance, which only points into the text. Once every id
//! is known, [`links`] rebuilds what nesting implies, and the [`writer`] spells the drafts as
//! ISO 10303-21 for `step` to parse. So nothing after this module needs to know the difference.
//!
//! What is amiss on the way is a flaw, which points into the XML. [`blame`] gives each flaw to an
//! instance, and the writer makes it a [`Fault`] with a place in that instance's record.
//!
//! One reader takes both bindings: any attribute of an instance may be an XML attribute or an
//! element, and such an element may be the value itself or may wrap it.

mod blame;
mod cursor;
mod draft;
mod element;
mod fault;
mod frame;
mod links;
mod lists;
mod nesting;
mod reader;
mod scalars;
mod strict;
mod text;
mod writer;

pub use cursor::{MAX_DEPTH, MAX_MALFORMATIONS};
pub use fault::{Fault, FaultKind, Malformation};
pub use nesting::nested_under;
pub use text::encoding_of;

use crate::schema::Release;
use crate::step::{self, File};

/// Comments before the root element may be long, but not longer than this.
const OPENING_BYTES: usize = 1 << 16;

/// What the XML has besides its records.
pub struct Transcription {
    /// The schema that the records were made by.
    pub release: Release,
    /// Their spans are in the records' text, as all spans are.
    pub faults: Vec<Fault>,
}

/// Whether the root element is that of ifcXML.
pub fn recognises(bytes: &[u8]) -> bool {
    let opening = &bytes[..bytes.len().min(OPENING_BYTES)];
    let (text, ..) = encoding_of(opening).decode(opening);
    text.trim_start().starts_with('<') && frame::has_root(&text)
}

/// Never fails: whatever is wrong becomes a [`Fault`].
pub fn read(bytes: Vec<u8>) -> (File, Option<Transcription>) {
    let (text, is_garbled) = text::decode(bytes);
    if text.len() > step::MAX_SOURCE_BYTES {
        return (File::refused(step::FaultKind::FileTooLarge), None);
    }
    let identifier = frame::schema_identifier(&text);
    let candidates = Release::nearest(identifier.as_deref().unwrap_or_default()).iter();
    let attempts = candidates.map(|release| reader::read(&text, release.schema(), is_garbled));
    let (document, flaws) =
        rayon::join(|| attempts.min_by_key(draft::DraftFile::misfits), || strict::flaws(&text));
    let Some(mut document) = document else {
        return (File::refused(step::FaultKind::Foreign(step::Foreign::Xml)), None);
    };
    document.flaws.extend(flaws);
    links::resolve(&mut document);
    let release = document.schema.release;
    let (records, transcript, mut faults) = writer::write(document, identifier.as_deref());
    fault::drop_repeated(&mut faults);
    let file = File::transcribed(records, step::Transcript { text, ..transcript });
    (file, Some(Transcription { release, faults }))
}
