//! The shape of an answer on a terminal: a headline, labelled facts, a table, and the notes last.

use std::collections::BTreeMap;

use crate::harness::{Scratch, number, unwrapped};

/// The labelled facts under the headline, with their lines joined.
fn facts(printed: &str) -> BTreeMap<String, String> {
    let (mut facts, mut label) = (BTreeMap::<String, String>::new(), "");
    for line in printed.split("\n\n").nth(1).unwrap().lines() {
        let line = line.strip_prefix("  ").unwrap_or_else(|| panic!("{printed}"));
        let (first, text) = line.split_once("  ").unwrap();
        label = if first.is_empty() { label } else { first };
        let fact = facts.entry(label.into()).or_default();
        *fact = unwrapped(&format!("{fact} {text}"));
    }
    facts
}

#[test]
fn the_answer_comes_first_and_no_paragraph_stands_between_it_and_the_table() {
    let scratch = Scratch::new();
    for (line, headline, table) in [
        ("recommend --messages 3000", "Recommended: --t ", "pick "),
        ("recommend --messages 300 --chip atmega328p --drop 1%", "Recommended: ", "pick "),
        ("security --variant sealed", "Security of t = 1024, k = 25, rt = 11, sealed", "attack "),
        ("costs --rt 1 --variant sealed", "Costs of t = 1024, k = 25, rt = 1, sealed", "scheme "),
    ] {
        let printed = scratch.ok(line).stdout;
        let blocks: Vec<&str> = printed.split("\n\n").collect();
        assert!(blocks[0].starts_with(headline) && blocks[0].lines().count() == 1, "{printed}");
        assert!(facts(&printed).len() >= 4, "{printed}");
        assert!(blocks[1].lines().all(|line| line.chars().count() <= 96), "{printed}");
        assert!(blocks[2].starts_with(table), "{printed}");
        let ends_in_an_equation =
            |line: &str| line.ends_with(" =") || line.trim().starts_with("= ");
        assert!(!printed.lines().any(ends_in_an_equation), "{printed}");
    }
    for line in ["security --backlog 1,2 --variant sealed", "costs --rt 2,11 --variant sealed"] {
        let printed = scratch.ok(line).stdout;
        assert!(printed.trim_start().starts_with("t "), "{printed}");
        assert!(unwrapped(&printed).ends_with("withholds packets."), "{printed}");
    }
}

#[test]
fn a_caution_is_given_only_where_it_bears() {
    let scratch = Scratch::new();
    for (words, bears, does_not) in [
        (
            "no floor is above 128",
            "recommend --messages 99 --security 140",
            "recommend --messages 99",
        ),
        ("give --restarts", "recommend --messages 99 --chip atmega2560", "recommend --messages 99"),
        (
            "use --backlog any",
            "recommend --messages 3000",
            "recommend --messages 3000 --backlog any",
        ),
        ("outside review", "costs --variant sealed", "costs"),
        ("outside review", "security --backlog 1,2 --variant sealed", "security --backlog 1,2"),
        ("paper's bound", "security", "security --variant sealed"),
    ] {
        let says = |line| unwrapped(&scratch.ok(line).stdout).contains(words);
        assert!(says(bears) && !says(does_not), "{words}");
    }
}

#[test]
fn the_facts_of_a_pick_are_those_of_its_row() {
    let scratch = Scratch::new();
    let line = "recommend --messages 3000 --security 40 --measure quantum --ram 1KiB --risk 1e-4";
    let (pick, shown) = (&scratch.json(line)[0], facts(&scratch.ok(line).stdout));
    let digits = |label: &str| shown[label].replace(',', "");
    assert_eq!(
        shown["asked for"],
        "40 quantum bits, 1.00 KiB of RAM, 3,000 messages and a 0.0001 risk of running out"
    );
    assert!(
        digits("signs").starts_with(&format!("at least {} of its 3000", pick["signed_at_least"]))
    );
    let sizes = format!("packet {} B signer's RAM {} B", pick["packet_bytes"], pick["ram_bytes"]);
    assert!(digits("sizes").starts_with(&sizes), "{shown:?}");
    assert_eq!(pick["simulated_short"], 0);
    let lives = &pick["simulated_lives"];
    assert_eq!(digits("checked"), format!("none of {lives} simulated key pairs ran out"));
    assert!(pick["confirmation"].as_str().unwrap().starts_with(&format!("In {lives} simulated")));

    // Shortened lives cannot show that none ran out.
    let long = facts(&scratch.ok("recommend --messages 2^30").stdout);
    assert!(long["checked"].contains("16 smaller ones") && !long["checked"].contains("none of"));
}

