//! `manifest.json`: what made a directory's results, and which of its files are ours.

use std::collections::BTreeSet;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{MANIFEST, SweepPlan};
use crate::{Error, Result, input};

const FORMAT: &str = "mumhors-results";
/// Covers every file in the directory.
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
    /// Those of the other workloads, each with a file of trials of its own.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    workloads: Vec<SweepPlan>,
    /// Those of other bitmaps. They have a list of their own, so that an older version does not take them for
    /// the published one's.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    designs: Vec<SweepPlan>,
    /// Only these may be replaced.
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

/// One command that wrote results.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Run {
    /// The version of mumhors.
    pub program_version: String,
    /// The program's name and arguments.
    pub command_line: Vec<String>,
    /// Where it ran.
    pub machine: Machine,
    /// Wall-clock time; `None` if it did not finish.
    pub elapsed_seconds: Option<f64>,
    /// The commit that mumhors was built from. Older runs lack it, and the next two.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub commit: Option<String>,
    /// The command with its defaults spelled out, and without its directory and its file of points.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub spelled_out: Vec<String>,
    /// What that file held, unless it was too large or a pipe.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub points: Option<String>,
}

/// A computer, without its name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Machine {
    /// The operating system.
    pub os: String,
    /// The processor's architecture.
    pub arch: String,
    /// The processor's model, where the system tells it.
    pub cpu: String,
    /// The threads that it can run at once.
    pub cores: usize,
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
            files: BTreeSet::new(),
            other: serde_json::Map::new(),
        }
    }

    /// What was asked for, for each workload.
    #[doc(hidden)]
    pub fn plans(&self) -> impl Iterator<Item = &SweepPlan> {
        self.sweep.iter().chain(&self.workloads).chain(&self.designs)
    }

    pub(super) fn set_plan(&mut self, plan: SweepPlan) {
        if plan.workload.is_default() {
            self.sweep = Some(plan);
            return;
        }
        let plans =
            if plan.workload.design.is_some() { &mut self.designs } else { &mut self.workloads };
        plans.retain(|other| other.workload != plan.workload);
        plans.push(plan);
        plans.sort_by_key(|plan| plan.workload.clone());
    }

    /// The manifest of `dir`, if it has one.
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
        serde_json::from_str(&text).map(Some).map_err(damaged)
    }
}

impl Run {
    /// A run on this machine that has not finished.
    pub fn starting(command_line: Vec<String>) -> Self {
        let program_version = env!("CARGO_PKG_VERSION").into();
        Self {
            program_version,
            command_line,
            machine: Machine::this(),
            elapsed_seconds: None,
            commit: None,
            spelled_out: Vec::new(),
            points: None,
        }
    }
}

impl Machine {
    /// The computer that this runs on.
    pub fn this() -> Self {
        let cpu_info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
        let model =
            cpu_info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(':'));
        Self {
            os: std::env::consts::OS.into(),
            arch: std::env::consts::ARCH.into(),
            cpu: model.map_or("unknown", |(_, name)| name.trim()).into(),
            cores: std::thread::available_parallelism().map_or(1, usize::from),
        }
    }
}

impl std::fmt::Display for Machine {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}, {} cores, {} on {}", self.cpu, self.cores, self.os, self.arch)
    }
}
