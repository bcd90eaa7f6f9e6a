//! One outcome from a saved state, in either variant. The only file here is the public key.

use std::io::Read;

use mumhors_scheme::{
    Hash, HeapStorage, Params, Policy, Rejection, SealedVerifier, Variant, Verifier,
};
use zerocopy::FromBytes;

use crate::format::{KeyId, Packet};
use crate::origin::explain_sealed;
use crate::origin::gap_warning;
use crate::receipt::first_untouched_row;
use crate::{KeyLife, PublicKey, Receipt, Result, message};

/// The length in bytes of the run's number, which a device sends before a published signature since
/// that does not name it.
pub(crate) const RUN_BYTES: usize = 4;

/// A verifier's state.
#[derive(Clone, PartialEq)]
pub(crate) struct SavedState {
    /// The number that the last accepted signature claimed to have.
    pub(crate) last_number: u64,
    pub(crate) saved: Vec<u8>,
}

impl SavedState {
    /// The row at which the present run began. In either variant the saved state begins with it.
    pub(crate) fn run(&self) -> u32 {
        self.saved.first_chunk().map_or(0, |&run| u32::from_le_bytes(run))
    }
}

pub(crate) struct Submission<'a> {
    pub(crate) public: PublicKey,
    pub(crate) policy: Policy,
    /// The verifier's saved state, or `None` at the start of the key pair's life.
    pub(crate) state: Option<SavedState>,
    /// The body of the signature's file.
    pub(crate) body: &'a [u8],
    pub(crate) message: &'a mut dyn Read,
}

/// The verdict on a signature, with the state to store if that has changed.
pub(crate) enum Outcome {
    Accepted(Receipt, SavedState),
    Rejected(String, Option<SavedState>),
    /// Rejected, and the signature says that the verifier has missed some before it.
    OutOfStep(String, Option<SavedState>),
    DamagedState,
}

impl Submission<'_> {
    pub(crate) fn verify<H: Hash>(self) -> Result<Outcome> {
        match self.public.variant() {
            Variant::Published => self.published::<H>(),
            _ => self.sealed::<H>(),
        }
    }

    fn published<H: Hash>(self) -> Result<Outcome> {
        let Self { public, policy, state, body, message } = self;
        let Ok((packet, signature)) = Packet::ref_from_prefix(body) else {
            return Ok(Outcome::Rejected(Rejection::Length.to_string(), None));
        };
        let (params, pads) = (public.params(), public.pads());
        let Ok(digest) = message::published_digest(public.setting, &pads, message)? else {
            return Ok(Outcome::Rejected(Rejection::Alias.to_string(), None));
        };
        let mut storage = HeapStorage::new(params);
        let fresh = Verifier::<H, _>::new(params, pads, policy, storage.lend(), public)
            .expect("the header was checked");
        let before = state.unwrap_or_else(|| SavedState { last_number: 0, saved: fresh.save() });
        let Ok(mut verifier) = fresh.resume(&before.saved) else {
            return Ok(Outcome::DamagedState);
        };

        let (number, run) = (packet.number.get(), packet.run.get());
        let rows_skipped = Some(run.saturating_sub(first_untouched_row(verifier.bitmap())));
        Ok(match verifier.verify_digest(run, &digest, signature)? {
            Ok(()) => {
                let receipt = Receipt::new(
                    packet.id,
                    Variant::Published,
                    (number, run),
                    KeyLife::of(verifier.bitmap()),
                );
                Outcome::Accepted(
                    Receipt { rows_skipped, ..receipt },
                    SavedState { last_number: number, saved: verifier.save() },
                )
            }
            Err(why) => {
                let after = SavedState { saved: verifier.save(), ..before };
                let changed = Some(after).filter(|after| *after != before);
                rejection(why, params, (number, before.last_number), changed)
            }
        })
    }

    fn sealed<H: Hash>(self) -> Result<Outcome> {
        let Self { mut public, state, body, message, .. } = self;
        let (id, setting, pads) = (public.header.id, public.setting, public.pads());
        let (mut storage, packet) = (HeapStorage::new(setting.params), &body[size_of::<KeyId>()..]);
        let mut verifier = SealedVerifier::<H, _>::new(
            setting.params,
            pads,
            setting.variant.history(),
            storage.lend(),
            public.try_clone()?,
        )
        .expect("the header was checked");
        if let Some(state) = state {
            let Ok(resumed) = verifier.resume(&state.saved) else {
                return Ok(Outcome::DamagedState);
            };
            verifier = resumed;
        }

        let next_run = first_untouched_row(verifier.bitmap());
        let outcome = match verifier.prefix(packet) {
            Ok(prefix) => verifier
                .verify_digest(&message::digest_after(setting.hash, &prefix, message)?, packet)?,
            Err(why) => Err(why),
        };
        Ok(match outcome {
            Ok(accepted) => {
                let (number, life) =
                    (accepted.position.saturating_add(1), KeyLife::of(verifier.bitmap()));
                let receipt = Receipt::new(id, setting.variant, (number, accepted.run), life);
                let state = SavedState { last_number: number, saved: verifier.save() };
                let (skipped, rows_skipped) =
                    (Some(accepted.skipped), Some(accepted.run.saturating_sub(next_run)));
                Outcome::Accepted(Receipt { skipped, rows_skipped, ..receipt }, state)
            }
            Err(why) => {
                let (reason, is_after_gap) = explain_sealed::<H>(why, &mut public, packet);
                match is_after_gap {
                    true => Outcome::OutOfStep(reason + gap_warning(setting.params), None),
                    false => Outcome::Rejected(reason, None),
                }
            }
        })
    }
}

/// Words a rejection by comparing the signature's number with the last accepted one. Neither number
/// is authenticated: each is only what a signature file stated.
fn rejection(
    why: Rejection,
    params: Params,
    (number, last_number): (u64, u64),
    state: Option<SavedState>,
) -> Outcome {
    let stated = format!("says that it is number {number}");
    match number.checked_sub(last_number) {
        None | Some(0) => Outcome::Rejected(
            format!(
                "it {stated}, and the last one accepted said {last_number}; each verifies once, in order"
            ),
            state,
        ),
        Some(1) => Outcome::Rejected(why.to_string(), state),
        Some(_) => Outcome::OutOfStep(
            format!(
                "{why}. It {stated}, and the next is {}, so some are missing{}",
                last_number + 1,
                gap_warning(params)
            ),
            state,
        ),
    }
}
