//! What messages that are not random do to a key pair.

use std::collections::BTreeMap;

use mumhors_analysis::HasVariant;
use mumhors_analysis::Summary;

use super::{Finding, Rank};
use crate::grid::{Goal, Grid};
use crate::number::{counted, grouped, rounded};
use crate::signable;
use crate::workload_name::workload_name;
use crate::workloads::Comparison;

/// The most workloads that are named. More would not fit in one sentence.
const MOST_NAMED: usize = 3;
const PAPER_RT: u16 = 11;

pub(crate) fn findings(comparisons: &[Comparison], grid: &Grid) -> Vec<Finding> {
    let mut findings =
        comparisons.first().and_then(|first| at_one_setting(first, grid)).unwrap_or_default();
    findings.extend(files(comparisons));
    findings
}

/// A workload in words, for a reader who has not met its name.
fn circumstance(row: &Summary) -> String {
    let words = match row.workload.split_once(':') {
        Some(("repeat", "1")) => "when a sensor repeats one reading".into(),
        Some(("repeat", count)) => format!("when a sensor repeats {count} readings"),
        Some(("chosen", tries)) => {
            format!("when an attacker picks each message from {tries} tries")
        }
        Some(("file", path)) => format!("on the readings in {path}"),
        _ => format!("on {} messages", row.workload),
    };
    words + if row.is_sealed() { ", sealed" } else { "" }
}

/// What each file of readings holds, where that was stored.
fn files(comparisons: &[Comparison]) -> Vec<Finding> {
    let rows = comparisons.iter().flat_map(|it| &it.workloads).flatten();
    let mut files = BTreeMap::new();
    for (digest, workload) in
        rows.filter_map(|row| Some((&row.readings_digest, row.parsed_workload()?)))
    {
        let Some((count, distinct)) = workload.readings() else { continue };
        let counts = format!(
            "{workload} has {}, of which {} differ.",
            counted(count as u64, "reading"),
            grouped(distinct as u64)
        );
        let (_, caution) = files.entry(digest).or_insert((counts, None));
        *caution = caution.take().or(workload.caution());
    }
    let sentences = |(counts, caution): (String, Option<String>)| match caution {
        Some(caution) => format!("{counts} Warning: {caution}"),
        None => counts,
    };
    files.into_values().map(|file| Rank::Detail.says(sentences(file))).collect()
}

/// Findings that compare the workloads at the `rt` that random messages need, or as near to it as was run.
fn at_one_setting(
    Comparison { setting, workloads }: &Comparison,
    grid: &Grid,
) -> Option<Vec<Finding>> {
    let for_random = grid.curves.iter().find(|curve| curve.setting == *setting);
    let advised =
        for_random.and_then(|curve| curve.least(Goal::SignAll)?.enough).unwrap_or(PAPER_RT);
    let others = || workloads.iter().flatten().filter(|s| !s.is_modelled());
    let rt = others().map(|s| s.rt).min_by_key(|rt| rt.abs_diff(advised))?;
    let mut rows: Vec<Summary> = others().filter(|s| s.rt == rt).map(|&s| s.clone()).collect();
    rows.sort_by_key(Summary::is_sealed);
    let (first, point) = (rows.first()?, rows.first()?.point()?);

    let short_lives = (first.p_short * first.trials as f64).round() as u64;
    let rows_for_any = point.params.rows_for_any(first.messages) as f64;
    let guarantee = match first.signed_at_least >= first.messages {
        true => "this key pair signs any messages".into(),
        false => format!(
            "a public key {}% larger signs any messages",
            rounded(100.0 * (rows_for_any / f64::from(first.rows) - 1.0))
        ),
    };
    let is_focus = grid.focus().is_some_and(|curve| curve.setting == *setting);
    let shape = if is_focus && first.can_sign {
        String::new()
    } else {
        signable::shape(first.t, first.k) + ", "
    };
    let answer = format!(
        "At {shape}rt = {rt}, {} of {} ran out early {}; {guarantee} (computed).",
        grouped(short_lives),
        counted(first.trials, "simulated key pair"),
        circumstance(first)
    );
    let at_least = Rank::Detail.says(format!(
        "Whatever the messages are, the key pair signs at least {} of its {} (computed).",
        grouped(first.signed_at_least.min(first.messages)),
        grouped(first.messages)
    ));
    let loss = |s: &Summary| {
        let spread = s.keys_lost_median.zip(s.keys_lost_max);
        let spread = spread.map(|(median, most)| {
            format!("; the median is {}, and the most {}", rounded(median), grouped(most))
        });
        Rank::Detail.says(format!(
            "With {}, {} of {} at rt = {rt} ran out early. A life loses {} one-time keys on average, out of {}{} (simulated).",
            workload_name(s, &rows),
            grouped((s.p_short * s.trials as f64).round() as u64), counted(s.trials, "life"),
            rounded(s.keys_lost_mean),
            grouped(point.params.keys()),
            spread.unwrap_or_default()
        ))
    };
    let mut findings = vec![Rank::Workloads.says(answer), at_least];
    findings.extend(rows.iter().take(MOST_NAMED).map(loss));
    findings.push(Rank::Detail.says(
        "repeat:N draws each message from N, file:PATH goes through a file's lines, and chosen:N takes the most harmful of N \
         tries. The sealed variant's salt is designed to make all of them behave as random messages do. The other sections are for random messages.",
    ));
    Some(findings)
}
