//! Draws figures with plotters, as SVG. `convert` makes PNG and PDF of that.

mod bars;
mod chart;
mod convert;
mod description;
mod frame;
mod heat_map;
mod legend;
mod marks;
mod scale;
mod style;

use plotters::coord::Shift;
use plotters::prelude::*;

use crate::figure::{Body, Figure};
pub(crate) use convert::{to_pdf, to_png};
use legend::Legend;
use style::{MUTED, TEXT, font, wrap};

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Pixel = (i32, i32);
pub(crate) type Drawn<T = ()> = Result<T, Box<dyn std::error::Error>>;

const MARGIN: i32 = 28;
const LINE_HEIGHT: i32 = 36;
/// The height in pixels that is left under a plot for its ticks and its axis's label.
const FOOT: i32 = 100;

/// What a figure is drawn for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Canvas {
    /// A screen, or the width of a page. It has the title.
    Wide,
    /// One column of a paper, with no title.
    Column,
}

impl Canvas {
    /// The width in pixels. In a column of 220 pt the smallest text, of 21 pixels, is then 8 pt.
    fn width(self) -> i32 {
        if self == Self::Wide { 1280 } else { 576 }
    }

    /// The printed width in points. The narrowest common column is that of LaTeX's `article` on A4, with 221.
    fn printed_width(self) -> f32 {
        if self == Self::Wide { 492.0 } else { 220.0 }
    }

    /// The greatest height in pixels, without the title. A column's figure should be no taller than 250 pt.
    fn most_height(self) -> i32 {
        if self == Self::Wide { i32::MAX } else { 650 }
    }

    /// The margin in pixels. It is small in a column, since a paper has margins of its own.
    fn margin(self) -> i32 {
        if self == Self::Wide { MARGIN } else { 4 }
    }

    /// The width in pixels between the margins, which text may fill.
    fn room(self) -> i32 {
        self.width() - 2 * self.margin()
    }
}

/// A figure's body, laid out.
trait Layout {
    fn height(&self) -> i32;
    fn legend(&self) -> Legend;
    fn draw(&self, area: &Area) -> Drawn;

    fn height_with_legend(&self) -> i32 {
        self.height() + self.legend().height()
    }
}

/// The first layout that is low enough for the canvas, or else the lowest.
fn first_to_fit<L: Layout>(canvas: Canvas, layouts: impl IntoIterator<Item = L>) -> L {
    let mut too_tall = Vec::new();
    for layout in layouts {
        if layout.height_with_legend() <= canvas.most_height() {
            return layout;
        }
        too_tall.push(layout);
    }
    too_tall.into_iter().min_by_key(L::height_with_legend).expect("there is a layout")
}

impl Figure {
    pub(crate) fn to_svg(&self, canvas: Canvas) -> Drawn<String> {
        let text_room = canvas.room();
        let title = wrap(&self.title, style::TITLE, text_room).into_iter();
        let subtitle = wrap(&self.conditions(), style::SMALL, text_room).into_iter();
        let heading: Vec<_> = (title.map(|line| (line, font(style::TITLE).color(&TEXT))))
            .chain(subtitle.map(|line| (line, font(style::SMALL).color(&MUTED))))
            .filter(|_| canvas == Canvas::Wide)
            .collect();
        let heading_height = canvas.margin() + LINE_HEIGHT * heading.len() as i32;
        let layout: Box<dyn Layout> = match &self.body {
            Body::Chart(chart) => Box::new(chart::Panels::new(chart, canvas)),
            Body::HeatMap(map) => Box::new(heat_map::Cells::new(map, canvas)),
            Body::Bars(bars) => Box::new(bars::Stacks::new(bars, canvas)),
        };
        let legend = layout.legend();
        let height = heading_height + layout.height() + legend.height();

        let mut svg = String::new();
        {
            let size = (canvas.width() as u32, height as u32);
            let root = SVGBackend::with_string(&mut svg, size).into_drawing_area();
            root.fill(&WHITE)?;
            for (number, (line, style)) in (0..).zip(&heading) {
                let gap = if number == 0 { -6 } else { 0 };
                root.draw_text(line, style, (MARGIN, MARGIN + gap + number * LINE_HEIGHT))?;
            }
            let (body, foot) =
                root.split_vertically(heading_height).1.split_vertically(layout.height());
            layout.draw(&body)?;
            legend.draw(&foot)?;
            root.present()?;
        }
        Ok(svg)
    }
}
