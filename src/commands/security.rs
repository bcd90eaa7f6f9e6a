use anyhow::{Result, ensure};
use mumhors_analysis::Security;
use mumhors_sim::count_forgeries;
use mumhors_sim::input::parse_whole;

use crate::args::MonteCarlo;
use crate::grid::{Shapes, check_size, keep_possible};
use crate::list::List;
use crate::out::Out;
use crate::ui::Ui;

const MOST_ATTEMPTS: u64 = 1_000_000_000;

/// Compute the chance of a forgery, by the paper's bound and exactly
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors security --backlog 1..41 --out results
  mumhors security --t 16 --k 3 --backlog 1,4,8 --attempts 100_000")]
pub(crate) struct Args {
    #[command(flatten)]
    shapes: Shapes,
    /// Signatures that an eavesdropper has seen and the verifier has not yet consumed
    #[arg(long, value_name = "LIST", default_value = "1", value_parser = List::parse)]
    backlog: List,
    /// Also try this many forgeries on the real scheme; only toy parameters let any succeed
    #[arg(long, value_name = "N", value_parser = parse_whole)]
    attempts: Option<u64>,
    #[command(flatten)]
    monte_carlo: MonteCarlo,
    #[command(flatten)]
    out: Out,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        ensure!(
            (1..=MOST_ATTEMPTS).contains(&self.attempts.unwrap_or(1)),
            "attempts must be from 1 to {MOST_ATTEMPTS}"
        );
        let shapes = self.shapes.params(ui, &|_| Ok(()))?;
        check_size([shapes.len(), self.backlog.0.len()])?;
        let pairs = shapes
            .iter()
            .flat_map(|&shape| self.backlog.0.iter().map(move |&backlog| (shape, backlog)));
        let cases = keep_possible(
            ui,
            pairs.map(|case @ (shape, backlog)| {
                let verdict = match backlog {
                    0 => Err("the backlog is at least 1: the signature on its way".into()),
                    _ if shape.k() > Security::MAX_K => {
                        Err(format!("k must be at most {}", Security::MAX_K))
                    }
                    _ => Ok(case),
                };
                (format!("t={} k={} backlog={backlog}", shape.t(), shape.k()), verdict)
            }),
        )?;
        let MonteCarlo { seed, threads } = self.monte_carlo;
        let row = |&(shape, backlog): &_| {
            let exact = Security::new(shape, backlog);
            let Some(attempts) = self.attempts else { return Ok(exact) };
            let forged =
                count_forgeries(shape, backlog, attempts, seed, threads, &ui.progress("forging"))?;
            Ok(exact.with_simulation(forged, attempts))
        };
        self.out.deliver(ui, || cases.iter().map(row).collect())
    }
}
