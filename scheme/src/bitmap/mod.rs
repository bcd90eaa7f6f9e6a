//! The bitmap of unused one-time keys (Algorithm 2).

#[cfg(feature = "std")]
mod list;
mod queue;
mod saved;
mod select;
mod storage;

#[cfg(feature = "std")]
pub use list::ListBitmap;
pub(crate) use queue::Queue;
pub use saved::BadState;
use select::RankIndex;
pub use select::{OnePass, Select};
#[cfg(feature = "std")]
pub use storage::HeapStorage;
pub use storage::{Row, Storage, StorageTooSmall};

use crate::word::Bits;
use crate::{KeyId, Params, Word};

/// Tracks which one-time keys are live, in a circular queue of `rt` rows.
///
/// ```
/// use mumhors_scheme::{Bitmap, HeapStorage, KeyId, OnePass, Params, Place};
///
/// let params = Params::new(8, 2, 2, 10)?;
/// let mut storage = HeapStorage::<u8>::new(params);
/// let mut bitmap = Bitmap::new(params, storage.lend(), OnePass::new())?;
/// let mut places = [Place::default(); 2];
///
/// bitmap.locate(&[0, 5], &mut places);
/// bitmap.clear(&places);
/// bitmap.refill()?;
///
/// // Six keys are left in row 0, so index 7 now reaches into row 1.
/// bitmap.locate(&[0, 7], &mut places);
/// assert_eq!(bitmap.key_at(places[1]), KeyId { row: 1, column: 1 });
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Bitmap<'a, S: Select> {
    queue: Queue<'a, S::Word>,
    params: Params,
    live: u32,
    next_row: u32,
    select: S,
    ranks: S::RankIndex,
}

/// Where a located key's bit is. It holds until the next refill.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(transparent)] // the AVR lookup writes places as bytes
pub struct Place(u32);

impl Place {
    /// Whether a place keeps its row's slot in its top byte, which is free where `usize` has 16 bits. Those processors
    /// shift by one bit at a time, so working the slot out from the word would be slow.
    const HOLDS_SLOT: bool = usize::BITS == 16;

    /// The place of a bit. `word` is an index into the whole storage, which has fewer than 2^24 words.
    #[inline(always)]
    pub(crate) fn new(slot: u8, word: usize, bit: u8) -> Self {
        let slot = if Self::HOLDS_SLOT { u32::from(slot) << 24 } else { 0 };
        Self(slot | (word as u32) << 8 | u32::from(bit))
    }

    #[inline(always)]
    pub(crate) fn slot(self, row_shift: u8) -> usize {
        if Self::HOLDS_SLOT { (self.0 >> 24) as usize } else { self.word() >> row_shift }
    }

    #[inline(always)]
    pub(crate) fn word(self) -> usize {
        (self.0 >> 8) as usize
    }

    #[inline(always)]
    pub(crate) fn bit(self) -> u8 {
        self.0 as u8
    }

    /// Clears this place's bit in `word`, which must be the word that the place names.
    #[inline(always)]
    pub(crate) fn clear_in<W: Word>(self, word: &mut W) {
        let bit = W::from(1) << self.bit();
        debug_assert!(*word & bit == bit, "the key is not live");
        *word &= !bit;
    }
}

/// A refill found no empty row and gave one up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Eviction {
    /// The number of the evicted row.
    pub row: u32,
    /// How many one-time keys were still live in the evicted row.
    pub keys_lost: u32,
}

/// Fewer than `t` keys are live and no fresh row remains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the key pair is exhausted; generate a new one")]
pub struct Exhausted {
    /// How many one-time keys were still live, and can no longer be used.
    pub keys_stranded: u32,
}

/// A view of one held row.
pub struct HeldRow<'a, W> {
    row: Row,
    words: &'a [W],
    byte_count: u16,
}

impl<'a, S: Select> Bitmap<'a, S> {
    /// A bitmap that holds rows `0..rt`, all live (Algorithm 1, key generation step 2).
    ///
    /// # Errors
    /// If the storage is too small for these parameters.
    pub fn new(
        params: Params,
        storage: Storage<'a, S::Word>,
        select: S,
    ) -> Result<Self, StorageTooSmall> {
        let queue = Queue::new(params, storage.trim(params)?);
        let ranks = S::RankIndex::new(&queue);
        let mut bitmap = Self { queue, params, live: 0, next_row: 0, select, ranks };
        bitmap.add_fresh_rows();
        Ok(bitmap)
    }

    /// Finds, for each index `i`, the `i`-th live key (GetRowCol).
    ///
    /// Indices must be below `t`; the place for any other is meaningless.
    ///
    /// # Panics
    /// If the slices differ in length, or fewer than `t` keys are live.
    #[inline(always)]
    pub fn locate(&self, indices: &[u16], places: &mut [Place]) {
        assert!(indices.len() == places.len() && self.live >= self.queue.t);
        debug_assert!(indices.iter().all(|&index| u32::from(index) < self.queue.t));
        self.select.locate(&self.queue, &self.ranks, indices, places);
    }

    /// The row and column of a located key.
    #[inline(always)]
    pub fn key_at(&self, place: Place) -> KeyId {
        let word_in_row = (place.word() & (self.queue.words_per_row - 1)) as u16;
        KeyId {
            row: self.queue.rows[place.slot(self.queue.row_shift)].number,
            column: word_in_row * S::Word::WIDTH + u16::from(place.bit()),
        }
    }

    /// Marks keys as used (UnsetIndices). The places must be those of distinct live keys.
    #[inline(always)]
    pub fn clear(&mut self, places: &[Place]) {
        self.select.clear(&mut self.queue, &mut self.ranks, places);
        self.live -= places.len() as u32;
    }

