//! The caution on the sealed variant.

use mumhors_analysis::HasVariant;

/// The caution to give wherever the sealed variant is offered.
pub const SEALED_CAUTION: &str = "The sealed variant is mumhors's own design. It has had no outside \
    review, and sealing alone does not stop an attacker who withholds packets.";

/// The sealed variant's caution, if any row is of it.
pub(crate) fn caution(rows: &[impl HasVariant]) -> Option<String> {
    rows.iter().any(HasVariant::is_sealed).then(|| SEALED_CAUTION.into())
}
