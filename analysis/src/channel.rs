//! From trials over a lossy link to estimates with intervals.

use mumhors_scheme::{Params, Policy, Variant};
use mumhors_sim::HashName;
use mumhors_sim::channel::{Channel, Outcome};
use mumhors_sim::store::{CellCheck, Record, StoredLine};
use serde::{Deserialize, Serialize};

use crate::costs::published_packet_bytes;
use crate::security::floor;
use crate::{Deployment, HasVariant, Interval};

mumhors_sim::row_with_setting! {
    /// One line of `channel.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct ChannelSummary {
        /// The name of the verifier's policy.
        pub verifier: String,
        /// Signatures between resets; 0 is never.
        pub reset_every: u64,
        /// The chance, for each packet, that a bit of its signature flips.
        pub corrupt_signature: f64,
        /// The chance, for each packet, that a bit of its message flips.
        pub corrupt_message: f64,
        /// The chance that a packet is lost.
        pub drop: f64,
        /// The chance, for each packet, that a burst of losses begins with it.
        pub burst: f64,
        /// The mean number of packets in a burst.
        pub burst_length: f64,
        /// The chance that a packet arrives twice.
        pub duplicate: f64,
        /// The chance that a packet arrives after the next one.
        pub reorder: f64,
        /// The chance that random bytes come before a packet.
        pub junk: f64,
        /// The chance that the signer loses power before a packet.
        pub power_loss: f64,
        /// Packets in each trial.
        pub packets: u64,
        /// The seed of the random numbers. With the other inputs, it fixes the result.
        pub seed: u64,
        /// Trials, each with a new key pair.
        pub trials: u64,
        /// The share of honest packets that arrived unaltered.
        pub arrived_share: f64,
        /// The share of honest packets that the verifier accepted.
        pub accepted_share: f64,
        /// The lower end of the 95% interval of `accepted_share`.
        pub accepted_share_lo: f64,
        /// The upper end of the 95% interval of `accepted_share`.
        pub accepted_share_hi: f64,
        /// The mean number of packets in a stretch that was not accepted. It counts only stretches that ended, and is
        /// `None` if none did.
        pub recovery_signatures: Option<f64>,
        /// The lower end of the 95% interval of `recovery_signatures`.
        pub recovery_signatures_lo: Option<f64>,
        /// The upper end of the 95% interval of `recovery_signatures`.
        pub recovery_signatures_hi: Option<f64>,
        /// The share of trials whose verifier never got back in step.
        pub p_stuck: f64,
        /// The lower end of the 95% interval of `p_stuck`.
        pub p_stuck_lo: f64,
        /// The upper end of the 95% interval of `p_stuck`.
        pub p_stuck_hi: f64,
        /// One-time keys that resets abandoned, for each signature.
        pub reset_keys_per_signature: f64,
        /// The lower end of the 95% interval of `reset_keys_per_signature`.
        pub reset_keys_per_signature_lo: f64,
        /// The upper end of the 95% interval of `reset_keys_per_signature`.
        pub reset_keys_per_signature_hi: f64,
        /// Corrupted and junk packets that arrived.
        pub altered: u64,
        /// Corrupted and junk packets that the verifier accepted.
        pub forged_accepted: u64,
        /// Copies of a packet that were accepted.
        pub replays_accepted: u64,
        /// Honest packets sent, over all trials. `None` in a table from before this column.
        #[serde(default)]
        pub sent: Option<u64>,
        /// The variant's name: `published` or `sealed`.
        #[serde(default)]
        pub variant: String,
        /// Packets in a row that a sealed key's verifier may miss.
        #[serde(default)]
        pub history: u8,
        /// The bytes of a packet: all that is sent with a message.
        #[serde(default)]
        pub packet_bytes: u64,
        /// The most signatures made since the last one accepted, in any trial.
        #[serde(default)]
        pub backlog_max: Option<u64>,
        /// The floor on a forger's work at a backlog of `backlog_max`, in bits.
        #[serde(default)]
        pub bits_at_worst: Option<f64>,
        /// The name of the hash that `bits_at_worst` is for.
        #[serde(default)]
        pub hash: String,
    }
}

