//! `costs` and `recommend` compare like with like, and say when the EEPROM wears out.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::harness::{Scratch, number, unwrapped};

#[test]
fn with_one_row_the_public_key_is_that_of_hors() {
    let (scratch, line) = (Scratch::new(), "costs --t 256 --k 30 --rt 1 --rows-per-store 16");
    let row = &scratch.json(line)[0];
    assert_eq!(number(row, "hors_public_key_bytes"), number(row, "public_key_bytes"));
    assert_eq!([&row["signed_at_least"], &row["rows_any_messages"]], [122_881, 1 << 20]);

    let printed = unwrapped(&scratch.ok(&format!("{line} --out d")).stdout);
    assert!(printed.contains("at least 122,881 of its 1,048,576"), "{printed}");
    assert!(printed.contains("--rows 1048576 --messages 1048576") && !printed.contains("GiB"));
    assert!(scratch.read("d/report.html").contains("only about 122,881 of its 1,048,576"));
}

#[test]
fn hors_is_sized_for_what_a_sweep_signs_and_the_advised_rows_sign_all() {
    let (scratch, mut rng) = (Scratch::new(), Xoshiro256PlusPlus::seed_from_u64(26));
    for _ in 0..12 {
        let (t, k) = (*[64, 256].choose(&mut rng).unwrap(), rng.random_range(3..=8));
        let (rt, messages) = (rng.random_range(1..6), rng.random_range(1000..4000));
        let setting = format!("--t {t} --k {k} --rt {rt} --messages {messages}");
        let swept = |flags: String| {
            scratch.json(&format!("sweep {setting} {flags} --engine counts --trials 30")).remove(0)
        };
        let costs = &scratch.json(&format!("costs {setting}"))[0];

        let compared = number(costs, "hors_public_key_bytes") / f64::from(32 * t);
        let signed = number(&swept(String::new()), "signed_mean").min(messages.into());
        assert!((compared / signed - 1.0).abs() < 0.01, "{setting}: {compared}, {signed}");

        let for_random = format!("--rows {}", costs["rows_random_messages"]);
        assert_eq!(swept(for_random)["p_short"], 0.0, "{setting}");
        let for_any = number(costs, "rows_any_messages");
        let is_sure = |rows: f64| {
            number(&swept(format!("--rows {rows}")), "signed_at_least") >= messages.into()
        };
        assert!(is_sure(for_any) && !is_sure(for_any - 1.0), "{setting}");
    }
}

#[test]
fn the_advised_rows_allow_for_cuts_and_resets() {
    let scratch = Scratch::new();
    for flags in
        ["--power-cuts 9 --rows-per-store 4", "--reset-every 7", "--reset-every 50 --power-cuts 2"]
    {
        let line = format!("costs --t 64 --k 8 --rt 2 --messages 900 {flags}");
        let rows = &scratch.json(&line)[0]["rows_any_messages"];
        let enough = &scratch.json(&format!("{line} --rows {rows}"))[0];
        assert!(number(enough, "signed_at_least") >= 900.0, "{line}");
        assert_eq!(enough["hors_public_key_bytes"], 900.0 * 64.0 * 32.0, "{line}");
    }
}

#[test]
fn an_older_tables_comparison_is_corrected() {
    let scratch = Scratch::new();
    scratch.ok("costs --t 256 --k 30 --rt 1 --out d");
    let stored = scratch.read("d/costs.csv");
    let columns = stored.split(',').position(|name| name == "signed_at_least").unwrap();
    let older = |line: &str| line.split(',').take(columns).collect::<Vec<_>>().join(",") + "\n";
    let older: String = stored.lines().map(older).collect();
    assert!(older.contains(",1006641152.0,"));
    scratch.write("d/costs.csv", older.replace(",1006641152.0,", ",8589934592.0,"));
    assert_eq!(scratch.json("report d --table costs"), scratch.json("costs --t 256 --k 30 --rt 1"));
}

#[test]
fn a_pick_for_no_chip_is_priced_with_a_store_that_lasts() {
    let scratch = Scratch::new();
    let line = "recommend --backlog any --ram 340";
    let (pick, for_chip) = (
        &scratch.json(line)[0],
        &scratch.json("recommend --backlog any --chip atmega2560 --power-cuts 0 --ram 3000")[0],
    );
    assert!(pick["chip"] == "" && pick["energy_chip"] == "atmega2560");
    assert_eq!([&pick["rows_per_store"], &for_chip["rows_per_store"]], [36, 36]);
    assert!(number(pick, "eeprom_writes") < 100_000.0 && number(pick, "energy_mj") < 3.0);
    let printed = unwrapped(&scratch.ok(line).stdout);
    assert!(printed.contains("2.99 mJ on an ATmega2560 with --rows-per-store 36"), "{printed}");

    let costs = format!("costs {}", pick["flags"].as_str().unwrap());
    let warned = unwrapped(&scratch.ok(&costs).stdout);
    assert!(warned.contains("wears out") && warned.contains("131,073 writes"), "{warned}");
    assert!(warned.contains("With --rows-per-store 36 it lasts"), "{warned}");
    let mended = format!("{costs} --rows-per-store 36");
    assert_eq!(scratch.json(&mended)[0]["energy_mj"], pick["energy_mj"]);
    assert!(!scratch.ok(&mended).stdout.contains("wears out"));
}

#[test]
fn a_store_that_cannot_last_is_named_and_rules_out_nothing_without_a_chip() {
    let line = "recommend --security 30 --messages 100 --ram 300 --power-cuts 200000";
    assert!(unwrapped(&Scratch::new().ok(line).stdout).contains("The EEPROM wears out before"));
}

#[cfg(feature = "avr")]
#[test]
fn avr_says_when_the_store_that_it_prices_wears_out() {
    let scratch = Scratch::new();
    let line = "avr --chip atmega328p --t 256 --k 30 --rt 1 --rows 2^20 --signings 2";
    assert!(scratch.ok(line).stdout.contains("wears out below --rows-per-store 2"));
    assert!(!scratch.ok(&format!("{line} --rows-per-store 2")).stdout.contains("wears out"));
}

#[test]
fn channel_caps_the_floor_of_a_chip_at_128_bits() {
    let scratch = Scratch::new();
    let line = "channel --t 1024 --k 25 --rt 1 --rows 8 --variant sealed --packets 4 --trials 2";
    assert!(scratch.json(line)[0]["bits_at_worst"].as_f64().unwrap() > 129.0);
    let on_chip = &scratch.json(&format!("{line} --chip atmega2560 --out o"))[0];
    assert_eq!((&on_chip["bits_at_worst"], &on_chip["hash"]), (&128.0.into(), &"blake2s".into()));
    assert_eq!(&scratch.json("report o --table channel")[0], on_chip);
}
