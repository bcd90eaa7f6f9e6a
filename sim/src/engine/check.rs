//! The engines have vector code of their own, which is held to the portable back end before first use.

use std::ops::ControlFlow;
use std::sync::Once;

use mumhors_scheme::{Backend, Params};

use super::{Engine, Simulator};

/// The t, k, rt and rows of each life that the check runs. They cover counts of 16 bits, counts of
/// 32, and the draw for a large k.
const LIVES: [[u64; 4]; 3] = [[64, 8, 3, 12], [1024, 25, 11, 11], [65_536, 8192, 2, 2]];

/// Returns `backend` if it gives the same lives as the portable one, and otherwise the fastest back end that does.
pub(super) fn trusted(backend: Backend) -> Backend {
    static CHECKED: Once = Once::new();
    CHECKED.call_once(|| Backend::available().for_each(|each| each.retire_unless(agrees)));
    backend.or_fallback()
}

fn agrees(backend: Backend) -> bool {
    let lives = |backend| {
        LIVES.map(|[t, k, rt, rows]| {
            let params = Params::new(t, k, rt, rows).expect("these are possible");
            [Engine::Bitmap, Engine::Counts].map(|engine| {
                let simulator = Simulator { engine, seed: 1, backend };
                simulator.unchecked_life(params, 0, &mut |_| ControlFlow::Continue(()))
            })
        })
    };
    lives(backend) == lives(Backend::PORTABLE)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The other tests would fall back from a faulty back end, and pass.
    #[test]
    fn every_back_end_of_this_machine_passes() {
        trusted(Backend::PORTABLE);
        assert_eq!(Backend::faulty().count(), 0);
    }
}
