//! The hash `H`, which also serves as the paper's `PRF` and `f`.

/// The length of a digest, a secret key and a public key.
pub const DIGEST_BYTES: usize = 32;

/// The output of `H`.
pub type Digest = [u8; DIGEST_BYTES];

/// A choice of `H`.
pub trait Hash {
    /// `H(message)`.
    fn digest(message: &[u8]) -> Digest;
}

/// Unkeyed BLAKE2b with a 32-byte digest, as in the authors' signer.
#[derive(Clone, Copy, Debug)]
pub struct Blake2b;

impl Hash for Blake2b {
    fn digest(message: &[u8]) -> Digest {
        let hash = blake2b_simd::Params::new().hash_length(DIGEST_BYTES).hash(message);
        core::array::from_fn(|i| hash.as_array()[i])
    }
}

/// Unkeyed BLAKE2s-256, the cheaper one on small processors.
#[derive(Clone, Copy, Debug)]
pub struct Blake2s;

impl Hash for Blake2s {
    fn digest(message: &[u8]) -> Digest {
        *blake2s_simd::blake2s(message).as_array()
    }
}
