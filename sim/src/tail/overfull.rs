//! Importance sampling of a refill at which `rt` rows are live, however rare that is.
//!
//! Draw a witness in proportion to its chance, and the window given that its keys are live. A window
//! with N witnesses is then drawn N/F times as often as it occurs, so for any quantity g
//!
//! ```text
//! E[g; the refill is overfull] = E'[g·F/N]
//! ```

use mumhors_scheme::Params;
use rand::Rng;

use super::schedule::Refill;
use super::window::Window;
use super::witness::Witness;
use crate::support::random::below;

pub(super) struct Overfull {
    pub(super) window: Window,
    /// The logarithm of the sample's weight, ln(F/N).
    pub(super) ln_weight: f64,
}

impl Overfull {
    /// Draws an overfull window at `refill`. `None` stands for a weight of zero.
    pub(super) fn draw(refill: Refill, rt: u16, rng: &mut impl Rng) -> Option<Self> {
        let witness = Witness::draw(refill, rt.into(), rng)?;
        let window = Window::around(refill, &witness, rng);
        Some(Self { ln_weight: witness.ln_mean_count - window.witnesses(rt).ln(), window })
    }
}

/// n: the refills that can evict, one for each row beyond the first `rt`.
pub(super) fn refills(params: Params) -> u32 {
    params.rows() - u32::from(params.rt())
}

/// The row that is needed at a random one of the refills that can evict.
pub(super) fn random_row(params: Params, rng: &mut impl Rng) -> u64 {
    u64::from(params.rt()) + u64::from(below(rng, refills(params)))
}
