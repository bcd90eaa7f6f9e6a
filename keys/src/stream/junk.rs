//! Describing bytes that are no whole frame. A device says in plain text why it does not sign, so text is shown.

use std::fmt;

use mumhors_scheme::MAX_FRAMED_MESSAGE;

/// The most bytes of a text that are shown. A longer text is shown by its start and its end.
const MOST_TEXT_BYTES: usize = 160;
/// Among other junk, fewer printable bytes than this are taken for chance.
const LEAST_TEXT_BYTES: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Look {
    Noise,
    TornFrame,
    LongFrame,
    Text,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Junk {
    look: Look,
    /// The text to show, escaped: all of the junk if it is text, and otherwise any lines of text that it ends in.
    text: String,
}

impl Junk {
    /// Describes `bytes`. They are said to look like `look`, unless they are all text.
    pub(super) fn new(look: Look, bytes: &[u8]) -> Self {
        let is_printable = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
        let text_start = bytes.iter().rposition(|byte| !is_printable(byte)).map_or(0, |at| at + 1);
        let text = bytes[text_start..].trim_ascii();
        if text_start == 0 && !text.is_empty() {
            Self { look: Look::Text, text: shortened(text) }
        } else if text.len() >= LEAST_TEXT_BYTES && bytes.ends_with(b"\n") {
            Self { look, text: shortened(text) }
        } else {
            Self { look, text: String::new() }
        }
    }

    /// Whether `next` can be reported together with this junk without hiding anything.
    pub(super) fn covers(&self, next: &Self) -> bool {
        let adds_nothing = match next.look {
            Look::Text => next.text.len() < LEAST_TEXT_BYTES,
            look => next.text.is_empty() && [Look::Noise, self.look].contains(&look),
        };
        self.text.is_empty() && adds_nothing
    }
}

fn shortened(text: &[u8]) -> String {
    if text.len() <= MOST_TEXT_BYTES {
        return text.escape_ascii().to_string();
    }
    let (start, end) = (&text[..MOST_TEXT_BYTES / 2], &text[text.len() - MOST_TEXT_BYTES / 2..]);
    format!("{} ... {}", start.escape_ascii(), end.escape_ascii())
}

impl fmt::Display for Junk {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.look {
            Look::Text => return write!(f, "text that is no frame: {}", self.text),
            Look::Noise => write!(f, "bytes that are no frame")?,
            Look::TornFrame => write!(f, "a torn or damaged frame")?,
            Look::LongFrame => write!(
                f,
                "a damaged frame, or one with a message of over {MAX_FRAMED_MESSAGE} bytes"
            )?,
        }
        if self.text.is_empty() { Ok(()) } else { write!(f, ", and then text: {}", self.text) }
    }
}
