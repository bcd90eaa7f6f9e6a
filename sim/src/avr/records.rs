//! What a device did.

use mumhors_scheme::{Params, Variant};
use serde::{Deserialize, Serialize};

use super::Mcu;
use crate::store::{CellCheck, Record};
use crate::{Error, Result};

/// The names of the phases, in the order of [`Signing::phase_cycles`].
pub const PHASES: [&str; 5] = ["hash and indices", "lookup", "key derivation", "clear", "refill"];

/// Where cycles were counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Source {
    /// In simulation.
    Simavr,
    /// On whatever answered at the serial port.
    Board,
}

impl Source {
    /// Its name in stored results.
    pub fn name(self) -> &'static str {
        match self {
            Self::Simavr => "simavr",
            Self::Board => "board",
        }
    }
}

crate::row_with_setting! {
    /// One line of `avr-signings.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
    pub struct Signing {
        /// Where the cycles were counted.
        pub source: Source,
        /// The signing's number in the check, from 1.
        pub signing: u64,
        /// Whether the device's bytes are the host's.
        pub matches: bool,
        /// The counter that made its indices distinct.
        pub counter: u32,
        /// One-time keys that its update evicted.
        pub keys_lost: u32,
        /// Cycles to hash the message and cut its indices.
        pub indices_cycles: u32,
        /// Cycles to find the keys in the bitmap.
        pub lookup_cycles: u32,
        /// Cycles to derive the secret keys.
        pub derive_cycles: u32,
        /// Cycles to clear their bits.
        pub clear_cycles: u32,
        /// Cycles to refill the bitmap.
        pub refill_cycles: u32,
        /// `published` or `sealed`.
        #[serde(default)]
        pub variant: String,
        /// Packets in a row that a sealed key's verifier may miss.
        #[serde(default)]
        pub history: u8,
        /// The chip, by [`Mcu::name`].
        #[serde(default)]
        pub chip: String,
    }
}

impl Record for Signing {
    const FILE: &str = "avr-signings.csv";
    const CHECKS: &[CellCheck] =
        &[CellCheck::Setting, CellCheck::Variant, CellCheck::Keys(&["keys_lost"])];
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
            self.variant = Variant::Published.name().into();
        }
        if self.chip.is_empty() {
            self.chip = Mcu::default().name().into();
        }
        self
    }
}

impl Signing {
    /// The cycles of each of [`PHASES`].
    pub fn phase_cycles(&self) -> [u32; 5] {
        [
            self.indices_cycles,
            self.lookup_cycles,
            self.derive_cycles,
            self.clear_cycles,
            self.refill_cycles,
        ]
    }

    /// The cycles from the message to the finished signature.
    pub fn sign_cycles(&self) -> u32 {
        self.indices_cycles + self.lookup_cycles + self.derive_cycles
    }

    /// The cycles of the idle step, which clears the keys and refills the bitmap.
    pub fn update_cycles(&self) -> u32 {
        self.clear_cycles + self.refill_cycles
    }
}

/// One key's signings on a device, compared with the host's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check {
    /// The key's parameters.
    pub params: Params,
    /// Its variant.
    pub variant: Variant,
    /// How the image was made and simulated.
    pub provenance: Provenance,
    /// Whether the simulator or a board ran the firmware.
    pub source: Source,
    /// The chip that the firmware ran on.
    pub mcu: Mcu,
    /// Each signing. There is at least one.
    pub signings: Vec<Signing>,
    /// Which signing was the first to differ, and how.
    pub first_mismatch: Option<String>,
    /// Whether the last signing exhausted the key.
    pub exhausted: bool,
    /// SHA-256 over the device's packets in order.
    pub stream_sha256: String,
    /// The bytes of the bitmap, its row records, the key, the pads, a seal and all constants in RAM.
    pub state_bytes: u32,
    /// The most bytes that the stack took.
    pub stack_bytes: u32,
    /// The size of the whole image in bytes.
    pub flash_bytes: u32,
}

