//! What a deployment asks for.

use mumhors_scheme::Variant;
use mumhors_sim::avr::Mcu;

use super::LossyLink;
use crate::{Energy, Interruptions};

/// Which figure of [`Security`] must be met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// The floor: `sealed_bits` or `published_floor_bits`, by the variant.
    Classical,
    /// Half of the floor, for a quantum forger.
    Quantum,
    /// `paper_bound_bits`, which knows no backlog and is no floor. A setting must also have some floor.
    Paper,
}

impl Measure {
    /// Every measure.
    pub const ALL: [Self; 3] = [Self::Classical, Self::Quantum, Self::Paper];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Classical => "classical",
            Self::Quantum => "quantum",
            Self::Paper => "paper",
        }
    }

    /// The measure that goes by a column. Older tables name other columns than [`Self::column`] does.
    pub(super) fn of_column(column: &str) -> Self {
        match column {
            "published_floor_bits_quantum" | "sealed_bits_quantum" => Self::Quantum,
            "published_bits_quantum" | "subset_bits_quantum" => Self::Quantum,
            "paper_bound_bits" => Self::Paper,
            _ => Self::Classical,
        }
    }

    /// How many classical bits one bit of this measure stands for.
    pub(super) fn classical_bits_per_bit(self) -> f64 {
        if self == Self::Quantum { 2.0 } else { 1.0 }
    }

    /// The column of a [`crate::Choice`] that has its figure.
    pub(super) fn column(self, variant: Variant) -> String {
        let floor =
            if variant == Variant::Published { "published_floor_bits" } else { "sealed_bits" };
        match self {
            Self::Classical => floor.into(),
            Self::Quantum => format!("{floor}_quantum"),
            Self::Paper => "paper_bound_bits".into(),
        }
    }
}

/// What a deployment needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Needs {
    /// The least security, in bits.
    pub security: f64,
    /// The measure by which `security` must be met.
    pub measure: Measure,
    /// Signatures that may be on their way to the verifier at once; at least 1. For logs and hostile
    /// links it is [`crate::Deployment::ANY_BACKLOG`].
    pub backlog: u64,
    /// Messages to sign.
    pub messages: u64,
    /// The most bytes of RAM that the signer may keep. For a chip, it bounds [`crate::Target::ram_total_bytes`].
    pub ram_bytes: u64,
    /// The largest public key, in bytes.
    pub public_key_bytes: u64,
    /// The largest `p_short`, for random indices. With 0 the key signs its messages whatever they are.
    pub risk: f64,
    /// The energy that cycles and sent bytes cost.
    pub energy: Energy,
}

/// [`Needs`], with the variant and what interrupts it, and the chip and the link if they were named.
#[derive(Clone, Copy)]
pub(super) struct Requirements {
    pub(super) needs: Needs,
    pub(super) variant: Variant,
    pub(super) interruptions: Interruptions,
    pub(super) mcu: Option<Mcu>,
    pub(super) link: Option<LossyLink>,
}
