//! Sets numbers and the parameters' names as mathematics.

use super::text::{escape, width};

/// The size of an exponent, as a share of the text's size.
const SCRIPT: f64 = 0.8;

/// A piece of LaTeX, and its width in ems.
pub(super) struct Set {
    pub(super) latex: String,
    pub(super) width: f64,
}

/// A cell that is a number, a bound such as `< 0.1`, or an estimate such as `4.37 (4.15 to 4.59)`.
pub(super) fn cell(text: &str) -> Option<Set> {
    let Set { latex, width } = if let Some(bound) = text.strip_prefix("< ") {
        let bound = number(bound)?;
        Set { latex: format!("{{<}}\\,{}", bound.latex), width: 1.0 + bound.width }
    } else if let Some((value, low, high)) = interval(text) {
        let (value, low, high) = (number(value)?, number(low)?, number(high)?);
        Set {
            latex: format!("{}\\;({}\\mbox{{--}}{})", value.latex, low.latex, high.latex),
            width: value.width + low.width + high.width + 1.6,
        }
    } else {
        number(text)?
    };
    Some(Set { latex: format!("${latex}$"), width })
}

/// Splits text such as `4.37 (4.15 to 4.59)` into the estimate and the two ends.
fn interval(text: &str) -> Option<(&str, &str, &str)> {
    let (value, ends) = text.strip_suffix(')')?.split_once(" (")?;
    ends.split_once(" to ").map(|(low, high)| (value, low, high))
}

/// A number set as mathematics, without the dollar signs around it. `None` if the text is no number.
fn number(text: &str) -> Option<Set> {
    let (digits, exponent) =
        text.split_once('e').map_or((text, None), |(it, power)| (it, Some(power)));
    let is_number = digits.starts_with(|first: char| first.is_ascii_digit())
        && digits.chars().all(|letter| letter.is_ascii_digit() || ".,%".contains(letter));
    let latex = digits.replace(',', "{,}").replace('%', "\\%");
    let plain = is_number.then(|| Set { latex, width: width(digits) })?;
    let Some(exponent) = exponent else { return Some(plain) };
    let exponent: i32 = exponent.parse().ok()?;
    Some(Set {
        latex: format!("{}{{\\cdot}}10^{{{exponent}}}", plain.latex),
        width: plain.width + 1.4 + SCRIPT * (0.5 + width(&exponent.to_string())),
    })
}

/// The text escaped for LaTeX, with each parameter and each power of ten in it set as a paper's own text has them.
pub(crate) fn prose(text: &str) -> String {
    let word = |word: &str| {
        if let Some(quoted) = word.strip_prefix('"') {
            return format!("``{}", prose(quoted));
        }
        let core = word.trim_end_matches(['.', ',', ';', ':', ')']);
        let set = match core {
            "t" | "k" => format!("${core}$"),
            "rt" => r"$\mathit{rt}$".into(),
            "p_loss" | "p_short" => format!(r"$p_{{\mathrm{{{}}}}}$", &core[2..]),
            _ => cell(core)
                .filter(|_| core.contains('e'))
                .map_or_else(|| escape(core), |it| it.latex),
        };
        set + &word[core.len()..]
    };
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_mathematics_and_other_text_is_not() {
        let set = |text| cell(text).map(|it| it.latex);
        assert_eq!(set("5.06e-4").unwrap(), r"$5.06{\cdot}10^{-4}$");
        assert_eq!(set("1,040 (9 to 2,000)").unwrap(), r"$1{,}040\;(9\mbox{--}2{,}000)$");
        assert!(
            ["800 MiB", "1e", "e5", "", "3 (x to y)"].into_iter().all(|text| set(text).is_none())
        );
        assert_eq!(prose(r#"the "in all", or "<""#), "the ``in all'', or ``$<$''");
        assert_eq!(prose("p_loss: at rt, p_x"), r"$p_{\mathrm{loss}}$: at $\mathit{rt}$, p\_x");
    }
}
