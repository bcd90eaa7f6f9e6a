//! The search for parameters. `docs/choosing.md` gives the rule.

mod confirm;
mod mends;
mod search;

use mumhors_sim::store::Record;
use mumhors_sim::{Error, Point, Progress, Result, map_in_parallel};
use mumhors_words::recommend as words;
use serde::{Deserialize, Serialize};

use crate::{Costs, Energy, Security};
use search::Fitted;

/// Spare rows count as cheaper than RAM while the public key stays within this of the smallest.
const KEY_TIE: f64 = 1.01;
/// A saving of less than this share does not earn a place on the front.
const NOTICEABLE: f64 = 1e-3;

/// Which figure of [`Security`] must be met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// `subset_bits`.
    Classical,
    /// `subset_bits_quantum`.
    Quantum,
    /// `paper_bound_bits`, which knows no backlog.
    Paper,
}

impl Measure {
    /// Every measure.
    pub const ALL: [Self; 3] = [Self::Classical, Self::Quantum, Self::Paper];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Classical => "classical",
            Self::Quantum => "quantum",
            Self::Paper => "paper",
        }
    }

    fn of(self, security: &Security) -> (&'static str, f64) {
        match self {
            Self::Classical => ("subset_bits", security.subset_bits),
            Self::Quantum => ("subset_bits_quantum", security.subset_bits_quantum),
            Self::Paper => ("paper_bound_bits", security.paper_bound_bits),
        }
    }
}

/// What a deployment needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Needs {
    /// The least security, in bits.
    pub security: f64,
    /// By which measure.
    pub measure: Measure,
    /// Signatures that an eavesdropper may have seen before the verifier does; at least 1.
    pub backlog: u64,
    /// Messages to sign.
    pub messages: u64,
    /// The most that the signer may keep, in bytes.
    pub ram_bytes: u64,
    /// The largest public key, in bytes.
    pub public_key_bytes: u64,
    /// The largest `p_short`.
    pub risk: f64,
    /// What cycles and bytes cost.
    pub energy: Energy,
}

/// One line of `recommend.csv`; `docs/results.md` defines the columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Choice {
    pub t: u32,
    pub k: u16,
    pub rows: u32,
    pub rt: u16,
    pub messages: u64,
    pub recommended: bool,
    pub spare_rows: u32,
    pub ram_bytes: u32,
    pub bitmap_bytes: u32,
    pub signature_bytes: u32,
    pub public_key_bytes: u64,
    pub sign_cycles: f64,
    pub energy_mj: f64,
    pub signatures_per_battery: u64,
    pub backlog: u64,
    pub security_measure: String,
    pub security_bits: f64,
    pub subset_bits: f64,
    pub subset_bits_quantum: f64,
    pub paper_bound_bits: f64,
    pub keys_lost_mean: f64,
    pub p_short: f64,
    pub reason: String,
    pub confirmation: String,
    #[serde(default)]
    pub flags: String,
}

/// The Pareto front of what meets `needs`, with the recommendation first, confirmed by simulation.
pub fn recommend(
    needs: Needs,
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<Vec<Choice>> {
    if needs.backlog == 0 || needs.measure == Measure::Paper && needs.backlog > 1 {
        return Err(Error::Request(words::BAD_BACKLOG.into()));
    } else if needs.messages == 0 || !(needs.risk >= 0.0 && needs.security < f64::INFINITY) {
        return Err(Error::Request(words::BAD_NEEDS.into()));
    }
    let shapes = needs.secure_shapes();
    let fitted = map_in_parallel(threads, &shapes, progress, |&shape| needs.along_rt(shape, seed))?;
    let mut all: Vec<_> = fitted.iter().flatten().map(|f| (needs.choice(f), f.point)).collect();
    all.retain(|(choice, _)| choice.public_key_bytes <= needs.public_key_bytes);

    let is_beaten = |choice: &Choice| all.iter().any(|(other, _)| other.beats(choice));
    let mut front: Vec<(Choice, Point)> =
        all.iter().filter(|(c, _)| !is_beaten(c)).cloned().collect();
    let least_key = all.iter().map(|(choice, _)| choice.public_key_bytes).min().unwrap_or(0);
    let is_small = |&at: &usize| front[at].0.public_key_bytes as f64 <= KEY_TIE * least_key as f64;
    let Some(best) = (0..front.len()).filter(is_small).min_by_key(|&at| front[at].0.ram_bytes)
    else {
        let limit = shapes.is_empty().then(|| (needs.measure.name(), needs.most_bits()));
        return Err(Error::Request(words::nothing_fits(limit, &needs.mends(seed))));
    };
    front[..=best].rotate_right(1);
    let (pick, point) = &mut front[0];
    pick.recommended = true;
    pick.reason = needs.reason(pick);
    pick.confirmation = confirm::by_simulation(*point, needs.risk, seed, threads, progress)?;
    Ok(front.into_iter().map(|(choice, _)| choice).collect())
}

impl Needs {
    fn choice(&self, &Fitted { point, spare_rows, ref model }: &Fitted) -> Choice {
        let (costs, predicted) = (Costs::new(point, self.energy, None), model.predict(point));
        let security = Security::new(point.params, self.backlog);
        let (measure, security_bits) = self.measure.of(&security);
        Choice {
            t: costs.t,
            k: costs.k,
            rows: costs.rows,
            rt: costs.rt,
            messages: self.messages,
            recommended: false,
            spare_rows,
            ram_bytes: costs.ram_bytes,
            bitmap_bytes: costs.bitmap_bytes,
            signature_bytes: costs.signature_bytes,
            public_key_bytes: costs.public_key_bytes,
            sign_cycles: costs.sign_cycles,
            energy_mj: costs.energy_mj,
            signatures_per_battery: costs.signatures_per_battery,
            backlog: self.backlog,
            security_measure: measure.into(),
            security_bits,
            subset_bits: security.subset_bits,
            subset_bits_quantum: security.subset_bits_quantum,
            paper_bound_bits: security.paper_bound_bits,
            keys_lost_mean: predicted.keys_lost_mean,
            p_short: predicted.p_short,
            reason: String::new(),
            confirmation: String::new(),
            flags: String::new(),
        }
        .completed()
    }

    fn reason(&self, pick: &Choice) -> String {
        let &Choice { t, k, rt, spare_rows, security_bits: bits, backlog, .. } = pick;
        let (measure, column) = (self.measure.name(), &pick.security_measure);
        let (wanted_bits, risk) = (self.security, self.risk);
        words::Reason { t, k, rt, spare_rows, wanted_bits, bits, measure, column, backlog, risk }
            .words()
    }
}

impl Choice {
    /// Better in something and worse in nothing, give or take the unnoticeable.
    fn beats(&self, other: &Self) -> bool {
        let costs = |c: &Self| {
            [c.ram_bytes.into(), c.signature_bytes.into(), c.public_key_bytes as f64, c.energy_mj]
        };
        let ratios =
            || costs(self).into_iter().zip(costs(other)).map(|(ours, theirs)| ours / theirs);
        let is_plainly_better = ratios().any(|ratio| ratio < 1.0 - 10.0 * NOTICEABLE);
        let worst = if is_plainly_better { 1.0 + NOTICEABLE } else { 1.0 };
        ratios().all(|ratio| ratio <= worst) && ratios().any(|ratio| ratio < 1.0)
    }
}

impl Record for Choice {
    const FILE: &str = "recommend.csv";

    fn key(&self) -> impl Ord + use<> {}

    fn completed(self) -> Self {
        Self { flags: words::flags(self.t, self.k, self.rt, self.rows, self.messages), ..self }
    }
}
