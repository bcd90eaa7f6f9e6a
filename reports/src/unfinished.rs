//! What a study still lacks, and the commands that finish it.

use std::collections::BTreeMap;

use mumhors_analysis::Summary;
use mumhors_sim::design::{Design, Rule};
use mumhors_sim::store::{Run, SweepPlan};
use mumhors_sim::{Point, WorkloadColumns};

use crate::grid::{RowKey, Size, Sizes};
use crate::number::grouped;
use crate::shell;

/// A file of scattered points can need a command for each.
const MOST_COMMANDS: usize = 20;
const OPENING: &str = "This study is unfinished.";

/// The notice on a study that has not been run to its end.
pub struct Unfinished {
    /// What is missing, in sentences.
    pub missing: String,
    /// The commands that finish the study. They lack only their `--out`.
    commands: Vec<String>,
}

impl Unfinished {
    /// `None` if the study is whole.
    pub fn find<'a>(
        plans: impl IntoIterator<Item = &'a SweepPlan>,
        runs: &[Run],
        summaries: &[Summary],
    ) -> Option<Self> {
        let mut notice = Self { missing: OPENING.into(), commands: Vec::new() };
        plans.into_iter().for_each(|plan| notice.add_missing_trials(plan, summaries));
        // These decide as they go how much to run, so no plan shows what they lack.
        notice.add_if_stopped(
            runs,
            &["sweep", "--precision"],
            "A sweep was stopped before it reached its precision.",
        );
        notice.add_if_stopped(runs, &["tail"], "A run of tail was stopped before its last point.");
        (notice.missing != OPENING).then_some(notice)
    }

    /// The commands that finish it in the directory `out`.
    pub fn commands(&self, out: &str) -> impl Iterator<Item = String> {
        // A path that begins with a dash would be taken for a flag.
        let out = if out.starts_with('-') { format!("./{out}") } else { out.into() };
        // The slash keeps a final dot from reading as the end of a sentence.
        let out = if out.ends_with('.') { out + "/" } else { out };
        self.commands.iter().map(move |command| format!("{command} --out {}", shell::line([&*out])))
    }

    fn add_missing_trials(&mut self, plan: &SweepPlan, summaries: &[Summary]) {
        let done: BTreeMap<_, _> =
            (summaries.iter().filter(|row| row.parsed_workload().as_ref() == Some(&plan.workload)))
                .filter_map(|row| Some((row.filed_at()?.params, row.trials)))
                .collect();
        let missing_at = |point: Point, planned: u64| {
            planned.saturating_sub(done.get(&point.params).copied().unwrap_or(0))
        };
        let sum = |all: &mut dyn Iterator<Item = u64>| all.fold(0, u64::saturating_add);
        let missing = sum(&mut plan.trials_by_point().map(|(at, planned)| missing_at(at, planned)));
        if missing == 0 {
            return;
        }
        let planned = sum(&mut plan.trials_by_point().map(|(_, planned)| planned));
        let WorkloadColumns { workload, variant, readings_digest } = plan.workload.clone().into();
        let (of_workload, workload_flags) = match variant {
            Some(variant) => (
                format!(" of {workload}"),
                format!(" --workload {} --variant {variant}", shell::line([&*workload])),
            ),
            None => Default::default(),
        };
        let of_design = plan.workload.design().map(|it| format!(" for {it}")).unwrap_or_default();
        self.missing += &format!(
            " {} of its {} trials{of_workload}{of_design} are missing, so its conclusions may change.",
            grouped(missing),
            grouped(planned)
        );
        self.missing.extend(readings_digest.map(|digest| {
            format!(
                " They need the file as it was then ({digest}); an edited one is a new workload."
            )
        }));
        let is_short = |point, planned| missing_at(point, planned) > 0;
        let grids = match plan.workload.design() {
            Some(design) if matches!(design.rule(), Rule::Own(_)) => {
                self.missing +=
                    " No command has that rule, so run the program that swept it again.";
                return;
            }
            Some(design) => grids_of_design(plan, design, is_short),
            None => grids(plan, is_short),
        };
        if grids.len() > MOST_COMMANDS {
            self.missing += &format!(
                " These are the first {MOST_COMMANDS} of {} commands; the next report lists more.",
                grids.len()
            );
        }
        let (engine, seed) = (plan.engine.name(), plan.seed);
        let command =
            |grid| format!("mumhors sweep {grid} --engine {engine} --seed {seed}{workload_flags}");
        self.commands.extend(grids.iter().take(MOST_COMMANDS).map(command));
    }

    /// Looks at the last run on each grid that has all these `words`. If it did not finish, running it
    /// again does.
    fn add_if_stopped(&mut self, runs: &[Run], words: &[&str], sentence: &str) {
        let has = |run: &Run, word: &str| flags_and_values(run).any(|each| each == word);
        let matching = runs.iter().filter(|run| words.iter().all(|word| has(run, word)));
        let last: BTreeMap<_, _> = matching.map(|run| (grid_flags(run), run)).collect();
        let stopped: Vec<_> =
            last.into_values().filter(|run| run.elapsed_seconds.is_none()).collect();
        if !stopped.is_empty() {
            self.missing += &format!(" {sentence}");
        }
        if stopped.iter().any(|run| has(run, "--points")) {
            self.missing +=
                " Its file of points is named as it was typed, so that path may need a change.";
        }
        self.commands.extend(stopped.iter().map(|run| shell::line(without_out(&run.command_line))));
    }
}

