//! The table search with AVX2 compares and BMI2's `pdep`.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use std::is_x86_feature_detected as has;

use super::table;
use crate::Place;
use crate::bitmap::Queue;

pub(super) fn is_supported() -> bool {
    has!("avx2") && has!("bmi1") && has!("bmi2") && has!("popcnt")
}

/// AMD runs `pdep` in microcode, one set bit at a time, before family 19h (Zen 3).
pub(super) fn has_slow_pdep() -> bool {
    #[allow(unused_unsafe)] // `__cpuid` is a safe function only in newer compilers
    // SAFETY: every x86-64 processor has CPUID, with leaves 0 and 1.
    let (vendor, signature) = unsafe { (__cpuid(0).ebx, __cpuid(1).eax) };
    let family = (signature >> 8 & 0xf) + (signature >> 20 & 0xff);
    matches!(&vendor.to_le_bytes(), b"Auth" | b"Hygo") && family < 0x19
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn vectorize<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn locate(queue: &Queue<'_, u64>, indices: &[u16], places: &mut [Place]) {
    table::locate_roughly(queue, indices, places, |sorted, x| {
        // SAFETY: `sorted` is 32 bytes long, and the load needs no alignment.
        let sorted = unsafe { _mm256_loadu_si256(sorted.as_ptr().cast()) };
        let above = _mm256_movemask_epi8(_mm256_cmpgt_epi16(sorted, _mm256_set1_epi16(x)));
        above.trailing_zeros() as usize / 2
    });
    finish(queue, places);
}

#[inline]
#[target_feature(enable = "bmi1,bmi2")]
pub(super) fn finish(queue: &Queue<'_, u64>, places: &mut [Place]) {
    table::finish(queue, places, |word, n| _pdep_u64(1 << n, word).trailing_zeros());
}
