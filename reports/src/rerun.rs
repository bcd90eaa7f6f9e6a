//! `rerun.sh`: a script that makes a directory's tables again from nothing.

use mumhors_sim::store::Run;

use crate::shell;
use crate::unfinished::without_out;

/// The script's name in a results directory.
pub const RERUN: &str = "rerun.sh";

const START: &str = r#"#!/bin/sh
# Makes this directory's tables, plots and report again, from nothing: rerun.sh NEW_DIR
# mumhors writes this file anew after each command. MUMHORS may name the program to use.
set -eu
if [ $# -ne 1 ] || [ -e "$1" ]; then
    echo "usage: $0 NEW_DIR, which must not exist yet" >&2
    exit 2
fi
out=$1 status=0
points=$(mktemp)
trap 'rm -f "$points"' EXIT
run() { "${MUMHORS:-mumhors}" "$@" --out="$out" >/dev/null; }
cannot_redo() {
    printf 'not redone, since %s: %s\n' "$1" "$2" >&2
    status=1
}
"#;

/// `appearance` has the flags of `report` that give the plots and the page as they are now.
pub(crate) fn script(runs: &[Run], appearance: &[String]) -> String {
    let mut script = START.to_owned();
    let build = |run: &Run| {
        let commit = run.commit.as_ref().map(|commit| format!(" (commit {commit})"));
        format!("{}{}", run.program_version, commit.unwrap_or_default())
    };
    for same_build in runs.chunk_by(|a, b| build(a) == build(b)) {
        let made_with = format!("these results were made with mumhors {}", build(&same_build[0]));
        script += &format!("\necho {} >&2\n", shell::line([&*made_with]));
        let mut steps: Vec<String> = same_build.iter().filter_map(step).collect();
        steps.dedup();
        script.extend(steps);
    }
    if !appearance.is_empty() {
        let flags = shell::line(appearance.iter().map(String::as_str));
        script += &format!(
            "\n[ ! -e \"$out\" ] || \"${{MUMHORS:-mumhors}}\" report {flags} -- \"$out\" >/dev/null\n"
        );
    }
    script + "exit $status\n"
}

/// `None` for a merge, since the runs that it joined are listed too.
fn step(run: &Run) -> Option<String> {
    let recorded = if run.spelled_out.is_empty() { &run.command_line } else { &run.spelled_out };
    let words: Vec<&str> = without_out(recorded).skip(1).collect();
    let command = shell::line(words.iter().copied());
    if words.first() == Some(&"merge") {
        return None;
    } else if let Some(why) = obstacle(&words) {
        return Some(format!("cannot_redo {}\n", shell::line([why, &command])));
    }
    Some(match &run.points {
        Some(points) => format!(
            "printf %s {} >\"$points\"\nrun {command} --points \"$points\"\n",
            shell::line([&**points])
        ),
        None => format!("run {command}\n"),
    })
}

/// Why no script can repeat this command.
fn obstacle(words: &[&str]) -> Option<&'static str> {
    let parts = || words.iter().flat_map(|word| word.splitn(2, '='));
    let values = |flag| {
        parts().zip(parts().skip(1)).filter(move |(name, _)| *name == flag).map(|(_, value)| value)
    };
    let is_built_in =
        |rule: &str| ["fewest", "oldest"].iter().any(|name| name.eq_ignore_ascii_case(rule));
    [
        (values("--port").next().is_some(), "its cycles were counted on a board"),
        (values("--image").next().is_some(), "it ran a firmware image of the user's own"),
        (
            !values("--evict").flat_map(|list| list.split(',')).all(is_built_in),
            "it ran a rule of the user's own",
        ),
        (values("--points").next().is_some(), "its file of points was not kept"),
        (
            values("--workload").any(|it| it.to_lowercase().starts_with("file:")),
            "it needs the user's file of readings",
        ),
    ]
    .into_iter()
    .find_map(|(applies, why)| applies.then_some(why))
}
