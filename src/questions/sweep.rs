use std::collections::BTreeMap;

use mumhors_analysis::{Interval, Summary};
use mumhors_scheme::Backend;
use mumhors_sim::store::Record;
use mumhors_sim::{self as sim, Engine, Point, Simulator, Stop, Tally, Workload, WorkloadColumns};

use crate::Result;
use crate::error::require;
use crate::face::Question;
use crate::grid::{self, FILE_OF_POINTS, KEY_SIZES, SHAPES};
use crate::inputs::shared::{ONE_VARIANT, SEED, SEEDED, THREADED, THREADS};
use crate::inputs::{Kind, Line, List, inputs, parse};
use crate::message::message;
use crate::observer::Watch;
use crate::out::{self, APPEARANCE, OUT, OUTPUT, SECURITY_TARGET};
use crate::request::{Asked, request};
use crate::stored::{self, SWEEP_FILES};
use crate::workloads::{WorkloadNumber, Workloads};

const LIVES: u64 = 32;
const CAP: u64 = 1000;

pub(super) const QUESTION: Question = Question {
    name: "sweep",
    about: "Simulate whole lives of key pairs over a grid of t, k and rt",
    groups: &[
        SHAPES,
        SWEPT_ROWS,
        KEY_SIZES,
        ONE_VARIANT,
        FILE_OF_POINTS,
        OWN,
        SEEDED,
        THREADED,
        OUTPUT,
        APPEARANCE,
        SECURITY_TARGET,
    ],
    answer: |asked| answer(asked).map(drop),
};

request! {
    /// Simulates whole lives of key pairs over a grid of `t`, `k` and `rt`.
    ///
    /// With `out`, the same request on the same directory goes on where it stopped.
    Sweep -> Summary = answer of QUESTION
}

inputs! {
    SWEPT_ROWS(Flags) for [Sweep] {
        /// Rows that the bitmap holds
        rt(wholes, "LIST", default "2..14") => RT: List = List::parse;
    }
}

inputs! {
    OWN(Flags) for [Sweep] {
        /// The messages. random: each is new; repeat:N: each is one of N; file:PATH: your readings, one to a
        /// line; chosen:N: the most harmful of N tries
        workload(text, "WORKLOAD", default "random") => WORKLOAD: String = parse::text;
        /// Lives of a key pair at each point; with `precision`, the most [default: 32, or 1000 with `precision`]
        trials(whole, "N") => TRIALS: u64 = parse::whole;
        /// Run each point until the interval of keys lost is within this share of the mean
        precision(number, "SHARE") => PRECISION: f64 = parse::proper_fraction;
        /// Run only one of several parts of equal cost, such as 0/8 for the first of eight; merge joins them
        shard(text, "I/N") => SHARD: (u64, u64) = shard;
        /// bitmap: the signer's own; counts: the same lives, sooner; signer: hashes real messages
        engine(name Engine, "ENGINE", default "bitmap") => ENGINE: Engine = parse::name;
        /// The instruction set; it changes the speed only [default: the fastest]
        backend(name Backend, "BACKEND") => BACKEND: Backend = parse::name;
    }
}

fn shard(text: &str) -> std::result::Result<(u64, u64), String> {
    let (index, count) = text.split_once('/').ok_or("write it as I/N, such as 0/8")?;
    Ok((parse::whole(index)?, parse::whole(count)?))
}

/// What a line of the file of points can say besides its setting.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Options {
    engine: Engine,
    seed: u64,
    trials: u64,
    precision: Option<f64>,
    workload: WorkloadNumber,
}

fn answer(asked: Asked) -> Result<Vec<Summary>> {
    asked.refuse_together(SHARD, &[PRECISION.about])?;
    let sweeps = sweeps(asked)?;
    asked.need(OUT, SECURITY_TARGET.inputs)?;
    let trial_files: Vec<_> =
        sweeps.iter().map(|(_, workload, _)| workload.trials_file()).collect();
    let files: Vec<&str> =
        trial_files.iter().map(String::as_str).chain(SWEEP_FILES.iter().copied()).collect();
    let mut dir = out::open(asked, &files)?;

    let mut rows = Vec::new();
    for (sweep, workload, Options { engine, seed, trials, precision, .. }) in sweeps {
        let planned = if precision.is_some() { 0 } else { trials };
        let tallies = sweep.try_run(dir.as_mut(), &asked.watch.stage("simulating"))?;
        let summary = |tally| Summary::of(&workload, engine, seed, tally).out_of(planned);
        rows.extend(tallies.iter().map(summary));
    }
    rows.sort_by_cached_key(Record::key);
    asked.show(&rows);
    if let capped @ 1.. = rows.iter().filter(|row| row.stopped_by == Stop::Cap).count() {
        asked.watch.caution(message![
            format!("{capped} points reached the cap first; "),
            TRIALS.raise(),
            ", or use tail for rare losses"
        ]);
    }

    if let Some(dir) = &mut dir {
        // The directory may hold more than was asked for.
        let all = stored::refresh_summary(asked.watch, dir)?;
        stored::store_model(asked.watch, dir, &all, asked.value(THREADS)?)?;
        out::store_security_target(asked, dir)?;
        let finish = if asked.has(SHARD) { out::finish_shard } else { out::finish };
        finish(asked, dir)?;
    }
    Ok(rows)
}

