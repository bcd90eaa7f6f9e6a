//! What a choice of parameters costs in bytes, cycles and energy, beside HORS and HORSE.

use mumhors_scheme::{DIGEST_BYTES, Params, Variant};
use mumhors_sim::Point;
use mumhors_sim::store::{CellCheck, Record};
use serde::{Deserialize, Serialize};

use crate::chip::{chip_or_default, ram_bytes};
use crate::cycles::Cycles;
use crate::{Deployment, Energy, HasChip, HasVariant, Interruptions, Target, USUAL_RISK};

mumhors_sim::row_with_setting! {
    /// One line of `costs.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Costs {
        /// Messages that the key pair is meant to sign.
        pub messages: u64,
        /// The bytes of a signature: the revealed keys and the counter.
        pub signature_bytes: u32,
        /// The bytes of the bitmap, with its row records.
        pub bitmap_bytes: u32,
        /// The bytes of RAM that the signer keeps between signatures.
        pub ram_bytes: u32,
        /// The bytes of the whole public key.
        pub public_key_bytes: u64,
        /// Cycles to sign on the `chip` (modelled).
        pub sign_cycles: f64,
        /// Cycles to update the bitmap (modelled).
        pub update_cycles: f64,
        /// Millijoules for [`Self::all_cycles`].
        pub compute_mj: f64,
        /// Millijoules to send a packet (modelled).
        pub send_mj: f64,
        /// Millijoules to make and send one signature (modelled).
        pub energy_mj: f64,
        /// Signatures that one battery can make and send (modelled).
        pub signatures_per_battery: u64,
        /// The bytes of plain HORS's public keys, for [`Self::messages_compared`].
        pub hors_public_key_bytes: f64,
        /// The links in each hash chain of HORSE, for [`Self::messages_compared`].
        pub horse_chain_length: u64,
        /// The bytes of HORSE's secret key, with every link stored.
        pub horse_secret_key_bytes: f64,
        /// The bytes of HORSE's secret key, if it keeps only the links that a traversal of the chains needs.
        pub horse_small_secret_key_bytes: u64,
        /// The bytes of HORSE's public key.
        pub horse_public_key_bytes: u64,
        /// The variant's name: `published` or `sealed`.
        #[serde(default)]
        pub variant: String,
        /// Packets in a row that a sealed key's verifier may miss.
        #[serde(default)]
        pub history: u8,
        /// The bytes of a packet: all that is sent with a message.
        #[serde(default)]
        pub packet_bytes: u64,
        /// The nanojoules that the processor takes for a cycle. `None` in an older table.
        #[serde(default)]
        pub nj_per_cycle: Option<f64>,
        /// The microjoules that the radio takes to send a bit. `None` in an older table.
        #[serde(default)]
        pub uj_per_bit: Option<f64>,
        /// The joules in the battery. `None` in an older table.
        #[serde(default)]
        pub battery_joules: Option<f64>,
        /// The cycles for each signature, if they were given and not modelled.
        #[serde(default)]
        pub cycles: Option<f64>,
        /// The chip that the cycles and the fields below are for.
        #[serde(default)]
        pub chip: String,
        /// Cycles that a signature waits for the EEPROM, on average (modelled). `None` if `cycles` were given,
        /// and in an older table.
        #[serde(default)]
        pub store_cycles: Option<f64>,
        /// The bytes of all the RAM that signing takes, by [`Target::ram_total_bytes`]. `None` in an older table.
        #[serde(default)]
        pub ram_total_bytes: Option<u32>,
        /// The most writes to an EEPROM cell over the key pair's life. `None` in an older table.
        #[serde(default)]
        pub eeprom_writes: Option<u64>,
        /// The rows that each store reserves. `None` in an older table.
        #[serde(default)]
        pub rows_per_store: Option<u16>,
        /// Power cuts in the key pair's life. `None` in an older table.
        #[serde(default)]
        pub power_cuts: Option<u64>,
        /// Signatures between resets; 0 is never. `None` in an older table.
        #[serde(default)]
        pub reset_every: Option<u64>,
        /// Messages that the key pair signs whatever they are, through its resets and power cuts.
        #[serde(default)]
        pub signed_at_least: u64,
        /// Messages that the key pair signs on average, if they are random or it is sealed (modelled).
        #[serde(default)]
        pub signatures_expected: u64,
        /// The rows that sign all `messages`, whatever they are. `None` if no key pair has so many.
        #[serde(default)]
        pub rows_any_messages: Option<u32>,
        /// The rows that sign all `messages` if they are random, but for a risk of 1e-6 (modelled). `None` if no key
        /// pair has so many, or the model is rough.
        #[serde(default)]
        pub rows_random_messages: Option<u32>,
        /// The rows for each store that `recommend` would choose. `None` if the EEPROM wears out with any.
        #[serde(default)]
        pub best_rows_per_store: Option<u16>,
        /// Clean starts in the key pair's life.
        #[serde(default)]
        pub restarts: u64,
        /// Cycles in which the C library checks its state (modelled). The energy includes them only with
        /// `restarts`. `None` if `cycles` were given.
        #[serde(default)]
        pub check_cycles: Option<f64>,
        /// One signature's share of the cycles that clean starts take (modelled).
        #[serde(default)]
        pub start_cycles: f64,
        /// A sentence on what `signatures_per_battery` leaves out.
        #[serde(default)]
        pub battery_assumes: String,
        /// The security floor in bits with the chips' hash, for a strict verifier that keeps up. `None` if the setting
        /// cannot sign.
        #[serde(default)]
        pub security_bits: Option<f64>,
    }
}

