//! Planned points as the flags of a few sweeps.

use std::collections::BTreeMap;

use mumhors_sim::Point;
use mumhors_sim::design::Design;
use mumhors_sim::store::SweepPlan;

use super::Progress;
use crate::grid::{RowKey, Sizes};

/// The values of `t`, `k`, `row_keys` and `rt`. The published bitmap has no `row_keys`.
type Lists = [Vec<u32>; 4];
/// Each grid as its other flags and its lists, with whether any of its points lacks trials.
type Grids = BTreeMap<(String, Lists), bool>;

/// The flags of each sweep that is needed to finish these plans. Leaves out the grids that lack nothing, and users' own
/// rules. A sweep reuses what is stored, so a grid may have finished points too.
pub(super) fn flags(plans: &[&Progress]) -> Vec<String> {
    let mut grids = Grids::new();
    for progress in plans.iter().filter(|it| it.plan.workload.own_rule().is_none()) {
        let (plan, design) = (progress.plan, progress.plan.workload.design());
        let sizes = Sizes::new(plan.trials_by_point().map(|(point, _)| place(point)));
        for (point @ Point { params, .. }, trials) in plan.trials_by_point() {
            let size = match design {
                Some(design) => Some(size_in_design(design, point)),
                None => sizes.setting(place(point)).and_then(|it| it.size).map(|size| size.flags()),
            };
            let lists = [
                vec![plan.workload.window(params)],
                vec![params.k().into()],
                Vec::from_iter(design.map(Design::row_keys)),
                vec![params.rt().into()],
            ];
            let is_short = progress.missing_at(point, trials) > 0;
            grids.extend(size.map(|size| ((other_flags(plan, &size, trials), lists), is_short)));
        }
    }
    let grids = (0..4).rev().fold(grids, joined_along);
    let flags = |(others, [mut t, k, row_keys, rt]): (String, Lists)| {
        // A range of t would take only its powers of two.
        t.sort_unstable();
        let t = t.iter().map(u32::to_string).collect::<Vec<_>>().join(",");
        let row_keys = if row_keys.is_empty() {
            String::new()
        } else {
            format!(" --row-keys {}", list(row_keys))
        };
        format!("--t {t} --k {}{row_keys} --rt {} {others}", list(k), list(rt))
    };
    grids.into_iter().filter_map(|(grid, is_short)| is_short.then(|| flags(grid))).collect()
}

fn place(Point { params: p, messages }: Point) -> RowKey {
    RowKey { t: p.t(), k: p.k(), rt: p.rt(), rows: p.rows(), messages }
}

/// The flags that give a point's size. The rows are named only if they are not the default, so that designs can share a
/// command.
fn size_in_design(design: &Design, Point { params, messages }: Point) -> String {
    match design.for_messages(params.k().into(), params.rt().into(), messages) {
        Ok(usual) if usual == params => format!("--messages {messages}"),
        _ => format!("--rows {} --messages {messages}", params.rows()),
    }
}

fn other_flags(plan: &SweepPlan, size: &str, trials: u64) -> String {
    let evict = plan.workload.design().map(|design| format!("--evict {} ", design.rule().name()));
    let (evict, engine, seed) = (evict.unwrap_or_default(), plan.engine.name(), plan.seed);
    format!("{evict}{size} --trials {trials} --engine {engine} --seed {seed}")
}

/// Grids that differ in this one list alone become one.
fn joined_along(grids: Grids, axis: usize) -> Grids {
    let mut joined = BTreeMap::<_, (Vec<u32>, bool)>::new();
    for ((others, mut lists), is_short) in grids {
        let values = std::mem::take(&mut lists[axis]);
        let (all_values, is_any_short) = joined.entry((others, lists)).or_default();
        all_values.extend(values);
        *is_any_short |= is_short;
    }
    let whole = |((others, mut lists), (values, is_short)): ((String, Lists), _)| {
        lists[axis] = values;
        ((others, lists), is_short)
    };
    joined.into_iter().map(whole).collect()
}

fn list(mut values: Vec<u32>) -> String {
    values.sort_unstable();
    let range = |run: &[u32]| match run {
        [first, .., last] => format!("{first}..{last}"),
        _ => run[0].to_string(),
    };
    values.chunk_by(|a, b| a + 1 == *b).map(range).collect::<Vec<_>>().join(",")
}
