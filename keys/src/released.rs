//! What only the released variants of [`Error`] need.
//!
//! Programs match on those variants, and they have no room for a kind. So a message of a particular
//! kind ends with that kind's mend, and [`Error::kind`] knows it by that ending.

use crate::error::Particular;
use crate::{Error, ErrorKind};

const MENDS: [(ErrorKind, &str); 8] = [
    (ErrorKind::Exhausted, "; generate a new one"),
    (ErrorKind::NoFreshRow, "; generate a new key pair"),
    (ErrorKind::CounterAlias, "; add a byte to the message, or use a sealed key pair"),
    (ErrorKind::NoRoom, "; make room, or ask for fewer rows"),
    (ErrorKind::PolicyNotStrict, "; use the strict policy"),
    (ErrorKind::StateNotWritable, "; name a file in a directory that you can write to"),
    (ErrorKind::StateNotNamed, "; give every name the same state file, or delete the others"),
    (ErrorKind::OutOfStep, "; verify those between first, or have the signer reset"),
];

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        let (message, general) = match self {
            Self::Io { cause, .. } => return ErrorKind::Io(cause.kind()),
            Self::Particular(failure) => return failure.kind,
            Self::File { problem, .. } => (problem, ErrorKind::BadFile),
            Self::Request(message) => (message, ErrorKind::Request),
            Self::Rejected(message) => (message, ErrorKind::Rejected),
        };
        ErrorKind::of_message(message).unwrap_or(general)
    }

    /// The same failure as one of the variants of the stable interface, with the advice added to its message.
    #[doc(hidden)]
    pub fn released(self) -> Self {
        match self {
            Self::Particular(failure) => failure.released(),
            other => other,
        }
    }
}

impl ErrorKind {
    /// The kind of error whose advice `message` ends with, if there is one.
    #[doc(hidden)]
    pub fn of_message(message: &str) -> Option<Self> {
        MENDS.iter().find(|(_, mend)| message.ends_with(mend)).map(|&(kind, _)| kind)
    }
}

impl Particular {
    pub(crate) fn released(&self) -> Error {
        let mend = MENDS.iter().find(|(kind, _)| *kind == self.kind).map_or("", |(_, mend)| mend);
        let message = format!("{}{mend}", self.cause);
        match (&self.path, self.kind) {
            (Some(path), _) => Error::file(path, message),
            (None, ErrorKind::OutOfStep) => Error::Rejected(message),
            (None, _) => Error::Request(message),
        }
    }
}
