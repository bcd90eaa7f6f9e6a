//! A figure as JSON, with the scales, colours and legend that its SVG has. Python draws that with matplotlib.

use plotters::style::RGBColor;
use serde_json::{Value, json};

use super::bars::{Stacks, total};
use super::chart::{Panels, shows_leaving};
use super::heat_map::{Cells, fill};
use super::legend::{Legend, Sample};
use super::scale::Scale;
use super::style::{block_colour, colour};
use super::{Canvas, Layout};
use crate::figure::{Axis, Bar, Bars, Body, Chart, Figure, HeatMap, Ink, Look, Series, Stroke};
use crate::latex;
use crate::number::rounded;

/// The canvas for which a description's ticks are chosen. Ticks that fit a paper's column fit any usual axes.
const CANVAS: Canvas = Canvas::Column;

impl Figure {
    pub(crate) fn description(&self) -> Value {
        let (mut described, legend) = match &self.body {
            Body::Chart(chart) => of_chart(chart),
            Body::HeatMap(map) => of_map(map),
            Body::Bars(bars) => of_bars(bars),
        };
        described["title"] = json!(self.title);
        described["caption"] = json!(self.whole_caption().trim());
        described["latex_caption"] = json!(latex::prose(self.whole_caption().trim()));
        described["legend"] = of_legend(&legend);
        described
    }
}

fn of_chart(chart: &Chart) -> (Value, Legend) {
    let layout = Panels::new(chart, CANVAS);
    let of_series = |series: &Series| {
        let marks = series.marks.iter().map(|mark| {
            let beyond = layout.beyond(series.look, mark).filter(|_| shows_leaving(series));
            json!({ "x": mark.x, "y": mark.y, "interval": mark.interval, "beyond": beyond })
        });
        json!({
            "label": series.label,
            "pen": pen(series.ink, Sample::Series(series.look)),
            "shift": layout.dodge(series),
            "marks": Value::from_iter(marks),
        })
    };
    let panels = chart.panels.iter().map(|panel| {
        json!({ "title": panel.title, "series": Value::from_iter(panel.series.iter().map(of_series)) })
    });
    let described = json!({
        "kind": "chart",
        "x": of_axis(&chart.x, &layout.x),
        "y": of_axis(&chart.y, &layout.y),
        "panels": Value::from_iter(panels),
    });
    (described, layout.legend())
}

fn of_map(map: &HeatMap) -> (Value, Legend) {
    let cells = map.cells.iter().map(|cell| {
        json!({
            "column": cell.column,
            "row": cell.row,
            "colour": hexadecimal(fill(cell)),
            "value": cell.value,
            "is_marked": cell.is_marked,
        })
    });
    let described = json!({
        "kind": "map",
        "x": { "label": map.columns.label, "names": map.columns.names },
        "y": { "label": map.rows.label, "names": map.rows.names },
        "cells": Value::from_iter(cells),
    });
    (described, Cells::without_notes(map, CANVAS).legend())
}

fn of_bars(bars: &Bars) -> (Value, Legend) {
    let of_bar = |bar: &Bar| {
        let parts = bar.parts.iter();
        let parts =
            parts.map(|it| json!({ "length": it.length, "pen": pen(it.ink, Sample::Block) }));
        json!({ "name": bar.name, "total": rounded(total(bar)), "parts": Value::from_iter(parts) })
    };
    let layout = Stacks::new(bars, CANVAS);
    let described = json!({
        "kind": "bars",
        "x": of_axis(&bars.axis, &layout.scale),
        "bars": Value::from_iter(bars.bars.iter().map(of_bar)),
    });
    (described, layout.legend())
}

fn of_axis(axis: &Axis, scale: &Scale) -> Value {
    json!({
        "label": axis.label,
        "spacing": scale.spacing,
        "limits": [scale.lo, scale.hi],
        "ticks": scale.ticks,
    })
}

fn of_legend(legend: &Legend) -> Value {
    legend.entries().map(|it| json!({ "label": it.label, "pen": pen(it.ink, it.sample) })).collect()
}

/// How a series is drawn, as JSON. Its field `ink` is the number that picks a marker, or null for the neutral one.
fn pen(ink: Ink, sample: Sample) -> Value {
    let (look, stroke) = match sample {
        Sample::Series(Look::Points) => ("points", None),
        Sample::Series(Look::OpenPoints) => ("open points", None),
        Sample::Series(Look::Joined) => ("points", Some(Stroke::Solid)),
        Sample::Series(Look::Line(stroke)) => ("line", Some(stroke)),
        Sample::Series(Look::Vertical(stroke)) => ("vertical", Some(stroke)),
        Sample::Series(Look::Horizontal(stroke)) => ("horizontal", Some(stroke)),
        Sample::Series(Look::UpperBounds) => ("bounds", None),
        Sample::Series(Look::Crosses) => ("crosses", None),
        Sample::Series(Look::Ring) => ("ring", None),
        Sample::Series(Look::Frame) => ("frame", None),
        Sample::OffScale => ("off the scale", None),
        Sample::Block => ("block", None),
        Sample::Corner => ("corner", None),
        Sample::None => ("none", None),
    };
    let number = if let Ink::Nth(number) = ink { Some(number) } else { None };
    let colour = if matches!(sample, Sample::Block) { block_colour(ink) } else { colour(ink) };
    json!({ "look": look, "stroke": stroke, "ink": number, "colour": hexadecimal(colour) })
}

fn hexadecimal(RGBColor(red, green, blue): RGBColor) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}
