//! An attack run on the real signer and verifier, beside its formula.

use std::f64::consts::FRAC_PI_2;

use mumhors_scheme::{Params, Policy, Variant};
use mumhors_sim::store::{CellCheck, Record};
use mumhors_sim::{Attack, AttackTally, Cover, Progress, Result};
use serde::{Deserialize, Serialize};

use super::{Deployment, formulas};
use crate::Interval;
use crate::quantile::NORMAL;

/// The attacks that can be run. `docs/security-argument.md` describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum AttackName {
    /// Search for a message with the index set of one signature.
    OneTarget,
    /// Hash messages in advance, and look up every signature.
    Table,
    /// Find two messages with one index set, and have one signed.
    ChosenMessage,
    /// Search for a message whose keys are all among those of the backlog.
    Backlog,
    /// Choose the backlog's messages, so that each reveals a part of a forgery's keys.
    ChosenBacklog,
    /// Withhold every run, and try each hash against all of them.
    Resets,
    /// Send junk to the verifier of Algorithm 1.
    Paper,
    /// Send junk to the verifier of Appendix B.
    SecondChance,
    /// Offer a signature for a message's counter alias.
    Alias,
    /// Find two messages whose least indices collide, and choose more messages for the other keys.
    PartialCollision,
    /// Make up a history that pulls several withheld runs into one window.
    MadeUpHistory,
}

impl AttackName {
    /// Every attack.
    pub const EVERY: &[Self] = &[
        Self::OneTarget,
        Self::Table,
        Self::ChosenMessage,
        Self::Backlog,
        Self::ChosenBacklog,
        Self::PartialCollision,
        Self::Resets,
        Self::MadeUpHistory,
        Self::Paper,
        Self::SecondChance,
        Self::Alias,
    ];

    /// Nine of the attacks. An array's length is part of its type, so new attacks join [`Self::EVERY`] only.
    pub const ALL: [Self; 9] = [
        Self::OneTarget,
        Self::Table,
        Self::ChosenMessage,
        Self::Backlog,
        Self::ChosenBacklog,
        Self::Resets,
        Self::Paper,
        Self::SecondChance,
        Self::Alias,
    ];

    /// Its name on the command line and in stored results.
    pub fn name(self) -> &'static str {
        match self {
            Self::OneTarget => "one-target",
            Self::Table => "table",
            Self::ChosenMessage => "chosen-message",
            Self::Backlog => "backlog",
            Self::ChosenBacklog => "chosen-backlog",
            Self::Resets => "resets",
            Self::Paper => "paper",
            Self::SecondChance => "second-chance",
            Self::Alias => "alias",
            Self::PartialCollision => "partial-collision",
            Self::MadeUpHistory => "made-up-history",
        }
    }

    /// This attack with its sizes filled in. Searches are sized so that an attempt succeeds a little less than half of
    /// the time.
    pub fn sized(self, shape: Params, backlog: u64, deployment: Deployment) -> Attack {
        let (sets, Deployment { messages, reset_every, .. }) =
            (formulas::index_sets(shape), deployment);
        let run_length = reset_every.clamp(1, messages);
        match self {
            Self::OneTarget => Attack::Backlog { withheld: 1 },
            Self::Table => Attack::Table {
                entries: (sets / 2.0 / messages as f64).ceil() as u64,
                signatures: messages,
            },
            Self::ChosenMessage => Attack::Birthday { entries: sets.sqrt().ceil() as u64 },
            Self::Backlog => Attack::Backlog { withheld: backlog },
            Self::ChosenBacklog => Attack::ChosenBacklog { withheld: backlog },
            Self::Resets => Attack::Resets { runs: messages / run_length, run_length },
            Self::Paper => Attack::PaperVerifier,
            Self::SecondChance => Attack::SecondChance,
            Self::Alias => Attack::Alias,
            Self::PartialCollision => {
                let plan = formulas::partial_collision(shape, backlog);
                let entries = plan.birthday_hashes as u64;
                Attack::PartialCollision { withheld: backlog, shared: plan.shared, entries }
            }
            Self::MadeUpHistory if reset_every == 0 => {
                Attack::MadeUpHistory { runs: 1, run_length: backlog }
            }
            Self::MadeUpHistory => {
                // Each run takes a row at least, and the window reaches into no more rows than these.
                let cleared = u64::from(deployment.variant.history()) * u64::from(shape.k());
                Attack::MadeUpHistory { runs: 1 + cleared.div_ceil(shape.t().into()), run_length }
            }
        }
    }
}

