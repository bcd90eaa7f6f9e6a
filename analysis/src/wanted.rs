//! What a study's settings are held to.

use mumhors_sim::store::{CellCheck, Record};
use serde::{Deserialize, Serialize};

/// The one line of `wanted.csv`. Plots mark the settings that fall short of it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Wanted {
    /// The bits of security that are wanted against a classical forger.
    pub security_bits: f64,
}

impl Default for Wanted {
    /// 128 bits, which is NIST's category 1.
    fn default() -> Self {
        Self { security_bits: 128.0 }
    }
}

impl Record for Wanted {
    const FILE: &str = "wanted.csv";
    const CHECKS: &[CellCheck] = &[CellCheck::Amounts(&["security_bits"])];
    const MARK: &str = "security_bits";

    fn key(&self) -> impl Ord + use<> {}
}
