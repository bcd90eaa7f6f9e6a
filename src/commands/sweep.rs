use anyhow::Result;
use mumhors_analysis::Summary;
use mumhors_scheme::{Backend, Params};
use mumhors_sim::input::parse_whole;
use mumhors_sim::store::{OCCUPANCY, SUMMARY, TRIALS};
use mumhors_sim::{Engine, Point, Simulator, Sweep};

use crate::args::{MonteCarlo, one_of};
use crate::grid::Grid;
use crate::out::Out;
use crate::ui::Ui;

/// Simulate whole key lives over a grid of t, k and rt
#[derive(clap::Args)]
#[command(mut_arg("rt", |rt| rt.default_value("2..14")))]
#[command(after_help = "Examples:
  mumhors sweep --out results
  mumhors sweep --t 256..2048 --k 16,25 --rt 4..12 --engine counts --trials 200 --out grid --png")]
pub(crate) struct Args {
    #[command(flatten)]
    grid: Grid,
    /// Key lives at each point
    #[arg(long, value_name = "N", default_value = "32", value_parser = parse_whole)]
    trials: u64,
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
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let points = self.grid.points(ui, &|params| self.engine.check(params))?;
        let mut simulator = Simulator::new(self.engine, self.monte_carlo.seed);
        simulator.backend = self.backend.unwrap_or(simulator.backend);
        let shown = most_typical(&points);
        let sweep = Sweep::new(simulator, points, self.trials)?.threads(self.monte_carlo.threads);

        let mut dir = self.out.open(&[TRIALS, SUMMARY, OCCUPANCY])?;
        let tallies = sweep.run(dir.as_mut(), &ui.progress("simulating"))?;
        let summaries: Vec<_> =
            tallies.iter().map(|tally| Summary::new(self.engine, tally)).collect();
        ui.print(&summaries)?;
        let Some(dir) = &mut dir else {
            ui.note("add --out DIR to store the trials and draw plots");
            return Ok(());
        };
        dir.write_table(SUMMARY, &summaries)?;
        dir.write_table(OCCUPANCY, &simulator.occupancy(shown))?;
        self.out.finish(ui, dir)
    }
}

/// The point whose occupancy is plotted: the middle one.
fn most_typical(points: &[Point]) -> Params {
    points[points.len() / 2].params
}
