//! `report.html`, exported tables, and results of earlier versions. A browser test is in `tests/python`.

use crate::harness::{Outcome, Scratch, number};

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
    let rows = scratch.json("sweep --t 64 --k 8 --rt 2..12 --messages 900 --out d");
    let solved = &scratch.json("solve --t 64 --k 8 --messages 900")[0];
    let page = scratch.read("d/report.html");
    assert!(page.contains(&format!("takes a bitmap of {} rows", solved["rt_all_signed"])));
    assert!(page.contains(&format!("no one-time key at all takes {} rows", solved["rt_no_loss"])));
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

/// The words in a plot, in the order in which they are drawn.
fn words(scratch: &Scratch, plot: &str) -> Vec<String> {
    let svg = scratch.read(&format!("d/plots/{plot}.svg"));
    let inside = |text: &str| {
        text.split(['>', '<']).nth(1).unwrap().trim().replace("&gt;", ">").replace("&apos;", "'")
    };
    svg.split("<text").skip(1).map(inside).collect()
}

fn plots(scratch: &Scratch) -> Vec<String> {
    let files = scratch.path("d/plots").read_dir().unwrap().flatten();
    files
        .map(|file| file.file_name().into_string().unwrap())
        .filter(|name| name.ends_with(".svg"))
        .collect()
}

#[test]
fn a_few_lives_do_not_make_an_rt_safe() {
    let scratch = Scratch::new();
    // The model is rough here, so without what the sweep solved, the lives are all the evidence.
    let rows = scratch.json("sweep --t 16 --k 4 --rt 2..9 --messages 900 --trials 24 --out d");
    std::fs::remove_file(scratch.path("d/least-rt.csv")).unwrap();
    scratch.ok("report d");
    let last_lossy = rows.iter().rposition(|row| row["p_loss"] != 0.0).unwrap();
    let first_without = &rows[last_lossy + 1];
    assert!(scratch.read("d/report.html").contains(&format!(
        "no one-time key was seen lost from rt = {} on (in 24 simulated lives only, so the risk may be {:.1}%)",
        first_without["rt"],
        100.0 * number(first_without, "p_loss_hi")
    )));

    scratch.ok("tail --t 16 --k 4 --rt 7..11 --messages 900 --precision 30% --out d");
    let least = &scratch.json("solve --t 16 --k 4 --messages 900")[0]["rt_no_loss"];
    assert!(
        scratch.read("d/report.html").contains(&format!("at all takes {least} rows (simulated"))
    );
}

#[test]
fn the_map_agrees_with_solve_costs_and_security() {
    let scratch = Scratch::new();
    let grid = "--t 128,256 --k 8,16 --messages 2000";
    scratch
        .ok(&format!("sweep {grid} --rt 5..12 --engine counts --trials 3 --security 50 --out d"));
    let (map, security) = (words(&scratch, "least-rt"), scratch.json(&format!("security {grid}")));
    for (solved, bits) in scratch.json(&format!("solve {grid}")).iter().zip(&security) {
        let (t, k, rt) = (&solved["t"], &solved["k"], &solved["rt_all_signed"]);
        let costs = &scratch.json(&format!("costs --t {t} --k {k} --rt {rt} --messages 2000"))[0];
        let cell = [
            rt.to_string(),
            format!("{} B", costs["ram_bytes"]),
            format!("solver says {}", solved["rt_solver"]),
            format!(
                "{} or {} bits",
                number(bits, "published_floor_bits").floor(),
                number(bits, "sealed_bits").floor()
            ),
        ];
        assert!(map.windows(cell.len()).any(|words| words == cell), "{cell:?} in {map:?}");
    }

    assert!(map.join(" ").contains("the floor is 0 unless rt is 1"));
    let secure = security.iter().filter(|row| number(row, "sealed_bits") >= 50.0).count();
    scratch.ok("costs --out d");
    assert!(scratch.read("d/report.html").contains(&format!(
        "reaches 50 bits at 0 of the 4 settings as published, and at {secure} in"
    )));
    let is_marked = || words(&scratch, "least-rt").iter().any(|words| words.starts_with("under "));
    assert!(secure < 4 && is_marked());
    scratch.ok("report d --security 20");
    assert!(!is_marked());
    scratch.refuses("sweep --security 80", "needs --out");
}

#[test]
fn a_cell_that_is_not_bracketed_says_so() {
    for (rt, value) in [("2,3", "> 3"), ("20,21", "≤ 20"), ("3,20", "4–20")] {
        let scratch = Scratch::new();
        scratch.ok(&format!("sweep --t 64,128 --k 8 --rt {rt} --messages 2000 --trials 2 --out d"));
        let map = words(&scratch, "least-rt");
        assert_eq!(map.iter().filter(|&words| words == value).count(), 2, "{map:?}");
        assert!(map.join(" ").contains("do not settle it"));
    }
}

