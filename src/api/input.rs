//! What the library is given, and how it tells how far it is.

use std::fmt;
use std::path::{Path, PathBuf};

use ifclint_ids::Ids;
use ifclint_model::input::{self, Unreadable};

use super::Error;

/// A model, an IDS or a golden, on disk or in memory. A model may be zipped.
pub struct Input {
    path: PathBuf,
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
    /// Its shapes and data are gathered for a comparison.
    Measuring,
}

impl Input {
    /// A file, which is read when it is needed.
    pub fn path(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), content: None, watcher: Box::new(|_| {}) }
    }

    /// The content of a file. Reports call it by `name`, and one that ends in `.ids` is an IDS.
    pub fn bytes(name: &str, content: impl Into<Vec<u8>>) -> Self {
        Self { content: Some(content.into()), ..Self::path(name) }
    }

    /// Tells `watcher` how the work on this input goes. Several threads may call it at once.
    pub fn on_progress(self, watcher: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { watcher: Box::new(watcher), ..self }
    }

    pub(super) fn name(&self) -> String {
        input::name(&self.path)
    }

    pub(super) fn is_ids(&self) -> bool {
        ifclint_ids::is_ids_name(&self.path)
    }

    pub(super) fn tell(&self, progress: Progress) {
        (self.watcher)(progress);
    }

    pub(super) fn take_content(&mut self) -> Result<Vec<u8>, Error> {
        self.tell(Progress::Reading);
        let path: &Path = &self.path;
        let unpack = |bytes| input::unpack(bytes).map_err(|error| Unreadable::new(path, error));
        self.content.take().map_or_else(|| input::read(path), unpack).map_err(Error::new)
    }

    pub(super) fn into_ids(self) -> Result<Ids, Error> {
        self.tell(Progress::Reading);
        match &self.content {
            Some(bytes) => Ok(Ids::read(self.name(), bytes)),
            None => Ids::open(&self.path).map_err(Error::new),
        }
    }
}

impl fmt::Debug for Input {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Input").field("name", &self.path).finish_non_exhaustive()
    }
}
