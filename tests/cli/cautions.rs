//! What `recommend` and `security` say beside their answer.

use crate::harness::{Scratch, number, unwrapped};

fn prose(scratch: &Scratch, line: &str) -> String {
    unwrapped(&scratch.ok(line).stdout)
}

#[test]
fn a_forgeable_key_is_called_so_by_any_measure() {
    let scratch = Scratch::new();
    let by_paper = "--security 120 --measure paper --variant published --reset-every 100";
    for (needs, is_forgeable) in [
        (by_paper, true),
        ("--security 120 --measure paper", false),
        ("--security 60", true),
        ("--security 30 --measure quantum", true),
        ("--security 45 --measure quantum", false),
    ] {
        let notes = scratch.ok(&format!("recommend --messages 3000 {needs} --json")).stderr;
        assert_eq!(notes.contains("for trials only"), is_forgeable, "{needs}");
    }
    let printed = prose(&scratch, &format!("recommend --messages 3000 {by_paper} --out d"));
    for text in [printed, scratch.read("d/report.html")] {
        assert!(text.contains("known attacks. This published key has 0.0 classical bits"));
    }
}

#[test]
fn a_sealed_key_with_resets_is_shown_after_a_lost_run_too() {
    let scratch = Scratch::new();
    let needs = "recommend --messages 3000 --ram 4KiB --reset-every 20";
    let pick = &scratch.json(needs)[0];
    let security = format!("security --t {} --k {} --messages 3000", pick["t"], pick["k"]);
    let left = number(&scratch.json(&format!("{security} --backlog 20"))[0], "sealed_bits");
    let caution = format!("run of 20 the backlog, and leaves a sealed key {left:.1} bits");
    for line in [needs, &format!("{security} --reset-every 20")] {
        assert!(prose(&scratch, line).contains(&caution), "{line}");
    }
    let several = prose(&scratch, &format!("{security} --reset-every 20 --backlog 1,2"));
    assert!(several.contains("sealed, run lost") && several.contains(&format!(" {left:.1} ")));
    for line in ["recommend --messages 3000", &security] {
        assert!(!prose(&scratch, line).contains("leaves a sealed key"), "{line}");
    }
}

#[test]
fn the_second_backlog_is_one_more_than_the_key_was_sized_for() {
    let scratch = Scratch::new();
    for (flags, further) in [("", 2), ("--backlog 2", 3), ("--history 4", 6)] {
        let needs = format!("recommend --messages 3000 --security 90 {flags}");
        let pick = &scratch.json(&needs)[0];
        let security = format!("security --t {} --k {} --backlog {further}", pick["t"], pick["k"]);
        let bits = number(&scratch.json(&security)[0], "sealed_bits");
        let words = format!("and {bits:.1} at a backlog of {further}.");
        assert!(prose(&scratch, &needs).contains(&words), "{needs}");
    }
}

#[test]
fn a_second_row_is_advised_only_where_it_helps() {
    let scratch = Scratch::new();
    for (needs, helps) in [("5000 --ram 340", true), ("1 --ram 340", false), ("1", false)] {
        let pick = &scratch.json(&format!("recommend --messages {needs}"))[0];
        assert_eq!(pick["rt"], 1);
        assert_eq!(pick["reason"].as_str().unwrap().contains("plain HORS"), helps, "{needs}");
    }
}

#[test]
fn a_refusal_names_its_own_cause() {
    let scratch = Scratch::new();
    scratch.refuses("recommend --backlog 0", "error: --backlog must be at least 1");
    scratch.refuses("recommend --measure paper --backlog 10", "error: --measure paper knows");
    scratch.refuses(
        "recommend --drop 30% --messages 1000",
        "backlog of 17 (a history of 16, from --drop",
    );
    scratch.refuses("recommend --variant published --reset-every 100", "with --reset-every 100");
}
