//! From a device's signings to its costs.

use mumhors_scheme::{Params, Variant};
use mumhors_sim::avr::{Check, Signing, Source};
use mumhors_sim::store::{CellCheck, Record};
use serde::{Deserialize, Serialize};

use crate::chip::chip_or_default;
use crate::{Energy, Interruptions, Target};

const CYCLES_PER_MS: f64 = 16_000.0;
const STACK_METHOD: &str =
    "painted at setup; the deepest byte changed, the test rig's frames included";

mumhors_sim::row_with_setting! {
    /// One line of `avr.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct AvrSummary {
        /// Where the cycles were counted: in the simulator or on a board.
        pub source: Source,
        /// Packets that the chip sent whole.
        pub signings: u64,
        /// Packets from the chip that differ from those of the host's signer.
        pub mismatches: u64,
        /// Signings whose update evicted a row.
        pub evictions: u64,
        /// Whether the key pair ran out.
        pub exhausted: bool,
        /// SHA-256 over the device's packets.
        pub stream_sha256: String,
        /// Mean cycles to sign.
        pub sign_cycles_mean: f64,
        /// The fewest cycles to sign.
        pub sign_cycles_min: u32,
        /// The most cycles to sign.
        pub sign_cycles_max: u32,
        /// Mean cycles to update the bitmap.
        pub update_cycles_mean: f64,
        /// The fewest cycles to update the bitmap.
        pub update_cycles_min: u32,
        /// The most cycles to update the bitmap.
        pub update_cycles_max: u32,
        /// Mean cycles to hash the message and cut its indices.
        pub indices_cycles_mean: f64,
        /// The fewest cycles to hash the message and cut its indices.
        pub indices_cycles_min: u32,
        /// The most cycles to hash the message and cut its indices.
        pub indices_cycles_max: u32,
        /// Mean cycles to find the keys in the bitmap.
        pub lookup_cycles_mean: f64,
        /// The fewest cycles to find the keys in the bitmap.
        pub lookup_cycles_min: u32,
        /// The most cycles to find the keys in the bitmap.
        pub lookup_cycles_max: u32,
        /// Mean cycles to derive the secret keys.
        pub derive_cycles_mean: f64,
        /// The fewest cycles to derive the secret keys.
        pub derive_cycles_min: u32,
        /// The most cycles to derive the secret keys.
        pub derive_cycles_max: u32,
        /// Mean cycles to clear the used keys' bits in the bitmap.
        pub clear_cycles_mean: f64,
        /// The fewest cycles to clear the used keys' bits in the bitmap.
        pub clear_cycles_min: u32,
        /// The most cycles to clear the used keys' bits in the bitmap.
        pub clear_cycles_max: u32,
        /// Mean cycles to refill the bitmap.
        pub refill_cycles_mean: f64,
        /// The fewest cycles to refill the bitmap.
        pub refill_cycles_min: u32,
        /// The most cycles to refill the bitmap.
        pub refill_cycles_max: u32,
        /// Milliseconds to sign, at 16 MHz.
        pub sign_ms: f64,
        /// Milliseconds to update, at 16 MHz.
        pub update_ms: f64,
        /// Millijoules to sign (modelled).
        pub sign_mj: f64,
        /// Millijoules to update (modelled).
        pub update_mj: f64,
        /// Millijoules to send a packet (modelled).
        pub send_mj: f64,
        /// Signatures that one battery can make and send (modelled).
        pub signatures_per_battery: u64,
        /// The bytes of RAM that the signer keeps between signatures.
        pub state_bytes: u32,
        /// The greatest depth of the stack, in bytes.
        pub stack_bytes: u32,
        /// The bytes of a signature: the revealed keys and the counter.
        pub signature_bytes: u32,
        /// The bytes of flash that the firmware takes.
        pub flash_bytes: u32,
        /// For a board: the simulator's mean cycles to sign.
        pub simavr_sign_cycles_mean: Option<f64>,
        /// For a board: the simulator's mean cycles to update.
        pub simavr_update_cycles_mean: Option<f64>,
        /// For a board: its cycles for a signing minus the simulator's, on average.
        pub cycle_difference_mean: Option<f64>,
        /// For a board: the largest difference between its cycles for a signing and the simulator's, in either
        /// direction.
        pub cycle_difference_max: Option<u32>,
        // Older tables lack the rest, and are of the scheme as published.
        /// The variant's name: `published` or `sealed`.
        #[serde(default)]
        pub variant: String,
        /// Packets in a row that a sealed key's verifier may miss.
        #[serde(default)]
        pub history: u8,
        /// The bytes of a packet: all that is sent with a message.
        #[serde(default)]
        pub packet_bytes: u32,
        /// SHA-256 of the firmware's bytes in flash.
        #[serde(default)]
        pub image_sha256: String,
        /// What built the firmware; `unknown` for a user's own image.
        #[serde(default)]
        pub compiler: String,
        /// The compiler flags that the firmware was built with.
        #[serde(default)]
        pub compiler_flags: String,
        /// The simulator and its version.
        #[serde(default)]
        pub simulator: String,
        /// How the stack was measured.
        #[serde(default)]
        pub stack_method: String,
        /// The nanojoules that the processor takes for a cycle. `None` in an older table.
        #[serde(default)]
        pub nj_per_cycle: Option<f64>,
        /// The microjoules that the radio takes to send a bit. `None` in an older table.
        #[serde(default)]
        pub uj_per_bit: Option<f64>,
        /// The joules in the battery. `None` in an older table.
        #[serde(default)]
        pub battery_joules: Option<f64>,
        /// The name of the chip.
        #[serde(default)]
        pub chip: String,
        /// The bytes of RAM for the state, the stack and the packet's buffer, if there is one. `None` in an older
        /// table.
        #[serde(default)]
        pub ram_used_bytes: Option<u32>,
        /// Cycles that a signature would wait for the EEPROM, on average (modelled). `None` in an older table.
        #[serde(default)]
        pub store_cycles: Option<f64>,
        /// Milliseconds that a signature would wait for the EEPROM, on average (modelled). `None` in an older table.
        #[serde(default)]
        pub store_ms: Option<f64>,
        /// Millijoules that a signature's wait for the EEPROM would take, on average (modelled). `None` in an older
        /// table.
        #[serde(default)]
        pub store_mj: Option<f64>,
        /// The rows that each store reserves, as `store_cycles` assumes. `None` in an older table.
        #[serde(default)]
        pub rows_per_store: Option<u16>,
        /// The signatures between resets, as `store_cycles` assumes; 0 is never. `None` in an older table.
        #[serde(default)]
        pub reset_every: Option<u64>,
        /// A sentence on what `signatures_per_battery` leaves out.
        #[serde(default)]
        pub battery_assumes: String,
    }
}

