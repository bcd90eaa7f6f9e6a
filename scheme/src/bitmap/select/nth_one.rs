//! Finds a word's n-th set bit, counting from 1, on processors that have no fast `pdep`.

use core::hint::black_box;

use fearless_simd::prelude::*;
use fearless_simd::{i8x16, u8x16, u32x16, u64x2};

use super::descent::{Descent, HALF, LANES, Leaves};
use crate::Place;

/// The last step of a lookup: from each index's cell in a leaf to its bit.
pub(super) trait NthOne {
    fn find<S: Simd>(self, simd: S, descent: &Descent, leaves: Leaves, places: &mut [Place]);
}

/// Calls `work` with each lane's cell, ordinal and output. It takes two in each pass, to halve the loop's
/// overhead.
#[inline(always)]
pub(super) fn for_each_lane<T>(
    descent: &Descent,
    outputs: &mut [T],
    mut work: impl FnMut(u32, u16, &mut T),
) {
    let count = outputs.len();
    let ((cells, last_cell), (ordinals, last_ordinal)) =
        (descent.cells[..count].as_chunks::<2>(), descent.ordinals[..count].as_chunks::<2>());
    let (pairs, last) = outputs.as_chunks_mut::<2>();
    for (([first, second], cells), ordinals) in pairs.iter_mut().zip(cells).zip(ordinals) {
        work(cells[0], ordinals[0], first);
        work(cells[1], ordinals[1], second);
    }
    if let ([output], &[cell], &[ordinal]) = (last, last_cell, last_ordinal) {
        work(cell, ordinal, output);
    }
}

/// Searches all the words at once, a word to a lane.
pub(super) struct InVectors;

impl NthOne for InVectors {
    #[inline(always)]
    fn find<S: Simd>(self, simd: S, descent: &Descent, leaves: Leaves, places: &mut [Place]) {
        let (count, lanes) = (places.len(), descent.cells.iter().zip(&descent.ordinals));
        // Fewer words are quicker to search one at a time.
        let least_count = if S::u8s::LEN > HALF { HALF } else { 22 };
        if count < least_count {
            return for_each_lane(
                descent,
                places,
                #[inline(always)]
                |cell, ordinal, place| {
                    let (word, n) = leaves.word(cell, ordinal);
                    *place = leaves.place(cell, broadword(word, n.into()) as u8);
                },
            );
        }
        let (mut words, mut ns, mut bits) = ([0; LANES], [0; LANES], [0; LANES]);
        for ((word, n), (&cell, &ordinal)) in words[..count].iter_mut().zip(&mut ns).zip(lanes) {
            let in_word;
            (*word, in_word) = leaves.word(cell, ordinal);
            *n = in_word as i8;
        }
        let halves = words.as_chunks().0.iter().zip(ns.as_chunks().0).zip(bits.as_chunks_mut().0);
        for ((words, ns), bits) in halves.take(count.div_ceil(HALF)) {
            *bits = *in_sixteen(simd, words, i8x16::load_array_ref(simd, ns));
        }

        // Two overlapping copies of a fixed size are faster than one of a variable size.
        places[..HALF].copy_from_slice(&places_in(simd, 0, descent, &bits, leaves));
        places[count - HALF..].copy_from_slice(&places_in(
            simd,
            count - HALF,
            descent,
            &bits,
            leaves,
        ));
    }
}

/// The places of sixteen lanes, from `first` on.
#[inline(always)]
fn places_in<S: Simd>(
    simd: S,
    first: usize,
    descent: &Descent,
    bits: &[u8; LANES],
    leaves: Leaves,
) -> [Place; HALF] {
    let (low, high) = u8x16::from_slice(simd, &bits[first..][..HALF]).widen();
    let (low, high) = low.combine(high).widen();
    leaves.places(u32x16::from_slice(simd, &descent.cells[first..][..HALF]), low.combine(high))
}

/// A binary search in each word. It keeps the half that holds the `n`-th one, first by bytes and then by
/// bits. Sixteen lanes of a byte fill one vector on any processor, so nothing spills.
#[inline(always)]
fn in_sixteen<S: Simd>(simd: S, words: &[u64; HALF], n: i8x16<S>) -> u8x16<S> {
    let [b0, b1, b2, b3, b4, b5, b6, b7] = byte_planes(simd, words);
    let mut search = Search { n, start: i8x16::splat(simd, 0) };
    let [b0, b1, b2, b3] = search.halve(
        [b0, b1, b2, b3],
        [b4, b5, b6, b7],
        b0.count_ones() + b1.count_ones() + b2.count_ones() + b3.count_ones(),
        32,
    );
    let [b0, b1] = search.halve([b0, b1], [b2, b3], b0.count_ones() + b1.count_ones(), 16);
    let [byte] = search.halve([b0], [b1], b0.count_ones(), 8);

    let low = byte & 15;
    let [nibble] = search.halve([low], [byte >> 4], low.count_ones(), 4);
    let low = nibble & 3;
    let [pair] = search.halve([low], [nibble >> 2], low - (low >> 1), 2);
    search.halve([], [], pair & 1, 1);
    search.start.cast_unsigned()
}

