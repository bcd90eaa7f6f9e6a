use mumhors_analysis::{AvrSummary, Claim, check_paper};

use crate::Result;
use crate::face::Question;
use crate::inputs::shared::{SEED, SEEDED, THREADED, THREADS};
use crate::observer::Watch;
use crate::out::{self, APPEARANCE, OUTPUT};
use crate::request::{Asked, request};

pub(super) const QUESTION: Question = Question {
    name: "reproduce",
    about: "Check the paper's figures against ours, computed now",
    groups: &[SEEDED, THREADED, OUTPUT, APPEARANCE],
    answer: |asked| answer(asked).map(drop),
};

request! {
    /// Checks the paper's figures against ours, computed now.
    ///
    /// Without the `avr` feature, the firmware's cycles are not measured.
    Reproduce -> Claim = answer of QUESTION
}

fn answer(asked: Asked) -> Result<Vec<Claim>> {
    asked.check_columns::<Claim>()?;
    let (seed, threads) = (asked.value(SEED)?, asked.value(THREADS)?);
    out::deliver_staged(asked, "simulating", |stage| {
        let firmware = firmware(asked.watch)?;
        Ok(check_paper(firmware.as_ref(), seed, threads, stage)?)
    })
}

/// The firmware's cycles at the paper's setting.
#[cfg(feature = "avr")]
fn firmware(watch: Watch) -> Result<Option<AvrSummary>> {
    use mumhors_sim::avr::{Device, Image};
    use mumhors_sim::vectors::MASTER_KEY;

    use crate::grid::{PAPER_MESSAGES, impossible};

    let params =
        mumhors_scheme::Params::for_messages(1024, 25, 11, PAPER_MESSAGES).map_err(impossible)?;
    let check = Device::simulated(&Image::embedded())?.check(params, MASTER_KEY, 1000, &watch)?;
    match &check.first_mismatch {
        Some(mismatch) => Err(crate::Error::new(crate::ErrorKind::Check, mismatch.clone())),
        None => Ok(Some(AvrSummary::new(&check, None, mumhors_analysis::Energy::PAPER))),
    }
}

#[cfg(not(feature = "avr"))]
fn firmware(_: Watch) -> Result<Option<AvrSummary>> {
    Ok(None)
}
