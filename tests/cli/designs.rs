//! Sweeps of other bitmaps than the published one.

use std::sync::atomic::{AtomicUsize, Ordering};

use mumhors::rows::{LifeRow, Summary, TrialRow};
use mumhors::{ErrorKind, Evict, RuleContext, Sweep};
use serde_json::Value;

use crate::harness::{Scratch, number, unwrapped};

const SMALL: &str = "sweep --t 64 --k 8 --messages 600";
const DESIGNS: &str = "--row-keys 24,64 --evict fewest,oldest --rt 3,6,16";

fn trial_files(scratch: &Scratch, dir: &str) -> Vec<(std::ffi::OsString, Vec<u8>)> {
    let is_of_trials = |name: &str| name.starts_with("trials") || name == "summary.csv";
    let files = scratch.files(dir).into_iter();
    files.filter(|(name, _)| is_of_trials(name.to_str().unwrap())).collect()
}

#[test]
fn the_published_design_spelled_out_gives_the_same_bytes() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SMALL} --rt 2..4 --engine counts --out plain"));
    scratch.ok(&format!("{SMALL} --rt 2..4 --row-keys 64 --evict FEWEST --out spelled"));
    assert_eq!(trial_files(&scratch, "plain"), trial_files(&scratch, "spelled"));
    assert!(!scratch.read("spelled/report.html").contains("Other bitmaps"));
}

#[test]
fn sizes_follow_the_designs_formulas() {
    let scratch = Scratch::new();
    for (flags, rows, bytes) in [("256 --rt 32", 102_404, 1124), ("128 --rt 54", 204_808, 1033)] {
        let row = &scratch.json(&format!("sweep --trials 1 --row-keys {flags}"))[0];
        assert_eq!((&row["rows"], &row["bitmap_bytes"]), (&rows.into(), &bytes.into()));
        assert_eq!(
            number(row, "public_key_bytes"),
            32.0 * number(row, "rows") * number(row, "row_keys")
        );
        let (keys, rt) = (number(row, "rows") * number(row, "row_keys"), number(row, "rt"));
        let signed_keys = keys - (number(row, "rows") - rt) * (1023.0 / rt).floor() - 1023.0;
        assert_eq!(
            (number(row, "signed_at_least"), &row["engine"]),
            ((signed_keys / 25.0).ceil(), &"counts".into())
        );
    }
    let row = &scratch.json("sweep --t 100 --k 7 --rt 20 --rows 30 --engine counts")[0];
    assert_eq!(
        (&row["t"], &row["row_keys"], &row["messages"]),
        (&100.into(), &100.into(), &415.into())
    );
    assert_eq!(
        (number(row, "signed_mean"), number(row, "utilization")),
        (415.0, 415.0 * 7.0 / 3000.0)
    );
}

#[test]
fn resuming_shards_and_points_give_the_rows_of_one_whole_run() {
    for more in ["--t 64", "--t 50 --workload repeat:20"] {
        let scratch = Scratch::new();
        let sweep = format!("sweep --k 8 --messages 600 {DESIGNS} {more}");
        let whole = scratch.json(&format!("{sweep} --trials 5 --out whole"));
        assert_eq!(whole.len(), 12);

        scratch.ok(&format!("{sweep} --trials 2 --out resumed"));
        assert!(
            scratch.ok(&format!("{sweep} --trials 5 --out resumed")).stderr.contains("resuming")
        );
        for shard in 0..2 {
            scratch.ok(&format!("{sweep} --trials 5 --shard {shard}/2 --out {shard}"));
        }
        scratch.ok("merge 0 1 --out merged");
        // The commands that a report prints finish a shard.
        let notice = scratch.ok("report 0").stdout;
        for command in notice.lines().filter_map(|line| line.strip_prefix("mumhors ")) {
            scratch.ok(command);
        }
        for dir in ["resumed", "merged", "0"] {
            assert_eq!(trial_files(&scratch, dir), trial_files(&scratch, "whole"), "{dir}");
        }
        assert_eq!(scratch.json("sweep --points whole/summary.csv"), whole);
    }
}

#[test]
fn a_precision_runs_each_design_until_it_is_reached() {
    for row in Scratch::new().json(&format!("{SMALL} --row-keys 24 --rt 6,12 --precision 5%")) {
        let (mean, most) = (number(&row, "keys_lost_mean"), number(&row, "keys_lost_hi"));
        assert!(row["stopped_by"] == "precision" && most <= 1.05 * mean, "{row}");
    }
}