/// The bytes of a packet as published, for tables from before there were two variants.
pub(crate) fn published_packet_bytes(k: u16) -> u64 {
    u64::from(k) * DIGEST_BYTES as u64 + 4
}

impl Costs {
    /// The costs of the scheme as published, with the cycles of this project's firmware, or with `cycles` for each
    /// signature if given.
    pub fn new(point: Point, energy: Energy, cycles: Option<f64>) -> Self {
        Self::of(point, Variant::Published, energy, cycles)
    }

    /// [`Self::new`] for either variant.
    pub fn of(point: Point, variant: Variant, energy: Energy, cycles: Option<f64>) -> Self {
        Self::on(Target::default(), point, variant, energy, cycles)
    }

    /// [`Self::of`] on any chip. The point must already have its rows for the interruptions.
    pub fn on(
        target: Target,
        point: Point,
        variant: Variant,
        energy: Energy,
        cycles: Option<f64>,
    ) -> Self {
        Self::of_one_signature(target, point, variant, energy, cycles).completed()
    }

    /// All the cycles that one signature takes on average: signing, the update, the EEPROM, and with
    /// `restarts` the C library's check and starts.
    pub fn all_cycles(&self) -> f64 {
        let store_cycles = self.store_cycles.unwrap_or(0.0);
        let check_cycles = self.check_cycles.filter(|_| self.restarts > 0).unwrap_or(0.0);
        self.sign_cycles + self.update_cycles + store_cycles + check_cycles + self.start_cycles
    }

    /// The messages that HORS and HORSE are sized for: `messages`, or fewer if this key pair is expected
    /// to run out before them.
    pub fn messages_compared(&self) -> u64 {
        self.messages.min(self.signatures_expected)
    }

    /// [`Self::on`], without the figures for the key pair's whole life, which need the loss model.
    #[doc(hidden)]
    pub fn of_one_signature(
        target: Target,
        point @ Point { params, messages }: Point,
        variant: Variant,
        energy: Energy,
        cycles: Option<f64>,
    ) -> Self {
        let Cycles { sign, update } = cycles.map_or_else(
            || Cycles::model(target.mcu, params, variant),
            |sign| Cycles { sign, update: 0.0 },
        );
        let store_cycles = cycles.is_none().then(|| target.store_cycles(params));
        let check_cycles = cycles.is_none().then(|| Target::check_cycles(params, variant));
        let start_cycles = if cycles.is_none() { target.start_cycles(point, variant) } else { 0.0 };
        let unpriced = Self {
            t: params.t(),
            k: params.k(),
            rows: params.rows(),
            rt: params.rt(),
            messages,
            signature_bytes: params.signature_bytes(),
            bitmap_bytes: params.bitmap_bytes(),
            ram_bytes: ram_bytes(params, variant),
            public_key_bytes: params.public_key_bytes(),
            sign_cycles: sign,
            update_cycles: update,
            compute_mj: 0.0,
            send_mj: 0.0,
            energy_mj: 0.0,
            signatures_per_battery: 0,
            hors_public_key_bytes: 0.0,
            horse_chain_length: 0,
            horse_secret_key_bytes: 0.0,
            horse_small_secret_key_bytes: 0,
            horse_public_key_bytes: 0,
            variant: variant.name().into(),
            history: variant.history(),
            packet_bytes: variant.packet_bytes(params) as u64,
            nj_per_cycle: Some(energy.nanojoules_per_cycle),
            uj_per_bit: Some(energy.microjoules_per_bit),
            battery_joules: Some(energy.battery_joules),
            cycles,
            chip: target.mcu.name().into(),
            store_cycles,
            ram_total_bytes: Some(target.ram_total_bytes(params, variant)),
            eeprom_writes: Some(target.eeprom_writes(params.rows().into())),
            rows_per_store: Some(target.interruptions.rows_per_store()),
            power_cuts: Some(target.interruptions.power_cuts),
            reset_every: Some(target.interruptions.reset_every),
            signed_at_least: 0,
            signatures_expected: 0,
            rows_any_messages: None,
            rows_random_messages: None,
            best_rows_per_store: None,
            restarts: target.interruptions.restarts(),
            check_cycles,
            start_cycles,
            battery_assumes: Energy::BATTERY_ASSUMES.into(),
            security_bits: None,
        };
        unpriced.with_energy(energy)
    }

