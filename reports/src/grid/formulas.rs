//! What follows from a stored setting in closed form, with no simulation.

use mumhors_analysis::{Costs, Deployment, Energy, PAPER_ALPHA, Security, Thresholds, solve};
use mumhors_scheme::Variant;

use super::Curve;

/// Security while the verifier keeps up, and with no resets.
#[derive(Clone, Copy)]
pub(crate) struct Bits {
    pub(crate) published: f64,
    pub(crate) sealed: f64,
}

impl Curve<'_> {
    /// For the scheme as published.
    pub(crate) fn costs(&self, rt: u16) -> Option<Costs> {
        let point = self.setting.point(rt)?;
        // There is no model of the cycles for a key that cannot sign.
        let cycles = point.params.check_signable().is_err().then_some(0.0);
        Some(Costs::new(point, Energy::PAPER, cycles))
    }

    /// `None` where a 256-bit hash is too short for the indices, so that no key can sign.
    pub(crate) fn bits(&self) -> Option<Bits> {
        let point = self.setting.point(1)?;
        if point.params.check_signable().is_err() || self.setting.k > Security::MAX_K {
            return None;
        }
        let bits = |variant| {
            let mut deployment = Deployment::default();
            (deployment.variant, deployment.messages) = (variant, point.messages.max(1));
            deployment.bits(point.params, 1)
        };
        Some(Bits {
            published: bits(Variant::Published),
            sealed: bits(Variant::Sealed { history: 0 }),
        })
    }

    /// The roots of the paper's solver.
    pub(crate) fn thresholds(&self) -> Option<Thresholds> {
        let alpha = self.solved.map_or(PAPER_ALPHA, |check| check.alpha);
        Some(solve(self.setting.point(1)?.params, alpha))
    }

    pub(crate) fn solvers_rt(&self) -> Option<u16> {
        Some(self.thresholds()?.rt_load_t_minus_k?.ceil() as u16)
    }
}
