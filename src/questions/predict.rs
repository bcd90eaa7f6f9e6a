use mumhors_analysis::{Prediction, predict};
use mumhors_sim::map_in_parallel;

use crate::Result;
use crate::face::Question;
use crate::grid::{self, FILE_OF_POINTS, HELD_ROWS, KEY_SIZES, SHAPES};
use crate::inputs::shared::ONE_VARIANT;
use crate::out::{self, APPEARANCE, OUTPUT};
use crate::request::{Asked, request};

pub(super) const QUESTION: Question = Question {
    name: "predict",
    about: "Model key loss for random indices, and give what a key pair signs whatever the messages",
    groups: &[SHAPES, HELD_ROWS, KEY_SIZES, ONE_VARIANT, FILE_OF_POINTS, OUTPUT, APPEARANCE],
    answer: |asked| answer(asked).map(drop),
};

request! {
    /// Models key loss for random indices, and gives what a key pair signs whatever the messages are.
    Predict -> Prediction = answer of QUESTION
}

fn answer(asked: Asked) -> Result<Vec<Prediction>> {
    let cases = grid::cases(asked, |_| Ok(()), |_| Ok(()))?;
    let mut points: Vec<_> = cases.iter().map(|(setting, ())| setting.point).collect();
    points.dedup();
    out::deliver(asked, || {
        Ok(map_in_parallel(0, &points, &asked.watch.stage("modelling"), |&point| predict(point))?)
    })
}
