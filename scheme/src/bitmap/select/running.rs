//! Running counts of live keys, which a host keeps beside the bits.
//!
//! Each row has a tree of counts. A node divides its part of the row among 16 children, and has a
//! *cell* for each: the live keys before that child. One vector comparison then finds the child with
//! the n-th key, and one vector addition takes a key out. The children of a leaf are words.

use std::vec::Vec;

use super::RankIndex;
use crate::bitmap::Queue;

pub(super) const FANOUT_BITS: u8 = 4;
pub(super) const FANOUT: usize = 1 << FANOUT_BITS;
/// The most levels that a row's tree has. Three are enough for the 1,024 words of the longest row.
const MOST_LEVELS: usize = 3;

/// One node of a tree: for each child, the live keys before it. Children past the row's end are empty.
pub(super) type Node = [u16; FANOUT];

/// How a row's words divide among the levels of its tree.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) levels: usize,
    /// log₂ of the number of children that the root has. Every other node has [`FANOUT`] children.
    pub(super) root_bits: u8,
}

impl Shape {
    fn of(queue: &Queue<'_, u64>) -> Self {
        let below_root = queue.row_shift.saturating_sub(1) / FANOUT_BITS;
        let root_bits = queue.row_shift - below_root * FANOUT_BITS;
        Self { levels: usize::from(below_root) + 1, root_bits }
    }

    /// log₂ of the number of children that a node of this level has.
    #[inline(always)]
    pub(super) fn bits(self, level: usize) -> u8 {
        if level + 1 == self.levels { self.root_bits } else { FANOUT_BITS }
    }
}

/// Compiles `$work` for `$simd`, once for each kind of shape, and runs the one for `$shape`. The
/// compiler can then unroll the levels, and at the paper's `t` shift by constants.
macro_rules! with_known_shape {
    ($simd:expr, $shape:expr, $known:ident => $work:expr) => {
        match $shape {
            Shape { levels: 1, root_bits: FANOUT_BITS } => with_known_shape!(@ $simd, 1, FANOUT_BITS, $known => $work),
            Shape { levels: 1, root_bits } => with_known_shape!(@ $simd, 1, root_bits, $known => $work),
            Shape { levels: 2, root_bits } => with_known_shape!(@ $simd, 2, root_bits, $known => $work),
            Shape { root_bits, .. } => with_known_shape!(@ $simd, 3, root_bits, $known => $work),
        }
    };
    (@ $simd:expr, $levels:expr, $root_bits:expr, $known:ident => $work:expr) => {
        $simd.vectorize(
            #[inline(always)]
            move || {
                let $known = Shape { levels: $levels, root_bits: $root_bits };
                $work
            },
        )
    };
}
pub(super) use with_known_shape;

/// One level's nodes, in the order of the words in memory.
#[derive(Default)]
pub(super) struct Level {
    cells: Vec<u16>,
    /// How many cells are left unused at the start of `cells`, so that no node straddles two cache lines.
    start: usize,
}

impl Level {
    fn new(nodes: usize) -> Self {
        let mut cells = std::vec![0u16; (nodes + 1) * FANOUT];
        let start = cells.as_ptr().align_offset(size_of::<Node>()).min(FANOUT);
        cells.truncate(start + nodes * FANOUT);
        Self { cells, start }
    }

    #[inline(always)]
    pub(super) fn cells(&self) -> &[u16] {
        &self.cells[self.start..]
    }

    #[inline(always)]
    pub(super) fn nodes_mut(&mut self) -> &mut [Node] {
        self.cells[self.start..].as_chunks_mut().0
    }
}

/// The trees of all rows.
pub struct RunningCounts {
    pub(super) shape: Shape,
    /// The levels of the trees, from the leaves up to the roots.
    pub(super) levels: [Level; MOST_LEVELS],
    /// The age rank of the oldest row that has a live key. A large `rt` leaves many empty before it.
    pub(super) oldest_live: usize,
}

impl RunningCounts {
    #[inline(always)]
    pub(super) fn skip_empty_rows(&mut self, queue: &Queue<'_, u64>) {
        while self.oldest_live < queue.held && queue.row(self.oldest_live).live == 0 {
            self.oldest_live += 1;
        }
    }

    /// Fills a node and all below it, and returns its live keys.
    fn count(&mut self, words: &[u64], level: usize, node: usize) -> u32 {
        let children = 1 << self.shape.bits(level);
        let (mut cells, mut total) = ([0; FANOUT], 0);
        for (cell, child) in cells.iter_mut().zip(node * children..(node + 1) * children) {
            *cell = total as u16;
            total += match level {
                0 => words[child].count_ones(),
                _ => self.count(words, level - 1, child),
            };
        }
        cells[children..].fill(total as u16);
        self.levels[level].nodes_mut()[node] = cells;
        total
    }
}

impl RankIndex<u64> for RunningCounts {
    fn new(queue: &Queue<'_, u64>) -> Self {
        let shape = Shape::of(queue);
        let (mut levels, mut nodes) = (<[Level; MOST_LEVELS]>::default(), queue.words.len());
        for (height, level) in levels[..shape.levels].iter_mut().enumerate() {
            nodes >>= shape.bits(height);
            *level = Level::new(nodes);
        }
        Self { shape, levels, oldest_live: 0 }
    }

    fn recount(&mut self, queue: &Queue<'_, u64>) {
        for age_rank in 0..queue.held {
            self.count(queue.words, self.shape.levels - 1, queue.slot(age_rank));
        }
        self.oldest_live = 0;
        self.skip_empty_rows(queue);
    }
}
