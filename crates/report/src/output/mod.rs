//! Files that appear whole or not at all, so that an interrupted run or a full disk leaves the old
//! one as it was. A [`Turn`] lets several runs update one file.

mod turn;

use std::fs;
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;

pub use turn::Turn;

/// Starts the name of what stands beside a file while that is written.
const PASSING_PREFIX: &str = ".ifclint-";

/// Its draft has no name until it is committed, so a process that is killed leaves nothing behind.
pub struct AtomicFile {
    path: PathBuf,
    file: BufWriter<fs::File>,
    /// False for a stream, which cannot be replaced.
    is_draft: bool,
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

/// The file that is to be replaced, so that a link keeps pointing at it. Makes its folder if need be.
fn prepare(path: &Path) -> io::Result<PathBuf> {
    let path = if path.is_symlink() { fs::canonicalize(path)? } else { path.into() };
    fs::create_dir_all(folder_of(&path))?;
    Ok(path)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

impl AtomicFile {
    pub fn create(path: &Path) -> io::Result<Self> {
        Self::open(path).map_err(about(path))
    }

    fn open(path: &Path) -> io::Result<Self> {
        if is_stream(path) {
            let file = fs::OpenOptions::new().append(true).open(path)?;
            return Ok(Self { path: path.into(), file: BufWriter::new(file), is_draft: false });
        }
        let path = prepare(path)?;
        let folder = folder_of(&path);
        let file = linkable::create_in(folder).or_else(|_| tempfile::tempfile_in(folder))?;
        Ok(Self { path, file: BufWriter::new(file), is_draft: true })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.flush()?;
        if self.is_draft { self.replace().map_err(about(&self.path)) } else { Ok(()) }
    }

    fn replace(&self) -> io::Result<()> {
        let mut draft = self.file.get_ref();
        draft.sync_all()?;
        let named = tempfile::Builder::new().prefix(PASSING_PREFIX).make_in(
            folder_of(&self.path),
            |name| {
                // Created by hand, since a temporary file would be readable by its owner alone.
                linkable::link(draft, name)
                    .map(|()| None)
                    .or_else(|_| fs::File::create_new(name).map(Some))
            },
        )?;
        let (copy, name) = named.into_parts();
        if let Some(mut copy) = copy {
            draft.rewind()?;
            io::copy(&mut draft, &mut copy)?;
            copy.sync_all()?;
        }
        if let Ok(old) = self.path.metadata() {
            fs::set_permissions(&name, old.permissions())?;
        }
        Ok(name.persist(&self.path)?)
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

pub fn write(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut file = AtomicFile::create(path)?;
    file.write_all(content)?;
    file.commit()
}

/// Linux can give a name to a file that has none. Elsewhere the draft is copied.
#[cfg(target_os = "linux")]
mod linkable {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::Path;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    pub fn create_in(folder: &Path) -> io::Result<File> {
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        Ok(rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666))?.into())
    }

    pub fn link(file: &File, name: &Path) -> io::Result<()> {
        let own = format!("/proc/self/fd/{}", file.as_raw_fd());
        Ok(rustix::fs::linkat(CWD, own, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod linkable {
    use std::fs::File;
    use std::io;
    use std::path::Path;

    pub fn create_in(_: &Path) -> io::Result<File> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
