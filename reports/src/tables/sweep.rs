//! Sweeps.

use mumhors_analysis::Summary;
use mumhors_sim::Stop;

use crate::designs::{NO_SIGNER, RISK_ASSUMES, TWO_COUNTS};
use crate::number::{as_typed, chance, counted, estimate, grouped, percent, rounded};
use crate::signable;
use crate::table::{Builder, Table, Tabular};
use crate::workload_name::workload_name;

impl Tabular for Summary {
    fn cautions(rows: &[Self]) -> Vec<String> {
        let of_designs = rows.iter().any(|s| !s.is_published()).then(|| NO_SIGNER.into());
        signable::cautions(rows.iter().map(|s| (s.t, s.k))).into_iter().chain(of_designs).collect()
    }

    fn table(rows: &[Self]) -> Table {
        let has_workloads = rows.iter().any(|s| !s.has_random_messages());
        let has_designs = rows.iter().any(|s| !s.is_published());
        let if_designs = |cell: String| if has_designs { cell } else { String::new() };
        let if_workloads =
            |cell: Option<String>| cell.filter(|_| has_workloads).unwrap_or_default();
        let mut kinds = rows.to_vec();
        kinds.dedup_by(|a, b| {
            (&a.workload, &a.readings_digest) == (&b.workload, &b.readings_digest)
        });
        let has_one_size = rows.iter().all(|s| s.messages == rows[0].messages);
        let messages = match rows.first().filter(|_| has_one_size) {
            Some(first) => format!(
                ", for {}",
                counted(first.messages, if has_workloads { "message" } else { "random message" })
            ),
            None => if has_workloads { "" } else { ", for random messages" }.into(),
        };
        let shows_guarantee =
            (has_workloads || has_designs) && rows.iter().any(|s| s.signed_at_least > 0);
        let mut risks: Vec<f64> = rows.iter().filter_map(|s| s.risk).collect();
        risks.dedup();
        let risk = if let [risk] = risks[..] { as_typed(risk) } else { "the risk".into() };
        Builder::new(rows)
            .text("workload", |s| if_workloads(Some(workload_name(s, &kinds))))
            .number("readings", |s| s.readings.map(|count| grouped(count as u64)).unwrap_or_default())
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("messages", |s| if has_one_size { String::new() } else { grouped(s.messages) })
            .number("row keys", |s| if_designs(s.row_keys.to_string()))
            .text("evict", |s| if_designs(if s.is_published() { format!("{} (published)", s.evict) } else { s.evict.clone() }))
            .number("rows", |s| grouped(s.rows))
            .number("rt", |s| s.rt)
            .text("note", |s| signable::mark(s.t, s.k))
            .number("trials", |s| grouped(s.trials))
            .number("missing", |s| if s.trials_missing > 0 { grouped(s.trials_missing) } else { String::new() })
            .number("keys lost", |s| estimate(rounded, s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi))
            .number("median", |s| if_workloads(s.keys_lost_median.map(rounded)))
            .number("most", |s| if_workloads(s.keys_lost_max.map(grouped)))
            .number("utilization", |s| percent(s.utilization))
            .number("p_loss", |s| estimate(chance, s.p_loss, s.p_loss_lo, s.p_loss_hi))
            .number("p_short", |s| estimate(chance, s.p_short, s.p_short_lo, s.p_short_hi))
            .number("fewest signed", |s| if_workloads(s.signed_min.map(grouped)))
            .number("signs at least", |s| if shows_guarantee && s.signed_at_least > 0 { grouped(s.signed_at_least) } else { String::new() })
            .number("risk", |s| s.risk.filter(|_| risks.len() > 1).map(as_typed).unwrap_or_default())
            .number("rows for risk", |s| s.rows_for_risk.map(grouped).unwrap_or_default())
            .number("bitmap bytes", |s| grouped(s.bitmap_bytes))
            .number("RAM bytes", |s| if_designs(grouped(s.ram_bytes)))
            .text("stopped by", |s| match s.stopped_by {
                Stop::Precision => "precision",
                Stop::Cap => "cap",
                _ => "",
            })
            .explain(&["keys_lost", "p_loss", "p_short"], "Intervals are at 95%, and \"<\" is the upper bound where nothing was seen.")
            .explain(&["p_loss"], "p_loss: the life loses any key.")
            .explain(&["p_short"], "p_short: it signs fewer messages than planned.")
            .explain(&["signs_at_least", "signed_at_least"], "Signs at least: whatever the messages are (computed).")
            .explain(
                &["rows_for_risk", "public_key_bytes_for_risk"],
                format!("For risk: large enough to run out early with a chance of at most {risk}. {RISK_ASSUMES}"),
            )
            .explain(&["ram_bytes"], TWO_COUNTS)
            .note(format!(
                "Measured by simulation{messages}. Each trial is one life of a key pair, and the figures are means over them.{}{}",
                signable::caution(rows.iter().map(|s| (s.t, s.k))),
                if_designs(format!(" {NO_SIGNER}"))
            ))
    }
}
