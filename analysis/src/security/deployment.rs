//! How a key pair is used, and the security that follows from it.

use mumhors_scheme::{Params, Policy, Variant};
use mumhors_sim::HashName;
use mumhors_sim::avr::Mcu;

use super::{AttackName, floor, formulas};
use crate::rows_with_resets;

/// What a floor with resets needs of the signer.
const STOPS: &str = "that the signer stops when it cannot reset, as sign and the firmware do";

/// How a key pair is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Deployment {
    /// The scheme, and a sealed key's history.
    pub variant: Variant,
    /// Signatures in the key pair's life; at least 1.
    pub messages: u64,
    /// The signer resets after this many signatures; 0 is never.
    pub reset_every: u64,
    /// The verifier's policy, for the scheme as published.
    pub policy: Policy,
    /// Rows that the bitmap holds. The `rt` of a `shape` is never read.
    pub rt: u16,
    /// The hash. With BLAKE2s no floor is above 128 bits.
    pub hash: HashName,
    /// Whether the resets may use up the rows before the last message.
    pub(crate) may_end_early: bool,
}

impl Default for Deployment {
    /// The paper's deployment: as published, for 2^20 messages, with rt = 11 and BLAKE2b. The verifier is strict.
    fn default() -> Self {
        Self {
            variant: Variant::Published,
            messages: 1 << 20,
            reset_every: 0,
            policy: Policy::Strict,
            rt: 11,
            hash: HashName::Blake2b,
            may_end_early: false,
        }
    }
}

impl Deployment {
    /// A key pair that signs on a chip, and so with the firmware's hash. Its verifier is taken to miss no more
    /// packets in a row than the variant's history allows.
    pub(crate) fn on_a_chip(
        params: Params,
        variant: Variant,
        (messages, reset_every): (u64, u64),
    ) -> (Self, u64) {
        let (rt, hash) = (params.rt(), Self::hash_on(Some(Mcu::default())));
        let deployment = Self { variant, rt, messages, reset_every, hash, ..Self::default() };
        (deployment, u64::from(variant.history()) + 1)
    }

    /// The backlog that stands for "any". No key pair makes so many signatures, and a spreadsheet keeps
    /// the number exact.
    pub const ANY_BACKLOG: u64 = 1_000_000_000_000_000;

    /// The hash that a signer uses: BLAKE2s on a chip, and otherwise BLAKE2b.
    pub fn hash_on(chip: Option<Mcu>) -> HashName {
        if chip.is_some() { HashName::Blake2s } else { HashName::Blake2b }
    }

    /// This deployment with the key pair's `rt`, and with a note of whether its rows last through the resets.
    pub fn for_key(self, params: Params) -> Self {
        let needed = rows_with_resets(params, self.messages, self.reset_every);
        let may_end_early = needed.is_some_and(|rows| rows > params.rows().into());
        Self { rt: params.rt(), may_end_early, ..self }
    }

    /// The floor at a backlog: a forger who computes 2^(bits − s) hashes succeeds with a chance of at
    /// most 2^−s. It is 0 where we can argue none. `docs/security-argument.md` has the argument.
    ///
    /// A history of W is there for W lost packets, so the backlog is taken to be at least W + 1. With
    /// resets the floor counts lost runs, and so is that of [`Self::any_backlog_bits`].
    pub fn bits(self, shape: Params, backlog: u64) -> f64 {
        floor::bits(self, shape, self.with_lost_packets(backlog))
    }

    /// The security floor in bits against someone who can block packets, and for an auditor or a second verifier.
    pub fn any_backlog_bits(self, shape: Params) -> f64 {
        self.bits(shape, Self::ANY_BACKLOG)
    }

    /// What [`Self::bits`] assumes, in one line.
    pub fn assumption(self, backlog: u64) -> String {
        if self.has_lenient_verifier() {
            let policy = self.policy.name();
            return format!("we can argue no floor, since junk steers the {policy} verifier");
        }
        match self.variant {
            Variant::Published => format!(
                "{}; it needs our strict verifier, since the paper's own has no floor",
                self.assumption_on_link(backlog)
            ),
            _ => self.assumption_on_link(backlog),
        }
    }

