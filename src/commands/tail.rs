use std::collections::HashMap;
use std::time::Instant;

use anyhow::Result;
use mumhors_analysis::TailEstimate;
use mumhors_sim::input::parse_whole;
use mumhors_sim::store::{Record, ResultsDir};
use mumhors_sim::{Point, Tail};

use crate::args::{MonteCarlo, proper_fraction};
use crate::grid::{Grid, keep_possible};
use crate::out::Out;
use crate::ui::Ui;

/// Estimate the chance of any key loss, however small
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors tail --rt 13,14
  mumhors tail --t 256 --k 32 --rt 10..13 --precision 5% --out results

The same command on the same directory goes on where it stopped.")]
pub(crate) struct Args {
    #[command(flatten)]
    grid: Grid,
    /// The half-width of the interval to aim at, as a share of the estimate
    #[arg(long, value_name = "SHARE", default_value = "10%", value_parser = proper_fraction)]
    precision: f64,
    /// The most samples at each point
    #[arg(long, value_name = "N", default_value = "100_000", value_parser = parse_whole)]
    trials: u64,
    #[command(flatten)]
    monte_carlo: MonteCarlo,
    #[command(flatten)]
    out: Out,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let checked =
            |point: Point| (point.params.to_string(), Tail::check(point.params).map(|()| point));
        let points =
            keep_possible(ui, self.grid.points(ui, &|_| Ok(()))?.into_iter().map(checked))?;
        let MonteCarlo { seed, threads } = self.monte_carlo;
        let tail = Tail { seed, precision: self.precision, most_samples: self.trials, threads };
        let mut dir = self.out.open(&[TailEstimate::FILE])?;
        let mut stored = dir.as_mut().map(Growing::open).transpose()?;
        let mut done = reusable(stored.as_ref().map_or(&[], |stored| &stored.rows), tail);
        let reused = points.iter().filter(|&&point| done.contains_key(&place(point))).count();
        if reused > 0 {
            ui.note(format_args!(
                "resuming: {reused} of {} points are stored already",
                points.len()
            ));
        }

        let mut rows = Vec::new();
        let finished = points.iter().try_for_each(|&point| {
            if let Some(row) = done.remove(&place(point)) {
                rows.push(row);
                return Ok(());
            }
            let row =
                TailEstimate::new(point, tail, tail.run(point.params, &ui.progress("sampling"))?);
            rows.push(row.clone());
            stored.as_mut().map_or(Ok(()), |stored| stored.add(row))
        });
        // What was finished is printed, whatever ended the run.
        let printed = if rows.is_empty() { Ok(()) } else { ui.print(&rows) };
        finished.and(stored.map_or(Ok(()), |mut stored| stored.store()))?;
        dir.map_or(Ok(()), |mut dir| self.out.finish(ui, &mut dir)).and(printed)
    }
}

/// t, k, rows, rt and messages.
type Place = (u32, u16, u32, u16, u64);

fn place(Point { params, messages }: Point) -> Place {
    (params.t(), params.k(), params.rows(), params.rt(), messages)
}

fn reusable(stored: &[TailEstimate], tail: Tail) -> HashMap<Place, TailEstimate> {
    let same = stored.iter().filter(|row| row.is_result_of(tail));
    same.map(|row| ((row.t, row.k, row.rows, row.rt, row.messages), row.clone())).collect()
}

/// A stored table that takes rows as they finish.
struct Growing<'a> {
    dir: &'a mut ResultsDir,
    /// As it was when opened.
    rows: Vec<TailEstimate>,
    waiting: Vec<TailEstimate>,
    added: usize,
    next_store: Instant,
}

impl<'a> Growing<'a> {
    /// Storing rewrites the table. From this size on it gets at most a tenth of the time.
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
