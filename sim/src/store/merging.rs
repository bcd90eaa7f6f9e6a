//! Joins the trials of several directories, and adds them to another.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::sorter::Sorter;
use super::stored_sweep::without_designs;
use super::trials::{Conflict, SetError};
use super::{Contents, Manifest, ResultsDir, StoredSweep, SweepPlan, Trials, check_room};
use crate::design::{Likeness, Rule, RulePrints};
use crate::input::Scratch;
use crate::{Error, ErrorKind, Particular, Progress, Result, Workload};

impl StoredSweep {
    /// The union of `inputs`, in which a trial that appears twice counts once.
    ///
    /// # Errors
    /// As [`Self::merge_all`], or if the inputs have more than one workload.
    pub fn merge(inputs: &[PathBuf], progress: &dyn Progress) -> Result<Self> {
        let only = <[Self; 1]>::try_from(Self::merge_all(inputs, progress)?).map(|[only]| only);
        only.or(Err(Error::Request(
            "these have several workloads, which are never pooled; use merge_all".into(),
        )))
    }

    /// [`Self::merge`] for each workload, on the published bitmap.
    ///
    /// # Errors
    /// As [`Self::read`]; or if an input has no sweep, or the inputs contradict each other.
    pub fn merge_all(inputs: &[PathBuf], progress: &dyn Progress) -> Result<Vec<Self>> {
        Self::try_merge_all(inputs, progress).map(without_designs).map_err(Error::released)
    }

    /// [`Self::merge_all`], with other designs too, and with the kind of a failure as data.
    #[doc(hidden)]
    pub fn try_merge_all(inputs: &[PathBuf], progress: &dyn Progress) -> Result<Vec<Self>> {
        if inputs.is_empty() {
            return Err(Error::Request("name a directory to merge".into()));
        }
        let (scratch, mut unions) = (&Scratch::system(), BTreeMap::<Workload, Union>::new());
        let (mut histories, mut rules) = (Vec::new(), Rules::default());
        for path in inputs {
            let manifest = Manifest::load(path)?;
            let all = Contents::read_all(path, manifest.as_ref(), scratch, progress)?;
            histories.extend(manifest.map(|manifest| manifest.runs));
            if all.is_empty() {
                let (kind, path) = (ErrorKind::NoTrials, Some(path.clone()));
                let failure =
                    Particular { kind, path, cause: "no trials here".into(), accepted: None };
                return Err(Error::Particular(Box::new(failure)));
            }
            rules.add(&path.display().to_string(), all.iter().map(|each| &each.plan))?;
            for mut next in all {
                if let Some(name) = &next.foreign_column {
                    let path = path.display();
                    progress.note(&format!(
                        "{path}: the merged trials do not have your column {name:?}"
                    ));
                }
                let trials = std::mem::replace(&mut next.trials, Trials::none());
                let union = match unions.entry(next.plan.workload.clone()) {
                    Entry::Vacant(place) => place.insert(Union {
                        first: path,
                        contents: next,
                        sorter: Sorter::new(scratch),
                    }),
                    Entry::Occupied(union) => union.into_mut().widened(path, &next.plan)?,
                };
                union.sorter.absorb(trials)?;
            }
        }
        rules.caution(progress);
        let histories = Arc::new(histories);
        let finished = |union: Union| Self::new(union.finish(inputs)?, Arc::clone(&histories));
        unions.into_values().map(finished).collect()
    }

    /// Adds these trials to those that `dir` holds, and returns the whole.
    ///
    /// # Errors
    /// If they contradict what is there, or the directory cannot be written.
    pub fn store(self, dir: &mut ResultsDir, progress: &dyn Progress) -> Result<Self> {
        let histories = Arc::clone(&self.histories);
        let mut stored = Self::try_store_all(vec![self], dir, progress).map_err(Error::released)?;
        dir.adopt_runs(&Vec::from_iter(histories.iter().map(Vec::as_slice)));
        dir.save_manifest().map(|()| stored.remove(0))
    }

    /// [`Self::store`] for several workloads, with the kind of a failure as data. If any contradicts what is
    /// there, none is stored. The caller records the runs.
    #[doc(hidden)]
    pub fn try_store_all(
        sweeps: Vec<Self>,
        dir: &mut ResultsDir,
        progress: &dyn Progress,
    ) -> Result<Vec<Self>> {
        let (root, mut rules) = (&dir.path(""), Rules::default());
        rules.add(&root.components().as_path().display().to_string(), dir.manifest().plans())?;
        rules.add("what is merged", sweeps.iter().map(Self::plan))?;
        let joined = sweeps.into_iter().map(|sweep| sweep.with_trials_in(dir, progress));
        let joined: Vec<Self> = joined.collect::<Result<_>>()?;
        check_room(dir.manifest().plans(), joined.iter().map(Self::plan))
            .map_err(|clash| clash.of_directory(root))?;
        rules.caution(progress);
        dir.store_plans(joined.iter().map(Self::plan))?;
        joined.iter().try_for_each(|sweep| sweep.contents.open_log(dir)?.finish())?;
        Ok(joined)
    }

