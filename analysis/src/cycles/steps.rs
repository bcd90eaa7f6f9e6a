//! How often each step of the firmware runs, on average over a long life.

use mumhors_scheme::{Params, Variant};
use mumhors_sim::avr::Mcu;

/// A piece of the firmware whose cost does not depend on the parameters.
pub struct Step {
    /// The name of the step's constant in `prices`.
    pub name: &'static str,
    /// The cycles that the step takes each time it runs.
    pub price: f64,
    /// How many times the step runs in a signing, on average.
    pub times: f64,
}

macro_rules! steps {
    ($mcu:expr; $($name:ident: $times:expr),* $(,)?) => {
        vec![$(Step { name: stringify!($name), price: super::prices::price!($mcu, $name), times: $times }),*]
    };
}

/// The steps of each of [`mumhors_sim::avr::PHASES`].
pub fn by_phase(mcu: Mcu, params: Params, variant: Variant) -> [Vec<Step>; 5] {
    let k = f64::from(params.k());
    let sealed = f64::from(variant != Variant::Published);
    let history_bytes = variant.history_bytes(params) as f64;
    let mut indices = indices(mcu, params);
    indices.extend(steps![
        mcu;
        SALT_AND_PREFIX: sealed,
        HISTORY_BYTE_SENT: history_bytes,
    ]);
    let derive = steps![mcu; DERIVE_START: 1.0, KEY_DERIVED: k];
    let clear = steps![mcu; CLEAR_START: 1.0, KEY_CLEARED: k, NEXT_CHAIN: sealed, HISTORY_BYTE_MOVED: history_bytes];
    [indices, lookup(mcu, params), derive, clear, refill(mcu, params)]
}

/// The steps that turn a message into its indices. Digests are cut until one has no repeat: the message's, three padded
/// ones, then the counter's.
fn indices(mcu: Mcu, params: Params) -> Vec<Step> {
    /// The number of flags with which the firmware tells indices apart by their low byte.
    const FLAGS: f64 = 256.0;
    let (t, k) = (f64::from(params.t()), f64::from(params.k()));
    // A value is checked if all before it were distinct, and compared with those if its flag is set.
    let (mut distinct, mut checked, mut compared) = (1.0, 0.0, 0.0);
    for earlier in (0..params.k()).map(f64::from) {
        let is_flagged = 1.0 - (1.0 - 1.0 / t.min(FLAGS)).powf(earlier);
        checked += distinct;
        compared += distinct * is_flagged * earlier;
        distinct *= 1.0 - earlier / t;
    }
    // tries = 1 / P(distinct), and the counter makes all but the first four.
    let tries = 1.0 / distinct;
    let needs_counter = (1.0 - distinct).powi(4);
    let pads_used: f64 = (1..=3).map(|pad| (1.0 - distinct).powi(pad)).sum();
    steps![
        mcu;
        MESSAGE_HASH: 1.0,
        PAD_APPLIED: pads_used,
        COUNTER_HASH: needs_counter * tries,
        SLICE_CUT: tries * k,
        SLICE_CHECKED: tries * checked,
        SLICES_COMPARED: tries * compared,
    ]
}

fn lookup(mcu: Mcu, params: Params) -> Vec<Step> {
    let k = f64::from(params.k());
    // Insertion sort moves an entry for each pair that is out of order, which is half of them.
    let moves = k * (k - 1.0) / 4.0;
    steps![
        mcu;
        LOOKUP_START: 1.0,
        INDEX_PLACED: k,
        INDEX_MOVED: moves,
        ROW_PASSED: f64::from(params.rt()).min(f64::from(params.t()).ln() + f64::from(params.rt()) / 2.0),
        BYTE_PASSED: bytes_passed(params),
    ]
}

fn refill(mcu: Mcu, params: Params) -> Vec<Step> {
    let (t, k, rt) = (f64::from(params.t()), f64::from(params.k()), f64::from(params.rt()));
    // One row is given up after every signing. More rows last t / k signings each.
    let fresh_rows = if params.rt() == 1 { 1.0 } else { k / t };
    steps![
        mcu;
        REFILL_CHECK: 1.0,
        FRESH_ROW: fresh_rows,
        FRESH_BYTE: fresh_rows * t / 8.0,
        ROW_EXAMINED: fresh_rows * rt.min(t.ln()),
    ]
}

/// The bytes of the bitmap that a lookup passes. In each row it goes as far as the last index there.
///
/// The window is cut into parts of a row, newest first. Keys thin out exponentially with their age, so
///
/// ```text
/// share(part)  ∝ exp(-age in rows · (1 - evicted))
/// P(passed)    = 1 - (1 - share of the part's row that lies after its middle)^k
/// ```
///
/// and the result is averaged over how much of the newest row has entered the window.
fn bytes_passed(params: Params) -> f64 {
    const PARTS: usize = 16;
    /// The most rows that are counted. Older rows hold next to no keys.
    const MOST_ROWS: u16 = 12;
    let rows = usize::from(params.rt().min(MOST_ROWS));
    let evicted = (1.0 - f64::from(params.rt())).exp();
    let thinning = |part: usize| (-(part as f64 + 0.5) / PARTS as f64 * (1.0 - evicted)).exp();
    let entered_parts = ((evicted * PARTS as f64).round() as usize).max(1)..=PARTS;

    let mut parts_passed = 0.0;
    for entered in entered_parts.clone() {
        let parts = 0..entered + (rows - 1) * PARTS;
        let (total, mut later_in_row) = (parts.clone().map(thinning).sum::<f64>(), 0.0);
        for part in parts {
            if part % PARTS == entered % PARTS {
                later_in_row = 0.0;
            }
            let share = (thinning(part) / total).min(1.0 / PARTS as f64);
            let misses = (1.0 - later_in_row - share / 2.0).max(0.0);
            parts_passed += 1.0 - misses.powi(params.k().into());
            later_in_row += share;
        }
    }
    let bytes_per_part = f64::from(params.t() / 8) / PARTS as f64;
    parts_passed / entered_parts.count() as f64 * bytes_per_part
}
