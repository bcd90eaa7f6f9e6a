//! How full each held row is as a life goes on.

use std::ops::ControlFlow;

use mumhors_scheme::Params;
use serde::{Deserialize, Serialize};

use crate::Simulator;
use crate::store::{CellCheck, Record};

/// About how many moments are sampled, which is enough for a smooth curve.
const SAMPLES: u64 = 600;
/// The most rows' worth of signings that are followed. More rows than this cannot be told apart in a plot.
const MOST_ROWS_FOLLOWED: u64 = 48;

crate::row_with_setting! {
    /// One held row at one moment: a line of `occupancy.csv`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
    pub struct Occupancy {
        /// Messages signed so far.
        pub signed: u64,
        /// The row's number.
        pub row: u32,
        /// How many of the row's keys are live.
        pub live_keys: u32,
        /// Whether the row was evicted at this moment, so that its live keys were lost.
        pub evicted: bool,
    }
}

impl Record for Occupancy {
    const FILE: &str = "occupancy.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Signatures(&["signed"]),
        CellCheck::PartOf("row", "rows"),
        CellCheck::PartOf("live_keys", "t"),
    ];

    fn key(&self) -> impl Ord + use<> {}
}

impl Simulator {
    /// Follows the start of trial 0: long enough for the bitmap to turn over twice.
    pub fn occupancy(self, params: Params) -> Vec<Occupancy> {
        let (t, k, rows, rt) = (params.t(), params.k(), params.rows(), params.rt());
        let rows_followed = (2 * u64::from(rt) + 6).min(MOST_ROWS_FOLLOWED);
        let signings_per_row = if rt == 1 { 1 } else { u64::from(t / u32::from(k)) };
        let last = (rows_followed * signings_per_row).min(params.capacity());
        let stride = last.div_ceil(SAMPLES);
        let sample = |signed, row, live_keys, evicted| Occupancy {
            t,
            k,
            rows,
            rt,
            signed,
            row,
            live_keys,
            evicted,
        };

        let mut held: Vec<u32> = (0..rt.into()).collect();
        let mut samples: Vec<_> = held.iter().map(|&row| sample(0, row, t, false)).collect();
        let mut lost_before = 0;
        self.checked().bitmap_life(params, 0, |bitmap, life| {
            let refilled = held.last() != Some(&(bitmap.next_row() - 1));
            if refilled {
                let now: Vec<u32> = bitmap.held_rows().map(|row| row.number()).collect();
                // A refill evicts one row or drops empty ones, never both.
                let lost = (life.keys_lost - lost_before) as u32;
                let gone = held.iter().filter(|row| !now.contains(row));
                samples.extend(gone.map(|&row| sample(life.signed, row, lost, lost > 0)));
                (held, lost_before) = (now, life.keys_lost);
            }
            if refilled || life.signed % stride == 0 {
                let rows = bitmap.held_rows();
                samples.extend(
                    rows.map(|row| sample(life.signed, row.number(), row.live_keys(), false)),
                );
            }
            if life.signed < last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        samples
    }
}
