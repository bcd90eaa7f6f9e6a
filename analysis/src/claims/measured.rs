//! Claims that take a simulation.

use mumhors_scheme::Params;
use mumhors_sim::{Engine, Point, Progress, Result, Simulator, Sweep, Tail, Tally};

use super::{Basis, Claim, ClaimKind, MESSAGES, papers_point};
use crate::cycles::Cycles;
use crate::{AvrSummary, TailEstimate, paper};

const LIVES: u64 = 200;
/// The paper reports single lives, so it agrees if within this many standard deviations of one.
const DEVIATIONS: f64 = 3.0;

pub(super) fn losses(seed: u64, threads: usize, progress: &dyn Progress) -> Result<Vec<Claim>> {
    let run = |point, lives| -> Result<Tally> {
        let sweep = Sweep::new(Simulator::new(Engine::Counts, seed), vec![point], lives)?;
        Ok(sweep.threads(threads).run(None, progress)?[0].0)
    };
    let params = papers_point(8).params;
    let one_row_less =
        Params::new(params.t().into(), params.k().into(), 8, (params.rows() - 1).into());
    let one_row_less = Point { params: one_row_less.expect("it is valid"), messages: MESSAGES };
    let (eight, shorter, eleven) = (
        run(papers_point(8), LIVES / 2)?,
        run(one_row_less, LIVES / 4)?,
        run(papers_point(11), LIVES)?,
    );
    let tail = Tail { seed, precision: 0.1, most_samples: 100_000, threads };
    let safer =
        TailEstimate::new(papers_point(14), tail, tail.run(papers_point(14).params, progress)?);

    let lost = |tally: &Tally| tally.keys_lost as f64 / tally.trials as f64;
    let signed = |tally: &Tally| tally.signed as f64 / tally.trials as f64;
    let percent = |lives: u64| 100.0 * lives as f64 / LIVES as f64;
    let deviation = eight.keys_lost_variance().unwrap_or(0.0).sqrt();
    let measured =
        |claim, paper, ours, tolerance| Claim::new(claim, Basis::Measured, paper, ours, tolerance);
    let k = f64::from(params.k());
    Ok(vec![
        measured("rt = 8: keys lost", 10_536.0, lost(&eight), DEVIATIONS * deviation)
            .because(format!("The mean of {} lives; one life varies by {deviation:.0} (s.d.).", eight.trials)),
        measured("rt = 8: messages not signed", 463.0, MESSAGES as f64 - signed(&eight), DEVIATIONS * deviation / k).if_differing(format!(
            "We use all {} rows. With one fewer, which Algorithm 2's test nextrow >= r leaves when rows count from 1, we get {:.0}.",
            params.rows(),
            MESSAGES as f64 - signed(&shorter)
        )),
        measured("rt = 11: lives that sign every message (%)", 100.0, percent(LIVES - eleven.short_lives), 0.0).because(format!("Of {LIVES} lives.")),
        measured("rt = 11: keys used (%)", 100.0, 100.0 * k * signed(&eleven) / params.keys() as f64, 0.5)
            .because("To the paper's precision. Nearly all the rest is stranded at exhaustion."),
        measured("rt = 11: keys lost", 0.0, lost(&eleven), 0.0).if_differing(format!(
            "Reading 100% as no loss: {:.1}% of lives lose a few keys, which the last row's {} spare keys absorb.",
            percent(eleven.lossy_lives),
            papers_point(11).spare_keys().unwrap_or(0)
        )),
        Claim::unstated("rt = 14, the safer margin: chance of any loss", Basis::Measured, safer.p_loss).because(format!(
            "The paper gives no figure. 95% interval: {:.1e} to {:.1e}.",
            safer.p_loss_lo, safer.p_loss_hi
        )),
    ])
}

pub(super) fn chip(firmware: Option<&AvrSummary>) -> Vec<Claim> {
    let (basis, cycles, origin) = match firmware {
        Some(run) => (Basis::Measured, run.sign_cycles_mean, "counted in simavr, not on hardware"),
        None => (
            Basis::Modelled,
            Cycles::model(papers_point(11).params).sign,
            "modelled, since this build has no simulator",
        ),
    };
    let paper = f64::from(paper::AVR_CYCLES);
    vec![
        Claim::new("ATmega2560: cycles to sign", basis, paper, cycles, 0.05 * paper).of_kind(ClaimKind::Context).if_differing(format!(
            "Another implementation, with BLAKE2s in assembly, so this does not test the paper's count. Ours is {origin}."
        )),
        Claim::new("ATmega2560: EEPROM (KiB)", Basis::Cited, 8.0, 4.0, 0.0).if_differing("The datasheet's figure. No result depends on it."),
    ]
}
