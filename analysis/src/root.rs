//! Root finding that cannot leave its bracket.

/// The point in `low..high` where `is_past` turns from false to true, to 13 digits.
pub(crate) fn bisect(mut low: f64, mut high: f64, is_past: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..200 {
        let middle = low.midpoint(high);
        *(if is_past(middle) { &mut high } else { &mut low }) = middle;
        if high - low <= 1e-13 * high.abs() {
            break;
        }
    }
    low.midpoint(high)
}
