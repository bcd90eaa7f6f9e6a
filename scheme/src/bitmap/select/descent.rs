//! Takes up to 32 indices down their rows' [trees of counts](super::running), one level at a time.

use fearless_simd::prelude::*;
use fearless_simd::{i8x32, i16x16, u16x16, u32x16};

use super::running::{FANOUT, FANOUT_BITS};
use crate::Place;

pub(super) const LANES: usize = 32;
pub(super) const HALF: usize = LANES / 2;

/// Where each index stands in its tree. One index takes one lane of each array.
#[derive(Default)]
pub(super) struct Descent {
    /// The offset of the index's cell within the current level.
    pub(super) cells: [u32; LANES],
    /// Which live key of the cell's node is wanted. It counts from 1, which saves instructions at each step.
    pub(super) ordinals: [u16; LANES],
}

impl Descent {
    /// Finds the cell that holds each wanted key. `nodes` has the offset of each index's node. The
    /// comparison is signed, so a node must count fewer than 2^15 keys.
    #[inline(always)]
    pub(super) fn enter<S: Simd>(
        &mut self,
        simd: S,
        count: usize,
        level: &[u16],
        nodes: &[impl Copy + Into<u32>; LANES],
    ) {
        let last_node = level.len().checked_sub(FANOUT).expect("a level has a node");
        // Two indices for each pass, to halve the loop's overhead. Working on an unused lane is harmless.
        let pairs = count.div_ceil(2);
        let (cells, ordinals) = (
            &mut self.cells.as_chunks_mut::<2>().0[..pairs],
            &self.ordinals.as_chunks::<2>().0[..pairs],
        );
        for ((cells, nodes), ordinals) in
            cells.iter_mut().zip(&nodes.as_chunks::<2>().0[..pairs]).zip(ordinals)
        {
            for lane in 0..2 {
                let first = nodes[lane].into() as usize;
                assert!(first <= last_node);
                let node = u16x16::from_slice(simd, &level[first..][..FANOUT]).cast_signed();
                cells[lane] = (first as u32).wrapping_add(child_with(node, ordinals[lane]));
            }
        }
    }

    /// [`Self::enter`] for the roots of the longest rows, whose counts need all 16 bits.
    #[inline(always)]
    pub(super) fn enter_wide(
        &mut self,
        count: usize,
        level: &[u16],
        nodes: &[u16; LANES],
        bits: u8,
    ) {
        for ((cell, &first), &ordinal) in
            self.cells[..count].iter_mut().zip(nodes).zip(&self.ordinals)
        {
            let rank = ordinal.wrapping_sub(1); // the last key of 65,536 has wrapped to 0
            let later_cells = &level[usize::from(first)..][1..1 << bits];
            *cell = u32::from(first)
                + later_cells.iter().filter(|&&before| before <= rank).count() as u32;
        }
    }

    /// Descends one level, and writes each child's offset.
    #[inline(always)]
    pub(super) fn leave(
        &mut self,
        count: usize,
        level: &[u16],
        bits: u8,
        children: &mut [u32; LANES],
    ) {
        for ((&cell, ordinal), child) in
            self.cells[..count].iter().zip(&mut self.ordinals).zip(children)
        {
            *ordinal = ordinal.wrapping_sub(level[cell as usize]);
            *child = child_at(cell, bits) * FANOUT as u32;
        }
    }
}

/// The lowest level of the trees, and the words under it.
#[derive(Clone, Copy)]
pub(super) struct Leaves<'a> {
    cells: &'a [u16],
    bits: u8,
    words: &'a [u64],
}

impl<'a> Leaves<'a> {
    /// Pairs the leaves' `cells` with the bitmap's `words`. Each node of `cells` has 2^`bits` words under it.
    #[inline(always)]
    pub(super) fn new(cells: &'a [u16], bits: u8, words: &'a [u64]) -> Self {
        // With one cell for each word, equal lengths let one bounds check serve both slices.
        let cells = if bits == FANOUT_BITS { &cells[..words.len()] } else { cells };
        Self { cells, bits, words }
    }

    /// Returns the word under a cell, and n such that its n-th set bit is the node's `ordinal`-th key.
    #[inline(always)]
    pub(super) fn word(self, cell: u32, ordinal: u16) -> (u64, u16) {
        let n = ordinal.wrapping_sub(self.cells[cell as usize]);
        (self.words[child_at(cell, self.bits) as usize], n)
    }

    #[inline(always)]
    pub(super) fn place(self, cell: u32, bit: u8) -> Place {
        Place::new(0, child_at(cell, self.bits) as usize, bit)
    }

    /// [`Self::place`] for sixteen cells. The vector has a `Place`'s layout, so the loop compiles to a copy.
    #[inline(always)]
    pub(super) fn places<S: Simd>(self, cells: u32x16<S>, bits: u32x16<S>) -> [Place; HALF] {
        let words = (cells >> u32::from(FANOUT_BITS)) << u32::from(self.bits)
            | (cells & (FANOUT as u32 - 1));
        let mut places = [Place::default(); HALF];
        for (place, word_and_bit) in places.iter_mut().zip(*(words << 8 | bits)) {
            *place = Place::new(0, word_and_bit as usize >> 8, word_and_bit as u8);
        }
        places
    }
}

/// The number of a cell's child in the level below, where each node has 2^`bits` children.
#[inline(always)]
fn child_at(cell: u32, bits: u8) -> u32 {
    (cell / FANOUT as u32) << bits | (cell % FANOUT as u32)
}

/// Returns the child that holds a node's `n`-th key, which is the last child with fewer than `n` keys
/// before it. In an unused lane `n` may be 0, and the result is then ignored.
#[inline(always)]
fn child_with<S: Simd>(node: i16x16<S>, n: u16) -> u32 {
    let reached = node.simd_lt(n as i16);
    // Only processors with wide vectors are sure to count bits in one instruction. AVX2 has none for a
    // mask of 16-bit lanes, so there each lane is counted as two bytes.
    let count = if S::i16s::LEN >= FANOUT {
        let bytes: i8x32<S> = reached.to_vector().bitcast();
        (bytes.simd_lt(0).to_bitmask() as u32).count_ones() / 2
    } else {
        (reached.to_bitmask() as u32).trailing_ones()
    };
    count.wrapping_sub(1)
}
