//! Key generation (Algorithm 1).

use std::ops::Range;
use std::path::Path;
use std::sync::mpsc::sync_channel;
use std::thread;

use mumhors_scheme::{Digest, Params, SecretKey, Variant};
use zerocopy::{FromZeros, IntoBytes};
use zeroize::Zeroizing;

use crate::files::{self, Busy, Replacement};
use crate::format::{self, KeyId, Kind, Public, Secret, Setting};
use crate::hash_name::with_hash;
use crate::signing;
use crate::{Error, ErrorKind, HashName, Result};
use crate::{public, verify};

/// Public keys that a thread makes at a time: 512 KiB.
const BUNDLE_KEYS: u32 = 1 << 14;
/// How many finished bundles each thread may queue, so that it need not wait while another's bundle is written.
const QUEUED_BUNDLES: usize = 2;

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
    pub(crate) parts: Zeroizing<[Digest; 4]>,
    pub(crate) id: KeyId,
}

impl Seed {
    /// Draws a new seed from the operating system's random source.
    ///
    /// # Errors
    /// If the system gives no random bytes.
    pub fn random() -> Result<Self> {
        let mut seed = Self { parts: Zeroizing::default(), id: KeyId::default() };
        getrandom::fill(seed.parts.as_flattened_mut())
            .and_then(|()| getrandom::fill(&mut seed.id))
            .map_err(|cause| {
                Error::Request(format!("the system gives no random bytes: {cause}"))
            })?;
        Ok(seed)
    }

    /// The secret key, for a signer in memory in place of the secret file. Signing with both reuses one-time keys.
    pub fn secret_key(&self) -> SecretKey {
        SecretKey::new(self.parts[0], [self.parts[1], self.parts[2], self.parts[3]])
    }

    /// Names the key pair in all its files. It is no secret, and no fingerprint of the public key.
    pub fn key_id(&self) -> String {
        hex::encode(self.id)
    }
}

/// Writes a key's two files, neither of which may exist. After an error neither does.
///
/// `threads` is 0 for one per core. `rows_done` is told how many more rows have been written.
///
/// # Errors
/// If the parameters cannot sign, a name is taken, the disk has no room ([`ErrorKind::NoRoom`]), or
/// a file cannot be written.
pub fn generate(
    spec: Spec,
    variant: Variant,
    seed: &Seed,
    secret_path: &Path,
    public_path: &Path,
    threads: usize,
    rows_done: &dyn Fn(u64),
) -> Result<()> {
    try_generate(spec, variant, seed, secret_path, public_path, threads, rows_done)
        .map_err(Error::released)
}

/// [`generate`], with the kind of a failure as data.
#[doc(hidden)]
pub fn try_generate(
    spec: Spec,
    variant: Variant,
    seed: &Seed,
    secret_path: &Path,
    public_path: &Path,
    threads: usize,
    rows_done: &dyn Fn(u64),
) -> Result<()> {
    let Spec { params, hash, reset_every } = spec;
    check_room(params, secret_path, public_path)?;
    let key = seed.secret_key();
    let setting = Setting { hash, params, variant };
    let header = Public::new(seed.id, setting, *key.pads());
    let mut secret_file = Replacement::begin(secret_path, Kind::Secret, Busy::Refuse)?;
    let public_file = write_public(spec, variant, seed, public_path, threads, rows_done)?;

    let mut secret = Secret::new_zeroed();
    (secret.public, secret.master_key, secret.reset_every) =
        (header, seed.parts[0], reset_every.into());
    let state = signing::fresh_state(setting, &key);
    secret_file.append(&format::wrap(
        Kind::Secret,
        setting.version(),
        &[secret.as_bytes(), &state],
    ))?;
    commit_new(public_file, public_path)?;
    commit_new(secret_file, secret_path).inspect_err(|_| drop(std::fs::remove_file(public_path)))
}

