//! The paper's solver beside the least `rt` that is safe.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use mumhors_scheme::Params;
use mumhors_sim::store::{CellCheck, Record};
use mumhors_sim::{Point, Result};
use serde::{Deserialize, Serialize};

use super::{Thresholds, solve};
use crate::model::{LossModel, is_rough, resized};
use crate::root::{least_near, least_whole};
use crate::{Prediction, can_sign, exact_loss, measured_loss};

/// Where the modelled hazard of a loss is more than this many times what the risk allows, and above 1, an `rt` is ruled
/// out unsimulated. Even a rough model errs by less, and simulation is slowest where loss is common.
const CLEARLY_LOSSY: f64 = 10.0;

mumhors_sim::row_with_setting! {
    shape:
    /// One line of `solve.csv`; `docs/results.md` defines the columns. It begins as [`Thresholds`] does.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct SolverCheck {
        /// The smoothing parameter of the paper's equation.
        pub alpha: f64,
        /// The `rt` that solves the paper's equation for a load of t − k, if there is one.
        pub rt_load_t_minus_k: Option<f64>,
        /// The `rt` that solves the paper's equation for a load of t, if there is one.
        pub rt_load_t: Option<f64>,
        /// The least m / (n·log³n) at a root, which the theorem behind the equation needs to be large.
        pub precondition_margin: Option<f64>,
        /// Why a root is absent or doubtful; empty if neither.
        pub note: String,
        /// Rows in the whole key pair.
        pub rows: u32,
        /// Messages that the key pair is meant to sign.
        pub messages: u64,
        /// The largest chance of failure that is allowed.
        pub risk: f64,
        /// The least `rt` whose `p_short` is within the risk, for random indices.
        pub rt_all_signed: u16,
        /// The least `rt` whose `p_loss` is within the risk.
        pub rt_no_loss: u16,
        /// The rule of thumb for `rt_no_loss`.
        pub rt_rule: u16,
        /// `rt_rule` before it is rounded up.
        pub rt_rule_unrounded: f64,
        /// The `rt` that the paper's solver advises: `rt_load_t_minus_k`, rounded up.
        pub rt_solver: Option<u16>,
        /// One-time keys lost at `rt_solver`, on average.
        pub keys_lost_at_solver_rt: Option<f64>,
        /// Planned messages not signed at `rt_solver`, on average.
        pub messages_lost_at_solver_rt: Option<f64>,
        /// Whether the model is rough here, so that `rt_all_signed` and `rt_no_loss` were simulated or computed
        /// exactly.
        pub rough: bool,
        /// The seed of the random numbers. With the other inputs, it fixes the result.
        pub seed: u64,
        /// Lifetimes behind `rt_all_signed_simulated`.
        pub lives: Option<u64>,
        /// `rt_all_signed`, found again by simulation.
        pub rt_all_signed_simulated: Option<u16>,
        /// `rt_no_loss`, found again by rare-event sampling.
        pub rt_no_loss_simulated: Option<u16>,
        /// One-time keys that can be lost with every message still signed.
        #[serde(default)]
        pub spare_keys: u64,
        /// The rows that sign the messages whatever they are, at `rt_all_signed`.
        #[serde(default)]
        pub rows_any_messages: u64,
        /// `rt_all_signed` for a key pair with one more row, if that is less.
        #[serde(default)]
        pub rt_with_spare_row: Option<u16>,
        /// Whether one 256-bit hash has the bits for `k` indices. If not, the row describes a bitmap alone.
        #[serde(default)]
        pub can_sign: bool,
    }
}

/// The `rt` at which a key of these rows loses none of its keys, but for a chance of `risk`. Rounded
/// up, it is within one row of the least; `docs/key-loss.md` derives it and gives the range.
///
/// # Formula
///
/// ```text
/// rt = ln(t)/λ + √(2·ln(rows/risk)/λ)        λ = −(t/k)·ln(1 − k/t)
/// ```
pub fn rule_of_thumb(params: Params, risk: f64) -> f64 {
    let (t, k) = (f64::from(params.t()), f64::from(params.k()));
    let decay = -t / k * (-k / t).ln_1p();
    let surely_live = t.ln() / decay;
    let rarity = f64::from(params.rows()).ln() - risk.ln();
    surely_live + (2.0 * rarity / decay).sqrt()
}

impl SolverCheck {
    /// The least `risk`. The chances of simulation end at 1e-300, and must be able to get under it.
    pub const LEAST_RISK: f64 = 1e-100;

