//! A set of finished trials, in memory.

use std::collections::BTreeMap;
use std::fmt;

use mumhors_scheme::Params;

use crate::{Engine, Life, Sweep};

/// Trials of one engine and seed. All but `add` and `sort` need them sorted.
#[derive(Default)]
pub(crate) struct Trials {
    /// The engine and the seed, once there is a trial.
    pub(crate) source: Option<(Engine, u64)>,
    lives: BTreeMap<Params, Vec<(u64, Life)>>,
    count: u64,
}

/// One trial with two outcomes.
pub(crate) struct Clash {
    pub(crate) params: Params,
    pub(crate) trial: u64,
}

impl fmt::Display for Clash {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "trial {} of {} has different results", self.trial, self.params)
    }
}

impl Trials {
    /// The error says that there is no more room.
    pub(crate) fn add(&mut self, params: Params, lives: &[(u64, Life)]) -> Result<(), String> {
        self.lives.entry(params).or_default().extend_from_slice(lives);
        self.count += lives.len() as u64;
        Sweep::check_storable(self.lives.len() as u64, self.count)
    }

    /// Sorts them and drops repeats. Sorted runs, such as shards, take linear time.
    pub(crate) fn sort(&mut self) -> Result<(), Clash> {
        self.count = 0;
        for (&params, lives) in &mut self.lives {
            lives.sort_by_key(|&(trial, _)| trial);
            lives.dedup();
            self.count += lives.len() as u64;
            if let Some(pair) = lives.windows(2).find(|pair| pair[0].0 == pair[1].0) {
                return Err(Clash { params, trial: pair[0].0 });
            }
        }
        Ok(())
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (Params, &[(u64, Life)])> {
        self.lives.iter().map(|(&params, lives)| (params, &lives[..]))
    }

    pub(crate) fn at(&self, params: Params) -> &[(u64, Life)] {
        self.lives.get(&params).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn find(&self, params: Params, trial: u64) -> Option<Life> {
        let lives = self.at(params);
        lives.binary_search_by_key(&trial, |&(trial, _)| trial).ok().map(|at| lives[at].1)
    }
}
