use std::path::Path;

use mumhors_analysis::{
    Alternative, AttackTrial, AvrSummary, ChannelSummary, Choice, Claim, Costs, LifeRow,
    ModelError, OccupancyRow, PowerCutSummary, Prediction, Security, SketchCheck, SolverCheck,
    Summary, TailEstimate, TrialRow,
};
use mumhors_reports::{Plot, Selection, Tabular, Unfinished};
use mumhors_sim::store::{MANIFEST, Record, ResultsDir, ResultsView, StoredSweep, TRIALS};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::comparison::{self, AGAINST, COMPARISON};
use super::plot::{self, ONE_PLOT, PLOT};
use crate::error::require;
use crate::face::Question;
use crate::inputs::parse::Named;
use crate::inputs::{Group, Inputs, List, inputs, parse};
use crate::message::message;
use crate::out::{self, APPEARANCE, PDF, PNG, SECURITY, SECURITY_TARGET, TITLE};
use crate::request::{Asked, Caller, request};
use crate::stored::{list_missing, notice, record_engines, summarize};
use crate::{Error, ErrorKind, NoteKind, Result, tables, traces};

pub(super) const QUESTION: Question = Question {
    name: "report",
    about: "Rebuild the summary, the plots and report.html from stored results, or export one table or plot",
    groups: &[OPERAND, EXPORT, ONE_PLOT, COMPARISON, SELECTION, APPEARANCE, SECURITY_TARGET],
    answer: |asked| match asked.given(TABLE)? {
        Some(table) => {
            asked.refuse_together(TABLE, &[ONE_PLOT.inputs, COMPARISON.inputs].concat())?;
            (table.show)(asked)
        }
        None => answer(asked).map(drop),
    },
};

request! {
    /// Rebuilds the summary, the plots and `report.html` from stored results, and gives the sweep's rows.
    ///
    /// [`load`] reads a table without writing anything.
    Report -> Summary = answer of QUESTION
}

inputs! {
    OPERAND(Operands) for [Report] {
        /// A results directory
        dir(path, "DIR") => DIR: () = parse::nothing;
    }
}

inputs! {
    EXPORT(Flags) for [] {
        /// Only print this stored table, and write nothing [default: rebuild, and print sweep]
        table(name Table, "TABLE") => TABLE: Table = parse::name;
    }
}

inputs! {
    SELECTION(Under("Select rows for a table or a plot, and write nothing in the directory")) for [Report] {
        /// Only these values of t
        t(wholes, "LIST") => T: List = List::parse_powers_of_two;
        /// Only these values of k
        k(wholes, "LIST") => K: List = List::parse;
        /// Only these values of rt; one value picks the heat map's
        rt(wholes, "LIST") => RT: List = List::parse;
    }
}

/// The rows of one kind that a results directory holds. It is `report --table`, and writes nothing.
///
/// A sweep's rows count every stored trial, even if the sweep was stopped. Their `trials_missing` says how many
/// it still lacks.
///
/// # Errors
/// If the directory holds no results, or a file in it is damaged.
pub fn load<Row: Stored>(dir: impl AsRef<Path>) -> Result<Vec<Row>> {
    let mut inputs = Inputs::default();
    inputs.set(DIR.about, [dir.as_ref()]);
    inputs.set(TABLE.about, [Row::TABLE]);
    Row::read(Reading(Asked::new(&QUESTION, &inputs, &Caller(&()))?))
}

/// A kind of row that [`load`] can read: any of [`crate::rows`].
pub trait Stored: sealed::Sealed {}

mod sealed {
    /// Others cannot name this type, so they cannot implement the trait.
    pub struct Reading<'a>(pub(super) super::Asked<'a>);

    pub trait Sealed: Sized {
        const TABLE: &str;
        fn read(reading: Reading) -> crate::Result<Vec<Self>>;
    }
}
use sealed::{Reading, Sealed};

/// A stored table that can be asked for by name.
#[derive(Clone, Copy)]
pub(crate) struct Table {
    name: &'static str,
    show: fn(Asked) -> Result<()>,
}

