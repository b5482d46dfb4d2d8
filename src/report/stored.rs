//! Tells a user's stored work from an old report, which may be replaced or removed.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::golden::Golden;
use crate::{document, xml};

const OPENING_BYTES: u64 = 4096;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stored {
    Model,
    Golden,
    Baseline,
}

impl Stored {
    /// Goes by the file's opening alone, so that a damaged baseline is still known as one.
    pub fn at(path: &Path) -> Option<Self> {
        // Reading a pipe or a device might never end.
        let file = path.is_file().then(|| File::open(path))?.ok()?;
        let mut opening = Vec::new();
        file.take(OPENING_BYTES).read_to_end(&mut opening).ok()?;
        let (text, _) = document::decode(&opening);
        let squeezed: String = text.split_whitespace().collect();
        if Golden::recognises(&opening) {
            Some(Self::Golden)
        } else if squeezed.starts_with("ISO-10303-21;") || xml::recognises(&opening) {
            Some(Self::Model)
        } else {
            // In a baseline `files` is a map, whereas in a JSON report it is a list.
            squeezed.contains(r#""files":{"#).then_some(Self::Baseline)
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Model => "model",
            Self::Golden => "golden",
            Self::Baseline => "baseline",
        }
    }
}
