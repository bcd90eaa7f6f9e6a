//! What stays fixed while `rt` varies.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use mumhors_scheme::Params;
use mumhors_sim::Point;

use crate::number::counted;

const PAPER_T: u32 = 1024;
pub(crate) const PAPER_K: u16 = 25;

/// How a key was sized.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Size {
    /// So many messages, with the fewest rows that sign them.
    Messages(u64),
    /// So many rows, with the most messages that they sign.
    Rows(u32),
    Both {
        messages: u64,
        rows: u32,
    },
}

impl Size {
    /// The messages or else the rows, as a number for telling how far apart two sizes are.
    pub(crate) fn magnitude(self) -> f64 {
        match self {
            Self::Messages(messages) | Self::Both { messages, .. } => messages as f64,
            Self::Rows(rows) => rows.into(),
        }
    }

    /// The flags that ask for it.
    pub(crate) fn flags(self) -> String {
        match self {
            Self::Messages(messages) => format!("--messages {messages}"),
            Self::Rows(rows) => format!("--rows {rows}"),
            Self::Both { messages, rows } => format!("--messages {messages} --rows {rows}"),
        }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Messages(1) => write!(f, "one message"),
            Self::Messages(messages) => write!(f, "{}", counted(messages, "message")),
            Self::Rows(rows) => write!(f, "{}", counted(rows, "row")),
            Self::Both { messages, rows } => {
                write!(f, "{} in {}", counted(messages, "message"), counted(rows, "row"))
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct CurveKey {
    pub(crate) t: u32,
    pub(crate) k: u16,
    /// How the key pair was sized. `None` for results that do not depend on its size.
    pub(crate) size: Option<Size>,
}

impl CurveKey {
    pub(crate) fn of_any_size(t: u32, k: u16) -> Self {
        Self { t, k, size: None }
    }

    /// The parameters and messages at this `rt`. `None` without a size, or for an impossible key pair, as in a table
    /// that was edited.
    pub(crate) fn point(self, rt: u16) -> Option<Point> {
        let (t, k, rt) = (self.t.into(), self.k.into(), rt.into());
        let with_rows = |rows: u32| Params::new(t, k, rt, rows.into()).ok();
        Some(match self.size? {
            Size::Messages(messages) => {
                Point { params: Params::for_messages(t, k, rt, messages).ok()?, messages }
            }
            Size::Rows(rows) => {
                with_rows(rows).map(|params| Point { params, messages: params.capacity() })?
            }
            Size::Both { messages, rows } => Point { params: with_rows(rows)?, messages },
        })
    }
}

/// How far `t` (in doublings) and `k` are from the paper's, for picking the one setting to speak of.
pub(crate) fn distance_from_paper(t: u32, k: u16) -> (u32, u16) {
    (t.max(1).ilog2().abs_diff(PAPER_T.ilog2()), k.abs_diff(PAPER_K))
}

/// The columns that place a stored result.
#[derive(Clone, Copy)]
pub(crate) struct RowKey {
    pub(crate) t: u32,
    pub(crate) k: u16,
    pub(crate) rt: u16,
    pub(crate) rows: u32,
    pub(crate) messages: u64,
}

impl RowKey {
    /// Every way of sizing a key pair that gives this row. Tables store rows and messages, and not which of them was
    /// asked for.
    fn sizes(self) -> impl Iterator<Item = Size> {
        let Self { t, k, rt, rows, messages } = self;
        let gives_it = move |&size: &Size| {
            let point = CurveKey { t, k, size: Some(size) }.point(rt);
            point.is_some_and(|point| (point.params.rows(), point.messages) == (rows, messages))
        };
        [Size::Messages(messages), Size::Rows(rows), Size::Both { messages, rows }]
            .into_iter()
            .filter(gives_it)
    }
}

/// The values of `t` and `k` that each size would account for.
pub(crate) struct Sizes(BTreeMap<Size, BTreeSet<(u32, u16)>>);

impl Sizes {
    pub(crate) fn new(places: impl Iterator<Item = RowKey>) -> Self {
        let mut shapes = BTreeMap::<_, BTreeSet<_>>::new();
        for place in places {
            for size in place.sizes() {
                shapes.entry(size).or_default().insert((place.t, place.k));
            }
        }
        Self(shapes)
    }

    /// The setting of a row, with the size that accounts for the most pairs of `t` and `k`, so that a grid stays
    /// together.
    pub(crate) fn setting(&self, place: RowKey) -> Option<CurveKey> {
        let shapes = |size: &Size| std::cmp::Reverse(self.0.get(size).map(BTreeSet::len));
        Some(CurveKey { t: place.t, k: place.k, size: Some(place.sizes().min_by_key(shapes)?) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grid_is_read_back_as_it_was_sized() {
        for size in [Size::Messages(500), Size::Rows(40), Size::Both { messages: 100, rows: 40 }] {
            let settings =
                [(32, 4), (32, 8), (64, 4)].map(|(t, k)| CurveKey { t, k, size: Some(size) });
            let places = settings.map(|setting @ CurveKey { t, k, .. }| {
                let Point { params, messages } = setting.point(3).unwrap();
                RowKey { t, k, rt: 3, rows: params.rows(), messages }
            });
            let sizes = Sizes::new(places.into_iter());
            assert_eq!(places.map(|place| sizes.setting(place)), settings.map(Some));
        }
    }
}
