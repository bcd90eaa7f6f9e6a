//! How long a battery lasts, from the measured time awake and asleep, and the currents.

use mumhors_sim::avr::{Mcu, SketchTally, TimeSpent};

const SECONDS_A_DAY: f64 = 86_400.0;

/// The supply, and the currents that a user has measured on the whole board.
#[derive(Clone, Copy, Debug)]
pub struct Supply {
    /// The chip's voltage.
    pub volts: f64,
    /// The board's current while the chip is awake, in milliamperes. `None` takes the chip's own.
    pub awake_ma: Option<f64>,
    /// The board's current while the chip sleeps, in microamperes. `None` takes the chip's own.
    pub sleep_ua: Option<f64>,
    /// The joules in the battery.
    pub battery_joules: f64,
}

pub(super) struct Drain {
    pub(super) awake_share: f64,
    pub(super) awake_ma: f64,
    pub(super) sleep_ua: Option<f64>,
    pub(super) days: Option<f64>,
    pub(super) assumes: String,
}

/// A data sheet's typical currents. It gives the active and the idle current at 1 MHz and 2 V, 4 MHz and 3 V, and 8 MHz
/// and 5 V.
struct Currents {
    active_ma: [f64; 3],
    idle_ma: [f64; 3],
    /// The microamperes in power-down at 3 V, with the watchdog off and on.
    powered_down_ua: [f64; 2],
}

impl Currents {
    fn of(mcu: Mcu) -> Self {
        let at_5_volts = f64::from(mcu.facts().microamps_at_8_mhz) / 1e3;
        match mcu {
            Mcu::Atmega328p => Self {
                active_ma: [0.3, 1.7, at_5_volts],
                idle_ma: [0.04, 0.3, 1.2],
                powered_down_ua: [0.1, 4.2],
            },
            Mcu::Atmega2560 => Self {
                active_ma: [0.5, 3.2, at_5_volts],
                idle_ma: [0.14, 0.7, 2.7],
                powered_down_ua: [1.0, 5.0],
            },
            other => unreachable!("a test holds that {other:?} has currents"),
        }
    }
}

/// The charge that one cycle takes at `volts`, in coulombs. The current grows with the clock, so a cycle takes a fixed
/// charge. That charge is taken to be linear in the voltage between the data sheet's three points.
fn coulombs_per_cycle(milliamps: [f64; 3], volts: f64) -> f64 {
    let [at_2, at_3, at_5] = [milliamps[0] / 1e9, milliamps[1] / 4e9, milliamps[2] / 8e9];
    let slope = if volts < 3.0 { at_3 - at_2 } else { (at_5 - at_3) / 2.0 };
    at_3 + slope * (volts - 3.0)
}

impl Supply {
    /// The mean currents of the simulated run, and the days that the battery lasts at that pace.
    ///
    /// # Formula
    ///
    /// ```text
    /// days = joules / (volts · mean current) / 86,400
    /// ```
    pub(super) fn drain(self, tally: &SketchTally) -> Drain {
        let (chip, spent) = (Currents::of(tally.mcu), tally.time_spent);
        let seconds = |ticks: u64| ticks as f64 / tally.clock_hz as f64;
        let (awake, idle, powered_down) = (
            seconds(spent.awake_ticks),
            seconds(spent.idle_ticks),
            seconds(spent.powered_down_ticks),
        );

        let chips_awake =
            spent.awake_cycles as f64 * coulombs_per_cycle(chip.active_ma, self.volts);
        let awake_coulombs = self.awake_ma.map_or(chips_awake, |ma| awake * ma / 1e3);
        // A board draws no less in the idle mode than the chip alone does.
        let chips_idle = spent.idle_cycles as f64 * coulombs_per_cycle(chip.idle_ma, self.volts);
        let idle_coulombs = chips_idle.max(idle * self.sleep_ua.unwrap_or(0.0) / 1e6);
        let with_watchdog = seconds(spent.of_those_with_watchdog);
        let chips_down = (powered_down - with_watchdog) * chip.powered_down_ua[0]
            + with_watchdog * chip.powered_down_ua[1];
        let asleep_coulombs =
            idle_coulombs + self.sleep_ua.map_or(chips_down, |ua| powered_down * ua) / 1e6;

        let (all, asleep) = (awake + idle + powered_down, idle + powered_down);
        let ratio = |part: f64, whole: f64| (whole > 0.0).then(|| part / whole);
        let watts = ratio(self.volts * (awake_coulombs + asleep_coulombs), all);
        Drain {
            awake_share: ratio(awake, all).unwrap_or(0.0),
            awake_ma: 1e3 * ratio(awake_coulombs, awake).unwrap_or(0.0),
            sleep_ua: ratio(1e6 * asleep_coulombs, asleep),
            days: watts.and_then(|watts| ratio(self.battery_joules / SECONDS_A_DAY, watts)),
            assumes: self.assumes(spent),
        }
    }

    fn assumes(self, spent: TimeSpent) -> String {
        let of_board = match (self.awake_ma, self.sleep_ua) {
            (None, None) => "the chip's own typical currents; the rest of the board is left out",
            (Some(_), None) => {
                "the given current awake, and the chip's own asleep, where the rest of the board is left out"
            }
            (None, Some(_)) => {
                "the given current asleep, and the chip's own awake, where the rest of the board is left out"
            }
            (Some(_), Some(_)) => "the given currents",
        };
        let of_detector = if self.sleep_ua.is_none() && spent.powered_down_ticks > 0 {
            ". So is the brown-out detector's current in sleep"
        } else {
            ""
        };
        let has_adc_on =
            self.sleep_ua.is_none() && 2 * spent.of_those_with_adc > spent.powered_down_ticks;
        let of_adc = if has_adc_on {
            ". The ADC was left on in power-down, which takes far more than is counted here"
        } else {
            ""
        };
        format!(
            "it takes {of_board}. The battery's self-discharge and a regulator's loss are left out{of_detector}{of_adc}"
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_chip_draws_less_when_idle() {
        for currents in Mcu::ALL.iter().copied().map(Currents::of) {
            assert!(
                currents
                    .idle_ma
                    .iter()
                    .zip(currents.active_ma)
                    .all(|(idle, active)| *idle < active)
            );
        }
    }

    #[test]
    fn the_data_sheets_points_are_met() {
        let currents = Currents::of(Mcu::Atmega328p).active_ma;
        for (volts, hertz, milliamps) in [(2.0, 1e6, 0.3), (3.0, 4e6, 1.7), (5.0, 8e6, 5.2)] {
            assert!((1e3 * hertz * coulombs_per_cycle(currents, volts) - milliamps).abs() < 1e-9);
        }
    }
}
