//! Both hashes on everything but AVR.

use super::{Blake2b, Blake2s, DIGEST_BYTES, Digest, Hash, PrefixHash};
use crate::Prefix;

/// Defines a hash's methods for batches, which go through vector lanes. Without `std` it defines nothing.
macro_rules! batches {
    ($variant:ident) => {
        #[cfg(feature = "std")]
        fn digest_each(items: &mut [Digest]) {
            super::wide::$variant(crate::Backend::fastest(), None, items);
        }

        #[cfg(feature = "std")]
        fn digest_each_after(prefix: &Digest, items: &mut [Digest]) {
            super::wide::$variant(crate::Backend::fastest(), Some(prefix), items);
        }
    };
}

impl Hash for Blake2b {
    fn digest(message: &[u8]) -> Digest {
        let hash = blake2b_simd::Params::new().hash_length(DIGEST_BYTES).hash(message);
        core::array::from_fn(|i| hash.as_bytes()[i])
    }

    batches!(blake2b);
}

impl Hash for Blake2s {
    fn digest(message: &[u8]) -> Digest {
        *blake2s_simd::blake2s(message).as_array()
    }

    batches!(blake2s);
}

/// Up to this many bytes, copying the prefix and the message together is quicker than hashing them in turn.
const JOINED_BYTES: usize = 128;

fn joined<H: Hash>(prefix: &Prefix, message: &[u8]) -> Option<Digest> {
    let mut buffer = [0; JOINED_BYTES];
    let input = buffer.get_mut(..prefix.len() + message.len())?;
    let (start, rest) = input.split_at_mut(prefix.len());
    start.copy_from_slice(prefix);
    rest.copy_from_slice(message);
    Some(H::digest(input))
}

impl PrefixHash for Blake2b {
    fn digest_after(prefix: &Prefix, message: &[u8]) -> Digest {
        joined::<Self>(prefix, message).unwrap_or_else(|| {
            let mut state = blake2b_simd::Params::new().hash_length(DIGEST_BYTES).to_state();
            let hash = state.update(prefix).update(message).finalize();
            core::array::from_fn(|i| hash.as_bytes()[i])
        })
    }
}

impl PrefixHash for Blake2s {
    fn digest_after(prefix: &Prefix, message: &[u8]) -> Digest {
        joined::<Self>(prefix, message).unwrap_or_else(|| {
            *blake2s_simd::State::new().update(prefix).update(message).finalize().as_array()
        })
    }
}
