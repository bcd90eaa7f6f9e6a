//! Why a device's packet was rejected. A packet names no key pair, so another device's can look like a
//! replay or a gap.

use mumhors_scheme::{Digest, Hash, Params, PublicRows, Rejection};

use crate::PublicKey;

/// The search for a revealed key reads no more public keys than this, or than two rows have.
const MOST_KEYS_SEARCHED: u32 = 1 << 15;

const FOREIGN: &str = "the packet was not made with this key pair; is it another device's?";

/// A sentence to append after a gap. The verifier still takes the one-time keys of the signatures that it
/// missed, and of those that it then rejects. With one row, no two signatures share a window.
pub(crate) fn gap_warning(params: Params) -> &'static str {
    match params.rt() {
        1 => "",
        _ => {
            ". If they were lost or withheld, the key pair is now open to forgery and should be \
             retired, unless it was chosen to be safe at any backlog"
        }
    }
}

/// Says why a sealed packet was rejected, and whether that is because the verifier has missed too
/// many packets. In that case the caller must add the advice on fixing it.
pub(crate) fn explain_sealed<H: Hash>(
    why: Rejection,
    public: &mut PublicKey,
    packet: &[u8],
) -> (String, bool) {
    let (reason, is_after_gap) = (why.to_string(), why == Rejection::Gap);
    if why == Rejection::Length {
        return (reason, false);
    }
    match is_from_key_pair::<H>(public, packet) {
        Some(true) => (reason, is_after_gap),
        Some(false) => (FOREIGN.into(), false),
        None => (unless_foreign(&reason), is_after_gap),
    }
}

/// Says why a published packet was rejected. It does not say how far into its run it is, so its
/// keys cannot be looked up to tell whether it is another device's.
pub(crate) fn explain_published(
    why: Rejection,
    params: Params,
    run: u32,
    catch_up: &str,
) -> String {
    match why {
        Rejection::Run if run >= params.rows() => FOREIGN.into(),
        Rejection::Mismatch => unless_foreign(&format!(
            "{why}, or one before it is missing; {catch_up}{}",
            gap_warning(params)
        )),
        Rejection::Run | Rejection::Exhausted => unless_foreign(&why.to_string()),
        _ => why.to_string(),
    }
}

fn unless_foreign(reason: &str) -> String {
    format!("either this is another device's packet, or {reason}")
}

/// Looks for a sealed packet's first one-time key in the rows that its run can have reached.
/// `None` if those are too many to search, or cannot be read.
fn is_from_key_pair<H: Hash>(public: &mut PublicKey, packet: &[u8]) -> Option<bool> {
    let params = public.params();
    let (run, rest) = packet.split_first_chunk()?;
    let (run, position) = (u32::from_le_bytes(*run), u64::from_le_bytes(*rest.first_chunk()?));
    if run >= params.rows() || position > params.keys() / u64::from(params.k()) {
        return Some(false);
    }
    let signature = packet.get(packet.len().checked_sub(params.signature_bytes() as usize)?..)?;
    let secret: &Digest = signature.first_chunk()?;
    let image = H::digest(secret);

    let reach = params.rows_for_any(position + 1).min((params.rows() - run).into()) as u32;
    if reach > (MOST_KEYS_SEARCHED / params.t()).max(2) {
        return None;
    }
    let mut keys = vec![Digest::default(); params.t() as usize];
    // Most of a window's keys are in its newest rows.
    for row in (run..run + reach).rev() {
        PublicRows::<H>::read_row(public, row, &mut keys).ok()?;
        if keys.contains(&image) {
            return Some(true);
        }
    }
    Some(false)
}
