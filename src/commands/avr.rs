use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use mumhors_sim::input::parse_whole;

use crate::args::{EnergyArgs, TestKey};
use crate::grid::Grid;
use crate::out::Out;
use crate::ui::Ui;

/// Check the firmware against the host on a simulated ATmega2560 or a board, and count its cycles
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors avr --rt 2,5,8,11,14 --out results
  mumhors avr --t 64 --k 12 --rt 3 --rows 40
  mumhors avr --port /dev/ttyACM0 --flash")]
#[cfg_attr(not(feature = "avr"), allow(dead_code))]
pub(crate) struct Args {
    #[command(flatten)]
    grid: Grid,
    /// Messages to sign at each point, unless the key is exhausted first
    #[arg(long, value_name = "N", default_value = "1000", value_parser = parse_whole)]
    signings: u64,
    #[command(flatten)]
    key: TestKey,
    /// Another firmware image, in Intel HEX
    #[arg(long, value_name = "FILE")]
    image: Option<PathBuf>,
    /// The serial port of an Arduino Mega 2560
    #[arg(long)]
    port: Option<String>,
    /// Write the firmware to the board first, with avrdude
    #[arg(long, requires = "port")]
    flash: bool,
    /// How long the board takes to start after its port is opened
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds, requires = "port")]
    reset_delay: Duration,
    #[command(flatten)]
    out: Out,
    #[command(flatten)]
    energy: EnergyArgs,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.0..=60.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("it must be from 0 to 60")
}

#[cfg(not(feature = "avr"))]
impl Args {
    pub(crate) fn run(self, _: &Ui) -> Result<()> {
        anyhow::bail!(
            "this mumhors was built without the AVR simulator; use scripts/run, or install \
             libclang-dev, libelf-dev, gcc-avr and avr-libc and add `--features avr` to cargo install"
        )
    }
}

#[cfg(feature = "avr")]
impl Args {
    const MOST_SIGNINGS: u64 = 10_000_000;

    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        use mumhors_analysis::AvrSummary;
        use mumhors_sim::avr::{self, Device, Image, Signing};
        use mumhors_sim::store::Record;
        use mumhors_sim::{Error, Progress};

        anyhow::ensure!(
            self.grid.variant.get()? == mumhors_scheme::Variant::Published,
            "the firmware signs as published; leave out --variant and --history, or see mumhors costs for a model"
        );
        let image = self.image.as_deref().map_or_else(|| Ok(Image::embedded()), Image::load)?;
        let mut simavr = Device::simulated(&image)?;
        let mut verdicts = Vec::new();
        for point in self.grid.points(ui, &|params| params.check_signable())? {
            verdicts.push((
                point.params.to_string(),
                simavr.admits(point.params)?.map(|()| point.params),
            ));
        }
        let points = crate::grid::keep_possible(ui, verdicts.into_iter())?;
        let signings: u64 = points.iter().map(|params| self.signings.min(params.capacity())).sum();
        let most = Self::MOST_SIGNINGS;
        anyhow::ensure!(
            (1..=most).contains(&signings),
            "signings must be from 1 to {most} over all points"
        );
        let mut dir = self.out.open(&[AvrSummary::FILE, Signing::FILE])?;

        let connect = |port: &String| {
            if self.flash {
                ui.note(format_args!("flashing {port}"));
                avr::flash(port, &image)?;
            }
            Device::board(port, self.reset_delay, &image)
        };
        let mut board = self.port.as_ref().map(connect).transpose()?;
        let bar = ui.progress("signing");
        bar.expect(signings * if board.is_some() { 2 } else { 1 });
        let (mut summaries, mut rows) = (Vec::new(), Vec::new());
        let verdict = points.iter().try_for_each(|&params| {
            let run =
                |device: &mut Device| device.check(params, self.key.get(), self.signings, &bar);
            let (simulated, on_board) = (run(&mut simavr)?, board.as_mut().map(run).transpose()?);
            let shown = on_board.as_ref().unwrap_or(&simulated);
            summaries.push(AvrSummary::new(
                shown,
                on_board.as_ref().and(Some(&simulated)),
                self.energy.get(),
            ));
            [Some(simulated), on_board].into_iter().flatten().try_for_each(|check| {
                rows.extend(check.signings);
                let failed = |mismatch| {
                    Err(Error::Check(format!("{params} on {}: {mismatch}", check.source.name())))
                };
                check.first_mismatch.map_or(Ok(()), failed)
            })
        });
        drop(bar);

        // What was finished is kept, whatever ended the run.
        if !summaries.is_empty() {
            ui.print(&summaries)?;
            if let Some(dir) = &mut dir {
                dir.update_table(&rows)?;
                dir.update_table(&summaries)?;
                self.out.finish(ui, dir)?;
            }
        }
        Ok(verdict?)
    }
}
