//! What tables and plots call a workload.

use mumhors_analysis::{HasVariant, Summary};

/// A row's workload by name, such as `repeat:64`, with what else tells it from the workloads of `others`.
pub(crate) fn workload_name(row: &Summary, others: &[Summary]) -> String {
    let mut name = row.workload.clone();
    if let Some(digest) = &row.readings_digest {
        let has_changed = |other: &Summary| {
            other.workload == row.workload && other.readings_digest != row.readings_digest
        };
        name.extend(others.iter().any(has_changed).then(|| format!(" ({digest})")));
    }
    name.extend(row.is_sealed().then_some(", sealed"));
    name
}
