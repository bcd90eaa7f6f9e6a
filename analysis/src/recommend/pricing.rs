//! Turns a setting that fits into its row, with its costs and its security.

use mumhors_sim::store::Record;

use super::search::Fitted;
use super::{Choice, LossyLink, Requirements};
use crate::{Costs, Security, Target};

impl Requirements {
    pub(super) fn choice(
        &self,
        &Fitted { point, key, interruptions, spare_rows, ref model }: &Fitted,
    ) -> Choice {
        let target = Target::of(self.mcu, interruptions);
        let costs = Costs::of_one_signature(target, key, self.variant, self.needs.energy, None);
        let predicted = model.predict(point);
        let security = Security::of(point.params, self.whole_backlog(), self.deployment(costs.rt));
        Choice {
            t: costs.t,
            k: costs.k,
            rows: costs.rows,
            rt: costs.rt,
            messages: self.needs.messages,
            recommended: false,
            spare_rows,
            ram_bytes: costs.ram_bytes,
            bitmap_bytes: costs.bitmap_bytes,
            signature_bytes: costs.signature_bytes,
            public_key_bytes: costs.public_key_bytes,
            sign_cycles: costs.sign_cycles,
            energy_mj: costs.energy_mj,
            signatures_per_battery: costs.signatures_per_battery,
            backlog: security.backlog,
            security_measure: self.needs.measure.column(self.variant),
            security_bits: self.bits(point.params).min(security.security_bits),
            subset_bits: security.subset_bits,
            subset_bits_quantum: security.subset_bits_quantum,
            paper_bound_bits: security.paper_bound_bits,
            keys_lost_mean: predicted.keys_lost_mean,
            p_short: predicted.p_short,
            reason: String::new(),
            confirmation: String::new(),
            flags: String::new(),
            variant: costs.variant,
            history: costs.history,
            packet_bytes: costs.packet_bytes,
            published_bits: 0.0,
            sealed_bits: 0.0,
            published_bits_quantum: 0.0,
            sealed_bits_quantum: 0.0,
            bits_at_backlog_2: 0.0,
            power_cuts: self.interruptions.power_cuts,
            reset_every: self.interruptions.reset_every,
            nj_per_cycle: costs.nj_per_cycle,
            uj_per_bit: costs.uj_per_bit,
            battery_joules: costs.battery_joules,
            any_backlog_bits: 0.0,
            security_assumes: security.security_assumes,
            any_backlog_assumes: String::new(),
            best_attack_bits: 0.0,
            published_floor_bits: 0.0,
            published_floor_bits_quantum: 0.0,
            signed_at_least: 0,
            alternative: String::new(),
            chip: self.mcu.map_or("", |mcu| mcu.name()).into(),
            ram_total_bytes: self.mcu.and(costs.ram_total_bytes),
            flash_bytes: self.mcu.map(|mcu| mcu.facts().sketch_flash_bytes),
            rows_per_store: costs.rows_per_store,
            store_cycles: costs.store_cycles,
            eeprom_writes: costs.eeprom_writes,
            energy_chip: String::new(),
            hash: String::new(),
            p_long_gap: self.link.map(|link| self.long_gap_chance(link)),
            restarts: self.interruptions.restarts(),
            asked_security: Some(self.needs.security),
            asked_ram_bytes: Some(self.needs.ram_bytes),
            asked_public_key_bytes: Some(self.needs.public_key_bytes)
                .filter(|&most| most < u64::MAX),
            asked_risk: Some(self.needs.risk),
            simulated_lives: None,
            simulated_short: None,
            battery_assumes: String::new(),
        }
        .completed()
    }

    fn long_gap_chance(&self, link: LossyLink) -> f64 {
        let history = self.variant.history();
        let covers_a_run = (1..=u64::from(history) + 1).contains(&self.interruptions.reset_every);
        if covers_a_run { 0.0 } else { link.long_gap_chance(self.needs.messages, history).min(1.0) }
    }
}
