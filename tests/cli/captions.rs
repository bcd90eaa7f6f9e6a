//! What captions, findings and labels say, against the figures that were printed.

use serde_json::Value;

use crate::harness::{Scratch, number, unwrapped};

/// The caption that `--bare` writes beside a plot.
fn caption(scratch: &Scratch, plot: &str) -> String {
    scratch.read(&format!("d/plots/{plot}.txt"))
}

/// The number that follows `words`.
fn after(text: &str, words: &str) -> f64 {
    let rest = text.split_once(words).unwrap_or_else(|| panic!("no {words:?} in {text}")).1;
    rest.split(' ').next().unwrap().replace(',', "").trim_end_matches('.').parse().unwrap()
}

#[test]
fn a_setting_that_cannot_sign_is_marked_in_every_table() {
    let scratch = Scratch::new();
    for command in ["sweep --rt 3 --trials 2", "predict --rt 3", "tail --rt 3", "solve"] {
        let line = |k| format!("{command} --t 512 --k {k} --messages 200");
        let flags: Vec<Value> =
            scratch.json(&line("28,29")).iter().map(|row| row["can_sign"].clone()).collect();
        assert_eq!(flags, [true, false], "{command}");
        for format in ["table", "markdown", "latex"] {
            let run = |k| unwrapped(&scratch.ok(&format!("{} --format {format}", line(k))).stdout);
            let text = run("28,29").replace("% ", "").replace('$', "");
            assert!(
                text.matches("cannot").count() == 2 && text.contains("t = 512 with k = 29"),
                "{text}"
            );
            assert!(!run("28").contains("cannot sign"));
        }
    }
    assert!(!scratch.ok("solve --t 512 --k 29 --messages 200").stdout.contains("Use rt"));
    scratch.refuses("channel --t 512 --k 29", "256-bit hash");
}

#[test]
fn a_setting_that_cannot_sign_is_marked_in_every_plot_and_is_never_enough() {
    let (scratch, sweep) = (Scratch::new(), "sweep --messages 900 --engine counts --trials 2");
    scratch.ok(&format!("{sweep} --t 256,512 --k 16,32 --rt 2,3,14 --out d --bare"));
    for plot in ["utilization", "utilization-memory", "key-loss", "loss-risk", "shortfall"] {
        let data = scratch.read(&format!("d/plots/{plot}.csv"));
        let is_marked = |line: &str| line.contains("cannot sign");
        assert!(
            data.lines().all(|line| is_marked(line) == line.contains("t = 512, k = 32")),
            "{data}"
        );
        assert!(data.lines().any(is_marked) && data.contains("t = 256"), "{data}");
    }
    // More settings than there are colours get panels.
    scratch.ok(&format!("{sweep} --t 64..512 --k 16,32 --rt 2,3,14 --out panels --bare"));
    for plot in ["key-loss", "loss-risk", "shortfall"] {
        let data = scratch.read(&format!("panels/plots/{plot}.csv"));
        let lines = || data.lines().skip(1);
        assert!(lines().all(|line| line.contains("cannot sign") == line.starts_with("k = 32")));
        assert!(lines().any(|line| line.starts_with("k = 32 (t ≥ 512 cannot sign),")), "{data}");
    }
    let page = scratch.read("d/report.html");
    let verdicts =
        || page.split("data-verdict=\"").skip(1).map(|row| row.split('>').next().unwrap());
    assert!(verdicts().any(|row| row.starts_with("Enough rows")));
    assert!(verdicts().all(|row| row.contains("cannot sign") == row.contains("--t 512 --k 32")));
    assert!(page.contains("3 settings of t and k that can sign"));

    let scratch = Scratch::new();
    scratch.ok(&format!("{sweep} --t 512 --k 32 --rt 2,3 --out d --bare"));
    scratch.ok(&format!("{sweep} --t 512 --k 32 --rt 2,3 --workload chosen:2 --out d"));
    scratch.ok("solve --t 512 --k 32 --messages 900 --out d");
    let captions: Vec<_> = scratch
        .files("d/plots")
        .into_iter()
        .filter(|(name, _)| name.to_str().unwrap().ends_with(".txt"))
        .collect();
    assert!(captions.len() >= 9);
    for (name, text) in captions {
        assert!(String::from_utf8(text).unwrap().contains("cannot sign at t = 512"), "{name:?}");
    }
    let page = scratch.read("d/report.html");
    let opening = page.split("<li>").nth(1).unwrap();
    assert!(opening.contains("cannot sign") && !page.contains("signing all"), "{opening}");
}

