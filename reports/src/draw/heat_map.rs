//! A grid of shaded cells, with its colour bar.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::legend::{Entry, Legend, Sample};
use super::marks::hatch;
use super::style::{FINE, NORMAL, SMALL, TEXT, TITLE, WIDTH, text, text_width, upright};
use super::{Area, Drawn, FOOT, Layout, MARGIN, Pixel};
use crate::figure::{Cell, HeatMap, Ink};

const TOP: i32 = 24;
const NOTE_HEIGHT: i32 = 26;
const VALUE_HEIGHT: i32 = 42;
/// With room for the upright labels.
const LEAST_HEIGHT: i32 = 300;
const PADDING: i32 = 14;
const BAR_WIDTH: i32 = 24;
const UNKNOWN: RGBColor = RGBColor(0xe8, 0xe8, 0xe8);
/// Light enough throughout for black text, and steadily darker, so that grey print works too.
const RAMP: [RGBColor; 3] =
    [RGBColor(0xff, 0xfb, 0xd6), RGBColor(0xa8, 0xdc, 0xc0), RGBColor(0x62, 0xa4, 0xdc)];

pub(super) struct Cells<'a> {
    map: &'a HeatMap,
    left: i32,
    size: Pixel,
    /// Each cell's notes: on one line, if all cells have room for that.
    notes: Vec<Vec<String>>,
}

impl<'a> Cells<'a> {
    pub(super) fn new(map: &'a HeatMap) -> Self {
        let left = MARGIN + widest(map.rows.names.iter(), SMALL) + 56;
        let key =
            16 + BAR_WIDTH + 10 + widest(map.key_ticks.iter().map(|(_, label)| label), SMALL) + 42;
        let (columns, rows) = (map.columns.names.len().max(1), map.rows.names.len().max(1));
        let width = (WIDTH - MARGIN - key - left) / columns as i32;
        let on_one_line = |cell: &Cell| cell.notes.join(" · ");
        let has_room =
            map.cells.iter().all(|cell| text_width(&on_one_line(cell), FINE) + PADDING <= width);
        let lines = |cell: &Cell| {
            if has_room && cell.notes.len() > 1 {
                vec![on_one_line(cell)]
            } else {
                cell.notes.clone()
            }
        };
        let notes: Vec<Vec<String>> = map.cells.iter().map(lines).collect();
        let most_lines = notes.iter().map(Vec::len).max().unwrap_or(0) as i32;
        let height =
            (VALUE_HEIGHT + NOTE_HEIGHT * most_lines + PADDING).max(LEAST_HEIGHT / rows as i32);
        Self { map, left, size: (width, height), notes }
    }

    fn bottom(&self) -> i32 {
        self.height() - FOOT
    }

    fn right(&self) -> i32 {
        self.corner(self.map.columns.names.len(), 0).0
    }

    /// The top left.
    fn corner(&self, column: usize, row: usize) -> Pixel {
        (self.left + column as i32 * self.size.0, self.bottom() - (row as i32 + 1) * self.size.1)
    }

