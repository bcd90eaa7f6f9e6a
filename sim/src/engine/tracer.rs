//! Takes samples of one life, of any design.

use std::ops::ControlFlow;

use mumhors_scheme::Params;

use super::{Life, life_trace};
use crate::design::{Design, Held};

/// Roughly how many lines a trace of one life's rows has.
const ROW_LINES: u64 = 2000;

/// How far a life has come, just before it takes a fresh row, or at its end.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "they are the columns of the same names")]
pub struct Moment {
    pub signed: u64,
    pub keys_lost: u64,
    pub rows_taken: u32,
}

/// One held row at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "they are the columns of the same names")]
pub struct RowMoment {
    pub signed: u64,
    pub row: Option<u32>,
    pub live_keys: u32,
    pub evicted: bool,
}

pub(super) enum Tracer {
    Life {
        moments: Vec<Moment>,
        due: f64,
    },
    /// It looks at every row after each `stride` signatures, up to the `last`.
    Rows {
        moments: Vec<RowMoment>,
        stride: u64,
        last: u64,
    },
}

impl Tracer {
    pub(super) fn of_life() -> Self {
        Self::Life { moments: Vec::new(), due: 1.0 }
    }

    /// A tracer that follows the held rows for long enough that the bitmap turns over twice.
    pub(super) fn of_rows(design: &Design, params: Params) -> Self {
        let rt = u64::from(params.rt());
        let last = ((2 * rt + 6) * u64::from(design.row_keys())).div_ceil(params.k().into());
        Self::Rows { moments: Vec::new(), stride: (last * rt).div_ceil(ROW_LINES), last }
    }

    pub(super) fn follows_rows(&self) -> bool {
        matches!(self, Self::Rows { .. })
    }

    pub(super) fn before_refill(
        &mut self,
        life: &Life,
        live_by_row: impl Iterator<Item = u32>,
        held: &Held,
        rows_taken: u32,
    ) {
        match self {
            Self::Life { moments, due } if life.signed as f64 >= *due => {
                moments.push(Moment { signed: life.signed, keys_lost: life.keys_lost, rows_taken });
                *due = life_trace::SPACING * life.signed as f64;
            }
            Self::Life { .. } => {}
            Self::Rows { moments, .. } => {
                moments.extend(
                    each_row(life, live_by_row, held, rows_taken).filter(|row| row.live_keys == 0),
                );
            }
        }
    }

    /// Records an eviction, given the keys that were lost and the age of their row.
    pub(super) fn note_eviction(
        &mut self,
        life: &Life,
        (live_keys, age): (u32, Option<u32>),
        rows_taken: u32,
    ) {
        if let (Self::Rows { moments, .. }, 1..) = (self, live_keys) {
            moments.push(RowMoment {
                signed: life.signed,
                row: number(age, rows_taken),
                live_keys,
                evicted: true,
            });
        }
    }

    /// Samples the held rows if that is due, and breaks once the trace is long enough. Call it before each signature.
    pub(super) fn note_rows(
        &mut self,
        life: &Life,
        live_by_row: impl Iterator<Item = u32>,
        held: &Held,
        rows_taken: u32,
    ) -> ControlFlow<()> {
        let Self::Rows { moments, stride, last } = self else { return ControlFlow::Continue(()) };
        if life.signed.is_multiple_of(*stride) {
            moments.extend(each_row(life, live_by_row, held, rows_taken));
        }
        if life.signed < *last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }
}

fn number(age: Option<u32>, rows_taken: u32) -> Option<u32> {
    rows_taken.checked_sub(age?)?.checked_sub(1)
}

fn each_row(
    life: &Life,
    live_by_row: impl Iterator<Item = u32>,
    held: &Held,
    rows_taken: u32,
) -> impl Iterator<Item = RowMoment> {
    live_by_row.enumerate().map(move |(position, live_keys)| RowMoment {
        signed: life.signed,
        row: number(held.age(position), rows_taken),
        live_keys,
        evicted: false,
    })
}
