//! Checks a recommendation against simulated lives.

use mumhors_scheme::Params;
use mumhors_sim::{Engine, Error, Point, Progress, Result, Simulator, Sweep};

use super::Choice;
use crate::{Interval, predict};

/// One-time keys to simulate in all: a second or two.
const BUDGET: u64 = 2_000_000_000;
const LEAST_LIVES: u64 = 16;
const MOST_LIVES: u64 = 10_000;

/// What the simulation showed, in words. It is an error if that contradicts the choice.
pub(super) fn by_simulation(
    pick: &Choice,
    risk: f64,
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<String> {
    let with_rows = |rows| Params::new(pick.t.into(), pick.k.into(), pick.rt.into(), rows);
    let invalid = |why: mumhors_scheme::ParamsError| Error::Request(why.to_string());
    let whole =
        Point { params: with_rows(pick.rows.into()).map_err(invalid)?, messages: pick.messages };
    // A small t spends its time on refills, not on keys.
    let row_cost = u64::from(pick.t).max(256);
    let rows = u64::from(pick.rows).min(BUDGET / LEAST_LIVES / row_cost);
    let point = Point { params: with_rows(rows).map_err(invalid)?, ..whole };
    let lives = (BUDGET / (rows * row_cost)).min(MOST_LIVES);
    let sweep =
        Sweep::new(Simulator::new(Engine::Counts, seed), vec![point], lives)?.threads(threads);
    let (tally, _) = sweep.run(None, progress)?[0];

    let spare = whole.spare_keys().unwrap_or(0);
    let (lost, interval) = (tally.keys_lost as f64 / lives as f64, Interval::keys_lost(&tally));
    let (words, is_contradicted) = if point == whole {
        let short = Interval::proportion(tally.short_lives, lives);
        let margin = tally.keys_lost_variance().filter(|&variance| variance > 0.0);
        let margin = margin.map(|variance| {
            format!(", {:.1} standard deviations more", (spare as f64 - lost) / variance.sqrt())
        });
        let words = format!(
            "In {lives} simulated lives {} fell short, which alone shows p_short < {:.2e}. They lost \
             {lost:.1} keys on average (modelled: {:.1}), and the key can spare {spare}{}.",
            tally.short_lives,
            short.hi,
            pick.keys_lost_mean,
            margin.unwrap_or_default()
        );
        (words, short.lo > risk)
    } else {
        let scale = f64::from(pick.rows - u32::from(pick.rt)) / (rows - u64::from(pick.rt)) as f64;
        let words = format!(
            "Whole lives take too long, so {lives} of {rows} rows were simulated. They lost {lost:.1} \
             keys on average (modelled: {:.1}), which scales to {:.0}; the key can spare {spare}.",
            predict(point).keys_lost_mean,
            scale * lost
        );
        (words, scale * interval.lo > spare as f64 + 0.5 && risk < 0.5)
    };
    match is_contradicted {
        false => Ok(words),
        true => Err(Error::Check(format!(
            "the model chose {}, but simulation disagrees. {words}",
            whole.params
        ))),
    }
}
