//! Draws figures with plotters, as SVG and PNG, with a font of our own.

mod chart;
mod heat_map;
mod legend;
mod marks;
mod scale;
mod style;

use plotters::coord::Shift;
use plotters::coord::cartesian::Cartesian2d;
use plotters::prelude::*;
use resvg::{tiny_skia, usvg};

use crate::figure::{Axis, Body, Figure};
use legend::Legend;
use scale::Scale;
use style::{GRID, MUTED, TEXT, WIDTH, font, text_width, wrap};

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Plot<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<Scale, Scale>>;
pub(crate) type Drawn<T = ()> = Result<T, Box<dyn std::error::Error>>;

const MARGIN: i32 = 28;
const BODY_HEIGHT: i32 = 660;
const LINE_HEIGHT: i32 = 36;

impl Figure {
    pub(crate) fn to_svg(&self) -> Drawn<String> {
        let text_room = WIDTH - 2 * MARGIN;
        let title = wrap(&self.title, style::TITLE, text_room).into_iter();
        let subtitle = wrap(&self.subtitle, style::SMALL, text_room).into_iter();
        let heading: Vec<_> = (title.map(|line| (line, font(style::TITLE).color(&TEXT))))
            .chain(subtitle.map(|line| (line, font(style::SMALL).color(&MUTED))))
            .collect();
        let heading_height = MARGIN + LINE_HEIGHT * heading.len() as i32;
        let legend = match &self.body {
            Body::Chart(chart) => Legend::new(&chart.series),
            Body::HeatMap(_) => Legend::new(&[]),
        };
        let height = heading_height + BODY_HEIGHT + legend.height();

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
                root.split_vertically(heading_height).1.split_vertically(BODY_HEIGHT);
            match &self.body {
                Body::Chart(chart) => chart::draw(&body, chart)?,
                Body::HeatMap(map) => heat_map::draw(&body, map)?,
            }
            legend.draw(&foot)?;
            root.present()?;
        }
        Ok(svg)
    }
}

/// Draws the axes, with room for their labels, and a grid if `grid` is set.
fn frame<'a, 'b>(
    area: &'a Area<'b>,
    (x_axis, x): (&Axis, Scale),
    (y_axis, y): (&Axis, Scale),
    grid: bool,
) -> Drawn<Plot<'a, 'b>> {
    let widest = y.labels().map(|label| text_width(label, style::NORMAL)).max().unwrap_or(0);
    let mut plot = ChartBuilder::on(area)
        .margin(MARGIN / 2)
        .margin_left(MARGIN)
        .margin_right(2 * MARGIN)
        .x_label_area_size(88)
        .y_label_area_size(widest + 66)
        .build_cartesian_2d(x.clone(), y.clone())?;
    let lines = if grid { GRID.stroke_width(1) } else { TRANSPARENT.into() };
    plot.configure_mesh()
        .bold_line_style(lines)
        .axis_style(TEXT.stroke_width(2))
        .set_all_tick_mark_size(8)
        .label_style(font(style::NORMAL).color(&TEXT))
        .x_label_formatter(&|&value| x.label(value))
        .y_label_formatter(&|&value| y.label(value))
        .x_desc(&x_axis.label)
        .y_desc(&y_axis.label)
        .draw()?;
    Ok(plot)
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
