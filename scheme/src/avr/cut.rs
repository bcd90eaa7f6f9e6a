//! Cutting a digest into indices.

use core::arch::asm;

/// The AVR assembly version of `indices::cut_distinct`, for 1 to 255 values.
#[inline(never)]
pub(crate) fn cut_distinct(bytes: &[u8], log_t: u8, values: &mut [u16]) -> bool {
    assert!((1..=255).contains(&values.len()));
    cut(bytes, log_t, values);
    are_distinct(values)
}

/// A slice that ends `n` bits into byte `b` is the low bits of `bytes[b - 2..=b] · 2^n / 256`.
/// Multiplying takes two cycles, where shifting takes five for each bit.
#[inline(always)]
fn cut(bytes: &[u8], log_t: u8, values: &mut [u16]) {
    // SAFETY: it writes the values, of which there is at least one, and restores r1. The slices end
    // within `bytes`, so it reads from two bytes before them to one byte after. `bytes` is a digest on
    // the stack, which has RAM on both sides, so no read reaches an I/O register. Those bits are dropped.
    unsafe {
        asm!(
            "2: add r30, {whole_bytes}",
            "adc r31, r1",
            // The power of two moves on by the odd bits. If it overflows, so does the byte.
            "mul {power}, {odd_bits}",
            "mov {power}, r0",
            "or {power}, r1",
            "tst r1",
            "breq 3f",
            "adiw r30, 1",
            "3: ldd r0, Z+2",
            "mul r0, {power}",
            "mov r24, r1",
            "ldd r0, Z+1",
            "mul r0, {power}",
            "or r24, r0",
            "mov r25, r1",
            "ld r0, Z",
            "mul r0, {power}",
            "or r25, r0",
            "clr r1",
            "and r24, r22",
            "and r25, r23",
            "st X+, r24",
            "st X+, r25",
            "dec {left}",
            "brne 2b",
            whole_bytes = in(reg) log_t / 8,
            odd_bits = in(reg) 1u8 << (log_t % 8),
            power = inout(reg) 1u8 => _,
            left = inout(reg) values.len() as u8 => _,
            in("r23r22") u16::MAX >> (16 - log_t),
            out("r25r24") _,
            inout("X") values.as_mut_ptr() => _,
            inout("Z") bytes.as_ptr().wrapping_sub(2) => _,
            options(nostack),
        );
    }
}

/// Whether no value repeats. A flag for each low byte tells most values from all earlier ones without a search.
#[inline(always)]
fn are_distinct(values: &[u16]) -> bool {
    let mut flags = core::mem::MaybeUninit::<[u8; 32]>::uninit();
    let unchecked: u8;
    // SAFETY: it writes only the 32 bytes of flags, all before it reads any, and reads only the values,
    // of which there is at least one.
    unsafe {
        asm!(
            "movw r30, r22",
            ".rept 32",
            "st Z+, r1",
            ".endr",
            "movw r26, r20",
            "2: ld r24, X+",
            "ld r25, X+",
            // The flag is bit r24 / 32 of byte r24 % 32.
            "ldi r18, 1",
            "sbrc r24, 6",
            "ldi r18, 4",
            "sbrc r24, 5",
            "lsl r18",
            "sbrc r24, 7",
            "swap r18",
            "mov r30, r24",
            "andi r30, 31",
            "clr r31",
            "add r30, r22",
            "adc r31, r23",
            "ld r0, Z",
            "or r18, r0",
            "st Z, r18",
            "cp r18, r0",
            "brne 4f",
            // It was set. The search ends at an earlier equal, or else at the value itself.
            "movw r30, r20",
            "3: ld r0, Z+",
            "ld r18, Z+",
            "cp r0, r24",
            "cpc r18, r25",
            "brne 3b",
            "cp r30, r26",
            "cpc r31, r27",
            "brne 5f",
            "4: dec r19",
            "brne 2b",
            "5:",
            out("r18") _,
            inout("r19") values.len() as u8 => unchecked,
            in("r21r20") values.as_ptr(),
            in("r23r22") flags.as_mut_ptr(),
            out("r25r24") _,
            out("X") _,
            out("Z") _,
            options(nostack),
        );
    }
    unchecked == 0
}
