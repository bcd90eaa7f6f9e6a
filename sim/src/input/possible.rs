//! What a stored table can hold. A column's name means the same in every table, so the rules go by name.

use std::ops::RangeInclusive;

use mumhors_scheme::{Params, Policy, Variant};

use crate::design::{Design, DesignColumns, DesignError};
use crate::{Workload, WorkloadColumns};

/// Arithmetic may leave a figure this far past its limit.
const LAST_DIGITS: f64 = 1e-9;
/// A spreadsheet may round one column and not its neighbour, by this share.
const ROUNDING: f64 = 0.01;
/// Far above any figure that is stored, and far enough below infinity to compute with.
const LARGEST: f64 = 1e100;
const DIGEST_BITS: f64 = 256.0;

/// A cell as it was read.
pub(super) enum Value {
    Number(f64),
    Text(String),
}

/// The cells of one line that its record took, by column.
pub(super) struct Row<'a>(pub(super) Vec<(&'a str, Value)>);

/// The column at fault, and why.
pub(super) struct Impossible<'a>(pub(super) &'a str, pub(super) String);

type Checked<'a> = Result<(), Impossible<'a>>;

fn is_chance(column: &str) -> bool {
    let name = column.strip_suffix("_lo").or(column.strip_suffix("_hi")).unwrap_or(column);
    let is_rate_of_fault = matches!(name, "drop" | "burst" | "duplicate" | "reorder" | "junk")
        || matches!(name, "power_loss" | "corrupt_signature" | "corrupt_message");
    is_rate_of_fault
        || name.starts_with("p_")
        || name.ends_with("_share")
        || matches!(name, "utilization" | "subset_chance")
}

/// What a column can hold whatever the rest of its line says, in numbers and in words.
fn range(column: &str) -> (RangeInclusive<f64>, &'static str) {
    match column {
        "cycle_difference_mean" => (-LARGEST..=LARGEST, "a number from -1e100 to 1e100"),
        "risk" | "alpha" | "precision" => (f64::MIN_POSITIVE..=1.0, "above 0 and at most 1"),
        "rt_all_signed" | "rt_no_loss" | "rt_solver" | "rt_with_spare_row" => {
            (1.0..=Params::MAX_RT.into(), "from 1 to 256")
        }
        "rt_all_signed_simulated" | "rt_no_loss_simulated" | "rt_load_t" | "rt_load_t_minus_k" => {
            (1.0..=Params::MAX_RT.into(), "from 1 to 256")
        }
        "messages" | "trials" | "lives" | "packets" | "backlog" | "burst_length" | "rt_rule"
        | "rows_per_store" | "readings" | "readings_distinct" | "ram_bytes" | "bitmap_bytes"
        | "signature_bytes" | "packet_bytes" | "public_key_bytes" => {
            (1.0..=LARGEST, "from 1 to 1e100")
        }
        _ if is_chance(column) => (-LAST_DIGITS..=1.0 + LAST_DIGITS, "from 0 to 1"),
        _ => (-LAST_DIGITS..=LARGEST, "from 0 to 1e100"),
    }
}

/// A column that another of its line cannot exceed.
fn whole_of(part: &str) -> Option<&'static str> {
    Some(match part {
        "forgeries" => "attempts",
        "mismatches" | "evictions" => "signings",
        "simulated_short" => "simulated_lives",
        "forged_accepted" => "altered",
        "live_keys" => "t",
        "readings_distinct" => "readings",
        "row" | "rt_all_signed" | "rt_no_loss" => "rows",
        _ => return None,
    })
}

