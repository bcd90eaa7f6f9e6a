//! A setting beside other schemes.

use mumhors_analysis::Alternative;

use crate::chips::{if_several, titles};
use crate::number::{bytes, grouped, rounded};
use crate::table::{Builder, Table, Tabular};

impl Tabular for Alternative {
    fn table(rows: &[Self]) -> Table {
        let setting = |s: &Self| {
            format!(
                "t = {}, k = {}, rt = {}, {}, {} rows",
                s.t,
                s.k,
                s.rt,
                s.variant,
                grouped(s.rows)
            )
        };
        let has_several = rows.iter().any(|s| setting(s) != setting(&rows[0]));
        let has_one_size = rows.iter().all(|s| s.messages_compared == rows[0].messages_compared);
        let messages = match rows.first().filter(|_| has_one_size) {
            Some(first) => format!("{} messages", grouped(first.messages_compared)),
            None => "the messages that its setting signs".into(),
        };
        let chip = if_several(rows.iter().map(|s| &s.chip));
        Builder::new(rows)
            .text("beside", |s| if has_several { setting(s) } else { String::new() })
            .text("chip", |s| chip(&s.chip))
            .text("scheme", |s| &s.scheme)
            .number("bits", |s| s.security_bits.map(|bits| format!("{:.0}", bits.floor())).unwrap_or_default())
            .number("value B", |s| s.value_bytes.map(grouped).unwrap_or_default())
            .number("hashes", |s| s.hashes.map(|hashes| grouped(hashes.round() as u64)).unwrap_or_default())
            .number("cycles", |s| rounded(s.cycles))
            .number("sign mJ", |s| rounded(s.compute_mj))
            .number("send mJ", |s| rounded(s.send_mj))
            .number("packet B", |s| grouped(s.packet_bytes))
            .number("RAM B", |s| s.ram_bytes.map(grouped).unwrap_or_default())
            .number("public key", |s| s.public_key_bytes.map_or("none".into(), |size| bytes(size as u128)))
            .text("proves", |s| &s.proves)
            .text("basis", |s| &s.basis)
            .note(format!(
                "Each scheme is sized for {messages}. Cycles are modelled for an {}, from each scheme's hashes and the \
                 simulated price of one BLAKE2s, and leave out the EEPROM. HORS and Winternitz have a key for each message. \
                 The cited cycles are the paper's, for an ATmega2560. mumhors implements only the first row.",
                titles(rows.iter().map(|s| &s.chip))
            ))
    }
}
