//! A grid of shaded cells. Each has its value written in it, so there is no colour bar.

use std::borrow::Cow;

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::legend::{Entry, Legend, Sample};
use super::marks::corner;
use super::style::{FINE, NORMAL, SMALL, TITLE, text, text_width, upright, wrap};
use super::{Area, Canvas, Drawn, LINE_HEIGHT, Layout, Pixel, first_to_fit};
use crate::figure::{Cell, HeatMap, Ink};

const TOP: i32 = 12;
const NOTE_HEIGHT: i32 = 26;
const VALUE_HEIGHT: i32 = 42;
const TIGHT_HEIGHT: i32 = 36;
/// The height in pixels that is left under a block of columns for their names.
const NAMES_HEIGHT: i32 = 48;
/// The least height of a map in pixels, which leaves room for the upright label.
const LEAST_HEIGHT: i32 = 240;
const PADDING: i32 = 12;
const UNKNOWN: RGBColor = RGBColor(0xe8, 0xe8, 0xe8);
/// The colours that cells are shaded between. They are light enough for black text, and steadily darker, so that grey
/// print works too.
const RAMP: [RGBColor; 3] =
    [RGBColor(0xff, 0xfb, 0xd6), RGBColor(0xa8, 0xdc, 0xc0), RGBColor(0x62, 0xa4, 0xdc)];

/// How much room a row of cells takes, from the most to the least.
#[derive(Clone, Copy, PartialEq)]
enum Rows {
    WithNotes,
    Plain,
    Tight,
}

pub(super) struct Cells<'a> {
    map: Cow<'a, HeatMap>,
    canvas: Canvas,
    has_notes: bool,
    row_label: Vec<String>,
    left: i32,
    size: Pixel,
    /// The most columns that stand side by side. Further ones go on in a block below, since text is never made smaller.
    columns_in_block: usize,
}

impl<'a> Cells<'a> {
    /// Lays the map out. In a paper's column it is turned if that makes it fit, and if neither way fits its rows
    /// shrink.
    pub(super) fn new(map: &'a HeatMap, canvas: Canvas) -> Self {
        let layouts = [Rows::WithNotes, Rows::Plain, Rows::Tight].into_iter().flat_map(|rows| {
            // A map of one or two rows would become a tall column.
            let turned = (map.rows.names.len() > 2).then(|| Cow::Owned(map.turned()));
            let ways = [Cow::Borrowed(map)].into_iter().chain(turned);
            ways.map(move |map| Self::laid_out(map, canvas, rows))
        });
        first_to_fit(canvas, layouts)
    }

    pub(super) fn without_notes(map: &'a HeatMap, canvas: Canvas) -> Self {
        Self::laid_out(Cow::Borrowed(map), canvas, Rows::Plain)
    }

    fn laid_out(map: Cow<'a, HeatMap>, canvas: Canvas, style: Rows) -> Self {
        let most_notes = map.cells.iter().map(|cell| cell.notes.len() as i32).max();
        let most_notes = most_notes.filter(|_| style == Rows::WithNotes).unwrap_or(0);
        let (has_notes, rows) = (most_notes > 0, map.rows.names.len().max(1) as i32);
        let roomy = VALUE_HEIGHT + NOTE_HEIGHT * most_notes + PADDING;
        let height =
            if style == Rows::Tight { TIGHT_HEIGHT } else { roomy }.max(LEAST_HEIGHT / rows);
        let row_label = wrap(map.rows.label, NORMAL, height * rows);
        let left = canvas.margin()
            + LINE_HEIGHT * row_label.len() as i32
            + widest(&map.rows.names, SMALL)
            + 14;

        let notes = map.cells.iter().filter(|_| has_notes).flat_map(|cell| &cell.notes);
        let values =
            widest(map.cells.iter().map(|cell| &cell.value), value_size(canvas, has_notes));
        let needed =
            values.max(widest(notes, note_size(canvas))).max(widest(&map.columns.names, SMALL))
                + PADDING;
        let (across, columns) =
            (canvas.width() - canvas.margin() - left, map.columns.names.len().max(1));
        let columns_in_block =
            columns.div_ceil(columns.div_ceil((across / needed).max(1) as usize));
        Self {
            map,
            canvas,
            has_notes,
            row_label,
            left,
            size: (across / columns_in_block as i32, height),
            columns_in_block,
        }
    }

    fn block_height(&self) -> i32 {
        self.size.1 * self.map.rows.names.len() as i32 + NAMES_HEIGHT
    }

    fn bottom(&self) -> i32 {
        TOP + self.map.columns.names.len().div_ceil(self.columns_in_block) as i32
            * self.block_height()
    }

