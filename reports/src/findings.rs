//! The answers in words, computed from the results.

use std::collections::BTreeSet;

use mumhors_analysis::{
    AvrSummary, ChannelSummary, Choice, Claim, Costs, ModelError, Security, SolverCheck, Summary,
};
use mumhors_sim::avr::Source;

use crate::number::{bytes, chance, grouped, percent, rounded};
use crate::study::{OnGrid, Study, along_rt, distance_from_paper};
use crate::tables::{advice, cheapest, count_agreements, faults, receiver};

/// More would bury the answer.
const MOST_SETTINGS: usize = 4;
const NEGLIGIBLE: f64 = 1e-6;

pub(crate) fn key_loss(study: &Study, errors: &[ModelError]) -> Vec<String> {
    let settings: BTreeSet<_> = (study.sweep.iter().map(OnGrid::setting))
        .chain(study.tail.iter().map(OnGrid::setting))
        .chain(study.model.iter().map(OnGrid::setting))
        .collect();
    let mut findings = Vec::new();
    for &setting @ (t, k, messages) in settings.iter().take(MOST_SETTINGS) {
        let sweep = along_rt(&study.sweep, setting);
        let mut sentences = if sweep.is_empty() { Vec::new() } else { simulated(&sweep) };
        let rare = along_rt(&study.tail, setting);
        let rare: Vec<_> = rare
            .iter()
            .take(MOST_SETTINGS)
            .map(|s| match s.p_loss {
                0.0 if s.p_loss_hi > 0.0 => {
                    format!("at most {} at rt = {}", chance(s.p_loss_hi), s.rt)
                }
                _ => format!("{} at rt = {}", chance(s.p_loss), s.rt),
            })
            .collect();
        if !rare.is_empty() {
            sentences.push(format!(
                "rare-event simulation puts the chance of any loss at {}",
                rare.join(", ")
            ));
        } else if sweep.is_empty() {
            let model = along_rt(&study.model, setting);
            let safe = model.iter().find(|m| m.p_short < NEGLIGIBLE);
            sentences.extend(match (safe, model.last()) {
                (Some(m), _) => Some(format!(
                    "by the model, rt = {} is the smallest with p_short under {NEGLIGIBLE:e}",
                    m.rt
                )),
                (None, last) => last.map(|m| {
                    format!(
                        "by the model, rt = {} loses {} keys, with p_short = {}",
                        m.rt,
                        rounded(m.keys_lost_mean),
                        chance(m.p_short)
                    )
                }),
            });
        }
        findings.push(format!(
            "At t = {t}, k = {k} and {} messages, {}.",
            grouped(messages),
            sentences.join("; ")
        ));
    }
    if settings.len() > MOST_SETTINGS {
        findings.push(format!(
            "The results hold {} more settings of t and k.",
            settings.len() - MOST_SETTINGS
        ));
    }
    let worst =
        errors.iter().filter(|e| e.keys_lost_mean >= 100.0).map(|e| e.error.abs()).reduce(f64::max);
    findings.extend(worst.map(|worst| {
        format!(
            "Where 100 keys or more are lost, the model is within {} of simulation.",
            percent(worst)
        )
    }));
    findings
}

/// `rows` rise in `rt`, and are not empty.
fn simulated(rows: &[&Summary]) -> Vec<String> {
    let (largest, lives) = (rows[rows.len() - 1], |s: &Summary| grouped(s.trials));
    let Some(enough) = rows.iter().find(|s| s.p_short == 0.0) else {
        return vec![format!(
            "no rt that was tried signed every message in every simulated life: rt = {} fell short in {} of {}, losing {} keys on average",
            largest.rt,
            percent(largest.p_short),
            lives(largest),
            rounded(largest.keys_lost_mean)
        )];
    };
    let signs = format!(
        "rt = {} is the smallest with every message signed in all {} simulated lives (p_short < {})",
        enough.rt,
        lives(enough),
        chance(enough.p_short_hi)
    );
    let loses = match rows.iter().find(|s| s.p_loss == 0.0) {
        Some(s) => format!(
            "rt = {} is the smallest with no key lost (p_loss < {})",
            s.rt,
            chance(s.p_loss_hi)
        ),
        None => {
            format!("rt = {} still loses keys in {} of lives", largest.rt, percent(largest.p_loss))
        }
    };
    vec![signs, loses]
}

pub(crate) fn security(rows: &[Security]) -> Vec<String> {
    let sentence = |same: &[Security]| {
        let later = same[1..]
            .iter()
            .filter(|s| s.backlog > same[0].backlog)
            .min_by_key(|s| s.backlog.abs_diff(10));
        let later = later.map(|s| {
            format!(
                " At a backlog of {} they are {:.1} and {:.1}.",
                grouped(s.backlog),
                s.published_bits,
                s.sealed_bits
            )
        });
        cheapest(&same[0]) + &later.unwrap_or_default()
    };
    rows.chunk_by(|a, b| (a.t, a.k) == (b.t, b.k)).take(MOST_SETTINGS).map(sentence).collect()
}

