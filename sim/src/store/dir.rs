//! A results directory, held by one process, in which only our own files are ever replaced.

use std::fs::{self, File, TryLockError};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::Instant;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::manifest::{self, Manifest, Run};
use crate::{Error, Result};

const LOCK: &str = ".mumhors-lock";
const SCRATCH: &str = ".mumhors-scratch";

/// A directory of results, locked until this is dropped. Files are named relative to it.
pub struct ResultsDir {
    root: PathBuf,
    pub(crate) manifest: Manifest,
    opened: Instant,
    _lock: File,
}

impl ResultsDir {
    /// Opens the directory, making it if need be.
    pub fn open(root: &Path) -> Result<Self> {
        fs::create_dir_all(root).map_err(Error::io("make the directory", root))?;
        Manifest::load(root)?; // leave no lock file in a directory that is another program's
        let lock = File::options().create(true).append(true).open(root.join(LOCK));
        let lock = lock.map_err(Error::io("write in", root))?;
        // Some network file systems have no locks; going on without one beats not running.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            let problem =
                "another mumhors is writing here; wait for it, or choose another directory";
            return Err(Error::file(root, problem));
        }
        let manifest = Manifest::load(root)?.unwrap_or_else(Manifest::new);
        Ok(Self { root: root.into(), manifest, opened: Instant::now(), _lock: lock })
    }

    /// The full path of a file in it.
    pub fn path(&self, name: &str) -> PathBuf {
        self.root.join(name)
    }

    /// Its description.
    pub fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    /// The files in it that mumhors wrote.
    pub fn own_files(&self) -> impl Iterator<Item = &str> {
        self.manifest.files.iter().map(String::as_str)
    }

    /// Notes a run, to be saved with the first file that it writes.
    pub fn begin_run(&mut self, run: Run) {
        self.manifest.runs.push(run);
    }

    /// Stores the time that the run took.
    pub fn finish_run(&mut self) -> Result<()> {
        if let Some(run) = self.manifest.runs.last_mut() {
            run.elapsed_seconds = Some(self.opened.elapsed().as_millis() as f64 / 1e3);
        }
        self.save_manifest()
    }

    /// Fails if writing any of `names` would replace a file that is not ours.
    pub fn check_writable(&self, names: &[&str]) -> Result<()> {
        let is_foreign = |name: &&&str| {
            !self.manifest.files.contains(**name) && self.path(name).symlink_metadata().is_ok()
        };
        match names.iter().find(is_foreign) {
            None => Ok(()),
            Some(name) => Err(Error::file(
                &self.path(name),
                "the manifest does not list this file as written by mumhors, so it stays; \
                 move it, or choose another directory",
            )),
        }
    }

    /// Records `name` as ours before it exists, so that a crash cannot orphan it.
    pub(super) fn claim(&mut self, name: &str) -> Result<()> {
        self.check_writable(&[name])?;
        if self.manifest.files.insert(name.into()) { self.save_manifest() } else { Ok(()) }
    }

    /// Replaces a file in one step: a reader sees the old content or the new.
    pub fn write(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        self.write_with(name, |out| out.write_all(bytes))
    }

    /// Writes rows as CSV.
    pub fn write_table<T: Serialize>(&mut self, name: &str, rows: &[T]) -> Result<()> {
        self.write_with(name, |out| {
            let mut table = csv::Writer::from_writer(out);
            rows.iter().try_for_each(|row| table.serialize(row))?;
            table.flush()
        })
    }

    /// Adds rows to a table, in place of those with the same key, and sorts it by key.
    pub fn update_table<T: Clone + Serialize + DeserializeOwned, Key: Ord>(
        &mut self,
        name: &str,
        new: &[T],
        key: impl Fn(&T) -> Key,
    ) -> Result<()> {
        let replaced: std::collections::BTreeSet<Key> = new.iter().map(&key).collect();
        let mut rows = self.read_table(name)?;
        rows.retain(|row| !replaced.contains(&key(row)));
        rows.extend_from_slice(new);
        rows.sort_by_key(key);
        self.write_table(name, &rows)
    }

    /// Reads rows back; none if there is no such file.
    pub fn read_table<T: DeserializeOwned>(&self, name: &str) -> Result<Vec<T>> {
        let path = self.path(name);
        if !path.exists() {
            return Ok(Vec::new());
        }
        csv::Reader::from_path(&path)
            .and_then(|mut table| table.deserialize().collect())
            .map_err(|cause| Error::file(&path, cause.to_string()))
    }

    /// Deletes those of our files that `stale` picks.
    pub fn remove_own(&mut self, stale: impl Fn(&str) -> bool) -> Result<()> {
        // A manifest may come from anyone, so its names must not lead out of the directory.
        let is_inside = |name: &str| {
            Path::new(name).components().all(|part| matches!(part, std::path::Component::Normal(_)))
        };
        for name in self.manifest.files.clone().iter().filter(|name| is_inside(name) && stale(name))
        {
            let path = self.path(name);
            if path.exists() {
                fs::remove_file(&path).map_err(Error::io("remove", &path))?;
            }
            self.manifest.files.remove(name);
        }
        self.save_manifest()
    }

    pub(super) fn write_with(
        &mut self,
        name: &str,
        content: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<()> {
        self.claim(name)?;
        self.replace(name, content)
    }

    pub(crate) fn save_manifest(&self) -> Result<()> {
        self.replace(manifest::NAME, |out| {
            serde_json::to_writer_pretty(&mut *out, &self.manifest)?;
            writeln!(out)
        })
    }

    fn replace(
        &self,
        name: &str,
        content: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<()> {
        let (path, scratch) = (self.path(name), self.path(SCRATCH));
        let write = || {
            fs::create_dir_all(path.parent().unwrap_or(&self.root))?;
            let mut out = BufWriter::new(File::create(&scratch)?);
            content(&mut out)?;
            out.into_inner()?.sync_all()?;
            fs::rename(&scratch, &path)
        };
        write().map_err(|cause| {
            let _ = fs::remove_file(&scratch);
            Error::io("write", &path)(cause)
        })
    }
}
