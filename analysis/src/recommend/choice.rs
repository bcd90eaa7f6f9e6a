//! One setting of the Pareto front.

use mumhors_scheme::{Params, Variant};
use mumhors_sim::Point;
use mumhors_sim::avr::Mcu;
use mumhors_sim::store::Record;
use serde::{Deserialize, Serialize};

use crate::chip::chip_or_default;
use crate::{Alternative, Costs, Deployment, Energy, Interruptions, Security, Target};

/// A saving of less than this share does not earn a place on the front.
const NOTICEABLE: f64 = 1e-3;

mumhors_sim::row_with_setting! {
    /// One line of `recommend.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Choice {
        /// Messages that the key pair is meant to sign.
        pub messages: u64,
        /// Whether this is the pick.
        pub recommended: bool,
        /// Those of `rows` that make up for lost keys.
        pub spare_rows: u32,
        /// What the signer keeps between signatures.
        pub ram_bytes: u32,
        /// The bitmap, with its row records.
        pub bitmap_bytes: u32,
        /// The revealed keys and the counter.
        pub signature_bytes: u32,
        /// The whole public key.
        pub public_key_bytes: u64,
        /// Cycles to sign on the `energy_chip` (modelled).
        pub sign_cycles: f64,
        /// Millijoules to make and send one signature (modelled).
        pub energy_mj: f64,
        /// Signatures that one battery can make and send (modelled).
        pub signatures_per_battery: u64,
        /// The backlog that the bits are for. It includes the history, and [`Deployment::ANY_BACKLOG`] is any.
        pub backlog: u64,
        /// The column that had to meet the need.
        pub security_measure: String,
        /// That column's figure, but never more than the floor.
        pub security_bits: f64,
        /// −log₂ of one hash's chance against an overheard backlog.
        pub subset_bits: f64,
        /// Half of `subset_bits`.
        pub subset_bits_quantum: f64,
        /// The paper's own bound.
        pub paper_bound_bits: f64,
        /// One-time keys lost to evictions over a key pair's lifetime, on average.
        pub keys_lost_mean: f64,
        /// The chance that it signs fewer than `messages`, for random indices.
        pub p_short: f64,
        /// For the pick: why it was picked.
        pub reason: String,
        /// For the pick: what simulation showed.
        pub confirmation: String,
        /// The setting, as flags for `mumhors keygen`.
        #[serde(default)]
        pub flags: String,
        // Older tables lack the rest, and are of the scheme as published.
        /// `published` or `sealed`.
        #[serde(default)]
        pub variant: String,
        /// Packets in a row that a sealed key pair's verifier may miss.
        #[serde(default)]
        pub history: u8,
        /// All that is sent with a message.
        #[serde(default)]
        pub packet_bytes: u64,
        /// The cheapest known attack on the scheme as published.
        #[serde(default)]
        pub published_bits: f64,
        /// The floor for the sealed variant.
        #[serde(default)]
        pub sealed_bits: f64,
        /// Half of `published_bits`.
        #[serde(default)]
        pub published_bits_quantum: f64,
        /// Half of `sealed_bits`.
        #[serde(default)]
        pub sealed_bits_quantum: f64,
        /// Its own variant's floor at a backlog of 2, or of W + 1 if that is more.
        #[serde(default)]
        pub bits_at_backlog_2: f64,
        /// Power cuts that `rows` allows for.
        #[serde(default)]
        pub power_cuts: u64,
        /// Signatures between resets; 0 is never.
        #[serde(default)]
        pub reset_every: u64,
        /// The processor's nanojoules for a cycle. `None` in an older table, as are the next two.
        #[serde(default)]
        pub nj_per_cycle: Option<f64>,
        /// The radio's microjoules for a bit.
        #[serde(default)]
        pub uj_per_bit: Option<f64>,
        /// The joules in the battery.
        #[serde(default)]
        pub battery_joules: Option<f64>,
        /// The floor against someone who can block packets, and for an auditor or a second verifier.
        #[serde(default)]
        pub any_backlog_bits: f64,
        /// What `security_bits` assumes.
        #[serde(default)]
        pub security_assumes: String,
        /// What `any_backlog_bits` assumes.
        #[serde(default)]
        pub any_backlog_assumes: String,
        /// The cheapest known attack on its own variant.
        #[serde(default)]
        pub best_attack_bits: f64,
        /// The floor for the scheme as published.
        #[serde(default)]
        pub published_floor_bits: f64,
        /// Half of `published_floor_bits`.
        #[serde(default)]
        pub published_floor_bits_quantum: f64,
        /// Messages that it signs whatever they are, through its resets and power cuts.
        #[serde(default)]
        pub signed_at_least: u64,
        /// For a pick that falls short at any backlog: what would not, and its price.
        #[serde(default)]
        pub alternative: String,
        /// The chip that it was picked for. If none was named, this is empty and the next two are `None`.
        #[serde(default)]
        pub chip: String,
        /// All the RAM that signing takes, by [`Target::ram_total_bytes`].
        #[serde(default)]
        pub ram_total_bytes: Option<u32>,
        /// The most flash that the example sketch takes, with the library.
        #[serde(default)]
        pub flash_bytes: Option<u32>,
        /// The rows that each store reserves. `None` in an older table with no chip, as is the next.
        #[serde(default)]
        pub rows_per_store: Option<u16>,
        /// Cycles that a signature waits for the EEPROM, on average (modelled).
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
        /// The bits that were asked for. `None` in an older table, as are the next three.
        #[serde(default)]
        pub asked_security: Option<f64>,
        /// The most RAM that was allowed.
        #[serde(default)]
        pub asked_ram_bytes: Option<u64>,
        /// The largest public key that was allowed. `None` also if there was no limit.
        #[serde(default)]
        pub asked_public_key_bytes: Option<u64>,
        /// The risk of running out that was allowed.
        #[serde(default)]
        pub asked_risk: Option<f64>,
        /// For the pick: the lives that were simulated to confirm it. `None` in an older table.
        #[serde(default)]
        pub simulated_lives: Option<u64>,
        /// Those of them that fell short. `None` also if whole lives take too long, so that shorter ones were run.
        #[serde(default)]
        pub simulated_short: Option<u64>,
        /// What `signatures_per_battery` leaves out.
        #[serde(default)]
        pub battery_assumes: String,
    }
}

