//! Which other bitmap does as well as the published one, in the least memory.

use mumhors_analysis::Summary;

use super::{Finding, Rank};
use crate::designs::{Contest, Count};
use crate::number::{estimate, grouped, rounded};

/// The table has the others.
const MOST_SETTINGS: usize = 6;

pub(crate) fn findings(contests: &[Contest]) -> Vec<Finding> {
    let answer = contests.first().and_then(|contest| {
        let (setting, published) = (contest.setting(), contest.to_beat()?);
        let [packed, ram] = Count::BOTH.map(|count| {
            let smallest = contest.smallest_like(published, count).map(|best| count.of(best));
            (smallest.filter(|&bytes| bytes < count.of(published)), grouped(count.of(published)))
        });
        let words = |(smaller, published): (Option<u32>, String)| match smaller {
            Some(bytes) => format!("{} bytes in place of {published}", grouped(bytes)),
            None => format!("no less than its {published} bytes"),
        };
        Some(Rank::Designs.says(match (&packed, &ram) {
            ((None, packed), (None, ram)) => format!(
                "At {setting}, no smaller design did as well as the published bitmap, which takes {ram} bytes of RAM and {packed} as packed bits (simulated)."
            ),
            _ => format!(
                "At {setting}, the smallest designs that lose no more one-time keys than the published bitmap take {} in RAM, and {} as packed bits (simulated).",
                words(ram),
                words(packed)
            ),
        }))
    });
    let verdicts = contests.iter().take(MOST_SETTINGS).map(|it| Rank::Detail.says(verdict(it)));
    answer.into_iter().chain(verdicts).collect()
}

fn verdict(contest: &Contest) -> String {
    let setting = contest.setting();
    let Some(published) = contest.to_beat() else {
        return format!(
            "At {setting}, the published bitmap was not swept, so the other designs have nothing to be compared with."
        );
    };
    let loss = |s: &Summary| estimate(rounded, s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi);
    let sizes = |s: &Summary| {
        format!(
            "{} bytes of RAM and {} as packed bits",
            grouped(s.ram_bytes),
            grouped(s.bitmap_bytes)
        )
    };
    let opening = format!(
        "At {setting}, the published bitmap with rt = {} takes {}, and loses {} one-time keys (simulated).",
        published.rt,
        sizes(published),
        loss(published)
    );
    let [Some(by_bits), Some(by_ram)] =
        Count::BOTH.map(|count| contest.smallest_like(published, count))
    else {
        return format!("{opening} Every other design that was swept lost more.");
    };
    let design = |best: &Summary| {
        format!(
            "holds {} rows of {} keys, with the rule {}. It takes {}, and loses {}.",
            best.rt,
            grouped(best.row_keys),
            best.evict,
            sizes(best),
            loss(best)
        )
    };
    match by_bits == by_ram {
        true => format!(
            "{opening} By either count, the smallest other design that lost no more {}",
            design(by_ram)
        ),
        false => format!(
            "{opening} By RAM, the smallest other design that lost no more {} By packed bits, the smallest {}",
            design(by_ram),
            design(by_bits)
        ),
    }
}
