//! Points, lines and intervals, in panels that share two axes.

use plotters::style::text_anchor::HPos;

use super::frame::Frame;
use super::legend::{Entry, Legend, Sample};
use super::marks::{Beyond, Pen};
use super::scale::{Room, Scale};
use super::style::{NORMAL, SMALL, text, upright, wrap};
use super::{Area, Canvas, Drawn, FOOT, LINE_HEIGHT, Layout, Pixel, first_to_fit};
use crate::figure::{AxisKind, Chart, Ink, Look, Mark, Series, Stroke};

/// The least gap in pixels between two columns of panels.
const LEAST_GAP: i32 = 28;
/// The gap in pixels between two rows of panels, for the ticks of the row above.
const BETWEEN_ROWS: i32 = 44;
const TITLE_LINE: i32 = 28;
/// The pixels by which the label of the last tick may reach past its panel.
const LAST_TICK: i32 = 22;

pub(super) struct Panels<'a> {
    chart: &'a Chart,
    canvas: Canvas,
    pub(super) x: Scale,
    pub(super) y: Scale,
    /// The lines of each axis's label.
    labels: [Vec<String>; 2],
    columns: i32,
    gap: i32,
    left: i32,
    /// The height in pixels that is left above each panel for its title.
    head: i32,
    size: Pixel,
}

impl<'a> Panels<'a> {
    pub(super) fn new(chart: &'a Chart, canvas: Canvas) -> Self {
        // In a column, the panels give way to a long legend.
        let (columns, heights) = match (canvas, chart.panels.len()) {
            (Canvas::Column, ..=1) => (1, 260..=340),
            (Canvas::Column, 2) => (2, 220..=280),
            (Canvas::Column, _) => (2, 120..=140),
            (_, ..=1) => (1, 540..=540),
            (_, 2) => (2, 460..=460),
            (_, 3) => (3, 440..=440),
            (_, 4) => (2, 340..=340),
            (_, _) => (3, 320..=320),
        };
        let heights = heights.rev().step_by(10);
        first_to_fit(canvas, heights.map(|height| Self::sized(chart, canvas, columns, height)))
    }

    fn sized(chart: &'a Chart, canvas: Canvas, columns: i32, height: i32) -> Self {
        let marks_of = |wanted: fn(Look) -> bool| {
            chart
                .series()
                .filter(move |series| wanted(series.look))
                .flat_map(|series| &series.marks)
        };
        // A line across the plot would get a tick of its own, where ticks are on the values.
        let xs = match chart.x.kind {
            AxisKind::LogAtValues => marks_of(|look| {
                !matches!(look, Look::Horizontal(_) | Look::Vertical(_) | Look::Ring | Look::Frame)
            }),
            _ => marks_of(|look| !matches!(look, Look::Horizontal(_))),
        };
        let xs: Vec<f64> = xs.map(|mark| mark.x).collect();
        let ys = marks_of(|look| !matches!(look, Look::Vertical(_))).flat_map(|mark| {
            let (lo, hi) = mark.interval.unwrap_or((mark.y, mark.y));
            [mark.y, lo, hi]
        });
        let y = Scale::fit(&chart.y, ys, Room::Up(height));
        let rows = (chart.panels.len().max(1) as i32 + columns - 1) / columns;
        let y_label = wrap(&chart.y.label, NORMAL, rows * height + 30);
        let left = canvas.margin() + y.widest_label() + 26 + LINE_HEIGHT * y_label.len() as i32;
        let across = canvas.width() - canvas.margin() - LAST_TICK - left;
        let width_with = |gap: i32| (across - (columns - 1) * gap) / columns;
        let fit_x = |width| Scale::fit(&chart.x, xs.iter().copied(), Room::Across(width));
        // The last label of one panel must not run into the first of the next.
        let overhang = fit_x(width_with(LEAST_GAP)).overhang(width_with(LEAST_GAP));
        let gap = LEAST_GAP.max(overhang + 14);
        let (width, x) = (width_with(gap), fit_x(width_with(gap)));
        let title_lines =
            chart.panels.iter().map(|panel| wrap(&panel.title, SMALL, width).len() as i32).max();
        let head =
            16 + if chart.panels.len() > 1 { TITLE_LINE * title_lines.unwrap_or(0) } else { 0 };
        let labels = [wrap(&chart.x.label, NORMAL, across), y_label];
        Self { chart, canvas, x, y, labels, columns, gap, left, head, size: (width, height) }
    }

