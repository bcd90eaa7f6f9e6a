//! `manifest.json`: what made a directory's results, and which of its files are ours.

use std::collections::BTreeSet;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{MANIFEST, Run, SweepPlan};
use crate::{Error, Result, Workload, input};

const FORMAT: &str = "mumhors-results";
/// The version of the results' format. It covers every file in the directory.
const FORMAT_VERSION: u64 = 1;
const MOST_BYTES: u64 = 256 << 20;

/// The description of a results directory.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Manifest {
    format: String,
    format_version: u64,
    /// The report's heading, if the user gave one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// The commands that wrote here, oldest first.
    pub runs: Vec<Run>,
    /// The sweep that `trials.csv` belongs to.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[doc(hidden)]
    pub sweep: Option<SweepPlan>,
    /// The sweeps of the other workloads, each with a file of trials of its own.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    workloads: Vec<SweepPlan>,
    /// The sweeps of other designs of bitmap. They have a list of their own, so that an older
    /// version does not take them for the published one's.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    designs: Vec<SweepPlan>,
    /// The signings that the real bitmap made at points whose other trials are of the counts engine. The summary
    /// gives those points to the counts engine.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[doc(hidden)]
    pub bitmap_signings_among_counts: Option<u64>,
    /// The files in the directory that mumhors wrote. Only these may be replaced.
    pub(super) files: BTreeSet<String>,
    /// What a user or a later version has added.
    #[serde(flatten)]
    other: serde_json::Map<String, serde_json::Value>,
}

/// What every version of a manifest has.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Label {
    format: serde_json::Value,
    format_version: serde_json::Value,
}

impl Manifest {
    pub(super) fn new() -> Self {
        Self {
            format: FORMAT.into(),
            format_version: FORMAT_VERSION,
            title: None,
            runs: Vec::new(),
            sweep: None,
            workloads: Vec::new(),
            designs: Vec::new(),
            bitmap_signings_among_counts: None,
            files: BTreeSet::new(),
            other: serde_json::Map::new(),
        }
    }

    /// What was asked for, for each workload.
    #[doc(hidden)]
    pub fn plans(&self) -> impl Iterator<Item = &SweepPlan> {
        self.sweep.iter().chain(&self.workloads).chain(&self.designs)
    }

    pub(crate) fn plan_of(&self, workload: &Workload) -> Option<&SweepPlan> {
        let plans = match workload.design() {
            _ if workload.is_default() => self.sweep.as_slice(),
            Some(_) => &self.designs,
            None => &self.workloads,
        };
        plans.binary_search_by(|plan| plan.workload.cmp(workload)).ok().map(|at| &plans[at])
    }

    /// Records `plan` as the plan of its workload, and returns whether that changes anything.
    pub(super) fn set_plan(&mut self, plan: &SweepPlan) -> bool {
        let is_same =
            |old: &SweepPlan| old == plan && old.workload.readings() == plan.workload.readings();
        if self.plan_of(&plan.workload).is_some_and(is_same) {
            return false;
        }
        if plan.workload.is_default() {
            self.sweep = Some(plan.clone());
            return true;
        }
        let plans =
            if plan.workload.design.is_some() { &mut self.designs } else { &mut self.workloads };
        match plans.binary_search_by(|other| other.workload.cmp(&plan.workload)) {
            Ok(at) => plans[at] = plan.clone(),
            Err(at) => plans.insert(at, plan.clone()),
        }
        true
    }

    /// The manifest of `dir`, if it is a directory and has one.
    pub(super) fn load(dir: &Path) -> Result<Option<Self>> {
        let path = dir.join(MANIFEST);
        if !path.exists() {
            return Ok(None);
        }
        let text = input::read_text(&path, MOST_BYTES)?;
        let label: Label = serde_json::from_str(&text).unwrap_or_default();
        if label.format != FORMAT {
            let problem =
                "this is damaged or not from mumhors; move it, or choose another directory";
            return Err(Error::file(&path, problem));
        }
        if label.format_version.as_u64().is_some_and(|version| version > FORMAT_VERSION) {
            let problem = format!(
                "format version {} is newer than this program's {FORMAT_VERSION}; upgrade mumhors",
                label.format_version
            );
            return Err(Error::file(&path, problem));
        }
        let damaged =
            |cause| Error::file(&path, format!("damaged ({cause}); restore it from a copy"));
        let mut manifest: Self = serde_json::from_str(&text).map_err(damaged)?;
        for plans in [&mut manifest.workloads, &mut manifest.designs] {
            plans.sort_by(|a, b| a.workload.cmp(&b.workload));
        }
        Ok(Some(manifest))
    }
}
