//! How a study is arranged on the page.

use mumhors_analysis::{
    Alternative, Choice, Costs, ModelError, Prediction, SolverCheck, Summary, SweptCheck,
};
use mumhors_sim::store::Record;

use crate::figure::Figure;
use crate::findings::{self, Finding};
use crate::grid::{Curve, Grid};
use crate::plots::{
    avr, channel, choosing, designs, key_loss, least_rt, messages, occupancy, remedies, solver,
    utilization, workloads,
};
use crate::study::Study;
use crate::{Table, Tabular, tables};

/// The most rows of a table on the page. A longer one is cut short; its file has it all.
const MOST_ROWS: usize = 400;

/// The sections that have something to show.
pub(crate) fn arrange(study: &Study, grid: &Grid) -> Vec<Section> {
    let errors = ModelError::compare(&study.sweep, &study.model);
    let curves: Vec<&Curve> = grid.curves.iter().collect();
    let comparisons = crate::workloads::comparisons(study);
    let contests = crate::designs::contests(study);
    let mut sections = vec![
        Section::new("The least safe rt")
            .findings(findings::least_rt::findings(grid, &study.solver, study.wanted))
            .figures(least_rt::figure(grid, study.wanted))
            .figures(messages::figure(grid))
            .figures(key_loss::shortfall(grid))
            .figures(solver::figure(&study.solver))
            .table_by(
                "The least rt of each setting",
                &[SolverCheck::FILE, SweptCheck::FILE, Summary::FILE, Prediction::FILE],
                &curves,
                |curves| (Vec::new(), vec![tables::least_rt(curves)]),
            )
            .table("The paper's solver checked", &study.solver),
        Section::new("Real messages")
            .findings(findings::workloads::findings(&comparisons, grid))
            .figures(workloads::figure(&comparisons))
            .table("Simulated lives, by workload", &study.workloads),
        Section::new("Other bitmaps")
            .findings(findings::designs::findings(&contests))
            .figures(designs::cost(&contests))
            .figures(designs::keys_lost(&contests))
            .table_by(
                "What each design costs",
                &[Summary::FILE],
                &tables::designs::prices(&contests),
                |prices| (Vec::new(), vec![tables::designs::table(prices)]),
            )
            .table("Simulated lives, by design", &study.designs),
        Section::new("Key loss")
            .findings(findings::key_loss::findings(grid, &errors))
            .figures(key_loss::keys_lost(grid))
            .figures(key_loss::risk(grid))
            .table("Simulated lives", &study.sweep)
            .table("Rare losses", &study.tail)
            .table("The model", &study.model)
            .table_by("The model's error", &[Summary::FILE, Prediction::FILE], &errors, |rows| {
                (Vec::new(), vec![ModelError::table(rows)])
            }),
        Section::new("Utilization")
            .findings(findings::key_loss::waste(grid))
            .figures(utilization::against_rt(grid))
            .figures(utilization::over_a_life(grid, &study.life))
            .figures(utilization::against_bytes(grid))
            .figures(occupancy::figure(grid, &study.occupancy))
            .figures(utilization::heat_map(grid)),
        Section::new("Security")
            .findings(findings::choosing::security(&study.security))
            .figures(choosing::security(&study.security))
            .table("What each attack costs", &study.security)
            .table("Attacks on toy key pairs", &study.attacks),
        Section::new("Costs and choice")
            .findings(findings::choosing::choice(&study.choices, &study.costs))
            .figures(choosing::front(&study.choices))
            .table("Recommendation", &study.choices)
            .table("Costs", &study.costs),
        Section::new("Other schemes").comparison(
            Costs::comparison(&study.costs).or_else(|| Choice::comparison(&study.choices)),
        ),
        Section::new("Lossy links")
            .findings(findings::device::channel(&study.channel))
            .figures(channel::figures(&study.channel))
            .figures(remedies::figures(&study.channel))
            .table("Simulated links", &study.channel),
        Section::new("On the chip")
            .findings(findings::device::avr(&study.avr))
            .figures(avr::figures(&study.avr))
            .table("Cycles and memory", &study.avr),
        Section::new("Power cuts")
            .findings(findings::device::power_cuts(&study.power_cuts))
            .table("Simulated cuts", &study.power_cuts),
        Section::new("Your sketch")
            .findings(findings::device::sketches(&study.sketches))
            .table("Its checks", &study.sketches),
        Section::new("The paper checked")
            .findings(findings::claims(&study.claims))
            .table("Its figures beside ours", &study.claims),
    ];
    sections.retain(|section| !section.figures.is_empty() || !section.tables.is_empty());
    sections
}

pub(crate) struct Section {
    pub(crate) title: &'static str,
    pub(crate) findings: Vec<Finding>,
    /// The section's figures, with the most telling first. The page folds the others away.
    pub(crate) figures: Vec<Figure>,
    pub(crate) tables: Vec<Shown>,
}

/// One kind of result, as the report shows it.
pub(crate) struct Shown {
    pub(crate) title: &'static str,
    pub(crate) preface: Vec<String>,
    pub(crate) tables: Vec<Table>,
    pub(crate) rows_left_out: usize,
    /// The stored tables that its figures are from.
    pub(crate) files: &'static [&'static str],
    pub(crate) is_folded: bool,
}

impl Section {
    fn new(title: &'static str) -> Self {
        Self { title, findings: Vec::new(), figures: Vec::new(), tables: Vec::new() }
    }

    fn findings(mut self, findings: impl IntoIterator<Item = Finding>) -> Self {
        self.findings.extend(findings);
        self
    }

    fn figures(mut self, figures: impl IntoIterator<Item = Figure>) -> Self {
        self.figures.extend(figures);
        self
    }

    fn table<T: Tabular + Record>(self, title: &'static str, all: &[T]) -> Self {
        let tables = |rows: &[T]| [T::table(rows)].into_iter().chain(T::details(rows)).collect();
        self.table_by(title, const { &[T::FILE] }, all, |rows| (T::preface(rows), tables(rows)))
    }

    /// Adds the table that compares other schemes. It is all that its section has, so it is not folded away.
    fn comparison(mut self, table: Option<Table>) -> Self {
        self.tables.extend(table.map(|table| Shown {
            title: "Beside other schemes",
            preface: Vec::new(),
            tables: vec![table],
            rows_left_out: 0,
            files: &[Alternative::FILE],
            is_folded: false,
        }));
        self
    }

    /// Adds a table of `all`, unless that is empty. `show` gives the preface and the tables.
    fn table_by<T>(
        mut self,
        title: &'static str,
        files: &'static [&'static str],
        all: &[T],
        show: impl Fn(&[T]) -> (Vec<String>, Vec<Table>),
    ) -> Self {
        let rows = &all[..all.len().min(MOST_ROWS)];
        if !rows.is_empty() {
            let (preface, tables) = show(rows);
            self.tables.push(Shown {
                title,
                preface,
                tables,
                rows_left_out: all.len() - rows.len(),
                files,
                is_folded: true,
            });
        }
        self
    }
}
