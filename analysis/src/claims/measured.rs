//! Claims that take a simulation.

use mumhors_scheme::Params;
use mumhors_sim::{Engine, Point, Progress, Result, Simulator, Sweep, Tail, Tally};
use mumhors_words::claims::Subject;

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
    let measured = |subject, paper, ours, tolerance| {
        Claim::new(subject, Basis::Measured, paper, ours, tolerance)
    };
    let k = f64::from(params.k());
    let unsigned = |tally: &Tally| MESSAGES as f64 - signed(tally);
    let spare_keys = papers_point(11).spare_keys().unwrap_or(0);
    Ok(vec![
        measured(
            Subject::LostAtEight { lives: eight.trials, deviation },
            10_536.0,
            lost(&eight),
            DEVIATIONS * deviation,
        ),
        measured(
            Subject::UnsignedAtEight { rows: params.rows(), with_one_row_less: unsigned(&shorter) },
            463.0,
            unsigned(&eight),
            DEVIATIONS * deviation / k,
        ),
        measured(
            Subject::AllSignedAtEleven { lives: LIVES },
            100.0,
            percent(LIVES - eleven.short_lives),
            0.0,
        ),
        measured(
            Subject::UsedAtEleven,
            100.0,
            100.0 * k * signed(&eleven) / params.keys() as f64,
            0.5,
        ),
        measured(
            Subject::LostAtEleven { lossy_percent: percent(eleven.lossy_lives), spare_keys },
            0.0,
            lost(&eleven),
            0.0,
        ),
        Claim::unstated(
            Subject::LossAtFourteen { lo: safer.p_loss_lo, hi: safer.p_loss_hi },
            Basis::Measured,
            safer.p_loss,
        ),
    ])
}

pub(super) fn chip(firmware: Option<&AvrSummary>) -> Vec<Claim> {
    let (basis, cycles) = match firmware {
        Some(run) => (Basis::Measured, run.sign_cycles_mean),
        None => (
            Basis::Modelled,
            Cycles::model(papers_point(11).params, mumhors_scheme::Variant::Published).sign,
        ),
    };
    let (subject, paper) =
        (Subject::Cycles { is_simulated: firmware.is_some() }, f64::from(paper::AVR_CYCLES));
    vec![
        Claim::new(subject, basis, paper, cycles, 0.05 * paper).of_kind(ClaimKind::Context),
        Claim::new(Subject::Eeprom, Basis::Cited, 8.0, 4.0, 0.0),
    ]
}
