//! Keeps the trials of one rule from being taken for those of another with the same name.
//!
//! A rule is known by the fingerprint of its code. Running stored trials again is the second check.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use super::resume::Stored;
use crate::design::{Likeness, Rule, RulePrints};
use crate::store::{Contents, ResultsDir, Trial};
use crate::{Error, Life, Progress, Result, Simulator, Unreported, Workload, map_in_parallel};

/// Trials are read and run again in lots of this many.
const LOT: usize = 1 << 12;

/// Refuses a rule that would not give the stored trials, and otherwise notes its fingerprint in the plans.
///
/// If the fingerprint has changed, every stored trial of that name is run again, in any design and workload.
/// So a rule that was only reworded, or mended where it had failed, keeps its trials.
pub(super) fn admit_rules(
    stored: &mut Stored,
    dir: &ResultsDir,
    threads: usize,
    progress: &dyn Progress,
) -> Result<()> {
    let rules: BTreeSet<Rule> = stored.keys().filter_map(Workload::own_rule).cloned().collect();
    for rule in &rules {
        let now = RulePrints::of(rule.function().and_then(|function| function.fingerprint()));
        let namesakes =
            dir.manifest().plans().filter(|plan| plan.workload.own_rule() == Some(rule));
        for plan in namesakes.filter(|plan| plan.rule_prints.likeness(&now) == Likeness::Different)
        {
            if !stored.contains_key(&plan.workload) {
                let mut workload = plan.workload.clone();
                workload.design = workload.design.map(|design| design.with_rule(rule.clone()));
                let contents = Contents::read_for_writing(dir, &workload, progress)?;
                stored.extend(contents.map(|contents| (workload, contents)));
            }
        }

        let mut is_in_doubt = false;
        for (workload, contents) in stored.iter_mut().filter(|(it, _)| it.own_rule() == Some(rule))
        {
            let Contents { plan, trials, .. } = contents;
            let replay = Replay { workload, seed: plan.seed, threads, progress };
            let likeness = match trials.points().len() {
                0 => Likeness::Same,
                _ => plan.rule_prints.likeness(&now),
            };
            if likeness == Likeness::Different {
                replay.check(rule, trials.iter())?;
            } else {
                // One point would not do: a change may matter only where rows run low.
                replay.check(
                    rule,
                    trials.points().filter_map(|at| trials.below(at, u64::MAX).next()),
                )?;
            }
            is_in_doubt |= likeness == Likeness::Unknown;
            plan.rule_prints = match likeness {
                Likeness::Unknown => plan.rule_prints.along_with(&now),
                _ => now.clone(),
            };
        }
        if is_in_doubt {
            progress.caution(&format!(
                "stored trials of the rule {} were reused, and its code cannot be compared with the code that gave \
                 them. The first trial at each point came out the same. If you have changed the rule, give it a new name",
                rule.name()
            ));
        }
    }
    Ok(())
}

struct Replay<'a> {
    workload: &'a Workload,
    seed: u64,
    threads: usize,
    progress: &'a dyn Progress,
}

impl Replay<'_> {
    fn check(&self, rule: &Rule, mut trials: impl Iterator<Item = Result<Trial>>) -> Result<()> {
        // A changed rule mostly shows at once, so the lots start small.
        for size in std::iter::successors(Some(1), |size| Some(LOT.min(2 * size))) {
            let lot: Vec<Trial> = trials.by_ref().take(size).collect::<Result<_>>()?;
            if lot.is_empty() {
                break;
            }
            let differences =
                map_in_parallel(self.threads, &lot, &Unreported(self.progress), |trial| {
                    self.difference(trial)
                })?;
            if let Some(difference) = differences.into_iter().find_map(Result::transpose) {
                return Err(Error::Request(format!(
                    "the rule {} has changed since its trials were stored, or depends on more than its input: {}; \
                     give it a new name, or choose another directory",
                    rule.name(),
                    difference?
                )));
            }
        }
        Ok(())
    }

    fn difference(&self, &Trial { id, life: then, engine }: &Trial) -> Result<Option<String>> {
        let Ok(lives) = Simulator::new(engine, self.seed).lives(id.params, self.workload) else {
            return Ok(Some(format!(
                "its trials of {} cannot be run again to check",
                self.workload
            )));
        };
        let go_on = &mut |_: &Life| match self.progress.should_stop() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        let now = lives.watched(id.number, go_on)?.ok_or(Error::Stopped)?;
        let place =
            |how| format!("in trial {} at {}, {how}", id.number, self.workload.name_of(id.params));
        Ok(then.difference(now, ["as stored", "now"]).map(place))
    }
}
