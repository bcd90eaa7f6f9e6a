//! Checks a recommendation against simulated lives.

use mumhors_sim::{Engine, Error, Point, Progress, Result, Simulator, Sweep};

use crate::model::resized;
use crate::solver::row_cost;
use crate::{Interval, predict};

/// One-time keys to simulate in all: a second or two.
const BUDGET: u64 = 2_000_000_000;
/// The fewest lives to simulate, since fewer would say too little of their spread. Long lives are cut short to make
/// room for this many.
const LEAST_LIVES: u64 = 16;
const MOST_LIVES: u64 = 10_000;

/// What the simulation showed.
#[derive(Debug)]
pub(super) struct Confirmation {
    pub(super) words: String,
    pub(super) lives: u64,
    /// The lives that fell short, if whole ones were simulated.
    pub(super) short: Option<u64>,
}

/// Simulates the pick, and fails if the result contradicts it.
pub(super) fn by_simulation(
    whole: Point,
    risk: f64,
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<Confirmation> {
    let (params, rt) = (whole.params, whole.params.rt());
    let rows = params.rows().min((BUDGET / LEAST_LIVES / row_cost(params)) as u32);
    let point = Point { params: resized(params, rt, rows), ..whole };
    let lives = (BUDGET / (u64::from(rows) * row_cost(params))).min(MOST_LIVES);
    let sweep = Sweep::new(Simulator::new(Engine::Counts, seed), vec![point], lives)?;
    sweep.check_on_bitmap(progress)?;
    let (tally, _) = sweep.threads(threads).run(None, progress)?[0];

    let (lost, spare) = (tally.keys_lost as f64 / lives as f64, whole.spare_keys().unwrap_or(0));
    let modelled = predict(point).keys_lost_mean;
    let loss = format!("They lost {lost:.1} one-time keys on average (modelled: {modelled:.1})");
    let (sentence, is_contradicted) = if point == whole {
        let short = Interval::proportion(tally.short_lives, lives);
        let variance = tally.keys_lost_variance().filter(|&variance| variance > 0.0);
        let margin = variance.map(|variance| (spare as f64 - lost) / variance.sqrt());
        let margin = margin
            .map_or(String::new(), |margin| format!(", {margin:.1} standard deviations more"));
        let sentence = format!(
            "In {lives} simulated lives {} fell short, which alone shows p_short < {:.2e}. {loss}, and the key pair can spare {spare}{margin}.",
            tally.short_lives, short.hi
        );
        (sentence, short.lo > risk)
    } else {
        let scale = f64::from(params.rows() - u32::from(rt)) / f64::from(rows - u32::from(rt));
        // If the mean loss is more than the key pair can spare, about half of all lives fall short.
        let is_mostly_short = scale * Interval::keys_lost(&tally).lo > spare as f64 + 0.5;
        let sentence = format!(
            "Whole lives take too long, so {lives} shorter ones, of {rows} rows, were simulated. {loss}, which scales to {:.0}; the key pair can spare {spare}.",
            scale * lost
        );
        (sentence, is_mostly_short && risk < 0.5)
    };
    match is_contradicted {
        false => {
            let short = (point == whole).then_some(tally.short_lives);
            Ok(Confirmation { words: sentence, lives, short })
        }
        true => Err(Error::Check(format!(
            "the model chose {params}, but simulation disagrees. {sentence}"
        ))),
    }
}

#[cfg(test)]
mod tests {
    use mumhors_scheme::Params;

    use super::*;

    /// At rt = 3 a tenth of the keys are lost, so 2.5% more rows are too few and 20% are enough.
    #[test]
    fn simulation_contradicts_too_few_rows_in_short_and_in_long_lives() {
        for (least_rows, words) in [(40, "10000 fell short"), (1 << 24, "scales to")] {
            let messages = Params::new(64, 8, 3, least_rows).unwrap().capacity();
            let confirm = |rows| {
                let point = Point { params: Params::new(64, 8, 3, rows).unwrap(), messages };
                by_simulation(point, 1e-3, 1, 0, &())
            };
            let refusal = confirm(least_rows + least_rows / 40);
            assert!(
                matches!(&refusal, Err(Error::Check(why)) if why.contains("disagrees") && why.contains(words)),
                "{refusal:?}"
            );
            confirm(least_rows + least_rows / 5).unwrap();
        }
    }
}
