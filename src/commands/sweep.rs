use anyhow::{Result, ensure};
use mumhors_analysis::{Interval, Summary};
use mumhors_scheme::Backend;
use mumhors_sim::input::parse_whole;
use mumhors_sim::store::StoredSweep;
use mumhors_sim::{Engine, Simulator, Stop, Sweep, Tally};

use crate::args::{MonteCarlo, one_of, proper_fraction};
use crate::grid::Grid;
use crate::out::{Out, Wants};
use crate::stored::{SWEEP_FILES, store_sweep, summarize};
use crate::ui::Ui;

const LIVES: u64 = 32;
const CAP: u64 = 1000;

/// Simulate whole key lives over a grid of t, k and rt
#[derive(clap::Args)]
#[command(mut_arg("rt", |rt| rt.default_value("2..14")))]
#[command(after_help = "Examples:
  mumhors sweep --out results
  mumhors sweep --t 256..2048 --k 16,25 --rt 4..12 --engine counts --trials 200 --out grid --png
  mumhors sweep --rt 9..12 --engine counts --precision 5% --trials 2000
  mumhors sweep --points points.csv --trials 1000 --shard 0/8 --out part0

The same command on the same directory goes on where it stopped.")]
pub(crate) struct Args {
    #[command(flatten)]
    grid: Grid,
    /// Key lives at each point; with --precision, the most [default: 32, or 1000 with --precision]
    #[arg(long, value_name = "N", value_parser = parse_whole)]
    trials: Option<u64>,
    /// Run each point until the interval of keys lost is within this share of the mean
    #[arg(long, value_name = "SHARE", value_parser = proper_fraction)]
    precision: Option<f64>,
    /// Run only part I of N parts of equal cost, with I from 0; `merge` joins them
    #[arg(long, value_name = "I/N", value_parser = shard, conflicts_with = "precision")]
    shard: Option<(u64, u64)>,
    /// bitmap: the signer's own; counts: the same lives, sooner; signer: hashes real messages
    #[arg(long, default_value = "bitmap", ignore_case = true, value_parser = one_of(Engine::ALL, Engine::name))]
    engine: Engine,
    /// The instruction set; it changes the speed only [default: the fastest]
    #[arg(long, value_parser = one_of(Backend::available(), Backend::name))]
    backend: Option<Backend>,
    #[command(flatten)]
    monte_carlo: MonteCarlo,
    #[command(flatten)]
    out: Out,
    #[command(flatten)]
    wants: Wants,
}

fn shard(text: &str) -> Result<(u64, u64), String> {
    let (index, count) = text.split_once('/').ok_or("write it as I/N, such as 0/8")?;
    Ok((parse_whole(index)?, parse_whole(count)?))
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let MonteCarlo { seed, threads } = self.monte_carlo;
        let sweep = self.sweep(ui)?.threads(threads);
        ensure!(
            self.out.out.is_some() || self.wants.security.is_none(),
            "--security needs --out DIR"
        );
        let mut dir = self.out.open(SWEEP_FILES)?;
        let tallies = sweep.run(dir.as_mut(), &ui.progress("simulating"))?;
        let summaries: Vec<_> =
            tallies.iter().map(|tally| Summary::new(self.engine, seed, tally)).collect();
        let printed = ui.print(&summaries);
        let capped = tallies.iter().filter(|(_, stop)| *stop == Stop::Cap).count();
        if capped > 0 {
            ui.note(format_args!("{capped} points reached the cap first; raise --trials, or use mumhors tail for rare losses"));
        }
        let Some(dir) = &mut dir else {
            ui.note("add --out DIR to store the trials, and to get plots and a report");
            return printed;
        };
        // The directory may hold more than was asked for.
        let stored = StoredSweep::read(&dir.path(""), ui)?.map(|stored| summarize(&stored));
        store_sweep(ui, dir, &stored.unwrap_or_default(), threads)?;
        self.wants.store(dir)?;
        self.out.finish(ui, dir).and(printed)
    }

    fn sweep(&self, ui: &Ui) -> Result<Sweep> {
        let points = self.grid.points(ui, &|params| self.engine.check(params))?;
        let mut simulator = Simulator::new(self.engine, self.monte_carlo.seed);
        simulator.backend = self.backend.unwrap_or(simulator.backend);
        let trials = self.trials.unwrap_or(if self.precision.is_some() { CAP } else { LIVES });
        let sweep = Sweep::new(simulator, points, trials)?;
        Ok(match (self.precision, self.shard) {
            (Some(share), _) => sweep.until(move |tally: &Tally| {
                Interval::keys_lost(tally)
                    .is_within(share, tally.keys_lost as f64 / tally.trials as f64)
            }),
            (None, Some((index, count))) => sweep.shard(index, count)?,
            (None, None) => sweep,
        })
    }
}
