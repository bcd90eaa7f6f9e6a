use std::collections::{BTreeMap, BTreeSet};

use mumhors_analysis::{Interval, Summary};
use mumhors_reports::counted;
use mumhors_scheme::Backend;
use mumhors_sim::design::{Design, Rule};
use mumhors_sim::store::{Obstacle, Record, ResultsDir};
use mumhors_sim::{
    self as sim, Batch, Engine, Outcome, Point, Simulator, Stop, Tally, Workload, WorkloadColumns,
};

use crate::designs::{DESIGNS, Designs, caution_of_sources};
use crate::error::require;
use crate::face::Question;
use crate::grid::{self, FILE_OF_POINTS, Impossible, KEY_SIZES, KeySize, SHAPES};
use crate::inputs::shared::{self, ONE_VARIANT, SEED, SEEDED, THREADED, THREADS};
use crate::inputs::{Kind, Line, List, inputs, parse};
use crate::message::{Message, message};
use crate::observer::Watch;
use crate::out::{self, APPEARANCE, OUT, OUTPUT, SECURITY_TARGET};
use crate::request::{Asked, request};
use crate::stored::{self, SWEEP_FILES};
use crate::workloads::Workloads;
use crate::{Result, traces};

const LIVES: u64 = 32;
const CAP: u64 = 1000;
/// The most designs in one sweep. Each has a file of trials.
const MOST_DESIGNS: usize = 1000;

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
        DESIGNS,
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
        rt(wholes, "LIST", default "2..14" in_rust "2..=14") => RT: List = List::parse;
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
        /// The chance of running out early that rows_for_risk allows
        risk(number, "P", default "1e-6") => RISK: f64 = parse::proper_fraction;
        /// Run only one of several parts of equal cost, such as 0/8 for the first of eight; merge joins them
        shard(text, "I/N") => SHARD: (u64, u64) = shard;
        /// bitmap: the signer's own; counts: the same lives, sooner; signer: hashes real messages [default: bitmap, or
        /// counts with `row_keys` or `evict`]
        engine(name Engine, "ENGINE") => ENGINE: Engine = parse::name;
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
    risk: f64,
}

/// A line's options, messages and design, before its point is known.
struct Choice {
    /// The line's options. Their engine is the one to use if none is named and the bitmap is the published one.
    options: Options,
    named_engine: Option<Engine>,
    workload: Workload,
    /// The one-time keys in a row. `None` stands for `t`.
    row_keys: Option<u64>,
    rule: Rule,
}

fn answer(asked: Asked) -> Result<Vec<Summary>> {
    asked.check_columns::<Summary>()?;
    asked.refuse_together(SHARD, &[PRECISION.about])?;
    let (sweeps, described): (Vec<_>, Vec<_>) = sweeps(asked)?.into_iter().unzip();
    let batch = Batch::new(sweeps)?;
    asked.need(OUT, SECURITY_TARGET.inputs)?;
    batch.check_rules_repeat()?;
    let mut dir = open(asked, &batch, &described)?;

    let outcomes = batch.run(dir.as_mut(), &asked.watch.stage("simulating"))?;
    let mut rows = Vec::new();
    for ((workload, Options { seed, trials, precision, risk, .. }), outcomes) in
        described.iter().zip(outcomes)
    {
        let planned = if precision.is_some() { 0 } else { *trials };
        let summary = |Outcome { tally, engine }| {
            let risk = Some(*risk).filter(|_| !workload.rule_has_state());
            Summary::at_risk(workload, engine, *seed, &tally, risk).out_of(planned)
        };
        rows.extend(outcomes.into_iter().map(summary));
    }
    rows.sort_by_cached_key(Record::key);
    asked.show(&rows);
    if described.iter().any(|(workload, _)| workload.rule_has_state() && workload.is_random()) {
        asked.watch.remark("a rule that takes a state gets no rows_for_risk, since its losses may depend on each other");
    }
    if let capped @ 1.. = rows.iter().filter(|row| row.stopped_by == Stop::Cap).count() {
        asked.watch.caution(message![
            format!("{capped} reached the cap first; ", capped = counted(capped as u64, "point")),
            TRIALS.raise(),
            if rows.iter().any(Summary::is_published) {
                ", or use tail for rare losses"
            } else {
                ""
            }
        ]);
    }

    if let Some(dir) = &mut dir {
        // The directory may hold more than was asked for.
        let all = stored::refresh_summary(asked.watch, dir, &rows)?;
        stored::store_model(asked.watch, dir, &all, asked.value(THREADS)?)?;
        // The other shards would only follow the same lives again.
        if asked.given(SHARD)?.is_none_or(|(index, _)| index == 0) {
            traces::store(asked.watch, dir, batch.settings().collect(), asked.value(THREADS)?)?;
        }
        out::store_security_target(asked, dir)?;
        let finish = if asked.has(SHARD) { out::finish_shard } else { out::finish };
        finish(asked, dir)?;
    }
    Ok(rows)
}

