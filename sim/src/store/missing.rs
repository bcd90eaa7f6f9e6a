//! The gaps in a point's stored trials.

use std::fmt;

use super::{PlannedPoint, Trials};
use crate::{Point, Result, Workload};

const MOST_NAMED: usize = 8;

/// Trials that were asked for and are not there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Missing {
    point: Point,
    name: String,
    /// How many trials are missing.
    pub count: u64,
    first: Vec<u64>,
}

impl Missing {
    /// The point whose trials are missing.
    pub fn point(&self) -> Point {
        self.point
    }

    pub(super) fn find(
        planned: &PlannedPoint,
        stored: &Trials,
        workload: &Workload,
    ) -> Result<Option<Self>> {
        let name = workload.name_of(planned.point.params);
        let (mut missing, mut next) =
            (Self { point: planned.point, name, count: 0, first: vec![] }, 0);
        let numbers = stored.below(planned.point.params, planned.trials).map(|t| Ok(t?.id.number));
        for gap_end in numbers.chain([Result::Ok(planned.trials)]) {
            let gap_end = gap_end?;
            missing.count += gap_end - next;
            missing.first.extend((next..gap_end).take(MOST_NAMED - missing.first.len()));
            next = gap_end.saturating_add(1);
        }
        Ok((missing.count > 0).then_some(missing))
    }
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let first: Vec<String> = self.first.iter().map(u64::to_string).collect();
        let more = if self.count > self.first.len() as u64 { ", …" } else { "" };
        write!(f, "{}: {} missing (trial {}{more})", self.name, self.count, first.join(", "))
    }
}
