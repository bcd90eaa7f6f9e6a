//! Each command's advice, pasted into the next, on seeded random inputs. `scripts/dev/cross-check` runs
//! it wider.

use rand::RngExt;
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::harness::{Scratch, cases, number};

fn pick<T: Copy>(rng: &mut Xoshiro256PlusPlus, choices: &[T]) -> T {
    choices[rng.random_range(0..choices.len())]
}

#[test]
fn every_recommendation_pastes_into_keygen_sweep_and_predict() {
    for (case, mut rng) in cases(3).enumerate() {
        let (scratch, messages) = (Scratch::new(), rng.random_range(1..400));
        let (measure, column) = [
            ("classical", "sealed_bits"),
            ("quantum", "subset_bits_quantum"),
            ("paper", "paper_bound_bits"),
        ][case % 3];
        let (bits, ram) = (rng.random_range(8..64), pick(&mut rng, &[400, 800]));
        let line = format!(
            "recommend --security {bits} --measure {measure} --messages {messages} --ram {ram}"
        );
        for (number_in_front, choice) in scratch.json(&line).iter().enumerate() {
            let flags = choice["flags"].as_str().unwrap();
            let made = scratch.ok(&format!(
                "keygen {flags} --secret s{number_in_front} --public p{number_in_front}"
            ));
            assert!(!made.stderr.contains("short"), "{line}: {flags}: {}", made.stderr);
            let modelled = &scratch.json(&format!("predict {flags}"))[0];
            assert!(
                modelled["messages"] == messages && number(modelled, "p_short") <= 1e-6,
                "{modelled}"
            );
            assert_eq!(
                scratch.json(&format!("sweep {flags} --trials 50"))[0]["p_short"],
                0.0,
                "{flags}"
            );

            let (t, k) = (number(choice, "t"), number(choice, "k"));
            let security =
                scratch.json(&format!("security --t {t} --k {}..{k}", (k - 1.0).max(1.0)));
            let is_secure: Vec<_> =
                security.iter().map(|row| number(row, column) >= bits.into()).collect();
            assert!(
                is_secure == [false, true] || is_secure == [true] && k == 1.0,
                "{line}: {flags}"
            );
        }
    }
}

#[test]
fn the_printed_recommendation_is_taken_by_every_command_with_a_key_size() {
    let scratch = Scratch::new();
    let printed = scratch.ok("recommend --security 60 --messages 300 --ram 500").stdout;
    let flags = printed.lines().next().unwrap().strip_prefix("Recommended: ").unwrap();
    for command in ["sweep", "predict", "tail", "costs", "vectors", "keygen --secret s --public p"]
    {
        assert_eq!(scratch.json(&format!("{command} {flags}"))[0]["messages"], 300, "{command}");
    }
    scratch.ok(&format!("channel {flags} --trials 2"));
    if cfg!(feature = "avr") {
        scratch.ok(&format!("avr {flags} --signings 2"));
    }
}

#[test]
fn a_line_of_points_gets_the_rows_for_cuts_that_its_flags_would() {
    let scratch = Scratch::new();
    scratch.write("p.csv", "t,k,rt,messages,rows\n64,8,3,100,40\n128,8,3,100,\n");
    let costs = |flags: &str| scratch.json(&format!("costs {flags} --power-cuts 5"));
    let by_flags = ["--t 64 --rows 40", "--t 128"]
        .map(|flags| costs(&format!("{flags} --k 8 --rt 3 --messages 100")).remove(0));
    assert_eq!([&by_flags[0]["rows"], &by_flags[1]["rows"]], [40, 8 + 2 * 5]);
    assert_eq!(costs("--points p.csv"), by_flags);
    scratch.refuses("costs --points p.csv --rows 50", "which --rows contradicts");
}

