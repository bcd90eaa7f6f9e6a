//! `trials.csv`, and its like for each other workload and design: reading it however it was saved.

use std::path::Path;

use mumhors_scheme::Params;

use super::sorter::Sorter;
use super::trials::{Conflict, SetError};
use super::{MOST_TABLE_BYTES, SweepPlan, Trial, TrialId, Trials};
use crate::design::{Design, DesignColumns, DesignError};
use crate::input::{Line, Scratch, Sheet, Text};
use crate::{Engine, Error, Life, Result, Workload, WorkloadColumns};

const COLUMNS: [&str; 11] = [
    "t",
    "k",
    "rows",
    "rt",
    "engine",
    "seed",
    "trial",
    "signed",
    "keys_lost",
    "rows_evicted",
    "keys_stranded",
];

/// The extra columns for messages that are not random. They come before the usual ones, so that a
/// line that is cut short ends in a number.
const WORKLOAD_COLUMNS: [&str; 3] = ["workload", "variant", "readings_digest"];

/// The extra columns for another design than the published bitmap. They come before all others.
const DESIGN_COLUMNS: [&str; 3] = ["row_keys", "evict", "extra_bytes"];

pub(super) fn header(has_design: bool, is_random: bool) -> String {
    let of_design = DESIGN_COLUMNS.iter().filter(|_| has_design);
    let of_messages = WORKLOAD_COLUMNS.iter().filter(|_| !is_random);
    of_design.chain(of_messages).chain(&COLUMNS).copied().collect::<Vec<_>>().join(",")
}

/// Where a file has each kind of column.
#[derive(Clone, Copy)]
struct Layout {
    columns: [usize; 11],
    workload: Option<[usize; 3]>,
    design: Option<[usize; 3]>,
}

/// What a file of trials held.
pub(crate) struct TrialFile {
    /// A plan with the trials' engine, seed and workload, and with no points. It is `None` if the file has no trial.
    pub(crate) source: Option<SweepPlan>,
    pub(crate) trials: Trials,
    /// The last line was cut short, and is left out.
    pub(crate) was_torn: bool,
    /// A column that rewriting the file would drop.
    pub(crate) foreign_column: Option<String>,
}

impl TrialFile {
    pub(crate) fn empty() -> Self {
        Self { source: None, trials: Trials::none(), was_torn: false, foreign_column: None }
    }

    pub(crate) fn read(path: &Path, scratch: &Scratch) -> Result<Self> {
        Self::parse(Text::open(path, MOST_TABLE_BYTES)?, scratch)
    }

    pub(crate) fn parse(mut text: Text, scratch: &Scratch) -> Result<Self> {
        let start = text.start(header(true, false).len() as u64 + 1)?;
        let headers = [true, false]
            .map(|has_design| [true, false].map(|is_random| header(has_design, is_random)));
        if headers.as_flattened().iter().any(|header| header.starts_with(&start)) {
            return Ok(Self::empty());
        }
        // A line that was cut short fails the check k·signed + lost + stranded = rows·t, so it shows as an error.
        match Self::parse_whole_lines(&text, scratch) {
            Err(Error::File { .. }) if !text.ends_its_last_line()? => {
                text.drops_unended_line = true;
                Ok(Self { was_torn: true, ..Self::parse_whole_lines(&text, scratch)? })
            }
            parsed => parsed,
        }
    }

    fn parse_whole_lines(text: &Text, scratch: &Scratch) -> Result<Self> {
        let sheet = Sheet::new(text, &COLUMNS)?;
        let (columns, mut source, mut sorter) =
            (sheet.columns(COLUMNS)?, None, Sorter::new(scratch));
        let optional = |names: [&str; 3]| {
            let has_all = names.iter().all(|name| sheet.header.iter().any(|it| it == *name));
            has_all.then(|| sheet.columns(names)).transpose()
        };
        let layout = Layout {
            columns,
            workload: optional(WORKLOAD_COLUMNS)?,
            design: optional(DESIGN_COLUMNS)?,
        };
        let mut workload = None;
        let is_ours = |at: &usize| {
            columns
                .iter()
                .chain([layout.workload, layout.design].iter().flatten().flatten())
                .any(|ours| ours == at)
        };
        let others: Vec<_> = (0..sheet.header.len()).filter(|at| !is_ours(at)).collect();
        let mut foreign = others.iter().find(|&&at| !sheet.header[at].is_empty());
        sheet.for_each(|line| {
            foreign = foreign.or_else(|| others.iter().find(|&&at| !line.text(at).is_empty()));
            let workload = read_workload(&line, layout, &mut workload)?;
            sorter.push(read_trial(&line, columns, workload, &mut source)?)
        })?;
        let workload = workload.unwrap_or_default();
        let trials = sorter.finish().map_err(|failure| match failure {
            SetError::Conflict(conflict) => {
                refuse_on_its_lines(&conflict, &sheet, columns, &workload).err().unwrap_or_else(
                    || Error::file(&text.path, "it changed while it was read; try again"),
                )
            }
            SetError::TooMany(limits) => {
                Error::file(&text.path, format!("{limits}; split this file"))
            }
            SetError::Failed(error) => error,
        })?;
        let foreign_column = foreign.map(|&at| match &sheet.header[at] {
            "" => format!("number {}", at + 1),
            name => name.into(),
        });
        let source = source.map(|(engine, seed)| SweepPlan::new(engine, seed, workload));
        Ok(Self { source, trials, was_torn: false, foreign_column })
    }
}

