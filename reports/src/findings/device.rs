//! The signer on its chip, and on its link.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use mumhors_analysis::HasVariant;
use mumhors_analysis::{AvrSummary, ChannelSummary, PowerCutSummary, SketchCheck};
use mumhors_sim::avr::{Mcu, Source};

use super::{Finding, Rank};
use crate::chips::title;
use crate::grid::distance_from_paper;
use crate::number::{counted, grouped, percent, rounded};
use crate::plots::avr::{distance, variant_name};
use crate::tables::{faults, receiver};
use crate::variant::SEALED_CAUTION;

fn total<'a, T: 'a>(rows: impl IntoIterator<Item = &'a T>, count: fn(&T) -> u64) -> String {
    grouped(sum(rows, count))
}

fn sum<'a, T: 'a>(rows: impl IntoIterator<Item = &'a T>, count: fn(&T) -> u64) -> u128 {
    rows.into_iter().map(|row| u128::from(count(row))).sum()
}

pub(crate) fn avr(rows: &[AvrSummary]) -> Vec<Finding> {
    let sentences = |(source, chip): (Source, &str)| {
        let rows = || rows.iter().filter(move |s| s.source == source && s.chip == chip);
        let place = match source {
            Source::Board => format!("the board's {}", title(chip)),
            Source::Simavr => format!("a simulated {}", title(chip)),
        };
        let s = rows().min_by_key(|s| distance(s))?;
        let is_beside = |other: &&AvrSummary| {
            (other.t, other.k, other.rt) == (s.t, s.k, s.rt) && other.is_sealed() && !s.is_sealed()
        };
        let shown: Vec<&AvrSummary> = [s].into_iter().chain(rows().find(is_beside)).collect();
        let each = |figure: &dyn Fn(&AvrSummary) -> String| {
            let named = |s: &&AvrSummary| format!("{} {}", figure(s), variant_name(s));
            shown.iter().map(named).collect::<Vec<_>>().join(", and ")
        };
        let setting = format!("t = {}, k = {}, rt = {}", s.t, s.k, s.rt);
        let wait = s.store_cycles.map(|cycles| {
            format!(" Waiting for the EEPROM adds {} on average (modelled).", rounded(cycles))
        });
        Some([
            Rank::Cycles.says(format!(
                "On {place}, at {setting}, signing and then updating the bitmap take {}.",
                each(&|s| format!(
                    "{} cycles ({} ms)",
                    rounded(s.sign_cycles_mean + s.update_cycles_mean),
                    rounded(s.sign_ms + s.update_ms)
                ))
            )),
            Rank::Detail.says(format!(
                "On {place}, at {setting}, signing without the update takes {}.{} In all, {} of {} there differed from the host's.",
                each(&|s| format!("{} cycles", rounded(s.sign_cycles_mean))),
                wait.unwrap_or_default(),
                total(rows(), |s| s.mismatches), counted(sum(rows(), |s| s.signings), "signing"))),
        ])
    };
    let places = rows.iter().map(|s| (Reverse(s.source), &*s.chip)).collect::<BTreeSet<_>>();
    places
        .into_iter()
        .map(|(Reverse(source), chip)| (source, chip))
        .filter_map(sentences)
        .flatten()
        .collect()
}