/// The mean, the least and the most of `cycles` over the check's signings.
fn spread(check: &Check, cycles: impl Fn(&Signing) -> u32) -> (f64, u32, u32) {
    let all = || check.signings.iter().map(&cycles);
    let mean = all().map(f64::from).sum::<f64>() / check.signings.len() as f64;
    (mean, all().min().unwrap_or(0), all().max().unwrap_or(0))
}

impl AvrSummary {
    /// The number of the signing that takes the first fresh row, if the run ended before it. The cycles of `refill` are
    /// then only those of finding that none is needed.
    #[doc(hidden)]
    pub fn unmet_refill(&self) -> Option<u64> {
        let params =
            Params::new(self.t.into(), self.k.into(), self.rt.into(), self.rows.into()).ok()?;
        mumhors_sim::avr::first_refill(params).filter(|&first| first > self.signings)
    }

    /// Summarizes `check`. For a board, `simulated` is the same run in simavr.
    pub fn new(check: &Check, simulated: Option<&Check>, energy: Energy) -> Self {
        Self::storing(check, simulated, energy, Interruptions::default())
    }

    /// [`Self::new`], where the EEPROM's share is modelled for these resets and rows for each store.
    pub fn storing(
        check: &Check,
        simulated: Option<&Check>,
        energy: Energy,
        interruptions: Interruptions,
    ) -> Self {
        let (params, signings) = (check.params, &check.signings);
        let store = Target::new(check.mcu, interruptions).store_cycles(params);
        let (sign, update) =
            (spread(check, Signing::sign_cycles), spread(check, Signing::update_cycles));
        let [indices, lookup, derive, clear, refill] =
            std::array::from_fn(|phase| spread(check, |s| s.phase_cycles()[phase]));
        let packet_bytes = check.variant.packet_bytes(params) as u32;
        let send_mj = energy.send_mj(packet_bytes.into());
        let total = |s: &Signing| i64::from(s.sign_cycles() + s.update_cycles());
        let differences = simulated.map(|other| -> Vec<i64> {
            signings
                .iter()
                .zip(&other.signings)
                .map(|(board, simavr)| total(board) - total(simavr))
                .collect()
        });
        Self {
            t: params.t(),
            k: params.k(),
            rows: params.rows(),
            rt: params.rt(),
            source: check.source,
            signings: signings.len() as u64,
            mismatches: signings.iter().filter(|s| !s.matches).count() as u64,
            evictions: signings.iter().filter(|s| s.keys_lost > 0).count() as u64,
            exhausted: check.exhausted,
            stream_sha256: check.stream_sha256.clone(),
            sign_cycles_mean: sign.0,
            sign_cycles_min: sign.1,
            sign_cycles_max: sign.2,
            update_cycles_mean: update.0,
            update_cycles_min: update.1,
            update_cycles_max: update.2,
            indices_cycles_mean: indices.0,
            indices_cycles_min: indices.1,
            indices_cycles_max: indices.2,
            lookup_cycles_mean: lookup.0,
            lookup_cycles_min: lookup.1,
            lookup_cycles_max: lookup.2,
            derive_cycles_mean: derive.0,
            derive_cycles_min: derive.1,
            derive_cycles_max: derive.2,
            clear_cycles_mean: clear.0,
            clear_cycles_min: clear.1,
            clear_cycles_max: clear.2,
            refill_cycles_mean: refill.0,
            refill_cycles_min: refill.1,
            refill_cycles_max: refill.2,
            sign_ms: sign.0 / CYCLES_PER_MS,
            update_ms: update.0 / CYCLES_PER_MS,
            sign_mj: energy.compute_mj(sign.0),
            update_mj: energy.compute_mj(update.0),
            send_mj,
            signatures_per_battery: energy
                .per_battery(energy.compute_mj(sign.0 + update.0 + store) + send_mj),
            state_bytes: check.state_bytes,
            stack_bytes: check.stack_bytes,
            signature_bytes: params.signature_bytes(),
            flash_bytes: check.flash_bytes,
            simavr_sign_cycles_mean: simulated.map(|other| spread(other, Signing::sign_cycles).0),
            simavr_update_cycles_mean: simulated
                .map(|other| spread(other, Signing::update_cycles).0),
            cycle_difference_mean: differences
                .as_ref()
                .map(|all| all.iter().sum::<i64>() as f64 / all.len() as f64),
            cycle_difference_max: differences
                .and_then(|all| all.iter().map(|d| d.unsigned_abs() as u32).max()),
            variant: check.variant.name().into(),
            history: check.variant.history(),
            packet_bytes,
            image_sha256: check.provenance.image_sha256.clone(),
            compiler: check.provenance.compiler.clone(),
            compiler_flags: check.provenance.compiler_flags.clone(),
            simulator: check.provenance.simulator.clone(),
            stack_method: STACK_METHOD.into(),
            nj_per_cycle: Some(energy.nanojoules_per_cycle),
            uj_per_bit: Some(energy.microjoules_per_bit),
            battery_joules: Some(energy.battery_joules),
            chip: check.mcu.name().into(),
            ram_used_bytes: Some(
                check.state_bytes
                    + check.stack_bytes
                    + if check.mcu.facts().has_packet_buffer { packet_bytes } else { 0 },
            ),
            store_cycles: Some(store),
            store_ms: Some(store / CYCLES_PER_MS),
            store_mj: Some(energy.compute_mj(store)),
            rows_per_store: Some(interruptions.rows_per_store()),
            reset_every: Some(interruptions.reset_every),
            battery_assumes: Energy::BATTERY_ASSUMES.into(),
        }
    }

