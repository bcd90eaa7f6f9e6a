//! From rare-event samples to an estimate with its interval.

use mumhors_sim::store::{CellCheck, Record};
use mumhors_sim::{Point, Tail, TailSamples};
use serde::{Deserialize, Serialize};

use crate::{Interval, can_sign};

/// An interval that lies wholly below this is reported as this bound. Floats end soon after it.
const LEAST_CHANCE: f64 = 1e-300;

mumhors_sim::row_with_setting! {
    /// One line of `tail.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct TailEstimate {
        /// Messages that the key pair is meant to sign.
        pub messages: u64,
        /// The seed of the random numbers. With the other inputs, it fixes the result.
        pub seed: u64,
        /// The half-width of the interval that was aimed at, as a share of the estimate.
        pub precision: f64,
        /// How `p_loss` was found: `exact`, `plain` or `importance`.
        pub method: String,
        /// Samples that were taken.
        pub samples: u64,
        /// The chance that a key pair loses any one-time key.
        pub p_loss: f64,
        /// The lower end of the 95% interval of `p_loss`.
        pub p_loss_lo: f64,
        /// The upper end of the 95% interval of `p_loss`.
        pub p_loss_hi: f64,
        /// Whether the interval is as narrow as `precision` asks.
        pub precision_reached: bool,
        /// The most samples that were allowed. `None` in a table from before this column, whose estimate may be wrong.
        #[serde(default)]
        pub most_samples: Option<u64>,
        /// Whether one 256-bit hash has the bits for `k` indices. If not, the row describes a bitmap alone.
        #[serde(default)]
        pub can_sign: bool,
    }
}

impl TailEstimate {
    /// Summarizes what `tail` found at `point`.
    pub fn new(Point { params, messages }: Point, tail: Tail, found: TailSamples) -> Self {
        let (method, samples, p_loss, interval) = match found {
            TailSamples::Impossible => ("exact", 0, 0.0, Interval { lo: 0.0, hi: 0.0 }),
            TailSamples::Counted { lossy, lives } => {
                ("plain", lives, lossy as f64 / lives as f64, Interval::proportion(lossy, lives))
            }
            TailSamples::Weighted { mean, deviation, samples } => {
                let (p_loss, interval) = weighted(mean, deviation, samples);
                ("importance", samples, p_loss, interval)
            }
        };
        Self {
            t: params.t(),
            k: params.k(),
            rows: params.rows(),
            rt: params.rt(),
            messages,
            seed: tail.seed,
            precision: tail.precision,
            method: method.into(),
            samples,
            p_loss,
            p_loss_lo: interval.lo,
            p_loss_hi: interval.hi,
            precision_reached: interval.is_within(tail.precision, p_loss),
            most_samples: Some(tail.most_samples),
            can_sign: can_sign(params.t(), params.k()),
        }
    }

    /// Whether the run met no loss, and so bounds nothing.
    pub fn learned_nothing(&self) -> bool {
        self.p_loss_lo == 0.0 && self.p_loss_hi == 1.0
    }

    /// Whether running `tail` again would give this same estimate.
    pub fn is_result_of(&self, tail: Tail) -> bool {
        let asked = (tail.seed, tail.precision, Some(tail.most_samples));
        (self.seed, self.precision, self.most_samples) == asked
    }
}

fn weighted(mean: f64, deviation: f64, samples: u64) -> (f64, Interval) {
    if !(mean > 0.0 && deviation.is_finite() && samples > 1) {
        return (0.0, Interval::CHANCES);
    }
    let p_loss = mean.min(1.0);
    match Interval::student(p_loss, deviation, samples).within(Interval::CHANCES) {
        Interval { hi: ..LEAST_CHANCE, .. } => (0.0, Interval { lo: 0.0, hi: LEAST_CHANCE }),
        interval => (p_loss, interval),
    }
}

impl Record for TailEstimate {
    const FILE: &str = "tail.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Counts(&["messages"]),
        CellCheck::Chances(&["p_loss", "p_loss_lo", "p_loss_hi"]),
        CellCheck::Tolerances(&["precision"]),
        CellCheck::Signatures(&["messages"]),
        CellCheck::Between("p_loss_lo", "p_loss", "p_loss_hi"),
    ];
    const NAMES: &[&str] = &["method"];

    fn key(&self) -> impl Ord + use<> {
        (self.t, self.k, self.rows, self.rt, self.messages)
    }

    fn completed(self) -> Self {
        Self { can_sign: can_sign(self.t, self.k), ..self }
    }
}