#[test]
fn designs_join_a_study_and_change_nothing_that_is_said_of_the_published_bitmap() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SMALL} --rt 3,6,16 --out d"));
    let (mut plots, trials) = (scratch.files("d/plots"), scratch.read("d/trials.csv"));
    let printed = scratch.ok(&format!("{SMALL} {DESIGNS} --out d"));
    assert_eq!(
        (unwrapped(&printed.stdout) + &printed.stderr).matches("No signer implements").count(),
        1
    );

    let after = scratch.files("d/plots");
    plots.extend(
        ["designs.csv", "designs.svg", "designs-cost.csv", "designs-cost.svg"]
            .map(|name| (name.into(), scratch.bytes(&format!("d/plots/{name}")))),
    );
    assert!(plots == after && trials == scratch.read("d/trials.csv"));
    assert_eq!(scratch.json("report d --table predict").len(), 3);
    let from_points = scratch.ok("predict --points d/summary.csv --json");
    assert_eq!(from_points.stdout.matches("\"rt\"").count(), 3);
    assert!(from_points.stderr.contains("only sweep takes those"));
    let marks = scratch.read("d/plots/designs.csv");
    assert!(
        marks.contains("the limit,18.98") && marks.lines().nth(2).unwrap().contains("as published")
    );
}

#[test]
fn the_finding_names_the_least_ram_whose_public_key_is_within_a_hundredth_of_the_smallest() {
    let scratch = Scratch::new();
    // In a short life, the spare keys for the risk outweigh all that the designs differ in.
    let rows =
        scratch.json(&format!("sweep --t 64 --k 8 --messages 2^16 --trials 8 {DESIGNS} --out d"));
    let public_key =
        |row: &Value| row["public_key_bytes_for_risk"].as_f64().unwrap_or(f64::INFINITY);
    let limit = 1.01 * rows.iter().map(public_key).fold(f64::INFINITY, f64::min);
    let is_other = |row: &Value| row["row_keys"] != row["t"] || row["evict"] != "fewest";
    let near = rows.iter().filter(|row| is_other(row) && public_key(row) <= limit);
    let best = near.min_by_key(|row| row["ram_bytes"].as_u64()).unwrap();
    let words = format!(
        "It takes {} bytes of RAM and {} as packed bits, at rt = {}",
        best["ram_bytes"], best["bitmap_bytes"], best["rt"]
    );
    assert!(scratch.read("d/report.html").contains(&words), "{words}");
}

#[test]
fn what_cannot_apply_is_refused_with_the_reason() {
    let scratch = Scratch::new();
    scratch.write("readings", "1\n2\n");
    scratch.write("points.csv", "t,k,rt,evict\n64,8,3,spill\n");
    for (flags, words) in [
        (
            "--row-keys 256 --engine bitmap",
            "only the counts engine runs other bitmaps; leave out --engine",
        ),
        ("--evict fewest --engine signer", "only the counts engine"),
        ("--evict oldest --workload chosen:4", "aim at the published bitmap"),
        ("--t 100 --engine counts --workload file:readings", "needs a t that is a power of two"),
        ("--row-keys 100 --rt 10", "only from rt = 11"),
        ("--row-keys 0", "from 1 to 65536"),
        ("--t 100 --k 51 --evict oldest", "t/2 = 50"),
        ("--points points.csv", "is no built-in rule"),
    ] {
        scratch.refuses(&format!("sweep {flags}"), words);
    }
}

#[test]
fn a_faulty_rule_ends_the_sweep_and_shows_its_input() {
    let scratch = Scratch::new();
    let sweep = Sweep::new().t([64]).k([8]).rt([2]).messages([100]).out(scratch.path("d"));
    type Faulty = fn(&[u32]) -> Vec<u32>;
    let faults: [(Faulty, &str); 3] = [
        (|rows| vec![rows[0] + rows[1] + 1], "gained keys"),
        (|rows| rows.to_vec(), "freed no row"),
        (|_| panic!("oops"), "panicked: oops"),
    ];
    for (rule, words) in faults {
        let error = sweep.clone().evict_by("mine", 0, rule).run().unwrap_err();
        let message = error.to_string();
        assert!(
            error.kind() == ErrorKind::Request
                && message.contains("mine was given [")
                && message.contains(words),
            "{message}"
        );
    }
    assert_eq!(sweep.evict_by("mine", 0, |rows| rows[1..].to_vec()).run().unwrap()[0].trials, 32);
}

