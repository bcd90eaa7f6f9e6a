//! The rows of the tables `trials`, `life` and `occupancy`, for any design and workload.

use mumhors_scheme::Params;
use mumhors_sim::design::{Design, DesignColumns};
use mumhors_sim::store::Record;
use mumhors_sim::{Engine, Life, Moment, RowMoment, Workload, WorkloadColumns};
use serde::{Deserialize, Serialize};

/// Declares a row that begins with all the columns that tell one setting from another.
macro_rules! row_of_any_setting {
    ($(#[$doc:meta])+ $row:ident { $($(#[$field_doc:meta])+ $field:ident: $kind:ty,)+ }) => {
        mumhors_sim::row_with_setting! {
            $(#[$doc])+
            #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
            pub struct $row {
                /// One-time keys in a row. As published it is `t`.
                pub row_keys: u32,
                /// The name of the rule that makes room.
                pub evict: String,
                /// The bytes that a user's own rule keeps besides the rows.
                pub extra_bytes: u64,
                /// The messages, as `sweep --workload` takes them.
                pub workload: String,
                /// The variant's name: `published` or `sealed`. `None` for random messages, which are alike in both.
                pub variant: Option<String>,
                /// For a file of readings: a digest that tells them from those of another file of the same name.
                pub readings_digest: Option<String>,
                $($(#[$field_doc])+ pub $field: $kind,)+
            }
        }

        impl $row {
            fn at(workload: &Workload, params: Params, ($($field,)+): ($($kind,)+)) -> Self {
                let design = workload.design().cloned().unwrap_or(Design::like_published(params));
                let (t, row_keys) = (design.t(), design.row_keys());
                let DesignColumns { evict, extra_bytes, .. } = design.into();
                let WorkloadColumns { workload, variant, readings_digest } = workload.clone().into();
                let (k, rows, rt) = (params.k(), params.rows(), params.rt());
                Self { t, k, rows, rt, row_keys, evict, extra_bytes, workload, variant, readings_digest, $($field,)+ }
            }

            /// The columns that identify this row's setting, which are equal for all rows of that setting.
            #[doc(hidden)]
            pub fn setting(&self) -> Setting {
                let messages = (self.workload.clone(), self.variant.clone(), self.readings_digest.clone());
                let design = (self.t, self.row_keys, self.evict.clone(), self.extra_bytes);
                (messages, design, (self.k, self.rt, self.rows))
            }
        }
    };
}

type Setting = ((String, Option<String>, Option<String>), (u32, u32, String, u64), (u16, u16, u32));

row_of_any_setting! {
    /// One simulated life of a key pair.
    TrialRow {
        /// The engine that simulated the life.
        engine: Engine,
        /// The seed of the random numbers. With the setting and the trial's number, it fixes the life.
        seed: u64,
        /// The trial's number at this setting, from 0.
        trial: u64,
        /// The messages that the key pair signed.
        signed: u64,
        /// The one-time keys that the key pair lost to evictions.
        keys_lost: u64,
        /// The evictions that lost any one-time key.
        rows_evicted: u32,
        /// The one-time keys that the key pair had left unused at the end.
        keys_stranded: u32,
    }
}

row_of_any_setting! {
    /// One moment of trial 0: just before it takes a fresh row, or its end.
    LifeRow {
        /// Messages signed so far.
        signed: u64,
        /// One-time keys lost so far.
        keys_lost: u64,
        /// The share of one-time keys that signatures have used, of those in the rows taken so far.
        utilization: f64,
    }
}

row_of_any_setting! {
    /// One held row at one moment of trial 0.
    OccupancyRow {
        /// Messages signed so far.
        signed: u64,
        /// The row's number. `None` once a user's rule has returned bare counts, which do not say which row is which.
        row: Option<u32>,
        /// The number of live keys in the row.
        live_keys: u32,
        /// Whether the row was evicted at this moment, so that its live keys were lost.
        evicted: bool,
    }
}

#[doc(hidden)]
impl TrialRow {
    pub fn new(
        workload: &Workload,
        params: Params,
        seed: u64,
        (trial, life, engine): (u64, Life, Engine),
    ) -> Self {
        let Life { signed, keys_lost, rows_evicted, keys_stranded } = life;
        Self::at(
            workload,
            params,
            (engine, seed, trial, signed, keys_lost, rows_evicted, keys_stranded),
        )
    }
}

#[doc(hidden)]
impl LifeRow {
    pub fn new(
        workload: &Workload,
        params: Params,
        Moment { signed, keys_lost, rows_taken }: Moment,
    ) -> Self {
        let row_keys = workload.design().map_or(params.t(), Design::row_keys);
        let utilization =
            signed as f64 * f64::from(params.k()) / (f64::from(rows_taken) * f64::from(row_keys));
        Self::at(workload, params, (signed, keys_lost, utilization))
    }

    /// Converts a sample of the published bitmap. `None` if it was edited to an impossible setting.
    pub fn of_published(it: mumhors_sim::LifeSample) -> Option<Self> {
        let params = Params::new(it.t.into(), it.k.into(), it.rt.into(), it.rows.into()).ok()?;
        Some(Self::at(&Workload::default(), params, (it.signed, it.keys_lost, it.utilization)))
    }
}

#[doc(hidden)]
impl OccupancyRow {
    pub fn new(
        workload: &Workload,
        params: Params,
        RowMoment { signed, row, live_keys, evicted }: RowMoment,
    ) -> Self {
        Self::at(workload, params, (signed, row, live_keys, evicted))
    }

    /// Converts a sample of the published bitmap. `None` if it was edited to an impossible setting.
    pub fn of_published(it: mumhors_sim::Occupancy) -> Option<Self> {
        let params = Params::new(it.t.into(), it.k.into(), it.rt.into(), it.rows.into()).ok()?;
        Some(Self::at(
            &Workload::default(),
            params,
            (it.signed, Some(it.row), it.live_keys, it.evicted),
        ))
    }
}

impl Record for LifeRow {
    const FILE: &str = "life-by-setting.csv";
    const NAMES: &[&str] = &["variant", "readings_digest", "evict"];

    fn key(&self) -> impl Ord + use<> {
        self.setting()
    }
}

impl Record for OccupancyRow {
    const FILE: &str = "occupancy-by-setting.csv";
    const NAMES: &[&str] = &["variant", "readings_digest", "evict"];

    fn key(&self) -> impl Ord + use<> {
        self.setting()
    }
}