fn flags_and_values(run: &Run) -> impl Iterator<Item = &str> {
    without_out(&run.command_line).flat_map(|word| word.splitn(2, '='))
}

fn grid_flags(run: &Run) -> Vec<Option<&str>> {
    let value = |flag| flags_and_values(run).skip_while(|&word| word != flag).nth(1);
    let of_size = ["--t", "--k", "--rt", "--rows", "--messages", "--points"];
    of_size
        .into_iter()
        .chain(["--workload", "--variant", "--row-keys", "--evict"])
        .map(value)
        .collect()
}

pub(crate) fn without_out(words: &[String]) -> impl Iterator<Item = &str> {
    let is_part_of_out = |at: usize| {
        words[at] == "--out"
            || words[at].starts_with("--out=")
            || at > 0 && words[at - 1] == "--out"
    };
    (0..words.len()).filter(move |&at| !is_part_of_out(at)).map(|at| &*words[at])
}

/// The plan as the flags of a few grids, without the grids in which no point `is_short`. A sweep reuses
/// what is stored, so a grid may have finished points too.
fn grids(plan: &SweepPlan, is_short: impl Fn(Point, u64) -> bool) -> Vec<String> {
    let place = |Point { params: p, messages }| RowKey {
        t: p.t(),
        k: p.k(),
        rt: p.rt(),
        rows: p.rows(),
        messages,
    };
    let sizes = Sizes::new(plan.trials_by_point().map(|(point, _)| place(point)));
    let points = plan.trials_by_point().filter_map(|(point, trials)| {
        let (at, size) = (place(point), sizes.setting(place(point))?.size?);
        let lists = [at.t, at.k.into(), at.rt.into()].map(|value| vec![value]);
        Some(((size, trials, lists), is_short(point, trials)))
    });
    let mut grids: BTreeMap<(Size, u64, [Vec<u32>; 3]), bool> = points.collect();
    // Grids that differ in one list alone become one: first in rt, then in k, then in t.
    for axis in (0..3).rev() {
        let mut joined = BTreeMap::<_, (Vec<u32>, bool)>::new();
        for ((size, trials, mut lists), is_short) in grids {
            let values = std::mem::take(&mut lists[axis]);
            let (all_values, is_any_short) = joined.entry((size, trials, lists)).or_default();
            all_values.extend(values);
            *is_any_short |= is_short;
        }
        grids = joined
            .into_iter()
            .map(|((size, trials, mut lists), (values, is_short))| {
                lists[axis] = values;
                ((size, trials, lists), is_short)
            })
            .collect();
    }
    let flags = |(size, trials, lists): (Size, u64, [Vec<u32>; 3])| {
        let [t, k, rt] = lists.map(list);
        format!("--t {t} --k {k} --rt {rt} {} --trials {trials}", size.flags())
    };
    grids.into_iter().filter_map(|(grid, is_short)| is_short.then(|| flags(grid))).collect()
}

/// The same for another design, with a grid for each `k` and size.
fn grids_of_design(
    plan: &SweepPlan,
    design: &Design,
    is_short: impl Fn(Point, u64) -> bool,
) -> Vec<String> {
    let mut grids = BTreeMap::<_, (Vec<u32>, bool)>::new();
    for (point @ Point { params, messages }, trials) in plan.trials_by_point() {
        let (rts, is_any_short) =
            grids.entry((params.k(), params.rows(), messages, trials)).or_default();
        rts.push(params.rt().into());
        *is_any_short |= is_short(point, trials);
    }
    let (t, row_keys, evict) = (design.t(), design.row_keys(), design.rule().name());
    let short = grids.into_iter().filter(|(_, (_, is_short))| *is_short);
    let flags = |((k, rows, messages, trials), (rts, _))| {
        format!(
            "--t {t} --k {k} --row-keys {row_keys} --evict {evict} --rt {} --rows {rows} --messages {messages} --trials {trials}",
            list(rts)
        )
    };
    short.map(flags).collect()
}

fn list(mut values: Vec<u32>) -> String {
    values.sort_unstable();
    let range = |run: &[u32]| match run {
        [first, .., last] => format!("{first}..{last}"),
        _ => run[0].to_string(),
    };
    values.chunk_by(|a, b| a + 1 == *b).map(range).collect::<Vec<_>>().join(",")
}
