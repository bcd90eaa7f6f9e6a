//! What a setting takes of a chip: RAM, flash, energy, and the EEPROM's time and wear.

use mumhors_scheme::{DIGEST_BYTES, Pads, Params, Place, ROW_COPIES, Row, Storage, Variant};
use mumhors_sim::Point;
use mumhors_sim::avr::{Mcu, ROWS_PER_WRITE, check_tries};

use crate::cycles::Cycles;
use crate::root::least_whole;
use crate::{Energy, Interruptions};

/// The cycles to read the EEPROM's ring twice and find its lowest record. A store does that besides its writes and one
/// hash.
const RING_READING_CYCLES: f64 = 18_000.0;
/// The cycles that a start takes for each byte of the bitmap, which it fills twice.
const FILLING_CYCLES: f64 = 12.0;
/// The cycles for each byte that the C library sums to check its state: three instructions, and a share of their loop.
const SUMMING_CYCLES: f64 = 4.4;
/// The bytes that the C library sums beyond the signer's own state.
const LIBRARY_BYTES: u32 = 110;
/// A store reserves more rows until the EEPROM adds at most this share to the time of a signature.
const QUICK_ENOUGH: f64 = 0.05;
/// The largest share that may be added to the public key by the reserved rows that power cuts abandon.
const CHEAP_ENOUGH: f64 = 0.01;

/// A chip, and how its signer is interrupted and stores its rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Target {
    /// The chip that signs.
    pub mcu: Mcu,
    /// The signer's power cuts, resets and rows for each store.
    pub interruptions: Interruptions,
}

impl Energy {
    /// What every figure of signatures for each battery leaves out.
    #[doc(hidden)]
    pub const BATTERY_ASSUMES: &str = "it counts only making and sending signatures; sleep and waiting for the link are left out, and can take more than those do";

    /// The paper's radio and battery, with the processor from this chip's data sheet: its typical
    /// current at 5 V and 8 MHz. The current grows with the clock, so a cycle costs the same at 16 MHz.
    pub fn of_chip(mcu: Mcu) -> Self {
        const VOLTS: f64 = 5.0;
        const CYCLES_PER_MICROSECOND: f64 = 8.0;
        let milliwatts = VOLTS * f64::from(mcu.facts().microamps_at_8_mhz) / 1e3;
        Self { nanojoules_per_cycle: milliwatts / CYCLES_PER_MICROSECOND, ..Self::PAPER }
    }
}

impl Target {
    /// The target for the chip `mcu`, whose signer has these interruptions.
    pub fn new(mcu: Mcu, interruptions: Interruptions) -> Self {
        Self { mcu, interruptions }
    }

    /// As [`Self::new`], with the paper's ATmega2560 if `mcu` is `None`.
    #[doc(hidden)]
    pub fn of(mcu: Option<Mcu>, interruptions: Interruptions) -> Self {
        Self::new(mcu.unwrap_or_default(), interruptions)
    }

    /// The cycles in which the C library sums its state, before a signature and after it (modelled).
    pub(crate) fn check_cycles(params: Params, variant: Variant) -> f64 {
        2.0 * summing_cycles(params, variant)
    }

    /// The cycles of `mumhors_begin` (modelled). It hashes each record of the store and a sealed run's first state,
    /// and sums its state once.
    #[doc(hidden)]
    pub fn begin_cycles(self, params: Params, variant: Variant) -> f64 {
        let (hash, records) =
            (Cycles::of_one_hash(self.mcu), ROWS_PER_WRITE * u64::from(ROW_COPIES));
        let bitmap_bytes = f64::from(Storage::<u8>::words_needed(params));
        let hashes = records + u64::from(variant != Variant::Published);
        hashes as f64 * hash
            + RING_READING_CYCLES
            + FILLING_CYCLES * bitmap_bytes
            + summing_cycles(params, variant)
    }

    /// One signature's share of the cycles that clean starts take (modelled). Each start calls `mumhors_begin`, and its
    /// first signature stores a row even if it would not have.
    pub(crate) fn start_cycles(self, Point { params, messages }: Point, variant: Variant) -> f64 {
        let starts_per_signature = self.interruptions.restarts() as f64 / messages.max(1) as f64;
        let further_store = (self.cycles_of_one_store() - self.store_cycles(params)).max(0.0);
        starts_per_signature * self.begin_cycles(params, variant)
            + starts_per_signature.min(1.0) * further_store
    }

    /// The most bytes of RAM that signing takes: the state, the stack, Arduino's serial port and clock, and on a chip
    /// that has room for one, a buffer for the packet.
    pub fn ram_total_bytes(self, params: Params, variant: Variant) -> u32 {
        let chip = self.mcu.facts();
        let packet_buffer =
            if chip.has_packet_buffer { variant.packet_bytes(params) as u32 } else { 0 };
        ram_bytes(params, variant) + packet_buffer + chip.stack_bytes + chip.sketch_ram_bytes
    }

    /// Whether the chip can sign with this setting at all.
    ///
    /// # Errors
    /// Why not, and what to lower.
    pub fn check(self, params: Params, variant: Variant) -> Result<(), String> {
        let (needed, chip) = (self.ram_total_bytes(params, variant), self.mcu.facts());
        if needed > chip.ram_bytes {
            let lower = if variant.history() > 0 { "t, rt or the history" } else { "t or rt" };
            return Err(format!(
                "it needs {needed} bytes of RAM and the {} has {}; lower {lower}",
                chip.title, chip.ram_bytes
            ));
        }
        check_tries(params).map_err(|why| why.to_string())
    }

