//! The verdict on a user's own sketch, with what a design review asks of it.

mod battery;
mod key_life;

use mumhors_sim::Point;
use mumhors_sim::avr::{DeviceSetting, Mcu, SketchTally, Source};
use mumhors_sim::store::Record;
use serde::{Deserialize, Serialize};

use crate::{Costs, Energy, Interruptions, Target};
pub use battery::Supply;
pub use key_life::RestartWaste;

const BOOTLOADER: &str =
    "none: the sketch starts at once, and the watchdog stays on after its own reset";

/// One line of `avr-sketch.csv`; `docs/sketch-check.md` defines the columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SketchCheck {
    /// The chip's name.
    pub chip: String,
    /// What counted the cycles.
    pub source: Source,
    /// The seconds that the sketch ran, in the chip's own time.
    pub seconds: f64,
    /// The simulated power cuts.
    pub power_cuts: u64,
    /// The bytes that the sketch sent on the first serial port.
    pub bytes_sent: u64,
    /// The bytes of flash that the program takes.
    pub flash_bytes: u32,
    /// The bytes of flash that are left beside the program and a stock bootloader.
    pub flash_free_bytes: u32,
    /// The bytes of RAM that a write or the stack reached.
    pub ram_used_bytes: u32,
    /// The bytes of RAM that neither a write nor the stack reached.
    pub ram_free_bytes: u32,
    /// How many bytes the stack reached into the variables or the heap.
    pub stack_overflow_bytes: u32,
    /// The writes to the busiest EEPROM cell.
    pub eeprom_writes_max: u64,
    /// The cycles in which the chip was in no mode of sleep.
    pub awake_cycles: u64,
    /// The signatures that verified. `None` without a public key.
    pub frames_accepted: Option<u64>,
    /// The whole signatures that did not verify. `None` without a public key.
    pub frames_rejected: Option<u64>,
    /// How often a one-time key served a further signature. `None` without a public key.
    pub keys_reused: Option<u64>,
    /// The calls of `mumhors_begin` that returned. `None` unless the library's calls were watched.
    pub begin_calls: Option<u64>,
    /// The calls of `mumhors_begin` that returned an error.
    pub begin_errors: Option<u64>,
    /// The mean cycles of a call of `mumhors_begin`, with interrupts and the sketch's own `write`.
    pub begin_cycles_mean: Option<u64>,
    /// The most cycles that one call of `mumhors_begin` took.
    pub begin_cycles_max: Option<u64>,
    /// The cycles that `costs` predicts for a call of `mumhors_begin`, with neither interrupts nor `write`.
    pub begin_cycles_modelled: Option<u64>,
    /// The most bytes of stack that one call of `mumhors_begin` took.
    pub begin_stack_bytes: Option<u32>,
    /// The calls of `mumhors_sign` that returned. `None` unless the library's calls were watched.
    pub sign_calls: Option<u64>,
    /// The calls of `mumhors_sign` that returned an error.
    pub sign_errors: Option<u64>,
    /// The mean cycles of a call of `mumhors_sign`, with interrupts and the sketch's own `write`.
    pub sign_cycles_mean: Option<u64>,
    /// The most cycles that one call of `mumhors_sign` took.
    pub sign_cycles_max: Option<u64>,
    /// The cycles that `costs` predicts for a call of `mumhors_sign`, with neither interrupts nor `write`.
    pub sign_cycles_modelled: Option<u64>,
    /// The most bytes of stack that one call of `mumhors_sign` took.
    pub sign_stack_bytes: Option<u32>,
    /// The calls of `mumhors_send` that returned. `None` unless the library's calls were watched.
    pub send_calls: Option<u64>,
    /// The calls of `mumhors_send` that returned an error.
    pub send_errors: Option<u64>,
    /// The mean cycles of a call of `mumhors_send`, with interrupts and the sketch's own `write`.
    pub send_cycles_mean: Option<u64>,
    /// The most cycles that one call of `mumhors_send` took.
    pub send_cycles_max: Option<u64>,
    /// The cycles that `costs` predicts for a call of `mumhors_send`, with neither interrupts nor `write`.
    pub send_cycles_modelled: Option<u64>,
    /// The most bytes of stack that one call of `mumhors_send` took.
    pub send_stack_bytes: Option<u32>,
    /// The upper bound on the stack that `costs` assumes, in bytes.
    pub stack_bytes_modelled: Option<u32>,
    /// The signatures that were finished. A frame that was sent again counts once.
    pub frames_made: u64,
    /// The signatures that left a serial port whole.
    pub frames_on_serial: u64,
    /// The frames that were spoilt or lost, with no power cut.
    pub frames_damaged: u64,
    /// When the last signature was finished, in seconds of the chip's own time.
    pub last_frame_seconds: Option<f64>,
    /// Starts with the power on: by the watchdog, or by a jump to address 0.
    pub resets: u64,
    /// The power cuts that fell in a signature, before its first byte.
    pub cuts_signing: u64,
    /// The power cuts that fell between a signature's first byte and its last.
    pub cuts_sending: u64,
    /// The power cuts that fell in a write to the EEPROM.
    pub cuts_writing: u64,
    /// The power cuts that fell soon after a start.
    pub cuts_starting: u64,
    /// The power cuts that fell outside signatures, writes to the EEPROM and starts.
    pub cuts_elsewhere: u64,
    /// The rows' worth of one-time keys that were used or abandoned up to the last accepted signature, rounded up.
    pub rows_used: Option<u64>,
    /// How many days the whole key pair lasts at this pace, without power cuts (modelled).
    pub key_life_days: Option<f64>,
    /// The rate of the chip's oscillator, in hertz.
    pub clock_hz: u64,
    /// The supply's voltage.
    pub volts: f64,
    /// The share of the time in which the chip was in no mode of sleep.
    pub awake_share: f64,
    /// The mean current while the chip was awake, in milliamperes.
    pub awake_ma: f64,
    /// The mean current while the chip slept, in microamperes. `None` if it never did.
    pub sleep_ua: Option<f64>,
    /// The joules in the battery.
    pub battery_joules: f64,
    /// How many days the battery lasts at this pace (modelled).
    pub battery_days: Option<f64>,
    /// Words on what `battery_days` assumes and leaves out.
    pub battery_assumes: String,
    /// Words that say whether a bootloader was simulated.
    pub bootloader: String,
    /// What the sketch used and the simulated chip leaves out, separated by semicolons.
    pub not_modelled: String,
    /// `library` if the signatures were taken from the library's calls, or `serial` if from the serial ports.
    pub checked_at: String,
    /// The name of the sketch's file.
    pub sketch: String,
    /// The SHA-256 digest of the sketch's program.
    pub image_sha256: String,
    /// The seed of the random numbers. With the other inputs, it fixes the result.
    pub seed: u64,
    /// The fewest signatures with which the check passes.
    pub min_frames: u64,
    /// Whether the check passed.
    pub passed: bool,
    /// Each cause of failure with its time. It is empty if the check passed.
    pub failure: String,
}

