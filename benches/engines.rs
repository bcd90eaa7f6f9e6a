//! The engines' time per signing, as CSV. `YARDSTICK` may name a program to run beside them: one
//! that takes `T K ROWS RT TRIALS` and prints JSON with `ns_per_signing`.

mod common;

use std::process::Command;

use common::{median, peak_megabytes, seconds};
use mumhors_scheme::{Backend, Params};
use mumhors_sim::{Engine, Point, Simulator, Sweep};

/// Every case runs once in each round, so that a busy moment slows all alike.
const ROUNDS: usize = 9;
/// Enough that a thread which waits for the last one matters little.
const LIVES: u64 = 48;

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

fn yardstick(program: std::ffi::OsString) -> Case {
    let time = move || {
        let output =
            Command::new(&program).args(["1024", "25", "25601", "11", "4"]).output().unwrap();
        serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["ns_per_signing"]
            .as_f64()
            .unwrap()
    };
    ("yardstick,,1024,25,11,1".into(), Box::new(time))
}

fn main() {
    let (paper, fastest) = ((1024, 25, 11), Backend::fastest());
    let mut cases: Vec<Case> = std::env::var_os("YARDSTICK").map(yardstick).into_iter().collect();
    let has_yardstick = !cases.is_empty();
    for engine in [Engine::Bitmap, Engine::Counts] {
        cases.extend(Backend::available().map(|backend| case(engine, backend, paper, 1)));
        cases.push(case(engine, fastest, paper, 2));
        let others = [(1024, 25, 44), (1024, 25, 176), (4096, 14, 3), (8192, 25, 11)];
        cases.extend(others.map(|shape| case(engine, fastest, shape, 1)));
    }
    cases.push(case(Engine::Signer, fastest, paper, 1));

    let rounds: Vec<Vec<f64>> =
        (0..ROUNDS).map(|_| cases.iter().map(|(_, time)| time()).collect()).collect();
    let time = |at: usize| median(rounds.iter().map(|round| round[at]).collect());
    println!("engine,back end,t,k,rt,threads,ns per signing,speed in yardsticks,peak MB");
    for (at, (name, _)) in cases.iter().enumerate() {
        let speed =
            if has_yardstick { format!("{:.2}", time(0) / time(at)) } else { String::new() };
        let memory = if has_yardstick && at == 0 { String::new() } else { peak_megabytes() };
        println!("{name},{:.1},{speed},{memory}", time(at));
    }
}
