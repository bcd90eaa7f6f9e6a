//! A user's own messages, one to a line.

use std::collections::HashSet;
use std::fmt;
use std::path::Path;

use mumhors_scheme::{Blake2b, Digest, Hash};

use super::Workload;
use crate::input::{MOST_LINE_BYTES, Text};
use crate::{Error, Result};

const MOST_BYTES: u64 = 64 << 20;
/// The length in bytes above which a line is suspect. It may be many readings with no line ends between them.
const LONG_LINE: usize = 256;
const SAVE_AS_TEXT: &str = "save the readings as text in UTF-8, one on each line";

/// Each reading in UTF-8, without its line end. There is at least one.
pub(crate) struct Readings {
    pub(crate) messages: Vec<Box<[u8]>>,
    /// The hash of each message. Lives differ only in their pads, so each message is hashed once for all.
    pub(crate) digests: Vec<Digest>,
}

impl Readings {
    /// Reads one reading from each line of a file. Blank lines are left out.
    pub(super) fn read(path: &Path) -> Result<Self> {
        let (text, mut messages) = (Text::open(path, MOST_BYTES)?, Vec::<Box<[u8]>>::new());
        let (mut lines, mut number) = (text.lines(), 0);
        while let Some(line) = lines.next_line().map_err(Error::io("read", path))? {
            number += 1;
            if line.len() >= MOST_LINE_BYTES {
                let problem = format!(
                    "line {number} has 1 MiB or more; put each reading on a line of its own"
                );
                return Err(Error::file(path, problem));
            } else if line.contains(|it: char| it.is_ascii_control() && !"\t\r\n".contains(it)) {
                let problem = format!(
                    "line {number} has a control character, so this is not plain text; {SAVE_AS_TEXT}"
                );
                return Err(Error::file(path, problem));
            } else if line.trim().is_empty() {
                continue;
            } else if messages.len() == Workload::MAX_MESSAGES as usize {
                let most = Workload::MAX_MESSAGES;
                return Err(Error::file(
                    path,
                    format!("it has more than {most} readings; keep the first {most}"),
                ));
            }
            // Files that were joined keep their byte-order marks.
            let reading = line.trim_start_matches('\u{feff}').trim_end_matches(['\r', '\n']);
            messages.push(reading.as_bytes().into());
        }
        check_whole(&messages, text.is_guessed_utf16).map_err(|why| Error::file(path, why))?;
        Ok(Self {
            digests: messages.iter().map(|message| Blake2b::digest(message)).collect(),
            messages,
        })
    }

    /// How many readings there are, and how many different ones.
    pub(super) fn counts(&self) -> (usize, usize) {
        (self.digests.len(), self.digests.iter().collect::<HashSet<_>>().len())
    }

    /// A hash of all the readings, in their order.
    pub(super) fn digest(&self) -> u64 {
        let whole = Blake2b::digest(self.digests.as_flattened());
        u64::from_be_bytes(whole.as_chunks().0[0])
    }
}

/// Refuses a file that as a whole does not look like lines of text. Binary samples need have no control character.
fn check_whole(messages: &[Box<[u8]>], is_guessed_utf16: bool) -> std::result::Result<(), String> {
    let bytes = || messages.iter().flat_map(|message| message.iter());
    let is_mostly_ascii = 2 * bytes().filter(|byte| byte.is_ascii()).count() > bytes().count();
    let has_short_lines = messages.len() > 1 && bytes().count() / messages.len() <= LONG_LINE;
    match messages {
        [] => Err("it has no readings; write one on each line".into()),
        _ if is_guessed_utf16 && !is_mostly_ascii && !has_short_lines => {
            Err(format!("this looks like 16-bit numbers, and is not plain text; {SAVE_AS_TEXT}"))
        }
        [only] if only.len() > LONG_LINE => Err(format!(
            "it is one long line, and would count as one reading; {SAVE_AS_TEXT}, or use repeat:1"
        )),
        _ => Ok(()),
    }
}

impl fmt::Debug for Readings {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} readings", self.messages.len())
    }
}
