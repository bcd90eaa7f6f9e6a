//! The signer's secret, and the one-time keys derived from it.

use crate::{DIGEST_BYTES, Digest, Hash, Pads};

/// Names a one-time key. Rows and columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeyId {
    /// Its row within the whole key.
    pub row: u32,
    /// Its column within the row.
    pub column: u16,
}

/// The master key and the pads. It has no `Debug`, so that it cannot be printed by accident.
pub struct SecretKey {
    master_key: Digest,
    pads: Pads,
}

impl SecretKey {
    /// Both arguments must be uniformly random. The verifier needs the pads too.
    pub const fn new(master_key: Digest, pads: Pads) -> Self {
        Self { master_key, pads }
    }

    /// The pads, which are public.
    pub const fn pads(&self) -> &Pads {
        &self.pads
    }

    /// `H(master key ‖ row ‖ column)`, with both numbers as 32-bit little-endian.
    pub fn one_time_secret<H: Hash>(&self, id: KeyId) -> Digest {
        let mut input = [0; DIGEST_BYTES + 8];
        input[..DIGEST_BYTES].copy_from_slice(&self.master_key);
        input[DIGEST_BYTES..][..4].copy_from_slice(&id.row.to_le_bytes());
        input[DIGEST_BYTES + 4..].copy_from_slice(&u32::from(id.column).to_le_bytes());
        H::digest(&input)
    }

    /// `H` of the one-time secret (Algorithm 1, key generation step 3).
    pub fn one_time_public<H: Hash>(&self, id: KeyId) -> Digest {
        H::digest(&self.one_time_secret::<H>(id))
    }
}
