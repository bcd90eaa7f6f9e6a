//! The table search with AVX2 compares and BMI2's `pdep`.

use core::arch::x86_64::*;

use fearless_simd::prelude::*;
use fearless_simd::{i16x16, kernel};

use super::table;
use crate::Place;
use crate::bitmap::Queue;

/// AMD runs `pdep` in microcode, one set bit at a time, before family 19h (Zen 3).
#[allow(unsafe_code, unused_unsafe)] // `__cpuid` is a safe function only in newer compilers
pub(super) fn has_slow_pdep() -> bool {
    // SAFETY: every x86-64 processor has CPUID, with leaves 0 and 1.
    let (vendor, signature) = unsafe { (__cpuid(0).ebx, __cpuid(1).eax) };
    let family = (signature >> 8 & 0xf) + (signature >> 20 & 0xff);
    matches!(&vendor.to_le_bytes(), b"Auth" | b"Hygo") && family < 0x19
}

kernel!(
    pub(super) fn locate(
        token: Avx2,
        slow_pdep: bool,
        queue: &Queue<'_, u64>,
        indices: &[u16],
        places: &mut [Place],
    ) {
        table::locate_roughly(queue, indices, places, |sorted, x| {
            let sorted = i16x16::load_array_ref(token, sorted).into();
            let above = _mm256_movemask_epi8(_mm256_cmpgt_epi16(sorted, _mm256_set1_epi16(x)));
            above.trailing_zeros() as usize / 2
        });
        if slow_pdep {
            table::finish(queue, places, table::nth_one_broadword);
        } else {
            finish(queue, places);
        }
    }
);

#[inline]
#[target_feature(enable = "bmi1,bmi2")]
pub(super) fn finish(queue: &Queue<'_, u64>, places: &mut [Place]) {
    table::finish(queue, places, |word, n| _pdep_u64(1 << n, word).trailing_zeros());
}
