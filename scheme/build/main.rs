//! Writes BLAKE2s in AVR assembly, for `src/hash/avr.rs`. Other targets need nothing.
//!
//! The rounds are unrolled, so rotations by whole bytes only rename registers, message words that
//! are known to be zero cost nothing, and state words stay in registers from one G to the next.
//! There is no branch, so the time depends on no input.

#[path = "../src/hash/constants.rs"]
mod constants;
mod routine;

use constants::{BLAKE2S_IV, SIGMA};
use routine::{Mix, Routine};

/// Words in the longest short message: a master key, a row and a column.
const SHORT_WORDS: u8 = 10;
/// The G of round 0 that takes in the row and the column.
const SUFFIX_MIX: usize = 4;

/// The eight G of a round (RFC 7693, section 3.2), for a message of `words` words.
fn round(number: usize, words: u8) -> Vec<Mix> {
    let mix = |g: usize| Mix {
        state: std::array::from_fn(|row| 4 * row + (g + g / 4 * row) % 4),
        message: [0, 1].map(|half| Some(SIGMA[number][2 * g + half]).filter(|&word| word < words)),
    };
    (0..8).map(mix).collect()
}

fn routines() -> [(&'static str, String); 4] {
    let mut head = round(0, SHORT_WORDS);
    let mut tail = vec![head.remove(SUFFIX_MIX)];
    tail.extend((1..SIGMA.len()).flat_map(|number| round(number, SHORT_WORDS)));
    let mut initial = BLAKE2S_IV;
    initial[0] ^= constants::PARAMETERS;
    let rounds: Vec<Mix> = (0..SIGMA.len()).flat_map(|number| round(number, 16)).collect();
    [
        ("all_rounds.s", Routine::chained(&rounds, 64)),
        ("round.s", Routine::in_place(&round(0, 16))),
        ("head.s", Routine::in_place(&head)),
        ("tail.s", Routine::to_digest(&tail, 4 * SHORT_WORDS, initial)),
    ]
}

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build");
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "avr") {
        let directory = std::env::var_os("OUT_DIR").ok_or(std::io::ErrorKind::NotFound)?;
        for (name, text) in routines() {
            std::fs::write(std::path::Path::new(&directory).join(name), text)?;
        }
    }
    Ok(())
}
