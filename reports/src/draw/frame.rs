//! Two scales placed on the page: their axes, ticks and grid.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::scale::Scale;
use super::style::{GRID, SMALL, TEXT, text};
use super::{Area, Drawn, Pixel};

const TICK: i32 = 8;

pub(super) struct Frame<'a> {
    pub(super) x: &'a Scale,
    pub(super) y: &'a Scale,
    pub(super) left: i32,
    pub(super) top: i32,
    pub(super) width: i32,
    pub(super) height: i32,
}

impl Frame<'_> {
    pub(super) fn bottom(&self) -> i32 {
        self.top + self.height
    }

    pub(super) fn right(&self) -> i32 {
        self.left + self.width
    }

    /// The pixel at which the values `x` and `y` are drawn. A value off its scale is put at the edge.
    pub(super) fn pixel(&self, x: f64, y: f64) -> Pixel {
        self.at_fractions(self.x.fraction(x), self.y.fraction(y))
    }

    /// Where the line from a point on the scale to one off it meets the edge.
    pub(super) fn exit(&self, inside: (f64, f64), outside: (f64, f64)) -> Pixel {
        let (from, to) = (self.y.fraction(inside.1), self.y.unbounded_fraction(outside.1));
        let edge = to.clamp(0.0, 1.0);
        let (start, end) = (self.x.fraction(inside.0), self.x.fraction(outside.0));
        self.at_fractions(start + (end - start) * (edge - from) / (to - from), edge)
    }

    fn at_fractions(&self, x: f64, y: f64) -> Pixel {
        let along = |fraction: f64, pixels: i32| (fraction * f64::from(pixels)).round() as i32;
        (self.left + along(x, self.width), self.bottom() - along(y, self.height))
    }

    /// Draws the grid, the axes and the ticks. Panels in a row share the y labels of the first.
    pub(super) fn draw(&self, area: &Area, with_y_labels: bool) -> Drawn {
        let (axis, grid) = (TEXT.stroke_width(2), GRID.stroke_width(1));
        let (left, bottom) = (self.left, self.bottom());
        for (value, label) in &self.x.ticks {
            let x = self.pixel(*value, self.y.lo).0;
            area.draw(&PathElement::new([(x, self.top), (x, bottom)], grid))?;
            area.draw(&PathElement::new([(x, bottom), (x, bottom + TICK)], axis))?;
            area.draw_text(label, &text(SMALL, HPos::Center), (x, bottom + 26))?;
        }
        for (value, label) in &self.y.ticks {
            let y = self.pixel(self.x.lo, *value).1;
            area.draw(&PathElement::new([(left, y), (self.right(), y)], grid))?;
            area.draw(&PathElement::new([(left - TICK, y), (left, y)], axis))?;
            if with_y_labels {
                area.draw_text(label, &text(SMALL, HPos::Right), (left - 14, y))?;
            }
        }
        let corners = [(left, self.top), (left, bottom), (self.right(), bottom)];
        Ok(area.draw(&PathElement::new(corners, axis))?)
    }
}
