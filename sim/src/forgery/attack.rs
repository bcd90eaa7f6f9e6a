//! Which attack to run, and running it many times.

use mumhors_scheme::{Params, Policy, Variant};
use rayon::prelude::*;

use super::cover::Cover;
use super::scene::Scene;
use super::{history, searches, steering};
use crate::support::parties::Room;
use crate::support::pool::{step, thread_pool};
use crate::support::random::{Purpose, TrialSeed, random_key};
use crate::{Error, ErrorKind, Progress, Result};

/// The most hashes that one attempt may take, so that none takes more than a second or so.
const MOST_HASHES: f64 = (1 << 20) as f64;
const MOST_SIGNATURES: u64 = 1 << 16;

/// An attack, with the size of one attempt. `docs/security-argument.md` describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Attack {
    /// One hash against the keys of some withheld signatures.
    Backlog {
        /// How many signatures are withheld.
        withheld: u64,
    },
    /// Messages that were hashed in advance, looked up at each signature.
    Table {
        /// How many messages are hashed in advance.
        entries: u64,
        /// How many signatures are looked up in the table.
        signatures: u64,
    },
    /// A search for two messages with one index set, of which one is signed.
    Birthday {
        /// How many messages the search hashes.
        entries: u64,
    },
    /// Chosen messages whose signatures are withheld.
    ChosenBacklog {
        /// How many signatures are withheld.
        withheld: u64,
    },
    /// One hash against each of some withheld runs.
    Resets {
        /// How many runs are withheld.
        runs: u64,
        /// How many signatures each run has.
        run_length: u64,
    },
    /// Junk against the verifier of Algorithm 1.
    PaperVerifier,
    /// Junk against the verifier of Appendix B.
    SecondChance,
    /// A signature, offered for its message's counter alias.
    Alias,
    /// A search for two messages whose least indices collide, then chosen messages for the other keys.
    PartialCollision {
        /// The signatures that are withheld, the first included.
        withheld: u64,
        /// How many of the least indices must collide.
        shared: u16,
        /// About how many messages the search hashes.
        entries: u64,
    },
    /// One hash against a window into which a made-up history has pulled withheld runs.
    MadeUpHistory {
        /// How many runs are withheld.
        runs: u64,
        /// How many signatures each run has.
        run_length: u64,
    },
}

/// Sums over the attempts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct AttackTally {
    /// Forgeries that the verifier accepted.
    pub forgeries: u64,
    /// Aliases that it refused, and that a check of their digest alone would have accepted.
    pub aliases_refused: u64,
    /// Messages hashed in the search. Junk is not counted.
    pub hashes: u128,
    /// The sum over the attempts of the square of each one's hashes.
    pub hashes_squared: u128,
}

impl AttackTally {
    fn plus(self, other: Self) -> Self {
        Self {
            forgeries: self.forgeries + other.forgeries,
            aliases_refused: self.aliases_refused + other.aliases_refused,
            hashes: self.hashes + other.hashes,
            hashes_squared: self.hashes_squared + other.hashes_squared,
        }
    }
}

impl Attack {
    /// The doubtful keys that a second-chance verifier allows.
    pub fn most_doubts(shape: Params) -> u16 {
        shape.k() + Policy::SPARE_DOUBTS
    }

    /// The verifier that it is run against.
    pub fn policy(self) -> Policy {
        match self {
            Self::PaperVerifier => Policy::Paper,
            Self::SecondChance => Policy::SecondChance,
            _ => Policy::Strict,
        }
    }

    /// Checks that one attempt is small enough to run.
    ///
    /// # Errors
    /// If the shape cannot sign, or an attempt would take too many hashes or signatures.
    pub fn check(self, shape: Params) -> Result<()> {
        self.key_for(shape, Params::MAX_RT).map(drop)
    }

    /// Makes `attempts` attempts, each on a key of its own. Only `t` and `k` of `shape` matter: the
    /// bitmap holds so many rows that it never evicts.
    ///
    /// # Errors
    /// As [`Self::check`], or if threads cannot be started.
    pub fn run(
        self,
        (shape, variant): (Params, Variant),
        attempts: u64,
        seed: u64,
        threads: usize,
        progress: &dyn Progress,
    ) -> Result<AttackTally> {
        self.run_against((shape, variant, Params::MAX_RT), attempts, seed, threads, progress)
    }

