//! Signing with a key in a file, so that no one-time key is ever used twice.

use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;

use mumhors_scheme::{Backend, Digest, Hash, HeapStorage, Params, SecretKey, Signer, SignerError};
use zerocopy::IntoBytes;

use super::durable::{self, Readers, Replacement};
use super::format::{self, Fault, Kind, Packet, Secret};
use super::{KeyLife, Receipt, faulty, read_small};
use crate::hash_name::with_hash;
use crate::{Error, HashName, Progress, Result};

const NO_BACKUP: &str = "generate a new key, since signing from a backup reuses one-time keys";

/// A secret file's content.
pub(super) struct Stored {
    secret: Secret,
    bitmap: Vec<u8>,
    hash: HashName,
    params: Params,
}

/// Signs all of `message` and writes the signature. With `reset`, it first moves to fresh rows.
///
/// The new state is durable before the signature is written, and other signers wait their turn.
pub fn sign(
    secret_path: &Path,
    message: &mut dyn Read,
    signature_path: &Path,
    reset: bool,
    progress: &dyn Progress,
) -> Result<Receipt> {
    // Replacing a link would leave the old state behind it.
    let path = &secret_path.canonicalize().map_err(Error::io("open", secret_path))?;
    // A slow message must not keep other signers waiting.
    let unlocked = Stored::read(secret_path, &durable::open_regular(path)?)?;
    let digest = unlocked.hash.digest_stream(message)?;

    let lock = durable::lock(path)?;
    let mut stored = Stored::read(secret_path, &lock)?;
    if stored.secret.public != unlocked.secret.public {
        return Err(Error::file(
            secret_path,
            "it was replaced while the message was read; try again",
        ));
    }
    check_single_name(secret_path, &lock)?;
    if stored.secret.is_unsent != 0 {
        progress.note("the last signature may not have been written, so this one starts a new run");
    }
    let (receipt, packet) = stored.sign(secret_path, &digest, reset)?;
    let outlet = Outlet::open(signature_path, packet.len())?;

    let _lock = stored.store(path, true)?;
    outlet.write(signature_path, &packet)?;
    if let Err(cause) = stored.store(path, false) {
        progress.note(&format!("{cause}. The signature is good; the next one starts a new run"));
    }
    Ok(receipt)
}

impl Stored {
    fn read(path: &Path, file: &File) -> Result<Self> {
        Self::parse(&read_small(path, file)?).map_err(|fault| match fault {
            Fault::Truncated => Error::file(path, format!("the file is truncated; {NO_BACKUP}")),
            Fault::Damaged => Error::file(path, format!("{fault}; {NO_BACKUP}")),
            _ => faulty(path)(fault),
        })
    }

    pub(super) fn parse(bytes: &[u8]) -> std::result::Result<Self, Fault> {
        let (secret, bitmap) = format::open::<Secret>(Kind::Secret, bytes)?;
        let (hash, params) = secret.public.setting()?;
        Ok(Self { secret: secret.clone(), bitmap: bitmap.into(), hash, params })
    }

    fn store(&mut self, path: &Path, is_unsent: bool) -> Result<File> {
        self.secret.is_unsent.set(is_unsent.into());
        let mut file = Replacement::begin(path, Readers::Owner)?;
        file.append(&format::seal(Kind::Secret, &[self.secret.as_bytes(), &self.bitmap]))?;
        file.commit()
    }

    /// Moves the state on in memory, and returns the signature's file.
    pub(super) fn sign(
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
        let receipt = Receipt {
            key_id: hex::encode(packet.id),
            number: packet.number.get(),
            run: packet.run.get(),
            signatures_left: life.signatures_left(),
            life: KeyLife {
                reset_every: secret.reset_every.get(),
                run: secret.run.get(),
                signed_in_run: secret.signed_in_run.get(),
                ..life
            },
        };
        Ok((receipt, format::seal(Kind::Signature, &[packet.as_bytes(), &signature]).to_vec()))
    }
}

fn check_single_name(path: &Path, _file: &File) -> Result<()> {
    #[cfg(unix)]
    if _file.metadata().is_ok_and(|found| std::os::unix::fs::MetadataExt::nlink(&found) > 1) {
        return Err(Error::file(
            path,
            "it has another hard link, which would keep the old state; delete that one",
        ));
    }
    Ok(())
}

/// Where the signature goes, opened before any key is spent.
enum Outlet {
    File(Replacement),
    Stream(File),
}

impl Outlet {
    fn open(path: &Path, length: usize) -> Result<Self> {
        let real = path.canonicalize().unwrap_or(path.into());
        if path.metadata().is_ok_and(|found| !found.is_file()) {
            return File::options()
                .append(true)
                .open(path)
                .map(Self::Stream)
                .map_err(Error::io("write", path));
        } else if let Ok(file) = File::open(path) {
            let start = read_small(path, file.take(8))?;
            if !start.is_empty() && !Kind::Signature.begins(&start) {
                return Err(Error::file(
                    path,
                    "it exists and is not a signature, so it stays; choose another name",
                ));
            }
        }
        let mut file = Replacement::begin(&real, Readers::Anyone)?;
        file.reserve(length).map(|()| Self::File(file))
    }

    fn write(self, path: &Path, packet: &[u8]) -> Result<()> {
        match self {
            Self::File(mut file) => file.append(packet).and_then(|()| file.commit()).map(drop),
            Self::Stream(mut stream) => stream.write_all(packet).map_err(Error::io("write", path)),
        }
    }
}
