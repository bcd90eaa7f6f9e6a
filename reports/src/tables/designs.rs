//! Each published bitmap beside the smallest other design that lost no more, by each count of its size.

use mumhors_analysis::Summary;

use crate::designs::{Contest, Count, TWO_COUNTS, name};
use crate::number::{estimate, grouped, rounded};
use crate::table::{Builder, Table};

pub(crate) struct Match<'a> {
    setting: String,
    published: &'a Summary,
    count: Count,
    smallest: Option<&'a Summary>,
}

pub(crate) fn matches<'a>(contests: &[Contest<'a>]) -> Vec<Match<'a>> {
    let mut matches = Vec::new();
    for contest in contests {
        for &published in contest.published() {
            matches.extend([Count::Ram, Count::Packed].map(|count| {
                let smallest = contest.smallest_like(published, count);
                Match { setting: contest.setting(), published, count, smallest }
            }));
        }
    }
    matches
}

pub(crate) fn table(matches: &[Match]) -> Table {
    let loss = |s: &Summary| estimate(rounded, s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi);
    let of_smallest =
        |it: &Match, cell: &dyn Fn(&Summary) -> String| it.smallest.map(cell).unwrap_or_default();
    Builder::new(matches)
        .text("setting", |it| &it.setting)
        .number("published rt", |it| it.published.rt)
        .number("RAM B", |it| grouped(it.published.ram_bytes))
        .number("bitmap B", |it| grouped(it.published.bitmap_bytes))
        .number("keys lost", |it| loss(it.published))
        .text("by", |it| it.count.name())
        .text("smallest other design", |it| it.smallest.map_or("none".into(), name))
        .number("its rt", |it| of_smallest(it, &|s| s.rt.to_string()))
        .number("its RAM B", |it| of_smallest(it, &|s| grouped(s.ram_bytes)))
        .number("its bitmap B", |it| of_smallest(it, &|s| grouped(s.bitmap_bytes)))
        .number("its keys lost", |it| of_smallest(it, &loss))
        .note(format!(
            "Simulated means, with 95% intervals. A design is judged by its mean, so where two intervals overlap, run more trials. {TWO_COUNTS}"
        ))
}
