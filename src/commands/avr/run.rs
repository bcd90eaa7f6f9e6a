//! What `avr` does, in a build that has the simulator.

use anyhow::{Result, ensure};
use mumhors_analysis::{AvrSummary, PowerCutSummary};
use mumhors_scheme::{Params, Variant};
use mumhors_sim::avr::{self, Check, Device, Image, Signing};
use mumhors_sim::store::Record;
use mumhors_sim::{Error, Progress};

use super::Args;
use crate::grid::keep_possible;
use crate::ui::Ui;

const MOST_SIGNINGS: u64 = 10_000_000;
const MOST_CUTS: u64 = 20_000;

/// An image, and the points that fit on it.
struct Job {
    variant: Variant,
    image: Image,
    simavr: Device,
    points: Vec<Params>,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let variant = self.grid.variant.get()?;
        let image =
            self.image.as_deref().map_or_else(|| Ok(Image::embedded_for(variant)), Image::load)?;
        let mut simavr = Device::simulated(&image)?;
        let mut verdicts = Vec::new();
        for point in self.grid.points(ui, &|params| params.check_signable())? {
            let verdict = simavr.admits_as(point.params, variant)?.map(|()| point.params);
            verdicts.push((point.params.to_string(), verdict));
        }
        let job = Job { variant, image, simavr, points: keep_possible(ui, verdicts.into_iter())? };
        match self.power_cuts {
            Some(cuts) if cuts > 0 => self.cut_power(ui, &job, cuts),
            _ => self.cross_check(ui, job),
        }
    }

    fn cross_check(&self, ui: &Ui, job: Job) -> Result<()> {
        let Job { variant, image, mut simavr, points } = job;
        let signings: u64 = points.iter().map(|params| self.signings.min(params.capacity())).sum();
        ensure!(
            (1..=MOST_SIGNINGS).contains(&signings),
            "signings must be from 1 to {MOST_SIGNINGS} over all points"
        );
        let mut dir = self.out.open(&[AvrSummary::FILE, Signing::FILE])?;
        let mut board =
            self.port.as_deref().map(|port| self.connect(ui, port, &image)).transpose()?;
        let mut published = (variant != Variant::Published)
            .then(|| Device::simulated(&Image::embedded()))
            .transpose()?;

        let bar = ui.progress("signing");
        bar.expect(signings * (1 + u64::from(board.is_some()) + u64::from(published.is_some())));
        let (mut summaries, mut rows) = (Vec::new(), Vec::new());
        let mut keep = |simulated: Check, on_board: Option<Check>| {
            let shown = on_board.as_ref().unwrap_or(&simulated);
            let beside = on_board.as_ref().and(Some(&simulated));
            summaries.push(AvrSummary::new(shown, beside, self.energy.get()));
            [Some(simulated), on_board].into_iter().flatten().try_for_each(|check| {
                rows.extend(check.signings);
                let (params, source) = (check.params, check.source.name());
                let failed =
                    |mismatch| Err(Error::Check(format!("{params} on {source}: {mismatch}")));
                check.first_mismatch.map_or(Ok(()), failed)
            })
        };
        let verdict = points.iter().try_for_each(|&params| {
            let run = |device: &mut Device, variant| {
                device.check_as((params, variant), self.key.get(), self.signings, &bar)
            };
            let simulated = run(&mut simavr, variant)?;
            keep(simulated, board.as_mut().map(|board| run(board, variant)).transpose()?)?;
            published.as_mut().map_or(Ok(()), |device| keep(run(device, Variant::Published)?, None))
        });
        drop(bar);

        // What was finished is kept, whatever ended the run.
        if !summaries.is_empty() {
            let printed = ui.print(&summaries);
            if let Some(dir) = &mut dir {
                dir.update_table(&rows)?;
                dir.update_table(&summaries)?;
                self.out.finish(ui, dir)?;
            }
            printed?;
        }
        Ok(verdict?)
    }

    fn connect(&self, ui: &Ui, port: &str, image: &Image) -> Result<Device> {
        let port = match port.eq_ignore_ascii_case("auto") {
            true => {
                avr::find_port().inspect(|port| ui.note(format_args!("found a Mega at {port}")))?
            }
            false => port.into(),
        };
        if self.flash {
            ui.note(format_args!("flashing {port}"));
            avr::flash(&port, image)?;
        }
        Ok(Device::board(&port, self.reset_delay, image)?)
    }

    fn cut_power(&self, ui: &Ui, job: &Job, cuts: u64) -> Result<()> {
        let all_cuts = cuts.saturating_mul(job.points.len() as u64);
        ensure!(
            all_cuts <= MOST_CUTS,
            "power cuts must be at most {MOST_CUTS} over all points; run again with another --seed for more"
        );
        let mut verdict = Ok(());
        self.out.deliver(ui, || {
            let (bar, mut summaries) = (ui.progress("cutting the power"), Vec::new());
            bar.expect(all_cuts);
            verdict = job.points.iter().try_for_each(|&params| {
                let (setting, key) = ((params, job.variant), self.key.get());
                let tally = avr::cut_power(&job.image, setting, key, cuts, self.seed, &bar)?;
                summaries.push(PowerCutSummary::new(&tally));
                tally.verdict()
            });
            if summaries.is_empty() {
                std::mem::replace(&mut verdict, Ok(()))?;
            }
            Ok(summaries)
        })?;
        Ok(verdict?)
    }
}
