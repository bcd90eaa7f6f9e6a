//! `sweep --workload`, and the guarantee in every command.

use serde_json::Value;

use crate::harness::{Scratch, number, unwrapped};
use crate::keys::SIGN;

const SWEEP: &str = "sweep --t 64 --k 8 --rt 3,6 --messages 400 --trials 6";
const READINGS: &str = "21.5 °C\n21.6 °C\n21.5 °C\n22, or so\n";

fn with_readings() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("a,b.txt", READINGS);
    scratch
}

fn losses(rows: &[Value]) -> Vec<f64> {
    rows.iter().map(|row| number(row, "keys_lost_mean")).collect()
}

#[test]
fn workloads_are_stored_side_by_side_and_random_trials_keep_their_bytes() {
    let scratch = with_readings();
    let mut alone = scratch.json(&format!("{SWEEP} --out d"));
    let (trials, model) = (scratch.bytes("d/trials.csv"), scratch.bytes("d/model.csv"));
    for flags in ["repeat:4", "repeat:4 --variant sealed", "file:a,b.txt", "chosen:2^20"] {
        alone.extend(scratch.json(&format!("{SWEEP} --workload {flags}")));
        scratch.ok(&format!("{SWEEP} --workload {flags} --out d"));
    }
    assert_eq!(scratch.json("report d"), alone);
    assert!(scratch.bytes("d/trials.csv") == trials && scratch.bytes("d/model.csv") == model);
    assert_eq!(scratch.json("report d --table model-error").len(), 2);
    assert_eq!(losses(&alone[4..6]), losses(&alone[..2]), "sealed is random");
    assert!(alone.iter().all(|row| number(row, "signed_min") >= number(row, "signed_at_least")));
    let (plot, page) = (scratch.read("d/plots/workloads.svg"), scratch.read("d/report.html"));
    assert!(
        ["random", "repeat:4, sealed", "file:a,b.txt", "chosen:1048576", "the guarantee"]
            .iter()
            .all(|name| plot.contains(name))
    );
    assert!(page.split("</ul>").next().unwrap().contains("signs any messages (computed)"));
    assert!(page.contains("the key pair signs at least"));

    // The summary pastes back, with each line's own workload and variant.
    assert_eq!(scratch.json("sweep --points d/summary.csv"), alone);
    scratch.refuses(
        "sweep --points d/summary.csv --workload repeat:4",
        "which --workload contradicts",
    );
}

#[test]
fn a_workload_resumes_shards_and_merges() {
    for workload in ["repeat:4", "file:a,b.txt", "chosen:16"] {
        let (scratch, sweep) = (with_readings(), format!("{SWEEP} --workload {workload}"));
        let whole = scratch.json(&format!("{sweep} --out whole"));
        let name = scratch
            .files("whole")
            .into_keys()
            .map(|name| name.into_string().unwrap())
            .find(|name| name.starts_with("trials"))
            .unwrap();
        let trials = scratch.read(&format!("whole/{name}"));

        scratch.ok(&format!("{sweep} --shard 0/2 --out p0"));
        scratch.ok(&format!("{sweep} --shard 1/2 --out p1"));
        scratch.ok(&format!("{SWEEP} --out p1"));
        assert_eq!(scratch.json("merge p0 p1 --out merged")[2..], whole);
        assert_eq!(scratch.read(&format!("merged/{name}")), trials);
        assert_eq!(losses(&scratch.json(&format!("merge p0/{name} p1/{name}"))), losses(&whole));

        let notice = scratch.ok("report p0").stdout;
        let command =
            unwrapped(notice.split("mumhors ").nth(1).unwrap().split("\n\n").next().unwrap());
        assert_eq!(scratch.json(&command), whole, "{command}");
        for length in [9, trials.len() / 2, trials.len() - 3] {
            scratch.write(&format!("whole/{name}"), &trials[..length]);
            assert_eq!(scratch.json(&format!("{sweep} --out whole")), whole);
            assert_eq!(scratch.read(&format!("whole/{name}")), trials);
        }
    }
}

