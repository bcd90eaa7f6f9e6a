//! Runs jobs on all threads and hands their results over in order.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, mpsc};

use crate::{Error, Result};

/// Follows a long computation, from any thread. `()` ignores it.
pub trait Progress: Sync {
    /// This much more work is to come.
    fn expect(&self, _work: u64) {}
    /// This much more work is done.
    fn advance(&self, _work: u64) {}
    /// Something that the user should know.
    fn note(&self, _message: &str) {}
}

impl Progress for () {}

/// Calls `collect` on the calling thread with the result of each job, in the jobs' order. Once it
/// fails, the flag that `work` is given goes up, and `work` may give up with `None`.
pub(crate) fn run_in_order<Job, Done: Send>(
    threads: usize,
    jobs: impl Iterator<Item = Job> + Send,
    work: impl Fn(Job, &AtomicBool) -> Option<Done> + Sync,
    mut collect: impl FnMut(Done) -> Result<()>,
) -> Result<()> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().map_err(|cause| {
        Error::Request(format!("cannot start {threads} threads ({cause}); ask for fewer"))
    })?;
    let (jobs, stop) = (Mutex::new(jobs.enumerate()), AtomicBool::new(false));
    let next_job = || jobs.lock().ok()?.next();

    pool.in_place_scope(|scope| {
        let (sender, receiver) = mpsc::sync_channel(4 * pool.current_num_threads());
        for _ in 0..pool.current_num_threads() {
            let (sender, next_job, work, stop) = (sender.clone(), &next_job, &work, &stop);
            scope.spawn(move |_| {
                while let Some((number, job)) = next_job() {
                    if work(job, stop).is_none_or(|done| sender.send((number, done)).is_err()) {
                        return;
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
        Ok(())
    })
}

/// `work` for each item, on `threads` threads (0 is one per core), in the items' order.
pub fn map_in_parallel<Item: Sync, Done: Send>(
    threads: usize,
    items: &[Item],
    progress: &dyn Progress,
    work: impl Fn(&Item) -> Done + Sync,
) -> Result<Vec<Done>> {
    progress.expect(items.len() as u64);
    let mut all = Vec::with_capacity(items.len());
    let collect = |done| {
        progress.advance(1);
        all.push(done);
        Ok(())
    };
    run_in_order(threads, items.iter(), |item, _| Some(work(item)), collect)?;
    Ok(all)
}
