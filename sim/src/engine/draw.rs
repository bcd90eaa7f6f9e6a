//! Uniformly drawn distinct indices, for 32 signings at a time.
//!
//! Each signing owns one lane of the generator's output. For each of the k positions in turn, all
//! lanes draw an index; lanes that repeat one of their own draw again from the next output, until
//! none does. `t` is a power of two, so masking and rejecting leaves **no bias**. A design's window
//! may be smaller than that `t`, and an index beyond it is then drawn again too.

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, u16x8, u16x32};
use mumhors_scheme::{Backend, Params};

use crate::support::random::{LANES, RunningRng, TrialSeed, WideRng};

/// Above this `k`, a table of seen indices beats comparing each index with all earlier ones.
const MOST_COMPARED: usize = 256;

/// The side of the squares that a batch is transposed in, counted in indices.
const SIDE: usize = 8;

/// How many digests a signer cuts, on average, until one gives `k` distinct indices.
pub(crate) fn mean_tries(params: Params) -> f64 {
    let t = f64::from(params.t());
    (0..params.k()).map(|taken| t / (t - f64::from(taken))).product()
}

/// One position's index in each of 32 signings.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(crate) struct Lanes(pub(crate) [u16; LANES]);

/// The indices of one trial's signings.
///
/// ```
/// use mumhors_scheme::{Backend, Params};
/// use mumhors_sim::IndexSampler;
///
/// let mut sampler = IndexSampler::new(Params::new(8, 4, 1, 1)?, 1, 0, Backend::fastest());
/// let signing = sampler.next_signing();
/// assert!(signing.len() == 4 && signing.iter().all(|&index| index < 8));
/// # Ok::<(), mumhors_scheme::ParamsError>(())
/// ```
pub struct IndexSampler {
    rng: WideRng,
    backend: Backend,
    mask: u16,
    /// The largest index that may be drawn.
    last: u16,
    k: usize,
    /// The indices of 32 signings: one entry for each of the `k` positions, then spares that fill the last square.
    batch: Vec<Lanes>,
    /// For large `k`: per index, one bit for each lane that has drawn it.
    seen: Vec<u32>,
    /// The batch again, a signing at a time, each padded to whole vectors.
    signings: Vec<[u16; SIDE]>,
    next_lane: usize,
}

impl IndexSampler {
    /// The sampler that the bitmap and counts engines use for this trial.
    pub fn new(params: Params, seed: u64, trial: u64, backend: Backend) -> Self {
        let k = usize::from(params.k());
        Self {
            rng: WideRng::new(TrialSeed { seed, params, trial }),
            backend,
            mask: (params.t() - 1) as u16,
            last: (params.t() - 1) as u16,
            k,
            batch: vec![Lanes([0; LANES]); k.next_multiple_of(SIDE)],
            seen: vec![0; if k > MOST_COMPARED { params.t() as usize } else { 0 }],
            signings: vec![[0; SIDE]; LANES * k.div_ceil(SIDE)],
            next_lane: LANES,
        }
    }

    /// Makes the sampler draw only indices below `window`, which is at most the parameters' `t`.
    #[doc(hidden)]
    pub fn below(self, window: u32) -> Self {
        Self { last: (window - 1) as u16, ..self }
    }

    /// The `k` indices of the next signing.
    #[inline(always)]
    pub fn next_signing(&mut self) -> &[u16] {
        if self.next_lane == LANES {
            self.draw_batch();
            self.transpose_batch();
        }
        self.next_lane += 1;
        &self.signings[(self.next_lane - 1) * (self.batch.len() / SIDE)..].as_flattened()[..self.k]
    }

    /// Up to `most` of the next signings, as lanes of the batch. A sampler is read either through
    /// this or through [`Self::next_signing`].
    #[inline(always)]
    pub(crate) fn next_lanes(&mut self, most: usize) -> (&[Lanes], std::ops::Range<usize>) {
        if self.next_lane == LANES {
            self.draw_batch();
        }
        let first = self.next_lane;
        self.next_lane = LANES.min(first + most);
        (&self.batch[..self.k], first..self.next_lane)
    }

    fn draw_batch(&mut self) {
        let Self { rng, batch, seen, mask, last, k, .. } = self;
        let batch = &mut batch[..*k];
        dispatch!(self.backend.simd_level(), simd => rng.run(simd, #[inline(always)] |rng| {
            if !seen.is_empty() {
                draw_by_marking(rng, *mask, *last, batch, seen);
            } else if last == mask {
                draw_by_comparing(simd, rng, *mask, None, batch);
            } else {
                draw_by_comparing(simd, rng, *mask, Some(*last), batch);
            }
        }));
        self.next_lane = 0;
    }

    fn transpose_batch(&mut self) {
        dispatch!(self.backend.simd_level(), simd => transpose(simd, &self.batch, &mut self.signings));
    }
}

