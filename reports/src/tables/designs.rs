//! What a user pays for each design: its RAM, and its public key.

use mumhors_analysis::Summary;

use crate::designs::{Contest, NEAR, RISK_ASSUMES, TWO_COUNTS, mean_public_key, name};
use crate::number::{as_typed, grouped};
use crate::table::{Builder, Table};

/// One design's line.
pub(crate) struct Price<'a> {
    setting: String,
    row: &'a Summary,
    note: &'static str,
}

pub(crate) fn prices<'a>(contests: &[Contest<'a>]) -> Vec<Price<'a>> {
    let mut prices = Vec::new();
    for contest in contests {
        for (rows, leanest) in contest.designs.iter().zip(contest.leanest()) {
            let row = leanest.unwrap_or(rows[rows.len() - 1]);
            let note = match (leanest, contest.public_key(row), row.risk) {
                (Some(_), ..) => "",
                (_, Some(_), _) => "its public key is larger",
                (_, None, None) => "no bound",
                (_, None, risk) if risk == contest.risk => "too lossy for a bound",
                _ => "another risk",
            };
            prices.push(Price { setting: contest.setting(), row, note });
        }
    }
    prices
}

pub(crate) fn table(prices: &[Price]) -> Table {
    Builder::new(prices)
        .text("setting", |it| &it.setting)
        .text("design", |it| name(it.row))
        .number("rt", |it| it.row.rt)
        .number("RAM B", |it| grouped(it.row.ram_bytes))
        .number("bitmap B", |it| grouped(it.row.bitmap_bytes))
        .number("risk", |it| it.row.risk.map(as_typed).unwrap_or_default())
        .number("public key B for it", |it| it.row.public_key_bytes_for_risk.map(grouped).unwrap_or_default())
        .number("B for the mean loss", |it| grouped(mean_public_key(it.row) as u64))
        .text("note", |it| it.note)
        .note(format!(
            "For each design, the smallest bitmap whose public key is within {}% of the smallest of any design. With a note, it \
             is the largest that was swept. The public key for a risk runs out early with at most that chance. {RISK_ASSUMES} {TWO_COUNTS}",
            100.0 * NEAR
        ))
}
