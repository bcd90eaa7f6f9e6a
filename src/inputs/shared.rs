//! The inputs that several requests take, other than the grid and the output.

use mumhors_analysis::{Deployment, Energy, Interruptions, Target};
use mumhors_scheme as scheme;
use mumhors_sim::HashName;
use mumhors_sim::avr::Mcu;

use super::{Input, Inputs, Line, List, Variant, inputs, parse};
use crate::error::require;
use crate::message::{Message, message};
use crate::request::Asked;
use crate::{Error, Result};

inputs! {
    ONE_VARIANT(Flags) for [Sweep, Predict, Tail, Costs, Avr, PowerCuts] {
        /// The scheme. A sealed key pair loses one-time keys as for random messages, whatever they are. It is our
        /// own design, with no outside review, and sealing alone does not stop an attacker who withholds packets
        variant(name Variant, "VARIANT", default "published") => VARIANT: Variant = parse::name;
        /// Packets in a row that a sealed key pair's verifier may miss
        history(whole, "W", default "0") => HISTORY: u8 = parse::history;
    }
}

inputs! {
    MANY_VARIANTS(Flags) for [Security, Attack, Channel] {
        /// The scheme. Sealed is our own design, with no outside review. Sealing alone does not stop an
        /// attacker who withholds packets
        variant(names Variant, "LIST", default "published") => VARIANTS: Vec<Variant> = parse::names;
        /// Packets in a row that a sealed key pair's verifier may miss; the backlog is then at least one more
        history(wholes, "LIST", default "0") => HISTORIES: List = List::parse;
    }
}

inputs! {
    SEEDED(Flags) for [Sweep, Tail, Solve, Recommend, Security, Attack, Channel, Reproduce, Avr, PowerCuts] {
        /// The same seed gives the same bytes
        seed(whole, "SEED", default "1") => SEED: u64 = parse::whole;
    }
}

inputs! {
    THREADED(Flags) for [Sweep, Tail, Solve, Recommend, Security, Attack, Channel, Reproduce] {
        /// Threads to use; 0 is one per core
        threads(whole, "N", default "0") => THREADS: usize = parse::threads;
    }
}

inputs! {
    INTERRUPTIONS(Flags) for [Costs, Recommend] {
        /// Add rows for this many power cuts in the key pair's life: two for each, or one more than the rows
        /// per store
        power_cuts(whole, "N", default "0") => POWER_CUTS: u64 = parse::power_cuts;
        /// Add rows and energy for this many clean starts, as of a device that is switched off between readings
        restarts(whole, "N", default "0") => RESTARTS: u64 = parse::restarts;
        /// Add rows for a reset after every so many signatures; 0 is never
        reset_every(whole, "N", default "0") => RESET_EVERY: u64 = parse::whole;
    }
}

inputs! {
    STORE(Flags) for [Costs, Avr, PowerCuts] {
        /// The chip: a Mega's or an Uno's. Its data sheet then gives the energy [default: atmega2560, with the
        /// paper's energy]
        chip(name Mcu, "CHIP") => CHIP: Mcu = parse::name;
        /// Rows that each write to the EEPROM reserves. More save time and wear, and a power cut abandons them
        rows_per_store(whole, "N", default "1") => ROWS_PER_STORE: u16 = parse::rows_per_store;
    }
}

inputs! {
    HASHING_CHIP(Flags) for [Security, Attack, Channel] {
        /// The chip that will sign. It hashes with blake2s, so no floor is above 128 bits
        chip(name Mcu, "CHIP") => CHIP_FOR_HASH: Mcu = parse::name;
    }
}

inputs! {
    ENERGY(Under("Energy model")) for [Costs, Recommend, Avr] {
        /// Nanojoules that the processor takes for a cycle [default: 4.07, or with `chip` that of its data sheet]
        nj_per_cycle(number, "NJ") => NJ_PER_CYCLE: f64 = parse::positive;
        /// Microjoules that the radio takes for a bit
        uj_per_bit(number, "UJ", default "0.168") => UJ_PER_BIT: f64 = parse::positive;
        /// Joules in the battery
        battery_joules(number, "J", default "6750") => BATTERY_JOULES: f64 = parse::positive;
    }
}

pub(crate) fn history_needs_sealed() -> Message {
    message!["only a sealed key pair has a history; ", VARIANT.add().to("sealed")]
}

/// Reads [`ONE_VARIANT`].
pub(crate) fn variant(line: &Line) -> Result<scheme::Variant> {
    let variant = line.value(VARIANT)?.with(line.value(HISTORY)?);
    variant.ok_or_else(|| line.error("history", history_needs_sealed()))
}

/// Reads [`MANY_VARIANTS`]: the scheme as published, and then the sealed variant with each history.
pub(crate) fn variants(asked: Asked) -> Result<Vec<scheme::Variant>> {
    let (names, List(histories)) = (asked.value(VARIANTS)?, asked.value(HISTORIES)?);
    let mut variants =
        Vec::from_iter(names.contains(&Variant::Published).then_some(scheme::Variant::Published));
    if !names.contains(&Variant::Sealed) {
        require!(histories == [0], history_needs_sealed());
        return Ok(variants);
    }
    for history in histories {
        let refusal = |why| Error::request(why).about(HISTORIES.about.name);
        let history = parse::history(&history.to_string()).map_err(refusal)?;
        variants.push(scheme::Variant::Sealed { history });
    }
    Ok(variants)
}

/// The hash that `input` names, or else that of the chip.
pub(crate) fn hash(inputs: &Inputs, input: Input<HashName>) -> Result<HashName> {
    let chip = inputs.given(CHIP_FOR_HASH)?;
    let usual = Deployment::hash_on(chip);
    let hash = inputs.given(input)?.unwrap_or(usual);
    require!(chip.is_none() || hash == usual, "the chips hash with blake2s; ", input.remove());
    Ok(hash)
}

/// The values of [`STORE`].
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct Store {
    pub(crate) chip: Option<Mcu>,
    pub(crate) rows_per_store: u16,
}

impl Store {
    pub(crate) fn at(line: &Line) -> Result<Self> {
        Ok(Self { chip: line.given(CHIP)?, rows_per_store: line.value(ROWS_PER_STORE)? })
    }

    pub(crate) fn target(self, interruptions: Interruptions) -> Target {
        Target::of(self.chip, interruptions.storing(self.rows_per_store))
    }
}

/// The energy model that was asked for. A cycle's default depends on the chip.
pub(crate) fn energy(line: &Line, chip: Option<Mcu>) -> Result<Energy> {
    let usual = chip.map_or(Energy::PAPER, Energy::of_chip);
    Ok(Energy {
        nanojoules_per_cycle: line.value_or(NJ_PER_CYCLE, usual.nanojoules_per_cycle)?,
        microjoules_per_bit: line.value(UJ_PER_BIT)?,
        battery_joules: line.value(BATTERY_JOULES)?,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_help_gives_the_papers_energy() {
        let paper = Energy::PAPER;
        let stated = format!("[default: {},", paper.nanojoules_per_cycle);
        assert!(NJ_PER_CYCLE.about.help.contains(&stated));
        assert_eq!(UJ_PER_BIT.default(), paper.microjoules_per_bit);
        assert_eq!(BATTERY_JOULES.default(), paper.battery_joules);
    }
}
