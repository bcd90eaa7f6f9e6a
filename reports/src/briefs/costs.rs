//! The answer of `costs`.

use mumhors_analysis::Costs;
use mumhors_analysis::{HasChip, HasVariant};

use super::{energy_rates, setting, signs_about, signs_at_least, sizes};
use crate::Brief;
use crate::brief::capitalized;
use crate::chips::{title, wear_in_words, wears_out};
use crate::floors::within_reach;
use crate::number::{bytes, counted, grouped, rounded};
use crate::variant::caution;

/// A wait for the EEPROM is pointed out if it takes more than this share of a signature's cycles.
const NOTABLE_WAIT: f64 = 0.25;

pub(crate) fn brief(rows: &[Costs]) -> Brief {
    let cautions = too_large(rows).into_iter().chain(caution(rows));
    let [s] = rows else {
        return Brief::default().notes(faults_of_all(rows)).notes(forgeable(rows)).notes(cautions);
    };
    let in_all = s
        .ram_total_bytes
        .map(|all| format!("{} B of RAM in all, with the stack and the buffers", grouped(all)));
    Brief::default()
        .headline(format!(
            "Costs of {}, with {}, on an {}",
            setting(s.t, s.k, s.rt, s.variant()),
            counted(s.rows, "row"),
            title(&s.chip)
        ))
        .facts("signs", signs(s))
        .fact("sizes", sizes(s.packet_bytes, s.ram_bytes, s.public_key_bytes))
        .facts("sizes", in_all)
        .fact("sizes", by_the_paper(s))
        .fact("cycles", cycles(s))
        .facts("energy", energy(s))
        .facts("energy", energy_rates(s.nj_per_cycle, s.uj_per_bit))
        .fact("HORSE", horse(s))
        .facts("caution", forgeable(rows))
        .facts("caution", store_caution(s).into_iter().chain(cautions))
}

/// How many of its messages the key pair signs, and the rows that sign them all.
pub(crate) fn signs(s: &Costs) -> Vec<String> {
    let mut lines = vec![signs_at_least(s.signed_at_least, s.messages)];
    if s.signed_at_least >= s.messages {
        return lines;
    }
    if s.signatures_expected > s.signed_at_least {
        lines.push(signs_about(s.messages_compared(), s.variant()));
    }
    let Some(for_any) = s.rows_any_messages else {
        lines.push("no key pair of this setting is sure to sign them all".into());
        return lines;
    };
    lines.push(format!("all of them with --rows {for_any} --messages {}", s.messages));
    let when = if s.is_sealed() { "" } else { " if they are random" };
    let for_random = s.rows_random_messages.filter(|&rows| s.rows < rows && rows < for_any);
    lines.extend(for_random.map(|rows| {
        format!("all of them with {rows} rows{when}, except with a chance of 1e-6 (modelled)")
    }));
    lines
}

fn by_the_paper(s: &Costs) -> String {
    let (signature, bitmap) = (grouped(s.signature_bytes), grouped(s.bitmap_bytes));
    format!("signature {signature} B and bitmap {bitmap} B, as the paper counts them")
}

fn cycles(s: &Costs) -> String {
    let covered = match s.cycles {
        Some(_) => "a signature, as given",
        None if s.restarts > 0 => "to sign, update, wait for the EEPROM and start (modelled)",
        None => "to sign, update and wait for the EEPROM (modelled)",
    };
    format!("{} {covered}", rounded(s.all_cycles()))
}

fn energy(s: &Costs) -> [String; 2] {
    let [all, making, sending] = [s.energy_mj, s.compute_mj, s.send_mj].map(rounded);
    [
        format!("{all} mJ a signature: {making} to make it and {sending} to send it (modelled)"),
        format!(
            "{} for each battery; {}",
            counted(s.signatures_per_battery, "signature"),
            s.battery_assumes
        ),
    ]
}

fn horse(s: &Costs) -> String {
    format!(
        "for comparison: public key {}, secret key {} ({} with traversal)",
        bytes(s.horse_public_key_bytes),
        bytes(s.horse_secret_key_bytes as u128),
        bytes(s.horse_small_secret_key_bytes)
    )
}

/// A sentence on the weakest setting, if a forger could afford its floor.
pub(crate) fn forgeable(rows: &[Costs]) -> Option<String> {
    let floors = rows.iter().filter_map(|s| Some((s, s.security_bits?)));
    let (weakest, bits) = floors.clone().min_by(|a, b| a.1.total_cmp(&b.1))?;
    let warning = within_reach(bits)?;
    if rows.len() == 1 {
        return Some(capitalized(&warning) + ".");
    }
    let weak = floors.filter(|&(_, bits)| within_reach(bits).is_some()).count();
    Some(format!(
        "The floor is within a forger's reach at {} of these {} settings. At t = {}, k = {}, rt = {}, {warning}.",
        grouped(weak as u64),
        grouped(rows.len() as u64),
        weakest.t,
        weakest.k,
        weakest.rt
    ))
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
pub(crate) fn too_large(rows: &[Costs]) -> Option<String> {
    rows.iter().find_map(|s| {
        let (chip, ram) = (s.chip()?.facts(), s.ram_total_bytes?);
        (ram > chip.ram_bytes).then(|| format!(
            "At t = {}, k = {}, rt = {}, signing does not fit an {}: it takes up to {} bytes of RAM, and the chip has {}.",
            s.t, s.k, s.rt, chip.title, grouped(ram), grouped(chip.ram_bytes)
        ))
    })
}

/// Sentences on how many of several settings run out early, and how many wear their EEPROM out.
fn faults_of_all(rows: &[Costs]) -> Vec<String> {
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
