use anyhow::Result;
use mumhors_analysis::{Costs, Interruptions};
use mumhors_scheme::Params;
use mumhors_sim::Point;

use crate::args::{EnergyArgs, InterruptionArgs, positive};
use crate::grid::{Grid, keep_possible};
use crate::out::Out;
use crate::ui::Ui;

/// Compute sizes, cycles, energy and battery life, beside HORS and HORSE
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors costs --t 512..4096 --k 16,21 --rt 4,11
  mumhors costs --cycles 637376 --battery-joules 20000
  mumhors costs --variant sealed --history 5 --power-cuts 3650")]
pub(crate) struct Args {
    #[command(flatten)]
    grid: Grid,
    /// Cycles for each signature, in place of the model of this project's firmware
    #[arg(long, value_name = "N", value_parser = positive)]
    cycles: Option<f64>,
    #[command(flatten)]
    interruptions: InterruptionArgs,
    #[command(flatten)]
    energy: EnergyArgs,
    #[command(flatten)]
    out: Out,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let points = self.grid.points(ui, &|params| params.check_signable())?;
        let (variant, interruptions) = (self.grid.variant.get()?, self.interruptions.get()?);
        let sized = |point: Point| (point.params.to_string(), self.sized(ui, point, interruptions));
        let points = keep_possible(ui, points.into_iter().map(sized))?;
        let costs = |&point: &_| Costs::of(point, variant, self.energy.get(), self.cycles);
        self.out.deliver(ui, || Ok(points.iter().map(costs).collect()))
    }

    /// With rows for the interruptions, unless `--rows` gives the whole key.
    fn sized(
        &self,
        ui: &Ui,
        point: Point,
        interruptions: Interruptions,
    ) -> Result<Point, &'static str> {
        const TOO_MANY: &str =
            "no key has the rows; lower --power-cuts or --messages, or raise --reset-every";
        if !self.grid.has_rows_flag() {
            return interruptions.allowed_for(point).ok_or(TOO_MANY);
        }
        let Point { params, messages } = point;
        let least = Params::for_messages(
            params.t().into(),
            params.k().into(),
            params.rt().into(),
            messages,
        );
        let least = Point { params: least.unwrap_or(params), messages };
        let needed = interruptions.allowed_for(least).ok_or(TOO_MANY)?.params.rows();
        if needed > params.rows() {
            ui.note(format_args!("{params} is too small for these cuts and resets; --rows {needed} --messages {messages} allows for them"));
        }
        Ok(point)
    }
}
