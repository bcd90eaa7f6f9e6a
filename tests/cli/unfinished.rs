//! A study that has not been run to its end says so, and the command that it gives finishes it.

use crate::harness::{Scratch, number, unwrapped, wait_until};

const NOTICE: &str = "This study is unfinished.";

/// The commands in the notice of `dir`'s report.
fn advice(scratch: &Scratch, dir: &str) -> String {
    let page = scratch.read(&format!("{dir}/report.html"));
    let (top, _) = page.split_once("class=\"opening\"").unwrap();
    let (_, notice) = top.split_once(NOTICE).expect("there is a notice above the answer");
    notice.split_once("<pre>").unwrap().1.split_once("</pre>").unwrap().0.into()
}

#[track_caller]
fn finish(scratch: &Scratch, dir: &str, script: &str) {
    let outcome = scratch.shell(&format!("set -e; {script}"));
    assert_eq!(outcome.status, Some(0), "{script}: {}", outcome.stderr);
    assert!(!scratch.read(&format!("{dir}/report.html")).contains(NOTICE), "{script}");
}

/// Runs `line` until `file` has more than this many lines.
fn interrupt(scratch: &Scratch, line: &str, file: &str, lines: usize) {
    let mut running = scratch.spawn(line);
    wait_until(|| scratch.bytes(file).iter().filter(|&&byte| byte == b'\n').count() > lines);
    running.kill().and_then(|()| running.wait()).unwrap();
}

#[test]
fn a_finished_shard_is_told_to_merge_and_not_to_run_the_rest() {
    let note = Scratch::new().ok("sweep --rt 3 --rows 9 --trials 4 --shard 0/2 --out d").stderr;
    assert!(note.contains("with merge") && !note.contains("mumhors sweep"), "{note}");
}

#[test]
fn one_shard_of_four_says_what_is_missing() {
    let scratch = Scratch::new();
    scratch.write("points.csv", "t,k,rt,rows,messages\n64,8,2,9,20\n64,8,4,9,20\n32,4,4,,70\n");
    for (at, (flags, commands)) in [
        ("--t 32,256 --k 4,8 --rt 2..4,7 --rows 40 --trials 7 --seed 9", 1),
        // One pair of t and k is impossible, so the rest is no grid.
        ("--t 16,64 --k 4,12 --rt 2,3 --messages 99 --trials 2 --engine counts", 2),
        ("--points points.csv --trials 5", 2),
    ]
    .into_iter()
    .enumerate()
    {
        let whole = scratch.json(&format!("sweep {flags} --out whole{at}"));
        let part = scratch.json(&format!("sweep {flags} --shard 1/4 --out part{at}"));
        let trials = |rows: &[_]| rows.iter().map(|row| number(row, "trials")).sum::<f64>();
        let words = format!(
            "{} of its {} trials are missing",
            trials(&whole) - trials(&part),
            trials(&whole)
        );

        let dir = &format!("all{at}");
        let merged = scratch.ok(&format!("merge part{at} --out {dir}")).stdout;
        assert!(unwrapped(&merged).contains(&words), "{merged}");
        assert!(scratch.read(&format!("{dir}/report.html")).contains(&words));
        assert!(
            scratch
                .ok(&format!("report {dir} --table sweep --format latex"))
                .stdout
                .contains(NOTICE)
        );
        for row in scratch.json(&format!("report {dir}")) {
            assert_eq!(
                number(&row, "trials") + number(&row, "trials_missing"),
                number(&whole[0], "trials")
            );
        }

        let printed: Vec<_> = merged.lines().filter(|line| line.starts_with("mumhors ")).collect();
        assert_eq!(
            [printed.len(), advice(&scratch, dir).lines().count()],
            [commands; 2],
            "{merged}"
        );
        finish(&scratch, dir, &printed.join("\n"));
        assert_eq!(scratch.json(&format!("report {dir}")), whole);
    }
}

#[test]
fn a_killed_sweep_shows_in_the_next_report() {
    let scratch = Scratch::new();
    interrupt(
        &scratch,
        "sweep --rt 8,9 --messages 2^16 --trials 40 --threads 1 --out d",
        "d/trials.csv",
        3,
    );
    scratch.ok("costs --out d");
    let stored = scratch.read("d/trials.csv").lines().count() - 1;
    assert!(scratch.read("d/report.html").contains(&format!("{} of its 80 trials", 80 - stored)));
    finish(&scratch, "d", &format!("cd d; {}", advice(&scratch, "d")));
    assert_eq!(scratch.read("d/trials.csv").lines().count(), 81);
}

#[test]
fn so_do_runs_that_decide_as_they_go() {
    let scratch = Scratch::new();
    for (dir, line, file, lines) in [
        (
            "a",
            "sweep --rt 11 --messages 2^16 --precision 1% --trials 120 --threads 1",
            "trials",
            17,
        ),
        ("b", "tail --t 64,2048 --k 2 --rt 13 --rows 500 --precision 8%", "tail", 1),
    ] {
        // A finished run on another grid, before or after, hides nothing.
        let command = line.split(' ').next().unwrap();
        let other = format!("{command} --t 64 --k 8 --rt 3 --rows 9 --precision 50% --out {dir}");
        scratch.ok(&other);
        let file = format!("{dir}/{file}.csv");
        let lines = scratch.read(&file).lines().count() + lines - 1;
        interrupt(&scratch, &format!("{line} --out {dir}"), &file, lines);
        scratch.ok(&other);
        assert!(scratch.ok(&format!("report {dir}")).stdout.contains(NOTICE));
        assert_eq!(advice(&scratch, dir), format!("mumhors {line} --out ./\n"));
        finish(&scratch, dir, &format!("cd {dir}; {}", advice(&scratch, dir)));
    }
}
