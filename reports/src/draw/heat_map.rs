//! A grid of shaded cells, with its colour bar.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::scale::{Room, Scale};
use super::style::{NORMAL, SMALL, TEXT, WIDTH, font, text_width};
use super::{Area, BODY_HEIGHT, Drawn, MARGIN, frame};
use crate::figure::HeatMap;

const KEY_WIDTH: i32 = 220;

pub(super) fn draw(area: &Area, map: &HeatMap) -> Drawn {
    let (area, key) = area.split_horizontally(WIDTH - KEY_WIDTH);
    let x = Scale::fit(&map.x.kind, std::iter::empty(), Room::Across(820));
    let y = Scale::fit(&map.y.kind, std::iter::empty(), Room::Up(540));
    let plot = frame(&area, (&map.x, x), (&map.y, y), false)?;

    let (corner, opposite) = (plot.backend_coord(&(-0.5, 0.5)), plot.backend_coord(&(0.5, -0.5)));
    let has_room = opposite.1 - corner.1 >= 28
        && map.cells.iter().all(|cell| text_width(&cell.text, SMALL) + 8 <= opposite.0 - corner.0);
    for cell in &map.cells {
        let (x, y) = (cell.x as f64, cell.y as f64);
        let corners = [(x - 0.5, y + 0.5), (x + 0.5, y - 0.5)];
        plot.plotting_area().draw(&Rectangle::new(corners, shade(cell.shade).filled()))?;
        if has_room {
            let ink = if cell.shade < 0.5 { WHITE } else { BLACK };
            let style = font(SMALL).color(&ink).pos(Pos::new(HPos::Center, VPos::Center));
            plot.plotting_area().draw(&Text::new(cell.text.clone(), (x, y), style))?;
        }
    }
    draw_key(&key, map)
}

fn draw_key(area: &Area, map: &HeatMap) -> Drawn {
    const STEPS: i32 = 100;
    let (top, bottom) = (MARGIN, BODY_HEIGHT - 110);
    let height_of = |shade: f64| bottom - (shade * f64::from(bottom - top)).round() as i32;
    for step in 0..STEPS {
        let (from, to) =
            (f64::from(step) / f64::from(STEPS), f64::from(step + 1) / f64::from(STEPS));
        // Steps overlap by a pixel, or seams would show.
        let corners = [(0, height_of(to) - 1), (28, height_of(from))];
        area.draw(&Rectangle::new(corners, shade(from).filled()))?;
    }
    let style = font(SMALL).color(&TEXT).pos(Pos::new(HPos::Left, VPos::Center));
    for (shade, label) in &map.key_ticks {
        area.draw_text(label, &style, (38, height_of(*shade)))?;
    }
    let upright = font(NORMAL).transform(FontTransform::Rotate270).color(&TEXT);
    let upright = upright.pos(Pos::new(HPos::Center, VPos::Center));
    Ok(area.draw_text(&map.key, &upright, (KEY_WIDTH - MARGIN - 10, top.midpoint(bottom)))?)
}

fn shade(shade: f64) -> RGBColor {
    ViridisRGB::get_color(shade.clamp(0.0, 1.0))
}
