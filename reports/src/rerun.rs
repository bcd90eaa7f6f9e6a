//! `rerun.sh`: a script that makes a directory's tables again from nothing, and checks them.

use mumhors_sim::store::{Given, Request, Run};

use crate::rule_files::RuleFiles;
use crate::shell;

/// The script's name in a results directory.
pub const RERUN: &str = "rerun.sh";

/// Inputs that change only the look of the plots and the page. The script's last step sets that.
const OF_APPEARANCE: [&str; 4] = ["png", "pdf", "bare", "title"];
/// The most steps in a script. Merges of merges can multiply them, but no study that was really run comes near this.
const MOST_STEPS: usize = 1_000_000;
const MOST_NESTED_MERGES: usize = 500;

const START: &str = r#"#!/bin/sh
# Makes this directory's tables, plots and report again, from nothing: rerun.sh NEW_DIR
# It exits 0 only if every step was redone and the results are the same as here.
# mumhors writes this file anew after each command. MUMHORS may name the program to use.
set -eu
if [ $# -ne 1 ] || [ -e "$1" ]; then
    echo "usage: $0 NEW_DIR, which must not exist yet" >&2
    exit 2
fi
case $1 in -*) out=./$1 ;; *) out=$1 ;; esac
here=$(dirname -- "$0") work=$(mktemp -d) status=0
trap 'rm -rf "$work"' EXIT
step() { "${MUMHORS:-mumhors}" "$@" >/dev/null || status=1; }
cannot_redo() {
    printf 'not redone, since %s: %s\n' "$1" "$2" >&2
    status=1
}
"#;

/// The part of the script that finds Python. It is there only if the directory keeps a rule of a user's own.
const FOR_PYTHON: &str = r#"# This study ran rules of its author's own, so THIS SCRIPT RUNS THE CODE in the folder rules. Read that first.
# PYTHON may name an interpreter that has the package mumhors. By default it is the one beside the program.
python=${PYTHON:-$(dirname -- "$(command -v -- "${MUMHORS:-mumhors}" || echo /)")/python3}
[ -n "${PYTHON:-}" ] || "$python" -P -c 'import mumhors' 2>/dev/null || python=python3
"$python" -P -c 'import mumhors' 2>/dev/null || echo "$python lacks the package mumhors; set PYTHON to one that has it" >&2
python_step() { "$python" -P -m mumhors._rerun "$@" || status=1; }
"#;

const END: &str = r#"
if [ -e "$here/manifest.json" ]; then
    step report "$out" --against="$here"
else
    echo "the original results are not beside this script, so nothing was compared" >&2
    status=1
fi
exit $status
"#;

/// The text of the script that repeats `runs`. `appearance` has the flags of `report` that give the plots and the page
/// as they are now.
pub(crate) fn script(runs: &[Run], rule_files: &RuleFiles, appearance: &[String]) -> String {
    let mut script = Script {
        runs,
        rule_files,
        text: String::from(START) + if rule_files.is_empty() { "" } else { FOR_PYTHON },
        places: vec![Place::default()],
        build: None,
        steps: 0,
        depth: 0,
    };
    let own: Vec<usize> = (0..runs.len()).filter(|&at| !runs[at].is_of_source).collect();
    script.make(0, &own);
    if !appearance.is_empty() {
        script.text += &format!("\nstep report \"$out\" {}\n", line(appearance));
    }
    script.text + END
}

/// The command's words after `mumhors`, as the user gave them, without the inputs that are `left_out`.
pub(crate) fn as_asked(request: &Request, left_out: &[&str]) -> Vec<String> {
    let given = request.given.iter().filter(|input| !left_out.contains(&&*input.name));
    let start = [&request.question].into_iter().chain(&request.operands).cloned();
    start.chain(given.flat_map(Given::words)).collect()
}

struct Script<'a> {
    runs: &'a [Run],
    rule_files: &'a RuleFiles<'a>,
    text: String,
    /// The directories that the script writes. The first is the new one; the others are temporary, and stand for those
    /// that were merged.
    places: Vec<Place>,
    /// The version of mumhors that the script named last.
    build: Option<String>,
    steps: usize,
    /// How many merges are waiting for their sources.
    depth: usize,
}

/// A directory, as it is after the steps so far.
#[derive(Default)]
struct Place {
    /// The runs that it has been through.
    history: Vec<usize>,
    /// Whether a step has written to the directory.
    exists: bool,
    /// How many steps wait to use it as it is now.
    users: usize,
}

