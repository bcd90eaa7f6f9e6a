//! Signing with a key in a file, so that no one-time key is ever used twice.

use std::io::Read;
use std::path::Path;

use mumhors_scheme::Variant;

use crate::secret::Stored;
use crate::signing::Input;
use crate::sink::SignatureSink;
use crate::{Destination, Error, ErrorKind, Receipt, Result, files, message};

/// Signs all of `message` and writes the signature. With `reset`, it first moves to fresh rows.
/// `note` is told what the user should know.
///
/// The new state is durable before the signature is written, and other signers wait their turn.
/// After an error there is no signature, and it is safe to try again.
///
/// A key pair with planned resets is exhausted once a reset is due and no fresh row is left.
///
/// # Errors
/// [`ErrorKind::Exhausted`], [`ErrorKind::NoFreshRow`] or [`ErrorKind::CounterAlias`]; or a file that is
/// damaged, or cannot be read or written.
pub fn sign(
    secret_path: &Path,
    message: &mut dyn Read,
    destination: Destination,
    reset: bool,
    note: &dyn Fn(&str),
) -> Result<Receipt> {
    let path = &files::resolved(secret_path);
    files::check_name(path)?;
    // What may be slow comes before the lock, so that it keeps no other signer waiting. Only a
    // sealed key's message cannot: its hash begins with the state.
    let earlier = Stored::read(secret_path, &files::read_between_writers(path)?)?;
    let input = match earlier.setting.variant {
        Variant::Published => {
            let digest =
                message::published_digest(earlier.setting, &earlier.secret.public.pads, message)?;
            let refuse = |alias| {
                Error::particular(ErrorKind::CounterAlias, None, format!("{alias}")).released()
            };
            Input::Published(digest.map_err(refuse)?)
        }
        _ => Input::Sealed(message),
    };
    let sink = SignatureSink::open(destination, earlier.signature_file_bytes())?;

    let old_file = files::lock_current(path)?;
    let mut stored = Stored::read(secret_path, &files::read_small(path, &old_file)?)?;
    if (stored.secret.public, stored.setting) != (earlier.secret.public, earlier.setting) {
        return Err(Error::file(
            secret_path,
            "it was replaced while the message was read; try again",
        ));
    } else if files::has_hard_link(path) {
        let problem = "it has another hard link, which would keep the old state; delete that one";
        return Err(Error::file(secret_path, problem));
    }
    if let Some(leftover) = files::leftover_link(path) {
        std::fs::remove_file(&leftover).map_err(Error::io("remove", &leftover))?;
    }
    let was_unsent = stored.secret.is_unsent != 0;
    let (receipt, packet) = stored.sign(secret_path, input, reset)?;
    match (was_unsent, receipt.life.signed_in_run) {
        (false, _) => {}
        (true, 1) => {
            note("the last signature may not have been written, so this one starts a new run")
        }
        (true, _) => note(
            "the last signature may not have been written, and no fresh row is left for a new run; if \
             it is lost, only a verifier with a history can follow, so generate a new key pair",
        ),
    }

    let _new_file = stored.store(path, true)?;
    let spent =
        |_: &Error| note("the key pair has moved on, and its signature is lost; sign again");
    if let Some(cause) = sink.write(&packet).inspect_err(spent)? {
        note(&format!("{cause}. The signature is good, but a power loss could take its file"));
    }
    if let Err(cause) = stored.store(path, false) {
        note(&format!("{cause}. The signature is good; the next one starts a new run"));
    }
    Ok(receipt)
}
