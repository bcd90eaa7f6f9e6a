//! Key loss without simulation. `docs/model.md` has the derivation and its limits.

mod chain;
mod error;
mod full_rows;
mod old_rows;
mod rates;
mod total;
mod window;

use mumhors_scheme::Params;
use mumhors_sim::Point;
use mumhors_sim::store::Record;
use serde::{Deserialize, Serialize};

pub use error::ModelError;
use rates::Rates;
use total::Total;

/// One line of `model.csv`; `docs/results.md` defines the columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Prediction {
    pub t: u32,
    pub k: u16,
    pub rows: u32,
    pub rt: u16,
    pub messages: u64,
    pub keys_lost_mean: f64,
    pub signed_mean: f64,
    pub utilization: f64,
    pub p_loss: f64,
    pub p_short: f64,
}

/// Models one key's life.
///
/// ```
/// use mumhors_scheme::Params;
/// use mumhors_sim::Point;
///
/// let point = Point { params: Params::for_messages(1024, 25, 12, 1 << 20)?, messages: 1 << 20 };
/// assert!((0.03..0.045).contains(&mumhors_analysis::predict(point).p_loss));
/// # Ok::<(), mumhors_scheme::ParamsError>(())
/// ```
pub fn predict(point: Point) -> Prediction {
    LossModel::new(point.params).predict(point)
}

/// The model for one `t`, `k` and `rt`. Any number of rows is then quick.
pub(crate) struct LossModel {
    rates: Rates,
}

impl LossModel {
    pub(crate) fn new(params: Params) -> Self {
        Self { rates: Rates::new(params) }
    }

    pub(crate) fn predict(&self, point @ Point { params, messages }: Point) -> Prediction {
        let (total, k) = (self.total(params), u64::from(params.k()));
        let left_over = (params.keys() - u64::from(params.t())) % k;
        let signed_mean = params.capacity() as f64 - total.signatures_lost(k, left_over);
        Prediction {
            t: params.t(),
            k: params.k(),
            rows: params.rows(),
            rt: params.rt(),
            messages,
            keys_lost_mean: total.mean,
            signed_mean,
            utilization: k as f64 * signed_mean / params.keys() as f64,
            p_loss: total.p_loss,
            p_short: point.spare_keys().map_or(1.0, |spare| total.exceeds(spare)),
        }
    }

    /// `p_short` with the loss raised by the model's stated error, for choosing parameters.
    pub(crate) fn cautious_p_short(&self, point: Point) -> f64 {
        let mut total = self.total(point.params);
        if total.dispersion > 0.0 {
            let worst_phase = self.rates.by_phase.iter().copied().fold(1.0, f64::max);
            let at_worst = worst_phase * over_life(&self.rates.lost, point.params);
            total.mean = (1.05 * total.mean).max((1.5 * at_worst).min(150.0));
            total.p_loss = (1.5 * total.p_loss).min(1.0);
        }
        point.spare_keys().map_or(1.0, |spare| total.exceeds(spare))
    }

    fn total(&self, params: Params) -> Total {
        let Rates { lost, hazard, dispersion, by_phase } = &self.rates;
        let (exposure, first_hazard) =
            (over_life(lost, params), by_phase[0] * over_life(hazard, params));
        let is_certain = *dispersion == 0.0 && exposure > 0.0;
        let p_loss = if is_certain { 1.0 } else { -(-first_hazard).exp_m1() };
        let mean = if by_phase.len() == 1 {
            by_phase[0] * exposure
        } else {
            through_phases(by_phase, exposure)
        };
        Total { mean, p_loss: p_loss.min(mean), dispersion: *dispersion }
    }
}

/// Sums a rate over the refills that can evict: one for each row beyond the first `rt`.
fn over_life(rates: &[f64], params: Params) -> f64 {
    let steps = (params.rows() - u32::from(params.rt())) as usize;
    let later = steps.saturating_sub(rates.len()) as f64;
    rates.iter().take(steps).sum::<f64>() + later * rates[rates.len() - 1]
}

/// The mean count of events when the n-th comes at rate `by_phase[n]`, cyclically: the first after
/// an exponential wait, the others as a steady flow.
fn through_phases(by_phase: &[f64], time: f64) -> f64 {
    const QUANTILES: u32 = 32;
    let cycle: f64 = by_phase.iter().map(|rate| 1.0 / rate).sum();
    let flow = |time: f64| {
        let (mut events, mut left) = ((time / cycle).floor() * by_phase.len() as f64, time % cycle);
        for rate in by_phase[1..].iter().chain(&by_phase[..1]) {
            events += (left * rate).clamp(0.0, 1.0);
            left -= 1.0 / rate;
        }
        events
    };
    let any = -(-by_phase[0] * time).exp_m1();
    let first_at =
        |n: u32| -(-any * (f64::from(n) + 0.5) / f64::from(QUANTILES)).ln_1p() / by_phase[0];
    let later: f64 = (0..QUANTILES).map(|n| flow((time - first_at(n)).max(0.0))).sum();
    any * (1.0 + later / f64::from(QUANTILES))
}

impl Record for Prediction {
    const FILE: &str = "model.csv";

    fn key(&self) -> impl Ord + use<> {
        (self.t, self.k, self.rows, self.rt, self.messages)
    }
}