#[inline(always)]
fn draw_by_comparing<S: Simd>(
    simd: S,
    rng: &mut RunningRng<S>,
    mask: u16,
    last: Option<u16>,
    batch: &mut [Lanes],
) {
    for position in 0..batch.len() {
        let mut indices = rng.next() & mask;
        loop {
            let mut distance = u16x32::splat(simd, u16::MAX);
            for earlier in &batch[..position] {
                distance = distance.min(indices ^ u16x32::load_array_ref(simd, &earlier.0));
            }
            let mut repeated = distance.simd_eq(0);
            if let Some(last) = last {
                repeated |= indices.simd_gt(last);
            }
            if !repeated.any_true() {
                break;
            }
            indices = repeated.select(rng.next() & mask, indices);
        }
        batch[position] = Lanes(*indices);
    }
}

#[inline(always)]
fn draw_by_marking<S: Simd>(
    rng: &mut RunningRng<S>,
    mask: u16,
    last: u16,
    batch: &mut [Lanes],
    seen: &mut [u32],
) {
    let (in_window, beyond) = seen.split_at_mut(usize::from(last) + 1);
    in_window.fill(0);
    beyond.fill(u32::MAX);
    for indices in batch {
        let mut waiting = u32::MAX;
        while waiting != 0 {
            let (fresh, mut unvisited) = (*rng.next(), waiting);
            while unvisited != 0 {
                let lane = unvisited.trailing_zeros() as usize;
                let (index, lane_bit) = (fresh[lane] & mask, 1 << lane);
                indices.0[lane] = index;
                waiting ^= lane_bit & !seen[usize::from(index)];
                seen[usize::from(index)] |= lane_bit;
                unvisited ^= lane_bit;
            }
        }
    }
}

/// Transposes eight positions of eight signings at a time. Three perfect shuffles swap the three bits
/// of the lane number with those of the position.
#[inline(always)]
fn transpose<S: Simd>(simd: S, batch: &[Lanes], signings: &mut [[u16; SIDE]]) {
    let squares_across = signings.len() / LANES;
    for (across, positions) in batch.as_chunks::<SIDE>().0.iter().enumerate() {
        for (down, signings) in
            signings.chunks_exact_mut(SIDE * squares_across).take(LANES / SIDE).enumerate()
        {
            let mut square = [u16x8::splat(simd, 0); SIDE];
            for (vector, lanes) in square.iter_mut().zip(positions) {
                *vector = u16x8::from_slice(simd, &lanes.0[down * SIDE..][..SIDE]);
            }
            for (signing, vector) in shuffle(shuffle(shuffle(square))).iter().enumerate() {
                signings[signing * squares_across + across] = **vector;
            }
        }
    }
}

#[inline(always)]
fn shuffle<S: Simd>([a, b, c, d, e, f, g, h]: [u16x8<S>; SIDE]) -> [u16x8<S>; SIDE] {
    let pairs = [a.interleave(e), b.interleave(f), c.interleave(g), d.interleave(h)];
    let [(a, b), (c, d), (e, f), (g, h)] = pairs;
    [a, b, c, d, e, f, g, h]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_path_draws_as_the_module_describes() {
        let whole = [(8, 1), (8, 4), (1024, 25), (512, 256), (1024, 257), (65536, 300)];
        for (window, k) in whole.into_iter().chain([(9, 4), (100, 7), (600, 257), (40_000u64, 9)]) {
            let t = window.next_power_of_two();
            let params = Params::new(t, k, 1, 1).unwrap();
            let mut rng = WideRng::new(TrialSeed { seed: 7, params, trial: 2 });
            let mut expected = Vec::new();
            for _ in 0..3 {
                let mut signings = vec![Vec::new(); LANES];
                for length in 1..=k as usize {
                    while signings.iter().any(|signing| signing.len() < length) {
                        for (signing, bits) in signings.iter_mut().zip(rng.next()) {
                            let index = (u64::from(bits) % t) as u16;
                            let is_new = u64::from(index) < window && !signing.contains(&index);
                            if signing.len() < length && is_new {
                                signing.push(index);
                            }
                        }
                    }
                }
                expected.extend(signings);
            }
            for backend in Backend::available() {
                let mut sampler = IndexSampler::new(params, 7, 2, backend).below(window as u32);
                for signing in &expected {
                    assert_eq!(sampler.next_signing(), signing, "t={t} k={k} {backend:?}");
                }
            }
        }
    }

    #[test]
    fn all_ordered_choices_are_equally_likely() {
        let (choices, each) = (8 * 7 * 6 * 5, 500);
        let params = Params::new(8, 4, 1, 1).unwrap();
        let mut sampler = IndexSampler::new(params, 1, 0, Backend::fastest());
        let mut counts = std::collections::HashMap::<_, f64>::new();
        for _ in 0..choices * each {
            *counts.entry(sampler.next_signing().to_vec()).or_default() += 1.0;
        }
        assert_eq!(counts.len(), choices);
        let (each, degrees) = (each as f64, (choices - 1) as f64);
        let chi_square: f64 = counts.values().map(|count| (count - each).powi(2) / each).sum();
        assert!((chi_square - degrees).abs() < 3.5 * (2.0 * degrees).sqrt(), "{chi_square}");
    }
}
