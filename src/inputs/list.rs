//! A LIST of whole numbers: `8`, `8,11`, `2..14` or a mix.

use std::ops::RangeInclusive;

use mumhors_analysis::Deployment;
use mumhors_sim::Sweep;
use mumhors_sim::input::parse_whole;

/// A list of whole numbers, sorted and without repeats.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct List(pub(crate) Vec<u64>);

impl List {
    /// The most values in any list.
    pub(crate) const MOST: usize = Sweep::MAX_POINTS as usize;

    pub(super) fn check_length(length: u128) -> Result<(), String> {
        match length <= Self::MOST as u128 {
            true => Ok(()),
            false => Err(format!("that is too many values; a list holds at most {}", Self::MOST)),
        }
    }

    /// One backlog: a number, or `any`.
    pub(crate) fn parse_backlog(text: &str) -> Result<u64, String> {
        match is_any(text) {
            true => Ok(Deployment::ANY_BACKLOG),
            false => parse_whole(text).map_err(|why| why + "; a backlog is a number, or any"),
        }
    }

    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        let ranges = ranges(text)?;
        let length = |range: &RangeInclusive<u64>| u128::from(range.end() - range.start()) + 1;
        Self::check_length(ranges.iter().map(length).sum())?;
        Ok(Self::sorted(ranges.into_iter().flatten().collect()))
    }

    /// Parses a list of backlogs. The word `any` may stand among the values.
    pub(crate) fn parse_backlogs(text: &str) -> Result<Self, String> {
        let (any, numbers): (Vec<_>, Vec<_>) = text.split(',').partition(|part| is_any(part));
        let mut values =
            if numbers.is_empty() { Vec::new() } else { Self::parse(&numbers.join(","))?.0 };
        values.extend(any.first().map(|_| Deployment::ANY_BACKLOG));
        Ok(Self::sorted(values))
    }

    /// Parses a list in which a range stands for the powers of two in it.
    pub(crate) fn parse_powers_of_two(text: &str) -> Result<Self, String> {
        let (ranges, mut values) = (ranges(text)?, Vec::new());
        Self::check_length(ranges.len() as u128)?;
        for range in ranges {
            let before = values.len();
            values.extend((0..u64::BITS).map(|n| 1 << n).filter(|power| range.contains(power)));
            if values.len() == before {
                values.push(*range.start()); // the grid names it, with the nearest that works
            }
        }
        Ok(Self::sorted(values))
    }

    fn sorted(mut values: Vec<u64>) -> Self {
        values.sort_unstable();
        values.dedup();
        Self(values)
    }
}

fn is_any(text: &str) -> bool {
    text.trim().eq_ignore_ascii_case("any")
}

fn ranges(text: &str) -> Result<Vec<RangeInclusive<u64>>, String> {
    let range = |part: &str| {
        let (first, last) = part.split_once("..").unwrap_or((part, part));
        let advice = |problem: String| {
            let ends = part.split_once(['-', ':']).map(|(a, b)| (parse_whole(a), parse_whole(b)));
            match ends {
                Some((Ok(a), Ok(b))) => format!("write a range as {}..{}", a.min(b), a.max(b)),
                _ => problem,
            }
        };
        let first = parse_whole(first).map_err(advice)?;
        let last = parse_whole(last.strip_prefix('=').unwrap_or(last))?;
        if first > last {
            return Err(format!("a range runs upward; try {last}..{first}"));
        }
        Ok(first..=last)
    };
    // Catches a thousands separator, as in 1,024. The joined number is suggested only if it parses.
    let is_group =
        |part: &str| part.len() == 3 && part.starts_with('0') && parse_whole(part).is_ok();
    let joined = text.replace(',', "_");
    if text.split(',').skip(1).map(str::trim).any(is_group) {
        let advice =
            if range(&joined).is_ok() { format!("try {joined}") } else { "write 1_024".into() };
        return Err(format!("a comma separates values; for one number, {advice}"));
    }
    text.split(',').map(range).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_mixes() {
        assert_eq!(List::parse("11, 2..4,2^3,3").unwrap().0, [2, 3, 4, 8, 11]);
        assert_eq!(List::parse_powers_of_two("60..2^8,1000").unwrap().0, [64, 128, 256, 1000]);
    }

    #[test]
    fn names_the_fix() {
        for (text, advice) in [
            ("14..2", "try 2..14"),
            ("2-14", "2..14"),
            ("1,024", "try 1_024"),
            ("1..1e12", "at most 100000"),
            ("0..18446744073709551615", "at most"),
            ("14-2", "as 2..14"),
            ("0.5", "not a whole number"),
            ("8,0.5", "not a whole number"),
            ("3,", "not a whole number"),
        ] {
            assert!(List::parse(text).unwrap_err().contains(advice), "{text}");
        }
    }
}
