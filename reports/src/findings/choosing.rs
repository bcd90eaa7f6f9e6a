//! Security, costs and the recommendation.

use mumhors_analysis::HasVariant;
use mumhors_analysis::{Choice, Costs, Security};

use super::{Finding, Rank};
use crate::briefs::costs::{signs, store_caution};
use crate::briefs::pick;
use crate::briefs::security::cannot_sign;
use crate::chips::{title, wear_in_words};
use crate::floors::{a_backlog, floors_in_words, is_any, with_blake2s, with_papers_verifier};
use crate::grid::distance_from_paper;
use crate::number::{bytes, counted, grouped, rounded};
use crate::variant::SEALED_CAUTION;

/// The backlog to give as a second example.
const FAR_BEHIND: u64 = 10;
const BLOCKER: &str = "someone who can block packets";

pub(crate) fn security(rows: &[Security]) -> Vec<Finding> {
    let signable = rows.iter().filter(|s| s.signable);
    let Some(s) = signable.min_by_key(|s| (distance_from_paper(s.t, s.k), s.backlog)) else {
        return Vec::from_iter(cannot_sign(rows).map(|warning| Rank::Security.says(warning)));
    };
    let when = match s.backlog.max(u64::from(s.history) + 1) {
        _ if s.rt == 1 => "whatever the link does".into(),
        _ if s.reset_every > 0 => format!("once runs of {} are lost", grouped(s.reset_every)),
        1 => "while our strict verifier keeps up".into(),
        backlog if is_any(backlog) => "at any backlog".into(),
        backlog => {
            format!("while our strict verifier is at most {} signatures behind", grouped(backlog))
        }
    };
    // A history raises the sealed backlog alone, so the published floor is not for that backlog.
    let (floors, if_blocked) = match s.history {
        0 => (
            format!(
                "{:.1} bits as published and {:.1} sealed (unreviewed)",
                s.published_floor_bits, s.sealed_bits
            ),
            match (s.published_any_backlog_bits, s.sealed_any_backlog_bits) {
                (0.0, 0.0) => format!("Neither variant is secure against {BLOCKER}."),
                (published, sealed) => format!(
                    "Against {BLOCKER}, the floors are {published:.1} and {sealed:.1} bits."
                ),
            },
        ),
        history => (
            format!("{:.1} bits sealed (unreviewed) with a history of {history},", s.sealed_bits),
            match s.sealed_any_backlog_bits {
                0.0 => format!("It is not secure against {BLOCKER}."),
                bits => format!("Against {BLOCKER}, the floor is {bits:.1} bits."),
            },
        ),
    };
    let answer = format!(
        "At t = {}, k = {}, rt = {}, security is at least {floors} {when} (computed).",
        s.t, s.k, s.rt
    );
    let of_verifier = (s.history == 0).then(|| {
        let needs = (s.rt == 1 || s.reset_every > 0 || is_any(s.backlog))
            .then_some("That needs our strict verifier. ");
        format!("{}{}", needs.unwrap_or_default(), with_papers_verifier(s.paper_verifier_bits))
    });
    let limits = [Some(if_blocked), of_verifier, with_blake2s(s.sealed_bits)];
    let limits = Vec::from_iter(limits.into_iter().flatten()).join(" ");
    let key = |s: &Security| {
        (s.t, s.k, s.rt, s.history, s.messages, s.reset_every, s.verifier.clone(), s.hash.clone())
    };
    let later = rows.iter().filter(|other| key(other) == key(s) && other.backlog > s.backlog);
    let later = later.min_by_key(|other| other.backlog.abs_diff(FAR_BEHIND)).map(|later| {
        format!(
            "At {} the floors are {:.1} as published and {:.1} sealed.",
            a_backlog(later.backlog),
            later.published_floor_bits,
            later.sealed_bits
        )
    });
    let scheme = if s.is_sealed() { "the sealed variant" } else { "the scheme as published" };
    let [floor, at_any] = floors_in_words([
        (s.security_bits, &s.security_assumes),
        (s.any_backlog_bits, &s.any_backlog_assumes),
    ]);
    let attack =
        format!("The best known attack ({}) takes {:.1} bits.", s.best_attack, s.best_attack_bits);
    vec![
        Finding { limits: Some(limits), ..Rank::Security.says(answer) },
        Rank::Detail.says(format!("These figures are for {scheme}. {floor} {at_any}")),
        paragraph([Some(attack), later]),
        Rank::Detail.says(SEALED_CAUTION),
    ]
}

