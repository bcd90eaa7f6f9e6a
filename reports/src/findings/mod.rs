//! The answers in words, computed from the results.

pub(crate) mod choosing;
pub(crate) mod designs;
pub(crate) mod device;
pub(crate) mod key_loss;
pub(crate) mod least_rt;
pub(crate) mod real_bitmap;
pub(crate) mod workloads;

use mumhors_analysis::Claim;

use crate::tables::count_agreements;

pub(crate) struct Finding {
    pub(crate) rank: Rank,
    pub(crate) text: String,
    /// The command-line flags that give the setting which the finding speaks of.
    pub(crate) flags: Option<String>,
    /// Sentences on where the finding does not hold, which are shown with it.
    pub(crate) limits: Option<String>,
}

/// What a reader most wants to know comes first. The report opens with the first few that it has, so
/// each but a `Detail` is one short sentence, in plain words, that says how it is known.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    Sketch,
    LeastRt,
    Utilization,
    Designs,
    Workloads,
    RangeOfRt,
    Solver,
    Security,
    Cycles,
    Choice,
    NoLoss,
    SecureSettings,
    Link,
    Cuts,
    Loss,
    Waste,
    Claims,
    /// A finding that stays in its section, and never opens the report.
    Detail,
}

impl Rank {
    pub(crate) fn says(self, text: impl Into<String>) -> Finding {
        Finding { rank: self, text: text.into(), flags: None, limits: None }
    }
}

pub(crate) fn claims(rows: &[Claim]) -> Option<Finding> {
    let counts = rows.first().map(|_| count_agreements(rows))?;
    Some(Rank::Claims.says(counts.split_inclusive(". ").next()?.trim_end()))
}
