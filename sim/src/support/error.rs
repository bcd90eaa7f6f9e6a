//! What can go wrong, in words that name the cause and the fix.

use std::io;
use std::path::{Path, PathBuf};

/// The result of anything in this crate that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// A failure, with a message fit to show a user.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The operating system refused.
    #[error("cannot {action} {}: {cause}{}", path.display(), mumhors_keys::io_advice(cause))]
    Io {
        /// What was tried.
        action: &'static str,
        /// On what.
        path: PathBuf,
        /// Why it failed.
        cause: io::Error,
    },
    /// A file's content is not what it must be.
    #[error("{}: {problem}", path.display())]
    File {
        /// The file.
        path: PathBuf,
        /// What is wrong, and where in the file.
        problem: String,
    },
    /// The request cannot be met.
    #[error("{0}")]
    Request(String),
    /// A check ran and did not pass.
    #[error("{0}")]
    Check(String),
}

/// Defines [`ErrorKind`] from each particular kind and its phrase.
macro_rules! kinds {
    ($($(#[$doc:meta])* $kind:ident => $phrase:literal,)+) => {
        /// What went wrong, for a program to act on.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum ErrorKind {
            /// The operating system refused, as for a path that does not exist.
            Io(io::ErrorKind),
            /// A key file's own trouble, such as an exhausted key pair.
            Key(mumhors_keys::ErrorKind),
            $($(#[$doc])* $kind,)+
            /// A file cannot be used for another reason.
            BadFile,
            /// Any other request that cannot be met.
            Request,
            /// Any other check that did not pass.
            Check,
        }

        /// The words that every message of a kind has. As in `mumhors-keys`, they carry the kind, since
        /// the released variants of [`Error`] have no room for it.
        const PHRASES: &[(ErrorKind, &str)] = &[$((ErrorKind::$kind, $phrase)),+];
    };
}

kinds! {
    /// A directory holds trials of another engine.
    OtherEngine => "has the engine",
    /// It holds trials of another seed.
    OtherSeed => "has the seed",
    /// No longer given: a directory can hold several numbers of messages for one point.
    OtherMessages => "has a message count of",
    /// What was to be merged holds no results.
    NoTrials => "name directories that a sweep wrote",
    /// A rare-event estimate was allowed too few samples.
    TooFewSamples => "samples for each point",
    /// One attempt at an attack would take too many hashes.
    AttackTooLarge => "such as t = 32, k = 3",
    /// It would take too many signatures.
    AttackTooLong => "lower the messages or the backlog",
    /// No one serial port can be picked.
    PortNotNamed => "name the port",
    /// The board does not answer.
    BoardSilent => "flash the firmware if it is not on the board, or wait longer for its reset",
    /// It sends only noise.
    BoardNoisy => "or flash it if the board runs another program",
    /// It runs another firmware image.
    BoardHasOtherImage => "for the other variant; flash it",
    /// The image signs the other variant.
    ImageOfOtherVariant => "change the variant or the image",
    /// The image keeps nothing through a power cut.
    ImageHasNoStore => "use the built-in image",
}

impl ErrorKind {
    /// The words that every message of this kind has; empty for the general kinds.
    #[doc(hidden)]
    pub fn phrase(self) -> &'static str {
        match self {
            Self::Key(kind) => kind.phrase(),
            _ => PHRASES.iter().find(|(kind, _)| *kind == self).map_or("", |(_, phrase)| phrase),
        }
    }
}

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        let (message, general) = match self {
            Self::Io { cause, .. } => return ErrorKind::Io(cause.kind()),
            Self::File { problem, .. } => (problem, ErrorKind::BadFile),
            Self::Request(message) => (message, ErrorKind::Request),
            Self::Check(message) => (message, ErrorKind::Check),
        };
        let own =
            PHRASES.iter().find(|(_, phrase)| message.contains(phrase)).map(|(kind, _)| *kind);
        own.or(mumhors_keys::ErrorKind::of_message(message).map(ErrorKind::Key)).unwrap_or(general)
    }

    /// A request that cannot be met: the `problem`, and then the phrase of its `kind`.
    pub(crate) fn refused(problem: &str, kind: ErrorKind) -> Self {
        Self::Request(format!("{problem} {}", kind.phrase()))
    }

    /// For `map_err`.
    pub(crate) fn io(action: &'static str, path: &Path) -> impl Fn(io::Error) -> Self {
        move |cause| Self::Io { action, path: path.into(), cause }
    }

    pub(crate) fn file(path: &Path, problem: impl Into<String>) -> Self {
        Self::File { path: path.into(), problem: problem.into() }
    }
}

impl From<mumhors_keys::Error> for Error {
    fn from(error: mumhors_keys::Error) -> Self {
        use mumhors_keys::Error as Keys;
        match error {
            Keys::Io { action, path, cause } => Self::Io { action, path, cause },
            Keys::File { path, problem } => Self::File { path, problem },
            Keys::Rejected(why) => Self::Check(why),
            other => Self::Request(other.to_string()),
        }
    }
}
