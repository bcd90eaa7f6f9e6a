//! What a device did.

use mumhors_scheme::Params;
use serde::{Deserialize, Serialize};

use crate::store::Record;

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

/// One line of `avr-signings.csv`; `docs/results.md` defines the columns.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Signing {
    pub t: u32,
    pub k: u16,
    pub rows: u32,
    pub rt: u16,
    pub source: Source,
    pub signing: u64,
    pub matches: bool,
    pub counter: u32,
    pub keys_lost: u32,
    pub indices_cycles: u32,
    pub lookup_cycles: u32,
    pub derive_cycles: u32,
    pub clear_cycles: u32,
    pub refill_cycles: u32,
}

impl Record for Signing {
    const FILE: &str = "avr-signings.csv";

    fn key(&self) -> impl Ord + use<> {
        (self.t, self.k, self.rows, self.rt, self.source)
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

    /// From the message to the finished signature.
    pub fn sign_cycles(&self) -> u32 {
        self.indices_cycles + self.lookup_cycles + self.derive_cycles
    }

    /// The idle step.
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
    /// What ran it.
    pub source: Source,
    /// At least one.
    pub signings: Vec<Signing>,
    /// Which signing was the first to differ, and how.
    pub first_mismatch: Option<String>,
    /// Whether the last signing exhausted the key.
    pub exhausted: bool,
    /// SHA-256 over the device's signatures in order.
    pub stream_sha256: String,
    /// The bitmap, its row records, the key, the pads and all constants in RAM.
    pub state_bytes: u32,
    /// The deepest that the stack went.
    pub stack_bytes: u32,
    /// The whole image.
    pub flash_bytes: u32,
}
