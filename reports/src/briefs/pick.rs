//! The answer of `recommend`.

use mumhors_analysis::HasVariant;
use mumhors_analysis::{Alternative, Choice, HasChip, Measure};
use mumhors_sim::avr::Mcu;

use super::{energy_rates, signs_at_least, sizes};
use crate::Brief;
use crate::chips::{title, wear_in_words};
use crate::floors::{floor_lines, is_any, with_blake2s};
use crate::number::{as_typed, bytes, chance, counted, grouped, rounded};
use crate::variant::caution;

pub(crate) fn brief(pick: &Choice) -> Brief {
    let wear = wear_in_words(pick.eeprom_writes);
    Brief::default()
        .headline(format!("Recommended: {}", pick.flags))
        .facts("limits", limits(pick).map(|(limit, mend)| format!("{limit} {mend}")))
        .facts("asked for", needs(pick))
        .facts("security", security(pick))
        .facts("backlog", Some(other_backlogs(pick)).filter(|words| !words.is_empty()))
        .facts("signs", signs(pick))
        .fact("sizes", sizes(pick.packet_bytes, pick.ram_bytes, pick.public_key_bytes))
        .facts("chip", on_chip(pick).unwrap_or_default())
        .facts("starts", starts(pick))
        .fact("energy", energy(pick))
        .facts("energy", energy_rates(pick.nj_per_cycle, pick.uj_per_bit))
        .facts("checked", checked(pick))
        .facts("compared", better_scheme(pick))
        .facts("caution", long_gap(pick).into_iter().chain(single_records(pick)).chain(wear))
        .facts("caution", with_blake2s(pick.needed_bits()))
        .facts("caution", caution(std::slice::from_ref(pick)))
        .notes([pick.reason.clone()])
}

/// The needs that were asked for, such as
/// `128 bits, 2.00 KiB of RAM, 1,048,576 messages and a 1e-6 risk of running out`. `None` for an older table.
pub(crate) fn needs(pick: &Choice) -> Option<String> {
    let bits = match pick.measure() {
        Measure::Quantum => "quantum bits",
        Measure::Paper => "bits by the paper's bound",
        _ => "bits",
    };
    let public_key = pick
        .asked_public_key_bytes
        .map(|most| format!(", a public key of at most {}", bytes(most)));
    let risk = match pick.asked_risk? {
        0.0 => "no".into(),
        risk => format!("a {}", as_typed(risk)),
    };
    Some(format!(
        "{} {bits}, {} of RAM{}, {} and {risk} risk of running out",
        pick.asked_security?,
        bytes(pick.asked_ram_bytes?),
        public_key.unwrap_or_default(),
        counted(pick.messages, "message")
    ))
}

/// The limits of the pick that a reader might not expect, each as a sentence and its mend.
pub(crate) fn limits(pick: &Choice) -> impl Iterator<Item = (String, &'static str)> {
    let ram = pick.ram_with_stack().filter(|_| pick.chip().is_none()).map(|all| {
        let limit = format!(
            "With its stack and buffers, signing takes up to {} bytes of RAM on an {}.",
            grouped(all),
            title(&pick.energy_chip)
        );
        (limit, "To budget all of that, add --chip.")
    });
    let gap = u64::from(pick.history) + 1;
    let can_be_stopped = pick.messages > gap && !(1..=gap).contains(&pick.reset_every);
    let loss = (pick.p_long_gap.is_none() && can_be_stopped).then(|| {
        let packets = match gap {
            1 => "One lost packet stops".into(),
            more => format!("{more} lost packets in a row stop"),
        };
        let until = match pick.reset_every {
            0 => "for good, unless the signer restarts",
            _ => "until the next reset",
        };
        let mend = match pick.history {
            0 => "To allow for losses, add --drop with their chance.",
            _ => "To size the history for your link, give --drop in place of --history.",
        };
        (format!("{packets} the verifier {until}."), mend)
    });
    ram.into_iter().chain(loss)
}

fn security(pick: &Choice) -> Vec<String> {
    let bits = pick.classical_bits();
    let [floor, mut if_blocked] = floor_lines(bits, &pick.security_assumes, pick.any_backlog_bits);
    if !pick.alternative.is_empty() {
        if_blocked += ": use --backlog any";
    }
    let quantum = (pick.measure() == Measure::Quantum).then(|| {
        format!("these bits are classical; the quantum figure is half the floor, {:.1}", bits / 2.0)
    });
    [floor, if_blocked].into_iter().chain(quantum).collect()
}

fn signs(pick: &Choice) -> Vec<String> {
    let when = if pick.is_sealed() { "" } else { " if they are random" };
    let risk = match pick.asked_risk {
        Some(risk) => format!("under {}", as_typed(risk)),
        None => format!("of {}", chance(pick.p_short)),
    };
    let typical = (pick.signed_at_least < pick.messages)
        .then(|| format!("all of them{when}, except with a chance {risk} (modelled)"));
    [signs_at_least(pick.signed_at_least, pick.messages)].into_iter().chain(typical).collect()
}

