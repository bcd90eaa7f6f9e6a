//! The legend, under the plot so that it hides nothing.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::marks::{self, Beyond, Pen};
use super::style::{MUTED, SMALL, WIDTH, colour, text, text_width};
use super::{Area, Drawn, LINE_HEIGHT, MARGIN, Pixel};
use crate::figure::{Ink, Look, Stroke};

const SAMPLE_WIDTH: i32 = 58;
const GAP: i32 = 32;

#[derive(Clone, Copy)]
pub(super) enum Sample {
    Series(Look),
    OffScale,
    Block,
    Hatching,
}

pub(super) struct Entry {
    pub(super) label: String,
    pub(super) ink: Ink,
    pub(super) sample: Sample,
}

#[derive(Default)]
pub(super) struct Legend {
    entries: Vec<(Entry, Pixel)>,
}

impl Legend {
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

        let mut x = MARGIN;
        let mut y = self.entries.last().map_or(LINE_HEIGHT / 2, |(_, (_, y))| y + LINE_HEIGHT);
        for entry in listed {
            let width = SAMPLE_WIDTH + text_width(&entry.label, SMALL);
            if x > MARGIN && x + width > WIDTH - MARGIN {
                (x, y) = (MARGIN, y + LINE_HEIGHT);
            }
            self.entries.push((entry, (x, y)));
            x += width + GAP;
        }
        self
    }

    pub(super) fn height(&self) -> i32 {
        self.entries.last().map_or(0, |(_, (_, y))| y + LINE_HEIGHT)
    }

    pub(super) fn draw(&self, area: &Area) -> Drawn {
        for &(Entry { ref label, ink, sample }, (x, y)) in &self.entries {
            let (pen, middle) = (Pen { area, ink, is_fine: false }, x + 23);
            let (line, block) = (vec![(x, y), (x + 46, y)], [(x, y - 12), (x + 46, y + 12)]);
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
                Sample::Block => area.draw(&Rectangle::new(block, colour(ink).filled()))?,
                Sample::Hatching => {
                    area.draw(&Rectangle::new(block, MUTED.stroke_width(1)))?;
                    marks::hatch(area, block[0], (46, 24), MUTED.into())?;
                }
            }
            area.draw_text(label, &text(SMALL, HPos::Left), (x + SAMPLE_WIDTH, y))?;
        }
        Ok(())
    }
}
