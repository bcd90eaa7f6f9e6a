//! The rough cost of simulating one lifetime. It is an integer, so that every machine splits shards alike.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use mumhors_scheme::Params;

use super::plan::Site;
use crate::workload::Messages;
use crate::{Engine, Workload};

/// The cost, in rough nanoseconds, above which the time is forecast. Work that costs less is over
/// before an estimate would help.
const LONG: u128 = 5_000_000_000;

/// The most messages that one life can sign.
fn signings(workload: &Workload, params: Params) -> u64 {
    let uses_a_row_each = params.rt() == 1 && workload.design().is_none();
    if uses_a_row_each { params.rows().into() } else { workload.capacity(params) }
}

/// The cost of one signing, in units of about a nanosecond on a fast core.
pub(super) fn per_signing(engine: Engine, workload: &Workload, params: Params) -> u64 {
    let (k, bits) = (u64::from(params.k()), u64::from(params.t()) * u64::from(params.rt().min(16)));
    let is_chosen = matches!(workload.messages, Messages::Chosen(_)) && !workload.is_sealed;
    match engine {
        Engine::Counts if is_chosen || workload.repeats_indices() => 10 + 2 * k,
        Engine::Counts => 2 + k,
        Engine::Signer if is_chosen => 20 + 6 * k + bits / 256,
        // The whole signer derives each one-time key too.
        Engine::Signer if !workload.is_random() => 200 * (3 + tries(params)) + 80 * k + bits / 256,
        Engine::Bitmap => 20 + 4 * k + bits / 256,
        Engine::Signer => 200 * (1 + tries(params)) + 4 * k + bits / 256,
    }
}

impl Site<'_> {
    pub(super) fn signing_cost(&self) -> u64 {
        per_signing(self.sweep.simulator.engine, &self.sweep.workload, self.params())
    }

    pub(super) fn life_cost(&self) -> u64 {
        const SEEDING: u64 = 3000;
        SEEDING + signings(&self.sweep.workload, self.params()) * self.signing_cost()
    }
}

/// How many digests a signer cuts on average, rounded down. It takes only products and quotients of
/// floats, which are the same on every machine.
fn tries(params: Params) -> u64 {
    crate::engine::mean_tries(params) as u64
}

/// The time that these costs will take, in words, unless it is short. It times the start of a life
/// at a few points, spread by cost.
pub(super) fn forecast(threads: usize, costs: &[(&Site, u128)]) -> Option<String> {
    const PROBES: u128 = 4;
    const PROBE_TIME: Duration = Duration::from_millis(25);
    let total =
        Some(costs.iter().map(|&(_, cost)| cost).sum::<u128>()).filter(|&total| total > LONG)?;
    let seconds_per_cost = |probe: u128| {
        let mut left = total * (2 * probe + 1) / (2 * PROBES);
        let passes =
            |&&(_, cost): &&(&Site, u128)| left.checked_sub(cost).map(|rest| left = rest).is_none();
        let (site, _) = *costs.iter().find(passes).expect("the costs add up to the total");
        // Progress is reported too seldom to time very slow signings, so their estimated cost is used.
        if site.signing_cost() > 20_000 {
            return 1e-9;
        }
        let lives = site.lives();
        lives.prepare();
        let (start, mut done) = (Instant::now(), 0);
        for trial in (0..).take_while(|_| start.elapsed() < PROBE_TIME) {
            let mut signed = 0;
            let life = lives.watched(trial, &mut |life| {
                signed = life.signed;
                if start.elapsed() < PROBE_TIME {
                    ControlFlow::Continue(())
                } else {
                    ControlFlow::Break(())
                }
            });
            // A rule that fails does so again in the sweep, which reports it.
            let Ok(life) = life else { return 0.0 };
            done += life.map_or(signed * site.signing_cost(), |_| site.life_cost());
        }
        start.elapsed().as_secs_f64() / done.max(1) as f64
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let busy = if threads == 0 { cores } else { threads.min(cores) };
    let rate = (0..PROBES).map(seconds_per_cost).sum::<f64>() / PROBES as f64;
    let seconds = rate * total as f64 / busy as f64;
    let units = [(3.156e7, "years"), (86_400.0, "days"), (3600.0, "hours"), (60.0, "minutes")];
    let (unit, name) =
        units.into_iter().find(|(unit, _)| seconds >= 2.0 * unit).unwrap_or((1.0, "seconds"));
    (seconds >= 5.0).then(|| format!("{:.0} {name}", seconds / unit))
}
