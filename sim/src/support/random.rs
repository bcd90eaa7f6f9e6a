//! Where every trial's randomness comes from.

use fearless_simd::prelude::*;
use fearless_simd::{u16x32, u64x8};
use mumhors_scheme::{Blake2b, Digest, Hash, Params, SecretKey};
use rand::{Rng, SeedableRng};
use rand_distr::{Distribution, OpenClosed01, Uniform};
use rand_xoshiro::Xoshiro256PlusPlus;

const STREAMS: usize = 8;

/// How many 16-bit values one output of [`WideRng`] has.
pub(crate) const LANES: usize = 4 * STREAMS;

/// Identifies a trial's randomness: nothing else goes into it.
#[derive(Clone, Copy)]
pub(crate) struct TrialSeed {
    pub(crate) seed: u64,
    pub(crate) params: Params,
    pub(crate) trial: u64,
}

impl TrialSeed {
    /// BLAKE2b-256 of seed, t, k, rows, rt, trial and `stream`, each as 64-bit little-endian.
    fn state(self, stream: usize) -> Digest {
        let Self { seed, params: p, trial } = self;
        let (t, k, rows, rt) = (p.t().into(), p.k().into(), p.rows().into(), p.rt().into());
        let fields = [seed, t, k, rows, rt, trial, stream as u64].map(u64::to_le_bytes);
        Blake2b::digest(fields.as_flattened())
    }

    /// A single generator, independent of those in [`WideRng`].
    pub(crate) fn scalar_rng(self, purpose: Purpose) -> Xoshiro256PlusPlus {
        Xoshiro256PlusPlus::from_seed(self.state(STREAMS + purpose as usize))
    }
}

/// Each use of a trial's randomness has a stream of its own. The order fixes the seeded output.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Messages,
    Tail,
    Forgery,
    Link,
    Probe,
    #[cfg(feature = "avr")]
    PowerCuts,
    Workload = 6,
    Rule,
}

/// A key for a simulation.
pub(crate) fn random_key(rng: &mut impl Rng) -> SecretKey {
    let mut parts = [Digest::default(); 4];
    rng.fill_bytes(parts.as_flattened_mut());
    let [master_key, pads @ ..] = parts;
    SecretKey::new(master_key, pads)
}

/// Uniform on (0, 1].
pub(crate) fn uniform(rng: &mut impl Rng) -> f64 {
    OpenClosed01.sample(rng)
}

/// Uniform on `0..bound`, with no bias.
pub(crate) fn below(rng: &mut impl Rng, bound: u32) -> u32 {
    Uniform::new(0, bound).expect("the bound is not 0").sample(rng)
}

/// [`below`] by Lemire's method, which seldom divides. Stored trials rest on its exact draws.
#[inline(always)]
pub(crate) fn pinned_below(rng: &mut impl Rng, bound: u32) -> u32 {
    loop {
        let scaled = (rng.next_u64() >> 32) * u64::from(bound);
        let rest = scaled as u32;
        if rest >= bound || rest >= bound.wrapping_neg() % bound {
            return (scaled >> 32) as u32;
        }
    }
}

/// Eight xoshiro256++ generators (Blackman and Vigna) side by side. `rand_xoshiro` steps one at a
/// time, which would cost more than the rest of the counts engine.
#[repr(align(64))]
pub(crate) struct WideRng([[u64; STREAMS]; 4]);

/// A [`WideRng`] loaded into vector registers.
pub(crate) struct RunningRng<S: Simd>([u64x8<S>; 4]);

impl WideRng {
    pub(crate) fn new(seed: TrialSeed) -> Self {
        let mut state = [[0; STREAMS]; 4];
        for stream in 0..STREAMS {
            for (words, bytes) in state.iter_mut().zip(seed.state(stream).as_chunks().0) {
                words[stream] = u64::from_le_bytes(*bytes);
            }
        }
        Self(state)
    }

    #[inline(always)]
    pub(crate) fn run<S: Simd, R>(
        &mut self,
        simd: S,
        work: impl FnOnce(&mut RunningRng<S>) -> R,
    ) -> R {
        let [a, b, c, d] = self.0;
        let mut running = RunningRng([
            a.simd_into(simd),
            b.simd_into(simd),
            c.simd_into(simd),
            d.simd_into(simd),
        ]);
        let result = work(&mut running);
        let [a, b, c, d] = running.0;
        self.0 = [*a, *b, *c, *d];
        result
    }
}

impl<S: Simd> RunningRng<S> {
    /// Each generator's next output, cut into four lanes, least significant first.
    #[inline(always)]
    pub(crate) fn next(&mut self) -> u16x32<S> {
        const { assert!(cfg!(target_endian = "little"), "the lanes would be in another order") };
        let [a, b, c, d] = &mut self.0;
        let sum = *a + *d;
        let outputs = ((sum << 23) | (sum >> 41)) + *a;
        let shifted = *b << 17;
        *c ^= *a;
        *d ^= *b;
        *b ^= *c;
        *a ^= *d;
        *c ^= shifted;
        *d = (*d << 45) | (*d >> 19);
        outputs.bitcast()
    }
}

#[cfg(test)]
impl WideRng {
    pub(crate) fn next(&mut self) -> [u16; LANES] {
        fearless_simd::dispatch!(fearless_simd::Level::new(), simd => self.run(simd, |rng| *rng.next()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_stream_is_xoshiro256_plus_plus() {
        let seed = TrialSeed { seed: 5, params: Params::new(64, 8, 4, 9).unwrap(), trial: 3 };
        let mut wide = WideRng::new(seed);
        let mut singles: [_; STREAMS] =
            std::array::from_fn(|stream| Xoshiro256PlusPlus::from_seed(seed.state(stream)));
        for _ in 0..100 {
            let outputs = singles.each_mut().map(Rng::next_u64);
            let expected =
                std::array::from_fn(|lane| (outputs[lane / 4] >> (lane % 4 * 16)) as u16);
            assert_eq!(wide.next(), expected);
        }
    }
}
