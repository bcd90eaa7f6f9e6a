//! One setting that meets the needs, and what can be asked of it.

use mumhors_scheme::{Params, Variant};
use mumhors_sim::Point;
use mumhors_sim::avr::Mcu;
use serde::{Deserialize, Serialize};

use crate::{
    Alternative, Costs, Deployment, Energy, HasChip, HasVariant, Interruptions, Measure, Target,
};

mumhors_sim::row_with_setting! {
    /// One line of `recommend.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Choice {
        /// Messages that the key pair is meant to sign.
        pub messages: u64,
        /// Whether this setting is the one that is recommended, which is called the pick.
        pub recommended: bool,
        /// How many of the `rows` are there to make up for lost keys.
        pub spare_rows: u32,
        /// The bytes of RAM that the signer keeps between signatures.
        pub ram_bytes: u32,
        /// The bytes of the bitmap, with its row records.
        pub bitmap_bytes: u32,
        /// The bytes of a signature: the revealed keys and the counter.
        pub signature_bytes: u32,
        /// The bytes of the whole public key.
        pub public_key_bytes: u64,
        /// Cycles to sign on the `energy_chip` (modelled).
        pub sign_cycles: f64,
        /// Millijoules to make and send one signature (modelled).
        pub energy_mj: f64,
        /// Signatures that one battery can make and send (modelled).
        pub signatures_per_battery: u64,
        /// The backlog that the bits are for. It includes the history, and [`Deployment::ANY_BACKLOG`] is any.
        pub backlog: u64,
        /// The name of the column whose figure had to meet the security that was asked for.
        pub security_measure: String,
        /// The bits in the column that `security_measure` names, but never more than the floor.
        pub security_bits: f64,
        /// −log₂ of one hash's chance against an overheard backlog.
        pub subset_bits: f64,
        /// The bits against a quantum forger, taken as half of `subset_bits`.
        pub subset_bits_quantum: f64,
        /// The paper's own bound on security, in bits.
        pub paper_bound_bits: f64,
        /// One-time keys lost to evictions over a key pair's lifetime, on average.
        pub keys_lost_mean: f64,
        /// The chance that the key pair signs fewer than `messages`, for random indices.
        pub p_short: f64,
        /// For the pick: why it was picked.
        pub reason: String,
        /// For the pick: what simulation showed.
        pub confirmation: String,
        /// The setting, as flags for `mumhors keygen`.
        #[serde(default)]
        pub flags: String,
        // Older tables lack the rest, and are of the scheme as published.
        /// The variant's name: `published` or `sealed`.
        #[serde(default)]
        pub variant: String,
        /// Packets in a row that a sealed key pair's verifier may miss.
        #[serde(default)]
        pub history: u8,
        /// The bytes of a packet: all that is sent with a message.
        #[serde(default)]
        pub packet_bytes: u64,
        /// The work in bits of the cheapest known attack on the scheme as published.
        #[serde(default)]
        pub published_bits: f64,
        /// The security floor in bits for the sealed variant.
        #[serde(default)]
        pub sealed_bits: f64,
        /// The bits against a quantum forger, taken as half of `published_bits`.
        #[serde(default)]
        pub published_bits_quantum: f64,
        /// The bits against a quantum forger, taken as half of `sealed_bits`.
        #[serde(default)]
        pub sealed_bits_quantum: f64,
        /// The security floor in bits for this row's variant, at a backlog of 2, or of `history` + 1 if that is more.
        #[serde(default)]
        pub bits_at_backlog_2: f64,
        /// Power cuts that `rows` allows for.
        #[serde(default)]
        pub power_cuts: u64,
        /// Signatures between resets; 0 is never.
        #[serde(default)]
        pub reset_every: u64,
        /// The nanojoules that the processor takes for a cycle. `None` in an older table.
        #[serde(default)]
        pub nj_per_cycle: Option<f64>,
        /// The microjoules that the radio takes to send a bit. `None` in an older table.
        #[serde(default)]
        pub uj_per_bit: Option<f64>,
        /// The joules in the battery. `None` in an older table.
        #[serde(default)]
        pub battery_joules: Option<f64>,
        /// The security floor in bits against someone who can block packets, and for an auditor or a second verifier.
        #[serde(default)]
        pub any_backlog_bits: f64,
        /// A sentence on what `security_bits` assumes.
        #[serde(default)]
        pub security_assumes: String,
        /// A sentence on what `any_backlog_bits` assumes.
        #[serde(default)]
        pub any_backlog_assumes: String,
        /// The work in bits of the cheapest known attack on this row's variant.
        #[serde(default)]
        pub best_attack_bits: f64,
        /// The security floor in bits for the scheme as published.
        #[serde(default)]
        pub published_floor_bits: f64,
        /// The bits against a quantum forger, taken as half of `published_floor_bits`.
        #[serde(default)]
        pub published_floor_bits_quantum: f64,
        /// Messages that the key pair signs whatever they are, through its resets and power cuts.
        #[serde(default)]
        pub signed_at_least: u64,
        /// If the pick is not secure enough at an unlimited backlog: a setting that is, with its sizes, in words.
        /// Otherwise it is empty.
        #[serde(default)]
        pub alternative: String,
        /// The name of the chip that the setting was picked for. It is empty if none was named.
        #[serde(default)]
        pub chip: String,
        /// The bytes of all the RAM that signing takes, by [`Target::ram_total_bytes`]. `None` if no chip was named.
        #[serde(default)]
        pub ram_total_bytes: Option<u32>,
        /// The most bytes of flash that the example sketch takes, with the library. `None` if no chip was named.
        #[serde(default)]
        pub flash_bytes: Option<u32>,
        /// The rows that each store reserves. `None` in an older table with no chip.
        #[serde(default)]
        pub rows_per_store: Option<u16>,
        /// Cycles that a signature waits for the EEPROM, on average (modelled). `None` in an older table with no chip.
        #[serde(default)]
        pub store_cycles: Option<f64>,
        /// The most writes to an EEPROM cell over the key pair's life.
        #[serde(default)]
        pub eeprom_writes: Option<u64>,
        /// The chip that the cycles, the energy and the store are for: `chip`, or else the ATmega2560.
        #[serde(default)]
        pub energy_chip: String,
        /// The hash that the floors are for.
        #[serde(default)]
        pub hash: String,
        /// A bound on the chance that the link's losses make a gap which neither the history nor the resets
        /// get past. `None` if no link was given.
        #[serde(default)]
        pub p_long_gap: Option<f64>,
        /// Clean starts that `rows` allows for.
        #[serde(default)]
        pub restarts: u64,
        /// The bits of security that were asked for. `None` in an older table.
        #[serde(default)]
        pub asked_security: Option<f64>,
        /// The most bytes of RAM that were allowed. `None` in an older table.
        #[serde(default)]
        pub asked_ram_bytes: Option<u64>,
        /// The most bytes of public key that were allowed. `None` if there was no limit, and in an older table.
        #[serde(default)]
        pub asked_public_key_bytes: Option<u64>,
        /// The risk of running out that was allowed. `None` in an older table.
        #[serde(default)]
        pub asked_risk: Option<f64>,
        /// For the pick: the lives that were simulated to confirm it. `None` in an older table.
        #[serde(default)]
        pub simulated_lives: Option<u64>,
        /// For the pick: the simulated lives that signed fewer than `messages`. `None` in an older table, and if whole
        /// lives take too long, so that shorter ones were run.
        #[serde(default)]
        pub simulated_short: Option<u64>,
        /// A sentence on what `signatures_per_battery` leaves out.
        #[serde(default)]
        pub battery_assumes: String,
    }
}

