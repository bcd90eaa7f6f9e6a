//! Which bitmap needs the least memory for about the same public key.

use mumhors_analysis::Summary;

use super::{Finding, Rank};
use crate::designs::{Contest, Count, NEAR, RISK_ASSUMES, name};
use crate::number::{grouped, rounded};

/// The most settings that get a sentence. The table has the others.
const MOST_SETTINGS: usize = 6;

pub(crate) fn findings(contests: &[Contest]) -> Vec<Finding> {
    let rank = |number| if number == 0 { Rank::Designs } else { Rank::Detail };
    let verdicts = contests.iter().take(MOST_SETTINGS).enumerate();
    let mut findings: Vec<Finding> =
        verdicts.map(|(number, it)| rank(number).says(verdict(it))).collect();
    if contests.iter().any(|contest| contest.risk.is_some()) {
        findings
            .push(Rank::Detail.says(format!(
                "The public key for a risk has spare one-time keys. {RISK_ASSUMES}"
            )));
    }
    findings
}

fn verdict(contest: &Contest) -> String {
    let (setting, aim) = (contest.setting(), contest.aim());
    let Some(smallest) = contest.smallest_public_key() else {
        return format!(
            "At {setting}, every design lost too much to bound its public key; sweep a larger rt."
        );
    };
    let opening = format!(
        "At {setting}, the smallest public key {aim} has {} MiB (from simulated lives). To come within {}% of that,",
        rounded(smallest / f64::from(1 << 20)),
        100.0 * NEAR
    );
    let sizes = |s: &Summary| {
        format!(
            "{} bytes of RAM and {} as packed bits, at rt = {}",
            grouped(s.ram_bytes),
            grouped(s.bitmap_bytes),
            s.rt
        )
    };
    let (published, others): (Vec<_>, Vec<_>) =
        contest.leanest().into_iter().flatten().partition(|row| row.is_published());
    let of_published = match published.first() {
        Some(row) => format!("the published bitmap takes {}.", sizes(row)),
        None if contest.any().is_published() => {
            "the published bitmap needs more rows than were swept.".into()
        }
        None => "the published bitmap was not swept.".into(),
    };
    let design = |row: &Summary| format!("has {}. It takes {}.", name(row), sizes(row));
    let of_others = match Count::BOTH.map(|count| others.iter().min_by_key(|row| count.of(row))) {
        [Some(by_bits), Some(by_ram)] if by_bits == by_ram => {
            format!("By either count, the smallest other design {}", design(by_ram))
        }
        [Some(by_bits), Some(by_ram)] => {
            format!(
                "By RAM, the smallest other design {} By packed bits, the smallest {}",
                design(by_ram),
                design(by_bits)
            )
        }
        _ => "No other design that was swept comes so near.".into(),
    };
    format!("{opening} {of_published} {of_others}")
}