/// A packet has a counter, a salt, two chains for each byte of the digest, and three for the checksum.
#[test]
fn winternitz_is_sized_for_the_bits_that_were_asked_for() {
    let scratch = Scratch::new();
    for (needs, value_bytes) in [("128", 16), ("80 --backlog 4", 10), ("80 --measure quantum", 20)]
    {
        let printed = scratch.ok(&format!("recommend --messages 1000 --security {needs}")).stdout;
        let packet = format!(" {}-byte packets", 4 + value_bytes * (1 + 2 * value_bytes + 3));
        let compared = &facts(&printed)["compared"];
        assert!(
            compared.starts_with(&format!("Winternitz with w = 16 and {} bits", 8 * value_bytes))
                && compared.contains(&packet)
                && compared.contains("without the EEPROM"),
            "{compared}"
        );
    }
}

#[test]
fn the_facts_of_costs_and_keygen_are_those_of_their_rows() {
    let (scratch, setting) = (Scratch::new(), "--t 256 --k 16 --rt 3 --messages 2000");
    let costs = &scratch.json(&format!("costs {setting}"))[0];
    let all_cycles: f64 =
        ["sign_cycles", "update_cycles", "store_cycles"].iter().map(|it| number(costs, it)).sum();
    let shown = facts(&scratch.ok(&format!("costs {setting}")).stdout);
    assert!(shown["cycles"].replace(',', "").starts_with(&format!("{all_cycles:.0} to sign")));

    let made = facts(&scratch.ok(&format!("keygen {setting} --secret s --public p")).stdout);
    let signs = format!(
        "at least {} of its 2000 messages whatever they are about {} if they are random",
        costs["signed_at_least"], costs["signatures_expected"]
    );
    for facts in [&shown, &made] {
        assert!(facts["signs"].replace(',', "").starts_with(&signs), "{facts:?}");
    }
}

#[test]
fn markdown_and_latex_keep_both_the_facts_and_the_tables() {
    let scratch = Scratch::new();
    let markdown = scratch.ok("costs --format markdown").stdout;
    assert!(
        markdown.contains("\n- Signs: At least 953,382 ")
            && markdown.contains("| 1024 | 25 | 11 |")
    );
    let latex = scratch.ok("costs --format latex").stdout;
    let before_table = latex.split('\\').next().unwrap();
    assert!(before_table.contains("% Signs: ") && latex.contains("$1024$ & $25$"), "{latex}");
    assert!(before_table.lines().all(|line| line.is_empty() || line.starts_with(['%', '{'])));
}

#[test]
fn the_pick_for_any_backlog_is_what_that_request_gives() {
    let scratch = Scratch::new();
    for link in ["", "--drop 1%", "--drop 1% --reset-every 0", "--chip atmega2560"] {
        let needs = format!("recommend --messages 2^12 --ram 7KiB {link}");
        let said = scratch.json(&needs)[0]["alternative"].as_str().unwrap().to_owned();
        let any = &scratch.json(&format!("{needs} --backlog any"))[0];
        let [t, k, rt, packet] = ["t", "k", "rt", "packet_bytes"].map(|field| &any[field]);
        assert!(said.starts_with(&format!("t = {t}, k = {k}, rt = {rt}: {packet}-byte")), "{said}");
    }
}

#[test]
fn a_forgeable_setting_is_called_so_when_it_is_priced_or_made() {
    for (setting, is_forgeable) in
        [("--t 64 --k 8", true), ("--reset-every 20", true), ("--variant sealed", false)]
    {
        let scratch = Scratch::new();
        for command in ["costs", "keygen --secret s --public p"] {
            let outcome = scratch.ok(&format!("{command} {setting} --messages 100"));
            let printed = unwrapped(&(outcome.stdout + &outcome.stderr));
            assert_eq!(printed.contains("for trials only"), is_forgeable, "{printed}");
        }
    }
}

#[test]
fn an_energy_states_the_price_of_a_cycle() {
    let scratch = Scratch::new();
    for (chip, price) in [("", "4.07 nJ"), ("--chip atmega2560", "6.25 nJ")] {
        let printed = unwrapped(&scratch.ok(&format!("costs {chip}")).stdout);
        assert_eq!(printed.matches(&format!("at {price} for a cycle and 0.168 µJ")).count(), 2);
        let printed = scratch.ok(&format!("recommend --messages 99 {chip}")).stdout;
        assert!(facts(&printed)["energy"].contains(price));
    }
}

