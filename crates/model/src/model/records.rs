//! Chooses the reader for a file by its content.

use crate::{step, xml};

/// A file in either notation, before it is bound to a schema.
pub struct Records {
    pub(super) file: step::File,
    pub(super) xml: Option<xml::Transcription>,
}

impl Records {
    pub fn read(bytes: Vec<u8>) -> Self {
        if !xml::recognises(&bytes) {
            return step::File::parse(bytes).into();
        }
        let (file, xml) = xml::read(bytes);
        Self { file, xml }
    }
}

impl From<step::File> for Records {
    fn from(file: step::File) -> Self {
        Self { file, xml: None }
    }
}
