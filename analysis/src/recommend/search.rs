//! The fewest rows that meet the risk, for each setting.

use mumhors_scheme::Params;
use mumhors_sim::Point;

use super::{Measure, Requirements};
use crate::chip::ram_bytes;
use crate::model::{LossModel, is_modelled_well, resized, with_more_rows};
use crate::root::growing;
use crate::security::paper_bound_bits;
use crate::{Deployment, Interruptions, measured_loss};

/// The largest `rt` to try for random indices. Beyond it, no `t` loses a key in any life worth counting.
const MOST_RT_FOR_RANDOM: u16 = 24;
/// The further values of `rt` to try when any messages must be signed. That guarantee goes on improving, but ever more
/// slowly.
const LARGER_RTS: [u16; 7] = [32, 48, 64, 96, 128, 192, Params::MAX_RT];

/// For each `t`, every `k` that can sign.
pub(super) fn signable_shapes() -> impl Iterator<Item = Vec<Params>> {
    let shape = |t, k| Params::new(t, k, 1, 1).ok().filter(|shape| shape.check_signable().is_ok());
    let log_ts = Params::MIN_T.ilog2()..=Params::MAX_T.ilog2();
    log_ts.map(move |log_t| (1..).map_while(|k| shape(1 << log_t, k)).collect())
}

fn rts() -> impl DoubleEndedIterator<Item = u16> {
    (1..=MOST_RT_FOR_RANDOM).chain(LARGER_RTS)
}

/// The shape with each `rt` in turn, and no more rows than that.
pub(super) fn settings(shape: Params) -> impl DoubleEndedIterator<Item = Params> {
    rts().map(move |rt| resized(shape, rt, 1))
}

/// A setting with the rows that it needs.
pub(super) struct Fitted {
    pub(super) point: Point,
    /// `point` with more rows for the interruptions.
    pub(super) key: Point,
    /// The interruptions, with the number of rows for each store that was picked.
    pub(super) interruptions: Interruptions,
    pub(super) spare_rows: u32,
    pub(super) model: LossModel,
}

impl Requirements {
    pub(super) fn deployment(&self, rt: u16) -> Deployment {
        let (messages, reset_every) = (self.needs.messages, self.interruptions.reset_every);
        let (variant, hash) = (self.variant, Deployment::hash_on(self.mcu));
        Deployment { variant, messages, reset_every, rt, hash, ..Deployment::default() }
    }

    /// The setting's bits of security by the measure that was asked for. They are 0 if the chip cannot run it.
    pub(super) fn bits(&self, setting: Params) -> f64 {
        if self.target().is_some_and(|target| target.check(setting, self.variant).is_err()) {
            return 0.0;
        }
        let floor = self.deployment(setting.rt()).bits(setting, self.whole_backlog());
        match self.needs.measure {
            Measure::Classical => floor,
            Measure::Quantum => floor / 2.0,
            Measure::Paper if floor > 0.0 => paper_bound_bits(setting),
            Measure::Paper => 0.0,
        }
    }

    /// Whether the key must sign its messages whatever they are.
    pub(super) fn needs_guarantee(&self) -> bool {
        self.needs.risk == 0.0
    }

    pub(super) fn most_rt(&self) -> u16 {
        if self.needs_guarantee() { Params::MAX_RT } else { MOST_RT_FOR_RANDOM }
    }

    pub(super) fn is_secure(&self, setting: Params) -> bool {
        self.bits(setting) >= self.needs.security
    }

    /// The backlog that the floor must allow for. The packets of a gap are a backlog too, and so is one that a power
    /// cut breaks off. The run after a cut begins past the window, so only a made-up history can put its keys beside
    /// that packet's.
    pub(super) fn whole_backlog(&self) -> u64 {
        let history = u64::from(self.variant.history());
        let broken_off = u64::from(history > 0 && self.interruptions.power_cuts > 0);
        self.needs.backlog.saturating_add(history + broken_off).min(Deployment::ANY_BACKLOG)
    }

