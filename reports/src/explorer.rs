//! What the explorer shows of each point of a grid. All is worked out here; the page's script only picks.

use mumhors_analysis::{Costs, Summary, Wanted, can_sign};

use crate::grid::{Bits, Curve, CurveKey, Evidence, Floors, Goal, Grid, distance_from_paper};
use crate::number::{bytes, chance, estimate, grouped, percent, rounded};
use crate::signable;
use crate::tables::{modelled_p_loss, rare_p_loss};

/// The most points that the explorer holds. Each takes about half a kilobyte of the page.
const MOST_POINTS: usize = 2000;

/// The headings of [`Entry::facts`].
pub(crate) const FACTS: [&str; 10] = [
    "Utilization",
    "Keys lost",
    "Chance of any loss",
    "Chance of falling short",
    "RAM",
    "Signature",
    "Public key",
    "Security",
    "At any backlog",
    "Cycles on an ATmega2560",
];

pub(crate) struct Explorer {
    pub(crate) entries: Vec<Entry>,
    /// The index of the entry to open with.
    pub(crate) first: usize,
    pub(crate) points_left_out: usize,
}

pub(crate) struct Entry {
    pub(crate) setting: CurveKey,
    pub(crate) rt: u16,
    pub(crate) facts: [String; FACTS.len()],
    /// Words on how this `rt` compares with the least safe one.
    pub(crate) verdict: String,
    /// The mean one-time keys lost in simulation, for the explorer's curve.
    pub(crate) simulated: Option<f64>,
    pub(crate) modelled: Option<f64>,
    pub(crate) rerun: String,
    pub(crate) keygen: Option<String>,
}

impl Explorer {
    /// The explorer for a grid, or `None` unless there are several settings to choose from. Of too many, it keeps those
    /// nearest to the paper's.
    pub(crate) fn new(grid: &Grid, wanted: Wanted) -> Option<Self> {
        let focus = grid.focus()?.setting;
        let mut curves: Vec<&Curve> =
            grid.curves.iter().filter(|curve| !curve.by_rt.is_empty()).collect();
        curves.sort_by_key(|Curve { setting, .. }| {
            let CurveKey { t, k, size } = *setting;
            (size != focus.size, !can_sign(t, k), distance_from_paper(t, k))
        });
        let [nearest, _, ..] = curves[..] else { return None };
        let advised = nearest.least(Goal::SignAll).map_or(0, |least| least.nearest());

        let (mut entries, mut points_left_out) = (Vec::new(), 0);
        for curve in curves {
            if entries.len() + curve.by_rt.len() <= MOST_POINTS {
                entries.extend(
                    curve
                        .by_rt
                        .iter()
                        .filter_map(|(&rt, evidence)| Entry::new(curve, rt, evidence, wanted)),
                );
            } else {
                points_left_out += curve.by_rt.len();
            }
        }
        entries.sort_by_key(|entry| (entry.setting, entry.rt));
        let distance =
            |entry: &Entry| (entry.setting != nearest.setting, entry.rt.abs_diff(advised));
        let first = (0..entries.len()).min_by_key(|&at| distance(&entries[at]))?;
        Some(Self { entries, first, points_left_out })
    }
}

impl Entry {
    fn new(curve: &Curve, rt: u16, evidence: &Evidence, wanted: Wanted) -> Option<Self> {
        let (setting @ CurveKey { t, k, size }, costs) = (curve.setting, curve.costs(rt)?);
        let flags = format!("--t {t} --k {k} --rt {rt} {}", size?.flags());
        let (&Evidence { lives, model, tail }, floors) = (evidence, curve.floors(rt));
        let security = |pick: fn(Floors) -> Bits| {
            let Some(Bits { published, sealed }) = floors.map(pick) else {
                return "cannot sign with a 256-bit hash".into();
            };
            let is_short = sealed < wanted.security_bits;
            let short =
                if is_short { format!(": under {}", wanted.security_bits) } else { String::new() };
            format!("{published:.1} bits as published; {sealed:.1} sealed{short}")
        };
        let Costs {
            ram_bytes, signature_bytes, public_key_bytes, sign_cycles, update_cycles, ..
        } = costs;
        let cycles = format!(
            "{} to sign; {} to update (modelled)",
            rounded(sign_cycles),
            rounded(update_cycles)
        );
        let simulated = |show: fn(&Summary) -> String| lives.map(|s| show(s) + " simulated");
        let rough = if model.is_some_and(|m| m.rough) { " modelled roughly" } else { " modelled" };
        Some(Self {
            setting,
            rt,
            facts: [
                joined([simulated(|s| percent(s.utilization)), None]),
                joined([
                    simulated(|s| {
                        estimate(rounded, s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi)
                    }),
                    model.map(|m| rounded(m.keys_lost_mean) + rough),
                ]),
                joined([
                    (tail.map(|s| rare_p_loss(s) + " by rare events"))
                        .or(simulated(|s| estimate(chance, s.p_loss, s.p_loss_lo, s.p_loss_hi))),
                    model.map(|m| modelled_p_loss(m) + rough),
                ]),
                joined([
                    simulated(|s| estimate(chance, s.p_short, s.p_short_lo, s.p_short_hi)),
                    model.map(|m| chance(m.p_short) + rough),
                ]),
                format!("{} B", grouped(ram_bytes)),
                format!("{} B", grouped(signature_bytes)),
                bytes(public_key_bytes),
                security(|floors| floors.in_step),
                security(|floors| floors.any_backlog),
                floors.map_or("none".into(), |_| cycles),
            ],
            verdict: verdict(curve, rt),
            simulated: lives.map(|s| s.keys_lost_mean),
            modelled: model.map(|m| m.keys_lost_mean),
            rerun: match (lives, tail) {
                (Some(s), _) => format!(
                    "mumhors sweep {flags} --engine {} --trials {} --seed {}",
                    s.engine.name(),
                    s.trials,
                    s.seed
                ),
                (None, Some(s)) => {
                    format!("mumhors tail {flags} --precision {} --seed {}", s.precision, s.seed)
                }
                (None, None) => format!("mumhors predict {flags}"),
            },
            keygen: floors.map(|_| {
                format!("mumhors keygen {flags} --secret device.secret --public device.public")
            }),
        })
    }
}

fn joined(parts: [Option<String>; 2]) -> String {
    let known: Vec<String> = parts.into_iter().flatten().collect();
    if known.is_empty() { "not run".into() } else { known.join("; ") }
}

fn verdict(curve: &Curve, rt: u16) -> String {
    let CurveKey { t, k, .. } = curve.setting;
    if !can_sign(t, k) {
        return signable::caution([(t, k)]).trim_start().into();
    }
    let Some(least) = curve.least(Goal::SignAll) else { return String::new() };
    match least.enough {
        _ if rt <= least.too_few => {
            format!("Too few rows to be sure of signing every message: it takes {least}.")
        }
        Some(enough) if rt >= enough => {
            format!(
                "Enough rows to sign every message, if they are random or sealed: it takes {least} ({}).",
                least.basis
            )
        }
        _ => String::new(),
    }
}