    /// Runs the paper's solver, and finds the least safe `rt` for `key`. The `rt` of `key` does not matter, and its
    /// rows must be able to sign its messages. `risk` is from [`Self::LEAST_RISK`] to 1. The seed is used only where
    /// the model is rough.
    ///
    /// ```
    /// use mumhors_analysis::{PAPER_ALPHA, SolverCheck};
    ///
    /// let params = mumhors_scheme::Params::for_messages(4096, 21, 1, 1 << 20)?;
    /// let key = mumhors_sim::Point { params, messages: 1 << 20 };
    /// let check = SolverCheck::new(key, PAPER_ALPHA, 1e-3, 1)?;
    /// assert_eq!((check.rt_solver, check.rt_all_signed), (Some(23), 12));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the model is rough here, and the simulation that replaces it cannot be run.
    pub fn new(key: Point, alpha: f64, risk: f64, seed: u64) -> Result<Self> {
        let Thresholds { t, k, rt_load_t_minus_k, rt_load_t, precondition_margin, note, .. } =
            solve(key.params, alpha);
        let (rough, rule) = (is_rough(t, k), rule_of_thumb(key.params, risk));
        let search = Search::new(key, risk, seed);

        let mut rt_no_loss = search.modelled_no_loss(rule.ceil() as u16);
        let mut rt_all_signed = search.modelled_all_signed(rt_no_loss);
        if rough {
            rt_no_loss = search.simulated_no_loss(rt_no_loss, true)?;
            rt_all_signed = search.simulated_all_signed(rt_all_signed, rt_no_loss);
        }
        let rt_solver = rt_load_t_minus_k.map(|rt| rt.ceil() as u16);
        let at_solver = rt_solver.map(|rt| search.cost_of(rt, rough));
        Ok(Self {
            t,
            k,
            alpha,
            rt_load_t_minus_k,
            rt_load_t,
            precondition_margin,
            note,
            rows: key.params.rows(),
            messages: key.messages,
            risk,
            rt_all_signed,
            rt_no_loss,
            rt_rule: rule.ceil() as u16,
            rt_rule_unrounded: rule,
            rt_solver,
            keys_lost_at_solver_rt: at_solver.map(|(keys, _)| keys),
            messages_lost_at_solver_rt: at_solver.map(|(_, messages)| messages),
            rough,
            seed,
            lives: None,
            rt_all_signed_simulated: None,
            rt_no_loss_simulated: None,
            spare_keys: 0,
            rows_any_messages: 0,
            rt_with_spare_row: search.with_spare_row(rt_all_signed, rough),
            can_sign: can_sign(t, k),
        }
        .completed())
    }
}

/// The search for `rt` on one key.
pub(super) struct Search {
    key: Point,
    pub(super) risk: f64,
    pub(super) seed: u64,
    /// The loss model for each `rt` so far. The searches visit the same few values, and each model takes up to 0.1 s.
    models: RefCell<BTreeMap<u16, LossModel>>,
}

impl Search {
    pub(super) fn new(key: Point, risk: f64, seed: u64) -> Self {
        Self { key, risk, seed, models: RefCell::default() }
    }

    fn modelled(&self, rt: u16) -> Prediction {
        self.predict(self.with_rt(rt))
    }

    fn predict(&self, point @ Point { params, .. }: Point) -> Prediction {
        self.models
            .borrow_mut()
            .entry(params.rt())
            .or_insert_with(|| LossModel::new(params))
            .predict(point)
    }

    /// The least `rt` for one more row in the key pair, if that is under `least`.
    fn with_spare_row(&self, least: u16, rough: bool) -> Option<u16> {
        let Point { params, messages } = self.key;
        let rows = params.rows().checked_add(1)?;
        let signs_all = |&rt: &u16| {
            let point = Point { params: resized(params, rt, rows), messages };
            match rough && rt > 1 {
                true => measured_loss::signs_all(point, self.seed, self.risk),
                false => self.predict(point).p_short <= self.risk,
            }
        };
        (1..least).rev().take_while(signs_all).last()
    }

    /// The largest `rt` to try. A bitmap that holds every row loses nothing, and 256 rows are safe at any risk.
    pub(super) fn most_rt(&self) -> u16 {
        self.key.params.rows().min(Params::MAX_RT.into()) as u16
    }

    pub(super) fn with_rt(&self, rt: u16) -> Point {
        let Point { params, messages } = self.key;
        Point { params: resized(params, rt.min(self.most_rt()), params.rows()), messages }
    }

    fn modelled_no_loss(&self, guess: u16) -> u16 {
        least_near(guess, self.most_rt(), |rt| self.modelled(rt).p_loss <= self.risk)
    }

