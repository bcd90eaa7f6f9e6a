//! The least `rt` that signs every message, over `t` and `k`.

use mumhors_analysis::Wanted;

use super::map::Map;
use super::{key_size, left_out};
use crate::figure::{Body, Cell, Figure, HeatMap};
use crate::grid::{Bits, Curve, Goal, Grid, Least};
use crate::number::{as_typed, bytes};
use crate::signable::{self, CANNOT_SIGN};

/// The map of the least `rt` over `t` and `k`. `None` unless there are two settings to compare.
pub(crate) fn figure(grid: &Grid, wanted: Wanted) -> Option<Figure> {
    let with_least = |curve| Some((curve, Curve::least(curve, Goal::SignAll)?));
    let all: Vec<(&Curve, Least)> = grid.main().into_iter().filter_map(with_least).collect();
    let [(first, _), _, ..] = all[..] else { return None };
    let map = Map::new(all.iter().map(|(curve, _)| curve.setting));
    let shown: Vec<_> = all
        .iter()
        .filter_map(|&(curve, least)| Some((map.place(curve.setting)?, curve, least)))
        .collect();

    let bracketed = || shown.iter().filter_map(|(.., least)| least.exact());
    let (fewest, most) = (bracketed().min().unwrap_or(1), bracketed().max().unwrap_or(0));
    let shade = |rt: u16| f64::from(rt - fewest) / f64::from((most - fewest).max(1));
    let cells = shown.iter().map(|&((column, row), curve, least)| Cell {
        column,
        row,
        shade: least.exact().map(shade),
        value: format!("{least}{}", if least.is_sure() { "" } else { "*" }),
        notes: notes(curve, least),
        is_marked: curve
            .floors_at_least_rt()
            .is_none_or(|floors| floors.in_step.sealed < wanted.security_bits),
    });

    let mut subtitle = key_size(first.setting.size);
    subtitle += &format!(
        "For random messages, at a risk of {}. Modelled, or simulated where the model is inaccurate.",
        as_typed(grid.risk)
    );
    if shown.iter().any(|(.., least)| !least.is_sure()) {
        subtitle += " A star marks weaker evidence, which cannot show that risk.";
    }
    if bracketed().count() < shown.len() {
        subtitle += " In grey cells, the values of rt that were tried do not settle it.";
    }

    subtitle += &signable::caution(shown.iter().map(|(_, it, _)| (it.setting.t, it.setting.k)));
    let darker = if most > fewest { " Darker cells need more." } else { "" };
    let falls_to_nothing = shown.iter().all(|(_, curve, least)| {
        least.exact() == Some(1)
            || curve.floors_at_least_rt().is_none_or(|floors| floors.any_backlog.sealed == 0.0)
    });
    let at_any_backlog = match falls_to_nothing {
        true => " At any backlog, as against blocked packets, the floor is 0 unless rt is 1.",
        false => " At any backlog, as against blocked packets, it can be lower.",
    };
    let (columns, rows) = map.names();
    Some(Figure {
        name: "least-rt".into(),
        title: "The least rt that signs every message".into(),
        subtitle,
        left_out: left_out(shown.len(), grid.curves.len(), "settings"),
        caption: format!("Each cell gives the number of rows that the bitmap needs.{darker}"),
        body: Body::HeatMap(HeatMap {
            columns,
            rows,
            cells: cells.collect(),
            value_name: "least rt",
            about_notes: format!(
                "Under each rt are its RAM, the rt that the paper's solver gives, and the floor on security as \
                 published or sealed (unreviewed), for one verifier that keeps up.{at_any_backlog}"
            ),
            about_marks: format!(
                "under {} bits even if sealed, or {CANNOT_SIGN}",
                wanted.security_bits
            ),
        }),
    })
}

fn notes(curve: &Curve, least: Least) -> Vec<String> {
    // A floor is rounded down.
    let bits =
        |Bits { published, sealed }| format!("{} or {} bits", published.floor(), sealed.floor());
    let notes = [
        curve
            .costs(least.nearest())
            .map(|costs| format!("{}{}", least.sign(), bytes(costs.ram_bytes))),
        Some(curve.solvers_rt().map_or("solver fails".into(), |rt| format!("solver says {rt}"))),
        Some(curve.floors_at_least_rt().map_or(CANNOT_SIGN.into(), |floors| bits(floors.in_step))),
    ];
    notes.into_iter().flatten().collect()
}
