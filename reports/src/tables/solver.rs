//! The paper's solver, and the least `rt` that is safe.

use mumhors_analysis::{SolverCheck, Thresholds};

use crate::number::{as_typed, counted, grouped, rounded};
use crate::signable::{self, CANNOT_SIGN};
use crate::table::{Builder, Table, Tabular};

fn root(root: Option<f64>) -> String {
    // The solver's rt is the root rounded up, so a root just above 4 must not read as 4.000.
    let shown = |rt: f64| rt.max(rt.ceil() - 0.999);
    root.map_or("none".into(), |rt| format!("{:.3}", shown(rt)))
}

impl Tabular for Thresholds {
    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("alpha", |s| s.alpha)
            .number("rt for load t-k", |s| root(s.rt_load_t_minus_k))
            .number("rt for load t", |s| root(s.rt_load_t))
            .text("setting", |s| signable::mark(s.t, s.k))
            .text("note", |s| &s.note)
            .note("Modelled by the paper's balls-in-bins equation, with logarithms in base 2.")
    }
}

pub(crate) fn all_of(messages: u64) -> String {
    if messages == 1 {
        "the one message".into()
    } else {
        if messages == 1 {
            "the one message".into()
        } else {
            format!("all {} messages", grouped(messages))
        }
    }
}

fn caveats(row: &SolverCheck) -> String {
    let caveats = [
        (!row.can_sign).then(|| format!("{CANNOT_SIGN} with a 256-bit hash")),
        row.rough.then(|| "simulated".into()),
        (!row.note.is_empty()).then(|| format!("solver: {}", row.note)),
    ];
    caveats.into_iter().flatten().collect::<Vec<String>>().join("; ")
}

/// The one sentence that says which `rt` to use.
fn advice(row: &SolverCheck) -> String {
    let &SolverCheck { t, k, risk, rt_all_signed: least, .. } = row;
    let solver = match (row.rt_solver, row.messages_lost_at_solver_rt.unwrap_or(0.0)) {
        (None, _) => "the paper's solver has no answer here".into(),
        (Some(rt), _) if rt == least => "the paper's solver agrees".into(),
        (Some(rt), _) if rt > least => {
            format!("the paper's solver asks for {rt}, which wastes RAM")
        }
        (Some(rt), ..1.0) => format!("the paper's solver gives {rt}, which is riskier than that"),
        (Some(rt), unsigned) => {
            format!(
                "the paper's solver gives {rt}, which leaves {} of them unsigned",
                rounded(unsigned)
            )
        }
    };
    format!(
        "Use rt = {least} at t = {t}, k = {k}: it is the least that signs {} at a risk of {}; {solver}.",
        all_of(row.messages),
        as_typed(risk)
    )
}

/// Sentences on the key pair's rows: what it can spare, and what more rows would change.
fn about_rows(row: &SolverCheck) -> String {
    let mut words = match row.rows_any_messages > row.rows.into() {
        true => format!(
            "{FOR_RANDOM} To sign them whatever they are, give the key pair {} in place of {}.",
            counted(row.rows_any_messages, "row"),
            grouped(row.rows)
        ),
        false => "At that rt the key pair signs them whatever they are.".into(),
    };
    words += &format!(
        " With {} it has {} to spare.",
        counted(row.rows, "row"),
        counted(row.spare_keys, "one-time key")
    );
    words.extend(row.rt_with_spare_row.map(|rt| {
        format!(
            " One more row in the key pair saves RAM: with --rows {}, rt = {rt} is enough.",
            u64::from(row.rows) + 1
        )
    }));
    words
}

const FOR_RANDOM: &str =
    "That is for random indices: for a sealed key pair, or if no message repeats or is chosen.";

/// A cell that is left empty if every row has the same, since the note then gives it.
fn if_varied(
    rows: &[SolverCheck],
    cell: fn(&SolverCheck) -> String,
) -> impl Fn(&SolverCheck) -> String {
    let is_varied = rows.iter().any(|row| cell(row) != cell(&rows[0]));
    move |row| if is_varied { cell(row) } else { String::new() }
}

/// A mean as a table's cell, where one under 0.001 is shown as that bound. The CSV has the figure itself.
fn mean(value: f64) -> String {
    if 0.0 < value && value < 1e-3 { "< 0.001".into() } else { rounded(value) }
}

