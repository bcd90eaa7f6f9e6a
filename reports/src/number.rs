//! Numbers as people read them.

/// A whole number with commas between its thousands: `1,048,576`.
pub(crate) fn grouped(value: impl Into<u128>) -> String {
    let digits = value.into().to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// A count with its noun, such as `1 row` or `4,034 rows`. Give the noun in the singular.
pub fn counted(count: impl Into<u128>, noun: &str) -> String {
    match (count.into(), noun.strip_suffix("life")) {
        (1, _) => format!("1 {noun}"),
        (count, Some(adjectives)) => format!("{} {adjectives}lives", grouped(count)),
        (count, None) => format!("{} {noun}s", grouped(count)),
    }
}

/// A number with three significant digits, or with all its whole digits if those are more.
pub(crate) fn rounded(value: f64) -> String {
    match value {
        ..0.0 => format!("-{}", rounded(-value)),
        0.0 => "0".into(),
        99.95..1e15 => grouped(value.round() as u64),
        1e-3..99.95 => {
            let value: f64 = format!("{value:.2e}").parse().unwrap_or(value);
            format!("{value:.*}", (2.0 - value.log10().floor()) as usize)
        }
        _ => format!("{value:.2e}"),
    }
}

/// A chance that the user gave, with all its digits: `0.05` or `1e-6`.
pub(crate) fn as_typed(value: f64) -> String {
    if 0.0 < value && value < 1e-4 { format!("{value:e}") } else { value.to_string() }
}

/// A probability, with the digits that tell it from 1.
pub(crate) fn chance(value: f64) -> String {
    match value {
        0.999_999_999..=1.0 => "1".into(),
        0.99..1.0 => format!("{value:.*}", (1.0 - (1.0 - value).log10().floor()) as usize),
        _ => rounded(value),
    }
}

/// A share in percent, with the digits that tell it from 100.
pub(crate) fn percent(share: f64) -> String {
    let decimals = if share < 1.0 { -1.0 - (1.0 - share).log10().floor() } else { 0.0 };
    format!("{:.*}%", decimals.clamp(1.0, 6.0) as usize, 100.0 * share)
}

/// The nines in a share: 1 for 90%, 2 for 99%, and so on.
pub(crate) fn nines(share: f64) -> f64 {
    -(1.0 - share).max(f64::EPSILON).log10()
}

/// A size in binary units, such as `800 MiB`.
pub(crate) fn bytes(count: impl Into<u128>) -> String {
    let count = count.into();
    match count.max(1).ilog(1024).min(6) {
        0 => format!("{count} B"),
        power => {
            let prefix = ["K", "M", "G", "T", "P", "E"][power as usize - 1];
            format!("{} {prefix}iB", rounded(count as f64 / 1024f64.powi(power as i32)))
        }
    }
}

/// An estimate and its interval; only the bound if nothing was seen.
pub(crate) fn estimate(show: fn(f64) -> String, value: f64, lo: f64, hi: f64) -> String {
    if value == 0.0 {
        format!("< {}", show(hi))
    } else {
        format!("{} ({} to {})", show(value), show(lo), show(hi))
    }
}

/// The code point of a letter that cannot be shown, such as `(U+6E29)`.
pub(crate) fn code_of(letter: char) -> String {
    format!("(U+{:04X})", u32::from(letter))
}

/// A power of ten with a raised exponent, such as `10⁻³`.
pub(crate) fn power_of_ten(exponent: i32) -> String {
    let raised = |c: char| c.to_digit(10).and_then(|d| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(d as usize));
    "10".chars().chain(exponent.to_string().chars().map(|c| raised(c).unwrap_or('⁻'))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_keeps_what_matters() {
        let shown = [0.0, 3.7e-5, 0.037_14, 0.099_99, 4.368, 99.96, 10_519.7, -2.0].map(rounded);
        assert_eq!(shown, ["0", "3.70e-5", "0.0371", "0.100", "4.37", "100", "10,520", "-2.00"]);
        assert_eq!([0.5, 0.9996, 1.0].map(chance), ["0.500", "0.99960", "1"]);
        assert_eq!([0.0244, 0.999_961, 1.0].map(percent), ["2.4%", "99.9961%", "100.0%"]);
        assert_eq!([804u32, 1443, 838_893_568].map(bytes), ["804 B", "1.41 KiB", "800 MiB"]);
        assert_eq!(power_of_ten(-12), "10⁻¹²");
    }
}
