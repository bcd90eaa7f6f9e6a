//! Recommendations.

use mumhors_analysis::{Alternative, Choice};
use mumhors_sim::avr::Mcu;

use crate::chips::{title, titles, wear_in_words, wears_out};
use crate::floors::{floors_in_words, is_any, with_blake2s};
use crate::number::{as_typed, bytes, chance, grouped, rounded};
use crate::table::{Builder, Table, Tabular};
use crate::variant::{HasVariant, caution};

/// Its two floors, and what stands beside them.
pub(crate) fn floors_of_pick(pick: &Choice) -> Vec<String> {
    let bits = pick.classical_bits();
    let [mut floor, mut at_any] = floors_in_words([
        (bits, &pick.security_assumes),
        (pick.any_backlog_bits, &pick.any_backlog_assumes),
    ]);
    floor.extend(long_gap(pick));
    at_any.extend(single_records(pick));
    if !pick.alternative.is_empty() {
        at_any += &format!(
            " For logs and hostile links, this request with --backlog any gives {}.",
            pick.alternative
        );
    }
    let mut beside = format!("The best known attack takes {:.1} bits.", pick.best_attack_bits);
    let further = pick.backlog.saturating_add(1);
    let less = pick.bits_at(further).filter(|&less| less < bits && !is_any(further));
    beside.extend(less.map(|less| format!(" At a backlog of {further} the floor is {less:.1}.")));
    beside.extend(with_blake2s(bits));
    if pick.security_measure.ends_with("_quantum") {
        beside += " These bits are classical; the quantum figure is half the floor.";
    }
    if pick.is_sealed() {
        beside += &format!(
            " As published, the same setting has a floor of {:.1}.",
            pick.published_floor_bits
        );
    }
    vec![floor, at_any, beside]
}

/// What a gap that outlasts the history does, and its chance.
fn long_gap(pick: &Choice) -> Option<String> {
    let risk = chance(pick.p_long_gap.filter(|&risk| risk > 0.0)?);
    let harm = if pick.any_backlog_bits < pick.classical_bits() {
        "That floor holds only until a gap outlasts the history"
    } else if pick.reset_every > 0 {
        "A gap that outlasts the history stops the verifier until the next reset"
    } else {
        "A gap that outlasts the history stops the verifier"
    };
    Some(format!(
        " {harm}. On this link, the chance of such a gap in the key pair's life is at most {risk} (computed)."
    ))
}

/// A pick that is fit for a log still verifies its records only in order.
fn single_records(pick: &Choice) -> Option<&'static str> {
    let is_for_logs = is_any(pick.backlog) || pick.rt == 1;
    (is_for_logs && pick.reset_every != 1 && pick.messages > 1).then_some(
        " A record verifies only after all those before it. To prove a single record, add --reset-every 1.",
    )
}

/// Its energy, with the chip and the store that were priced.
pub(crate) fn energy_of_pick(pick: &Choice) -> String {
    let store = match pick.rows_per_store {
        Some(rows @ 2..) => format!(" with --rows-per-store {rows}"),
        _ => String::new(),
    };
    let (energy, chip) = (rounded(pick.energy_mj), title(&pick.energy_chip));
    let mut words =
        format!("Making and sending a signature takes {energy} mJ on an {chip}{store} (modelled).");
    words.extend(wear_in_words(pick.eeprom_writes).map(|wear| format!(" {wear}")));
    words
}

/// `128 bits, 2.00 KiB of RAM, 1,048,576 messages and a 1e-6 risk of running out`. `None` for an older table.
pub(crate) fn needs_of_pick(pick: &Choice) -> Option<String> {
    let public_key = pick
        .asked_public_key_bytes
        .map(|most| format!(", a public key of at most {}", bytes(most)));
    let risk = match pick.asked_risk? {
        0.0 => "no".into(),
        risk => format!("a {}", as_typed(risk)),
    };
    Some(format!(
        "{} bits, {} of RAM{}, {} messages and {risk} risk of running out",
        pick.asked_security?,
        bytes(pick.asked_ram_bytes?),
        public_key.unwrap_or_default(),
        grouped(pick.messages)
    ))
}

/// A sentence, if Winternitz has a smaller public key or proves more.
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
    let factor = energy(theirs) / energy(ours);
    (!gains.is_empty() && factor.is_finite()).then(|| format!(
        "Winternitz {}, for {} times the energy and {}-byte packets (modelled; costs compares them).",
        gains.join(" and "),
        rounded(factor),
        grouped(theirs.packet_bytes)
    ))
}

