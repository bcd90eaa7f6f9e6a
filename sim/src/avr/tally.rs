//! What the simulation of a sketch measured and found. It is here even without the simulator.
#![allow(missing_docs, reason = "these types are for this workspace alone, and most names say all")]

use mumhors_scheme::{Params, Variant};

use super::Mcu;

/// What a run of a sketch measured. Its times are in seconds of the chip's.
#[derive(Clone, Debug)]
pub struct SketchTally {
    pub mcu: Mcu,
    /// The SHA-256 of the program's bytes in flash, in hexadecimal.
    pub image_sha256: String,
    pub clock_hz: u64,
    pub seconds: f64,
    pub time_spent: TimeSpent,
    pub cuts: CutPlaces,
    /// How often the program started over with the power on: by the watchdog, or by a jump to address 0.
    pub resets: u64,
    /// How many bytes left the first serial port.
    pub bytes_sent: u64,
    pub flash_bytes: u32,
    pub flash_free_bytes: u32,
    /// The bytes of RAM that neither a write nor the stack reached, in the start that left the
    /// fewest. It is negative after an overflow of the stack.
    pub ram_free_bytes: i32,
    /// How many writes the busiest EEPROM cell had.
    pub eeprom_writes_max: u64,
    /// Whether the signatures were taken from the library's calls, and not from the serial ports.
    pub is_library_watched: bool,
    /// The signatures that were finished. A frame that was sent again counts once.
    pub frames_made: u64,
    /// How many different frames left a serial port whole.
    pub frames_on_serial: u64,
    /// How many frames were spoilt or lost, other than by a power cut.
    pub frames_damaged: u64,
    pub last_frame_seconds: Option<f64>,
    /// What checking the signatures showed, or `None` if no public key was given.
    pub verified: Option<Verified>,
    /// What the calls of `mumhors_begin`, `mumhors_sign` and `mumhors_send` took, in that order.
    pub calls: [CallTally; 3],
    /// What was given to `mumhors_begin`, if that was seen.
    pub setting: Option<DeviceSetting>,
    /// The library's function that was running at the end, and the time in seconds at which it began.
    pub unfinished_call: Option<(&'static str, f64)>,
    /// A serial port that had a byte to send at the end, with its transmitter off.
    pub port_left_off: Option<usize>,
    /// The faults that were found, in the order of time. Each kind is here once.
    pub faults: Vec<TimedFault>,
    /// What the sketch used and the simulated chip leaves out.
    pub not_modelled: Vec<String>,
    /// Why some inputs had no effect, in sentences.
    pub inputs_without_effect: Vec<String>,
    /// The clock in hertz that an Arduino sketch seems to be compiled for, if it ran on another.
    pub compiled_for_hz: Option<u64>,
}

/// How long the chip was awake and asleep. Ticks are periods of the main oscillator.
#[derive(Clone, Copy, Debug, Default)]
pub struct TimeSpent {
    pub awake_cycles: u64,
    pub awake_ticks: u64,
    /// The cycles spent in a mode of sleep that keeps the oscillator running.
    pub idle_cycles: u64,
    pub idle_ticks: u64,
    /// The ticks spent in power-down or power-save.
    pub powered_down_ticks: u64,
    pub of_those_with_watchdog: u64,
    pub of_those_with_adc: u64,
}

/// The power cuts, by what the sketch was doing.
#[derive(Clone, Copy, Debug, Default)]
pub struct CutPlaces {
    /// Cuts that fell in a signature, before its first byte.
    pub signing: u64,
    /// Cuts that fell between the first byte of a signature and its last.
    pub sending: u64,
    /// Cuts that fell in a write to the EEPROM.
    pub writing: u64,
    /// Cuts that fell soon after the power came on, or in `mumhors_begin`.
    pub starting: u64,
    pub elsewhere: u64,
}

/// What checking a sketch's signatures against the public key showed.
#[derive(Clone, Copy, Debug)]
pub struct Verified {
    pub params: Params,
    pub accepted: u64,
    pub rejected: u64,
    pub keys_reused: u64,
    /// The one-time keys that were used or abandoned, from the first run that was seen.
    pub keys_used: u64,
    /// The one-time keys that were used or abandoned, without those that the simulated power cuts abandoned.
    pub keys_used_without_cuts: u64,
    /// The runs that began with no power cut, since the sketch restarted or called `mumhors_begin` again.
    pub restarted_runs: u64,
    /// The one-time keys that the sketch's own restarts abandoned, without those of the power cuts.
    pub keys_abandoned: u64,
}

/// What the calls of one of the library's functions took. Interrupts and the sketch's own `write` are included.
#[derive(Clone, Copy, Debug, Default)]
pub struct CallTally {
    /// How many calls returned.
    pub calls: u64,
    /// How many calls returned an error.
    pub errors: u64,
    pub cycles: u64,
    pub most_cycles: u64,
    /// The most bytes of stack that a call took, with its return address.
    pub stack_bytes: u32,
}

/// The setting in a sketch's `MUMHORS_KEY`.
#[derive(Clone, Copy, Debug)]
pub struct DeviceSetting {
    pub params: Params,
    pub variant: Variant,
    pub rows_per_store: u16,
    pub reset_every: u32,
}

/// A fault, when it first happened, and how often it did.
#[derive(Clone, Debug)]
pub struct TimedFault {
    pub fault: Fault,
    pub seconds: f64,
    pub times: u64,
}

/// What fails a sketch. A `function` is an index into [`SketchTally::FUNCTIONS`], and a `port` is a serial port.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    KeysReused,
    /// The key that the sketch gave to `mumhors_begin` is not of the public key's pair.
    OtherKeyPair,
    /// The verifier rejected a signature, for this reason.
    Rejected(String),
    StackOverflow(Overrun),
    LibraryError {
        function: usize,
        code: u8,
        is_in_interrupt: bool,
    },
    /// The sketch itself wrote to the library's part of the EEPROM.
    StrayWrite {
        cell: usize,
    },
    RestartInCall {
        function: usize,
        cause: Restart,
    },
    RestartInFrame {
        port: usize,
        cause: Restart,
    },
    /// A restart that is a fault wherever it falls: an interrupt with no handler, or a watchdog that was left on.
    Restart(Restart),
    /// A frame was spoilt on this port. `cause` is `None` if bytes were added to the frame, changed or left out.
    Damaged {
        port: usize,
        cause: Option<Tear>,
    },
    /// A frame began on this port, and never ended.
    Unended {
        port: usize,
    },
    /// The library wrote a frame that left no port, though others of the same `write` did.
    NeverSent,
    /// The library's bytes left this port in a form that cannot be read back.
    Garbled {
        port: usize,
        how: Garbling,
    },
    /// Bare packets go to this port, and far fewer bytes left it than they have.
    BytesDropped {
        port: usize,
        written: u64,
        sent: u64,
    },
    /// The call has taken far longer than any before it, and has not returned.
    Stalled {
        function: usize,
    },
    SentWithoutClock {
        port: usize,
    },
    /// The chip went to sleep while this port was sending a byte that was of no frame.
    SleptWhileSending {
        port: usize,
    },
    Crashed {
        address: u32,
    },
}

/// How every byte on a link is spoilt.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Garbling {
    /// The port has seven data bits.
    SevenBits,
    /// Each byte is printed as digits, with neither padding nor a separator.
    Digits,
}

/// What a stack has run into.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Overrun {
    Variables,
    NoInit,
    Heap,
}

/// Why a program started over with the power on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Restart {
    /// The watchdog timed out after so many `seconds`. It `was_left_on` if its last reset turned it
    /// on, and the program has not touched it.
    Watchdog {
        seconds: f64,
        was_left_on: bool,
    },
    NoHandler {
        vector: u8,
    },
    Jump,
}

/// What spoilt a byte on a serial line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tear {
    Sleep,
    /// PRR turned the port off.
    Power,
    /// The port's speed or the chip's clock changed.
    Speed,
    Reset,
}

impl SketchTally {
    /// The library's functions, without `mumhors_`.
    pub const FUNCTIONS: [&str; 3] = ["begin", "sign", "send"];
}

impl CutPlaces {
    pub fn all(self) -> u64 {
        self.signing + self.sending + self.writing + self.starting + self.elsewhere
    }
}
