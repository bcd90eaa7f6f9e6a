//! A row's variant, chip and measure as types. A stored table has them as text.

use mumhors_scheme::Variant;
use mumhors_sim::avr::Mcu;

use crate::{
    Alternative, AttackTrial, AvrSummary, ChannelSummary, Choice, Costs, PowerCutSummary, Security,
    SketchCheck, Summary,
};

/// A row that is of one variant.
pub trait HasVariant {
    /// Its variant. A table from before there were variants is of the scheme as published.
    fn variant(&self) -> Variant;

    /// Whether that is the sealed variant.
    fn is_sealed(&self) -> bool {
        matches!(self.variant(), Variant::Sealed { .. })
    }
}

/// A row that can be for a chip.
pub trait HasChip {
    /// Its chip, or `None` if it names none that this version knows.
    fn chip(&self) -> Option<Mcu>;
}

macro_rules! has_variant {
    ($($row:ty),+) => {$(
        impl HasVariant for $row {
            fn variant(&self) -> Variant {
                Variant::from_name(&self.variant, self.history).unwrap_or_default()
            }
        }
    )+};
}

macro_rules! has_chip {
    ($($row:ty),+) => {$(
        impl HasChip for $row {
            fn chip(&self) -> Option<Mcu> {
                Mcu::from_name(&self.chip)
            }
        }
    )+};
}

has_variant!(
    Alternative,
    AttackTrial,
    AvrSummary,
    ChannelSummary,
    Choice,
    Costs,
    PowerCutSummary,
    Security
);
has_chip!(Alternative, AvrSummary, Choice, Costs, PowerCutSummary, SketchCheck);

/// A sweep has no history, since that does not change which one-time keys are lost.
impl HasVariant for Summary {
    fn variant(&self) -> Variant {
        self.variant.as_deref().and_then(|name| Variant::from_name(name, 0)).unwrap_or_default()
    }
}
