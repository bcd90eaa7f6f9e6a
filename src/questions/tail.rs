use std::collections::BTreeMap;
use std::time::Instant;

use mumhors_analysis::TailEstimate;
use mumhors_sim::store::{Record, ResultsDir};
use mumhors_sim::{self as sim, Point};

use crate::error::require;
use crate::face::Question;
use crate::grid::{self, FILE_OF_POINTS, HELD_ROWS, KEY_SIZES, SHAPES, Setting};
use crate::inputs::shared::{ONE_VARIANT, SEED, SEEDED, THREADED, THREADS};
use crate::inputs::{Line, inputs, parse};
use crate::out::{self, APPEARANCE, OUTPUT};
use crate::request::{Asked, request};
use crate::{Error, Result};

pub(super) const QUESTION: Question = Question {
    name: "tail",
    about: "Estimate the chance of any key loss, however small, for random indices",
    groups: &[
        SHAPES,
        HELD_ROWS,
        KEY_SIZES,
        ONE_VARIANT,
        FILE_OF_POINTS,
        OWN,
        SEEDED,
        THREADED,
        OUTPUT,
        APPEARANCE,
    ],
    answer: |asked| answer(asked).map(drop),
};

request! {
    /// Estimates the chance of any key loss, however small, for random indices.
    ///
    /// With `out`, the same request on the same directory goes on where it stopped.
    Tail -> TailEstimate = answer of QUESTION
}

inputs! {
    OWN(Flags) for [Tail] {
        /// The half-width of the interval to aim at, as a share of the estimate
        precision(number, "SHARE", default "10%") => PRECISION: f64 = parse::proper_fraction;
        /// The most samples at each point
        trials(whole, "N", default "100_000") => TRIALS: u64 = parse::whole;
    }
}

fn answer(asked: Asked) -> Result<Vec<TailEstimate>> {
    asked.check_columns::<TailEstimate>()?;
    let points = points(asked)?;
    let mut dir = out::open(asked, &[TailEstimate::FILE])?;
    dir.iter_mut().for_each(|dir| out::amend_request(dir, |request| request.is_open_ended = true));
    dir.iter().try_for_each(ResultsDir::save_manifest)?;
    let mut stored = dir.as_mut().map(GrowingTable::open).transpose()?;
    let earlier = by_point(stored.as_ref().map_or(&[], |stored| &stored.rows));
    let done = |&(point, tail): &(Point, sim::Tail)| {
        earlier.get(&point).filter(|row| row.is_result_of(tail))
    };
    if let reused @ 1.. = points.iter().filter_map(done).count() {
        let all = points.len();
        asked.watch.remark(format!("resuming: {reused} of {all} points are stored already"));
    }

    let mut rows = Vec::new();
    let finished = points.iter().try_for_each(|case @ &(point, tail)| {
        if let Some(row) = done(case) {
            rows.push(row.clone());
            return Ok(());
        }
        let samples = tail.run(point.params, &asked.watch.stage("sampling"))?;
        let row = TailEstimate::new(point, tail, samples);
        rows.push(row.clone());
        stored.as_mut().map_or(Ok(()), |stored| stored.add(row))
    });
    // What was finished is shown and stored, whatever ended the run.
    if !rows.is_empty() {
        asked.show(&rows);
    }
    finished.and(stored.map_or(Ok(()), |mut stored| stored.store()))?;
    dir.map_or(Ok(()), |mut dir| out::finish(asked, &mut dir))?;
    Ok(rows)
}

fn points(asked: Asked) -> Result<Vec<(Point, sim::Tail)>> {
    let options = |line: &Line| {
        // A column named trials counts whole lives, as in a sweep's table.
        let most_samples = line.value_in("most_samples", TRIALS)?;
        let least = sim::Tail::LEAST_SAMPLES;
        require!(
            most_samples >= least,
            format!("allow at least {least} samples; "),
            TRIALS.raise().to(least)
        );
        Ok((line.value(SEED)?, line.value(PRECISION)?, most_samples))
    };
    let (mut cases, threads) = (grid::cases(asked, options, |_| Ok(()))?, asked.value(THREADS)?);
    cases.dedup_by_key(|(setting, options)| (setting.point, *options));
    let checked =
        cases.into_iter().map(|(Setting { point, .. }, (seed, precision, most_samples))| {
            let tail = sim::Tail { seed, precision, most_samples, threads };
            let case = sim::Tail::check(point.params).map(|()| (point, tail));
            (point.params.to_string(), case.map_err(Error::from))
        });
    grid::keep_possible(asked.watch, checked)
}

fn by_point(rows: &[TailEstimate]) -> BTreeMap<Point, TailEstimate> {
    let point = |row: &TailEstimate| Point::of_row((row.t, row.k, row.rows, row.rt), row.messages);
    rows.iter().filter_map(|row| Some((point(row).ok()?, row.clone()))).collect()
}

/// A stored table that takes rows as they finish.
struct GrowingTable<'a> {
    dir: &'a mut ResultsDir,
    /// The rows that the table had when it was opened.
    rows: Vec<TailEstimate>,
    waiting: Vec<TailEstimate>,
    added: usize,
    next_store: Instant,
}

impl<'a> GrowingTable<'a> {
    /// From this many rows on, storing gets at most a tenth of the time, since each store rewrites the whole table.
    const LARGE: usize = 500;

    fn open(dir: &'a mut ResultsDir) -> Result<Self> {
        let rows = dir.read_table()?;
        Ok(Self { dir, rows, waiting: Vec::new(), added: 0, next_store: Instant::now() })
    }

    fn add(&mut self, row: TailEstimate) -> Result<()> {
        self.waiting.push(row);
        self.added += 1;
        let is_due =
            self.rows.len() + self.added < Self::LARGE || Instant::now() >= self.next_store;
        if is_due { self.store() } else { Ok(()) }
    }

    fn store(&mut self) -> Result<()> {
        let (start, waiting) = (Instant::now(), std::mem::take(&mut self.waiting));
        if !waiting.is_empty() {
            self.dir.update_table(&waiting)?;
        }
        self.next_store = start + 10 * start.elapsed();
        Ok(())
    }
}
