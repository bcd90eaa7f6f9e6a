//! The least `rt` of each setting, with the evidence for it.

use crate::grid::{Curve, Goal, Least};
use crate::number::bytes;
use crate::signable;
use crate::table::{Builder, Table};

pub(crate) fn least_rt(curves: &[&Curve]) -> Table {
    let shown = |least: Option<Least>| least.map(|least| least.to_string()).unwrap_or_default();
    let basis =
        |least: Option<Least>| least.map(|least| least.basis.to_string()).unwrap_or_default();
    let ram = |curve: &Curve| {
        let least = curve.least(Goal::SignAll)?;
        Some(format!("{}{}", least.sign(), bytes(curve.costs(least.nearest())?.ram_bytes)))
    };
    Builder::new(curves)
        .number("t", |curve| curve.setting.t)
        .number("k", |curve| curve.setting.k)
        .text("key pair for", |curve| curve.setting.size.map(|size| size.to_string()).unwrap_or_default())
        .text("note", |curve| signable::mark(curve.setting.t, curve.setting.k))
        .number("signs all", |curve| shown(curve.least(Goal::SignAll)))
        .text("evidence", |curve| basis(curve.least(Goal::SignAll)))
        .number("RAM", |curve| ram(curve).unwrap_or_default())
        .number("in lives alone", |curve| shown(curve.least_in_lives(Goal::SignAll)))
        .number("solver", |curve| curve.solvers_rt().map_or("none".into(), |rt| rt.to_string()))
        .number("loses none", |curve| shown(curve.least(Goal::LoseNone)))
        .text("its evidence", |curve| basis(curve.least(Goal::LoseNone)))
        .note(format!(
            "The least rt that signs every message, and the least that loses no one-time key. A range or a bound \
             means that the values of rt that were tried do not bracket it; mumhors solve tries all. In \
             lives alone: where no simulated life fell short, which can be lower, since a few lives \
             cannot show a small risk. RAM is computed.{}",
            signable::caution(curves.iter().map(|curve| (curve.setting.t, curve.setting.k)))
        ))
}
