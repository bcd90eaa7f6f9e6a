//! Files that may be the standard streams: by `-`, or by any other name, such as `/dev/stdout`.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Result, anyhow};
use same_file::Handle;

pub(crate) fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// By its identity alone, since opening a pipe can wait for ever.
#[cfg(unix)]
fn names(path: &Path, stream: io::Result<Handle>) -> bool {
    use std::os::unix::fs::MetadataExt;
    let is_same = |stream: Handle| {
        path.metadata()
            .is_ok_and(|found| (found.dev(), found.ino()) == (stream.dev(), stream.ino()))
    };
    stream.is_ok_and(is_same)
}

#[cfg(not(unix))]
fn names(path: &Path, stream: io::Result<Handle>) -> bool {
    path.is_file()
        && stream.is_ok_and(|stream| Handle::from_path(path).is_ok_and(|file| file == stream))
}

pub(crate) fn is_stdin(path: &Path) -> bool {
    is_dash(path)
        || names(path, Handle::stdin()) && !path.is_file() && path != Path::new("/dev/null")
}

pub(crate) fn is_stdout(path: &Path) -> bool {
    is_dash(path) || names(path, Handle::stdout())
}

/// Whether what is written to `path` would be mixed with standard error.
pub(crate) fn meets_stderr(path: &Path) -> bool {
    match is_dash(path) {
        true => Handle::stdout().is_ok_and(|out| Handle::stderr().is_ok_and(|err| out == err)),
        false => names(path, Handle::stderr()),
    }
}

pub(crate) fn open(path: &Path) -> Result<Box<dyn Read>> {
    if is_dash(path) {
        return Ok(Box::new(io::stdin()));
    }
    let failed = |cause| anyhow!("cannot open {}: {cause}; check the path", path.display());
    Ok(Box::new(File::open(path).map_err(failed)?))
}
