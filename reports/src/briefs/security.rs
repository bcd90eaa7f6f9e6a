//! The answer of `security`.

use mumhors_analysis::HasVariant;
use mumhors_analysis::{AttackName, Security};

use super::setting;
use crate::Brief;
use crate::floors::{floor_lines, with_blake2s, with_papers_verifier};
use crate::number::{chance, estimate};
use crate::variant::{SEALED_CAUTION, caution};

pub(crate) fn brief(rows: &[Security]) -> Brief {
    // Bits of a setting that cannot sign would mislead, so that warning comes before them.
    let brief = Brief { headlines: Vec::from_iter(cannot_sign(rows)), ..Brief::default() };
    let [s] = rows else {
        let most = rows.iter().map(|s| s.security_bits).fold(0.0, f64::max);
        return brief.notes(with_blake2s(most).into_iter().chain(caution(rows)));
    };
    let (other, other_floor, other_if_blocked) = match s.is_sealed() {
        true => ("as published", s.published_floor_bits, s.published_any_backlog_bits),
        false => ("if sealed", s.sealed_bits, s.sealed_any_backlog_bits),
    };
    let other_needs = match s.is_sealed() {
        true => " with our strict verifier",
        false if other_floor > 128.0 => " (128 with a chip's hash)",
        false => "",
    };
    // Every answer shows the sealed variant's figures. For a published key pair they are only an aside.
    let cautions = with_blake2s(s.security_bits.max(other_floor)).into_iter();
    let cautions = cautions.chain([SEALED_CAUTION.into()]);
    let (own_cautions, asides): (Vec<_>, Vec<_>) = cautions.partition(|_| s.is_sealed());
    brief
        .headline(format!("Security of {}, with {}", setting(s.t, s.k, s.rt, s.variant()), s.hash))
        .facts("floor", floor_lines(s.security_bits, &s.security_assumes, s.any_backlog_bits))
        .fact("NIST", category(s))
        .fact("best attack", best_attack(s))
        .facts("best attack", (!s.is_sealed()).then(|| with_papers_verifier(s.paper_verifier_bits)))
        .facts("withholding", withholding(s))
        .facts("restoring", restoring(s))
        .facts("simulated", by_simulation(s))
        .fact(
            other,
            format!("{other_floor:.1} bits{other_needs}, and {other_if_blocked:.1} if packets can be blocked"),
        )
        .facts("caution", own_cautions)
        .notes(asides)
}

/// The cheapest known attack, as its bits and its name. With resets, the attacks on a backlog are made on a lost run,
/// which the table lists under `resets`.
fn best_attack(s: &Security) -> String {
    use AttackName::{Backlog, ChosenBacklog, PartialCollision};
    let is_on_backlog =
        [Backlog, ChosenBacklog, PartialCollision].iter().any(|it| it.name() == s.best_attack);
    let on_run =
        if is_on_backlog && s.rt > 1 && s.reset_every > 0 { ", on a lost run" } else { "" };
    format!("{:.1} bits ({}{on_run})", s.best_attack_bits, s.best_attack)
}

fn category(s: &Security) -> String {
    match s.nist_category {
        Some(category) => format!("category {category}, by the first floor"),
        None if s.signable => "no category; the lowest needs a floor of 128 bits".into(),
        None => "no category".into(),
    }
}

/// Words on the packets that an attacker must withhold to bring a forgery within reach, if any number is enough.
fn withholding(s: &Security) -> Option<String> {
    let packets = match s.withheld_to_forge_chosen {
        0 => return None,
        1 => "one packet".into(),
        more => format!("{more} packets in a row"),
    };
    Some(match s.backlog_to_forge? {
        1 => "even with no packet withheld, a forgery takes at most 2^40 hashes".into(),
        backlog => format!(
            "an attacker need only withhold {packets}, and the verifier falls ever further behind; \
             at a backlog of {backlog}, a forgery takes at most 2^40 hashes"
        ),
    })
}

fn restoring(s: &Security) -> Option<String> {
    s.is_sealed().then(|| {
        format!(
            "a signer that is restored from a backup repeats a salt, and a forgery then takes at most {:.1} bits",
            s.restored_state_bits.min(s.best_attack_bits)
        )
    })
}

fn by_simulation(s: &Security) -> Option<String> {
    let (share, computed) = (simulated(s)?, chance(s.subset_chance));
    Some(format!(
        "one hash against an overheard backlog forged with a chance of {share}; computed, it is {computed}"
    ))
}

/// The share of attempts that forged, if any were made.
pub(crate) fn simulated(s: &Security) -> Option<String> {
    let share = s.forgeries? as f64 / s.attempts? as f64;
    Some(estimate(chance, share, s.forged_share_lo?, s.forged_share_hi?))
}

/// A warning, if some row's indices do not fit in the hash.
pub(crate) fn cannot_sign(rows: &[Security]) -> Option<String> {
    let mut unsignable = rows.iter().filter(|s| !s.signable);
    let &Security { t, k, .. } = unsignable.next()?;
    let others = match unsignable.any(|s| (s.t, s.k) != (t, k)) {
        true => " Nor can the other settings that the table marks.",
        false => "",
    };
    Some(format!(
        "t = {t}, k = {k} cannot sign: its indices take {} bits, and the hash has 256.{others} Such a \
         setting's bits are for comparison only; lower t or k.",
        u32::from(k) * t.max(1).ilog2()
    ))
}