/// The state of the binary search. Each lane wants the `n`-th set bit from bit `start` of its word.
struct Search<S: Simd> {
    n: i8x16<S>,
    start: i8x16<S>,
}

impl<S: Simd> Search<S> {
    /// Keeps the lower or the upper half, which each have `width` bits.
    #[inline(always)]
    fn halve<const N: usize>(
        &mut self,
        mut lower: [u8x16<S>; N],
        upper: [u8x16<S>; N],
        ones_in_lower: u8x16<S>,
        width: i8,
    ) -> [u8x16<S>; N] {
        let is_upper = self.n.simd_gt(ones_in_lower.cast_signed());
        self.n -= ones_in_lower.cast_signed() & is_upper.to_vector();
        self.start |= is_upper.to_vector() & width;
        for (lower, upper) in lower.iter_mut().zip(upper) {
            *lower = is_upper.select(upper, *lower);
        }
        lower
    }
}

/// Transposes the words, so that vector b holds byte b of each. A perfect shuffle rotates each byte's
/// 7-bit position by one bit, so four shuffles do it.
#[inline(always)]
fn byte_planes<S: Simd>(simd: S, words: &[u64; HALF]) -> [u8x16<S>; 8] {
    const { assert!(cfg!(target_endian = "little"), "the planes would be in another order") };
    let mut planes = [u8x16::splat(simd, 0); 8];
    for (plane, two) in planes.iter_mut().zip(words.as_chunks().0) {
        *plane = u64x2::load_array_ref(simd, two).bitcast();
    }
    // Unrolled for SSE2, the compiler merges the shuffles into five times as many instructions.
    let rounds = if S::u8s::LEN > HALF { 4 } else { black_box(4) };
    for _ in 0..rounds {
        let [a, b, c, d, e, f, g, h] = planes;
        let [(a, b), (c, d), (e, f), (g, h)] =
            [a.interleave(e), b.interleave(f), c.interleave(g), d.interleave(h)];
        planes = [a, b, c, d, e, f, g, h];
    }
    planes
}

/// `IN_BYTE[n][byte]` is the position of the byte's set bit after `n` others.
static IN_BYTE: [[u8; 256]; 8] = {
    let mut table = [[0; 256]; 8];
    let mut byte = 0;
    while byte < 256 {
        let (mut left, mut n) = (byte, 0);
        while left != 0 {
            table[n][byte] = left.trailing_zeros() as u8;
            (left, n) = (left & (left - 1), n + 1);
        }
        byte += 1;
    }
    table
};

/// The position of `word`'s `n`-th set bit, where `n` counts from 1. It finds the byte by comparing eight running
/// counts at once (Vigna, "Broadword implementation of rank/select queries"), and the bit in a table.
#[inline(always)]
fn broadword(word: u64, n: u32) -> u32 {
    const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
    let pairs = word - (word >> 1 & (0x55 * EACH_BYTE));
    let nibbles = (pairs & (0x33 * EACH_BYTE)) + (pairs >> 2 & (0x33 * EACH_BYTE));
    let bytes = (nibbles + (nibbles >> 4)) & (0x0f * EACH_BYTE);

    // Byte b becomes 128 - n + (ones in bytes 0 to b), so its top bit says that they reach n.
    let excess = (bytes + 128 - u64::from(n)).wrapping_mul(EACH_BYTE);
    let shift = (excess & (0x80 * EACH_BYTE)).trailing_zeros() & 56;

    let excess_before = (excess << 8 | u64::from(128 - n)) >> shift;
    let n_in_byte = !excess_before as usize % 8;
    shift + u32::from(IN_BYTE[n_in_byte][usize::from((word >> shift) as u8)])
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    #[test]
    fn finds_every_bit_of_sparse_and_dense_words() {
        let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
        for _ in 0..1000 {
            let [a, b, c] = [(); 3].map(|()| rng.next_u64());
            for word in [a & b & c, a, a | b | c, u64::MAX, 1 << 63] {
                for (n, bit) in (1..).zip((0..64).filter(|bit| word >> bit & 1 == 1)) {
                    assert_eq!(super::broadword(word, n), bit, "{word:#x}");
                }
            }
        }
    }
}