/// Lines on what the pick takes of its chip, if it was picked for one.
fn on_chip(pick: &Choice) -> Option<Vec<String>> {
    let (chip, ram, flash) = (pick.chip()?.facts(), pick.ram_total_bytes?, pick.flash_bytes?);
    let ram_left = chip.ram_bytes.saturating_sub(ram);
    let flash_left = (chip.flash_bytes - chip.bootloader_bytes).saturating_sub(flash);
    let milliseconds = |cycles: f64| rounded(cycles / 16e3);
    Some(vec![
        format!(
            "at most {} B of RAM and {} B of flash, the example sketch included",
            grouped(ram),
            grouped(flash)
        ),
        format!(
            "{} B of RAM and {} B of flash are left on an {}",
            grouped(ram_left),
            grouped(flash_left),
            chip.title
        ),
        format!(
            "{} ms to sign, and {} ms more for the EEPROM on average (modelled)",
            milliseconds(pick.sign_cycles),
            milliseconds(pick.store_cycles?)
        ),
        format!(
            "the busiest EEPROM cell takes at most {} of its {} writes",
            grouped(pick.eeprom_writes?),
            grouped(Mcu::EEPROM_ENDURANCE)
        ),
    ])
}

/// Lines on the power cuts and clean starts that the pick allows for.
fn starts(pick: &Choice) -> Vec<String> {
    if pick.chip().is_none() && pick.power_cuts == 0 && pick.restarts == 0 {
        return Vec::new();
    }
    let (cuts, restarts) =
        (counted(pick.power_cuts, "power cut"), counted(pick.restarts, "clean start"));
    let rows = u32::from(pick.rows_per_store.unwrap_or(1)) + 1;
    let advice = "give --restarts if the device is switched off between readings";
    [
        format!("it allows for {cuts} and {restarts}"),
        format!("each further start can abandon up to {rows} rows"),
    ]
    .into_iter()
    .chain((pick.restarts == 0).then(|| advice.into()))
    .collect()
}

/// A line on the pick's energy for a signature, with the chip and the store that were priced.
pub(crate) fn energy(pick: &Choice) -> String {
    let store = match pick.rows_per_store {
        Some(rows @ 2..) => format!(" with --rows-per-store {rows}"),
        _ => String::new(),
    };
    let (energy, chip) = (rounded(pick.energy_mj), title(&pick.energy_chip));
    format!("{energy} mJ on an {chip}{store} to make and send a signature (modelled)")
}

fn checked(pick: &Choice) -> Option<String> {
    let Some(lives) = pick.simulated_lives.map(grouped) else {
        // An older table has only the words.
        return Some(pick.confirmation.clone()).filter(|words| !words.is_empty());
    };
    let is_interrupted = pick.power_cuts > 0 || pick.restarts > 0 || pick.reset_every > 0;
    let without = if is_interrupted { " (with no starts or resets)" } else { "" };
    Some(match pick.simulated_short {
        Some(0) => format!("none of {lives} simulated key pairs ran out{without}"),
        Some(short) => {
            format!("{} of {lives} simulated key pairs ran out{without}", grouped(short))
        }
        None => format!(
            "whole key pairs take too long to simulate; {lives} smaller ones did not contradict the pick{without}"
        ),
    })
}

/// Sentences on what Winternitz gains and costs, if it has a smaller public key or proves more.
pub(crate) fn better_scheme(pick: &Choice) -> Option<String> {
    let all = pick.alternatives();
    let (ours, theirs) =
        (all.first()?, all.iter().find(|it| it.scheme == Alternative::WINTERNITZ_16)?);
    let (our_key, their_key) = (ours.public_key_bytes?, theirs.public_key_bytes?);
    let gains = [
        (their_key < our_key).then(|| format!("has a public key of {}", bytes(their_key as u128))),
        (ours.proves != theirs.proves).then(|| "holds at any backlog".into()),
    ];
    let gains: Vec<String> = gains.into_iter().flatten().collect();
    let energy = |it: &Alternative| it.compute_mj + it.send_mj;
    let bits = theirs.security_bits?;
    (!gains.is_empty()).then(|| {
        format!(
            "Winternitz with w = 16 and {bits} bits {}. It takes {}-byte packets, and {} mJ against {} (modelled, without the \
             EEPROM or starts). The command costs compares more schemes.",
            gains.join(" and "),
            grouped(theirs.packet_bytes),
            rounded(energy(theirs)),
            rounded(energy(ours))
        )
    })
}

/// Sentences on what a gap that outlasts the history does, and its chance.
pub(crate) fn long_gap(pick: &Choice) -> Option<String> {
    let risk = chance(pick.p_long_gap.filter(|&risk| risk > 0.0)?);
    let harm = if pick.any_backlog_bits < pick.classical_bits() {
        "The floor holds only until a gap outlasts the history"
    } else if pick.reset_every > 0 {
        "A gap that outlasts the history stops the verifier until the next reset"
    } else {
        "A gap that outlasts the history stops the verifier"
    };
    Some(format!(
        "{harm}. On this link, the chance of such a gap in the key pair's life is at most {risk} (computed)."
    ))
}

/// A warning that a pick which is fit for a log still verifies its records only in order, if that applies.
pub(crate) fn single_records(pick: &Choice) -> Option<String> {
    let is_for_logs = is_any(pick.backlog) || pick.rt == 1;
    (is_for_logs && pick.reset_every != 1 && pick.messages > 1).then(|| {
        "A record verifies only after all those before it. To prove a single record, add --reset-every 1.".into()
    })
}

/// Sentences on what one more signature of backlog costs, and on what it takes to allow for any. There may be none.
pub(crate) fn other_backlogs(pick: &Choice) -> String {
    let further = pick.backlog.saturating_add(1);
    let less = pick.bits_at(further).filter(|&less| less < pick.classical_bits());
    let one_more = less
        .filter(|_| !is_any(further))
        .map(|less| format!("At a backlog of {further} the floor is {less:.1}."));
    let any = (!pick.alternative.is_empty())
        .then(|| format!("This request with --backlog any gives {}.", pick.alternative));
    Vec::from_iter(one_more.into_iter().chain(any)).join(" ")
}
