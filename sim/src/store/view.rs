//! Reading a results directory, which takes no lock and writes nothing.

use std::path::{Path, PathBuf};

use super::Manifest;
use crate::Result;

/// A directory of results, to read. Its files are replaced in one step, so a table is whole even while
/// another process writes there.
pub struct ResultsView {
    pub(super) root: PathBuf,
    pub(crate) manifest: Manifest,
}

impl ResultsView {
    /// Opens a directory for reading. One that has no manifest holds no table.
    ///
    /// # Errors
    /// If the manifest cannot be read, is damaged, or has a newer format.
    pub fn open(root: &Path) -> Result<Self> {
        Ok(Self {
            root: root.into(),
            manifest: Manifest::load(root)?.unwrap_or_else(Manifest::new),
        })
    }

    /// The full path of a file in it.
    pub fn path(&self, name: &str) -> PathBuf {
        self.root.join(name)
    }

    /// The manifest, which describes the directory's results.
    pub fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    /// The files in it that mumhors wrote.
    pub fn own_files(&self) -> impl Iterator<Item = &str> {
        self.manifest.files.iter().map(String::as_str)
    }
}
