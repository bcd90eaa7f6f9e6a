//! Appendix A's linked-list bitmap. It shares no logic with the queue, so it can be its oracle.

use std::collections::LinkedList;
use std::{vec, vec::Vec};

use crate::{Eviction, Exhausted, KeyId, Params};

/// The bitmap as Appendix A has it: plain and slow. The test oracle and the benchmark baseline.
///
/// ```
/// use mumhors_scheme::{KeyId, ListBitmap, Params};
///
/// let mut bitmap = ListBitmap::new(Params::new(8, 2, 2, 10)?);
/// bitmap.unset_indices(&[0, 5]);
/// assert_eq!(bitmap.get_row_col(7), KeyId { row: 1, column: 1 });
/// # Ok::<(), mumhors_scheme::ParamsError>(())
/// ```
#[derive(Clone)]
pub struct ListBitmap {
    params: Params,
    rows: LinkedList<ListRow>,
    next_row: u32,
    active_bits: u32,
}

#[derive(Clone)]
struct ListRow {
    num: u32,
    active_bits: u32,
    bits: Vec<bool>,
}

impl ListRow {
    fn column_of(&self, index: u32) -> usize {
        let mut set_columns = (0..self.bits.len()).filter(|&column| self.bits[column]);
        set_columns.nth(index as usize).expect("active_bits counts the set bits")
    }
}

impl ListBitmap {
    /// A bitmap that holds rows `0..rt`, all live (Algorithm 1, key generation step 2).
    pub fn new(params: Params) -> Self {
        let mut bitmap = Self { params, rows: LinkedList::new(), next_row: 0, active_bits: 0 };
        bitmap.fill();
        bitmap
    }

    /// GetRowCol: the `index`-th live key.
    ///
    /// # Panics
    /// If there are not that many.
    pub fn get_row_col(&self, index: u16) -> KeyId {
        let mut index = u32::from(index);
        for row in &self.rows {
            if index < row.active_bits {
                return KeyId { row: row.num, column: row.column_of(index) as u16 };
            }
            index -= row.active_bits;
        }
        panic!("the index is past the last live key");
    }

    /// UnsetIndices, from the highest index down so that no clearing renumbers a later one.
    pub fn unset_indices(&mut self, indices: &[u16]) {
        let mut indices = indices.to_vec();
        indices.sort_unstable();
        for mut index in indices.into_iter().rev().map(u32::from) {
            for row in &mut self.rows {
                if index < row.active_bits {
                    let column = row.column_of(index);
                    row.bits[column] = false;
                    row.active_bits -= 1;
                    self.active_bits -= 1;
                    break;
                }
                index -= row.active_bits;
            }
        }
    }

    /// Brings the live keys back to at least `t` if they have fallen below (ExtendMatrix).
    ///
    /// # Errors
    /// If fewer than `t` keys are live, and no fresh row is left.
    pub fn extend_matrix(&mut self) -> Result<Option<Eviction>, Exhausted> {
        if self.active_bits >= self.params.t() {
            return Ok(None);
        }
        if self.next_row == self.params.rows() {
            return Err(Exhausted { keys_stranded: self.active_bits });
        }
        let mut eviction = None;
        if self.remove_rows(|row| row.active_bits == 0) == 0 {
            let emptiest = self.rows.iter().map(|row| (row.active_bits, row.num)).min();
            let (keys_lost, num) = emptiest.expect("rt is at least 1");
            self.remove_rows(|row| row.num == num);
            self.active_bits -= keys_lost;
            eviction = Some(Eviction { row: num, keys_lost });
        }
        self.fill();
        Ok(eviction)
    }

    /// Each held row's number and bits, oldest first.
    pub fn rows(&self) -> impl Iterator<Item = (u32, &[bool])> {
        self.rows.iter().map(|row| (row.num, &row.bits[..]))
    }

    fn remove_rows(&mut self, doomed: impl Fn(&ListRow) -> bool) -> usize {
        self.rows.extract_if(|row| doomed(row)).count()
    }

    fn fill(&mut self) {
        let t = self.params.t();
        let room = u32::from(self.params.rt()) - self.rows.len() as u32;
        for _ in 0..room.min(self.params.rows() - self.next_row) {
            let bits = vec![true; t as usize];
            self.rows.push_back(ListRow { num: self.next_row, active_bits: t, bits });
            self.next_row += 1;
            self.active_bits += t;
        }
    }
}
