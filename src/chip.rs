//! `--chip` and `--rows-per-store`.

use mumhors_analysis::{Deployment, Interruptions, Target};
use mumhors_sim::HashName;
use mumhors_sim::avr::Mcu;
use mumhors_sim::input::parse_whole;

use crate::args::one_of;
use crate::columns::Columns;

pub(crate) fn chip_parser() -> impl clap::builder::TypedValueParser<Value = Mcu> {
    one_of(Mcu::ALL.iter().copied(), Mcu::name)
}

#[derive(clap::Args, Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct ChipArgs {
    /// The chip: a Mega's or an Uno's. Its data sheet then gives the energy [default: atmega2560, with the paper's energy]
    #[arg(long, ignore_case = true, value_parser = chip_parser())]
    pub(crate) chip: Option<Mcu>,
    /// Rows that each write to the EEPROM reserves. More save time and wear, and a power cut abandons them [default: 1]
    #[arg(long, value_name = "N", value_parser = rows_per_store)]
    pub(crate) rows_per_store: Option<u16>,
}

impl ChipArgs {
    pub(crate) fn at(self, line: &Columns) -> mumhors_sim::Result<Self> {
        let names = || Mcu::ALL.iter().map(|mcu| mcu.name()).collect::<Vec<_>>().join(" or ");
        let chip =
            |text: &str| Mcu::from_name(text).ok_or_else(|| format!("it must be {}", names()));
        Ok(Self {
            chip: line.name("chip", self.chip, chip)?,
            rows_per_store: line.whole("rows_per_store", self.rows_per_store, rows_per_store)?,
        })
    }

    pub(crate) fn target(self, interruptions: Interruptions) -> Target {
        Target::new(
            self.chip.unwrap_or_default(),
            interruptions.storing(self.rows_per_store.unwrap_or(1)),
        )
    }
}

/// For a command that takes no more from a chip than its hash, so that a recommendation's flags paste into it.
#[derive(clap::Args)]
pub(crate) struct PastedChip {
    #[arg(long, hide = true, ignore_case = true, value_parser = chip_parser())]
    pub(crate) chip: Option<Mcu>,
    #[arg(long, hide = true, value_parser = rows_per_store)]
    rows_per_store: Option<u16>,
}

/// The hash that was named, or else that of the chip.
pub(crate) fn hash(named: Option<HashName>, chip: Option<Mcu>) -> anyhow::Result<HashName> {
    let usual = Deployment::hash_on(chip);
    let hash = named.unwrap_or(usual);
    anyhow::ensure!(
        chip.is_none() || hash == usual,
        "the chips hash with blake2s; leave out --hash"
    );
    Ok(hash)
}

fn rows_per_store(text: &str) -> Result<u16, String> {
    let rows = u16::try_from(parse_whole(text)?).ok().filter(|&rows| rows > 0);
    rows.ok_or(format!("it must be from 1 to {}", u16::MAX))
}
