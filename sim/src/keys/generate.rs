//! Key generation (Algorithm 1).

use std::path::Path;

use mumhors_scheme::{Backend, Bitmap, Digest, HeapStorage, Params, SecretKey};
use zerocopy::{FromZeros, IntoBytes};
use zeroize::Zeroizing;

use super::durable::{Readers, Replacement, directory_of};
use super::format::{self, KeyId, Kind, Public, Secret};
use super::{public, verify};
use crate::hash_name::with_hash;
use crate::{Error, HashName, Progress, Result, pool};

/// Public keys that a thread makes at a time: 512 KiB.
const BUNDLE_KEYS: u32 = 1 << 14;

/// What kind of key to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spec {
    /// Its parameters.
    pub params: Params,
    /// Its hash function.
    pub hash: HashName,
    /// The signer resets to fresh rows after this many signatures; 0 is never.
    pub reset_every: u64,
}

/// The randomness of one key. It is wiped when dropped. Never generate two keys from one.
pub struct Seed {
    /// The master key, then the pads.
    parts: Zeroizing<[Digest; 4]>,
    id: KeyId,
}

impl Seed {
    /// From the operating system.
    pub fn random() -> Result<Self> {
        let mut seed = Self { parts: Zeroizing::default(), id: KeyId::default() };
        getrandom::fill(seed.parts.as_flattened_mut())
            .and_then(|()| getrandom::fill(&mut seed.id))
            .map_err(|cause| {
                Error::Request(format!("the system gives no random bytes: {cause}"))
            })?;
        Ok(seed)
    }

    /// For a signer in memory, in place of the secret file. Using both reuses one-time keys.
    pub fn secret_key(&self) -> SecretKey {
        SecretKey::new(self.parts[0], [self.parts[1], self.parts[2], self.parts[3]])
    }

    /// Names the key in all its files; it is no secret.
    pub fn key_id(&self) -> String {
        hex::encode(self.id)
    }
}

/// Writes a key's two files, neither of which may exist. After an error neither does.
pub fn generate(
    spec: Spec,
    seed: &Seed,
    secret_path: &Path,
    public_path: &Path,
    threads: usize,
    progress: &dyn Progress,
) -> Result<()> {
    let Spec { params, hash, reset_every } = spec;
    params.check_signable().map_err(|why| Error::Request(why.to_string()))?;
    check_room(params, secret_path, public_path)?;
    let key = seed.secret_key();
    let header = Public::new(seed.id, hash, params, *key.pads());
    let mut secret_file = Replacement::begin(secret_path, Readers::Owner)?;
    let mut public_file = Replacement::begin(public_path, Readers::Anyone)?;

    public_file.append(&format::seal(Kind::Public, &[header.as_bytes()]))?;
    progress.expect(params.rows().into());
    let bundle = BUNDLE_KEYS.div_ceil(params.t());
    let rows_from = |first: u32, _: &_| {
        let (mut keys, rows) = (
            vec![Digest::default(); params.t() as usize],
            first..params.rows().min(first.saturating_add(bundle)),
        );
        let mut bytes = Vec::with_capacity(rows.len() * public::row_bytes(params) as usize);
        for row in rows {
            with_hash!(hash, H => key.public_row::<H>(row, &mut keys));
            bytes.extend_from_slice(keys.as_flattened());
            bytes.extend(format::row_checksum(&seed.id, row, &keys));
            progress.advance(1);
        }
        Some(bytes)
    };
    let firsts = (0..params.rows()).step_by(bundle as usize);
    pool::run_in_order(threads, firsts, rows_from, |bytes| public_file.append(&bytes))?;

    let mut secret = Secret::new_zeroed();
    (secret.public, secret.master_key, secret.reset_every) =
        (header, seed.parts[0], reset_every.into());
    let mut storage = HeapStorage::new(params);
    let bitmap = Bitmap::new(params, storage.lend(), Backend::fastest()).expect("made for these");
    secret_file.append(&format::seal(
        Kind::Secret,
        &[secret.as_bytes(), &bitmap.save().collect::<Vec<u8>>()],
    ))?;
    public_file.commit_new()?;
    secret_file.commit_new().map(drop).inspect_err(|_| drop(std::fs::remove_file(public_path)))
}

fn check_room(params: Params, secret: &Path, public: &Path) -> Result<()> {
    let state = verify::state_path(public);
    if let Some(taken) =
        [secret, public, &state].into_iter().find(|path| path.symlink_metadata().is_ok())
    {
        return Err(Error::file(
            taken,
            "it exists, and keygen never overwrites; choose another name",
        ));
    } else if secret == public || secret == state {
        return Err(Error::file(secret, "the secret and the public key need different names"));
    }
    let (needed, directory) = (public::file_bytes(params), directory_of(public));
    let free = fs4::available_space(directory).map_err(Error::io("write in", directory))?;
    if free < needed {
        let problem = format!(
            "the public key takes {needed} bytes and {free} are free; make room, or lower --messages or --rows"
        );
        return Err(Error::file(public, problem));
    }
    Ok(())
}
