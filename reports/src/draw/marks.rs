//! Markers and strokes, in pixels, for both the plot and its legend.

use plotters::element::DashedPathElement;
use plotters::prelude::*;

use super::style::{TEXT, colour};
use super::{Area, Drawn, Pixel};
use crate::figure::{INKS, Ink, Look, Stroke};

/// The edge beyond which a value lies.
#[derive(Clone, Copy, serde::Serialize)]
pub(super) enum Beyond {
    Bottom,
    Top,
    Left,
    Right,
}

pub(super) struct Pen<'a, 'b> {
    pub(super) area: &'a Area<'b>,
    pub(super) ink: Ink,
    /// For a panel among several.
    pub(super) is_fine: bool,
}

impl Pen<'_, '_> {
    fn sized(&self, pixels: i32) -> i32 {
        if self.is_fine { pixels * 3 / 4 } else { pixels }
    }

    fn stroke(&self) -> ShapeStyle {
        colour(self.ink).stroke_width(self.sized(3) as u32)
    }

    fn around(&self, (x, y): Pixel, shape: &[Pixel]) -> Vec<Pixel> {
        shape.iter().map(|&(dx, dy)| (x + self.sized(dx), y + self.sized(dy))).collect()
    }

    fn path(&self, at: Pixel, shape: &[Pixel]) -> Drawn {
        Ok(self.area.draw(&PathElement::new(self.around(at, shape), self.stroke()))?)
    }

    fn solid(&self, at: Pixel, shape: &[Pixel]) -> Drawn {
        Ok(self.area.draw(&Polygon::new(self.around(at, shape), colour(self.ink)))?)
    }

    pub(super) fn line(&self, points: Vec<Pixel>, stroke: Stroke) -> Drawn {
        let (area, style) = (self.area, self.stroke());
        match stroke {
            _ if points.len() < 2 => {}
            Stroke::Solid => area.draw(&PathElement::new(points, style))?,
            Stroke::Dashed => {
                area.draw(&DashedPathElement::new(points, self.sized(14), self.sized(9), style))?
            }
            Stroke::LongDashed => area.draw(&DashedPathElement::new(points, 30, 8, style))?,
            Stroke::Dotted => area.draw(&DashedPathElement::new(points, 3, 7, style))?,
        }
        Ok(())
    }

    pub(super) fn error_bar(&self, x: i32, ends: [i32; 2]) -> Drawn {
        // The marker would hide a shorter one.
        if ends[0].abs_diff(ends[1]) < 4 {
            return Ok(());
        }
        let (style, cap) = (colour(self.ink).stroke_width(2), self.sized(6));
        self.area.draw(&PathElement::new(ends.map(|y| (x, y)), style))?;
        for y in ends {
            self.area.draw(&PathElement::new([(x - cap, y), (x + cap, y)], style))?;
        }
        Ok(())
    }

    /// An open arrowhead, with its tip at the edge.
    pub(super) fn off_scale(&self, tip: Pixel, beyond: Beyond) -> Drawn {
        let turned = |(across, back): Pixel| match beyond {
            Beyond::Bottom => (across, -back),
            Beyond::Top => (across, back),
            Beyond::Left => (back, across),
            Beyond::Right => (-back, across),
        };
        self.path(tip, &[(-8, 16), (0, 3), (8, 16)].map(turned))
    }

    /// The symbol that `look` puts on each mark, if any.
    pub(super) fn symbol(&self, at: Pixel, look: Look) -> Drawn {
        match look {
            Look::UpperBounds => {
                self.path(at, &[(-10, 0), (10, 0)])?;
                self.path(at, &[(0, 0), (0, 14)])?;
                self.solid(at, &[(-7, 11), (7, 11), (0, 23)])
            }
            Look::Crosses => {
                self.path(at, &[(-8, -8), (8, 8)])?;
                self.path(at, &[(-8, 8), (8, -8)])
            }
            Look::Points | Look::Joined => self.marker(at),
            Look::Line(_) | Look::Vertical(_) | Look::Horizontal(_) => Ok(()),
        }
    }

    fn marker(&self, at: Pixel) -> Drawn {
        let circle =
            |radius, style| Ok(self.area.draw(&Circle::new(at, self.sized(radius), style))?);
        let Ink::Nth(n) = self.ink else { return circle(9, colour(self.ink).stroke_width(2)) };
        match n % INKS {
            0 => circle(7, colour(self.ink).filled()),
            1 => self.solid(at, &[(-7, -7), (7, -7), (7, 7), (-7, 7)]),
            2 => self.solid(at, &[(-9, 7), (9, 7), (0, -9)]),
            3 => self.solid(at, &[(-9, 0), (0, 9), (9, 0), (0, -9)]),
            4 => self.solid(at, &[(-7, -9), (-7, 9), (9, 0)]),
            5 => self.solid(at, &[(7, -9), (7, 9), (-9, 0)]),
            _ => self.solid(at, &[(-8, -8), (8, -8), (-8, 8), (8, 8)]),
        }
    }
}

/// A small triangle in a top right corner, clear of any text.
pub(super) fn corner(area: &Area, (x, y): Pixel) -> Drawn {
    Ok(area.draw(&Polygon::new([(x, y), (x - 16, y), (x, y + 16)], TEXT))?)
}
