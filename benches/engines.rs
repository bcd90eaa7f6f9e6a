//! The engines' time and instructions per signing, as CSV. `YARDSTICK` may name a program to run beside
//! the baseline: one that takes `T K ROWS RT TRIALS` and prints JSON with `ns_per_signing`.

mod baseline;
mod common;

use std::fmt::Write;
use std::process::Command;

use common::{median, peak_megabytes, seconds};
use mumhors_scheme::{Backend, Params};
use mumhors_sim::design::{Design, Rule};
use mumhors_sim::{Engine, Point, Simulator, Sweep, Workload};

/// Every case runs once in each round, between two runs of the baseline. A shared machine's speed
/// drifts within seconds, so each time is set against those two alone.
const ROUNDS: usize = 9;
/// Enough that a thread which waits for the last one matters little.
const LIVES: u64 = 8;
/// In the environment: the name of one case, and its lives. The program then runs only those.
const ONE_CASE: &str = "MUMHORS_BENCH_CASE";
/// In the environment: print only the baseline's nanoseconds, for the benchmark in Python.
const ONLY_BASELINE: &str = "MUMHORS_BENCH_BASELINE";
const PAPER: Shape = (1024, 25, 11);

/// t, k and rt.
type Shape = (u64, u64, u64);

#[derive(Clone, Copy)]
struct Case<'a> {
    engine: Engine,
    backend: Backend,
    /// With its name in the table.
    workload: &'a (&'a str, Workload),
    shape: Shape,
    threads: usize,
}

impl Case<'_> {
    fn name(&self) -> String {
        let Self { engine, backend, workload: (workload, _), shape: (t, k, rt), threads } = self;
        format!("{},{},{workload},{t},{k},{rt},{threads}", engine.name(), backend.name())
    }

    /// Returns the signings.
    fn run(&self, lives: u64) -> f64 {
        let (t, k, rt) = self.shape;
        let is_quick = self.engine == Engine::Counts && self.workload.1.is_random();
        let messages = if is_quick { 1 << 20 } else { 1 << 17 };
        let params = match self.workload.1.design() {
            Some(design) => design.for_messages(k, rt, messages).unwrap(),
            None => Params::for_messages(t, k, rt, messages).unwrap(),
        };
        let point = Point { params, messages };
        let mut simulator = Simulator::new(self.engine, 1);
        simulator.backend = self.backend;
        let sweep = Sweep::new(simulator, vec![point], lives).unwrap().threads(self.threads);
        sweep.workload(self.workload.1.clone()).unwrap().run(None, &()).unwrap()[0].0.signed as f64
    }

    fn nanoseconds(&self) -> f64 {
        let mut signed = 0.0;
        // A chooser first tunes its strategy, once for all of a sweep's lives.
        let lives = if self.workload.0.starts_with("chosen") { 8 * LIVES } else { LIVES };
        1e9 * seconds(|| signed = self.run(lives)) / signed
    }

    /// By callgrind, as the difference between two lives and one. `None` without it, or where it does not
    /// have the instruction set.
    fn instructions(&self) -> Option<f64> {
        let count = |lives: u64| -> Option<(f64, f64)> {
            let output = Command::new("valgrind")
                .args(["--tool=callgrind", "--callgrind-out-file=/dev/null"])
                .arg(std::env::current_exe().ok()?)
                .env(ONE_CASE, format!("{} {lives}", self.name()))
                .output()
                .ok()?;
            let log = String::from_utf8_lossy(&output.stderr);
            let collected = log.split("Collected :").nth(1)?.split_whitespace().next()?;
            Some((
                collected.parse().ok()?,
                String::from_utf8_lossy(&output.stdout).trim().parse().ok()?,
            ))
        };
        let ((fewer, fewer_signed), (more, more_signed)) = (count(1)?, count(2)?);
        Some((more - fewer) / (more_signed - fewer_signed))
    }
}

fn yardstick(program: &std::ffi::OsStr) -> f64 {
    let output = Command::new(program).args(["1024", "25", "25601", "11", "2"]).output().unwrap();
    let json: serde_json::Value =
        serde_json::from_slice(&output.stdout).expect("the other simulation must print JSON");
    json["ns_per_signing"].as_f64().unwrap()
}

