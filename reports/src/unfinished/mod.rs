//! What a study still lacks, and the commands that finish it.

mod grids;

use std::collections::BTreeMap;

use mumhors_analysis::Summary;
use mumhors_scheme::Params;
use mumhors_sim::store::{Request, Run, SweepPlan};
use mumhors_sim::{Point, Workload, WorkloadColumns};

use crate::number::{counted, grouped};
use crate::{rerun, shell};

/// The most commands that a notice lists. A file of scattered points can need one for each.
const MOST_COMMANDS: usize = 20;
const OPENING: &str = "This study is unfinished.";
const NO_COMMAND: &str =
    " No command has a rule of your own, so run the program that swept it again.";
/// Two requests are on the same grid if they agree in these inputs.
const OF_GRID: [&str; 10] =
    ["t", "k", "rt", "rows", "messages", "points", "workload", "variant", "row_keys", "evict"];

/// The notice on a study that has not been run to its end.
pub struct Unfinished {
    /// What is missing, in sentences.
    pub missing: String,
    /// The commands that finish the study. They lack only their `--out`.
    commands: Vec<String>,
}

/// A plan, with the trials that it has at each point.
struct Progress<'a> {
    plan: &'a SweepPlan,
    done: BTreeMap<Params, u64>,
}

impl Progress<'_> {
    fn missing_at(&self, point: Point, planned: u64) -> u64 {
        planned.saturating_sub(self.done.get(&point.params).copied().unwrap_or(0))
    }

    fn missing(&self) -> u64 {
        sum(self.plan.trials_by_point().map(|(point, planned)| self.missing_at(point, planned)))
    }
}

impl Unfinished {
    /// What the study lacks of its plans and runs. `None` if it is whole.
    pub fn find<'a>(
        plans: impl IntoIterator<Item = &'a SweepPlan>,
        runs: &[Run],
        summaries: &[Summary],
    ) -> Option<Self> {
        let mut done = BTreeMap::<Workload, BTreeMap<_, _>>::new();
        for row in summaries {
            if let Some((workload, point)) = row.parsed_workload().zip(row.filed_at()) {
                done.entry(workload).or_default().insert(point.params, row.trials);
            }
        }
        let mut by_messages = BTreeMap::<Workload, Vec<Progress>>::new();
        for plan in plans {
            let progress = Progress { plan, done: done.remove(&plan.workload).unwrap_or_default() };
            by_messages.entry(plan.workload.without_design()).or_default().push(progress);
        }

        let mut notice = Self { missing: OPENING.into(), commands: Vec::new() };
        by_messages
            .iter()
            .for_each(|(messages, designs)| notice.add_missing_trials(messages, designs));
        notice.add_if_stopped(
            runs,
            "sweep",
            "A sweep was stopped before it reached its precision.",
        );
        notice.add_if_stopped(runs, "tail", "A run of tail was stopped before its last point.");
        if notice.commands.len() > MOST_COMMANDS {
            notice.missing += &format!(
                " These are the first {MOST_COMMANDS} of {} commands; the next report lists more.",
                notice.commands.len()
            );
            notice.commands.truncate(MOST_COMMANDS);
        }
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

    /// Adds the trials that are missing to the notice. `designs` are the plans for these messages, the published
    /// bitmap's among them.
    fn add_missing_trials(&mut self, messages: &Workload, designs: &[Progress]) {
        let short: Vec<&Progress> = designs.iter().filter(|it| it.missing() > 0).collect();
        let of_design = match short[..] {
            [] => return,
            [only] => {
                only.plan.workload.design().map(|it| format!(" for {it}")).unwrap_or_default()
            }
            _ => format!(" for {} designs", grouped(short.len() as u64)),
        };
        let missing = sum(short.iter().map(|it| it.missing()));
        let planned =
            sum(short.iter().flat_map(|it| it.plan.trials_by_point()).map(|(_, planned)| planned));
        let WorkloadColumns { workload, variant, readings_digest } = messages.clone().into();
        let (of_workload, workload_flags) = match variant {
            Some(variant) => (
                format!(" of {workload}"),
                format!(" --workload {} --variant {variant}", shell::line([&*workload])),
            ),
            None => Default::default(),
        };
        self.missing += &format!(
            " {} of its {}{of_workload}{of_design} are missing, so its conclusions may change.",
            grouped(missing),
            counted(planned, "trial")
        );
        self.missing.extend(readings_digest.map(|digest| {
            format!(
                " They need the file as it was then ({digest}); an edited one is a new workload."
            )
        }));
        if short.iter().any(|it| it.plan.workload.own_rule().is_some()) {
            self.missing += NO_COMMAND;
        }
        let command = |grid| format!("mumhors sweep {grid}{workload_flags}");
        self.commands.extend(grids::flags(&short).into_iter().map(command));
    }

    /// Looks at the question's last open-ended run on each grid. If that did not finish, running it again does.
    fn add_if_stopped(&mut self, runs: &[Run], question: &str, sentence: &str) {
        let grid = |request: &Request| {
            (OF_GRID.map(|name| request.value(name).map(String::from)), request.own_rules.clone())
        };
        let mut last = BTreeMap::new();
        for (run, request) in runs.iter().map(|run| (run, run.asked())) {
            if request.is_open_ended && request.question == question {
                last.insert(grid(&request), run.elapsed_seconds.is_none().then_some(request));
            }
        }
        let stopped: Vec<_> = last.into_values().flatten().collect();
        if !stopped.is_empty() {
            self.missing += &format!(" {sentence}");
        }
        if stopped.iter().any(|request| request.value("points").is_some()) {
            self.missing +=
                " Its file of points is named as it was typed, so that path may need a change.";
        }
        for request in stopped {
            if request.own_rules.is_empty() {
                let words = rerun::as_asked(&request, &["out"]);
                self.commands
                    .push(format!("mumhors {}", shell::line(words.iter().map(String::as_str))));
            } else if !self.missing.contains(NO_COMMAND) {
                self.missing += NO_COMMAND;
            }
        }
    }
}

fn sum(counts: impl Iterator<Item = u64>) -> u64 {
    counts.fold(0, u64::saturating_add)
}
