//! Whole numbers as spreadsheets format them.

use super::parse_whole;

pub(super) const GROUP_MARKS: [char; 8] =
    [',', '.', ' ', '\'', '’', '\u{a0}', '\u{202f}', '\u{2009}'];
const LONGEST: usize = 40;

#[derive(Debug, PartialEq)]
pub(super) enum Whole {
    Plain(u64),
    /// A number that was written with this mark between its thousands.
    Grouped(u64, char),
    /// A cell such as `25.000`. It is this number if the mark separates thousands, and otherwise a thousandth of it.
    OrThousandth(u64, char),
}

pub(super) fn whole(text: &str) -> Result<Whole, String> {
    let text = text.trim();
    if let Ok(value) = text.parse() {
        return Ok(Whole::Plain(value));
    }
    let text = bare(text);
    if text.is_empty() {
        return Err("the cell is empty; it needs a whole number".into());
    } else if text.len() > LONGEST {
        return Err("this is too long for a number; is a quote left open?".into());
    }
    if let Some((mantissa, exponent)) = text.to_lowercase().split_once("e+")
        && let Some((_, digits)) = mantissa.split_once(['.', ','])
    {
        if exponent.parse().is_ok_and(|exponent: usize| digits.len() < exponent) {
            return Err(format!(
                "{text:?} has been rounded; format the column to show every digit"
            ));
        }
        return parse_whole(&text.replace(',', ".")).map(Whole::Plain);
    }
    let Some(mark) = text.chars().find(|c| GROUP_MARKS.contains(c)) else {
        return parse_whole(text).map(Whole::Plain);
    };
    let is_zeros = |digits: &str| digits.bytes().all(|digit| digit == b'0');
    let (number, has_decimals) = match text.rsplit_once(['.', ',']) {
        Some((number, zeros))
            if is_zeros(zeros) && (zeros.len() != 3 || !text[number.len()..].starts_with(mark)) =>
        {
            (number, true)
        }
        _ => (text, false),
    };
    match grouped(number, mark) {
        Some(value)
            if !has_decimals && value % 1000 == 0 && value < 1_000_000 && ".,".contains(mark) =>
        {
            Ok(Whole::OrThousandth(value, mark))
        }
        Some(value) => Ok(Whole::Grouped(value, mark)),
        None if has_decimals && !number.contains(mark) => parse_whole(number).map(Whole::Plain),
        None => parse_whole(text).map(Whole::Plain),
    }
}

/// The cell's text without the quotes, `'` or `=` that make a spreadsheet keep a number as text.
pub(super) fn bare(text: &str) -> &str {
    text.trim().trim_start_matches(['\'', '=']).trim_matches('"')
}

/// Parses digits that `mark` groups in threes, or in India's twos before the last three.
pub(super) fn grouped(text: &str, mark: char) -> Option<u64> {
    let lengths: Vec<usize> = text.split(mark).map(str::len).collect();
    let [1..=3, ref middle @ .., 3] = lengths[..] else { return None };
    let is_regular = [2, 3].iter().any(|size| middle.iter().all(|length| length == size));
    text.replace(mark, "").parse().ok().filter(|_| is_regular && !text.starts_with('0'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_has_one_meaning() {
        let value = |text| match whole(text) {
            Ok(Whole::Plain(value) | Whole::Grouped(value, _)) => value,
            other => panic!("{text}: {other:?}"),
        };
        for text in [
            "1,048,576",
            "1.048.576",
            "1 048 576",
            "1'048'576",
            "10,48,576",
            "1,048,576.00",
            "1.048.576,000",
            "1048576,0",
            "1,048576E+06",
            "2^20",
        ] {
            assert_eq!(value(text), 1 << 20, "{text}");
        }
        assert_eq!(
            ["1.024", "25,00", "0.000", "1e+06", "1,000,000"].map(value),
            [1024, 25, 0, 1_000_000, 1_000_000]
        );
    }

    #[test]
    fn refuses_the_rest() {
        assert_eq!(whole("25.000"), Ok(Whole::OrThousandth(25_000, '.')));
        assert!(whole("1.05E+06").unwrap_err().contains("rounded"));
        for text in ["", "25,5", "0.125", "1,02,4", "12,34", "1,024.5", "-1", "ten", "1,2,0"] {
            assert!(whole(text).is_err(), "{text}");
        }
    }
}
