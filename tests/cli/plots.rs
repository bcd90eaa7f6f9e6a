//! What the plots show, by the data that is written beside them.

use std::collections::BTreeSet;

use crate::harness::{Scratch, number, unwrapped};

/// Without the header.
fn marks(scratch: &Scratch, plot: &str) -> Vec<Vec<String>> {
    let mut table = csv::Reader::from_path(scratch.path(&format!("d/plots/{plot}.csv"))).unwrap();
    table.records().map(|line| line.unwrap().iter().map(String::from).collect()).collect()
}

fn opening(scratch: &Scratch) -> Vec<String> {
    let page = scratch.read("d/report.html");
    let list = page.split("class=\"answer\">").nth(1).unwrap().split("</ul>").next().unwrap();
    list.split("<li>")
        .skip(1)
        .map(|item| {
            ["</li>", "<span class=\"whole\">", "</span>"]
                .iter()
                .fold(item.to_owned(), |text, tag| text.replace(tag, ""))
        })
        .collect()
}

#[test]
fn the_opening_gives_what_solve_gives_at_one_risk_for_every_size() {
    let (scratch, grid) = (Scratch::new(), "--t 16,128 --k 3 --messages 100,1000");
    scratch.ok(&format!("sweep {grid} --rt 1..11 --trials 20 --out d"));
    for risk in ["1e-6", "0.01"] {
        let solved = scratch.json(&format!("solve {grid} --risk {risk}"));
        let rts: BTreeSet<u64> =
            solved.iter().map(|row| row["rt_all_signed"].as_u64().unwrap()).collect();
        if risk != "1e-6" {
            scratch.ok(&format!("solve {grid} --risk {risk} --out d"));
        }
        let (sentences, (least, most)) =
            (opening(&scratch), (rts.first().unwrap(), rts.last().unwrap()));
        let all = sentences.join(" ");
        assert!(
            all.contains(&format!(
                "all 4 settings for 100 to 1,000 messages, it takes {least} to {most} rows"
            )),
            "{all}"
        );
        assert!(sentences.len() <= 6 && sentences.iter().all(|sentence| !sentence.contains(". ")));
        assert_eq!(all.matches("risk of").count(), all.matches(&format!("risk of {risk}")).count());

        let drawn = marks(&scratch, "messages");
        for row in &solved {
            let mark = [
                format!("t = {}", row["t"]),
                "signs every message".into(),
                row["messages"].to_string(),
                row["rt_all_signed"].to_string(),
            ];
            assert!(drawn.iter().any(|line| line[1..5] == mark), "{mark:?}");
        }
    }
}

#[test]
fn each_plot_has_its_data_and_the_traces_are_of_the_advised_rt() {
    let (scratch, setting) = (Scratch::new(), "--t 256 --k 16 --messages 2^12");
    let rows = scratch.json(&format!("sweep {setting} --rt 2..12 --trials 1 --out d"));
    let advised = &scratch.json(&format!("solve {setting}"))[0]["rt_all_signed"];
    assert!(scratch.read("d/plots/occupancy.svg").contains(&format!("rt = {advised}.")));

    let values = |plot, series: &str| -> Vec<f64> {
        marks(&scratch, plot)
            .iter()
            .filter(|line| line[2] == series)
            .map(|line| line[4].parse().unwrap())
            .collect()
    };
    let column = |name| {
        rows.iter().map(|row| number(row, name)).filter(|&value| value > 0.0).collect::<Vec<_>>()
    };
    assert_eq!(values("utilization", "MUM-HORS"), column("utilization"));
    assert_eq!(values("utilization", "plain HORS"), [16.0 / 256.0]);
    assert_eq!(values("shortfall", "simulated"), column("p_short"));
    assert_eq!(values("key-loss", "none seen: upper bound").len(), 1);

    // The one trial is the one that is traced, so its life must end where the summary does.
    for row in [&rows[0], rows.iter().find(|row| row["rt"] == *advised).unwrap()] {
        let life = values("utilization-life", &format!("rt = {}", row["rt"]));
        assert!(
            life.len() > 20 && (life[life.len() - 1] - number(row, "utilization")).abs() < 1e-12
        );
    }
}

#[test]
fn bare_plots_stay_bare_until_they_are_deleted() {
    let scratch = Scratch::new();
    scratch.ok("sweep --t 64 --k 8 --rt 2..4 --messages 99 --out d --bare --pdf");
    scratch.ok("costs --out d");
    let has_title = || scratch.read("d/plots/utilization.svg").contains("Key utilization");
    assert!(!has_title() && scratch.read("d/plots/utilization.txt").starts_with("Key utilization"));
    assert!(scratch.bytes("d/plots/utilization.pdf").starts_with(b"%PDF"));
    std::fs::remove_dir_all(scratch.path("d/plots")).unwrap();
    scratch.ok("report d");
    assert!(has_title() && !scratch.path("d/plots/utilization.pdf").exists());
    scratch.refuses("sweep --pdf", "needs --out");
}

