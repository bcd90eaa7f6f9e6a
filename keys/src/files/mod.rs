//! All that this crate does to the file system.

mod guarded;
mod lock;
pub(crate) mod ownership;
mod replacement;

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use zeroize::Zeroizing;

pub use guarded::Guarded;
pub(crate) use lock::{Busy, is_forbidden, lock_current, read_between_writers};
pub(crate) use replacement::{Replacement, check_name, leftover_link};

use crate::{Error, Result, format};

pub(crate) fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

pub(crate) fn directory_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The name with every symbolic link followed, whether or not the file exists yet. Replacing a link
/// would leave the old content behind it.
pub fn resolved(path: &Path) -> PathBuf {
    /// The most symbolic links that are followed, which is as many as Linux follows.
    const MOST_LINKS: usize = 40;
    let target = |link: &PathBuf| Some(directory_of(link).join(link.read_link().ok()?));
    let names = std::iter::successors(Some(path.to_owned()), target);
    let last = names.take(MOST_LINKS).last().unwrap_or_default();
    match (directory_of(&last).canonicalize(), last.file_name()) {
        (Ok(directory), Some(name)) => directory.join(name),
        _ => last,
    }
}

/// Whether the name is taken, if only by a link that leads nowhere.
pub(crate) fn exists(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

/// Whether someone has given the file another name. Only Unix tells.
pub(crate) fn has_hard_link(_path: &Path) -> bool {
    #[cfg(unix)]
    {
        let own_names = 1 + u64::from(leftover_link(&resolved(_path)).is_some());
        _path
            .metadata()
            .is_ok_and(|found| std::os::unix::fs::MetadataExt::nlink(&found) > own_names)
    }
    #[cfg(not(unix))]
    false
}

/// Refuses anything but a regular file, since opening a pipe could wait for ever.
fn check_regular(path: &Path) -> Result<()> {
    match path.metadata().map_err(Error::io("open", path))?.is_file() {
        true => Ok(()),
        false => Err(Error::file(path, "this is not a regular file; check the path")),
    }
}

pub(crate) fn open_regular(path: &Path) -> Result<File> {
    check_regular(path)?;
    File::open(path).map_err(Error::io("open", path))
}

/// Reads a small file into memory that is wiped afterwards. Of a larger one it reads the start.
pub(crate) fn read_small(path: &Path, mut file: impl Read) -> Result<Zeroizing<Vec<u8>>> {
    const FIRST_TRY: usize = 1 << 14;
    let mut bytes = Zeroizing::new(Vec::new());
    // A vector that grows by itself leaves copies behind.
    for room in [FIRST_TRY, format::MOST_BYTES as usize] {
        let mut larger = Zeroizing::new(Vec::with_capacity(room + 1));
        larger.extend_from_slice(&bytes);
        let more = (room - larger.len()) as u64;
        file.by_ref().take(more).read_to_end(&mut larger).map_err(Error::io("read", path))?;
        bytes = larger;
        if bytes.len() < room {
            break;
        }
    }
    Ok(bytes)
}
