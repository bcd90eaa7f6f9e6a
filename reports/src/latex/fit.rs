//! Fits a table's columns to the width of a page, in as few parts as will hold them.

use std::collections::BTreeSet;

use super::text::{pieces, widest, width};
use crate::table::Column;

/// Text is not wrapped narrower than these many ems.
const NARROWEST_PROSE: f64 = 12.0;
const NARROWEST_TEXT: f64 = 6.0;
/// The most of a part's width that may go to the columns that every part repeats.
const MOST_REPEATED: f64 = 0.45;

/// A column, with its width in ems.
#[derive(Clone, Copy)]
pub(super) struct Sized<'a> {
    pub(super) column: &'a Column,
    pub(super) width: f64,
    /// The column's width in ems with its cells on one line each; the header may still wrap.
    unwrapped: f64,
}

impl<'a> Sized<'a> {
    /// The column at the width at which nothing wraps.
    pub(super) fn natural(column: &'a Column) -> Self {
        let cells =
            column.cells.iter().map(|cell| as_maths(column, cell).unwrap_or_else(|| width(cell)));
        let width = cells.fold(width(&column.header), f64::max);
        Self { column, width, unwrapped: width }
    }

    fn narrowest(column: &'a Column) -> Self {
        let header = widest(&pieces(&column.header, false));
        let most = |of: &dyn Fn(&str) -> f64| {
            column
                .cells
                .iter()
                .map(|cell| as_maths(column, cell).unwrap_or_else(|| of(cell)))
                .fold(header, f64::max)
        };
        let (unwrapped, least) =
            (most(&width), most(&|cell| widest(&pieces(cell, column.is_number))));
        let readable = match column.is_number {
            true => 0.0,
            false if column.is_prose() => NARROWEST_PROSE,
            false => NARROWEST_TEXT,
        };
        Self { column, width: least.max(readable.min(unwrapped)), unwrapped }
    }
}

/// The width in ems of a cell that is set as mathematics, and so never wraps.
fn as_maths(column: &Column, cell: &str) -> Option<f64> {
    super::maths::cell(cell).filter(|_| column.is_number).map(|set| set.width)
}

/// The width in ems of a page, and of the gap that goes with each column.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) width: f64,
    pub(super) gap: f64,
}

impl Room {
    pub(super) fn left_by(self, columns: &[Sized]) -> f64 {
        self.width - columns.iter().map(|sized| sized.width + self.gap).sum::<f64>()
    }

    /// Splits the columns into parts that each fit the page. Each part begins with the columns that tell the rows
    /// apart, or else with `numbers`.
    pub(super) fn parts<'a>(
        self,
        columns: &'a [Column],
        numbers: &'a Column,
    ) -> Vec<Vec<Sized<'a>>> {
        let all: Vec<Sized> = columns.iter().map(Sized::narrowest).collect();
        if self.left_by(&all) >= 0.0 {
            return vec![self.widened(all)];
        }
        let is_narrow =
            |count: &usize| self.left_by(&all[..*count]) >= (1.0 - MOST_REPEATED) * self.width;
        let numbered = [Sized::natural(numbers)];
        let (repeated, rest) =
            match (1..all.len()).take_while(is_narrow).find(|&count| tell_apart(&columns[..count]))
            {
                Some(count) => all.split_at(count),
                None => (&numbered[..], &all[..]),
            };
        // The narrowest page that takes no more parts shares the columns out most evenly.
        let split = |less: u32| {
            Self { width: self.left_by(repeated) - f64::from(less), ..self }.split(rest)
        };
        let fewest = split(0);
        let even = (1..self.width as u32)
            .map(split)
            .take_while(|parts| parts.len() == fewest.len())
            .last();
        even.unwrap_or(fewest)
            .into_iter()
            .map(|part| self.widened([repeated, part].concat()))
            .collect()
    }

    fn split<'a, 'b>(self, mut columns: &'b [Sized<'a>]) -> Vec<&'b [Sized<'a>]> {
        let mut parts = Vec::new();
        while !columns.is_empty() {
            let fitting =
                (2..=columns.len()).take_while(|&count| self.left_by(&columns[..count]) >= 0.0);
            let (part, rest) = columns.split_at(fitting.last().unwrap_or(1));
            parts.push(part);
            columns = rest;
        }
        parts
    }

    /// Hands out the width that is left: to the columns that need least to stop wrapping, then evenly to text, and last
    /// to headers.
    fn widened(self, mut part: Vec<Sized>) -> Vec<Sized> {
        let need = |sized: &Sized| sized.unwrapped - sized.width;
        let mut order: Vec<usize> = (0..part.len()).collect();
        order.sort_by(|&a, &b| need(&part[a]).total_cmp(&need(&part[b])));
        for (done, &at) in order.iter().enumerate() {
            let (left, sized) = (self.left_by(&part).max(0.0), part[at]);
            let texts = order[done..].iter().filter(|&&at| !part[at].column.is_number).count();
            let share = if sized.column.is_number { left } else { left / texts as f64 };
            if need(&sized) <= share {
                part[at].width = sized.unwrapped;
            } else if !sized.column.is_number {
                part[at].width += share;
            }
        }
        for at in 0..part.len() {
            let more = width(&part[at].column.header) - part[at].width;
            if (0.0..=self.left_by(&part)).contains(&more) {
                part[at].width = width(&part[at].column.header);
            }
        }
        part
    }
}

fn tell_apart(columns: &[Column]) -> bool {
    let rows = columns[0].cells.len();
    let row = |at: usize| columns.iter().map(|column| &column.cells[at]).collect::<Vec<_>>();
    (0..rows).map(row).collect::<BTreeSet<_>>().len() == rows
}
