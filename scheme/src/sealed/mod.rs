//! The sealed variant. The bitmap, the index derivation and the revealed keys are the paper's; only
//! what is signed changes. `docs/scheme.md` has the reasons and the bytes.
//!
//! **It is this project's own design, and has had no outside review. It does not stop an attacker who
//! withholds packets.**

mod packet;
mod signer;
mod state;

#[cfg(feature = "std")]
pub(crate) use packet::{Packet, unpack};
pub use signer::{SealedSigned, SealedSigner};
pub use state::Prefix;
#[cfg(feature = "std")]
pub(crate) use state::{RunState, pack};

use crate::Params;

/// Which scheme a key signs with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Variant {
    /// MUM-HORS as its paper has it.
    #[default]
    Published,
    /// With a salt and a chain in what is signed. It is unreviewed: see [`SealedSigner`].
    Sealed {
        /// W: a verifier that missed up to this many packets in a row goes on.
        history: u8,
    },
}

impl Variant {
    /// Its name on the command line and in stored results.
    pub fn name(self) -> &'static str {
        match self {
            Self::Published => "published",
            Self::Sealed { .. } => "sealed",
        }
    }

    /// The variant that has this [name](Self::name) and this [history](Self::history), if any does.
    pub fn from_name(name: &str, history: u8) -> Option<Self> {
        let is_it = |variant: &Self| variant.name() == name && variant.history() == history;
        [Self::Published, Self::Sealed { history }].into_iter().find(is_it)
    }

    /// W: how many packets in a row a verifier may miss. It is 0 for the published variant.
    pub const fn history(self) -> u8 {
        match self {
            Self::Published => 0,
            Self::Sealed { history } => history,
        }
    }

    /// The bytes that a [`SealedSigner`] must be lent for its history.
    pub const fn history_bytes(self, params: Params) -> usize {
        self.history() as usize * packet::set_bytes(params)
    }

    /// The bytes that are sent with each message: the signature, and what a seal adds.
    pub const fn packet_bytes(self, params: Params) -> usize {
        let signature = params.signature_bytes() as usize;
        match self {
            Self::Published => signature,
            Self::Sealed { .. } => packet::HEADER_BYTES + self.history_bytes(params) + signature,
        }
    }

    /// The bytes of state that a signer keeps beyond its secret key and its bitmap.
    pub const fn state_bytes(self, params: Params) -> usize {
        match self {
            Self::Published => 0,
            Self::Sealed { .. } => state::FIXED_BYTES + self.history_bytes(params),
        }
    }
}
