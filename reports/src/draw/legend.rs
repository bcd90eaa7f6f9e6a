//! The legend, under the plot so that it hides nothing.

use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::style::{SMALL, TEXT, WIDTH, font, text_width};
use super::{Area, Drawn, LINE_HEIGHT, MARGIN, marks};
use crate::figure::{Ink, Look, Series, Stroke};

const SAMPLE_WIDTH: i32 = 60;
const GAP: i32 = 30;

pub(super) struct Legend<'a> {
    entries: Vec<(&'a Series, Ink, marks::Pixel)>,
}

impl<'a> Legend<'a> {
    /// A label that several inks share is shown once, in grey.
    pub(super) fn new(all: &'a [Series]) -> Self {
        let drawn =
            || all.iter().filter(|series| !series.marks.is_empty() && !series.label.is_empty());
        let mut listed: Vec<(&Series, Ink)> = Vec::new();
        for series in drawn() {
            match listed.iter_mut().find(|(first, _)| first.label == series.label) {
                Some((_, ink)) if *ink != series.ink => *ink = Ink::Neutral,
                Some(_) => {}
                None => listed.push((series, series.ink)),
            }
        }
        listed.sort_by_key(|&(_, ink)| ink == Ink::Neutral);

        let widths = listed.iter().map(|(series, _)| text_width(&series.label, SMALL));
        let column_width = SAMPLE_WIDTH + widths.max().unwrap_or(0) + GAP;
        let columns = ((WIDTH - 2 * MARGIN + GAP) / column_width).max(1);
        let place = |n: i32| {
            (MARGIN + n % columns * column_width, n / columns * LINE_HEIGHT + LINE_HEIGHT / 2)
        };
        Self {
            entries: (0..).zip(listed).map(|(n, (series, ink))| (series, ink, place(n))).collect(),
        }
    }

    pub(super) fn height(&self) -> i32 {
        self.entries.last().map_or(0, |&(_, _, (_, y))| y + LINE_HEIGHT)
    }

    pub(super) fn draw(&self, area: &Area) -> Drawn {
        let style = font(SMALL).color(&TEXT).pos(Pos::new(HPos::Left, VPos::Center));
        for &(series, ink, (x, y)) in &self.entries {
            let sample = vec![(x, y), (x + 46, y)];
            match series.look {
                Look::Joined => marks::line(area, sample, ink, Stroke::Solid)?,
                Look::Line(stroke) | Look::Vertical(stroke) | Look::Horizontal(stroke) => {
                    marks::line(area, sample, ink, stroke)?
                }
                _ => {}
            }
            let raised = if series.look == Look::UpperBounds { 11 } else { 0 };
            marks::symbol(area, (x + 23, y - raised), ink, series.look)?;
            area.draw_text(&series.label, &style, (x + SAMPLE_WIDTH, y))?;
        }
        Ok(())
    }
}