/// Reads the file again to name the two lines. Conflicts are rare, so that is cheaper than keeping every line's number.
fn refuse_on_its_lines(
    conflict: &Conflict,
    sheet: &Sheet,
    columns: [usize; 11],
    workload: &Workload,
) -> Result<()> {
    let ([.., signed_at, _, _, _], mut first) = (columns, None);
    sheet.for_each(|line| {
        let Trial { id, life, .. } = read_trial(&line, columns, workload, &mut None)?;
        if id == conflict.0 {
            let (number, earlier) = *first.get_or_insert((line.number, life));
            if life != earlier {
                return Err(line.error(
                    signed_at,
                    format_args!(
                        "{} on line {number} and here; delete the wrong one",
                        conflict.in_words(workload)
                    ),
                ));
            }
        }
        Ok(())
    })
}

/// Reads the trial on a line. `source_above` is the engine and the seed of the lines before, which it must agree with.
fn read_trial(
    line: &Line,
    columns: [usize; 11],
    workload: &Workload,
    source_above: &mut Option<(Engine, u64)>,
) -> Result<Trial> {
    let [t, k, rows, rt, engine_at, seed_at, trial, ..] = columns;
    let params = read_params(line, [t, k, rows, rt], workload)?;
    let is_named = |engine: &Engine| engine.name().eq_ignore_ascii_case(line.text(engine_at));
    let engine = Engine::ALL.into_iter().find(is_named);
    let engine =
        engine.ok_or_else(|| line.error(engine_at, "it must be bitmap, counts or signer"))?;
    engine.check(params).map_err(|why| line.error(k, why))?;
    let seed = line.whole(seed_at)?;
    let (engine_above, seed_above) = source_above.get_or_insert((engine, seed));
    let differs = |column, what| {
        let problem =
            format!("it differs from the lines above; keep {what} in a directory of its own");
        line.error(column, problem)
    };
    *engine_above =
        engine_above.along_with(engine).ok_or_else(|| differs(engine_at, "the signer engine"))?;
    if seed != *seed_above {
        return Err(differs(seed_at, "each seed"));
    }
    let life = read_life(line, params, columns, workload)?;
    Ok(Trial { id: TrialId { params, number: line.whole(trial)? }, life, engine })
}

/// Reads the workload of a line. `above` is the workload of the lines before, which it must equal.
fn read_workload<'a>(
    line: &Line,
    layout: Layout,
    above: &'a mut Option<Workload>,
) -> Result<&'a Workload> {
    let mut workload = Workload::default();
    if let Some([name, variant, digest]) = layout.workload {
        let filled = |at| Some(line.text(at).to_owned()).filter(|text| !text.is_empty());
        let columns = WorkloadColumns {
            workload: line.text(name).into(),
            variant: filled(variant),
            readings_digest: filled(digest),
        };
        workload = Workload::try_from(columns).map_err(|why| line.error(name, why))?;
    }
    if let Some([row_keys, evict, extra_bytes]) = layout.design {
        let columns = DesignColumns {
            t: line.whole(layout.columns[0])?,
            row_keys: line.whole(row_keys)?,
            evict: line.text(evict).into(),
            extra_bytes: line.whole(extra_bytes)?,
        };
        let on_design = Design::try_from(columns).and_then(|design| workload.on(Some(design)));
        workload = on_design.map_err(|why| line.error(row_keys, why))?;
    }
    let first = above.get_or_insert_with(|| workload.clone());
    match layout.design.or(layout.workload).filter(|_| *first != workload) {
        None => Ok(first),
        Some([column, ..]) => Err(line.error(
            column,
            "it differs from the lines above; keep each workload and design in a file of its own",
        )),
    }
}

fn read_params(line: &Line, places: [usize; 4], workload: &Workload) -> Result<Params> {
    let [t, k, rows, rt] = places;
    let (k, rt, rows) = (line.whole(k)?, line.whole(rt)?, line.whole(rows)?);
    let params = match workload.design() {
        Some(design) => design.params(k, rt, rows),
        None => Params::new(line.whole(t)?, k, rt, rows).map_err(DesignError::from),
    };
    params.map_err(|why| {
        let at_fault = COLUMNS.iter().zip(places).find(|(name, _)| **name == why.column());
        line.error(at_fault.map_or(t, |(_, column)| column), why)
    })
}

fn read_life(
    line: &Line,
    params: Params,
    columns: [usize; 11],
    workload: &Workload,
) -> Result<Life> {
    let [.., signed_at, lost_at, evicted_at, stranded_at] = columns;
    let (signed, keys_lost) = (line.whole(signed_at)?, line.whole(lost_at)?);
    let (evicted, stranded) = (line.whole(evicted_at)?, line.whole(stranded_at)?);
    let accounted =
        u128::from(params.k()) * u128::from(signed) + u128::from(keys_lost) + u128::from(stranded);
    if accounted != workload.keys(params).into() {
        let row_keys = if workload.design().is_some() { "row_keys" } else { "t" };
        return Err(line.error(
            signed_at,
            format_args!(
                "k·signed + keys_lost + keys_stranded is {accounted}, but must equal rows·{row_keys} = {}; \
             restore the line or delete it",
                workload.keys(params)
            ),
        ));
    }
    if stranded >= workload.window(params).into() {
        return Err(line.error(
            stranded_at,
            "a key pair is exhausted only with fewer than t one-time keys live",
        ));
    }
    if evicted > keys_lost.min(params.rows().into()) || (evicted == 0 && keys_lost > 0) {
        return Err(line
            .error(evicted_at, format_args!("{evicted} evictions cannot lose {keys_lost} keys")));
    }
    Ok(Life { signed, keys_lost, rows_evicted: evicted as u32, keys_stranded: stranded as u32 })
}
