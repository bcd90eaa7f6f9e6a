//! Holds a back end to the portable one before its first use.

use std::sync::Once;
use std::vec;
use std::vec::Vec;

use crate::hash::wide;
use crate::{Backend, Bitmap, Digest, HeapStorage, Params, Place, Select};

/// The t, k, rt and rows of each life that the check runs. The first life has evictions. The second
/// has long rows, and more indices than a vector has lanes.
const LIVES: [[u64; 4]; 2] = [[128, 25, 3, 7], [4096, 700, 2, 2]];
/// How many items the check hashes: more than the widest vector holds, with a remainder for a narrower one.
const HASHES: u8 = 19;

impl Backend {
    /// Every back end that runs here, fastest last.
    ///
    /// The first call holds each to the portable one on a few signings. One that disagrees is left
    /// out, and [`Self::faulty`] lists it.
    pub fn available() -> impl Iterator<Item = Self> {
        static CHECKED: Once = Once::new();
        CHECKED.call_once(|| Self::detected().for_each(|each| each.retire_unless(agrees)));
        Self::detected().filter(|backend| !backend.is_faulty())
    }

    /// The best back end for this processor.
    pub fn fastest() -> Self {
        Self::available().last().unwrap_or(Self::PORTABLE)
    }
}

fn agrees(backend: Backend) -> bool {
    finds_the_same_keys(backend) && digests(backend) == digests(Backend::PORTABLE)
}

fn finds_the_same_keys(select: impl Select<Word = u64>) -> bool {
    LIVES.iter().all(|&[t, k, rt, rows]| {
        let params = Params::new(t, k, rt, rows).expect("these are possible");
        places(params, select) == places(params, Backend::PORTABLE)
    })
}

/// The place of every one-time key that a whole lifetime uses.
fn places(params: Params, select: impl Select<Word = u64>) -> Vec<Place> {
    let (mut storage, mut all) = (HeapStorage::new(params), Vec::new());
    let mut bitmap = Bitmap::new(params, storage.lend(), select).expect("made for these params");
    let mut places = vec![Place::default(); params.k().into()];
    for signing in 0..params.capacity() as u32 {
        // t is a power of two, so an odd step gives distinct indices.
        let index = |position: u32| ((signing * 31 + position * 1237) % params.t()) as u16;
        let indices: Vec<u16> = (0..params.k().into()).map(index).collect();
        bitmap.locate(&indices, &mut places);
        bitmap.clear(&places);
        all.extend_from_slice(&places);
        if bitmap.refill().is_err() {
            break;
        }
    }
    all
}

/// Secret keys and then their public keys, with each hash.
fn digests(backend: Backend) -> [Vec<Digest>; 2] {
    [wide::blake2b, wide::blake2s].map(|hash| {
        let mut items: Vec<Digest> = (0..HASHES).map(|n| [n; _]).collect();
        hash(backend, Some(&[0xa5; _]), &mut items);
        hash(backend, None, &mut items);
        items
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bitmap::Queue;

    type RunningCounts = <Backend as Select>::RankIndex;

    /// Takes one index for the next, as a wrong lane would.
    #[derive(Clone, Copy)]
    struct WrongLane(usize);

    impl Select for WrongLane {
        type Word = u64;
        type RankIndex = RunningCounts;

        fn locate(
            self,
            queue: &Queue<'_, u64>,
            counts: &RunningCounts,
            indices: &[u16],
            places: &mut [Place],
        ) {
            let mut indices = indices.to_vec();
            indices.get_mut(self.0).into_iter().for_each(|index| *index ^= 1);
            Backend::PORTABLE.locate(queue, counts, &indices, places);
        }

        fn clear(self, queue: &mut Queue<'_, u64>, counts: &mut RunningCounts, places: &[Place]) {
            Backend::PORTABLE.clear(queue, counts, places);
        }
    }

    #[test]
    fn a_fault_in_one_lane_is_caught() {
        let passes = |lane| std::panic::catch_unwind(|| finds_the_same_keys(WrongLane(lane)));
        assert!((0..64).all(|lane| !passes(lane).unwrap_or(false)));
        assert!(passes(usize::MAX).unwrap());
    }

    /// The other tests go through the available back ends, and would pass over a faulty one.
    #[test]
    fn every_back_end_of_this_machine_passes() {
        assert!(Backend::available().all(agrees));
        assert_eq!(Backend::faulty().count(), 0);
    }
}
