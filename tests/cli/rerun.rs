//! `rerun.sh` gives the same tables, or exits 1.

use std::collections::BTreeMap;

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::harness::{Outcome, Scratch, cases};

const SWEEP: &str = "sweep --t 32 --k 4 --rt 2,3 --rows 12 --trials 4";

fn rerun(scratch: &Scratch, dir: &str) -> Outcome {
    scratch.shell(&format!("rm -rf new; MUMHORS=$0 sh {dir}/rerun.sh new"))
}

fn tables(scratch: &Scratch, dir: &str) -> BTreeMap<String, String> {
    let names = scratch.files(dir).into_keys().map(|name| name.into_string().unwrap());
    let read = |name: String| (name.clone(), scratch.read(&format!("{dir}/{name}")));
    names.filter(|name| name.ends_with(".csv")).map(read).collect()
}

#[track_caller]
fn assert_redone(scratch: &Scratch, dir: &str) {
    let outcome = rerun(scratch, dir);
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
    assert_eq!(tables(scratch, "new"), tables(scratch, dir));
}

#[test]
fn trials_that_no_recorded_command_made_cannot_be_redone() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --out a"));
    scratch.write("t.csv", scratch.read("a/trials.csv"));
    scratch.ok("merge t.csv --out m");
    rerun(&scratch, "m").assert_failed(1, "no recorded command made");
    assert!(scratch.read("m/report.html").contains("cannot redo one of the commands"));
}

#[test]
fn merges_are_redone_in_their_order() {
    let scratch = Scratch::new();
    for line in [
        "costs --cycles 1000 --out a",
        "costs --cycles 2000 --out b",
        "merge a b --out d",
        "merge a --out d",
    ] {
        scratch.ok(line);
    }
    assert_redone(&scratch, "d");
    assert_eq!(scratch.json("report new --table costs")[0]["cycles"], 1000.0);
}

#[test]
fn the_plots_are_in_the_forms_that_the_directory_has_now() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --bare --pdf --out d"));
    std::fs::remove_dir_all(scratch.path("d/plots")).unwrap();
    scratch.ok("report d");
    assert_redone(&scratch, "d");
    assert!(scratch.files("new/plots") == scratch.files("d/plots"));
}

#[test]
fn an_edited_or_deleted_result_fails_the_rerun() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --out d"));
    scratch.ok("costs --cycles 1000 --out d");
    let (costs, trials) = (scratch.read("d/costs.csv"), scratch.read("d/trials.csv"));
    scratch.write("d/costs.csv", costs.replace(",1000.0,", ",1001.0,"));
    rerun(&scratch, "d").assert_failed(1, "costs.csv has sign_cycles = 1000.0 in row 1");
    std::fs::remove_file(scratch.path("d/costs.csv")).unwrap();
    scratch
        .run("report new --against d")
        .assert_failed(1, "costs.csv has 1 row, and the original has 0");
    scratch.write("d/costs.csv", costs);
    scratch.ok("report new --against d");
    scratch.write("d/trials.csv", trials.replace(",1,3,", ",1,7,"));
    scratch.run("report new --against d").assert_failed(1, "trials.csv has other trials");
}

#[test]
fn an_older_manifest_is_rerun_as_far_as_it_can_be() {
    let scratch = Scratch::new();
    scratch.copy_sample("results-v1-merged-designs");
    scratch.ok("report results-v1-merged-designs");
    let outcome = rerun(&scratch, "results-v1-merged-designs");
    outcome.assert_failed(1, "it ran a rule of the user's own");
    let [new, old] = ["new", "results-v1-merged-designs"].map(|dir| tables(&scratch, dir));
    let is_redone = |name: &&String| name.starts_with("trials") && !name.contains("first");
    assert_eq!(old.keys().filter(is_redone).filter(|name| new[*name] == old[*name]).count(), 8);
}

/// Only a bare file of trials or a deleted table may keep a rerun from succeeding.
#[test]
fn after_any_commands_the_rerun_is_the_same_or_exits_1() {
    const DIRS: [&str; 3] = ["a", "b", "c"];
    for mut rng in cases(18) {
        let (scratch, mut log, mut is_redoable) = (Scratch::new(), Vec::new(), true);
        let may_spoil = rng.random_bool(0.3);
        for _ in 0..rng.random_range(3..9) {
            let [out, one, other] = [0; 3].map(|_| *DIRS.choose(&mut rng).unwrap());
            let (number, engine) =
                (rng.random_range(2..6), ["bitmap", "counts"].choose(&mut rng).unwrap());
            let line = match rng.random_range(0..if may_spoil { 11 } else { 9 }) {
                0 => format!(
                    "sweep --t 32 --k 4 --rt 2,{number} --rows 12 --trials {number} --engine {engine} --out {out}"
                ),
                1 => format!("{SWEEP} --shard {}/3 --out {out}", number % 3),
                2 => format!("{SWEEP} --row-keys 2{number} --workload repeat:{number} --out {out}"),
                3 => {
                    format!("costs --t 32 --k 4 --rt 2 --rows 12 --cycles {number}000 --out {out}")
                }
                4 => format!(
                    "tail --t 32 --k 4 --rt 3 --rows 12 --precision 50% --seed {number} --out {out}"
                ),
                5 => format!("report {out} --security {number}0 --title T{number}"),
                6 => format!("merge {one} --out {out}"),
                7 | 8 => format!("merge {one} {other} --out {out}"),
                9 => format!("merge {one}/trials.csv --out {out}"),
                _ => {
                    is_redoable &=
                        std::fs::remove_file(scratch.path(&format!("{out}/costs.csv"))).is_err();
                    continue;
                }
            };
            let has_run = scratch.run(&line).status == Some(0);
            is_redoable &= !(has_run && line.contains(".csv"));
            log.push(line);
        }
        for dir in DIRS.iter().filter(|dir| scratch.path(dir).join("rerun.sh").exists()) {
            let outcome = rerun(&scratch, dir);
            if outcome.status == Some(0) {
                assert_eq!(tables(&scratch, "new"), tables(&scratch, dir), "{dir} after {log:#?}");
            } else {
                assert!(
                    outcome.status == Some(1) && !is_redoable,
                    "{dir} after {log:#?}: {}",
                    outcome.stderr
                );
            }
        }
    }
}

#[test]
fn a_script_that_has_no_results_to_compare_with_fails() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --out a"));
    scratch.write("rerun.sh", scratch.read("a/rerun.sh"));
    let outcome = rerun(&scratch, ".");
    assert_eq!(outcome.status, Some(1), "{}", outcome.stderr);
    assert_eq!(tables(&scratch, "new"), tables(&scratch, "a"));
}
