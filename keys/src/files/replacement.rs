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
    /// The temporary name of the new content. It is declared before `file`, so that the name is
    /// removed while the lock is still held.
    partial: Partial,
    file: File,
    path: PathBuf,
    replaced: Option<Metadata>,
    /// The directory that holds the file. It is opened before the file is replaced, so that little can fail afterwards.
    directory: Directory,
}

/// A file that is in place, and still locked.
pub(crate) struct Committed {
    file: File,
    /// The error from syncing the directory, if that failed. A power loss might then bring the old content back.
    pub(crate) sync_failure: Option<Error>,
}

impl Committed {
    pub(crate) fn durable(self) -> Result<File> {
        self.sync_failure.map_or(Ok(self.file), Err)
    }
}

/// A name to remove, unless it has been renamed.
struct Partial(Option<PathBuf>);

impl Drop for Partial {
    fn drop(&mut self) {
        drop(self.0.take().map(fs::remove_file));
    }
}

/// Where a rename cannot refuse to overwrite, as on NFS, [`Replacement::commit_new`] makes a second
/// link and removes the first. This is that first name, if a crash in between has left it.
pub(crate) fn leftover_link(path: &Path) -> Option<PathBuf> {
    let name = with_suffix(path, PARTIAL);
    is_link_to(&name, path).then_some(name)
}

/// Whether `name` and `path` are links to the same file. It opens neither, since one may be locked.
#[cfg(unix)]
fn is_link_to(name: &Path, path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |path: &Path| path.symlink_metadata().ok().map(|f| (f.dev(), f.ino()));
    identity(name).is_some_and(|found| Some(found) == identity(path))
}

#[cfg(not(unix))]
fn is_link_to(_: &Path, _: &Path) -> bool {
    false
}

/// Refuses a name that ends as our temporary files do. Such a file would be taken for a crash's leftover, and removed.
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
    /// Creates and locks the temporary file that will replace `path`. Its name is fixed, so that
    /// what a crash leaves is removed the next time.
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
        let partial = Partial(Some(name));
        let directory = Directory::of(path)?;
        let new = Self { partial, file, path: path.into(), replaced, directory };
        new.keep_owner(kind).map(|()| new)
    }

    /// Gives the new file the old one's owner. A failure is an error only for a secret key, whose
    /// owner would be locked out; any other file stays readable.
    fn keep_owner(&self, kind: Kind) -> Result<()> {
        let Some(old) = &self.replaced else { return Ok(()) };
        let is_kept =
            ownership::take_owner(&self.file, old).map_err(Error::io("write", &self.path))?;
        if kind == Kind::Secret && !is_kept {
            let problem = "signing would make this secret key yours; sign as its owner, or as root";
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

    /// Puts the new content in place of the file. After an error, the file is as it was.
    pub(crate) fn commit(self) -> Result<Committed> {
        self.commit_by(|partial, path| fs::rename(partial, path))
    }

    /// [`Self::commit`], except that it fails if the file exists.
    pub(crate) fn commit_new(self) -> Result<Committed> {
        self.commit_by(|partial, path| {
            let mut partial = tempfile::TempPath::try_from_path(partial)?;
            partial.disable_cleanup(true);
            Ok(partial.persist_noclobber(path)?)
        })
    }

    fn commit_by(mut self, rename: fn(&Path, &Path) -> io::Result<()>) -> Result<Committed> {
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
            Ok(())
        };
        commit().map_err(Error::io("write", &self.path))?;
        let sync_failure = self.directory.sync().map_err(Error::io("sync", &self.path)).err();
        Ok(Committed { file: self.file, sync_failure })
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

/// Removes the temporary file that a crash left. It takes the file's lock first, so it never removes one in use.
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
struct Directory(Option<File>);

impl Directory {
    fn of(path: &Path) -> Result<Self> {
        let directory = directory_of(path);
        let opened = cfg!(unix).then(|| File::open(directory)).transpose();
        opened.map(Self).map_err(Error::io("open", directory))
    }

    fn sync(&self) -> io::Result<()> {
        let has_no_such_call = |cause: &io::Error| {
            matches!(cause.kind(), ErrorKind::InvalidInput | ErrorKind::Unsupported)
        };
        match self.0.iter().try_for_each(File::sync_all) {
            Err(cause) if has_no_such_call(&cause) => Ok(()),
            synced => synced,
        }
    }
}