    /// Mean, least and most cycles for each of [`mumhors_sim::avr::PHASES`].
    pub fn phases(&self) -> [(f64, u32, u32); 5] {
        [
            (self.indices_cycles_mean, self.indices_cycles_min, self.indices_cycles_max),
            (self.lookup_cycles_mean, self.lookup_cycles_min, self.lookup_cycles_max),
            (self.derive_cycles_mean, self.derive_cycles_min, self.derive_cycles_max),
            (self.clear_cycles_mean, self.clear_cycles_min, self.clear_cycles_max),
            (self.refill_cycles_mean, self.refill_cycles_min, self.refill_cycles_max),
        ]
    }
}

impl Record for AvrSummary {
    const FILE: &str = "avr.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Variant,
        CellCheck::Signed(&["cycle_difference_mean"]),
        CellCheck::Counts(&["signature_bytes", "packet_bytes", "rows_per_store"]),
        CellCheck::PartOf("mismatches", "signings"),
        CellCheck::PartOf("evictions", "signings"),
        CellCheck::Between("sign_cycles_min", "sign_cycles_mean", "sign_cycles_max"),
        CellCheck::Between("update_cycles_min", "update_cycles_mean", "update_cycles_max"),
        CellCheck::Between("indices_cycles_min", "indices_cycles_mean", "indices_cycles_max"),
        CellCheck::Between("lookup_cycles_min", "lookup_cycles_mean", "lookup_cycles_max"),
        CellCheck::Between("derive_cycles_min", "derive_cycles_mean", "derive_cycles_max"),
        CellCheck::Between("clear_cycles_min", "clear_cycles_mean", "clear_cycles_max"),
        CellCheck::Between("refill_cycles_min", "refill_cycles_mean", "refill_cycles_max"),
        CellCheck::AtMost("cycle_difference_mean", "cycle_difference_max"),
    ];
    const NAMES: &[&str] = &["variant", "chip"];

    fn key(&self) -> impl Ord + use<> {
        (
            self.chip.clone(),
            self.t,
            self.k,
            self.rows,
            self.rt,
            self.variant.clone(),
            self.history,
            self.source,
        )
    }

    fn completed(mut self) -> Self {
        if self.variant.is_empty() {
            (self.variant, self.packet_bytes) =
                (Variant::Published.name().into(), self.signature_bytes);
        }
        Self {
            chip: chip_or_default(self.chip),
            battery_assumes: Energy::BATTERY_ASSUMES.into(),
            ..self
        }
    }
}
