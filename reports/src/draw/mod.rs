//! Draws figures with plotters, as SVG and PNG, with a font of our own.

mod bars;
mod chart;
mod frame;
mod heat_map;
mod legend;
mod marks;
mod scale;
mod style;

use plotters::coord::Shift;
use plotters::prelude::*;
use resvg::{tiny_skia, usvg};

use crate::figure::{Body, Figure};
use legend::Legend;
use style::{MUTED, TEXT, WIDTH, font, wrap};

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Pixel = (i32, i32);
pub(crate) type Drawn<T = ()> = Result<T, Box<dyn std::error::Error>>;

const MARGIN: i32 = 28;
const LINE_HEIGHT: i32 = 36;
/// Under a plot, for its ticks and its axis's label.
const FOOT: i32 = 100;

/// A figure's body, laid out.
trait Layout {
    fn height(&self) -> i32;
    fn legend(&self) -> Legend;
    fn draw(&self, area: &Area) -> Drawn;
}

impl Figure {
    pub(crate) fn to_svg(&self) -> Drawn<String> {
        let text_room = WIDTH - 2 * MARGIN;
        let title = wrap(&self.title, style::TITLE, text_room).into_iter();
        let subtitle = wrap(&self.subtitle, style::SMALL, text_room).into_iter();
        let heading: Vec<_> = (title.map(|line| (line, font(style::TITLE).color(&TEXT))))
            .chain(subtitle.map(|line| (line, font(style::SMALL).color(&MUTED))))
            .collect();
        let heading_height = MARGIN + LINE_HEIGHT * heading.len() as i32;
        let layout: Box<dyn Layout> = match &self.body {
            Body::Chart(chart) => Box::new(chart::Panels::new(chart)),
            Body::HeatMap(map) => Box::new(heat_map::Cells::new(map)),
            Body::Bars(bars) => Box::new(bars::Stacks::new(bars)),
        };
        let legend = layout.legend();
        let height = heading_height + layout.height() + legend.height();

        let mut svg = String::new();
        {
            let size = (WIDTH as u32, height as u32);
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

/// Renders an SVG at 1,920 pixels wide: 300 dots an inch across a page.
pub(crate) fn to_png(svg: &str) -> Drawn<Vec<u8>> {
    const ZOOM: f32 = 1.5;
    let font = usvg::FontdbResolver::new(|| {
        let mut fonts = usvg::fontdb::Database::new();
        fonts.load_font_data(dejavu::sans::regular().into());
        fonts
    });
    let resolvers = usvg::Resolvers { font: &font, ..Default::default() };
    let tree = usvg::Tree::from_str(svg, &usvg::Options::default(), &resolvers)?;
    let size = tree.size().to_int_size().scale_by(ZOOM).ok_or("the plot is empty")?;
    let mut image =
        tiny_skia::Pixmap::new(size.width(), size.height()).ok_or("the plot is empty")?;
    resvg::render(&tree, tiny_skia::Transform::from_scale(ZOOM, ZOOM), &mut image.as_mut());
    Ok(image.encode_png()?)
}
