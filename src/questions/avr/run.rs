//! What `avr` does, in a build that has the simulator.

use std::collections::btree_map::{BTreeMap, Entry};
use std::path::Path;

use mumhors_analysis::{AvrSummary, Energy, Interruptions, PowerCutSummary, Target};
use mumhors_scheme::{Digest, Params, Variant};
use mumhors_sim::avr::{self, Check, Device, Image, Mcu, Signing};
use mumhors_sim::store::Record;
use mumhors_sim::vectors::MASTER_KEY;
use mumhors_sim::{Point, Progress};

use super::{
    FLASH, IMAGE, MASTER_KEY_HEX, OF_SKETCHES, PORT, POWER_CUTS, RESET_DELAY, RESET_EVERY,
    SIGNINGS, SKETCH, sketch,
};
use crate::error::require;
use crate::grid::{self, Setting};
use crate::inputs::Line;
use crate::inputs::shared::{self, SEED, Store};
use crate::message::message;
use crate::request::Asked;
use crate::{Error, ErrorKind, Result, out};

const MOST_SIGNINGS: u64 = 10_000_000;
const MOST_CUTS: u64 = 20_000;

/// A setting that fits the chip, and what to do with it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Job {
    params: Params,
    variant: Variant,
    options: Options,
}

/// What a line of the file of points can say besides its setting.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Options {
    /// The number of messages to sign. `None` takes the usual number for the setting.
    signings: Option<u64>,
    power_cuts: u64,
    seed: u64,
    key: Digest,
    energy: Energy,
    store: Store,
    reset_every: u64,
}

/// The image for each chip and variant that is asked for, in a simulated chip.
struct Chips<'a> {
    own_image: Option<&'a Path>,
    started: BTreeMap<(Mcu, bool), (Image, Device)>,
}

impl Chips<'_> {
    fn of(&mut self, mcu: Mcu, variant: Variant) -> Result<&mut (Image, Device)> {
        Ok(match self.started.entry((mcu, variant == Variant::Published)) {
            Entry::Occupied(chip) => chip.into_mut(),
            Entry::Vacant(place) => {
                let own_image = self.own_image.map(|path| Image::load_on(mcu, path)).transpose()?;
                let image = own_image.unwrap_or_else(|| Image::embedded_on(mcu, variant));
                let device = Device::simulated(&image)?;
                place.insert((image, device))
            }
        })
    }
}

impl Options {
    fn at(line: &Line) -> Result<Self> {
        Ok(Self {
            signings: line.given(SIGNINGS)?,
            power_cuts: line.value(POWER_CUTS)?,
            seed: line.value(SEED)?,
            key: line.given(MASTER_KEY_HEX)?.unwrap_or(MASTER_KEY),
            energy: shared::energy(line, Store::at(line)?.chip)?,
            store: Store::at(line)?,
            reset_every: line.value(RESET_EVERY)?,
        })
    }

    fn target(self) -> Target {
        self.store.target(Interruptions::new(0, self.reset_every))
    }
}

impl Job {
    fn mcu(&self) -> Mcu {
        self.options.target().mcu
    }

    fn has_cuts(&self) -> bool {
        self.options.power_cuts > 0
    }
}

/// Checks a sketch, cuts the power or cross-checks the firmware, as the inputs ask. It is for a face that takes rows of
/// any kind.
pub(super) fn answer(asked: Asked) -> Result<()> {
    asked.need(PORT, &[FLASH.about, RESET_DELAY.about])?;
    asked.need(SKETCH, OF_SKETCHES.inputs)?;
    if let Some(flash) = asked.inputs.path(SKETCH) {
        return sketch::run(asked, flash);
    }
    let (jobs, chips) = jobs(asked)?;
    match jobs[0].has_cuts() {
        true => cut_power(asked, &jobs, chips).map(drop),
        false => cross_check(asked, &jobs, chips).map(drop),
    }
}

pub(super) fn cross_checks(asked: Asked) -> Result<Vec<AvrSummary>> {
    asked.need(PORT, &[FLASH.about, RESET_DELAY.about])?;
    let (jobs, chips) = jobs(asked)?;
    require!(!jobs[0].has_cuts(), "these points have power cuts; use the request PowerCuts");
    cross_check(asked, &jobs, chips)
}

