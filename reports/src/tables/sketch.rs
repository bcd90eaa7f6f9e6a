//! The checks of users' own sketches.

use mumhors_analysis::SketchCheck;

use crate::chips::title;
use crate::number::{grouped, rounded};
use crate::table::{Builder, Table, Tabular};

impl Tabular for SketchCheck {
    fn table(rows: &[Self]) -> Table {
        let days = |days: Option<f64>| days.map(rounded).unwrap_or_default();
        Builder::new(rows)
            .text("sketch", |s| &s.sketch)
            .text("verdict", |s| if s.passed { "passed" } else { "failed" })
            .text("chip", |s| title(&s.chip))
            .number("MHz", |s| s.clock_hz as f64 / 1e6)
            .number("seconds", |s| s.seconds)
            .number("cuts", |s| grouped(s.power_cuts))
            .number("signatures", |s| grouped(s.frames_made))
            .number("accepted", |s| s.frames_accepted.map(grouped).unwrap_or_default())
            .number("damaged", |s| grouped(s.frames_damaged))
            .number("resets", |s| grouped(s.resets))
            .number("free RAM B", |s| grouped(s.ram_free_bytes))
            .number("key pair days", |s| days(s.key_life_days))
            .number("battery days", |s| days(s.battery_days))
            .note(
                "Measured in a simulator with no bootloader, not on hardware. The days are modelled from that pace. \
                 Unless the board's currents were given, the battery's are for the chip alone.",
            )
    }
}
