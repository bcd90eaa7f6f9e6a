//! Checks a sketch's signatures against its public key, and follows how fast they use the key pair up.

use std::path::Path;

use mumhors_keys::{KeyLife, Listener};
use mumhors_scheme::Pads;

use super::faults::Faults;
use crate::Result;
use crate::avr::{Fault, Verified};

/// What has happened since the last signature that was accepted. A later one of these outweighs an earlier.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Break {
    None,
    /// The sketch has started over, or called `mumhors_begin`.
    Restart,
    PowerCut,
}

/// Checks a sketch's signatures. Its verifier is a new one, so the user's own state is neither read nor changed.
pub(super) struct Audit {
    listener: Listener,
    verified: Verified,
    /// The run of the last signature that was accepted, and the one-time keys that were left after it.
    last: Option<(u32, u64)>,
    since_last: Break,
}

impl Audit {
    pub(super) fn new(public: &Path) -> Result<Self> {
        let listener = Listener::new(public)?;
        let verified = Verified {
            params: listener.public().params(),
            accepted: 0,
            rejected: 0,
            keys_reused: 0,
            keys_used: 0,
            keys_used_without_cuts: 0,
            restarted_runs: 0,
            keys_abandoned: 0,
        };
        Ok(Self { listener, verified, last: None, since_last: Break::None })
    }

    pub(super) fn pads(&self) -> Pads {
        self.listener.public().pads()
    }

    pub(super) fn note_break(&mut self, kind: Break) {
        if kind > self.since_last {
            self.since_last = kind;
        }
    }

    /// Verifies `content`, which is a message and its packet. A rejection is added to `faults`.
    pub(super) fn verify(&mut self, content: &[u8], now: u64, faults: &mut Faults) -> Result<()> {
        match self.listener.verify(content, faults.seconds(now))? {
            Ok((run, life)) => self.count_keys(run, life),
            Err(why) => {
                self.verified.rejected += 1;
                faults.add(now, Fault::Rejected(why));
            }
        }
        Ok(())
    }

    pub(super) fn overhear_torn(&mut self, content: &[u8], seconds: f64) {
        self.listener.overhear_torn(content, seconds);
    }

    fn count_keys(&mut self, run: u32, KeyLife { params, keys_left, .. }: KeyLife) {
        let at_start_of_run = u64::from(params.rows() - run) * u64::from(params.t());
        let (last_run, left_before) =
            self.last.replace((run, keys_left)).unwrap_or((run, at_start_of_run));
        let used = left_before.saturating_sub(keys_left);
        let abandoned =
            if run == last_run { 0 } else { left_before.saturating_sub(at_start_of_run) };

        let (verified, since_last) =
            (&mut self.verified, std::mem::replace(&mut self.since_last, Break::None));
        verified.accepted += 1;
        verified.keys_used += used;
        verified.keys_used_without_cuts +=
            if since_last == Break::PowerCut { used - abandoned } else { used };
        if since_last == Break::Restart && run != last_run {
            verified.restarted_runs += 1;
            verified.keys_abandoned += abandoned;
        }
    }

    pub(super) fn finish(mut self, faults: &mut Faults) -> Result<Verified> {
        if let Some((count, seconds)) = self.listener.keys_reused()? {
            self.verified.keys_reused = count;
            faults.add_at(seconds, Fault::KeysReused, count);
        }
        Ok(self.verified)
    }
}
