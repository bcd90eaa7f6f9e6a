//! How far one life has come, at moments from its first rows to its end.

use std::ops::ControlFlow;

use mumhors_scheme::Params;
use serde::{Deserialize, Serialize};

use crate::Simulator;
use crate::store::{CellCheck, Record};

/// The most signings that a trace follows, which take about a second. Later in a life, little
/// changes that the summary does not show.
pub(super) const MOST_SIGNINGS: u64 = 1 << 22;
/// The factor by which the messages signed grow from one sample to the next, which spaces them evenly on a log axis.
pub(super) const SPACING: f64 = 1.15;

crate::row_with_setting! {
    /// One moment of trial 0: a line of `life.csv`.
    #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
    pub struct LifeSample {
        /// Messages signed so far.
        pub signed: u64,
        /// One-time keys lost so far.
        pub keys_lost: u64,
        /// The share of the one-time keys in the rows taken so far that are in signatures.
        pub utilization: f64,
    }
}

impl Record for LifeSample {
    const FILE: &str = "life.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Chances(&["utilization"]),
        CellCheck::Signatures(&["signed"]),
        CellCheck::Keys(&["keys_lost"]),
    ];

    fn key(&self) -> impl Ord + use<> {}
}

impl Simulator {
    /// Follows trial 0 to its end, or for 2^22 signatures. It looks just before the bitmap takes a fresh
    /// row, since that is where a key pair with no further row would end.
    pub fn life_trace(self, params: Params) -> Vec<LifeSample> {
        let (t, k, rows, rt) = (params.t(), params.k(), params.rows(), params.rt());
        let sample = |signed: u64, keys_lost, rows_taken: u32| {
            let utilization = signed as f64 * f64::from(k) / (f64::from(rows_taken) * f64::from(t));
            LifeSample { t, k, rows, rt, signed, keys_lost, utilization }
        };
        let (mut samples, mut rows_taken, mut lost, mut due) = (Vec::new(), u32::from(rt), 0, 0.0);
        let whole = self.checked().bitmap_life(params, 0, |bitmap, life| {
            if bitmap.next_row() != rows_taken && life.signed as f64 >= due {
                samples.push(sample(life.signed, lost, rows_taken));
                due = SPACING * life.signed as f64;
            }
            (rows_taken, lost) = (bitmap.next_row(), life.keys_lost);
            if life.signed < MOST_SIGNINGS {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
        samples.extend(whole.map(|life| sample(life.signed, life.keys_lost, rows)));
        samples
    }
}
