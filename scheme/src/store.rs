//! What a signer keeps through a power cut: one row number, in EEPROM.
//!
//! The number is the first row of which no key can have been revealed. It is raised before the window
//! reaches that row, so a new run can always begin there.
//!
//! The memory is a ring of records, and each number is written to the two lowest. A cut, which can
//! leave any value in the byte being written, spoils at most one record, and the next store mends that
//! one first. So with one bad record the highest good one is still safe, whether a cut or a fault
//! spoiled it. With two it may not be, and the store refuses.

use core::marker::PhantomData;

use zeroize::Zeroize;

use crate::{Bitmap, DIGEST_BYTES, Hash, SecretKey, Select};

const VERSION: u8 = 1;
/// Begins the hash input that checks a record, after the seal's tags. Those 37 bytes make no one-time secret.
const CHECK_TAG: u8 = 5;
const ERASED: u8 = 0xff;
/// How many records each row number is written to.
pub const ROW_COPIES: u16 = 2;

/// version ‖ row, little-endian ‖ the first 4 bytes of H(5 ‖ master key ‖ row).
type Record = [u8; ROW_RECORD_BYTES as usize];

/// The bytes in one record. A [`RowStore`] needs room for two, and spreads its wear over as many as fit.
pub const ROW_RECORD_BYTES: u16 = 9;

/// Memory that keeps its bytes without power, and in which a cut harms only the byte being written.
/// Flash, which is erased by the page, is not that.
pub trait Eeprom {
    /// How many bytes the store may use, from address 0.
    fn size(&self) -> u16;
    /// Reads a byte.
    fn read(&mut self, address: u16) -> u8;
    /// Writes a byte, and returns only when it is safely there.
    fn write(&mut self, address: u16, byte: u8);
}

/// Why it is not safe to sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StoreError {
    /// Nothing is stored, so the key may have signed before the memory was erased.
    #[error(
        "the store is blank, so this key pair may have signed before it was erased; use a new one"
    )]
    Blank,
    /// No record can be trusted.
    #[error(
        "the store is damaged, or is another key pair's or a later version's; use a new key pair"
    )]
    Damaged,
    /// A new store would overwrite an older one.
    #[error("the store is not blank; erase it only for a key pair that has never signed")]
    NotBlank,
    /// A byte did not read back as it was written.
    #[error("the store does not keep what is written to it; the memory is worn out")]
    Worn,
    /// There is no room for two records.
    #[error("the store has room for fewer than two records")]
    TooSmall,
}

/// Keeps a signer from revealing a key twice, whenever its power is cut. It serves both variants.
///
/// ```
/// use mumhors_scheme::*;
///
/// struct Cells<'a>(&'a mut [u8; 144]); // stands for your chip's driver
/// impl Eeprom for Cells<'_> {
///     fn size(&self) -> u16 { 144 }
///     fn read(&mut self, address: u16) -> u8 { self.0[usize::from(address)] }
///     fn write(&mut self, address: u16, byte: u8) { self.0[usize::from(address)] = byte }
/// }
///
/// let params = Params::new(1024, 25, 11, 100)?;
/// let key = SecretKey::new([7; 32], [[1; 32], [2; 32], [3; 32]]); // use random bytes
/// let mut cells = [0xff; 144];
/// RowStore::<Blake2s, _>::create(Cells(&mut cells), &key)?; // once, when the key is installed
///
/// for expected_run in [0, 1] {
///     // At each start:
///     let mut store = RowStore::<Blake2s, _>::open(Cells(&mut cells), &key)?;
///     let (mut words, mut rows) = ([0u8; 11 * 128], [Row::UNUSED; 11]);
///     let storage = Storage { words: &mut words, rows: &mut rows, revealed: &mut [Place::default(); 25] };
///     let mut signer = Signer::<Blake2s, _>::new(params, &key, storage, OnePass::new())?;
///     let run = signer.reset_past(store.first_free_row())?;
///     assert_eq!(run, expected_run);
///
///     // For each message:
///     store.reserve(signer.bitmap())?;
///     signer.sign(b"72 bpm", &mut [0; 804]).update()?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct RowStore<'a, H, E> {
    eeprom: E,
    key: &'a SecretKey,
    first_free_row: u32,
    /// The slot of the one record that is not known to be good, if there is such a record.
    spoiled: Option<u16>,
    hash: PhantomData<H>,
}

