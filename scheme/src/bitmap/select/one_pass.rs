//! Selection for small processors: sort the indices, then walk the bitmap once.

use core::marker::PhantomData;

use super::Select;
use crate::bitmap::Queue;
use crate::{Params, Place, Word};

/// Selects with no table in RAM and a few dozen bytes of stack, in words of type `W`.
#[derive(Clone, Copy, Debug, Default)]
pub struct OnePass<W>(PhantomData<W>);

impl<W: Word> OnePass<W> {
    /// The selector. It has no state.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

/// The most indices that one walk over the bitmap looks up. Any real signature needs only one walk.
const INDICES_PER_PASS: usize = Params::MAX_SIGNING_K;

impl<W: Word> Select for OnePass<W> {
    type Word = W;
    type RankIndex = ();

    #[inline(always)]
    fn locate(self, queue: &Queue<'_, W>, (): &(), mut indices: &[u16], mut places: &mut [Place]) {
        // `chunks` would need a division, which is slow on AVR.
        while !indices.is_empty() {
            let count = indices.len().min(INDICES_PER_PASS);
            let (these_indices, these_places);
            (these_indices, indices) = indices.split_at(count);
            (these_places, places) = places.split_at_mut(count);
            #[cfg(target_arch = "avr")]
            if W::WIDTH == 8 && queue.t <= crate::avr::MOST_T {
                crate::avr::locate(queue, these_indices, these_places);
                continue;
            }
            one_pass(queue, these_indices, these_places);
        }
    }

    #[inline(always)]
    fn clear(self, queue: &mut Queue<'_, W>, (): &mut (), places: &[Place]) {
        let (words, rows) = (&mut *queue.words, &mut *queue.rows);
        for place in places {
            place.clear_in(&mut words[place.word()]);
            rows[place.slot(queue.row_shift)].live -= 1;
        }
    }
}

#[inline(never)] // its array and the hash then share the stack
fn one_pass<W: Word>(queue: &Queue<'_, W>, indices: &[u16], places: &mut [Place]) {
    let mut sorted = [Sought { index: 0, position: 0 }; INDICES_PER_PASS];
    let sorted = &mut sorted[..indices.len()];
    sort(indices, sorted);
    walk(queue, sorted, places);
}

#[derive(Clone, Copy)]
struct Sought {
    index: u16,
    position: u8,
}

/// Sorts the indices into `sorted`. Insertion sort takes the least flash, and there are few indices.
#[inline(never)]
fn sort(indices: &[u16], sorted: &mut [Sought]) {
    for (position, &index) in indices.iter().enumerate() {
        let mut slots = sorted[..=position].iter_mut().rev();
        let Some(mut gap) = slots.next() else { return };
        for earlier in slots.take_while(|earlier| earlier.index > index) {
            *gap = *earlier;
            gap = earlier;
        }
        *gap = Sought { index, position: position as u8 };
    }
}

#[inline(never)]
fn walk<W: Word>(queue: &Queue<'_, W>, mut sorted: &[Sought], places: &mut [Place]) {
    // Counts never pass the index sought, so 16 bits hold them.
    let mut before_row = 0u16;
    for slot in (0..queue.held).map(|age_rank| queue.slot(age_rank)) {
        let last_rank = queue.rows[slot].live.checked_sub(1);
        let Some(last_rank) = last_rank.map(|rank| rank as u16) else { continue };
        let (mut words, mut before_word) = (queue.words_in(slot), before_row);
        let row_end = (slot + 1) * queue.words_per_row;
        loop {
            let [Sought { index, position }, ref later @ ..] = *sorted else { return };
            if index - before_row > last_rank {
                break;
            }
            let (left, rank) = skip_ones(words, index - before_word);
            (words, before_word, sorted) = (&words[words.len() - left..], index - rank, later);
            places[usize::from(position)] =
                Place::new(slot as u8, row_end - left, nth_one(words[0], rank as u8));
        }
        before_row += last_rank + 1;
    }
}

/// Finds the word of the `rank`-th set bit. Returns the words left from it on, and the rank in it.
#[inline(never)]
fn skip_ones<W: Word>(words: &[W], mut rank: u16) -> (usize, u16) {
    let mut rest = words.iter();
    for &word in rest.by_ref() {
        // The older rows are mostly used up, and counting bits is slow without an instruction.
        if word != W::from(0) {
            let Some(beyond) = rank.checked_sub(word.ones().into()) else { break };
            rank = beyond;
        }
    }
    (rest.len() + 1, rank)
}

fn nth_one<W: Word>(mut word: W, n: u8) -> u8 {
    for _ in 0..n {
        word &= word - W::from(1);
    }
    word.lowest_one()
}
