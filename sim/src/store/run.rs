//! The record of one command that wrote results.

use std::borrow::Cow;
use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::Request;
use crate::CheckedLife;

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
    /// The wall-clock time that the run took, or `None` if it did not finish.
    pub elapsed_seconds: Option<f64>,
    /// The commit that mumhors was built from. Older runs lack it, and also `spelled_out` and `points`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub commit: Option<String>,
    /// The command with its defaults spelled out, and without its directory and its file of points.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub spelled_out: Vec<String>,
    /// The text of the run's file of points, unless that was too large or a pipe.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub points: Option<String>,
    /// What was asked. Older runs lack it, so read it with [`Self::asked`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[doc(hidden)]
    pub request: Option<Request>,
    /// For a merge: each directory that it read, as the places in the manifest of the runs that made it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[doc(hidden)]
    pub sources: Vec<Vec<usize>>,
    /// Whether the run was made in another directory, and is here as part of a merge's source.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    #[doc(hidden)]
    pub is_of_source: bool,
    /// The lives of the counts engine that it ran again on the real bitmap.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[doc(hidden)]
    pub checked_lives: Vec<CheckedLife>,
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
            request: None,
            sources: Vec::new(),
            is_of_source: false,
            checked_lives: Vec::new(),
        }
    }

    /// What was asked.
    #[doc(hidden)]
    pub fn asked(&self) -> Cow<'_, Request> {
        self.request.as_ref().map_or_else(|| Cow::Owned(Request::of_older(self)), Cow::Borrowed)
    }

    /// A text that identifies this run, and is the same whichever manifest lists it.
    fn identity(&self) -> String {
        serde_json::to_string(&Self { is_of_source: false, ..self.clone() }).unwrap_or_default()
    }
}

/// Adds to `runs` those of each source that it lacks. Returns what [`Run::sources`] holds for a merge of them.
/// If no merge `is_recorded`, they count as the directory's own.
pub(super) fn adopt(runs: &mut Vec<Run>, sources: &[&[Run]], is_recorded: bool) -> Vec<Vec<usize>> {
    let mut known: HashMap<_, _> = runs.iter().map(Run::identity).zip(0..).collect();
    let adopt_one = |source: &&[Run]| {
        let mut places: Vec<usize> = Vec::new();
        for run in *source {
            // A merge names only runs before itself. Any other place is damage, and stays out of range.
            let moved = |history: &Vec<usize>| {
                history.iter().map(|&at| places.get(at).copied().unwrap_or(usize::MAX)).collect()
            };
            let sources = run.sources.iter().map(moved).collect();
            let adopted =
                Run { sources, is_of_source: run.is_of_source || is_recorded, ..run.clone() };
            places.push(*known.entry(adopted.identity()).or_insert_with(|| {
                runs.push(adopted);
                runs.len() - 1
            }));
        }
        source.iter().zip(places).filter(|(run, _)| !run.is_of_source).map(|(_, at)| at).collect()
    };
    sources.iter().map(adopt_one).collect()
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
