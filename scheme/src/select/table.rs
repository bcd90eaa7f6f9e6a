//! Selection for 64-bit hosts: tabulate running bit counts, then search the table for each index.
//!
//! The table covers one tile of the bitmap at a time, so it fits on the stack at any `t` and `rt`.
//! The search leaves each place *rough*: for a bit position it has the key's rank among the set
//! bits of its word, until [`finish`] converts that.

use crate::Place;
use crate::bitmap::Queue;

const TILE_WORDS: usize = FANOUT * FANOUT;
const FANOUT: usize = 16;

/// A run of words, in queue order.
pub(super) struct Tile {
    /// Where it starts in the queue's words. It may wrap past their end.
    pub(super) first_word: usize,
    pub(super) word_count: usize,
    pub(super) keys_before: u16,
}

/// Calls `search`, which returns the tile's live keys, on each tile that an index can fall in.
#[inline(always)]
pub(super) fn for_each_tile(
    queue: &Queue<'_, u64>,
    tile_words: usize,
    mut search: impl FnMut(Tile) -> u16,
) {
    let skipped = queue.leading_empty_rows();
    let mut first_word = queue.slot(skipped) * queue.words_per_row;
    let mut words_left = (queue.held - skipped) * queue.words_per_row;
    let mut keys_before = 0;
    while words_left > 0 && keys_before < queue.t {
        let word_count = words_left.min(tile_words);
        let tile = Tile { first_word, word_count, keys_before: keys_before as u16 };
        keys_before += u32::from(search(tile));
        words_left -= word_count;
        first_word = wrap(first_word + word_count, queue.words.len());
    }
}

#[inline(always)]
pub(super) fn wrap(word: usize, length: usize) -> usize {
    word.min(word.wrapping_sub(length))
}

/// `count_at_most(sorted, x)` counts the entries that are at most `x`; the last never is.
#[inline(always)]
pub(super) fn locate_roughly(
    queue: &Queue<'_, u64>,
    indices: &[u16],
    places: &mut [Place],
    count_at_most: impl Fn(&[i16; FANOUT], i16) -> usize,
) {
    for_each_tile(
        queue,
        TILE_WORDS,
        #[inline(always)]
        |tile| {
            // running[w] is the number of live keys before word w.
            let mut running = [i16::MAX; TILE_WORDS + 1];
            let total = tabulate(queue.words, &tile, &mut running);
            let ends = running[1..].as_chunks::<FANOUT>().0;
            let group_ends: [i16; FANOUT] = core::array::from_fn(|group| ends[group][FANOUT - 1]);

            for (&index, place) in indices.iter().zip(places.iter_mut()) {
                let rank = u32::from(index).wrapping_sub(tile.keys_before.into());
                if rank < total.into() {
                    let rank = rank as i16;
                    let group = count_at_most(&group_ends, rank) % FANOUT;
                    let in_tile = group * FANOUT + count_at_most(&ends[group], rank) % FANOUT;
                    let word = wrap(tile.first_word + in_tile, queue.words.len());
                    *place = Place::new(word, (rank - running[in_tile]) as u8);
                }
            }
            total
        },
    );
}

#[inline(always)]
fn tabulate(words: &[u64], tile: &Tile, running: &mut [i16; TILE_WORDS + 1]) -> u16 {
    let unwrapped = tile.word_count.min(words.len() - tile.first_word);
    running[0] = 0;
    let (front, back) = running[1..=tile.word_count].split_at_mut(unwrapped);
    let mut total = 0;
    for (ends, words) in [(front, &words[tile.first_word..]), (back, words)] {
        for (end, word) in ends.iter_mut().zip(words) {
            total += word.count_ones();
            *end = total as i16;
        }
    }
    total as u16
}

/// Turns rough places into exact ones.
#[inline(always)]
pub(super) fn finish(
    queue: &Queue<'_, u64>,
    places: &mut [Place],
    nth_one: impl Fn(u64, u32) -> u32,
) {
    let words = &*queue.words;
    for place in places {
        *place = place.with_bit(nth_one(words[place.word()], place.bit().into()) as u8);
    }
}

pub(super) fn locate_portably(queue: &Queue<'_, u64>, indices: &[u16], places: &mut [Place]) {
    locate_roughly(queue, indices, places, |sorted, x| {
        [8, 4, 2, 1].iter().fold(0, |count, step| {
            count + step * usize::from(sorted[(count + step - 1) % FANOUT] <= x)
        })
    });
    finish(queue, places, nth_one_broadword);
}

/// Finds the byte, then the bit, each by comparing eight running counts at once
/// (Vigna, "Broadword implementation of rank/select queries").
#[inline(always)]
pub(super) fn nth_one_broadword(word: u64, n: u32) -> u32 {
    const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
    const TOP_BITS: u64 = EACH_BYTE << 7;
    let bytes_at_most = |running: u64, n: u64| {
        let flags = (((n * EACH_BYTE) | TOP_BITS) - running) & TOP_BITS;
        ((flags >> 7).wrapping_mul(EACH_BYTE) >> 56) as u32
    };

    let pairs = word - (word >> 1 & (0x55 * EACH_BYTE));
    let nibbles = (pairs & (0x33 * EACH_BYTE)) + (pairs >> 2 & (0x33 * EACH_BYTE));
    let running = ((nibbles + (nibbles >> 4)) & (0x0f * EACH_BYTE)).wrapping_mul(EACH_BYTE);
    let shift = 8 * bytes_at_most(running, n.into()) % 64;

    let n_in_byte = u64::from(n) - (running << 8 >> shift & 0xff);
    let spread = ((word >> shift & 0xff) * EACH_BYTE) & 0x8040_2010_0804_0201;
    let bits = ((spread + 0x7f * EACH_BYTE) & TOP_BITS) >> 7;
    shift + bytes_at_most(bits.wrapping_mul(EACH_BYTE), n_in_byte)
}
