//! Verifying a batch of frames under one lock on the state.

use mumhors_scheme::{HeapStorage, Policy, PrefixHash, SealedVerifier, Variant, Verifier};

use super::frames::{Found, Piece};
use super::{Arrival, Finding};
use crate::format::Fault;
use crate::hash_name::with_hash;
use crate::origin::gap_warning;
use crate::origin::{explain_published, explain_sealed};
use crate::receipt::first_untouched_row;
use crate::runs::Runs;
use crate::state_file::{faulty_state, read_state, write_state};
use crate::verifying::{RUN_BYTES, SavedState};
use crate::{Error, KeyLife, PublicKey, Result, Verification};

/// How a verifier of a device gets back in step.
const CATCH_UP: &str = "the verifier can follow again once the device resets or restarts";

/// Verifies a batch of frames, and stores the new state. The state is locked and read anew for each
/// batch, so that another verifier can take turns with this one.
///
/// `arrivals` gets what the state on disk accounts for, even after an error.
pub(super) fn check<'a>(
    verification: Verification,
    found: &'a Found,
    arrivals: &mut Vec<Arrival<'a>>,
) -> Result<()> {
    let (public, path) = (PublicKey::open(verification.public)?, verification.state_path());
    let next_state = verification.lock_state(&path)?;
    let (state, runs) = read_state(&path, &public)?;
    let batch = verify(&public, found, Progress { state, runs })?;
    let batch = batch.ok_or_else(|| faulty_state(&path, Fault::Damaged))?;

    let has_moved = batch.arrivals.iter().any(|it| matches!(it.finding, Finding::Accepted { .. }));
    let Progress { state, runs } = batch.progress;
    let write = |state| write_state(next_state, (public.setting, public.header.id), state, runs);
    let sync_failure = state.filter(|_| has_moved).map(write).transpose()?.flatten();
    *arrivals = batch.arrivals;
    batch.failure.or(sync_failure).map_or(Ok(()), Err)
}

/// How far a verifier has come.
#[derive(Default)]
pub(super) struct Progress {
    /// The verifier's saved state, or `None` at the start of the key pair's life.
    state: Option<SavedState>,
    runs: Runs,
}

/// Verifies each frame that was found. `None` if the state is damaged.
pub(super) fn verify<'a>(
    public: &PublicKey,
    found: &'a Found,
    before: Progress,
) -> Result<Option<Batch<'a>>> {
    let mut batch = Batch {
        found,
        packet_bytes: public.device_packet_bytes(),
        arrivals: Vec::with_capacity(found.pieces.len()),
        last_number: before.state.as_ref().map_or(0, |state| state.last_number),
        progress: Progress { state: None, runs: before.runs },
        failure: None,
    };
    let saved = before.state.as_ref().map(|state| &state.saved[..]);
    let saved = with_hash!(public.hash(), H => match public.variant() {
        Variant::Published => batch.published::<H>(public.try_clone()?, saved),
        _ => batch.sealed::<H>(public.try_clone()?, public.try_clone()?, saved),
    });
    let Some(saved) = saved else { return Ok(None) };
    batch.progress.state = Some(SavedState { last_number: batch.last_number, saved });
    Ok(Some(batch))
}

pub(super) struct Batch<'a> {
    found: &'a Found,
    packet_bytes: usize,
    pub(super) arrivals: Vec<Arrival<'a>>,
    /// The number of the last frame that was accepted.
    last_number: u64,
    pub(super) progress: Progress,
    /// The error that ended the batch early, if one did. The frames before it still count.
    pub(super) failure: Option<Error>,
}

impl<'a> Batch<'a> {
    /// Returns the verifier's next state, or `None` if `saved` is damaged.
    fn published<H: PrefixHash>(
        &mut self,
        public: PublicKey,
        saved: Option<&[u8]>,
    ) -> Option<Vec<u8>> {
        let (params, pads) = (public.params(), public.pads());
        let mut storage = HeapStorage::new(params);
        let mut verifier =
            Verifier::<H, _>::new(params, pads, Policy::Strict, storage.lend(), public).ok()?;
        if let Some(saved) = saved {
            verifier = verifier.resume(saved).ok()?;
        }
        self.each_frame(|message, packet, last_number| {
            let (run, signature) =
                packet.split_first_chunk::<RUN_BYTES>().expect("its length was checked");
            let (run, next_run) =
                (u32::from_le_bytes(*run), first_untouched_row(verifier.bitmap()));
            Ok(match verifier.verify(run, message, signature)? {
                Ok(()) => Finding::Accepted {
                    message,
                    run,
                    number: last_number.saturating_add(1),
                    missed: None,
                    rows_skipped: run.saturating_sub(next_run),
                    life: KeyLife::of(verifier.bitmap()),
                },
                Err(why) => Finding::Rejected(explain_published(why, params, run, CATCH_UP)),
            })
        });
        Some(verifier.save())
    }

    /// As [`Self::published`]. The verifier reads from `rows`, which leaves `public` to explain rejections.
    fn sealed<H: PrefixHash>(
        &mut self,
        mut public: PublicKey,
        rows: PublicKey,
        saved: Option<&[u8]>,
    ) -> Option<Vec<u8>> {
        let (params, pads, history) = (public.params(), public.pads(), public.variant().history());
        let mut storage = HeapStorage::new(params);
        let mut verifier =
            SealedVerifier::<H, _>::new(params, pads, history, storage.lend(), rows).ok()?;
        if let Some(saved) = saved {
            verifier = verifier.resume(saved).ok()?;
        }
        self.each_frame(|message, packet, _| {
            let next_run = first_untouched_row(verifier.bitmap());
            Ok(match verifier.verify(message, packet)? {
                Ok(accepted) => Finding::Accepted {
                    message,
                    run: accepted.run,
                    number: accepted.position.saturating_add(1),
                    missed: Some(accepted.skipped),
                    rows_skipped: accepted.run.saturating_sub(next_run),
                    life: KeyLife::of(verifier.bitmap()),
                },
                Err(why) => {
                    Finding::Rejected(match explain_sealed::<H>(why, &mut public, packet) {
                        (reason, true) => {
                            format!("{reason}; {CATCH_UP}{}", gap_warning(public.params()))
                        }
                        (reason, false) => reason,
                    })
                }
            })
        });
        Some(verifier.save())
    }

    /// Records a finding for each piece of the stream. For a whole frame it calls `verify` with the
    /// message, the packet and the number of the last frame accepted.
    fn each_frame(&mut self, mut verify: impl FnMut(&'a [u8], &[u8], u64) -> Result<Finding<'a>>) {
        for &Piece { offset, bytes, ref content } in &self.found.pieces {
            let finding = match content.as_ref().map(|at| &self.found.contents[at.clone()]) {
                Err(junk) => Ok(Finding::Skipped(junk.to_string())),
                Ok(content) if content.len() < self.packet_bytes => Ok(Finding::Rejected(
                    "the frame is shorter than a packet of this key pair; is it from another?"
                        .into(),
                )),
                Ok(content) => {
                    let (message, packet) = content.split_at(content.len() - self.packet_bytes);
                    verify(message, packet, self.last_number)
                }
            };
            let finding = match finding {
                Ok(finding) => finding,
                Err(failure) => return self.failure = Some(failure),
            };
            if let Finding::Accepted { run, number, missed, .. } = finding {
                self.last_number = number;
                self.progress.runs.add(run, missed.and(Some(number)));
            }
            self.arrivals.push(Arrival { offset, bytes, finding });
        }
    }
}
