//! The firmware's cycles and memory.

use std::collections::BTreeSet;

use mumhors_analysis::{AvrSummary, Interruptions, PowerCutSummary, Target};
use mumhors_analysis::{HasChip, HasVariant};
use mumhors_sim::avr::{PHASES, Source};

use crate::chips::{if_several, titles};
use crate::number::{counted, grouped, rounded};
use crate::table::{Builder, Table, Tabular, tables_of};

fn variant(name: &str, history: u8) -> String {
    if history == 0 { name.into() } else { format!("{name}, W = {history}") }
}

/// Empties a cell, and so drops its column, where all rows are of the scheme as published.
fn if_any_sealed(rows: &[AvrSummary]) -> impl Fn(String) -> String {
    let has_sealed = rows.iter().any(|s| s.packet_bytes != s.signature_bytes);
    move |cell| if has_sealed { cell } else { String::new() }
}

/// A sentence for each image.
fn provenance<'a>(images: impl Iterator<Item = [&'a String; 4]>) -> String {
    let known: BTreeSet<_> = images.filter(|[digest, ..]| !digest.is_empty()).collect();
    let sentence = |[digest, compiler, flags, simulator]: [&String; 4]| {
        let start: String = digest.chars().take(16).collect();
        format!(" Image {start}: compiler {compiler}; flags {flags}; run in {simulator}.")
    };
    known.into_iter().map(sentence).collect()
}

/// A warning, if the EEPROM would not outlast the key pair with the rows for each store that were priced.
fn wear(row: &AvrSummary) -> Option<String> {
    let target = Target::new(row.chip()?, Interruptions::default());
    let least = target.least_rows_per_store(row.rows.into())?;
    (row.rows_per_store? < least).then(|| format!("wears out below --rows-per-store {least}"))
}

/// Sentences on the runs that ended before their first refill.
fn unmet_refill(rows: &[AvrSummary]) -> Option<String> {
    let unmet: Vec<_> = rows.iter().filter_map(|s| Some((s, s.unmet_refill()?))).collect();
    let (s, first) = unmet.iter().max_by_key(|(_, first)| *first)?;
    let others = match unmet.len() - 1 {
        0 => String::new(),
        more => format!(" The same holds for {more} more of these runs."),
    };
    Some(format!(
        "At t = {}, k = {}, rt = {}, no refill was met in {}, so the cycles of the update leave refills \
         out.{others} The first refill takes {} signings.",
        s.t,
        s.k,
        s.rt,
        counted(s.signings, "signing"),
        grouped(*first)
    ))
}

/// A sentence, if a run's cycles may lack the costliest refill. A life that ended has shown all that it does.
fn unmet_eviction(rows: &[AvrSummary]) -> &'static str {
    let has_none = |s: &&AvrSummary| s.evictions == 0 && !s.exhausted;
    match rows.iter().filter(has_none).count() {
        0 => "",
        all if all == rows.len() => {
            "No eviction was met, so the most for a refill leaves evictions out. "
        }
        _ => "Where no eviction was met, the most for a refill leaves evictions out. ",
    }
}

impl Tabular for AvrSummary {
    fn cautions(rows: &[Self]) -> Vec<String> {
        let worn = rows.iter().find(|s| wear(s).is_some()).map(|s| format!("At t = {}, k = {}, rt = {}, the EEPROM wears out before the key pair; raise the rows per store.", s.t, s.k, s.rt));
        [unmet_refill(rows), worn, crate::variant::caution(rows)].into_iter().flatten().collect()
    }

    fn table(rows: &[Self]) -> Table {
        let optional = |value: Option<f64>| value.map(rounded).unwrap_or_default();
        let on = |source| rows.iter().any(|s| s.source == source);
        let origin = match (on(Source::Simavr), on(Source::Board)) {
            (_, false) => "Cycles are measured in the simavr simulator, not on hardware.",
            (_, true) => "Cycles of source \"board\" are measured by the device's own timers.",
        };
        let if_sealed = if_any_sealed(rows);
        let scheme = if rows.iter().any(|s| s.is_sealed()) { "" } else { ", as published" };
        let (chips, chip) =
            (titles(rows.iter().map(|s| &s.chip)), if_several(rows.iter().map(|s| &s.chip)));
        Builder::new(rows)
            .text("chip", |s| chip(&s.chip))
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .text("variant", |s| if_sealed(variant(&s.variant, s.history)))
            .text("source", |s| s.source.name())
            .number("signings", |s| grouped(s.signings))
            .number("evictions", |s| if rows.iter().any(|it| it.evictions > 0) { grouped(s.evictions) } else { String::new() })
            .number("mismatches", |s| s.mismatches)
            .number("sign cycles", |s| rounded(s.sign_cycles_mean))
            .number("simavr sign", |s| optional(s.simavr_sign_cycles_mean))
            .number("update cycles", |s| rounded(s.update_cycles_mean))
            .number("simavr update", |s| optional(s.simavr_update_cycles_mean))
            .number("difference", |s| optional(s.cycle_difference_mean))
            .number("EEPROM cycles", |s| optional(s.store_cycles))
            .number("ms", |s| rounded(s.sign_ms + s.update_ms + s.store_ms.unwrap_or(0.0)))
            .number("mJ", |s| rounded(s.sign_mj + s.update_mj + s.store_mj.unwrap_or(0.0)))
            .number("packet B", |s| if_sealed(grouped(s.packet_bytes)))
            .number("radio mJ", |s| if_sealed(rounded(s.send_mj)))
            .number("state B", |s| grouped(s.state_bytes))
            .number("stack B", |s| grouped(s.stack_bytes))
            .number("flash B", |s| grouped(s.flash_bytes))
            .text("EEPROM", |s| wear(s).unwrap_or_default())
            .note(format!(
                "Means per signing on an {chips} at 16 MHz{scheme}. {origin} The wait for the EEPROM and mJ are \
                 modelled. ms and mJ cover all the cycles shown. State and stack leave out any buffer for the packet.{}",
                unmet_refill(rows).map(|words| format!(" {words}")).unwrap_or_default()
            ))
    }

