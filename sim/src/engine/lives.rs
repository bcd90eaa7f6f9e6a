//! The lives at one point under one workload.

use std::ops::ControlFlow;
use std::sync::OnceLock;

use mumhors_scheme::{Params, Variant};

use super::bitmap::IndexSource;
use super::chooser::Chooser;
use super::messages::{RepeatedIndices, Supply};
use super::{Engine, IndexSampler, Life, Simulator, bitmap, counts, designed, signing, watching};
use crate::design::Design;
use crate::support::random::TrialSeed;
use crate::workload::Messages;
use crate::{Error, Result, Workload};

type Watcher<'a> = &'a mut (dyn FnMut(&Life) -> ControlFlow<()> + Send);

/// Runs the lives of one setting under one [`Workload`], which has an example.
pub struct Lives<'a> {
    simulator: Simulator,
    params: Params,
    workload: &'a Workload,
    /// Finding its threshold takes as long as some lives do, so they share it.
    chooser: OnceLock<Chooser>,
}

impl Simulator {
    /// For a workload. [`Self::life`] is the same for random messages.
    ///
    /// # Errors
    /// If the engine or the workload cannot run these parameters, or the workload is only the stored name
    /// of a file.
    pub fn lives(self, params: Params, workload: &Workload) -> Result<Lives<'_>> {
        let checked = self.engine.check(params).and(workload.check(params));
        checked.map_err(|why| Error::Request(why.to_string()))?;
        if workload.design.is_some() && self.engine != Engine::Counts {
            return Err(Error::Request("only the counts engine runs another design".into()));
        }
        if let Messages::File { path, readings: None, .. } = &workload.messages {
            return Err(Error::Request(format!(
                "the readings of {path} are not stored; open the workload again"
            )));
        }
        Ok(Lives { simulator: self.checked(), params, workload, chooser: OnceLock::new() })
    }
}

impl Lives<'_> {
    /// Runs one key pair from its first signature to exhaustion.
    pub fn life(&self, trial: u64) -> Life {
        self.watched(trial, &mut |_| ControlFlow::Continue(()))
            .ok()
            .flatten()
            .expect("it is never given up, and only a user's rule can fail")
    }

    /// [`Self::life`], showing it to `watcher` now and then. `None` if the watcher breaks it off, and an error
    /// if a user's rule fails.
    pub(crate) fn watched(&self, trial: u64, watcher: Watcher) -> Result<Option<Life>> {
        let Some(design) = &self.workload.design else {
            return Ok(self.run(trial, watcher).inspect(|life| life.assert_guarantee(self.params)));
        };
        let mut outcome = Ok(None);
        let mut life = || outcome = self.run_design(design, trial, watcher);
        match design.rule().function() {
            Some(function) => function.around_life(&mut life),
            None => life(),
        }
        let life = outcome.map_err(Error::Request)?;
        Ok(life
            .inspect(|life| life.assert_all_accounted(design.keys(self.params), self.params.k())))
    }

    /// Does now what the first life would wait for.
    pub(crate) fn prepare(&self) {
        self.chooser();
    }

    /// `None` where nobody can choose: a sealed signer's salt hides what a message will do.
    fn chooser(&self) -> Option<&Chooser> {
        let Workload { messages: Messages::Chosen(tries), is_sealed: false, .. } = *self.workload
        else {
            return None;
        };
        Some(
            self.chooser
                .get_or_init(|| Chooser::most_harmful(self.params, tries, self.simulator.backend)),
        )
    }

    fn run(&self, trial: u64, watcher: Watcher) -> Option<Life> {
        let (Self { simulator, params, workload, .. }, is_real) =
            (self, self.simulator.engine == Engine::Signer);
        let seed = TrialSeed { seed: simulator.seed, params: *params, trial };
        if let Some(chooser) = self.chooser() {
            return self.driven_by(chooser.indices(seed), watcher);
        }
        if workload.is_random() {
            return simulator.unchecked_life(*params, trial, watcher);
        }
        let (supply, count) = self.supply();
        match (is_real, workload.is_sealed) {
            (true, true) => signing::life(seed, Variant::Sealed { history: 0 }, supply, watcher),
            (true, false) => signing::life(seed, Variant::Published, supply, watcher),
            // The salt makes the indices uniform, and that is how these engines draw them.
            (false, true) => simulator.unchecked_life(*params, trial, watcher),
            (false, false) => self.driven_by(RepeatedIndices::new(seed, supply, count), watcher),
        }
    }

    fn run_design(&self, design: &Design, trial: u64, watcher: Watcher) -> designed::Outcome {
        let (Simulator { seed, backend, .. }, params) = (self.simulator, self.params);
        let sampler = IndexSampler::new(params, seed, trial, backend).below(design.t());
        if !self.workload.repeats_indices() {
            return designed::life((design, params), sampler, backend, watcher);
        }
        let (supply, count) = self.supply();
        let mut source = RepeatedIndices::new(TrialSeed { seed, params, trial }, supply, count);
        source.in_place_of_hash = (!design.t().is_power_of_two()).then_some(sampler);
        designed::life_of((design, params), source, backend, watcher)
    }

    /// The messages, and how many there are if they repeat.
    fn supply(&self) -> (Supply<'_>, usize) {
        match &self.workload.messages {
            Messages::Repeat(count) => (Supply::Repeated(*count), *count as usize),
            Messages::File { readings: Some(readings), .. } => {
                (Supply::Read(readings), readings.digests.len())
            }
            _ => (Supply::Fresh, 0),
        }
    }

    fn driven_by(&self, mut source: impl IndexSource, watcher: Watcher) -> Option<Life> {
        let Simulator { engine, backend, .. } = self.simulator;
        match engine {
            Engine::Counts => counts::life_of(self.params, &mut source, backend, watcher),
            _ => bitmap::life(self.params, source, backend, watching(watcher)),
        }
    }
}