    /// The most that the busiest EEPROM cell is written while a key pair of so many rows is used up.
    ///
    /// # Formula
    ///
    /// It is written once when the key is installed, for its share of the stores, and again after each
    /// cut, since a cut may spoil its record. A clean start spoils none. Each store moves on by at least n rows.
    ///
    /// ```text
    /// writes ≤ 1 + ⌈rows / (n · ROWS_PER_WRITE)⌉ + cuts
    /// ```
    pub fn eeprom_writes(self, rows: u64) -> u64 {
        let rows_per_write = u64::from(self.interruptions.rows_per_store()) * ROWS_PER_WRITE;
        (1 + rows.div_ceil(rows_per_write)).saturating_add(self.interruptions.power_cuts)
    }

    /// The fewest rows for each store with which the EEPROM outlasts a key pair of `rows` rows and the
    /// rows that its cuts abandon. `None` if no number is enough.
    pub fn least_rows_per_store(self, rows: u64) -> Option<u16> {
        let lasts = |rows_per_store: u64| {
            let interruptions = self.interruptions.storing(rows_per_store as u16);
            let all_rows = rows.saturating_add(interruptions.rows_for_cuts());
            Self { interruptions, ..self }.eeprom_writes(all_rows) <= Mcu::EEPROM_ENDURANCE
        };
        let most = u16::MAX.into();
        // With more clean starts than rows, more rows for each store only add wear.
        if lasts(1) {
            return Some(1);
        }
        lasts(most).then(|| least_whole(1, most, lasts) as u16)
    }

    /// The rows for each store that we advise: enough for the EEPROM to last, and more while that saves
    /// time cheaply. `params` has the rows for its power cuts. `None` if the EEPROM cannot last.
    pub(crate) fn best_rows_per_store(self, params: Params, variant: Variant) -> Option<u16> {
        let (rows, interruptions) = (u64::from(params.rows()), self.interruptions.at(params));
        let for_wear = Self { interruptions, ..self }
            .least_rows_per_store(rows.saturating_sub(interruptions.rows_for_cuts()))?;

        let Cycles { sign, update } = Cycles::model(self.mcu, params, variant);
        let for_time = least_whole(1, u16::MAX.into(), |rows_per_store| {
            let interruptions = self.interruptions.storing(rows_per_store as u16);
            Self { interruptions, ..self }.store_cycles(params) <= QUICK_ENOUGH * (sign + update)
        }) as f64;
        let cuts = self.interruptions.starts() as f64;
        let affordable = 1.0 + (CHEAP_ENOUGH * rows as f64 / cuts).floor();
        Some(for_wear.max(for_time.min(affordable) as u16))
    }

    /// The cycles that a signature waits for the EEPROM, on average (modelled).
    ///
    /// # Formula
    ///
    /// A store writes only the bytes that change, in two records: the four of the check, and those of
    /// the row. A record's row moves on by d = n · ROWS_PER_WRITE, so its next byte changes d/256 of the time.
    ///
    /// ```text
    /// writes = 2·(4 + 1 + min(1, d/2^8) + min(1, d/2^16))
    /// ```
    pub fn store_cycles(self, params: Params) -> f64 {
        let rows_per_store = f64::from(self.interruptions.rows_per_store());
        self.cycles_of_one_store() * self.rows_per_signature(params) / rows_per_store
    }

    fn cycles_of_one_store(self) -> f64 {
        let step = f64::from(self.interruptions.rows_per_store()) * ROWS_PER_WRITE as f64;
        let writes = 2.0 * (5.0 + (step / 256.0).min(1.0) + (step / 65_536.0).min(1.0));
        writes * Mcu::EEPROM_WRITE_CYCLES as f64
            + Cycles::of_one_hash(self.mcu)
            + RING_READING_CYCLES
    }

    /// The mean rows that a signature uses up. About e^(1 − rt) of each row is lost. A run begins with a row of its
    /// own, and ends within one.
    ///
    /// The j-th signature of a short run has j·k keys of the next row in its window. The run takes that row too
    /// unless all its indices miss those, which has the chance exp(−k²·N·(N − 1)/(2·t)).
    fn rows_per_signature(self, params: Params) -> f64 {
        let (t, k) = (f64::from(params.t()), f64::from(params.k()));
        let used_of_row = t * (1.0 - (1.0 - f64::from(params.rt())).exp());
        let (without_resets, run) =
            ((k / used_of_row).min(1.0), self.interruptions.reset_every as f64);
        let further_rows = match (run - 1.0) * without_resets {
            ..0.0 => return without_resets,
            ..1.0 => 1.0 - (-k * k * run * (run - 1.0) / (2.0 * t)).exp(),
            rows => rows.ceil(),
        };
        (1.0 + further_rows) / run
    }
}

fn summing_cycles(params: Params, variant: Variant) -> f64 {
    SUMMING_CYCLES * f64::from(ram_bytes(params, variant) + LIBRARY_BYTES)
}

/// The bytes that the signer keeps between signatures: its storage, the master key, the pads and the seal.
pub(crate) fn ram_bytes(params: Params, variant: Variant) -> u32 {
    ram_bytes_with_rows(params, variant, params.t())
}

/// The bytes that the signer keeps between signatures if a row has `row_keys` one-time keys, rounded up to whole bytes.
pub(crate) fn ram_bytes_with_rows(params: Params, variant: Variant, row_keys: u32) -> u32 {
    let row_bytes = row_keys.div_ceil(8) as usize + size_of::<Row>();
    let storage =
        usize::from(params.rt()) * row_bytes + usize::from(params.k()) * size_of::<Place>();
    (storage + DIGEST_BYTES + size_of::<Pads>() + variant.state_bytes(params)) as u32
}

/// The chip's name, or the default chip's if it is empty, as in tables from before there were two chips.
pub(crate) fn chip_or_default(name: String) -> String {
    if name.is_empty() { Mcu::default().name().into() } else { name }
}
