//! The search for parameters. `docs/choosing.md` gives the rule.

mod confirm;

use mumhors_scheme::Params;
use mumhors_sim::store::Record;
use mumhors_sim::{Error, Point, Progress, Result, map_in_parallel};
use serde::{Deserialize, Serialize};

use crate::costs::ram_bytes;
use crate::model::LossModel;
use crate::{Costs, Energy, Security};

/// Beyond this, no `t` loses a key in any life worth counting.
const MOST_RT: u64 = 24;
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
}

/// The Pareto front of what meets `needs`, with the recommendation first, confirmed by simulation.
pub fn recommend(
    needs: Needs,
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<Vec<Choice>> {
    let mut candidates = Vec::new();
    for shape in needs.secure_shapes()? {
        let with_rt =
            |rt| Params::for_messages(shape.t().into(), shape.k().into(), rt, needs.messages);
        candidates.extend((1..=MOST_RT).filter_map(|rt| with_rt(rt).ok()));
    }
    let least_ram = candidates.iter().map(|&params| ram_bytes(params)).min();
    let least_ram = least_ram
        .ok_or_else(|| unmet("no key has the rows for that many; lower --messages".into()))?;
    candidates.retain(|&params| u64::from(ram_bytes(params)) <= needs.ram_bytes);
    if candidates.is_empty() {
        return Err(unmet(format!(
            "raise --ram to {least_ram} bytes, or lower --security or --backlog"
        )));
    }

    let shapes: Vec<&[Params]> = candidates.chunk_by(|a, b| a.t() == b.t()).collect();
    let mut all =
        map_in_parallel(threads, &shapes, progress, |shape| needs.along_rt(shape))?.concat();
    let least_key = all.iter().map(|choice| choice.public_key_bytes).min();
    let least_key =
        least_key.ok_or_else(|| unmet("raise --ram or --risk, or lower --messages".into()))?;
    all.retain(|choice| choice.public_key_bytes <= needs.public_key_bytes);

    let mut front: Vec<Choice> =
        all.iter().filter(|c| !all.iter().any(|other| other.beats(c))).cloned().collect();
    let is_small = |&at: &usize| front[at].public_key_bytes as f64 <= KEY_TIE * least_key as f64;
    let best = (0..front.len()).filter(is_small).min_by_key(|&at| front[at].ram_bytes);
    let best = best.ok_or_else(|| {
        unmet(format!("raise --public-key to {least_key} bytes, or raise --ram or --risk"))
    })?;
    front[..=best].rotate_right(1);
    front[0].recommended = true;
    front[0].reason = needs.reason(&front[0]);
    front[0].confirmation = confirm::by_simulation(&front[0], needs.risk, seed, threads, progress)?;
    Ok(front)
}

fn unmet(mend: String) -> Error {
    Error::Request(format!("nothing fits: {mend}"))
}

impl Needs {
    /// For each `t`, the least `k` that is secure enough. A larger one costs more in every way.
    fn secure_shapes(&self) -> Result<Vec<Params>> {
        if self.backlog == 0 || self.measure == Measure::Paper && self.backlog > 1 {
            let problem = "--backlog must be at least 1, and exactly 1 with --measure paper";
            return Err(Error::Request(problem.into()));
        }
        let (mut shapes, mut most) = (Vec::new(), 0.0f64);
        for t in (Params::MIN_T.ilog2()..=Params::MAX_T.ilog2()).map(|log_t| 1 << log_t) {
            let mut signable = (1..)
                .map_while(|k| Params::new(t, k, 1, 1).ok().filter(|p| p.check_signable().is_ok()));
            shapes.extend(signable.find(|&shape| {
                let (_, bits) = self.measure.of(&Security::new(shape, self.backlog));
                most = most.max(bits);
                bits >= self.security
            }));
        }
        if shapes.is_empty() {
            let or = if self.backlog > 1 { ", or lower --backlog" } else { "" };
            let measure = self.measure.name();
            return Err(unmet(format!(
                "a 256-bit hash allows {most:.1} bits by the {measure} measure; lower --security{or}"
            )));
        }
        Ok(shapes)
    }

    /// Each `rt` with the fewest rows that meet the risk, until no spare row is needed.
    fn along_rt(&self, candidates: &[Params]) -> Vec<Choice> {
        let mut choices = Vec::new();
        for &least in candidates {
            let model = LossModel::new(least);
            let with_rows = |rows: u32| {
                let params =
                    Params::new(least.t().into(), least.k().into(), least.rt().into(), rows.into());
                Point { params: params.expect("more rows are as valid"), messages: self.messages }
            };
            let is_safe = |rows| model.cautious_p_short(with_rows(rows)) <= self.risk;
            let (mut low, mut high) = (least.rows(), least.rows());
            while !is_safe(high) && high < u32::MAX {
                (low, high) = (high + 1, high.saturating_add(1 + high - least.rows()));
            }
            while low < high {
                let middle = low.midpoint(high);
                if is_safe(middle) { high = middle } else { low = middle + 1 }
            }
            choices.extend(
                is_safe(high).then(|| self.choice(with_rows(high), high - least.rows(), &model)),
            );
            if high == least.rows() {
                break;
            }
        }
        choices
    }

    fn choice(&self, point: Point, spare_rows: u32, model: &LossModel) -> Choice {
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
        }
    }

    fn reason(&self, pick: &Choice) -> String {
        let Choice { t, k, rt, spare_rows, security_bits, security_measure, backlog, .. } = pick;
        let rows = match spare_rows {
            0 => "no spare row".into(),
            1 => "one spare row".into(),
            _ => format!("{spare_rows} spare rows"),
        };
        format!(
            "Of all that fit, it takes the least RAM with a public key within 1% of the smallest. \
             k = {k} is the least that gives {} bits at t = {t}: \
             {security_bits:.1} by the {} measure ({security_measure}) at a backlog of {backlog}. \
             At rt = {rt} it takes {rows} to keep p_short under {:e}.",
            self.security,
            self.measure.name(),
            self.risk
        )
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
}
