//! The paper's energy model: a MICAz node, after Piotrowski, Langendörfer and Peter.

/// What computing and sending cost, and what the battery holds.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Energy {
    /// The nanojoules that the processor takes for a cycle.
    pub nanojoules_per_cycle: f64,
    /// The microjoules that the radio takes to send a bit.
    pub microjoules_per_bit: f64,
    /// The joules in a full battery.
    pub battery_joules: f64,
}

impl Energy {
    /// The paper's constants. Its text gives the radio's cost in millijoules, but its table needs microjoules.
    pub const PAPER: Self =
        Self { nanojoules_per_cycle: 4.07, microjoules_per_bit: 0.168, battery_joules: 6750.0 };

    /// Millijoules to run for `cycles`.
    pub fn compute_mj(self, cycles: f64) -> f64 {
        cycles * self.nanojoules_per_cycle / 1e6
    }

    /// Millijoules to send `bytes`.
    pub fn send_mj(self, bytes: f64) -> f64 {
        8.0 * bytes * self.microjoules_per_bit / 1e3
    }

    /// How many times the battery can spend `millijoules`.
    pub fn per_battery(self, millijoules: f64) -> u64 {
        (1e3 * self.battery_joules / millijoules) as u64
    }
}