    /// [`Self::run`], with a bitmap of `rt` rows.
    ///
    /// # Errors
    /// As [`Self::run`].
    pub fn run_against(
        self,
        (shape, variant, rt): (Params, Variant, u16),
        attempts: u64,
        seed: u64,
        threads: usize,
        progress: &dyn Progress,
    ) -> Result<AttackTally> {
        let params = self.key_for(shape, rt).map_err(Error::released)?;
        let plan = self.cover(shape);
        progress.expect(attempts);
        let attempt = |trial| self.attempt(TrialSeed { seed, params, trial }, variant, &plan);
        let tallies = (0..attempts).into_par_iter().map(|trial| step(progress, || attempt(trial)));
        let sum = || tallies.try_reduce(AttackTally::default, |one, other| Some(one.plus(other)));
        thread_pool(threads)?.install(sum).ok_or(Error::Stopped)
    }

    fn cover(self, shape: Params) -> Cover {
        let chosen = match self {
            Self::ChosenBacklog { withheld } => withheld,
            Self::PartialCollision { withheld, .. } => withheld.saturating_sub(1),
            _ => 0,
        };
        Cover::new(shape, chosen)
    }

    /// A key with rows to spare for the signatures, and for the keys that junk deletes.
    fn key_for(self, shape: Params, rt: u16) -> Result<Params> {
        shape.check_signable().map_err(|why| Error::Request(why.to_string()))?;
        let (runs, run_length, hashes) = match self {
            Self::Backlog { withheld } => (1, withheld, 1.0),
            Self::Table { entries, signatures } => (1, signatures, entries as f64),
            Self::Birthday { entries } => (1, 1, entries as f64),
            Self::ChosenBacklog { withheld } => (1, withheld, self.cover(shape).hashes()),
            Self::PartialCollision { withheld, shared, entries } => {
                let rest = shape.k().saturating_sub(shared).into();
                (1, withheld, entries as f64 + self.cover(shape).hashes_to_reveal(rest))
            }
            Self::Resets { runs, run_length } => (runs, run_length, 1.0),
            // The forged signature needs rows too.
            Self::MadeUpHistory { runs, run_length } => (runs + 1, run_length, 1.0),
            Self::PaperVerifier | Self::SecondChance => (1, shape.t().into(), 1.0),
            Self::Alias => (1, 1, 1.0),
        };
        if hashes > MOST_HASHES {
            let cause = "one attempt would take over 2^20 hashes";
            return Err(Error::particular(ErrorKind::AttackTooLarge, cause));
        } else if runs.saturating_mul(run_length) > MOST_SIGNATURES {
            let cause = "one attempt would take over 2^16 signatures";
            return Err(Error::particular(ErrorKind::AttackTooLong, cause));
        }
        let (t, k) = (u64::from(shape.t()), u64::from(shape.k()));
        let without_loss = run_length * k / t + 2;
        let rows_for_run = match u64::from(rt) {
            1 => run_length + 2,
            // An eviction loses less than half a row.
            held if held < without_loss => 2 * without_loss,
            _ => without_loss,
        };
        let rows = runs * rows_for_run;
        Params::new(t, k, rows.min(rt.into()), rows).map_err(|why| Error::Request(why.to_string()))
    }

    fn attempt(self, seed: TrialSeed, variant: Variant, plan: &Cover) -> AttackTally {
        let mut rng = seed.scalar_rng(Purpose::Forgery);
        let (key, mut room) = (random_key(&mut rng), Room::new(seed.params, variant));
        let parties = room.parties(&key, self.policy()).expect("it was checked");
        let (scene, mut would_be_forged) = (&mut Scene::new(variant, &key, parties, rng), false);
        let is_forged = match self {
            Self::Backlog { withheld } => searches::backlog(scene, withheld),
            Self::Table { entries, signatures } => searches::table(scene, entries, signatures),
            Self::Birthday { entries } => searches::birthday(scene, entries),
            Self::ChosenBacklog { .. } => searches::chosen_backlog(scene, plan),
            Self::Resets { runs, run_length } => searches::resets(scene, runs, run_length),
            Self::PartialCollision { shared, .. } => {
                searches::partial_collision(scene, shared.into(), plan)
            }
            Self::MadeUpHistory { runs, run_length } => history::made_up(scene, runs, run_length),
            Self::PaperVerifier => steering::paper(scene) == Some(true),
            Self::SecondChance => {
                steering::second_chance(scene, Self::most_doubts(seed.params).into()) == Some(true)
            }
            Self::Alias => {
                let is_forged;
                (is_forged, would_be_forged) = searches::alias(scene);
                is_forged
            }
        };
        let hashes = u128::from(scene.hashes);
        AttackTally {
            forgeries: is_forged.into(),
            aliases_refused: would_be_forged.into(),
            hashes,
            hashes_squared: hashes * hashes,
        }
    }
}
