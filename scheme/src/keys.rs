//! The signer's secret, and the one-time keys derived from it.

use zeroize::Zeroize;

use crate::{DIGEST_BYTES, Digest, Hash, Pads};

/// Names a one-time key. Rows and columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeyId {
    /// The one-time key's row within the whole key pair.
    pub row: u32,
    /// Its column within the row.
    pub column: u16,
}

/// The master key and the pads. It is wiped when dropped, and has no `Debug`, so that it cannot be
/// printed by accident.
pub struct SecretKey {
    master_key: Digest,
    pads: Pads,
}

impl SecretKey {
    /// Makes a secret key. Both arguments must be uniformly random, and the verifier needs the pads too.
    pub const fn new(master_key: Digest, pads: Pads) -> Self {
        Self { master_key, pads }
    }

    /// The pads, which are public.
    pub const fn pads(&self) -> &Pads {
        &self.pads
    }

    pub(crate) const fn master_key(&self) -> &Digest {
        &self.master_key
    }

    /// `H(master key ‖ row ‖ column)`, with both numbers as 32-bit little-endian.
    pub fn one_time_secret<H: Hash>(&self, id: KeyId) -> Digest {
        let mut secret = [[0; DIGEST_BYTES]];
        self.derive::<H>([id], &mut secret);
        secret[0]
    }

    /// Fills `keys` with the public keys of a row, from column 0 (Algorithm 1, key generation
    /// step 3). Each is `H` of its one-time secret.
    pub fn public_row<H: Hash>(&self, row: u32, keys: &mut [Digest]) {
        self.derive::<H>((0..=u16::MAX).map(|column| KeyId { row, column }), keys);
        H::digest_each(keys);
    }

    /// [`Self::one_time_secret`] for many keys at once, which is faster.
    #[inline(always)]
    pub(crate) fn derive<H: Hash>(
        &self,
        ids: impl IntoIterator<Item = KeyId>,
        secrets: &mut [Digest],
    ) {
        for (secret, id) in secrets.iter_mut().zip(ids) {
            secret[..4].copy_from_slice(&id.row.to_le_bytes());
            secret[4..8].copy_from_slice(&u32::from(id.column).to_le_bytes());
        }
        H::digest_each_after(&self.master_key, secrets);
    }

    /// [`Self::derive`], sending each secret as soon as it is known.
    #[inline(always)]
    pub(crate) fn send<H: Hash>(&self, ids: impl Iterator<Item = KeyId>, send: impl FnMut(&[u8])) {
        let suffix = |KeyId { row, column }| {
            let ([a, b, c, d], [low, high]) = (row.to_le_bytes(), column.to_le_bytes());
            [a, b, c, d, low, high, 0, 0]
        };
        H::send_each_after(&self.master_key, ids.map(suffix), send);
    }
}

impl Drop for SecretKey {
    fn drop(&mut self) {
        self.master_key.zeroize();
    }
}
