//! What every simulation shares: errors, threads, the two parties and randomness.

pub(crate) mod error;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
pub(crate) mod parties;
pub(crate) mod pool;
pub(crate) mod random;
mod released;