#[test]
fn the_gain_of_a_row_is_that_of_the_lives() {
    let scratch = Scratch::new();
    let sweep = "sweep --t 256 --k 16 --messages 2^14 --engine counts --trials 8 --out d --bare";
    let rows = scratch.json(&format!("{sweep} --rt 5..8"));
    let lost: Vec<f64> = rows.iter().map(|row| number(row, "keys_lost_mean")).collect();
    let text = caption(&scratch, "utilization");
    let said =
        [after(&text, "a factor of "), after(text.split_once("a factor of ").unwrap().1, " to ")];
    for (said, factor) in said.into_iter().zip([lost[0] / lost[1], lost[2] / lost[3]]) {
        assert!((said / factor - 1.0).abs() < 0.01, "{factor}: {text}");
    }
    assert!(said[1] > 2.0 * said[0]);

    let scratch = Scratch::new();
    scratch.ok(&format!("{sweep} --rt 20,21"));
    assert!(!caption(&scratch, "utilization").contains("by a factor"));
    assert!(caption(&scratch, "occupancy").contains("No row was dropped"));
}

#[test]
fn the_solvers_caption_counts_its_rounded_answers_and_names_only_what_a_line_shares() {
    let scratch = Scratch::new();
    scratch.copy_from_repo("docs/data/paper", "d");
    scratch.ok("report d --bare");
    let (rows, text) = (scratch.json("report d --table solve"), caption(&scratch, "solver"));
    let excess = |row: &Value| number(row, "rt_solver") - number(row, "rt_all_signed");
    for (words, sign) in [("too low at ", -1.0), ("right at ", 0.0), ("too high at ", 1.0)] {
        let count = rows.iter().filter(|row| excess(row).clamp(-1.0, 1.0) == sign).count();
        assert!(count > 0 && after(&text, words) == count as f64, "{text}");
    }

    let scratch = Scratch::new();
    for shape in ["--t 64 --k 4", "--t 128 --k 8"] {
        scratch.ok(&format!("solve {shape} --messages 200 --risk 1% --out d --bare"));
    }
    assert!(!scratch.read("d/plots/solver.csv").contains("k = 4"));
    assert!(caption(&scratch, "solver").contains("differ in more than the axis shows"));
}

#[cfg(feature = "avr")]
#[test]
fn cycles_are_plotted_for_the_variant_that_was_asked_for_with_the_wait_for_the_eeprom() {
    let scratch = Scratch::new();
    let rows = scratch.json(
        "avr --chip atmega328p --t 64 --k 4 --rt 1,2,5 --variant sealed --signings 3 --out d --bare",
    );
    let data = scratch.read("d/plots/avr-cycles.csv");
    for row in &rows {
        let panel = if row["variant"] == "sealed" { "sealed" } else { "as published" };
        for (series, field) in
            [("signing", "sign_cycles_mean"), ("waiting for the EEPROM (modelled)", "store_cycles")]
        {
            let mark = format!("\n{panel},,{series},{},{},", row["rt"], number(row, field));
            assert!(data.contains(&mark), "{mark} in {data}");
        }
    }
    assert!(rows.len() == 6 && !data.contains("paper's"), "the paper's chip is another");

    // The opening and the bar give one figure, and both say that it has the update.
    let nearest = rows.iter().find(|row| row["rt"] == 5 && row["variant"] == "published").unwrap();
    let total = number(nearest, "sign_cycles_mean") + number(nearest, "update_cycles_mean");
    assert_eq!(after(&scratch.read("d/report.html"), "updating the bitmap take "), total.round());
    assert!(caption(&scratch, "avr-phases").contains("totals include the bitmap's update"));
}
