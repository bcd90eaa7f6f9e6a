//! From `t`, `k`, `rt`, the key pair's size and the variant to settings, by lists or from a file.

mod expand;
mod key_size;
mod lists;
mod skipping;

use mumhors_scheme::{Params, ParamsError, Variant};
use mumhors_sim::Point;
use mumhors_sim::design::Rule;

use expand::pairs;
pub(crate) use expand::{check_size, expand};
pub(crate) use key_size::{KeySize, signable_point};
pub(crate) use lists::*;
pub(crate) use skipping::{Impossible, impossible, keep_possible};

use crate::Result;
use crate::inputs::{Kind, Line, shared};
use crate::request::Asked;

/// All that fixes a key pair.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Setting {
    pub(crate) point: Point,
    pub(crate) variant: Variant,
    /// Whether an input or a file named its rows.
    pub(crate) has_given_rows: bool,
}

/// Each (t, k), as the parameters of one row.
pub(crate) fn shapes(asked: Asked) -> Result<Vec<Params>> {
    let shape = |(t, k)| (format!("t={t} k={k}"), Params::new(t, k, 1, 1).map_err(impossible));
    keep_possible(asked.watch, pairs(asked, &[])?.into_iter().map(shape))
}

/// Each (t, k) as a key pair of each size, with rt = 1, and with the question's own `options` for it.
pub(crate) fn key_pairs<Options: Copy + PartialOrd>(
    asked: Asked,
    options: impl Fn(&Line) -> Result<Options>,
) -> Result<Vec<(Point, Options)>> {
    let read = |line: &Line| Ok(std::iter::once((options(line)?, DesignCells::read(line)?)));
    expand(asked, None, read, |numbers, size, (options, design)| {
        design.check_published(numbers)?;
        Ok((size.point(numbers, &|_| Ok(()))?, *options))
    })
}

/// What a line of a file says of its design.
struct DesignCells {
    row_keys: Option<String>,
    evict: Option<String>,
}

impl DesignCells {
    fn read(line: &Line) -> Result<Self> {
        Ok(Self {
            row_keys: line.cell("row_keys", Kind::Whole)?,
            evict: line.cell("evict", Kind::Text)?,
        })
    }

    fn check_published(&self, [t, ..]: [u64; 3]) -> std::result::Result<(), Impossible> {
        let is_published = self.row_keys.as_ref().is_none_or(|keys| *keys == t.to_string())
            && self
                .evict
                .as_ref()
                .is_none_or(|name| name.eq_ignore_ascii_case(Rule::Fewest.name()));
        let why = "this is of another design than the published bitmap, and only sweep takes those";
        if is_published { Ok(()) } else { Err(Impossible::Use("row_keys", why.into())) }
    }
}

/// Each setting of the grid, with the question's own `options` for it. All are of the published bitmap.
///
/// `check` can rule a setting out.
pub(crate) fn cases<Options: Copy + PartialOrd>(
    asked: Asked,
    options: impl Fn(&Line) -> Result<Options>,
    check: impl Fn(Params) -> std::result::Result<(), ParamsError>,
) -> Result<Vec<(Setting, Options)>> {
    let read = |line: &Line| {
        Ok(std::iter::once((shared::variant(line)?, options(line)?, DesignCells::read(line)?)))
    };
    expand(asked, Some(RT), read, |numbers, size, &(variant, options, ref design)| {
        design.check_published(numbers)?;
        let point = size.point(numbers, &check)?;
        Ok((Setting { point, variant, has_given_rows: size.rows.is_some() }, options))
    })
}