pub(crate) fn power_cuts(rows: &[PowerCutSummary]) -> Vec<Finding> {
    let Some(s) = rows.iter().min_by_key(|s| distance_from_paper(s.t, s.k)) else {
        return Vec::new();
    };
    let mut findings = vec![Rank::Cuts.says(format!(
        "In {}, {} one-time keys were revealed twice, and the verifier rejected {} of {}.",
        counted(sum(rows, |s| s.power_cuts), "simulated power cut"),
        total(rows, |s| s.keys_reused),
        total(rows, |s| s.packets_rejected),
        counted(sum(rows, |s| s.signings), "whole packet")
    ))];
    findings.extend(s.keys_per_cut_mean.map(|keys| {
        Rank::Detail.says(format!(
            "On an {} at t = {}, k = {}, rt = {}, a cut cost {} one-time keys on average. With one a day for ten years, the \
             busiest EEPROM cell takes at most {} (modelled). That is {} the {} that it is rated for.",
            title(&s.chip),
            s.t,
            s.k,
            s.rt,
            rounded(keys), counted(s.eeprom_writes_ten_years, "write"),
            if s.eeprom_writes_ten_years > Mcu::EEPROM_ENDURANCE { "more than" } else { "within" },
            grouped(Mcu::EEPROM_ENDURANCE)
        ))
    }));
    findings
}

pub(crate) fn channel(rows: &[ChannelSummary]) -> Vec<Finding> {
    let by_share =
        |a: &&ChannelSummary, b: &&ChannelSummary| a.accepted_share.total_cmp(&b.accepted_share);
    let has_published = rows.iter().any(|s| !s.is_sealed());
    let is_baseline = |s: &&ChannelSummary| s.sent != Some(0) && s.is_sealed() != has_published;
    let Some(worst) = rows.iter().filter(is_baseline).min_by(by_share) else {
        return Vec::new();
    };
    let trial = |s: &ChannelSummary| (faults(s, ""), s.t, s.k, s.rt, s.packets);
    let best = rows.iter().filter(|s| trial(s) == trial(worst)).max_by(by_share).unwrap_or(worst);
    let gets = |s: &ChannelSummary| {
        let resets = match s.reset_every {
            0 => "no resets".into(),
            1 => "a reset after every signature".into(),
            period => format!("a reset every {period} signatures"),
        };
        format!(
            "the verifier ({}) with {resets} accepts {} of honest packets",
            receiver(s),
            percent(s.accepted_share)
        )
    };
    let link =
        Some(faults(worst, "")).filter(|words| !words.is_empty()).unwrap_or("no faults".into());
    let mut findings =
        vec![Rank::Link.says(format!("On a simulated link with {link}, {}.", gets(worst)))];
    if best.accepted_share > worst.accepted_share {
        findings.push(Rank::Link.says(format!("On the same link, {}.", gets(best))));
    }
    if rows.iter().any(|s| s.altered > 0) {
        let (accepted, altered) = (total(rows, |s| s.forged_accepted), total(rows, |s| s.altered));
        findings.push(
            Rank::Detail
                .says(format!("In all, {accepted} of {altered} altered packets were accepted.")),
        );
    }
    findings.extend(rows.iter().any(|s| s.is_sealed()).then(|| Rank::Detail.says(SEALED_CAUTION)));
    findings
}

pub(crate) fn sketches(rows: &[SketchCheck]) -> Vec<Finding> {
    let sentences = |s: &SketchCheck| {
        let cuts = if s.power_cuts > 0 {
            format!(" with {}", counted(s.power_cuts, "power cut"))
        } else {
            String::new()
        };
        let verdict = match (s.passed, s.frames_accepted) {
            (false, _) => format!("failed. {}", s.failure),
            (true, Some(accepted)) => {
                format!("passed, and {} verified.", counted(accepted, "signature"))
            }
            (true, None) => "passed, but with no public key, so no signature was verified.".into(),
        };
        let left_out = (!s.not_modelled.is_empty())
            .then(|| format!(" This is not modelled: {}.", s.not_modelled));
        let (chip, left_out) = (title(&s.chip), left_out.unwrap_or_default());
        Rank::Sketch.says(format!(
            "In {} seconds on a simulated {chip}{cuts}, {} {verdict}{left_out}",
            s.seconds, s.sketch
        ))
    };
    // A failure must be among the few sentences that open the page.
    let (passed, failed): (Vec<_>, Vec<_>) = rows.iter().partition(|s| s.passed);
    failed.into_iter().chain(passed).map(sentences).collect()
}