/// Writes the whole public key to a temporary file, which the caller must commit to `path`.
pub(crate) fn write_public(
    spec @ Spec { params, hash, .. }: Spec,
    variant: Variant,
    seed: &Seed,
    path: &Path,
    threads: usize,
    rows_done: &dyn Fn(u64),
) -> Result<Replacement> {
    let (key, setting) = (seed.secret_key(), Setting { hash, params, variant });
    let header = Public::new(seed.id, setting, *key.pads());
    let mut file = Replacement::begin(path, Kind::Public, Busy::Refuse)?;
    file.append(&format::wrap(Kind::Public, setting.version(), &[header.as_bytes()]))?;
    PublicRows { spec, key: &key, id: seed.id }.in_order(threads, |bytes| {
        rows_done(bytes.len() as u64 / public::row_bytes(params));
        file.append(bytes)
    })?;
    Ok(file)
}

/// Puts a new file in place at `path`, durably. After an error the file is not there.
pub(crate) fn commit_new(file: Replacement, path: &Path) -> Result<()> {
    file.commit_new()?.durable().map(drop).inspect_err(|_| drop(std::fs::remove_file(path)))
}

/// The rows of a public key, as its file has them.
struct PublicRows<'a> {
    spec: Spec,
    key: &'a SecretKey,
    id: KeyId,
}

impl PublicRows<'_> {
    /// Makes the rows on several threads, and gives them to `write` in order. Threads take bundles
    /// in turn, so reading from each in turn keeps the order.
    fn in_order(&self, threads: usize, mut write: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let (rows, size) = (self.spec.params.rows(), BUNDLE_KEYS.div_ceil(self.spec.params.t()));
        let bundles = (0..rows)
            .step_by(size as usize)
            .map(|first| first..rows.min(first.saturating_add(size)));
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let threads = bundles.len().min(if threads == 0 { cores } else { threads });
        thread::scope(|scope| {
            let mut queues = Vec::new();
            for turn in 0..threads {
                let (sender, receiver) = sync_channel(QUEUED_BUNDLES);
                let mut own = bundles.clone().skip(turn).step_by(threads);
                // It ends early if `write` fails, since the queue is then dropped.
                let work = move || own.try_for_each(|rows| sender.send(self.bytes(rows)));
                thread::Builder::new().spawn_scoped(scope, work).map_err(|cause| {
                    Error::Request(format!(
                        "cannot start {threads} threads ({cause}); ask for fewer"
                    ))
                })?;
                queues.push(receiver);
            }
            queues
                .iter()
                .cycle()
                .map_while(|queue| queue.recv().ok())
                .try_for_each(|bytes| write(&bytes))
        })
    }

    fn bytes(&self, rows: Range<u32>) -> Vec<u8> {
        let Spec { params, hash, .. } = self.spec;
        let mut keys = vec![Digest::default(); params.t() as usize];
        let mut bytes = Vec::with_capacity(rows.len() * public::row_bytes(params) as usize);
        for row in rows {
            with_hash!(hash, H => self.key.public_row::<H>(row, &mut keys));
            bytes.extend_from_slice(keys.as_flattened());
            bytes.extend(format::row_checksum(&self.id, row, &keys));
        }
        bytes
    }
}

pub(crate) fn check_room(params: Params, secret: &Path, public: &Path) -> Result<()> {
    params.check_signable().map_err(|why| Error::Request(why.to_string()))?;
    let state = verify::state_beside(public);
    [secret, public].into_iter().try_for_each(files::check_name)?;
    if let Some(taken) = [secret, public, &state].into_iter().find(|path| files::exists(path)) {
        return Err(Error::file(
            taken,
            "it exists, and keygen never overwrites; choose another name",
        ));
    } else if [public, &state].map(files::resolved).contains(&files::resolved(secret)) {
        return Err(Error::file(secret, "the secret and the public key need different names"));
    }
    let (needed, directory) = (public::file_bytes(params), files::directory_of(public));
    let free = fs4::available_space(directory).map_err(Error::io("write in", directory))?;
    if free < needed {
        let cause = format!("the public key takes {needed} bytes and {free} are free");
        return Err(Error::particular(ErrorKind::NoRoom, Some(public), cause));
    }
    Ok(())
}
