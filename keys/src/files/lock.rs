//! Locks that hold on local disks, NFS, SMB and Windows. Three rules, from flock(2), fcntl(2) and
//! LockFileEx, make that so:
//!
//! 1. An exclusive lock is taken on a descriptor that is open for writing. NFS needs that.
//! 2. A file that may be locked is read only through the descriptor that locks it. SMB and Windows
//!    bar all others.
//! 3. A locked file is not opened again. Where locks are `fcntl`'s, closing any descriptor drops them.

use std::fs::{File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::Path;

use zeroize::Zeroizing;

use super::{check_regular, directory_of, open_regular, read_small};
use crate::{Error, Result};

/// What to do if another process holds the lock.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Busy {
    Wait,
    Refuse,
}

/// Locks `file`, and says whether `path` still names it: the last holder may have replaced it. No
/// failure to lock is ever taken to mean that the file is free.
pub(super) fn lock_named(file: &File, path: &Path, busy: Busy) -> Result<bool> {
    let locked = match busy {
        Busy::Wait => file.lock().map_err(TryLockError::Error),
        Busy::Refuse => file.try_lock(),
    };
    match locked {
        Ok(()) => is_named(file, path).map_err(Error::io("open", path)),
        Err(TryLockError::Error(cause)) if is_gone(&cause) => Ok(false),
        Err(TryLockError::WouldBlock) => {
            Err(Error::file(path, "another mumhors is writing this; choose another name"))
        }
        Err(TryLockError::Error(cause)) => Err(Error::file(
            path,
            format!(
                "cannot lock it: {cause}; let its owner write to it, and keep it on a file system \
                 that has locks"
            ),
        )),
    }
}

fn is_gone(cause: &io::Error) -> bool {
    matches!(cause.kind(), ErrorKind::NotFound | ErrorKind::StaleNetworkFileHandle)
}

pub(super) fn is_named(file: &File, path: &Path) -> io::Result<bool> {
    // An NFS client caches what names lead to, and checks that with the server on opening their directory.
    drop(directory_of(path).read_dir());
    match is_same_file(file, path) {
        Err(cause) if is_gone(&cause) => Ok(false),
        outcome => outcome,
    }
}

#[cfg(unix)]
fn is_same_file(file: &File, path: &Path) -> io::Result<bool> {
    use std::os::unix::fs::MetadataExt;
    let (held, named) = (file.metadata()?, path.symlink_metadata()?);
    Ok((held.dev(), held.ino()) == (named.dev(), named.ino()))
}

#[cfg(not(unix))]
fn is_same_file(file: &File, path: &Path) -> io::Result<bool> {
    Ok(same_file::Handle::from_file(file.try_clone()?)? == same_file::Handle::from_path(path)?)
}

/// Opens a file for writing, or only for reading if writing is forbidden. A file that is only ever
/// replaced may be read-only, and a local disk locks it all the same.
pub(super) fn open_to_lock(path: &Path) -> io::Result<File> {
    match File::options().read(true).write(true).open(path) {
        Err(cause) if is_forbidden(&cause) => File::open(path),
        opened => opened,
    }
}

pub(crate) fn is_forbidden(cause: &io::Error) -> bool {
    matches!(cause.kind(), ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem)
}

/// Waits for the lock on whichever file `path` names by then. The path must be resolved.
pub(crate) fn lock_current(path: &Path) -> Result<File> {
    until_settled(path, || {
        check_regular(path)?;
        let file = open_to_lock(path).map_err(Error::io("open", path))?;
        Ok(lock_named(&file, path, Busy::Wait)?.then_some(file))
    })
}

/// Retries while other processes replace the file first. Each retry means that one of them finished, so
/// the limit is reached only on a file system whose files have no stable identity.
pub(super) fn until_settled<T>(path: &Path, attempt: impl Fn() -> Result<Option<T>>) -> Result<T> {
    const MOST_ATTEMPTS: usize = 100_000;
    let settled = (0..MOST_ATTEMPTS).find_map(|_| attempt().transpose());
    settled.unwrap_or_else(|| Err(Error::file(path, "it keeps changing; move it to a local disk")))
}

/// Reads a small file, at a moment when nobody has it locked.
pub(crate) fn read_between_writers(path: &Path) -> Result<Zeroizing<Vec<u8>>> {
    let file = open_regular(path)?;
    // The shared lock only waits for a writer to finish. Where locking fails, no writer can hold one either.
    drop(file.lock_shared());
    read_small(path, &file)
}
