//! Flags and value parsers that several commands share.

use std::io::Read;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use mumhors_analysis::{Energy, Interruptions};
use mumhors_scheme::Digest;
use mumhors_sim::avr::Mcu;
use mumhors_sim::input::parse_whole;

use crate::columns::Columns;
use crate::streams;

const MOST_THREADS: u64 = 1024;
const MOST_CUTS: u64 = 1 << 30;

#[derive(clap::Args, Clone, Copy)]
pub(crate) struct Seed {
    /// The same seed gives the same bytes [default: 1]
    #[arg(long, value_parser = parse_whole)]
    seed: Option<u64>,
}

impl Seed {
    pub(crate) fn get(self) -> u64 {
        self.seed.unwrap_or(1)
    }

    pub(crate) fn at(self, line: &Columns) -> mumhors_sim::Result<u64> {
        Ok(Self { seed: line.whole("seed", self.seed, parse_whole)? }.get())
    }
}

#[derive(clap::Args, Clone, Copy)]
pub(crate) struct MonteCarlo {
    #[command(flatten)]
    pub(crate) seed: Seed,
    /// Threads to use; 0 is one per core
    #[arg(long, value_name = "N", default_value = "0", value_parser = threads)]
    pub(crate) threads: usize,
}

#[derive(clap::Args, Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct InterruptionArgs {
    /// Add rows for this many power cuts in the key pair's life: two for each, or one more than the rows per store [default: 0]
    #[arg(long, value_name = "N", value_parser = power_cuts)]
    power_cuts: Option<u64>,
    /// Add rows for a reset after every so many signatures [default: 0, which is never]
    #[arg(long, value_name = "N", value_parser = parse_whole)]
    reset_every: Option<u64>,
}

impl InterruptionArgs {
    pub(crate) fn get(self) -> Interruptions {
        Interruptions::new(self.power_cuts.unwrap_or(0), self.reset_every.unwrap_or(0))
    }

    /// With so many cuts, unless a flag gave them.
    pub(crate) fn or_cuts(self, cuts: u64) -> Self {
        Self { power_cuts: self.power_cuts.or(Some(cuts)), ..self }
    }

    pub(crate) fn names_resets(self) -> bool {
        self.reset_every.is_some()
    }

    pub(crate) fn at(self, line: &Columns) -> mumhors_sim::Result<Self> {
        Ok(Self {
            power_cuts: line.whole("power_cuts", self.power_cuts, power_cuts)?,
            reset_every: line.whole("reset_every", self.reset_every, parse_whole)?,
        })
    }
}

fn power_cuts(text: &str) -> Result<u64, String> {
    let cuts = Some(parse_whole(text)?).filter(|&cuts| cuts <= MOST_CUTS);
    cuts.ok_or("no key pair has the rows for over 2^30 power cuts; lower --power-cuts".into())
}

#[derive(clap::Args, Clone, Copy)]
pub(crate) struct TestKey {
    /// A 32-byte master key [default: the public one of the known answers]
    #[arg(long, value_name = "HEX", value_parser = key)]
    master_key_hex: Option<Digest>,
}

impl TestKey {
    pub(crate) fn get(self) -> Digest {
        self.master_key_hex.unwrap_or(mumhors_sim::vectors::MASTER_KEY)
    }

    #[cfg(feature = "avr")]
    pub(crate) fn at(self, line: &Columns) -> mumhors_sim::Result<Digest> {
        Ok(Self { master_key_hex: line.name("master_key_hex", self.master_key_hex, key)? }.get())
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

#[derive(clap::Args, Clone, Copy, PartialEq, PartialOrd)]
#[command(next_help_heading = "Energy model")]
pub(crate) struct EnergyArgs {
    #[arg(long, value_name = "NJ", value_parser = positive)]
    #[arg(help = format!("Nanojoules that the processor takes for a cycle [default: {}, or with --chip that of its data sheet]", Energy::PAPER.nanojoules_per_cycle))]
    nj_per_cycle: Option<f64>,
    #[arg(long, value_name = "UJ", value_parser = positive)]
    #[arg(help = format!("Microjoules that the radio takes for a bit [default: {}]", Energy::PAPER.microjoules_per_bit))]
    uj_per_bit: Option<f64>,
    #[arg(long, value_name = "J", value_parser = positive)]
    #[arg(help = format!("Joules in the battery [default: {}]", Energy::PAPER.battery_joules))]
    battery_joules: Option<f64>,
}

impl EnergyArgs {
    pub(crate) fn get(self, chip: Option<Mcu>) -> Energy {
        let usual = chip.map_or(Energy::PAPER, Energy::of_chip);
        Energy {
            nanojoules_per_cycle: self.nj_per_cycle.unwrap_or(usual.nanojoules_per_cycle),
            microjoules_per_bit: self.uj_per_bit.unwrap_or(usual.microjoules_per_bit),
            battery_joules: self.battery_joules.unwrap_or(usual.battery_joules),
        }
    }

    pub(crate) fn at(self, line: &Columns) -> mumhors_sim::Result<Self> {
        Ok(Self {
            nj_per_cycle: line.decimal("nj_per_cycle", self.nj_per_cycle, positive)?,
            uj_per_bit: line.decimal("uj_per_bit", self.uj_per_bit, positive)?,
            battery_joules: line.decimal("battery_joules", self.battery_joules, positive)?,
        })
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
        format!(
            "a master key is 64 hexadecimal digits; this has {} characters",
            digits.chars().count()
        )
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
