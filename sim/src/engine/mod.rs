//! The three ways to run a key's life.

mod bitmap;
mod check;
mod chooser;
mod counts;
mod designed;
mod draw;
mod life;
mod life_trace;
mod lives;
mod messages;
mod occupancy;
mod signing;
mod tracer;
mod window;

use std::ops::ControlFlow;

use mumhors_scheme::{Backend, Bitmap, Params, ParamsError};

use crate::support::random::TrialSeed;
pub use draw::IndexSampler;
pub(crate) use draw::mean_tries;
pub use life::{Life, Point, Tally};
pub(crate) use life::{Losses, Shortfalls};
pub use life_trace::LifeSample;
pub use lives::Lives;
pub use occupancy::Occupancy;
pub use tracer::{Moment, RowMoment};

/// How a life is simulated.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "lowercase")]
pub enum Engine {
    /// The signer's own bitmap, on uniformly drawn indices.
    Bitmap,
    /// One count per row, on the same indices: the same lives as [`Engine::Bitmap`], sooner.
    Counts,
    /// The signer's own bitmap, on indices derived from the messages with BLAKE2b. For a workload that is
    /// not random it is the whole signer, except that a published key's chosen messages are drawn.
    Signer,
}

impl Engine {
    /// Every engine.
    pub const ALL: [Self; 3] = [Self::Bitmap, Self::Counts, Self::Signer];

    /// Its name on the command line and in stored results.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bitmap => "bitmap",
            Self::Counts => "counts",
            Self::Signer => "signer",
        }
    }

    /// The engine to record for a tally that has trials of both engines. `None` if the two give different lives.
    ///
    /// A tally is said to be of the bitmap engine only if all its lives are.
    #[doc(hidden)]
    pub fn along_with(self, other: Self) -> Option<Self> {
        match (self, other) {
            _ if self == other => Some(self),
            (Self::Signer, _) | (_, Self::Signer) => None,
            _ => Some(Self::Counts),
        }
    }

    /// Checks that it can run these parameters.
    ///
    /// # Errors
    /// For the signer engine, if the parameters cannot sign.
    pub fn check(self, params: Params) -> Result<(), ParamsError> {
        if self == Self::Signer { params.check_signable() } else { Ok(()) }
    }
}

/// Runs seeded lives. The back end changes the speed only.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Simulator {
    /// How lives are simulated.
    pub engine: Engine,
    /// The seed which, with the parameters and the trial number, fixes a life.
    pub seed: u64,
    /// The instruction set.
    pub backend: Backend,
}

/// Signings between two calls of a watcher, roughly.
const WATCH_EVERY: u64 = 1 << 12;

/// An observer of every update that calls `watcher` now and then.
fn watching(
    watcher: &mut dyn FnMut(&Life) -> ControlFlow<()>,
) -> impl FnMut(&Bitmap<Backend>, &Life) -> ControlFlow<()> {
    |_, life| if life.signed % WATCH_EVERY == 0 { watcher(life) } else { ControlFlow::Continue(()) }
}

impl Simulator {
    /// A simulator on the fastest back end.
    pub fn new(engine: Engine, seed: u64) -> Self {
        Self { engine, seed, backend: Backend::fastest() }
    }

    /// Runs one key from its first signature to exhaustion, on random messages.
    ///
    /// # Panics
    /// Unless [`Engine::check`] passes.
    pub fn life(self, params: Params, trial: u64) -> Life {
        self.watched_life(params, trial, &mut |_| ControlFlow::Continue(()))
            .expect("never given up")
    }

    /// [`Self::life`], showing it to `watcher` now and then. `None` if the watcher breaks it off.
    pub(crate) fn watched_life(
        self,
        params: Params,
        trial: u64,
        watcher: &mut dyn FnMut(&Life) -> ControlFlow<()>,
    ) -> Option<Life> {
        self.checked()
            .unchecked_life(params, trial, watcher)
            .inspect(|life| life.assert_guarantee(params))
    }

    /// This simulator, with another back end if its own does not give the same lives as the portable one.
    fn checked(self) -> Self {
        Self { backend: check::trusted(self.backend), ..self }
    }

    fn unchecked_life(
        self,
        params: Params,
        trial: u64,
        watcher: &mut dyn FnMut(&Life) -> ControlFlow<()>,
    ) -> Option<Life> {
        if self.engine == Engine::Counts {
            let sampler = IndexSampler::new(params, self.seed, trial, self.backend);
            return counts::life(params, sampler, self.backend, watcher);
        }
        self.bitmap_life(params, trial, watching(watcher))
    }

    /// Runs a life on the real bitmap, showing it to `observer` after each update.
    fn bitmap_life(
        self,
        params: Params,
        trial: u64,
        observer: impl FnMut(&Bitmap<Backend>, &Life) -> ControlFlow<()>,
    ) -> Option<Life> {
        if self.engine == Engine::Signer {
            let messages =
                bitmap::RandomMessages::new(TrialSeed { seed: self.seed, params, trial });
            bitmap::life(params, messages, self.backend, observer)
        } else {
            let sampler = IndexSampler::new(params, self.seed, trial, self.backend);
            bitmap::life(params, sampler, self.backend, observer)
        }
    }
}
