//! Key loss without simulation, for random indices. `docs/key-loss.md` has the model's limits.
//!
//! # Derivation
//!
//! | letter | meaning |
//! | --- | --- |
//! | n = rows − rt | the *steps* of a life: the times that a row is added to a full bitmap |
//! | y, Y | one-time keys lost at one step, and in the whole life |
//! | σ | the *shortfall*: by how many keys, from 1 to `k`, the window is short at a step |
//! | m_i | the mean live keys of the row that was added i steps ago |
//! | h, H | the hazard of a first loss at one step, and over the life |
//! | D | the variance of Y over its mean |
//!
//! **One row at a time.** A refill adds as many rows as it dropped, so one refill sets the time of the
//! next. But a fresh row does nothing until the window reaches it. The process is therefore the same if
//! we add a single row whenever the window needs one, and each time remove the emptiest of the `rt` rows
//! held, losing its y keys, if any.
//!
//! **Thinning** (`window.rs`, `rates.rs`). A key in the window survives a signing with the chance 1 − k/t,
//! whatever its age. S(j, d) is the chance that j given keys survive while d are used. A step that lost y
//! keys is followed by t − y uses, so a row keeps about 1/e of its keys at each step. That gives m_i.
//!
//! **Heavy loss** (`full_rows.rs`). While the oldest row has 8 keys or more on average, it is almost surely
//! the emptiest. It is then enough to follow each row's mean count, for each range of σ.
//!
//! **Light loss** (`old_rows.rs`, `chain.rs`). Otherwise the few oldest rows compete. They form a Markov
//! chain whose state is their sorted counts. A step thins them, takes in the row that has just fallen to
//! a few keys, and removes the emptiest. That row's count depends on how many older keys survive, since
//! looking back in time the keys of its age or more decay as keys do going forward. The chain runs from
//! the start of a life until it settles, and gives `E[y]` at each step, h and D. It holds 7 rows. A further
//! row, the j-th, multiplies both rates by m_1·S(j, t).
//!
//! **Phase** (`phases.rs`). Older rows are fuller when σ is small, and each lost key shifts σ. The chain is
//! run at the fullest and at the emptiest level, which gives a factor f_i on the rate after i keys are lost:
//!
//! ```text
//! H = f_0·Σ h        p_loss = 1 − e^−H        key i is lost at the rate f_i·Σ E[y] a life
//! ```
//!
//! **Falling short** (`total.rs`). A key pair signs all M messages exactly if Y is at most its spare keys,
//! x = rows·t − t − k·(M − 1). Lugannani and Rice's saddlepoint formula gives P(Y > x) to within 10%,
//! however small it is. Far out in the tail that rests on how many keys can be lost in quick succession,
//! which the model overstates.
//!
//! The model is rough for `k` above t/8 because σ can then lock or drift in ways that it does not follow.

mod chain;
mod error;
mod full_rows;
mod old_rows;
mod phases;
mod rates;
mod total;
mod window;

use mumhors_scheme::Params;
use mumhors_sim::store::{CellCheck, Record};
use mumhors_sim::{Point, Tail};
use serde::{Deserialize, Serialize};

use crate::can_sign;
use crate::root::{growing, least_whole};
pub use error::ModelError;
use rates::Rates;
pub(crate) use total::{Phase, Total};

/// The mean keys lost from which the model's stated error is the factor `MANY_ERROR`. With fewer it is `FEW_ERROR`.
const MANY_KEYS: f64 = 100.0;
pub(crate) const MANY_ERROR: f64 = 1.05;
const FEW_ERROR: f64 = 1.5;

mumhors_sim::row_with_setting! {
    /// One line of `model.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Prediction {
        /// Messages that the key pair is meant to sign.
        pub messages: u64,
        /// One-time keys lost to evictions over a key pair's lifetime, on average.
        pub keys_lost_mean: f64,
        /// Messages signed, on average.
        pub signed_mean: f64,
        /// The share of one-time keys that signatures use.
        pub utilization: f64,
        /// The chance that a key pair loses any one-time key.
        pub p_loss: f64,
        /// The chance that a key pair signs fewer than `messages`.
        pub p_short: f64,
        /// Whether the model may miss its usual error here.
        #[serde(default)]
        pub rough: bool,
        /// Messages that the key pair signs whatever they are. Unlike the other figures, this is not modelled, and
        /// needs no random indices.
        #[serde(default)]
        pub signed_at_least: u64,
        /// Whether one 256-bit hash has the bits for `k` indices. If not, the row describes a bitmap alone.
        #[serde(default)]
        pub can_sign: bool,
    }
}

/// Models one key's life, for random indices.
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