/// Lists each table's name, its kind of row, and the function that reads it.
macro_rules! tables {
    ($($name:literal: $row:ty = $read:expr,)+) => {
        $(impl Stored for $row {}

        impl Sealed for $row {
            const TABLE: &str = $name;

            fn read(Reading(asked): Reading) -> Result<Vec<Self>> {
                let read: fn(Asked) -> Result<Vec<Self>> = $read;
                read(asked)
            }
        })+

        const TABLES: &[Table] =
            &[$(Table { name: $name, show: |asked| <$row>::read(Reading(asked)).map(drop) }),+];
    };
}

tables! {
    "sweep": Summary = swept,
    "trials": TrialRow = trials,
    "life": LifeRow = |asked| shown(asked, traces::life(&open(asked, false)?.dir)?, &[]),
    "occupancy": OccupancyRow = |asked| shown(asked, traces::occupancy(&open(asked, false)?.dir)?, &[]),
    "solve": SolverCheck = plain,
    "predict": Prediction = plain,
    "model-error": ModelError = model_errors,
    "tail": TailEstimate = tail_estimates,
    "security": Security = plain,
    "attack": AttackTrial = plain,
    "costs": Costs = plain,
    "alternatives": Alternative = plain,
    "recommend": Choice = plain,
    "channel": ChannelSummary = plain,
    "avr": AvrSummary = plain,
    "power-cuts": PowerCutSummary = plain,
    "sketch": SketchCheck = plain,
    "reproduce": Claim = plain,
}

impl Named for Table {
    fn all() -> Vec<Self> {
        TABLES.to_vec()
    }

    fn name(self) -> &'static str {
        self.name
    }
}

/// A directory, after its report has been rebuilt if that was asked for.
struct Opened {
    dir: ResultsView,
    /// The sweep's rows. They are empty unless the trials were read.
    summaries: Vec<Summary>,
    sweeps: Vec<StoredSweep>,
    /// The paragraphs that say what the study lacks.
    notice: Vec<String>,
}

fn answer(asked: Asked) -> Result<Vec<Summary>> {
    asked.need(PLOT, ONE_PLOT.inputs)?;
    if let Some(original) = asked.inputs.path(AGAINST) {
        let others = [ONE_PLOT, SELECTION, APPEARANCE, SECURITY_TARGET].map(|group| group.inputs);
        asked.refuse_together(AGAINST, &others.concat())?;
        return comparison::check(asked, named_dir(asked)?, with_results(original)?);
    }
    let (Opened { dir, summaries, notice, .. }, selection) =
        (open(asked, true)?, selection(asked)?);
    let Some(name) = asked.given(PLOT)? else { return show_selected(asked, summaries, &notice) };
    notice.iter().for_each(|words| asked.watch.tell(NoteKind::Unfinished, &**words));
    let plots = Plot::all(&dir, summaries.clone(), &selection, asked.given(SECURITY)?)?;
    if !plots.iter().any(|plot| plot.is_named(&name)) {
        check_selection(&selection, &summaries)?;
    }
    plot::deliver(asked, &name, plots)?;
    Ok(selection.of(summaries))
}

fn check_selection<Row: Serialize>(selection: &Selection, rows: &[Row]) -> Result<()> {
    let Some(stored) = selection.missed(rows) else { return Ok(()) };
    let problem = "no stored result has the selected values; choose ";
    Err(Error::request(message![problem, T, ", ", K, " and ", RT, format!(" from {stored}")]))
}

fn show_selected<Row: Serialize + DeserializeOwned + Tabular>(
    asked: Asked,
    rows: Vec<Row>,
    notice: &[String],
) -> Result<Vec<Row>> {
    let selection = selection(asked)?;
    check_selection(&selection, &rows)?;
    let rows = selection.of(rows);
    asked.face.show(&rows, notice);
    Ok(rows)
}

fn selection(asked: Asked) -> Result<Selection> {
    let values =
        |input| Result::Ok(asked.given(input)?.map(|List(values)| values).unwrap_or_default());
    Ok(Selection { t: values(T)?, k: values(K)?, rt: values(RT)? })
}

fn swept(asked: Asked) -> Result<Vec<Summary>> {
    let Opened { summaries, notice, .. } = open(asked, true)?;
    shown(asked, summaries, &notice)
}

fn trials(asked: Asked) -> Result<Vec<TrialRow>> {
    let Opened { sweeps, notice, .. } = open(asked, true)?;
    show_selected(asked, traces::trials(&sweeps, &selection(asked)?)?, &notice)
}

