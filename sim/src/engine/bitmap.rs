//! A life on the signer's own bitmap: the same lookup, clear and refill that signing calls.

use std::ops::ControlFlow;

use mumhors_scheme::{
    Backend, Bitmap, Blake2b, Digest, Hash, HeapStorage, Indices, Pads, Params, Place,
};
use rand::Rng;
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::support::random::{Purpose, TrialSeed};
use crate::{IndexSampler, Life};

pub(super) trait IndexSource {
    /// The indices of the next signing. `live_by_row` has the live keys of each held row, oldest first.
    fn next_signing(&mut self, live_by_row: impl Iterator<Item = u32>) -> &[u16];
}

impl IndexSource for IndexSampler {
    #[inline(always)]
    fn next_signing(&mut self, _: impl Iterator<Item = u32>) -> &[u16] {
        self.next_signing()
    }
}

/// Random pads and random 32-byte messages, through the real index derivation.
pub(super) struct RandomMessages {
    rng: Xoshiro256PlusPlus,
    params: Params,
    pads: Pads,
    indices: Option<Indices>,
}

impl RandomMessages {
    pub(super) fn new(seed: TrialSeed) -> Self {
        let (mut rng, mut pads) = (seed.scalar_rng(Purpose::Messages), Pads::default());
        rng.fill_bytes(pads.as_flattened_mut());
        Self { rng, params: seed.params, pads, indices: None }
    }
}

impl IndexSource for RandomMessages {
    fn next_signing(&mut self, _: impl Iterator<Item = u32>) -> &[u16] {
        let mut message = Digest::default();
        self.rng.fill_bytes(&mut message);
        let digest = Blake2b::digest(&message);
        self.indices.insert(Indices::derive::<Blake2b>(self.params, &self.pads, &digest)).as_slice()
    }
}

pub(super) fn life(
    params: Params,
    mut source: impl IndexSource,
    backend: Backend,
    mut observer: impl FnMut(&Bitmap<Backend>, &Life) -> ControlFlow<()>,
) -> Option<Life> {
    let mut storage = HeapStorage::new(params);
    let mut bitmap = Bitmap::new(params, storage.lend(), backend).expect("made for these params");
    let mut places = vec![Place::default(); params.k().into()];
    let mut life = Life::default();
    fearless_simd::dispatch!(backend.simd_level(), _ => loop {
        let indices = source.next_signing(bitmap.held_rows().map(|row| row.live_keys()));
        bitmap.locate(indices, &mut places);
        bitmap.clear(&places);
        life.signed += 1;
        if !life.survives(bitmap.refill()) {
            return Some(life);
        }
        observer(&bitmap, &life).continue_value()?;
    })
}
