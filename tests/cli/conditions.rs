//! A headline figure carries its conditions.

use crate::harness::{Scratch, number, unwrapped};

#[test]
fn a_published_floor_names_the_strict_verifier_and_a_high_one_the_chips_cap() {
    let scratch = Scratch::new();
    let answer = unwrapped(&scratch.ok("security --out d").stdout);
    let page = scratch.read("d/report.html");
    let opening = page.split_once("</ul>").unwrap().0;
    for text in [&answer, opening] {
        for words in
            ["80.3 bits", "our strict verifier", "no floor", "takes 46.", "no floor is above 128"]
        {
            assert!(text.contains(words), "{words}: {text}");
        }
    }
    assert!(scratch.json("security")[0]["security_assumes"].as_str().unwrap().contains("strict"));
    let keygen = "keygen --rows 11 --secret s --public p --variant sealed";
    assert!(unwrapped(&scratch.ok(keygen).stdout).contains("no floor is above 128"));
}

#[test]
fn a_pick_says_beside_its_flags_what_it_leaves_out_and_the_mends_work() {
    let scratch = Scratch::new();
    let request = "recommend --messages 2000";
    let top = |flags: &str| {
        unwrapped(
            scratch.ok(&format!("{request} {flags}")).stdout.split("asked for").next().unwrap(),
        )
    };
    let pick = &scratch.json(request)[0];
    let total = number(
        &scratch.json(&format!("costs {}", pick["flags"].as_str().unwrap()))[0],
        "ram_total_bytes",
    );
    let plain = top("");
    assert!(
        plain.replace(',', "").contains(&format!("{total} bytes of RAM"))
            && plain.contains("--chip"),
        "{plain}"
    );
    assert!(
        plain.contains("One lost packet stops the verifier for good") && plain.contains("--drop")
    );
    assert!(
        !top("--chip atmega2560").contains("stack") && !top("--drop 1%").contains("lost packet")
    );
    assert!(!top("--reset-every 1").contains("lost packet"));
    assert!(top("--history 2").contains("3 lost packets in a row stop"));
}

#[test]
fn other_schemes_are_sized_by_one_rule_and_the_rfcs_row_is_named() {
    let scratch = Scratch::new();
    let answer = unwrapped(&scratch.ok("recommend --out d").stdout);
    assert!(answer.contains("Winternitz with w = 16 and 128 bits"));
    for compared in ["recommend --format markdown", "costs"] {
        let table = unwrapped(&scratch.ok(compared).stdout);
        assert!(
            table.contains("Winternitz, w = 16") && table.contains("ECDSA's 48 bytes"),
            "{table}"
        );
    }
    let rows = scratch.json("report d --table alternatives");
    let figures = |name: &str| {
        let row = rows.iter().find(|row| row["scheme"] == name).unwrap();
        ["value_bytes", "security_bits", "packet_bytes"].map(|column| number(row, column))
    };
    assert_eq!(figures("Winternitz, w = 16"), [16.0, 128.0, 580.0]);
    assert_eq!(figures("LMS, height 20"), [16.0, 128.0, 908.0]);
    assert_eq!(figures("LMS, height 20, RFC 8554"), [32.0, 256.0, 2828.0]);
    assert!(answer.contains("580-byte packets"));

    scratch.copy_sample("results-v1-merged-designs");
    let older = scratch.json("report results-v1-merged-designs --table alternatives");
    assert!(older.iter().any(|row| row["scheme"] == "LMS, height 20, RFC 8554"));
}

#[test]
fn a_battery_says_what_it_leaves_out_and_a_weak_floor_warns_in_every_format() {
    let scratch = Scratch::new();
    for flags in ["", "--rt 10,11", "--json", "--format latex"] {
        assert!(
            unwrapped(&scratch.ok(&format!("costs {flags}")).stdout)
                .contains("waiting for the link"),
            "{flags}"
        );
    }
    for flags in ["", "--json", "--format csv", "--format markdown", "--rt 3,4", "--columns t,k"] {
        let warns = |k| {
            let outcome = scratch.ok(&format!("costs --k {k} {flags}"));
            unwrapped(&(outcome.stdout + &outcome.stderr)).contains("a forger can afford")
        };
        assert_eq!([warns(12), warns(25)], [true, false], "{flags}");
    }
}

#[cfg(feature = "avr")]
#[test]
fn a_check_signs_until_it_has_met_refills_or_says_that_it_has_not() {
    let scratch = Scratch::new();
    let setting = "avr --t 2048 --k 2 --rt 2 --rows 30";
    let row = &scratch.json(setting)[0];
    assert!(number(row, "signings") > 1025.0 && number(row, "evictions") > 0.0, "{row}");
    let short = scratch.ok(&format!("{setting} --signings 1024")).stdout;
    assert!(unwrapped(&short).contains("no refill was met in 1,024 signings"), "{short}");
    assert!(unwrapped(&short).contains("No eviction was met"));
    let most = |signings| {
        number(&scratch.json(&format!("{setting} --signings {signings}"))[0], "refill_cycles_max")
    };
    assert!(10.0 * most(1024) < most(1025));
}