    /// For each `t` and `rt`, the least `k` that is secure enough. A larger one costs more in every way.
    pub(super) fn secure_shapes(&self) -> Vec<Params> {
        let least_k = |shapes: &[Params], rt| {
            shapes.iter().copied().find(|&shape| self.is_secure(resized(shape, rt, 1)))
        };
        let mut secure: Vec<Params> = signable_shapes()
            .flat_map(|shapes| rts().map_while(move |rt| least_k(&shapes, rt)))
            .collect();
        secure.dedup();
        secure
    }

    /// The shape with each `rt` at which it is secure enough. More rows never add security.
    pub(super) fn secure_settings(&self, shape: Params) -> Vec<Params> {
        let is_wanted =
            |&setting: &Params| setting.rt() <= self.most_rt() && self.is_secure(setting);
        settings(shape).take_while(is_wanted).collect()
    }

    pub(super) fn has_ram_for(&self, setting: Params) -> bool {
        let fits_chip =
            self.mcu.is_none_or(|mcu| self.ram(setting) <= mcu.facts().ram_bytes.into());
        fits_chip && self.ram(setting) <= self.needs.ram_bytes
    }

    /// The bytes of RAM that count against the limit: all that signing takes if a chip was named, or else the signer's
    /// state.
    pub(super) fn ram(&self, setting: Params) -> u64 {
        let total = self.target().map(|target| target.ram_total_bytes(setting, self.variant));
        total.unwrap_or(ram_bytes(setting, self.variant)).into()
    }

    /// The shape fitted at each secure `rt` that the RAM holds, up to the first that needs no spare row.
    pub(super) fn along_rt(&self, shape: Params, seed: u64) -> Vec<Fitted> {
        let mut all = Vec::new();
        // Where a smaller k is secure too, this one costs more in every way.
        let with_smaller_k = |setting: Params| {
            let k = u64::from(setting.k()) - 1;
            Params::new(setting.t().into(), k, setting.rt().into(), setting.rows().into())
        };
        let mut candidates = self.secure_settings(shape);
        candidates.retain(|&setting| {
            self.has_ram_for(setting)
                && !with_smaller_k(setting).is_ok_and(|less| self.is_secure(less))
        });
        for setting in candidates {
            all.extend(self.fit(setting, seed));
            if all.last().is_some_and(|fitted| fitted.spare_rows == 0) {
                break;
            }
        }
        all
    }

    /// The setting with just the rows that sign the messages if no one-time key is lost.
    pub(super) fn without_loss(&self, setting: Params) -> Option<Params> {
        let (t, k, rt) = (setting.t().into(), setting.k().into(), setting.rt().into());
        Params::for_messages(t, k, rt, self.needs.messages).ok()
    }

    /// The setting with the rows that meet the risk. `None` if no key pair has so many.
    pub(super) fn fit(&self, setting: Params, seed: u64) -> Option<Fitted> {
        let lossless = Point { params: self.without_loss(setting)?, messages: self.needs.messages };
        let (least, model) = (lossless.params.rows(), LossModel::new(setting));
        let with_spare = |spare| with_more_rows(lossless, spare);
        if self.needs_guarantee() {
            let point = Interruptions::default().for_any_messages(lossless)?;
            let (key, interruptions) = self.with_store(|it| it.for_any_messages(point))?;
            let spare_rows = point.params.rows() - least;
            return Some(Fitted { point, key, interruptions, spare_rows, model });
        }
        let mut spare = model.least_spare_rows(lossless, self.needs.risk)?;
        if !is_modelled_well(setting) {
            let is_safe = |&spare: &u64| {
                measured_loss::cautious_p_short(with_spare(spare), seed) <= self.needs.risk
            };
            let most = u64::from(u32::MAX - least);
            spare = growing(spare, most, |spare| spare + spare / 8 + 1).find(is_safe)?;
        }
        let point = with_spare(spare);
        let (key, interruptions) = self.with_store(|it| it.allowed_for(point))?;
        Some(Fitted { point, key, interruptions, spare_rows: spare as u32, model })
    }
}
