//! An error's message on the command line, and its exit status.

use mumhors_keys::{Error as KeyError, ErrorKind as Key, Particular};

use super::flags::AsFlags;
use crate::{Error, ErrorKind};

/// The error's message, with the flags that mend it.
pub(super) fn message(error: &anyhow::Error) -> String {
    let message = match (error.downcast_ref::<Error>(), error.downcast_ref()) {
        (Some(error), _) => Some(error.spelled(&AsFlags)),
        (_, Some(KeyError::Particular(failure))) => with_flags(failure),
        _ => None,
    };
    message.unwrap_or_else(|| format!("{error:#}"))
}

/// The exit status for an error: 1 if a check failed or a signature was rejected, and otherwise 2.
pub(super) fn exit_status(error: &anyhow::Error) -> u8 {
    let is_rejected = match error.downcast_ref() {
        Some(KeyError::Particular(failure)) => failure.kind == Key::OutOfStep,
        other => matches!(other, Some(KeyError::Rejected(_))),
    };
    let has_failed =
        error.downcast_ref().is_some_and(|error: &Error| error.kind() == ErrorKind::Check);
    if is_rejected || has_failed { 1 } else { 2 }
}

/// The failure's message with the flags that mend it. `None` if the mend takes no flag.
fn with_flags(Particular { kind, path, cause }: &Particular) -> Option<String> {
    let mend = match kind {
        Key::NoRoom => "make room, or lower --messages or --rows",
        Key::PolicyNotStrict => "leave out --verifier",
        Key::StateNotWritable => {
            "name a file in a directory that you can write to, with --state FILE"
        }
        Key::StateNotNamed => "give every name the same --state FILE, or delete the others",
        Key::OutOfStep => "verify those between first, or have the signer use sign --reset",
        _ => return None,
    };
    let place = path.as_ref().map(|path| format!("{}: ", path.display())).unwrap_or_default();
    Some(format!("{place}{cause}; {mend}"))
}
