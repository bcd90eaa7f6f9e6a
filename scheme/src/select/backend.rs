//! Picks the host's instruction set at run time.

use fearless_simd::Level;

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
/// assert!(Backend::available().any(|backend| backend.name() == Backend::fastest().name()));
/// assert_eq!(Backend::PORTABLE.name(), "portable");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Backend(Kind);

#[derive(Clone, Copy, Debug)]
enum Kind {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2 {
        token: fearless_simd::Avx2,
        slow_pdep: bool,
    },
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
}

impl Backend {
    /// Only what every processor of this architecture has.
    pub const PORTABLE: Self = Self(Kind::Portable);

    /// Every back end that runs here, fastest last.
    pub fn available() -> impl Iterator<Item = Self> {
        [
            Some(Kind::Portable),
            #[cfg(target_arch = "x86_64")]
            Level::new()
                .as_avx2()
                .map(|token| Kind::Avx2 { token, slow_pdep: avx2::has_slow_pdep() }),
            #[cfg(target_arch = "x86_64")]
            Level::new().as_avx512().map(Kind::Avx512),
        ]
        .into_iter()
        .flatten()
        .map(Self)
    }

    /// The best back end for this processor.
    pub fn fastest() -> Self {
        static FASTEST: std::sync::OnceLock<Backend> = std::sync::OnceLock::new();
        *FASTEST.get_or_init(|| Self::available().last().unwrap_or(Self::PORTABLE))
    }

    /// `portable`, `avx2` or `avx512`.
    pub fn name(self) -> &'static str {
        match self.0 {
            Kind::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 { .. } => "avx2",
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512(_) => "avx512",
        }
    }

    /// For this workspace's own vector code; not part of the stable interface.
    #[doc(hidden)]
    #[inline(always)]
    pub fn simd_level(self) -> Level {
        match self.0 {
            Kind::Portable => Level::baseline(),
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 { token, .. } => Level::Avx2(token),
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512(token) => Level::Avx512(token),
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
            Kind::Avx2 { token, slow_pdep } => {
                avx2::locate(token, slow_pdep, queue, indices, places)
            }
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512(token) => avx512::locate(token, queue, indices, places),
        }
    }
}