#[test]
fn a_rule_that_has_changed_cannot_resume() {
    let scratch = Scratch::new();
    let sweep = Sweep::new().t([256]).k([8]).rt([2, 5]).messages([3000]).out(scratch.path("d"));
    let spill = |most: u32, trials| {
        let rule = move |rows: &[u32]| match rows {
            [a, b, rest @ ..] if a + b <= most => [&[a + b], rest].concat(),
            _ => rows[1..].to_vec(),
        };
        sweep.clone().trials(trials).evict_by("spill", 16, rule).run()
    };
    spill(20, 2).unwrap();
    let before = trial_files(&scratch, "d");
    // At rt = 2 the rows never run so low, so only the other point shows the change.
    assert!(spill(10, 4).unwrap_err().to_string().contains("the rule spill has changed"));
    assert_eq!(trial_files(&scratch, "d"), before);

    let rows = spill(20, 4).unwrap();
    assert_eq!((rows[1].trials, rows[1].extra_bytes, rows[1].bitmap_bytes), (4, 16, 170 + 16));
    assert_eq!(scratch.json("report d"), serde_json::json!(rows).as_array().unwrap()[..]);
}

#[test]
fn stored_designs_still_open() {
    for (sample, own_rule) in
        [("results-v1-designs", ",spill,16"), ("results-v1-merged-designs", ",first,16")]
    {
        let scratch = Scratch::new();
        scratch.copy_sample(sample);
        let summary = scratch.read(&format!("{sample}/summary.csv"));
        std::fs::remove_file(scratch.path(&format!("{sample}/summary.csv"))).unwrap();
        let counted = scratch.ok(&format!("report {sample} --table sweep --format csv")).stdout;
        for (now, then) in counted.lines().zip(summary.lines()) {
            // A cell that was empty may have been filled since.
            assert!(
                now.split(',')
                    .zip(then.split(','))
                    .all(|(now, then)| now == then || then.is_empty()),
                "{now}"
            );
        }
        assert_eq!(
            (counted.lines().count(), summary.contains(own_rule)),
            (summary.lines().count(), true)
        );
    }
}

#[test]
fn the_limit_is_drawn_for_random_messages_alone_and_so_is_a_risk() {
    for (workload, has_limit) in [("random", true), ("repeat:8", false)] {
        let scratch = Scratch::new();
        let grid = "--t 64 --k 4 --rt 2..9 --row-keys 64,128 --messages 2000 --trials 4";
        scratch.ok(&format!("sweep {grid} --workload {workload} --out d"));
        assert_eq!(scratch.read("d/plots/designs.csv").contains("the limit"), has_limit);
        let page = scratch.read("d/report.html");
        assert_eq!(
            [page.contains("a chance of at most"), page.contains("large enough on average")],
            [has_limit, !has_limit]
        );
    }
}

fn small() -> Sweep {
    Sweep::new().t([64]).k([8]).row_keys([24]).rt([4, 6]).messages([600]).trials(6)
}

fn losses(sweep: &Sweep) -> Vec<f64> {
    sweep.run().unwrap().iter().map(|row| row.keys_lost_mean).collect()
}

#[test]
fn a_rule_may_use_ages_and_drawing_leaves_the_indices_alone() {
    let eldest = |rows: &[u32], context: &mut RuleContext| {
        context.random();
        let ages = context.ages();
        assert!(
            ages.len() == rows.len()
                && ages.is_sorted_by(|a, b| a > b)
                && ages[0] as usize >= rows.len() - 1
        );
        (0..rows.len()).max_by_key(|&at| ages[at]).unwrap()
    };
    assert_eq!(
        losses(&small().evict_with("eldest", 0, eldest)),
        losses(&small().evict([Evict::Oldest]))
    );

    let forgetful =
        |rows: &[u32], context: &mut RuleContext| rows[context.ages().len() - 1..].to_vec();
    assert!(
        small()
            .evict_with("mine", 0, forgetful)
            .run()
            .unwrap_err()
            .to_string()
            .contains("(count, age) pairs")
    );
    assert!(
        small()
            .evict_with("mine", 0, |rows, _| rows.len())
            .run()
            .unwrap_err()
            .to_string()
            .contains("from 0 to 3")
    );
}

