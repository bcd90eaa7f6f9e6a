//! Whether a rerun has the results of the directory that it repeats.

use std::collections::BTreeMap;
use std::path::Path;

use mumhors_analysis::Summary;
use mumhors_reports::counted;
use mumhors_sim::store::{Record, ResultsView, StoredSweep};
use mumhors_sim::{Engine, Workload};
use serde_json::Value;

use crate::inputs::{inputs, parse};
use crate::observer::Watch;
use crate::request::Asked;
use crate::stored::summarize;
use crate::tables::{TABLES, as_objects};
use crate::{Error, ErrorKind, Result, traces};

/// The share by which two numbers may differ and still count as equal. Logarithms and the like differ in their last
/// digits between systems.
const RELATIVE_TOLERANCE: f64 = 1e-9;
const MOST_NAMED: usize = 8;

inputs! {
    COMPARISON(Flags) for [Report] {
        /// Only check that the directory has the same trials and tables as this one, and write nothing
        against(path, "ORIGINAL") => AGAINST: () = parse::nothing;
    }
}

struct Results {
    dir: ResultsView,
    sweeps: BTreeMap<Workload, StoredSweep>,
    summaries: Vec<Summary>,
}

/// Gives the rerun's summary, or an error that names each file that differs.
pub(super) fn check(asked: Asked, rerun: &Path, original: &Path) -> Result<Vec<Summary>> {
    let (new, old) = (Results::read(rerun)?, Results::read(original)?);
    let mut differences = [new.trials_unlike(&old)?, new.tables_unlike(&old)?].concat();
    let (rerun, original) = (rerun.display(), original.display());
    if differences.is_empty() {
        asked.show(&new.summaries);
        asked.watch.remark(format!("{rerun} has the same trials and tables as {original}"));
        return Ok(new.summaries);
    }
    if let more @ 1.. = differences.len().saturating_sub(MOST_NAMED) {
        differences.splice(
            MOST_NAMED..,
            [format!("and {more}", more = counted(more as u64, "more file"))],
        );
    }
    let words = format!("{rerun} differs from {original}:\n  {}", differences.join("\n  "));
    Err(Error::new(ErrorKind::Check, words))
}

impl Results {
    fn read(path: &Path) -> Result<Self> {
        let (dir, sweeps) = (ResultsView::open(path)?, StoredSweep::read_only(path, &())?);
        let summaries = summarize(Watch(&()), &sweeps, dir.read_table()?, &[])?;
        let sweeps = sweeps.into_iter().map(|sweep| (sweep.workload().clone(), sweep)).collect();
        Ok(Self { dir, sweeps, summaries })
    }

    fn trials_unlike(&self, original: &Self) -> Result<Vec<String>> {
        let mut differences = Vec::new();
        let only_here =
            self.sweeps.keys().filter(|workload| !original.sweeps.contains_key(workload));
        for workload in original.sweeps.keys().chain(only_here) {
            let how = match (self.sweeps.get(workload), original.sweeps.get(workload)) {
                (Some(new), Some(old)) if new.has_trials_of(old)? => continue,
                (Some(_), Some(_)) => "has other trials",
                (Some(_), None) => "is not in the original",
                (None, _) => "is missing",
            };
            differences.push(format!("{} {how}", workload.trials_file()));
        }
        Ok(differences)
    }

    /// How each table differs from the original's, in words. A table that the original never had is no difference,
    /// since a later version may store more.
    fn tables_unlike(&self, original: &Self) -> Result<Vec<String>> {
        let mut differences = Vec::new();
        // A sweep that was stopped has not sampled its lives. The samples follow from the trials anyway.
        for table in TABLES.iter().filter(|table| !traces::FILES.contains(&table.file)) {
            let [new, old] = match table.file {
                Summary::FILE => [self, original].map(|it| as_objects(&it.summaries)),
                file if original.dir.own_files().all(|own| own != file) => continue,
                _ => [(table.rows)(&self.dir)?, (table.rows)(&original.dir)?],
            };
            differences
                .extend(first_difference(&new, &old).map(|how| format!("{} {how}", table.file)));
        }
        Ok(differences)
    }
}

fn first_difference(new: &[Value], old: &[Value]) -> Option<String> {
    if new.len() != old.len() {
        return Some(format!(
            "has {}, and the original has {}",
            counted(new.len() as u64, "row"),
            old.len()
        ));
    }
    (1..).zip(new.iter().zip(old)).find_map(|(number, (new, old))| {
        let (column, was) =
            old.as_object()?.iter().find(|(column, was)| !agrees(column, &new[column], was))?;
        Some(format!("has {column} = {} in row {number}, and the original has {was}", new[column]))
    })
}

fn agrees(column: &str, new: &Value, old: &Value) -> bool {
    match (new, old) {
        _ if new == old => true,
        // An older version did not store it.
        (_, Value::Null) => true,
        (Value::Number(new), Value::Number(old)) if new.is_f64() || old.is_f64() => {
            let both = new.as_f64().zip(old.as_f64());
            both.is_some_and(|(new, old)| (new - old).abs() <= RELATIVE_TOLERANCE * old.abs())
        }
        _ if column == "engine" => {
            let [new, old] =
                [new, old].map(|name| serde_json::from_value::<Engine>(name.clone()).ok());
            new.zip(old).is_some_and(|(new, old)| new.along_with(old).is_some())
        }
        // A version may word a sentence anew. Its figures have columns of their own.
        (Value::String(_), Value::String(old)) => old.is_empty() || old.contains(' '),
        _ => false,
    }
}
