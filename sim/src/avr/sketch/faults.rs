//! The faults that a sketch has shown so far.

use std::mem::discriminant;

use crate::avr::{Fault, TimedFault};

pub(super) struct Faults {
    clock_hz: u64,
    all: Vec<TimedFault>,
}

impl Faults {
    pub(super) fn new(clock_hz: u64) -> Self {
        Self { clock_hz, all: Vec::new() }
    }

    pub(super) fn seconds(&self, ticks: u64) -> f64 {
        ticks as f64 / self.clock_hz as f64
    }

    pub(super) fn add(&mut self, ticks: u64, fault: Fault) {
        self.add_at(self.seconds(ticks), fault, 1);
    }

    /// Records a fault that happened so many `times`. A fault of a kind that is here already only adds to its count.
    pub(super) fn add_at(&mut self, seconds: f64, fault: Fault, times: u64) {
        let is_same_kind = |earlier: &&mut TimedFault| match fault {
            Fault::LibraryError { .. } => earlier.fault == fault,
            _ => discriminant(&earlier.fault) == discriminant(&fault),
        };
        match self.all.iter_mut().find(is_same_kind) {
            Some(earlier) => earlier.times += times,
            None => self.all.push(TimedFault { fault, seconds, times }),
        }
    }

    pub(super) fn in_order(mut self) -> Vec<TimedFault> {
        self.all.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        self.all
    }
}
