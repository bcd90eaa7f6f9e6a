//! How much of a study ran on the signer's own bitmap.

use std::collections::{BTreeMap, BTreeSet};

use mumhors_analysis::Summary;
use mumhors_sim::Engine;
use mumhors_sim::store::Manifest;

use crate::number::{counted, grouped};

/// A note on how many signings the real bitmap made in this study. `None` if no life was simulated.
pub(crate) fn note(manifest: &Manifest, summaries: &[Summary]) -> Option<String> {
    // Rows that differ only in their messages share their lives.
    let signings = |row: &Summary| (row.signed_mean * row.trials as f64).round() as u64;
    let real = summaries.iter().filter(|row| row.engine != Engine::Counts);
    let by_point: BTreeMap<_, _> = real
        .map(|row| ((row.parsed_workload(), row.t, row.k, row.rows, row.rt), signings(row)))
        .collect();
    let in_sweeps = sum(by_point.into_values().chain(manifest.bitmap_signings_among_counts));
    let checked: BTreeSet<_> = manifest.runs.iter().flat_map(|run| &run.checked_lives).collect();
    let in_checks = sum(checked.iter().map(|life| life.signed));

    let made =
        match in_sweeps.saturating_add(in_checks) {
            0 if summaries.is_empty() => return None,
            0 => return Some(
                "The real bitmap made no signing here: all these lives are of the counts engine."
                    .into(),
            ),
            all => format!(
                "The real bitmap, which is the signer's own code, made {} here.",
                counted(all, "signing")
            ),
        };
    let lives = match checked.len() {
        0 => return Some(made),
        1 => "One life".into(),
        count => format!("{} lives", grouped(count as u64)),
    };
    Some(format!(
        "{made} {lives} of the quicker counts engine ran on the real bitmap too, for {} of those signings, and the two engines agreed.",
        grouped(in_checks)
    ))
}

fn sum(counts: impl Iterator<Item = u64>) -> u64 {
    counts.fold(0, u64::saturating_add)
}
