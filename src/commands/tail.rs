use anyhow::Result;
use mumhors_analysis::TailEstimate;
use mumhors_sim::input::parse_whole;
use mumhors_sim::{Point, Tail};

use crate::args::{MonteCarlo, proper_fraction};
use crate::grid::{Grid, keep_possible};
use crate::out::Out;
use crate::ui::Ui;

/// Estimate the chance of any key loss, however small
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors tail --rt 13,14
  mumhors tail --t 256 --k 32 --rt 10..13 --precision 5% --out results")]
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
        let estimate = |&point: &Point| {
            Ok(TailEstimate::new(point, tail, tail.run(point.params, &ui.progress("sampling"))?))
        };
        self.out.deliver(ui, || points.iter().map(estimate).collect())
    }
}
