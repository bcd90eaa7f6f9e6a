//! Puts off Ctrl-C and its like, so that a command can first print what it has done.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

/// How long after the first signal a second one begins to end the process at once, in case its output is stuck. The
/// wait is there because `timeout` sends two together.
const GRACE: Duration = Duration::from_secs(1);

/// The signal that has come, or 0.
#[derive(Clone, Default)]
pub(crate) struct Signals(Arc<AtomicUsize>);

impl Signals {
    pub(crate) fn catch() -> Result<Self> {
        const FAILED: &str = "cannot prepare for Ctrl-C";
        let (caught, is_impatient) = (Self::default(), Arc::new(AtomicBool::new(false)));
        for signal in that_would_end_it() {
            flag::register_conditional_default(signal, is_impatient.clone()).context(FAILED)?;
            flag::register_usize(signal, caught.0.clone(), signal as usize).context(FAILED)?;
        }
        let watched = caught.clone();
        let end_grace = move || {
            while !watched.has_come() {
                thread::sleep(GRACE / 4);
            }
            thread::sleep(GRACE);
            is_impatient.store(true, Ordering::SeqCst);
        };
        thread::Builder::new().stack_size(64 << 10).spawn(end_grace).context(FAILED)?;
        Ok(caught)
    }

    pub(crate) fn has_come(&self) -> bool {
        self.0.load(Ordering::SeqCst) != 0
    }

    /// If a signal has come, ends the process as that would have. A shell then knows that it did not finish.
    pub(crate) fn obey(&self) -> Result<()> {
        match self.0.load(Ordering::SeqCst) {
            0 => Ok(()),
            signal => Ok(low_level::emulate_default_handler(signal as c_int)?),
        }
    }
}

#[cfg(unix)]
fn that_would_end_it() -> impl IntoIterator<Item = c_int> {
    let signals = [SIGINT, SIGTERM, signal_hook::consts::SIGHUP];
    signals.into_iter().filter(|&signal| !crate::cli::inherited::is_ignored(signal))
}

#[cfg(not(unix))]
fn that_would_end_it() -> impl IntoIterator<Item = c_int> {
    [SIGINT, SIGTERM]
}
