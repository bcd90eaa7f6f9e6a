//! How long a check must sign before its cycles cover all that an update can do.

use mumhors_scheme::Params;

/// The signing after which the bitmap first takes a fresh row. `None` if it holds all the rows.
pub fn first_refill(params: Params) -> Option<u64> {
    let beyond_window = u64::from(params.rt() - 1) * u64::from(params.t());
    (params.rows() > params.rt().into()).then(|| beyond_window / u64::from(params.k()) + 1)
}

/// The signings that a check makes by default: at least 1,000, and as many as it takes to replace each of the
/// first rows and to meet an eviction. What does not come within 10,000 is not waited for.
#[cfg(feature = "avr")]
pub fn usual_signings(
    (params, variant): (Params, mumhors_scheme::Variant),
    master_key: mumhors_scheme::Digest,
) -> u64 {
    use mumhors_scheme::{Blake2s, SecretKey};

    use super::host::HostSigner;
    use crate::support::parties::Room;
    use crate::vectors::{PADS, message_chain};

    const LEAST: u64 = 1000;
    const MOST: u64 = 10_000;

    let (key, mut room) = (SecretKey::new(master_key, PADS), Room::new(params, variant));
    let mut host = HostSigner::new(&mut room, &key, 0);
    let held = u32::from(params.rt());
    let (mut needed, mut next_row, mut has_evicted) = (LEAST, held, false);
    for (number, message) in (1..=MOST).zip(message_chain::<Blake2s>(&master_key)) {
        let Some(answer) = host.sign(&message) else { break };
        let is_refill = answer.refill.next_row.get() > next_row;
        let is_eviction = answer.refill.keys_lost.get() > 0;
        if is_refill && next_row < 2 * held || is_eviction && !has_evicted {
            needed = needed.max(number);
        }
        next_row = next_row.max(answer.refill.next_row.get());
        has_evicted |= is_eviction;
        if has_evicted && next_row >= 2 * held {
            break;
        }
    }
    needed
}
