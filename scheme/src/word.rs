//! The machine words that a bitmap can be made of.

use core::ops::{BitAnd, BitAndAssign, Not, Shl, Shr, Sub};

/// `u8`, `u16`, `u32` or `u64`. Bit `i` of word `w` in a row stands for column `w·BITS + i`.
pub trait Word: Bits {}

/// Seals [`Word`], and keeps its arithmetic out of the public interface.
pub trait Bits:
    Copy
    + Eq
    + From<u8>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitAndAssign
    + Sub<Output = Self>
    + Shl<u8, Output = Self>
    + Shr<u8, Output = Self>
{
    const WIDTH: u16;
    fn ones(self) -> u8;
    fn lowest_one(self) -> u8;
    fn low_byte(self) -> u8;
    /// Makes a word from little-endian bytes. Missing high bytes are zero.
    fn from_bytes(bytes: &[u8]) -> Self;
}

macro_rules! words {
    ($($word:ty),*) => {$(
        impl Word for $word {}

        impl Bits for $word {
            const WIDTH: u16 = <$word>::BITS as u16;

            #[inline(always)]
            fn ones(self) -> u8 {
                self.count_ones() as u8
            }

            #[inline(always)]
            fn lowest_one(self) -> u8 {
                self.trailing_zeros() as u8
            }

            #[inline(always)]
            fn low_byte(self) -> u8 {
                self as u8
            }

            fn from_bytes(bytes: &[u8]) -> Self {
                Self::from_le_bytes(core::array::from_fn(|at| bytes.get(at).copied().unwrap_or(0)))
            }
        }
    )*};
}

words!(u8, u16, u32, u64);