#[test]
fn a_setting_that_was_only_modelled_gets_open_markers_beside_simulated_ones() {
    let scratch = Scratch::new();
    scratch.ok("sweep --t 256 --k 16 --rt 4..6 --messages 2^12 --trials 2 --out d");
    let filled_squares = || {
        let svg = scratch.read("d/plots/key-loss.svg");
        svg.lines().filter(|it| it.starts_with("<polygon") && it.contains("#D55E00")).count()
    };
    assert_eq!(filled_squares(), 0);
    scratch.ok("predict --t 512 --k 16 --rt 4..6 --messages 2^12 --out d");
    assert_eq!(filled_squares(), 1, "only the legend has one");
    scratch.ok("sweep --t 512 --k 16 --rt 4..6 --messages 2^12 --trials 2 --out d");
    assert_eq!(filled_squares(), 4);
}

#[test]
fn an_export_says_what_was_selected_away_or_is_not_there() {
    let scratch = Scratch::new();
    scratch.ok("sweep --t 64,128 --k 4,8 --rt 2,3 --messages 99 --trials 2 --out d");
    let note =
        |flags| unwrapped(&scratch.ok(&format!("report d --columns rt,p_loss {flags}")).stdout);
    assert!(
        note("--k 8").contains("All rows have k = 8") && note("--k 8").contains("not shown: t.")
    );
    assert!(!note("--k 8 --t 64").contains("not shown"));
    scratch.refuses("report d --table sweep --k 25", "from k = 4, 8");
    scratch.refuses("report d --plot heat-map --rt 13 --to x.svg", "from rt = 2, 3");
    scratch.refuses("report d --plot heat-map --t 64 --to x.svg", "two values of t");
    assert!(scratch.ok("costs --columns scheme,hashes").stdout.starts_with("scheme "));
}

#[test]
fn a_bare_map_of_one_or_two_t_runs_across_the_column() {
    let scratch = Scratch::new();
    for t in [256, 512] {
        scratch.ok(&format!(
            "sweep --t {t} --k 8..16 --rt 8,9 --messages 2^12 --trials 2 --out d --bare"
        ));
        let svg = scratch.read("d/plots/least-rt.svg");
        let upright = svg.split("<text").find(|text| text.contains("rotate(")).unwrap();
        assert!(upright.contains("\nt (one-time"), "{upright}");
    }
}

const EQUAL_SECURITY: &str = "t,k\n256,30\n1024,19\n4096,14\n";

#[test]
fn a_few_settings_share_a_panel_and_each_has_the_two_values_of_rt_that_solve_gives() {
    let scratch = Scratch::new();
    scratch.write("shapes.csv", EQUAL_SECURITY);
    let lines = |rt| EQUAL_SECURITY.lines().skip(1).map(move |shape| format!("{shape},{rt}\n"));
    scratch.write(
        "points.csv",
        String::from("t,k,rt\n") + &String::from_iter((2..=8).flat_map(lines)),
    );
    scratch.ok("sweep --points points.csv --messages 2^14 --trials 2 --out d");
    let solved = scratch.json("solve --points shapes.csv --messages 2^14");
    assert_eq!(solved, scratch.json("solve --points d/summary.csv"));
    for plot in ["utilization", "key-loss"] {
        let marks = scratch.read(&format!("d/plots/{plot}.csv"));
        assert!(marks.lines().skip(1).all(|line| line.starts_with(',')), "{marks}");
        for (row, (label, field)) in solved.iter().flat_map(|row| {
            [("paper's solver", "rt_solver"), ("least safe rt", "rt_all_signed")]
                .map(|it| (row, it))
        }) {
            let mark = format!("\"t = {}, k = {}\",{label},{},", row["t"], row["k"], row[field]);
            assert!(marks.contains(&mark), "{mark} in {marks}");
        }
    }
}

#[test]
fn every_field_and_every_heading_can_be_chosen_and_a_wrong_name_prints_only_its_error() {
    let scratch = Scratch::new();
    let sweep = "sweep --t 64 --k 8 --row-keys 32,64 --rt 3 --messages 99 --trials 2";
    for command in
        [sweep, "solve --t 64 --k 8 --messages 99", "predict", "costs", "security --backlog 1,2"]
    {
        let fields = Vec::from_iter(scratch.json(command)[0].as_object().unwrap().keys().cloned());
        for format in ["table", "markdown", "latex", "csv", "json"] {
            scratch.ok(&format!("{command} --format {format} --columns {}", fields.join(",")));
        }
        let refused = scratch.run(&format!("{command} --columns t,nothing"));
        refused.assert_failed(2, "there is no \"nothing\"");
        assert!(refused.stdout.is_empty() && refused.stderr.lines().count() == 1);
        let headings =
            refused.stderr.split("one table, ").nth(1).unwrap().split(". Here").next().unwrap();
        for table in headings.split("; or ") {
            scratch.ok(&format!("{command} --columns {}", table.replace(' ', "")));
        }
    }
    let note = unwrapped(&scratch.ok(&format!("{sweep} --columns rt,p_loss")).stdout);
    assert!(
        note.contains("messages = 99, trials = 2") && note.contains("not shown: row_keys."),
        "{note}"
    );
    assert!(note.contains("p_loss:") && !note.contains("p_short"));
    scratch.refuses("sweep --trials 1000000 --columns nothing", "there is no");
}
