//! The message chain that known answers and the device check sign.

use hex_literal::hex;
use mumhors_scheme::{
    Backend, Digest, Hash, HeapStorage, Pads, Params, SecretKey, Signer, SignerError,
};
use sha2::{Digest as _, Sha256};

use crate::Life;

/// The master key of the known answers. It is public: never sign real messages with it.
pub const MASTER_KEY: Digest = *b"master-key-for-known-answers-001";

/// The pads that the known answers were made with.
pub const PADS: Pads = [
    hex!("6b8f341adf215ea3792de7c15b6a1b3f5ce01d8b3df27e4ae8b15d9c6f43842e"),
    hex!("abf927cd12e38945d86697a4bc8d5ef14c327a908fb3d9e61eac74915bdf2ce5"),
    hex!("599f4b8a36f4a728916e2b5dc972f213468e93b4d76ae15f0bc489713d2a94fc"),
];

/// `H(master key)`, then `H` of each message in turn, without end.
pub fn message_chain<H: Hash>(master_key: &Digest) -> impl Iterator<Item = Digest> + use<H> {
    std::iter::successors(Some(H::digest(master_key)), |message| Some(H::digest(message)))
}

/// The outcome of signing the chain until the key is exhausted.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Vectors {
    /// What became of the key.
    #[serde(flatten)]
    pub life: Life,
    /// The first 32 bytes of the first signature.
    pub first_key_hex: String,
    /// SHA-256 over all signatures in order.
    pub stream_sha256: String,
}

/// Signs the chain with the real signer, calling `signed` after each message.
pub fn sign_chain<H: Hash>(
    params: Params,
    master_key: Digest,
    mut signed: impl FnMut(),
) -> Result<Vectors, SignerError> {
    let key = SecretKey::new(master_key, PADS);
    let mut storage = HeapStorage::new(params);
    let mut signer = Signer::<H, _>::new(params, &key, storage.lend(), Backend::fastest())?;
    let mut signature = vec![0; params.signature_bytes() as usize];
    let (mut life, mut stream, mut first_key_hex) = (Life::default(), Sha256::new(), None);

    for message in message_chain::<H>(&master_key) {
        let update = signer.sign(&message, &mut signature).update();
        life.signed += 1;
        first_key_hex.get_or_insert_with(|| hex::encode(&signature[..size_of::<Digest>()]));
        stream.update(&signature);
        signed();
        life.survives(update.as_ref().map(|&(_, eviction)| eviction).map_err(|&end| end));
        let Ok((next, _)) = update else { break };
        signer = next;
    }
    let first_key_hex = first_key_hex.unwrap_or_default();
    Ok(Vectors { life, first_key_hex, stream_sha256: hex::encode(stream.finalize()) })
}
