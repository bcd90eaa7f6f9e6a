//! A file that replaces another takes over its owner, its group and its mode.

use std::fs::{File, Metadata};
use std::io;

/// Tries to give `file` the owner and group that `old` has, and returns whether the owner is now
/// the same. Only root can give a file away.
///
/// # Errors
/// If the file's own metadata cannot be read.
#[cfg(unix)]
pub fn take_owner(file: &File, old: &Metadata) -> io::Result<bool> {
    use std::os::unix::fs::{MetadataExt, fchown};
    let new = file.metadata()?;
    if new.gid() != old.gid() {
        drop(fchown(file, None, Some(old.gid()))); // `take_mode` allows for a failure
    }
    Ok(new.uid() == old.uid() || fchown(file, Some(old.uid()), None).is_ok())
}

/// Gives `file` the mode that `old` has.
///
/// # Errors
/// If the mode cannot be read or set.
#[cfg(unix)]
pub fn take_mode(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    let (new, mut mode) = (file.metadata()?, old.mode() & 0o777);
    if new.gid() != old.gid() {
        // Another group gets no more than everyone has.
        mode &= 0o707 | (mode & 0o007) << 3;
    }
    // Some file systems have one mode for all files, and refuse to set any.
    if new.mode() & 0o777 == mode {
        Ok(())
    } else {
        file.set_permissions(PermissionsExt::from_mode(mode))
    }
}

/// Does nothing outside Unix, where a new file takes its rights from its directory.
///
/// # Errors
/// It does not fail.
#[cfg(not(unix))]
pub fn take_owner(_: &File, _: &Metadata) -> io::Result<bool> {
    Ok(true)
}

/// As [`take_owner`], this does nothing here.
///
/// # Errors
/// It does not fail.
#[cfg(not(unix))]
pub fn take_mode(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}
