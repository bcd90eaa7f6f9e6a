//! Someone who tries N messages for each signature, and has the most harmful one signed.
//!
//! Keys are lost when no held row is empty. So the chooser *protects* the oldest rows that have at most
//! some threshold of live keys, and takes the try with the fewest indices in them. Those rows are the first
//! P places of the window. The tries are not drawn: the fewest hits of N is drawn from its distribution,
//! and then indices with so many hits.
//!
//! ```text
//! P(fewest ≤ x) = 1 − (1 − F(x))^N        F is the hypergeometric distribution of one try's hits
//! ```
//!
//! Only sums, products and quotients of floats are used, which are the same on every machine.

use std::ops::ControlFlow;
use std::sync::OnceLock;

use mumhors_scheme::{Backend, Params};
use rand::Rng;
use rand_xoshiro::Xoshiro256PlusPlus;

use super::bitmap::IndexSource;
use super::counts;
use crate::support::random::{Purpose, TrialSeed, pinned_below};

/// Each threshold is tried on at least this many rows. The loss is then known to about 1%.
const PILOT_ROWS: u64 = 600;
/// About the most signings that a threshold is tried on. With long rows, the loss is known as well from fewer rows.
const PILOT_SIGNINGS: u64 = 50_000;

pub(super) struct Chooser {
    params: Params,
    tries: u64,
    threshold: u32,
    /// The distribution of the fewest hits for each number P of protected places. Each is computed
    /// when it is first needed.
    fewest_hits: Vec<OnceLock<FewestHits>>,
}

struct FewestHits {
    least: u32,
    /// The chance of at most `least`, `least + 1`, … hits, in units of 2^−64. That of the last is 1.
    at_most: Box<[u64]>,
}

impl Chooser {
    /// A chooser with the threshold that does the most harm in short pilot lives. Their seed is
    /// fixed, so the threshold depends on the parameters and the tries alone.
    pub(super) fn most_harmful(params: Params, tries: u64, backend: Backend) -> Self {
        let mut chooser = Self::with_threshold(params, tries, 0);
        if tries == 1 || params.rt() == 1 || params.most_lost() == 0 {
            return chooser;
        }
        let mut harms = std::collections::BTreeMap::new();
        let mut best_of = |thresholds: &mut dyn Iterator<Item = u32>| {
            let mut harm = |&threshold: &u32| {
                chooser.threshold = threshold;
                *harms.entry(threshold).or_insert_with(|| chooser.pilot(backend))
            };
            thresholds
                .filter(|&it| it < params.t())
                .max_by_key(|it| harm(it))
                .expect("0 is among them")
        };
        // Steps of about half, and then finer ones around the best so far.
        let coarse =
            std::iter::successors(Some(0), |&it| (it < params.t()).then_some(it + it / 2 + 1));
        let mut best = best_of(&mut { coarse });
        for parts in [6, 18, 54] {
            let step = (best / parts).max(1);
            best = best_of(
                &mut (0..5).filter_map(|place| (best + place * step).checked_sub(2 * step)),
            );
        }
        Self { threshold: best, ..chooser }
    }

    pub(super) fn with_threshold(params: Params, tries: u64, threshold: u32) -> Self {
        let fewest_hits = (0..=params.t()).map(|_| OnceLock::new()).collect();
        Self { params, tries, threshold, fewest_hits }
    }

    pub(super) fn indices(&self, seed: TrialSeed) -> ChosenIndices<'_> {
        ChosenIndices {
            chooser: self,
            rng: seed.scalar_rng(Purpose::Workload),
            indices: vec![0; self.params.k().into()],
            drawn: Drawn { at: vec![0; self.params.t() as usize], signing: 0 },
            live_rows_met: 0,
        }
    }

    /// Runs the pilot lives. Returns the keys lost and, to break ties, how often a protected row had a live key.
    fn pilot(&self, backend: Backend) -> (u64, u64) {
        let (t, k, rt) = (self.params.t().into(), self.params.k().into(), self.params.rt().into());
        let budget = PILOT_ROWS.min(PILOT_SIGNINGS * k / t).max(PILOT_ROWS / 10);
        let rows = u64::from(self.params.rows()).min(rt + budget);
        let params = Params::new(t, k, rt, rows).expect("it has no more rows than the key pair");
        (0..budget.div_ceil(rows - rt)).fold((0, 0), |(lost, live_rows), trial| {
            let mut source = self.indices(TrialSeed { seed: 0, params, trial });
            let life =
                counts::life_of(params, &mut source, backend, &mut |_| ControlFlow::Continue(()));
            (lost + life.expect("never given up").keys_lost, live_rows + source.live_rows_met)
        })
    }
}

