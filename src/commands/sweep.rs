use std::collections::BTreeMap;

use anyhow::{Result, ensure};
use mumhors_analysis::{Interval, Summary};
use mumhors_scheme::Backend;
use mumhors_sim::input::parse_whole;
use mumhors_sim::store::Record;
use mumhors_sim::{Engine, Point, Simulator, Stop, Sweep, Tally, Workload, WorkloadColumns};

use crate::args::{MonteCarlo, one_of, proper_fraction};
use crate::columns::Columns;
use crate::grid::Grid;
use crate::out::{Out, SecurityTarget};
use crate::stored::{self, SWEEP_FILES};
use crate::ui::Ui;
use crate::workloads::{WorkloadNumber, Workloads};

const LIVES: u64 = 32;
const CAP: u64 = 1000;

/// Simulate whole lives of key pairs over a grid of t, k and rt
#[derive(clap::Args)]
#[command(mut_arg("rt", |rt| rt.default_value("2..14")))]
#[command(after_help = "Examples:
  mumhors sweep --out results
  mumhors sweep --t 256..2048 --k 16,25 --rt 4..12 --engine counts --trials 200 --out grid --png
  mumhors sweep --rt 9..12 --engine counts --precision 5% --trials 2000
  mumhors sweep --workload file:readings.txt --engine counts --out results
  mumhors sweep --points points.csv --trials 1000 --shard 0/8 --out part0

The same command on the same directory goes on where it stopped.")]
pub(crate) struct Args {
    #[command(flatten)]
    grid: Grid,
    /// The messages. random: each is new; repeat:N: each is one of N; file:PATH: your readings, one to a
    /// line; chosen:N: the most harmful of N tries [default: random]
    #[arg(long)]
    workload: Option<String>,
    /// Lives of a key pair at each point; with --precision, the most [default: 32, or 1000 with --precision]
    #[arg(long, value_name = "N", value_parser = parse_whole)]
    trials: Option<u64>,
    /// Run each point until the interval of keys lost is within this share of the mean
    #[arg(long, value_name = "SHARE", value_parser = proper_fraction)]
    precision: Option<f64>,
    /// Run only part I of N parts of equal cost, with I from 0; `merge` joins them
    #[arg(long, value_name = "I/N", value_parser = shard, conflicts_with = "precision")]
    shard: Option<(u64, u64)>,
    /// bitmap: the signer's own; counts: the same lives, sooner; signer: hashes real messages [default: bitmap]
    #[arg(long, ignore_case = true, value_parser = one_of(Engine::ALL, Engine::name))]
    engine: Option<Engine>,
    /// The instruction set; it changes the speed only [default: the fastest]
    #[arg(long, value_parser = one_of(Backend::available(), Backend::name))]
    backend: Option<Backend>,
    #[command(flatten)]
    monte_carlo: MonteCarlo,
    #[command(flatten)]
    out: Out,
    #[command(flatten)]
    target: SecurityTarget,
    #[command(flatten)]
    _chip: crate::chip::PastedChip,
}

fn shard(text: &str) -> Result<(u64, u64), String> {
    let (index, count) = text.split_once('/').ok_or("write it as I/N, such as 0/8")?;
    Ok((parse_whole(index)?, parse_whole(count)?))
}

