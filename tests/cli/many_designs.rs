//! What holds for a grid holds across designs.

use crate::harness::{Scratch, number, unwrapped};

const SWEEP: &str = "sweep --t 64 --k 4 --rt 3 --row-keys 101..140 --messages 100 --trials 4";

#[test]
fn shards_get_equal_parts_and_one_command_finishes_them() {
    let scratch = Scratch::new();
    for shard in 0..8 {
        let rows = scratch.json(&format!("{SWEEP} --shard {shard}/8"));
        assert_eq!(rows.iter().map(|row| number(row, "trials")).sum::<f64>(), 20.0);
    }
    for shard in [0, 5] {
        scratch.ok(&format!("{SWEEP} --shard {shard}/8 --out s{shard}"));
    }
    let merged = scratch.ok("merge s0 s5 --out all");
    assert!(unwrapped(&merged.stdout).contains("120 of its 160 trials for 40 designs are missing"));
    assert!(merged.stderr.lines().count() < 30, "{}", merged.stderr);
    let commands: Vec<_> =
        merged.stdout.lines().filter_map(|line| line.strip_prefix("mumhors ")).collect();
    assert_eq!(commands.len(), 1, "{commands:?}");
    assert_eq!(scratch.ok(commands[0]).stderr.matches("resuming: 40 trials").count(), 1);
    assert_eq!(scratch.json("report all"), scratch.json(SWEEP));
}

#[test]
fn a_precision_is_reached_in_each_design_as_if_it_were_alone() {
    let scratch = Scratch::new();
    let sweep = "sweep --t 64 --k 4 --rt 3,4 --messages 300 --precision 5% --trials 90";
    let together = scratch.json(&format!("{sweep} --row-keys 40,64,70 --out together"));
    for keys in [70, 40, 64] {
        scratch.ok(&format!("{sweep} --row-keys {keys} --out apart"));
    }
    assert!(together.iter().any(|row| number(row, "trials") > 16.0));
    assert_eq!(scratch.json("report apart"), together);
    assert_eq!(scratch.json("report together"), together);
    let file = |dir| scratch.read(&format!("{dir}/trials-design-64-40-fewest.csv"));
    assert_eq!(file("together"), file("apart"));
}

#[test]
fn the_limits_count_all_designs_and_come_before_anything_is_stored() {
    let scratch = Scratch::new();
    let sweep = SWEEP.replace(" --trials 4", "");
    scratch.refuses(
        &format!("{sweep} --trials 1e6 --out d"),
        "at most 100000 points and 20000000 trials",
    );
    scratch.refuses(&format!("{sweep} --trials 1e7"), "from 1 to 2500000");
    assert!(!scratch.path("d/manifest.json").exists());

    // A shard's plan has all the trials, though it runs next to none.
    for (dir, keys) in [("a", 70), ("b", 71)] {
        let shard = "--messages 100 --trials 15e6 --shard 0/15000000";
        scratch.ok(&format!("sweep --t 64 --k 4 --rt 3 --row-keys {keys} {shard} --out {dir}"));
    }
    scratch.refuses("merge a b --out c", "too full");
    scratch.refuses("merge b --out a", "too full");
    assert!(!scratch.path("a/trials-design-64-71-fewest.csv").exists());
}

#[test]
fn a_refusal_counts_the_whole_grid() {
    let scratch = Scratch::new();
    let designs = "--row-keys 1..65536 --evict fewest,oldest";
    scratch
        .refuses(&format!("sweep --k 1..100 --rt 1..256 {designs}"), "that is 3355443200 points");
    scratch.write("p.csv", "t,k,rt,row_keys\n64,4,3,\n64,4,4,\n64,4,5,64\n");
    scratch.refuses(&format!("sweep --points p.csv {designs}"), "that is 262146 points");
}

#[test]
fn ram_is_counted_as_our_signer_lays_rows_out() {
    let scratch = Scratch::new();
    scratch.write(
        "p.csv",
        "t,k,rt,row_keys\n1024,25,11,1024\n1024,25,53,128\n1024,25,89,64\n1024,25,40,60\n",
    );
    let rows =
        scratch.json("sweep --points p.csv --messages 2^20 --engine counts --trials 2 --out d");
    let published = number(&scratch.json("costs")[0], "ram_bytes");
    let rows_alone: Vec<_> =
        rows.iter().map(|row| number(row, "ram_bytes") - (published - 1496.0)).collect();
    assert_eq!(rows_alone, [1496.0, 640.0, 1424.0, 1272.0]);
    let page = scratch.read("d/report.html");
    assert!(page.contains(
        "By RAM, the smallest other design has rows of 128, fewest. It takes 1,500 bytes"
    ));
    assert!(page.contains("By packed bits, the smallest has rows of 64"));
}