    /// The y in pixels of the lower edge of the last row of panels.
    fn bottom(&self) -> i32 {
        self.frame(self.chart.panels.len().max(1) as i32 - 1).bottom()
    }

    fn frame(&self, number: i32) -> Frame<'_> {
        let (width, height) = self.size;
        let left = self.left + number % self.columns * (width + self.gap);
        let top = self.head + number / self.columns * (self.head + height + BETWEEN_ROWS);
        Frame { x: &self.x, y: &self.y, left, top, width, height }
    }

    /// The edge that a mark is drawn at, if it is off the scale.
    pub(super) fn beyond(&self, look: Look, mark: &Mark) -> Option<Beyond> {
        let has_x = !matches!(look, Look::Horizontal(_));
        let has_y = !matches!(look, Look::Vertical(_));
        if has_y && !self.y.holds(mark.y) {
            Some(if mark.y > self.y.hi { Beyond::Top } else { Beyond::Bottom })
        } else if has_x && !self.x.holds(mark.x) {
            Some(if mark.x > self.x.hi { Beyond::Right } else { Beyond::Left })
        } else {
            None
        }
    }

    /// Pixels to shift a series by, so that markers at the same x stand side by side.
    pub(super) fn dodge(&self, series: &Series) -> i32 {
        let index = |ink| if let Ink::Nth(n) = ink { Some(n as i32) } else { None };
        let last = self.chart.series().filter_map(|series| index(series.ink)).max();
        // Bounds often coincide, and have no line that a shift would bend.
        let step = if self.columns > 1 { 1 } else { 2 }
            * if series.look == Look::UpperBounds { 2 } else { 1 };
        let shift = index(series.ink).zip(last).map(|(n, last)| (2 * n - last) * step);
        shift.filter(|_| self.chart.side_by_side).unwrap_or(0)
    }

    fn draw_lines(&self, pen: &Pen, frame: &Frame, series: &Series) -> Drawn {
        let stroke = match series.look {
            Look::Joined => Stroke::Solid,
            Look::Line(stroke) => stroke,
            Look::Vertical(stroke) | Look::Horizontal(stroke) => {
                for mark in
                    series.marks.iter().filter(|mark| self.beyond(series.look, mark).is_none())
                {
                    let ends = match series.look {
                        Look::Vertical(_) => [self.y.lo, self.y.hi].map(|y| frame.pixel(mark.x, y)),
                        _ => [self.x.lo, self.x.hi].map(|x| frame.pixel(x, mark.y)),
                    };
                    pen.line(ends.into(), stroke)?;
                }
                return Ok(());
            }
            Look::Points
            | Look::OpenPoints
            | Look::UpperBounds
            | Look::Crosses
            | Look::Ring
            | Look::Frame => return Ok(()),
        };
        let shift = self.dodge(series);
        for mut path in paths(frame, &series.marks) {
            // A line of one point has no marker to show it.
            if let ([(x, y)], Look::Line(_)) = (&path[..], series.look) {
                path = vec![(x - 24, *y), (x + 24, *y)];
            }
            pen.line(path.into_iter().map(|(x, y)| (x + shift, y)).collect(), stroke)?;
        }
        Ok(())
    }

    fn draw_symbols(&self, pen: &Pen, frame: &Frame, series: &Series) -> Drawn {
        for mark in &series.marks {
            let (x, y) = frame.pixel(mark.x, mark.y);
            let at = (x + self.dodge(series), y);
            if let Some(beyond) = self.beyond(series.look, mark) {
                if shows_leaving(series) {
                    pen.off_scale(at, beyond)?;
                }
                if !matches!(series.look, Look::Ring | Look::Frame) {
                    continue;
                }
            }
            if let Some((lo, hi)) = mark.interval {
                pen.error_bar(at.0, [lo, hi].map(|y| frame.pixel(mark.x, y).1))?;
            }
            pen.symbol(at, series.look)?;
        }
        Ok(())
    }
}

