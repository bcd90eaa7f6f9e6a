//! Both hashes on everything but AVR.

use super::{Blake2b, Blake2s, DIGEST_BYTES, Digest, Hash};

/// With `std`, batches go through vector lanes.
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
        core::array::from_fn(|i| hash.as_array()[i])
    }

    batches!(blake2b);
}

impl Hash for Blake2s {
    fn digest(message: &[u8]) -> Digest {
        *blake2s_simd::blake2s(message).as_array()
    }

    batches!(blake2s);
}
