//! Lays settings out as a map of `t` and `k`.

use std::collections::BTreeSet;

use super::{K_AXIS, T_AXIS, spread_k};
use crate::figure::Names;
use crate::grid::CurveKey;

/// The most columns of a map. More would leave no room for a cell's text.
const MOST_COLUMNS: usize = 8;
/// The most rows of a map: as many as there are values of `t`.
const MOST_ROWS: usize = 14;

pub(super) struct Map {
    ts: Vec<u32>,
    ks: Vec<u16>,
    is_t_across: bool,
}

impl Map {
    /// The map for these settings. Its longer side runs across, if it fits.
    pub(super) fn new(settings: impl Iterator<Item = CurveKey>) -> Self {
        let (ts, ks): (BTreeSet<_>, BTreeSet<_>) =
            settings.map(|setting| (setting.t, setting.k)).unzip();
        // One or two values of t would make a tall column. Their k go across, and on in a block below if need be.
        let has_few_t = ts.len() <= 2;
        let has_too_many_k = ks.len() > MOST_COLUMNS && !has_few_t;
        let is_t_across = ts.len() <= MOST_COLUMNS && (ts.len() >= ks.len() || has_too_many_k);
        let ks = spread_k(&ks, if is_t_across || has_few_t { MOST_ROWS } else { MOST_COLUMNS });
        Self { ts: ts.into_iter().collect(), ks, is_t_across }
    }

    fn turned<T>(&self, of_t: T, of_k: T) -> (T, T) {
        if self.is_t_across { (of_t, of_k) } else { (of_k, of_t) }
    }

    /// The column and the row of a setting, unless its `k` was left out.
    pub(super) fn place(&self, CurveKey { t, k, .. }: CurveKey) -> Option<(usize, usize)> {
        Some(self.turned(self.ts.binary_search(&t).ok()?, self.ks.binary_search(&k).ok()?))
    }

    /// The columns' names, and then the rows'.
    pub(super) fn names(&self) -> (Names, Names) {
        self.turned(
            Names { label: T_AXIS, names: self.ts.iter().map(u32::to_string).collect() },
            Names { label: K_AXIS, names: self.ks.iter().map(u16::to_string).collect() },
        )
    }
}
