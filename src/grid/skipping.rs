//! Points that cannot exist: why, and the note that names them.

use std::collections::BTreeMap;
use std::path::Path;

use mumhors_scheme::ParamsError;
use mumhors_sim::design::DesignError;
use mumhors_sim::input::PointLine;

use crate::message::{Message, message};
use crate::observer::Watch;
use crate::{Error, NoteKind, Result};

/// The most skipped points that a note names for each reason, and also the most reasons that are named.
const MOST_NAMED: usize = 6;

/// A point's name in a note, and the point or why it is impossible.
pub(crate) type Candidate<T> = (String, Result<T>);

/// Why some numbers make no point.
pub(crate) enum Impossible {
    Numbers(DesignError),
    /// The input at fault, and why.
    Use(&'static str, Message),
    /// The rows that were given cannot sign the messages.
    Messages {
        most: u64,
    },
}

impl Impossible {
    pub(super) fn input(&self) -> &'static str {
        match self {
            Self::Numbers(why) => why.column(),
            Self::Use(input, _) => input,
            Self::Messages { .. } => "messages",
        }
    }
}

impl From<Impossible> for Message {
    fn from(why: Impossible) -> Self {
        match why {
            Impossible::Numbers(why) => why.to_string().into(),
            Impossible::Use(_, why) => why,
            Impossible::Messages { most: 1 } => "those rows sign only 1 message; change the messages, or leave the rows out".into(),
            Impossible::Messages { most } => format!(
                "those rows sign from 1 to {most} messages; change the messages, or leave the rows out"
            ).into(),
        }
    }
}

impl<Why: Into<DesignError>> From<Why> for Impossible {
    fn from(why: Why) -> Self {
        Self::Numbers(why.into())
    }
}

impl From<Impossible> for Error {
    fn from(why: Impossible) -> Self {
        let input = why.input();
        Self::request(why).about(input)
    }
}

pub(crate) fn impossible(why: ParamsError) -> Error {
    Impossible::from(why).into()
}

pub(super) fn on_line(
    path: &Path,
    line: &PointLine,
    column: &str,
    problem: impl Into<Message>,
) -> Error {
    Error::file(path, message![format!("line {}, column {column}: ", line.line), problem])
}

/// Names and skips what is impossible. It is an error if nothing is left.
pub(crate) fn keep_possible<T>(
    watch: Watch,
    candidates: impl IntoIterator<Item = Candidate<T>>,
) -> Result<Vec<T>> {
    // Points that are impossible for the same reason share a note.
    let (mut possible, mut skipped) = (Vec::new(), BTreeMap::<String, (Error, Vec<String>)>::new());
    for (name, candidate) in candidates {
        match candidate {
            Ok(point) => possible.push(point),
            Err(why) => skipped.entry(why.to_string()).or_insert((why, Vec::new())).1.push(name),
        }
    }
    if possible.is_empty() {
        let reasons = skipped.into_values().take(MOST_NAMED).map(|(why, _)| why);
        let all = reasons
            .reduce(|all, next| all.followed_by(message!["\n       ", next.message().clone()]));
        return all.map_or(Ok(possible), Err);
    }
    for (why, mut names) in skipped.into_values() {
        names.dedup();
        let mut named = names[..names.len().min(MOST_NAMED)].join(", ");
        if let more @ 1.. = names.len().saturating_sub(MOST_NAMED) {
            named += &format!(" and {more} more");
        }
        watch.tell(NoteKind::Skipped, message!["skipped ", named, ": ", why.message().clone()]);
    }
    Ok(possible)
}