fn shown<T>(value: Option<T>, show: fn(T) -> String) -> String {
    value.map(show).unwrap_or_default()
}

impl Tabular for SolverCheck {
    fn cautions(rows: &[Self]) -> Vec<String> {
        crate::signable::cautions(rows.iter().map(|s| (s.t, s.k)))
    }

    fn preface(rows: &[Self]) -> Vec<String> {
        let Some(first) = rows.first() else { return Vec::new() };
        let is_shared = |same: fn(&Self, &Self) -> bool| rows.iter().all(|row| same(row, first));
        let messages = match is_shared(|a, b| a.messages == b.messages) {
            true => all_of(first.messages),
            false => "every message".into(),
        };
        let risk = match is_shared(|a, b| a.risk == b.risk) {
            true => format!("a risk of {}", as_typed(first.risk)),
            false => "its risk".into(),
        };
        match rows {
            [only] if !only.can_sign => vec![format!(
                "{} Lower t or k. The bitmap would need rt = {} for {messages} at {risk}.",
                signable::caution([(only.t, only.k)]).trim_start(),
                only.rt_all_signed
            )],
            [only] => vec![advice(only), about_rows(only)],
            _ => vec![format!(
                "Use the rt under \"all signed\": it is the least that signs {messages} at {risk}. {FOR_RANDOM}{}",
                signable::caution(rows.iter().map(|s| (s.t, s.k)))
            )],
        }
    }

    fn table(rows: &[Self]) -> Table {
        let brackets = match rows.iter().any(|row| row.rt_no_loss_simulated.is_some()) {
            true => {
                "In brackets: found again by simulation. Few lives cannot show a small risk, so for all signed that can be lower."
            }
            false => "",
        };
        let first = rows.first();
        let shared = |words: fn(&Self) -> String| {
            first.map(words).filter(|it| rows.iter().all(|row| words(row) == *it))
        };
        let risk =
            shared(|s| format!("a risk of {}", as_typed(s.risk))).unwrap_or("the risk".into());
        let messages = shared(|s| all_of(s.messages)).unwrap_or("every message".into());
        let confirmed =
            |rt: u16, again: Option<u16>| rt.to_string() + &shown(again, |rt| format!(" ({rt})"));
        Builder::new(rows)
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("messages", if_varied(rows, |s| grouped(s.messages)))
            .number("risk", if_varied(rows, |s| as_typed(s.risk)))
            .number("alpha", if_varied(rows, |s| s.alpha.to_string()))
            .number("all signed", |s| confirmed(s.rt_all_signed, s.rt_all_signed_simulated))
            .number("spare keys", |s| grouped(s.spare_keys))
            .number("a row more", |s| shown(s.rt_with_spare_row, |rt| rt.to_string()))
            .number("rows for any", |s| grouped(s.rows_any_messages))
            .number("no loss", |s| confirmed(s.rt_no_loss, s.rt_no_loss_simulated))
            .number("rule", |s| s.rt_rule)
            .number("solver, load t-k", |s| root(s.rt_load_t_minus_k))
            .number("load t", |s| root(s.rt_load_t))
            .number("keys lost", |s| shown(s.keys_lost_at_solver_rt, mean))
            .number("messages lost", |s| shown(s.messages_lost_at_solver_rt, mean))
            .number("lives", |s| shown(s.lives, grouped))
            .text("note", caveats)
            .explain(&["all_signed", "rt_all_signed"], format!("All signed: the least rt that signs {messages}, at {risk}."))
            .explain(&["no_loss", "rt_no_loss"], format!("No loss: the least rt that loses no one-time key, at {risk}."))
            .explain(&["all_signed", "no_loss"], brackets)
            .explain(&["rule", "rt_rule"], "Rule: a closed form that estimates the least rt with no loss.")
            .explain(&["a_row_more", "rt_with_spare_row"], "A row more: the lower rt that one more row in the key pair allows, which saves RAM.")
            .explain(
                &["rows_for_any", "rows_any_messages"],
                "Rows for any: the key pair's rows that sign every message whatever the messages are, at the least safe rt (computed).",
            )
            .explain(&["solver", "load", "rt_load", "rt_solver"], "The paper's solver gives its root for the load t-k, rounded up.")
            .explain(&["keys_lost", "messages_lost"], "Keys and messages lost are means at the solver's rt.")
            .note("For random messages. Modelled, or simulated where marked.")
    }
}