/// Whether the model may miss its usual error. In a small window the newest row, too, can be the
/// emptiest. With few signings to a row, the shortfall can lock in ways that the model does not follow.
pub(crate) fn is_rough(t: u32, k: u16) -> bool {
    t < 64 || u32::from(k) > t / 8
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
            p_loss: total.p_loss(),
            p_short: total.p_short(point),
            rough: is_rough(params.t(), params.k()),
            signed_at_least: params.signed_at_least(),
            can_sign: can_sign(params.t(), params.k()),
        }
    }

    /// `p_short` with the loss raised by the model's stated error, for choosing parameters.
    pub(crate) fn cautious_p_short(&self, point: Point) -> f64 {
        let mut total = self.total(point.params);
        if total.dispersion > 0.0 {
            // The error factor changes smoothly between its two values, so more rows never look worse.
            let factor = (FEW_ERROR * MANY_KEYS / total.mean).clamp(MANY_ERROR, FEW_ERROR);
            total = total.scaled(factor);
        }
        total.p_short(point)
    }

    /// The fewest rows to add to `point` for [`Self::cautious_p_short`] to be at most `risk`. `None` if no
    /// key pair has so many.
    pub(crate) fn least_spare_rows(&self, point: Point, risk: f64) -> Option<u64> {
        let is_safe = |spare| self.cautious_p_short(with_more_rows(point, spare)) <= risk;
        let most = u64::from(u32::MAX - point.params.rows());
        let enough = growing(0, most, |spare| 2 * spare + 1).find(|&spare| is_safe(spare))?;
        Some(least_whole(enough / 2, enough, is_safe))
    }

    /// ```text
    /// exposure = Σ E[y]        H = f_0·Σ h        over the n = rows − rt steps
    /// ```
    pub(crate) fn total(&self, params: Params) -> Total {
        let Rates { lost, hazard, dispersion, by_phase } = &self.rates;
        let exposure = over_life(lost, params);
        if !Tail::can_lose(params) {
            return Total::certain(0.0);
        } else if *dispersion == 0.0 {
            return Total::certain(exposure);
        }
        let from_first_loss = by_phase[1..].iter().chain(&by_phase[..1]);
        Total {
            mean: phases::mean_through(by_phase, exposure),
            hazard: by_phase[0] * over_life(hazard, params),
            rates: from_first_loss.map(|f| Phase { keys: 1, rate: f * exposure }).collect(),
            dispersion: *dispersion,
        }
    }
}

/// Sums a rate over the steps that can evict: one for each row beyond the first `rt`.
fn over_life(rates: &[f64], params: Params) -> f64 {
    let steps = (params.rows() - u32::from(params.rt())) as usize;
    let later = steps.saturating_sub(rates.len()) as f64;
    rates.iter().take(steps).sum::<f64>() + later * rates[rates.len() - 1]
}

impl Record for Prediction {
    const FILE: &str = "model.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Counts(&["messages"]),
        CellCheck::Chances(&["utilization", "p_loss", "p_short"]),
        // A key pair may be too small for its messages, and every life then falls short.
        CellCheck::If(
            |row| row.number("p_short") != Some(1.0),
            &CellCheck::Signatures(&["messages"]),
        ),
        CellCheck::Signatures(&["signed_mean", "signed_at_least"]),
        CellCheck::Keys(&["keys_lost_mean"]),
    ];

    fn key(&self) -> impl Ord + use<> {
        (self.t, self.k, self.rows, self.rt, self.messages)
    }

    fn completed(self) -> Self {
        let point = Point::of_row((self.t, self.k, self.rows, self.rt), self.messages);
        let signed_at_least = point.map_or(0, |point| point.params.signed_at_least());
        Self {
            rough: is_rough(self.t, self.k),
            signed_at_least,
            can_sign: can_sign(self.t, self.k),
            ..self
        }
    }
}

/// Parameters with the same `t` and `k`, and this `rt` and `rows`. The rows are raised to `rt` if need be.
pub(crate) fn resized(params: Params, rt: u16, rows: u32) -> Params {
    Params::new(params.t().into(), params.k().into(), rt.into(), rows.max(rt.into()).into())
        .expect("rt is from 1 to 256")
}

/// `point` with `more` rows added. The sum must fit a `u32`.
pub(crate) fn with_more_rows(point @ Point { params, .. }: Point, more: u64) -> Point {
    Point { params: resized(params, params.rt(), params.rows() + more as u32), ..point }
}

/// Whether the model can be trusted without a simulation. With one row it is exact.
pub(crate) fn is_modelled_well(setting: Params) -> bool {
    setting.rt() == 1 || !is_rough(setting.t(), setting.k())
}
