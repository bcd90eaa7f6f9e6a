//! How many rows the bitmap needs, and what the paper's solver makes of it.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use mumhors_analysis::{SolverCheck, Wanted, can_sign};
use mumhors_scheme::Params;

use super::{Finding, Rank};
use crate::grid::{Curve, CurveKey, Floors, Goal, Grid, Least, Size};
use crate::number::{as_typed, bytes, counted, grouped, percent, rounded};
use crate::signable::{self, CANNOT_SIGN, shape};
use crate::tables::all_of;

pub(crate) fn findings(grid: &Grid, checks: &[SolverCheck], wanted: Wanted) -> Vec<Finding> {
    let curves: Vec<&Curve> = grid.curves.iter().collect();
    let findings = [
        grid.focus().and_then(at_one_setting),
        grid.focus().and_then(utilization),
        range(grid),
        solver(&curves),
        secure_settings(&curves, wanted),
        worst_misses(checks),
        unsignable(&curves),
    ];
    findings.into_iter().flatten().collect()
}

/// A least `rt` in words, such as `11 rows` or `at most 4 rows`.
pub(super) fn rows(least: Least) -> String {
    let count = least.nearest();
    let rows = counted(count, "row");
    match (least.exact(), least.enough) {
        (Some(_), _) => rows,
        (None, Some(_)) if least.too_few > 0 => format!("{} to {rows}", least.too_few + 1),
        (None, Some(_)) => format!("at most {rows}"),
        (None, None) => format!("more than {rows}"),
    }
}

fn at_one_setting(curve: &Curve) -> Option<Finding> {
    let (least, CurveKey { t, k, .. }) = (curve.least(Goal::SignAll)?, curve.setting);
    let costs = curve.costs(least.nearest())?;
    let ram = least.exact().map(|_| format!(" ({} of RAM as published)", bytes(costs.ram_bytes)));
    let messages = all_of(costs.messages);
    if !can_sign(t, k) {
        return Some(Rank::LeastRt.says(format!(
            "At t = {t}, k = {k}, a key pair {CANNOT_SIGN} with a 256-bit hash, though its bitmap alone would take {} ({}).",
            rows(least),
            least.basis
        )));
    }
    // Spare rows make up for lost keys, so the answer holds only with them.
    let least_key =
        Params::for_messages(t.into(), k.into(), costs.rt.into(), costs.messages).ok()?;
    let spare = match costs.rows.saturating_sub(least_key.rows()) {
        0 => String::new(),
        1 => " with one spare row".into(),
        rows => format!(" with {}", counted(rows, "spare row")),
    };
    Some(Rank::LeastRt.says(format!(
        "At t = {t}, k = {k}, signing {messages}{spare} takes a bitmap of {}{}, if they are random or sealed ({}).",
        rows(least),
        ram.unwrap_or_default(),
        least.basis
    )))
}

fn utilization(curve: &Curve) -> Option<Finding> {
    let rt = curve.least(Goal::SignAll)?.enough.filter(|_| is_signable(curve))?;
    let lives = curve.lives().find(|lives| lives.rt == rt)?;
    Some(Rank::Utilization.says(format!(
        "At rt = {rt}, {} of the one-time keys end up in signatures (simulated).",
        percent(lives.utilization)
    )))
}

fn is_signable(curve: &Curve) -> bool {
    can_sign(curve.setting.t, curve.setting.k)
}

fn unsignable(curves: &[&Curve]) -> Option<Finding> {
    let caution = signable::caution(curves.iter().map(|curve| (curve.setting.t, curve.setting.k)));
    (!caution.is_empty()).then(|| Rank::Detail.says(caution.trim_start()))
}

/// A sentence on the range of the least `rt` over every setting that can sign and every key size, at the report's one
/// risk.
fn range(grid: &Grid) -> Option<Finding> {
    let curves = || grid.curves.iter().filter(|curve| is_signable(curve));
    let all: Vec<Least> = curves().filter_map(|curve| curve.least(Goal::SignAll)).collect();
    let count = Some(all.len()).filter(|&count| count > 1)?;
    let settled: Vec<u16> =
        all.iter().filter(|it| it.is_sure()).filter_map(|it| it.exact()).collect();
    let sizes: BTreeSet<Size> = curves().filter_map(|curve| curve.setting.size).collect();
    let mut of_sizes = match Vec::from_iter(sizes)[..] {
        [] | [_] => "of t and k".into(),
        [Size::Messages(least), .., most @ Size::Messages(_)] => {
            format!("for {} to {most}", grouped(least))
        }
        ref sizes => format!("of {} key sizes", sizes.len()),
    };
    of_sizes.extend((curves().count() < grid.curves.len()).then_some(" that can sign"));
    let span = match settled.iter().min().zip(settled.iter().max()) {
        None => return Some(Rank::RangeOfRt.says(format!("None of the {count} settings {of_sizes} is settled: try more values of rt, or mumhors solve."))),
        Some((1, 1)) => "1 row".into(),
        Some((least, most)) if least == most => counted(*least, "row"),
        Some((least, most)) => format!("{least} to {most} rows"),
    };
    let risk = as_typed(grid.risk);
    Some(Rank::RangeOfRt.says(match settled.len() == count {
        true => format!("Across all {count} settings {of_sizes}, it takes {span} at a risk of {risk}."),
        false => format!(
            "At a risk of {risk} it takes {span} for {} of the {count} settings {of_sizes}; mumhors solve settles the rest.",
            settled.len()
        ),
    }))
}

