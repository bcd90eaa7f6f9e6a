//! A results directory, held by one process, in which only our own files are ever replaced.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::Instant;

use super::lock::Lock;
use super::replace::{replace, target};
use super::{MANIFEST, Manifest, ResultsView, Run, SweepPlan, run};
use crate::{Error, Result};

/// A directory of results, locked until this is dropped. Files are named relative to it.
pub struct ResultsDir {
    pub(crate) view: ResultsView,
    opened: Instant,
    is_running: bool,
    _lock: Lock,
}

impl ResultsDir {
    /// Opens the directory, making it if need be.
    ///
    /// # Errors
    /// If it cannot be written in, another process holds it, or its manifest cannot be read.
    pub fn open(root: &Path) -> Result<Self> {
        fs::create_dir_all(root).map_err(Error::io("make the directory", root))?;
        Manifest::load(root)?; // leave no lock file in a directory that is another program's
        let lock = Lock::take(root)?;
        Ok(Self {
            view: ResultsView::open(root)?,
            opened: Instant::now(),
            is_running: false,
            _lock: lock,
        })
    }

    /// A view of this directory for reading.
    pub fn view(&self) -> &ResultsView {
        &self.view
    }

    /// The full path of a file in it.
    pub fn path(&self, name: &str) -> PathBuf {
        self.view.path(name)
    }

    /// The manifest, which describes the directory's results.
    pub fn manifest(&self) -> &Manifest {
        self.view.manifest()
    }

    /// The files in it that mumhors wrote.
    pub fn own_files(&self) -> impl Iterator<Item = &str> {
        self.view.own_files()
    }

    /// Notes a run, to be saved with the first file that it writes.
    pub fn begin_run(&mut self, run: Run) {
        self.view.manifest.runs.push(run);
        self.is_running = true;
    }

    /// The run that [`Self::begin_run`] noted, to add to its record.
    #[doc(hidden)]
    pub fn this_run(&mut self) -> Option<&mut Run> {
        self.view.manifest.runs.last_mut().filter(|_| self.is_running)
    }

    /// Puts the runs of merged directories before this one, and notes them as its sources.
    #[doc(hidden)]
    pub fn adopt_runs(&mut self, sources: &[&[Run]]) {
        let runs = &mut self.view.manifest.runs;
        let this = self.is_running.then(|| runs.pop()).flatten();
        let sources = run::adopt(runs, sources, this.is_some());
        runs.extend(this.map(|this| Run { sources, ..this }));
    }

    /// Stores [`Manifest::bitmap_signings_among_counts`] with the next file.
    #[doc(hidden)]
    pub fn set_bitmap_signings_among_counts(&mut self, signings: u64) {
        self.view.manifest.bitmap_signings_among_counts = Some(signings).filter(|&count| count > 0);
    }

    /// Stores the plans, and claims their files of trials. The manifest is written once, or not at all if it
    /// has them.
    pub(crate) fn store_plans<'a>(
        &mut self,
        plans: impl IntoIterator<Item = &'a SweepPlan>,
    ) -> Result<()> {
        let mut has_changed = false;
        for plan in plans {
            let name = plan.workload.trials_file();
            self.check_writable(&[&name])?;
            has_changed |=
                self.view.manifest.files.insert(name) | self.view.manifest.set_plan(plan);
        }
        if has_changed { self.save_manifest() } else { Ok(()) }
    }

    /// Sets the report's heading.
    pub fn set_title(&mut self, title: String) {
        self.view.manifest.title = Some(title);
    }

    /// The engine and the seed of its sweep, if it has one.
    pub fn sweep_source(&self) -> Option<(crate::Engine, u64)> {
        self.view.manifest.sweep.as_ref().map(|plan| (plan.engine, plan.seed))
    }

    /// Stores the time that the run took.
    ///
    /// # Errors
    /// If the manifest cannot be written.
    pub fn finish_run(&mut self) -> Result<()> {
        let seconds = self.opened.elapsed().as_millis() as f64 / 1e3;
        if let Some(run) = self.this_run() {
            run.elapsed_seconds = Some(seconds);
        }
        self.save_manifest()
    }

    /// Checks that writing `names` would replace no file but our own.
    ///
    /// # Errors
    /// If one exists and the manifest does not list it, or it leads to another kind of file.
    pub fn check_writable(&self, names: &[&str]) -> Result<()> {
        let is_foreign = |name: &&&str| {
            !self.view.manifest.files.contains(**name) && self.path(name).symlink_metadata().is_ok()
        };
        match names.iter().find(is_foreign) {
            None => names.iter().try_for_each(|name| target(&self.path(name)).map(drop)),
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
        if self.view.manifest.files.insert(name.into()) { self.save_manifest() } else { Ok(()) }
    }

    /// Replaces a file in one step: a reader sees the old content or the new.
    ///
    /// # Errors
    /// If the file cannot be written, or is not one that mumhors wrote.
    pub fn write(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        self.write_with(name, |out| out.write_all(bytes)).map(drop)
    }

    /// Deletes those of our files that `stale` picks.
    ///
    /// # Errors
    /// If one cannot be removed, or the manifest cannot be written.
    pub fn remove_own(&mut self, stale: impl Fn(&str) -> bool) -> Result<()> {
        // A manifest may come from anyone, so its names must not lead out of the directory.
        let is_inside = |name: &str| {
            Path::new(name).components().all(|part| matches!(part, std::path::Component::Normal(_)))
        };
        for name in
            self.view.manifest.files.clone().iter().filter(|name| is_inside(name) && stale(name))
        {
            let path = self.path(name);
            if path.exists() {
                fs::remove_file(&path).map_err(Error::io("remove", &path))?;
            }
            self.view.manifest.files.remove(name);
        }
        self.save_manifest()
    }

    /// Replaces a file in one step with what `content` writes. Returns the new file, open at its end.
    pub(super) fn write_with(
        &mut self,
        name: &str,
        content: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<File> {
        self.claim(name)?;
        replace(&self.path(name), content)
    }

    /// Stores the run now, so that it is known to have begun even if it is killed.
    #[doc(hidden)]
    pub fn save_manifest(&self) -> Result<()> {
        let write = |out: &mut BufWriter<File>| {
            serde_json::to_writer_pretty(&mut *out, &self.view.manifest)?;
            writeln!(out)
        };
        replace(&self.path(MANIFEST), write).map(drop)
    }
}