pub(crate) fn choice(choices: &[Choice], costs: &[Costs]) -> Vec<Finding> {
    let sizes = |ram: u32, packet: u64, key: u64| {
        format!("{} of RAM, {packet}-byte packets and a public key of {}", bytes(ram), bytes(key))
    };
    let mut findings = Vec::new();
    if let Some(c) = choices.iter().find(|c| c.recommended) {
        let Choice { t, k, rt, any_backlog_bits, .. } = c;
        let is_sealed = c.is_sealed();
        let scheme = if is_sealed {
            "our unreviewed sealed variant"
        } else {
            "the scheme as published, with our strict verifier,"
        };
        let needs = pick::needs(c).unwrap_or("the needs that were given".into());
        let limits: String =
            pick::limits(c).map(|(limit, mend)| format!(" {limit} {mend}")).collect();
        let answer = Rank::Choice.says(format!(
            "For {needs}, use {scheme} with t = {t}, k = {k}, rt = {rt} and a key pair of {} (modelled), \
             which has at least {:.1} bits at {}, and {any_backlog_bits:.1} for an auditor or against someone who can block packets.{limits}", counted(c.rows, "row"),
            c.classical_bits(),
            a_backlog(c.backlog)
        ));
        findings.push(Finding { flags: Some(c.flags.clone()), ..answer });
        findings.extend(pick::better_scheme(c).map(|line| Rank::Detail.says(line)));
        let costs = format!(
            "The recommended key pair takes {}. It takes {}.",
            sizes(c.ram_bytes, c.packet_bytes, c.public_key_bytes),
            pick::energy(c)
        );
        findings.push(paragraph([Some(costs), wear_in_words(c.eeprom_writes)]));
        findings.extend(floors_of_pick(c));
        findings.extend(is_sealed.then(|| Rank::Detail.says(SEALED_CAUTION)));
    }
    // Several points have no one answer, so the table speaks for them.
    if let [c] = costs {
        let mut answer = format!(
            "t = {}, k = {}, rt = {} takes {}, and {} mJ a signature on an {} (modelled).",
            c.t,
            c.k,
            c.rt,
            sizes(c.ram_bytes, c.packet_bytes, c.public_key_bytes),
            rounded(c.energy_mj),
            title(&c.chip)
        );
        if c.signatures_expected < c.messages {
            answer += &format!(
                " It signs only about {} of its {}.",
                grouped(c.signatures_expected),
                counted(c.messages, "message")
            );
        }
        findings.push(Rank::Choice.says(answer));
        findings.push(Rank::Detail.says(format!("This key pair signs {}.", signs(c).join("; "))));
        findings.extend(store_caution(c).map(|caution| Rank::Detail.says(caution)));
    }
    findings
}

/// Three paragraphs on the pick's security: its floor, its floor at any backlog, and the best known attack.
fn floors_of_pick(c: &Choice) -> [Finding; 3] {
    let bits = c.classical_bits();
    let [floor, at_any] = floors_in_words([
        (bits, &c.security_assumes),
        (c.any_backlog_bits, &c.any_backlog_assumes),
    ]);
    let attack = format!("The best known attack takes {:.1} bits.", c.best_attack_bits);
    let as_published = c.is_sealed().then(|| {
        format!(
            "As published, and with our strict verifier, the same setting has a floor of {:.1}.",
            c.published_floor_bits
        )
    });
    [
        paragraph([Some(floor), pick::long_gap(c)]),
        paragraph([Some(at_any), pick::single_records(c), Some(pick::other_backlogs(c))]),
        paragraph([Some(attack), with_blake2s(bits), as_published]),
    ]
}

/// A detail, made of those sentences that apply.
fn paragraph(sentences: impl IntoIterator<Item = Option<String>>) -> Finding {
    Rank::Detail.says(Vec::from_iter(sentences.into_iter().flatten()).join(" ").trim_end())
}
