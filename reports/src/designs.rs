//! The sweeps of other bitmaps, by setting, each beside that of the published one.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use mumhors_analysis::Summary;

use crate::grid::distance_from_paper;
use crate::number::grouped;
use crate::signable;
use crate::study::Study;
use crate::tables::workload_name;

/// To be said once wherever another design is shown.
pub(crate) const NO_SIGNER: &str = "No signer implements the other designs. They are simulated on counts alone, and the guarantee, the model and the security figures do not apply to them.";

/// To be said wherever both sizes are shown.
pub(crate) const TWO_COUNTS: &str = "Bitmap bytes are packed bits, by the paper's formula. RAM is all that a signer keeps, with rows laid out as ours are.";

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

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Packed => "packed bits",
            Self::Ram => "RAM",
        }
    }
}

/// The designs that were swept with the same `t`, `k` and messages.
pub(crate) struct Contest<'a> {
    /// Each design's rows, by rising size. The published bitmap comes first, if it was run.
    pub(crate) designs: Vec<Vec<&'a Summary>>,
}

/// The one to speak of comes first: that with the most designs, and then the nearest to the paper's setting.
pub(crate) fn contests(study: &Study) -> Vec<Contest<'_>> {
    let mut settings = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
    for row in study.sweep.iter().chain(&study.workloads).chain(&study.designs) {
        let messages = row.parsed_workload().map(|workload| workload.without_design());
        let design = (!row.is_published(), Reverse(row.row_keys), &row.evict, row.extra_bytes);
        let designs = settings.entry((messages, row.t, row.k, row.messages)).or_default();
        designs.entry(design).or_default().push(row);
    }
    settings.retain(|_, designs| designs.keys().any(|&(is_other, ..)| is_other));
    let mut all: Vec<_> =
        settings.into_values().map(|it| Contest { designs: it.into_values().collect() }).collect();
    for rows in all.iter_mut().flat_map(|contest| &mut contest.designs) {
        rows.sort_by_key(|row| row.bitmap_bytes);
    }
    all.sort_by_key(|it| (Reverse(it.designs.len()), distance_from_paper(it.any().t, it.any().k)));
    all
}

impl<'a> Contest<'a> {
    /// A row, for the columns that all share.
    pub(crate) fn any(&self) -> &'a Summary {
        self.designs[0][0]
    }

    /// `t = 1024, k = 25, 65,536 random messages`.
    pub(crate) fn setting(&self) -> String {
        let row = self.any();
        let (shape, count) = (signable::shape(row.t, row.k), grouped(row.messages));
        match &*row.workload {
            "random" => format!("{shape}, {count} random messages"),
            _ => format!("{shape}, {count} messages of {}", workload_name(row, &[])),
        }
    }

    /// Empty if the published bitmap was not run.
    pub(crate) fn published(&self) -> &[&'a Summary] {
        if self.any().is_published() { &self.designs[0] } else { &[] }
    }

    /// The smallest published bitmap in which no life fell short, or else the largest.
    pub(crate) fn to_beat(&self) -> Option<&'a Summary> {
        let published = self.published();
        published.iter().find(|row| row.p_short == 0.0).or(published.last()).copied()
    }

    /// The smallest bitmap of another design whose lives lost no more, on average.
    pub(crate) fn smallest_like(&self, published: &Summary, count: Count) -> Option<&'a Summary> {
        let others = self.designs.iter().flatten().filter(|row| !row.is_published());
        let as_good = others.filter(|row| row.keys_lost_mean <= published.keys_lost_mean);
        as_good.min_by_key(|row| count.of(row)).copied()
    }
}

/// `rows of 256, fewest`.
pub(crate) fn name(row: &Summary) -> String {
    let name = format!("rows of {}, {}", grouped(row.row_keys), row.evict);
    match row.extra_bytes {
        _ if row.is_published() => "as published".into(),
        0 => name,
        bytes => format!("{name} + {} B", grouped(bytes)),
    }
}
