//! A life on one count per row, which is all that loss depends on.

use std::ops::ControlFlow;

use fearless_simd::dispatch;
use mumhors_scheme::{Backend, Eviction, Exhausted, Params};

use super::WATCH_EVERY;
use super::bitmap::IndexSource;
use super::window::Window;
use crate::{IndexSampler, Life};

struct Counts {
    params: Params,
    window: Window,
    /// The number of each held row, oldest first.
    numbers: Vec<u32>,
    next_row: u32,
}

pub(super) fn life(
    params: Params,
    mut sampler: IndexSampler,
    backend: Backend,
    watcher: &mut dyn FnMut(&Life) -> ControlFlow<()>,
) -> Option<Life> {
    let (mut counts, mut life, mut next_watch) =
        (Counts::new(params), Life::default(), WATCH_EVERY);
    dispatch!(backend.simd_level(), simd => loop {
        let mut until_refill = counts.window.signings_until_refill();
        while until_refill > 0 {
            let (batch, lanes) = sampler.next_lanes(until_refill);
            until_refill -= lanes.len();
            life.signed += lanes.len() as u64;
            counts.window.sign_lanes(simd, batch, lanes);
        }
        if !life.survives(counts.refill()) {
            return Some(life);
        }
        if life.signed >= next_watch {
            next_watch = life.signed + WATCH_EVERY;
            watcher(&life).continue_value()?;
        }
    })
}

/// [`life`], a signing at a time, for indices that are not drawn in batches.
pub(super) fn life_of(
    params: Params,
    source: &mut impl IndexSource,
    backend: Backend,
    watcher: &mut dyn FnMut(&Life) -> ControlFlow<()>,
) -> Option<Life> {
    let (mut counts, mut life) = (Counts::new(params), Life::default());
    dispatch!(backend.simd_level(), simd => loop {
        let indices = source.next_signing(counts.window.live_by_row());
        counts.window.sign(simd, 1, std::iter::once(indices.iter().copied()));
        life.signed += 1;
        if counts.window.live() < params.t() && !life.survives(counts.refill()) {
            return Some(life);
        }
        if life.signed % WATCH_EVERY == 0 {
            watcher(&life).continue_value()?;
        }
    })
}

impl Counts {
    fn new(params: Params) -> Self {
        let mut counts = Self {
            params,
            window: Window::new(params.t(), params.k()),
            numbers: Vec::new(),
            next_row: 0,
        };
        counts.add_fresh_rows();
        counts
    }

    fn refill(&mut self) -> Result<Option<Eviction>, Exhausted> {
        if self.window.live() >= self.params.t() {
            return Ok(None);
        }
        if self.next_row == self.params.rows() {
            return Err(Exhausted { keys_stranded: self.window.live() });
        }
        let (held, mut kept, mut previous_end) = (self.window.ends.len(), 0, 0);
        let (mut fewest, mut emptiest) = (u32::MAX, 0);
        for row in 0..held {
            let (end, live) = (self.window.ends[row], self.window.ends[row] - previous_end);
            (self.window.ends[kept], self.numbers[kept]) = (end, self.numbers[row]);
            kept += usize::from(live > 0);
            previous_end = end;
            if live < fewest {
                (fewest, emptiest) = (live, row);
            }
        }
        self.window.ends.truncate(kept);
        self.numbers.truncate(kept);
        let eviction = (kept == held).then(|| {
            self.window.ends.remove(emptiest);
            self.window.ends[emptiest..].iter_mut().for_each(|end| *end -= fewest);
            Eviction { row: self.numbers.remove(emptiest), keys_lost: fewest }
        });
        self.add_fresh_rows();
        Ok(eviction)
    }

    fn add_fresh_rows(&mut self) {
        while self.window.ends.len() < self.params.rt().into() && self.next_row < self.params.rows()
        {
            self.window.push_row(self.params.t());
            self.numbers.push(self.next_row);
            self.next_row += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use mumhors_scheme::{Bitmap, HeapStorage, Place};
    use proptest::prelude::*;

    use super::*;
    use crate::support::random::LANES;

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 150,
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn counts_and_bitmap_make_identical_transitions(
            log_t in 3..=16u32,
            signings_per_row in 2..40u64,
            rt in 1..=24u64,
            most_at_once in prop::sample::select(&[1, 5, LANES]),
            seed: u64,
        ) {
            let (t, backend) = (1u64 << log_t, Backend::fastest());
            let params = Params::new(t, t.div_ceil(signings_per_row), rt, rt + 12).unwrap();
            let mut sampler = IndexSampler::new(params, seed, 0, backend);
            let mut storage = HeapStorage::new(params);
            let mut bitmap = Bitmap::new(params, storage.lend(), backend).unwrap();
            let mut counts = Counts::new(params);
            let mut places = vec![Place::default(); params.k().into()];
            loop {
                let most = most_at_once.min(counts.window.signings_until_refill());
                let (batch, lanes) = sampler.next_lanes(most);
                for lane in lanes.clone() {
                    let indices: Vec<u16> = batch.iter().map(|indices| indices.0[lane]).collect();
                    bitmap.locate(&indices, &mut places);
                    bitmap.clear(&places);
                }
                dispatch!(backend.simd_level(), simd => counts.window.sign_lanes(simd, batch, lanes));
                let refill = counts.refill();
                prop_assert_eq!(refill, bitmap.refill());

                let (mut end, mut rows) = (0, Vec::new());
                for row in bitmap.held_rows() {
                    end += row.live_keys();
                    rows.push((row.number(), end));
                }
                prop_assert_eq!(rows.into_iter().unzip(), (counts.numbers.clone(), counts.window.ends.clone()));
                if refill.is_err() {
                    break;
                }
            }
        }
    }
}
