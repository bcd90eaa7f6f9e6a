//! A bitmap as bytes, for a signer or verifier that must outlive its process or its power.

use super::Bitmap;
use super::select::RankIndex;
use crate::word::Bits;
use crate::{Params, Select};

/// Some bytes are not a saved state for these parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the saved state is not one that these parameters can have")]
pub struct BadState;

impl<S: Select> Bitmap<'_, S> {
    /// The bitmap as bytes: the next fresh row, then each held row's number and
    /// [bytes](super::HeldRow::bytes), oldest first. Numbers are 32-bit little-endian.
    pub fn save(&self) -> impl Iterator<Item = u8> {
        let rows = (0..self.queue.held).flat_map(|age_rank| {
            let row = self.held_row(age_rank);
            row.number().to_le_bytes().into_iter().chain(row.bytes())
        });
        self.next_row.to_le_bytes().into_iter().chain(rows)
    }

    /// Restores the bitmap from the bytes of [`Self::save`]. After an error it is unchanged.
    pub(crate) fn restore(&mut self, saved: &[u8]) -> Result<(), BadState> {
        let (next_row, rows) = parse(self.params, saved).ok_or(BadState)?;
        (self.queue.held, self.live, self.next_row) = (0, 0, next_row);
        for (number, bytes) in rows {
            let slot = self.queue.slot(self.queue.held);
            self.queue.push_fresh(number);
            let words = &mut self.queue.words[slot * self.queue.words_per_row..];
            for (word, bytes) in words.iter_mut().zip(bytes.chunks(size_of::<S::Word>())) {
                *word = S::Word::from_bytes(bytes);
            }
            self.queue.rows[slot].live = ones(bytes);
            self.live += ones(bytes);
        }
        self.ranks.recount(&self.queue);
        Ok(())
    }
}

fn ones(bytes: &[u8]) -> u32 {
    bytes.iter().map(|byte| byte.count_ones()).sum()
}

fn parse(params: Params, saved: &[u8]) -> Option<(u32, impl Iterator<Item = (u32, &[u8])>)> {
    let (next_row, rest) = saved.split_first_chunk()?;
    let (next_row, chunks) =
        (u32::from_le_bytes(*next_row), rest.chunks_exact(4 + (params.t() / 8) as usize));
    let (held, rt) = (chunks.len(), usize::from(params.rt()));
    let is_whole = chunks.remainder().is_empty();
    let rows = chunks
        .filter_map(<[u8]>::split_first_chunk)
        .map(|(n, bytes)| (u32::from_le_bytes(*n), bytes));
    let numbers = rows.clone().map(|(number, _)| number).chain([next_row]);
    let is_ready =
        || held == rt && rows.clone().map(|(_, bytes)| ones(bytes)).sum::<u32>() >= params.t();
    let is_last = next_row == params.rows() && held <= rt;
    let is_possible = is_last || next_row < params.rows() && is_ready();
    (is_whole && is_possible && numbers.is_sorted_by(|a, b| a < b)).then_some((next_row, rows))
}