/// How often its device may start.
fn starts(pick: &Choice) -> Option<String> {
    let is_for_device = !pick.chip.is_empty() || pick.power_cuts > 0 || pick.restarts > 0;
    is_for_device.then(|| format!(
        "It allows for {} power cuts and {} clean starts. A further start can abandon up to {} rows, so give --restarts \
         if the device is switched off between readings.",
        grouped(pick.power_cuts),
        grouped(pick.restarts),
        u32::from(pick.rows_per_store.unwrap_or(1)) + 1
    ))
}

/// What it takes of its chip, if it was picked for one.
fn on_chip(pick: &Choice) -> Option<String> {
    let (chip, ram, flash) =
        (Mcu::from_name(&pick.chip)?.facts(), pick.ram_total_bytes?, pick.flash_bytes?);
    let milliseconds = |cycles: f64| rounded(cycles / 16e3);
    Some(format!(
        "On an {} it takes at most {} bytes of RAM and {} of flash, the example sketch included, which leaves {} and {}. \
         Signing takes {} ms, and the EEPROM {} ms more on average (modelled). Through {} power cuts, the busiest EEPROM cell \
         takes at most {} of its {} writes.",
        chip.title,
        grouped(ram),
        grouped(flash),
        grouped(chip.ram_bytes.saturating_sub(ram)),
        grouped((chip.flash_bytes - chip.bootloader_bytes).saturating_sub(flash)),
        milliseconds(pick.sign_cycles),
        milliseconds(pick.store_cycles?),
        grouped(pick.power_cuts),
        grouped(pick.eeprom_writes?),
        grouped(Mcu::EEPROM_ENDURANCE)
    ))
}

impl Tabular for Choice {
    fn cautions(rows: &[Self]) -> Vec<String> {
        let Some(pick) = rows.iter().find(|choice| choice.recommended) else { return Vec::new() };
        let if_blocked = (pick.any_backlog_bits < pick.classical_bits()).then(|| format!(
"The pick's floor of {:.1} bits assumes a verifier that keeps up. If packets can be blocked, or for a stored log, it is {:.1}; ask for any backlog then.", pick.classical_bits(), pick.any_backlog_bits));
        [if_blocked, wear_in_words(pick.eeprom_writes), caution(rows)]
            .into_iter()
            .flatten()
            .collect()
    }

    fn preface(rows: &[Self]) -> Vec<String> {
        let words = |pick: &Self| {
            let mut words = vec![format!("Recommended: {}", pick.flags)];
            words.extend(floors_of_pick(pick));
            words.push(format!(
                "Whatever the messages are, it signs at least {} of its {}.",
                grouped(pick.signed_at_least.min(pick.messages)),
                grouped(pick.messages)
            ));
            words.push(energy_of_pick(pick));
            words.extend(on_chip(pick).into_iter().chain(starts(pick)));
            words.extend(better_scheme(pick));
            words.extend([pick.reason.clone(), pick.confirmation.clone()]);
            words.into_iter().chain(caution(std::slice::from_ref(pick)))
        };
        rows.iter().filter(|choice| choice.recommended).flat_map(words).collect()
    }

    fn table(rows: &[Self]) -> Table {
        let about_ram = match rows.iter().any(|s| s.ram_total_bytes.is_some()) {
            true => "\"In all\" adds the stack and the buffers to the RAM.",
            false => {
                "RAM leaves out the stack and the buffers; recommend --chip budgets those too."
            }
        };
        Builder::new(rows)
            .text("pick", |s| if s.recommended { "yes" } else { "" })
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .number("rows", |s| grouped(s.rows))
            .number("spare", |s| grouped(s.spare_rows))
            .number("RAM B", |s| grouped(s.ram_bytes))
            .number("in all", |s| s.ram_total_bytes.map(grouped).unwrap_or_default())
            .number("packet B", |s| grouped(s.packet_bytes))
            .number("public key", |s| bytes(s.public_key_bytes))
            .number("mJ", |s| rounded(s.energy_mj))
            .number("floor", |s| format!("{:.1}", s.classical_bits()))
            .number("at any backlog", |s| format!("{:.1}", s.any_backlog_bits))
            .number("quantum", |s| match s.security_measure.ends_with("_quantum") {
                true => format!("{:.1}", s.classical_bits() / 2.0),
                false => String::new(),
            })
            .text("EEPROM", |s| if wears_out(s.eeprom_writes) { "wears out" } else { "" })
            .note(format!(
                "The Pareto front over RAM, packet, public key and energy. The energy is modelled for an {}. \
                 The key loss that spare rows cover is modelled too. {about_ram}",
                titles(rows.iter().map(|s| &s.energy_chip))
            ))
    }
}
