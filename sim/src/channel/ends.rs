//! The two ends of the link through one trial.

use mumhors_scheme::{Blake2b, Digest, Variant};

use super::link::{Link, Packet};
use super::{Channel, Outcome};
use crate::Progress;
use crate::support::parties::{AnySigner, AnyVerifier, Room};
use crate::support::random::{Purpose, TrialSeed, random_key};

/// Without resets, a verifier gets this many rows' worth of perfect packets to recover in.
const GRACE_ROWS: u64 = 24;

struct Sender<'a> {
    /// The signer, or `None` once the key pair is exhausted.
    signer: Option<AnySigner<'a, Blake2b>>,
    packet_bytes: usize,
    /// Goes into every message, so that each trial has different messages and indices.
    salt: Digest,
    run: u32,
    sent: u64,
    sent_in_run: u64,
    keys_abandoned: u64,
}

struct Receiver<'a> {
    verifier: AnyVerifier<'a, Blake2b>,
    outcome: Outcome,
    /// The numbers of the last two honest packets that arrived. Two are enough to spot copies,
    /// which come close together.
    last_arrived: [Option<u64>; 2],
    last_accepted: Option<u64>,
}

/// Runs one trial over the link. Returns `None` if `progress` stops it.
pub(super) fn trial(
    channel: &Channel,
    variant: Variant,
    seed: TrialSeed,
    progress: &dyn Progress,
) -> Option<Outcome> {
    let (params, mut rng) = (channel.params, seed.scalar_rng(Purpose::Link));
    let key = random_key(&mut rng);
    let mut room = Room::new(params, variant);
    let (signer, verifier) = room.parties(&key, channel.policy).expect("it was checked");
    let mut sender = Sender {
        signer: Some(signer),
        packet_bytes: variant.packet_bytes(params),
        salt: key.pads()[0],
        run: 0,
        sent: 0,
        sent_in_run: 0,
        keys_abandoned: 0,
    };
    let mut receiver = Receiver {
        verifier,
        outcome: Outcome::default(),
        last_arrived: [None; 2],
        last_accepted: None,
    };
    let mut link = Link::new(channel.faults, rng);

    for _ in 0..channel.packets {
        if progress.should_stop() {
            return None;
        }
        let lost_power = link.happens(channel.faults.power_loss);
        if lost_power || (1..=sender.sent_in_run).contains(&channel.reset_every) {
            sender.reset(lost_power);
        }
        let Some(packet) = sender.send() else { break };
        let backlog = sender.sent - receiver.last_accepted.unwrap_or(0);
        receiver.outcome.backlog_max = receiver.outcome.backlog_max.max(backlog);
        link.carry(packet).iter().for_each(|packet| receiver.receive(packet));
    }
    link.flush().iter().for_each(|packet| receiver.receive(packet));
    let outcome =
        Outcome { sent: sender.sent, keys_abandoned: sender.keys_abandoned, ..receiver.outcome };

    // The link turns perfect, and we wait for the next reset or for the verifier to catch on.
    let resets = (1..params.capacity()).contains(&channel.reset_every) && sender.reset(false);
    let grace = if resets { 1 } else { GRACE_ROWS * u64::from(params.t() / u32::from(params.k())) };
    for _ in 0..grace {
        let Some(packet) = sender.send() else { break };
        receiver.receive(&packet);
        let is_in_step =
            |signer: &AnySigner<_>| signer.bitmap().save().eq(receiver.verifier.bitmap().save());
        if receiver.last_accepted == packet.number && sender.signer.as_ref().is_some_and(is_in_step)
        {
            break;
        }
    }
    let newest = receiver.last_arrived.into_iter().flatten().max();
    Some(Outcome { is_stuck: receiver.last_accepted != newest, ..outcome })
}

impl Sender<'_> {
    /// Begins a new run, and returns whether a row was left for it. After a power loss only the
    /// number of the next fresh row is remembered.
    fn reset(&mut self, lost_power: bool) -> bool {
        let Some(signer) = &mut self.signer else { return false };
        let (bitmap, t) = (signer.bitmap(), u64::from(signer.bitmap().params().t()));
        let (live, next_row) = (u64::from(bitmap.live_keys()), bitmap.next_row());
        let reset = signer.reset_past(if lost_power { next_row } else { 0 });
        if let Ok(run) = reset {
            self.keys_abandoned += live - u64::from(next_row - run) * t;
            (self.run, self.sent_in_run) = (run, 0);
        } else if lost_power {
            self.signer = None;
        }
        reset.is_ok()
    }

    fn send(&mut self) -> Option<Packet> {
        let signer = self.signer.take()?;
        let mut message = self.salt;
        message[..8].copy_from_slice(&self.sent.to_le_bytes());
        let mut signature = vec![0; self.packet_bytes];
        self.signer = signer.sign(&message, &mut signature).ok().map(|(signer, _)| signer);
        self.sent += 1;
        self.sent_in_run += 1;
        Some(Packet { run: self.run, message, signature, number: Some(self.sent) })
    }
}

impl Receiver<'_> {
    fn receive(&mut self, packet: &Packet) {
        let is_accepted = self.verifier.accepts(packet.run, &packet.message, &packet.signature);
        let outcome = &mut self.outcome;
        let Some(number) = packet.number else {
            outcome.altered += 1;
            outcome.forged_accepted += u64::from(is_accepted);
            return;
        };
        if self.last_arrived.contains(&packet.number) {
            outcome.replays_accepted += u64::from(is_accepted);
            return;
        }
        self.last_arrived = [packet.number, self.last_arrived[0]];
        outcome.arrived += 1;
        if is_accepted {
            let missed = number.saturating_sub(self.last_accepted.unwrap_or(0) + 1);
            outcome.accepted += 1;
            outcome.recoveries += u64::from(missed > 0);
            outcome.recovery_signatures += missed;
            self.last_accepted = self.last_accepted.max(packet.number);
        }
    }
}
