//! What signing and verifying report.

use mumhors_scheme::{Backend, Bitmap, HeldRow, Params, Variant};

use crate::format::KeyId;

/// What was signed or accepted.
#[derive(Clone, Debug, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Receipt {
    /// Names the key pair. It is no secret, and no fingerprint of the public key.
    pub key_id: String,
    /// The signature's number, from 1. A published one's is only what its file states: **it is not
    /// authenticated**. A sealed one's is, and counts within the run.
    pub number: u64,
    /// The row at which the signer's run began.
    pub run: u32,
    /// An upper bound on how many more messages the key pair can sign. It assumes that no one-time key is lost.
    pub signatures_left: u64,
    /// How far the key pair has come, from which the signatures that it has left can be estimated.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub life: KeyLife,
    /// The key's scheme.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub variant: Variant,
    /// From a sealed key's verifier: the signatures of this run that it missed just before this one.
    /// It is authenticated.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub skipped: Option<u8>,
    /// From a verifier: the unused rows that it passed over to reach this signature's run. Signatures
    /// that it never saw used them, or a restart abandoned them.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub rows_skipped: Option<u32>,
    /// Why a verifier's new state, which is in place, could not be synced to disk. After a power
    /// loss, the signature may then verify again.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub sync_failure: Option<String>,
}

/// Equality leaves out what only one end knows, such as planned resets, so that the two ends' receipts are equal.
impl PartialEq for Receipt {
    fn eq(&self, other: &Self) -> bool {
        let counts = |receipt: &Self| (receipt.number, receipt.run, receipt.life.left_by_keys());
        self.key_id == other.key_id && counts(self) == counts(other)
    }
}

impl Receipt {
    pub(crate) fn new(
        id: KeyId,
        variant: Variant,
        (number, run): (u64, u32),
        life: KeyLife,
    ) -> Self {
        let (key_id, signatures_left) = (hex::encode(id), life.signatures_left());
        Self {
            key_id,
            number,
            run,
            signatures_left,
            life,
            variant,
            skipped: None,
            rows_skipped: None,
            sync_failure: None,
        }
    }
}

/// How far a key has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyLife {
    /// Its parameters.
    pub params: Params,
    /// One-time keys that are live or in fresh rows.
    pub keys_left: u64,
    /// The next fresh row.
    pub next_row: u32,
    /// The signer resets after this many signatures; 0 is never, or not known.
    pub reset_every: u64,
    /// The row at which the run began.
    pub run: u32,
    /// How many signatures have been made in the present run.
    pub signed_in_run: u64,
    /// Whether a row is still untouched, so that another run can begin.
    pub can_reset: bool,
}

impl KeyLife {
    /// The life of a key pair that has not yet signed.
    pub fn fresh(params: Params, reset_every: u64) -> Self {
        let (keys_left, next_row) = (params.keys(), params.rt().into());
        Self { params, keys_left, next_row, reset_every, run: 0, signed_in_run: 0, can_reset: true }
    }

    /// The life of the key pair that has this bitmap. Nothing is known of its resets.
    pub fn of(bitmap: &Bitmap<Backend>) -> Self {
        let (params, next_row) = (bitmap.params(), bitmap.next_row());
        let is_last_and_whole =
            |row: HeldRow<_>| row.number() == params.rows() - 1 && row.live_keys() == params.t();
        let fresh = u64::from(params.rows() - next_row) * u64::from(params.t());
        Self {
            keys_left: u64::from(bitmap.live_keys()) + fresh,
            next_row,
            can_reset: fresh > 0 || bitmap.held_rows().any(is_last_and_whole),
            ..Self::fresh(params, 0)
        }
    }

    /// How many more it signs at least, whatever the messages are. It allows for `reset_every`, and for
    /// no other reset.
    pub fn signed_at_least(self) -> u64 {
        let Self { params, keys_left, next_row, reset_every, run, signed_in_run, .. } = self;
        let to_lose = u64::from(params.rows() - next_row) * u64::from(params.most_lost_at_once());
        let without_resets =
            Self { keys_left: keys_left.saturating_sub(to_lose), ..self }.left_in_last_run();
        if reset_every == 0 || !self.can_reset {
            return without_resets;
        }
        // A run of N touches no more rows than a key pair needs for N messages.
        let (rows_left, rows_for_run) =
            (u64::from(params.rows() - run), params.rows_for_any(reset_every));
        let last_rows = rows_left % rows_for_run;
        let (t, k, rt) = (params.t().into(), params.k().into(), last_rows.min(params.rt().into()));
        let last_run = Params::new(t, k, rt, last_rows).map_or(0, Params::signed_at_least);
        let since_run_began = rows_left / rows_for_run * reset_every + last_run;
        let in_this_run = without_resets.min(reset_every.saturating_sub(signed_in_run).max(1));
        since_run_began.saturating_sub(signed_in_run).max(in_this_run)
    }

    /// Whether at most a tenth of its life is left, so that it is time to make the next key pair.
    pub fn is_near_end(self) -> bool {
        self.signatures_left() <= Self::fresh(self.params, self.reset_every).signatures_left() / 10
    }

    pub(crate) fn exhausted(params: Params) -> Self {
        Self { keys_left: 0, can_reset: false, next_row: params.rows(), ..Self::fresh(params, 0) }
    }

    /// An upper bound on how many more it signs.
    pub fn signatures_left(self) -> u64 {
        let Self { params, keys_left, reset_every, run, signed_in_run, .. } = self;
        // With one row held, each signature uses up a row.
        let by_rows = (params.rt() == 1).then(|| keys_left / u64::from(params.t()));
        // Each run that is planned begins on a row of its own.
        let later_runs = u64::from(params.rows().saturating_sub(run).saturating_sub(1));
        let by_runs = (reset_every > 0).then(|| {
            later_runs
                .saturating_mul(reset_every)
                .saturating_add(reset_every.saturating_sub(signed_in_run))
        });
        by_rows.into_iter().chain(by_runs).fold(self.left_in_last_run(), u64::min)
    }

    /// How many more signatures the one-time keys that are left allow. If resets are planned and no
    /// row is left to reset to, it is at most the rest of the present run.
    fn left_in_last_run(self) -> u64 {
        match self.reset_every {
            run @ 1.. if !self.can_reset => {
                self.left_by_keys().min(run.saturating_sub(self.signed_in_run))
            }
            _ => self.left_by_keys(),
        }
    }

    fn left_by_keys(self) -> u64 {
        let beyond_window = self.keys_left.checked_sub(self.params.t().into());
        beyond_window.map_or(0, |keys| keys / u64::from(self.params.k()) + 1)
    }
}

/// Where the next run begins, if the signer has made no signature that this bitmap has not seen.
pub(crate) fn first_untouched_row(bitmap: &Bitmap<Backend>) -> u32 {
    let (t, next_row) = (bitmap.params().t(), bitmap.next_row());
    let held = bitmap.held_rows();
    // The untouched rows are the newest held, and their numbers lead up to the next fresh row.
    let numbers_if_untouched = next_row - held.len() as u32..next_row;
    held.zip(numbers_if_untouched.clone())
        .filter(|(row, number)| row.number() != *number || row.live_keys() < t)
        .last()
        .map_or(numbers_if_untouched.start, |(_, number)| number + 1)
}
