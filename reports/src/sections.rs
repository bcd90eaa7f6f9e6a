//! How a study is arranged on the page.

use mumhors_analysis::ModelError;

use crate::figure::Figure;
use crate::plots::{avr, channel, choosing, key_loss, occupancy, remedies, solver, utilization};
use crate::study::Study;
use crate::{Table, Tabular, findings};

/// A longer table is cut short on the page; its file has it all.
const MOST_ROWS: usize = 400;

pub(crate) struct Section {
    pub(crate) title: &'static str,
    /// Sentences for the top of the report.
    pub(crate) findings: Vec<String>,
    pub(crate) figures: Vec<Figure>,
    pub(crate) tables: Vec<Shown>,
}

/// One kind of result, as the report shows it.
pub(crate) struct Shown {
    pub(crate) title: &'static str,
    pub(crate) preface: Vec<String>,
    pub(crate) tables: Vec<Table>,
    pub(crate) rows_left_out: usize,
}

fn shown<T: Tabular>(title: &'static str, all: &[T]) -> Option<Shown> {
    let rows = Some(&all[..all.len().min(MOST_ROWS)]).filter(|rows| !rows.is_empty())?;
    let tables = [Some(T::table(rows)), T::details(rows)].into_iter().flatten().collect();
    Some(Shown { title, preface: T::preface(rows), tables, rows_left_out: all.len() - rows.len() })
}

/// The sections that have something to show.
pub(crate) fn arrange(study: &Study) -> Vec<Section> {
    let section =
        |title, findings, figures: Vec<Vec<Figure>>, tables: Vec<Option<Shown>>| Section {
            title,
            findings,
            figures: figures.into_iter().flatten().collect(),
            tables: tables.into_iter().flatten().collect(),
        };
    let (sweep, errors) = (&study.sweep, ModelError::compare(&study.sweep, &study.model));
    let mut sections = vec![
        section(
            "Key loss",
            findings::key_loss(study, &errors),
            vec![key_loss::keys_lost(study), key_loss::risk(study)],
            vec![
                shown("Simulated lives", sweep),
                shown("Rare losses", &study.tail),
                shown("The model", &study.model),
                shown("The model's error", &errors),
            ],
        ),
        section(
            "The least safe rt",
            findings::solver(&study.solver),
            vec![solver::figure(&study.solver).into_iter().collect()],
            vec![shown("", &study.solver)],
        ),
        section(
            "Utilization",
            Vec::new(),
            vec![
                utilization::against_rt(sweep),
                utilization::against_bytes(sweep),
                utilization::heat_maps(sweep),
                occupancy::figure(&study.occupancy).into_iter().collect(),
            ],
            Vec::new(),
        ),
        section(
            "Security",
            findings::security(&study.security),
            vec![choosing::security(&study.security)],
            vec![shown("", &study.security), shown("Attacks on toy keys", &study.attacks)],
        ),
        section(
            "Costs and choice",
            findings::choice(&study.choices, &study.costs),
            vec![choosing::front(&study.choices).into_iter().collect()],
            vec![shown("Recommendation", &study.choices), shown("Costs", &study.costs)],
        ),
        section(
            "Lossy links",
            findings::channel(&study.channel),
            vec![remedies::figures(&study.channel), channel::figures(&study.channel)],
            vec![shown("", &study.channel)],
        ),
        section(
            "ATmega2560",
            findings::avr(&study.avr),
            vec![avr::figures(&study.avr)],
            vec![shown("", &study.avr)],
        ),
        section(
            "The paper checked",
            findings::claims(&study.claims),
            Vec::new(),
            vec![shown("", &study.claims)],
        ),
    ];
    sections.retain(|section| !section.figures.is_empty() || !section.tables.is_empty());
    sections
}