/// The columns for the calls of one function of the C library.
struct CallColumns {
    calls: Option<u64>,
    errors: Option<u64>,
    cycles_mean: Option<u64>,
    cycles_max: Option<u64>,
    cycles_modelled: Option<u64>,
    stack_bytes: Option<u32>,
}

impl SketchCheck {
    /// The row for a simulated run. The caller fills in `sketch`, `seed`, `min_frames`, `passed` and `failure`.
    #[doc(hidden)]
    pub fn new(tally: &SketchTally, supply: Supply) -> Self {
        let (facts, verified, drain) = (tally.mcu.facts(), tally.verified, supply.drain(tally));
        let [begin, sign, send] = [0, 1, 2].map(|function| CallColumns::new(tally, function));
        let ram_free_bytes = tally.ram_free_bytes.max(0) as u32;
        Self {
            chip: facts.name.into(),
            source: Source::Simavr,
            seconds: tally.seconds,
            power_cuts: tally.cuts.all(),
            bytes_sent: tally.bytes_sent,
            flash_bytes: tally.flash_bytes,
            flash_free_bytes: tally.flash_free_bytes,
            ram_used_bytes: facts.ram_bytes - ram_free_bytes,
            ram_free_bytes,
            stack_overflow_bytes: (-tally.ram_free_bytes).max(0) as u32,
            eeprom_writes_max: tally.eeprom_writes_max,
            awake_cycles: tally.time_spent.awake_cycles,
            frames_accepted: verified.map(|it| it.accepted),
            frames_rejected: verified.map(|it| it.rejected),
            keys_reused: verified.map(|it| it.keys_reused),
            begin_calls: begin.calls,
            begin_errors: begin.errors,
            begin_cycles_mean: begin.cycles_mean,
            begin_cycles_max: begin.cycles_max,
            begin_cycles_modelled: begin.cycles_modelled,
            begin_stack_bytes: begin.stack_bytes,
            sign_calls: sign.calls,
            sign_errors: sign.errors,
            sign_cycles_mean: sign.cycles_mean,
            sign_cycles_max: sign.cycles_max,
            sign_cycles_modelled: sign.cycles_modelled,
            sign_stack_bytes: sign.stack_bytes,
            send_calls: send.calls,
            send_errors: send.errors,
            send_cycles_mean: send.cycles_mean,
            send_cycles_max: send.cycles_max,
            send_cycles_modelled: send.cycles_modelled,
            send_stack_bytes: send.stack_bytes,
            stack_bytes_modelled: tally.is_library_watched.then_some(facts.stack_bytes),
            frames_made: tally.frames_made,
            frames_on_serial: tally.frames_on_serial,
            frames_damaged: tally.frames_damaged,
            last_frame_seconds: tally.last_frame_seconds,
            resets: tally.resets,
            cuts_signing: tally.cuts.signing,
            cuts_sending: tally.cuts.sending,
            cuts_writing: tally.cuts.writing,
            cuts_starting: tally.cuts.starting,
            cuts_elsewhere: tally.cuts.elsewhere,
            rows_used: verified
                .filter(|it| it.accepted > 0)
                .map(|it| it.keys_used.div_ceil(it.params.t().into())),
            key_life_days: key_life::days(tally),
            clock_hz: tally.clock_hz,
            volts: supply.volts,
            awake_share: drain.awake_share,
            awake_ma: drain.awake_ma,
            sleep_ua: drain.sleep_ua,
            battery_joules: supply.battery_joules,
            battery_days: drain.days,
            battery_assumes: drain.assumes,
            bootloader: BOOTLOADER.into(),
            not_modelled: tally.not_modelled.join("; "),
            checked_at: if tally.is_library_watched { "library" } else { "serial" }.into(),
            sketch: String::new(),
            image_sha256: tally.image_sha256.clone(),
            seed: 0,
            min_frames: 0,
            passed: false,
            failure: String::new(),
        }
    }
}

