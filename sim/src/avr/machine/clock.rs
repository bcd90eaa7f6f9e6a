//! The chip's time.
//!
//! Real time is counted in *ticks* of the main oscillator, and goes on when that is stopped. A processor *cycle*
//! takes as many ticks as CLKPR says, and no cycle passes in a deep sleep.

const CHANGE: u8 = 1 << 7;
/// After the change bit is set, the prescaler can be written for so many cycles.
const CHANGE_CYCLES: u64 = 4;
/// The rate in hertz of a watch crystal on Timer2.
const CRYSTAL_HZ: u128 = 32_768;

pub(super) struct Clock {
    pub(super) hz: u64,
    /// log₂ of the number of ticks that a cycle takes.
    prescaler: u8,
    /// A time, in ticks and in cycles, since which the prescaler has not changed.
    base: (u64, u64),
    /// The last cycle in which the prescaler can be written.
    open_until: Option<u64>,
    /// How many ticks have passed with Timer2's crystal stopped.
    without_crystal: u64,
}

impl Clock {
    pub(super) fn new(hz: u64) -> Self {
        Self { hz, prescaler: 0, base: (0, 0), open_until: None, without_crystal: 0 }
    }

    pub(super) fn ticks_per_cycle(&self) -> u64 {
        1 << self.prescaler
    }

    pub(super) fn ticks(&self, cycle: u64) -> u64 {
        self.base.0 + (cycle.saturating_sub(self.base.1) << self.prescaler)
    }

    /// The fewest cycles that last at least `ticks`.
    pub(super) fn cycles_in(&self, ticks: u64) -> u64 {
        ticks.div_ceil(self.ticks_per_cycle())
    }

    /// Lets time pass without cycles.
    pub(super) fn stop_for(&mut self, ticks: u64, does_crystal_run: bool) {
        self.base.0 += ticks;
        self.without_crystal += if does_crystal_run { 0 } else { ticks };
    }

    pub(super) fn crystal_pulses(&self, cycle: u64) -> u64 {
        (u128::from(self.ticks(cycle) - self.without_crystal) * CRYSTAL_HZ / u128::from(self.hz))
            as u64
    }

    /// The time in ticks at which [`Self::crystal_pulses`] gets to `pulses`, if the crystal runs on.
    pub(super) fn ticks_at_pulses(&self, pulses: u64) -> u64 {
        (u128::from(pulses) * u128::from(self.hz)).div_ceil(CRYSTAL_HZ) as u64
            + self.without_crystal
    }

    pub(super) fn reset(&mut self, cycle: u64) {
        self.set_prescaler(0, cycle);
    }

    pub(super) fn read(&self, cycle: u64) -> u8 {
        self.prescaler | if self.is_open(cycle) { CHANGE } else { 0 }
    }

    /// Writes CLKPR. Returns false if that selects a reserved prescaler.
    pub(super) fn write(&mut self, value: u8, cycle: u64) -> bool {
        if value == CHANGE && !self.is_open(cycle) {
            self.open_until = Some(cycle + CHANGE_CYCLES);
        } else if value & CHANGE == 0 && self.is_open(cycle) {
            self.set_prescaler((value & 0x0f).min(8), cycle);
            return value & 0x0f <= 8;
        }
        true
    }

    fn set_prescaler(&mut self, prescaler: u8, cycle: u64) {
        (self.base, self.prescaler, self.open_until) =
            ((self.ticks(cycle), cycle), prescaler, None);
    }

    fn is_open(&self, cycle: u64) -> bool {
        self.open_until.is_some_and(|last| cycle <= last)
    }
}