impl Script<'_> {
    /// Takes a place through the rest of `history`.
    fn make(&mut self, place: usize, history: &[usize]) {
        self.places[place].users += 1;
        let mut last_step = String::new();
        for &at in &history[self.places[place].history.len()..] {
            let (run, dir) = (&self.runs[at], name_of(place));
            let (request, sources) = (run.asked(), self.sources_of(at));
            self.name_build(run);
            let mut step = String::new();
            if let Some(obstacle) = request.obstacle {
                let command = line(&as_asked(&request, &["out"]));
                step += &format!("cannot_redo {}\n", shell::line([obstacle.reason(), &command]));
            }
            // An older merge has no sources. The runs that it joined are listed as the directory's own.
            let action = match request.question == "merge" {
                true => (!sources.is_empty()).then(|| format!("step merge {}", sources.join(" "))),
                false => {
                    request.obstacle.is_none().then(|| repeated(run, &request, self.rule_files))
                }
            };
            self.places[place].exists |= action.is_some();
            self.places[place].history.push(at);
            step.extend(action.map(|action| format!("{action} --out={dir}\n")));
            if step != last_step || !sources.is_empty() {
                self.text += &step;
            }
            last_step = step;
        }
        self.places[place].users -= 1;
    }

    /// Makes each directory that a merge read, as it was then. Returns their names.
    fn sources_of(&mut self, merge: usize) -> Vec<String> {
        let mut used = Vec::new();
        self.depth += 1;
        for history in &self.runs[merge].sources {
            self.steps += history.len();
            let is_sound = history.iter().all(|&at| at < merge);
            if !is_sound || self.steps > MOST_STEPS || self.depth > MOST_NESTED_MERGES {
                self.text += "cannot_redo 'its record is damaged or too long' merge\n";
                continue;
            }
            let can_serve = |place: &Place| match place.users {
                0 => history.starts_with(&place.history),
                _ => *history == place.history,
            };
            let place = self.places.iter().position(can_serve).unwrap_or_else(|| {
                self.places.push(Place::default());
                self.places.len() - 1
            });
            self.make(place, history);
            self.places[place].users += 1;
            used.push(place);
        }
        self.depth -= 1;
        used.iter().for_each(|&place| self.places[place].users -= 1);
        used.into_iter().filter(|&place| self.places[place].exists).map(name_of).collect()
    }

    fn name_build(&mut self, run: &Run) {
        let commit = run.commit.as_ref().map(|commit| format!(" (commit {commit})"));
        let build = format!("{}{}", run.program_version, commit.unwrap_or_default());
        if self.build.as_ref() != Some(&build) {
            let made_with = format!("these results were made with mumhors {build}");
            self.text += &format!("\necho {} >&2\n", shell::line([&*made_with]));
            self.build = Some(build);
        }
    }
}

/// The step that repeats a run, with its defaults spelled out. It lacks only its directory.
fn repeated(run: &Run, request: &Request, rule_files: &RuleFiles) -> String {
    let mut words = as_asked(request, &[&["out", "points"], &OF_APPEARANCE[..]].concat());
    words.extend(request.defaults.iter().flat_map(Given::words));
    let (mut before, mut step) = (String::new(), format!("step {}", line(&words)));
    if !request.kept_rules.is_empty() {
        step.insert_str(0, "python_");
    }
    for rule in &request.kept_rules {
        let [named, file] = [&[&*rule.name, &rule.extra_bytes][..], &[rule_files.path_of(rule)]]
            .map(|words| shell::line(words.iter().copied()));
        step += &format!(" --rule {named} \"$here\"/{file}");
        if let Some(lacks) = &rule.lacks {
            let words =
                format!("the source of the rule {} may not be enough, since {lacks}", rule.name);
            before += &format!("printf '%s\\n' {} >&2\n", shell::line([&*words]));
        }
    }
    if let Some(points) = &run.points {
        before += &format!("printf %s {} >\"$work/points.csv\"\n", shell::line([&**points]));
        step += " --points \"$work/points.csv\"";
    }
    before + &step
}

fn name_of(place: usize) -> String {
    if place == 0 { "\"$out\"".into() } else { format!("\"$work/{place}\"") }
}

fn line(words: &[String]) -> String {
    shell::line(words.iter().map(String::as_str))
}
