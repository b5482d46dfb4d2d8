//! What the library is given, and how it tells how far it is.

use std::fmt;
use std::path::{Path, PathBuf};

use ifclint_model::input::{self, Unreadable};

/// A model, an IDS, a golden or rules, on disk or in memory. A model may be zipped.
pub struct Input {
    pub(super) path: PathBuf,
    pub(super) is_alone: bool,
    content: Option<Vec<u8>>,
    watcher: Box<dyn Fn(Progress) + Send + Sync>,
}

/// What is being done with an [`Input`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Progress {
    /// It is read and parsed.
    Reading,
    /// The rules run, and this share of their work is done, from 0 to 1.
    Checking(f64),
    /// Its shapes and data are gathered for a comparison or a golden.
    Measuring,
    /// All models of its delivery have been checked alone, and are now held against each other.
    Coordinating,
}

impl Input {
    /// A file, which is read when it is needed.
    pub fn path(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), is_alone: false, content: None, watcher: Box::new(|_| {}) }
    }

    /// The content of a file. Reports and baselines call it by `name`, and one that ends in `.ids`
    /// is an IDS.
    pub fn bytes(name: &str, content: impl Into<Vec<u8>>) -> Self {
        Self { content: Some(content.into()), ..Self::path(name) }
    }

    /// Tells `watcher` how the work on this input goes. Several threads may call it at once.
    pub fn on_progress(self, watcher: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { watcher: Box::new(watcher), ..self }
    }

    /// Whether it counts as the only file that a command names. Only then does a baseline record
    /// that an export which it lists is now empty or cut off.
    pub fn alone(self, is_alone: bool) -> Self {
        Self { is_alone, ..self }
    }

    pub(crate) fn name(&self) -> String {
        input::name(&self.path)
    }

    /// Its path, unless it is in memory.
    pub(super) fn file(&self) -> Option<&Path> {
        self.content.is_none().then_some(&self.path)
    }

    pub(super) fn content(&self) -> Option<&[u8]> {
        self.content.as_deref()
    }

    pub(super) fn tell(&self, progress: Progress) {
        (self.watcher)(progress);
    }

    /// Unzipped, if need be.
    pub(crate) fn take_content(&mut self) -> Result<Vec<u8>, Unreadable> {
        let packed = self.take_packed_content()?;
        self.unpack(packed)
    }

    pub(crate) fn unpack(&self, packed: Vec<u8>) -> Result<Vec<u8>, Unreadable> {
        input::unpack(packed).map_err(|error| Unreadable::new(&self.path, error))
    }

    pub(crate) fn take_packed_content(&mut self) -> Result<Vec<u8>, Unreadable> {
        self.tell(Progress::Reading);
        self.content.as_mut().map(std::mem::take).map_or_else(|| input::read_packed(&self.path), Ok)
    }
}

impl fmt::Debug for Input {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Input").field("name", &self.path).finish_non_exhaustive()
    }
}
