//! Text for LaTeX: escaped, measured, and cut where it may break.

use crate::number::code_of;

/// The most letters of a word that stays whole. A longer one, such as a hash or a path, may break after every [`PIECE`]
/// letters.
const LONGEST_WORD: usize = 24;
const PIECE: usize = 8;

pub(super) fn escape(text: &str) -> String {
    let escape = |letter: char| match letter {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{letter}"),
        '<' | '>' | '|' => format!("${letter}$"),
        '[' | '*' => format!("{{{letter}}}"),
        '"' => "''".into(),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        'µ' => r"$\mu$".into(),
        '·' => r"$\cdot$".into(),
        '×' => r"$\times$".into(),
        '≫' => r"$\gg$".into(),
        '≤' => r"$\le$".into(),
        '≥' => r"$\ge$".into(),
        '−' => "$-$".into(),
        'α' => r"$\alpha$".into(),
        '₂' => "$_2$".into(),
        '²' => "$^2$".into(),
        '³' => "$^3$".into(),
        _ if letter.is_control() => " ".into(),
        _ if is_known_to_latex(letter) => letter.into(),
        _ => code_of(letter),
    };
    // TeX would make a dash of a flag's two hyphens.
    text.chars().map(escape).collect::<String>().replace("--", "-{}-")
}

/// Whether pdflatex can set it with no package.
fn is_known_to_latex(letter: char) -> bool {
    letter.is_ascii()
        || "…–—‘’“”".contains(letter)
        || ('À'..='ÿ').contains(&letter) && !"ÐðÞþ".contains(letter)
}

/// The width of the text in ems of Computer Modern, rounded up.
pub(super) fn width(text: &str) -> f64 {
    let width = |letter: char| match letter {
        'i' | 'l' | '.' | ',' | ':' | ';' | '\'' | '!' | '[' | ']' | '|' => 0.28,
        ' ' | '-' | 'f' | 'j' => 0.34,
        '(' | ')' | 'r' | 's' | 't' | 'I' => 0.4,
        'c' | 'e' | 'z' => 0.45,
        '0'..='9' | 'a' | 'g' | 'o' | '/' | '_' | '^' => 0.5,
        'm' | 'w' | '%' | '#' => 0.84,
        'a'..='z' => 0.56,
        'M' | 'W' => 1.03,
        _ if letter.is_ascii() => 0.79,
        _ if escape(&letter.to_string()) == code_of(letter) => 5.0,
        _ => 1.03,
    };
    text.chars().map(width).sum()
}

/// What a line may not break inside.
pub(super) struct Piece<'a> {
    text: &'a str,
    follows_a_space: bool,
}

/// Splits text where a line may break. A number breaks only before its interval.
pub(super) fn pieces(text: &str, is_number: bool) -> Vec<Piece<'_>> {
    let words = match text.find(" (") {
        _ if !is_number => text.split_whitespace().collect(),
        Some(at) => vec![&text[..at], &text[at + 1..]],
        None => vec![text],
    };
    let mut pieces = Vec::new();
    for word in words {
        let is_long = !is_number && word.chars().count() > LONGEST_WORD;
        let step = if is_long { PIECE } else { usize::MAX };
        let cuts: Vec<usize> =
            word.char_indices().map(|(at, _)| at).step_by(step).chain([word.len()]).collect();
        pieces.extend(
            cuts.windows(2)
                .map(|cut| Piece { text: &word[cut[0]..cut[1]], follows_a_space: cut[0] == 0 }),
        );
    }
    pieces
}

pub(super) fn widest(pieces: &[Piece]) -> f64 {
    pieces.iter().map(|piece| width(piece.text)).fold(0.0, f64::max)
}

/// The most lines that the pieces take in a width of `room` ems.
pub(super) fn lines(pieces: &[Piece], room: f64) -> usize {
    let (mut lines, mut used) = (1, 0.0);
    for piece in pieces {
        let gap = if piece.follows_a_space && used > 0.0 { width(" ") } else { 0.0 };
        used += gap + width(piece.text);
        if used > room && used > width(piece.text) {
            (lines, used) = (lines + 1, width(piece.text));
        }
    }
    lines
}

/// The pieces escaped for LaTeX, so that a line can break only between them.
pub(super) fn breakable(pieces: &[Piece]) -> String {
    let mut text = String::new();
    for piece in pieces {
        if !text.is_empty() {
            text += if piece.follows_a_space { " " } else { r"\allowbreak{}" };
        }
        text += &super::prose(piece.text).replace(' ', "~");
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(escape(r"5% < p_x & \input{y}"), r"5\% $<$ p\_x \& \textbackslash{}input\{y\}");
        assert_eq!(escape("--rt"), "-{}-rt");
    }

    #[test]
    fn a_number_breaks_before_its_interval_and_a_hash_anywhere() {
        assert_eq!(breakable(&pieces("4.37 (4.15 to 4.59)", true)), "4.37 (4.15~to~4.59)");
        assert_eq!(breakable(&pieces(&"0".repeat(32), false)).matches("allowbreak").count(), 3);
    }
}
