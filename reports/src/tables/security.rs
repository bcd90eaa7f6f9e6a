//! The floors, and what each known attack costs.

use mumhors_analysis::HasVariant;
use mumhors_analysis::{AttackName, Security};

use crate::briefs::security::{cannot_sign, simulated};
use crate::floors::{NEEDS_STRICT, a_backlog, backlog_cell};
use crate::number::{chance, counted, grouped, rounded};
use crate::table::{Builder, Table, Tabular};
use crate::variant::caution;
use crate::{Brief, briefs};

/// One attack on one setting, in bits.
struct Line {
    name: AttackName,
    takes: String,
    /// The attack's work in bits against the scheme as published. `None` if it does not work there.
    published: Option<f64>,
    sealed: Option<f64>,
    /// Why the deployment is not open to it, if it is not.
    ruled_out: &'static str,
}

fn lines(s: &Security) -> Vec<Line> {
    use AttackName::*;
    let line = |name, takes: &str, published, sealed, ruled_out| Line {
        name,
        takes: takes.into(),
        published,
        sealed,
        ruled_out,
    };
    let unless = |is_in_use: bool| if is_in_use { "" } else { "not in use" };
    let (by_backlog, by_runs) = match (s.rt, s.reset_every) {
        (1, _) => ("rt = 1 rules it out", "rt = 1 rules it out"),
        (_, 0) => ("", unless(false)),
        _ => ("a lost run counts instead", ""),
    };
    let (target, overheard) = (Some(s.one_target_bits), Some(s.subset_bits));
    let life = format!("a life of {}", counted(s.messages, "signature"));
    let backlog = a_backlog(s.backlog);
    let chosen = format!("{backlog}, of its choice");
    let resets = |how: &str| format!("runs of {}, and {how}", grouped(s.run_length));
    let (lost_run, sealed_run) = (Some(s.lost_run_bits), Some(s.overheard_run_bits));
    let made_up = s.made_up_history_bits.map(|bits| {
        line(MadeUpHistory, &resets(&format!("a history of {}", s.history)), None, Some(bits), "")
    });
    let alias =
        format!("one message in {}; it is refused", rounded(s.alias_share.recip().min(1e18)));
    let mut all = vec![
        line(OneTarget, "one signature", target, target, ""),
        line(Table, &life, Some(s.table_bits), None, ""),
        line(
            ChosenMessage,
            "one message of its choice signed",
            Some(s.chosen_message_bits),
            None,
            "",
        ),
        line(Backlog, &backlog, overheard, overheard, by_backlog),
        line(ChosenBacklog, &chosen, Some(s.chosen_backlog_bits), None, by_backlog),
        line(PartialCollision, &chosen, Some(s.partial_collision_bits), None, by_backlog),
        line(Resets, &resets("one lost"), lost_run, sealed_run, by_runs),
        line(Resets, &resets("all withheld"), Some(s.reset_bits), None, by_runs),
    ];
    all.extend(made_up);
    all.extend([
        line(
            Paper,
            "--verifier paper, and junk",
            Some(s.paper_verifier_bits),
            None,
            unless(s.verifier == "paper" && s.rt > 1),
        ),
        line(
            SecondChance,
            "--verifier second-chance, and junk",
            Some(s.second_chance_bits),
            None,
            unless(s.verifier == "second-chance"),
        ),
        line(Alias, &alias, None, None, ""),
    ]);
    all
}

fn category(s: &Security) -> String {
    s.nist_category.map_or("none".into(), |category| category.to_string())
}

const BITS: &str = "Bits are log2 of a classical forger's hashes; Grover's search about halves those of a \
    plain search. The backlog is how many signatures the verifier is behind.";

fn by_attack(s: &Security) -> Table {
    let (lines, bits) =
        (lines(s), |bits: Option<f64>| bits.map_or("no gain".into(), |bits| format!("{bits:.1}")));
    Builder::new(&lines)
        .text("attack", |line| line.name.name())
        .text("it takes", |line| &line.takes)
        .number("published", |line| bits(line.published))
        .number("sealed", |line| bits(line.sealed))
        .text("note", |line| line.ruled_out)
        .note(format!(
            "What each known attack costs, computed for uniform indices. These are ceilings: only the floors \
             are guarantees. {BITS}"
        ))
}

fn by_setting(rows: &[Security]) -> Table {
    let bits = |bits: f64| format!("{bits:.1}");
    let varies = |of: fn(&Security) -> String| {
        let is_varied = rows.iter().any(|row| of(row) != of(&rows[0]));
        move |row: &Security| if is_varied { of(row) } else { String::new() }
    };
    Builder::new(rows)
        .number("t", |s| s.t)
        .number("k", |s| s.k)
        .number("rt", |s| s.rt)
        .text("variant", |s| &s.variant)
        .number("history", varies(|s| s.history.to_string()))
        .text("use", varies(|s| format!("{}, reset {}, {}", counted(s.messages, "message"), s.reset_every, s.verifier)))
        .text("hash", varies(|s| s.hash.clone()))
        .number("backlog", |s| backlog_cell(s.backlog))
        .number("floor", |s| bits(s.security_bits))
        .number("NIST", category)
        .number("at any backlog", |s| bits(s.any_backlog_bits))
        .number("best attack", |s| bits(s.best_attack_bits))
        .text("by", |s| &s.best_attack)
        .number("its chance", |s| s.attempts.map(|_| chance(s.subset_chance)).unwrap_or_default())
        .number("simulated", |s| simulated(s).unwrap_or_default())
        .text("note", |s| if s.signable { "" } else { "cannot sign: needs more than a 256-bit hash" })
        .note(format!(
            "Computed, for uniform indices. No forger beats a floor, and 0 means that nothing is guaranteed. \
             The floor assumes one verifier that is never further behind than the backlog; with resets it \
             counts lost runs. The floor at any backlog assumes nothing of the link, so it is the figure for \
             someone who can block packets, for an auditor and for a second verifier. {NEEDS_STRICT} {BITS}"
        ))
}

impl Tabular for Security {
    fn cautions(rows: &[Self]) -> Vec<String> {
        cannot_sign(rows).into_iter().chain(caution(rows)).collect()
    }

    fn brief(rows: &[Self]) -> Option<Brief> {
        Some(briefs::security::brief(rows))
    }

    fn table(rows: &[Self]) -> Table {
        if let [only] = rows { by_attack(only) } else { by_setting(rows) }
    }

    fn details(rows: &[Self]) -> Option<Table> {
        // The paper's bound says nothing of the sealed variant.
        rows.iter().find(|s| !s.is_sealed())?;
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
            "The terms of the paper's bound, in bits, with L = 256. It assumes a backlog of 1. The term \
             k·L/2 overstates k inversions, whose work adds: it is at most L/2 + log2 k.",
        ))
    }
}
