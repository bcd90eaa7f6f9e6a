//! The table search with AVX-512: the table stays in registers and 32 indices search it at once.
//!
//! A *block* is eight words, or a whole row if that is shorter. A table covers 32 blocks, one to a
//! 16-bit lane.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::array;

use super::{avx2, table};
use crate::Place;
use crate::bitmap::Queue;

const LANES: usize = 32;

fearless_simd::kernel!(
    #[inline(always)]
    pub(super) fn locate(
        token: Avx512,
        queue: &Queue<'_, u64>,
        indices: &[u16],
        places: &mut [Place],
    ) {
        let _ = token;
        locate_in_tiles(queue, indices, places);
    }
);

/// Compiles each function for the features that it may use.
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
    #[inline]
    fn locate_in_tiles(queue: &Queue<'_, u64>, indices: &[u16], places: &mut [Place]) {
        match queue.words_per_row {
            1 => locate_in_blocks::<1>(queue, indices, places),
            2 => locate_in_blocks::<2>(queue, indices, places),
            4 => locate_in_blocks::<4>(queue, indices, places),
            _ => locate_in_blocks::<8>(queue, indices, places),
        }
        avx2::finish(queue, places);
    }

    #[inline]
    fn locate_in_blocks<const BLOCK_WORDS: usize>(queue: &Queue<'_, u64>, indices: &[u16], places: &mut [Place]) {
        table::for_each_tile(queue, LANES * BLOCK_WORDS, |tile| {
            let table = tabulate::<BLOCK_WORDS>(count_bits::<BLOCK_WORDS>(queue.words, &tile));
            for (indices, places) in indices.chunks(LANES).zip(places.chunks_mut(LANES)) {
                let used = (u64::MAX >> (64 - indices.len().min(places.len()))) as u32;
                // SAFETY: `used` selects only lanes that lie within `indices`.
                let indices = unsafe { _mm512_maskz_loadu_epi16(used, indices.as_ptr().cast()) };
                let ranks = _mm512_sub_epi16(indices, splat(tile.keys_before));
                let reached = _mm512_mask_cmpge_epu16_mask(used, indices, splat(tile.keys_before));
                let found = _mm512_mask_cmplt_epu16_mask(reached, ranks, splat(table.total));

                let (words, ranks) = search::<BLOCK_WORDS>(&table, ranks);
                let [low, high] = rough_places(queue, tile.first_word, words, ranks);
                let out = places.as_mut_ptr().cast::<i32>();
                // SAFETY: a `Place` is a `u32`, so one lane, and any bits are valid for
                // it. `found` is a subset of `used`, whose lanes lie within `places`.
                unsafe {
                    _mm512_mask_storeu_epi32(out, found as u16, low);
                    _mm512_mask_storeu_epi32(out.wrapping_add(16), (found >> 16) as u16, high);
                }
            }
            table.total
        });
    }

    /// Byte `8j + i` of vector `g` counts the set bits in word `j` of block `8g + i`.
    #[inline]
    fn count_bits<const BLOCK_WORDS: usize>(words: &[u64], tile: &table::Tile) -> [__m512i; 4] {
        let used = (0xff_u32 >> (8 - BLOCK_WORDS)) as u8;
        assert!(tile.first_word < words.len() && tile.word_count <= words.len());
        let count = tile.word_count / BLOCK_WORDS;
        let until_wrap = (words.len() - tile.first_word) / BLOCK_WORDS;
        let straight = words.as_ptr().wrapping_add(tile.first_word);
        let wrapped = words.as_ptr().wrapping_sub(until_wrap * BLOCK_WORDS);
        // Unrolled by macro, so that the four sums stay in registers.
        macro_rules! group {
            ($g:literal) => {{
                let mut counts = _mm512_setzero_si512();
                for block in 8 * $g..8 * $g + 8 {
                    if block >= count {
                        break;
                    }
                    let shift = _mm512_set1_epi64(block as i64 % 8 * 8);
                    let origin = if block < until_wrap { straight } else { wrapped };
                    let start = origin.wrapping_add(block * BLOCK_WORDS).cast();
                    // SAFETY: `used` selects BLOCK_WORDS lanes. Before the wrap they end within
                    // `words` by the choice of `until_wrap`. After it they are whole block number
                    // `block - until_wrap` of `words`, and `block < count` blocks fit there.
                    let block = unsafe { _mm512_maskz_loadu_epi64(used, start) };
                    counts = _mm512_or_si512(counts, _mm512_sllv_epi64(_mm512_popcnt_epi64(block), shift));
                }
                counts
            }};
        }
        [group!(0), group!(1), group!(2), group!(3)]
    }

    #[inline]
    fn tabulate<const BLOCK_WORDS: usize>([a, b, c, d]: [__m512i; 4]) -> Table {
        // Words 0 to 3 of all blocks, then words 4 to 7.
        let halves = [
            (_mm512_shuffle_i64x2::<0x44>(a, b), _mm512_shuffle_i64x2::<0x44>(c, d)),
            (_mm512_shuffle_i64x2::<0xee>(a, b), _mm512_shuffle_i64x2::<0xee>(c, d)),
        ];
        let mut in_block = _mm512_setzero_si512();
        let mut word_starts = [in_block; 8];
        for (j, start) in word_starts.iter_mut().enumerate().take(BLOCK_WORDS) {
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
    fn search<const BLOCK_WORDS: usize>(table: &Table, ranks: __m512i) -> (__m512i, __m512i) {
        let mut blocks = _mm512_setzero_si512();
        // Three wide steps have less latency than five binary ones.
        for (step, probes) in [(8, 3), (2, 3), (1, 1)] {
            let first = blocks;
            for probe in 1..=probes {
                let block = _mm512_or_si512(first, splat(probe * step));
                let starts = _mm512_permutexvar_epi16(block, table.block_starts);
                blocks = _mm512_mask_mov_epi16(blocks, _mm512_cmple_epu16_mask(starts, ranks), block);
            }
        }
        let ranks = _mm512_sub_epi16(ranks, _mm512_permutexvar_epi16(blocks, table.block_starts));

        // Each difference is 8·(rank in word j) + 7 - j, and wraps to something large if word j
        // starts too late. So the least belongs to the last word that starts in time.
        let scaled = _mm512_or_si512(_mm512_slli_epi16::<3>(ranks), splat(7));
        let mut least = scaled;
        for &starts in &table.word_starts[1..BLOCK_WORDS] {
            let difference = _mm512_sub_epi16(scaled, _mm512_permutexvar_epi16(blocks, starts));
            least = _mm512_min_epu16(least, difference);
        }
        let first_words = _mm512_mullo_epi16(blocks, splat(BLOCK_WORDS as u16));
        let words = _mm512_add_epi16(first_words, _mm512_andnot_si512(least, splat(7)));
        (words, _mm512_srli_epi16::<3>(least))
    }

    #[inline]
    fn rough_places(queue: &Queue<'_, u64>, first_word: usize, words: __m512i, ranks: __m512i) -> [__m512i; 2] {
        // Both halves of a place fit a byte until the tile's start is added.
        let in_tile = _mm512_or_si512(_mm512_slli_epi16::<8>(words), ranks);
        let start = _mm512_set1_epi32((first_word << 8) as i32);
        let length = _mm512_set1_epi32((queue.words.len() << 8) as i32);
        let place = |half| {
            let place = _mm512_add_epi32(_mm512_cvtepu16_epi32(half), start);
            _mm512_min_epu32(place, _mm512_sub_epi32(place, length))
        };
        [place(_mm512_castsi512_si256(in_tile)), place(_mm512_extracti64x4_epi64::<1>(in_tile))]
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
