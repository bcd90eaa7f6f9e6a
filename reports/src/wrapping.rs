//! Where a line of text may end.

pub(crate) const PAGE_WIDTH: usize = 96;
const NO_BREAK: &str = "\u{a0}";

/// Options for wrapping at `width` characters, with which a line never ends inside a flag, or inside 1e-6.
pub(crate) fn whole_words(width: usize) -> textwrap::Options<'static> {
    textwrap::Options::new(width)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
}

/// Makes `t = 256` one word, until it is [`untied`].
pub(crate) fn tie_equations(text: &str) -> String {
    text.replace(" = ", &format!("{NO_BREAK}={NO_BREAK}"))
}

pub(crate) fn untied(text: &str) -> String {
    text.replace(NO_BREAK, " ")
}

/// Wraps a paragraph. A line never ends inside an equation, or between a flag and its value.
pub(crate) fn fill(text: &str, options: textwrap::Options) -> String {
    let tied = tie_equations(text);
    let words = tied.split_inclusive(' ').map(|word| match word.starts_with("--") {
        true => word.replace(' ', NO_BREAK),
        false => word.into(),
    });
    untied(&textwrap::fill(&String::from_iter(words), options))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equations_and_flags_stay_whole() {
        assert_eq!(
            fill("at t = 256 use --rows 9 now", whole_words(11)),
            "at t = 256\nuse\n--rows 9\nnow"
        );
        assert_eq!(fill("at t = 256", whole_words(8)), "at\nt = 256");
    }
}
