//! Cycles on the ATmega2560.

use mumhors_analysis::{AvrSummary, paper};
use mumhors_sim::avr::{PHASES, Source};

use super::RT_AXIS;
use super::pages::Pages;
use crate::figure::{AxisKind, Body, Chart, Figure, Ink, Look, Mark, Series, Stroke};
use crate::study::{OnGrid, along_rt, distance_from_paper};

pub(crate) fn figures(all: &[AvrSummary]) -> Vec<Figure> {
    let mut figures = Vec::new();
    for (source, prefix, origin) in [
        (Source::Simavr, "avr", "Simulated in simavr."),
        (Source::Board, "board", "Measured by the board's timers."),
    ] {
        let rows: Vec<AvrSummary> = all.iter().filter(|s| s.source == source).cloned().collect();
        let nearest_the_paper = rows.iter().min_by_key(|s| distance_from_paper(s));
        figures.extend(nearest_the_paper.map(|row| by_phase(row, prefix, origin)));
        figures.extend(against_rt(&rows, prefix, origin));
    }
    figures
}

fn cited() -> [Series; 2] {
    let line = |name: &str, stroke, cycles: u32| {
        let label = format!("paper's {name} (t = 1024, k = 25)");
        Series::new(label, Ink::Neutral, Look::Horizontal(stroke), [Mark::at(0, cycles)])
    };
    [
        line("MUM-HORS", Stroke::Dashed, paper::AVR_CYCLES),
        line("HORS", Stroke::Dotted, paper::AVR_HORS_CYCLES),
    ]
}

fn by_phase(row: &AvrSummary, prefix: &str, origin: &str) -> Figure {
    let mark = |at: u32, (mean, min, max): (f64, u32, u32)| {
        Mark::at(at, mean).between(min.into(), max.into())
    };
    let phases = (0..).zip(row.phases()).map(|(at, cycles)| mark(at, cycles));
    let whole =
        mark(PHASES.len() as u32, (row.sign_cycles_mean, row.sign_cycles_min, row.sign_cycles_max));
    let mut series = vec![Series::new(
        "mean, with least and most",
        Ink::Nth(0),
        Look::Points,
        phases.chain([whole]),
    )];
    series.extend(cited());
    let names = ["indices", "lookup", "derivation", "clear", "refill", "signing"];
    Figure {
        name: format!("{prefix}-phases"),
        title: "Cycles by phase on an ATmega2560".into(),
        subtitle: format!(
            "t = {}, k = {}, rt = {}; {} signings. {origin}",
            row.t, row.k, row.rt, row.signings
        ),
        body: Body::Chart(Chart {
            x: AxisKind::Names(names.map(String::from).into())
                .labelled("phase (signing is the first three together)"),
            y: AxisKind::Log.labelled("cycles"),
            series,
        }),
    }
}

fn against_rt(rows: &[AvrSummary], prefix: &str, origin: &str) -> Vec<Figure> {
    let pages = Pages {
        name: &format!("{prefix}-cycles"),
        title: "Cycles to sign on an ATmega2560, against rt",
        method: &format!("Means per signing. {origin}"),
        x: AxisKind::Whole.labelled(RT_AXIS),
        y: AxisKind::FromZero.labelled("cycles"),
    };
    pages.draw(rows.iter().map(OnGrid::setting), |setting, label, ink| {
        let marks = |cycles: fn(&AvrSummary) -> f64| {
            along_rt(rows, setting).into_iter().map(move |s| Mark::at(s.rt, cycles(s)))
        };
        let mut series = vec![
            Series::new(label, ink, Look::Joined, marks(|s| s.sign_cycles_mean)),
            Series::new("the idle update", ink, Look::Crosses, marks(|s| s.update_cycles_mean)),
        ];
        series.extend(cited());
        series
    })
}