#[test]
fn chance_and_state_give_the_same_trials_on_any_threads_after_a_resume_and_over_shards() {
    let scratch = Scratch::new();
    let sweep = |out: &str| {
        let rule = |_: &[u32], context: &mut RuleContext, calls: &mut u32| {
            *calls += 1;
            context.random_below(1 + *calls % 3) as usize
        };
        small().evict_with_state("dice", 0, rule).out(scratch.path(out))
    };
    let rows = sweep("whole").threads(1).run().unwrap();
    assert!(rows.iter().all(|row| row.rows_for_risk.is_none()));
    sweep("resumed").trials(2).run().unwrap();
    sweep("resumed").threads(3).run().unwrap();
    for shard in 0..2 {
        sweep(&format!("shard{shard}")).shard(&format!("{shard}/2")).run().unwrap();
    }
    scratch.ok("merge shard0 shard1 --out merged");
    for other in ["resumed", "merged"] {
        assert_eq!(trial_files(&scratch, other), trial_files(&scratch, "whole"));
        assert_eq!(mumhors::load::<Summary>(scratch.path(other)).unwrap(), rows);
        let [ours, theirs] =
            [other, "whole"].map(|dir| mumhors::load::<LifeRow>(scratch.path(dir)).unwrap());
        assert!(ours == theirs && !ours.is_empty());
    }
}

#[test]
fn a_rule_that_does_not_repeat_itself_is_refused_before_anything_is_stored() {
    let (scratch, calls) = (Scratch::new(), AtomicUsize::new(0));
    let rule = move |_: &[u32], _: &mut RuleContext| {
        calls.fetch_add(1, Ordering::Relaxed).pow(2) % 1009 % 3
    };
    let error = small().evict_with("mine", 0, rule).out(scratch.path("out")).run().unwrap_err();
    assert!(
        error.to_string().contains("two results for one seed") && !scratch.path("out").exists()
    );
}

#[test]
fn a_risk_stays_with_its_rows_and_its_advice_signs_the_messages() {
    let scratch = Scratch::new();
    let sweep = "sweep --t 64 --k 8 --row-keys 24 --messages 4000 --trials 16";
    let asked = scratch.json(&format!("{sweep} --rt 8 --risk 0.01 --out a"));
    let usual = scratch.json(&format!("{sweep} --rt 9 --out a"));
    assert_eq!([number(&asked[0], "risk"), number(&usual[0], "risk")], [0.01, 1e-6]);
    scratch.ok("merge a --out b");
    assert_eq!(scratch.json("report b"), [asked.clone(), usual].concat());
    let advised = scratch.json(&format!("{sweep} --rt 8 --rows {}", asked[0]["rows_for_risk"]));
    assert_eq!([number(&asked[0], "p_short"), number(&advised[0], "p_short")], [1.0, 0.0]);
    assert_eq!(advised[0]["public_key_bytes"], asked[0]["public_key_bytes_for_risk"]);
    assert!(
        scratch.json(&format!("{sweep} --rt 8 --workload repeat:9"))[0]["rows_for_risk"].is_null()
    );
}

#[test]
fn trials_lives_and_rows_load_across_designs_and_workloads() {
    let scratch = Scratch::new();
    for workload in ["random", "repeat:9"] {
        let designs = small().row_keys([24, 64]).evict([Evict::Fewest, Evict::Oldest]);
        designs.workload(workload).out(scratch.path("out")).run().unwrap();
    }
    let trials = mumhors::load::<TrialRow>(scratch.path("out")).unwrap();
    let life = mumhors::load::<LifeRow>(scratch.path("out")).unwrap();
    assert_eq!(trials.len(), 16 * 6);
    for first in trials.iter().filter(|it| it.trial == 0) {
        let end = life.iter().rfind(|it| it.setting() == first.setting()).unwrap();
        assert_eq!((end.signed, end.keys_lost), (first.signed, first.keys_lost));
    }
    let occupancy = scratch.json("report out --table occupancy --rt 6");
    let mut curves: Vec<_> =
        occupancy.iter().map(|it| [&it["workload"], &it["row_keys"], &it["evict"]]).collect();
    curves.dedup();
    assert_eq!(curves.len(), 8);
    assert_eq!(scratch.json("report out --table trials --rt 4").len(), 8 * 6);
}
