//! The secret file: the master key, and the state that each signature moves on.

use std::fs::File;
use std::path::Path;

use mumhors_scheme::{SecretKey, SignerError, Variant};
use zerocopy::IntoBytes;

use crate::files::{Busy, Replacement};
use crate::format::{self, Fault, Kind, Packet, Secret, Setting};
use crate::signing::{self, Failure, Input, Reset};
use crate::{Error, ErrorKind, KeyLife, Receipt, Result};

const NO_BACKUP: &str = "generate a new key, since signing from a backup reuses one-time keys";

/// A secret file's content.
pub(crate) struct Stored {
    pub(crate) secret: Secret,
    state: Vec<u8>,
    pub(crate) setting: Setting,
}

impl Stored {
    pub(crate) fn read(path: &Path, bytes: &[u8]) -> Result<Self> {
        Self::parse(bytes).map_err(|fault| match fault {
            Fault::Truncated => Error::file(path, format!("the file is truncated; {NO_BACKUP}")),
            Fault::Damaged => Error::file(path, format!("{fault}; {NO_BACKUP}")),
            _ => Error::faulty(path)(fault),
        })
    }

    pub(crate) fn parse(bytes: &[u8]) -> std::result::Result<Self, Fault> {
        let (version, secret, state) = format::open::<Secret>(Kind::Secret, bytes)?;
        Ok(Self {
            setting: secret.public.setting(version)?,
            secret: secret.clone(),
            state: state.into(),
        })
    }

    /// The length in bytes of this key pair's signature files.
    pub(crate) fn signature_file_bytes(&self) -> usize {
        let Setting { params, variant, .. } = self.setting;
        self.signature_file(&vec![0; variant.packet_bytes(params)]).len()
    }

    /// Builds the file of a signature. A sealed packet names its own run and position, so only the
    /// key's id is added to it.
    fn signature_file(&self, bytes: &[u8]) -> Vec<u8> {
        let Secret { public, signed: number, run, .. } = self.secret;
        let packet = Packet { id: public.id, number, run };
        let head =
            if self.setting.variant == Variant::Published { packet.as_bytes() } else { &public.id };
        format::wrap(Kind::Signature, self.setting.version(), &[head, bytes]).to_vec()
    }

    /// Replaces the secret file with this content, and returns the new file, locked. The caller
    /// must hold the lock on the old one.
    pub(crate) fn store(&mut self, path: &Path, is_unsent: bool) -> Result<File> {
        self.secret.is_unsent.set(is_unsent.into());
        let mut file = Replacement::begin(path, Kind::Secret, Busy::Refuse)?;
        file.append(&format::wrap(
            Kind::Secret,
            self.setting.version(),
            &[self.secret.as_bytes(), &self.state],
        ))?;
        file.commit()?.durable()
    }

    /// Moves the state on in memory, and returns the signature's file.
    pub(crate) fn sign(
        &mut self,
        path: &Path,
        input: Input,
        is_reset_asked: bool,
    ) -> Result<(Receipt, Vec<u8>)> {
        let secret = &mut self.secret;
        // A run that went on past its planned reset would lose the security that resets give.
        let is_due = (1..=secret.signed_in_run.get()).contains(&secret.reset_every.get());
        let reset = match (is_reset_asked || is_due, secret.is_unsent != 0) {
            (true, _) => Reset::Required,
            (false, true) => Reset::IfPossible,
            (false, false) => Reset::No,
        };
        let key = SecretKey::new(secret.master_key, secret.public.pads);
        let refusal = |kind, cause| Error::particular(kind, Some(path), cause).released();
        let signed = signing::sign(self.setting, &key, &self.state, input, reset).map_err(
            |why| match why {
                Failure::Message(error) => error,
                Failure::Signer(SignerError::Exhausted(_)) if is_reset_asked => {
                    refusal(ErrorKind::NoFreshRow, "no fresh row is left to reset to")
                }
                Failure::Signer(SignerError::Exhausted(_)) => {
                    refusal(ErrorKind::Exhausted, "the key pair is exhausted")
                }
                Failure::Signer(why) => Error::file(path, format!("{why}; {NO_BACKUP}")),
            },
        )?;

        if let Some(run) = signed.new_run {
            (secret.run, secret.signed_in_run) = (run.into(), 0.into());
        }
        for count in [&mut secret.signed, &mut secret.signed_in_run] {
            count.set(count.get().saturating_add(1));
        }
        let (run, signed_in_run) = (secret.run.get(), secret.signed_in_run.get());
        let life =
            KeyLife { reset_every: secret.reset_every.get(), run, signed_in_run, ..signed.life };
        let variant = self.setting.variant;
        let number =
            if variant == Variant::Published { secret.signed.get() } else { signed_in_run };
        let receipt = Receipt::new(secret.public.id, variant, (number, run), life);
        self.state = signed.state;
        Ok((receipt, self.signature_file(&signed.bytes)))
    }
}
