//! Temporary files for what would not fit in memory. They have no name, so a kill leaves none.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};

use tempfile::SpooledTempFile;

use crate::{Error, Result};

/// The most bytes that a temporary file keeps in memory before it moves to disk. In unit tests the
/// limit is low, so that they reach the disk.
const MOST_BYTES_IN_MEMORY: usize = if cfg!(test) { 100 } else { 1 << 20 };

/// The directory that temporary files go in.
#[derive(Clone)]
pub(crate) struct Scratch(PathBuf);

impl Scratch {
    pub(crate) fn system() -> Self {
        Self(std::env::temp_dir())
    }

    /// Uses `dir` if it can be written in, and otherwise the system's directory, which may be small or in memory.
    pub(crate) fn preferring(dir: &Path) -> Self {
        tempfile::tempfile_in(dir).map_or_else(|_| Self::system(), |_| Self(dir.into()))
    }

    pub(crate) fn file(&self) -> SpooledTempFile {
        tempfile::spooled_tempfile_in(MOST_BYTES_IN_MEMORY, &self.0)
    }

    /// A file with all that `source` gives, and its length.
    pub(super) fn copy(&self, source: impl Read, path: &Path) -> Result<(SpooledTempFile, u64)> {
        let (mut source, mut copy, mut length) = (BufReader::new(source), self.file(), 0);
        loop {
            let bytes = source.fill_buf().map_err(Error::io("read", path))?;
            let count @ 1.. = bytes.len() else { return Ok((copy, length)) };
            copy.write_all(bytes).map_err(|cause| self.error(cause))?;
            source.consume(count);
            length += count as u64;
        }
    }

    pub(crate) fn error(&self, cause: io::Error) -> Error {
        if self.0 != std::env::temp_dir() {
            return Error::io("use a temporary file in", &self.0)(cause);
        }
        Error::Request(format!(
            "cannot use a temporary file in {}: {cause}; set TMPDIR to a directory that has room",
            self.0.display()
        ))
    }
}
