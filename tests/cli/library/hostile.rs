//! No value of any input makes the library panic.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use mumhors::Observer;
use mumhors::face::{Face, Inputs, Kind, QUESTIONS, Question, Rows};
use mumhors_reports::Markup;
use rand::seq::IndexedRandom;

use crate::harness::cases;

const NUMBERS: &[&str] = &[
    "0",
    "1",
    "2",
    "255",
    "256",
    "65535",
    "65536",
    "4294967295",
    "4294967296",
    "9223372036854775808",
    "18446744073709551615",
    "-1",
    "-0",
    "0.5",
    "1e-12",
    "1e-300",
    "0.999999999999",
    "1e12",
    "NaN",
    "inf",
    "",
    "any",
    "\0",
];

/// A small request, in which one or two values are then replaced.
const SMALL: &[(&str, &str)] = &[
    ("t", "32"),
    ("k", "3"),
    ("rt", "2"),
    ("messages", "50"),
    ("signings", "2"),
    ("packets", "5"),
    ("security", "20"),
];

/// Lets the work begin, and then stops it, since some of the values ask for years of it.
#[derive(Default)]
struct Impatient(AtomicU32);

impl Observer for Impatient {
    fn should_stop(&self) -> bool {
        self.0.fetch_add(1, Relaxed) >= 3
    }
}

impl Face for Impatient {
    fn show(&self, rows: &dyn Rows, notice: &[String]) {
        assert!(!rows.render(Markup::Text, notice).contains("NaN"));
    }
}

/// Each input that is not a place on this machine, with each of the values to try.
fn replacements(question: &Question) -> Vec<(&'static str, &'static str)> {
    let inputs = question.inputs().filter(|input| input.name != "port");
    let values = |kind| match kind {
        Kind::Path | Kind::Paths | Kind::Switch => Vec::new(),
        Kind::Name(names) | Kind::Names(names) => names(),
        _ => NUMBERS.to_vec(),
    };
    inputs.flat_map(|input| values(input.kind).into_iter().map(|it| (input.name, it))).collect()
}

/// Whether the request was answered.
fn ask(question: &Question, replaced: &[(&str, &str)]) -> bool {
    println!("{} {replaced:?}", question.name);
    let small = SMALL.iter().filter(|(name, _)| (question.name, *name) != ("sweep", "security"));
    let mut inputs = Inputs::default();
    for (name, value) in small.chain(replaced) {
        if let Some(input) = question.inputs().find(|input| input.name == *name) {
            inputs.set(input, [value]);
        }
    }
    question.ask(&inputs, &Impatient::default()).is_ok()
}

#[test]
fn alone_and_in_random_pairs() {
    let (mut asked, mut answered) = (0, 0);
    // The others take no numbers but a seed and threads.
    for question in QUESTIONS.iter().filter(|it| it.inputs().any(|input| input.name == "messages"))
    {
        let replacements = replacements(question);
        for mut rng in cases(60) {
            let Some(&first) = replacements.choose(&mut rng) else { break };
            asked += 1;
            if ask(question, &[first]) {
                answered += 1;
                ask(question, &[first, *replacements.choose(&mut rng).unwrap()]);
            }
        }
    }
    assert!(20 * answered > asked, "only {answered} of {asked} requests got past their checks");
}
