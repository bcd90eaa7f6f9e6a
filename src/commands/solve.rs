use anyhow::Result;
use mumhors_analysis::{PAPER_ALPHA, solve};

use crate::args::proper_fraction;
use crate::grid::Shapes;
use crate::ui::Ui;

/// Solve the paper's balls-in-bins equation for rt
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors solve
  mumhors solve --t 256..4096 --k 16,25 --alpha 0.99")]
pub(crate) struct Args {
    #[command(flatten)]
    shapes: Shapes,
    /// The theorem's smoothing parameter
    #[arg(long, default_value_t = PAPER_ALPHA, value_parser = proper_fraction)]
    alpha: f64,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let shapes = self.shapes.params(ui, &|_| Ok(()))?;
        ui.print(&shapes.into_iter().map(|params| solve(params, self.alpha)).collect::<Vec<_>>())
    }
}
