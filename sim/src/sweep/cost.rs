//! A rough price for a life. It is in integers, so that every machine reckons the same.

use mumhors_scheme::Params;

use crate::Engine;

/// At most this many messages are signed.
pub(super) fn signings(params: Params) -> u64 {
    if params.rt() == 1 { params.rows().into() } else { params.capacity() }
}

/// About a nanosecond each on a fast core.
pub(super) fn per_signing(engine: Engine, params: Params) -> u64 {
    let (k, bits) = (u64::from(params.k()), u64::from(params.t()) * u64::from(params.rt().min(16)));
    match engine {
        Engine::Counts => 2 + k,
        Engine::Bitmap => 20 + 4 * k + bits / 256,
        Engine::Signer => 400 + 4 * k + bits / 256,
    }
}

pub(super) fn per_life(engine: Engine, params: Params) -> u64 {
    const SEEDING: u64 = 3000;
    SEEDING + signings(params) * per_signing(engine, params)
}
