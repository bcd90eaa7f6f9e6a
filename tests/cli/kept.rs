//! A command keeps all that is stored and that it does not replace: rows, columns, links and modes.

use std::os::unix::fs::{MetadataExt, symlink};

use crate::harness::{Scratch, wait_until};
use crate::system::{set_mode, unprivileged};

const POINT: &str = "--t 64 --k 8 --rt 3 --rows 40";
const STORED: [&str; 10] = [
    "summary",
    "model",
    "tail",
    "security",
    "costs",
    "recommend",
    "channel",
    "avr",
    "avr-signings",
    "reproduce",
];

/// The lines below the header, each cut to its first `columns` cells.
fn rows(scratch: &Scratch, file: &str, columns: usize) -> Vec<String> {
    let start = |line: &str| line.split(',').take(columns).collect::<Vec<_>>().join(",");
    scratch.read(file).lines().skip(1).map(start).collect()
}

/// Adds a column, with each row's number in it.
fn annotate(scratch: &Scratch, file: &str, name: &str) {
    let note = |(at, line)| match at {
        0 => format!("{line},{name}\n"),
        _ => format!("{line},\"été, {at}\"\n"),
    };
    scratch.write(file, scratch.read(file).lines().enumerate().map(note).collect::<String>());
}

#[test]
fn a_summary_without_its_trials_survives_every_command() {
    let scratch = Scratch::new();
    scratch.copy_from_repo("docs/data/grid", "d");
    let before = rows(&scratch, "d/summary.csv", 22);
    assert_eq!(before.len(), 175);
    for (line, dir) in [
        (&*format!("sweep {POINT} --engine counts --trials 2 --out d"), "d"),
        // Fewer trials than a stored row has do not replace it.
        ("sweep --t 256 --k 12 --rt 7 --messages 2^16 --engine counts --trials 2 --out d", "d"),
        ("report d", "d"),
        ("merge d --out e", "e"),
    ] {
        let outcome = scratch.ok(line);
        assert_eq!(rows(&scratch, &format!("{dir}/summary.csv"), 22)[1..], before, "{line}");
        assert!(
            outcome.stderr.contains("175 of the summary's rows")
                && !outcome.stderr.contains("missing"),
            "{}",
            outcome.stderr
        );
    }
    assert_eq!(scratch.json("merge d").len(), 176);
}

#[test]
fn merge_carries_every_table() {
    let scratch = Scratch::new();
    scratch.copy_sample("results-v1");
    scratch.ok(&format!("tail {POINT} --out more --title Ours"));
    scratch.ok("solve --t 64 --k 4 --rows 9 --risk 0.1 --out more");
    scratch.ok("merge results-v1 more --out all");
    for name in STORED {
        let [merged, sample] =
            ["all", "results-v1"].map(|dir| rows(&scratch, &format!("{dir}/{name}.csv"), 5));
        assert!(sample.iter().all(|row| merged.contains(row)), "{name}");
    }
    assert!(scratch.read("all/tail.csv").contains(&rows(&scratch, "more/tail.csv", 99)[0]));
    assert_eq!(scratch.read("all/solve.csv"), scratch.read("more/solve.csv"));
    assert!(scratch.read("all/report.html").contains("--risk 0.1"));

    scratch.ok("merge more --out alone");
    assert!(scratch.read("alone/report.html").contains("<h1>Ours</h1>"));
    scratch.ok(&format!("tail {POINT} --seed 2 --out other"));
    assert!(
        scratch.ok("merge other --out alone").stderr.contains("other/tail.csv replaces 1 rows")
    );
}

