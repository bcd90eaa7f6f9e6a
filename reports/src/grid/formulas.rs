//! What follows from a stored setting in closed form, with no simulation.

use mumhors_analysis::{
    Costs, Deployment, Energy, PAPER_ALPHA, Target, Thresholds, predict, solve,
};
use mumhors_scheme::{Params, Variant};

use super::{Curve, Goal, Least};

/// The floors of both variants, with no resets and no history.
#[derive(Clone, Copy)]
pub(crate) struct Bits {
    pub(crate) published: f64,
    pub(crate) sealed: f64,
}

/// The floors at a backlog of 1, and at any backlog.
#[derive(Clone, Copy)]
pub(crate) struct Floors {
    pub(crate) in_step: Bits,
    pub(crate) any_backlog: Bits,
}

impl Curve<'_> {
    /// The costs of one signature at this `rt`, for the scheme as published.
    pub(crate) fn costs(&self, rt: u16) -> Option<Costs> {
        let point = self.setting.point(rt)?;
        // There is no model of the cycles for a key that cannot sign.
        let cycles = point.params.check_signable().is_err().then_some(0.0);
        Some(Costs::of_one_signature(
            Target::default(),
            point,
            Variant::Published,
            Energy::PAPER,
            cycles,
        ))
    }

    /// The security floors at this `rt`. `None` where a 256-bit hash is too short for the indices, so that no key can
    /// sign.
    pub(crate) fn floors(&self, rt: u16) -> Option<Floors> {
        let point = self.setting.point(1)?;
        point.params.check_signable().ok()?;
        let mut deployment = Deployment::default();
        (deployment.rt, deployment.messages) = (rt, point.messages.max(1));
        let mut at = |backlog| {
            let [published, sealed] =
                [Variant::Published, Variant::Sealed { history: 0 }].map(|variant| {
                    deployment.variant = variant;
                    deployment.bits(point.params, backlog)
                });
            Bits { published, sealed }
        };
        Some(Floors { in_step: at(1), any_backlog: at(Deployment::ANY_BACKLOG) })
    }

    /// The floors at the least `rt` that signs every message. Where that is not known they are for rt = 2, since every
    /// `rt` above 1 has the same.
    pub(crate) fn floors_at_least_rt(&self) -> Option<Floors> {
        self.floors(self.least(Goal::SignAll).and_then(Least::exact).unwrap_or(2))
    }

    /// The roots of the paper's solver.
    pub(crate) fn thresholds(&self) -> Option<Thresholds> {
        let alpha = self.solved.map_or(PAPER_ALPHA, |check| check.alpha);
        Some(solve(self.setting.point(1)?.params, alpha))
    }

    /// The least `rt` that signs every message, by the stored evidence. Where that does not bracket it, the model
    /// settles it, unless the model is rough here.
    pub(crate) fn least_safe_rt(&self) -> Option<u16> {
        *self.least_safe_rt.get_or_init(|| self.find_least_safe_rt())
    }

    fn find_least_safe_rt(&self) -> Option<u16> {
        /// The most values of `rt` to model. Each takes some 10 ms.
        const MOST_MODELLED: usize = 24;
        let least = self.least(Goal::SignAll)?;
        if let Some(rt) = least.exact().filter(|_| least.is_sure()) {
            return Some(rt);
        }
        let known_enough = least.enough.filter(|_| least.is_sure());
        for rt in (least.too_few + 1..=Params::MAX_RT).take(MOST_MODELLED) {
            let modelled = Some(predict(self.setting.point(rt)?)).filter(|it| !it.rough)?;
            if modelled.p_short <= self.risk || Some(rt) == known_enough {
                return Some(rt);
            }
        }
        None
    }

    pub(crate) fn solvers_rt(&self) -> Option<u16> {
        Some(self.thresholds()?.rt_load_t_minus_k?.ceil() as u16)
    }
}
