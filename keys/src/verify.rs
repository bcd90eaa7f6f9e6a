//! Verifying against a public key in a file, with the verifier's state in another.

use std::fmt::Display;
use std::io::Read;
use std::path::{Path, PathBuf};

use mumhors_scheme::{Digest, Hash, HeapStorage, Policy, Rejection, Verifier};
use zerocopy::IntoBytes;

use crate::files::{self, Busy, Replacement};
use crate::format::{self, Fault, Kind, Packet, State};
use crate::hash_name::with_hash;
use crate::{Error, KeyLife, PublicKey, Receipt, Result};

pub(crate) fn state_beside(public: &Path) -> PathBuf {
    files::with_suffix(public, ".state")
}

/// How to verify. The crate's front page has an example.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Verification<'a> {
    /// The public key, which is only read.
    pub public: &'a Path,
    /// The verifier's state. With `None` it is beside the public key, with `.state` added to the name.
    pub state: Option<&'a Path>,
    /// What to do with a signature that fails.
    pub policy: Policy,
}

impl<'a> Verification<'a> {
    /// Strict, with the state beside the public key.
    pub fn new(public: &'a Path) -> Self {
        Self { public, state: None, policy: Policy::Strict }
    }

    /// Where the state is kept. Every symbolic link to the key leads to the one state.
    pub fn state_path(self) -> PathBuf {
        files::resolved(
            &self.state.map_or_else(|| state_beside(&files::resolved(self.public)), Path::to_owned),
        )
    }

    /// Checks the signature of all of `message`. `name` stands for the signature in errors.
    pub fn check(
        self,
        message: &mut dyn Read,
        signature: &mut dyn Read,
        name: &Path,
    ) -> Result<Receipt> {
        let public = PublicKey::open(self.public)?;
        let rejected =
            |why: &dyn Display| Error::Rejected(format!("{} is rejected: {why}", name.display()));
        let bytes = files::read_small(name, signature)?;
        let (packet, signature) =
            format::open::<Packet>(Kind::Signature, &bytes).map_err(|fault| match fault {
                Fault::Damaged | Fault::Truncated => rejected(&fault),
                _ => Error::faulty(name)(fault),
            })?;
        if packet.id != public.header.id {
            let id = hex::encode(packet.id);
            return Err(rejected(&format_args!("it was made with another key, {id}")));
        }
        let (hash, digest) = (public.hash(), public.hash().digest_stream(message)?);
        with_hash!(hash, H => self.judge::<H>(public, (packet, signature), &digest))?
            .map_err(|why| rejected(&why))
    }

    /// The turn to change the state. Other verifiers wait until it is committed or dropped.
    fn take_turn(self, path: &Path) -> Result<Replacement> {
        // One hard link cannot be found from another, so each would get a state of its own.
        if self.state.is_none() && !files::exists(path) && files::has_hard_link(self.public) {
            let problem = "it has another hard link, under which a signature could verify again; \
                           give every name the same --state FILE, or delete the others";
            return Err(Error::file(self.public, problem));
        }
        let turn = Replacement::begin(path, Kind::State, Busy::Wait).map_err(|failure| match failure {
            Error::Io { cause, .. } if files::is_forbidden(&cause) => Error::file(
                path,
                format!(
                    "cannot write the verifier's state here: {cause}; name a file in a directory \
                     that you can write to, with --state FILE"
                ),
            ),
            other => other,
        })?;
        if files::has_hard_link(path) && path.is_file() {
            let problem =
                "it has another hard link, which would keep the old state; delete that one";
            return Err(Error::file(path, problem));
        }
        Ok(turn)
    }

    fn judge<H: Hash>(
        self,
        public: PublicKey,
        (packet, signature): (&Packet, &[u8]),
        digest: &Digest,
    ) -> Result<std::result::Result<Receipt, String>> {
        let (params, path, mut last_number) = (public.params(), &self.state_path(), 0);
        let mut next_state = self.take_turn(path)?;
        let mut storage = HeapStorage::new(params);
        let mut verifier =
            Verifier::<H, _>::new(params, public.pads(), self.policy, storage.lend(), public)
                .expect("the header was checked");
        if files::exists(path) {
            let bytes = files::read_between_writers(path)?;
            let (state, saved) =
                format::open::<State>(Kind::State, &bytes).map_err(Error::faulty(path))?;
            if state.id != packet.id {
                return Err(Error::file(path, "this is the state of another key; move it away"));
            }
            verifier = verifier.resume(saved).map_err(|_| Error::faulty(path)(Fault::Damaged))?;
            last_number = state.last_number.get();
        }

        let (before, number) = (verifier.save(), packet.number.get());
        let verdict = verifier.verify_digest(packet.run.get(), digest, signature)?;
        let after = verifier.save();
        if after != before {
            let last_number = if verdict.is_ok() { number } else { last_number }.into();
            let state = State { id: packet.id, last_number };
            next_state.append(&format::seal(Kind::State, &[state.as_bytes(), &after]))?;
            next_state.commit()?;
        }
        let receipt = Receipt::new(packet, KeyLife::of(verifier.bitmap()));
        Ok(verdict.map(|()| receipt).map_err(|why| explain(why, number, last_number)))
    }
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
