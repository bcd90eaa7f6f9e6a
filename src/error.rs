//! What can go wrong with a request, as data.

use std::fmt::{self, Display};
use std::io;
use std::path::{Path, PathBuf};

use crate::inputs::About;
use crate::message::{Change, Message, Spelling, message};

/// The result of a request.
pub type Result<T> = std::result::Result<T, Error>;

/// Refuses the request unless the condition holds. The other arguments are those of `message!`.
macro_rules! require {
    ($condition:expr, $($part:expr),+ $(,)?) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::Error::request($crate::message::message![$($part),+]));
        }
    };
}
pub(crate) use require;

/// What went wrong, for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An input is out of range, or does not go with another.
    Request,
    /// No setting meets the needs of a [`crate::Recommend`].
    NothingFits,
    /// A file or directory does not hold what the request needs.
    File,
    /// The operating system refused, as for a path that does not exist.
    Io(io::ErrorKind),
    /// A board cannot be found or does not answer.
    Board,
    /// A check ran and did not pass.
    Check,
    /// [`crate::Observer::should_stop`] ended the work.
    Stopped,
}

/// Why a request failed. It displays as the cause, and then the mend.
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    message: Message,
    input: Option<&'static str>,
    path: Option<PathBuf>,
    needs_all_changes: bool,
}

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The changes to the request that the message suggests. There may be none.
    pub fn changes(&self) -> impl Iterator<Item = &Change> {
        self.message.changes()
    }

    /// Whether those changes work only together. Otherwise they are alternatives.
    pub fn needs_all_changes(&self) -> bool {
        self.needs_all_changes
    }

    /// The input whose value was refused, if it is one alone. It is the name of the request's method.
    pub fn input(&self) -> Option<&'static str> {
        self.input
    }

    /// The file or directory at fault, if there is one.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// The message, with the inputs as another face writes them.
    #[doc(hidden)]
    pub fn spelled(&self, spelling: &dyn Spelling) -> String {
        self.message.spelled(spelling)
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<Message>) -> Self {
        Self { kind, message: message.into(), input: None, path: None, needs_all_changes: false }
    }

    pub(crate) fn request(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Request, message)
    }

    /// The error for an input whose value is refused.
    pub(crate) fn value(input: &'static About, text: &str, why: String) -> Self {
        const MOST_SHOWN: usize = 60;
        let shown = match text.char_indices().nth(MOST_SHOWN) {
            Some((end, _)) => format!("{}...", &text[..end]),
            None => text.into(),
        };
        let message = message![format!("invalid value {shown:?} for "), input, ": ", why];
        Self::request(message).about(input.name)
    }

    pub(crate) fn file(path: &Path, problem: impl Into<Message>) -> Self {
        let message = message![path, ": ", problem];
        Self::new(ErrorKind::File, message).at(path)
    }

    pub(crate) fn about(self, input: &'static str) -> Self {
        Self { input: Some(input), ..self }
    }

    pub(crate) fn at(self, path: &Path) -> Self {
        Self { path: Some(path.into()), ..self }
    }

    pub(crate) fn needing_all_changes(self, needs_all_changes: bool) -> Self {
        Self { needs_all_changes, ..self }
    }

    pub(crate) fn followed_by(self, more: impl Into<Message>) -> Self {
        Self { message: self.message.and(more), ..self }
    }

    pub(crate) fn message(&self) -> &Message {
        &self.message
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.message.fmt(f)
    }
}

/// `unwrap` and `main` print this form, so it must be readable.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind)
    }
}

impl std::error::Error for Error {}
