//! Which trials some sweeps are to run: this shard's, and for a precision, in growing rounds.

use std::cmp::Reverse;
use std::ops::Range;

use mumhors_scheme::Params;

use super::{Extent, Stop, Sweep, sharing_lives};
use crate::{Lives, Point, Tally};

/// A precision is first judged on this many lives, and then on half as many again each time.
const FIRST_ROUND: u64 = 16;

/// One sweep's points that share their lives.
pub(super) struct Site<'a> {
    pub(super) sweep: &'a Sweep,
    /// The sweep's place among the others.
    pub(super) sweep_number: usize,
    /// The site's points. They differ only in their numbers of messages, which rise.
    pub(super) points: &'a [Point],
    /// This shard's first trial. Every `stride`-th follows.
    first_trial: u64,
    stride: u64,
}

/// Trials at some of the sites, each of which is given by its place in the list.
pub(super) type Round = Vec<(usize, Range<u64>)>;

/// The sites of all sweeps, each with this shard's share of its trials. Trials are dealt to the
/// shards in turn, the costliest first, so their work differs by at most one trial.
pub(super) fn sites(sweeps: &[Sweep]) -> Vec<Site<'_>> {
    let mut sites = Vec::new();
    for (sweep_number, sweep) in sweeps.iter().enumerate() {
        let site = |points| Site { sweep, sweep_number, points, first_trial: 0, stride: 1 };
        sites.extend(sharing_lives(&sweep.asked).map(site));
    }
    let mut by_cost: Vec<&mut Site> = sites.iter_mut().collect();
    by_cost.sort_by_key(|site| Reverse(site.life_cost()));
    let mut dealt = 0;
    for site in by_cost {
        if let Extent::Shard { index, count } = site.sweep.extent {
            site.first_trial = (i128::from(index) - dealt).rem_euclid(count.into()) as u64;
            site.stride = count;
            dealt += i128::from(site.sweep.trials);
        }
    }
    sites
}

impl Sweep {
    pub(super) fn is_adaptive(&self) -> bool {
        matches!(self.extent, Extent::Until(_))
    }

    /// The trials at each point that are certain to be run.
    pub(super) fn certain_trials(&self) -> u64 {
        if self.is_adaptive() { self.trials.min(FIRST_ROUND) } else { self.trials }
    }
}

impl<'a> Site<'a> {
    /// The site's point that has the most messages.
    pub(super) fn point(&self) -> Point {
        self.points[self.points.len() - 1]
    }

    pub(super) fn params(&self) -> Params {
        self.point().params
    }

    pub(super) fn lives(&self) -> Lives<'a> {
        self.sweep.lives(self.params())
    }

    /// This shard's share of `trials`.
    pub(super) fn ours(&self, trials: &Range<u64>) -> impl Iterator<Item = u64> + use<> {
        (trials.start.max(self.first_trial)..trials.end).step_by(self.stride as usize)
    }

    /// Whether [`Self::ours`] gives this trial.
    pub(super) fn is_ours(&self, trials: &Range<u64>, trial: u64) -> bool {
        trials.contains(&trial) && trial % self.stride == self.first_trial
    }

    /// Why it would stop after `reached` trials, and the next round's trials if it goes on.
    pub(super) fn after(&self, reached: u64, tally: &Tally) -> (Stop, Option<Range<u64>>) {
        match &self.sweep.extent {
            Extent::Shard { .. } => (Stop::Trials, None),
            Extent::Until(is_precise) if is_precise(tally) => (Stop::Precision, None),
            Extent::Until(_) => {
                let next = reached..self.sweep.trials.min(reached + reached / 2);
                (Stop::Cap, Some(next).filter(|next| !next.is_empty()))
            }
        }
    }
}
