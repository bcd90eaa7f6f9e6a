//! The variant as a request names it, without its history.

use mumhors_scheme as scheme;

/// Which scheme a key pair uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Variant {
    /// MUM-HORS as its paper has it.
    Published,
    /// Our own design, with no outside review. Sealing alone does not stop an attacker who withholds packets.
    Sealed,
}

impl Variant {
    /// This variant with a history. `None` if only a sealed key pair could have that history.
    pub(crate) fn with(self, history: u8) -> Option<scheme::Variant> {
        match self {
            Self::Published => (history == 0).then_some(scheme::Variant::Published),
            Self::Sealed => Some(scheme::Variant::Sealed { history }),
        }
    }
}
