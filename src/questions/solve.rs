use mumhors_analysis::SolverCheck;
use mumhors_sim::{Point, map_in_parallel};

use crate::Result;
use crate::face::Question;
use crate::grid::{self, FILE_OF_POINTS, KEY_SIZES, SHAPES};
use crate::inputs::shared::{SEED, SEEDED, THREADED, THREADS};
use crate::inputs::{Line, inputs, parse};
use crate::out::{self, APPEARANCE, OUT, OUTPUT};
use crate::request::{Asked, request};

pub(super) const QUESTION: Question = Question {
    name: "solve",
    about: "Find the least safe rt, beside what the paper's balls-in-bins equation gives",
    groups: &[SHAPES, KEY_SIZES, FILE_OF_POINTS, OWN, SEEDED, THREADED, OUTPUT, APPEARANCE],
    answer: |asked| answer(asked).map(drop),
};

request! {
    /// Finds the least safe `rt`, beside what the paper's balls-in-bins equation gives.
    ///
    /// With `out` it also finds each `rt` again by simulation.
    Solve -> SolverCheck = answer of QUESTION
}

inputs! {
    OWN(Flags) for [Solve] {
        /// The largest chance that a key pair falls short, or that it loses a one-time key
        risk(number, "P", default "1e-6") => RISK: f64 = risk;
        /// The theorem's smoothing parameter
        alpha(number, "ALPHA", default "0.999") => ALPHA: f64 = parse::proper_fraction;
    }
}

fn risk(text: &str) -> std::result::Result<f64, String> {
    match parse::proper_fraction(text)? {
        ..SolverCheck::LEAST_RISK => {
            Err(format!("it must be at least {:e}", SolverCheck::LEAST_RISK))
        }
        risk => Ok(risk),
    }
}

fn answer(asked: Asked) -> Result<Vec<SolverCheck>> {
    asked.check_columns::<SolverCheck>()?;
    let options = |line: &Line| Ok((line.value(ALPHA)?, line.value(RISK)?, line.value(SEED)?));
    let (keys, is_stored) = (grid::key_pairs(asked, options)?, asked.has(OUT));
    let check = |&(key, (alpha, risk, seed)): &(Point, _)| {
        let check = SolverCheck::new(key, alpha, risk, seed)?;
        if is_stored { check.with_simulation() } else { Ok(check) }
    };
    out::deliver_staged(asked, "solving", |stage| {
        let checks = map_in_parallel(asked.value(THREADS)?, &keys, stage, check)?;
        let checks: Vec<SolverCheck> = checks.into_iter().collect::<mumhors_sim::Result<_>>()?;
        let simulated: Vec<_> = checks.iter().filter(|check| check.lives.is_some()).collect();
        simulated
            .get(simulated.len() / 2)
            .map_or(Ok(()), |middle| middle.check_on_bitmap(stage))?;
        Ok(checks)
    })
}

#[cfg(test)]
mod tests {
    use mumhors_analysis::{PAPER_ALPHA, USUAL_RISK};

    use super::*;

    #[test]
    fn the_defaults_are_those_of_the_report_and_of_keygen() {
        let defaults =
            [ALPHA, RISK].map(|input| crate::inputs::Inputs::default().value(input).unwrap());
        assert_eq!(defaults, [PAPER_ALPHA, USUAL_RISK]);
    }
}
