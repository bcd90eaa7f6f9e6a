use anyhow::Result;
use mumhors_analysis::{Costs, Interruptions};
use mumhors_scheme::Params;
use mumhors_sim::Point;

use crate::args::{EnergyArgs, InterruptionArgs, positive};
use crate::chip::ChipArgs;
use crate::columns::Columns;
use crate::grid::{Grid, Setting, keep_possible};
use crate::out::Out;
use crate::ui::Ui;

/// Compute sizes, cycles, energy and battery life, beside HORS and HORSE
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors costs --t 512..4096 --k 16,21 --rt 4,11
  mumhors costs --chip atmega328p --t 256 --k 30 --rt 1 --rows 2^20 --messages 2^20 --rows-per-store 16
  mumhors costs --cycles 637376 --battery-joules 20000
  mumhors costs --variant sealed --history 5 --power-cuts 3650")]
pub(crate) struct Args {
    #[command(flatten)]
    grid: Grid,
    /// Cycles for each signature, in place of the model of this project's firmware
    #[arg(long, value_name = "N", value_parser = positive)]
    cycles: Option<f64>,
    #[command(flatten)]
    chip: ChipArgs,
    #[command(flatten)]
    interruptions: InterruptionArgs,
    #[command(flatten)]
    energy: EnergyArgs,
    #[command(flatten)]
    out: Out,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let options = |line: &Columns| {
            let cycles = line.decimal("cycles", self.cycles, positive)?;
            Ok((self.interruptions.at(line)?, self.chip.at(line)?, self.energy.at(line)?, cycles))
        };
        let cases = self.grid.cases(ui, options, |params, _, _| params.check_signable())?;
        let priced = cases.into_iter().map(|(setting, (interruptions, chip, energy, cycles))| {
            let target = chip.target(interruptions.get());
            let price =
                |point| Costs::on(target, point, setting.variant, energy.get(chip.chip), cycles);
            (setting.point.params.to_string(), sized(ui, setting, target.interruptions).map(price))
        });
        let mut rows = keep_possible(ui, priced)?;
        rows.dedup();
        self.out.deliver(ui, || Ok(rows))
    }
}

/// With rows for the interruptions. Rows that were given are the whole key, and stay.
fn sized(ui: &Ui, setting: Setting, interruptions: Interruptions) -> Result<Point, &'static str> {
    const TOO_MANY: &str =
        "no key pair has the rows; lower --power-cuts or --messages, or raise --reset-every";
    if !setting.has_given_rows {
        return interruptions.allowed_for(setting.point).ok_or(TOO_MANY);
    }
    let Point { params, messages } = setting.point;
    let (t, k, rt) = (params.t().into(), params.k().into(), params.rt().into());
    let least = Params::for_messages(t, k, rt, messages).unwrap_or(params);
    let needed = interruptions.allowed_for(Point { params: least, messages }).ok_or(TOO_MANY)?;
    let needed = needed.params.rows();
    if needed > params.rows() {
        ui.note(format_args!("{params} is too small for these cuts and resets; --rows {needed} --messages {messages} allows for them"));
    }
    Ok(setting.point)
}