    fn with_floor(self) -> Self {
        let params =
            Params::new(self.t.into(), self.k.into(), self.rt.into(), self.rows.into()).ok();
        let key = params.filter(|params| params.check_signable().is_ok());
        let floor = |params| {
            let life = (self.messages_compared().max(1), self.reset_every.unwrap_or(0));
            let (deployment, backlog) = Deployment::on_a_chip(params, self.variant(), life);
            deployment.bits(params, backlog)
        };
        Self { security_bits: key.map(floor), ..self }
    }

    fn with_energy(self, energy: Energy) -> Self {
        let compute_mj = energy.compute_mj(self.all_cycles());
        let send_mj = energy.send_mj(self.packet_bytes as f64);
        let energy_mj = compute_mj + send_mj;
        let signatures_per_battery = energy.per_battery(energy_mj);
        Self { compute_mj, send_mj, energy_mj, signatures_per_battery, ..self }
    }

    /// Adds the messages that the key pair signs, the rows that would sign them all, and the best store.
    fn with_life(self, point @ Point { params, .. }: Point) -> Self {
        let interruptions =
            Interruptions::new(self.power_cuts.unwrap_or(0), self.reset_every.unwrap_or(0))
                .storing(self.rows_per_store.unwrap_or(1))
                .restarting(self.restarts);
        let rows = |key: Point| key.params.rows();
        let best_store =
            |mcu| Target::new(mcu, interruptions).best_rows_per_store(params, self.variant());
        Self {
            signed_at_least: interruptions.signed_at_least(params),
            signatures_expected: interruptions.signatures_expected(params),
            rows_any_messages: interruptions.for_any_messages(point).map(rows),
            rows_random_messages: interruptions.for_random_messages(point, USUAL_RISK).map(rows),
            best_rows_per_store: self.chip().and_then(best_store),
            ..self
        }
    }

    /// Adds HORS and HORSE, by the paper's formulas. For M messages, HORSE has chains of d = M·(1 − e^(−k/t)).
    fn with_baselines(self) -> Self {
        let messages = self.messages_compared() as f64;
        let row_bytes = u64::from(self.t) * DIGEST_BYTES as u64;
        let share_drawn = -(-f64::from(self.k) / f64::from(self.t)).exp_m1();
        let chain_length = (messages * share_drawn).round().max(1.0) as u64;
        // Jakobsson's traversal keeps ceil(log2 d) links of each chain.
        let links_kept = chain_length.next_power_of_two().ilog2().max(1);
        Self {
            hors_public_key_bytes: messages * row_bytes as f64,
            horse_chain_length: chain_length,
            horse_secret_key_bytes: chain_length as f64 * row_bytes as f64,
            horse_small_secret_key_bytes: u64::from(links_kept) * row_bytes,
            horse_public_key_bytes: row_bytes,
            ..self
        }
    }
}

impl Record for Costs {
    const FILE: &str = "costs.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Variant,
        CellCheck::Counts(&[
            "messages",
            "signature_bytes",
            "bitmap_bytes",
            "ram_bytes",
            "public_key_bytes",
            "packet_bytes",
            "rows_per_store",
        ]),
        CellCheck::Signatures(&["messages", "signed_at_least", "signatures_expected"]),
        CellCheck::Bits(&["security_bits"]),
    ];
    const NAMES: &[&str] = &["variant", "chip"];

    fn key(&self) -> impl Ord + use<> {
        (
            self.t,
            self.k,
            self.rows,
            self.rt,
            self.messages,
            self.variant.clone(),
            self.history,
            self.chip.clone(),
        )
    }

    fn completed(mut self) -> Self {
        if self.variant.is_empty() {
            (self.variant, self.packet_bytes) =
                (Variant::Published.name().into(), self.signature_bytes.into());
        }
        self.chip = chip_or_default(self.chip);
        let params =
            Params::new(self.t.into(), self.k.into(), self.rt.into(), self.rows.into()).ok();
        let modelled =
            params.map(|params| (params, self.variant())).filter(|_| self.cycles.is_none());
        self.check_cycles = self
            .check_cycles
            .or(modelled.map(|(params, variant)| Target::check_cycles(params, variant)));
        self.battery_assumes = Energy::BATTERY_ASSUMES.into();
        // An older table's baselines are for `messages`, even where the key pair signs fewer.
        match params.filter(|_| self.signatures_expected == 0) {
            Some(params) => {
                let point = Point { params, messages: self.messages };
                self.with_life(point).with_baselines().with_floor()
            }
            None => self.with_floor(),
        }
    }
}
