//! From the sums over lives to estimates with intervals.

use mumhors_scheme::DIGEST_BYTES;
use mumhors_sim::design::{Design, DesignColumns, DesignError, Rule};
use mumhors_sim::store::{CellCheck, Record};
use mumhors_sim::{Engine, Point, Stop, Tally, Workload, WorkloadColumns};
use serde::{Deserialize, Serialize};

use crate::chip::ram_bytes_with_rows;
use crate::risk_bound::rows_for_risk;
use crate::{HasVariant, Interval, USUAL_RISK, can_sign};

mumhors_sim::row_with_setting! {
    /// One line of `summary.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Summary {
        /// How the lifetimes were simulated.
        pub engine: Engine,
        /// Messages that the key pair is meant to sign.
        pub messages: u64,
        /// Simulated lifetimes.
        pub trials: u64,
        /// One-time keys lost to evictions over a key pair's lifetime, on average.
        pub keys_lost_mean: f64,
        /// The lower end of the 95% interval of `keys_lost_mean`.
        pub keys_lost_lo: f64,
        /// The upper end of the 95% interval of `keys_lost_mean`.
        pub keys_lost_hi: f64,
        /// Messages signed, on average.
        pub signed_mean: f64,
        /// The share of one-time keys that signatures use.
        pub utilization: f64,
        /// The share of lifetimes that lost any one-time key.
        pub p_loss: f64,
        /// The lower end of the 95% interval of `p_loss`.
        pub p_loss_lo: f64,
        /// The upper end of the 95% interval of `p_loss`.
        pub p_loss_hi: f64,
        /// The share of lifetimes that signed fewer than `messages`.
        pub p_short: f64,
        /// The lower end of the 95% interval of `p_short`.
        pub p_short_lo: f64,
        /// The upper end of the 95% interval of `p_short`.
        pub p_short_hi: f64,
        /// The bytes of the bitmap, with its row records.
        pub bitmap_bytes: u32,
        /// The bytes of the whole public key.
        pub public_key_bytes: u64,
        /// The seed of the random numbers. With the other inputs, it fixes the result.
        pub seed: u64,
        /// Why the sweep stopped at this many trials.
        pub stopped_by: Stop,
        /// Trials that were asked for at this point, and have not been run.
        #[serde(default)]
        pub trials_missing: u64,
        /// The messages, as `sweep --workload` takes them.
        #[serde(default)]
        pub workload: String,
        /// The variant's name: `published` or `sealed`. `None` for random messages, which are alike in both.
        #[serde(default)]
        pub variant: Option<String>,
        /// For a file of readings: a digest that tells them from those of another file of the same name.
        #[serde(default)]
        pub readings_digest: Option<String>,
        /// The median of the one-time keys lost. `None` in an older table.
        #[serde(default)]
        pub keys_lost_median: Option<f64>,
        /// The most one-time keys that one life lost. `None` in an older table.
        #[serde(default)]
        pub keys_lost_max: Option<u64>,
        /// The fewest messages that one life signed. `None` in an older table.
        #[serde(default)]
        pub signed_min: Option<u64>,
        /// Messages that the key pair signs whatever they are (computed). A rule other than `fewest` has no
        /// such guarantee: this is then 0, and null in JSON.
        #[serde(default, with = "null_if_zero")]
        pub signed_at_least: u64,
        /// Whether one 256-bit hash has the bits for `k` indices. If not, the row describes a bitmap alone.
        #[serde(default)]
        pub can_sign: bool,
        /// For a file: the number of readings in it. `None` in an older table.
        #[serde(default)]
        pub readings: Option<usize>,
        /// For a file: the number of distinct readings in it. `None` in an older table.
        #[serde(default)]
        pub readings_distinct: Option<usize>,
        /// One-time keys in a row. As published it is `t`. In another design, `t` is only the window.
        #[serde(default)]
        pub row_keys: u32,
        /// The name of the rule that makes room. As published it is `fewest`.
        #[serde(default)]
        pub evict: String,
        /// The part of `bitmap_bytes` that a user's own rule needs, as the user says.
        #[serde(default)]
        pub extra_bytes: u32,
        /// The bytes that a signer keeps between signatures, if it lays its rows out as ours does. For the published
        /// bitmap it is that of `costs`. `bitmap_bytes` counts packed bits instead.
        #[serde(default)]
        pub ram_bytes: u32,
        /// The chance of running out early that `rows_for_risk` allows. `None` where that has no bound: for messages
        /// that are not random, for a rule that keeps a state, and in an older table.
        #[serde(default)]
        pub risk: Option<f64>,
        /// Rows with which the key pair signs `messages`, but for a chance of `risk`. It is a bound from these lives,
        /// for random messages. `None` without a `risk`, or if the lives lost too much for a bound.
        #[serde(default)]
        pub rows_for_risk: Option<u32>,
        /// The bytes of a public key with `rows_for_risk` rows.
        #[serde(default)]
        pub public_key_bytes_for_risk: Option<u64>,
    }
}

