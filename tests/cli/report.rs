//! `report.html`, exported tables, and results of earlier versions. A browser test is in `tests/python`.

use crate::harness::{Outcome, Scratch};

const TABLES: [(&str, &str); 9] = [
    ("sweep", "summary"),
    ("predict", "model"),
    ("tail", "tail"),
    ("security", "security"),
    ("costs", "costs"),
    ("recommend", "recommend"),
    ("channel", "channel"),
    ("avr", "avr"),
    ("reproduce", "reproduce"),
];

#[test]
fn the_answer_comes_from_the_data_and_report_rebuilds_the_same_page() {
    let scratch = Scratch::new();
    let rows = scratch.json("sweep --t 64 --k 8 --rt 2..10 --messages 900 --out d");
    let first_without =
        |field: &str| rows.iter().find(|row| row[field] == 0.0).unwrap()["rt"].clone();
    let page = scratch.read("d/report.html");
    assert!(
        page.contains(&format!(
            "rt = {} is the smallest with no key lost",
            first_without("p_loss")
        ))
    );
    assert!(page.contains(&format!(
        "rt = {} is the smallest with every message signed",
        first_without("p_short")
    )));
    assert!(
        page.contains("mumhors sweep --t 64")
            && page.contains("seed 1")
            && !page.contains(">Security<")
    );

    for name in ["report.html", "summary.csv", "plots/key-loss.svg"] {
        std::fs::remove_file(scratch.path(&format!("d/{name}"))).unwrap();
    }
    assert_eq!(scratch.json("report d"), rows);
    assert_eq!(scratch.read("d/report.html"), page);
}

#[test]
fn text_from_users_stays_text() {
    let scratch = Scratch::new();
    let title = "<script>alert(1)</script> it's";
    let outcome = Outcome::of(scratch.command("security --out <b>d --title").arg(title));
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
    let page = scratch.read("<b>d/report.html");
    assert!(
        !page.contains("<script")
            && !page.contains("<b>")
            && page.contains(r"&lt;/script&gt; it'\''s'")
    );
}

#[test]
fn tables_export_as_markdown_latex_and_csv() {
    let scratch = Scratch::new();
    let line = "sweep --t 64 --k 8 --rt 2,20 --rows 30";
    let markdown = scratch.ok(&format!("{line} --format markdown")).stdout;
    assert!(
        markdown.starts_with("| t | k | rows | rt |")
            && markdown.lines().nth(1).unwrap().starts_with("| ---: |")
    );
    let latex = scratch.ok(&format!("{line} --format latex")).stdout;
    assert!(
        [r"\toprule", r"\midrule", r"\bottomrule", r"p\_loss", r"\% & $<$ "]
            .iter()
            .all(|part| latex.contains(part))
    );
    assert_eq!(
        scratch.ok(&format!("{line} --format csv --out d")).stdout,
        scratch.read("d/summary.csv")
    );
}

#[test]
fn results_of_format_version_1_open_whole() {
    let scratch = Scratch::new();
    scratch.copy_sample("results-v1");
    let stored = TABLES.map(|(_, file)| scratch.read(&format!("results-v1/{file}.csv")));
    for ((table, _), stored) in TABLES.iter().zip(stored) {
        let printed = scratch.ok(&format!("report results-v1 --table {table} --format csv")).stdout;
        assert_eq!(printed.lines().count(), stored.lines().count());
        // Later versions may add columns, and a last digit may differ from machine to machine.
        for (now, then) in
            printed.lines().zip(stored.lines()).flat_map(|(a, b)| a.split(',').zip(b.split(',')))
        {
            let is_close = now
                .parse::<f64>()
                .ok()
                .zip(then.parse::<f64>().ok())
                .is_some_and(|(a, b)| (a - b).abs() <= 1e-9 * b.abs());
            assert!(now == then || is_close, "{table}: {now} was {then}");
        }
    }
    let trials = scratch.read("results-v1/trials.csv");
    scratch.ok("sweep --t 64 --k 8 --rt 3,7,10 --messages 900 --trials 4 --out fresh");
    assert_eq!(scratch.read("fresh/trials.csv"), trials);

    let newer = scratch
        .read("results-v1/manifest.json")
        .replace("\"format_version\": 1", "\"format_version\": 99");
    scratch.write("results-v1/manifest.json", newer);
    scratch.refuses("report results-v1", "upgrade mumhors");
}

#[test]
fn plots_are_named_only_where_there_are_some() {
    let scratch = Scratch::new();
    assert!(!scratch.ok("costs --out d").stderr.contains("plots"));
    assert!(scratch.ok("security --backlog 1..3 --out d").stderr.contains("plots are in d/plots"));
}

/// The samplers are `rand_distr`'s, which may change between its versions.
#[test]
fn a_seeded_link_meets_the_same_mishaps_as_in_the_first_release() {
    let line = "channel --t 64 --k 8 --drop 5% --junk 5% --corrupt-signature 5% --verifier second-chance --reset-every 4 --packets 200 --trials 10";
    let row = &Scratch::new().json(line)[0];
    assert_eq!(
        ["altered", "arrived_share", "accepted_share"].map(|field| row[field].to_string()),
        ["189", "0.9065", "0.816"]
    );
}