    /// The top left pixel of a cell.
    fn corner(&self, column: usize, row: usize) -> Pixel {
        let (block, place) =
            ((column / self.columns_in_block) as i32, (column % self.columns_in_block) as i32);
        let from_top = (self.map.rows.names.len() - 1 - row) as i32;
        (
            self.left + place * self.size.0,
            TOP + block * self.block_height() + from_top * self.size.1,
        )
    }

    fn draw_cell(&self, area: &Area, cell: &Cell) -> Drawn {
        let ((x, y), (width, height)) = (self.corner(cell.column, cell.row), self.size);
        let corners = [(x + 2, y + 2), (x + width - 2, y + height - 2)];
        area.draw(&Rectangle::new(corners, fill(cell).filled()))?;
        if cell.is_marked {
            corner(area, (x + width - 2, y + 2))?;
        }
        let notes = if self.has_notes { &cell.notes[..] } else { &[] };
        let (middle, top) =
            (x + width / 2, y + (height - VALUE_HEIGHT - NOTE_HEIGHT * notes.len() as i32) / 2);
        area.draw_text(
            &cell.value,
            &text(value_size(self.canvas, self.has_notes), HPos::Center),
            (middle, top + 2 + VALUE_HEIGHT / 2),
        )?;
        for (line, note) in (0..).zip(notes) {
            let y = top + VALUE_HEIGHT + line * NOTE_HEIGHT + NOTE_HEIGHT / 2;
            area.draw_text(note, &text(note_size(self.canvas), HPos::Center), (middle, y))?;
        }
        Ok(())
    }

    fn draw_names(&self, area: &Area) -> Drawn {
        let (HeatMap { columns, rows, .. }, (width, height)) = (&*self.map, self.size);
        for (column, name) in columns.names.iter().enumerate() {
            let (x, y) = self.corner(column, 0);
            area.draw_text(name, &text(SMALL, HPos::Center), (x + width / 2, y + height + 20))?;
            for (row, name) in rows.names.iter().enumerate().filter(|_| x == self.left) {
                area.draw_text(
                    name,
                    &text(SMALL, HPos::Right),
                    (x - 8, self.corner(column, row).1 + height / 2),
                )?;
            }
        }
        let under =
            (self.left.midpoint(self.canvas.width() - self.canvas.margin()), self.bottom() + 10);
        area.draw_text(columns.label, &text(NORMAL, HPos::Center), under)?;
        for (line, words) in (0..).zip(&self.row_label) {
            let beside = (
                self.canvas.margin() + 12 + line * LINE_HEIGHT,
                TOP.midpoint(self.bottom() - NAMES_HEIGHT),
            );
            area.draw_text(words, &upright(NORMAL), beside)?;
        }
        Ok(())
    }
}

impl Layout for Cells<'_> {
    fn height(&self) -> i32 {
        self.bottom() + LINE_HEIGHT
    }

    fn legend(&self) -> Legend {
        let entry = |label: &str, sample| Entry { label: label.into(), ink: Ink::Neutral, sample };
        let has_marks = self.map.cells.iter().any(|cell| cell.is_marked);
        Legend::on(self.canvas)
            .with(has_marks.then(|| entry(&self.map.about_marks, Sample::Corner)))
            .with(self.has_notes.then(|| entry(&self.map.about_notes, Sample::None)))
    }

    fn draw(&self, area: &Area) -> Drawn {
        self.map.cells.iter().try_for_each(|cell| self.draw_cell(area, cell))?;
        self.draw_names(area)
    }
}

fn value_size(canvas: Canvas, has_notes: bool) -> f64 {
    if has_notes && canvas == Canvas::Wide { TITLE } else { SMALL }
}

/// The font size in pixels of a cell's notes. In a paper's column no type is under 8 pt.
fn note_size(canvas: Canvas) -> f64 {
    if canvas == Canvas::Wide { FINE } else { SMALL }
}

fn widest<'a>(lines: impl IntoIterator<Item = &'a String>, size: f64) -> i32 {
    lines.into_iter().map(|line| text_width(line, size)).max().unwrap_or(0)
}

pub(super) fn fill(cell: &Cell) -> RGBColor {
    let Some(shade) = cell.shade else { return UNKNOWN };
    let along = 2.0 * shade.clamp(0.0, 1.0);
    let (from, to, share) =
        if along < 1.0 { (RAMP[0], RAMP[1], along) } else { (RAMP[1], RAMP[2], along - 1.0) };
    let mix =
        |from: u8, to: u8| (f64::from(from) + share * (f64::from(to) - f64::from(from))) as u8;
    RGBColor(mix(from.0, to.0), mix(from.1, to.1), mix(from.2, to.2))
}