impl CallColumns {
    fn new(tally: &SketchTally, function: usize) -> Self {
        let watched = tally.is_library_watched.then_some(tally.calls[function]);
        let called = watched.filter(|it| it.calls > 0);
        let modelled = |setting| {
            modelled_cycles(SketchTally::FUNCTIONS[function], setting, tally.mcu).round() as u64
        };
        Self {
            calls: watched.map(|it| it.calls),
            errors: watched.map(|it| it.errors),
            cycles_mean: called.map(|it| it.cycles / it.calls),
            cycles_max: called.map(|it| it.most_cycles),
            cycles_modelled: called.and(tally.setting).map(modelled),
            stack_bytes: called.map(|it| it.stack_bytes),
        }
    }
}

/// The modelled cycles of one call of a function of the C library. For a signature, it leaves out the framing and the
/// wait for the link.
fn modelled_cycles(function: &str, setting: DeviceSetting, mcu: Mcu) -> f64 {
    let DeviceSetting { params, variant, rows_per_store, reset_every } = setting;
    let target =
        Target::of(Some(mcu), Interruptions::new(0, reset_every.into()).storing(rows_per_store));
    match function {
        "begin" => target.begin_cycles(params, variant),
        _ => {
            let point = Point { params, messages: 1 };
            let costs = Costs::of_one_signature(target, point, variant, Energy::PAPER, None);
            costs.all_cycles() + costs.check_cycles.unwrap_or(0.0)
        }
    }
}

impl Record for SketchCheck {
    const FILE: &str = "avr-sketch.csv";
    const MARK: &str = "passed";
    const NAMES: &[&str] = &["chip", "checked_at"];

    /// A new build of a sketch replaces the last one's verdict. A check with power cuts stands beside one without.
    fn key(&self) -> impl Ord + use<> {
        (self.sketch.clone(), self.chip.clone(), self.clock_hz, self.power_cuts > 0)
    }
}
