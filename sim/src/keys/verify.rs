//! Verifying against a public key in a file, with the state in a small file beside it.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use mumhors_scheme::{Digest, Hash, HeapStorage, Policy, Rejection, Verifier};
use zerocopy::IntoBytes;

use super::durable::{self, Readers, Replacement};
use super::format::{self, Fault, Kind, Packet, State};
use super::{KeyLife, PublicKey, Receipt, faulty, read_small};
use crate::hash_name::with_hash;
use crate::{Error, Result};

pub(super) fn state_path(public: &Path) -> PathBuf {
    durable::with_suffix(public, ".state")
}

/// Checks the signature of all of `message`. A rejection is an [`Error::Check`].
pub fn verify(
    public_path: &Path,
    message: &mut dyn Read,
    signature_path: &Path,
    policy: Policy,
) -> Result<Receipt> {
    let public = PublicKey::open(public_path)?;
    let rejected = |why: &dyn std::fmt::Display| {
        Error::Check(format!("{} is rejected: {why}", signature_path.display()))
    };
    let bytes = read_small(
        signature_path,
        File::open(signature_path).map_err(Error::io("open", signature_path))?,
    )?;
    let (packet, signature) =
        format::open::<Packet>(Kind::Signature, &bytes).map_err(|fault| match fault {
            Fault::Damaged => rejected(&fault),
            _ => faulty(signature_path)(fault),
        })?;
    if packet.id != public.header.id {
        return Err(rejected(&format_args!(
            "it was made with another key, {}",
            hex::encode(packet.id)
        )));
    }
    let digest = public.hash().digest_stream(message)?;

    // Each name of the key must lead to the one state.
    let path = state_path(&public_path.canonicalize().map_err(Error::io("open", public_path))?);
    let _lock = durable::lock(public_path)?;
    with_hash!(public.hash(), H => check::<H>(public, &path, policy, (packet, signature), &digest))?
        .map_err(|why| rejected(&why))
}

fn check<H: Hash>(
    public: PublicKey,
    path: &Path,
    policy: Policy,
    (packet, signature): (&Packet, &[u8]),
    digest: &Digest,
) -> Result<std::result::Result<Receipt, String>> {
    let (params, mut last_number) = (public.params(), 0);
    let mut storage = HeapStorage::new(params);
    let mut verifier = Verifier::<H, _>::new(params, public.pads(), policy, storage.lend(), public)
        .expect("the header was checked");
    if path.symlink_metadata().is_ok() {
        let bytes = read_small(path, durable::open_regular(path)?)?;
        let (state, saved) = format::open::<State>(Kind::State, &bytes).map_err(faulty(path))?;
        if state.id != packet.id {
            return Err(Error::file(path, "this is the state of another key; move it away"));
        }
        verifier = verifier.resume(saved).map_err(|_| faulty(path)(Fault::Damaged))?;
        last_number = state.last_number.get();
    }

    let (before, number, run) = (verifier.save(), packet.number.get(), packet.run.get());
    let verdict = verifier.verify_digest(run, digest, signature)?;
    let after = verifier.save();
    if after != before {
        let state = State {
            id: packet.id,
            last_number: if verdict.is_ok() { number } else { last_number }.into(),
        };
        let mut file = Replacement::begin(path, Readers::Anyone)?;
        file.append(&format::seal(Kind::State, &[state.as_bytes(), &after]))?;
        file.commit()?;
    }
    let life = KeyLife::of(verifier.bitmap());
    let receipt = Receipt {
        key_id: hex::encode(packet.id),
        number,
        run,
        signatures_left: life.signatures_left(),
        life,
    };
    Ok(verdict.map(|()| receipt).map_err(|why| explain(why, number, last_number)))
}

fn explain(why: Rejection, number: u64, last_number: u64) -> String {
    match number.checked_sub(last_number) {
        None | Some(0) => format!(
            "it is number {number} and number {last_number} has been accepted; each verifies once, in order"
        ),
        Some(1) => why.to_string(),
        Some(_) => format!(
            "{why}. It is number {number} and the next is {}; verify those between first, or have the signer use sign --reset",
            last_number + 1
        ),
    }
}
