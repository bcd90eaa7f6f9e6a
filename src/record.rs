//! What a results directory records of a request, so that it can be run again.

use mumhors_sim::input::text_of_small_file;
use mumhors_sim::store::{Obstacle, Request, Run};

use crate::grid::POINTS;
use crate::inputs::Inputs;
use crate::out::OUT;
use crate::questions::avr::{IMAGE, PORT, SKETCH};
use crate::request::Asked;

impl Asked<'_> {
    /// What a directory records of this run. Call it once every input has been read.
    pub(crate) fn record(self) -> Run {
        let mut run =
            Run::starting(self.face.typed_command().unwrap_or_else(|| self.words(self.inputs)));
        run.commit = Some(env!("MUMHORS_COMMIT").into());
        run.points = self.inputs.path(POINTS).and_then(text_of_small_file);
        let mut all = self.inputs.spelled_out();
        all.unset(OUT.about);
        if run.points.is_some() {
            all.unset(POINTS.about);
        }
        run.spelled_out = self.words(&all);

        let kept_rules: Vec<_> = self.inputs.rules.iter().filter_map(|rule| rule.kept()).collect();
        let obstacles = [
            (self.has(PORT), Obstacle::Board),
            (self.has(IMAGE), Obstacle::Image),
            (self.has(SKETCH), Obstacle::Sketch),
            (kept_rules.len() < self.inputs.rules.len(), Obstacle::OwnRule),
            (self.has(POINTS) && run.points.is_none(), Obstacle::Points),
        ];
        run.request = Some(Request {
            question: self.question.name.into(),
            own_rules: self.inputs.rules.iter().map(|rule| rule.name.clone()).collect(),
            kept_rules,
            obstacle: obstacles.into_iter().find_map(|(applies, why)| applies.then_some(why)),
            ..self.inputs.recorded(self.question.groups)
        });
        run
    }

    /// The words of the command line that asks this question with `inputs`.
    fn words(self, inputs: &Inputs) -> Vec<String> {
        let command = ["mumhors", self.question.name].map(String::from);
        let flags = self.question.groups.iter().flat_map(|group| inputs.words(group));
        // The command line refuses these names. Without them it would run another sweep.
        let rules = inputs.rules.iter().map(|rule| format!("--evict={}", rule.name));
        command.into_iter().chain(flags).chain(rules).collect()
    }
}