#[test]
fn a_file_counts_by_its_readings_alone() {
    let scratch = with_readings();
    let wide: Vec<u8> =
        format!("\u{feff}{READINGS}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let expected = scratch.json(&format!("{SWEEP} --workload file:a,b.txt --out d"));
    for form in [
        format!("\u{feff}{}", READINGS.replace('\n', "\r\n")).into(),
        READINGS.trim().replace('\n', "\r\r").into(),
        wide,
    ] {
        scratch.write("a,b.txt", form);
        assert_eq!(scratch.json(&format!("{SWEEP} --workload file:a,b.txt")), expected);
    }
    scratch.write("a,b.txt", "other readings");
    scratch.ok(&format!("{SWEEP} --workload file:a,b.txt --out d"));
    let stored = scratch.json("report d");
    assert!(stored.len() == 4 && stored.iter().all(|row| row["trials"] == 6));

    scratch.write("blank", " \n\n");
    scratch.write("long", vec![b'x'; 1 << 20]);
    scratch.write("many", "1\n".repeat((1 << 20) + 1));
    for (workload, words) in [
        ("file:blank", "no readings"),
        ("file:long", "line 1 has 1 MiB"),
        ("file:many", "more than 1048576 readings"),
        ("file:absent", "cannot open absent"),
        ("repeat:0", "from 1 to 2^20"),
        ("chosen", "write chosen:N"),
        ("sensor", "is no workload"),
        ("repeat:4 --t 4096", "256-bit hash"),
    ] {
        scratch.refuses(&format!("sweep --workload {workload}"), words);
    }
}

#[test]
fn the_median_and_the_maximum_are_those_of_the_trials() {
    let (scratch, sweep) =
        (Scratch::new(), "sweep --t 64 --k 8 --rt 4,5 --messages 400 --workload repeat:8 --out d");
    for flags in ["--trials 5", "--trials 12", "--precision 25% --trials 200"] {
        for row in scratch.json(&format!("{sweep} {flags}")) {
            let trials = scratch.read("d/trials-repeat-8.csv");
            let lines = trials.lines().map(|line| line.split(',').collect::<Vec<_>>());
            let at_rt = lines.filter(|cells| cells[6].parse().ok() == row["rt"].as_u64());
            let mut lost: Vec<f64> = at_rt.map(|cells| cells[11].parse().unwrap()).collect();
            lost.sort_by(f64::total_cmp);
            let median = lost[(lost.len() - 1) / 2].midpoint(lost[lost.len() / 2]);
            assert_eq!(
                [median, lost[lost.len() - 1]],
                ["keys_lost_median", "keys_lost_max"].map(|field| number(&row, field))
            );
        }
    }
}

#[test]
fn a_pick_by_the_guarantee_survives_the_worst_workloads() {
    for needs in [
        "--risk 0",
        "--variant published",
        "--variant published --reset-every 1",
        "--risk 0 --power-cuts 7",
    ] {
        let scratch = Scratch::new();
        let pick =
            &scratch.json(&format!("recommend --security 24 --messages 3000 --ram 400 {needs}"))[0];
        assert!(number(pick, "signed_at_least") >= 3000.0, "{pick}");
        let flags = pick["flags"].as_str().unwrap();
        let made = &scratch.json(&format!("keygen {flags} --secret s --public p"))[0];
        assert!(number(made, "signed_at_least") >= number(pick, "signed_at_least"));
        let left = number(&scratch.json(&format!("{SIGN} g p"))[0], "signed_at_least");
        assert!(left + 1.0 >= number(made, "signed_at_least"));
        if pick["reset_every"] == 0 && pick["power_cuts"] == 0 {
            let key = |rows: f64| {
                format!(
                    "--t {} --k {} --rt {} --rows {rows} --messages 3000",
                    pick["t"], pick["k"], pick["rt"]
                )
            };
            let sure_of = |rows| {
                number(&scratch.json(&format!("predict {}", key(rows)))[0], "signed_at_least")
            };
            let rows = number(pick, "rows");
            assert!(
                sure_of(rows) == number(made, "signed_at_least") && sure_of(rows - 1.0) < 3000.0
            );
            for workload in ["repeat:1", "chosen:2^60"] {
                assert_eq!(
                    scratch.json(&format!("sweep {} --workload {workload}", key(rows)))[0]["p_short"],
                    0.0
                );
            }
        }
    }
    let by_chance = unwrapped(
        &Scratch::new()
            .ok("recommend --security 24 --messages 3000 --ram 400 --variant published --risk 1e-6")
            .stdout,
    );
    assert!(by_chance.contains("only if no message repeats"));
}

#[test]
fn solve_explains_why_one_more_message_can_take_three_more_rows() {
    let scratch = Scratch::new();
    let rows = scratch.json("solve --messages 1048576..1048578");
    let fields = ["rt_all_signed", "spare_keys"]
        .map(|field| rows.iter().map(|row| number(row, field)).collect::<Vec<_>>());
    assert_eq!(fields, [[11.0, 14.0, 10.0], [25.0, 0.0, 999.0]]);
    assert!(rows[0]["rows_any_messages"] == 28_158 && rows[1]["rt_with_spare_row"] == 10);
    assert!(
        unwrapped(&scratch.ok("solve --messages 1048577").stdout)
            .contains("with --rows 25602, rt = 10 is enough")
    );
    assert_eq!(scratch.json("solve --messages 1048577 --rows 25602")[0]["rt_all_signed"], 10);
}

#[test]
fn messages_take_a_list() {
    let scratch = Scratch::new();
    for command in ["sweep --rt 3", "predict --rt 3", "solve"] {
        let run =
            |messages: &str| scratch.json(&format!("{command} --t 64 --k 8 --messages {messages}"));
        // The first two take the same rows.
        assert_eq!(run("98,99,2^10"), ["98", "99", "2^10"].map(run).concat(), "{command}");
    }
}

#[test]
fn a_file_is_counted_aloud_and_one_that_is_not_text_or_has_changed_is_refused() {
    let (scratch, sweep) = (Scratch::new(), "sweep --t 64 --k 8 --rt 3 --messages 99 --trials 2");
    scratch.write("r", "\u{feff}21.5\n22.0\n\u{feff}21.5\n");
    let outcome = scratch.ok(&format!("{sweep} --workload file:r --format csv"));
    assert!(
        outcome
            .stderr
            .contains("3 readings, of which 2 differ; a life of 99 messages signs them over")
    );
    scratch.write("points.csv", outcome.stdout);
    scratch.ok("sweep --points points.csv");
    scratch.write("r", "21.5\n");
    scratch.refuses("sweep --points points.csv", "has changed");
    for packed in [&b"\x1f\x8b\x08\x00abc"[..], b"PK\x03\x04", b"\xff\xfe\0\x002\0\0\0"] {
        scratch.write("r", packed);
        scratch.refuses(&format!("{sweep} --workload file:r"), "not plain text");
    }
}

#[test]
fn binary_samples_are_not_taken_for_one_reading() {
    let (scratch, sweep) = (Scratch::new(), format!("{SWEEP} --workload file:r"));
    for (samples, words) in [
        ([200, 0, 210, 0, 205, 0].repeat(999), "16-bit numbers"),
        ([0, 200, 0, 210, 0, 205].repeat(3), "16-bit numbers"),
        ([50, 0, 60, 0, 55, 0].repeat(999), "one long line"),
        ([200, 210, 205].repeat(999), "one long line"),
        (b"21.5,21.6,".repeat(999), "one long line"),
    ] {
        scratch.write("r", samples);
        scratch.refuses(&sweep, words);
    }
    let unmarked = "1 тепло\n2 холодно\n".encode_utf16().flat_map(u16::to_le_bytes);
    scratch.write("r", unmarked.collect::<Vec<u8>>());
    assert_eq!(scratch.json(&sweep)[0]["readings"], 2);
}

#[test]
fn timestamps_get_a_warning_and_the_report_counts_each_files_readings() {
    let scratch = Scratch::new();
    let lines = |line: fn(u32) -> String| (0..1200).map(line).collect::<String>();
    scratch.write("plain", lines(|n| format!("21.{}\n", n % 4)));
    scratch.write("stamped", lines(|n| format!("00:00:{:04} -> 21.{}\n", n.min(1190), n % 4)));
    let warns = |flags: &str| {
        scratch.ok(&format!("{SWEEP} --workload file:{flags}")).stderr.contains("timestamp")
    };
    assert!(!warns("plain --out d") && !warns("stamped --variant sealed"));
    assert!(warns("stamped --out d"));

    // The counts outlast the files, the summary and a merge.
    for name in ["plain", "stamped", "d/summary.csv"] {
        std::fs::remove_file(scratch.path(name)).unwrap();
    }
    scratch.ok("merge d --out e");
    let page = scratch.read("e/report.html");
    assert!(page.contains("file:plain has 1,200 readings, of which 4 differ.</p>"));
    assert!(page.contains("file:stamped has 1,200 readings, of which 1,194 differ. Warning"));
}

#[test]
fn each_workload_as_version_0_1_1_stored_it_opens_resumes_and_merges() {
    const SAMPLE: &str = "results-v1-workloads";
    let scratch = Scratch::new();
    scratch.copy_sample(SAMPLE);
    scratch.write("readings.txt", scratch.bytes(&format!("{SAMPLE}/readings.txt")));
    let trials = |dir: &str| {
        let mut files = scratch.files(dir);
        files.retain(|name, _| name.to_str().unwrap().starts_with("trials"));
        files
    };
    let (stored, summary) = (trials(SAMPLE), scratch.read(&format!("{SAMPLE}/summary.csv")));
    let printed = scratch.ok(&format!("report {SAMPLE} --format csv")).stdout;
    assert_eq!((stored.len(), summary.lines().count(), printed.lines().count()), (5, 11, 11));
    for (now, then) in
        printed.lines().zip(summary.lines()).flat_map(|(a, b)| a.split(',').zip(b.split(',')))
    {
        // A last digit may differ from machine to machine.
        let numbers = now.parse::<f64>().ok().zip(then.parse::<f64>().ok());
        assert!(
            now == then || numbers.is_some_and(|(a, b)| (a - b).abs() <= 1e-9 * b),
            "{now}, {then}"
        );
    }
    scratch.ok(&format!("merge {SAMPLE} --out merged"));

    let sweep = |trials: u32, dir: &str| {
        ["random", "repeat:4", "repeat:4 --variant sealed", "file:readings.txt", "chosen:16"].map(
            |it| {
                let grid = "--t 16 --k 4 --rt 2,3 --messages 40";
                scratch
                    .ok(&format!("sweep {grid} --trials {trials} --workload {it} --out {dir}"))
                    .stderr
            },
        )
    };
    sweep(3, "fresh");
    assert!(trials("fresh") == stored && trials("merged") == stored);
    assert!(sweep(5, SAMPLE).iter().all(|notes| notes.contains("resuming: 6 trials")));
    sweep(5, "fresh");
    assert!(trials(SAMPLE) == trials("fresh"));
    assert_eq!(scratch.json(&format!("report {SAMPLE}")), scratch.json("report fresh"));
}
