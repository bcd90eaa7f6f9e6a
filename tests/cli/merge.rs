//! `--shard` and `merge`.

use crate::harness::{Scratch, number};

const SWEEP: &str = "sweep --t 32,256 --k 4,8 --rt 2,5 --rows 40 --trials 7";

#[test]
fn shards_are_even_and_merge_to_the_bytes_of_one_run() {
    let scratch = Scratch::new();
    let whole = scratch.json(&format!("{SWEEP} --out whole"));
    let signings = |shard| {
        let rows = scratch.json(&format!("{SWEEP} --shard {shard}/3 --out s{shard}"));
        rows.iter().map(|row| number(row, "trials") * number(row, "signed_mean")).sum::<f64>()
    };
    let (work, longest_life) = ([0, 1, 2].map(signings), 40.0 * 256.0 / 4.0);
    assert!(work.iter().all(|a| work.iter().all(|b| a - b <= longest_life)), "{work:?}");
    let lines = |dir: &str| scratch.read(&format!("{dir}/trials.csv")).lines().count() - 1;
    assert_eq!(lines("s0") + lines("s1") + lines("s2"), lines("whole"));

    let partial = scratch.ok("merge s2 s0 s2 --out all").stderr;
    assert!(
        partial.contains(&format!("{} trials are missing", lines("s1")))
            && partial.contains("t=32 k=4 rows=40 rt=2: ")
    );
    assert_eq!(scratch.json("merge s1/trials.csv s0 --out all"), whole);
    assert!(!scratch.ok("merge all --out all").stderr.contains("missing"));
    for name in ["trials.csv", "summary.csv", "plots/key-loss.svg"] {
        assert_eq!(scratch.read(&format!("all/{name}")), scratch.read(&format!("whole/{name}")));
    }
    assert!(scratch.read("all/report.html").contains("--shard 2/3"));
}

#[test]
fn a_shard_may_be_empty() {
    let scratch = Scratch::new();
    assert!(scratch.json("sweep --rt 3 --rows 9 --trials 2 --shard 5/9 --out none").is_empty());
    assert!(scratch.ok("merge none --out all").stderr.contains("2 missing (trial 0, 1)"));
}

#[test]
fn contradictions_are_refused() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --out a"));
    scratch.ok(&format!("{SWEEP} --seed 2 --out b"));
    scratch.refuses("merge a b --out c", "has the seed 1, not 2");
    scratch.refuses("merge a --out b", "has the seed 2, not 1");

    let relabelled = scratch.read("b/trials.csv").replace("bitmap,2,", "bitmap,1,");
    scratch.write("edited.csv", &relabelled);
    scratch.refuses("merge a edited.csv --out c", "has different results in a and edited.csv");
    assert!(!scratch.path("c").exists());
    scratch.write("both.csv", scratch.read("a/trials.csv") + &relabelled);
    scratch.refuses("merge both.csv", "line 59, column 8 (signed): trial 0 of t=32 k=4 rows=40 rt=2 has different results on line 2");
}

#[test]
fn trials_may_come_through_a_pipe() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --out a"));
    let merged = scratch.shell("cat a/trials.csv | mumhors merge /dev/stdin --out b");
    assert_eq!(merged.status, Some(0), "{}", merged.stderr);
    assert_eq!(scratch.read("b/trials.csv"), scratch.read("a/trials.csv"));
}

#[test]
fn only_a_large_merge_needs_the_temporary_directory() {
    let mut scratch = Scratch::new();
    scratch.environment.push(("TMPDIR", scratch.path("absent").into()));
    scratch.ok("sweep --t 16 --k 4 --rt 2 --rows 3 --engine counts --trials 1 --out a");
    scratch.ok("merge a");

    // Trials this far apart take more room each, so fewer will do.
    let first = scratch.read("a/trials.csv");
    let line = first.lines().nth(1).unwrap();
    let renumbered = |n: u64| line.replace("counts,1,0,", &format!("counts,1,{},", n << 46)) + "\n";
    let many = first.clone() + &(1..110_000).map(renumbered).collect::<String>();
    scratch.write("a/trials.csv", many);
    scratch.refuses("merge a --out b", "set TMPDIR to a directory that has room");
    assert!(!scratch.path("b").exists());
    assert_eq!(number(&scratch.json("report a")[0], "trials"), 110_000.0);
}

#[test]
fn the_strictest_risk_stays_whichever_directory_has_it() {
    let scratch = Scratch::new();
    let sweep = "sweep --t 256 --k 16 --rt 4 --messages 2^12 --engine counts";
    scratch.ok(&format!("{sweep} --trials 6 --out loose"));
    let strict = scratch.json(&format!("{sweep} --trials 12 --risk 1e-9 --out strict"));
    for merge in ["loose strict --out a", "strict loose --out b", "loose --out strict"] {
        let merged = scratch.json(&format!("merge {merge}"));
        for field in ["risk", "rows_for_risk"] {
            assert_eq!(number(&merged[0], field), number(&strict[0], field), "{merge}");
        }
    }
}

#[test]
fn results_that_have_nothing_in_common_merge_with_no_word_of_loss() {
    let scratch = Scratch::new();
    let sweep = "sweep --k 4 --rt 3 --rows 40 --trials 3";
    scratch.ok(&format!("{sweep} --t 32 --out a"));
    scratch.ok(&format!("{sweep} --t 64 --out b"));
    scratch.ok(&format!("{sweep} --t 32 --workload repeat:16 --out repeated"));
    for merge in ["merge a b --out both", "merge a --out repeated"] {
        let said = scratch.ok(merge).stderr;
        assert!(!said.contains("warning"), "{merge}: {said}");
    }
    assert_eq!(scratch.json("report repeated").len(), 2);
}
