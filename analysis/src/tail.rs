//! From rare-event samples to an estimate with its interval.

use mumhors_sim::store::Record;
use mumhors_sim::{Point, Tail, TailSamples};
use serde::{Deserialize, Serialize};

use crate::Interval;

/// Smaller chances are reported as below this.
const LEAST_CHANCE: f64 = 1e-300;

/// One line of `tail.csv`; `docs/results.md` defines the columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct TailEstimate {
    pub t: u32,
    pub k: u16,
    pub rows: u32,
    pub rt: u16,
    pub messages: u64,
    pub seed: u64,
    pub precision: f64,
    pub method: String,
    pub samples: u64,
    pub p_loss: f64,
    pub p_loss_lo: f64,
    pub p_loss_hi: f64,
    pub precision_reached: bool,
}

impl TailEstimate {
    /// Summarizes what `tail` found at `point`.
    pub fn new(Point { params, messages }: Point, tail: Tail, found: TailSamples) -> Self {
        let (method, samples, p_loss, interval) = match found {
            TailSamples::Impossible => ("exact", 0, 0.0, Interval { lo: 0.0, hi: 0.0 }),
            TailSamples::Counted { lossy, lives } => {
                ("plain", lives, lossy as f64 / lives as f64, Interval::proportion(lossy, lives))
            }
            TailSamples::Weighted { mean: ..LEAST_CHANCE, samples, .. } => {
                ("importance", samples, 0.0, Interval { lo: 0.0, hi: LEAST_CHANCE })
            }
            TailSamples::Weighted { mean, deviation, samples } => {
                let interval = Interval::student(mean, deviation, samples);
                ("importance", samples, mean, interval.within(Interval::CHANCES))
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
        }
    }
}

impl Record for TailEstimate {
    const FILE: &str = "tail.csv";

    fn key(&self) -> impl Ord + use<> {
        (self.t, self.k, self.rows, self.rt, self.messages)
    }
}
