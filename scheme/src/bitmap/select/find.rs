//! Finding keys on a host, with whatever vectors it has.
//!
//! The rows of up to 32 indices are found at once, an index to a lane. Then the indices go down
//! their rows' [trees of counts](super::running) to a word, and last to a bit. Each step is a pass
//! over all indices: in one loop the steps would be a chain too long for the processor to overlap.

use fearless_simd::prelude::*;
use fearless_simd::{i16x32, u16x16, u16x32};

use super::descent::{Descent, HALF, LANES, Leaves};
use super::nth_one::NthOne;
use super::running::{FANOUT_BITS, RunningCounts, Shape, with_known_shape};
use crate::Place;
use crate::bitmap::Queue;

/// Finds the places of up to [`LANES`] indices.
#[inline(always)]
pub(super) fn locate<S: Simd>(
    simd: S,
    queue: &Queue<'_, u64>,
    counts: &RunningCounts,
    indices: &[u16],
    places: &mut [Place],
    nth_one: impl NthOne,
) {
    with_known_shape!(simd, counts.shape, shape => {
        locate_in(simd, shape, queue, counts, indices, places, nth_one)
    });
}

#[inline(always)]
fn locate_in<S: Simd>(
    simd: S,
    shape: Shape,
    queue: &Queue<'_, u64>,
    counts: &RunningCounts,
    indices: &[u16],
    places: &mut [Place],
    nth_one: impl NthOne,
) {
    let count = indices.len();
    assert!(count <= LANES && count == places.len());
    let (slots, ranks) = find_rows(simd, queue, counts.oldest_live, load(simd, indices));
    let (mut descent, mut roots) = (Descent::default(), [0; LANES]);
    unload(slots << u32::from(FANOUT_BITS), count, &mut roots);
    unload(ranks + 1, count, &mut descent.ordinals);

    let cells_of = |level: usize| counts.levels[level].cells();
    match shape.levels {
        3 => descent.enter_wide(count, cells_of(2), &roots, shape.root_bits),
        levels => descent.enter(simd, count, cells_of(levels - 1), &roots),
    }
    for level in (1..shape.levels).rev() {
        let mut children = [0; LANES];
        descent.leave(count, cells_of(level), shape.bits(level), &mut children);
        descent.enter(simd, count, cells_of(level - 1), &children);
    }
    nth_one.find(simd, &descent, Leaves::new(cells_of(0), shape.bits(0), queue.words), places);
}

/// Puts the indices in lanes. With [`HALF`] or more, it loads the first and the last sixteen. They may
/// overlap, which saves copying them to a padded buffer.
#[inline(always)]
fn load<S: Simd>(simd: S, indices: &[u16]) -> u16x32<S> {
    if let (Some(first), Some(last)) = (indices.first_chunk(), indices.last_chunk()) {
        return u16x16::load_array_ref(simd, first).combine(u16x16::load_array_ref(simd, last));
    }
    let mut padded = [0; HALF];
    padded[..indices.len()].copy_from_slice(indices);
    let padded = u16x16::load_array(simd, padded);
    padded.combine(padded)
}

/// Puts lanes back in the order of the `count` indices that were [loaded](load).
#[inline(always)]
fn unload<S: Simd>(lanes: u16x32<S>, count: usize, ordered: &mut [u16; LANES]) {
    let (first, last) = lanes.split();
    first.store_slice(&mut ordered[..HALF]);
    last.store_slice(&mut ordered[count.saturating_sub(HALF)..][..HALF]);
}

/// For each index, its row's slot and its rank among that row's live keys.
///
/// An index lies in the last row that starts at or before it. Subtracting a later start wraps to more
/// than the index itself, so its rank is the least of `index - start` over all rows, unsigned.
#[inline(always)]
fn find_rows<S: Simd>(
    simd: S,
    queue: &Queue<'_, u64>,
    oldest_live: usize,
    indices: u16x32<S>,
) -> (u16x32<S>, u16x32<S>) {
    // SSE2 has only a signed minimum. With the top bit flipped, it orders as the unsigned one does.
    const FLIP: i16 = i16::MIN;
    let mut past_start = indices.cast_signed() ^ FLIP;
    let mut ranks = past_start;
    let mut later_rows = i16x32::splat(simd, 0);

    let first_slot = queue.slot(oldest_live);
    let (wrapped, unwrapped) = queue.rows.split_at(first_slot);
    let (mut last_slot, mut start) = (first_slot, 0);
    'rows: for rows in [unwrapped, wrapped] {
        for row in rows {
            start += row.live;
            if start >= queue.t {
                break 'rows;
            }
            past_start -= row.live as i16;
            // A true comparison is -1.
            later_rows += past_start.simd_gt(ranks).to_vector();
            ranks = ranks.min(past_start);
            last_slot += 1;
        }
    }
    let (slots, slot_count) = (later_rows + last_slot as i16, queue.rows.len() as i16);
    let slots = slots - (slots.simd_gt(slot_count - 1).to_vector() & slot_count);
    (slots.cast_unsigned(), (ranks ^ FLIP).cast_unsigned())
}
