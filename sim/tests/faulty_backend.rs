//! A back end that fails a check is left out for the rest of the process, so this test has its own.

use mumhors_scheme::{Backend, Params};
use mumhors_sim::{Engine, Simulator};

fn names(backends: impl Iterator<Item = Backend>) -> Vec<&'static str> {
    backends.map(Backend::name).collect()
}

#[test]
fn each_faulty_back_end_gives_way_to_the_next() {
    let (all, params) =
        (Backend::available().collect::<Vec<_>>(), Params::new(64, 8, 3, 40).unwrap());
    let mut simulator = Simulator::new(Engine::Bitmap, 1);
    let life = simulator.life(params, 0);
    let failures: [fn(Backend) -> bool; 2] = [|_| panic!("out of bounds"), |_| false];
    // A processor has from one to four back ends.
    for (at, failure) in (1..all.len()).rev().zip(failures.into_iter().cycle()) {
        all[at].retire_unless(failure);
        assert_eq!(names(Backend::faulty()), names(all[at..].iter().copied()));
        assert_eq!(
            [Backend::fastest(), all[at].or_fallback()].map(Backend::name),
            [all[at - 1].name(); 2]
        );
        simulator.backend = all[at];
        assert_eq!(simulator.life(params, 0), life);
    }
    Backend::PORTABLE.retire_unless(|_| false);
    assert_eq!(names(Backend::available()), ["portable"]);
}
