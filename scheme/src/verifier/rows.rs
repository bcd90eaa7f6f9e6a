//! The rows of the public key that a verifier has in memory.

use std::convert::Infallible;
use std::vec::Vec;

use subtle::{Choice, ConstantTimeEq};

use crate::{Digest, Hash, KeyId, SecretKey};

/// Where a verifier gets the public key from, a row at a time.
pub trait PublicRows<H> {
    /// Why a row could not be had.
    type Error;

    /// Fills `keys` with the `t` public keys of `row`.
    ///
    /// # Errors
    /// If the row cannot be read.
    fn read_row(&mut self, row: u32, keys: &mut [Digest]) -> Result<(), Self::Error>;
}

/// For tests and simulations: derives the rows instead of storing them.
impl<H: Hash> PublicRows<H> for &SecretKey {
    type Error = Infallible;

    fn read_row(&mut self, row: u32, keys: &mut [Digest]) -> Result<(), Infallible> {
        self.public_row::<H>(row, keys);
        Ok(())
    }
}

/// The rows of the public key that are in memory. Each is read when a signature first reaches it.
pub(super) struct RowCache<K> {
    source: K,
    t: usize,
    /// Each cached row's number and public keys, sorted by number.
    rows: Vec<(u32, Vec<Digest>)>,
}

impl<K> RowCache<K> {
    pub(super) fn new(source: K, t: u32) -> Self {
        Self { source, t: t as usize, rows: Vec::new() }
    }

    pub(super) fn key<H>(&mut self, id: KeyId) -> Result<&Digest, K::Error>
    where
        K: PublicRows<H>,
    {
        let at = self.rows.iter().filter(|(number, _)| *number < id.row).count();
        if self.rows.get(at).is_none_or(|(number, _)| *number != id.row) {
            let mut keys = std::vec![Digest::default(); self.t];
            self.source.read_row(id.row, &mut keys)?;
            self.rows.insert(at, (id.row, keys));
        }
        Ok(&self.rows[at].1[usize::from(id.column)])
    }

    pub(super) fn retain(&mut self, is_held: impl Fn(u32) -> bool) {
        self.rows.retain(|&(number, _)| is_held(number));
    }
}

/// Compares in constant time.
pub(super) fn same(a: &Digest, b: &Digest) -> Choice {
    let words = a.as_chunks().0.iter().zip(b.as_chunks().0);
    words.fold(0, |bits, (a, b)| bits | u64::from_ne_bytes(*a) ^ u64::from_ne_bytes(*b)).ct_eq(&0)
}
