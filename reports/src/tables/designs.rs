//! Each published bitmap beside the smallest other design that lost no more.

use mumhors_analysis::Summary;

use crate::designs::{Contest, name};
use crate::number::{estimate, grouped, rounded};
use crate::table::{Builder, Table};

/// A setting's name, a row of the published bitmap, and its best match.
pub(crate) type Match<'a> = (String, &'a Summary, Option<&'a Summary>);

pub(crate) fn matches<'a>(contests: &[Contest<'a>]) -> Vec<Match<'a>> {
    let of_contest = |it: &Contest<'a>| -> Vec<Match<'a>> {
        it.published().iter().map(|&row| (it.setting(), row, it.smallest_like(row))).collect()
    };
    contests.iter().flat_map(of_contest).collect()
}

pub(crate) fn table(matches: &[Match]) -> Table {
    let loss = |s: &Summary| estimate(rounded, s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi);
    Builder::new(matches)
        .text("setting", |(setting, ..)| setting)
        .number("published rt", |(_, published, _)| published.rt)
        .number("bytes", |(_, published, _)| grouped(published.bitmap_bytes))
        .number("keys lost", |(_, published, _)| loss(published))
        .text("smallest other design", |(.., best)| best.map_or("none".into(), name))
        .number("its rt", |(.., best)| best.map(|s| s.rt.to_string()).unwrap_or_default())
        .number("its bytes", |(.., best)| best.map(|s| grouped(s.bitmap_bytes)).unwrap_or_default())
        .number("its keys lost", |(.., best)| best.map(loss).unwrap_or_default())
        .note("Simulated means, with 95% intervals. A design is judged by its mean, so where two intervals overlap, run more trials.")
}