impl Choice {
    /// The floor of its own variant, whichever measure chose it.
    pub fn classical_bits(&self) -> f64 {
        if self.own_variant() == Variant::Published {
            self.published_floor_bits
        } else {
            self.sealed_bits
        }
    }

    /// The classical bits that were asked for, and never more than the floor.
    #[doc(hidden)]
    pub fn needed_bits(&self) -> f64 {
        let factor = if self.security_measure.ends_with("_quantum") { 2.0 } else { 1.0 };
        self.asked_security.map_or(f64::INFINITY, |bits| factor * bits).min(self.classical_bits())
    }

    /// [`Self::classical_bits`] at another backlog. `None` if that is 0, or the row is no key that can sign.
    pub fn bits_at(&self, backlog: u64) -> Option<f64> {
        let (shape, deployment) = self.deployed().filter(|_| backlog > 0)?;
        Some(deployment.bits(shape, backlog))
    }

    /// All the RAM that signing takes on the `energy_chip`, whether or not it was picked for that chip.
    #[doc(hidden)]
    pub fn ram_with_stack(&self) -> Option<u32> {
        let point = Point::of_row((self.t, self.k, self.rows, self.rt), self.messages).ok()?;
        let target = Target::new(Mcu::from_name(&self.energy_chip)?, Interruptions::default());
        Some(target.ram_total_bytes(point.params, self.own_variant()))
    }

    /// Other schemes for the same messages and chip, and for the bits that were asked for. It is empty for a row of an older table.
    pub fn alternatives(&self) -> Vec<Alternative> {
        let compared = || {
            let point = Point::of_row((self.t, self.k, self.rows, self.rt), self.messages).ok()?;
            point.params.check_signable().ok()?;
            let target = Target::new(
                Mcu::from_name(&self.energy_chip)?,
                Interruptions::new(0, self.reset_every),
            );
            let energy = Energy {
                nanojoules_per_cycle: self.nj_per_cycle?,
                microjoules_per_bit: self.uj_per_bit?,
                ..Energy::PAPER
            };
            Alternative::compared(
                &Costs::of_one_signature(target, point, self.own_variant(), energy, None),
                self.messages,
                Some(self.needed_bits()),
            )
        };
        compared().unwrap_or_default()
    }

    fn as_flags(&self) -> String {
        let Self { t, k, rt, rows, messages, variant, history, reset_every, .. } = self;
        let unless_zero =
            |flag, value: u64| if value > 0 { format!(" --{flag} {value}") } else { String::new() };
        // Only a device has a store, so its rows go with the chip.
        let rows_per_store = self.rows_per_store.filter(|&rows| rows > 1).unwrap_or(0);
        let on_chip = Mcu::from_name(&self.chip).map(|mcu| {
            format!(" --chip {}", mcu.name())
                + &unless_zero("rows-per-store", rows_per_store.into())
        });
        format!("--t {t} --k {k} --rt {rt} --rows {rows} --messages {messages} --variant {variant}")
            + &unless_zero("history", (*history).into())
            + &unless_zero("reset-every", *reset_every)
            + &on_chip.unwrap_or_default()
    }

