//! The floors on a forger's work, what each known attack costs, and the paper's bound.
//! `docs/security.md` explains them.

mod deployment;
pub(crate) mod floor;
mod formulas;
mod trial;

use mumhors_scheme::{DIGEST_BYTES, Params, Policy, Variant};
use mumhors_sim::store::{CellCheck, Record};
use serde::{Deserialize, Serialize};

use crate::Interval;
use crate::root::least_whole;
pub use deployment::Deployment;
use formulas::bits;
pub use trial::{AttackName, AttackTrial, Attempts};

/// The work in bits that `withheld_to_forge` is for: hours on one machine.
const CHEAP_BITS: f64 = 40.0;
/// NIST's categories 1, 3 and 5 are as hard as a search for an AES key of these bits.
const CATEGORIES: [(u8, f64); 3] = [(5, 256.0), (3, 192.0), (1, 128.0)];
const DIGEST_BITS: f64 = 8.0 * DIGEST_BYTES as f64;

mumhors_sim::row_with_setting! {
    shape:
    /// One line of `security.csv`; `docs/results.md` defines the columns. Bits are -log2 of a chance.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Security {
        /// How many signatures the verifier may be behind; [`Deployment::ANY_BACKLOG`] is any number.
        pub backlog: u64,
        /// The paper's own bound on security, in bits.
        pub paper_bound_bits: f64,
        /// The term 2^(−L/2) of the paper's bound, in bits. L is the hash's length in bits.
        pub paper_hash_bits: f64,
        /// The term 2^(−k·log t / 2) of the paper's bound, in bits.
        pub paper_index_bits: f64,
        /// The term 2^(−k·L/2) of the paper's bound, in bits. L is the hash's length in bits.
        pub paper_inversion_bits: f64,
        /// The term (k/t)^k of the paper's bound, in bits.
        pub paper_subset_bits: f64,
        /// One hash's chance of a forgery against an overheard backlog.
        pub subset_chance: f64,
        /// −log₂ of one hash's chance against an overheard backlog.
        pub subset_bits: f64,
        /// The bits against a quantum forger, taken as half of `subset_bits`.
        pub subset_bits_quantum: f64,
        /// Whether one 256-bit hash has the bits for `k` indices: k·log₂t ≤ 256.
        pub signable: bool,
        /// Simulated attempts to forge, if any were asked for.
        pub attempts: Option<u64>,
        /// The attempts whose forgery the verifier accepted.
        pub forgeries: Option<u64>,
        /// The lower end of the 95% interval of `forgeries / attempts`.
        pub forged_share_lo: Option<f64>,
        /// The upper end of the 95% interval of `forgeries / attempts`.
        pub forged_share_hi: Option<f64>,
        // Older tables lack the rest, and get the default deployment's.
        /// The variant's name: `published` or `sealed`.
        #[serde(default)]
        pub variant: String,
        /// Messages that the key pair is meant to sign.
        #[serde(default)]
        pub messages: u64,
        /// Signatures between resets; 0 is never.
        #[serde(default)]
        pub reset_every: u64,
        /// The name of the verifier's policy.
        #[serde(default)]
        pub verifier: String,
        /// The work in bits of a search for the index set of one signature.
        #[serde(default)]
        pub one_target_bits: f64,
        /// The work in bits of an attack with a table of hashes, looked up at every signature.
        #[serde(default)]
        pub table_bits: f64,
        /// The work in bits of a birthday search for two messages with one index set.
        #[serde(default)]
        pub chosen_message_bits: f64,
        /// The work in bits of an attack with chosen messages that each reveal a part of a forgery's keys.
        #[serde(default)]
        pub chosen_backlog_bits: f64,
        /// The signatures in a run between resets, as the figures on runs assume. If `reset_every` is 0, it is an
        /// example.
        #[serde(default)]
        pub run_length: u64,
        /// The work in bits of the cheapest known attack on the scheme as published, once one run is lost.
        #[serde(default)]
        pub lost_run_bits: f64,
        /// The security floor in bits for a sealed key pair with runs of `run_length`, at any backlog.
        #[serde(default)]
        pub sealed_lost_run_bits: f64,
        /// The work in bits of a forgery against the scheme as published, if every run is withheld.
        #[serde(default)]
        pub reset_bits: f64,
        /// The work in bits of a forgery that sends junk to the verifier of the paper's Algorithm 1.
        #[serde(default)]
        pub paper_verifier_bits: f64,
        /// The work in bits of a forgery that sends junk to the verifier of the paper's Appendix B.
        #[serde(default)]
        pub second_chance_bits: f64,
        /// The share of messages that have a counter alias.
        #[serde(default)]
        pub alias_share: f64,
        /// The work in bits of the cheapest known attack on the scheme as published.
        #[serde(default)]
        pub published_bits: f64,
        /// The security floor in bits for the sealed variant.
        #[serde(default)]
        pub sealed_bits: f64,
        /// The floor at this backlog: `published_floor_bits` or `sealed_bits`, by the variant.
        #[serde(default)]
        pub security_bits: f64,
        /// The NIST category that `security_bits` reaches, if any.
        #[serde(default)]
        pub nist_category: Option<u8>,
        /// The packets in a row that an attacker must withhold, to forge in 2^40 hashes or fewer then or
        /// later. It is at most W + 1, which stops the verifier. It is 0 if no number is enough.
        #[serde(default)]
        pub withheld_to_forge: u64,
        /// Like `withheld_to_forge`, for an attacker who also chooses the messages.
        #[serde(default)]
        pub withheld_to_forge_chosen: u64,
        // An older table's figures are no floors, so they are computed again, for the default `rt`.
        /// Rows that the bitmap holds.
        #[serde(default)]
        pub rt: u16,
        /// Packets in a row that a sealed key's verifier may miss.
        #[serde(default)]
        pub history: u8,
        /// The security floor in bits against someone who can block packets, and for an auditor or a second verifier.
        #[serde(default)]
        pub any_backlog_bits: f64,
        /// A sentence on what `security_bits` assumes.
        #[serde(default)]
        pub security_assumes: String,
        /// A sentence on what `any_backlog_bits` assumes.
        #[serde(default)]
        pub any_backlog_assumes: String,
        /// The m behind `security_bits`: the most revealed keys that one window can hold.
        #[serde(default)]
        pub revealed_keys: u64,
        /// The name of the cheapest known attack on this variant.
        #[serde(default)]
        pub best_attack: String,
        /// The work in bits of the attack that `best_attack` names.
        #[serde(default)]
        pub best_attack_bits: f64,
        /// The security floor in bits for the scheme as published.
        #[serde(default)]
        pub published_floor_bits: f64,
        /// The security floor in bits for the scheme as published, at any backlog.
        #[serde(default)]
        pub published_any_backlog_bits: f64,
        /// The security floor in bits for the sealed variant, at any backlog.
        #[serde(default)]
        pub sealed_any_backlog_bits: f64,
        /// The work in bits of a birthday search for some of a forgery's keys, and chosen messages for the rest.
        #[serde(default)]
        pub partial_collision_bits: f64,
        /// The work in bits of a search among the keys of one overheard run, which works against a sealed key too.
        #[serde(default)]
        pub overheard_run_bits: f64,
        /// The work in bits of an attack whose made-up history pulls withheld runs into one window. `None` unless there
        /// are a history, resets and more than one held row.
        #[serde(default)]
        pub made_up_history_bits: Option<f64>,
        /// The backlog at which a known attack takes 2^40 hashes or fewer, if it can grow so far.
        #[serde(default)]
        pub backlog_to_forge: Option<u64>,
        /// The hash that the floors are for.
        #[serde(default)]
        pub hash: String,
        /// The work in bits of a forgery against a sealed key pair, once its signer is restored from a backup.
        #[serde(default)]
        pub restored_state_bits: f64,
    }
}

