//! What a setting costs, beside HORS and HORSE.

use mumhors_analysis::{Alternative, Costs};
use mumhors_sim::avr::Mcu;

use crate::chips::{if_several, titles, wear_in_words, wears_out};
use crate::number::{bytes, grouped, rounded};
use crate::table::{Builder, Table, Tabular};
use crate::variant::{HasVariant, caution};

/// A wait for the EEPROM is pointed out if it takes more than this share of the cycles.
const NOTABLE_WAIT: f64 = 0.25;

/// How many of its messages the key pair signs, and the rows that sign them all.
pub(crate) fn messages_signed(s: &Costs) -> String {
    let (at_least, messages) = (grouped(s.signed_at_least), grouped(s.messages));
    if s.signed_at_least >= s.messages {
        return format!("This key pair signs all its {messages} messages, whatever they are.");
    }
    let mut words = format!(
        "This key pair signs at least {at_least} of its {messages} messages, whatever they are."
    );
    if s.signatures_expected > s.signed_at_least {
        let expected = grouped(s.messages_compared());
        words +=
            &format!(" If they are random or it is sealed, it signs about {expected} (modelled).");
    }
    let Some(for_any) = s.rows_any_messages else {
        return words + " No key pair of this setting is sure to sign them all.";
    };
    words += &format!(" With --rows {for_any} --messages {} it signs them all.", s.messages);
    let for_random = s.rows_random_messages.filter(|&rows| s.rows < rows && rows < for_any);
    words.extend(for_random.map(|rows| {
        format!(" For random messages, {rows} rows do so but for a risk of 1e-6 (modelled).")
    }));
    words
}

/// What is wrong with the store that was priced, if anything is.
pub(crate) fn store_caution(s: &Costs) -> Option<String> {
    let wait = s.store_cycles.unwrap_or(0.0);
    let waiting_share = wait / s.all_cycles();
    let better = s.best_rows_per_store.filter(|&best| Some(best) > s.rows_per_store);
    if let Some(wear) = wear_in_words(s.eeprom_writes) {
        return Some(match better {
            Some(rows) => format!("{wear} With --rows-per-store {rows} it lasts."),
            None => format!("{wear} It cannot outlast so many power cuts and starts."),
        });
    }
    let rows = better.filter(|_| waiting_share > NOTABLE_WAIT)?;
    Some(format!(
        "Waiting for the EEPROM takes {:.0}% of the cycles. With --rows-per-store {rows} it takes less.",
        100.0 * waiting_share
    ))
}

/// A sentence on the first setting that takes more RAM than its chip has.
fn too_large(rows: &[Costs]) -> Option<String> {
    rows.iter().find_map(|s| {
        let (chip, ram) = (Mcu::from_name(&s.chip)?.facts(), s.ram_total_bytes?);
        (ram > chip.ram_bytes).then(|| format!(
            "At t = {}, k = {}, rt = {}, signing does not fit an {}: it takes up to {} bytes of RAM, and the chip has {}.",
            s.t, s.k, s.rt, chip.title, grouped(ram), grouped(chip.ram_bytes)
        ))
    })
}

/// The same two cautions for a table of several settings.
fn cautions_for_all(rows: &[Costs]) -> Vec<String> {
    let short = rows.iter().filter(|s| s.signatures_expected < s.messages).count();
    let worn = rows.iter().filter(|s| wears_out(s.eeprom_writes)).count();
    let of_all = |count: usize| {
        format!("{} of these {} settings", grouped(count as u64), grouped(rows.len() as u64))
    };
    let short = (short > 0).then(|| format!(
        "For {}, the key pair runs out before its last message (modelled). The second table gives the rows that sign them all.",
        of_all(short)
    ));
    let worn = (worn > 0).then(|| {
        format!(
            "For {}, the EEPROM wears out before the key pair; raise --rows-per-store.",
            of_all(worn)
        )
    });
    short.into_iter().chain(worn).collect()
}

impl Tabular for Costs {
    fn cautions(rows: &[Self]) -> Vec<String> {
        let short = rows.iter().find(|s| s.signatures_expected < s.messages).map(|s| format!(
"At t = {}, k = {}, rt = {}, the key pair runs out before its last message (modelled). The column rows_any_messages has the rows that sign them all.", s.t, s.k, s.rt));
        let wear = wear_in_words(rows.iter().filter_map(|s| s.eeprom_writes).max());
        short.into_iter().chain(wear).chain(too_large(rows)).chain(caution(rows)).collect()
    }

    fn preface(rows: &[Self]) -> Vec<String> {
        let mut words = match rows {
            [only] => [messages_signed(only)].into_iter().chain(store_caution(only)).collect(),
            _ => cautions_for_all(rows),
        };
        words.extend(too_large(rows).into_iter().chain(caution(rows)));
        words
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
            .note(format!(
                "Sizes are computed; the bitmap's is by the paper's formula. RAM is what the signer keeps \
                 between signatures, and \"in all\" adds the stack and the buffers. Cycles and energy are modelled \
                 for an {chips}, and cover signing, updating, the wait for the EEPROM and any starts."
            ))
    }

    fn comparison(rows: &[Self]) -> Option<Table> {
        let [only] = rows else { return None };
        Some(Alternative::all_for(only))
            .filter(|all| !all.is_empty())
            .map(|all| Alternative::table(&all))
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
