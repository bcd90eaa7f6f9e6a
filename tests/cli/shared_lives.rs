//! Numbers of messages that take the same rows are answered from the same lives.

use crate::harness::{Scratch, number};

const SWEEP: &str = "sweep --t 64 --k 8 --rt 4 --trials 40";

#[test]
fn the_lives_run_once_and_each_number_of_messages_gets_its_own_answer() {
    let scratch = Scratch::new();
    let alone = |messages| scratch.json(&format!("{SWEEP} --messages {messages} --out {messages}"));
    let expected = [98, 103, 105].map(alone).concat();
    assert!(expected.windows(2).all(|pair| {
        pair[0]["rows"] == pair[1]["rows"]
            && number(&pair[0], "p_short") < number(&pair[1], "p_short")
    }));

    let all = format!("{SWEEP} --messages 98,103,105");
    assert_eq!(scratch.json(&format!("{all} --out d")), expected);
    assert_eq!(scratch.read("d/trials.csv"), scratch.read("98/trials.csv"));
    assert_eq!(scratch.json("report d"), expected);
    assert_eq!(scratch.json("report d --table model-error").len(), 1);
    assert_eq!(scratch.json("sweep --points d/summary.csv --out pasted"), expected);
    assert_eq!(scratch.json("merge 98 103 105 --out merged"), expected);

    // A later command adds its answer, and its further trials count for the earlier one too.
    let later = scratch.ok(&format!("{} --messages 105 --out 98", SWEEP.replace("40", "50")));
    assert!(later.stderr.contains("resuming: 40 trials"));
    let stored = scratch.json("report 98");
    assert!(stored.len() == 2 && stored.iter().all(|row| row["trials"] == 50));

    scratch.ok(&format!("{all} --shard 0/2 --out p0"));
    assert!(scratch.ok("report p0").stdout.contains("20 of its 40 trials"));
    scratch.ok(&format!("{all} --shard 1/2 --out p1"));
    assert_eq!(scratch.json("merge p0 p1"), expected);

    let precise = scratch.json(&format!("{all} --precision 30% --out precise"));
    assert!(precise.len() == 3 && scratch.json("report precise") == precise);
}

#[test]
fn a_row_for_messages_that_were_not_planned_follows_the_trials() {
    let scratch = Scratch::new();
    scratch.ok(&format!("{SWEEP} --messages 98 --out d"));
    scratch.ok("merge d/trials.csv --out bare");
    let outcome = scratch.ok(&format!("{} --messages 98 --out bare", SWEEP.replace("40", "50")));
    assert!(!outcome.stderr.contains("not stored"), "{}", outcome.stderr);
    let rows = scratch.json("report bare");
    let field = |name| rows.iter().map(|row| number(row, name)).collect::<Vec<_>>();
    assert_eq!([field("messages"), field("trials")], [[98.0, 105.0], [50.0, 50.0]]);
}
