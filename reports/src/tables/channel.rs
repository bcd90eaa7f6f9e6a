//! Signing over a lossy link.

use mumhors_analysis::ChannelSummary;
use mumhors_analysis::HasVariant;

use crate::number::{as_typed, chance, counted, estimate, grouped, percent, rounded};
use crate::table::{Builder, Table, Tabular};
use crate::variant::SEALED_CAUTION;

/// A warning if the key pair ran out, and otherwise empty. The figures then mean less, since nothing is left to recover
/// with.
fn caveat(row: &ChannelSummary) -> String {
    match row.sent {
        Some(0) => {
            "no packet was sent: a power loss abandons rt rows, and none was left; raise --rows"
                .into()
        }
        Some(sent) if sent < row.packets.saturating_mul(row.trials) => format!(
            "the key pair ran out after {} packets on average, so p_stuck says little; raise --rows",
            rounded(sent as f64 / row.trials as f64)
        ),
        _ => String::new(),
    }
}

/// The faults that are on, but for the one named `except`.
pub(crate) fn faults(row: &ChannelSummary, except: &str) -> String {
    let on = row.rates().into_iter().filter(|&(name, rate)| rate > 0.0 && name != except);
    let words = |(name, rate)| match name {
        "burst" => format!("burst {} of {}", as_typed(rate), row.burst_length),
        _ => format!("{name} {}", as_typed(rate)),
    };
    on.map(words).collect::<Vec<_>>().join(", ")
}

/// A published key's policy, or a sealed one's history.
pub(crate) fn receiver(row: &ChannelSummary) -> String {
    if row.is_sealed() { format!("sealed, history {}", row.history) } else { row.verifier.clone() }
}

impl Tabular for ChannelSummary {
    fn cautions(rows: &[Self]) -> Vec<String> {
        Self::preface(rows)
    }

    fn preface(rows: &[Self]) -> Vec<String> {
        rows.iter().find(|s| s.is_sealed()).map(|_| SEALED_CAUTION.into()).into_iter().collect()
    }

    fn table(rows: &[Self]) -> Table {
        let key =
            |s: &Self| format!("t={} k={} rt={}, {}", s.t, s.k, s.rt, counted(s.packets, "packet"));
        let shared = rows.first().map(key).filter(|first| rows.iter().all(|s| key(s) == *first));
        let recovery = |s: &Self| match (
            s.recovery_signatures,
            s.recovery_signatures_lo.zip(s.recovery_signatures_hi),
        ) {
            (Some(mean), Some((lo, hi))) => estimate(rounded, mean, lo, hi),
            (mean, _) => mean.map(rounded).unwrap_or_default(),
        };
        Builder::new(rows)
            .text("setting", |s| if shared.is_none() { key(s) } else { String::new() })
            .text("faults", |s| Some(faults(s, "")).filter(|words| !words.is_empty()).unwrap_or("none".into()))
            .text("verifier", receiver)
            .number("reset", |s| if s.reset_every == 0 { "never".into() } else { grouped(s.reset_every) })
            .number("accepted", |s| estimate(percent, s.accepted_share, s.accepted_share_lo, s.accepted_share_hi))
            .number("recovery", recovery)
            .number("p_stuck", |s| estimate(chance, s.p_stuck, s.p_stuck_lo, s.p_stuck_hi))
            .number("reset keys", |s| rounded(s.reset_keys_per_signature))
            .number("forged", |s| format!("{} of {}", s.forged_accepted.saturating_add(s.replays_accepted), grouped(s.altered)))
            .number("backlog", |s| s.backlog_max.map(grouped).unwrap_or_default())
            .number("bits", |s| s.bits_at_worst.map(|bits| format!("{bits:.1}")).unwrap_or_default())
            .text("hash", |s| if rows.iter().any(|it| it.hash != s.hash) { s.hash.as_str() } else { "" })
            .text("note", caveat)
            .explain(&["accepted"], "Accepted: of the honest packets sent.")
            .explain(&["recovery"], "Recovery: signatures missed until one is accepted again.")
            .explain(&["reset_keys"], "Reset keys: keys abandoned per signature.")
            .explain(&["forged"], "Forged: altered or replayed packets accepted, and altered ones that arrived.")
            .explain(&["backlog", "bits"], "Backlog: the worst that any trial reached, with the floor on a forger's work then, in bits (computed).")
            .note(format!(
                "Measured by simulation{}, with 95% intervals.",
                shared.map(|shared| format!(" at {shared} a trial")).unwrap_or_default()
            ))
    }
}
