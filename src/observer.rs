//! How a caller follows a request's work, and stops it.

use std::fmt::{self, Display};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use mumhors_sim::{CheckedLife, Progress};

use crate::message::{Change, Message, Spelling};

/// Follows the work of a request. Its methods are called from any thread. `()` ignores everything.
///
/// ```
/// use std::time::{Duration, Instant};
///
/// struct Deadline(Instant);
///
/// impl mumhors::Observer for Deadline {
///     fn note(&self, note: &mumhors::Note) {
///         eprintln!("{note}");
///     }
///
///     fn should_stop(&self) -> bool {
///         Instant::now() > self.0
///     }
/// }
///
/// let deadline = Deadline(Instant::now() + Duration::from_millis(100));
/// let outcome = mumhors::Sweep::new().trials(1_000_000).run_with(&deadline);
/// assert_eq!(outcome.unwrap_err().kind(), mumhors::ErrorKind::Stopped);
/// ```
pub trait Observer: Sync {
    /// A stage of the work, such as "simulating", has come this far, from 0 to 1. The share can fall
    /// when more work turns out to be needed.
    fn progress(&self, _stage: &str, _share_done: f64) {}

    /// That stage has ended, whether or not it was finished.
    fn stage_ended(&self) {}

    /// Something that the user should know.
    fn note(&self, _note: &Note) {}

    /// Whether to end the work early, with [`crate::ErrorKind::Stopped`]. What was stored stays, and the
    /// same request goes on from there. This is asked very often, so it should be quick.
    fn should_stop(&self) -> bool {
        false
    }
}

impl Observer for () {}

/// Why a [`Note`] is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoteKind {
    /// Information that does not affect the results, such as where the report was written.
    Remark,
    /// Some points are impossible, and have no row.
    Skipped,
    /// The rows could mislead, or the setting is unsafe.
    Caution,
    /// A stored study lacks some of its trials.
    Unfinished,
}

/// Something that the user should know. It displays as a sentence.
#[derive(Clone, Debug)]
pub struct Note {
    kind: NoteKind,
    message: Message,
}

impl Note {
    /// Why it is given.
    pub fn kind(&self) -> NoteKind {
        self.kind
    }

    /// The changes to the request that it suggests. There may be none.
    pub fn changes(&self) -> impl Iterator<Item = &Change> {
        self.message.changes()
    }

    /// The sentence, with the inputs as another face writes them.
    #[doc(hidden)]
    pub fn spelled(&self, spelling: &dyn Spelling) -> String {
        self.message.spelled(spelling)
    }
}

impl Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.message.fmt(f)
    }
}

/// The library's end of an [`Observer`].
#[derive(Clone, Copy)]
pub(crate) struct Watch<'a>(pub(crate) &'a dyn Observer);

impl<'a> Watch<'a> {
    pub(crate) fn tell(self, kind: NoteKind, message: impl Into<Message>) {
        self.0.note(&Note { kind, message: message.into() });
    }

    pub(crate) fn remark(self, message: impl Into<Message>) {
        self.tell(NoteKind::Remark, message);
    }

    pub(crate) fn caution(self, message: impl Into<Message>) {
        self.tell(NoteKind::Caution, message);
    }

    pub(crate) fn stage(self, name: &'static str) -> Stage<'a> {
        let [work, done, steps_shown] = [0, 0, u64::MAX].map(AtomicU64::new);
        Stage { watch: self, name, work, done, steps_shown, checked_lives: Mutex::default() }
    }
}

/// Passes on notes and stops, for work that reports no share done.
impl Progress for Watch<'_> {
    fn note(&self, message: &str) {
        self.remark(message);
    }

    fn caution(&self, message: &str) {
        Watch::caution(*self, message);
    }

    fn should_stop(&self) -> bool {
        self.0.should_stop()
    }
}

/// A stage of work that reports its share done. It ends when it is dropped.
pub(crate) struct Stage<'a> {
    watch: Watch<'a>,
    name: &'static str,
    work: AtomicU64,
    done: AtomicU64,
    steps_shown: AtomicU64,
    checked_lives: Mutex<Vec<CheckedLife>>,
}

impl Stage<'_> {
    /// The number of steps into which progress is divided. The observer hears only of whole steps, so that it need not
    /// be quick.
    const STEPS: f64 = 10_000.0;

    /// Ends it. Returns the lives that it ran on both engines.
    pub(crate) fn into_checked_lives(mut self) -> Vec<CheckedLife> {
        std::mem::take(self.checked_lives.get_mut().unwrap_or_else(PoisonError::into_inner))
    }

    fn report(&self) {
        let share = self.done.load(Relaxed) as f64 / self.work.load(Relaxed).max(1) as f64;
        let steps = (share.min(1.0) * Self::STEPS) as u64;
        if self.steps_shown.swap(steps, Relaxed) != steps {
            self.watch.0.progress(self.name, steps as f64 / Self::STEPS);
        }
    }
}

impl Progress for Stage<'_> {
    fn expect(&self, work: u64) {
        self.work.fetch_add(work, Relaxed);
        self.report();
    }

    fn advance(&self, work: u64) {
        self.done.fetch_add(work, Relaxed);
        self.report();
    }

    fn note(&self, message: &str) {
        self.watch.remark(message);
    }

    fn caution(&self, message: &str) {
        self.watch.caution(message);
    }

    fn checked(&self, life: CheckedLife) {
        self.checked_lives.lock().unwrap_or_else(PoisonError::into_inner).push(life);
    }

    fn should_stop(&self) -> bool {
        self.watch.should_stop()
    }
}

impl Drop for Stage<'_> {
    fn drop(&mut self) {
        if *self.steps_shown.get_mut() != u64::MAX {
            self.watch.0.stage_ended();
        }
    }
}