pub(super) fn power_cuts(asked: Asked) -> Result<Vec<PowerCutSummary>> {
    let (jobs, chips) = jobs(asked)?;
    require!(jobs[0].has_cuts(), "no power cut is asked for; ", POWER_CUTS.raise());
    cut_power(asked, &jobs, chips)
}

/// The settings that fit their chips. There is at least one, and either all have power cuts or none has.
fn jobs(asked: Asked<'_>) -> Result<(Vec<Job>, Chips<'_>)> {
    let cases = grid::cases(asked, Options::at, Params::check_signable)?;
    let mut chips = Chips { own_image: asked.inputs.path(IMAGE), started: BTreeMap::new() };
    let mut candidates = Vec::new();
    for (Setting { point: Point { params, .. }, variant, .. }, options) in cases {
        let job = Job { params, variant, options };
        let fits = chips.of(job.mcu(), variant)?.1.try_admits_as(params, variant)?;
        candidates.push((params.to_string(), fits.map(|()| job).map_err(Error::from)));
    }
    let mut jobs = grid::keep_possible(asked.watch, candidates)?;
    jobs.dedup();
    require!(
        jobs.iter().all(|job| job.has_cuts() == jobs[0].has_cuts()),
        "some points have power cuts and some have none; split the file"
    );
    Ok((jobs, chips))
}

fn cross_check(asked: Asked, jobs: &[Job], mut chips: Chips) -> Result<Vec<AvrSummary>> {
    let planned = signings(asked, jobs)?;
    let firmware = |job: &Job| (job.mcu(), job.variant.name());
    require!(
        !asked.has(PORT) || jobs.iter().all(|job| firmware(job) == firmware(&jobs[0])),
        "a board has one chip and runs one variant at a time; split the file of points"
    );
    let mut dir = out::open(asked, &[AvrSummary::FILE, Signing::FILE])?;
    let mut board = connect(asked, jobs[0].mcu(), &chips.of(jobs[0].mcu(), jobs[0].variant)?.0)?;

    // A sealed setting is shown beside the same one as published, once for all its histories.
    let mut published = Chips { own_image: None, started: BTreeMap::new() };
    let is_compared = |at: usize| {
        let setting = |job: &Job| (job.params, job.mcu());
        let is_first = at == 0 || setting(&jobs[at - 1]) != setting(&jobs[at]);
        is_first && jobs[at].variant != Variant::Published
    };
    let stage = asked.watch.stage("signing");
    let runs = |at| 1 + u64::from(board.is_some()) + u64::from(is_compared(at));
    let at_most = |at: usize| planned[at].min(jobs[at].params.capacity());
    stage.expect((0..jobs.len()).map(|at| at_most(at) * runs(at)).sum());

    let mut kept = Kept::default();
    let outcome =
        jobs.iter().enumerate().try_for_each(|(at, job @ &Job { params, variant, options })| {
            let run = |device: &mut Device, variant| {
                device.try_check_as((params, variant), options.key, planned[at], &stage)
            };
            let simulated = run(&mut chips.of(job.mcu(), variant)?.1, variant)?;
            let on_board = board.as_mut().map(|board| run(board, variant).map_err(of_board));
            kept.add(simulated, on_board.transpose()?, options)?;
            if is_compared(at) {
                let (_, device) = published.of(job.mcu(), Variant::Published)?;
                kept.add(run(device, Variant::Published)?, None, options)?;
            }
            Ok(())
        });
    drop(stage);

    // What was finished is kept, whatever ended the run.
    if !kept.summaries.is_empty() {
        asked.show(&kept.summaries);
        if let Some(dir) = &mut dir {
            dir.update_table(&kept.signings)?;
            dir.update_table(&kept.summaries)?;
            out::finish(asked, dir)?;
        }
    }
    outcome.map(|()| kept.summaries)
}

