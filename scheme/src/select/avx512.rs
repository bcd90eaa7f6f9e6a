//! The table search with AVX-512: the table stays in registers and 32 indices search it at once.
//!
//! A *block* is eight words, or a whole row if that is shorter. A table covers 32 blocks, one to a
//! 16-bit lane.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::array;
use std::is_x86_feature_detected as has;

use super::{avx2, table};
use crate::Place;
use crate::bitmap::Queue;

const LANES: usize = 32;

pub(super) fn is_supported() -> bool {
    avx2::is_supported()
        && has!("avx512f")
        && has!("avx512bw")
        && has!("avx512vl")
        && has!("avx512vbmi")
        && has!("avx512vpopcntdq")
}

/// Compiles each function for the features that `is_supported` checks.
macro_rules! with_avx512 {
    ($($function:item)*) => {$(
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        #[target_feature(enable = "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vpopcntdq")]
        $function
    )*};
}

struct Table {
    /// Live keys before each block.
    block_starts: __m512i,
    /// `word_starts[j]`: eight times the live keys before word `j` in each block, plus `j`.
    word_starts: [__m512i; 8],
    total: u16,
}

with_avx512! {
    pub(super) fn vectorize<R>(work: impl FnOnce() -> R) -> R {
        work()
    }

    pub(super) fn locate(queue: &Queue<'_, u64>, indices: &[u16], places: &mut [Place]) {
        let block_words = queue.words_per_row.min(8);
        table::for_each_tile(queue, LANES * block_words, |tile| {
            let table = tabulate(count_bits(queue.words, &tile, block_words));
            for (indices, places) in indices.chunks(LANES).zip(places.chunks_mut(LANES)) {
                let used = (u64::MAX >> (64 - indices.len().min(places.len()))) as u32;
                // SAFETY: `used` selects only lanes that lie within `indices`.
                let indices = unsafe { _mm512_maskz_loadu_epi16(used, indices.as_ptr().cast()) };
                let ranks = _mm512_sub_epi16(indices, splat(tile.keys_before));
                let reached = _mm512_mask_cmpge_epu16_mask(used, indices, splat(tile.keys_before));
                let found = _mm512_mask_cmplt_epu16_mask(reached, ranks, splat(table.total));

                let (words, ranks) = search(&table, ranks, block_words);
                let [low, high] = rough_places(queue, tile.first_word, words, ranks);
                let out = places.as_mut_ptr().cast::<i32>();
                // SAFETY: a `Place` is two `u16`s, so one 32-bit lane, and any bits are valid for
                // it. `found` is a subset of `used`, whose lanes lie within `places`.
                unsafe {
                    _mm512_mask_storeu_epi32(out, found as u16, low);
                    _mm512_mask_storeu_epi32(out.wrapping_add(16), (found >> 16) as u16, high);
                }
            }
            table.total
        });
        avx2::finish(queue, places);
    }

    /// Byte `8j + i` of vector `g` counts the set bits in word `j` of block `8g + i`.
    #[inline]
    fn count_bits(words: &[u64], tile: &table::Tile, block_words: usize) -> [__m512i; 4] {
        let used = (0xff_u32 >> (8 - block_words)) as u8;
        let blocks = tile.word_count >> block_words.trailing_zeros();
        let mut next = tile.first_word;
        let mut counts = [_mm512_setzero_si512(); 4];
        for (g, group) in counts.iter_mut().enumerate() {
            for i in 0..8 {
                if 8 * g + i >= blocks {
                    break;
                }
                let block = &words[next..next + block_words];
                // SAFETY: `used` selects the `block_words` lanes that `block` has.
                let block = unsafe { _mm512_maskz_loadu_epi64(used, block.as_ptr().cast()) };
                let shift = _mm512_set1_epi64(8 * i as i64);
                *group = _mm512_or_si512(*group, _mm512_sllv_epi64(_mm512_popcnt_epi64(block), shift));
                next = table::wrap(next + block_words, words.len());
            }
        }
        counts
    }

    #[inline]
    fn tabulate([a, b, c, d]: [__m512i; 4]) -> Table {
        // Words 0 to 3 of all blocks, then words 4 to 7.
        let halves = [
            (_mm512_shuffle_i64x2::<0x44>(a, b), _mm512_shuffle_i64x2::<0x44>(c, d)),
            (_mm512_shuffle_i64x2::<0xee>(a, b), _mm512_shuffle_i64x2::<0xee>(c, d)),
        ];
        let mut in_block = _mm512_setzero_si512();
        let mut word_starts = [in_block; 8];
        for (j, start) in word_starts.iter_mut().enumerate() {
            *start = _mm512_or_si512(_mm512_slli_epi16::<3>(in_block), splat(j as u16));
            let bytes = lanes(|block| block / 8 * 32 + j % 4 * 8 + block % 8);
            let (low, high) = halves[j / 4];
            let counts = _mm512_maskz_permutex2var_epi8(u64::MAX / 3, low, bytes, high);
            in_block = _mm512_add_epi16(in_block, counts);
        }

        let mut ends = in_block;
        for step in [1, 2, 4, 8, 16] {
            let earlier = lanes(|lane| lane.saturating_sub(step));
            let earlier = _mm512_maskz_permutexvar_epi16(u32::MAX << step, earlier, ends);
            ends = _mm512_add_epi16(ends, earlier);
        }
        Table {
            block_starts: _mm512_sub_epi16(ends, in_block),
            word_starts,
            total: _mm_extract_epi16::<7>(_mm512_extracti32x4_epi32::<3>(ends)) as u16,
        }
    }

    /// For each rank in the tile: its word in the tile, and its rank in that word.
    #[inline]
    fn search(table: &Table, ranks: __m512i, block_words: usize) -> (__m512i, __m512i) {
        let mut blocks = _mm512_setzero_si512();
        for step in [16, 8, 4, 2, 1] {
            let probe = _mm512_or_si512(blocks, splat(step));
            let starts = _mm512_permutexvar_epi16(probe, table.block_starts);
            blocks = _mm512_mask_mov_epi16(blocks, _mm512_cmple_epu16_mask(starts, ranks), probe);
        }
        let ranks = _mm512_sub_epi16(ranks, _mm512_permutexvar_epi16(blocks, table.block_starts));

        // Each difference is 8·(rank in word j) + 7 - j, and wraps to something large if word j
        // starts too late. So the least belongs to the last word that starts in time.
        let scaled = _mm512_or_si512(_mm512_slli_epi16::<3>(ranks), splat(7));
        let mut least = scaled;
        for &starts in &table.word_starts[1..] {
            let difference = _mm512_sub_epi16(scaled, _mm512_permutexvar_epi16(blocks, starts));
            least = _mm512_min_epu16(least, difference);
        }
        let first_words = _mm512_mullo_epi16(blocks, splat(block_words as u16));
        let words = _mm512_add_epi16(first_words, _mm512_andnot_si512(least, splat(7)));
        (words, _mm512_srli_epi16::<3>(least))
    }

    #[inline]
    fn rough_places(
        queue: &Queue<'_, u64>,
        first_word: usize,
        words: __m512i,
        ranks: __m512i,
    ) -> [__m512i; 2] {
        let (row_shift, in_row) = (queue.words_per_row.trailing_zeros(), queue.words_per_row - 1);
        let words = _mm512_add_epi16(words, splat((first_word & in_row) as u16));
        let rows_on = _mm512_srlv_epi16(words, splat(row_shift as u16));
        let slots = _mm512_add_epi16(rows_on, splat((first_word >> row_shift) as u16));
        let slots = _mm512_min_epu16(slots, _mm512_sub_epi16(slots, splat(queue.rows.len() as u16)));
        let columns = _mm512_slli_epi16::<6>(_mm512_and_si512(words, splat(in_row as u16)));
        let columns = _mm512_or_si512(columns, ranks);
        [
            _mm512_permutex2var_epi16(slots, lanes(|i| i / 2 + i % 2 * LANES), columns),
            _mm512_permutex2var_epi16(slots, lanes(|i| 16 + i / 2 + i % 2 * LANES), columns),
        ]
    }

    #[inline]
    fn splat(value: u16) -> __m512i {
        _mm512_set1_epi16(value as i16)
    }
}

#[inline(always)]
fn lanes(value: impl Fn(usize) -> usize) -> __m512i {
    let lanes: [u16; LANES] = array::from_fn(|lane| value(lane) as u16);
    // SAFETY: both types are 64 bytes for which any bits are valid.
    unsafe { core::mem::transmute(lanes) }
}
