//! Threads, and the progress of work on them.

use rayon::prelude::*;

use crate::{CheckedLife, Error, Result};

/// Follows a long computation, from any thread. `()` ignores it.
pub trait Progress: Sync {
    /// This much more work is to come.
    fn expect(&self, _work: u64) {}
    /// This much more work is done.
    fn advance(&self, _work: u64) {}
    /// Something that the user should know.
    fn note(&self, _message: &str) {}
    /// Something that could make the results mislead.
    #[doc(hidden)]
    fn caution(&self, message: &str) {
        self.note(message);
    }
    /// A life of the counts engine was run on the real bitmap too, and the two agreed.
    #[doc(hidden)]
    fn checked(&self, _life: CheckedLife) {}
    /// Whether to end the work early, with [`Error::Stopped`]. It is asked often, so it should be quick.
    fn should_stop(&self) -> bool {
        false
    }
}

impl Progress for () {}

/// For a side computation: it reports nothing, and can still be stopped.
pub struct Unreported<'a>(pub &'a dyn Progress);

impl Progress for Unreported<'_> {
    fn checked(&self, life: CheckedLife) {
        self.0.checked(life);
    }

    fn should_stop(&self) -> bool {
        self.0.should_stop()
    }
}

/// Does one unit of work and reports it. `None` if the caller has asked to stop.
pub(crate) fn step<Done>(progress: &dyn Progress, work: impl FnOnce() -> Done) -> Option<Done> {
    (!progress.should_stop()).then(work).inspect(|_| progress.advance(1))
}

#[cfg(feature = "avr")]
pub(crate) fn check_not_stopped(progress: &dyn Progress) -> Result<()> {
    if progress.should_stop() { Err(Error::Stopped) } else { Ok(()) }
}

/// A pool of so many `threads`, or of one per core if that is 0.
pub(crate) fn thread_pool(threads: usize) -> Result<rayon::ThreadPool> {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().map_err(|cause| {
        Error::Request(format!("cannot start {threads} threads ({cause}); ask for fewer"))
    })
}

/// `work` for each item, on `threads` threads (0 is one per core), in the items' order.
///
/// # Errors
/// If threads cannot be started.
pub fn map_in_parallel<Item: Sync, Done: Send>(
    threads: usize,
    items: &[Item],
    progress: &dyn Progress,
    work: impl Fn(&Item) -> Done + Sync,
) -> Result<Vec<Done>> {
    progress.expect(items.len() as u64);
    // Items differ much in cost, so each may be taken by any thread.
    let all = items.par_iter().with_max_len(1).map(|item| step(progress, || work(item)));
    thread_pool(threads)?.install(|| all.collect::<Option<_>>()).ok_or(Error::Stopped)
}