/// What a line of `--points` can say besides its setting.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Options {
    engine: Engine,
    seed: u64,
    trials: u64,
    precision: Option<f64>,
    workload: WorkloadNumber,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let sweeps = self.sweeps(ui)?;
        ensure!(
            self.out.out.is_some() || self.target.security.is_none(),
            "--security needs --out DIR"
        );
        let trial_files: Vec<_> =
            sweeps.iter().map(|(_, workload, _)| workload.trials_file()).collect();
        let files: Vec<&str> =
            trial_files.iter().map(String::as_str).chain(SWEEP_FILES.iter().copied()).collect();
        let mut dir = self.out.open(&files)?;
        let mut summaries = Vec::new();
        for (sweep, workload, Options { engine, seed, trials, precision, .. }) in sweeps {
            let planned = if precision.is_some() { 0 } else { trials };
            let tallies = sweep.run(dir.as_mut(), &ui.progress("simulating"))?;
            summaries.extend(
                tallies
                    .iter()
                    .map(|tally| Summary::of(&workload, engine, seed, tally).out_of(planned)),
            );
        }
        summaries.sort_by_cached_key(Record::key);
        let printed = ui.print(&summaries);
        let capped = summaries.iter().filter(|row| row.stopped_by == Stop::Cap).count();
        if capped > 0 {
            ui.note(format_args!("{capped} points reached the cap first; raise --trials, or use mumhors tail for rare losses"));
        }
        let Some(dir) = &mut dir else {
            ui.note("add --out DIR to store the trials, and to get plots and a report");
            return printed;
        };
        // The directory may hold more than was asked for.
        let all = stored::refresh_summary(ui, dir)?;
        stored::store_model(ui, dir, &all, self.monte_carlo.threads)?;
        self.target.store(dir)?;
        let finish = if self.shard.is_some() { Out::finish_shard } else { Out::finish };
        finish(&self.out, ui, dir).and(printed)
    }

    fn options(&self, line: &Columns, workloads: &Workloads) -> mumhors_sim::Result<Options> {
        let engine = |text: &str| {
            let named = Engine::ALL.into_iter().find(|engine| engine.name() == text);
            named.ok_or("it must be bitmap, counts or signer")
        };
        let precision = line.decimal("precision", self.precision, proper_fraction)?;
        if precision.is_some() && self.shard.is_some() {
            return Err(line.error("precision", "a precision needs all trials; leave out --shard"));
        }
        let given = self.workload.as_deref().map(|text| workloads.open(text)).transpose()?;
        let workload = line.text("workload", given, |text| workloads.open(text))?;
        let digest = |number| WorkloadColumns::from(workloads.get(number)).readings_digest;
        let stored = line.name("readings_digest", None, |text| Ok::<_, &str>(text.to_owned()))?;
        if stored.zip(workload.and_then(digest)).is_some_and(|(stored, now)| stored != now) {
            let problem =
                "that file of readings has changed; restore it, or remove this line or this column";
            return Err(line.error("readings_digest", problem));
        }
        let usual_trials = if precision.is_some() { CAP } else { LIVES };
        Ok(Options {
            engine: line.name("engine", self.engine, engine)?.unwrap_or(Engine::Bitmap),
            seed: self.monte_carlo.seed.at(line)?,
            trials: line.whole("trials", self.trials, parse_whole)?.unwrap_or(usual_trials),
            precision,
            workload: workload.map_or_else(|| workloads.open("random"), Ok)?,
        })
    }

    /// One, unless the lines of `--points` differ in their options.
    fn sweeps(&self, ui: &Ui) -> Result<Vec<(Sweep, Workload, Options)>> {
        let workloads = &Workloads::default();
        let workload =
            |variant, options: Options| workloads.get(options.workload).signed_by(variant);
        let check = |params, variant, options: Options| {
            options.engine.check(params).and(workload(variant, options).check(params))
        };
        let cases = self.grid.cases(ui, |line| self.options(line, workloads), check)?;
        let mut by_workload = BTreeMap::<Workload, Vec<(Point, Options)>>::new();
        for (setting, options) in cases {
            by_workload
                .entry(workload(setting.variant, options))
                .or_default()
                .push((setting.point, options));
        }
        let mut sweeps = Vec::new();
        for (workload, cases) in by_workload {
            note_readings(ui, &workload, &cases);
            if self.out.out.is_some() {
                check_one_directory(&cases)?;
            }
            for (points, options) in groups(&cases) {
                sweeps.push((self.sweep(points, &workload, options)?, workload.clone(), options));
            }
        }
        Ok(sweeps)
    }

    fn sweep(&self, points: Vec<Point>, workload: &Workload, options: Options) -> Result<Sweep> {
        let mut simulator = Simulator::new(options.engine, options.seed);
        simulator.backend = self.backend.unwrap_or(simulator.backend);
        let sweep = Sweep::new(simulator, points, options.trials)?
            .workload(workload.clone())?
            .threads(self.monte_carlo.threads);
        let workload = workload.clone();
        Ok(match (options.precision, self.shard) {
            (Some(share), _) => sweep.until(move |tally: &Tally| {
                Interval::keys_lost_under(&workload, tally)
                    .is_within(share, tally.keys_lost as f64 / tally.trials as f64)
            }),
            (None, Some((index, count))) => sweep.shard(index, count)?,
            (None, None) => sweep,
        })
    }
}

/// A file that is shorter than a life repeats, where the device's own messages may not.
fn note_readings(ui: &Ui, workload: &Workload, cases: &[(Point, Options)]) {
    let Some((count, distinct)) = workload.readings() else { return };
    let messages = cases.iter().map(|(point, _)| point.messages).max().unwrap_or(0);
    let again = match messages > count as u64 {
        true => format!("; a life of {messages} messages signs them over and over"),
        false => String::new(),
    };
    ui.note(format_args!("{workload} has {count} readings, of which {distinct} differ{again}"));
    if let Some(caution) = workload.caution() {
        ui.note(format_args!("warning: {caution}"));
    }
}

/// Points that cannot share a directory are refused before any is stored.
fn check_one_directory(cases: &[(Point, Options)]) -> Result<()> {
    let Options { engine, seed, .. } = cases[0].1;
    ensure!(
        cases.iter().all(|(_, options)| (options.engine, options.seed) == (engine, seed)),
        "a directory holds one engine and one seed; split the file of points"
    );
    Sweep::new(Simulator::new(engine, seed), cases.iter().map(|&(point, _)| point).collect(), 1)?;
    Ok(())
}

/// The points that can be run as one sweep, since they share their options.
fn groups(cases: &[(Point, Options)]) -> impl Iterator<Item = (Vec<Point>, Options)> + use<> {
    let mut groups = BTreeMap::new();
    for &(point, options @ Options { engine, seed, trials, precision, .. }) in cases {
        let key = (engine, seed, trials, precision.map(f64::to_bits));
        groups.entry(key).or_insert((Vec::new(), options)).0.push(point);
    }
    groups.into_values()
}
