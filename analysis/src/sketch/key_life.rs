//! How long a key pair lasts at the pace at which a sketch used it.

use mumhors_sim::Point;
use mumhors_sim::avr::{SketchTally, Verified};

use crate::predict;

/// The fewest restarts for which waste is reported. Fewer are no pattern.
const FEWEST_RESTARTS: u64 = 3;
/// Restarts are pointed out if they make a key pair sign less than this share of what it could.
const NOTABLE_SHARE: f64 = 0.5;

/// The messages that a key pair signs with no restart, on average.
fn usual_signatures(tally: &SketchTally, Verified { params, .. }: Verified) -> f64 {
    let in_one_run = predict(Point { params, messages: params.capacity() }).signed_mean;
    // Each planned run takes at least a row.
    let planned = tally.setting.map(|it| f64::from(it.reset_every)).filter(|&every| every > 0.0);
    planned.map_or(in_one_run, |every| in_one_run.min(every * f64::from(params.rows())))
}

/// The days that the key pair lasts at the sketch's pace. It is the shorter of two estimates: by the one-time keys that
/// were used, and by the signatures that were made. The second allows for evictions, which a short simulation may not
/// have met.
pub(super) fn days(tally: &SketchTally) -> Option<f64> {
    let verified = tally.verified.filter(|it| it.keys_used_without_cuts > 0)?;
    let by_keys = verified.params.keys() as f64 / verified.keys_used_without_cuts as f64;
    let by_signatures = usual_signatures(tally, verified) / verified.accepted as f64;
    Some(by_keys.min(by_signatures) * tally.seconds / 86_400.0)
}

/// Restarts that use a key pair up far sooner than its signatures would.
#[derive(Clone, Copy, Debug)]
pub struct RestartWaste {
    /// The number of new runs that restarts began.
    pub restarts: u64,
    /// The rows that are used or abandoned for each signature.
    pub rows_per_signature: f64,
    /// The messages that the key pair signs at this pace.
    pub signatures: u64,
    /// The messages that the key pair would sign with no restart.
    pub usual_signatures: u64,
}

impl RestartWaste {
    /// What restarts wasted in this simulation. `None` if the sketch wastes little.
    pub fn find(tally: &SketchTally) -> Option<Self> {
        let verified = tally.verified.filter(|it| it.restarted_runs >= FEWEST_RESTARTS)?;
        let Verified {
            params,
            accepted,
            keys_used_without_cuts,
            keys_abandoned,
            restarted_runs,
            ..
        } = verified;
        // The last run has not been abandoned yet, so it is taken to end as the others did.
        let keys = keys_used_without_cuts as f64 + keys_abandoned as f64 / restarted_runs as f64;
        let rows_per_signature = keys / f64::from(params.t()) / accepted as f64;
        let (signatures, usual) =
            (f64::from(params.rows()) / rows_per_signature, usual_signatures(tally, verified));
        (signatures < NOTABLE_SHARE * usual).then(|| Self {
            restarts: restarted_runs,
            rows_per_signature,
            signatures: signatures.round() as u64,
            usual_signatures: usual.round() as u64,
        })
    }
}
