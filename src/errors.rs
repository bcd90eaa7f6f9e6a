//! The libraries know no command line. This gives their errors its flags, and an exit status.

use mumhors_keys::ErrorKind as Key;
use mumhors_sim::{Error, ErrorKind};

/// The message of any error, with the flags that fix it.
pub(crate) fn message(error: &anyhow::Error) -> String {
    let of_keys =
        || error.downcast_ref().map(|error| ErrorKind::Key(mumhors_keys::Error::kind(error)));
    let (kind, message) =
        (error.downcast_ref().map(Error::kind).or_else(of_keys), format!("{error:#}"));
    match kind.and_then(|kind| Some((kind.phrase(), with_flags(kind)?))) {
        Some((phrase, flagged)) => message.replace(phrase, flagged),
        None => message,
    }
}

/// 1 if a check failed, and otherwise 2.
pub(crate) fn exit_status(error: &anyhow::Error) -> u8 {
    let check_failed = matches!(error.downcast_ref(), Some(Error::Check(_)))
        || matches!(error.downcast_ref(), Some(mumhors_keys::Error::Rejected(_)));
    if check_failed { 1 } else { 2 }
}

/// What stands in place of a kind's phrase.
fn with_flags(kind: ErrorKind) -> Option<&'static str> {
    use ErrorKind as Sim;
    Some(match kind {
        Sim::Key(Key::NoRoom) => "make room, or lower --messages or --rows",
        Sim::Key(Key::PolicyNotStrict) => {
            "a sealed key pair is always verified strictly; leave out --verifier"
        }
        Sim::Key(Key::StateNotWritable) => {
            "name a file in a directory that you can write to, with --state FILE"
        }
        Sim::Key(Key::StateNotNamed) => "give every name the same --state FILE",
        Sim::Key(Key::OutOfStep) => {
            "verify those between first, or have the signer use sign --reset"
        }
        Sim::OtherEngine => "has --engine",
        Sim::OtherSeed => "has --seed",
        Sim::NoTrials => "name directories that sweep --out wrote",
        Sim::TooFewSamples => "samples, with --trials",
        Sim::AttackTooLarge => "such as --t 32 --k 3",
        Sim::AttackTooLong => "lower --messages or --backlog",
        Sim::PortNotNamed => "name one with --port",
        Sim::BoardSilent => {
            "add --flash if the firmware is not on the board, or raise --reset-delay"
        }
        Sim::BoardNoisy => "or add --flash if the board runs another program",
        Sim::BoardHasOtherImage => "for the other variant; add --flash",
        Sim::ImageOfOtherVariant => "change --variant or --image",
        Sim::ImageHasNoStore => "leave out --image",
        _ => return None,
    })
}
