//! The commands that made a directory.

use maud::{Markup, html};
use mumhors_sim::store::{ResultsDir, Run};

use crate::shell;

const MOST_RUNS: usize = 60;

pub(super) fn provenance(dir: &ResultsDir) -> Markup {
    let all = &dir.manifest().runs;
    let runs = &all[all.len().saturating_sub(MOST_RUNS)..];
    let same_place = |a: &Run, b: &Run| {
        (&a.machine, &a.program_version, &a.commit) == (&b.machine, &b.program_version, &b.commit)
    };
    html! {
        @if let Some((engine, seed)) = dir.sweep_source() {
            p { "The sweep used the " (engine.name()) " engine and seed " (seed) ". It gives the same trials on any machine." }
        }
        @if all.is_empty() { p { "No command was recorded." } } @else { p { "A command with no --seed used seed 1." } }
        @if runs.len() < all.len() { p { "The first " (all.len() - runs.len()) " commands are in manifest.json." } }
        @for group in runs.chunk_by(same_place) {
            p { "With mumhors " (group[0].program_version) @if let Some(commit) = &group[0].commit { " (commit " (commit) ")" } " on " (group[0].machine) ":" }
            pre { @for run in group { (command(run)) "\n" } }
        }
    }
}

/// A line to paste into a shell.
fn command(run: &Run) -> String {
    let time =
        run.elapsed_seconds.map_or("did not finish".into(), |seconds| format!("{seconds:.1} s"));
    format!("{}  # {time}", shell::line(run.command_line.iter().map(String::as_str)))
}
