use mumhors_analysis::{self as analysis, Alternative, Interruptions};
use mumhors_reports::Tabular;
use mumhors_scheme::Params;
use mumhors_sim::store::Record;
use mumhors_sim::{Point, map_in_parallel};

use crate::face::Question;
use crate::grid::{self, FILE_OF_POINTS, HELD_ROWS, KEY_SIZES, MESSAGES, ROWS, SHAPES, Setting};
use crate::inputs::shared::{
    self, ENERGY, INTERRUPTIONS, ONE_VARIANT, POWER_CUTS, RESET_EVERY, RESTARTS, STORE, Store,
};
use crate::inputs::{Line, inputs, parse};
use crate::message::message;
use crate::observer::Watch;
use crate::out::{self, APPEARANCE, OUTPUT};
use crate::request::{Asked, request};
use crate::showing::WithCautions;
use crate::{Error, Result};

pub(super) const QUESTION: Question = Question {
    name: "costs",
    about: "Compute sizes, cycles, energy and battery life, beside other schemes",
    groups: &[
        SHAPES,
        HELD_ROWS,
        KEY_SIZES,
        ONE_VARIANT,
        FILE_OF_POINTS,
        OWN,
        STORE,
        INTERRUPTIONS,
        ENERGY,
        OUTPUT,
        APPEARANCE,
    ],
    answer: |asked| answer(asked).map(drop),
};

request! {
    /// Computes sizes, cycles, energy and battery life, beside other schemes.
    Costs -> analysis::Costs = answer of QUESTION
}

inputs! {
    OWN(Flags) for [Costs] {
        /// Cycles for each signature, in place of the model of this project's firmware
        cycles(number, "N") => CYCLES: f64 = parse::positive;
    }
}

fn answer(asked: Asked) -> Result<Vec<analysis::Costs>> {
    let options = |line: &Line| {
        let interruptions =
            (line.value(POWER_CUTS)?, line.value(RESET_EVERY)?, line.value(RESTARTS)?);
        let store = Store::at(line)?;
        Ok((interruptions, store, shared::energy(line, store.chip)?, line.given(CYCLES)?))
    };
    let cases = grid::cases(asked, options, Params::check_signable)?;
    let names_a_chip = cases.iter().any(|(_, (_, store, ..))| store.chip.is_some());
    let sized = cases.into_iter().map(
        |(setting, ((cuts, reset_every, restarts), store, energy, cycles))| {
            let target = store.target(Interruptions::new(cuts, reset_every).restarting(restarts));
            let case = |point| (target, point, setting.variant, energy, cycles);
            let point = sized(asked.watch, setting, target.interruptions);
            (setting.point.params.to_string(), point.map(case))
        },
    );
    let cases = grid::keep_possible(asked.watch, sized)?;
    let mut dir = out::open(asked, &[analysis::Costs::FILE, Alternative::FILE])?;
    let stage = || asked.watch.stage("modelling");
    let mut rows =
        map_in_parallel(0, &cases, &stage(), |&(target, point, variant, energy, cycles)| {
            analysis::Costs::on(target, point, variant, energy, cycles)
        })?;
    rows.dedup();
    let of_chip = if names_a_chip { Tabular::cautions_of_chip(&rows) } else { Vec::new() };
    asked.show(&WithCautions(&rows, of_chip));
    if let Some(dir) = &mut dir {
        dir.update_table(&rows)?;
        dir.update_table(&map_in_parallel(0, &rows, &stage(), Alternative::all_for)?.concat())?;
        out::finish(asked, dir)?;
    }
    Ok(rows)
}

/// The setting's point with more rows for the interruptions. If its rows were given, they are the whole key pair, and
/// stay.
fn sized(watch: Watch, setting: Setting, interruptions: Interruptions) -> Result<Point> {
    let allowing = |point| {
        interruptions.allowed_for(point).ok_or_else(|| {
            let mends = message![
                POWER_CUTS.lower(),
                ", ",
                RESTARTS.lower(),
                ", ",
                MESSAGES.lower(),
                ", or ",
                RESET_EVERY.raise()
            ];
            Error::request(message!["no key pair has the rows; ", mends])
        })
    };
    if !setting.has_given_rows {
        return allowing(setting.point);
    }
    let Point { params, messages } = setting.point;
    let (t, k, rt) = (params.t().into(), params.k().into(), params.rt().into());
    let least = Params::for_messages(t, k, rt, messages).unwrap_or(params);
    let needed = allowing(Point { params: least, messages })?.params.rows();
    if needed > params.rows() {
        watch.caution(message![
            format!("{params} is too small for these cuts and resets; "),
            ROWS.set().to(needed).along_with(MESSAGES.set().to(messages))
        ]);
    }
    Ok(setting.point)
}