impl Security {
    /// Up to this `k`, every chance involved is within the range of an `f64`.
    pub const MAX_K: u16 = 64;

    /// The figures for the default [`Deployment`], with the verifier `backlog` signatures behind. Only `t` and `k` of
    /// `shape` matter. The signature on its way always counts, so a backlog of 0 is taken as 1.
    ///
    /// ```
    /// let shape = mumhors_scheme::Params::new(1024, 25, 1, 1)?;
    /// assert_eq!(mumhors_analysis::Security::new(shape, 10).subset_bits.round(), 56.0);
    /// # Ok::<(), mumhors_scheme::ParamsError>(())
    /// ```
    ///
    /// # Panics
    /// If `k` is above [`Self::MAX_K`].
    pub fn new(shape: Params, backlog: u64) -> Self {
        Self::of(shape, backlog, Deployment::default())
    }

    /// [`Self::new`] for any deployment.
    pub fn of(shape: Params, backlog: u64, deployment: Deployment) -> Self {
        assert!(shape.k() <= Self::MAX_K);
        let backlog = backlog.max(1);
        let [hash, index, inversion, subset] = paper_terms(shape);
        let subset_chance = formulas::all_known(shape, backlog);
        let published = Deployment { variant: Variant::Published, ..deployment };
        let history = deployment.variant.history();
        let sealed = Deployment { variant: Variant::Sealed { history }, ..deployment };
        let (security_bits, run_length) =
            (deployment.bits(shape, backlog), deployment.run_length());
        let (best_attack, best_attack_bits) = deployment.best_attack(shape, backlog);
        let with_runs = |deployment| Deployment { reset_every: run_length, ..deployment };
        let without_resets = Deployment { reset_every: 0, policy: Policy::Strict, ..published };
        let [overheard, chosen] = backlogs_to_forge(shape, deployment);
        let any_backlog_bits = deployment.any_backlog_bits(shape);
        let withheld = |backlog: Option<u64>| match any_backlog_bits <= CHEAP_BITS {
            true => backlog.unwrap_or(u64::MAX).min(u64::from(history) + 1),
            false => 0,
        };
        Self {
            t: shape.t(),
            k: shape.k(),
            backlog,
            paper_bound_bits: paper_bound_bits(shape),
            paper_hash_bits: hash,
            paper_index_bits: index,
            paper_inversion_bits: inversion,
            paper_subset_bits: subset,
            subset_chance,
            subset_bits: bits(subset_chance),
            subset_bits_quantum: bits(subset_chance) / 2.0,
            signable: shape.check_signable().is_ok(),
            attempts: None,
            forgeries: None,
            forged_share_lo: None,
            forged_share_hi: None,
            variant: deployment.variant.name().into(),
            messages: deployment.messages,
            reset_every: deployment.reset_every,
            verifier: deployment.policy.name().into(),
            one_target_bits: formulas::index_sets(shape).log2(),
            table_bits: bits(formulas::table(shape, deployment.messages)),
            chosen_message_bits: bits(formulas::birthday(shape)),
            chosen_backlog_bits: bits(formulas::chosen_backlog(shape, backlog)),
            run_length,
            lost_run_bits: without_resets.best_attack(shape, run_length).1,
            sealed_lost_run_bits: with_runs(sealed).any_backlog_bits(shape),
            reset_bits: bits(deployment.withheld_runs(shape)),
            paper_verifier_bits: bits(formulas::steering(shape, Policy::Paper)),
            second_chance_bits: bits(formulas::steering(shape, Policy::SecondChance)),
            alias_share: formulas::needs_counter(shape),
            published_bits: published.best_attack(shape, backlog).1,
            sealed_bits: sealed.bits(shape, backlog),
            security_bits,
            nist_category: CATEGORIES
                .iter()
                .find(|(_, least)| security_bits >= *least && shape.check_signable().is_ok())
                .map(|&(category, _)| category),
            withheld_to_forge: withheld(overheard),
            withheld_to_forge_chosen: withheld(chosen),
            rt: deployment.rt,
            history,
            any_backlog_bits,
            security_assumes: deployment.assumption(backlog),
            any_backlog_assumes: deployment.any_backlog_assumption(),
            revealed_keys: floor::revealed_keys(
                deployment,
                shape,
                deployment.with_lost_packets(backlog),
            ),
            best_attack: best_attack.name().into(),
            best_attack_bits,
            published_floor_bits: published.bits(shape, backlog),
            published_any_backlog_bits: published.any_backlog_bits(shape),
            sealed_any_backlog_bits: sealed.any_backlog_bits(shape),
            partial_collision_bits: bits(formulas::partial_collision(shape, backlog).chance),
            overheard_run_bits: bits(formulas::all_known(shape, run_length)),
            made_up_history_bits: deployment.made_up_history(shape).map(bits),
            backlog_to_forge: chosen,
            hash: deployment.hash.name().into(),
            restored_state_bits: formulas::restored_state_bits(shape),
        }
    }

