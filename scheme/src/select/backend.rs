//! Picks the host's instruction set at run time, behind a safe interface.
#![allow(unsafe_code)]

use super::{Select, table};
#[cfg(target_arch = "x86_64")]
use super::{avx2, avx512};
use crate::Place;
use crate::bitmap::Queue;

/// An instruction set that this processor is known to have. Every one gives the same results.
///
/// ```
/// use mumhors_scheme::Backend;
///
/// assert!(Backend::available().any(|backend| backend == Backend::fastest()));
/// assert_eq!(Backend::PORTABLE.name(), "portable");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backend(Kind);

/// A variant other than `Portable` leaves `Backend::available` only if the processor supports it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl Backend {
    /// Plain Rust, for any processor.
    pub const PORTABLE: Self = Self(Kind::Portable);

    /// Every back end that runs here, widest last.
    pub fn available() -> impl Iterator<Item = Self> {
        [
            Some(Self::PORTABLE),
            #[cfg(target_arch = "x86_64")]
            avx2::is_supported().then_some(Self(Kind::Avx2)),
            #[cfg(target_arch = "x86_64")]
            avx512::is_supported().then_some(Self(Kind::Avx512)),
        ]
        .into_iter()
        .flatten()
    }

    /// The best back end for this processor.
    pub fn fastest() -> Self {
        #[cfg(target_arch = "x86_64")]
        if avx2::has_slow_pdep() {
            return Self::PORTABLE;
        }
        Self::available().last().unwrap_or(Self::PORTABLE)
    }

    /// `portable`, `avx2` or `avx512`.
    pub fn name(self) -> &'static str {
        match self.0 {
            Kind::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 => "avx2",
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512 => "avx512",
        }
    }

    /// Runs `work` compiled for this instruction set. That reaches only as far as inlining does,
    /// so mark the closure and what it calls `#[inline(always)]`.
    #[inline(always)]
    pub fn vectorize<R>(self, work: impl FnOnce() -> R) -> R {
        match self.0 {
            Kind::Portable => work(),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: this variant exists only if `avx2::is_supported`.
            Kind::Avx2 => unsafe { avx2::vectorize(work) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: this variant exists only if `avx512::is_supported`.
            Kind::Avx512 => unsafe { avx512::vectorize(work) },
        }
    }
}

impl Select for Backend {
    type Word = u64;

    #[inline(always)]
    fn locate(self, queue: &Queue<'_, u64>, indices: &[u16], places: &mut [Place]) {
        match self.0 {
            Kind::Portable => table::locate_portably(queue, indices, places),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: this variant exists only if `avx2::is_supported`.
            Kind::Avx2 => unsafe { avx2::locate(queue, indices, places) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: this variant exists only if `avx512::is_supported`.
            Kind::Avx512 => unsafe { avx512::locate(queue, indices, places) },
        }
    }
}
