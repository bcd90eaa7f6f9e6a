//! Points, lines and intervals on two axes.

use super::marks::{self, Pixel};
use super::scale::{Room, Scale};
use super::{Area, Drawn, frame};
use crate::figure::{AxisKind, Chart, Ink, Look, Mark, Series, Stroke};

pub(super) fn draw(area: &Area, chart: &Chart) -> Drawn {
    let marks_without = |skip: fn(Look) -> bool| {
        chart
            .series
            .iter()
            .filter(move |series| !skip(series.look))
            .flat_map(|series| &series.marks)
    };
    let xs = marks_without(|look| matches!(look, Look::Horizontal(_))).map(|mark| mark.x);
    let ys = marks_without(|look| matches!(look, Look::Vertical(_))).flat_map(|mark| {
        let (lo, hi) = mark.interval.unwrap_or((mark.y, mark.y));
        [mark.y, lo, hi]
    });
    let x = Scale::fit(&chart.x.kind, xs, Room::Across(1000));
    let y = Scale::fit(&chart.y.kind, ys, Room::Up(540));
    let plot = frame(area, (&chart.x, x.clone()), (&chart.y, y.clone()), true)?;
    let (left, top) = area.get_base_pixel();
    let pixel = |x: f64, y: f64| -> Pixel {
        let (x, y) = plot.backend_coord(&(x, y));
        (x - left, y - top)
    };
    let visible = |series: &Series| -> Vec<Mark> {
        series.marks.iter().copied().filter(|mark| x.holds(mark.x) && y.holds(mark.y)).collect()
    };

    let placed = |series: &Series, mark: &Mark, y: f64| {
        let (x, y) = pixel(mark.x, y);
        (x + dodge(chart, series), y)
    };

    // Lines first, so that none covers a marker.
    for series in &chart.series {
        let path = || visible(series).iter().map(|mark| placed(series, mark, mark.y)).collect();
        let line = |points, stroke| marks::line(area, points, series.ink, stroke);
        match series.look {
            Look::Joined => line(path(), Stroke::Solid)?,
            Look::Line(stroke) => line(path(), stroke)?,
            Look::Vertical(stroke) | Look::Horizontal(stroke) => {
                for mark in &series.marks {
                    let ends = match series.look {
                        Look::Vertical(_) => [pixel(mark.x, y.lo), pixel(mark.x, y.hi)],
                        _ => [pixel(x.lo, mark.y), pixel(x.hi, mark.y)],
                    };
                    line(own_part(chart, series, mark, ends), stroke)?;
                }
            }
            Look::Points | Look::UpperBounds | Look::Crosses => {}
        }
    }
    for series in &chart.series {
        for mark in visible(series) {
            let at = placed(series, &mark, mark.y);
            if let Some((lo, hi)) = mark.interval {
                marks::error_bar(area, at.0, [lo, hi].map(|y| pixel(mark.x, y).1), series.ink)?;
            }
            marks::symbol(area, at, series.ink, series.look)?;
        }
    }
    Ok(())
}

/// Pixels to shift a series by, so that markers at the same whole number stand side by side.
fn dodge(chart: &Chart, series: &Series) -> i32 {
    let index = |series: &Series| match (series.ink, series.look) {
        (Ink::Nth(n), Look::Points | Look::Joined | Look::UpperBounds) => Some(n as i32),
        _ => None,
    };
    let is_discrete = matches!(chart.x.kind, AxisKind::Whole | AxisKind::Names(_));
    let last = chart.series.iter().filter_map(index).max().filter(|_| is_discrete);
    index(series).zip(last).map_or(0, |(n, last)| (2 * n - last) * 6)
}

/// Lines across the plot that coincide share its length, so that each colour shows.
fn own_part(chart: &Chart, series: &Series, mark: &Mark, [from, to]: [Pixel; 2]) -> Vec<Pixel> {
    let coincides = |other: &&Series| {
        other.look == series.look && other.marks.iter().any(|m| (m.x, m.y) == (mark.x, mark.y))
    };
    let sharers: Vec<&Series> = chart.series.iter().filter(coincides).collect();
    let place = sharers.iter().position(|other| other.ink == series.ink).unwrap_or(0) as i32;
    let along = |a: i32, b: i32, part: i32| a + (b - a) * part / sharers.len() as i32;
    [place, place + 1].map(|part| (along(from.0, to.0, part), along(from.1, to.1, part))).into()
}