#[test]
fn rows_for_cuts_and_resets_are_the_same_in_recommend_costs_and_keygen() {
    for mut rng in cases(3) {
        let (scratch, messages) = (Scratch::new(), rng.random_range(50..400));
        let (cuts, resets) = (rng.random_range(1..30), pick(&mut rng, &[0, 3, 40]));
        let needs = format!("--messages {messages} --reset-every {resets}");
        let line = format!("recommend --security 40 --ram 600 {needs} --power-cuts {cuts}");
        let choice = &scratch.json(&line)[0];
        let flags = choice["flags"].as_str().unwrap();
        let made = scratch.ok(&format!("keygen {flags} --secret s --public p"));
        assert!(
            !made.stderr.contains("fewer") && !made.stderr.contains("short"),
            "{line}: {}",
            made.stderr
        );

        let [t, k, rt, spare] = ["t", "k", "rt", "spare_rows"].map(|name| number(choice, name));
        let rows = |flags: String| {
            number(&scratch.json(&format!("costs --t {t} --k {k} --rt {rt} {flags}"))[0], "rows")
        };
        let steady = rows(format!("--messages {messages}")) + spare;
        let (with_resets, for_cuts) = (rows(needs.clone()), 2.0 * f64::from(cuts));
        assert_eq!(number(choice, "rows"), steady.max(with_resets) + for_cuts, "{line}");
        assert_eq!(rows(format!("{needs} --power-cuts {cuts}")), with_resets + for_cuts);

        // Rows that are given are the whole key.
        let pasted = scratch.ok(&format!("costs {flags} --power-cuts {cuts} --json"));
        assert!(
            pasted
                .stderr
                .lines()
                .all(|line| line.starts_with("warning: ") && !line.contains("rows"))
                && pasted.stdout.contains(&format!("\"rows\": {},", choice["rows"]))
        );
        assert!(
            scratch.ok(&format!("costs {flags} --power-cuts 5000")).stderr.contains("too small")
        );
    }
}

/// Applies "raise --ram to 288 bytes and lower --messages to 5" to pairs of flag and value.
fn follow<'a>(mut needs: Vec<(&'a str, &'a str)>, hint: &'a str) -> String {
    for change in hint.split(" and ") {
        let words: Vec<_> = change.split_whitespace().collect();
        assert_eq!(hint.matches(words[1]).count(), 1, "{hint}");
        needs.retain(|(flag, _)| *flag != words[1]);
        needs.push((words[1], words[3]));
    }
    needs.iter().fold("recommend".into(), |line, (flag, value)| format!("{line} {flag} {value}"))
}

#[test]
fn every_hint_of_recommend_is_enough() {
    let scratch = Scratch::new();
    let random = cases(3).map(|mut rng| {
        vec![
            ("--security", pick(&mut rng, &["20", "90", "250"])),
            ("--backlog", pick(&mut rng, &["1", "3", "1e6"])),
            ("--messages", pick(&mut rng, &["50", "3000", "2^60"])),
            ("--ram", pick(&mut rng, &["100", "400", "700"])),
            ("--public-key", pick(&mut rng, &["10", "20KiB", "1MiB"])),
            ("--drop", pick(&mut rng, &["0", "1%", "90%"])),
        ]
    });
    let known = [
        vec![("--messages", "100"), ("--measure", "quantum")],
        vec![("--messages", "3000"), ("--ram", "400"), ("--public-key", "2600KiB")],
        vec![
            ("--messages", "3000"),
            ("--public-key", "6MiB"),
            ("--power-cuts", "40"),
            ("--reset-every", "9"),
        ],
        vec![("--messages", "2^60"), ("--public-key", "10"), ("--power-cuts", "2^30")],
        vec![
            ("--messages", "2^32"),
            ("--measure", "quantum"),
            ("--drop", "0.1%"),
            ("--ram", "500"),
        ],
        vec![
            ("--messages", "2^32"),
            ("--chip", "atmega328p"),
            ("--public-key", "1MiB"),
            ("--drop", "1%"),
        ],
    ];
    for needs in known.into_iter().chain(random) {
        let line = needs.iter().fold("recommend".into(), |line: String, (flag, value)| {
            format!("{line} {flag} {value}")
        });
        let outcome = scratch.run(&line);
        if outcome.status != Some(0) {
            outcome.assert_failed(2, "nothing fits");
            let hints = outcome.stderr.rsplit([':', ';']).next().unwrap();
            hints.split(", or ").for_each(|hint| drop(scratch.ok(&follow(needs.clone(), hint))));
        }
    }
    let no_ram_helps = scratch.run("recommend --messages 3000 --public-key 300KiB --ram 1GiB");
    no_ram_helps.assert_failed(2, "lower --security to");
    assert!(!no_ram_helps.stderr.contains("--ram"));
    scratch.refuses("recommend --measure quantum", "allows 105.8 bits");
}

#[test]
fn a_value_that_an_error_offers_is_accepted() {
    let scratch = Scratch::new();
    for (flag, value) in [
        ("--t", "1000"),
        ("--t", "1,024"),
        ("--rt", "9-3"),
        ("--rt", "9..3"),
        ("--precision", "2^4"),
    ] {
        let line = |value: &str| format!("sweep --rows 20 --trials 2 {flag} {value}");
        let refusal = scratch.run(&line(value)).stderr;
        let offer = refusal.lines().next().unwrap().rsplit(' ').next().unwrap();
        assert_ne!(offer, value);
        scratch.ok(&line(offer));
    }
    let flags = "--t 256 --k 30 --messages 200";
    let warning = scratch.ok(&format!("keygen {flags} --rt 2 --secret s --public p")).stderr;
    let rt = warning.split("--rt ").nth(1).unwrap().split(' ').next().unwrap();
    assert_eq!(scratch.json(&format!("sweep {flags} --rt {rt} --trials 500"))[0]["p_short"], 0.0);
}

