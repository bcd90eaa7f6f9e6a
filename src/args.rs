//! Flags and value parsers that several commands share.

use std::io::Read;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use mumhors_analysis::Energy;
use mumhors_scheme::Digest;
use mumhors_sim::input::parse_whole;

use crate::streams;

const MOST_THREADS: u64 = 1024;

#[derive(clap::Args, Clone, Copy)]
pub(crate) struct MonteCarlo {
    /// The same seed gives the same bytes
    #[arg(long, default_value = "1", value_parser = parse_whole)]
    pub(crate) seed: u64,
    /// Threads to use; 0 is one per core
    #[arg(long, value_name = "N", default_value = "0", value_parser = threads)]
    pub(crate) threads: usize,
}

#[derive(clap::Args, Clone, Copy)]
pub(crate) struct InterruptionArgs {
    /// Add rows for this many power cuts in the key's life, two for each
    #[arg(long, value_name = "N", default_value = "0", value_parser = parse_whole)]
    power_cuts: u64,
    /// Add rows for a reset after every so many signatures; 0 is never
    #[arg(long, value_name = "N", default_value = "0", value_parser = parse_whole)]
    reset_every: u64,
}

impl InterruptionArgs {
    pub(crate) fn get(self) -> anyhow::Result<mumhors_analysis::Interruptions> {
        const MOST_CUTS: u64 = 1 << 30;
        anyhow::ensure!(
            self.power_cuts <= MOST_CUTS,
            "no key has the rows for over 2^30 power cuts; lower --power-cuts"
        );
        Ok(mumhors_analysis::Interruptions::new(self.power_cuts, self.reset_every))
    }
}

#[derive(clap::Args)]
pub(crate) struct TestKey {
    /// A 32-byte master key [default: the public one of the known answers]
    #[arg(long, value_name = "HEX", value_parser = key)]
    master_key_hex: Option<Digest>,
}

impl TestKey {
    pub(crate) fn get(&self) -> Digest {
        self.master_key_hex.unwrap_or(mumhors_sim::vectors::MASTER_KEY)
    }
}

#[derive(clap::Args)]
pub(crate) struct Message {
    /// The message, of any size; - is standard input
    message_file: PathBuf,
}

impl Message {
    pub(crate) fn open(&self) -> anyhow::Result<Box<dyn Read>> {
        streams::open(&self.message_file)
    }

    pub(crate) fn is_stdin(&self) -> bool {
        streams::is_stdin(&self.message_file)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Energy model")]
pub(crate) struct EnergyArgs {
    /// Nanojoules that the processor takes for a cycle
    #[arg(long, value_name = "NJ", default_value_t = Energy::PAPER.nanojoules_per_cycle, value_parser = positive)]
    nj_per_cycle: f64,
    /// Microjoules that the radio takes for a bit
    #[arg(long, value_name = "UJ", default_value_t = Energy::PAPER.microjoules_per_bit, value_parser = positive)]
    uj_per_bit: f64,
    /// Joules in the battery
    #[arg(long, value_name = "J", default_value_t = Energy::PAPER.battery_joules, value_parser = positive)]
    battery_joules: f64,
}

impl EnergyArgs {
    pub(crate) fn get(&self) -> Energy {
        Energy {
            nanojoules_per_cycle: self.nj_per_cycle,
            microjoules_per_bit: self.uj_per_bit,
            battery_joules: self.battery_joules,
        }
    }
}

pub(crate) fn positive(text: &str) -> Result<f64, &'static str> {
    let value = text.trim().replace('_', "").parse().ok();
    value
        .filter(|value| (1e-12..=1e12).contains(value))
        .ok_or("it must be a number from 1e-12 to 1e12")
}

/// A size in bytes: `2048`, `2KiB`, `1.5 KiB` or `800MB`.
pub(crate) fn size(text: &str) -> Result<u64, String> {
    let number = text.trim().trim_end_matches(char::is_alphabetic);
    let unit = text.trim()[number.len()..].to_lowercase();
    let (prefix, base) = match unit.strip_suffix('b') {
        Some(rest) => rest.strip_suffix('i').map_or((rest, 1000f64), |prefix| (prefix, 1024.0)),
        None => (unit.trim_end_matches('i'), 1024.0),
    };
    let power = ["", "k", "m", "g", "t", "p"].iter().position(|&known| known == prefix);
    let count = parse_whole(number).map(|whole| whole as f64).or_else(|_| positive(number));
    match (count, power) {
        (Ok(count), Some(power)) => Ok((count * base.powi(power as i32)) as u64),
        _ => Err("write a size such as 2048, 2KiB or 800MiB".into()),
    }
}

pub(crate) fn threads(text: &str) -> Result<usize, String> {
    match parse_whole(text)? {
        count @ 0..=MOST_THREADS => Ok(count as usize),
        _ => Err(format!("ask for at most {MOST_THREADS}")),
    }
}

fn key(text: &str) -> Result<Digest, String> {
    let digits: String = text.trim().trim_start_matches("0x").split([' ', ':']).collect();
    hex::FromHex::from_hex(&digits).map_err(|_| {
        format!("a key is 64 hexadecimal digits; this has {} characters", digits.chars().count())
    })
}

/// Parses one of `choices` by its name.
pub(crate) fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = T>,
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<T> = choices.into_iter().collect();
    PossibleValuesParser::new(choices.iter().map(|&choice| name(choice))).try_map(move |text| {
        choices
            .iter()
            .copied()
            .find(|&choice| name(choice).eq_ignore_ascii_case(&text))
            .ok_or("unknown")
    })
}

/// A number between 0 and 1: `0.05`, `5%`, `1e-6` or `2^-20`.
pub(crate) fn fraction(text: &str) -> Result<f64, String> {
    let text = text.trim();
    let number = |text: &str| text.trim().replace('_', "").parse::<f64>().ok();
    let value = match (text.strip_suffix('%'), text.split_once('^')) {
        (Some(percent), _) => {
            number(&format!("{}e-2", percent.trim())).or(number(percent).map(|p| p / 100.0))
        }
        (None, Some((base, exponent))) => {
            number(base).zip(number(exponent)).map(|(b, e)| b.powf(e))
        }
        (None, None) => number(text),
    };
    match value {
        Some(value @ 0.0..=1.0) => Ok(value),
        Some(value @ 1.0..100.0) if !text.ends_with('%') => {
            Err(format!("that is more than 1; try {value}%"))
        }
        _ => Err("it must be from 0 to 1, such as 0.05, 5% or 1e-6".into()),
    }
}

/// [`fraction`], without the ends.
pub(crate) fn proper_fraction(text: &str) -> Result<f64, String> {
    match fraction(text)? {
        0.0 | 1.0 => Err("it must be above 0 and below 1".into()),
        value => Ok(value),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_read_in_either_kind_of_kilobyte() {
        let sizes = ["2048", "2KiB", "2 kib", "2K", "2^11B", "2.048kB", "2.048e3"];
        assert!(sizes.iter().all(|text| size(text) == Ok(2048)));
        assert!(["", "KiB", "2 lb", "-1", "2KiBs"].iter().all(|text| size(text).is_err()));
    }
}
