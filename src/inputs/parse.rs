//! From an input's text to its value. An error says why the text is refused, and how to write it.

use std::time::Duration;

use mumhors_analysis::{AttackName, Measure};
use mumhors_scheme::{Backend, Digest, Policy};
use mumhors_sim::avr::Mcu;
pub(crate) use mumhors_sim::input::parse_whole as whole;
use mumhors_sim::{Engine, HashName};

use super::{List, Variant};

const MOST_THREADS: u64 = 1024;
const MOST_CUTS: u64 = 1 << 30;

/// A value that is chosen by its name.
pub(crate) trait Named: Copy {
    fn all() -> Vec<Self>;
    fn name(self) -> &'static str;
}

/// Implements `Named` for types that have a method `name` already.
macro_rules! named {
    ($($type:ty: $all:expr),+ $(,)?) => {$(
        impl Named for $type {
            fn all() -> Vec<Self> {
                $all.into_iter().collect()
            }

            fn name(self) -> &'static str {
                <$type>::name(self)
            }
        }
    )+};
}

named! {
    AttackName: AttackName::EVERY.to_vec(),
    Backend: Backend::available(),
    Engine: Engine::ALL,
    HashName: HashName::ALL,
    Mcu: Mcu::ALL.to_vec(),
    Measure: Measure::ALL,
    Policy: Policy::ALL,
}

impl Named for Variant {
    fn all() -> Vec<Self> {
        vec![Self::Published, Self::Sealed]
    }

    fn name(self) -> &'static str {
        match self {
            Self::Published => "published",
            Self::Sealed => "sealed",
        }
    }
}

pub(crate) fn choices<T: Named>() -> Vec<&'static str> {
    T::all().into_iter().map(T::name).collect()
}

/// Parses one of the names of `T`, in upper or lower case.
pub(crate) fn name<T: Named>(text: &str) -> Result<T, String> {
    T::all().into_iter().find(|choice| choice.name().eq_ignore_ascii_case(text.trim())).ok_or_else(
        || match &choices::<T>()[..] {
            [others @ .., last] if !others.is_empty() => {
                format!("it must be {} or {last}", others.join(", "))
            }
            only => format!("it must be {}", only.concat()),
        },
    )
}

pub(crate) fn names<T: Named>(text: &str) -> Result<Vec<T>, String> {
    each(text, name)
}

pub(crate) fn fractions(text: &str) -> Result<Vec<f64>, String> {
    each(text, fraction)
}

fn each<T>(text: &str, parse: fn(&str) -> Result<T, String>) -> Result<Vec<T>, String> {
    List::check_length(text.split(',').count() as u128)?;
    text.split(',').map(parse).collect()
}

/// The parser for a switch or a path, which have no text to read.
pub(crate) fn nothing(_: &str) -> Result<(), String> {
    Ok(())
}

pub(crate) fn text(text: &str) -> Result<String, String> {
    Ok(text.into())
}

pub(crate) fn power_cuts(text: &str) -> Result<u64, String> {
    let cuts = Some(whole(text)?).filter(|&cuts| cuts <= MOST_CUTS);
    cuts.ok_or("no key pair has the rows for over 2^30 power cuts; ask for fewer".into())
}

pub(crate) fn restarts(text: &str) -> Result<u64, String> {
    let starts = Some(whole(text)?).filter(|&starts| starts <= u32::MAX.into());
    starts.ok_or("each start takes a row, and no key pair has 2^32; ask for fewer".into())
}

pub(crate) fn rows_per_store(text: &str) -> Result<u16, String> {
    let rows = u16::try_from(whole(text)?).ok().filter(|&rows| rows > 0);
    rows.ok_or(format!("it must be from 1 to {}", u16::MAX))
}

pub(crate) fn history(text: &str) -> Result<u8, String> {
    let most = u8::MAX;
    whole(text)?.try_into().map_err(|_| {
        format!("a history is at most {most}; after a longer gap the verifier waits for a reset")
    })
}

pub(crate) fn burst_length(text: &str) -> Result<f64, String> {
    Some(positive(text)?)
        .filter(|&length| length >= 1.0)
        .ok_or("a burst is at least 1 packet long".into())
}

pub(crate) fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|seconds| (0.0..=3600.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("it must be from 0 to 3600".into())
}

pub(crate) fn positive(text: &str) -> Result<f64, String> {
    let value = text.trim().replace('_', "").parse().ok();
    value
        .filter(|value| (1e-12..=1e12).contains(value))
        .ok_or("it must be a number from 1e-12 to 1e12".into())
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
    let count = whole(number).map(|whole| whole as f64).or_else(|_| positive(number));
    match (count, power) {
        (Ok(count), Some(power)) => Ok((count * base.powi(power as i32)) as u64),
        _ => Err("write a size such as 2048, 2KiB or 800MiB".into()),
    }
}

pub(crate) fn threads(text: &str) -> Result<usize, String> {
    match whole(text)? {
        count @ 0..=MOST_THREADS => Ok(count as usize),
        _ => Err(format!("ask for at most {MOST_THREADS}")),
    }
}

pub(crate) fn master_key(text: &str) -> Result<Digest, String> {
    let digits: String =
        text.trim().to_lowercase().trim_start_matches("0x").split([' ', ':']).collect();
    hex::FromHex::from_hex(&digits).map_err(|_| {
        format!(
            "a master key is 64 hexadecimal digits; this has {} characters",
            digits.chars().count()
        )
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

/// [`fraction`], with 0 and 1 refused.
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
