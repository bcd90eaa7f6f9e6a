//! Which scheme a stored row is of.

use mumhors_analysis::{Alternative, AvrSummary, ChannelSummary, Choice, Costs, Security};
use mumhors_scheme::Variant;

/// To be said wherever the sealed variant is offered.
pub const SEALED_CAUTION: &str = "The sealed variant is mumhors's own design. It has had no outside \
    review, and sealing alone does not stop an attacker who withholds packets.";

pub(crate) trait HasVariant {
    fn variant(&self) -> Variant;

    fn is_sealed(&self) -> bool {
        matches!(self.variant(), Variant::Sealed { .. })
    }
}

macro_rules! from_columns {
    ($($row:ty),+) => {$(
        impl HasVariant for $row {
            fn variant(&self) -> Variant {
                Variant::from_name(&self.variant, self.history).unwrap_or_default()
            }
        }
    )+};
}

from_columns!(Alternative, AvrSummary, ChannelSummary, Choice, Costs, Security);

/// The sealed variant's caution, if any row is of it.
pub(crate) fn caution(rows: &[impl HasVariant]) -> Option<String> {
    rows.iter().any(HasVariant::is_sealed).then(|| SEALED_CAUTION.into())
}