fn options(asked: Asked, line: &Line, workloads: &Workloads) -> Result<Options> {
    let precision = line.given(PRECISION)?;
    if precision.is_some() && asked.has(SHARD) {
        let problem = message!["a precision needs all trials; ", SHARD.remove()];
        return Err(line.error("precision", problem));
    }
    let given = asked.given(WORKLOAD)?.map(|text| workloads.open(&text)).transpose()?;
    let workload = line.agreed("workload", WORKLOAD, given, |text| workloads.open(text))?;
    let digest = |number| WorkloadColumns::from(workloads.get(number)).readings_digest;
    let stored = line.cell("readings_digest", Kind::Text)?;
    if stored.zip(workload.and_then(digest)).is_some_and(|(then, now)| then.to_lowercase() != now) {
        let problem =
            "that file of readings has changed; restore it, or remove this line or this column";
        return Err(line.error("readings_digest", problem));
    }
    let usual_trials = if precision.is_some() { CAP } else { LIVES };
    Ok(Options {
        engine: line.value(ENGINE)?,
        seed: line.value(SEED)?,
        trials: line.given(TRIALS)?.unwrap_or(usual_trials),
        precision,
        workload: workload.map_or_else(|| workloads.open("random"), Ok)?,
    })
}

/// One, unless the lines of a file of points differ in their options.
fn sweeps(asked: Asked) -> Result<Vec<(sim::Sweep, Workload, Options)>> {
    let workloads = &Workloads::default();
    let workload = |variant, options: Options| workloads.get(options.workload).signed_by(variant);
    let check = |params, variant, options: Options| {
        options.engine.check(params).and(workload(variant, options).check(params))
    };
    let mut by_workload = BTreeMap::<Workload, Vec<(Point, Options)>>::new();
    for (setting, options) in grid::cases(asked, RT, |line| options(asked, line, workloads), check)?
    {
        let cases = by_workload.entry(workload(setting.variant, options)).or_default();
        cases.push((setting.point, options));
    }
    let mut sweeps = Vec::new();
    for (workload, cases) in by_workload {
        note_readings(asked.watch, &workload, &cases);
        if asked.has(OUT) {
            check_one_directory(&cases)?;
        }
        for (points, options) in groups(&cases) {
            sweeps.push((sweep(asked, points, &workload, options)?, workload.clone(), options));
        }
    }
    Ok(sweeps)
}

fn sweep(
    asked: Asked,
    points: Vec<Point>,
    workload: &Workload,
    options: Options,
) -> Result<sim::Sweep> {
    let mut simulator = Simulator::new(options.engine, options.seed);
    simulator.backend = asked.given(BACKEND)?.unwrap_or(simulator.backend);
    let sweep = sim::Sweep::new(simulator, points, options.trials)?
        .workload(workload.clone())?
        .threads(asked.value(THREADS)?);
    let workload = workload.clone();
    Ok(match (options.precision, asked.given(SHARD)?) {
        (Some(share), _) => sweep.until(move |tally: &Tally| {
            Interval::keys_lost_under(&workload, tally)
                .is_within(share, tally.keys_lost as f64 / tally.trials as f64)
        }),
        (None, Some((index, count))) => sweep.shard(index, count)?,
        (None, None) => sweep,
    })
}

/// A file that is shorter than a life repeats, where the device's own messages may not.
fn note_readings(watch: Watch, workload: &Workload, cases: &[(Point, Options)]) {
    let Some((count, distinct)) = workload.readings() else { return };
    let messages = cases.iter().map(|(point, _)| point.messages).max().unwrap_or(0);
    let again = match messages > count as u64 {
        true => format!("; a life of {messages} messages signs them over and over"),
        false => String::new(),
    };
    watch.remark(format!("{workload} has {count} readings, of which {distinct} differ{again}"));
    if let Some(caution) = workload.caution() {
        watch.caution(caution);
    }
}

/// Points that cannot share a directory are refused before any is stored.
fn check_one_directory(cases: &[(Point, Options)]) -> Result<()> {
    let Options { engine, seed, .. } = cases[0].1;
    require!(
        cases.iter().all(|(_, options)| (options.engine, options.seed) == (engine, seed)),
        "a directory holds one engine and one seed; split the file of points"
    );
    let points = cases.iter().map(|&(point, _)| point).collect();
    sim::Sweep::new(Simulator::new(engine, seed), points, 1)?;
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
