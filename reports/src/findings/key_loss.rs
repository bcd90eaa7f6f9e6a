//! How many one-time keys are lost or left over.

use mumhors_analysis::ModelError;

use super::least_rt::rows;
use super::{Finding, Rank};
use crate::grid::{Curve, CurveKey, Goal, Grid, Grounds, wasted};
use crate::number::{chance, grouped, percent, rounded};
use crate::signable::shape;

/// The most rare-event estimates in a sentence. More would bury the answer.
const MOST_LISTED: usize = 4;

pub(crate) fn findings(grid: &Grid, errors: &[ModelError]) -> Vec<Finding> {
    // A setting that was only solved has no plot or table in this section.
    let focus = grid.focus().filter(|curve| !curve.by_rt.is_empty());
    let findings = [
        focus.and_then(no_loss),
        focus.and_then(last_loss),
        focus.and_then(rare),
        model_error(errors),
    ];
    findings.into_iter().flatten().collect()
}

fn no_loss(curve: &Curve) -> Option<Finding> {
    let (least, CurveKey { t, k, .. }) = (curve.least(Goal::LoseNone)?, curve.setting);
    let shape = shape(t, k);
    Some(Rank::NoLoss.says(match least.basis {
        // That is too little to call any rt safe.
        Grounds::Lives { .. } => format!(
            "At {shape}, no one-time key was seen lost from rt = {} on ({}).",
            least.nearest(),
            least.basis
        ),
        basis => {
            format!("At {shape}, losing no one-time key at all takes {} ({basis}).", rows(least))
        }
    }))
}

/// A sentence on the mean loss at the advised `rt`, or else at the largest `rt` below it that lost any key.
fn last_loss(curve: &Curve) -> Option<Finding> {
    let advised = curve.least(Goal::SignAll)?.nearest();
    let s = curve.lives().filter(|s| s.keys_lost_mean > 0.0 && s.rt <= advised).last()?;
    Some(Rank::Loss.says(format!(
        "At {}, rt = {}, a key pair loses {} of its {} one-time keys on average (simulated).",
        shape(s.t, s.k),
        s.rt,
        rounded(s.keys_lost_mean),
        grouped(u64::from(s.rows) * u64::from(s.t))
    )))
}

fn rare(curve: &Curve) -> Option<Finding> {
    let chances: Vec<String> = (curve.tail().take(MOST_LISTED))
        .map(|s| match s.p_loss {
            0.0 if s.p_loss_hi > 0.0 => format!("at most {} at rt = {}", chance(s.p_loss_hi), s.rt),
            _ => format!("{} at rt = {}", chance(s.p_loss), s.rt),
        })
        .collect();
    let sentence = format!(
        "At {}, rare-event simulation puts the chance of any loss at {}.",
        shape(curve.setting.t, curve.setting.k),
        chances.join(", ")
    );
    (!chances.is_empty()).then(|| Rank::Detail.says(sentence))
}

fn model_error(errors: &[ModelError]) -> Option<Finding> {
    let worst = errors
        .iter()
        .filter(|e| e.keys_lost_mean >= 100.0)
        .map(|e| e.error.abs())
        .reduce(f64::max)?;
    Some(Rank::Detail.says(format!(
        "Where 100 one-time keys or more are lost, the model is within {} of simulation.",
        percent(worst)
    )))
}

pub(crate) fn waste(grid: &Grid) -> Option<Finding> {
    let curve = grid.focus()?;
    let advised = curve.least(Goal::SignAll)?.nearest();
    let s = curve.lives().min_by_key(|s| s.rt.abs_diff(advised))?;
    let (lost, stranded) = wasted(s);
    let keys = |share: f64| rounded(share * f64::from(s.rows) * f64::from(s.t));
    Some(Rank::Waste.says(format!(
        "At {}, rt = {}, {} of the one-time keys are used; {} are lost to evictions, and {} remain at the end (simulated).",
        shape(s.t, s.k),
        s.rt,
        percent(s.utilization),
        keys(lost),
        keys(stranded)
    )))
}