impl<'a> Row<'a> {
    pub(super) fn check(&self) -> Checked<'a> {
        for (column, value) in self.numbers() {
            let (range, words) = range(column);
            if !range.contains(&value) && !self.is_of_silent_link(column) {
                return Err(Impossible(column, format!("it must be {words}")));
            }
        }
        if let Some(key) =
            &self.key_pair().map_err(|why| Impossible(why.column(), why.to_string()))?
        {
            self.numbers()
                .try_for_each(|(column, value)| self.check_against_key(column, value, key))?;
        }
        self.numbers()
            .try_for_each(|(column, value)| self.check_against_neighbours(column, value))?;
        self.check_names()
    }

    fn numbers(&self) -> impl Iterator<Item = (&'a str, f64)> {
        self.0.iter().filter_map(|(column, value)| match value {
            Value::Number(number) => Some((*column, *number)),
            Value::Text(_) => None,
        })
    }

    fn number(&self, wanted: &str) -> Option<f64> {
        self.numbers().find(|&(column, _)| column == wanted).map(|(_, number)| number)
    }

    fn text(&self, wanted: &str) -> Option<&str> {
        self.0.iter().find_map(|(column, value)| match value {
            Value::Text(text) if *column == wanted && !text.is_empty() => Some(&**text),
            _ => None,
        })
    }

    /// For a link that sent nothing, the first release stored 0/0 and an interval with no end. It had no
    /// column `sent`.
    fn is_of_silent_link(&self, column: &str) -> bool {
        let is_nan = |column| self.number(column).is_some_and(f64::is_nan);
        let is_per_packet = matches!(column, "arrived_share" | "accepted_share")
            || matches!(column, "reset_keys_per_signature" | "reset_keys_per_signature_hi");
        is_per_packet
            && is_nan("arrived_share")
            && is_nan("accepted_share")
            && self.number("sent").is_none()
    }

    /// A table with no `rows` is taken to be of the largest key pair.
    fn key_pair(&self) -> Result<Option<(Params, Option<Design>)>, DesignError> {
        let whole = |column| self.number(column).map(|number| number as u64);
        let Some((t, k)) = whole("t").zip(whole("k")) else { return Ok(None) };
        let (rt, rows) = (whole("rt").unwrap_or(1), whole("rows").unwrap_or(u32::MAX.into()));
        let columns = whole("row_keys").map(|row_keys| DesignColumns {
            t,
            row_keys,
            evict: self.text("evict").unwrap_or_default().into(),
            extra_bytes: whole("extra_bytes").unwrap_or(0),
        });
        Ok(Some(match columns.map(Design::stored).transpose()?.flatten() {
            Some(design) => (design.params(k, rt, rows)?, Some(design)),
            None => (Params::new(t, k, rt, rows)?, None),
        }))
    }

    fn check_against_key(
        &self,
        column: &'a str,
        value: f64,
        &(params, ref design): &(Params, Option<Design>),
    ) -> Checked<'a> {
        let (keys, capacity) = match design {
            Some(design) => (design.keys(params), design.capacity(params)),
            None => (params.keys(), params.capacity()),
        };
        let (most, what) = match column {
            "messages" if self.number("rows").is_none() => return Ok(()),
            // A program may sweep a key pair that is too small, and every life then falls short.
            "messages" if self.number("p_short") == Some(1.0) => return Ok(()),
            "messages"
            | "signed"
            | "signed_mean"
            | "signed_min"
            | "signed_at_least"
            | "signatures_expected" => (capacity as f64, "all that these rows can sign"),
            _ if column.starts_with("keys_lost") => {
                (keys as f64, "all the one-time keys in these rows")
            }
            _ if column.contains("bits") && !column.starts_with("paper") => {
                let index_bits = f64::from(params.k()) * f64::from(params.log_t());
                (DIGEST_BITS.max(index_bits), "all the bits of the hash")
            }
            _ => return Ok(()),
        };
        match value > most * (1.0 + LAST_DIGITS) {
            true => Err(Impossible(column, format!("it cannot exceed {most}, which is {what}"))),
            false => Ok(()),
        }
    }

    /// A part is at most its whole, and an estimate lies between its ends.
    fn check_against_neighbours(&self, column: &'a str, value: f64) -> Checked<'a> {
        let refuse =
            |side, other: &str| Err(Impossible(column, format!("it cannot be {side} {other}")));
        if let Some(whole) =
            whole_of(column).filter(|it| self.number(it).is_some_and(|n| value > n))
        {
            return refuse("above", whole);
        }
        let exceeds = |a: f64, b: f64| a > b + ROUNDING * b.abs() + LAST_DIGITS;
        // A recommendation of the first release keeps the `security_bits` of its own measure.
        let is_floor = column == "any_backlog_bits"
            || column == "security_bits" && self.text("security_measure").is_none();
        if is_floor && self.number("best_attack_bits").is_some_and(|bits| exceeds(value, bits)) {
            return refuse("above", "best_attack_bits");
        }
        let mean_of = column.strip_suffix("_mean");
        for (other, limit) in self.numbers() {
            match (other.strip_prefix(mean_of.unwrap_or(column)), mean_of) {
                (Some("_lo"), _) | (Some("_min"), Some(_)) if exceeds(limit, value) => {
                    return refuse("below", other);
                }
                (Some("_hi"), _) | (Some("_max"), Some(_)) if exceeds(value, limit) => {
                    return refuse("above", other);
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn check_names(&self) -> Checked<'a> {
        let refuse = |column, why: &str| Err(Impossible(column, why.into()));
        if let Some(variant) = self.text("variant") {
            let history = self.number("history").unwrap_or(0.0) as u8;
            if Variant::from_name(variant, 0).is_none() {
                return refuse("variant", "it must be published or sealed");
            } else if Variant::from_name(variant, history).is_none() {
                return refuse("history", "only a sealed key pair has a history");
            }
        }
        let is_policy = |name: &str| Policy::ALL.iter().any(|policy| policy.name() == name);
        if self.text("verifier").is_some_and(|name| !is_policy(name)) {
            return refuse("verifier", "it must be strict, paper or second-chance");
        }
        let Some(workload) = self.text("workload") else { return Ok(()) };
        let [variant, readings_digest] =
            ["variant", "readings_digest"].map(|column| self.text(column).map(String::from));
        let columns = WorkloadColumns { workload: workload.into(), variant, readings_digest };
        Workload::try_from(columns).map(drop).map_err(|why| Impossible("workload", why))
    }
}
