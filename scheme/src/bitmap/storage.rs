//! The memory that a bitmap lives in.

use crate::{Params, Place, Word};

/// The bookkeeping for one row of a bitmap.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub(crate) number: u32,
    pub(crate) live: u32,
}

impl Row {
    /// A value to fill new storage with.
    pub const UNUSED: Self = Self { number: 0, live: 0 };
}

/// Memory lent to a bitmap, which overwrites it.
pub struct Storage<'a, W> {
    /// Room for the bitmap's bits: at least [`Storage::words_needed`] words.
    pub words: &'a mut [W],
    /// Room for the bookkeeping of the held rows: at least `rt` entries.
    pub rows: &'a mut [Row],
    /// At least `k` places, for the keys between a signature and its update. A bitmap alone needs
    /// none. Lending them spares a small processor's stack.
    pub revealed: &'a mut [Place],
}

/// The [`Storage`] cannot hold the bitmap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the storage must have {words} words, {rows} rows and {revealed} places")]
pub struct StorageTooSmall {
    /// The words needed.
    pub words: u32,
    /// The rows needed.
    pub rows: u16,
    /// The places needed.
    pub revealed: u16,
}

impl<'a, W: Word> Storage<'a, W> {
    /// The words that `rt` rows take. A row takes at least one.
    pub fn words_needed(params: Params) -> u32 {
        u32::from(params.rt()) * Self::words_per_row(params)
    }

    pub(super) fn words_per_row(params: Params) -> u32 {
        params.t().div_ceil(W::WIDTH.into())
    }

    fn needed(params: Params) -> StorageTooSmall {
        StorageTooSmall {
            words: Self::words_needed(params),
            rows: params.rt(),
            revealed: params.k(),
        }
    }

    pub(crate) fn take_revealed(
        &mut self,
        params: Params,
    ) -> Result<&'a mut [Place], StorageTooSmall> {
        self.revealed.split_off_mut(..params.k().into()).ok_or(Self::needed(params))
    }

    /// Cuts the storage to exactly what `params` needs.
    pub(super) fn trim(self, params: Params) -> Result<Self, StorageTooSmall> {
        let needed = Self::needed(params);
        let word_count = usize::try_from(needed.words).map_err(|_| needed)?;
        Ok(Self {
            words: self.words.get_mut(..word_count).ok_or(needed)?,
            rows: self.rows.get_mut(..needed.rows.into()).ok_or(needed)?,
            revealed: self.revealed,
        })
    }
}

/// Owned memory of the right size, for targets with a heap.
#[cfg(feature = "std")]
pub struct HeapStorage<W> {
    words: std::vec::Vec<W>,
    rows: std::vec::Vec<Row>,
    revealed: std::vec::Vec<Place>,
    word_count: usize,
}

#[cfg(feature = "std")]
impl<W: Word> HeapStorage<W> {
    const CACHE_LINE: usize = 64;

    /// Allocates what `params` needs.
    pub fn new(params: Params) -> Self {
        let word_count = Storage::<W>::words_needed(params) as usize;
        Self {
            words: std::vec![W::from(0); word_count + Self::CACHE_LINE / size_of::<W>()],
            rows: std::vec![Row::UNUSED; params.rt().into()],
            revealed: std::vec![Place::default(); params.k().into()],
            word_count,
        }
    }

    /// Lends the memory out, starting on a cache line so that no vector load straddles two.
    pub fn lend(&mut self) -> Storage<'_, W> {
        let spare = self.words.len() - self.word_count;
        let skip = self.words.as_ptr().align_offset(Self::CACHE_LINE).min(spare);
        Storage {
            words: &mut self.words[skip..],
            rows: &mut self.rows,
            revealed: &mut self.revealed,
        }
    }
}
