//! From a message's digest to `k` distinct indices (Algorithm 1, signing steps 1 to 4).

#[cfg(target_arch = "avr")]
pub(crate) use crate::avr::cut_distinct;
use crate::{DIGEST_BYTES, Digest, Hash, Params};

/// The three pads that are tried, each on top of the last, before the counter is.
pub type Pads = [Digest; 3];

/// The distinct indices that a message selects.
///
/// ```
/// use mumhors_scheme::{Blake2b, Indices, Params};
///
/// let mut digest = [0; 32];
/// digest[0] = 0x3a;
/// let indices = Indices::derive::<Blake2b>(Params::new(16, 2, 1, 1)?, &[[0; 32]; 3], &digest);
/// assert_eq!(indices.as_slice(), [0x3, 0xa]);
/// # Ok::<(), mumhors_scheme::ParamsError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Indices {
    values: [u16; Params::MAX_SIGNING_K],
    count: u8,
    counter: u32,
}

impl Indices {
    /// Derives the indices from `H(message)`.
    ///
    /// # Panics
    /// Unless [`Params::check_signable`] passes.
    #[inline(always)]
    pub fn derive<H: Hash>(params: Params, pads: &Pads, digest: &Digest) -> Self {
        assert!(params.check_signable().is_ok());
        let mut values = [0; Params::MAX_SIGNING_K];
        let counter =
            search::<H>(params.log_t(), pads, &mut { *digest }, &mut values[..params.k().into()]);
        Self { values, count: params.k() as u8, counter }
    }

    /// The indices, in the order in which they were cut from the digest.
    pub fn as_slice(&self) -> &[u16] {
        &self.values[..self.count.into()]
    }

    /// The counter that ends the signature; 0 where none was needed.
    pub fn counter(&self) -> u32 {
        self.counter
    }
}

/// Fills `values` and returns the counter. `digest` becomes the one that they were cut from.
#[inline(never)]
pub(crate) fn search<H: Hash>(
    log_t: u8,
    pads: &Pads,
    digest: &mut Digest,
    values: &mut [u16],
) -> u32 {
    if cut_distinct(digest, log_t, values) {
        return 0;
    }
    for pad in pads {
        digest.iter_mut().zip(pad).for_each(|(byte, pad)| *byte ^= pad);
        if cut_distinct(digest, log_t, values) {
            return 0;
        }
    }
    let mut padded = [0; DIGEST_BYTES + 4];
    padded[..DIGEST_BYTES].copy_from_slice(digest);
    // At worst (t = 64, k = 32) one try in 13,000 succeeds, so 32 bits never run out.
    let mut counter = 0u32;
    loop {
        padded[DIGEST_BYTES..].copy_from_slice(&counter.to_le_bytes());
        H::digest_into(&padded, digest);
        if cut_distinct(digest, log_t, values) {
            return counter;
        }
        counter += 1;
    }
}

/// Cuts `values` of `log_t` bits each, most significant first. Returns false at the first value that repeats.
#[cfg(not(target_arch = "avr"))]
#[inline(never)]
pub(crate) fn cut_distinct(bytes: &[u8], log_t: u8, values: &mut [u16]) -> bool {
    const SEEN_SLOTS: usize = 128;
    let mut seen = [false; SEEN_SLOTS];
    let mask = u16::MAX >> (16 - log_t);
    let (mut buffer, mut buffered_bits, mut next_byte) = (0u32, 0u8, 0);
    for position in 0..values.len() {
        while buffered_bits < log_t {
            buffer = buffer << 8 | u32::from(bytes[next_byte]);
            buffered_bits += 8;
            next_byte += 1;
        }
        buffered_bits -= log_t;
        let value = (buffer >> buffered_bits) as u16 & mask;
        // Most values are told from all earlier ones by their low bits alone.
        let was_seen = core::mem::replace(&mut seen[usize::from(value) % SEEN_SLOTS], true);
        if was_seen
            && values[..position].iter().fold(false, |found, &earlier| found | (earlier == value))
        {
            return false;
        }
        values[position] = value;
    }
    true
}
