//! A file that says how far a signer has come, guarded as a secret key's file is.

use std::fs::File;
use std::path::{Path, PathBuf};

use super::lock::{lock_named, open_to_lock, until_settled};
use super::{Busy, Replacement, check_regular, has_hard_link, read_small, resolved};
use crate::format::Kind;
use crate::{Error, Result};

/// A file that is locked until this is dropped, and that is only ever replaced whole.
pub struct Guarded {
    path: PathBuf,
    locked: File,
}

impl Guarded {
    /// Opens and locks the file, and returns it with its content.
    ///
    /// # Errors
    /// If another process has it, or it has a second name that would keep the old content.
    pub fn open(named: &Path) -> Result<(Self, Vec<u8>)> {
        let path = resolved(named);
        let locked = until_settled(&path, || {
            check_regular(named)?;
            let file = open_to_lock(&path).map_err(Error::io("open", named))?;
            if matches!(file.try_lock(), Err(std::fs::TryLockError::WouldBlock)) {
                let problem = "another mumhors is using it, and two would reveal the same one-time keys; wait for that one";
                return Err(Error::file(named, problem));
            }
            Ok(lock_named(&file, &path, Busy::Refuse)?.then_some(file))
        })?;
        let guarded = Self { path, locked };
        guarded.check_one_name()?;
        let content = read_small(named, &guarded.locked)?.to_vec();
        Ok((guarded, content))
    }

    /// # Errors
    /// If it cannot be written, or has been given a second name meanwhile.
    pub fn replace(&mut self, content: &[u8]) -> Result<()> {
        self.check_one_name()?;
        let mut next = Replacement::begin(&self.path, Kind::Secret, Busy::Refuse)?;
        next.append(content)?;
        self.locked = next.commit()?.durable()?;
        Ok(())
    }

    fn check_one_name(&self) -> Result<()> {
        let problem = "it has another hard link, which would keep the old state; delete that one";
        if has_hard_link(&self.path) { Err(Error::file(&self.path, problem)) } else { Ok(()) }
    }
}