    /// Brings the live keys back to at least `t` if they have fallen below (ExtendMatrix).
    ///
    /// # Errors
    /// If fewer than `t` keys are live, and no fresh row is left.
    #[inline(always)]
    pub fn refill(&mut self) -> Result<Option<Eviction>, Exhausted> {
        if self.live >= self.queue.t { Ok(None) } else { self.extend() }
    }

    /// The parameters it was made with.
    pub fn params(&self) -> Params {
        self.params
    }

    /// Live keys in all held rows.
    pub fn live_keys(&self) -> u32 {
        self.live
    }

    /// The number of the next fresh row, or `rows` if none remains.
    pub fn next_row(&self) -> u32 {
        self.next_row
    }

    /// The held rows, oldest first.
    pub fn held_rows(&self) -> impl ExactSizeIterator<Item = HeldRow<'_, S::Word>> {
        (0..self.queue.held).map(|age_rank| self.held_row(age_rank))
    }

    fn held_row(&self, age_rank: usize) -> HeldRow<'_, S::Word> {
        HeldRow {
            row: self.queue.row(age_rank),
            words: self.queue.words_in(self.queue.slot(age_rank)),
            byte_count: (self.queue.t / 8) as u16,
        }
    }

    /// Whether fewer than `t` keys are live, which after a refill means that the key is used up.
    pub(crate) fn is_exhausted(&self) -> bool {
        self.live < self.queue.t
    }

    /// The next untouched row: no key of it, or of any later row, has been used or lost.
    pub(crate) fn first_untouched_row(&self) -> u32 {
        let newest_first = (0..self.queue.held).rev().map(|age_rank| self.queue.row(age_rank));
        let mut first = self.next_row;
        for row in newest_first {
            if row.live < self.queue.t || row.number + 1 != first {
                break;
            }
            first = row.number;
        }
        first
    }

    /// The first row that no index reaches, so that the next signature reveals none of its keys.
    pub(crate) fn first_row_past_window(&self) -> u32 {
        let mut reached = 0;
        for row in (0..self.queue.held).map(|age_rank| self.queue.row(age_rank)) {
            reached += row.live;
            if reached >= self.queue.t {
                return row.number + 1;
            }
        }
        self.next_row
    }

    /// Gives up the held rows and begins afresh at `row`, unless the key ends before it.
    pub(crate) fn restart_at(&mut self, row: u32) -> Result<(), Exhausted> {
        if row >= self.params.rows() {
            return Err(Exhausted { keys_stranded: self.live });
        }
        (self.queue.held, self.live, self.next_row) = (0, 0, row);
        self.add_fresh_rows();
        Ok(())
    }

    #[cold]
    fn extend(&mut self) -> Result<Option<Eviction>, Exhausted> {
        if self.next_row == self.params.rows() {
            return Err(Exhausted { keys_stranded: self.live });
        }
        let eviction = (!self.drop_empty_rows()).then(|| self.evict_emptiest_row());
        self.add_fresh_rows();
        Ok(eviction)
    }

    /// The paper's Cleanup: drops the empty rows, and returns whether there were any.
    fn drop_empty_rows(&mut self) -> bool {
        let held_before = self.queue.held;
        let mut age_rank = 0;
        while age_rank < self.queue.held {
            if self.queue.row(age_rank).live == 0 {
                self.queue.remove(age_rank);
            } else {
                age_rank += 1;
            }
        }
        self.queue.held < held_before
    }

    fn evict_emptiest_row(&mut self) -> Eviction {
        // min_by_key keeps the first of equals, which is the oldest.
        let age_rank = (0..self.queue.held).min_by_key(|&r| self.queue.row(r).live).unwrap_or(0);
        let Row { number, live } = self.queue.row(age_rank);
        self.queue.remove(age_rank);
        self.live -= live;
        Eviction { row: number, keys_lost: live }
    }

    fn add_fresh_rows(&mut self) {
        while self.queue.held < self.queue.rows.len() && self.next_row < self.params.rows() {
            self.queue.push_fresh(self.next_row);
            self.next_row += 1;
            self.live += self.queue.t;
        }
        self.ranks.recount(&self.queue);
    }
}

impl<'a, W: Word> HeldRow<'a, W> {
    /// The row's number within the key pair, from 0.
    pub fn number(&self) -> u32 {
        self.row.number
    }

    /// How many of its keys are live.
    pub fn live_keys(&self) -> u32 {
        self.row.live
    }

    /// Its `t/8` bytes, the same at every word width: bit `i` of byte `b` is column `8b + i`.
    pub fn bytes(&self) -> impl Iterator<Item = u8> + use<'a, W> {
        let words = self.words;
        (0..usize::from(self.byte_count)).map(move |byte| {
            let shift = 8 * (byte % size_of::<W>()) as u8;
            (words[byte / size_of::<W>()] >> shift).low_byte()
        })
    }
}

#[cfg(feature = "std")]
impl Bitmap<'_, crate::Backend> {
    /// Every live key, in the order that indices count them.
    pub(crate) fn live_places(&self) -> impl Iterator<Item = Place> {
        let width = self.queue.words_per_row;
        let slots = (0..self.queue.held).map(|age_rank| self.queue.slot(age_rank));
        slots.flat_map(move |slot| slot * width..(slot + 1) * width).flat_map(move |at| {
            let ones = core::iter::successors(Some(self.queue.words[at]), |word| {
                Some(word & word.wrapping_sub(1))
            });
            ones.take_while(|&word| word != 0)
                .map(move |word| Place::new((at / width) as u8, at, word.trailing_zeros() as u8))
        })
    }
}
