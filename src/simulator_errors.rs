//! Turns the simulator's errors into the library's, with mends that name a request's inputs.

use mumhors_sim::{self as sim, Particular};

use crate::inputs::Input;
use crate::inputs::shared::{SEED, VARIANT};
use crate::message::{Message, message};
use crate::questions::{avr, security, sweep};
use crate::{Error, ErrorKind, grid, out};

impl From<sim::Error> for Error {
    fn from(error: sim::Error) -> Self {
        let with_kind = |kind| Self::new(kind, error.to_string());
        match error {
            sim::Error::Io { ref cause, ref path, .. } => {
                with_kind(ErrorKind::Io(cause.kind())).at(path)
            }
            sim::Error::File { ref path, ref problem } => Self::file(path, &**problem),
            sim::Error::Check(_) => with_kind(ErrorKind::Check),
            sim::Error::Stopped => with_kind(ErrorKind::Stopped),
            sim::Error::Particular(failure) => with_mend(failure),
            _ => with_kind(ErrorKind::Request),
        }
    }
}

/// Gives a failure of the simulator the mend that a request can make.
fn with_mend(failure: Box<Particular>) -> Error {
    use ErrorKind::{Board, File, Request};
    use sim::ErrorKind as Sim;

    fn take<T>(input: Input<T>, accepted: &str) -> Message {
        message![input.set().to(accepted), ", or choose another directory"]
    }
    let (kind, mend) = match (failure.kind, &failure.accepted) {
        (Sim::OtherEngine, Some(engine)) => (File, take(sweep::ENGINE, engine)),
        (Sim::OtherSeed, Some(seed)) => (File, take(SEED, seed)),
        (Sim::NoTrials, _) => {
            (File, message!["name directories that a sweep wrote with ", out::OUT])
        }
        (Sim::AttackTooLarge, _) => (
            Request,
            message!["for a toy size, ", grid::T.set().to(32).along_with(grid::K.set().to(3))],
        ),
        (Sim::AttackTooLong, _) => {
            (Request, message![security::MESSAGES.lower(), ", or ", security::BACKLOG.lower()])
        }
        (Sim::PortNotNamed, _) => (Board, message![avr::PORT.set(), " to name the port"]),
        (Sim::BoardSilent, _) => (
            Board,
            message![
                avr::FLASH.add(),
                " if the firmware is not on the board, or ",
                avr::RESET_DELAY.raise()
            ],
        ),
        (Sim::BoardNoisy, _) => (
            Board,
            message![
                "check the cable, or ",
                avr::FLASH.add(),
                " if the board runs another program"
            ],
        ),
        (Sim::BoardHasOtherImage, _) => (Board, avr::FLASH.add().into()),
        (Sim::ImageOfOtherVariant, _) => {
            (Request, message!["change ", VARIANT, " or ", avr::IMAGE])
        }
        (Sim::ImageHasNoStore, _) => (Request, avr::IMAGE.remove().into()),
        // The simulator's own mend names no input.
        _ => {
            let path = failure.path.clone();
            let kind = if path.is_some() { File } else { Request };
            let message = sim::Error::Particular(failure).to_string();
            let error = Error::new(kind, message);
            return match path {
                Some(path) => error.at(&path),
                None => error,
            };
        }
    };
    let message = message![failure.cause, "; ", mend];
    let error = match &failure.path {
        Some(path) => Error::file(path, message),
        None => Error::new(kind, message),
    };
    error.needing_all_changes(failure.kind == Sim::AttackTooLarge)
}
