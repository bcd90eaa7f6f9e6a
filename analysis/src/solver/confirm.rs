//! Finds the least `rt` again, with no model: by whole lives, and by importance sampling.

use mumhors_scheme::Params;
use mumhors_sim::{Engine, Error, Point, Progress, Result, Simulator, Workload};

use super::SolverCheck;
use super::check::Search;
use crate::root::least_near;

/// One-time keys to simulate at each `rt`: a third of a second.
const BUDGET: u64 = 300_000_000;
/// The fewest lives that are worth running. Fewer would confirm next to nothing.
const LEAST_LIVES: u64 = 4;
const MOST_LIVES: u64 = 2000;

impl SolverCheck {
    /// Adds the least `rt` that simulation finds. Few lives cannot show a small risk, so
    /// `rt_all_signed_simulated` can be lower than `rt_all_signed`. It is `None` for a very long life.
    ///
    /// # Errors
    /// If the row is of no possible key pair, or a simulation cannot be run.
    pub fn with_simulation(self) -> Result<Self> {
        let params = Params::new(self.t.into(), self.k.into(), 1, self.rows.into())
            .map_err(|why| Error::Request(why.to_string()))?;
        let key = Point { params, messages: self.messages };
        let search = Search::new(key, self.risk, self.seed);

        let lives = Some(affordable_lives(params, BUDGET).min(MOST_LIVES));
        let lives = lives.filter(|&lives| lives >= LEAST_LIVES);
        let all_signed = lives.map(|lives| {
            least_near(self.rt_all_signed, search.most_rt(), |rt| search.few_fall_short(rt, lives))
        });
        let no_loss = search.simulated_no_loss(self.rt_no_loss, false)?;
        Ok(Self {
            lives,
            rt_all_signed_simulated: all_signed,
            rt_no_loss_simulated: Some(no_loss),
            ..self
        })
    }

    /// Runs one of the simulated lives on the real bitmap too, if there were any. It takes the `rt` below the
    /// least safe one, where keys are lost.
    #[doc(hidden)]
    pub fn check_on_bitmap(&self, progress: &dyn Progress) -> Result<()> {
        let Some(least) = self.rt_all_signed_simulated else { return Ok(()) };
        let rt = least.saturating_sub(1).max(1);
        let params = Params::new(self.t.into(), self.k.into(), rt.into(), self.rows.into())
            .map_err(|why| Error::Request(why.to_string()))?;
        Simulator::new(Engine::Counts, self.seed).check_on_bitmap(
            params,
            &Workload::default(),
            progress,
        )
    }
}

/// The work to simulate one row, counted in one-time keys. A row costs its keys, but a small `t` spends its time on
/// refills, and a large `k` on repeats.
pub(crate) fn row_cost(params: Params) -> u64 {
    u64::from(params.t()).max(256) * if params.k() > 64 { 4 } else { 1 }
}

fn affordable_lives(params: Params, budget: u64) -> u64 {
    budget / (u64::from(params.rows()) * row_cost(params))
}

impl Search {
    /// Whether the share of lives that fall short is at most the risk.
    fn few_fall_short(&self, rt: u16, lives: u64) -> bool {
        let (point, simulator) = (self.with_rt(rt), Simulator::new(Engine::Counts, self.seed));
        let mut short =
            (0..lives).filter(|&trial| simulator.life(point.params, trial).signed < point.messages);
        short.nth((self.risk * lives as f64) as usize).is_none()
    }
}
