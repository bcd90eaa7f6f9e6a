//! Stacked bars, each with its name and its total.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::legend::{Entry, Legend, Sample};
use super::scale::{Room, Scale};
use super::style::{GRID, NORMAL, SMALL, TEXT, text, text_width};
use super::{Area, Canvas, Drawn, FOOT, Layout, marks};
use crate::figure::{Bar, Bars};
use crate::number::rounded;

const TOP: i32 = 16;
/// The height in pixels that is left above each bar for its name.
const NAME_HEIGHT: i32 = 36;
/// The gap in pixels between a bar and its total.
const GAP: i32 = 12;

pub(super) struct Stacks<'a> {
    bars: &'a Bars,
    canvas: Canvas,
    pub(super) scale: Scale,
    left: i32,
    width: i32,
    thickness: i32,
}

pub(super) fn total(bar: &Bar) -> f64 {
    bar.parts.iter().map(|part| part.length).sum()
}

impl<'a> Stacks<'a> {
    pub(super) fn new(bars: &'a Bars, canvas: Canvas) -> Self {
        let widest = |label: fn(&Bar) -> String| {
            bars.bars.iter().map(|bar| text_width(&label(bar), SMALL)).max().unwrap_or(0)
        };
        let left = canvas.margin() + 8;
        let right = canvas.margin() + GAP + widest(|bar| rounded(total(bar)));
        let width = canvas.width() - left - right;
        let scale = Scale::fit(&bars.axis, bars.bars.iter().map(total), Room::Across(width));
        let thickness = if canvas == Canvas::Wide { 40 } else { 22 };
        Self { bars, canvas, scale, left, width, thickness }
    }

    /// The height in pixels of a bar and its name.
    fn row(&self) -> i32 {
        NAME_HEIGHT + self.thickness
    }

    fn x(&self, value: f64) -> i32 {
        self.left + (self.scale.fraction(value) * f64::from(self.width)).round() as i32
    }
}

impl Layout for Stacks<'_> {
    fn height(&self) -> i32 {
        TOP + self.row() * self.bars.bars.len() as i32 + 8 + FOOT
    }

    fn legend(&self) -> Legend {
        let parts = self.bars.bars.iter().flat_map(|bar| &bar.parts);
        Legend::on(self.canvas).with(parts.map(|part| Entry {
            label: part.label.clone(),
            ink: part.ink,
            sample: Sample::Block,
        }))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let bottom = self.height() - FOOT;
        for (value, label) in &self.scale.ticks {
            let x = self.x(*value);
            area.draw(&PathElement::new([(x, TOP), (x, bottom + 8)], GRID.stroke_width(1)))?;
            area.draw_text(label, &text(SMALL, HPos::Center), (x, bottom + 26))?;
        }
        for (number, bar) in (0..).zip(&self.bars.bars) {
            let (top, half) = (TOP + self.row() * number, self.thickness / 2);
            let (y, mut reached) = (top + NAME_HEIGHT + half, 0.0);
            area.draw_text(&bar.name, &text(SMALL, HPos::Left), (self.left + 8, top + 22))?;
            for part in &bar.parts {
                let (from, to) = (self.x(reached), self.x(reached + part.length));
                let corners = [(from, y - half), (to.max(from + 1), y + half)];
                marks::block(area, corners, part.ink)?;
                reached += part.length;
            }
            area.draw_text(
                &rounded(reached),
                &text(SMALL, HPos::Left),
                (self.x(reached) + GAP, y),
            )?;
        }
        let corners = [(self.left, TOP), (self.left, bottom), (self.left + self.width, bottom)];
        area.draw(&PathElement::new(corners, TEXT.stroke_width(2)))?;
        let under = (self.left + self.width / 2, bottom + 66);
        Ok(area.draw_text(&self.bars.axis.label, &text(NORMAL, HPos::Center), under)?)
    }
}