/// The sum of the first numbers over the sum of the second, with an interval by the delta method.
/// With nothing to divide by, or one pair, all that is `possible` remains so.
fn ratio(pairs: impl Iterator<Item = (f64, f64)> + Clone, possible: Interval) -> (f64, Interval) {
    let (count, base) =
        (pairs.clone().count() as f64, pairs.clone().map(|pair| pair.1).sum::<f64>());
    if base == 0.0 {
        return (possible.lo, possible);
    }
    let value = pairs.clone().map(|pair| pair.0).sum::<f64>() / base;
    if count < 2.0 {
        return (value, possible);
    }
    let squares: f64 = pairs.map(|(above, below)| (above - value * below).powi(2)).sum();
    let interval =
        Interval::student(value, (squares / (count - 1.0)).sqrt() * count / base, count as u64);
    (value, interval.within(possible))
}

impl ChannelSummary {
    /// Summarizes at least two trials.
    pub fn new(channel: &Channel, seed: u64, outcomes: &[Outcome]) -> Self {
        Self::of(channel, Variant::Published, seed, outcomes)
    }

    /// [`Self::new`] for either variant.
    pub fn of(channel: &Channel, variant: Variant, seed: u64, outcomes: &[Outcome]) -> Self {
        let Channel { params, policy, reset_every, faults, packets } = *channel;
        let total = |count: fn(&Outcome) -> u64| outcomes.iter().map(count).sum::<u64>();
        let per_sent = |count: fn(&Outcome) -> u64| {
            outcomes.iter().map(move |o| (count(o) as f64, o.sent as f64))
        };
        let (trials, stuck) = (outcomes.len() as u64, total(|o| o.is_stuck.into()));

        // One rare trial can go wholly wrong, or right, so each end allows for one that was not seen.
        let length = total(|o| o.sent) as f64 / trials as f64;
        let with_unseen = |share: f64| {
            ratio(per_sent(|o| o.accepted).chain([(share * length, length)]), Interval::CHANCES).1
        };
        let accepted = with_unseen(0.0).hull(with_unseen(1.0));
        // A trial with no recovery says nothing of its length, so it is no degree of freedom.
        let recovered = outcomes.iter().filter(|o| o.recoveries > 0);
        let recovering = recovered.clone().count();
        let recoveries = recovered.map(|o| (o.recovery_signatures as f64, o.recoveries as f64));
        let possible = Interval { lo: 1.0, hi: packets as f64 };
        let recovery = (recovering > 0).then(|| ratio(recoveries, possible));
        let recovery_interval = recovery.filter(|_| recovering > 1).map(|(_, interval)| interval);
        let any_keys = Interval { lo: 0.0, hi: params.keys() as f64 };
        let (reset_keys, p_stuck) =
            (ratio(per_sent(|o| o.keys_abandoned), any_keys), Interval::proportion(stuck, trials));
        let backlog_max = outcomes.iter().map(|o| o.backlog_max).max().filter(|&most| most > 0);
        Self {
            t: params.t(),
            k: params.k(),
            rows: params.rows(),
            rt: params.rt(),
            verifier: policy.name().into(),
            reset_every,
            corrupt_signature: faults.corrupt_signature,
            corrupt_message: faults.corrupt_message,
            drop: faults.drop,
            burst: faults.burst,
            burst_length: faults.burst_length,
            duplicate: faults.duplicate,
            reorder: faults.reorder,
            junk: faults.junk,
            power_loss: faults.power_loss,
            packets,
            seed,
            trials,
            arrived_share: ratio(per_sent(|o| o.arrived), Interval::CHANCES).0,
            accepted_share: ratio(per_sent(|o| o.accepted), Interval::CHANCES).0,
            accepted_share_lo: accepted.lo,
            accepted_share_hi: accepted.hi,
            recovery_signatures: recovery.map(|(mean, _)| mean),
            recovery_signatures_lo: recovery_interval.map(|interval| interval.lo),
            recovery_signatures_hi: recovery_interval.map(|interval| interval.hi),
            p_stuck: stuck as f64 / trials as f64,
            p_stuck_lo: p_stuck.lo,
            p_stuck_hi: p_stuck.hi,
            reset_keys_per_signature: reset_keys.0,
            reset_keys_per_signature_lo: reset_keys.1.lo,
            reset_keys_per_signature_hi: reset_keys.1.hi,
            altered: total(|o| o.altered),
            forged_accepted: total(|o| o.forged_accepted),
            replays_accepted: total(|o| o.replays_accepted),
            sent: Some(total(|o| o.sent)),
            variant: variant.name().into(),
            history: variant.history(),
            packet_bytes: variant.packet_bytes(params) as u64,
            backlog_max,
            bits_at_worst: None,
            hash: String::new(),
        }
        .completed()
    }

    /// The same row, with the floor of a key pair that uses this hash.
    pub fn with_hash(self, hash: HashName) -> Self {
        Self { hash: hash.name().into(), ..self }.completed()
    }

