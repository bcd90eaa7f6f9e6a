//! Runs jobs on all threads, and hands each result over as soon as those before it are done.
//!
//! A sweep must store its trials in order while it runs, and stop at once if the disk fills. Rayon's
//! iterators keep the order only by collecting everything first, and `par_bridge` keeps none.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, mpsc};

use crate::support::pool::thread_pool;
use crate::{Error, Result};

/// Calls `collect` on the calling thread with the result of each job, in the jobs' order. Once it
/// fails, the flag that `work` is given goes up, and `work` may give up with `None`. If `work` gives up
/// by itself, the flag goes up too, and the outcome is [`Error::Stopped`].
pub(super) fn run_in_order<Job, Done: Send>(
    threads: usize,
    jobs: impl Iterator<Item = Job> + Send,
    work: impl Fn(Job, &AtomicBool) -> Option<Done> + Sync,
    mut collect: impl FnMut(Done) -> Result<()>,
) -> Result<()> {
    let pool = thread_pool(threads)?;
    let (jobs, stop) = (Mutex::new(jobs.enumerate()), AtomicBool::new(false));
    let next_job = || jobs.lock().ok()?.next();

    pool.in_place_scope(|scope| {
        let (sender, receiver) = mpsc::sync_channel(4 * pool.current_num_threads());
        for _ in 0..pool.current_num_threads() {
            let (sender, next_job, work, stop) = (sender.clone(), &next_job, &work, &stop);
            scope.spawn(move |_| {
                while let Some((number, job)) = next_job() {
                    if work(job, stop).is_none_or(|done| sender.send((number, done)).is_err()) {
                        return stop.store(true, Relaxed);
                    }
                }
            });
        }
        drop(sender);

        let (mut early, mut next) = (BTreeMap::new(), 0);
        for (number, done) in receiver {
            early.insert(number, done);
            while let Some(done) = early.remove(&next) {
                collect(done).inspect_err(|_| stop.store(true, Relaxed))?;
                next += 1;
            }
        }
        if stop.load(Relaxed) { Err(Error::Stopped) } else { Ok(()) }
    })
}
