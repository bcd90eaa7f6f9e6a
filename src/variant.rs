//! `--variant` and `--history`.

use anyhow::{Result, ensure};
use mumhors_scheme::Variant;
use mumhors_sim::input::parse_whole;

pub(crate) const HISTORY_NEEDS_SEALED: &str =
    "only a sealed key has a history; add --variant sealed";

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(crate) enum VariantName {
    /// MUM-HORS as its paper has it
    Published,
    /// Our own design, with no outside review. It does not stop an attacker who withholds packets
    Sealed,
}

impl VariantName {
    pub(crate) fn with(self, history: u8) -> Result<Variant> {
        ensure!(self == Self::Sealed || history == 0, HISTORY_NEEDS_SEALED);
        Ok(if self == Self::Sealed { Variant::Sealed { history } } else { Variant::Published })
    }
}

/// Every command that takes a key takes these, so that a recommendation's flags paste into all.
#[derive(clap::Args, Clone, Copy)]
pub(crate) struct VariantArgs {
    /// The scheme. Both lose keys alike
    #[arg(long, default_value = "published", ignore_case = true)]
    variant: VariantName,
    /// Packets in a row that a sealed key's verifier may miss
    #[arg(long, value_name = "W", default_value = "0", value_parser = history)]
    history: u8,
}

impl VariantArgs {
    pub(crate) fn get(self) -> Result<Variant> {
        self.variant.with(self.history)
    }
}

pub(crate) fn history(text: &str) -> Result<u8, String> {
    within_history(parse_whole(text)?)
}

pub(crate) fn within_history(history: u64) -> Result<u8, String> {
    history
        .try_into()
        .map_err(|_| format!("a history is at most {}; resets heal longer gaps", u8::MAX))
}
