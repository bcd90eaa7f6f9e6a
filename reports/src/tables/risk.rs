//! The model of key loss, and rare-event estimates.

use mumhors_analysis::{ModelError, Prediction, TailEstimate};

use crate::number::{chance, estimate, grouped, percent, rounded};
use crate::table::{Builder, Table, Tabular};

impl Tabular for Prediction {
    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rows", |s| grouped(s.rows))
            .number("rt", |s| s.rt)
            .number("keys lost", |s| rounded(s.keys_lost_mean))
            .number("signed", |s| rounded(s.signed_mean))
            .number("utilization", |s| percent(s.utilization))
            .number("p_loss", |s| chance(s.p_loss))
            .number("p_short", |s| chance(s.p_short))
            .text("note", |s| if s.t < 64 || u32::from(s.k) > s.t / 8 { "rough" } else { "" })
            .note(
                "Modelled, not simulated: means per key life. The model is rough for t below 64 or k \
                 above t/8, and a very small p_short is only a guide.",
            )
    }
}

impl Tabular for ModelError {
    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .number("lives", |s| grouped(s.trials))
            .number("keys lost", |s| estimate(rounded, s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi))
            .number("modelled", |s| rounded(s.model_keys_lost_mean))
            .number("error", |s| format!("{:+.1}%", 100.0 * s.error))
            .number("p_loss", |s| chance(s.p_loss))
            .number("modelled p_loss", |s| chance(s.model_p_loss))
            .note("Measured by simulation, with 95% intervals, beside the model. The error includes sampling error.")
    }
}

impl Tabular for TailEstimate {
    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rows", |s| grouped(s.rows))
            .number("rt", |s| s.rt)
            .number("p_loss", |s| match s.p_loss_hi {
                0.0 => "0".into(),
                _ => estimate(chance, s.p_loss, s.p_loss_lo, s.p_loss_hi),
            })
            .text("method", |s| &s.method)
            .number("samples", |s| grouped(s.samples))
            .text("note", |s| if s.precision_reached { "" } else { "less precise than asked" })
            .note("Measured by simulation, with 95% intervals: the chance that a key's life loses any key.")
    }
}
