//! The model of key loss, and rare-event estimates.

use mumhors_analysis::{ModelError, Prediction, TailEstimate};
use mumhors_sim::{Point, Tail};

use crate::number::{chance, estimate, grouped, percent, rounded};
use crate::signable;
use crate::table::{Builder, Table, Tabular};

fn notes(all: [&str; 2]) -> String {
    all.into_iter().filter(|note| !note.is_empty()).collect::<Vec<_>>().join("; ")
}

/// Whether the row's `p_loss` is 0 only because it is too small for a float. A 0 is shown only for what cannot happen.
fn has_underflowed(row: &Prediction) -> bool {
    let point = Point::of_row((row.t, row.k, row.rows, row.rt), row.messages);
    row.p_loss == 0.0 && point.is_ok_and(|point| Tail::can_lose(point.params))
}

pub(crate) fn modelled_p_loss(row: &Prediction) -> String {
    if has_underflowed(row) { "< 1e-300".into() } else { chance(row.p_loss) }
}

pub(crate) fn rare_p_loss(row: &TailEstimate) -> String {
    match row.p_loss_hi {
        0.0 => "0".into(),
        _ if row.learned_nothing() => "unknown".into(),
        _ => estimate(chance, row.p_loss, row.p_loss_lo, row.p_loss_hi),
    }
}

impl Tabular for Prediction {
    fn cautions(rows: &[Self]) -> Vec<String> {
        signable::cautions(rows.iter().map(|s| (s.t, s.k)))
    }

    fn table(rows: &[Self]) -> Table {
        let has_one_size = rows.iter().all(|s| s.messages == rows[0].messages);
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("messages", |s| if has_one_size { String::new() } else { grouped(s.messages) })
            .number("rows", |s| grouped(s.rows))
            .number("rt", |s| s.rt)
            .number("signs at least", |s| grouped(s.signed_at_least))
            .number("keys lost", |s| rounded(s.keys_lost_mean))
            .number("signed", |s| rounded(s.signed_mean))
            .number("utilization", |s| percent(s.utilization))
            .number("p_loss", modelled_p_loss)
            .number("p_short", |s| chance(s.p_short))
            .text("note", |s| notes([signable::mark(s.t, s.k), if s.rough { "rough" } else { "" }]))
            .explain(&["signs_at_least", "signed_at_least"], "Signs at least: whatever the messages are (computed).")
            .explain(&["p_loss"], "p_loss: the life loses any key.")
            .explain(&["p_short"], "p_short: it signs fewer messages than planned.")
            .note(format!(
                "Modelled, as means per life of a key pair, for random indices: for a sealed key pair, or if no message repeats or is \
                 chosen. The model is rough for t below 64 or k above t/8; there, use sweep, tail or solve, which simulate.{}",
                signable::caution(rows.iter().map(|s| (s.t, s.k)))
            ))
    }
}

impl Tabular for ModelError {
    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .number("rows", |s| grouped(s.rows))
            .number("lives", |s| grouped(s.trials))
            .number("keys lost", |s| estimate(rounded, s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi))
            .number("modelled", |s| rounded(s.model_keys_lost_mean))
            .number("error", |s| format!("{:+.1}%", 100.0 * s.error))
            .number("p_loss", |s| chance(s.p_loss))
            .number("modelled p_loss", |s| chance(s.model_p_loss))
            .text("note", |s| signable::mark(s.t, s.k))
            .note(format!(
                "Measured by simulation, with 95% intervals, beside the model. The error includes sampling error.{}",
                signable::caution(rows.iter().map(|s| (s.t, s.k)))
            ))
    }
}

fn caveat(row: &TailEstimate) -> &'static str {
    match row {
        TailEstimate { most_samples: None, .. } => "from an older version; run tail again",
        _ if row.learned_nothing() => "no sample met a loss; raise --trials",
        // A bound has no estimate to be precise about.
        _ if row.precision_reached || row.p_loss == 0.0 && row.method != "plain" => "",
        _ if row.most_samples == Some(row.samples) => "less precise than asked; raise --trials",
        _ => "less precise than asked; lower --precision",
    }
}

impl Tabular for TailEstimate {
    fn cautions(rows: &[Self]) -> Vec<String> {
        signable::cautions(rows.iter().map(|s| (s.t, s.k)))
    }

    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rows", |s| grouped(s.rows))
            .number("rt", |s| s.rt)
            .number("p_loss", rare_p_loss)
            .text("method", |s| &s.method)
            .number("samples", |s| grouped(s.samples))
            .text("note", |s| notes([signable::mark(s.t, s.k), caveat(s)]))
            .note(format!(
                "Measured by simulation, with 95% intervals: the chance that a key pair loses any one-time key. It is for \
                 random indices: for a sealed key pair, or if no message repeats or is chosen.{}",
                signable::caution(rows.iter().map(|s| (s.t, s.k)))
            ))
    }
}
