//! How many more signatures a key in use can be expected to make.

use mumhors_scheme::Params;
use mumhors_sim::keys::KeyLife;

use crate::model::{LossModel, MANY_ERROR, resized};

/// The rounds of the search for a run's rows. Each leaves at most a third of the error.
const ROUNDS: usize = 12;

/// How many more signatures the key pair makes on average (modelled), to the nearest whole number. It allows for lost
/// keys and for planned resets.
pub fn expected_signatures(life: KeyLife) -> u64 {
    let KeyLife { params, keys_left, next_row, reset_every, run, signed_in_run, .. } = life;
    if keys_left < params.t().into() {
        return 0;
    }
    let model = LossModel::new(params);
    let lost_by = |rows: f64| lost_by(&model, params, rows);
    let to_lose = lost_by(params.rows().into()) - lost_by(next_row.into());
    let mut expected = signatures_from(params, keys_left as f64 - to_lose.max(0.0));

    if life.can_reset && costs_rows(params, reset_every, expected + signed_in_run as f64) {
        let runs = Runs::new(params, reset_every, &lost_by);
        expected =
            expected.min(runs.signatures_in(f64::from(params.rows() - run)) - signed_in_run as f64);
    }
    (expected.round().max(1.0) as u64).min(life.signatures_left())
}

/// Rows that sign `messages` with a reset every so many. `None` if the resets cost nothing.
///
/// Runs that use less than a row get the rows for any messages.
/// For longer runs the risk is about 1e-6, with random indices: each run's
/// loss is raised by the model's error and five deviations, and the runs that reach one row further by
/// five more.
pub fn rows_with_resets(params: Params, messages: u64, reset_every: u64) -> Option<u64> {
    const DEVIATIONS: f64 = 5.0;
    if !costs_rows(params, reset_every, messages as f64) {
        return None;
    } else if reset_every.saturating_mul(params.k().into()) < params.t().into() {
        let (whole_runs, in_last_run) =
            ((messages - 1) / reset_every, (messages - 1) % reset_every + 1);
        let rows_for_whole_runs = whole_runs.saturating_mul(params.rows_for_any(reset_every));
        return Some(rows_for_whole_runs.saturating_add(params.rows_for_any(in_last_run)));
    }
    let model = LossModel::new(params);
    let most_lost_by = |rows| {
        let lost = MANY_ERROR * lost_by(&model, params, rows);
        lost + DEVIATIONS * (lost + f64::from(lost > 0.0)).sqrt()
    };
    let Runs { rows, untouched, .. } = Runs::new(params, reset_every, &most_lost_by);
    let runs = messages.div_ceil(reset_every) as f64;
    let deviation = (runs * untouched * (1.0 - untouched) + 1.0).sqrt();
    let saved = (runs * untouched - DEVIATIONS * deviation).max(0.0);
    Some((runs * rows - saved).ceil() as u64)
}

/// Whether resets cost any rows within so many `signatures`. With rt = 1 they do not, since every signing starts on a
/// fresh row anyway.
fn costs_rows(params: Params, reset_every: u64, signatures: f64) -> bool {
    reset_every > 0 && params.rt() > 1 && (reset_every as f64) < signatures
}

/// The keys lost by the time that so many rows have been added.
fn lost_by(model: &LossModel, params: Params, rows: f64) -> f64 {
    model.total(resized(params, params.rt(), rows.ceil() as u32)).mean
}

/// The signatures that `keys` one-time keys make: ⌊(keys − t)/k⌋ + 1, with the rounding down spread evenly over the
/// remainders.
fn signatures_from(params: Params, keys: f64) -> f64 {
    let (t, k) = (f64::from(params.t()), f64::from(params.k()));
    ((keys - t + (k + 1.0) / 2.0) / k).max(0.0)
}

/// The runs between planned resets.
struct Runs<'a> {
    params: Params,
    lost_by: &'a dyn Fn(f64) -> f64,
    /// N: the signatures in a run.
    signatures: f64,
    /// r: the rows that a run's windows reach.
    rows: f64,
    /// u: the chance that no signing drew from a run's last row, which then starts the next run.
    untouched: f64,
}

impl<'a> Runs<'a> {
    /// Runs of N = `signatures` each. A run's last window ends at key (N − 1)·k + lost + t.
    fn new(params: Params, signatures: u64, lost_by: &'a dyn Fn(f64) -> f64) -> Self {
        let (t, k) = (f64::from(params.t()), f64::from(params.k()));
        let without_loss = (signatures - 1) as f64 * k + t;
        let reach = (0..ROUNDS).fold(without_loss, |reach, _| without_loss + lost_by(reach / t));
        let rows = (reach / t).ceil();

        let (mut in_window, mut untouched) = (reach - (rows - 1.0) * t, 1.0);
        while in_window > 0.0 && untouched > 0.0 {
            untouched *= (1.0 - in_window / t).powf(k);
            in_window -= k;
        }
        Self { params, lost_by, signatures: signatures as f64, rows, untouched }
    }

    /// The mean signatures that `rows` rows make. All but the last few runs take their mean rows, r − u.
    fn signatures_in(&self, rows: f64) -> f64 {
        const FOLLOWED: f64 = 4.0;
        let mean_rows = self.rows - self.untouched;
        let runs = ((rows / mean_rows).floor() - FOLLOWED).max(0.0);
        runs * self.signatures + self.at_the_end((rows - runs * mean_rows).round())
    }

    /// The mean signatures from the last n = `rows` rows: E(n) = N + u·E(n − r + 1) + (1 − u)·E(n − r). A run with no
    /// row to reset to is the last.
    fn at_the_end(&self, rows: f64) -> f64 {
        let after = |used: f64| match rows > used {
            true => self.signatures + self.at_the_end(rows - used),
            false => signatures_from(
                self.params,
                rows * f64::from(self.params.t()) - (self.lost_by)(rows),
            )
            .min(self.signatures),
        };
        let if_untouched = if self.untouched > 0.0 { after(self.rows - 1.0) } else { 0.0 };
        self.untouched * if_untouched + (1.0 - self.untouched) * after(self.rows)
    }
}
