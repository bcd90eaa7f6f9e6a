//! `predict`, `tail`, `security`, `costs`, `recommend`, `reproduce` and `channel`.

use serde_json::Value;

use crate::harness::{Scratch, number};

#[test]
fn seeded_commands_give_the_same_bytes_on_any_threads() {
    let scratch = Scratch::new();
    for line in [
        "tail --t 64 --k 8 --rt 5,9 --rows 300",
        "channel --t 64 --k 8 --drop 0,5% --junk 1% --verifier strict,second-chance --reset-every 7 --packets 50 --trials 9",
        "security --t 8 --k 2 --backlog 1..4 --attempts 999",
    ] {
        let with = |flags| {
            scratch
                .ok(&format!("{line} --json {flags}"))
                .stdout
                .replace("\"seed\": 2", "\"seed\": 1")
        };
        assert_eq!(with("--threads 1"), with("--threads 5"));
        assert_ne!(with(""), with("--seed 2"));
    }
}

#[test]
fn costs_follow_the_papers_formulas_and_the_flags() {
    let scratch = Scratch::new();
    let paper = &scratch.json("costs --cycles 637376")[0];
    assert!((number(paper, "compute_mj") - 2.594).abs() < 5e-4 && paper["bitmap_bytes"] == 1443);
    assert!(
        paper["horse_chain_length"] == 25_290 && paper["hors_public_key_bytes"] == 2f64.powi(35)
    );
    let own =
        &scratch.json("costs --cycles 1e6 --nj-per-cycle 1 --uj-per-bit 1 --battery-joules 7.5")[0];
    assert!(
        (number(own, "energy_mj") - 7.432).abs() < 1e-9 && own["signatures_per_battery"] == 1009
    );
}

#[test]
fn a_recommendation_meets_its_needs_by_the_other_commands() {
    let scratch = Scratch::new();
    let front =
        scratch.json("recommend --security 70 --backlog 3 --messages 5000 --ram 1KiB --risk 1e-4");
    assert!(
        front[0]["recommended"] == true && front[1..].iter().all(|row| row["recommended"] == false)
    );
    let costs = |row: &Value| {
        ["ram_bytes", "signature_bytes", "public_key_bytes", "energy_mj"]
            .map(|name| number(row, name))
    };
    for row in &front {
        assert!(number(row, "ram_bytes") <= 1024.0 && number(row, "p_short") <= 1e-4);
        let beats = |other: &Value| {
            other != row && costs(other).iter().zip(costs(row)).all(|(a, b)| *a <= b)
        };
        assert!(!front.iter().any(beats), "{row}");
    }

    let [t, k, rt, rows] = ["t", "k", "rt", "rows"].map(|name| number(&front[0], name));
    let bits =
        scratch.json(&format!("security --t {t} --k {}..{k} --rt {rt} --backlog 3", k - 1.0));
    assert!(number(&bits[0], "sealed_bits") < 70.0 && number(&bits[1], "sealed_bits") >= 70.0);
    let p_short = |rows: f64| {
        scratch.write("pick.csv", format!("t,k,rt,rows,messages\n{t},{k},{rt},{rows},5000"));
        number(&scratch.json("sweep --points pick.csv --engine counts --trials 3000")[0], "p_short")
    };
    assert!(p_short(rows) == 0.0 && p_short(rows - number(&front[0], "spare_rows")) > 0.0);
}

#[test]
fn when_nothing_fits_the_constraint_to_relax_is_named() {
    let scratch = Scratch::new();
    scratch.refuses("recommend --ram 100", "raise --ram to 332 bytes");
    scratch.refuses("recommend --security 250", "lower --security");
    scratch.refuses(
        "recommend --backlog 1e6 --public-key 1GiB",
        "raise --public-key to 8589934592 bytes",
    );
    scratch.refuses("recommend --ram 400 --public-key 1MiB", "raise --public-key to");
    scratch.refuses("recommend --messages 2^60", "lower --messages");
}

#[test]
fn the_fronts_plot_says_which_rt_it_draws() {
    let scratch = Scratch::new();
    for (ram, least_rt) in [(340, 1), (1024, 2)] {
        scratch.ok(&format!("recommend --messages 5000 --ram {ram} --out d"));
        assert!(scratch.read("d/plots/pareto.svg").contains(&format!("from {least_rt} up")));
    }
}

