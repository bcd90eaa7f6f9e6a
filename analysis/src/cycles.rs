//! The firmware's mean cycles on an ATmega2560, for any parameters.
//!
//! How often each loop runs is derived. What one pass costs was measured in simavr, by least squares
//! over some 200 settings; a test holds the total to 5% of `mumhors avr` at others.

use mumhors_scheme::{Params, Variant};

pub(crate) struct Cycles {
    pub(crate) sign: f64,
    pub(crate) update: f64,
}

impl Cycles {
    pub(crate) fn model(params: Params) -> Self {
        let (t, k, rt) = (f64::from(params.t()), f64::from(params.k()), f64::from(params.rt()));
        let (bytes, nonzero_bytes) = scanned(params);
        let lookup = 2195.0 + 285.0 * k + 7.7 * k * k + 18.1 * bytes + 16.8 * nonzero_bytes;
        let derive = 3062.0 + 8786.0 * k;
        let clear = 634.0 + k * (82.0 + 6.0 * t.log2());
        let refills = if rt == 1.0 { 1.0 } else { k / t };
        let refill = 190.0 + refills * (0.86 * t + 26.0 * rt);
        Self { sign: indices(params) + lookup + derive, update: clear + refill }
    }

    /// An estimate from counts, since the firmware signs only as published. With a 32-byte
    /// message, signing takes two more blocks of BLAKE2s, and so does the next chain. The history is
    /// copied once in each.
    pub(crate) fn plus_seal(self, params: Params, variant: Variant) -> Self {
        /// What the counter's hash costs, above.
        const BLOCK: f64 = 11_135.0;
        /// A load, a store, a count and a branch.
        const BYTE: f64 = 8.0;
        if variant == Variant::Published {
            return self;
        }
        let more = 2.0 * BLOCK + BYTE * variant.state_bytes(params) as f64;
        Self { sign: self.sign + more, update: self.update + more }
    }
}

/// Hashing the message, and cutting digests until one has no repeat.
fn indices(params: Params) -> f64 {
    let (t, mut distinct) = (f64::from(params.t()), 1.0);
    let (mut slices, mut comparisons) = (0.0, 0.0);
    for earlier in (0..params.k()).map(f64::from) {
        let looks_seen = 1.0 - (1.0 - 1.0 / t.min(128.0)).powf(earlier);
        slices += distinct;
        comparisons += distinct * looks_seen * earlier;
        distinct *= 1.0 - earlier / t;
    }
    let needs_counter = (1.0 - distinct).powi(4);
    12_111.0 + (11_135.0 * needs_counter + 1808.0 + 115.5 * slices + 15.3 * comparisons) / distinct
}

/// The bytes of the bitmap that a lookup passes, and how many of them are not zero. In each row it
/// goes as far as the last index there, and keys thin out exponentially with their age.
fn scanned(params: Params) -> (f64, f64) {
    const PARTS: usize = 16;
    let (rows, evicted) = (usize::from(params.rt().min(12)), (1.0 - f64::from(params.rt())).exp());
    let entered_parts = ((evicted * PARTS as f64).round() as usize).max(1)..=PARTS;
    let (mut passed, mut nonzero) = (0.0, 0.0);
    for entered in entered_parts.clone() {
        let thinning = |part: usize| (-(part as f64 + 0.5) / PARTS as f64 * (1.0 - evicted)).exp();
        let parts = 0..entered + (rows - 1) * PARTS;
        let (total, mut later_in_row) = (parts.clone().map(thinning).sum::<f64>(), 0.0);
        for part in parts {
            if part % PARTS == entered % PARTS {
                later_in_row = 0.0;
            }
            let share = (thinning(part) / total).min(1.0 / PARTS as f64);
            let is_passed =
                1.0 - (1.0 - later_in_row - share / 2.0).max(0.0).powi(params.k().into());
            later_in_row += share;
            passed += is_passed;
            nonzero += is_passed * (1.0 - (1.0 - share * PARTS as f64).powi(8));
        }
    }
    let bytes_per_part = f64::from(params.t() / 8) / (PARTS * entered_parts.count()) as f64;
    (passed * bytes_per_part, nonzero * bytes_per_part)
}
