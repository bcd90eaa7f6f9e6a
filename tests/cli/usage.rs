//! Bad input, and the habits of a good command.

use crate::harness::Scratch;

#[test]
fn a_near_miss_is_answered_with_the_mend() {
    let scratch = Scratch::new();
    for (line, words) in [
        ("sweep --t 1000", "t must be a power of two from 8 to 65536; try 1024"),
        ("sweep --rt 1..1e12", "at most 100000"),
        ("sweep --k 1..500 --rt 1..256", "a grid holds at most"),
        ("sweep --trials 0", "trials must be from 1"),
        ("sweep --trials 1e12", "trials must be from 1"),
        ("sweep --messages 0", "messages must be from 1"),
        ("sweep --rows 5 --messages 5", "cannot be used with"),
        ("sweep --threads 1e6", "at most 1024"),
        ("sweep --engine count", "counts"),
        ("solve --alpha 1", "below 1"),
        ("solve --alpha nan", "from 0 to 1"),
        ("vectors --master-key-hex abc", "64 hexadecimal digits"),
    ] {
        scratch.refuses(line, words);
    }
}

#[test]
fn files_that_are_not_ours_stay() {
    let scratch = Scratch::new();
    for name in ["trials.csv", "summary.csv", "manifest.json", "plots/key-loss.svg"] {
        let dir = name.replace(['.', '/'], "-");
        scratch.write(&format!("{dir}/{name}"), "mine");
        scratch.refuses(&format!("sweep --rt 3 --rows 20 --out {dir}"), "choose another directory");
        assert_eq!(scratch.read(&format!("{dir}/{name}")), "mine");
    }
}

#[cfg(not(feature = "avr"))]
#[test]
fn avr_says_how_to_get_the_feature() {
    Scratch::new().refuses("avr", "--features avr");
}
