//! The checks that a row can declare for its columns, and a stored line held to them.

use std::ops::RangeInclusive;

use mumhors_scheme::{Params, Policy, Variant};

use crate::design::{Design, DesignColumns, DesignError};
use crate::{Workload, WorkloadColumns};

/// How far past its limit a figure may be and still pass, to allow for rounding in arithmetic.
const LAST_DIGITS: f64 = 1e-9;
/// A spreadsheet may round one column and not its neighbour, by this share.
const ROUNDING: f64 = 0.01;
/// The largest number that a cell may hold. It is far above any figure that is stored, and far
/// enough below infinity to compute with.
const LARGEST: f64 = 1e100;
const DIGEST_BITS: f64 = 256.0;

type Column = &'static str;

/// What some columns of a row can hold. A check passes if its cell is empty, or the table lacks its column.
///
/// If several checks give one column a range, the first counts.
pub enum CellCheck {
    /// Numbers that are not negative. A column that no check gives a range is such an amount.
    Amounts(&'static [Column]),
    /// Numbers that may be negative.
    Signed(&'static [Column]),
    /// Numbers that are at least 1.
    Counts(&'static [Column]),
    /// Numbers from 0 to 1.
    Chances(&'static [Column]),
    /// Numbers above 0 and at most 1.
    Tolerances(&'static [Column]),
    /// Values that `rt` can have.
    HeldRows(&'static [Column]),
    /// Any numbers, and NaN too.
    Unchecked(&'static [Column]),
    /// `t` and `k` make a key pair, with `rows`, `rt` and a design's columns if the table has them.
    Setting,
    /// Numbers that are at most what the key pair can sign.
    Signatures(&'static [Column]),
    /// Numbers that are at most the key pair's one-time keys.
    Keys(&'static [Column]),
    /// Bits of security, which are at most the bits of the hash.
    Bits(&'static [Column]),
    /// The first column counts some of the things that the second counts.
    PartOf(Column, Column),
    /// The first column is at least the second, but for rounding.
    AtLeast(Column, Column),
    /// The first column is at most the second, but for rounding.
    AtMost(Column, Column),
    /// The middle column lies between the other two, but for rounding.
    Between(Column, Column, Column),
    /// `variant` and `history` name a variant.
    Variant,
    /// `verifier` names a policy.
    Verifier,
    /// `workload`, `variant` and `readings_digest` name a workload.
    Workload,
    /// A check for only those lines of which the function is true.
    If(fn(&StoredLine) -> bool, &'static CellCheck),
}

/// The numbers that a column can hold, and the same in words.
type Range = (RangeInclusive<f64>, &'static str);

const AMOUNT: Range = (-LAST_DIGITS..=LARGEST, "from 0 to 1e100");

impl CellCheck {
    /// The columns that it was declared with.
    pub(crate) fn columns(&self) -> Vec<Column> {
        match *self {
            Self::Amounts(columns)
            | Self::Signed(columns)
            | Self::Counts(columns)
            | Self::Chances(columns)
            | Self::Tolerances(columns)
            | Self::HeldRows(columns)
            | Self::Unchecked(columns)
            | Self::Signatures(columns)
            | Self::Keys(columns)
            | Self::Bits(columns) => columns.to_vec(),
            Self::PartOf(a, b) | Self::AtLeast(a, b) | Self::AtMost(a, b) => vec![a, b],
            Self::Between(low, middle, high) => vec![low, middle, high],
            Self::Setting | Self::Variant | Self::Verifier | Self::Workload => Vec::new(),
            Self::If(_, check) => check.columns(),
        }
    }

    /// The range that it gives `column`, if it gives one.
    fn range_of(&self, column: &str) -> Option<Range> {
        let (columns, range) = match self {
            Self::Amounts(columns) => (columns, AMOUNT),
            Self::Signed(columns) => {
                (columns, (-LARGEST..=LARGEST, "a number from -1e100 to 1e100"))
            }
            Self::Counts(columns) => (columns, (1.0..=LARGEST, "from 1 to 1e100")),
            Self::Chances(columns) => (columns, (-LAST_DIGITS..=1.0 + LAST_DIGITS, "from 0 to 1")),
            Self::Tolerances(columns) => {
                (columns, (f64::MIN_POSITIVE..=1.0, "above 0 and at most 1"))
            }
            Self::HeldRows(columns) => (columns, (1.0..=Params::MAX_RT.into(), "from 1 to 256")),
            _ => return None,
        };
        columns.contains(&column).then_some(range)
    }

    /// The check that is left for `line` once its conditions are settled, if one is.
    fn on(&self, line: &StoredLine) -> Option<&Self> {
        match self {
            Self::If(applies, check) => applies(line).then(|| check.on(line)).flatten(),
            _ => Some(self),
        }
    }
}

/// A cell as it was read.
pub(super) enum Value {
    Number(f64),
    Text(String),
}

/// The cells of one line that its record took, by column.
pub struct StoredLine<'a>(pub(super) Vec<(&'a str, Value)>);

/// The column at fault, and why.
pub(super) struct Impossible<'a>(pub(super) &'a str, pub(super) String);

type Checked<'a> = Result<(), Impossible<'a>>;

/// The most that a line's key pair allows.
struct KeyPair {
    signatures: f64,
    keys: f64,
    bits: f64,
}

impl<'a> StoredLine<'a> {
    /// The number in a column, or `None` if its cell is empty or the table lacks it.
    pub fn number(&self, wanted: &str) -> Option<f64> {
        self.numbers().find(|&(column, _)| column == wanted).map(|(_, number)| number)
    }

    /// Holds this line to `checks`. Cells are checked alone before they are compared, so that the
    /// error names the one that was edited.
    pub(super) fn check(&self, checks: &[CellCheck]) -> Checked<'a> {
        let checks: Vec<&CellCheck> = checks.iter().filter_map(|check| check.on(self)).collect();
        self.numbers().try_for_each(|(column, value)| check_range(column, value, &checks))?;
        if checks.iter().any(|check| matches!(check, CellCheck::Setting)) {
            let key = self.key_pair().map_err(|why| Impossible(why.column(), why.to_string()))?;
            if let Some(key) = &key {
                checks.iter().try_for_each(|check| self.check_against_key(check, key))?;
            }
        }
        checks.iter().try_for_each(|check| self.check_against_neighbours(check))?;
        checks.iter().try_for_each(|check| self.check_names(check))
    }

    fn numbers(&self) -> impl Iterator<Item = (&'a str, f64)> {
        self.0.iter().filter_map(|(column, value)| match value {
            Value::Number(number) => Some((*column, *number)),
            Value::Text(_) => None,
        })
    }

    fn text(&self, wanted: &str) -> Option<&str> {
        self.0.iter().find_map(|(column, value)| match value {
            Value::Text(text) if *column == wanted && !text.is_empty() => Some(&**text),
            _ => None,
        })
    }

    /// The limits of the key pair that this line describes, or `None` if it lacks `t` or `k`. A
    /// table with no `rows` is taken to be of the largest key pair.
    fn key_pair(&self) -> Result<Option<KeyPair>, DesignError> {
        let whole = |column| self.number(column).map(|number| number as u64);
        let Some((t, k)) = whole("t").zip(whole("k")) else { return Ok(None) };
        let (rt, rows) = (whole("rt").unwrap_or(1), whole("rows").unwrap_or(u32::MAX.into()));
        let columns = whole("row_keys").map(|row_keys| DesignColumns {
            t,
            row_keys,
            evict: self.text("evict").unwrap_or_default().into(),
            extra_bytes: whole("extra_bytes").unwrap_or(0),
        });
        let (params, signatures, keys) = match columns.map(Design::stored).transpose()?.flatten() {
            Some(design) => {
                let params = design.params(k, rt, rows)?;
                (params, design.capacity(params), design.keys(params))
            }
            None => {
                let params = Params::new(t, k, rt, rows)?;
                (params, params.capacity(), params.keys())
            }
        };
        let index_bits = f64::from(params.k()) * f64::from(params.log_t());
        let bits = DIGEST_BITS.max(index_bits);
        Ok(Some(KeyPair { signatures: signatures as f64, keys: keys as f64, bits }))
    }

    fn check_against_key(&self, check: &CellCheck, key: &KeyPair) -> Checked<'a> {
        let (columns, most, what) = match *check {
            CellCheck::Signatures(columns) => {
                (columns, key.signatures, "all that these rows can sign")
            }
            CellCheck::Keys(columns) => (columns, key.keys, "all the one-time keys in these rows"),
            CellCheck::Bits(columns) => (columns, key.bits, "all the bits of the hash"),
            _ => return Ok(()),
        };
        let exceeds =
            |column| self.number(column).is_some_and(|it| it > most * (1.0 + LAST_DIGITS));
        match columns.iter().find(|column| exceeds(column)) {
            Some(column) => {
                Err(Impossible(column, format!("it cannot exceed {most}, which is {what}")))
            }
            None => Ok(()),
        }
    }

    fn check_against_neighbours(&self, check: &CellCheck) -> Checked<'a> {
        let both = |a, b| self.number(a).zip(self.number(b));
        let exceeds =
            |a, b| both(a, b).is_some_and(|(a, b)| a > b + ROUNDING * b.abs() + LAST_DIGITS);
        let (column, side, other) = match *check {
            CellCheck::PartOf(part, whole) if both(part, whole).is_some_and(|(a, b)| a > b) => {
                (part, "above", whole)
            }
            CellCheck::AtLeast(column, low) | CellCheck::Between(low, column, _)
                if exceeds(low, column) =>
            {
                (column, "below", low)
            }
            CellCheck::AtMost(column, high) | CellCheck::Between(_, column, high)
                if exceeds(column, high) =>
            {
                (column, "above", high)
            }
            _ => return Ok(()),
        };
        Err(Impossible(column, format!("it cannot be {side} {other}")))
    }

    fn check_names(&self, check: &CellCheck) -> Checked<'a> {
        let refuse = |column, why: &str| Err(Impossible(column, why.into()));
        match check {
            CellCheck::Variant => {
                let Some(variant) = self.text("variant") else { return Ok(()) };
                let history = self.number("history").unwrap_or(0.0) as u8;
                if Variant::from_name(variant, 0).is_none() {
                    return refuse("variant", "it must be published or sealed");
                } else if Variant::from_name(variant, history).is_none() {
                    return refuse("history", "only a sealed key pair has a history");
                }
            }
            CellCheck::Verifier => {
                let is_policy = |name: &str| Policy::ALL.iter().any(|policy| policy.name() == name);
                if self.text("verifier").is_some_and(|name| !is_policy(name)) {
                    return refuse("verifier", "it must be strict, paper or second-chance");
                }
            }
            CellCheck::Workload => {
                let Some(workload) = self.text("workload") else { return Ok(()) };
                let [variant, readings_digest] = ["variant", "readings_digest"]
                    .map(|column| self.text(column).map(String::from));
                let columns =
                    WorkloadColumns { workload: workload.into(), variant, readings_digest };
                Workload::try_from(columns).map_err(|why| Impossible("workload", why))?;
            }
            _ => {}
        }
        Ok(())
    }
}

fn check_range<'a>(column: &'a str, value: f64, checks: &[&CellCheck]) -> Checked<'a> {
    if checks
        .iter()
        .any(|check| matches!(check, CellCheck::Unchecked(all) if all.contains(&column)))
    {
        return Ok(());
    }
    let (range, words) = checks.iter().find_map(|check| check.range_of(column)).unwrap_or(AMOUNT);
    match range.contains(&value) {
        true => Ok(()),
        false => Err(Impossible(column, format!("it must be {words}"))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_columns_name_picks_no_check() {
        let cells = [("t", 1024.0), ("k", 25.0), ("bitmap_bits", 11264.0), ("p_value", 7.0)];
        let line = StoredLine(cells.map(|(column, it)| (column, Value::Number(it))).into());
        let refused =
            |checks: &[CellCheck]| line.check(checks).err().map(|Impossible(column, _)| column);

        assert_eq!(refused(&[CellCheck::Setting]), None);
        assert_eq!(
            refused(&[CellCheck::Setting, CellCheck::Bits(&["bitmap_bits"])]),
            Some("bitmap_bits")
        );
        assert_eq!(refused(&[CellCheck::Chances(&["p_value"])]), Some("p_value"));
    }
}
