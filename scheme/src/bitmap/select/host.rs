//! Selecting on a host, with the instruction set that a [`Backend`] names.

use fearless_simd::{Level, dispatch};

use super::descent::LANES;
use super::running::RunningCounts;
#[cfg(target_arch = "x86_64")]
use super::x86;
use super::{Select, clear, find, nth_one};
use crate::backend::Kind;
use crate::bitmap::Queue;
use crate::{Backend, Place};

impl Select for Backend {
    type Word = u64;
    type RankIndex = RunningCounts;

    #[inline(always)]
    fn locate(
        self,
        queue: &Queue<'_, u64>,
        counts: &RunningCounts,
        indices: &[u16],
        places: &mut [Place],
    ) {
        if indices.len() <= LANES {
            locate_lanes(self, queue, counts, indices, places);
        } else {
            locate_many(self, queue, counts, indices, places);
        }
    }

    #[inline(always)]
    fn clear(self, queue: &mut Queue<'_, u64>, counts: &mut RunningCounts, places: &[Place]) {
        match self.0 {
            // A node is one AVX2 vector, so wider ones add nothing.
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 { token, .. } | Kind::Avx512 { avx2: token, .. } => {
                clear::clear(token, queue, counts, places)
            }
            Kind::Portable => clear_portably(queue, counts, places),
        }
    }
}

fn locate_many(
    backend: Backend,
    queue: &Queue<'_, u64>,
    counts: &RunningCounts,
    indices: &[u16],
    places: &mut [Place],
) {
    for (indices, places) in indices.chunks(LANES).zip(places.chunks_mut(LANES)) {
        locate_lanes(backend, queue, counts, indices, places);
    }
}

/// Finds the places of up to [`LANES`] indices.
#[inline(always)]
fn locate_lanes(
    backend: Backend,
    queue: &Queue<'_, u64>,
    counts: &RunningCounts,
    indices: &[u16],
    places: &mut [Place],
) {
    match backend.0 {
        #[cfg(target_arch = "x86_64")]
        Kind::Avx2 { token, avoids_pdep: false } => {
            find::locate(token, queue, counts, indices, places, x86::ByPdep(token));
        }
        #[cfg(target_arch = "x86_64")]
        Kind::Avx512 { token, avx2 } => {
            find::locate(token, queue, counts, indices, places, x86::ByPdep(avx2));
        }
        _ => locate_without_pdep(backend.simd_level(), queue, counts, indices, places),
    }
}

fn locate_without_pdep(
    level: Level,
    queue: &Queue<'_, u64>,
    counts: &RunningCounts,
    indices: &[u16],
    places: &mut [Place],
) {
    dispatch!(level, simd => find::locate(simd, queue, counts, indices, places, nth_one::InVectors));
}

fn clear_portably(queue: &mut Queue<'_, u64>, counts: &mut RunningCounts, places: &[Place]) {
    dispatch!(Level::baseline(), simd => clear::clear(simd, queue, counts, places));
}
