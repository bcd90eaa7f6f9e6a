//! The bitmap and the counts engine give the same lives, and share a directory.

use crate::harness::{Scratch, number};

const GRID: &str = "sweep --t 64 --k 8 --rt 2..4 --rows 40";

fn as_one_engine(text: String) -> String {
    text.replace("counts", "bitmap")
}

/// The signings that the report's page gives the real bitmap.
fn signings_on_page(scratch: &Scratch, dir: &str) -> u64 {
    let page = scratch.read(&format!("{dir}/report.html"));
    let count = page.split_once("own code, made ").unwrap().1.split_once(' ').unwrap().0;
    count.replace(',', "").parse().unwrap()
}

fn signed_in_lines(trials: &str, is_counted: impl Fn(&str) -> bool) -> u64 {
    let signed = |line: &str| line.split(',').nth(7).unwrap().parse::<u64>().unwrap();
    trials.lines().filter(|line| is_counted(line)).map(signed).sum()
}

#[test]
fn one_directory_takes_both_and_each_trial_keeps_its_engine() {
    let scratch = Scratch::new();
    scratch.ok("sweep --t 64 --k 8 --rt 2..5 --rows 40 --trials 5 --out plain");
    scratch.ok(&format!("{GRID} --trials 2 --out d"));
    scratch.ok("sweep --t 64 --k 8 --rt 5 --rows 40 --trials 5 --out d");
    let more = scratch.ok(&format!("{GRID} --trials 5 --engine counts --out d"));
    assert!(
        more.stderr.contains("6 trials are stored already. The other engine ran 6"),
        "{}",
        more.stderr
    );

    for name in ["trials.csv", "summary.csv"] {
        let [mixed, plain] = ["d", "plain"].map(|dir| scratch.read(&format!("{dir}/{name}")));
        assert_eq!(as_one_engine(mixed), plain);
    }
    let engines: Vec<_> =
        scratch.json("report d").iter().map(|row| row["engine"].clone()).collect();
    assert_eq!(engines, ["counts", "counts", "counts", "bitmap"]);

    // The check ran the first trial at the middle rt once more.
    let trials = scratch.read("d/trials.csv");
    let checked = signed_in_lines(&trials, |line| line.starts_with("64,8,40,3,bitmap,1,0,"));
    let on_bitmap = signed_in_lines(&trials, |line| line.contains("bitmap"));
    assert_eq!(signings_on_page(&scratch, "d"), on_bitmap + checked);
    assert!(scratch.read("d/report.html").contains("the two engines agreed"));
    assert!(!scratch.read("plain/report.html").contains("agreed"));
    scratch.refuses(&format!("{GRID} --engine signer --out d"), "--engine counts");
}

#[test]
fn merge_takes_both_and_prefers_the_real_bitmaps_line() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{GRID} --trials 4 --out real"));
    scratch.ok(&format!("{GRID} --trials 4 --engine counts --out counted"));
    for order in ["real counted", "counted real"] {
        let rows = scratch.json(&format!("merge {order} --out {}", order.replace(' ', "-")));
        assert!(rows.iter().all(|row| row["engine"] == "bitmap" && number(row, "trials") == 4.0));
    }
    assert_eq!(scratch.read("counted-real/trials.csv"), scratch.read("real/trials.csv"));
    scratch.ok(&format!("{GRID} --trials 4 --engine signer --out hashed"));
    scratch.refuses("merge real hashed", "has the engine bitmap, not signer");
}

#[test]
fn every_command_that_counts_checks_a_life_on_the_bitmap() {
    let scratch = Scratch::new();
    scratch.write("readings", "a\nb\na\nc\n");
    for (at, line) in [
        &*format!("{GRID} --trials 2 --engine counts --workload repeat:5"),
        &format!("{GRID} --trials 2 --engine counts --workload chosen:16"),
        &format!("{GRID} --trials 2 --engine counts --workload file:readings --variant sealed"),
        "solve --t 64 --k 8 --rows 40 --risk 0.1",
        "recommend --messages 300 --security 60",
    ]
    .iter()
    .enumerate()
    {
        scratch.ok(&format!("{line} --out d{at}"));
        assert!(
            scratch.read(&format!("d{at}/report.html")).contains("One life of the quicker"),
            "{line}"
        );
        assert!(signings_on_page(&scratch, &format!("d{at}")) > 40, "{line}");
    }
}
