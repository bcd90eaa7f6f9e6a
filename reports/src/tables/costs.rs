//! What a setting costs, beside HORS and HORSE.

use mumhors_analysis::HasVariant;
use mumhors_analysis::{Alternative, Costs};

use crate::Brief;
use crate::briefs::costs::{brief, forgeable, too_large};
use crate::chips::{if_several, titles, wear_in_words, wears_out};
use crate::number::{bytes, grouped, rounded};
use crate::table::{Builder, Table, Tabular, tables_of};
use crate::variant::caution;

impl Tabular for Costs {
    fn cautions(rows: &[Self]) -> Vec<String> {
        let short = rows.iter().find(|s| s.signatures_expected < s.messages).map(|s| {
            format!(
                "At t = {}, k = {}, rt = {}, the key pair runs out before its last message (modelled). \
                 The column rows_any_messages has the rows that sign them all.",
                s.t, s.k, s.rt
            )
        });
        [forgeable(rows), short, caution(rows)].into_iter().flatten().collect()
    }

    fn cautions_of_chip(rows: &[Self]) -> Vec<String> {
        let wear = wear_in_words(rows.iter().filter_map(|s| s.eeprom_writes).max());
        wear.into_iter().chain(too_large(rows)).collect()
    }

    fn brief(rows: &[Self]) -> Option<Brief> {
        Some(brief(rows))
    }

    fn table(rows: &[Self]) -> Table {
        let (chips, chip) =
            (titles(rows.iter().map(|s| &s.chip)), if_several(rows.iter().map(|s| &s.chip)));
        Builder::new(rows)
            .text("chip", |s| chip(&s.chip))
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .number("rows", |s| grouped(s.rows))
            .number("signature B", |s| grouped(s.signature_bytes))
            .text("variant", |s| if s.is_sealed() { format!("sealed, history {}", s.history) } else { String::new() })
            .number("packet B", |s| if s.is_sealed() { grouped(s.packet_bytes) } else { String::new() })
            .number("bitmap B", |s| grouped(s.bitmap_bytes))
            .number("RAM B", |s| grouped(s.ram_bytes))
            .number("in all", |s| s.ram_total_bytes.map(grouped).unwrap_or_default())
            .number("public key", |s| bytes(s.public_key_bytes))
            .number("cycles", |s| rounded(s.all_cycles()))
            .number("compute mJ", |s| rounded(s.compute_mj))
            .number("send mJ", |s| rounded(s.send_mj))
            .number("per battery", |s| grouped(s.signatures_per_battery))
            .text("EEPROM", |s| if rows.len() > 1 && wears_out(s.eeprom_writes) { "wears out" } else { "" })
            .explain(&["bitmap"], "The bitmap's size is by the paper's formula.")
            .explain(&["ram"], "RAM is what the signer keeps between signatures.")
            .explain(&["in_all", "ram_total"], "\"In all\" adds the stack and the buffers.")
            .explain(
                &["cycles", "compute", "energy", "per_battery", "signatures_per", "sign_cycles", "update_cycles"],
                format!("Cycles and energy are modelled for an {chips}, and cover signing, updating, the wait for the EEPROM and any starts."),
            )
            .explain(&["per_battery", "signatures_per"], "The signatures per battery leave out sleep and waiting for the link.")
            .note("Sizes are computed.")
    }

    fn comparison(rows: &[Self]) -> Option<Table> {
        let [only] = rows else { return None };
        Some(Alternative::all_for(only))
            .filter(|all| !all.is_empty())
            .map(|all| Alternative::table(&all))
    }

    /// The tables for a terminal. One setting gets only the comparison with other schemes, since its brief says the
    /// rest.
    fn on_a_terminal(rows: &[Self]) -> Vec<Table> {
        match rows {
            [only] => Alternative::on_a_terminal(&Alternative::all_for(only)),
            _ => tables_of(rows),
        }
    }

    fn details(rows: &[Self]) -> Option<Table> {
        let table = Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .number("signs at least", |s| grouped(s.signed_at_least.min(s.messages)))
            .number("rows for all", |s| s.rows_any_messages.map(grouped).unwrap_or_default())
            .number("if random", |s| grouped(s.messages_compared()))
            .number("public key", |s| bytes(s.public_key_bytes))
            .number("HORS", |s| bytes(s.hors_public_key_bytes as u128))
            .number("HORSE", |s| bytes(s.horse_public_key_bytes))
            .number("its secret key", |s| bytes(s.horse_secret_key_bytes as u128))
            .number("traversed", |s| bytes(s.horse_small_secret_key_bytes));
        Some(table.note(
            "The public keys of HORS and HORSE are computed from the paper's formulas. They are for as many \
             messages as this key pair signs \"if random\" (modelled). With the \"rows for all\", it signs \
             all its messages, whatever they are.",
        ))
    }
}
