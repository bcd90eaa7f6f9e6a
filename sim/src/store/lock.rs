//! The lock that keeps a second process out of a results directory.
//!
//! A forked process shares its parent's open files, and with them their locks. So closing the file would not be
//! enough to end a lock.

use std::fs::{File, TryLockError};
use std::io;
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::{Error, Result};

const FILE: &str = ".mumhors-lock";

/// The open file of each lock, by its number. They are listed so that a forked process can close them.
static HELD: Mutex<Vec<(u64, File)>> = Mutex::new(Vec::new());

/// The lock on a results directory, held until this is dropped.
pub(super) struct Lock {
    number: u64,
    owner_process: u32,
}

impl Lock {
    pub(super) fn take(root: &Path) -> Result<Self> {
        static TAKEN: AtomicU64 = AtomicU64::new(0);
        let file = tempfile::tempfile_in(root).and_then(|_| open(&root.join(FILE)));
        let file = file.map_err(Error::io("write in", root))?;
        // Some network file systems have no locks; going on without one beats not running.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            let problem =
                "another mumhors is writing here; wait for it, or choose another directory";
            return Err(Error::file(root, problem));
        }
        let number = TAKEN.fetch_add(1, Relaxed);
        held().push((number, file));
        Ok(Self { number, owner_process: std::process::id() })
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        for (_, file) in held().extract_if(.., |(number, _)| *number == self.number) {
            // In a forked process, unlocking would end the parent's lock.
            if self.owner_process == std::process::id() {
                drop(file.unlock());
            }
        }
    }
}

/// Closes the lock files that a process has inherited. Call it just after a fork, so that the
/// parent's locks end with the parent, even if that is killed.
pub fn close_inherited_locks() {
    if let Ok(mut held) = HELD.try_lock() {
        held.clear();
    }
}

fn held() -> MutexGuard<'static, Vec<(u64, File)>> {
    HELD.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Opens the lock's file, only for reading if need be. In a directory that a group shares, it may be another member's.
fn open(path: &Path) -> io::Result<File> {
    File::options()
        .create(true)
        .append(true)
        .open(path)
        .or_else(|cause| File::open(path).or(Err(cause)))
}