impl Summary {
    /// Summarizes a tally of at least one life, on random messages.
    pub fn new(engine: Engine, seed: u64, tally: &(Tally, Stop)) -> Self {
        Self::of(&Workload::default(), engine, seed, tally)
    }

    /// [`Self::new`] for any workload.
    pub fn of(workload: &Workload, engine: Engine, seed: u64, tally: &(Tally, Stop)) -> Self {
        Self::at_risk(
            workload,
            engine,
            seed,
            tally,
            (!workload.rule_has_state()).then_some(USUAL_RISK),
        )
    }

    /// [`Self::of`] for another risk, or with no bound.
    #[doc(hidden)]
    pub fn at_risk(
        workload: &Workload,
        engine: Engine,
        seed: u64,
        &(ref tally, stopped_by): &(Tally, Stop),
        risk: Option<f64>,
    ) -> Self {
        let any_design =
            workload.design().cloned().unwrap_or(Design::like_published(tally.point.params));
        let risk = risk.filter(|_| workload.is_random());
        let rows_for_risk = risk.and_then(|risk| rows_for_risk(&any_design, tally, risk));
        let row_bytes = u64::from(any_design.row_keys()) * DIGEST_BYTES as u64;
        let (params, trials) = (tally.point.params, tally.trials as f64);
        let lost = Interval::keys_lost_under(workload, tally);
        let (readings, readings_distinct) = workload.readings().unzip();
        let (t, keys, design) = (workload.window(params), workload.keys(params), workload.design());
        let rule = design.map_or(&Rule::Fewest, Design::rule);
        let WorkloadColumns { workload, variant, readings_digest } = workload.clone().into();
        let lossy = Interval::proportion(tally.lossy_lives, tally.trials);
        let short = Interval::proportion(tally.short_lives, tally.trials);
        let signed_mean = tally.signed as f64 / trials;
        Self {
            t,
            k: params.k(),
            rows: params.rows(),
            rt: params.rt(),
            engine,
            messages: tally.point.messages,
            trials: tally.trials,
            keys_lost_mean: tally.keys_lost as f64 / trials,
            keys_lost_lo: lost.lo,
            keys_lost_hi: lost.hi,
            signed_mean,
            utilization: f64::from(params.k()) * signed_mean / keys as f64,
            p_loss: tally.lossy_lives as f64 / trials,
            p_loss_lo: lossy.lo,
            p_loss_hi: lossy.hi,
            p_short: tally.short_lives as f64 / trials,
            p_short_lo: short.lo,
            p_short_hi: short.hi,
            bitmap_bytes: design.map_or(params.bitmap_bytes(), |it| it.bitmap_bytes(params)),
            public_key_bytes: keys * DIGEST_BYTES as u64,
            seed,
            stopped_by,
            trials_missing: 0,
            workload,
            variant,
            readings_digest,
            keys_lost_median: tally.keys_lost_median(),
            keys_lost_max: Some(tally.keys_lost_max),
            signed_min: Some(tally.signed_min),
            signed_at_least: any_design.signed_at_least(params).unwrap_or(0),
            can_sign: can_sign(params.t(), params.k()),
            readings,
            readings_distinct,
            row_keys: design.map_or(t, Design::row_keys),
            evict: rule.name().into(),
            extra_bytes: rule.extra_bytes(),
            ram_bytes: 0,
            risk,
            rows_for_risk,
            public_key_bytes_for_risk: rows_for_risk.map(|rows| u64::from(rows) * row_bytes),
        }
        .with_ram()
    }

    fn with_ram(self) -> Self {
        let Some(Point { params, .. }) = self.filed_at() else { return self };
        let in_design = ram_bytes_with_rows(params, self.variant(), self.row_keys);
        Self { ram_bytes: in_design.saturating_add(self.extra_bytes), ..self }
    }

    fn guarantee(&self) -> Option<u64> {
        let params = self.filed_at()?.params;
        self.design()
            .ok()
            .flatten()
            .unwrap_or(Design::like_published(params))
            .signed_at_least(params)
    }

    /// The parameters and messages of this row. `None` for another design than the published one, or for an impossible
    /// setting in an edited table.
    pub fn point(&self) -> Option<Point> {
        self.filed_at().filter(|_| self.is_published())
    }

    /// The point under which this row's trials are stored, in any design.
    #[doc(hidden)]
    pub fn filed_at(&self) -> Option<Point> {
        let t = if self.is_published() { self.t } else { self.t.checked_next_power_of_two()? };
        Point::of_row((t, self.k, self.rows, self.rt), self.messages).ok()
    }