/// Opens the directory, if one was named. Lives of the counts engine are stored only once one of them has
/// matched the real bitmap's.
fn open(asked: Asked, batch: &Batch, sweeps: &[(Workload, Options)]) -> Result<Option<ResultsDir>> {
    let trial_files: Vec<_> = sweeps.iter().map(|(workload, _)| workload.trials_file()).collect();
    let files: Vec<&str> = trial_files
        .iter()
        .map(String::as_str)
        .chain(SWEEP_FILES.iter().copied())
        .chain(traces::FILES)
        .collect();
    let Some(mut dir) = out::open(asked, &files)? else { return Ok(None) };
    out::amend_request(&mut dir, |request| {
        request.is_open_ended = sweeps.iter().any(|(_, options)| options.precision.is_some());
        if sweeps.iter().any(|(workload, _)| workload.readings().is_some()) {
            request.obstacle.get_or_insert(Obstacle::Readings);
        }
    });
    caution_of_sources(asked);
    let stage = asked.watch.stage("checking");
    batch.check_on_bitmap(&stage)?;
    out::record_checks(&mut dir, stage.into_checked_lives());
    Ok(Some(dir))
}

fn choices<'a>(
    asked: Asked,
    line: &Line,
    workloads: &Workloads,
    designs: &'a Designs,
) -> Result<impl ExactSizeIterator<Item = Choice> + use<'a>> {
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
    let options = Options {
        engine: if designs.are_given() { Engine::Counts } else { Engine::Bitmap },
        seed: line.value(SEED)?,
        trials: line.value_or(TRIALS, usual_trials)?,
        precision,
        risk: line.value(RISK)?,
    };
    let workload = workloads.get(workload.map_or_else(|| workloads.open("random"), Ok)?);
    let (workload, named_engine) =
        (workload.signed_by(shared::variant(line)?), line.given(ENGINE)?);
    if !designs.are_given() && !asked.has(grid::POINTS) {
        asked.inputs.usual(ENGINE, options.engine.name());
    }
    let choice = move |(row_keys, rule)| Choice {
        options,
        named_engine,
        workload: workload.clone(),
        row_keys,
        rule,
    };
    Ok(designs.at(line)?.map(choice))
}

fn only_counts() -> Message {
    message!["only the counts engine runs other bitmaps; ", ENGINE.remove()]
}