#[test]
fn the_fronts_legend_gives_the_k_of_the_points_that_it_names() {
    let scratch = Scratch::new();
    // With a backlog, rt = 1 takes a far smaller k than the other rt do.
    let front = scratch.json("recommend --messages 5000 --backlog 2 --out d");
    let mut marks = csv::Reader::from_path(scratch.path("d/plots/pareto.csv")).unwrap();
    let marks: Vec<_> = marks.records().map(Result::unwrap).collect();
    assert!(marks.len() > 3);
    for mark in marks {
        let is_drawn = |row: &&serde_json::Value| {
            mark[3].parse().ok() == row["ram_bytes"].as_u64()
                && mark[2].contains(&format!("t = {}, k = {}", row["t"], row["k"]))
        };
        assert!(front.iter().any(|row| is_drawn(&row)), "{mark:?}");
    }
}

#[test]
fn reproduce_tells_agreement_from_difference() {
    let scratch = Scratch::new();
    let claims = scratch.json("reproduce --out d");
    for (name, verdict, ours) in [
        ("solver: rt for load t - k", "agrees", 10.9034),
        ("rt = 8: keys lost", "agrees", 10_520.0),
        ("rt = 8: messages not signed", "differs", 420.0),
        ("MUM-HORS: energy to send (mJ)", "agrees", 1.075),
        ("ECDSA: energy to sign (mJ)", "differs", 322.286),
        ("security level (bits)", "differs", 125.0),
        // Half of log₂ C(1024, 25) = 165.89.
        ("security in the paper's model, Grover's (quantum bits)", "differs", 82.946),
        ("security against chosen messages (classical bits)", "differs", 82.946),
        ("solver: its rt is the least that signs every message, t = 256, k = 32", "differs", 10.0),
        ("solver: its rt is the least that signs every message, t = 1024, k = 25", "agrees", 11.0),
        ("solver: its rt is the least that signs every message, t = 4096, k = 21", "differs", 12.0),
    ] {
        let claim = claims.iter().find(|claim| claim["claim"] == name).unwrap();
        assert!(
            claim["verdict"] == verdict && (number(claim, "ours") / ours - 1.0).abs() < 0.004,
            "{claim}"
        );
    }
    assert!(claims.iter().all(|claim| claim["verdict"] == "agrees" || claim["reason"] != ""));

    let named =
        |words: &str| claims.iter().find(|claim| claim["claim"].as_str().unwrap().contains(words));
    for (words, kind) in [
        ("rt = 8", "test"),
        ("keeping up", "arithmetic"),
        ("HORSE chain", "arithmetic"),
        ("rt = 14", "context"),
        ("EEPROM", "context"),
    ] {
        assert_eq!(named(words).unwrap()["kind"], kind);
    }
    assert_eq!(named("rt = 14").unwrap()["verdict"], "unstated");
    let tests: Vec<_> = claims.iter().filter(|claim| claim["kind"] == "test").collect();
    let agreeing = tests.iter().filter(|claim| claim["verdict"] == "agrees").count();
    assert!(
        scratch.read("d/report.html").contains(&format!("{agreeing} of {} tests", tests.len()))
    );
}

#[test]
fn predict_says_where_it_is_rough_in_every_format() {
    let (scratch, line) = (Scratch::new(), "predict --t 32,64 --k 4,8,9 --rt 3 --rows 50");
    let rough: Vec<_> = scratch.json(line).iter().map(|row| row["rough"] == true).collect();
    assert_eq!(rough, [true, true, true, false, false, true]);
    scratch.ok(&format!("{line} --out d"));
    let stored = scratch.json("report d --table predict");
    assert!(stored.iter().map(|row| row["rough"] == true).eq(rough));
}

#[test]
fn a_link_that_carries_nothing_says_so() {
    let scratch = Scratch::new();
    let line = "channel --t 64 --k 8 --rt 3 --rows 3 --power-loss 100%";
    assert!(scratch.ok(line).stdout.contains("no packet was sent"));
    let short = "channel --t 64 --k 8 --rt 3 --rows 3 --trials 2";
    assert!(scratch.ok(short).stdout.contains("ran out after 17.0 packets"));
    let row = &scratch.json(line)[0];
    let fields = ["sent", "accepted_share", "accepted_share_hi", "reset_keys_per_signature_hi"];
    assert_eq!(fields.map(|field| number(row, field)), [0.0, 0.0, 1.0, 192.0]);
}
