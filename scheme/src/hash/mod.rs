//! The hash `H`, which also serves as the paper's `PRF` and `f`.

#[cfg(target_arch = "avr")]
mod avr;
#[cfg(any(target_arch = "avr", feature = "std"))]
mod constants;
#[cfg(not(target_arch = "avr"))]
mod host;
#[cfg(feature = "std")]
pub(crate) mod wide;

/// The length in bytes of a digest, and of a one-time key's secret and public halves.
pub const DIGEST_BYTES: usize = 32;

/// The length in bytes of the row and column that follow the master key when a one-time secret is derived.
pub(crate) const SUFFIX_BYTES: usize = 8;

/// The output of `H`.
pub type Digest = [u8; DIGEST_BYTES];

/// A choice of `H`.
pub trait Hash {
    /// `H(message)`.
    fn digest(message: &[u8]) -> Digest;

    /// Writes `H(message)` into `digest`, which on AVR saves a copy on the stack.
    #[doc(hidden)]
    #[inline(always)]
    fn digest_into(message: &[u8], digest: &mut Digest) {
        *digest = Self::digest(message);
    }

    /// Replaces each item by its digest.
    #[doc(hidden)]
    fn digest_each(items: &mut [Digest]) {
        items.iter_mut().for_each(|item| *item = Self::digest(item));
    }

    /// Replaces each item by `H(prefix ‖ the item's first 8 bytes)`.
    #[doc(hidden)]
    fn digest_each_after(prefix: &Digest, items: &mut [Digest]) {
        let mut input = [0; DIGEST_BYTES + SUFFIX_BYTES];
        input[..DIGEST_BYTES].copy_from_slice(prefix);
        for item in items {
            input[DIGEST_BYTES..].copy_from_slice(&item[..SUFFIX_BYTES]);
            *item = Self::digest(&input);
        }
        zeroize::Zeroize::zeroize(&mut input);
    }

    /// Sends `H(prefix ‖ suffix)` for each suffix in turn.
    #[doc(hidden)]
    #[inline(never)]
    fn send_each_after(
        prefix: &Digest,
        suffixes: impl Iterator<Item = [u8; SUFFIX_BYTES]>,
        mut send: impl FnMut(&[u8]),
    ) {
        let (mut input, mut digest) = ([0; DIGEST_BYTES + SUFFIX_BYTES], Digest::default());
        input[..DIGEST_BYTES].copy_from_slice(prefix);
        for suffix in suffixes {
            input[DIGEST_BYTES..].copy_from_slice(&suffix);
            Self::digest_into(&input, &mut digest);
            send(&digest);
        }
        zeroize::Zeroize::zeroize(&mut input);
    }
}

/// A [`Hash`] that takes its input in two parts, so that the sealed variant need not copy a message.
pub trait PrefixHash: Hash {
    /// `H(prefix ‖ message)`.
    fn digest_after(prefix: &crate::Prefix, message: &[u8]) -> Digest;

    /// Writes `H(prefix ‖ message)` into `digest`, which on AVR saves a copy on the stack.
    #[doc(hidden)]
    #[inline(always)]
    fn digest_after_into(prefix: &crate::Prefix, message: &[u8], digest: &mut Digest) {
        *digest = Self::digest_after(prefix, message);
    }
}

/// Unkeyed BLAKE2b with a 32-byte digest, as in the authors' signer.
#[cfg(not(target_arch = "avr"))]
#[derive(Clone, Copy, Debug)]
pub struct Blake2b;

/// Unkeyed BLAKE2s-256, the cheaper one on small processors.
#[derive(Clone, Copy, Debug)]
pub struct Blake2s;