/// The signings of each job, unless its key pair is exhausted first.
fn signings(asked: Asked, jobs: &[Job]) -> Result<Vec<u64>> {
    let (mut planned, mut in_all) = (Vec::new(), 0);
    for &Job { params, variant, options } in jobs {
        let usual =
            || asked.inputs.usual(SIGNINGS, avr::usual_signings((params, variant), options.key));
        let signings = options.signings.unwrap_or_else(usual);
        in_all += signings.min(params.capacity());
        require!(
            signings > 0 && in_all <= MOST_SIGNINGS,
            format!("signings must be from 1 to {MOST_SIGNINGS} over all points")
        );
        planned.push(signings);
    }
    Ok(planned)
}

/// The results of the checks so far.
#[derive(Default)]
struct Kept {
    summaries: Vec<AvrSummary>,
    signings: Vec<Signing>,
}

impl Kept {
    /// Keeps the results of one check. A mismatch is kept too, and is then returned as an error.
    fn add(&mut self, simulated: Check, on_board: Option<Check>, options: Options) -> Result<()> {
        let shown = on_board.as_ref().unwrap_or(&simulated);
        let beside = on_board.as_ref().and(Some(&simulated));
        let (energy, interruptions) = (options.energy, options.target().interruptions);
        self.summaries.push(AvrSummary::storing(shown, beside, energy, interruptions));
        for check in [Some(simulated), on_board].into_iter().flatten() {
            self.signings.extend(check.signings);
            if let Some(mismatch) = check.first_mismatch {
                let problem = format!("{} on {}: {mismatch}", check.params, check.source.name());
                return Err(Error::new(ErrorKind::Check, problem));
            }
        }
        Ok(())
    }
}

/// The board, if a port was named.
fn connect(asked: Asked, mcu: Mcu, image: &Image) -> Result<Option<Device>> {
    let Some(mut port) = asked.given(PORT)? else { return Ok(None) };
    if port.eq_ignore_ascii_case("auto") {
        port = avr::try_find_board(mcu).map_err(of_board)?;
        asked.watch.remark(format!("found an {} at {port}", mcu.facts().board));
    }
    if asked.has(FLASH) {
        asked.watch.remark(format!("flashing {port}"));
        avr::flash(&port, image).map_err(of_board)?;
    }
    Device::try_board(&port, asked.value(RESET_DELAY)?, image).map(Some).map_err(of_board)
}

/// Turns a refusal into an error of the board. The settings have been checked by now, so what is still refused is the
/// board's doing.
fn of_board(error: mumhors_sim::Error) -> Error {
    match error {
        mumhors_sim::Error::Request(problem) => Error::new(ErrorKind::Board, problem),
        other => other.into(),
    }
}

fn cut_power(asked: Asked, jobs: &[Job], mut chips: Chips) -> Result<Vec<PowerCutSummary>> {
    require!(!asked.has(PORT), "only a simulated chip's power can be cut; ", PORT.remove());
    let all_cuts = jobs.iter().map(|job| job.options.power_cuts).fold(0, u64::saturating_add);
    require!(
        all_cuts <= MOST_CUTS,
        format!("power cuts must be at most {MOST_CUTS} over all points; run again with another "),
        SEED,
        " for more"
    );
    let mut outcome = Ok(());
    let summaries = out::deliver(asked, || {
        let (stage, mut summaries) = (asked.watch.stage("cutting the power"), Vec::new());
        stage.expect(all_cuts);
        outcome = jobs.iter().try_for_each(|job @ &Job { params, variant, options }| {
            let Options { key, power_cuts, seed, store, .. } = options;
            let (image, _) = chips.of(job.mcu(), variant)?;
            let setting = (params, variant, store.rows_per_store);
            let tally = avr::try_cut_power_storing(image, setting, key, power_cuts, seed, &stage)?;
            if tally.signings == 0 {
                let words = format!("at {params}, no whole packet was sent between the cuts, so the run says nothing of reused one-time keys; ");
                asked.watch.caution(message![words, POWER_CUTS.raise()]);
            }
            summaries.push(PowerCutSummary::new(&tally));
            Result::Ok(tally.verdict()?)
        });
        // What was finished is kept, whatever ended the run.
        if summaries.is_empty() { outcome.clone().map(|()| summaries) } else { Ok(summaries) }
    })?;
    outcome.map(|()| summaries)
}