impl Choice {
    fn case(
        &self,
        numbers @ [t, ..]: [u64; 3],
        size: KeySize,
    ) -> std::result::Result<(Workload, Point, Options), Impossible> {
        let mut options =
            Options { engine: self.named_engine.unwrap_or(self.options.engine), ..self.options };
        // An odd t alone is more often a slip than a wish for another design.
        let may_differ = options.engine == Engine::Counts
            || self.row_keys.is_some()
            || self.rule != Rule::Fewest;
        let design = match may_differ {
            true => Design::new(t, self.row_keys.unwrap_or(t), self.rule.clone())?,
            false => None,
        };
        if design.is_some() {
            options.engine = self.named_engine.unwrap_or(Engine::Counts);
            if options.engine != Engine::Counts {
                return Err(Impossible::Use("engine", only_counts()));
            }
        }
        let workload = self
            .workload
            .clone()
            .on(design)
            .map_err(|why| Impossible::Use("workload", why.into()))?;
        let check = |params| options.engine.check(params).and(workload.check(params));
        let point = size.point_of(workload.design(), numbers, &check)?;
        Ok((workload, point, options))
    }
}

/// The sweeps to run: one for each workload and design, and more if the lines of a file of points differ in their
/// options.
fn sweeps(asked: Asked) -> Result<Vec<(sim::Sweep, (Workload, Options))>> {
    let (workloads, designs) = (&Workloads::default(), &Designs::new(asked)?);
    let has_other_engine = asked.given(ENGINE)?.is_some_and(|engine| engine != Engine::Counts);
    require!(!(designs.are_given() && has_other_engine), only_counts());
    let read = |line: &Line| choices(asked, line, workloads, designs);
    let mut by_workload = BTreeMap::<Workload, Vec<(Point, Options)>>::new();
    for (workload, point, options) in
        grid::expand(asked, Some(RT), read, |numbers, size, it| it.case(numbers, size))?
    {
        by_workload.entry(workload).or_default().push((point, options));
    }
    require!(
        by_workload.keys().filter(|it| it.design().is_some()).count() <= MOST_DESIGNS,
        format!("a sweep holds at most {MOST_DESIGNS} designs, each t counted apart; split it")
    );
    let mut noted = BTreeSet::new();
    let mut sweeps = Vec::new();
    for (workload, cases) in by_workload {
        if noted.insert(workload.without_design()) {
            note_readings(asked.watch, &workload, &cases);
        }
        if asked.has(OUT) {
            check_one_directory(&cases)?;
        }
        for (points, options) in groups(&cases) {
            sweeps.push((sweep(asked, points, &workload, options)?, (workload.clone(), options)));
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

/// Tells the user how many readings the workload's file has, if it has one. A file that is shorter than a life repeats,
/// where the device's own messages may not.
fn note_readings(watch: Watch, workload: &Workload, cases: &[(Point, Options)]) {
    let Some((count, distinct)) = workload.readings() else { return };
    let messages = cases.iter().map(|(point, _)| point.messages).max().unwrap_or(0);
    let again = match messages > count as u64 {
        true => format!("; a life of {messages} messages signs them over and over"),
        false => String::new(),
    };
    watch.remark(format!(
        "{workload} has {count}, of which {distinct} differ{again}",
        count = counted(count as u64, "reading")
    ));
    if let Some(caution) = workload.caution() {
        watch.caution(caution);
    }
}

/// Fails if the points cannot share a directory, so that they are refused before any is stored.
fn check_one_directory(cases: &[(Point, Options)]) -> Result<()> {
    let Options { engine, seed, .. } = cases[0].1;
    require!(
        cases.iter().all(|(_, options)| options.seed == seed && options.engine.along_with(engine).is_some()),
        "a directory holds one engine and one seed, though bitmap and counts may share it; split the file of points"
    );
    Ok(())
}

/// The points that can be run as one sweep, since they share their options.
fn groups(cases: &[(Point, Options)]) -> impl Iterator<Item = (Vec<Point>, Options)> + use<> {
    let mut groups = BTreeMap::new();
    for &(point, options @ Options { engine, seed, trials, precision, risk }) in cases {
        let key = (engine, seed, trials, precision.map(f64::to_bits), risk.to_bits());
        groups.entry(key).or_insert((Vec::new(), options)).0.push(point);
    }
    groups.into_values()
}