    /// Adds the outcome of [`mumhors_sim::count_forgeries`].
    pub fn with_simulation(self, forgeries: u64, attempts: u64) -> Self {
        let Interval { lo, hi } = Interval::proportion(forgeries, attempts);
        let (attempts, forgeries) = (Some(attempts), Some(forgeries));
        Self { attempts, forgeries, forged_share_lo: Some(lo), forged_share_hi: Some(hi), ..self }
    }
}

/// The four terms of the paper's bound, in bits: L/2, k·log t/2, k·L/2 and k·log(t/k).
fn paper_terms(shape: Params) -> [f64; 4] {
    let (t, k) = (f64::from(shape.t()), f64::from(shape.k()));
    [DIGEST_BITS / 2.0, k * t.log2() / 2.0, k * DIGEST_BITS / 2.0, k * (t / k).log2()]
}

pub(crate) fn paper_bound_bits(shape: Params) -> f64 {
    let [hash, index, inversion, subset] = paper_terms(shape);
    bits([hash.min(index), inversion, subset].map(|term| (-term).exp2()).iter().sum())
}

/// The least backlog at which a forgery is cheap, with overheard and with chosen messages. `None` if
/// one row or short runs keep it from growing so far.
fn backlogs_to_forge(shape: Params, deployment: Deployment) -> [Option<u64>; 2] {
    // By t signatures nearly every key is known.
    let most = match deployment.longest_run() {
        _ if deployment.rt == 1 => 1,
        run => run.unwrap_or(u64::MAX).min(shape.t().into()),
    };
    let least = |chance: &dyn Fn(u64) -> f64| {
        let is_cheap = |backlog| bits(chance(backlog)) <= CHEAP_BITS;
        let doublings = (0..=shape.log_t()).map(|doublings| most.min(1 << doublings));
        let enough = doublings.into_iter().find(|&backlog| is_cheap(backlog))?;
        Some(least_whole(1, enough, is_cheap))
    };
    let overheard = least(&|backlog| formulas::all_known(shape, backlog));
    if deployment.variant != Variant::Published {
        return [overheard; 2];
    }
    let chosen = |backlog| {
        let partial = formulas::partial_collision(shape, backlog).chance;
        partial.max(formulas::chosen_backlog(shape, backlog))
    };
    [overheard, least(&chosen).into_iter().chain(overheard).min()]
}

