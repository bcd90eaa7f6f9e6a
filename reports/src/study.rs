//! Everything that a results directory holds, arranged in sections.

use mumhors_analysis::{
    AvrSummary, ChannelSummary, Choice, Claim, Costs, ModelError, Prediction, Security,
    SolverCheck, Summary, TailEstimate,
};
use mumhors_sim::store::ResultsDir;
use mumhors_sim::{Occupancy, Result};

use crate::figure::Figure;
use crate::plots::{avr, channel, choosing, key_loss, occupancy, solver, utilization};
use crate::{Table, Tabular, findings};

/// A longer table is cut short on the page; its file has it all.
const MOST_ROWS: usize = 400;

pub(crate) struct Study {
    pub(crate) sweep: Vec<Summary>,
    pub(crate) model: Vec<Prediction>,
    pub(crate) tail: Vec<TailEstimate>,
    solver: Vec<SolverCheck>,
    occupancy: Vec<Occupancy>,
    security: Vec<Security>,
    costs: Vec<Costs>,
    choices: Vec<Choice>,
    channel: Vec<ChannelSummary>,
    avr: Vec<AvrSummary>,
    claims: Vec<Claim>,
}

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

impl Study {
    pub(crate) fn load(dir: &ResultsDir) -> Result<Self> {
        Ok(Self {
            sweep: dir.read_table()?,
            model: dir.read_table()?,
            tail: dir.read_table()?,
            solver: dir.read_table()?,
            occupancy: dir.read_table()?,
            security: dir.read_table()?,
            costs: dir.read_table()?,
            choices: dir.read_table()?,
            channel: dir.read_table()?,
            avr: dir.read_table()?,
            claims: dir.read_table()?,
        })
    }

    /// Those that have something to show.
    pub(crate) fn sections(&self) -> Vec<Section> {
        let section =
            |title, findings, figures: Vec<Vec<Figure>>, tables: Vec<Option<Shown>>| Section {
                title,
                findings,
                figures: figures.into_iter().flatten().collect(),
                tables: tables.into_iter().flatten().collect(),
            };
        let (sweep, errors) = (&self.sweep, ModelError::compare(&self.sweep, &self.model));
        let mut sections = vec![
            section(
                "Key loss",
                findings::key_loss(self, &errors),
                vec![key_loss::keys_lost(self), key_loss::risk(self)],
                vec![
                    shown("Simulated lives", sweep),
                    shown("Rare losses", &self.tail),
                    shown("The model", &self.model),
                    shown("The model's error", &errors),
                ],
            ),
            section(
                "The least safe rt",
                findings::solver(&self.solver),
                vec![solver::figure(&self.solver).into_iter().collect()],
                vec![shown("", &self.solver)],
            ),
            section(
                "Utilization",
                Vec::new(),
                vec![
                    utilization::against_rt(sweep),
                    utilization::against_bytes(sweep),
                    utilization::heat_maps(sweep),
                    occupancy::figure(&self.occupancy).into_iter().collect(),
                ],
                Vec::new(),
            ),
            section(
                "Security",
                findings::security(&self.security),
                vec![choosing::security(&self.security)],
                vec![shown("", &self.security)],
            ),
            section(
                "Costs and choice",
                findings::choice(&self.choices, &self.costs),
                vec![choosing::front(&self.choices).into_iter().collect()],
                vec![shown("Recommendation", &self.choices), shown("Costs", &self.costs)],
            ),
            section(
                "Lossy links",
                findings::channel(&self.channel),
                vec![channel::figures(&self.channel)],
                vec![shown("", &self.channel)],
            ),
            section(
                "ATmega2560",
                findings::avr(&self.avr),
                vec![avr::figures(&self.avr)],
                vec![shown("", &self.avr)],
            ),
            section(
                "The paper checked",
                findings::claims(&self.claims),
                Vec::new(),
                vec![shown("", &self.claims)],
            ),
        ];
        sections.retain(|section| !section.figures.is_empty() || !section.tables.is_empty());
        sections
    }
}
