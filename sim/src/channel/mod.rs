//! The real signer and verifier over a link that mistreats packets. See `docs/links.md`.

mod ends;
mod link;

use mumhors_scheme::{Params, Policy, Variant};
use rayon::prelude::*;

use crate::support::pool::{step, thread_pool};
use crate::support::random::TrialSeed;
use crate::{Error, ErrorKind, Progress, Result};

/// The chance of each mishap, for each packet.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Faults {
    /// The chance that one bit of a packet's signature flips.
    pub corrupt_signature: f64,
    /// The chance that one bit of a packet's message flips.
    pub corrupt_message: f64,
    /// The chance that a packet is lost.
    pub drop: f64,
    /// The chance that a burst of losses begins with a packet.
    pub burst: f64,
    /// The chance that a packet arrives twice.
    pub duplicate: f64,
    /// The chance that a packet arrives after the next one.
    pub reorder: f64,
    /// The chance that a packet of random bytes comes before a packet.
    pub junk: f64,
    /// The chance that the signer has lost power since the last packet.
    pub power_loss: f64,
    /// Not a chance: the mean number of packets that a burst takes, which is geometric.
    pub burst_length: f64,
}

/// One deployment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Channel {
    /// The key's parameters.
    pub params: Params,
    /// The verifier's policy.
    pub policy: Policy,
    /// The signer resets to fresh rows after this many signatures; 0 is never.
    pub reset_every: u64,
    /// What the link does.
    pub faults: Faults,
    /// Packets sent in a trial, unless the key pair is exhausted first.
    pub packets: u64,
}

/// What happened in one trial.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// Honest packets sent.
    pub sent: u64,
    /// Honest packets that arrived unaltered.
    pub arrived: u64,
    /// Honest packets that were accepted.
    pub accepted: u64,
    /// How often the verifier accepted a packet again after a stretch of packets that it missed or rejected.
    pub recoveries: u64,
    /// The packets that were missed or rejected in all the stretches that ended in a recovery.
    pub recovery_signatures: u64,
    /// The verifier stayed out of step even once the link was perfect.
    pub is_stuck: bool,
    /// Live keys that resets abandoned.
    pub keys_abandoned: u64,
    /// Corrupted and junk packets that arrived.
    pub altered: u64,
    /// Corrupted and junk packets that were accepted.
    pub forged_accepted: u64,
    /// Packets that were accepted a second time.
    pub replays_accepted: u64,
    /// The most signatures that had been made since the last one accepted.
    pub backlog_max: u64,
}

impl Channel {
    /// The most trials at one point.
    const MAX_TRIALS: u64 = 1_000_000;
    /// The most packets in a trial.
    const MAX_PACKETS: u64 = 100_000_000;

    /// Checks that `trials` of it can be run.
    ///
    /// # Errors
    /// If the parameters cannot sign, or the trials or the packets are out of range.
    pub fn check(&self, trials: u64) -> Result<()> {
        self.params.check_signable().map_err(|why| Error::Request(why.to_string()))?;
        if !(2..=Self::MAX_TRIALS).contains(&trials)
            || !(1..=Self::MAX_PACKETS).contains(&self.packets)
        {
            let (trials, packets) = (Self::MAX_TRIALS, Self::MAX_PACKETS);
            return Err(Error::Request(format!(
                "trials must be from 2 to {trials}, and packets from 1 to {packets}"
            )));
        }
        Ok(())
    }

    /// Runs trials, each with a new key, and advances `progress` by one for each. With one seed,
    /// every policy and reset period meets the same mishaps.
    ///
    /// # Errors
    /// As [`Self::check`], or if threads cannot be started.
    pub fn run(
        &self,
        seed: u64,
        trials: u64,
        threads: usize,
        progress: &dyn Progress,
    ) -> Result<Vec<Outcome>> {
        self.run_as(Variant::Published, seed, trials, threads, progress)
    }

    /// [`Self::run`] for either variant. A sealed key's policy must be strict.
    ///
    /// # Errors
    /// As [`Self::run`], or if a sealed key has another policy.
    pub fn run_as(
        &self,
        variant: Variant,
        seed: u64,
        trials: u64,
        threads: usize,
        progress: &dyn Progress,
    ) -> Result<Vec<Outcome>> {
        self.check(trials)?;
        if variant != Variant::Published && self.policy != Policy::Strict {
            let kind = ErrorKind::Key(mumhors_keys::ErrorKind::PolicyNotStrict);
            let cause = "a sealed key pair is always verified strictly";
            return Err(Error::particular(kind, cause).released());
        }
        let trial = |trial: u32| {
            ends::trial(
                self,
                variant,
                TrialSeed { seed, params: self.params, trial: trial.into() },
                progress,
            )
        };
        let outcomes = (0..trials as u32)
            .into_par_iter()
            .map(|number| step(progress, || trial(number)).flatten());
        thread_pool(threads)?.install(|| outcomes.collect::<Option<_>>()).ok_or(Error::Stopped)
    }
}