impl FewestHits {
    fn new(Chooser { params, tries, .. }: &Chooser, protected: u32) -> Self {
        let (t, k) = (params.t(), u32::from(params.k()));
        let (least, most) = (k.saturating_sub(t - protected), k.min(protected));
        // P(x + 1) / P(x) for one try. Going out from the mode, nothing that matters underflows.
        let ratio = |x: u32| {
            f64::from(protected - x) * f64::from(k - x)
                / (f64::from(x + 1) * f64::from(t - protected + x + 1 - k))
        };
        let mode = ((u64::from(k + 1) * u64::from(protected + 1) / u64::from(t + 2)) as u32)
            .clamp(least, most);
        let mut weights = vec![1.0; (most - least + 1) as usize];
        let at = |x: u32| (x - least) as usize;
        (mode..most).for_each(|x| weights[at(x + 1)] = weights[at(x)] * ratio(x));
        (least..mode).rev().for_each(|x| weights[at(x)] = weights[at(x + 1)] / ratio(x));

        let (total, mut sum) = (weights.iter().sum::<f64>(), 0.0);
        let scaled = |weight: &f64| {
            sum += weight;
            (in_any_try(sum / total, *tries) * (u64::MAX as f64)) as u64
        };
        let mut at_most: Vec<u64> = weights.iter().map(scaled).collect();
        at_most.pop();
        let impossible = at_most.partition_point(|&chance| chance == 0);
        let uncertain = at_most.iter().take_while(|&&chance| chance < u64::MAX).count();
        Self { least: least + impossible as u32, at_most: at_most[impossible..uncertain].into() }
    }

    #[inline(always)]
    fn draw(&self, rng: &mut impl Rng) -> u32 {
        let uniform = rng.next_u64();
        self.least + self.at_most.partition_point(|&chance| chance <= uniform) as u32
    }
}

/// 1 − (1 − chance)^tries, by doubling. A tiny chance keeps its digits.
fn in_any_try(chance: f64, tries: u64) -> f64 {
    let either = |a: f64, b: f64| a + b - a * b;
    (0..=tries.ilog2()).rev().fold(0.0, |so_far, bit| {
        let doubled = either(so_far, so_far);
        if tries >> bit & 1 == 1 { either(doubled, chance) } else { doubled }
    })
}

/// The indices of one life's chosen messages.
pub(super) struct ChosenIndices<'a> {
    chooser: &'a Chooser,
    rng: Xoshiro256PlusPlus,
    indices: Vec<u16>,
    drawn: Drawn,
    /// The protected rows that had a live key, summed over the signings.
    live_rows_met: u64,
}

impl IndexSource for ChosenIndices<'_> {
    #[inline(always)]
    fn next_signing(&mut self, live_by_row: impl Iterator<Item = u32>) -> &[u16] {
        let Self { chooser, rng, indices, drawn, live_rows_met } = self;
        let (t, mut protected) = (chooser.params.t(), 0);
        for live in live_by_row.take_while(|&live| live <= chooser.threshold) {
            protected += live;
            *live_rows_met += u64::from(live > 0);
        }
        let protected = protected.min(t);
        let hits = chooser.fewest_hits[protected as usize]
            .get_or_init(|| FewestHits::new(chooser, protected));
        let mut local_rng = rng.clone();
        let (inside, outside) = indices.split_at_mut(hits.draw(&mut local_rng) as usize);
        drawn.signing += 1;
        drawn.add(&mut local_rng, 0..protected, inside);
        drawn.add(&mut local_rng, protected..t, outside);
        *rng = local_rng;
        indices
    }
}

/// The places that this signing has drawn. Each is stamped with its number, so none needs clearing.
struct Drawn {
    at: Vec<u64>,
    signing: u64,
}

