//! The commands that made a directory.

use std::collections::BTreeSet;

use maud::{Markup, html};
use mumhors_sim::store::{ResultsDir, Run};

use crate::{rerun, shell};

const MOST_RUNS: usize = 60;

pub(super) fn provenance(dir: &ResultsDir) -> Markup {
    let all = &dir.manifest().runs;
    let runs = &all[all.len().saturating_sub(MOST_RUNS)..];
    let same_place = |a: &Run, b: &Run| {
        (&a.machine, &a.program_version, &a.commit) == (&b.machine, &b.program_version, &b.commit)
    };
    html! {
        @if let Some((_, seed)) = dir.sweep_source() {
            p { "The sweep used seed " (seed) ". It gives the same trials on any machine. The summary names each setting's engine." }
        }
        @if all.is_empty() { p { "No command was recorded." } } @else { p { "A command with no --seed used seed 1." } }
        @if runs.len() < all.len() { p { "The first " (all.len() - runs.len()) " commands are in manifest.json." } }
        @for group in runs.chunk_by(same_place) {
            p { "With mumhors " (group[0].program_version) @if let Some(commit) = &group[0].commit { " (commit " (commit) ")" } " on " (group[0].machine) ":" }
            pre { @for run in group { (command(run)) "\n" } }
        }
    }
}

/// What the script cannot redo, in sentences.
pub(super) fn limits(dir: &ResultsDir) -> String {
    let obstacles = dir.manifest().runs.iter().filter_map(|run| run.asked().obstacle);
    let reasons: BTreeSet<_> = obstacles.map(|obstacle| obstacle.reason()).collect();
    reasons.iter().map(|why| format!("It cannot redo one of the commands, since {why}. ")).collect()
}

/// A line to paste into a shell.
fn command(run: &Run) -> String {
    let time =
        run.elapsed_seconds.map_or("did not finish".into(), |seconds| format!("{seconds:.1} s"));
    let request = run.asked();
    let rules = match &request.own_rules[..] {
        [] => String::new(),
        names => format!(", with the rules {names:?}"),
    };
    format!(
        "mumhors {}  # {time}{rules}",
        shell::line(rerun::as_asked(&request, &[]).iter().map(String::as_str))
    )
}