    /// The largest text up to `size` at which each of `lines` fits a cell.
    fn fitting<'b>(&self, lines: impl Iterator<Item = &'b String>, size: f64) -> f64 {
        size * (f64::from(self.size.0 - PADDING) / f64::from(widest(lines, size).max(1))).min(1.0)
    }

    fn draw_cell(
        &self,
        area: &Area,
        cell: &Cell,
        notes: &[String],
        [value_size, note_size]: [f64; 2],
    ) -> Drawn {
        let ((x, y), (width, height)) = (self.corner(cell.column, cell.row), self.size);
        let corners = [(x + 2, y + 2), (x + width - 2, y + height - 2)];
        area.draw(&Rectangle::new(corners, cell.shade.map_or(UNKNOWN, shade).filled()))?;
        if cell.is_hatched {
            hatch(area, corners[0], (width - 4, height - 4), BLACK.mix(0.16))?;
        }
        let (middle, top) =
            (x + width / 2, y + (height - VALUE_HEIGHT - NOTE_HEIGHT * notes.len() as i32) / 2);
        area.draw_text(
            &cell.value,
            &text(value_size, HPos::Center),
            (middle, top + VALUE_HEIGHT / 2),
        )?;
        for (line, note) in (0..).zip(notes) {
            let y = top + VALUE_HEIGHT + line * NOTE_HEIGHT + NOTE_HEIGHT / 2;
            area.draw_text(note, &text(note_size, HPos::Center), (middle, y))?;
        }
        Ok(())
    }

    fn draw_names(&self, area: &Area) -> Drawn {
        let (HeatMap { columns, rows, .. }, bottom) = (self.map, self.bottom());
        for (column, name) in columns.names.iter().enumerate() {
            let x = self.corner(column, 0).0 + self.size.0 / 2;
            area.draw_text(name, &text(SMALL, HPos::Center), (x, bottom + 22))?;
        }
        for (row, name) in rows.names.iter().enumerate() {
            let y = self.corner(0, row).1 + self.size.1 / 2;
            area.draw_text(name, &text(SMALL, HPos::Right), (self.left - 10, y))?;
        }
        let under = (self.left.midpoint(self.right()), bottom + 62);
        area.draw_text(columns.label, &text(NORMAL, HPos::Center), under)?;
        Ok(area.draw_text(rows.label, &upright(NORMAL), (MARGIN + 12, TOP.midpoint(bottom)))?)
    }

    fn draw_key(&self, area: &Area) -> Drawn {
        const STEPS: i32 = 50;
        let (left, top, bottom) = (self.right() + 16, TOP + 2, self.bottom() - 2);
        let height_of = |shade: f64| bottom - (shade * f64::from(bottom - top)).round() as i32;
        for step in 0..STEPS {
            let [from, to] = [step, step + 1].map(|step| f64::from(step) / f64::from(STEPS));
            // Steps overlap by a pixel, or seams would show.
            let corners = [(left, height_of(to) - 1), (left + BAR_WIDTH, height_of(from))];
            area.draw(&Rectangle::new(corners, shade(from).filled()))?;
        }
        for (shade, label) in &self.map.key_ticks {
            let (x, y) = (left + BAR_WIDTH, height_of(*shade));
            area.draw(&PathElement::new([(x - 6, y), (x + 4, y)], TEXT.stroke_width(2)))?;
            area.draw_text(label, &text(SMALL, HPos::Left), (x + 10, y))?;
        }
        Ok(area.draw_text(
            &self.map.key,
            &upright(SMALL),
            (WIDTH - MARGIN - 12, top.midpoint(bottom)),
        )?)
    }
}

impl Layout for Cells<'_> {
    fn height(&self) -> i32 {
        TOP + self.size.1 * self.map.rows.names.len() as i32 + FOOT
    }

    fn legend(&self) -> Legend {
        let hatching =
            Entry { label: self.map.hatching.clone(), ink: Ink::Neutral, sample: Sample::Hatching };
        Legend::default()
            .with(self.map.cells.iter().any(|cell| cell.is_hatched).then_some(hatching))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let cells = &self.map.cells;
        let has_notes = cells.iter().any(|cell| !cell.notes.is_empty());
        let sizes = [
            self.fitting(
                cells.iter().map(|cell| &cell.value),
                if has_notes { TITLE } else { SMALL },
            ),
            self.fitting(self.notes.iter().flatten(), FINE),
        ];
        cells
            .iter()
            .zip(&self.notes)
            .try_for_each(|(cell, notes)| self.draw_cell(area, cell, notes, sizes))?;
        self.draw_names(area)?;
        if self.map.key_ticks.is_empty() { Ok(()) } else { self.draw_key(area) }
    }
}

fn widest<'a>(lines: impl Iterator<Item = &'a String>, size: f64) -> i32 {
    lines.map(|line| text_width(line, size)).max().unwrap_or(0)
}

fn shade(shade: f64) -> RGBColor {
    let along = 2.0 * shade.clamp(0.0, 1.0);
    let (from, to, share) =
        if along < 1.0 { (RAMP[0], RAMP[1], along) } else { (RAMP[1], RAMP[2], along - 1.0) };
    let mix =
        |from: u8, to: u8| (f64::from(from) + share * (f64::from(to) - f64::from(from))) as u8;
    RGBColor(mix(from.0, to.0), mix(from.1, to.1), mix(from.2, to.2))
}