impl Drawn {
    /// Floyd's algorithm: a uniform subset of `places`, in one draw for each member.
    #[inline(always)]
    fn add(&mut self, rng: &mut impl Rng, places: std::ops::Range<u32>, indices: &mut [u16]) {
        let (signing, at) =
            (self.signing, &mut self.at[places.start as usize..places.end as usize]);
        let first = at.len() - indices.len();
        for (last, index) in (first..at.len()).zip(indices) {
            let drawn = pinned_below(rng, last as u32 + 1) as usize;
            let place = if at[drawn] == signing { last } else { drawn };
            (at[place], *index) = (signing, (places.start as usize + place) as u16);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{IndexSampler, Life};

    /// The strategy as it is defined: it draws every try.
    struct EveryTry {
        sampler: IndexSampler,
        tries: u64,
        threshold: u32,
        best: Vec<u16>,
    }

    impl IndexSource for EveryTry {
        fn next_signing(&mut self, live_by_row: impl Iterator<Item = u32>) -> &[u16] {
            let protected: u32 = live_by_row.take_while(|&live| live <= self.threshold).sum();
            let hits = |indices: &Vec<u16>| {
                indices.iter().filter(|&&index| u32::from(index) < protected).count()
            };
            let tries = (0..self.tries).map(|_| self.sampler.next_signing().to_vec());
            self.best = tries.min_by_key(hits).unwrap();
            &self.best
        }
    }

    fn life(params: Params, mut source: impl IndexSource) -> Life {
        counts::life_of(params, &mut source, Backend::fastest(), &mut |_| ControlFlow::Continue(()))
            .unwrap()
    }

    /// The mean loss of 24 lives, and its standard error.
    fn loss<S: IndexSource>(params: Params, source: impl Fn(TrialSeed) -> S) -> (f64, f64) {
        let lost: Vec<f64> = (0..24)
            .map(|trial| {
                life(params, source(TrialSeed { seed: 1, params, trial })).keys_lost as f64
            })
            .collect();
        let mean = lost.iter().sum::<f64>() / 24.0;
        (mean, (lost.iter().map(|lost| (lost - mean).powi(2)).sum::<f64>() / 23.0 / 24.0).sqrt())
    }

    #[test]
    fn drawing_the_fewest_hits_is_drawing_every_try_and_not_one_try_more() {
        for (t, k, rt, tries, threshold) in
            [(64, 8, 4, 2, 6), (16, 8, 3, 3, 4), (256, 16, 6, 4, 12)]
        {
            let params = Params::new(t, k, rt, 600).unwrap();
            let (truth, error) = loss(params, |seed| {
                let sampler = IndexSampler::new(params, 1, seed.trial, Backend::fastest());
                EveryTry { sampler, tries, threshold, best: Vec::new() }
            });
            let fits = |tries| {
                let chooser = Chooser::with_threshold(params, tries, threshold);
                let (ours, our_error) = loss(params, |seed| chooser.indices(seed));
                (ours - truth).abs() < 3.3 * error.hypot(our_error)
            };
            assert_eq!([tries - 1, tries, tries + 1].map(fits), [false, true, false], "{params}");
        }
    }

    #[test]
    fn no_threshold_does_more_harm_than_the_one_that_is_picked() {
        for (t, k, rt, rows, tries) in [
            (64, 8, 2, 200, 2),
            (64, 8, 5, 200, 16),
            (128, 16, 8, 200, 1 << 20),
            (32, 2, 3, 9, 1024),
            (256, 25, 11, 150, 4),
        ] {
            let params = Params::new(t, k, rt, rows).unwrap();
            let loss_with = |chooser: Chooser| loss(params, |seed| chooser.indices(seed));
            let (ours, our_error) =
                loss_with(Chooser::most_harmful(params, tries, Backend::fastest()));
            for threshold in 0..params.t().min(64) {
                let (theirs, error) = loss_with(Chooser::with_threshold(params, tries, threshold));
                assert!(
                    ours > 0.99 * theirs - 3.3 * error.hypot(our_error),
                    "{params}: {threshold}: {theirs} > {ours}"
                );
            }
        }
    }

    #[test]
    fn a_tiny_chance_keeps_its_digits() {
        assert!((in_any_try(1e-18, 1 << 60) + (-1e-18 * 2f64.powi(60)).exp_m1()).abs() < 1e-12);
        assert_eq!(in_any_try(0.5, 3), 0.875);
    }
}