/// The solver's `rt`, and how it compares with the least safe one. `None` if the evidence does not tell.
fn judged(curve: &Curve) -> Option<(u16, Ordering)> {
    let (rt, least) = (curve.solvers_rt()?, curve.least(Goal::SignAll)?);
    match least.enough {
        _ if rt <= least.too_few => Some((rt, Ordering::Less)),
        _ if !least.is_sure() => None,
        Some(enough) if rt > enough => Some((rt, Ordering::Greater)),
        _ => least.exact().map(|_| (rt, Ordering::Equal)),
    }
}

fn solver(curves: &[&Curve]) -> Option<Finding> {
    let verdicts: Vec<_> = curves.iter().filter_map(|curve| judged(curve)).collect();
    let count = |wanted| verdicts.iter().filter(|&&(_, verdict)| verdict == wanted).count();
    Some(Rank::Solver.says(match (curves.len(), &verdicts[..]) {
        (_, []) => return None,
        (1, &[(rt, verdict)]) => {
            let verdict = match verdict {
                Ordering::Less => "too few",
                Ordering::Equal => "right",
                Ordering::Greater => "more than needed",
            };
            format!("The paper's equation for the rows gives {rt}, which is {verdict}.")
        }
        (all, _) => format!(
            "{} paper's equation for the rows is right at {} of {} settings, too low at {} and too high at {}{}.",
            if verdicts.len() < all { "Where we can tell, the" } else { "The" },
            count(Ordering::Equal),
            verdicts.len(),
            count(Ordering::Less),
            count(Ordering::Greater),
            match curves.iter().filter(|it| !is_signable(it) && judged(it).is_some()).count() {
                0 => String::new(),
                count => format!("; {count} of those settings {CANNOT_SIGN}"),
            }
        ),
    }))
}

fn secure_settings(curves: &[&Curve], Wanted { security_bits, .. }: Wanted) -> Option<Finding> {
    let count = |of: fn(Floors) -> f64| {
        curves
            .iter()
            .filter_map(|curve| curve.floors_at_least_rt())
            .filter(|&floors| of(floors) >= security_bits)
            .count()
    };
    (curves.len() > 1).then(|| {
        Rank::SecureSettings.says(format!(
            "While one strict verifier keeps up, security reaches {security_bits} bits at {} of the {} settings as published, and at {} in our unreviewed sealed variant; \
             against blocked packets, at {} (computed).",
            count(|floors| floors.in_step.published),
            curves.len(),
            count(|floors| floors.in_step.sealed),
            count(|floors| floors.any_backlog.sealed)
        ))
    })
}

/// The solver's worst miss in each direction.
fn worst_misses(rows: &[SolverCheck]) -> Option<Finding> {
    let solved = || rows.iter().filter_map(|s| Some((s, s.rt_solver?)));
    let unsigned = |s: &SolverCheck| s.messages_lost_at_solver_rt.unwrap_or(0.0);
    let too_low = solved().filter(|&(s, rt)| rt < s.rt_all_signed);
    let too_low = too_low.max_by(|a, b| unsigned(a.0).total_cmp(&unsigned(b.0))).map(|(s, rt)| {
        format!(
            "At {} the paper's solver asks for {rt} rows where {} are needed, and on average {} of {} go unsigned.",
            shape(s.t, s.k),
            s.rt_all_signed,
            rounded(unsigned(s)), counted(s.messages, "message"))
    });
    let too_high = solved().filter(|&(s, rt)| rt > s.rt_all_signed);
    let too_high = too_high.max_by_key(|&(s, rt)| rt - s.rt_all_signed).map(|(s, rt)| {
        format!(
            "At {} the solver asks for {rt} rows where {} do.",
            shape(s.t, s.k),
            s.rt_all_signed
        )
    });
    let sentences: Vec<String> = too_low.into_iter().chain(too_high).collect();
    (!sentences.is_empty()).then(|| Rank::Detail.says(sentences.join(" ")))
}
