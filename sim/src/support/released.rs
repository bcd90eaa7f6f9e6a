//! What only the released variants of [`Error`] need.
//!
//! Programs match on those variants, and they have no room for a kind. So a message of a particular
//! kind ends with that kind's mend, and [`Error::kind`] knows it by that ending.

use super::error::Particular;
use crate::{Error, ErrorKind};

const MENDS: [(ErrorKind, &str); 13] = [
    (ErrorKind::OtherEngine, "; keep each engine's trials in a directory of their own"),
    (ErrorKind::OtherSeed, "; keep each seed's trials in a directory of their own"),
    (ErrorKind::NoTrials, "; name directories that a sweep wrote"),
    (ErrorKind::TooFewSamples, "; allow more samples for each point"),
    (ErrorKind::AttackTooLarge, "; use a toy size, such as t = 32, k = 3"),
    (ErrorKind::AttackTooLong, "; lower the messages or the backlog"),
    (ErrorKind::PortNotNamed, "; name the port"),
    (
        ErrorKind::BoardSilent,
        "; flash the firmware if it is not on the board, or wait longer for its reset",
    ),
    (ErrorKind::BoardNoisy, "; check the cable, or flash it if the board runs another program"),
    (ErrorKind::BoardHasOtherImage, "; flash it"),
    (ErrorKind::ImageOfOtherVariant, "; change the variant or the image"),
    (ErrorKind::ImageHasNoStore, "; use the built-in image"),
    (ErrorKind::Key(mumhors_keys::ErrorKind::PolicyNotStrict), "; use the strict policy"),
];

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        let (message, general) = match self {
            Self::Io { cause, .. } => return ErrorKind::Io(cause.kind()),
            Self::Stopped => return ErrorKind::Stopped,
            Self::Particular(failure) => return failure.kind,
            Self::File { problem, .. } => (problem, ErrorKind::BadFile),
            Self::Request(message) => (message, ErrorKind::Request),
            Self::Check(message) => (message, ErrorKind::Check),
        };
        let own = MENDS.iter().find(|(_, mend)| message.ends_with(mend)).map(|&(kind, _)| kind);
        own.or(mumhors_keys::ErrorKind::of_message(message).map(ErrorKind::Key)).unwrap_or(general)
    }

    /// The same failure as one of the variants of the stable interface, with the advice added to its message.
    pub(crate) fn released(self) -> Self {
        match self {
            Self::Particular(failure) => failure.released(),
            other => other,
        }
    }
}

impl Particular {
    pub(super) fn released(&self) -> Error {
        let mend = MENDS.iter().find(|(kind, _)| *kind == self.kind).map_or("", |(_, mend)| mend);
        let message = format!("{}{mend}", self.cause);
        match &self.path {
            Some(path) => Error::file(path, message),
            None => Error::Request(message),
        }
    }
}