mumhors_sim::row_with_setting! {
    shape:
    /// One line of `attack.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct AttackTrial {
        /// Which attack was run.
        pub attack: AttackName,
        /// The variant's name: `published` or `sealed`.
        pub variant: String,
        /// Signatures that a forger has seen and the verifier has not accepted.
        pub backlog: u64,
        /// Messages that the key pair is meant to sign.
        pub messages: u64,
        /// Signatures between resets; 0 is never.
        pub reset_every: u64,
        /// The seed of the random numbers. With the other inputs, it fixes the result.
        pub seed: u64,
        /// Attempts to forge, each on a new key pair.
        pub attempts: u64,
        /// The attempts whose forgery the verifier accepted.
        pub forgeries: u64,
        /// Hashes over all attempts.
        pub hashes: f64,
        /// Hashes for each forgery; `None` if there was none.
        pub work: Option<f64>,
        /// The lower end of the 95% interval of `work`.
        pub work_lo: f64,
        /// The upper end of the 95% interval of `work`.
        pub work_hi: Option<f64>,
        /// Hashes for each forgery by the attack's formula. `None` where no formula applies.
        pub formula_work: Option<f64>,
        /// The floor on the hashes for each forgery, if the key pair were sealed.
        pub sealed_bound_work: f64,
        /// For the alias attack: aliases that the verifier refused.
        pub aliases_refused: Option<u64>,
        /// For the alias attack: the refused aliases that the formula expects.
        pub formula_aliases: Option<f64>,
        /// Rows that the bitmap holds. An older table's keys held all their rows, and have 256.
        #[serde(default)]
        pub rt: u16,
        /// Packets in a row that a sealed key's verifier may miss.
        #[serde(default)]
        pub history: u8,
        /// The floor on the hashes for each forgery, for this row's variant. `None` in an older table.
        #[serde(default)]
        pub floor_work: Option<f64>,
    }
}

/// How many attempts to make, with which seed and on how many threads.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Attempts {
    /// The number of attempts. Each has a key pair of its own.
    pub count: u64,
    /// The seed of the random numbers. With the other inputs it fixes the result, whatever `threads` is.
    pub seed: u64,
    /// The number of threads to use; 0 is one per core.
    pub threads: usize,
}

impl Attempts {
    /// Plans `count` attempts, which must be at least 1.
    pub fn new(count: u64, seed: u64, threads: usize) -> Self {
        Self { count, seed, threads }
    }
}

impl AttackTrial {
    /// Runs an attack, and measures its work in hashes for each forgery.
    ///
    /// # Errors
    /// If the parameters cannot sign, one attempt would take too long, or threads cannot be started.
    pub fn run(
        name: AttackName,
        (shape, backlog): (Params, u64),
        deployment: Deployment,
        Attempts { count: attempts, seed, threads }: Attempts,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let (attack, variant) = (name.sized(shape, backlog, deployment), deployment.variant);
        let target = (shape, variant, deployment.rt);
        let tally = attack.run_against(target, attempts, seed, threads, progress)?;
        let floor_work = |variant| {
            let attacked = Deployment { variant, ..as_attacked(attack, deployment) };
            attacked.bits(shape, withheld(attack)).exp2()
        };
        let (each, share) =
            (hashes_each(&tally, attempts), Interval::proportion(tally.forgeries, attempts));
        let hashes = tally.hashes as f64;
        let is_alias = attack == Attack::Alias && variant == Variant::Published;
        Ok(Self {
            t: shape.t(),
            k: shape.k(),
            attack: name,
            variant: variant.name().into(),
            backlog,
            messages: deployment.messages,
            reset_every: deployment.reset_every,
            seed,
            attempts,
            forgeries: tally.forgeries,
            hashes,
            work: (tally.forgeries > 0).then(|| hashes / tally.forgeries as f64),
            work_lo: each.lo / share.hi,
            work_hi: (tally.forgeries > 0).then(|| each.hi / share.lo),
            formula_work: expected_work(attack, shape, variant)
                .filter(|_| !evicts(attack, shape, deployment.rt)),
            sealed_bound_work: floor_work(Variant::Sealed { history: variant.history() }),
            aliases_refused: is_alias.then_some(tally.aliases_refused),
            formula_aliases: is_alias.then(|| attempts as f64 * formulas::needs_counter(shape)),
            rt: deployment.rt,
            history: variant.history(),
            floor_work: Some(floor_work(variant)),
        })
    }
}

