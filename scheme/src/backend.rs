//! The host's instruction sets, found at run time. The bitmap and the hashes both use them.

use std::panic::catch_unwind;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU8, Ordering};
use std::vec::Vec;

use fearless_simd::Level;

/// A bit for each back end that has failed a check.
static FAULTY: AtomicU8 = AtomicU8::new(0);

/// An instruction set that this processor is known to have. Every one gives the same results.
///
/// ```
/// use mumhors_scheme::Backend;
///
/// assert!(Backend::available().any(|backend| backend.name() == Backend::fastest().name()));
/// assert_eq!(Backend::PORTABLE.name(), "portable");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Backend(pub(crate) Kind);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2 {
        token: fearless_simd::Avx2,
        avoids_pdep: bool,
    },
    #[cfg(target_arch = "x86_64")]
    Avx512 {
        token: fearless_simd::Avx512,
        avx2: fearless_simd::Avx2,
    },
}

impl Backend {
    /// Only what every processor of this architecture has: SSE2 on x86-64, NEON on 64-bit ARM.
    pub const PORTABLE: Self = Self(Kind::Portable);

    /// The back ends that have disagreed with the portable one in this process, and are not used.
    /// A program should warn of any.
    pub fn faulty() -> impl Iterator<Item = Self> {
        Self::detected().filter(|backend| backend.is_faulty())
    }

    /// Marks this back end as faulty unless `passes` returns true for it. For this workspace's own vector code.
    #[doc(hidden)]
    pub fn retire_unless(self, passes: fn(Self) -> bool) {
        let is_portable = matches!(self.0, Kind::Portable);
        // A faulty back end may find places that are out of bounds, and so panic.
        if !is_portable && !catch_unwind(|| passes(self)).unwrap_or(false) {
            FAULTY.fetch_or(self.bit(), Ordering::Relaxed);
        }
    }

    /// This back end, or the fastest sound one if this one is faulty. For this workspace's own vector code.
    #[doc(hidden)]
    pub fn or_fallback(self) -> Self {
        if self.is_faulty() { Self::fastest() } else { self }
    }

    pub(crate) fn is_faulty(self) -> bool {
        FAULTY.load(Ordering::Relaxed) & self.bit() != 0
    }

    fn bit(self) -> u8 {
        match self.0 {
            Kind::Portable => 1,
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 { avoids_pdep, .. } => {
                if avoids_pdep {
                    8
                } else {
                    2
                }
            }
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512 { .. } => 4,
        }
    }

    pub(crate) fn detected() -> impl Iterator<Item = Self> {
        static DETECTED: LazyLock<Vec<Backend>> = LazyLock::new(|| {
            #[cfg_attr(not(target_arch = "x86_64"), allow(unused_mut))]
            let mut kinds = std::vec![Kind::Portable];
            #[cfg(target_arch = "x86_64")]
            if let Some(avx2) = Level::new().as_avx2() {
                // The quicker of the two comes later.
                let by_speed = [!has_slow_pdep(), has_slow_pdep()];
                kinds.extend(by_speed.map(|avoids_pdep| Kind::Avx2 { token: avx2, avoids_pdep }));
                kinds.extend(Level::new().as_avx512().map(|token| Kind::Avx512 { token, avx2 }));
            }
            kinds.into_iter().map(Backend).collect()
        });
        DETECTED.iter().copied()
    }

    /// `portable`, `avx2` or `avx512`. AVX2 can find a bit with the `pdep` instruction or without it. `avx2` is
    /// the way that suits this processor, and the other is `avx2-no-pdep` or `avx2-pdep`.
    pub fn name(self) -> &'static str {
        match self.0 {
            Kind::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 { avoids_pdep, .. } => match (avoids_pdep, has_slow_pdep()) {
                (true, false) => "avx2-no-pdep",
                (false, true) => "avx2-pdep",
                _ => "avx2",
            },
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512 { .. } => "avx512",
        }
    }

    /// This back end's `fearless_simd` level, for this workspace's own vector code. It is not a stable interface.
    #[doc(hidden)]
    #[inline(always)]
    pub fn simd_level(self) -> Level {
        match self.0 {
            Kind::Portable => Level::baseline(),
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 { token, .. } => Level::Avx2(token),
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512 { token, .. } => Level::Avx512(token),
        }
    }
}

/// Whether `pdep` is slow here. AMD runs it in microcode, one set bit at a time, before family 19h (Zen 3).
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code, unused_unsafe)] // `__cpuid` is a safe function only in newer compilers
fn has_slow_pdep() -> bool {
    use core::arch::x86_64::__cpuid;
    // SAFETY: every x86-64 processor has CPUID, with leaves 0 and 1.
    let (vendor, signature) = unsafe { (__cpuid(0).ebx, __cpuid(1).eax) };
    let family = (signature >> 8 & 0xf) + (signature >> 20 & 0xff);
    matches!(&vendor.to_le_bytes(), b"Auth" | b"Hygo") && family < 0x19
}
