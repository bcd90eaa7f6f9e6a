//! The "n-th set bit" primitive: the one part of the bitmap that differs by target.

#[cfg(feature = "std")]
mod clear;
#[cfg(feature = "std")]
mod descent;
#[cfg(feature = "std")]
mod find;
#[cfg(feature = "std")]
mod host;
#[cfg(feature = "std")]
mod nth_one;
mod one_pass;
#[cfg(feature = "std")]
mod running;
#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod x86;

use core::panic::{RefUnwindSafe, UnwindSafe};

pub use one_pass::OnePass;

use crate::bitmap::Queue;
use crate::{Place, Word};

/// A way to find the n-th live key: [`OnePass`] on a microcontroller, `Backend` on a host.
///
/// All give the same answers. Only this crate can implement the trait.
pub trait Select: Copy {
    /// The word that it reads the bitmap in.
    type Word: Word;

    #[doc(hidden)]
    type RankIndex: RankIndex<Self::Word>;

    /// Sets `places[j]` to the place of the `indices[j]`-th set bit of the queue.
    #[doc(hidden)]
    fn locate(
        self,
        queue: &Queue<'_, Self::Word>,
        ranks: &Self::RankIndex,
        indices: &[u16],
        places: &mut [Place],
    );

    /// Clears these bits, and lowers their rows' counts.
    #[doc(hidden)]
    fn clear(
        self,
        queue: &mut Queue<'_, Self::Word>,
        ranks: &mut Self::RankIndex,
        places: &[Place],
    );
}

/// An index that a selector keeps beside the bits, to find the n-th live key sooner. The bounds
/// make a bitmap's auto traits depend on its word type alone.
pub trait RankIndex<W>: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// Makes the rank index for a queue that holds no row yet.
    fn new(queue: &Queue<'_, W>) -> Self;

    /// Rebuilds the index after rows were added, removed or moved.
    fn recount(&mut self, queue: &Queue<'_, W>);
}

impl<W> RankIndex<W> for () {
    #[inline(always)]
    fn new(_: &Queue<'_, W>) {}

    #[inline(always)]
    fn recount(&mut self, _: &Queue<'_, W>) {}
}