/// The 95% interval for the mean hashes of an attempt. Most attacks have no spread.
fn hashes_each(tally: &AttackTally, attempts: u64) -> Interval {
    let (n, mean) = (attempts as f64, tally.hashes as f64 / attempts as f64);
    let margin = NORMAL * ((tally.hashes_squared as f64 / n - mean * mean).max(0.0) / n).sqrt();
    Interval { lo: (mean - margin).max(1.0), hi: mean + margin }
}

/// The signatures that are withheld in one run.
fn withheld(attack: Attack) -> u64 {
    match attack {
        Attack::Backlog { withheld }
        | Attack::ChosenBacklog { withheld }
        | Attack::PartialCollision { withheld, .. } => withheld,
        Attack::Resets { run_length, .. } | Attack::MadeUpHistory { run_length, .. } => run_length,
        _ => 1,
    }
}

/// The deployment that the attack is run against. The signer resets, and the verifier is lenient, only for the attacks
/// that need it.
fn as_attacked(attack: Attack, deployment: Deployment) -> Deployment {
    let has_runs = matches!(attack, Attack::Resets { .. } | Attack::MadeUpHistory { .. });
    let reset_every = if has_runs { deployment.reset_every.min(deployment.messages) } else { 0 };
    Deployment { reset_every, policy: attack.policy(), ..deployment }
}

/// Whether an eviction may take keys that the attack's formula counts on.
fn evicts(attack: Attack, shape: Params, rt: u16) -> bool {
    let used_before_last = (withheld(attack) - 1).saturating_mul(shape.k().into());
    let is_steered = attack.policy() != Policy::Strict;
    used_before_last > u64::from(rt - 1) * u64::from(shape.t()) || is_steered && rt == 1
}

/// The mean hashes for each forgery: an attempt's hashes, divided by its chance. `None` where the attack cannot
/// succeed, or does so only by luck among tries that are in vain.
fn expected_work(attack: Attack, shape: Params, variant: Variant) -> Option<f64> {
    let (sets, is_sealed) = (formulas::index_sets(shape), variant != Variant::Published);
    let any_of = |tries: f64| -(tries * (-1.0 / sets).ln_1p()).exp_m1();
    Some(match attack {
        Attack::Alias | Attack::MadeUpHistory { .. } => return None,
        Attack::ChosenBacklog { .. }
        | Attack::PartialCollision { .. }
        | Attack::Table { .. }
        | Attack::Resets { .. }
            if is_sealed =>
        {
            return None;
        }
        // Against a sealed key a hash is good for one signature only.
        Attack::Birthday { entries } if is_sealed => entries as f64 / any_of(entries as f64),
        _ if is_sealed => formulas::all_known(shape, withheld(attack)).recip(),
        Attack::Table { entries, signatures } => {
            let in_table = any_of(entries as f64);
            entries as f64 / -(signatures as f64 * (-in_table).ln_1p()).exp_m1()
        }
        Attack::Birthday { entries } => {
            let all_differ: f64 = (0..entries).map(|earlier| 1.0 - earlier as f64 / sets).product();
            // If the forger finds no colliding pair, it has a random message signed, which may match its table by luck.
            entries as f64 / (1.0 - all_differ * (1.0 - entries as f64 / sets))
        }
        Attack::ChosenBacklog { withheld } => Cover::new(shape, withheld).hashes(),
        Attack::PartialCollision { withheld, .. } => {
            // A birthday search that stops at its first collision takes √(π/2) times 1/√p on average.
            let plan = formulas::partial_collision(shape, withheld);
            plan.chance.recip() + (FRAC_PI_2.sqrt() - 1.0) * plan.birthday_hashes
        }
        Attack::Resets { runs, run_length } => formulas::resets(shape, runs, run_length).recip(),
        Attack::PaperVerifier => formulas::steering(shape, Policy::Paper).recip(),
        Attack::SecondChance => formulas::steering(shape, Policy::SecondChance).recip(),
        _ => formulas::all_known(shape, withheld(attack)).recip(),
    })
}

impl Record for AttackTrial {
    const FILE: &str = "attack.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Variant,
        CellCheck::Counts(&["backlog", "messages"]),
        CellCheck::PartOf("forgeries", "attempts"),
        CellCheck::Between("work_lo", "work", "work_hi"),
    ];
    const NAMES: &[&str] = &["variant"];

    fn key(&self) -> impl Ord + use<> {
        (
            self.t,
            self.k,
            self.attack,
            self.backlog,
            self.messages,
            self.reset_every,
            (self.variant.clone(), self.history, self.rt),
        )
    }

    fn completed(self) -> Self {
        Self { rt: if self.rt == 0 { Params::MAX_RT } else { self.rt }, ..self }
    }
}
