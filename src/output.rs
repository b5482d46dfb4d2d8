//! Files that are written under a temporary name and then renamed, so that an interrupted run or a
//! full disk leaves the old file whole.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

pub struct AtomicFile {
    path: PathBuf,
    file: BufWriter<fs::File>,
    /// Absent for a device or a pipe, which cannot be replaced.
    draft: Option<TempPath>,
}

/// Says which file an error is about.
fn about(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::other(format!("{}: {error}", path.display()))
}

impl AtomicFile {
    /// Makes the file's folder if need be.
    pub fn create(path: &Path) -> io::Result<Self> {
        Self::open(path).map_err(about(path))
    }

    fn open(path: &Path) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|it| !it.is_file()) {
            let file = fs::OpenOptions::new().write(true).open(path)?;
            return Ok(Self { path: path.into(), file: BufWriter::new(file), draft: None });
        }
        // A link keeps pointing at the file.
        let path = if path.is_symlink() { fs::canonicalize(path)? } else { path.into() };
        let folder =
            path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        // Opened by hand, since a temporary file would be readable by its owner alone.
        let draft = tempfile::Builder::new()
            .prefix(".ifclint-")
            .make_in(folder, |it| fs::File::create_new(it))?;
        let (file, draft) = draft.into_parts();
        existing.map(|old| file.set_permissions(old.permissions())).transpose()?;
        Ok(Self { path, file: BufWriter::new(file), draft: Some(draft) })
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.flush()?;
        let Some(draft) = self.draft else { return Ok(()) };
        let saved = self.file.get_ref().sync_all().and_then(|()| Ok(draft.persist(&self.path)?));
        saved.map_err(about(&self.path))
    }
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes).map_err(about(&self.path))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush().map_err(about(&self.path))
    }
}

/// Removes a file if there is one. Behind a link it is emptied, so that the link can be written again.
pub fn withdraw(path: &Path) -> io::Result<()> {
    match (path.is_file(), path.is_symlink()) {
        (false, _) => Ok(()),
        (true, true) => write(path, b""),
        (true, false) => fs::remove_file(path).map_err(about(path)),
    }
}

pub fn write(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut file = AtomicFile::create(path)?;
    file.write_all(content)?;
    file.commit()
}
