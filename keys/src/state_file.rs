//! The file that holds a verifier's state.

use std::path::Path;

use mumhors_scheme::{Blake2s, HeapStorage, Policy, Variant, Verifier};
use zerocopy::{FromBytes, IntoBytes};

use crate::files::{self, Replacement};
use crate::format::{self, Fault, KeyId, Kind, RunLengths, Setting, State, WITH_RUNS};
use crate::runs::Runs;
use crate::verifying::SavedState;
use crate::{Error, PublicKey, Result};

/// Stands in the file for a length that is not known.
const UNKNOWN: u64 = u64::MAX;

/// Reads the verifier's state and the lengths of the runs that it has seen. The state is `None` if
/// there is no file yet, as at the start of the key pair's life.
pub(crate) fn read_state(path: &Path, public: &PublicKey) -> Result<(Option<SavedState>, Runs)> {
    if !files::exists(path) {
        return Ok((None, Runs::default()));
    }
    let bytes = files::read_between_writers(path)?;
    let (version, fixed, rest) =
        format::open::<State>(Kind::State, &bytes).map_err(|fault| faulty_state(path, fault))?;
    if fixed.id != public.header.id || ![public.setting.version(), WITH_RUNS].contains(&version) {
        return Err(Error::file(path, "this is the state of another key pair; move it away"));
    }
    let state_of =
        |saved: &[u8]| SavedState { last_number: fixed.last_number.get(), saved: saved.into() };
    if version != WITH_RUNS {
        let state = state_of(rest);
        let length =
            implied_length(public.setting, &state).or_else(|| length_by_keys_used(public, &state));
        // A state can be stored before any signature is accepted.
        let runs =
            if length == Some(0) { Runs::default() } else { Runs::only(state.run(), length) };
        return Ok((Some(state), runs));
    }
    let (lengths, saved) =
        RunLengths::ref_from_prefix(rest).map_err(|_| faulty_state(path, Fault::Damaged))?;
    let state = state_of(saved);
    let runs = Runs {
        row: Some(state.run()),
        length: Some(lengths.present.get()).filter(|&length| length != UNKNOWN),
        longest: lengths.longest.get(),
        full: lengths.full.get(),
    };
    Ok((Some(state), runs))
}

/// Writes the verifier's state. It uses an older format whenever that loses nothing, so that older
/// programs go on reading it.
///
/// The inner error says why a power loss might yet bring the old state back.
pub(crate) fn write_state(
    mut file: Replacement,
    (setting, id): (Setting, KeyId),
    state: SavedState,
    runs: Runs,
) -> Result<Option<Error>> {
    let fixed = State { id, last_number: state.last_number.into() };
    let is_implied = implied_length(setting, &state)
        .is_some_and(|length| runs == Runs::only(state.run(), Some(length)));
    // With one row, every missing signature shows as a row or as missed.
    let bytes = if is_implied || runs.row.is_none() || setting.params.rt() == 1 {
        format::wrap(Kind::State, setting.version(), &[fixed.as_bytes(), &state.saved])
    } else {
        let [present, longest, full] =
            [runs.length.unwrap_or(UNKNOWN), runs.longest, runs.full].map(Into::into);
        let lengths = RunLengths { present, longest, full };
        format::wrap(Kind::State, WITH_RUNS, &[fixed.as_bytes(), lengths.as_bytes(), &state.saved])
    };
    file.append(&bytes)?;
    Ok(file.commit()?.sync_failure)
}

/// The length of the present run, if the last signature's number gives it. A sealed signature's
/// number counts within its run, and a published one's over all runs.
fn implied_length(setting: Setting, state: &SavedState) -> Option<u64> {
    (setting.variant != Variant::Published || state.run() == 0).then_some(state.last_number)
}

/// The length of a published key's present run, from the keys that it has used. This works only until the run's first
/// refill: no key is lost before then, so each k keys that are gone are one signature.
fn length_by_keys_used(public: &PublicKey, state: &SavedState) -> Option<u64> {
    let (params, mut storage) = (public.params(), HeapStorage::new(public.params()));
    // Nothing is hashed, so any hash will do.
    let verifier = Verifier::<Blake2s, _>::new(
        params,
        public.pads(),
        Policy::Strict,
        storage.lend(),
        public.try_clone().ok()?,
    );
    let verifier = verifier.ok()?.resume(&state.saved).ok()?;
    let rows = verifier.bitmap().next_row().checked_sub(state.run())?;
    let used = (u64::from(rows) * u64::from(params.t()))
        .checked_sub(verifier.bitmap().live_keys().into())?;
    (rows <= params.rt().into()).then(|| used / u64::from(params.k()))
}

/// The error for a state file that cannot be parsed. It does not advise restoring a copy, which
/// would let old signatures verify again.
pub(crate) fn faulty_state(path: &Path, fault: Fault) -> Error {
    const START_OVER: &str = "deleting it starts over, but old signatures then verify again";
    match fault {
        Fault::Truncated => Error::file(path, format!("the file is truncated; {START_OVER}")),
        Fault::Damaged => Error::file(path, format!("{fault}; {START_OVER}")),
        _ => Error::faulty(path)(fault),
    }
}
