//! The "n-th set bit" primitive: the one part of the bitmap that differs by target.

#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod avx2;
#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod avx512;
#[cfg(feature = "std")]
mod backend;
mod one_pass;
#[cfg(feature = "std")]
mod table;

#[cfg(feature = "std")]
pub use backend::Backend;
pub use one_pass::OnePass;

use crate::bitmap::Queue;
use crate::{Place, Word};

/// A way to find the n-th live key: [`OnePass`] on a microcontroller, `Backend` on a host.
///
/// All give the same answers. Only this crate can implement the trait.
pub trait Select: Copy {
    /// The word that it reads the bitmap in.
    type Word: Word;

    /// Sets `places[j]` to the place of the `indices[j]`-th set bit of the queue.
    #[doc(hidden)]
    fn locate(self, queue: &Queue<'_, Self::Word>, indices: &[u16], places: &mut [Place]);
}
