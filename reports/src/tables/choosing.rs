//! Recommendations.

use mumhors_analysis::{Alternative, Choice, HasChip, Measure};

use crate::chips::{titles, wear_in_words, wears_out};
use crate::number::{bytes, grouped, rounded};
use crate::table::{Builder, Table, Tabular};
use crate::variant::caution;
use crate::{Brief, briefs};

impl Tabular for Choice {
    fn cautions(rows: &[Self]) -> Vec<String> {
        let Some(pick) = rows.iter().find(|choice| choice.recommended) else { return Vec::new() };
        let (bits, at_any) = (pick.classical_bits(), pick.any_backlog_bits);
        let if_blocked = (at_any < bits).then(|| {
            format!(
                "The pick's floor of {bits:.1} bits assumes a verifier that keeps up. If packets can be \
                 blocked, or for a stored log, it is {at_any:.1}; ask for any backlog then."
            )
        });
        let wear = pick.chip().and(wear_in_words(pick.eeprom_writes));
        [if_blocked, wear, caution(rows)]
            .into_iter()
            .flatten()
            .chain(briefs::pick::limits(pick).map(|(limit, _)| limit))
            .collect()
    }

    /// The pick beside other schemes. It is shown only if the brief has its sentence on Winternitz.
    fn comparison(rows: &[Self]) -> Option<Table> {
        let pick = rows.iter().find(|choice| choice.recommended)?;
        briefs::pick::better_scheme(pick).map(|_| Alternative::table(&pick.alternatives()))
    }

    /// The table for a terminal, with only the pick and the setting that is cheapest in each cost.
    fn on_a_terminal(rows: &[Self]) -> Vec<Table> {
        let least = |cost: fn(&Self) -> f64| {
            // On a tie, the smaller public key wins.
            rows.iter().min_by(|a, b| {
                cost(a).total_cmp(&cost(b)).then(a.public_key_bytes.cmp(&b.public_key_bytes))
            })
        };
        let cheapest = [
            least(|s| s.ram_bytes.into()),
            least(|s| s.packet_bytes as f64),
            least(|s| s.public_key_bytes as f64),
            least(|s| s.energy_mj),
        ];
        let is_shown = |s: &&Self| s.recommended || cheapest.contains(&Some(s));
        let shown: Vec<Self> = rows.iter().filter(is_shown).cloned().collect();
        if shown.len() == rows.len() {
            return vec![Self::table(rows)];
        }
        vec![settings(&shown).note(format!(
            "These are the pick and the settings with the least RAM, packet, public key and energy (modelled). \
             All {} that no other beats are in --format markdown, --json and the stored table.",
            rows.len()
        ))]
    }

    fn brief(rows: &[Self]) -> Option<Brief> {
        rows.iter().find(|choice| choice.recommended).map(briefs::pick::brief)
    }

    fn table(rows: &[Self]) -> Table {
        let about_ram = match rows.iter().any(|s| s.ram_total_bytes.is_some()) {
            true => "\"In all\" adds the stack and the buffers to the RAM.",
            false => {
                "RAM leaves out the stack and the buffers; recommend --chip budgets those too."
            }
        };
        settings(rows)
            .note(format!(
                "No other setting beats one of these in RAM, packet, public key and energy together. The energy is \
                 for an {}. It is modelled, and so is the key loss that the spare rows cover. {about_ram}",
                titles(rows.iter().map(|s| &s.energy_chip))
            ))
    }
}

fn settings(rows: &[Choice]) -> Builder<'_, Choice> {
    Builder::new(rows)
        .text("pick", |s| if s.recommended { "yes" } else { "" })
        .number("t", |s| s.t)
        .number("k", |s| s.k)
        .number("rt", |s| s.rt)
        .number("rows", |s| grouped(s.rows))
        // With one row nothing is left to chance, so no row is spare.
        .number("spare", |s| if s.rt == 1 { String::new() } else { grouped(s.spare_rows) })
        .number("RAM B", |s| grouped(s.ram_bytes))
        .number("in all", |s| s.ram_total_bytes.map(grouped).unwrap_or_default())
        .number("packet B", |s| grouped(s.packet_bytes))
        .number("public key", |s| bytes(s.public_key_bytes))
        .number("mJ", |s| rounded(s.energy_mj))
        .number("floor", |s| format!("{:.1}", s.classical_bits()))
        .number("at any backlog", |s| format!("{:.1}", s.any_backlog_bits))
        .number("quantum", |s| match s.measure() == Measure::Quantum {
            true => format!("{:.1}", s.classical_bits() / 2.0),
            false => String::new(),
        })
        .text("EEPROM", |s| if wears_out(s.eeprom_writes) { "wears out" } else { "" })
}
