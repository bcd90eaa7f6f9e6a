//! Selection for small processors: sort the indices, then walk the bitmap once.

use core::marker::PhantomData;

use super::Select;
use crate::bitmap::Queue;
use crate::{Params, Place, Word};

/// Selects with no tables and a few dozen bytes of stack, in words of type `W`.
#[derive(Clone, Copy, Debug, Default)]
pub struct OnePass<W>(PhantomData<W>);

impl<W: Word> OnePass<W> {
    /// The selector. It has no state.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

/// Any real signature takes a single pass.
const INDICES_PER_PASS: usize = Params::MAX_SIGNING_K;

impl<W: Word> Select for OnePass<W> {
    type Word = W;

    fn locate(self, queue: &Queue<'_, W>, indices: &[u16], places: &mut [Place]) {
        let passes = indices.chunks(INDICES_PER_PASS).zip(places.chunks_mut(INDICES_PER_PASS));
        for (indices, places) in passes {
            let mut order = [0; INDICES_PER_PASS];
            let order = &mut order[..indices.len()];
            sort_positions(indices, order);
            walk(queue, indices, order, places);
        }
    }
}

/// Fills `order` with the positions in `indices`, lowest index first. Insertion sort is the
/// smallest in flash, and there are few.
fn sort_positions(indices: &[u16], order: &mut [u8]) {
    for (position, &index) in indices.iter().enumerate() {
        let mut gap = position;
        while gap > 0 && indices[usize::from(order[gap - 1])] > index {
            order[gap] = order[gap - 1];
            gap -= 1;
        }
        order[gap] = position as u8;
    }
}

fn walk<W: Word>(queue: &Queue<'_, W>, indices: &[u16], order: &[u8], places: &mut [Place]) {
    // The cursor. Its counts never pass the index sought, so 16 bits hold them.
    let (mut age_rank, mut before_row) = (0, 0u16);
    let (mut word, mut before_word) = (0, 0u16);
    for &position in order {
        let index = indices[usize::from(position)];
        while u32::from(index - before_row) >= queue.row(age_rank).live {
            before_row += queue.row(age_rank).live as u16;
            age_rank += 1;
            (word, before_word) = (0, before_row);
        }
        let slot = queue.slot(age_rank);
        let words = queue.words_in(slot);
        let mut rank = index - before_word;
        while rank >= words[word].ones().into() {
            rank -= u16::from(words[word].ones());
            word += 1;
        }
        before_word = index - rank;
        let bit = nth_one(words[word], rank as u8);
        places[usize::from(position)] = Place::new(slot * queue.words_per_row + word, bit);
    }
}

fn nth_one<W: Word>(mut word: W, n: u8) -> u8 {
    for _ in 0..n {
        word &= word - W::from(1);
    }
    word.lowest_one()
}