    fn with_trials_in(self, dir: &ResultsDir, progress: &dyn Progress) -> Result<Self> {
        let Some(mut present) = Contents::read_for_writing(dir, self.workload(), progress)? else {
            return Ok(self);
        };
        let (root, Contents { plan, trials, .. }) = (&dir.path(""), self.contents);
        let refuse = |why| Error::file(root, format!("{why}; choose another directory"));
        present.plan.widen(&plan).map_err(|clash| clash.of_directory(root))?;
        join_prints(&mut present.plan, &plan);
        let mut sorter = Sorter::new(&Scratch::preferring(root));
        sorter.absorb(present.trials)?;
        sorter.absorb(trials)?;
        present.trials = sorter.finish().map_err(|failure| match failure {
            SetError::Conflict(conflict) => refuse(conflict.in_words(&plan.workload) + " here"),
            SetError::TooMany(limits) => refuse(limits),
            SetError::Failed(error) => error,
        })?;
        Self::new(present, self.histories)
    }
}

/// One workload's part of a merge.
struct Union<'a> {
    /// The first input that has this workload.
    first: &'a Path,
    /// The workload's plan. Its trials are not here, but in the sorter.
    contents: Contents,
    sorter: Sorter,
}

impl Union<'_> {
    fn widened(&mut self, path: &Path, next: &SweepPlan) -> Result<&mut Self> {
        self.contents.plan.widen(next).map_err(|clash| clash.of_inputs(self.first, path))?;
        join_prints(&mut self.contents.plan, next);
        Ok(self)
    }

    fn finish(self, inputs: &[PathBuf]) -> Result<Contents> {
        let workload = &self.contents.plan.workload;
        let trials = self.sorter.finish().map_err(|failure| match failure {
            SetError::Conflict(conflict) => Error::Request(format!(
                "{} in {}; {}",
                conflict.in_words(workload),
                places_of(&conflict, workload, inputs).join(" and "),
                match workload.own_rule() {
                    Some(_) => "they are of different rules, so give each a name of its own",
                    None => "one was edited, so run it again",
                }
            )),
            SetError::TooMany(limits) => Error::Request(format!("{limits}; merge fewer")),
            SetError::Failed(error) => error,
        })?;
        Ok(Contents { trials, ..self.contents })
    }
}

fn join_prints(plan: &mut SweepPlan, other: &SweepPlan) {
    if plan.workload.own_rule().is_some() {
        plan.rule_prints = plan.rule_prints.along_with(&other.rule_prints);
    }
}

/// The users' rules that a merge has met. One name must be one rule, whatever the design or the workload.
#[derive(Default)]
struct Rules(BTreeMap<Rule, MetRule>);

struct MetRule {
    /// The first input that has this rule, as messages name it.
    place: String,
    prints: RulePrints,
    /// Whether another input has a rule of this name whose code cannot be compared, so that the two may differ.
    is_in_doubt: bool,
}

impl Rules {
    fn add<'a>(&mut self, place: &str, plans: impl Iterator<Item = &'a SweepPlan>) -> Result<()> {
        let mut here = BTreeMap::<&Rule, RulePrints>::new();
        for plan in plans {
            let Some(rule) = plan.workload.own_rule() else { continue };
            let prints = here.get(rule).unwrap_or(&plan.rule_prints).along_with(&plan.rule_prints);
            here.insert(rule, prints);
        }
        for (rule, prints) in here {
            let Some(met) = self.0.get_mut(rule) else {
                self.0.insert(
                    rule.clone(),
                    MetRule { place: place.into(), prints, is_in_doubt: false },
                );
                continue;
            };
            match met.prints.likeness(&prints) {
                Likeness::Same => {}
                Likeness::Unknown => met.is_in_doubt = true,
                Likeness::Different => {
                    return Err(Error::Request(format!(
                        "the rule {} has other code or uses other values in {place} than in {}; sweep all shards with \
                         one rule, or give each rule a name of its own",
                        rule.name(),
                        met.place
                    )));
                }
            }
            met.prints = met.prints.along_with(&prints);
        }
        Ok(())
    }

    fn caution(&self, progress: &dyn Progress) {
        for (rule, _) in self.0.iter().filter(|(_, met)| met.is_in_doubt) {
            progress.caution(&format!(
                "stored trials of the rule {} were joined by its name alone, since its code cannot be compared \
                 across these directories. If it changed between them, the results mix two rules",
                rule.name()
            ));
        }
    }
}

/// The inputs that hold the trial.
fn places_of(&Conflict(id): &Conflict, workload: &Workload, inputs: &[PathBuf]) -> Vec<String> {
    let holds = |path: &&PathBuf| {
        let contents = Contents::read(path, None, workload, &Scratch::system(), &()).ok().flatten();
        contents.is_some_and(|contents| {
            contents.plan.workload == *workload
                && contents.trials.at(id.params).map_while(Result::ok).any(|trial| trial.id == id)
        })
    };
    // Opening a pipe again would wait for ever.
    let is_stored = |path: &&PathBuf| path.is_dir() || path.is_file();
    inputs.iter().filter(is_stored).filter(holds).map(|path| path.display().to_string()).collect()
}
