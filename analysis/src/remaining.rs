//! How many more signatures a key in use can be expected to make.

use mumhors_scheme::Params;
use mumhors_sim::keys::KeyLife;

use crate::model::{LossModel, resized};

/// Each round of the search for a run's rows leaves at most a third of the error.
const ROUNDS: usize = 12;

/// The modelled mean, to the nearest signature. It allows for lost keys and for planned resets.
pub fn expected_signatures(life: KeyLife) -> u64 {
    let KeyLife { params, keys_left, next_row, reset_every, run, signed_in_run, .. } = life;
    if keys_left < params.t().into() {
        return 0;
    }
    let model = LossModel::new(params);
    let lost_by = |rows: f64| model.total(resized(params, params.rt(), rows.ceil() as u32)).mean;
    let to_lose = lost_by(params.rows().into()) - lost_by(next_row.into());
    let mut expected = signatures_from(params, keys_left as f64 - to_lose.max(0.0));

    // With one row, every signing starts on a fresh one anyway.
    if reset_every > 0 && params.rt() > 1 && (reset_every as f64) < expected + signed_in_run as f64
    {
        let (rows, per_run) =
            (f64::from(params.rows() - run), rows_per_run(params, reset_every, lost_by));
        // The last run begins with a row or more, and goes on to the end since it has none to reset to.
        let whole_runs = ((rows - 0.5) / per_run).floor();
        let last_rows = (rows - whole_runs * per_run).round();
        let last_run =
            signatures_from(params, last_rows * f64::from(params.t()) - lost_by(last_rows));
        expected = expected.min(whole_runs * reset_every as f64 + last_run - signed_in_run as f64);
    }
    expected.round().max(1.0) as u64
}

/// ⌊(keys − t)/k⌋ + 1, with the rounding down spread evenly over the remainders.
fn signatures_from(params: Params, keys: f64) -> f64 {
    let (t, k) = (f64::from(params.t()), f64::from(params.k()));
    ((keys - t + (k + 1.0) / 2.0) / k).max(0.0)
}

/// The rows that a run touches. Its last window ends at key (signatures − 1)·k + lost + t. The row
/// of that key is kept for the next run if no signing happened to draw from it.
fn rows_per_run(params: Params, signatures: u64, lost_by: impl Fn(f64) -> f64) -> f64 {
    let (t, k) = (f64::from(params.t()), f64::from(params.k()));
    let without_loss = (signatures - 1) as f64 * k + t;
    let reach = (0..ROUNDS).fold(without_loss, |reach, _| without_loss + lost_by(reach / t));
    let rows = (reach / t).ceil();

    let (mut in_window, mut untouched) = (reach - (rows - 1.0) * t, 1.0);
    while in_window > 0.0 && untouched > f64::EPSILON {
        untouched *= (1.0 - in_window / t).powf(k);
        in_window -= k;
    }
    rows - untouched
}