#[test]
fn added_columns_stay_in_every_table() {
    let scratch = Scratch::new();
    scratch.copy_sample("results-v1");
    let files = STORED.map(|name| format!("results-v1/{name}.csv"));
    files.iter().for_each(|file| annotate(&scratch, file, "My Note"));
    let manifest = scratch.read("results-v1/manifest.json");
    scratch.write("results-v1/manifest.json", manifest.replacen('{', r#"{"grant": [7],"#, 1));
    let notes = |file: &str| {
        let text = scratch.read(file);
        (text.matches(",My Note\n").count(), text.matches(",\"été, ").count())
    };
    let before = files.each_ref().map(|file| notes(file));

    for line in ["sweep --trials 2", "tail", "predict", "costs", "channel --trials 2 --packets 9"] {
        scratch.ok(&format!("{line} {POINT} --out results-v1"));
    }
    // These replace rows that have notes.
    scratch.ok("sweep --t 64 --k 8 --rt 3 --messages 900 --trials 5 --out results-v1");
    scratch.ok("security --out results-v1");
    scratch.ok("report results-v1");
    assert_eq!(files.each_ref().map(|file| notes(file)), before);
    assert!(scratch.read("results-v1/manifest.json").contains("grant"));

    scratch.ok("merge results-v1 --out copy");
    assert_eq!(STORED.map(|name| notes(&format!("copy/{name}.csv"))), before);
    scratch.write("copy/summary.csv", scratch.read("copy/summary.csv").replace("été, 2", "hiver"));
    assert!(scratch.ok("merge copy --out results-v1").stderr.contains("replaces 1 cells"));
}

#[test]
fn a_column_with_no_name_stays_too() {
    let scratch = Scratch::new();
    let sweep = format!("sweep {POINT} --trials 2 --out d");
    scratch.ok(&sweep);
    annotate(&scratch, "d/model.csv", "");
    scratch.ok("predict --out d");
    assert!(scratch.read("d/model.csv").contains(",\"été, 1\"\n"));
    annotate(&scratch, "d/trials.csv", "");
    scratch.refuses(&sweep, "would drop your column");
    assert!(scratch.ok("merge d --out e").stderr.contains("do not have your column"));
}

#[test]
fn a_table_that_cannot_be_read_is_refused_before_anything_is_written() {
    let scratch = Scratch::new();
    scratch.ok(&format!("sweep {POINT} --trials 2 --out d"));
    scratch.write("d/model.csv", scratch.read("d/model.csv").replace("\n64,", "\nsome,"));
    let before = scratch.files("d");
    for line in
        ["sweep --rows 12 --trials 2 --out d", "costs --out d", "merge d --out e", "report d"]
    {
        scratch.refuses(line, "model.csv: line 2, column 1 (t)");
    }
    assert!(scratch.files("d") == before && !scratch.path("e").exists());
}

#[test]
fn an_export_takes_no_lock_and_writes_nothing() {
    let scratch = Scratch::new();
    scratch.copy_sample("results-v1");
    let before = scratch.files("results-v1");
    let lines = ["--table tail --format latex", "--table sweep", "--table model-error"];
    let expected = lines.map(|flags| scratch.ok(&format!("report results-v1 {flags}")).stdout);
    assert!(scratch.files("results-v1") == before);

    set_mode(&scratch, "results-v1", 0o555);
    let as_reader =
        |flags: &str| unprivileged(&scratch, format!("report results-v1 {flags}").trim());
    assert_eq!(lines.map(|flags| as_reader(flags).stdout), expected);
    assert!(as_reader("--format latex").stdout.contains("tabular"));
    as_reader("").assert_failed(2, "--table");
    set_mode(&scratch, "results-v1", 0o755);

    let mut writer = scratch.spawn("sweep --rt 3 --rows 50 --trials 1e6 --threads 1 --out busy");
    wait_until(|| scratch.bytes("busy/trials.csv").len() > 500);
    let reader = scratch.run("report busy --table sweep");
    writer.kill().and_then(|()| writer.wait()).unwrap();
    assert!(reader.stdout.contains("keys lost"), "{}", reader.stderr);
}

#[test]
fn links_and_modes_are_kept() {
    let scratch = Scratch::new();
    let sweep = |trials, dir| scratch.ok(&format!("sweep {POINT} --trials {trials} --out {dir}"));
    sweep(2, "d");
    scratch.write("disk/other", "");
    let files = [
        ("trials.csv", "run-7", 0o664),
        ("summary.csv", "summary.csv", 0o640),
        ("manifest.json", "manifest.json", 0o444),
        ("report.html", "index.html", 0o600),
    ];
    for (name, target, mode) in files {
        let (link, target) = (scratch.path(&format!("d/{name}")), format!("disk/{target}"));
        std::fs::rename(&link, scratch.path(&target)).unwrap();
        symlink(format!("../{target}"), link).unwrap();
        set_mode(&scratch, &target, mode);
    }
    sweep(5, "d");
    sweep(5, "plain");
    for (name, _, mode) in files {
        let link = scratch.path(&format!("d/{name}"));
        assert!(link.is_symlink() && link.metadata().unwrap().mode() & 0o777 == mode, "{name}");
    }
    assert_eq!(scratch.read("disk/run-7"), scratch.read("plain/trials.csv"));
    assert_eq!(scratch.read("disk/summary.csv"), scratch.read("plain/summary.csv"));
    assert_eq!(scratch.files("disk").len(), 5);
}

#[test]
fn a_link_in_a_strangers_directory_overwrites_no_other_file() {
    let scratch = Scratch::new();
    scratch.write("profile", "mine");
    for name in ["report.html", "model.csv", "plots/key-loss.svg"] {
        let line = format!("sweep {POINT} --trials 2 --out d");
        scratch.ok(&line);
        let link = scratch.path(&format!("d/{name}"));
        std::fs::remove_file(&link).and_then(|()| symlink(scratch.path("profile"), &link)).unwrap();
        scratch.refuses(&line, name);
        assert_eq!(scratch.read("profile"), "mine");
        std::fs::remove_file(link).unwrap();
    }
}

#[test]
fn another_member_of_a_group_can_add_to_a_directory() {
    let scratch = Scratch::new();
    scratch.ok("costs --out d");
    set_mode(&scratch, "d", 0o777);
    set_mode(&scratch, "d/.mumhors-lock", 0o444);
    let outcome = unprivileged(&scratch, "costs --rt 4 --out d");
    assert_eq!(rows(&scratch, "d/costs.csv", 1).len(), 2, "{}", outcome.stderr);
}

#[test]
fn a_stored_verdict_on_a_sketch_still_opens() {
    let scratch = Scratch::new();
    scratch.copy_sample("results-v1-sketch");
    let rows = scratch.json("report results-v1-sketch --table sketch");
    assert!(rows[0]["passed"] == true && rows[0]["frames_accepted"] == 2, "{}", rows[0]);
}
