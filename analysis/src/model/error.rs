//! The model beside simulation.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use super::Prediction;
use crate::Summary;

mumhors_sim::row_with_setting! {
    /// A point that was both modelled and simulated, and lost keys.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct ModelError {
        /// Simulated lifetimes.
        pub trials: u64,
        /// One-time keys lost, on average, in the simulation.
        pub keys_lost_mean: f64,
        /// The lower end of the 95% interval of `keys_lost_mean`.
        pub keys_lost_lo: f64,
        /// The upper end of the 95% interval of `keys_lost_mean`.
        pub keys_lost_hi: f64,
        /// The share of simulated lifetimes that lost any one-time key.
        pub p_loss: f64,
        /// One-time keys lost, on average, by the model.
        pub model_keys_lost_mean: f64,
        /// The model's chance of any loss.
        pub model_p_loss: f64,
        /// Modelled loss divided by simulated loss, minus 1.
        pub error: f64,
    }
}

impl ModelError {
    /// Pairs up the points that are in both the sweep and the model. The model is for random messages only.
    pub fn compare(sweep: &[Summary], model: &[Prediction]) -> Vec<Self> {
        let modelled: HashMap<_, _> = model.iter().map(|m| ((m.t, m.k, m.rows, m.rt), m)).collect();
        let pair = |s: &Summary| {
            let m = modelled.get(&(s.t, s.k, s.rows, s.rt)).filter(|_| s.keys_lost_mean > 0.0)?;
            Some(Self {
                t: s.t,
                k: s.k,
                rows: s.rows,
                rt: s.rt,
                trials: s.trials,
                keys_lost_mean: s.keys_lost_mean,
                keys_lost_lo: s.keys_lost_lo,
                keys_lost_hi: s.keys_lost_hi,
                p_loss: s.p_loss,
                model_keys_lost_mean: m.keys_lost_mean,
                model_p_loss: m.p_loss,
                error: m.keys_lost_mean / s.keys_lost_mean - 1.0,
            })
        };
        // Rows that differ only in their messages are of the same lives.
        let mut seen = HashSet::new();
        let distinct =
            sweep.iter().filter(|s| s.is_modelled() && seen.insert((s.t, s.k, s.rows, s.rt)));
        distinct.filter_map(pair).collect()
    }
}
