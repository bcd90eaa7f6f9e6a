//! A quick check that RAM has not changed by accident. It is no defence against an attacker.
#![allow(unsafe_code)]

use core::arch::asm;

/// How many bytes are summed in each turn of the loop, so that the loop's own overhead is small.
const BLOCK: usize = 16;

/// Fletcher's two sums, with the first one's carry going into the second. It takes about four cycles a byte.
///
/// Any change to one byte changes the first sum. Other damage goes unseen about once in 65,536 times.
///
/// # Safety
/// `start` must have `length` bytes of RAM. They need not be initialized.
#[inline(never)]
pub unsafe fn checksum(mut start: *const u8, length: usize) -> [u8; 2] {
    let (mut sum, mut sum_of_sums) = (0u8, 0u8);
    macro_rules! add_bytes {
        ($count:expr) => {
            // SAFETY: in all, the two loops read the caller's bytes once.
            unsafe {
                asm!(
                    ".rept {count}",
                    "ld {byte}, Z+",
                    "add {sum}, {byte}",
                    "adc {sum_of_sums}, {sum}",
                    ".endr",
                    count = const $count,
                    byte = out(reg) _,
                    sum = inout(reg) sum,
                    sum_of_sums = inout(reg) sum_of_sums,
                    inout("Z") start,
                    options(nostack, readonly),
                )
            }
        };
    }
    for _ in 0..length / BLOCK {
        add_bytes!(BLOCK);
    }
    for _ in 0..length % BLOCK {
        add_bytes!(1);
    }
    [sum, sum_of_sums]
}
