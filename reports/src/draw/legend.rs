//! The legend, under the plot so that it hides nothing.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::marks::{self, Beyond, Pen};
use super::style::{MUTED, SMALL, text, text_width, wrap};
use super::{Area, Canvas, Drawn, LINE_HEIGHT, Pixel};
use crate::figure::{Ink, Look, Stroke};

/// A legend's sizes, in pixels.
struct Metrics {
    /// The length of a sample of a line.
    sample: i32,
    /// The gap in pixels between two entries on one line.
    gap: i32,
    line_height: i32,
}

const WIDE: Metrics = Metrics { sample: 46, gap: 32, line_height: LINE_HEIGHT };
const IN_A_COLUMN: Metrics = Metrics { sample: 34, gap: 18, line_height: 29 };

#[derive(Clone, Copy)]
pub(super) enum Sample {
    Series(Look),
    OffScale,
    Block,
    Corner,
    /// The legend shows this text with no symbol.
    None,
}

impl Metrics {
    fn indent(&self, sample: Sample) -> i32 {
        if matches!(sample, Sample::None) { 0 } else { self.sample + self.sample / 4 }
    }
}

pub(super) struct Entry {
    pub(super) label: String,
    pub(super) ink: Ink,
    pub(super) sample: Sample,
}

pub(super) struct Legend {
    canvas: Canvas,
    /// Each entry, with the lines of its label and its position.
    entries: Vec<(Entry, Vec<String>, Pixel)>,
}

impl Legend {
    pub(super) fn on(canvas: Canvas) -> Self {
        Self { canvas, entries: Vec::new() }
    }

    /// Adds entries, starting a line. A label that several inks share is shown once, in grey.
    pub(super) fn with(mut self, entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut listed: Vec<Entry> = Vec::new();
        for entry in entries.into_iter().filter(|entry| !entry.label.is_empty()) {
            match listed.iter_mut().find(|first| first.label == entry.label) {
                Some(first) if first.ink != entry.ink => first.ink = Ink::Neutral,
                Some(_) => {}
                None => listed.push(entry),
            }
        }
        listed.sort_by_key(|entry| entry.ink == Ink::Neutral);

        let (margin, room) = (self.canvas.margin(), self.canvas.room());
        let (mut x, mut y) = (margin, self.height().max(LINE_HEIGHT / 2));
        for entry in listed {
            let indent = self.metrics().indent(entry.sample);
            let lines = wrap(&entry.label, SMALL, room - indent);
            let width = indent + text_width(&entry.label, SMALL);
            if x > margin && x + width > margin + room {
                (x, y) = (margin, self.height());
            }
            self.entries.push((entry, lines, (x, y)));
            x += width + self.metrics().gap;
        }
        self
    }

    fn metrics(&self) -> &'static Metrics {
        if self.canvas == Canvas::Wide { &WIDE } else { &IN_A_COLUMN }
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().map(|(entry, ..)| entry)
    }

    pub(super) fn height(&self) -> i32 {
        self.entries
            .last()
            .map_or(0, |(_, lines, (_, y))| y + self.metrics().line_height * lines.len() as i32)
    }

    pub(super) fn draw(&self, area: &Area) -> Drawn {
        let length = self.metrics().sample;
        for &(Entry { ink, sample, .. }, ref lines, (x, y)) in &self.entries {
            let (pen, middle) =
                (Pen { area, ink, is_fine: self.canvas == Canvas::Column }, x + length / 2);
            let (line, block) =
                (vec![(x, y), (x + length, y)], [(x, y - 12), (x + length, y + 12)]);
            match sample {
                Sample::Series(
                    Look::Line(stroke) | Look::Vertical(stroke) | Look::Horizontal(stroke),
                ) => pen.line(line, stroke)?,
                Sample::Series(Look::Joined) => {
                    pen.line(line, Stroke::Solid)?;
                    pen.symbol((middle, y), Look::Joined)?;
                }
                Sample::Series(Look::UpperBounds) => {
                    pen.symbol((middle, y - 11), Look::UpperBounds)?
                }
                Sample::Series(look) => pen.symbol((middle, y), look)?,
                Sample::OffScale => pen.off_scale((middle, y + 9), Beyond::Bottom)?,
                Sample::Block => marks::block(area, block, ink)?,
                Sample::Corner => {
                    area.draw(&Rectangle::new(block, MUTED.stroke_width(1)))?;
                    marks::corner(area, (x + length, y - 12))?;
                }
                Sample::None => {}
            }
            for (number, line) in (0..).zip(lines) {
                area.draw_text(
                    line,
                    &text(SMALL, HPos::Left),
                    (x + self.metrics().indent(sample), y + number * self.metrics().line_height),
                )?;
            }
        }
        Ok(())
    }
}
