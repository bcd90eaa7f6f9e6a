//! The lives at one point under one workload.

use std::ops::ControlFlow;
use std::sync::OnceLock;

use mumhors_scheme::{Params, Variant};

use super::bitmap::IndexSource;
use super::chooser::Chooser;
use super::designed::{KeyPair, Outcome};
use super::life_trace::MOST_SIGNINGS;
use super::messages::{RepeatedIndices, Supply};
use super::tracer::{Moment, RowMoment, Tracer};
use super::{Engine, IndexSampler, Life, Simulator, bitmap, counts, signing, watching};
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
    /// The chooser of harmful messages. Finding its threshold takes as long as some lives do, so all lives share it.
    chooser: OnceLock<Chooser>,
}

impl Simulator {
    /// Prepares to run lives under `workload`. For random messages, [`Self::life`] gives the same lives.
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
        let life = self.on_counts(design, trial, None, watcher)?.map_err(Error::Request)?;
        Ok(life.inspect(|life| {
            life.assert_all_accounted(design.keys(self.params), self.params.k());
            assert!(
                Some(life.signed) >= design.signed_at_least(self.params),
                "{life:?} breaks the guarantee of {design}"
            );
        }))
    }

    /// How a life stands after some signatures, or at its end if that is sooner. `None` if a user's rule fails.
    ///
    /// # Errors
    /// If the rule draws on a global source of random numbers.
    pub(crate) fn early_life(&self, design: &Design, trial: u64) -> Result<Option<Life>> {
        const SIGNINGS: u64 = 1 << 14;
        let mut so_far = None;
        let watcher = &mut |life: &Life| {
            so_far = Some(*life);
            if life.signed < SIGNINGS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        Ok(self.on_counts(design, trial, None, watcher)?.ok().and_then(|whole| whole.or(so_far)))
    }

    /// Follows trial 0 as [`Simulator::life_trace`] does. It is empty where only the whole signer gives that life.
    #[doc(hidden)]
    pub fn trace_life(&self) -> Result<Vec<Moment>> {
        let (Tracer::Life { mut moments, .. }, whole) = self.traced(|_| Tracer::of_life())? else {
            return Ok(Vec::new());
        };
        let rows_taken = self.params.rows();
        moments.extend(whole.map(|Life { signed, keys_lost, .. }| Moment {
            signed,
            keys_lost,
            rows_taken,
        }));
        Ok(moments)
    }

    /// [`Self::trace_life`] for the held rows, at the start of that life.
    #[doc(hidden)]
    pub fn trace_rows(&self) -> Result<Vec<RowMoment>> {
        Ok(match self.traced(|design| Tracer::of_rows(design, self.params))?.0 {
            Tracer::Rows { moments, .. } => moments,
            Tracer::Life { .. } => Vec::new(),
        })
    }

    fn traced(&self, tracer: impl FnOnce(&Design) -> Tracer) -> Result<(Tracer, Option<Life>)> {
        let design = &self.workload.design.clone().unwrap_or(Design::like_published(self.params));
        let mut tracer = tracer(design);
        if self.simulator.engine == Engine::Signer
            && !self.workload.is_random()
            && self.chooser().is_none()
        {
            return Ok((tracer, None));
        }
        let watcher = &mut |life: &Life| {
            if life.signed < MOST_SIGNINGS {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        };
        let whole =
            self.on_counts(design, 0, Some(&mut tracer), watcher)?.map_err(Error::Request)?;
        Ok((tracer, whole))
    }

    /// Runs one life of a design on counts. The outer error means that the rule draws on global
    /// random numbers, so its lives cannot be repeated.
    fn on_counts(
        &self,
        design: &Design,
        trial: u64,
        mut tracer: Option<&mut Tracer>,
        watcher: Watcher,
    ) -> Result<Outcome> {
        let mut outcome = Ok(None);
        let mut life = || outcome = self.run_design(design, trial, tracer.take(), watcher);
        match design.rule().function() {
            Some(function) if function.around_life(&mut life) => {
                return Err(Error::Request(format!(
                    "the rule {} draws on global random numbers, so its results could not be repeated; give it the keyword-only \
                 parameter rng, as in def rule(rows, *, rng), and draw from that",
                    design.rule().name()
                )));
            }
            Some(_) => {}
            None => life(),
        }
        Ok(outcome)
    }

    /// Finds the chooser's threshold now, if there is a chooser, so that the first life need not wait for it.
    pub(crate) fn prepare(&self) {
        self.chooser();
    }

    /// The chooser of harmful messages, or `None` unless the workload is `chosen:N` for a published
    /// key. A sealed signer's salt hides what a message will do.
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

    fn run_design(
        &self,
        design: &Design,
        trial: u64,
        tracer: Option<&mut Tracer>,
        watcher: Watcher,
    ) -> Outcome {
        let (Simulator { seed, backend, engine }, params) = (self.simulator, self.params);
        let (seed, is_one_by_one) = (
            TrialSeed { seed, params, trial },
            tracer.as_ref().is_some_and(|it| it.follows_rows()),
        );
        let key_pair = KeyPair::new(design, seed, tracer);
        let sampler = IndexSampler::new(params, seed.seed, trial, backend).below(design.t());
        if let Some(chooser) = self.chooser() {
            key_pair.life_of(chooser.indices(seed), backend, watcher)
        } else if engine == Engine::Signer {
            key_pair.life_of(bitmap::RandomMessages::new(seed), backend, watcher)
        } else if self.workload.repeats_indices() {
            let (supply, count) = self.supply();
            let mut source = RepeatedIndices::new(seed, supply, count);
            source.in_place_of_hash = (!design.t().is_power_of_two()).then_some(sampler);
            key_pair.life_of(source, backend, watcher)
        } else if is_one_by_one {
            key_pair.life_of(sampler, backend, watcher)
        } else {
            key_pair.life(sampler, backend, watcher)
        }
    }

    /// The messages, and how many there are if they repeat.
    fn supply(&self) -> (Supply<'_>, usize) {
        match &self.workload.messages {
            Messages::Repeat(count) => (Supply::Repeated(*count), *count as usize),
            Messages::File { readings: Some(readings), .. } => {
                (Supply::Read(readings), readings.digests.len())
            }
            Messages::Random | Messages::Chosen(_) | Messages::File { readings: None, .. } => {
                (Supply::Fresh, 0)
            }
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
