//! The secret file: the master key, and the state that each signature moves on.

use std::fs::File;
use std::path::Path;

use mumhors_scheme::{Backend, Digest, Hash, HeapStorage, Params, SecretKey, Signer, SignerError};
use zerocopy::IntoBytes;

use crate::files::{Busy, Replacement};
use crate::format::{self, Fault, Kind, Packet, Secret};
use crate::hash_name::with_hash;
use crate::{Error, HashName, KeyLife, Receipt, Result};

const NO_BACKUP: &str = "generate a new key, since signing from a backup reuses one-time keys";

/// A secret file's content.
pub(crate) struct Stored {
    pub(crate) secret: Secret,
    bitmap: Vec<u8>,
    pub(crate) hash: HashName,
    params: Params,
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
        let (secret, bitmap) = format::open::<Secret>(Kind::Secret, bytes)?;
        let (hash, params) = secret.public.setting()?;
        Ok(Self { secret: secret.clone(), bitmap: bitmap.into(), hash, params })
    }

    /// The length of its signature files.
    pub(crate) fn packet_bytes(&self) -> usize {
        format::OVERHEAD + size_of::<Packet>() + self.params.signature_bytes() as usize
    }

    /// Returns the new file, locked. The caller must hold the lock on the old one.
    pub(crate) fn store(&mut self, path: &Path, is_unsent: bool) -> Result<File> {
        self.secret.is_unsent.set(is_unsent.into());
        let mut file = Replacement::begin(path, Kind::Secret, Busy::Refuse)?;
        file.append(&format::seal(Kind::Secret, &[self.secret.as_bytes(), &self.bitmap]))?;
        file.commit()
    }

    /// Moves the state on in memory, and returns the signature's file.
    pub(crate) fn sign(
        &mut self,
        path: &Path,
        digest: &Digest,
        reset: bool,
    ) -> Result<(Receipt, Vec<u8>)> {
        with_hash!(self.hash, H => self.sign_with::<H>(digest, reset)).map_err(|why| match why {
            SignerError::Exhausted(_) if reset => {
                Error::file(path, "no fresh row is left to reset to; generate a new key")
            }
            SignerError::Exhausted(_) => Error::file(path, why.to_string()),
            _ => Error::file(path, format!("{why}; {NO_BACKUP}")),
        })
    }

    fn sign_with<H: Hash>(
        &mut self,
        digest: &Digest,
        reset: bool,
    ) -> std::result::Result<(Receipt, Vec<u8>), SignerError> {
        let (secret, params) = (&mut self.secret, self.params);
        let (key, mut storage) =
            (SecretKey::new(secret.master_key, secret.public.pads), HeapStorage::new(params));
        let mut signer = Signer::<H, _>::new(params, &key, storage.lend(), Backend::fastest())?
            .resume(&self.bitmap)?;

        let is_due = (1..=secret.signed_in_run.get()).contains(&secret.reset_every.get())
            || secret.is_unsent != 0;
        match (reset || is_due).then(|| signer.reset()) {
            Some(Ok(run)) => (secret.run, secret.signed_in_run) = (run.into(), 0.into()),
            Some(Err(exhausted)) if reset => return Err(exhausted.into()),
            // With no fresh row left, the last run goes on to the end.
            _ => {}
        }
        let mut signature = vec![0; params.signature_bytes() as usize];
        let life;
        (self.bitmap, life) = match signer.sign_digest(digest, &mut signature).update() {
            Ok((signer, _)) => (signer.bitmap().save().collect(), KeyLife::of(signer.bitmap())),
            Err(_) => (params.rows().to_le_bytes().into(), KeyLife::exhausted(params)),
        };
        for count in [&mut secret.signed, &mut secret.signed_in_run] {
            count.set(count.get().saturating_add(1));
        }
        let packet = Packet { id: secret.public.id, number: secret.signed, run: secret.run };
        let (reset_every, signed_in_run) = (secret.reset_every.get(), secret.signed_in_run.get());
        let receipt = Receipt::new(
            &packet,
            KeyLife { reset_every, run: secret.run.get(), signed_in_run, ..life },
        );
        Ok((receipt, format::seal(Kind::Signature, &[packet.as_bytes(), &signature]).to_vec()))
    }
}
