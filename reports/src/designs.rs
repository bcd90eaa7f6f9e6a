//! The sweeps of other bitmaps, by setting, each beside that of the published one.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use mumhors_analysis::Summary;
use mumhors_scheme::DIGEST_BYTES;

use crate::grid::distance_from_paper;
use crate::number::{as_typed, counted, grouped};
use crate::signable;
use crate::study::Study;
use crate::workload_name::workload_name;

/// The caution to give once wherever another design than the published one is shown.
pub(crate) const NO_SIGNER: &str = "No signer implements the other designs. They are simulated on counts alone, and the model, the cycles and the security figures were not derived for them.";

/// The note to give wherever both the bitmap's bytes and the RAM are shown.
pub(crate) const TWO_COUNTS: &str = "Bitmap bytes are packed bits, by the paper's formula. RAM is all that a signer keeps, with rows laid out as ours are.";

/// The note to give wherever `rows_for_risk` or its public key is shown.
pub(crate) const RISK_ASSUMES: &str = "That is a bound from the simulated lives. It assumes random messages, no resets, and losses that are nearly independent of each other.";

/// Designs are compared where their public keys are at most this share larger than the smallest.
pub(crate) const NEAR: f64 = 0.01;

/// The two ways to count a design's size. They can name different designs as the smallest.
#[derive(Clone, Copy)]
pub(crate) enum Count {
    Packed,
    Ram,
}

impl Count {
    pub(crate) const BOTH: [Self; 2] = [Self::Packed, Self::Ram];

    pub(crate) fn of(self, row: &Summary) -> u32 {
        match self {
            Self::Packed => row.bitmap_bytes,
            Self::Ram => row.ram_bytes,
        }
    }
}

/// The designs that were swept with the same `t`, `k` and messages.
pub(crate) struct Contest<'a> {
    /// Each design's rows, by rising size. The published bitmap comes first, if it was run.
    pub(crate) designs: Vec<Vec<&'a Summary>>,
    /// The risk of running out early at which the designs are compared. `None` if no row has a bound.
    pub(crate) risk: Option<f64>,
}

/// Every contest in the study. The first is the one that the report speaks of: it has the most designs, and then the
/// setting nearest to the paper's.
pub(crate) fn contests(study: &Study) -> Vec<Contest<'_>> {
    let mut settings = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
    for row in study.sweep.iter().chain(&study.workloads).chain(&study.designs) {
        let messages = row.parsed_workload().map(|workload| workload.without_design());
        let design = (!row.is_published(), Reverse(row.row_keys), &row.evict, row.extra_bytes);
        let designs = settings.entry((messages, row.t, row.k, row.messages)).or_default();
        designs.entry(design).or_default().push(row);
    }
    settings.retain(|_, designs| designs.keys().any(|&(is_other, ..)| is_other));
    let mut all: Vec<_> = settings
        .into_values()
        .map(|it| Contest { designs: it.into_values().collect(), risk: None })
        .collect();
    for rows in all.iter_mut().flat_map(|contest| &mut contest.designs) {
        rows.sort_by_key(|row| row.bitmap_bytes);
    }
    all.iter_mut().for_each(|contest| contest.risk = contest.usual_risk());
    all.sort_by_key(|it| (Reverse(it.designs.len()), distance_from_paper(it.any().t, it.any().k)));
    all
}

impl<'a> Contest<'a> {
    /// Any one of the rows, for reading the columns that all share.
    pub(crate) fn any(&self) -> &'a Summary {
        self.designs[0][0]
    }

    /// The setting in words, such as `t = 1024, k = 25, 65,536 random messages`.
    pub(crate) fn setting(&self) -> String {
        let row = self.any();
        let shape = signable::shape(row.t, row.k);
        match &*row.workload {
            "random" => format!("{shape}, {}", counted(row.messages, "random message")),
            _ => format!(
                "{shape}, {} of {}",
                counted(row.messages, "message"),
                workload_name(row, &[])
            ),
        }
    }

    fn rows(&self) -> impl Iterator<Item = &'a Summary> {
        self.designs.iter().flatten().copied()
    }

    /// The risk that most rows have, and the smallest on a tie.
    fn usual_risk(&self) -> Option<f64> {
        let mut rows_by_risk = BTreeMap::<u64, usize>::new();
        self.rows()
            .filter_map(|row| row.risk)
            .for_each(|risk| *rows_by_risk.entry(risk.to_bits()).or_default() += 1);
        rows_by_risk
            .into_iter()
            .rev()
            .max_by_key(|&(_, rows)| rows)
            .map(|(bits, _)| f64::from_bits(bits))
    }

    /// The bytes of the public key that a row needs: for the risk, or where no row has a bound, on average.
    pub(crate) fn public_key(&self, row: &Summary) -> Option<f64> {
        match self.risk {
            None => Some(mean_public_key(row)),
            risk => {
                row.public_key_bytes_for_risk.filter(|_| row.risk == risk).map(|bytes| bytes as f64)
            }
        }
    }

    /// What the public keys are sized for, as words that follow "a public key".
    pub(crate) fn aim(&self) -> String {
        match self.risk {
            Some(risk) => {
                format!("that runs out early with a chance of at most {}", as_typed(risk))
            }
            None => "that is large enough on average".into(),
        }
    }

    pub(crate) fn smallest_public_key(&self) -> Option<f64> {
        self.rows().filter_map(|row| self.public_key(row)).min_by(f64::total_cmp)
    }

    /// Of each design, the smallest bitmap whose public key is [`NEAR`] the smallest. `None` if it has none.
    pub(crate) fn leanest(&self) -> Vec<Option<&'a Summary>> {
        let limit = self.smallest_public_key().unwrap_or(0.0) * (1.0 + NEAR);
        let is_near = |row: &&&Summary| self.public_key(row).is_some_and(|bytes| bytes <= limit);
        self.designs.iter().map(|rows| rows.iter().find(is_near).copied()).collect()
    }
}

/// The bytes of a public key with no spare one-time key.
pub(crate) fn lossless_public_key(row: &Summary) -> f64 {
    let keys = (row.messages - 1) as f64 * f64::from(row.k) + f64::from(row.t);
    keys * DIGEST_BYTES as f64
}

/// The bytes of a public key with room for the mean loss. The rows that are added lose the same share of their keys.
pub(crate) fn mean_public_key(row: &Summary) -> f64 {
    let share_lost = row.keys_lost_mean / (f64::from(row.rows) * f64::from(row.row_keys));
    lossless_public_key(row) / (1.0 - share_lost)
}

/// A design's name, such as `rows of 256, fewest`.
pub(crate) fn name(row: &Summary) -> String {
    let name = format!("rows of {}, {}", grouped(row.row_keys), row.evict);
    match row.extra_bytes {
        _ if row.is_published() => "as published".into(),
        0 => name,
        bytes => format!("{name} + {} B", grouped(bytes)),
    }
}
