//! What messages that are not random do to a key pair.

use std::collections::BTreeMap;

use mumhors_analysis::Summary;

use super::{Finding, Rank};
use crate::grid::{Goal, Grid};
use crate::number::{grouped, rounded};
use crate::signable;
use crate::tables::{is_sealed, workload_name};
use crate::workloads::Comparison;

/// More would not fit in one sentence.
const MOST_NAMED: usize = 3;
const PAPER_RT: u16 = 11;

pub(crate) fn findings(comparisons: &[Comparison], grid: &Grid) -> Vec<Finding> {
    let mut findings =
        comparisons.first().and_then(|first| at_one_setting(first, grid)).unwrap_or_default();
    findings.extend(files(comparisons));
    findings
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
            "{workload} has {} readings, of which {} differ.",
            grouped(count as u64),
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

/// At the `rt` that random messages need, or as near to it as was run.
fn at_one_setting(
    Comparison { setting, workloads }: &Comparison,
    grid: &Grid,
) -> Option<Vec<Finding>> {
    let for_random = grid.curves.iter().find(|curve| curve.setting == *setting);
    let advised =
        for_random.and_then(|curve| curve.least(Goal::SignAll)?.enough).unwrap_or(PAPER_RT);
    let others = || workloads.iter().flatten().filter(|s| !s.is_random());
    let rt = others().map(|s| s.rt).min_by_key(|rt| rt.abs_diff(advised))?;
    let mut rows: Vec<Summary> = others().filter(|s| s.rt == rt).map(|&s| s.clone()).collect();
    rows.sort_by_key(is_sealed);
    let (first, point) = (rows.first()?, rows.first()?.point()?);

    let short = |s: &Summary| {
        let lives = (s.p_short * s.trials as f64).round() as u64;
        format!("{} of {} with {}", grouped(lives), grouped(s.trials), workload_name(s, &rows))
    };
    let counts: Vec<String> = rows.iter().take(MOST_NAMED).map(short).collect();
    let guarantee = match first.signed_at_least >= first.messages {
        true => "these rows sign any messages".into(),
        false => format!(
            "{} rows in place of {} sign any messages",
            grouped(point.params.rows_for_any(first.messages)),
            grouped(first.rows)
        ),
    };
    let is_focus = grid.focus().is_some_and(|curve| curve.setting == *setting);
    let shape = if is_focus && first.can_sign {
        String::new()
    } else {
        signable::shape(first.t, first.k) + ", "
    };
    let answer = format!(
        "At {shape}rt = {rt}, the simulated lives that fell short are {}; {guarantee} (computed).",
        counts.join(" and ")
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
            "With {}, a life at rt = {rt} loses {} one-time keys on average, out of {}{} (simulated).",
            workload_name(s, &rows),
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
