//! A setting beside other schemes.

use std::collections::{BTreeMap, BTreeSet};

use mumhors_analysis::Alternative;
use mumhors_analysis::HasVariant;

use crate::brief::capitalized;
use crate::briefs;
use crate::chips::{if_several, titles};
use crate::number::{bytes, counted, grouped, rounded};
use crate::table::{Builder, Table, Tabular};

impl Tabular for Alternative {
    fn table(rows: &[Self]) -> Table {
        let setting = |s: &Self| {
            format!("{}, {}", briefs::setting(s.t, s.k, s.rt, s.variant()), counted(s.rows, "row"))
        };
        let has_several = rows.iter().any(|s| setting(s) != setting(&rows[0]));
        let chip = if_several(rows.iter().map(|s| &s.chip));
        Builder::new(rows)
            .text("beside", |s| if has_several { setting(s) } else { String::new() })
            .text("chip", |s| chip(&s.chip))
            .text("scheme", |s| &s.scheme)
            .number("bits", |s| {
                s.security_bits.map(|bits| format!("{:.0}", bits.floor())).unwrap_or_default()
            })
            .number("value B", |s| s.value_bytes.map(grouped).unwrap_or_default())
            .number("hashes", |s| {
                s.hashes.map(|hashes| grouped(hashes.round() as u64)).unwrap_or_default()
            })
            .number("cycles", |s| rounded(s.cycles))
            .number("sign mJ", |s| rounded(s.compute_mj))
            .number("send mJ", |s| rounded(s.send_mj))
            .number("packet B", |s| grouped(s.packet_bytes))
            .number("RAM B", |s| s.ram_bytes.map(grouped).unwrap_or_default())
            .number("public key", |s| {
                s.public_key_bytes.map_or("none".into(), |size| bytes(size as u128))
            })
            .text("proves", |s| &s.proves)
            .text("basis", |s| &s.basis)
            .note(note(rows, rows.first().filter(|_| !has_several).map(setting)))
    }

    /// The table with three columns fewer, so that a line fits. What each scheme proves moves to the note.
    fn on_a_terminal(rows: &[Self]) -> Vec<Table> {
        let narrow = || {
            Self::table(rows)
                .without(&["hashes", "proves", "basis"])
                .noting(&what_each_proves(rows))
        };
        Vec::from_iter((!rows.is_empty()).then(narrow))
    }
}

/// A sentence for each thing that the schemes prove. The last is on what most of them do.
fn what_each_proves(rows: &[Alternative]) -> String {
    let mut by_proof = BTreeMap::<&str, BTreeSet<&str>>::new();
    for row in rows {
        by_proof.entry(&row.proves).or_default().insert(&row.scheme);
    }
    let mut groups = Vec::from_iter(by_proof);
    groups.sort_by_key(|(_, schemes)| schemes.len());
    let most = groups.pop().map(|(proves, _)| format!("The other schemes prove {proves}."));
    let sentences = groups.into_iter().map(|(proves, schemes)| {
        let verb = if schemes.len() == 1 { "proves" } else { "prove" };
        capitalized(&format!("{} {verb} {proves}.", Vec::from_iter(schemes).join(" and ")))
    });
    Vec::from_iter(sentences.chain(most)).join(" ")
}

/// The table's note, with all that a reader of the table alone needs. `setting` is given if the table has only one.
fn note(rows: &[Alternative], setting: Option<String>) -> String {
    let shared = |words: &dyn Fn(&Alternative) -> Option<String>| {
        words(rows.first()?).filter(|first| rows.iter().all(|s| words(s).as_ref() == Some(first)))
    };
    let messages = shared(&|s| Some(counted(s.messages_compared, "message")));
    let rates = shared(&|s| {
        let bits = 8.0 * s.packet_bytes as f64;
        let [of_cycle, of_bit] = [1e6 * s.compute_mj / s.cycles, 1e3 * s.send_mj / bits]
            .map(|rate| Some(rate).filter(|rate| rate.is_finite()));
        briefs::energy_rates(of_cycle, of_bit)
    });
    let sentences = [
        setting.map(|setting| format!("This setting is MUM-HORS with {setting}.")),
        Some(format!(
            "Each scheme is sized for {}. HORS and Winternitz have a key for each message, and LMS has chains of 16.",
            messages.unwrap_or("the messages that its setting signs".into())
        )),
        Some("Winternitz, LMS and the MAC get 8 bits for each byte of a value. The row of RFC 8554 keeps that standard's 32 bytes.".into()),
        rows.iter().any(HasVariant::is_sealed).then(|| {
            "Sealing is mumhors's own unreviewed design, and HORS has the same salt.".into()
        }),
        Some(format!(
            "Cycles are modelled for an {}, from each scheme's hashes and the simulated price of one BLAKE2s, and \
             leave out the EEPROM. The cycles of Ed25519 and ECDSA are cited from the paper, for an ATmega2560. So are ECDSA's 48 bytes: \
             a signature on a 256-bit curve has 64.",
            titles(rows.iter().map(|s| &s.chip))
        )),
        rates.map(|rates| format!("Every row's energy is {rates}.")),
        Some("mumhors implements none of the other schemes.".into()),
    ];
    Vec::from_iter(sentences.into_iter().flatten()).join(" ")
}