fn model_errors(asked: Asked) -> Result<Vec<ModelError>> {
    let Opened { dir, summaries, notice, .. } = open(asked, true)?;
    show_selected(asked, ModelError::compare(&summaries, &dir.read_table()?), &notice)
}

fn tail_estimates(asked: Asked) -> Result<Vec<TailEstimate>> {
    let Opened { dir, notice, .. } = open(asked, false)?;
    shown(asked, dir.read_table()?, &notice)
}

fn plain<Row: Record + Tabular>(asked: Asked) -> Result<Vec<Row>> {
    shown(asked, open(asked, false)?.dir.read_table()?, &[])
}

fn shown<Row: Record + Tabular>(
    asked: Asked,
    rows: Vec<Row>,
    notice: &[String],
) -> Result<Vec<Row>> {
    if rows.is_empty() {
        let problem = format!("there are no rows of {} here; ", Row::FILE);
        asked.watch.remark(message![problem, TABLE, " picks another table"]);
    }
    show_selected(asked, rows, notice)
}

fn named_dir(asked: Asked<'_>) -> Result<&Path> {
    require!(asked.has(DIR), "no directory is named; ", DIR.add());
    with_results(asked.inputs.path(DIR).unwrap_or(Path::new(".")))
}

fn with_results(path: &Path) -> Result<&Path> {
    if [MANIFEST, TRIALS].iter().any(|name| path.join(name).exists()) {
        return Ok(path);
    }
    let problem = format!("{} holds no results; name a directory that ", path.display());
    Err(Error::new(ErrorKind::File, message![problem, out::OUT, " wrote"]).at(path))
}

fn open(asked: Asked, needs_trials: bool) -> Result<Opened> {
    let path = named_dir(asked)?;
    let mut writable = open_to_rebuild(asked, path)?;
    let (dir, mut sweeps, mut summaries) = (ResultsView::open(path)?, Vec::new(), Vec::new());
    if writable.is_some() || needs_trials {
        let read = if writable.is_some() {
            StoredSweep::read_with_designs
        } else {
            StoredSweep::read_only
        };
        sweeps = read(path, &asked.watch)?;
        summaries = summarize(asked.watch, &sweeps, dir.read_table()?, &[])?;
        list_missing(asked.watch, &sweeps, &summaries);
    }
    if let Some(dir) = &mut writable {
        if !sweeps.is_empty() {
            record_engines(dir, &sweeps);
            dir.update_table(&summaries)?;
        }
        out::store_security_target(asked, dir)?;
        out::publish(asked, dir)?;
    }
    let plans = sweeps.iter().map(StoredSweep::plan);
    let notice = notice(Unfinished::find(plans, &dir.manifest().runs, &summaries), path);
    Ok(Opened { dir, summaries, sweeps, notice })
}

/// Opens the directory for writing, to rebuild its report. `None` if there is only a table or a plot to export.
fn open_to_rebuild(asked: Asked, path: &Path) -> Result<Option<ResultsDir>> {
    if asked.has(PLOT) {
        return asked.refuse_together(PLOT, &[PNG.about, PDF.about, TITLE.about]).map(|()| None);
    }
    for selector in [T, K, RT] {
        asked.refuse_together(selector, &[APPEARANCE.inputs, SECURITY_TARGET.inputs].concat())?;
    }
    let has_any = |group: &Group| group.inputs.iter().any(|input| asked.inputs.has(input));
    let changes_report = has_any(APPEARANCE) || has_any(SECURITY_TARGET);
    if (asked.has(TABLE) || has_any(SELECTION)) && !changes_report {
        return Ok(None);
    }
    let dir = match ResultsDir::open(path) {
        Err(cause @ mumhors_sim::Error::Io { .. }) if asked.face.is_export() && !changes_report => {
            asked.watch.remark(format!("the report was not rebuilt: {cause}"));
            return Ok(None);
        }
        Err(cause @ mumhors_sim::Error::Io { .. }) => {
            let mend = message![". To read a table and write nothing, use ", TABLE, " alone"];
            return Err(Error::from(cause).followed_by(mend));
        }
        opened => opened?,
    };
    tables::check_readable(dir.view(), &[])?;
    Ok(Some(dir))
}