    fn modelled_all_signed(&self, rt_no_loss: u16) -> u16 {
        let signs_all = |rt| self.modelled(rt as u16).p_short <= self.risk;
        least_whole(1, rt_no_loss.into(), signs_all) as u16
    }

    /// The least `rt` whose `p_loss` is within the risk, for where the model is rough. With `is_the_answer` it is exact
    /// where it can be, and otherwise goes by the interval's upper end. Without, it goes by the first, quick estimate.
    pub(super) fn simulated_no_loss(&self, guess: u16, is_the_answer: bool) -> Result<u16> {
        let failure = Cell::new(None);
        let hazard = |p_loss: f64| -(-p_loss).ln_1p();
        let loses_none = |rt| {
            let point = self.with_rt(rt);
            if hazard(self.modelled(rt).p_loss) > CLEARLY_LOSSY * hazard(self.risk).max(0.1) {
                return false;
            }
            if let Some(p_loss) =
                is_the_answer.then(|| exact_loss::exceeds(point.params, 0)).flatten()
            {
                return p_loss <= self.risk;
            }
            let estimate =
                measured_loss::p_loss(point, self.seed, is_the_answer.then_some(self.risk));
            estimate
                .map_err(|error| failure.set(Some(error)))
                .is_ok_and(|e| (if is_the_answer { e.p_loss_hi } else { e.p_loss }) <= self.risk)
        };
        let least = least_near(guess, self.most_rt(), loses_none);
        failure.take().map_or(Ok(least), Err)
    }

    fn simulated_all_signed(&self, guess: u16, rt_no_loss: u16) -> u16 {
        if self.key.spare_keys() == Some(0) {
            return rt_no_loss;
        }
        let signs_all = |rt| match rt {
            1 => self.modelled(1).p_short <= self.risk, // one row's loss is certain, and known exactly
            _ => measured_loss::signs_all(self.with_rt(rt), self.seed, self.risk),
        };
        least_near(guess, rt_no_loss, signs_all)
    }

    /// The mean keys lost, and the planned messages that go unsigned.
    fn cost_of(&self, rt: u16, rough: bool) -> (f64, f64) {
        let point = self.with_rt(rt);
        let model = LossModel::new(point.params);
        let mut total = model.total(point.params);
        if rough && total.mean >= 1.0 {
            let measured = measured_loss::keys_lost(point.params, self.seed);
            total = total.clone().scaled(measured / total.mean);
        }
        let spare = point.spare_keys().unwrap_or(0);
        (total.mean, total.signatures_lost(point.params.k().into(), spare))
    }
}

impl Record for SolverCheck {
    const FILE: &str = "solve.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Counts(&["messages", "rt_rule", "lives"]),
        CellCheck::Tolerances(&["alpha", "risk"]),
        CellCheck::HeldRows(&[
            "rt_load_t_minus_k",
            "rt_load_t",
            "rt_all_signed",
            "rt_no_loss",
            "rt_solver",
            "rt_all_signed_simulated",
            "rt_no_loss_simulated",
            "rt_with_spare_row",
        ]),
        CellCheck::Signatures(&["messages"]),
        CellCheck::Keys(&["keys_lost_at_solver_rt"]),
        CellCheck::PartOf("rt_all_signed", "rows"),
        CellCheck::PartOf("rt_no_loss", "rows"),
    ];

    fn key(&self) -> impl Ord + use<> {
        // The bits of numbers that are not negative sort as the numbers do.
        (self.t, self.k, self.messages, self.rows, self.risk.to_bits(), self.alpha.to_bits())
    }

    fn completed(self) -> Self {
        let Ok(key) = Point::of_row((self.t, self.k, self.rows, self.rt_all_signed), self.messages)
        else {
            return self;
        };
        let rows_any_messages =
            key.params.rows_for_any(self.messages).max(self.rt_all_signed.into());
        let (spare_keys, can_sign) = (key.spare_keys().unwrap_or(0), can_sign(self.t, self.k));
        Self { spare_keys, rows_any_messages, can_sign, ..self }
    }
}

/// One line of `least-rt.csv`: what `solve` gives for a setting of a sweep where the model is rough.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
#[doc(hidden)]
pub struct SweptCheck(pub SolverCheck);

impl Record for SweptCheck {
    const FILE: &str = "least-rt.csv";
    const CHECKS: &[CellCheck] = SolverCheck::CHECKS;

    fn key(&self) -> impl Ord + use<> {
        self.0.key()
    }

    fn completed(self) -> Self {
        Self(self.0.completed())
    }
}
