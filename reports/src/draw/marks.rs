//! Markers and strokes, in pixels, for both the plot and its legend.

use plotters::element::DashedPathElement;
use plotters::prelude::*;

use super::style::colour;
use super::{Area, Drawn};
use crate::figure::{Ink, Look, Stroke};

pub(super) type Pixel = (i32, i32);

pub(super) fn line(area: &Area, points: Vec<Pixel>, ink: Ink, stroke: Stroke) -> Drawn {
    let style = colour(ink).stroke_width(3);
    match stroke {
        _ if points.len() < 2 => {}
        Stroke::Solid => area.draw(&PathElement::new(points, style))?,
        Stroke::Dashed => area.draw(&DashedPathElement::new(points, 14, 9, style))?,
        Stroke::Dotted => area.draw(&DashedPathElement::new(points, 3, 7, style))?,
    }
    Ok(())
}

pub(super) fn error_bar(area: &Area, x: i32, ends: [i32; 2], ink: Ink) -> Drawn {
    let style = colour(ink).stroke_width(2);
    area.draw(&PathElement::new(ends.map(|y| (x, y)), style))?;
    for y in ends {
        area.draw(&PathElement::new([(x - 7, y), (x + 7, y)], style))?;
    }
    Ok(())
}

/// The symbol that `look` puts on each mark, if any.
pub(super) fn symbol(area: &Area, (x, y): Pixel, ink: Ink, look: Look) -> Drawn {
    let shifted =
        |shape: &[Pixel]| shape.iter().map(|(dx, dy)| (x + dx, y + dy)).collect::<Vec<_>>();
    let path =
        |shape: &[Pixel]| area.draw(&PathElement::new(shifted(shape), colour(ink).stroke_width(3)));
    let solid = |shape: &[Pixel]| area.draw(&Polygon::new(shifted(shape), colour(ink)));
    match (look, ink) {
        (Look::UpperBounds, _) => {
            path(&[(-10, 0), (10, 0)])?;
            path(&[(0, 0), (0, 14)])?;
            solid(&[(-7, 11), (7, 11), (0, 23)])?;
        }
        (Look::Crosses, _) => {
            path(&[(-8, -8), (8, 8)])?;
            path(&[(-8, 8), (8, -8)])?;
        }
        (Look::Points | Look::Joined, Ink::Nth(n)) => match n % 5 {
            0 => area.draw(&Circle::new((x, y), 7, colour(ink).filled()))?,
            1 => solid(&[(-7, -7), (7, -7), (7, 7), (-7, 7)])?,
            2 => solid(&[(-9, 7), (9, 7), (0, -9)])?,
            3 => solid(&[(-9, 0), (0, 9), (9, 0), (0, -9)])?,
            _ => solid(&[(-7, -9), (-7, 9), (9, 0)])?,
        },
        (Look::Points | Look::Joined, Ink::Neutral) => {
            area.draw(&Circle::new((x, y), 9, colour(ink).stroke_width(2)))?
        }
        _ => {}
    }
    Ok(())
}
