//! `scripts/slurm-sweep` against a stand-in for `sbatch`. `tests/slurm.sh` uses a real Slurm.

use crate::harness::{Outcome, Scratch};

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/slurm-sweep");
const SWEEP: &str = "--t 64 --k 8 --rt 3 --rows 20 --trials 6";

/// Keeps each job's options and script. It refuses the job whose number is in `REFUSE`.
const SBATCH: &str = r#"#!/bin/sh
job=1; while [ -e "job$job" ]; do job=$((job + 1)); done
[ "$job" != "$REFUSE" ] || exit 1
echo "$SBATCH_ARRAY_INX$*" >"options$job"; cat >"job$job"; echo "70$job;cluster""#;

fn submit(before: &str, flags: &str) -> (Scratch, Outcome) {
    let scratch = Scratch::new();
    scratch.write("sbatch.txt", SBATCH);
    let outcome = scratch.shell(&format!(
        "install -D sbatch.txt bin/sbatch; export PATH=$PWD/bin:$PATH MUMHORS=$0; {before} \
         '{SCRIPT}' --shards 3 --out \"it's\" {SWEEP} {flags}"
    ));
    (scratch, outcome)
}

#[test]
fn the_array_can_be_throttled_and_the_merge_stays_one_job() {
    for (before, flags, array) in [
        ("", "", "0-2"),
        ("", "--throttle 2", "0-2%2"),
        ("", "--sbatch --array=0-2%1", "0-2%1"),
        ("", "--sbatch -a --sbatch 0,2", "0,2"),
        ("", "--sbatch=-a0-2:2%3 --throttle 1", "0-2:2%1"),
        ("SBATCH_ARRAY_INX=0-2%2", "", "0-2%2"),
    ] {
        let (scratch, outcome) = submit(before, &format!("{flags} --sbatch --time=5"));
        assert_eq!(outcome.stdout, "701 702\n", "{}", outcome.stderr);
        let [sweep, merge] = ["options1", "options2"].map(|name| scratch.read(name));
        assert!(sweep.ends_with(&format!("--time=5 --array={array}\n")), "{sweep}");
        assert!(merge.starts_with("--parsable") && merge.ends_with("afterany:701\n"), "{merge}");
        assert!(
            merge.contains("--time=5") && !merge.contains("--array") && !merge.contains(" -a"),
            "{merge}"
        );
    }
    for (flags, words) in
        [("--sbatch --array=0-49%5", "raise --shards"), ("--sbatch --array=x", "0-2%5")]
    {
        let (scratch, outcome) = submit("", flags);
        outcome.assert_failed(2, words);
        assert!(!scratch.path("job1").exists());
    }
}

#[test]
fn a_task_uses_the_cpus_that_it_was_given() {
    for (flags, given, threads) in [
        ("", "SLURM_CPUS_PER_TASK=3", "3"),
        ("", "", "1"),
        ("--threads 2", "SLURM_CPUS_PER_TASK=3", "2"),
    ] {
        let (scratch, _) = submit("", flags);
        scratch.shell(&format!("{given} SLURM_ARRAY_TASK_ID=1 bash job1"));
        let manifest: String =
            scratch.read("it's/shards/1/manifest.json").split_whitespace().collect();
        assert!(manifest.contains(&format!(r#""--threads","{threads}""#)), "{manifest}");
    }
}

#[test]
fn a_refused_merge_names_the_array_and_a_command_that_merges() {
    let (scratch, outcome) = submit("REFUSE=2", "--title 'A b'");
    outcome.assert_failed(2, "submitted as job 701");
    assert_eq!(outcome.stdout, "701\n");
    let by_hand = outcome.stderr.lines().last().unwrap();
    scratch.shell(&format!("for n in 0 1 2; do SLURM_ARRAY_TASK_ID=$n bash job1; done; {by_hand}"));
    assert!(scratch.read("it's/report.html").contains("<h1>A b</h1>"));
    scratch.ok(&format!("sweep {SWEEP} --out whole"));
    assert_eq!(scratch.read("it's/trials.csv"), scratch.read("whole/trials.csv"));
}

#[test]
fn building_asks_for_no_package_and_no_simulator() {
    let stand_ins = "unset MUMHORS; export CARGO_TARGET_DIR=$PWD/target; mkdir -p target/release; \
        ln -s \"$0\" target/release/mumhors; for tool in cargo sudo apt-get dpkg-query; do \
        printf '#!/bin/sh\\necho %s \"$*\" >>calls\\n' $tool >bin/$tool; chmod +x bin/$tool; done;";
    let (scratch, outcome) = submit(stand_ins, "");
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
    let calls = scratch.read("calls");
    assert!(
        calls.lines().count() == 1
            && calls.starts_with("cargo build")
            && !calls.contains("--features"),
        "{calls}"
    );
}
