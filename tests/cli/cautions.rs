//! What `recommend` and `security` say beside their answer.

use crate::harness::{Scratch, number, unwrapped};

fn prose(scratch: &Scratch, line: &str) -> String {
    unwrapped(&scratch.ok(line).stdout)
}

#[test]
fn a_forgeable_key_is_called_so_by_any_measure() {
    let scratch = Scratch::new();
    let by_paper = "--security 100 --measure paper --variant published";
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
    // The paper's bound is no floor, so it neither stands as one nor lets a setting without one through.
    for choice in scratch.json(&format!("recommend --messages 3000 {by_paper} --reset-every 100")) {
        assert!(
            choice["rt"] == 1 && choice["security_bits"] == choice["published_floor_bits"],
            "{choice}"
        );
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
        let words = format!("At a backlog of {further} the floor is {bits:.1}.");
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
    scratch.refuses(
        "recommend --backlog 0",
        "at least 1, for the signature on its way; raise --backlog",
    );
    scratch.refuses(
        "recommend --measure paper --backlog 10",
        "knows of no backlog or history; use --measure classical",
    );
    scratch.refuses("recommend --backlog all", "a backlog is a number, or any");
    scratch.refuses("recommend --burst-length 5", "needs --drop");
    scratch.refuses("recommend --drop 1% --burst-length 0.5", "at least 1 packet long");
    scratch.refuses("recommend --drop 1% --burst-length 50 --reset-every 0", "use --reset-every 1");
    scratch.refuses("security --history 2", "add --variant sealed");
    scratch.refuses("security --rt 0", "rt must be from 1 to 256");
}