impl<'a, H: Hash, E: Eeprom> RowStore<'a, H, E> {
    /// Prepares blank memory, all `0xff`, for **a key that has never signed**. Never call it because
    /// [`Self::open`] failed: erased memory is blank too.
    ///
    /// # Errors
    /// If the memory is too small, is not blank, or does not keep what is written.
    pub fn create(eeprom: E, key: &'a SecretKey) -> Result<Self, StoreError> {
        let mut store = Self::unread(eeprom, key)?;
        if !store.is_blank() {
            return Err(StoreError::NotBlank);
        }
        let record = store.record(0);
        (0..store.slots()).try_for_each(|slot| store.write(slot, &record))?;
        Ok(store)
    }

    /// Reads the store after a start. After any error this key must not sign.
    ///
    /// # Errors
    /// If the memory is too small, blank or damaged.
    pub fn open(eeprom: E, key: &'a SecretKey) -> Result<Self, StoreError> {
        let mut store = Self::unread(eeprom, key)?;
        if store.is_blank() {
            return Err(StoreError::Blank);
        }
        for slot in 0..store.slots() {
            let found = store.read(slot);
            if found == store.record(row_in(&found)) {
                store.first_free_row = store.first_free_row.max(row_in(&found));
            } else if store.spoiled.replace(slot).is_some() {
                return Err(StoreError::Damaged);
            }
        }
        Ok(store)
    }

    /// The row to give to the signer's `reset_past` after a start.
    pub fn first_free_row(&self) -> u32 {
        self.first_free_row
    }

    /// Call this before each signature, and sign only if it succeeds. It writes about once for each row.
    ///
    /// # Errors
    /// If the memory does not keep what is written. The key must not sign then.
    pub fn reserve<S: Select>(&mut self, bitmap: &Bitmap<S>) -> Result<(), StoreError> {
        self.reserve_ahead(bitmap, 1)
    }

    /// [`Self::reserve`], but each store takes `rows` rows at once. That divides the waiting and the wear
    /// by `rows`, and a power cut abandons up to `rows` − 1 more.
    ///
    /// # Errors
    /// As [`Self::reserve`].
    #[inline(never)]
    pub fn reserve_ahead<S: Select>(
        &mut self,
        bitmap: &Bitmap<S>,
        rows: u16,
    ) -> Result<(), StoreError> {
        let needed = bitmap.first_row_past_window();
        if needed <= self.first_free_row {
            return Ok(());
        }
        let row = needed.saturating_add(rows.saturating_sub(1).into());
        let record = self.record(row);
        for _ in 0..ROW_COPIES {
            let slot = self.spoiled.unwrap_or_else(|| self.lowest_slot());
            self.spoiled = Some(slot);
            self.write(slot, &record)?;
            self.spoiled = None;
        }
        self.first_free_row = row;
        Ok(())
    }

    fn unread(eeprom: E, key: &'a SecretKey) -> Result<Self, StoreError> {
        let store = Self { eeprom, key, first_free_row: 0, spoiled: None, hash: PhantomData };
        if store.slots() < ROW_COPIES { Err(StoreError::TooSmall) } else { Ok(store) }
    }

    fn slots(&self) -> u16 {
        self.eeprom.size() / ROW_RECORD_BYTES
    }

    fn is_blank(&mut self) -> bool {
        (0..self.slots() * ROW_RECORD_BYTES).all(|address| self.eeprom.read(address) == ERASED)
    }

    fn lowest_slot(&mut self) -> u16 {
        (0..self.slots()).min_by_key(|&slot| row_in(&self.read(slot))).unwrap_or(0)
    }

    #[inline(never)]
    fn record(&self, row: u32) -> Record {
        let mut input = [CHECK_TAG; 1 + DIGEST_BYTES + 4];
        input[1..][..DIGEST_BYTES].copy_from_slice(self.key.master_key());
        input[1 + DIGEST_BYTES..].copy_from_slice(&row.to_le_bytes());
        let mut record = [VERSION; _];
        record[1..5].copy_from_slice(&row.to_le_bytes());
        record[5..].copy_from_slice(&H::digest(&input)[..4]);
        input.zeroize();
        record
    }

    #[inline(never)]
    fn read(&mut self, slot: u16) -> Record {
        let mut record = [0; _];
        for (address, byte) in (slot * ROW_RECORD_BYTES..).zip(&mut record) {
            *byte = self.eeprom.read(address);
        }
        record
    }

    #[inline(never)]
    fn write(&mut self, slot: u16, record: &Record) -> Result<(), StoreError> {
        for (address, &byte) in (slot * ROW_RECORD_BYTES..).zip(record) {
            if self.eeprom.read(address) != byte {
                self.eeprom.write(address, byte);
            }
        }
        if self.read(slot) == *record { Ok(()) } else { Err(StoreError::Worn) }
    }
}

fn row_in(&[_, a, b, c, d, ..]: &Record) -> u32 {
    u32::from_le_bytes([a, b, c, d])
}
