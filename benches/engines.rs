//! The engines' time per signing, as CSV. `YARDSTICK` may name a program to run beside them: one
//! that takes `T K ROWS RT TRIALS` and prints JSON with `ns_per_signing`.

mod common;

use std::process::Command;

use common::{median, peak_megabytes, seconds};
use mumhors_scheme::{Backend, Params};
use mumhors_sim::{Engine, Point, Simulator, Sweep};

/// Every case runs once in each round, between two runs of the yardstick. A shared machine's speed
/// drifts within seconds, so each time is set against those two alone.
const ROUNDS: usize = 15;
/// Enough that a thread which waits for the last one matters little.
const LIVES: u64 = 16;

/// t, k and rt.
type Shape = (u64, u64, u64);
type Case = (String, Box<dyn Fn() -> f64>);

fn case(engine: Engine, backend: Backend, (t, k, rt): Shape, threads: usize) -> Case {
    let name = format!("{},{},{t},{k},{rt},{threads}", engine.name(), backend.name());
    let messages = if engine == Engine::Counts { 1 << 20 } else { 1 << 17 };
    let point = Point { params: Params::for_messages(t, k, rt, messages).unwrap(), messages };
    let mut simulator = Simulator::new(engine, 1);
    simulator.backend = backend;
    let sweep = Sweep::new(simulator, vec![point], LIVES).unwrap().threads(threads);
    let time = move || {
        let mut signed = 0;
        1e9 * seconds(|| signed = sweep.run(None, &()).unwrap()[0].0.signed) / signed as f64
    };
    (name, Box::new(time))
}

fn yardstick(program: &std::ffi::OsStr) -> f64 {
    let output = Command::new(program).args(["1024", "25", "25601", "11", "2"]).output().unwrap();
    let json: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    json["ns_per_signing"].as_f64().unwrap()
}

fn main() {
    let (paper, fastest) = ((1024, 25, 11), Backend::fastest());
    let mut cases = Vec::new();
    for engine in [Engine::Bitmap, Engine::Counts] {
        cases.extend(Backend::available().map(|backend| case(engine, backend, paper, 1)));
        cases.push(case(engine, fastest, paper, 2));
        let others = [(1024, 25, 44), (1024, 25, 176), (4096, 14, 3), (8192, 25, 11)];
        cases.extend(others.map(|shape| case(engine, fastest, shape, 1)));
    }
    cases.push(case(Engine::Signer, fastest, paper, 1));

    let program = std::env::var_os("YARDSTICK");
    let mut yardsticks: Vec<f64> = program.as_deref().map(yardstick).into_iter().collect();
    let mut samples = vec![(Vec::new(), Vec::new()); cases.len()];
    for _ in 0..ROUNDS {
        for ((_, run), (times, speeds)) in cases.iter().zip(&mut samples) {
            let time = run();
            times.push(time);
            yardsticks.extend(program.as_deref().map(yardstick));
            speeds.extend(
                yardsticks.last_chunk().map(|[before, after]| (before + after) / 2.0 / time),
            );
        }
    }

    println!("engine,back end,t,k,rt,threads,ns per signing,speed in yardsticks,peak MB");
    if program.is_some() {
        println!("yardstick,,1024,25,11,1,{:.1},1.00,", median(yardsticks));
    }
    for ((name, _), (times, speeds)) in cases.iter().zip(samples) {
        let speed = program.as_ref().map(|_| format!("{:.2}", median(speeds))).unwrap_or_default();
        println!("{name},{:.1},{speed},{}", median(times), peak_megabytes());
    }
}
