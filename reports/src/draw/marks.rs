//! Markers and strokes, in pixels, for both the plot and its legend.

use plotters::element::DashedPathElement;
use plotters::prelude::*;

use super::style::{TEXT, block_colour, colour};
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
    /// Whether marks are drawn at three quarters of their size, as in a panel among several.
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
            Look::Ring => Ok(self.area.draw(&Circle::new(at, self.sized(16), self.stroke()))?),
            Look::Frame => {
                self.path(at, &[(-17, -17), (17, -17), (17, 17), (-17, 17), (-17, -17), (17, -17)])
            }
            Look::Points | Look::Joined => self.marker(at, false),
            Look::OpenPoints => self.marker(at, true),
            Look::Line(_) | Look::Vertical(_) | Look::Horizontal(_) => Ok(()),
        }
    }

    fn marker(&self, at: Pixel, is_open: bool) -> Drawn {
        let (ink, outline) = (colour(self.ink), colour(self.ink).stroke_width(2));
        let fill = if is_open { WHITE } else { ink };
        let shape: &[Pixel] = match if let Ink::Nth(n) = self.ink { n % INKS } else { 0 } {
            0 => {
                self.area.draw(&Circle::new(at, self.sized(7), fill.filled()))?;
                if is_open {
                    self.area.draw(&Circle::new(at, self.sized(7), outline))?;
                }
                return Ok(());
            }
            1 => &[(-7, -7), (7, -7), (7, 7), (-7, 7)],
            2 => &[(-9, 7), (9, 7), (0, -9)],
            3 => &[(-9, 0), (0, 9), (9, 0), (0, -9)],
            4 => &[(-7, -9), (-7, 9), (9, 0)],
            5 => &[(7, -9), (7, 9), (-9, 0)],
            _ => &[(-8, -8), (8, -8), (-8, 8), (8, 8)],
        };
        let corners = self.around(at, shape);
        self.area.draw(&Polygon::new(corners.clone(), fill))?;
        if is_open {
            self.area.draw(&PathElement::new([&corners[..], &corners[..2]].concat(), outline))?;
        }
        Ok(())
    }
}

/// A part of a bar, or its sample in the legend.
pub(super) fn block(area: &Area, corners: [Pixel; 2], ink: Ink) -> Drawn {
    area.draw(&Rectangle::new(corners, block_colour(ink).filled()))?;
    Ok(area.draw(&Rectangle::new(corners, TEXT.stroke_width(1)))?)
}

/// A small triangle in a top right corner, clear of any text.
pub(super) fn corner(area: &Area, (x, y): Pixel) -> Drawn {
    Ok(area.draw(&Polygon::new([(x, y), (x - 16, y), (x, y + 16)], TEXT))?)
}
