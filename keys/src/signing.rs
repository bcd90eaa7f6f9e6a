//! One signature from a saved state, in either variant. Nothing here touches a file.

use std::io::Read;

use mumhors_scheme::{
    Backend, Digest, Exhausted, Hash, HeapStorage, SealedSigner, SecretKey, Signer, SignerError,
    Variant,
};

use crate::format::Setting;
use crate::hash_name::with_hash;
use crate::{Error, KeyLife, message};

/// A message, as far as it can be read before the signer's state is known.
pub(crate) enum Input<'a> {
    Published(Digest),
    /// A sealed key's message, still unread, since its hash begins with the state's chain and salt.
    Sealed(&'a mut dyn Read),
}

/// Whether to begin a new run first.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reset {
    No,
    /// Begin a new run if a fresh row is left, and otherwise go on with the present one.
    IfPossible,
    Required,
}

pub(crate) enum Failure {
    Signer(SignerError),
    Message(Error),
}

impl<E: Into<SignerError>> From<E> for Failure {
    fn from(why: E) -> Self {
        Self::Signer(why.into())
    }
}

pub(crate) struct Signed {
    /// The signature, or a sealed one's whole packet.
    pub(crate) bytes: Vec<u8>,
    pub(crate) new_run: Option<u32>,
    pub(crate) state: Vec<u8>,
    pub(crate) life: KeyLife,
}

pub(crate) fn fresh_state(Setting { hash, params, variant }: Setting, key: &SecretKey) -> Vec<u8> {
    let (mut storage, history) =
        (HeapStorage::new(params), &mut vec![0; variant.history_bytes(params)]);
    let signer = with_hash!(hash, H => {
        SealedSigner::<H, _>::new(params, key, storage.lend(), Backend::fastest(), history)
            .map(|signer| signer.save().collect::<Vec<u8>>())
    });
    let mut state = signer.expect("the parameters can sign");
    // A published signer's state is the bitmap alone, which comes last.
    let unused = Variant::Sealed { history: variant.history() }.state_bytes(params)
        - variant.state_bytes(params);
    state.split_off(unused)
}

pub(crate) fn sign(
    setting: Setting,
    key: &SecretKey,
    state: &[u8],
    input: Input,
    reset: Reset,
) -> Result<Signed, Failure> {
    with_hash!(setting.hash, H => match input {
        Input::Published(digest) => published::<H>(setting, key, state, &digest, reset),
        Input::Sealed(message) => sealed::<H>(setting, key, state, message, reset),
    })
}

fn published<H: Hash>(
    setting @ Setting { params, .. }: Setting,
    key: &SecretKey,
    state: &[u8],
    digest: &Digest,
    reset: Reset,
) -> Result<Signed, Failure> {
    let (mut storage, mut signed) = (HeapStorage::new(params), Signed::last(setting));
    let mut signer =
        Signer::<H, _>::new(params, key, storage.lend(), Backend::fastest())?.resume(state)?;
    signed.new_run = reset.by(|| signer.reset())?;
    if let Ok((signer, _)) = signer.sign_digest(digest, &mut signed.bytes).update() {
        (signed.state, signed.life) =
            (signer.bitmap().save().collect(), KeyLife::of(signer.bitmap()));
    }
    Ok(signed)
}

fn sealed<H: Hash>(
    setting @ Setting { hash, params, variant }: Setting,
    key: &SecretKey,
    state: &[u8],
    message: &mut dyn Read,
    reset: Reset,
) -> Result<Signed, Failure> {
    let (mut storage, mut signed) = (HeapStorage::new(params), Signed::last(setting));
    let history = &mut vec![0; variant.history_bytes(params)];
    let mut signer =
        SealedSigner::<H, _>::new(params, key, storage.lend(), Backend::fastest(), history)?
            .resume(state)?;
    signed.new_run = reset.by(|| signer.reset())?;
    let digest =
        message::digest_after(hash, &signer.prefix(), message).map_err(Failure::Message)?;
    if let Ok((signer, _)) = signer.sign_digest(&digest, &mut signed.bytes).update() {
        (signed.state, signed.life) = (signer.save().collect(), KeyLife::of(signer.bitmap()));
    }
    Ok(signed)
}

impl Reset {
    fn by(self, reset: impl FnOnce() -> Result<u32, Exhausted>) -> Result<Option<u32>, Exhausted> {
        match self {
            Self::No => Ok(None),
            Self::IfPossible => Ok(reset().ok()),
            Self::Required => reset().map(Some),
        }
    }
}

impl Signed {
    /// The outcome for a signature that exhausts the key pair: no row is held, and none is fresh.
    /// Its bytes are still zeros.
    fn last(Setting { params, variant, .. }: Setting) -> Self {
        let mut state = vec![0; variant.state_bytes(params)];
        state.extend(params.rows().to_le_bytes());
        let bytes = vec![0; variant.packet_bytes(params)];
        Self { bytes, new_run: None, state, life: KeyLife::exhausted(params) }
    }
}
