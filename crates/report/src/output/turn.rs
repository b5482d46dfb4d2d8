//! A lock for reading, changing and writing one file.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{fs, io};

use same_file::Handle;

use super::{about, is_stream, prepare};

/// The lock is on a file beside it, since the file itself is replaced. That goes with the turn.
pub struct Turn {
    name: PathBuf,
    _lock: Handle,
}

impl Turn {
    /// Nothing for a stream.
    pub fn wait_for(path: &Path) -> io::Result<Option<Self>> {
        (!is_stream(path)).then(|| Self::take(path).map_err(about(path))).transpose()
    }

    fn take(path: &Path) -> io::Result<Self> {
        let path = prepare(path)?;
        let mut name = OsString::from(".ifclint-");
        name.push(path.file_name().unwrap_or_default());
        let name = path.with_file_name(name).with_added_extension("lock");
        loop {
            let file =
                fs::OpenOptions::new().write(true).create(true).truncate(false).open(&name)?;
            file.lock()?;
            let lock = Handle::from_file(file)?;
            // Whoever had the turn has removed the file, and a lock on that keeps nobody out.
            if Handle::from_path(&name).is_ok_and(|current| current == lock) {
                return Ok(Self { name, _lock: lock });
            }
        }
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        // If it stays, the next turn takes it over.
        let _ = fs::remove_file(&self.name);
    }
}
