//! Holds the counts engine to the signer's own bitmap, one life at a time.

use std::ops::ControlFlow;

use mumhors_scheme::Params;
use serde::{Deserialize, Serialize};

use super::{Sweep, cost};
use crate::{Engine, Error, Life, Progress, Result, Simulator, Workload};

/// The most that a checked life may cost on the bitmap: about a second. A longer one is cut to fewer rows.
const MOST_COST: u64 = 1_000_000_000;

/// A life that both engines ran, with the same outcome.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct CheckedLife {
    /// The life's workload, parameters and seed, in words. The life is the first trial of those.
    pub setting: String,
    /// The messages that it signed.
    pub signed: u64,
}

impl Sweep {
    /// If this is a sweep of the counts engine on the published bitmap, checks one of its lives. That is at the
    /// middle point, where a range of `rt` is likely to have some evictions and many refills without.
    #[doc(hidden)]
    pub fn check_on_bitmap(&self, progress: &dyn Progress) -> Result<()> {
        if self.simulator.engine != Engine::Counts || self.workload.design().is_some() {
            return Ok(());
        }
        let middle = self.points[self.points.len() / 2];
        self.simulator.check_on_bitmap(middle.params, &self.workload, progress)
    }
}

impl Simulator {
    /// Runs the first trial on both the bitmap and the counts engine, and tells `progress` if they agree.
    #[doc(hidden)]
    pub fn check_on_bitmap(
        self,
        params: Params,
        workload: &Workload,
        progress: &dyn Progress,
    ) -> Result<()> {
        let params = shortened(params, workload);
        let life = |engine| {
            let lives = Self { engine, ..self }.lives(params, workload)?;
            let go_on = &mut |_: &Life| match progress.should_stop() {
                true => ControlFlow::Break(()),
                false => ControlFlow::Continue(()),
            };
            lives.watched(0, go_on)?.ok_or(Error::Stopped)
        };
        let setting = format!("{workload} {params} seed={}", self.seed);
        progress.checked(agreed(setting, life(Engine::Bitmap)?, life(Engine::Counts)?)?);
        Ok(())
    }
}

fn shortened(params: Params, workload: &Workload) -> Params {
    let signings = MOST_COST / cost::per_signing(Engine::Bitmap, workload, params);
    let rows = (signings * u64::from(params.k()) / u64::from(params.t())).max(params.rt().into());
    let fewer = Params::new(params.t().into(), params.k().into(), params.rt().into(), rows);
    fewer.ok().filter(|fewer| fewer.rows() < params.rows()).unwrap_or(params)
}

fn agreed(setting: String, on_bitmap: Life, counted: Life) -> Result<CheckedLife> {
    match on_bitmap.difference(counted, ["on the bitmap", "on counts"]) {
        None => Ok(CheckedLife { setting, signed: counted.signed }),
        Some(difference) => Err(Error::Check(format!(
            "the two engines disagree at {setting}: {difference}. This is a fault in mumhors; use the bitmap engine"
        ))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_difference_fails_the_check_and_is_named() {
        let life = Life { signed: 9, keys_lost: 4, rows_evicted: 2, keys_stranded: 7 };
        assert_eq!(agreed(String::new(), life, life).unwrap().signed, 9);
        let failure = agreed(String::new(), life, Life { rows_evicted: 3, ..life });
        let words = "rows_evicted is 2 on the bitmap, and 3 on counts";
        assert!(matches!(&failure, Err(Error::Check(why)) if why.contains(words)), "{failure:?}");
    }

    #[test]
    fn only_a_very_long_life_is_cut() {
        let rows =
            |rows| shortened(Params::new(1024, 25, 11, rows).unwrap(), &Workload::default()).rows();
        assert_eq!(rows(25_601), 25_601);
        assert!((100_000..200_000).contains(&rows(1 << 30)));
    }
}
