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
        /// The operation that was tried, as a verb such as "open".
        action: &'static str,
        /// The file or directory that the operation was tried on.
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
    /// [`crate::Progress::should_stop`] ended the work.
    #[error("it was stopped before its end")]
    Stopped,
    /// A failure that carries its [`ErrorKind`] as data. No function of the stable interface returns it.
    #[doc(hidden)]
    #[error("{}", .0.released())]
    Particular(Box<Particular>),
}

/// A failure whose cause is kept apart from the advice on fixing it, so that a caller can give its own advice.
#[doc(hidden)]
#[derive(Debug)]
pub struct Particular {
    pub kind: ErrorKind,
    /// The file or directory at fault.
    pub path: Option<PathBuf>,
    /// What went wrong, without the advice on fixing it.
    pub cause: String,
    /// The engine or seed with which the same sweep would be accepted.
    pub accepted: Option<String>,
}

/// What went wrong, for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system refused, as for a path that does not exist.
    Io(io::ErrorKind),
    /// A key file's own trouble, such as an exhausted key pair.
    Key(mumhors_keys::ErrorKind),
    /// A directory holds trials of another engine.
    OtherEngine,
    /// A directory holds trials of another seed.
    OtherSeed,
    /// No longer given: a directory can hold several numbers of messages for one point.
    OtherMessages,
    /// What was to be merged holds no results.
    NoTrials,
    /// A rare-event estimate was allowed too few samples.
    TooFewSamples,
    /// One attempt at an attack would take too many hashes.
    AttackTooLarge,
    /// One attempt at an attack would take too many signatures.
    AttackTooLong,
    /// No one serial port can be picked.
    PortNotNamed,
    /// The board does not answer.
    BoardSilent,
    /// The board sends only noise.
    BoardNoisy,
    /// The board runs another firmware image.
    BoardHasOtherImage,
    /// The image signs the other variant.
    ImageOfOtherVariant,
    /// The image keeps nothing through a power cut.
    ImageHasNoStore,
    /// A file cannot be used for another reason.
    BadFile,
    /// Any other request that cannot be met.
    Request,
    /// Any other check that did not pass.
    Check,
    /// The caller stopped the work.
    Stopped,
}

impl Error {
    pub(crate) fn particular(kind: ErrorKind, cause: impl Into<String>) -> Self {
        let cause = cause.into();
        Self::Particular(Box::new(Particular { kind, path: None, cause, accepted: None }))
    }

    /// Returns a function for `map_err` that turns an I/O error into a failure to do `action` on `path`.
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
        match error.released() {
            Keys::Io { action, path, cause } => Self::Io { action, path, cause },
            Keys::File { path, problem } => Self::File { path, problem },
            Keys::Rejected(why) => Self::Check(why),
            other => Self::Request(other.to_string()),
        }
    }
}
