//! What the sweeps in a directory were asked for, so that merging can tell what is missing.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::path::Path;

use mumhors_scheme::Params;
use serde::{Deserialize, Serialize};

use crate::design::RulePrints;
use crate::{Engine, Error, ErrorKind, Particular, Point, Stop, Sweep, Workload};

/// All that the sweeps of one workload in a directory were asked for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SweepPlan {
    /// The engine that was asked for. It is counts if both that and bitmap were.
    pub engine: Engine,
    /// The seed of every trial.
    pub seed: u64,
    /// The workload of every trial.
    #[serde(default, skip_serializing_if = "Workload::is_default")]
    pub workload: Workload,
    /// For a user's own rule: which code gave the trials.
    #[serde(default, skip_serializing_if = "RulePrints::is_empty")]
    pub(crate) rule_prints: RulePrints,
    /// Whether the user's own rule remembers something from call to call.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub rule_has_state: bool,
    /// The points that were asked for, sorted by their parameters and then by their messages.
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
        let rule_has_state = workload.rule_has_state();
        Self {
            engine,
            seed,
            workload,
            rule_prints: RulePrints::default(),
            rule_has_state,
            points: Vec::new(),
        }
    }

    /// The planned points that have these parameters: one for each number of messages. They share their trials.
    pub(crate) fn at(&self, params: Params) -> &[PlannedPoint] {
        let start = self.points.partition_point(|planned| planned.point.params < params);
        let end = self.points.partition_point(|planned| planned.point.params <= params);
        &self.points[start..end.max(start)]
    }

    /// The planned points, one for each set of parameters. Of those that share their trials, it is
    /// the one with the most messages.
    pub(crate) fn distinct(&self) -> impl Iterator<Item = &PlannedPoint> {
        self.points.chunk_by(|a, b| a.point.params == b.point.params).filter_map(<[_]>::last)
    }

    /// The trials that each point is to have. Points that share their trials count once.
    pub fn trials_by_point(&self) -> impl Iterator<Item = (Point, u64)> {
        self.distinct().map(|planned| (planned.point, planned.trials))
    }

    /// How many trials these parameters are to have, or 0 if they were not asked for.
    pub fn trials_at(&self, params: Params) -> u64 {
        self.at(params).first().map_or(0, |planned| planned.trials)
    }

    /// Takes in what `other` asks for too.
    pub(crate) fn widen(&mut self, other: &Self) -> Result<(), Clash> {
        if self.workload != other.workload {
            let problem = format!("has the workload {}, not {}", self.workload, other.workload);
            return Err(Clash { problem, differs: None });
        }
        let Some(engine) = self.engine.along_with(other.engine) else {
            let engines = [self.engine, other.engine].map(Engine::name);
            return Err(Clash::between(ErrorKind::OtherEngine, "engine", engines));
        };
        if self.seed != other.seed {
            return Err(Clash::between(ErrorKind::OtherSeed, "seed", [self.seed, other.seed]));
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
        Sweep::check_storable(points.len() as u64, trials).map_err(Clash::too_full)?;
        (self.engine, self.rule_has_state) = (engine, self.rule_has_state || other.rule_has_state);
        let planned = |point: Point| PlannedPoint { point, ..longest[&point.params] };
        self.points = points.into_iter().map(planned).collect();
        self.workload = self.workload.clone().with_counts(other.workload.readings());
        Ok(())
    }
}

/// Checks that the `widened` plans fit a directory, whose limits hold for all its workloads and designs together. One
/// that an older version filled past them may still be finished, so only growth is refused.
pub(crate) fn check_room<'a>(
    present: impl Iterator<Item = &'a SweepPlan>,
    widened: impl Iterator<Item = &'a SweepPlan>,
) -> Result<(), Clash> {
    let mut plans: BTreeMap<_, _> = present.map(|plan| (&plan.workload, plan)).collect();
    let size = |plans: &BTreeMap<_, &SweepPlan>| {
        let points: u64 = plans.values().map(|plan| plan.points.len() as u64).sum();
        let trials = plans.values().flat_map(|plan| plan.distinct()).map(|at| at.trials);
        (points, trials.fold(0, u64::saturating_add))
    };
    let before = size(&plans);
    plans.extend(widened.map(|plan| (&plan.workload, plan)));
    match size(&plans) {
        after if after == before => Ok(()),
        (points, trials) => Sweep::check_storable(points, trials).map_err(Clash::too_full),
    }
}

/// Why two plans cannot share a directory.
#[derive(Debug)]
pub(crate) struct Clash {
    /// Words that complete "this directory …".
    problem: String,
    /// The kind, and the value that the first plan has, if they differ in their engine or seed.
    differs: Option<(ErrorKind, String)>,
}

impl Clash {
    fn too_full(limits: String) -> Self {
        Self { problem: format!("would be too full: {limits}"), differs: None }
    }

    fn between(kind: ErrorKind, what: &str, [ours, theirs]: [impl Display; 2]) -> Self {
        let problem = format!("has the {what} {ours}, not {theirs}");
        Self { problem, differs: Some((kind, ours.to_string())) }
    }

    /// The error for a sweep that is about to run, and could still take the directory's engine or seed.
    pub(crate) fn of_sweep(self, dir: &Path) -> Error {
        let accepted = self.differs.as_ref().map(|(_, ours)| ours.clone());
        self.error(dir, "this directory", accepted)
    }

    pub(crate) fn of_directory(self, dir: &Path) -> Error {
        self.error(dir, "this directory", None)
    }

    pub(crate) fn of_inputs(self, first: &Path, next: &Path) -> Error {
        self.error(next, first.display(), None)
    }

    pub(crate) fn of_manifest(self, trials: &Path) -> Error {
        self.error(trials, "the manifest beside it", None).released()
    }

    fn error(self, path: &Path, subject: impl Display, accepted: Option<String>) -> Error {
        let cause = format!("{subject} {}", self.problem);
        let Some((kind, _)) = self.differs else {
            return Error::file(path, format!("{cause}; choose another directory"));
        };
        Error::Particular(Box::new(Particular { kind, path: Some(path.into()), cause, accepted }))
    }
}
