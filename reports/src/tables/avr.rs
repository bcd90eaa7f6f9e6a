//! The firmware's cycles and memory.

use mumhors_analysis::AvrSummary;
use mumhors_sim::avr::{PHASES, Source};

use crate::number::{grouped, rounded};
use crate::table::{Builder, Table, Tabular};

impl Tabular for AvrSummary {
    fn table(rows: &[Self]) -> Table {
        let optional = |value: Option<f64>| value.map(rounded).unwrap_or_default();
        let on = |source| rows.iter().any(|s| s.source == source);
        let origin = match (on(Source::Simavr), on(Source::Board)) {
            (_, false) => "Cycles are measured in the simavr simulator, not on hardware.",
            (_, true) => "Cycles of source \"board\" are measured by the device's own timers.",
        };
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .text("source", |s| s.source.name())
            .number("signings", |s| grouped(s.signings))
            .number("mismatches", |s| s.mismatches)
            .number("sign cycles", |s| rounded(s.sign_cycles_mean))
            .number("simavr sign", |s| optional(s.simavr_sign_cycles_mean))
            .number("update cycles", |s| rounded(s.update_cycles_mean))
            .number("simavr update", |s| optional(s.simavr_update_cycles_mean))
            .number("difference", |s| optional(s.cycle_difference_mean))
            .number("ms", |s| rounded(s.sign_ms + s.update_ms))
            .number("mJ", |s| rounded(s.sign_mj + s.update_mj))
            .number("state B", |s| grouped(s.state_bytes))
            .number("stack B", |s| grouped(s.stack_bytes))
            .number("flash B", |s| grouped(s.flash_bytes))
            .note(format!(
                "Means per signing on an ATmega2560 at 16 MHz. {origin} ms and mJ cover signing and \
                 updating; mJ is modelled. State and stack leave out the signature's own buffer."
            ))
    }

    fn details(rows: &[Self]) -> Option<Table> {
        let phases: Vec<_> = rows
            .iter()
            .flat_map(|s| PHASES.into_iter().zip(s.phases()).map(move |phase| (s, phase)))
            .collect();
        let table = Builder::new(&phases)
            .number("t", |(s, _)| s.t)
            .number("k", |(s, _)| s.k)
            .number("rt", |(s, _)| s.rt)
            .text("source", |(s, _)| s.source.name())
            .text("phase", |(_, (name, _))| name)
            .number("mean cycles", |(_, (_, cycles))| rounded(cycles.0))
            .number("min", |(_, (_, cycles))| grouped(cycles.1))
            .number("max", |(_, (_, cycles))| grouped(cycles.2));
        Some(table.note(""))
    }
}