#[test]
fn keygen_says_each_fact_once_and_an_export_has_the_fields() {
    let scratch = Scratch::new();
    let printed = scratch.ok("keygen --messages 99 --secret s --public p").stdout;
    assert!(printed.starts_with("Made a key pair with t = 1024"), "{printed}");
    assert_eq!(printed.split("\n\n").count(), 2, "{printed}");
    assert_eq!(facts(&printed)["key_id"].len(), 32);
    let export =
        scratch.ok("keygen --messages 99 --secret s2 --public p2 --format markdown").stdout;
    assert!(export.contains("security\\_bits") || export.contains("security_bits"), "{export}");
}

#[test]
fn a_terminal_gets_a_few_narrow_lines_and_an_export_gets_them_all() {
    let scratch = Scratch::new();
    let (all, printed) =
        (scratch.json("recommend --messages 3000"), scratch.ok("recommend --messages 3000").stdout);
    let table = printed.split("\n\n").nth(2).unwrap();
    assert!(all.len() > 5 && table.lines().count() <= 1 + 5, "{printed}");
    for cost in ["ram_bytes", "packet_bytes"] {
        let least = all.iter().filter_map(|row| row[cost].as_u64()).min().unwrap();
        assert!(table.replace(',', "").contains(&format!(" {least} ")), "{cost}: {table}");
    }
    let export = scratch.ok("recommend --messages 3000 --format markdown").stdout;
    assert!(export.lines().filter(|line| line.starts_with('|')).count() > all.len());

    let compared = scratch.ok("costs").stdout;
    assert!(compared.lines().all(|line| line.chars().count() <= 100), "{compared}");
    assert!(
        unwrapped(&compared).contains("MAC proves origin, to a verifier that holds the secret")
    );

    #[cfg(feature = "avr")]
    for (flags, has_phases) in [("3", true), ("2,3", false), ("2,3 --format markdown", true)] {
        let printed = scratch.ok(&format!("avr --t 64 --k 4 --signings 40 --rt {flags}")).stdout;
        assert_eq!(printed.contains("key derivation"), has_phases, "{printed}");
    }
}

#[test]
fn one_of_anything_is_in_the_singular() {
    let scratch = Scratch::new();
    let one = "--t 64 --k 4 --rt 1 --messages 1";
    let commands = [
        format!("sweep {one} --trials 1 --out d"),
        format!("sweep {one} --trials 1 --out d"),
        format!("sweep {one} --trials 1 --workload repeat:1 --out d"),
        format!("sweep {one} --trials 1 --row-keys 64,100 --out d"),
        format!("predict {one} --out d"),
        format!("tail {one} --out d"),
        format!("costs {one} --rows 1 --out d"),
        format!("security {one} --out d"),
        format!("keygen {one} --rows 1 --secret s --public p"),
        "solve --t 64 --k 4 --messages 1 --out d".into(),
        "channel --t 64 --k 4 --rt 1 --rows 1 --packets 1 --trials 2 --out d".into(),
        "recommend --messages 1 --power-cuts 1 --restarts 1 --out d".into(),
    ];
    let outcomes = commands.iter().map(|line| scratch.ok(line));
    let mut texts: Vec<String> = outcomes.map(|it| it.stdout + &it.stderr).collect();
    texts.push(scratch.read("d/report.html"));
    let plots = scratch.files("d/plots").into_values();
    texts.extend(plots.map(|bytes| String::from_utf8(bytes).unwrap()));
    let nouns = [
        "messages",
        "rows",
        "signatures",
        "lives",
        "trials",
        "packets",
        "settings",
        "points",
        "cuts",
        "starts",
        "pairs",
    ];
    for text in texts {
        let words: Vec<&str> =
            text.split(|c: char| c.is_whitespace() || "<>".contains(c)).collect();
        for (at, _) in words
            .iter()
            .enumerate()
            .filter(|&(at, word)| *word == "1" && at > 0 && words[at - 1] != "=")
        {
            let mut next =
                words[at + 1..].iter().map(|word| word.trim_end_matches(['.', ',', ';', ':']));
            let adjectives = ["random", "simulated", "spare", "power", "clean", "key", "more"];
            let noun = next.find(|word| !adjectives.contains(word)).unwrap_or_default();
            assert!(
                !nouns.contains(&noun),
                "{:?}",
                &words[at.saturating_sub(6)..words.len().min(at + 4)]
            );
        }
    }
}
