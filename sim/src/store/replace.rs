//! Replaces a file in one step, as key files are replaced: through symbolic links, and with its owner,
//! group and mode.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};

use mumhors_keys::{resolved, take_mode, take_owner};

use crate::{Error, Result};

/// The file that `path` leads to.
///
/// A directory may come from anyone, so a link must not make us overwrite some other file. Tables and
/// the manifest are read before they are replaced, which shows what they are. Otherwise the name must.
pub(super) fn target(path: &Path) -> Result<PathBuf> {
    let (target, extension) = (resolved(path), path.extension());
    let is_read_first = extension.is_some_and(|end| end == "csv" || end == "json")
        && !path.parent().is_some_and(|folder| folder.ends_with("plots"));
    let is_same_kind = target.extension() == extension || is_read_first && target.is_file();
    if is_same_kind && target.symlink_metadata().ok().is_none_or(|found| found.is_file()) {
        return Ok(target);
    }
    let problem =
        format!("it leads to {}, which is another kind of file; move it away", target.display());
    Err(Error::file(path, problem))
}

/// Replaces the file at `path` with what `content` writes. Returns the new file, open at its end.
pub(crate) fn replace(
    path: &Path,
    content: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
) -> Result<File> {
    path.parent().map_or(Ok(()), fs::create_dir_all).map_err(Error::io("write", path))?;
    let target = target(path)?;
    // Its name is fixed, so that what a crash leaves is removed the next time.
    let name = target.file_name().unwrap_or_default().display();
    let scratch = target.with_file_name(format!(".{name}.mumhors-scratch"));
    let write = || {
        drop(fs::remove_file(&scratch));
        let file = File::create_new(&scratch)?;
        if let Ok(old) = target.metadata() {
            take_owner(&file, &old)?;
            take_mode(&file, &old)?;
        }
        let mut out = BufWriter::new(file);
        content(&mut out)?;
        let file = out.into_inner()?;
        file.sync_all()?;
        fs::rename(&scratch, &target).map(|()| file)
    };
    write().map_err(|cause| {
        drop(fs::remove_file(&scratch));
        Error::io("write", path)(cause)
    })
}