/// How an image was made and simulated.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Provenance {
    /// SHA-256 of the bytes in flash.
    pub image_sha256: String,
    /// The compiler that built the image, or `unknown` for an image that does not come with this program.
    pub compiler: String,
    /// The compiler's flags, or `unknown` for an image that does not come with this program.
    pub compiler_flags: String,
    /// The simulator, with its version.
    pub simulator: String,
}

/// What happened through a series of power cuts. `docs/results.md` defines the counts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CutTally {
    /// The key pair's parameters.
    pub params: Params,
    /// Its scheme.
    pub variant: Variant,
    /// The chip.
    pub mcu: Mcu,
    /// The rows that each store reserved.
    pub rows_per_store: u16,
    /// The seed of the cuts. With the other inputs, it fixes the result.
    pub seed: u64,
    /// How the firmware was made and run.
    pub provenance: Provenance,
    /// Key pairs that were installed: one, unless it ran out.
    pub keys: u64,
    /// Cuts while the chip was signing.
    pub cuts_signing: u64,
    /// Cuts while it updated the bitmap.
    pub cuts_updating: u64,
    /// Cuts while it sent a packet.
    pub cuts_sending: u64,
    /// Cuts while it wrote to the EEPROM.
    pub cuts_writing: u64,
    /// Cuts at any other time.
    pub cuts_elsewhere: u64,
    /// Packets that the chip sent whole.
    pub signings: u64,
    /// Packets that were broken off after a one-time key had left.
    pub partial_packets: u64,
    /// Packets that differ from the host's.
    pub mismatches: u64,
    /// Whole packets that the verifier rejected.
    pub packets_rejected: u64,
    /// One-time keys that left the chip.
    pub keys_revealed: u64,
    /// One-time keys that left the chip after they had already left it for another message.
    pub keys_reused: u64,
    /// The cuts whose cost is known, because their key signed again.
    pub cuts_priced: u64,
    /// One-time keys that were abandoned by all the cuts whose cost is known.
    pub keys_abandoned: u64,
    /// The most one-time keys that one cut abandoned.
    pub keys_abandoned_max: u64,
    /// Writes to the busiest EEPROM cell under one key pair (measured).
    pub eeprom_writes_max: u64,
}

impl CutTally {
    /// The number of cuts, in every activity together.
    pub fn cuts(&self) -> u64 {
        self.cuts_signing
            + self.cuts_updating
            + self.cuts_sending
            + self.cuts_writing
            + self.cuts_elsewhere
    }

    /// Whether the firmware came through the cuts safely.
    ///
    /// # Errors
    /// If a one-time key was reused, or a whole packet was wrong.
    pub fn verdict(&self) -> Result<()> {
        let Self { params, keys_reused, packets_rejected, mismatches, .. } = self;
        if [keys_reused, packets_rejected, mismatches] == [&0; 3] {
            return Ok(());
        }
        Err(Error::Check(format!(
            "{params}: {keys_reused} one-time keys were revealed twice, {packets_rejected} whole packets \
             were rejected, and {mismatches} differed from the host's"
        )))
    }
}

#[cfg(feature = "avr")]
impl CutTally {
    pub(super) fn new(
        (params, variant, rows_per_store): (Params, Variant, u16),
        seed: u64,
        image: &super::Image,
    ) -> Self {
        Self {
            params,
            variant,
            mcu: image.mcu,
            rows_per_store,
            seed,
            provenance: image.provenance(),
            keys: 0,
            cuts_signing: 0,
            cuts_updating: 0,
            cuts_sending: 0,
            cuts_writing: 0,
            cuts_elsewhere: 0,
            signings: 0,
            partial_packets: 0,
            mismatches: 0,
            packets_rejected: 0,
            keys_revealed: 0,
            keys_reused: 0,
            cuts_priced: 0,
            keys_abandoned: 0,
            keys_abandoned_max: 0,
            eeprom_writes_max: 0,
        }
    }

    /// Records that `cuts` in a row abandoned so many `keys`. If several come with no signing
    /// between them, only the first abandons any.
    pub(super) fn price(&mut self, cuts: u64, keys: u64) {
        self.cuts_priced += cuts;
        self.keys_abandoned += keys;
        self.keys_abandoned_max = self.keys_abandoned_max.max(keys);
    }
}
