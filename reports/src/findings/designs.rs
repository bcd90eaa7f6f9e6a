//! Which other bitmap does as well as the published one, in the least memory.

use mumhors_analysis::Summary;

use super::{Finding, Rank};
use crate::designs::Contest;
use crate::number::{estimate, grouped, rounded};

/// The table has the others.
const MOST_SETTINGS: usize = 6;

pub(crate) fn findings(contests: &[Contest]) -> Vec<Finding> {
    let answer = contests.first().and_then(|contest| {
        let (setting, published) = (contest.setting(), contest.to_beat()?);
        let bytes = grouped(published.bitmap_bytes);
        let smaller = contest.smallest_like(published).filter(|best| best.bitmap_bytes < published.bitmap_bytes);
        Some(Rank::Designs.says(match smaller {
            Some(best) => format!(
                "At {setting}, another design loses no more one-time keys in {} bytes than the published bitmap does in {bytes} (simulated).",
                grouped(best.bitmap_bytes)
            ),
            None => format!("At {setting}, no smaller design did as well as the published bitmap of {bytes} bytes (simulated)."),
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
    let opening = format!(
        "At {setting}, the published bitmap with rt = {} takes {} bytes and loses {} one-time keys (simulated).",
        published.rt,
        grouped(published.bitmap_bytes),
        loss(published)
    );
    let Some(best) = contest.smallest_like(published) else {
        return format!("{opening} Every other design that was swept lost more.");
    };
    format!(
        "{opening} The smallest other design that lost no more holds {} rows of {} keys, with the rule {}. It takes {} bytes and loses {}.",
        best.rt,
        grouped(best.row_keys),
        best.evict,
        grouped(best.bitmap_bytes),
        loss(best)
    )
}
