//! Files that appear whole or not at all, so that an interrupted run or a full disk leaves the old
//! one as it was. A [`Turn`] lets several runs update one file.

mod turn;

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use atomic_write_file::AtomicWriteFile;
use same_file::Handle;

pub use turn::Turn;

/// On Linux its draft has no name until it is committed, so a killed process leaves nothing behind.
pub struct AtomicFile {
    path: PathBuf,
    file: BufWriter<Target>,
}

enum Target {
    Draft(AtomicWriteFile),
    /// It cannot be replaced.
    Stream(fs::File),
}

/// Says which file an error is about.
fn about(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::other(format!("{}: {error}", path.display()))
}

/// A device, a pipe, or a link such as `/dev/stdout` to where this process already writes. It has
/// no content to lose, and is added to.
pub fn is_stream(path: &Path) -> bool {
    let is_own_output = || {
        let own = [Handle::stdout(), Handle::stderr()];
        Handle::from_path(path).is_ok_and(|file| own.iter().flatten().any(|it| *it == file))
    };
    path.metadata()
        .is_ok_and(|existing| !existing.is_file() || path.is_symlink() && is_own_output())
}

/// Whether standard input comes from this file.
pub fn feeds_standard_input(path: &Path) -> bool {
    path.is_file()
        && Handle::from_path(path)
            .ok()
            .zip(Handle::stdin().ok())
            .is_some_and(|(own, input)| own == input)
}

/// The file that is to be replaced, so that a link keeps pointing at it. Makes its folder if need be.
fn prepare(path: &Path) -> io::Result<PathBuf> {
    let path = if path.is_symlink() { fs::canonicalize(path)? } else { path.into() };
    path.parent().map(fs::create_dir_all).transpose()?;
    Ok(path)
}

impl AtomicFile {
    pub fn create(path: &Path) -> io::Result<Self> {
        let open = || {
            if is_stream(path) {
                return fs::OpenOptions::new().append(true).open(path).map(Target::Stream);
            }
            AtomicWriteFile::open(prepare(path)?).map(Target::Draft)
        };
        Ok(Self { path: path.into(), file: BufWriter::new(open().map_err(about(path))?) })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.flush()?;
        match self.file.into_parts().0 {
            Target::Draft(draft) => draft.commit().map_err(about(&self.path)),
            Target::Stream(_) => Ok(()),
        }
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

impl Write for Target {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Draft(draft) => draft.write(bytes),
            Self::Stream(stream) => stream.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub fn write(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut file = AtomicFile::create(path)?;
    file.write_all(content)?;
    file.commit()
}