    /// Whether it is of the published bitmap, and not of another design.
    pub fn is_published(&self) -> bool {
        !matches!(self.design(), Ok(Some(_)))
    }

    /// The row's design, or `None` for the published bitmap. An older table, which has no columns for a design, gives
    /// an error.
    fn design(&self) -> Result<Option<Design>, DesignError> {
        Design::stored(DesignColumns {
            t: self.t.into(),
            row_keys: self.row_keys.into(),
            evict: self.evict.clone(),
            extra_bytes: self.extra_bytes.into(),
        })
    }

    /// Its workload. `None` if the columns name none, as in a table that was edited.
    pub fn parsed_workload(&self) -> Option<Workload> {
        let Self { workload, variant, readings_digest, .. } = self.clone();
        let named = Workload::try_from(WorkloadColumns { workload, variant, readings_digest });
        let counted = named.ok()?.with_counts(self.readings.zip(self.readings_distinct));
        counted.on(self.design().ok().flatten()).ok()
    }

    /// Whether its messages are random, in any design. This is what [`Workload::is_random`] says.
    pub fn has_random_messages(&self) -> bool {
        self.workload == "random"
    }

    /// Whether the model applies to it: its messages are random, and its bitmap is the published one.
    pub fn is_modelled(&self) -> bool {
        self.has_random_messages() && self.is_published()
    }

    /// An older name for [`Self::is_modelled`]. Unlike [`Workload::is_random`], it is false for every other design.
    pub fn is_random(&self) -> bool {
        self.is_modelled()
    }

    /// The same row, with `trials_missing` set for a point that is to have `planned` trials.
    pub fn out_of(self, planned: u64) -> Self {
        Self { trials_missing: planned.saturating_sub(self.trials), ..self }
    }
}

impl Record for Summary {
    const FILE: &str = "summary.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Variant,
        CellCheck::Workload,
        CellCheck::Counts(&[
            "messages",
            "trials",
            "bitmap_bytes",
            "public_key_bytes",
            "readings",
            "readings_distinct",
            "ram_bytes",
        ]),
        CellCheck::Chances(&[
            "utilization",
            "p_loss",
            "p_loss_lo",
            "p_loss_hi",
            "p_short",
            "p_short_lo",
            "p_short_hi",
        ]),
        CellCheck::Tolerances(&["risk"]),
        // A key pair may be too small for its messages, and every life then falls short.
        CellCheck::If(
            |row| row.number("p_short") != Some(1.0),
            &CellCheck::Signatures(&["messages"]),
        ),
        CellCheck::Signatures(&["signed_mean", "signed_min", "signed_at_least"]),
        CellCheck::Keys(&[
            "keys_lost_mean",
            "keys_lost_lo",
            "keys_lost_hi",
            "keys_lost_median",
            "keys_lost_max",
        ]),
        CellCheck::Between("keys_lost_lo", "keys_lost_mean", "keys_lost_hi"),
        CellCheck::AtMost("keys_lost_mean", "keys_lost_max"),
        CellCheck::AtLeast("signed_mean", "signed_min"),
        CellCheck::Between("p_loss_lo", "p_loss", "p_loss_hi"),
        CellCheck::Between("p_short_lo", "p_short", "p_short_hi"),
        CellCheck::PartOf("readings_distinct", "readings"),
    ];
    const NAMES: &[&str] = &["variant", "readings_digest", "evict"];

    fn key(&self) -> impl Ord + use<> {
        (
            self.parsed_workload().ok_or_else(|| self.workload.clone()),
            self.t,
            self.k,
            self.rows,
            self.rt,
            self.messages,
        )
    }

    fn completed(mut self) -> Self {
        if self.row_keys == 0 {
            (self.row_keys, self.evict) = (self.t, Rule::Fewest.name().into());
        }
        let name = if self.workload.is_empty() {
            Some(Workload::default())
        } else {
            self.parsed_workload()
        };
        self.workload = name.map_or(self.workload.clone(), |workload| workload.to_string());
        Self {
            signed_at_least: self.guarantee().unwrap_or(0),
            can_sign: can_sign(self.t, self.k),
            ..self
        }
        .with_ram()
    }
}

/// Stores a count of 0 as null, for a released field that cannot become an `Option`.
mod null_if_zero {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    pub(super) fn serialize<S: Serializer>(count: &u64, out: S) -> Result<S::Ok, S::Error> {
        Some(count).filter(|&&count| count > 0).serialize(out)
    }

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(cell: D) -> Result<u64, D::Error> {
        Ok(Option::deserialize(cell)?.unwrap_or(0))
    }
}