#[test]
fn the_expected_signatures_are_those_that_a_key_goes_on_to_make() {
    // In these the keys lost do not depend on the draw. `analysis/tests/remaining.rs` has the rest.
    for flags in [
        "--t 256 --k 30 --rt 1 --rows 10",
        "--t 64 --k 16 --rt 12 --rows 12",
        "--t 64 --k 16 --rt 4 --rows 20 --reset-every 1",
    ] {
        let scratch = Scratch::new();
        scratch.write("m", "");
        let mut said = scratch.json(&format!("keygen {flags} --secret s --public p"));
        while said.last().unwrap()["signatures_left"] != 0 {
            scratch.write("m", said.len().to_string());
            said.extend(scratch.json("sign --secret s --signature sig m"));
        }
        for (made, row) in said.iter().rev().enumerate() {
            assert_eq!(row["signatures_expected"], made, "{flags}");
        }
    }
    let scratch = Scratch::new();
    scratch.ok("keygen --t 256 --k 30 --rt 1 --rows 10 --secret s --public p");
    for line in ["sign --secret s --signature sig p", "verify --public p --signature sig p"] {
        let table = scratch.ok(line).stdout;
        assert!(table.contains(" 9 at most") && table.contains("9 (modelled)"), "{table}");
    }
}

#[test]
fn no_command_prints_or_stores_what_is_not_a_number() {
    for mut rng in cases(6) {
        let (scratch, t) = (Scratch::new(), 1 << rng.random_range(3..=8));
        let (k, rt) = (rng.random_range(1..=(t / 2).min(12)), pick(&mut rng, &[1, 2, 3, 6, 40]));
        let key = format!("--t {t} --k {k} --rows {}", rt + pick(&mut rng, &[0, 1, 30]));
        let faults =
            ["power-loss", "drop", "burst", "junk", "corrupt-signature", "reorder", "duplicate"]
                .map(|fault| format!("--{fault} {}", pick(&mut rng, &["0", "0", "0.5", "1"])));
        let packets = pick(&mut rng, &[1, 2, 30]);
        let mut text = String::new();
        for line in [
            format!("sweep {key} --rt {rt} --trials {}", pick(&mut rng, &[1, 2, 20])),
            format!("predict {key} --rt {rt}"),
            format!("tail {key} --rt {rt} --precision 90%"),
            format!("costs {key} --rt {rt}"),
            format!("solve {key} --risk {}", pick(&mut rng, &["1e-100", "0.999"])),
            format!("security --t {t} --k {k} --backlog 1,1e18"),
            format!(
                "channel {key} --rt {rt} --packets {packets} --trials 2 --reset-every 0,1 {}",
                faults.join(" ")
            ),
        ] {
            text += &scratch.ok(&format!("{line} --out d")).stdout;
        }
        let tables = ["summary", "model", "tail", "costs", "solve", "security", "channel"];
        text.extend(tables.map(|table| scratch.read(&format!("d/{table}.csv"))));
        let is_bad = |word: &&str| ["NaN", "inf", "-inf"].contains(word) || word.ends_with("e308");
        assert_eq!(text.split([' ', ',', '\n', '(', ')', '%']).find(is_bad), None, "{text}");
    }
}

#[test]
fn keygen_says_what_resets_need_and_sign_says_when_they_end() {
    let scratch = Scratch::new();
    let key = "keygen --t 64 --k 16 --rt 4 --reset-every 2";
    let warning = scratch.ok(&format!("{key} --messages 9 --secret s --public p")).stderr;
    let flags = warning.split("; ").nth(1).unwrap().split(" signs them all").next().unwrap();
    assert!(
        !scratch.ok(&format!("{key} {flags} --secret s2 --public p2")).stderr.contains("fewer")
    );
    (0..9).for_each(|_| drop(scratch.ok("sign --secret s2 --signature g p")));

    // Three signatures miss the second and last row with a chance of 3e-9.
    scratch.ok("keygen --t 64 --k 16 --rt 2 --rows 2 --reset-every 3 --secret s4 --public p4");
    let notes: Vec<_> =
        (0..3).map(|_| scratch.ok("sign --secret s4 --signature g p").stderr).collect();
    assert!(notes[0].is_empty() && notes[2].contains("last signature"), "{notes:?}");
    scratch.refuses("sign --secret s4 --signature g p", "exhausted");
}
