//! A sweep that is interrupted, widened or disputed.

use std::os::unix::process::ExitStatusExt;

use crate::harness::{Scratch, wait_until};

const SWEEP: &str = "sweep --t 64 --k 8 --rt 3..5 --rows 60 --trials 40";

fn files(scratch: &Scratch, dir: &str) -> [String; 5] {
    ["trials.csv", "summary.csv", "occupancy.csv", "model.csv", "plots/key-loss.svg"]
        .map(|name| scratch.read(&format!("{dir}/{name}")))
}

#[test]
fn a_killed_sweep_ends_with_the_same_bytes() {
    let scratch = Scratch::new();
    let line = "sweep --rt 8,9 --messages 2^16 --trials 40";
    scratch.ok(&format!("{line} --out whole"));
    for signal in [rustix::process::Signal::INT, rustix::process::Signal::KILL] {
        let (before, mut sweep) = (
            scratch.bytes("cut/trials.csv").len(),
            scratch.spawn(&format!("{line} --threads 1 --out cut")),
        );
        wait_until(|| scratch.bytes("cut/trials.csv").len() > before + 200);
        rustix::process::kill_process(rustix::process::Pid::from_child(&sweep), signal).unwrap();
        assert_eq!(sweep.wait().unwrap().signal(), Some(signal.as_raw()));
    }
    assert!(scratch.ok(&format!("{line} --out cut")).stderr.contains("stored already"));
    assert_eq!(files(&scratch, "cut"), files(&scratch, "whole"));
}

#[test]
fn a_full_disk_and_a_line_torn_anywhere_are_mended() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --out whole"));
    scratch
        .run_with_room(4, &format!("{SWEEP} --out cut"))
        .assert_failed(2, "run the same command again");
    assert_eq!(scratch.bytes("cut/trials.csv").len(), 2048);
    let whole = scratch.read("whole/trials.csv");
    let line_end = whole[..1000].rfind('\n').unwrap();
    for length in [2048, 0, 9, line_end - 20, line_end - 1, line_end, line_end + 1] {
        scratch.write("cut/trials.csv", &whole[..length]);
        scratch.ok(&format!("{SWEEP} --out cut"));
        assert_eq!(files(&scratch, "cut"), files(&scratch, "whole"), "{length}");
    }
}

#[test]
fn a_wider_sweep_computes_only_what_is_new() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --out whole"));
    let narrow = "sweep --t 64 --k 8 --rt 4 --rows 60 --trials 7 --out grown";
    let first = scratch.json(narrow);
    scratch.ok(&format!("{SWEEP} --out grown"));
    assert_eq!(files(&scratch, "grown"), files(&scratch, "whole"));
    assert_eq!(scratch.json(narrow), first);
    assert_eq!(files(&scratch, "grown"), files(&scratch, "whole"));

    // A life that the engine would not give stays, so it was not run again.
    let planted = "64,8,60,3,bitmap,1,0,1,3832,1,0";
    let mut lines: Vec<String> =
        scratch.read("grown/trials.csv").lines().map(String::from).collect();
    lines[1] = planted.into();
    scratch.write("grown/trials.csv", lines.join("\n"));
    scratch.ok(&SWEEP.replace("40", "41 --out grown"));
    assert!(scratch.read("grown/trials.csv").contains(planted));
}

#[test]
fn conflicts_and_a_second_process_are_refused() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --out d"));
    let before = (files(&scratch, "d"), scratch.read("d/manifest.json"));
    scratch.refuses(&format!("{SWEEP} --out d --seed 2"), "has the seed 1, not 2; use --seed 1");
    scratch.refuses(
        &format!("{SWEEP} --out d --engine signer"),
        "engine bitmap, not signer; use --engine bitmap",
    );
    assert_eq!((files(&scratch, "d"), scratch.read("d/manifest.json")), before);

    let mut first = scratch.spawn("sweep --trials 1e5 --threads 1 --out busy");
    wait_until(|| scratch.path("busy/trials.csv").exists());
    let second = scratch.run("sweep --out busy");
    first.kill().and_then(|()| first.wait()).unwrap();
    second.assert_failed(2, "another mumhors is writing here");
}

#[test]
fn a_long_run_begins_with_an_estimate() {
    use std::io::BufRead;
    let scratch = Scratch::new();
    let mut sweep =
        scratch.command("sweep --trials 1e6").stderr(std::process::Stdio::piped()).spawn().unwrap();
    let first_line = std::io::BufReader::new(sweep.stderr.take().unwrap()).lines().next();
    sweep.kill().and_then(|()| sweep.wait()).unwrap();
    assert!(first_line.unwrap().unwrap().starts_with("estimated time: about"));
}

#[test]
fn tail_stores_each_point_and_goes_on_from_there() {
    let scratch = Scratch::new();
    // The first point is quick, and the second slow enough to be interrupted.
    let line = "tail --t 64,2048 --k 2 --rt 13 --rows 500 --precision 8%";
    let mut running = scratch.spawn(&format!("{line} --out d"));
    while scratch.bytes("d/tail.csv").is_empty() {
        assert!(running.try_wait().unwrap().is_none(), "it stored nothing");
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    running.kill().unwrap();
    running.wait().unwrap();
    assert_eq!(scratch.read("d/tail.csv").lines().count(), 2);

    assert!(scratch.ok(&format!("{line} --out d")).stderr.contains("1 of 2 points are stored"));
    assert_eq!(scratch.ok(&format!("{line} --format csv")).stdout, scratch.read("d/tail.csv"));
    // Other settings give other estimates, which are not reused.
    let first = line.replace("64,2048", "64");
    for other in ["--seed 2", "--seed 2 --trials 300"] {
        assert!(!scratch.ok(&format!("{first} {other} --out d")).stderr.contains("stored already"));
    }
}

#[test]
fn tail_does_not_trust_the_estimates_of_an_older_version() {
    let scratch = Scratch::new();
    scratch.copy_sample("results-v1");
    assert!(scratch.ok("report results-v1 --table tail").stdout.contains("run tail again"));
    let old = &scratch.json("report results-v1 --table tail")[0];
    let flags = ["t", "k", "rt", "rows", "messages", "precision"]
        .map(|name| format!("--{name} {}", old[name]));
    let again = scratch.ok(&format!("tail {} --out results-v1", flags.join(" ")));
    assert!(!again.stderr.contains("stored already") && !again.stdout.contains("again"));
}
