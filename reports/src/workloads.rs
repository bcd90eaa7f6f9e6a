//! The sweeps of messages that are not random, by setting, each beside that of random ones.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use mumhors_analysis::{Summary, can_sign};

use crate::grid::{CurveKey, RowKey, Sizes, distance_from_paper};
use crate::study::Study;

pub(crate) struct Comparison<'a> {
    pub(crate) setting: CurveKey,
    /// Each workload's rows by rising `rt`. Random messages come first, if they were run.
    pub(crate) workloads: Vec<Vec<&'a Summary>>,
}

/// A comparison for each setting that has messages other than random ones. The report speaks of the first: of those
/// that can sign, it has the most workloads, and then is nearest to the paper's.
pub(crate) fn comparisons(study: &Study) -> Vec<Comparison<'_>> {
    let place =
        |s: &Summary| RowKey { t: s.t, k: s.k, rt: s.rt, rows: s.rows, messages: s.messages };
    let rows = || study.sweep.iter().chain(&study.workloads);
    let (sizes, mut settings) =
        (Sizes::new(rows().map(place)), BTreeMap::<_, BTreeMap<_, Vec<_>>>::new());
    for row in rows() {
        if let Some((setting, workload)) = sizes.setting(place(row)).zip(row.parsed_workload()) {
            settings.entry(setting).or_default().entry(workload).or_default().push(row);
        }
    }
    settings.retain(|_, workloads| workloads.keys().any(|workload| !workload.is_random()));
    let mut all: Vec<_> = settings
        .into_iter()
        .map(|(setting, workloads)| Comparison {
            setting,
            workloads: workloads.into_values().collect(),
        })
        .collect();
    all.iter_mut().flat_map(|it| &mut it.workloads).for_each(|rows| rows.sort_by_key(|row| row.rt));
    all.sort_by_key(|it| {
        let CurveKey { t, k, .. } = it.setting;
        (!can_sign(t, k), Reverse(it.workloads.len()), distance_from_paper(t, k))
    });
    all
}