    /// The security floor in bits at `backlog_max`. Resets need not be counted: runs that arrive give a forger nothing,
    /// and those that do not are in the backlog.
    fn floor_at_worst(&self) -> Option<f64> {
        let params = Params::new(self.t.into(), self.k.into(), self.rt.into(), self.rows.into());
        let params = params.ok().filter(|params| params.check_signable().is_ok())?;
        let deployment = Deployment {
            variant: self.variant(),
            policy: Policy::ALL.into_iter().find(|policy| policy.name() == self.verifier)?,
            messages: params.capacity(),
            rt: params.rt(),
            hash: HashName::ALL.into_iter().find(|hash| hash.name() == self.hash)?,
            ..Deployment::default()
        };
        Some(floor::bits(deployment, params, self.backlog_max?.max(1)))
    }

    /// Each fault's flag and rate.
    pub fn rates(&self) -> [(&'static str, f64); 8] {
        [
            ("corrupt-signature", self.corrupt_signature),
            ("corrupt-message", self.corrupt_message),
            ("drop", self.drop),
            ("burst", self.burst),
            ("duplicate", self.duplicate),
            ("reorder", self.reorder),
            ("junk", self.junk),
            ("power-loss", self.power_loss),
        ]
    }
}

/// Whether the first release stored this row for a link that sent nothing. Such a row has 0/0, an interval with no end,
/// and no column `sent`.
fn is_of_silent_link(row: &StoredLine) -> bool {
    let is_nan = |column| row.number(column).is_some_and(f64::is_nan);
    is_nan("arrived_share") && is_nan("accepted_share") && row.number("sent").is_none()
}

impl Record for ChannelSummary {
    const FILE: &str = "channel.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::If(
            is_of_silent_link,
            &CellCheck::Unchecked(&[
                "arrived_share",
                "accepted_share",
                "reset_keys_per_signature",
                "reset_keys_per_signature_hi",
            ]),
        ),
        CellCheck::Setting,
        CellCheck::Variant,
        CellCheck::Verifier,
        CellCheck::Counts(&["burst_length", "packets", "trials", "packet_bytes"]),
        CellCheck::Chances(&[
            "corrupt_signature",
            "corrupt_message",
            "drop",
            "burst",
            "duplicate",
            "reorder",
            "junk",
            "power_loss",
            "arrived_share",
            "accepted_share",
            "accepted_share_lo",
            "accepted_share_hi",
            "p_stuck",
            "p_stuck_lo",
            "p_stuck_hi",
        ]),
        CellCheck::Bits(&["bits_at_worst"]),
        CellCheck::Between("accepted_share_lo", "accepted_share", "accepted_share_hi"),
        CellCheck::Between(
            "recovery_signatures_lo",
            "recovery_signatures",
            "recovery_signatures_hi",
        ),
        CellCheck::Between("p_stuck_lo", "p_stuck", "p_stuck_hi"),
        CellCheck::Between(
            "reset_keys_per_signature_lo",
            "reset_keys_per_signature",
            "reset_keys_per_signature_hi",
        ),
        CellCheck::PartOf("forged_accepted", "altered"),
    ];
    const NAMES: &[&str] = &["variant", "verifier", "hash"];

    /// An older table may be of the scheme as published, have 0/0 where no packet was sent, and have
    /// bits that are no floor.
    fn completed(mut self) -> Self {
        if self.variant.is_empty() {
            (self.variant, self.packet_bytes) =
                (Variant::Published.name().into(), published_packet_bytes(self.k));
        }
        if self.hash.is_empty() {
            self.hash = Deployment::default().hash.name().into();
        }
        self.bits_at_worst = self.floor_at_worst();
        if !self.accepted_share.is_nan() {
            return self;
        }
        Self {
            arrived_share: 0.0,
            accepted_share: 0.0,
            reset_keys_per_signature: 0.0,
            reset_keys_per_signature_hi: f64::from(self.rows) * f64::from(self.t),
            sent: Some(0),
            ..self
        }
    }

    fn key(&self) -> impl Ord + use<> {
        // The bits of numbers that are not negative sort as the numbers do.
        let faults = (self.rates().map(|(_, rate)| rate.to_bits()), self.burst_length.to_bits());
        (
            self.t,
            self.k,
            self.rows,
            self.rt,
            self.packets,
            faults,
            (self.variant.clone(), self.history, self.verifier.clone()),
            self.reset_every,
            self.hash.clone(),
        )
    }
}
