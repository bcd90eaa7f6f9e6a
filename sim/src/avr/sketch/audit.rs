//! Checks what a sketch sent against its public key.

use std::path::Path;

use mumhors_keys::{Finding, PublicKey, StreamCheck, Verification, count_reused_keys};

use crate::{Error, Result};

/// What the frames of one simulation showed.
#[derive(Clone, Debug, Default)]
pub(super) struct Audit {
    pub(super) accepted: u64,
    pub(super) rejected: u64,
    pub(super) keys_reused: u64,
    pub(super) first_rejection: Option<String>,
}

/// The verifier is a new one, so the user's own state is neither read nor changed.
pub(super) fn audit(public: &Path, stream: &[u8]) -> Result<Audit> {
    let folder = tempfile::tempdir().map_err(Error::io("create", &std::env::temp_dir()))?;
    let (state, mut verification) = (folder.path().join("state"), Verification::new(public));
    verification.state = Some(&state);
    let mut first_rejection = None;
    let (totals, outcome) =
        StreamCheck::new(verification, 0)?.run(&mut &*stream, &mut |_| true, &mut |arrivals| {
            for arrival in arrivals {
                if let Finding::Rejected(why) = &arrival.finding {
                    first_rejection
                        .get_or_insert_with(|| format!("at byte {}: {why}", arrival.offset));
                }
            }
            true
        });
    outcome?;
    let keys_reused = count_reused_keys(&mut PublicKey::open(public)?, stream)?;
    Ok(Audit { accepted: totals.accepted, rejected: totals.rejected, keys_reused, first_rejection })
}
