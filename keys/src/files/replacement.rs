//! Files that change in one step, survive a power loss, and have one writer at a time.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};

use super::lock::{self, Busy};
use super::{directory_of, ownership, with_suffix};
use crate::format::Kind;
use crate::{Error, Result};

const PARTIAL: &str = ".mumhors-partial";

/// The next content of a file, beside it until committed. It is locked, so whoever holds it is the
/// file's only writer, and a lock on the file that it replaces carries over.
pub(crate) struct Replacement {
    /// Before `file`, so that the name is removed while the lock is still held.
    partial: Partial,
    file: File,
    path: PathBuf,
    replaced: Option<Metadata>,
}

/// A name to remove, unless it has been renamed.
struct Partial(Option<PathBuf>);

impl Drop for Partial {
    fn drop(&mut self) {
        drop(self.0.take().map(fs::remove_file));
    }
}

/// A file of such a name would be taken for what a crash left, and removed.
pub(crate) fn check_name(path: &Path) -> Result<()> {
    // Some file systems ignore case, and Windows ignores dots and spaces at the end.
    let name = path.to_string_lossy().to_lowercase();
    if name.trim_end_matches(['.', ' ']).ends_with(PARTIAL) {
        let problem = format!("names that end in {PARTIAL} are mumhors's own; choose another");
        return Err(Error::file(path, problem));
    }
    Ok(())
}

impl Replacement {
    /// Its name is fixed, so that what a crash leaves is removed the next time.
    pub(crate) fn begin(path: &Path, kind: Kind, busy: Busy) -> Result<Self> {
        check_name(path)?;
        let name = with_suffix(path, PARTIAL);
        let file = lock::until_settled(path, || match create(&name, kind) {
            // Until it is locked, another process may take it for a leftover and remove it.
            Ok(file) => match lock::lock_named(&file, &name, Busy::Wait) {
                Ok(is_ours) => Ok(is_ours.then_some(file)),
                Err(failure) => {
                    drop(Partial(Some(name.clone())));
                    Err(failure)
                }
            },
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => {
                remove_leftover(&name, kind, busy).map(|()| None)
            }
            Err(cause) => Err(Error::io("write", path)(cause)),
        })?;
        let replaced = path.metadata().ok();
        let new = Self { partial: Partial(Some(name)), file, path: path.into(), replaced };
        new.keep_owner(kind).map(|()| new)
    }

    /// A secret key that changed hands would lock its owner out. Any other file stays readable.
    fn keep_owner(&self, kind: Kind) -> Result<()> {
        let Some(old) = &self.replaced else { return Ok(()) };
        let is_kept =
            ownership::take_owner(&self.file, old).map_err(Error::io("write", &self.path))?;
        if kind == Kind::Secret && !is_kept {
            let problem = "signing would make this key yours; sign as its owner, or as root";
            return Err(Error::file(&self.path, problem));
        }
        Ok(())
    }

    pub(crate) fn append(&mut self, bytes: &[u8]) -> Result<()> {
        self.file.write_all(bytes).map_err(Error::io("write", &self.path))
    }

    /// Takes the room for `length` bytes now, so that writing them later is unlikely to fail.
    pub(crate) fn reserve(&mut self, length: usize) -> Result<()> {
        self.append(&vec![0; length])?;
        self.file.rewind().map_err(Error::io("write", &self.path))
    }

    /// Returns the new file, still locked.
    pub(crate) fn commit(self) -> Result<File> {
        self.commit_by(|partial, path| fs::rename(partial, path))
    }

    /// [`Self::commit`], unless the file exists.
    pub(crate) fn commit_new(self) -> Result<File> {
        self.commit_by(|partial, path| {
            let mut partial = tempfile::TempPath::try_from_path(partial)?;
            partial.disable_cleanup(true);
            Ok(partial.persist_noclobber(path)?)
        })
    }

    fn commit_by(mut self, rename: fn(&Path, &Path) -> io::Result<()>) -> Result<File> {
        let name = with_suffix(&self.path, PARTIAL);
        let mut commit = || -> io::Result<()> {
            self.replaced.iter().try_for_each(|old| ownership::take_mode(&self.file, old))?;
            self.file.sync_all()?;
            // Where locks do not reach other machines, this keeps us from passing off their file as ours.
            if !lock::is_named(&self.file, &name)? {
                self.partial.0 = None;
                return Err(io::Error::other("another process wrote to the same name"));
            }
            rename(&name, &self.path)?;
            self.partial.0 = None;
            sync_directory(directory_of(&self.path))
        };
        commit().map_err(Error::io("write", &self.path))?;
        Ok(self.file)
    }
}

fn create(name: &Path, _kind: Kind) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(
        &mut options,
        if _kind == Kind::Secret { 0o600 } else { 0o666 },
    );
    options.write(true).create_new(true).open(name)
}

/// Removes it only with its lock in hand, so never from under a writer.
fn remove_leftover(name: &Path, kind: Kind, busy: Busy) -> Result<()> {
    let foreign =
        || Error::file(name, "mumhors needs this name, and did not write it; move it away");
    if name.symlink_metadata().is_ok_and(|found| !found.is_file()) {
        return Err(foreign());
    }
    let file = match lock::open_to_lock(name) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(()),
        opened => opened.map_err(Error::io("open", name))?,
    };
    if !lock::lock_named(&file, name, busy)? {
        return Ok(());
    }
    let mut start = Vec::new();
    (&file).take(Kind::MARK_BYTES).read_to_end(&mut start).map_err(Error::io("read", name))?;
    if !kind.could_begin(&start) && start.iter().any(|&byte| byte != 0) {
        return Err(foreign());
    }
    fs::remove_file(name).map_err(Error::io("remove", name))
}

/// Makes a rename durable. Windows and some network file systems have no such call, and leave it to
/// their own journal or to the server.
fn sync_directory(directory: &Path) -> io::Result<()> {
    if cfg!(not(unix)) {
        return Ok(());
    }
    match File::open(directory)?.sync_all() {
        Err(cause) if matches!(cause.kind(), ErrorKind::InvalidInput | ErrorKind::Unsupported) => {
            Ok(())
        }
        synced => synced,
    }
}
