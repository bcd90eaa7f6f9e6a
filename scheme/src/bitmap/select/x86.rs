//! BMI2's `pdep`, which comes with AVX2.

use core::arch::x86_64::{_bzhi_u64, _pdep_u64};

use fearless_simd::{Avx2, Simd, kernel};

use super::descent::{Descent, Leaves};
use super::nth_one::{NthOne, for_each_lane};
use crate::Place;

/// Finds a word's n-th set bit with `pdep`: it deposits n ones in the word's set bits, and takes the highest.
pub(super) struct ByPdep(pub(super) Avx2);

impl NthOne for ByPdep {
    #[inline(always)]
    fn find<S: Simd>(self, _: S, descent: &Descent, leaves: Leaves, places: &mut [Place]) {
        for_each_lane(
            descent,
            places,
            #[inline(always)]
            |cell, ordinal, place| {
                let (word, n) = leaves.word(cell, ordinal);
                *place = leaves.place(cell, zeros_above_nth(self.0, word, n.into()) as u8 ^ 63);
            },
        );
    }
}

kernel!(
    #[inline(always)]
    fn zeros_above_nth(token: Avx2, word: u64, n: u32) -> u32 {
        let _ = token;
        _pdep_u64(_bzhi_u64(u64::MAX, n % 256), word).leading_zeros()
    }
);