    fn assumption_on_link(self, backlog: u64) -> String {
        if self.rt == 1 {
            return "it holds at any backlog, since with rt = 1 a row signs only once".into();
        } else if self.reset_every > 0 {
            let line = format!("it counts lost runs of {}, and assumes {STOPS}", self.reset_every);
            let early = "; this key pair has too few rows for its resets, so it may stop before its last message";
            return line + if self.may_end_early { early } else { "" };
        }
        match self.with_lost_packets(backlog) {
            Self::ANY_BACKLOG.. => self.any_backlog_assumption(),
            1 => "it assumes one verifier, which accepts each signature before the next is sent"
                .into(),
            backlog => format!(
                "it assumes one verifier, which is never more than {backlog} signatures behind, lost ones included"
            ),
        }
    }

    /// What [`Self::any_backlog_bits`] assumes, in one line.
    pub fn any_backlog_assumption(self) -> String {
        let line = "it assumes nothing of the link, so it is the figure for someone who can block packets, \
            for an auditor and for a second verifier";
        match self.rt > 1 && self.reset_every > 0 {
            true => format!("{line}; but it too assumes {STOPS}"),
            false => line.into(),
        }
    }

    /// The cheapest of the attacks that can be run, and its bits. It is a ceiling.
    pub(super) fn best_attack(self, shape: Params, backlog: u64) -> (AttackName, f64) {
        let withheld = match self.longest_run() {
            _ if self.rt == 1 => 1,
            Some(run) => run.min(self.messages),
            None => self.with_lost_packets(backlog),
        };
        let has_runs = self.rt > 1 && self.reset_every > 0;
        let mut chances = vec![(AttackName::OneTarget, formulas::all_known(shape, 1))];
        chances.push((AttackName::Backlog, formulas::all_known(shape, withheld)));
        if self.variant == Variant::Published {
            chances.extend([
                (AttackName::Table, formulas::table(shape, self.messages)),
                (AttackName::ChosenMessage, formulas::birthday(shape)),
                (AttackName::ChosenBacklog, formulas::chosen_backlog(shape, withheld)),
                (AttackName::PartialCollision, formulas::partial_collision(shape, withheld).chance),
            ]);
            chances.extend(has_runs.then(|| (AttackName::Resets, self.withheld_runs(shape))));
            let is_paper = self.policy == Policy::Paper;
            let junk = if is_paper { AttackName::Paper } else { AttackName::SecondChance };
            let steering = || (junk, formulas::steering(shape, self.policy));
            chances.extend(self.has_lenient_verifier().then(steering));
        }
        chances.extend(self.made_up_history(shape).map(|odds| (AttackName::MadeUpHistory, odds)));
        // Of attacks that cost the same but for rounding, the first is the simplest.
        let better = |best: (_, f64), next: (_, f64)| {
            if next.1 > best.1 * (1.0 + 1e-9) { next } else { best }
        };
        let (name, chance) = chances.into_iter().reduce(better).expect("there are some");
        (name, formulas::bits(chance).min(super::DIGEST_BITS))
    }

    pub(super) fn with_lost_packets(self, backlog: u64) -> u64 {
        backlog.max(u64::from(self.variant.history()) + 1)
    }

    /// The most signatures between two resets. `None` without resets.
    pub(super) fn longest_run(self) -> Option<u64> {
        (self.reset_every > 0).then_some(self.reset_every)
    }

    /// Whether junk can move keys within the window. At rt = 1 the paper's verifier only skips a row.
    pub(super) fn has_lenient_verifier(self) -> bool {
        let is_strict =
            self.policy == Policy::Strict || self.policy == Policy::Paper && self.rt == 1;
        self.variant == Variant::Published && !is_strict
    }

    /// The signatures in the run that the figures on resets are for. If the key pair has no resets, it is an example.
    pub(super) fn run_length(self) -> u64 {
        const EXAMPLE: u64 = 20;
        self.longest_run().unwrap_or(EXAMPLE).min(self.messages)
    }

    pub(super) fn withheld_runs(self, shape: Params) -> f64 {
        formulas::resets(shape, self.messages / self.run_length(), self.run_length())
    }

    /// One hash's chance of a forgery by a made-up history. `None` unless the key pair has a history, resets and more
    /// than one held row.
    pub(super) fn made_up_history(self, shape: Params) -> Option<f64> {
        let history = self.variant.history();
        (history > 0 && self.reset_every > 0 && self.rt > 1)
            .then(|| formulas::made_up_history(shape, self.rt, history, self.run_length()))
    }
}
