//! Which stored settings a key pair can have.

use mumhors_scheme::Params;

/// Whether one 256-bit hash has the bits for `k` indices. A bitmap can be simulated without that.
#[doc(hidden)]
pub fn can_sign(t: u32, k: u16) -> bool {
    // Another design may have any window, and its indices take whole bits.
    Params::new(u64::from(t).next_power_of_two(), k.into(), 1, 1)
        .and_then(Params::check_signable)
        .is_ok()
}
