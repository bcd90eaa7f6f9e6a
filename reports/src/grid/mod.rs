//! Simulation, the model and the solver's check, joined by setting and by `rt`.

mod formulas;
mod least;
mod setting;

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::BTreeMap;

use mumhors_analysis::{Prediction, SolverCheck, Summary, TailEstimate};

pub(crate) use formulas::{Bits, Floors};
pub(crate) use least::{Goal, Grounds, Least};
pub(crate) use setting::{CurveKey, PAPER_K, RowKey, Size, Sizes, distance_from_paper};

/// The risk where none was given. It is the default of `solve`, so that the two give the same advice.
const USUAL_RISK: f64 = 1e-6;

pub(crate) struct Grid<'a> {
    /// The risk that every least `rt` is for: the least one that `solve` was given.
    pub(crate) risk: f64,
    /// A curve for each setting, by rising `t` and then `k`.
    pub(crate) curves: Vec<Curve<'a>>,
}

/// All that is stored for one setting.
pub(crate) struct Curve<'a> {
    pub(crate) setting: CurveKey,
    pub(crate) by_rt: BTreeMap<u16, Evidence<'a>>,
    /// The risk that the least `rt` is for. It is the same over the whole grid.
    pub(crate) risk: f64,
    /// The row of `solve` for this setting at that risk, if one is stored.
    pub(crate) solved: Option<&'a SolverCheck>,
    least_safe_rt: OnceCell<Option<u16>>,
}

#[derive(Default)]
pub(crate) struct Evidence<'a> {
    pub(crate) lives: Option<&'a Summary>,
    pub(crate) model: Option<&'a Prediction>,
    pub(crate) tail: Option<&'a TailEstimate>,
}

macro_rules! place {
    ($row:expr, $rt:expr) => {
        RowKey { t: $row.t, k: $row.k, rt: $rt, rows: $row.rows, messages: $row.messages }
    };
}

impl<'a> Grid<'a> {
    pub(crate) fn new(
        sweep: &'a [Summary],
        model: &'a [Prediction],
        tail: &'a [TailEstimate],
        [asked_for, swept]: [&'a [SolverCheck]; 2],
    ) -> Self {
        let risk = asked_for.iter().map(|check| check.risk).reduce(f64::min).unwrap_or(USUAL_RISK);
        let solver: Vec<_> =
            swept.iter().chain(asked_for).filter(|check| check.risk == risk).collect();
        let places = (sweep.iter().map(|s| place!(s, s.rt)))
            .chain(model.iter().map(|s| place!(s, s.rt)))
            .chain(tail.iter().map(|s| place!(s, s.rt)))
            .chain(solver.iter().map(|s| place!(s, 1)));
        let (sizes, mut curves) = (Sizes::new(places), BTreeMap::new());
        let mut add = |place: RowKey, to: &dyn Fn(&mut Curve<'a>)| {
            if let Some(setting) = sizes.setting(place) {
                to(curves.entry(setting).or_insert(Curve {
                    setting,
                    by_rt: BTreeMap::new(),
                    risk,
                    solved: None,
                    least_safe_rt: OnceCell::new(),
                }));
            }
        };
        for s in sweep {
            add(place!(s, s.rt), &|curve| curve.by_rt.entry(s.rt).or_default().lives = Some(s));
        }
        for s in model {
            add(place!(s, s.rt), &|curve| curve.by_rt.entry(s.rt).or_default().model = Some(s));
        }
        for s in tail {
            add(place!(s, s.rt), &|curve| curve.by_rt.entry(s.rt).or_default().tail = Some(s));
        }
        for s in solver {
            add(place!(s, 1), &|curve| curve.solved = Some(s));
        }
        Self { risk, curves: curves.into_values().collect() }
    }

    /// The curves that a map of `t` and `k` can hold: those of the commonest size.
    pub(crate) fn main(&self) -> Vec<&Curve<'a>> {
        let size = commonest_size(self.curves.iter().map(|curve| curve.setting));
        self.curves.iter().filter(|curve| curve.setting.size == size).collect()
    }

    /// The curve that the report speaks of: the main curve nearest to the paper's setting, and one that can sign if
    /// there is any.
    pub(crate) fn focus(&self) -> Option<&Curve<'a>> {
        self.main().into_iter().min_by_key(|curve| {
            (curve.floors(1).is_none(), distance_from_paper(curve.setting.t, curve.setting.k))
        })
    }
}

/// The key size that most settings have. On a tie, the largest wins.
pub(crate) fn commonest_size(settings: impl Iterator<Item = CurveKey>) -> Option<Size> {
    let mut counts = BTreeMap::<_, usize>::new();
    settings.for_each(|setting| *counts.entry(setting.size).or_default() += 1);
    counts.into_iter().rev().min_by_key(|&(_, count)| Reverse(count))?.0
}

/// The stored results of each kind, by rising `rt`.
impl<'a> Curve<'a> {
    pub(crate) fn lives(&self) -> impl Iterator<Item = &'a Summary> {
        self.by_rt.values().filter_map(|evidence| evidence.lives)
    }

    pub(crate) fn model(&self) -> impl Iterator<Item = &'a Prediction> {
        self.by_rt.values().filter_map(|evidence| evidence.model)
    }

    pub(crate) fn tail(&self) -> impl Iterator<Item = &'a TailEstimate> {
        self.by_rt.values().filter_map(|evidence| evidence.tail)
    }
}

/// The one-time keys that were lost, and that were stranded at the end, as shares of all.
pub(crate) fn wasted(s: &Summary) -> (f64, f64) {
    let lost = s.keys_lost_mean / (f64::from(s.rows) * f64::from(s.t));
    (lost, (1.0 - s.utilization - lost).max(0.0))
}

#[cfg(test)]
mod tests {
    use mumhors_scheme::Params;
    use mumhors_sim::{Engine, Point, Simulator, Sweep};

    use super::*;

    #[test]
    fn the_wasted_shares_are_those_that_the_life_counted() {
        let (params, simulator) =
            (Params::new(64, 7, 3, 50).unwrap(), Simulator::new(Engine::Bitmap, 1));
        let sweep = Sweep::new(simulator, vec![Point { params, messages: 1 }], 1).unwrap();
        let summary = Summary::new(Engine::Bitmap, 1, &sweep.run(None, &()).unwrap()[0]);
        let (life, (lost, stranded)) = (simulator.life(params, 0), wasted(&summary));
        let keys = |share: f64| (share * params.keys() as f64).round() as u64;
        assert!(life.keys_lost > 0 && life.keys_stranded > 0);
        assert_eq!((keys(lost), keys(stranded)), (life.keys_lost, life.keys_stranded.into()));
    }
}
