//! Claims that take a simulation.

use mumhors_scheme::Variant;
use mumhors_sim::{Engine, Point, Progress, Result, Simulator, Sweep, Tail, Tally};

use super::{Basis, Claim, ClaimKind, MESSAGES, papers_point};
use crate::cycles::Cycles;
use crate::model::resized;
use crate::{AvrSummary, TailEstimate, paper};

const LIVES: u64 = 200;
/// The paper reports single lives, so its figure agrees with ours if it is within this many standard deviations of one
/// life.
const DEVIATIONS: f64 = 3.0;

pub(super) fn losses(seed: u64, threads: usize, progress: &dyn Progress) -> Result<Vec<Claim>> {
    let run = |point, lives| -> Result<Tally> {
        let sweep = Sweep::new(Simulator::new(Engine::Counts, seed), vec![point], lives)?;
        sweep.check_on_bitmap(progress)?;
        Ok(sweep.threads(threads).run(None, progress)?[0].0)
    };
    let params = papers_point(8).params;
    let one_row_less = Point { params: resized(params, 8, params.rows() - 1), messages: MESSAGES };
    let (eight, shorter, eleven) = (
        run(papers_point(8), LIVES / 2)?,
        run(one_row_less, LIVES / 4)?,
        run(papers_point(11), LIVES)?,
    );
    let tail = Tail { seed, precision: 0.1, most_samples: 100_000, threads };
    let safer =
        TailEstimate::new(papers_point(14), tail, tail.run(papers_point(14).params, progress)?);

    let lost = |tally: &Tally| tally.keys_lost as f64 / tally.trials as f64;
    let percent = |lives: u64| 100.0 * lives as f64 / LIVES as f64;
    let deviation = eight.keys_lost_variance().unwrap_or(0.0).sqrt();
    let measured =
        |name, paper, ours, tolerance| Claim::new(name, Basis::Measured, paper, ours, tolerance);
    let k = f64::from(params.k());
    let unsigned = |tally: &Tally| MESSAGES as f64 - tally.signed as f64 / tally.trials as f64;
    let spare_keys = papers_point(11).spare_keys().unwrap_or(0);
    Ok(vec![
        measured("rt = 8: keys lost", 10_536.0, lost(&eight), DEVIATIONS * deviation).remark(&format!(
            "The mean of {} lives; one life varies by {deviation:.0} (s.d.).",
            eight.trials
        )),
        measured("rt = 8: messages not signed", 463.0, unsigned(&eight), DEVIATIONS * deviation / k).if_differs(&format!(
            "We use all {} rows. With one fewer, which Algorithm 2's test nextrow >= r leaves when rows \
             count from 1, we get {:.0}.",
            params.rows(),
            unsigned(&shorter)
        )),
        measured("rt = 11: lives that sign every message (%)", 100.0, percent(LIVES - eleven.short_lives), 0.0)
            .remark(&format!("Of {LIVES} lives.")),
        all_keys_used(&eleven),
        measured("rt = 11: keys lost", 0.0, lost(&eleven), 0.0).if_differs(&format!(
            "Reading 100% as no loss: {:.1}% of lives lose a few keys, which the last row's {spare_keys} \
             spare keys absorb.",
            percent(eleven.lossy_lives)
        )),
        Claim::unstated("rt = 14, the safer margin: chance of any loss", Basis::Measured, safer.p_loss).remark(&format!(
            "The paper gives no figure. 95% interval: {:.1e} to {:.1e}.",
            safer.p_loss_lo, safer.p_loss_hi
        )),
    ])
}

/// The claim that 100% of the keys are used. A key pair ends with up to t − 1 one-time keys unused, whatever its rt. So
/// 100% holds if evictions cost less than one more signature.
fn all_keys_used(tally: &Tally) -> Claim {
    let params = tally.point.params;
    let percent = |keys: f64| 100.0 * keys / params.keys() as f64;
    let (t, k) = (f64::from(params.t()), f64::from(params.k()));
    let used = k * tally.signed as f64 / tally.trials as f64;
    Claim::new(
        "rt = 11: keys used (%)",
        Basis::Measured,
        100.0,
        percent(used),
        percent(t - 1.0 + k),
    )
    .remark("It agrees if all are used but the last window, which no rt can use up.")
}

pub(super) fn chip(firmware: Option<&AvrSummary>) -> Vec<Claim> {
    let (basis, cycles, origin) = match firmware {
        Some(run) => (Basis::Measured, run.sign_cycles_mean, "counted in simavr, not on hardware"),
        None => {
            let modelled =
                Cycles::model(Default::default(), papers_point(11).params, Variant::Published).sign;
            (Basis::Modelled, modelled, "modelled, since this build has no simulator")
        }
    };
    let paper = f64::from(paper::AVR_CYCLES);
    let cycles = Claim::new("ATmega2560: cycles to sign", basis, paper, cycles, 0.05 * paper).if_differs(&format!(
        "Another implementation, with BLAKE2s in assembly, so this does not test the paper's count. Ours is {origin}."
    ));
    let eeprom = Claim::new("ATmega2560: EEPROM (KiB)", Basis::Cited, 8.0, 4.0, 0.0)
        .remark("The datasheet's figure. No result depends on it.");
    [cycles, eeprom].map(|claim| claim.of_kind(ClaimKind::Context)).into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Verdict;

    #[test]
    fn too_few_rows_do_not_use_all_keys() {
        for (rt, verdict) in [(8, Verdict::Differs), (9, Verdict::Differs), (11, Verdict::Agrees)] {
            let sweep = Sweep::new(Simulator::new(Engine::Counts, 1), vec![papers_point(rt)], 1);
            assert_eq!(
                all_keys_used(&sweep.unwrap().run(None, &()).unwrap()[0].0).verdict,
                verdict
            );
        }
    }
}