    fn own_variant(&self) -> Variant {
        Variant::from_name(&self.variant, self.history).unwrap_or_default()
    }

    /// `None` if the row is no key that can sign.
    fn deployed(&self) -> Option<(Params, Deployment)> {
        let &Self { t, k, rt, messages, reset_every, .. } = self;
        let (shape, variant) = (Params::new(t.into(), k.into(), 1, 1).ok()?, self.own_variant());
        let hash = Deployment::hash_on(Mcu::from_name(&self.chip));
        let deployment =
            Deployment { variant, messages, reset_every, rt, hash, ..Deployment::default() };
        (shape.check_signable().is_ok() && messages > 0 && rt > 0).then_some((shape, deployment))
    }

    /// An older table's `security_bits` may be above the floor.
    fn lower_to(&mut self, floor: f64) {
        let floor = if self.security_measure.ends_with("_quantum") { floor / 2.0 } else { floor };
        if floor < self.security_bits * (1.0 - 1e-9) {
            self.security_bits = floor;
            if self.recommended {
                self.reason += " An earlier version stored too high a figure for its security. If the corrected one is too low, run recommend again.";
            }
        }
    }

    /// Better in something and worse in nothing, give or take the unnoticeable.
    pub(super) fn beats(&self, other: &Self) -> bool {
        let costs = |c: &Self| {
            [c.ram_bytes.into(), c.packet_bytes as f64, c.public_key_bytes as f64, c.energy_mj]
        };
        let ratios =
            || costs(self).into_iter().zip(costs(other)).map(|(ours, theirs)| ours / theirs);
        let is_plainly_better = ratios().any(|ratio| ratio < 1.0 - 10.0 * NOTICEABLE);
        let worst = if is_plainly_better { 1.0 + NOTICEABLE } else { 1.0 };
        ratios().all(|ratio| ratio <= worst) && ratios().any(|ratio| ratio < 1.0)
    }
}

impl Record for Choice {
    const FILE: &str = "recommend.csv";
    const IS_CHECKED: bool = true;
    const NAMES: &[&str] = &["variant", "security_measure", "chip", "energy_chip", "hash"];

    fn key(&self) -> impl Ord + use<> {}

    fn completed(mut self) -> Self {
        // The first release's `security_bits` repeat a column that is still there, and stay as they are.
        let is_first_release = self.variant.is_empty();
        let is_older = self.hash.is_empty();
        if is_first_release {
            (self.variant, self.packet_bytes) =
                (Variant::Published.name().into(), self.signature_bytes.into());
        }
        self.flags = self.as_flags();
        self.battery_assumes = Energy::BATTERY_ASSUMES.into();
        self.energy_chip = chip_or_default(self.chip.clone());
        self.hash = Deployment::hash_on(Mcu::from_name(&self.chip)).name().into();
        let key = Params::new(self.t.into(), self.k.into(), self.rt.into(), self.rows.into());
        let interruptions = Interruptions::new(self.power_cuts, self.reset_every)
            .storing(self.rows_per_store.unwrap_or(1))
            .restarting(self.restarts);
        self.signed_at_least = key.map_or(0, |key| interruptions.signed_at_least(key));
        // An older table with no chip priced a store of one row, and did not count its wear.
        let wear = Target::new(Mcu::default(), interruptions).eeprom_writes(self.rows.into());
        self.eeprom_writes = self.eeprom_writes.or(Some(wear));

        let deployed = self.deployed().filter(|_| self.backlog > 0);
        let Some((shape, deployment)) = deployed else { return self };
        let security = Security::of(shape, self.backlog, deployment);
        if is_older && !is_first_release {
            self.lower_to(security.security_bits);
        }
        Self {
            published_bits: security.published_bits,
            sealed_bits: security.sealed_bits,
            published_bits_quantum: security.published_bits / 2.0,
            sealed_bits_quantum: security.sealed_bits / 2.0,
            bits_at_backlog_2: deployment.bits(shape, 2),
            any_backlog_bits: security.any_backlog_bits,
            security_assumes: security.security_assumes,
            any_backlog_assumes: security.any_backlog_assumes,
            best_attack_bits: security.best_attack_bits,
            published_floor_bits: security.published_floor_bits,
            published_floor_bits_quantum: security.published_floor_bits / 2.0,
            ..self
        }
    }
}
