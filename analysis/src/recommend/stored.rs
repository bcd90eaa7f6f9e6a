//! A choice as a line of `recommend.csv`, with the columns that follow from the others.

use mumhors_scheme::{Params, Variant};
use mumhors_sim::avr::Mcu;
use mumhors_sim::store::{CellCheck, Record};

use super::Choice;
use crate::chip::chip_or_default;
use crate::{Deployment, Energy, HasChip, Interruptions, Security, Target};

impl Record for Choice {
    const FILE: &str = "recommend.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Variant,
        CellCheck::Counts(&[
            "messages",
            "ram_bytes",
            "bitmap_bytes",
            "signature_bytes",
            "public_key_bytes",
            "backlog",
            "packet_bytes",
            "rows_per_store",
        ]),
        CellCheck::Chances(&["p_short", "p_long_gap"]),
        CellCheck::Signatures(&["messages", "signed_at_least"]),
        CellCheck::Keys(&["keys_lost_mean"]),
        CellCheck::Bits(&[
            "security_bits",
            "subset_bits",
            "subset_bits_quantum",
            "published_bits",
            "sealed_bits",
            "published_bits_quantum",
            "sealed_bits_quantum",
            "bits_at_backlog_2",
            "any_backlog_bits",
            "best_attack_bits",
            "published_floor_bits",
            "published_floor_bits_quantum",
        ]),
        CellCheck::AtMost("any_backlog_bits", "best_attack_bits"),
        CellCheck::PartOf("simulated_short", "simulated_lives"),
    ];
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
        self.hash = Deployment::hash_on(self.chip()).name().into();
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

impl Choice {
    fn as_flags(&self) -> String {
        let Self { t, k, rt, rows, messages, variant, history, reset_every, .. } = self;
        let unless_zero =
            |flag, value: u64| if value > 0 { format!(" --{flag} {value}") } else { String::new() };
        // Only a device has a store, so its rows go with the chip.
        let rows_per_store = self.rows_per_store.filter(|&rows| rows > 1).unwrap_or(0);
        let on_chip = self.chip().map(|mcu| {
            format!(" --chip {}", mcu.name())
                + &unless_zero("rows-per-store", rows_per_store.into())
        });
        format!("--t {t} --k {k} --rt {rt} --rows {rows} --messages {messages} --variant {variant}")
            + &unless_zero("history", (*history).into())
            + &unless_zero("reset-every", *reset_every)
            + &on_chip.unwrap_or_default()
    }

    /// Lowers `security_bits` to what this classical floor allows, since an older table's may be above it.
    fn lower_to(&mut self, floor: f64) {
        let floor = floor / self.measure().classical_bits_per_bit();
        if floor < self.security_bits * (1.0 - 1e-9) {
            self.security_bits = floor;
            if self.recommended {
                self.reason += " An earlier version stored too high a figure for its security. If the corrected one is too low, run recommend again.";
            }
        }
    }
}
