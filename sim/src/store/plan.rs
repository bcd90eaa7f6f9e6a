//! What the sweeps in a directory were asked for, so that merging can tell what is missing.

use std::collections::{BTreeMap, BTreeSet};

use mumhors_scheme::Params;
use serde::{Deserialize, Serialize};

use crate::{Engine, ErrorKind, Point, Stop, Sweep, Workload};

/// All that the sweeps of one workload in a directory were asked for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SweepPlan {
    /// Of every trial.
    pub engine: Engine,
    /// Of every trial.
    pub seed: u64,
    /// Of every trial.
    #[serde(default, skip_serializing_if = "Workload::is_random")]
    pub workload: Workload,
    /// Sorted by their parameters, and then by their messages.
    pub(crate) points: Vec<PlannedPoint>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PlannedPoint {
    #[serde(flatten)]
    pub(crate) point: Point,
    pub(crate) trials: u64,
    pub(crate) stopped_by: Stop,
}

impl SweepPlan {
    pub(crate) fn new(engine: Engine, seed: u64, workload: Workload) -> Self {
        Self { engine, seed, workload, points: Vec::new() }
    }

    /// One for each number of messages that was asked for. They share their trials.
    pub(crate) fn at(&self, params: Params) -> &[PlannedPoint] {
        let start = self.points.partition_point(|planned| planned.point.params < params);
        let end = self.points.partition_point(|planned| planned.point.params <= params);
        &self.points[start..end.max(start)]
    }

    /// Of points that share their trials, the one with the most messages.
    pub(crate) fn distinct(&self) -> impl Iterator<Item = &PlannedPoint> {
        self.points.chunk_by(|a, b| a.point.params == b.point.params).filter_map(<[_]>::last)
    }

    /// The trials that each point is to have. Points that share their trials count once.
    pub fn trials_by_point(&self) -> impl Iterator<Item = (Point, u64)> {
        self.distinct().map(|planned| (planned.point, planned.trials))
    }

    /// The same for one point; 0 if it was not asked for.
    pub fn trials_at(&self, params: Params) -> u64 {
        self.at(params).first().map_or(0, |planned| planned.trials)
    }

    /// Takes in what `other` asks for too. The error completes "this directory …".
    pub(crate) fn widen(&mut self, other: &Self) -> Result<(), String> {
        if self.workload != other.workload {
            return Err(format!("has the workload {}, not {}", self.workload, other.workload));
        } else if self.engine != other.engine {
            return Err(format!(
                "{} {}, not {}",
                ErrorKind::OtherEngine.phrase(),
                self.engine.name(),
                other.engine.name()
            ));
        } else if self.seed != other.seed {
            return Err(format!(
                "{} {}, not {}",
                ErrorKind::OtherSeed.phrase(),
                self.seed,
                other.seed
            ));
        }
        let (mut points, mut longest) = (BTreeSet::new(), BTreeMap::new());
        for &next in self.points.iter().chain(&other.points) {
            points.insert(next.point);
            let kept = longest.entry(next.point.params).or_insert(next);
            if next.trials >= kept.trials {
                *kept = next;
            }
        }
        let trials = longest.values().fold(0u64, |sum, planned| sum.saturating_add(planned.trials));
        Sweep::check_storable(points.len() as u64, trials)
            .map_err(|full| format!("would be too full: {full}"))?;
        let planned = |point: Point| PlannedPoint { point, ..longest[&point.params] };
        self.points = points.into_iter().map(planned).collect();
        self.workload = self.workload.clone().with_counts(other.workload.readings());
        Ok(())
    }
}