/// Random messages come first, and another design last.
fn workloads() -> [(&'static str, Workload); 5] {
    let (file, mut readings) = (tempfile::NamedTempFile::new().unwrap(), String::new());
    (0..1000).for_each(|number| writeln!(readings, "reading {number}").unwrap());
    std::fs::write(&file, readings).unwrap();
    let open = |text: &str| Workload::open(text).unwrap();
    [
        ("random", open("random")),
        ("repeat:64", open("repeat:64")),
        ("file of 1000", open(&format!("file:{}", file.path().display()))),
        ("chosen:2^20", open("chosen:2^20")),
        (
            "rows of 256",
            open("random").on(Design::new(PAPER.0, 256, Rule::Fewest).unwrap()).unwrap(),
        ),
    ]
}

fn cases<'a>(workloads: &'a [(&'a str, Workload); 5]) -> Vec<Case<'a>> {
    // Callgrind cannot count AVX-512, and not every machine has it.
    let avx2 = Backend::available().find(|backend| backend.name() == "avx2");
    let usual = |engine| Case {
        engine,
        backend: avx2.unwrap_or(Backend::fastest()),
        workload: &workloads[0],
        shape: PAPER,
        threads: 1,
    };
    let ([_, of_messages @ .., narrow_rows], mut cases) = (workloads, Vec::new());
    for usual in [Engine::Bitmap, Engine::Counts].map(usual) {
        // The counts engine looks for no bit, so `pdep` makes no difference to it.
        let differs =
            |backend: &Backend| usual.engine == Engine::Bitmap || !backend.name().ends_with("pdep");
        cases.extend(Backend::available().filter(differs).map(|backend| Case { backend, ..usual }));
        cases.push(Case { threads: 2, ..usual });
        cases.extend(of_messages.iter().map(|workload| Case { workload, ..usual }));
        let others = [(1024, 25, 44), (1024, 25, 176), (4096, 14, 3), (8192, 25, 11)];
        cases.extend(others.map(|shape| Case { shape, ..usual }));
    }
    cases.push(Case { workload: narrow_rows, shape: (1024, 25, 32), ..usual(Engine::Counts) });
    cases.push(usual(Engine::Signer));
    cases
}

fn main() {
    if std::env::var_os(ONLY_BASELINE).is_some() {
        return println!("{}", baseline::nanoseconds());
    }
    let workloads = workloads();
    let cases = cases(&workloads);
    if let Ok(wanted) = std::env::var(ONE_CASE) {
        let (name, lives) = wanted.rsplit_once(' ').unwrap();
        let case = cases.iter().find(|case| case.name() == name);
        return case.iter().for_each(|case| println!("{}", case.run(lives.parse().unwrap())));
    }

    let program = std::env::var_os("YARDSTICK");
    let mut baselines = vec![baseline::nanoseconds()];
    let mut note = |time: f64, (times, speeds): &mut (Vec<f64>, Vec<f64>)| {
        baselines.push(baseline::nanoseconds());
        times.push(time);
        speeds.extend(baselines.last_chunk().map(|[before, after]| (before + after) / 2.0 / time));
    };
    let (mut samples, mut other) = (vec![Default::default(); cases.len()], Default::default());
    for _ in 0..ROUNDS {
        program.iter().for_each(|program| note(yardstick(program), &mut other));
        cases
            .iter()
            .zip(&mut samples)
            .for_each(|(case, samples)| note(case.nanoseconds(), samples));
    }

    println!(
        "engine,back end,workload,t,k,rt,threads,ns per signing,speed in baselines,instructions,peak MB"
    );
    println!("baseline,,random,1024,25,11,1,{:.1},1.00,,", median(baselines));
    if program.is_some() {
        println!(
            "another in C,,random,1024,25,11,1,{:.1},{:.2},,",
            median(other.0),
            median(other.1)
        );
    }
    for (case, (times, speeds)) in cases.iter().zip(samples) {
        let speed = median(speeds);
        let instructions =
            case.instructions().map(|count| format!("{count:.0}")).unwrap_or_default();
        println!(
            "{},{:.1},{speed:.2},{instructions},{}",
            case.name(),
            median(times),
            peak_megabytes()
        );
    }
}