    /// The tables for a terminal. The phases take five lines for each setting, so with several settings they are left
    /// out.
    fn on_a_terminal(rows: &[Self]) -> Vec<Table> {
        let setting = |s: &Self| (s.t, s.k, s.rows, s.rt, s.variant(), s.chip());
        match rows.iter().all(|s| setting(s) == setting(&rows[0])) {
            true => tables_of(rows),
            false => vec![Self::table(rows).noting(
                "For the cycles of each phase, give one setting, or add --format markdown.",
            )],
        }
    }

    fn details(rows: &[Self]) -> Option<Table> {
        let if_sealed = if_any_sealed(rows);
        let phases: Vec<_> = rows
            .iter()
            .flat_map(|s| PHASES.into_iter().zip(s.phases()).map(move |phase| (s, phase)))
            .collect();
        let chip = if_several(rows.iter().map(|s| &s.chip));
        let table = Builder::new(&phases)
            .text("chip", |(s, _)| chip(&s.chip))
            .number("t", |(s, _)| s.t)
            .number("k", |(s, _)| s.k)
            .number("rt", |(s, _)| s.rt)
            .text("variant", |(s, _)| if_sealed(variant(&s.variant, s.history)))
            .text("source", |(s, _)| s.source.name())
            .text("phase", |(_, (name, _))| name)
            .number("mean cycles", |(_, (_, cycles))| rounded(cycles.0))
            .number("min", |(_, (_, cycles))| grouped(cycles.1))
            .number("max", |(_, (_, cycles))| grouped(cycles.2));
        let images =
            rows.iter().map(|s| [&s.image_sha256, &s.compiler, &s.compiler_flags, &s.simulator]);
        let stack = rows.iter().map(|s| &s.stack_method).find(|method| !method.is_empty());
        let stack = stack.map(|method| format!("Stack: {method}.")).unwrap_or_default();
        Some(table.note(format!(
            "The least and the most are of these signings, and a longer run can meet more. {}{stack}{}",
            unmet_eviction(rows),
            provenance(images)
        )))
    }
}

impl Tabular for PowerCutSummary {
    fn table(rows: &[Self]) -> Table {
        let chip = if_several(rows.iter().map(|s| &s.chip));
        Builder::new(rows)
            .text("chip", |s| chip(&s.chip))
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .text("variant", |s| variant(&s.variant, s.history))
            .number("rows a store", |s| if s.rows_per_store > 1 { grouped(s.rows_per_store) } else { String::new() })
            .number("cuts", |s| grouped(s.power_cuts))
            .number("packets", |s| grouped(s.signings))
            .number("keys reused", |s| grouped(s.keys_reused))
            .number("rejected", |s| grouped(s.packets_rejected))
            .number("keys a cut", |s| s.keys_per_cut_mean.map(rounded).unwrap_or_default())
            .number("at most", |s| s.keys_per_cut_max.map(grouped).unwrap_or_default())
            .number("writes", |s| grouped(s.eeprom_writes_max))
            .number("in 10 years", |s| grouped(s.eeprom_writes_ten_years))
            .number("EEPROM life", |s| grouped(s.eeprom_life_messages))
            .explain(&["writes", "eeprom_writes"], "Writes are to the busiest EEPROM cell, which lasts 100,000.")
            .explain(
                &["in_10_years", "eeprom_life", "eeprom_writes_ten"],
                "The most writes in 10 years, and the messages that the EEPROM lasts for, are modelled with a cut a day.",
            )
            .note("Measured in the simavr simulator, not on hardware.")
    }

    fn details(rows: &[Self]) -> Option<Table> {
        let images =
            rows.iter().map(|s| [&s.image_sha256, &s.compiler, &s.compiler_flags, &s.simulator]);
        let chip = if_several(rows.iter().map(|s| &s.chip));
        let table = Builder::new(rows)
            .text("chip", |s| chip(&s.chip))
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .text("variant", |s| variant(&s.variant, s.history))
            .number("signing", |s| grouped(s.cuts_signing))
            .number("update", |s| grouped(s.cuts_updating))
            .number("sending", |s| grouped(s.cuts_sending))
            .number("EEPROM write", |s| grouped(s.cuts_writing))
            .number("elsewhere", |s| grouped(s.cuts_elsewhere))
            .number("partial packets", |s| grouped(s.partial_packets))
            .number("keys seen", |s| grouped(s.keys_revealed))
            .number("seed", |s| s.seed);
        Some(
            table.note(format!(
                "Where the cuts fell, and what left the chip.{}",
                provenance(images)
            )),
        )
    }
}