pub(crate) fn choice(choices: &[Choice], costs: &[Costs]) -> Vec<String> {
    let spends = |ram: u32, signature: u32, key: u64, energy: f64| {
        format!(
            "{} of RAM, {signature}-byte signatures, a public key of {} and {} mJ a signature (modelled)",
            bytes(ram),
            bytes(key),
            rounded(energy)
        )
    };
    let picks = choices.iter().filter(|c| c.recommended).map(|c| {
        let spent = spends(c.ram_bytes, c.signature_bytes, c.public_key_bytes, c.energy_mj);
        let caution = if c.variant == "sealed" { format!(" {}", mumhors_words::SEALED_CAUTION) } else { String::new() };
        let Choice { t, k, rt, security_bits, security_measure, backlog, .. } = c;
        format!("For {security_bits:.1} bits ({security_measure}) at a backlog of {backlog}, use the {} scheme with t = {t}, k = {k}, rt = {rt} and {} rows: {spent}.{caution}", c.variant, grouped(c.rows))
    });
    // Several points have no one answer, so the table speaks for them.
    let only = costs.first().filter(|_| costs.len() == 1).map(|c| {
        let spent = spends(c.ram_bytes, c.signature_bytes, c.public_key_bytes, c.energy_mj);
        format!("t = {}, k = {}, rt = {} takes {spent}.", c.t, c.k, c.rt)
    });
    picks.chain(only).collect()
}

pub(crate) fn channel(rows: &[ChannelSummary]) -> Vec<String> {
    let by_share =
        |a: &&ChannelSummary, b: &&ChannelSummary| a.accepted_share.total_cmp(&b.accepted_share);
    let has_published = rows.iter().any(|s| s.variant != "sealed");
    let is_baseline =
        |s: &&ChannelSummary| s.sent != Some(0) && (s.variant != "sealed") == has_published;
    let Some(worst) = rows.iter().filter(is_baseline).min_by(by_share) else {
        return Vec::new();
    };
    let best = rows.iter().filter(|s| s.rates() == worst.rates()).max_by(by_share).unwrap_or(worst);
    let gets = |s: &ChannelSummary| {
        let resets = match s.reset_every {
            0 => "no resets".into(),
            period => format!("a reset every {period} signatures"),
        };
        format!(
            "the verifier ({}) with {resets} accepts {}",
            receiver(s),
            percent(s.accepted_share)
        )
    };
    let link =
        Some(faults(worst, "")).filter(|words| !words.is_empty()).unwrap_or("no faults".into());
    let remedy = if best.accepted_share > worst.accepted_share {
        format!("; {}", gets(best))
    } else {
        String::new()
    };
    let total = |count: fn(&ChannelSummary) -> u64| {
        grouped(rows.iter().map(|s| u128::from(count(s))).sum::<u128>())
    };
    let mut sentence =
        format!("On a simulated link with {link}, {} of honest packets{remedy}.", gets(worst));
    if rows.iter().any(|s| s.altered > 0) {
        let (accepted, altered) = (total(|s| s.forged_accepted), total(|s| s.altered));
        sentence += &format!(" In all, {accepted} of {altered} altered packets were accepted.");
    }
    vec![sentence]
}

pub(crate) fn avr(rows: &[AvrSummary]) -> Vec<String> {
    let sentence = |(source, place): (Source, &str)| {
        let rows = || rows.iter().filter(move |s| s.source == source);
        let shown = rows().min_by_key(|s| distance_from_paper(s))?;
        let total = |count: fn(&AvrSummary) -> u64| {
            grouped(rows().map(|s| u128::from(count(s))).sum::<u128>())
        };
        Some(format!(
            "On {place}, {} of {} signings differed from the host's. At t = {}, k = {}, rt = {}, signing takes {} cycles and the update {}.",
            total(|s| s.mismatches),
            total(|s| s.signings),
            shown.t,
            shown.k,
            shown.rt,
            rounded(shown.sign_cycles_mean),
            rounded(shown.update_cycles_mean)
        ))
    };
    [(Source::Simavr, "a simulated ATmega2560"), (Source::Board, "the board")]
        .into_iter()
        .filter_map(sentence)
        .collect()
}

pub(crate) fn claims(rows: &[Claim]) -> Vec<String> {
    rows.first().map(|_| count_agreements(rows)).into_iter().collect()
}

/// The solver's worst miss in each direction, or the advice where there is one setting.
pub(crate) fn solver(rows: &[SolverCheck]) -> Vec<String> {
    if let [only] = rows {
        return vec![advice(only)];
    }
    let solved = || rows.iter().filter_map(|s| Some((s, s.rt_solver?)));
    let right = solved().filter(|&(s, rt)| rt == s.rt_all_signed).count();
    let mut sentence = format!(
        "The paper's solver gives the least rt that signs every message at {right} of {} settings.",
        rows.len()
    );
    let unsigned = |s: &SolverCheck| s.messages_lost_at_solver_rt.unwrap_or(0.0);
    let too_low = solved().filter(|&(s, rt)| rt < s.rt_all_signed);
    if let Some((s, rt)) = too_low.max_by(|a, b| unsigned(a.0).total_cmp(&unsigned(b.0))) {
        sentence += &format!(
            " At t = {}, k = {} it asks for {rt} rows where {} are needed, and {} of {} messages go unsigned.",
            s.t,
            s.k,
            s.rt_all_signed,
            rounded(unsigned(s)),
            grouped(s.messages)
        );
    }
    let too_high = solved().filter(|&(s, rt)| rt > s.rt_all_signed);
    if let Some((s, rt)) = too_high.max_by_key(|&(s, rt)| rt - s.rt_all_signed) {
        sentence +=
            &format!(" At t = {}, k = {} it asks for {rt} where {} do.", s.t, s.k, s.rt_all_signed);
    }
    rows.first().map(|_| sentence).into_iter().collect()
}
