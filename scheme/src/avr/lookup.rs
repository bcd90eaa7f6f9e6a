//! The lookup of `OnePass`, for rows of bytes.

use core::arch::asm;
use core::mem::{MaybeUninit, offset_of};

use crate::bitmap::Queue;
use crate::{Params, Place, Row, Word};

/// The largest `t` for this lookup. Up to it, the live keys to the end of any row that is reached fit in 16 bits.
pub(crate) const MOST_T: u32 = 1 << 15;

/// An index, low byte first, and its position among the indices.
type Sought = [u8; 3];

/// A table with an entry for each byte value, aligned so that the byte is the low half of its entry's address.
#[repr(align(256))]
struct ByteTable(#[expect(dead_code, reason = "the assembly reads it")] [u8; 256]);

/// The number of set bits in each byte value, kept in flash. [`super`] explains the choice of section.
#[unsafe(link_section = ".progmem.gcc_mumhors")]
static ONES_IN_FLASH: ByteTable = {
    let (mut table, mut byte) = ([0; 256], 0);
    while byte < table.len() {
        table[byte] = byte.count_ones() as u8;
        byte += 1;
    }
    ByteTable(table)
};

/// The AVR assembly version of one pass of `OnePass`. At least `t` keys must be live.
#[inline(never)] // its array and the hash then share the stack
pub(crate) fn locate<W: Word>(queue: &Queue<'_, W>, indices: &[u16], places: &mut [Place]) {
    assert!(size_of::<W>() == 1 && indices.len() == places.len());
    let mut sorted = [MaybeUninit::<Sought>::uninit(); Params::MAX_SIGNING_K];
    let sorted = &mut sorted[..indices.len()];
    if !indices.is_empty() {
        // SAFETY: the three slices have the same length, from 1 to 36, and the words are bytes. `Bitmap`
        // keeps the counts and asserts that t keys are live, and `OnePass` comes here only up to `MOST_T`.
        unsafe {
            sort(indices, (queue.t - 1) as u16, sorted);
            walk(queue, sorted, places);
        }
    }
}

/// Insertion sort. The mask keeps an index that is too large from leading the walk round for ever.
///
/// # Safety
/// The slices must have the same length, from 1 to 255.
#[inline(always)]
unsafe fn sort(indices: &[u16], mask: u16, sorted: &mut [MaybeUninit<Sought>]) {
    // SAFETY: with n entries sorted, it reads index n and writes within the first n + 1 entries.
    unsafe {
        asm!(
            "2: ld {low}, X+",
            "ld {high}, X+",
            "and {low}, r22",
            "and {high}, r23",
            "movw r30, r24",
            "adiw r24, 3",
            "mov {earlier}, {position}",
            "tst {earlier}",
            "breq 5f",
            "3: ld r0, -Z",
            "ld r21, -Z",
            "ld r20, -Z",
            "cp {low}, r20",
            "cpc {high}, r21",
            "brsh 4f",
            "std Z+3, r20",
            "std Z+4, r21",
            "std Z+5, r0",
            "dec {earlier}",
            "brne 3b",
            "rjmp 5f",
            "4: adiw r30, 3",
            "5: st Z+, {low}",
            "st Z+, {high}",
            "st Z, {position}",
            "inc {position}",
            "cp {position}, {count}",
            "brne 2b",
            low = out(reg) _,
            high = out(reg) _,
            earlier = out(reg) _,
            position = inout(reg) 0u8 => _,
            count = in(reg) indices.len() as u8,
            out("r21r20") _,
            in("r23r22") mask,
            inout("r25r24") sorted.as_mut_ptr() => _,
            inout("X") indices.as_ptr() => _,
            out("Z") _,
            options(nostack),
        );
    }
}

/// Passes over the bitmap once, at 8 cycles a byte.
///
/// Y is the next entry and X the byte that was reached. Of the live keys, r13:r12 lie before X, and
/// r15:r14 before the end of its row.
///
/// # Safety
/// [`sort`] must have filled `sorted`, which is as long as `places`. The words must be bytes, `t` at most
/// [`MOST_T`], at least `t` keys live, and each row's `live` the number of its set bits.
#[inline(always)]
unsafe fn walk<W: Word>(
    queue: &Queue<'_, W>,
    sorted: &[MaybeUninit<Sought>],
    places: &mut [Place],
) {
    // It begins at the end of an empty row, before the oldest.
    let (oldest, width) = (queue.slot(0), queue.words_per_row);
    let row_start = queue.words.as_ptr().wrapping_add(oldest * width).wrapping_sub(width);
    // SAFETY: every access is in bounds.
    // - Entries: r18 counts `places.len()` of them, and each one's position is below that length.
    // - Rows: the slot in r16 wraps at `rows.len()`, and the row's start wraps with it. Each index is
    //   below t and t keys are live, so the sum of `live` passes it within the held rows. That sum is
    //   below 2t, which fits in 16 bits.
    // - Words: X scans a row only once the index is known to lie below the row's end, and indices rise.
    //   The row has `live` set bits, so the scan stops within it. `row_start` is moved on a row first.
    // - The table: it has 256 aligned bytes, so any byte is the low half of an address in it.
    // It restores Y and r1.
    unsafe {
        asm!(
            "push r28",
            "push r29",
            "movw r28, r30",
            "2: ld r24, Y+",
            "ld r25, Y+",
            "3: cp r24, r14",
            "cpc r25, r15",
            "brlo 5f",
            // On to the next row, round the end of the storage.
            "movw r12, r14",
            "add r10, r8",
            "adc r11, r9",
            "inc r16",
            "cp r16, r17",
            "brne 4f",
            "clr r16",
            "movw r10, r6",
            "4: movw r26, r10",
            "ldi r19, {row_bytes}",
            "mul r16, r19",
            "movw r30, r20",
            "add r30, r0",
            "adc r31, r1",
            "ldd r0, Z+{live}",
            "add r14, r0",
            "ldd r0, Z+{live}+1",
            "adc r15, r0",
            "rjmp 3b",
            // Count down the keys from X to the index, until a byte has too many.
            "5: movw r0, r24",
            "sub r24, r12",
            "sbc r25, r13",
            "movw r12, r0",
            "ldi r31, hi8({ones})",
            "6: ld r30, X+",
            "lpm r0, Z",
            "sub r24, r0",
            "brcc 6b",
            "subi r25, 1",
            "brcc 6b",
            "add r24, r0",
            "sbiw r26, 1",
            "clr r1",
            "sub r12, r24",
            "sbc r13, r1",
            // The same within that byte, a bit at a time.
            "ldi r19, -1",
            "7: inc r19",
            "lsr r30",
            "sbci r24, 0",
            "brcc 7b",
            // The place: bit, word and slot.
            "ld r0, Y+",
            "ldi r24, {place_bytes}",
            "mul r0, r24",
            "movw r30, r22",
            "add r30, r0",
            "adc r31, r1",
            "movw r24, r26",
            "sub r24, r6",
            "sbc r25, r7",
            "st Z+, r19",
            "st Z+, r24",
            "st Z+, r25",
            "st Z, r16",
            "dec r18",
            "brne 2b",
            "clr r1",
            "pop r29",
            "pop r28",
            row_bytes = const size_of::<Row>(),
            live = const offset_of!(Row, live),
            place_bytes = const size_of::<Place>(),
            ones = sym ONES_IN_FLASH,
            in("r7r6") queue.words.as_ptr(),
            in("r9r8") width,
            inout("r11r10") row_start => _,
            inout("r13r12") 0u16 => _,
            inout("r15r14") 0u16 => _,
            inout("r16") (oldest as u8).wrapping_sub(1) => _,
            in("r17") queue.rows.len() as u8,
            inout("r18") places.len() as u8 => _,
            out("r19") _,
            in("r21r20") queue.rows.as_ptr(),
            in("r23r22") places.as_mut_ptr(),
            out("r25r24") _,
            out("X") _,
            inout("Z") sorted.as_ptr() => _,
        );
    }
}
