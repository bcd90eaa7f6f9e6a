//! The circular queue of rows, with removal from the middle (Algorithm 2, RemoveRow).

use super::{Row, Storage};
use crate::{Params, Word};

/// The held rows. A *slot* is a row's place in memory; its *age rank* counts from the oldest row.
pub struct Queue<'a, W> {
    pub(crate) words: &'a mut [W],
    pub(crate) rows: &'a mut [Row],
    pub(crate) words_per_row: usize,
    /// log₂ of `words_per_row`. Shifting a word's index right by this gives the slot of its row.
    pub(crate) row_shift: u8,
    pub(crate) held: usize,
    pub(crate) t: u32,
    head: usize,
}

impl<'a, W: Word> Queue<'a, W> {
    /// An empty queue over storage of exactly the right size.
    pub(super) fn new(params: Params, Storage { words, rows, .. }: Storage<'a, W>) -> Self {
        let words_per_row = Storage::<W>::words_per_row(params) as usize;
        let row_shift = words_per_row.trailing_zeros() as u8;
        Self { words, rows, words_per_row, row_shift, held: 0, t: params.t(), head: 0 }
    }

    #[inline(always)]
    pub(crate) fn slot(&self, age_rank: usize) -> usize {
        let slot = self.head + age_rank;
        if slot >= self.rows.len() { slot - self.rows.len() } else { slot }
    }

    #[inline(always)]
    pub(crate) fn row(&self, age_rank: usize) -> Row {
        self.rows[self.slot(age_rank)]
    }

    #[inline(always)]
    pub(crate) fn words_in(&self, slot: usize) -> &[W] {
        &self.words[slot * self.words_per_row..][..self.words_per_row]
    }

    pub(super) fn push_fresh(&mut self, number: u32) {
        let slot = self.slot(self.held);
        let unused_bits = u32::from(W::WIDTH).saturating_sub(self.t) as u8;
        let full = !W::from(0) >> unused_bits;
        self.words[slot * self.words_per_row..][..self.words_per_row].fill(full);
        self.rows[slot] = Row { number, live: self.t };
        self.held += 1;
    }

    /// Removes the row of this age rank, and closes the gap from whichever end moves fewer rows.
    pub(super) fn remove(&mut self, age_rank: usize) {
        self.held -= 1;
        if age_rank <= self.held - age_rank {
            for to in (1..age_rank + 1).rev() {
                self.copy_row(to - 1, to);
            }
            self.head = self.slot(1);
        } else {
            for to in age_rank..self.held {
                self.copy_row(to + 1, to);
            }
        }
    }

    fn copy_row(&mut self, from_rank: usize, to_rank: usize) {
        let (from, to, width) = (self.slot(from_rank), self.slot(to_rank), self.words_per_row);
        self.rows[to] = self.rows[from];
        self.words.copy_within(from * width..(from + 1) * width, to * width);
    }
}
