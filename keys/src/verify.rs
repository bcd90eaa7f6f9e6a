//! Verifying against a public key in a file, with the verifier's state in another.

use std::fmt::Display;
use std::io::Read;
use std::path::{Path, PathBuf};

use mumhors_scheme::{Policy, Variant};

use crate::files::{self, Busy, Replacement};
use crate::format::{self, Fault, KeyId, Kind};
use crate::hash_name::with_hash;
use crate::state_file::{faulty_state, read_state, write_state};
use crate::verifying::{Outcome, SavedState, Submission};
use crate::{Error, ErrorKind, PublicKey, Receipt, Result};

pub(crate) fn state_beside(public: &Path) -> PathBuf {
    files::with_suffix(public, ".state")
}

/// How to verify. The crate's front page has an example.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Verification<'a> {
    /// The public key, which is only read.
    pub public: &'a Path,
    /// The file of the verifier's state. With `None` it is beside the public key, with `.state` added to the name.
    pub state: Option<&'a Path>,
    /// What to do with a signature that fails.
    pub policy: Policy,
}

impl<'a> Verification<'a> {
    /// A verification with the strict policy, and with the state beside the public key.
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
    ///
    /// # Errors
    /// [`Error::Rejected`] if the signature is not accepted. Any other error is about a file or the policy.
    pub fn check(
        self,
        message: &mut dyn Read,
        signature: &mut dyn Read,
        name: &Path,
    ) -> Result<Receipt> {
        self.try_check(message, signature, name).map_err(Error::released)
    }

    /// [`Self::check`], with the kind of a failure as data.
    #[doc(hidden)]
    pub fn try_check(
        self,
        message: &mut dyn Read,
        signature: &mut dyn Read,
        name: &Path,
    ) -> Result<Receipt> {
        let public = PublicKey::open(self.public)?;
        let bytes = files::read_small(name, signature)?;
        let (version, &id, rest) =
            format::open::<KeyId>(Kind::Signature, &bytes).map_err(|fault| match fault {
                Fault::Damaged | Fault::Truncated => rejected(name, fault),
                _ => Error::faulty(name)(fault),
            })?;
        if (version, id) != (public.setting.version(), public.header.id) {
            return Err(rejected(
                name,
                format_args!("it was made with another key pair, {}", hex::encode(id)),
            ));
        }
        self.judge(public, message, name, |_| [&id, rest].concat())
    }

    /// [`Self::check`] for a bare packet, as a device sends it. A published one is its run and then its
    /// signature, or the signature alone if it is of the verifier's present run.
    ///
    /// # Errors
    /// As [`Self::check`].
    pub fn check_raw(
        self,
        message: &mut dyn Read,
        packet: &mut dyn Read,
        name: &Path,
    ) -> Result<Receipt> {
        self.try_check_raw(message, packet, name).map_err(Error::released)
    }

    /// [`Self::check_raw`], with the kind of a failure as data.
    #[doc(hidden)]
    pub fn try_check_raw(
        self,
        message: &mut dyn Read,
        packet: &mut dyn Read,
        name: &Path,
    ) -> Result<Receipt> {
        let public = PublicKey::open(self.public)?;
        let (packet, id, variant) =
            (files::read_small(name, packet)?, public.header.id, public.variant());
        let (with_run, bare) =
            (public.device_packet_bytes(), variant.packet_bytes(public.params()));
        if Kind::Signature.begins(&packet) {
            return Err(Error::file(name, "this is a signature file, and no bare packet"));
        } else if ![with_run, bare].contains(&packet.len()) {
            let why = format_args!(
                "it has {} bytes, and a packet of this key pair has {with_run}",
                packet.len()
            );
            return Err(rejected(name, why));
        }
        self.judge(public, message, name, |state| {
            if variant != Variant::Published {
                return [&id, &packet[..]].concat();
            }
            let number = state.map_or(0, |state| state.last_number).saturating_add(1);
            let run = state.map_or(0, SavedState::run).to_le_bytes();
            [&id, &number.to_le_bytes()[..], &run[..with_run - packet.len()], &packet].concat()
        })
    }

    /// Verifies one signature with the state locked, and stores the new state. `body` gives what
    /// the signature's file would hold.
    fn judge(
        self,
        public: PublicKey,
        message: &mut dyn Read,
        name: &Path,
        body: impl FnOnce(Option<&SavedState>) -> Vec<u8>,
    ) -> Result<Receipt> {
        if public.variant() != Variant::Published && self.policy != Policy::Strict {
            let cause = "a sealed key pair is always verified strictly";
            return Err(Error::particular(ErrorKind::PolicyNotStrict, Some(self.public), cause));
        }
        let (path, hash) = (&self.state_path(), public.hash());
        let key = (public.setting, public.header.id);
        let next_state = self.lock_state(path)?;
        let (state, mut runs) = read_state(path, &public)?;
        let body = &body(state.as_ref());
        let submission = Submission { public, policy: self.policy, state, body, message };
        let (outcome, state) = match with_hash!(hash, H => submission.verify::<H>())? {
            Outcome::Accepted(receipt, state) => {
                runs.add(receipt.run, receipt.skipped.and(Some(receipt.number)));
                (Ok(receipt), Some(state))
            }
            Outcome::Rejected(why, state) => (Err(rejected(name, why)), state),
            Outcome::OutOfStep(why, state) => {
                let cause = rejected(name, why).to_string();
                (Err(Error::particular(ErrorKind::OutOfStep, None, cause)), state)
            }
            Outcome::DamagedState => return Err(faulty_state(path, Fault::Damaged)),
        };
        let written = state.map(|state| write_state(next_state, key, state, runs)).transpose()?;
        // The state has moved on, so an error now would make a retry reject a good signature.
        let sync_failure = written.flatten().map(|cause| cause.to_string());
        outcome.map(|receipt| Receipt { sync_failure, ..receipt })
    }

    /// Locks the state for a change. Other verifiers wait until the result is committed or dropped.
    pub(crate) fn lock_state(self, path: &Path) -> Result<Replacement> {
        if let Some(named) =
            self.state.filter(|named| named.metadata().is_ok_and(|found| !found.is_file()))
        {
            return Err(Error::file(
                named,
                "this is not a regular file, as the verifier's state must be; check the path",
            ));
        }
        // One hard link cannot be found from another, so each would get a state of its own.
        if self.state.is_none() && !files::exists(path) && files::has_hard_link(self.public) {
            let cause = "it has another hard link, under which a signature could verify again";
            return Err(Error::particular(ErrorKind::StateNotNamed, Some(self.public), cause));
        }
        let turn =
            Replacement::begin(path, Kind::State, Busy::Wait).map_err(|failure| match failure {
                Error::Io { cause, .. } if files::is_forbidden(&cause) => {
                    let cause = format!("cannot write the verifier's state here: {cause}");
                    Error::particular(ErrorKind::StateNotWritable, Some(path), cause)
                }
                other => other,
            })?;
        if files::has_hard_link(path) && path.is_file() {
            let problem =
                "it has another hard link, which would keep the old state; delete that one";
            return Err(Error::file(path, problem));
        }
        Ok(turn)
    }
}

fn rejected(name: &Path, why: impl Display) -> Error {
    Error::Rejected(format!("{} is rejected: {why}", name.display()))
}
