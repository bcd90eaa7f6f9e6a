//! The paper checked.

use mumhors_analysis::{Claim, Verdict};

use crate::number::{grouped, rounded};
use crate::table::{Builder, Table, Tabular};

/// Enough digits to compare with the paper's.
fn figure(value: f64) -> String {
    match value {
        1000.0.. => grouped(value.round() as u64),
        1e-3.. => format!("{value:.3}").trim_end_matches('0').trim_end_matches('.').into(),
        _ => rounded(value),
    }
}

impl Tabular for Claim {
    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .text("claim", |s| &s.claim)
            .number("paper", |s| figure(s.paper))
            .number("ours", |s| figure(s.ours))
            .text("verdict", |s| if s.verdict == Verdict::Agrees { "agrees" } else { "differs" })
            .text("ours is", |s| format!("{:?}", s.basis).to_lowercase())
            .text("reason", |s| &s.reason)
            .note("At t = 1024, k = 25, rt = 11 and 2^20 messages unless stated. The paper's KB and MB are powers of 1,024.")
    }
}
