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

/// The least of `low..=high` that `is_enough`, given that `high` is and that more never hurts.
pub(crate) fn least_whole(mut low: u64, mut high: u64, is_enough: impl Fn(u64) -> bool) -> u64 {
    while low < high {
        let middle = low.midpoint(high);
        if is_enough(middle) { high = middle } else { low = middle + 1 }
    }
    high
}

/// The least of `1..=most` that `is_enough`, found in single steps from a guess. It is for tests that are slow far from
/// the guess.
pub(crate) fn least_near(guess: u16, most: u16, is_enough: impl Fn(u16) -> bool) -> u16 {
    let guess = guess.clamp(1, most);
    if guess == most || is_enough(guess) {
        (1..guess).rev().take_while(|&fewer| is_enough(fewer)).last().unwrap_or(guess)
    } else {
        (guess + 1..most).find(|&more| is_enough(more)).unwrap_or(most)
    }
}

/// The values from `first` up to `last`, both included, where `next` gives each from the one before.
pub(crate) fn growing(first: u64, last: u64, next: fn(u64) -> u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(first), move |&value| (value < last).then(|| next(value).min(last)))
}
