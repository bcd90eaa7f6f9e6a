//! Attacks that were run.

use mumhors_analysis::{AttackName, AttackTrial};

use crate::number::{counted, estimate, grouped, rounded};
use crate::table::{Builder, Table, Tabular};

impl Tabular for AttackTrial {
    fn table(rows: &[Self]) -> Table {
        let work = |s: &Self| match s.work.zip(s.work_hi) {
            Some((work, most)) => estimate(rounded, work, s.work_lo, most),
            None => format!("> {}", rounded(s.work_lo)),
        };
        let note = |s: &Self| match (s.aliases_refused.zip(s.formula_aliases), s.attack) {
            (Some((refused, formula)), _) => {
                format!("{} aliases refused (formula: {})", grouped(refused), rounded(formula))
            }
            (_, AttackName::Table) => counted(s.messages, "message"),
            (_, AttackName::Resets) => {
                format!("{}, reset every {}", counted(s.messages, "message"), s.reset_every)
            }
            (_, AttackName::MadeUpHistory) => {
                format!("rt {}, history {}, reset every {}", s.rt, s.history, s.reset_every)
            }
            (_, AttackName::Backlog | AttackName::ChosenBacklog | AttackName::PartialCollision) => {
                format!("backlog {}", grouped(s.backlog))
            }
            _ => String::new(),
        };
        Builder::new(rows)
            .text("attack", |s| s.attack.name())
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .text("variant", |s| &s.variant)
            .number("forged", |s| format!("{} of {}", grouped(s.forgeries), grouped(s.attempts)))
            .number("hashes for each", work)
            .number("formula", |s| s.formula_work.map_or("none".into(), rounded))
            .number("floor", |s| s.floor_work.map(rounded).unwrap_or_default())
            .text("note", note)
            .note(
                "Measured against the real signer and verifier, with a new key pair for each attempt, and 95% \
                 intervals. Junk is not counted as work. No attack should take less than the floor. \
                 At a small t the pads make forgeries a few percent likelier than the formulas say, and where t is under k² there may be no junk that deletes only the wanted keys.",
            )
    }
}