impl Security {
    /// The deployment that an older table's row is for. The first release's have only the default one.
    fn older_deployment(&self) -> Option<Deployment> {
        if self.messages == 0 {
            return Some(Deployment::default());
        }
        Some(Deployment {
            variant: Variant::from_name(&self.variant, 0)?,
            messages: self.messages,
            reset_every: self.reset_every,
            policy: Policy::ALL.into_iter().find(|policy| policy.name() == self.verifier)?,
            ..Deployment::default()
        })
    }
}

impl Record for Security {
    const FILE: &str = "security.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Variant,
        CellCheck::Verifier,
        CellCheck::Counts(&["backlog", "messages"]),
        CellCheck::Chances(&["subset_chance", "forged_share_lo", "forged_share_hi", "alias_share"]),
        CellCheck::Bits(&[
            "subset_bits",
            "subset_bits_quantum",
            "one_target_bits",
            "table_bits",
            "chosen_message_bits",
            "chosen_backlog_bits",
            "lost_run_bits",
            "sealed_lost_run_bits",
            "reset_bits",
            "second_chance_bits",
            "published_bits",
            "sealed_bits",
            "security_bits",
            "any_backlog_bits",
            "best_attack_bits",
            "published_floor_bits",
            "published_any_backlog_bits",
            "sealed_any_backlog_bits",
            "partial_collision_bits",
            "overheard_run_bits",
            "made_up_history_bits",
            "restored_state_bits",
        ]),
        CellCheck::PartOf("forgeries", "attempts"),
        CellCheck::AtMost("security_bits", "best_attack_bits"),
        CellCheck::AtMost("any_backlog_bits", "best_attack_bits"),
    ];
    const NAMES: &[&str] = &["variant", "verifier", "best_attack", "hash"];

    fn key(&self) -> impl Ord + use<> {
        let scheme = (self.verifier.clone(), self.variant.clone(), self.history, self.rt);
        (self.t, self.k, self.messages, self.reset_every, scheme, self.hash.clone(), self.backlog)
    }

    fn completed(mut self) -> Self {
        let shape = Params::new(self.t.into(), self.k.into(), 1, 1).ok();
        if self.hash.is_empty() {
            self.hash = Deployment::default().hash.name().into();
            self.restored_state_bits = shape.map_or(0.0, formulas::restored_state_bits);
        }
        let is_older = self.rt == 0 && self.k <= Self::MAX_K && self.backlog > 0;
        let older = shape.filter(|_| is_older).zip(self.older_deployment());
        let Some((shape, deployment)) = older else { return self };
        let Self { attempts, forgeries, forged_share_lo, forged_share_hi, .. } = self;
        Self {
            attempts,
            forgeries,
            forged_share_lo,
            forged_share_hi,
            ..Self::of(shape, self.backlog, deployment)
        }
    }
}
