//! Security, costs and recommendations.

use mumhors_analysis::{Choice, Costs, Security};

use crate::number::{bytes, chance, estimate, grouped, rounded};
use crate::table::{Builder, Table, Tabular};

impl Tabular for Security {
    fn table(rows: &[Self]) -> Table {
        let simulated = |s: &Self| {
            let share = s.forgeries? as f64 / s.attempts? as f64;
            Some(estimate(chance, share, s.forged_share_lo?, s.forged_share_hi?))
        };
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("backlog", |s| grouped(s.backlog))
            .number("chance per attempt", |s| chance(s.subset_chance))
            .number("simulated", |s| simulated(s).unwrap_or_default())
            .number("bits", |s| format!("{:.2}", s.subset_bits))
            .number("with Grover", |s| format!("{:.2}", s.subset_bits_quantum))
            .text("note", |s| if s.signable { "" } else { "needs more than a 256-bit hash" })
            .note(
                "Computed exactly, for uniform indices and no evictions: the chance that one hashed message selects \
                 only keys that are known. Backlog: signatures that an eavesdropper has seen and the \
                 verifier has not consumed.",
            )
    }

    fn details(rows: &[Self]) -> Option<Table> {
        let shapes: Vec<&Self> =
            rows.chunk_by(|a, b| (a.t, a.k) == (b.t, b.k)).map(|same| &same[0]).collect();
        let table = Builder::new(&shapes)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("L/2", |s| s.paper_hash_bits)
            .number("k·log t/2", |s| s.paper_index_bits)
            .number("k·L/2", |s| s.paper_inversion_bits)
            .number("(k/t)^k", |s| format!("{:.2}", s.paper_subset_bits))
            .number("paper's bound", |s| format!("{:.2}", s.paper_bound_bits));
        Some(table.note(
            "The terms of the paper's bound, in bits, with L = 256. It assumes a backlog of 1.",
        ))
    }
}

impl Tabular for Costs {
    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .number("signature B", |s| grouped(s.signature_bytes))
            .number("bitmap B", |s| grouped(s.bitmap_bytes))
            .number("RAM B", |s| grouped(s.ram_bytes))
            .number("public key", |s| bytes(s.public_key_bytes))
            .number("cycles", |s| rounded(s.sign_cycles + s.update_cycles))
            .number("compute mJ", |s| rounded(s.compute_mj))
            .number("send mJ", |s| rounded(s.send_mj))
            .number("per battery", |s| grouped(s.signatures_per_battery))
            .note(
                "Sizes are computed; the bitmap's is by the paper's formula. RAM is all that the signer \
                 keeps between signatures, without stack. Cycles (ATmega2560, signing and updating) and \
                 energy are modelled.",
            )
    }

    fn details(rows: &[Self]) -> Option<Table> {
        let same = |a: &Self, b: &Self| (a.t, a.k, a.messages) == (b.t, b.k, b.messages);
        let shapes: Vec<&Self> = rows.chunk_by(same).map(|same| &same[0]).collect();
        let table = Builder::new(&shapes)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("HORS public key", |s| bytes(s.hors_public_key_bytes as u128))
            .number("HORSE public key", |s| bytes(s.horse_public_key_bytes))
            .number("HORSE secret key", |s| bytes(s.horse_secret_key_bytes as u128))
            .number("traversed", |s| bytes(s.horse_small_secret_key_bytes));
        Some(table.note("The paper's baselines for as many messages, computed from its formulas."))
    }
}

impl Tabular for Choice {
    fn preface(rows: &[Self]) -> Vec<String> {
        let words = |pick: &Self| {
            [format!("Recommended: {}", pick.flags), pick.reason.clone(), pick.confirmation.clone()]
        };
        rows.iter().filter(|choice| choice.recommended).flat_map(words).collect()
    }

    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .text("pick", |s| if s.recommended { "yes" } else { "" })
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("rt", |s| s.rt)
            .number("rows", |s| grouped(s.rows))
            .number("spare", |s| grouped(s.spare_rows))
            .number("RAM B", |s| grouped(s.ram_bytes))
            .number("signature B", |s| grouped(s.signature_bytes))
            .number("public key", |s| bytes(s.public_key_bytes))
            .number("mJ", |s| rounded(s.energy_mj))
            .number("bits", |s| format!("{:.1}", s.security_bits))
            .number("with Grover", |s| format!("{:.1}", s.subset_bits_quantum))
            .note(
                "The Pareto front over RAM, signature, public key and energy. Energy, and the key loss \
                 that spare rows cover, are modelled. RAM leaves out the stack and the signature's buffer.",
            )
    }
}