impl Layout for Panels<'_> {
    fn height(&self) -> i32 {
        self.bottom() + FOOT + LINE_HEIGHT * (self.labels[0].len().max(1) as i32 - 1)
    }

    fn legend(&self) -> Legend {
        let inks = self.chart.inks.iter().enumerate().map(|(n, label)| Entry {
            label: label.clone(),
            ink: Ink::Nth(n),
            sample: Sample::Series(Look::Joined),
        });
        let looks =
            self.chart.series().filter(|series| !series.marks.is_empty()).map(|series| Entry {
                label: series.label.clone(),
                ink: if self.chart.inks.is_empty() { series.ink } else { Ink::Neutral },
                sample: Sample::Series(series.look),
            });
        let leaves_the_scale = |series: &Series| {
            shows_leaving(series)
                && series.marks.iter().any(|mark| self.beyond(series.look, mark).is_some())
        };
        let off_scale = self.chart.series().any(leaves_the_scale).then(|| Entry {
            label: "off the scale".into(),
            ink: Ink::Neutral,
            sample: Sample::OffScale,
        });
        Legend::on(self.canvas).with(inks).with(looks.chain(off_scale))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let pen = |series: &Series| Pen {
            area,
            ink: series.ink,
            is_fine: self.columns > 1 || self.canvas == Canvas::Column,
        };
        for (number, panel) in (0..).zip(&self.chart.panels) {
            let frame = self.frame(number);
            frame.draw(area, number % self.columns == 0)?;
            let title = wrap(&panel.title, SMALL, frame.width);
            for (line, words) in (0..).zip(&title).filter(|_| self.chart.panels.len() > 1) {
                let above =
                    (frame.left + frame.width / 2, frame.top - self.head + 22 + line * TITLE_LINE);
                area.draw_text(words, &text(SMALL, HPos::Center), above)?;
            }
            // Lines first, so that none covers a marker.
            panel
                .series
                .iter()
                .try_for_each(|series| self.draw_lines(&pen(series), &frame, series))?;
            panel
                .series
                .iter()
                .try_for_each(|series| self.draw_symbols(&pen(series), &frame, series))?;
        }
        let (bottom, margin, [x_label, y_label]) =
            (self.bottom(), self.canvas.margin(), &self.labels);
        let middle = self.left.midpoint(self.canvas.width() - margin - LAST_TICK);
        for (line, words) in (0..).zip(x_label) {
            area.draw_text(
                words,
                &text(NORMAL, HPos::Center),
                (middle, bottom + 66 + line * LINE_HEIGHT),
            )?;
        }
        for (line, words) in (0..).zip(y_label) {
            area.draw_text(
                words,
                &upright(NORMAL),
                (margin + 12 + line * LINE_HEIGHT, self.head.midpoint(bottom)),
            )?;
        }
        Ok(())
    }
}

/// Whether the series gets an arrowhead where it leaves the scale. A line that runs off the edge needs no arrowhead,
/// and nor do the open markers on it.
pub(super) fn shows_leaving(series: &Series) -> bool {
    !matches!(series.look, Look::Line(_) | Look::OpenPoints)
}

/// The stretches of a line that are on the scale, each carried on to the edge where it leaves.
fn paths(frame: &Frame, marks: &[Mark]) -> Vec<Vec<Pixel>> {
    let is_on = |mark: &Mark| frame.y.holds(mark.y);
    let (mut paths, mut start) = (Vec::new(), 0);
    for stretch in marks.chunk_by(|a, b| is_on(a) == is_on(b)) {
        let (first, last, end) = (&stretch[0], &stretch[stretch.len() - 1], start + stretch.len());
        if is_on(first) {
            let exit = |on: &Mark, off: &Mark| frame.exit((on.x, on.y), (off.x, off.y));
            let before = marks[..start].last().map(|off| exit(first, off));
            let after = marks.get(end).map(|off| exit(last, off));
            let own = stretch.iter().map(|mark| frame.pixel(mark.x, mark.y));
            paths.push(before.into_iter().chain(own).chain(after).collect());
        }
        start = end;
    }
    paths
}
