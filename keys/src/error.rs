//! What can go wrong, in words that name the cause and the fix.

use std::io;
use std::path::{Path, PathBuf};

use crate::format::Fault;

/// The result of anything in this crate that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// A failure, with a message fit to show a user.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The operating system refused.
    #[error("cannot {action} {}: {cause}{}", path.display(), io_advice(cause))]
    Io {
        /// The operation that was tried, as a verb such as "open".
        action: &'static str,
        /// The file or directory that the operation was tried on.
        path: PathBuf,
        /// Why it failed.
        cause: io::Error,
    },
    /// A file cannot be used.
    #[error("{}: {problem}", path.display())]
    File {
        /// The file.
        path: PathBuf,
        /// What is wrong.
        problem: String,
    },
    /// The request cannot be met.
    #[error("{0}")]
    Request(String),
    /// The signature is not accepted.
    #[error("{0}")]
    Rejected(String),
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
    /// The file at fault.
    pub path: Option<PathBuf>,
    /// What went wrong, without the advice on fixing it.
    pub cause: String,
}

/// What went wrong, for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system refused, as for a path that does not exist.
    Io(io::ErrorKind),
    /// The key pair has made its last signature: it has too few keys, or no row for a planned reset.
    Exhausted,
    /// A reset was asked for, and no fresh row is left.
    NoFreshRow,
    /// The message is a counter alias, which a published key does not sign.
    CounterAlias,
    /// The disk has no room for the public key.
    NoRoom,
    /// A sealed key takes no policy but the strict one.
    PolicyNotStrict,
    /// The verifier's state cannot be written where it would go.
    StateNotWritable,
    /// The public key has a second hard link, so its state must be named.
    StateNotNamed,
    /// The signature is rejected, and says that the verifier has missed some before it.
    OutOfStep,
    /// The signature is rejected for another reason.
    Rejected,
    /// A file cannot be used for another reason: it is damaged, of the wrong kind, or in the way.
    BadFile,
    /// Any other request that cannot be met.
    Request,
}

impl Error {
    pub(crate) fn particular(
        kind: ErrorKind,
        path: Option<&Path>,
        cause: impl Into<String>,
    ) -> Self {
        let path = path.map(Path::to_owned);
        Self::Particular(Box::new(Particular { kind, path, cause: cause.into() }))
    }

    /// Returns a function for `map_err` that turns an I/O error into a failure to do `action` on `path`.
    pub(crate) fn io(action: &'static str, path: &Path) -> impl Fn(io::Error) -> Self {
        move |cause| Self::Io { action, path: path.into(), cause }
    }

    /// Returns a function for `map_err` that turns a fault in a file's format into an error that names `path`.
    pub(crate) fn faulty(path: &Path) -> impl Fn(Fault) -> Self {
        move |fault| Self::file(path, fault.to_string())
    }

    pub(crate) fn file(path: &Path, problem: impl Into<String>) -> Self {
        Self::File { path: path.into(), problem: problem.into() }
    }
}

/// Advice on fixing an I/O error, to append to its message. It is empty if there is none.
pub fn io_advice(cause: &io::Error) -> &'static str {
    use io::ErrorKind::*;
    match cause.kind() {
        StorageFull | QuotaExceeded | FileTooLarge => {
            "; free some space and run the same command again"
        }
        NotFound => "; check the path",
        PermissionDenied | ReadOnlyFilesystem => "; check its permissions, or choose another path",
        AlreadyExists | NotADirectory | IsADirectory => "; choose another path",
        _ => "",
    }
}
