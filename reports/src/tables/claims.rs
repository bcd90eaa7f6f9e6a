//! The paper checked.

use mumhors_analysis::{Claim, ClaimKind, Verdict, paper};

use crate::number::{grouped, rounded};
use crate::table::{Builder, Table, Tabular};

/// A figure with enough digits to compare with the paper's.
fn figure(value: f64) -> String {
    match value {
        1000.0.. => grouped(value.round() as u64),
        1e-3.. => format!("{value:.3}").trim_end_matches('0').trim_end_matches('.').into(),
        _ => rounded(value),
    }
}

/// Sentences on how many claims of each kind agree with our figures.
pub(crate) fn count_agreements(rows: &[Claim]) -> String {
    let count = |kind| {
        let of_kind = || rows.iter().filter(move |claim| claim.kind == kind);
        (of_kind().filter(|claim| claim.verdict == Verdict::Agrees).count(), of_kind().count())
    };
    if let (agreeing, all @ 1..) = count(None) {
        return format!(
            "{agreeing} of {all} figures from the paper agree with ours. Run reproduce again to \
             tell tests of its claims from its arithmetic."
        );
    }
    let ((hold, tests), (right, sums)) =
        (count(Some(ClaimKind::Test)), count(Some(ClaimKind::Arithmetic)));
    format!(
        "{hold} of {tests} tests of the paper's claims agree with it. So do {right} of {sums} rows that \
         only redo its arithmetic. {} more rows test nothing, and are not counted.",
        count(Some(ClaimKind::Context)).1
    )
}

impl Tabular for Claim {
    fn preface(rows: &[Self]) -> Vec<String> {
        vec![count_agreements(rows)]
    }

    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .text("claim", |s| &s.claim)
            .number("paper", |s| if s.verdict == Verdict::Unstated { "none".into() } else { figure(s.paper) })
            .number("ours", |s| figure(s.ours))
            .text("verdict", |s| format!("{:?}", s.verdict).to_lowercase())
            .text("kind", |s| s.kind.map(|kind| format!("{kind:?}").to_lowercase()).unwrap_or_default())
            .text("ours is", |s| format!("{:?}", s.basis).to_lowercase())
            .text("reason", |s| &s.reason)
            .note(format!(
                "At t = 1024, k = 25, rt = 11 and 2^20 messages unless stated. The paper is the preprint, {}. Its KB and MB \
                 are powers of 1,024.",
                paper::VERSION
            ))
    }
}