#[test]
fn a_large_grid_gets_few_figures_and_keeps_the_models_lines() {
    let scratch = Scratch::new();
    let rows = scratch.json("sweep --t 64..256 --k 1..30 --rt 1..12 --rows 12 --trials 1 --out d");
    let plots = plots(&scratch);
    assert!(rows.len() > 1024 && plots.len() <= 14, "{plots:?}");
    for plot in ["key-loss", "loss-risk"] {
        let words = words(&scratch, plot);
        let has = |label: &str| words.iter().any(|words| words == label);
        assert!(
            ["t = 64", "t = 128", "t = 256", "k = 1", "k = 25", "k = 30", "model"].map(has)
                == [true; 7]
        );
        assert!(words.join(" ").contains("12 of 90 settings are plotted"));
    }
    assert_eq!(scratch.json("report d --table predict").len(), 12 * 12);
}

#[test]
fn a_point_off_the_scale_is_drawn_as_a_bound() {
    let scratch = Scratch::new();
    let rows = scratch.json("predict --rt 1,2,11,30,256 --out d");
    for plot in ["key-loss", "loss-risk"] {
        let svg = scratch.read(&format!("d/plots/{plot}.svg"));
        let is_arrowhead = |line: &&str| {
            line.contains("#0072B2") && line.contains("polyline") && {
                let points = line.split("points=\"").nth(1).unwrap().split_whitespace();
                let heights: Vec<_> = points.filter_map(|point| point.split(',').nth(1)).collect();
                matches!(heights[..], [left, tip, right] if left == right && tip != left)
            }
        };
        // One dot is the legend's. The rings that mark an rt are not filled.
        let is_dot = |line: &&str| line.contains("<circle") && !line.contains("fill=\"none\"");
        let (points, bounds) =
            (svg.lines().filter(is_dot).count() - 1, svg.lines().filter(is_arrowhead).count());
        assert_eq!((points + bounds, bounds), (rows.len(), 2), "{plot}");
        assert!(words(&scratch, plot).contains(&"off the scale".into()));
    }
}

#[test]
fn a_directory_of_mixed_sizes_and_sources_is_drawn() {
    let scratch = Scratch::new();
    for line in [
        "sweep --t 8,64 --k 1,4 --rt 1,3 --messages 1 --trials 1",
        "sweep --t 8,64 --k 1,4 --rt 2,256 --rows 300 --trials 1",
        "predict --t 64,65536 --k 4,32 --rt 3 --rows 50 --messages 20",
        "tail --t 128 --k 4 --rt 40 --rows 40",
        "solve --t 64 --k 4 --rows 300 --risk 5%",
    ] {
        scratch.ok(&format!("{line} --out d"));
        for plot in plots(&scratch) {
            let svg = scratch.read(&format!("d/plots/{plot}"));
            assert!(!svg.contains("NaN") && !svg.contains("inf"), "{plot} after {line}");
        }
    }
    let page = scratch.read("d/report.html");
    assert!(
        ["one message", "300 rows", "20 messages in 50 rows"]
            .iter()
            .all(|size| page.contains(&format!("<td>{size}</td>")))
    );
}

#[test]
fn text_from_users_stays_text() {
    let scratch = Scratch::new();
    let title = "<script>alert(1)</script> it's";
    let outcome = Outcome::of(scratch.command("security --out <b>d --title").arg(title));
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
    let page = scratch.read("<b>d/report.html");
    assert!(
        page.matches("<script").count() == 1
            && !page.contains("<script>alert")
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
        [r"\toprule", r"\midrule", r"\bottomrule", r"$p_{\mathrm{loss}}$", r"\%$ & ${<}"]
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

#[test]
fn the_opening_is_of_a_key_that_can_sign_and_names_its_spare_rows() {
    let scratch = Scratch::new();
    let sweep = "sweep --engine counts --messages 2^12 --trials 2 --rt 4";
    scratch.ok(&format!("{sweep} --t 2048 --k 14 --rows 31 --out spare"));
    assert!(scratch.read("spare/report.html").contains("all 4,096 messages with 2 spare rows"));
    scratch.ok(&format!("{sweep} --t 512 --k 8,30 --out grid"));
    assert!(
        scratch
            .read("grid/report.html")
            .contains("At t = 512, k = 8, signing all 4,096 messages takes")
    );
}
