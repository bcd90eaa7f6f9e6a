//! What a sweep must compute for its report, which itself only reads.

use mumhors_analysis::Summary;
use mumhors_scheme::Params;
use mumhors_sim::store::ResultsDir;
use mumhors_sim::{Point, Result};

use crate::grid::{Curve, Goal};
use crate::plots::spread;
use crate::study::Study;

/// The most settings that a sweep solves, at up to a second each. Past this many, the report says that they are not
/// settled.
const MOST_SOLVED: usize = 16;
const MOST_TRACED: usize = 4;

/// The settings of a sweep whose least `rt` takes `solve`, since the model is rough there or sizes are compared.
pub struct Unsettled {
    /// The key pair of each such setting, with rt = 1.
    pub keys: Vec<Point>,
    /// The risk to solve them at, which is the report's.
    pub risk: f64,
}

impl Unsettled {
    /// Finds the unsettled settings of a sweep.
    ///
    /// # Errors
    /// If a table cannot be read.
    pub fn find(dir: &ResultsDir, sweep: &[Summary]) -> Result<Self> {
        let study = Study::load(dir.view(), sweep.into(), &crate::Selection::default())?;
        let grid = study.grid();
        let is_rough = |curve: &Curve| curve.model().any(|it| it.rough);
        // The plot against the messages needs every size, though not every size has the model.
        let has_other_size = |curve: &Curve| {
            let shape = |it: &Curve| (it.setting.t, it.setting.k);
            grid.curves.iter().filter(|other| shape(other) == shape(curve)).count() > 1
        };
        let mut wanted: Vec<&Curve> = grid.curves.iter().collect();
        wanted.retain(|curve| {
            curve.lives().count() > 1 && (is_rough(curve) || has_other_size(curve))
        });
        wanted.sort_by_key(|curve| !is_rough(curve));
        wanted.truncate(MOST_SOLVED);
        let open = wanted.into_iter().filter(|curve| curve.solved.is_none());
        let keys = open
            .filter_map(|curve| curve.setting.point(1))
            .filter(|key| key.spare_keys().is_some());
        Ok(Self { keys: keys.collect(), risk: grid.risk })
    }
}

/// The points of a sweep whose first trial is plotted. They are of the setting that the report speaks of.
pub struct Traced {
    /// The swept point that is nearest to the least safe `rt`.
    pub advised: Params,
    /// `advised` and some points with a smaller `rt`, by rising `rt`.
    pub compared: Vec<Params>,
}

impl Traced {
    /// Picks the points of a sweep to trace. `None` if no life was simulated.
    ///
    /// # Errors
    /// If a table cannot be read.
    pub fn find(dir: &ResultsDir, sweep: &[Summary]) -> Result<Option<Self>> {
        let study = Study::load(dir.view(), sweep.into(), &crate::Selection::default())?;
        let mut grid = study.grid();
        grid.curves.retain(|curve| curve.lives().next().is_some());
        Ok(grid.focus().and_then(Self::of))
    }

    fn of(curve: &Curve) -> Option<Self> {
        let least = curve.least(Goal::SignAll).map_or(u16::MAX, |least| least.nearest());
        let mut swept: Vec<Params> =
            curve.lives().filter_map(|row| Some(row.point()?.params)).collect();
        // With rt = 1 a row is gone after one signature, so there is nothing to trace.
        let advised = *swept.iter().min_by_key(|it| (it.rt() == 1, it.rt().abs_diff(least)))?;
        swept.retain(|it| it.rt() <= advised.rt());
        Some(Self { advised, compared: spread(&swept, MOST_TRACED) })
    }
}
