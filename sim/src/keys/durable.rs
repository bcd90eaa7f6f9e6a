//! Files that change in one step, survive a power loss, and have one writer at a time.

use std::fs::{self, File, TryLockError};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::{Error, Result};

/// The next content of a file, beside it until committed. It is locked, so a lock on the file that
/// it replaces carries over.
pub(super) struct Replacement {
    file: File,
    partial: TempPath,
    path: PathBuf,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Readers {
    Owner,
    Anyone,
}

pub(super) fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

pub(super) fn directory_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

impl Replacement {
    /// Its name is fixed, so that what a crash leaves is removed the next time.
    pub(super) fn begin(path: &Path, readers: Readers) -> Result<Self> {
        let partial = with_suffix(path, ".mumhors-partial");
        if let Ok(left_over) = File::open(&partial) {
            if let Err(TryLockError::WouldBlock) = left_over.try_lock() {
                return Err(Error::file(
                    path,
                    "another mumhors is writing this; choose another name",
                ));
            }
            fs::remove_file(&partial).map_err(Error::io("remove", &partial))?;
        }
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(
            &mut options,
            if readers == Readers::Owner { 0o600 } else { 0o666 },
        );
        let create = || {
            let file = options.write(true).create_new(true).open(&partial)?;
            let partial = TempPath::try_from_path(partial)?;
            file.lock()?;
            Ok(Self { file, partial, path: path.into() })
        };
        create().map_err(Error::io("write", path))
    }

    pub(super) fn append(&mut self, bytes: &[u8]) -> Result<()> {
        self.file.write_all(bytes).map_err(Error::io("write", &self.path))
    }

    /// Takes the room for `length` bytes now, so that writing them later is unlikely to fail.
    pub(super) fn reserve(&mut self, length: usize) -> Result<()> {
        self.append(&vec![0; length])?;
        self.file.rewind().map_err(Error::io("write", &self.path))
    }

    /// Returns the new file, still locked.
    pub(super) fn commit(self) -> Result<File> {
        self.commit_by(|partial, path| partial.persist(path))
    }

    /// [`Self::commit`], unless the file exists.
    pub(super) fn commit_new(self) -> Result<File> {
        self.commit_by(|partial, path| partial.persist_noclobber(path))
    }

    fn commit_by(
        self,
        rename: fn(TempPath, &Path) -> std::result::Result<(), tempfile::PathPersistError>,
    ) -> Result<File> {
        let Self { file, partial, path } = self;
        let commit = || -> io::Result<()> {
            file.sync_all()?;
            rename(partial, &path)?;
            if cfg!(unix) { File::open(directory_of(&path))?.sync_all() } else { Ok(()) }
        };
        commit().map(|()| file).map_err(Error::io("write", &path))
    }
}

/// Opens a regular file and waits for its lock. The last holder may have replaced it meanwhile.
pub(super) fn lock(path: &Path) -> Result<File> {
    loop {
        let file = open_regular(path)?;
        file.lock().map_err(Error::io("lock", path))?;
        let held = file.try_clone().and_then(same_file::Handle::from_file);
        let is_current = held.and_then(|held| Ok(held == same_file::Handle::from_path(path)?));
        if is_current.map_err(Error::io("open", path))? {
            return Ok(file);
        }
    }
}

/// Opening a pipe could wait for ever.
pub(super) fn open_regular(path: &Path) -> Result<File> {
    if !path.metadata().map_err(Error::io("open", path))?.is_file() {
        return Err(Error::file(path, "this is not a regular file; check the path"));
    }
    File::open(path).map_err(Error::io("open", path))
}