impl Choice {
    /// The measure of security by which this setting was chosen.
    pub fn measure(&self) -> Measure {
        Measure::of_column(&self.security_measure)
    }

    /// The chip that its cycles and its energy are for, or `None` if this version does not know that chip.
    pub fn energy_chip(&self) -> Option<Mcu> {
        Mcu::from_name(&self.energy_chip)
    }

    /// The security floor in bits for this row's variant, whichever measure chose it.
    pub fn classical_bits(&self) -> f64 {
        if self.variant() == Variant::Published {
            self.published_floor_bits
        } else {
            self.sealed_bits
        }
    }

    /// The classical bits that were asked for, and never more than the floor.
    #[doc(hidden)]
    pub fn needed_bits(&self) -> f64 {
        let factor = self.measure().classical_bits_per_bit();
        self.asked_security.map_or(f64::INFINITY, |bits| factor * bits).min(self.classical_bits())
    }

    /// [`Self::classical_bits`] at another backlog. `None` if that is 0, or the row is no key that can sign.
    pub fn bits_at(&self, backlog: u64) -> Option<f64> {
        let (shape, deployment) = self.deployed().filter(|_| backlog > 0)?;
        Some(deployment.bits(shape, backlog))
    }

    /// The bytes of all the RAM that signing takes on the `energy_chip`, whether or not it was picked for that chip.
    #[doc(hidden)]
    pub fn ram_with_stack(&self) -> Option<u32> {
        let point = Point::of_row((self.t, self.k, self.rows, self.rt), self.messages).ok()?;
        let target = Target::new(self.energy_chip()?, Interruptions::default());
        Some(target.ram_total_bytes(point.params, self.variant()))
    }

    /// Other schemes for the same messages and chip, and for the bits that were asked for. It is empty for a row of an older table.
    pub fn alternatives(&self) -> Vec<Alternative> {
        let compared = || {
            let point = Point::of_row((self.t, self.k, self.rows, self.rt), self.messages).ok()?;
            point.params.check_signable().ok()?;
            let target = Target::new(self.energy_chip()?, Interruptions::new(0, self.reset_every));
            let energy = Energy {
                nanojoules_per_cycle: self.nj_per_cycle?,
                microjoules_per_bit: self.uj_per_bit?,
                ..Energy::PAPER
            };
            Alternative::compared(
                &Costs::of_one_signature(target, point, self.variant(), energy, None),
                self.messages,
                Some(self.needed_bits()),
            )
        };
        compared().unwrap_or_default()
    }

    /// Its shape and how it is deployed, or `None` if the row is no key that can sign.
    pub(super) fn deployed(&self) -> Option<(Params, Deployment)> {
        let &Self { t, k, rt, messages, reset_every, .. } = self;
        let (shape, variant) = (Params::new(t.into(), k.into(), 1, 1).ok()?, self.variant());
        let hash = Deployment::hash_on(self.chip());
        let deployment =
            Deployment { variant, messages, reset_every, rt, hash, ..Deployment::default() };
        (shape.check_signable().is_ok() && messages > 0 && rt > 0).then_some((shape, deployment))
    }
}
