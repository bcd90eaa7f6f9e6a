//! Numbers with a fraction, as spreadsheets format them.

use super::cell::{GROUP_MARKS, bare, grouped};

#[derive(Debug, PartialEq)]
pub(super) enum Decimal {
    /// A number with one meaning, and the decimal mark that it shows the file to have, if it shows one.
    Plain(f64, Option<char>),
    /// A cell such as `1,024`, whose mark may be a decimal mark or may separate thousands.
    Either { mark: char, if_decimal: f64, if_grouped: f64 },
}

pub(super) fn decimal(text: &str) -> Option<Decimal> {
    let text = bare(text).to_lowercase().replace('\u{2212}', "-");
    let (text, percent_shift) =
        text.strip_suffix('%').map_or((&*text, 0), |rest| (rest.trim(), -2));
    let (sign, unsigned) = text.split_at(text.starts_with(['-', '+']).into());
    let (mantissa, exponent) = match unsigned.split_once('e') {
        Some((mantissa, exponent)) => (mantissa, Some(exponent.parse::<i16>().ok()?)),
        None => (unsigned, None),
    };
    if !mantissa.contains(|c: char| c.is_ascii_digit()) {
        return text.parse().ok().map(|not_finite| Decimal::Plain(not_finite, None));
    }
    let power = i32::from(exponent.unwrap_or(0)) + percent_shift;
    let value = |whole: &str, fraction: &str| -> Option<f64> {
        let whole = match whole.chars().find(|c| GROUP_MARKS.contains(c)) {
            Some(mark) => grouped(whole, mark)?.to_string(),
            None => whole.into(),
        };
        let is_digits = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
        format!("{sign}0{whole}.{fraction}e{power}").parse().ok().filter(|_| is_digits)
    };

    let Some(last) = mantissa.rfind(['.', ',']) else {
        return Some(Decimal::Plain(value(mantissa, "")?, None));
    };
    let (whole, mark, fraction) =
        (&mantissa[..last], char::from(mantissa.as_bytes()[last]), &mantissa[last + 1..]);
    if whole.contains(mark) {
        return Some(Decimal::Plain(value(mantissa, "")?, Some(other_mark(mark))));
    }
    let if_decimal = value(whole, fraction)?;
    Some(match value(mantissa, "").filter(|_| exponent.is_none()) {
        Some(if_grouped) => Decimal::Either { mark, if_decimal, if_grouped },
        None => Decimal::Plain(if_decimal, Some(mark)),
    })
}

pub(super) fn other_mark(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_has_one_meaning() {
        for (text, value, mark) in [
            ("12", 12.0, None),
            ("1 024", 1024.0, None),
            ("1e-6", 1e-6, None),
            ("-INF", f64::NEG_INFINITY, None),
            ("0,125", 0.125, Some(',')),
            ("\u{2212}1,625E-11", -1.625e-11, Some(',')),
            ("1.234,5", 1234.5, Some(',')),
            ("1 234,567", 1234.567, Some(',')),
            ("1.048.576", 1_048_576.0, Some(',')),
            ("1,234.567", 1234.567, Some('.')),
            ("1234.567", 1234.567, Some('.')),
            ("99.63 %", 0.9963, Some('.')),
            (".5", 0.5, Some('.')),
        ] {
            assert_eq!(decimal(text), Some(Decimal::Plain(value, mark)), "{text}");
        }
    }

    #[test]
    fn guesses_nothing() {
        let either = Decimal::Either { mark: ',', if_decimal: 1.024, if_grouped: 1024.0 };
        assert_eq!(decimal("1,024"), Some(either));
        for text in ["", ".", "ten", "1,2,3", "1.2.3,4", "1e", "--1", "1,5 kB", "12 34"] {
            assert_eq!(decimal(text), None, "{text}");
        }
    }
}
