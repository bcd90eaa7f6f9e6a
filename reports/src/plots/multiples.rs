//! A grid of any size in one figure. Up to seven settings are the curves of one panel. With more, colour shows whichever
//! of `t`, `k` and the key size spans the widest range. The other two get panels.

use std::collections::BTreeSet;

use mumhors_analysis::{Summary, can_sign};

use super::{key_size, left_out, spread};
use crate::figure::{Axis, Body, Chart, Figure, INKS, Ink, Panel, Series};
use crate::grid::{CurveKey, Grid, Size, distance_from_paper};
use crate::signable::{self, CANNOT_SIGN};

/// The most panels in a figure. More would look alike, so then only the first, the middle and the last are drawn.
const MOST_PANELS: usize = 4;
/// The most values of `k` that get a colour. Curves that differ only in `k` lie close together, so more would overlap.
const MOST_VALUES_OF_K: usize = 4;

pub(super) struct Multiples<'a> {
    pub(super) name: &'a str,
    pub(super) title: &'a str,
    pub(super) method: &'a str,
    pub(super) caption: &'a str,
    /// How many settings have such results. A plot may be given only some of them.
    pub(super) settings: usize,
    pub(super) x: Axis,
    pub(super) y: Axis,
}

/// One of the three things in which settings differ.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    T(u32),
    K(u16),
    Size(Option<Size>),
}

impl Part {
    const PLACE_OF_K: usize = 1;

    fn all(CurveKey { t, k, size }: CurveKey) -> [Self; 3] {
        [Self::T(t), Self::K(k), Self::Size(size)]
    }

    fn magnitude(self) -> f64 {
        match self {
            Self::T(t) => t.into(),
            Self::K(k) => k.into(),
            Self::Size(size) => size.map_or(1.0, Size::magnitude),
        }
    }

    fn words(self) -> String {
        match self {
            Self::T(t) => format!("t = {t}"),
            Self::K(k) => format!("k = {k}"),
            Self::Size(size) => size.map(|size| size.to_string()).unwrap_or_default(),
        }
    }
}

/// Which settings are drawn, and where.
struct Arrangement {
    /// The place, in [`Part::all`], of the part that has the colours. `None` if each setting has its own.
    coloured: Option<usize>,
    /// The parts that all settings share.
    shared: Vec<Part>,
    inks: Vec<Vec<Part>>,
    panels: Vec<Vec<Part>>,
}

impl Arrangement {
    fn new(settings: &[CurveKey]) -> Self {
        let values = |at: usize| -> BTreeSet<Part> {
            settings.iter().map(|&it| Part::all(it)[at]).collect()
        };
        let span = |at: usize| {
            let magnitudes = || values(at).into_iter().map(Part::magnitude);
            let ratio = magnitudes().fold(1.0, f64::max) / magnitudes().fold(f64::MAX, f64::min);
            if values(at).len() > 1 { ratio } else { 0.0 }
        };
        let widest = (0..3).rev().max_by(|&a, &b| span(a).total_cmp(&span(b)));
        let coloured = widest.filter(|_| settings.len() > INKS);
        let shared = (0..3).map(values).filter(|values| values.len() == 1).flatten().collect();
        let mut whole = Self { coloured, shared, inks: Vec::new(), panels: Vec::new() };

        let nearest = settings.iter().copied().min_by_key(|it| distance_from_paper(it.t, it.k));
        let panels: BTreeSet<_> = settings.iter().map(|&it| whole.panel_of(it)).collect();
        let count = if panels.len() > MOST_PANELS { 3 } else { MOST_PANELS };
        whole.panels = spread_with(panels, count, nearest.map(|it| whole.panel_of(it)));
        let shown = settings.iter().filter(|&&it| whole.panels.contains(&whole.panel_of(it)));
        let inks = shown.map(|&it| whole.ink_of(it)).collect();
        let most_inks = if coloured == Some(Part::PLACE_OF_K) { MOST_VALUES_OF_K } else { INKS };
        whole.inks = spread_with(inks, most_inks, nearest.map(|it| whole.ink_of(it)));
        whole
    }

    /// The parts that tell a setting from the others: with `by_colour` those that its colour shows, and otherwise those
    /// that its panel shows.
    fn varied(&self, setting: CurveKey, by_colour: bool) -> Vec<Part> {
        let is_coloured = |at| self.coloured.is_none_or(|coloured| coloured == at);
        let parts = Part::all(setting).into_iter().enumerate();
        parts
            .filter(|(at, part)| is_coloured(*at) == by_colour && !self.shared.contains(part))
            .map(|(_, part)| part)
            .collect()
    }

    fn ink_of(&self, setting: CurveKey) -> Vec<Part> {
        self.varied(setting, true)
    }

    fn panel_of(&self, setting: CurveKey) -> Vec<Part> {
        self.varied(setting, false)
    }

    /// The panel and the ink of a setting, if it is drawn.
    fn place(&self, setting: CurveKey) -> Option<(usize, Ink)> {
        let ink = self.inks.iter().position(|ink| *ink == self.ink_of(setting))?;
        Some((
            self.panels.iter().position(|panel| *panel == self.panel_of(setting))?,
            Ink::Nth(ink),
        ))
    }
}

/// Up to `most` of `all`, evenly spread. The `favourite` takes the place of the nearest that is not at an end.
fn spread_with<T: Ord + Clone>(all: BTreeSet<T>, most: usize, favourite: Option<T>) -> Vec<T> {
    let all = Vec::from_iter(all);
    let mut places = spread(&Vec::from_iter(0..all.len()), most);
    let favourite =
        favourite.and_then(|it| all.binary_search(&it).ok()).filter(|at| !places.contains(at));
    if let (Some(favourite), [_, inner @ .., _]) = (favourite, &mut places[..])
        && let Some(nearest) = inner.iter_mut().min_by_key(|at| at.abs_diff(favourite))
    {
        *nearest = favourite;
    }
    places.into_iter().map(|at| all[at].clone()).collect()
}

/// The items that a figure of them draws, so that its caption can speak of just those.
pub(super) fn drawn<T>(items: &[T], setting: impl Fn(&T) -> CurveKey) -> Vec<&T> {
    let arrangement = Arrangement::new(&items.iter().map(&setting).collect::<Vec<_>>());
    items.iter().filter(|item| arrangement.place(setting(item)).is_some()).collect()
}

/// The items of the one panel that has the setting nearest to the paper's.
pub(super) fn one_panel<T>(items: &[T], setting: impl Fn(&T) -> CurveKey) -> Vec<&T> {
    let settings: Vec<CurveKey> = items.iter().map(&setting).collect();
    let arrangement = Arrangement::new(&settings);
    let nearest = settings.iter().copied().min_by_key(|it| distance_from_paper(it.t, it.k));
    let panel = nearest.map(|it| arrangement.panel_of(it));
    items.iter().filter(|item| Some(arrangement.panel_of(setting(item))) == panel).collect()
}

/// The items that have points. One with a single point makes no curve, and stays only if all are like it.
pub(super) fn without_strays<T>(
    items: impl Iterator<Item = T>,
    points: impl Fn(&T) -> usize,
) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    let least = items.iter().map(&points).max().unwrap_or(0).clamp(1, 2);
    items.retain(|item| points(item) >= least);
    items
}

/// What the name of these settings must add if none can sign. If only some cannot, it names those by
/// the part `varied`, where that is given.
fn unsignable(settings: &[CurveKey], varied: Option<usize>) -> String {
    let cannot = || settings.iter().filter(|it| !can_sign(it.t, it.k));
    match varied.and_then(|at| cannot().map(|&it| Part::all(it)[at]).min()) {
        _ if !settings.is_empty() && cannot().count() == settings.len() => {
            format!(" ({CANNOT_SIGN})")
        }
        Some(least) => format!(" ({} {CANNOT_SIGN})", least.words().replace('=', "≥")),
        None => String::new(),
    }
}

impl Multiples<'_> {
    /// The figure of these items. `series` is given each item with its ink. `None` if there is nothing to draw.
    pub(super) fn draw<T>(
        self,
        items: &[T],
        setting: impl Fn(&T) -> CurveKey,
        series: impl Fn(&T, Ink) -> Vec<Series>,
    ) -> Option<Figure> {
        let arrangement = Arrangement::new(&items.iter().map(&setting).collect::<Vec<_>>());
        let words =
            |parts: &[Part]| parts.iter().map(|part| part.words()).collect::<Vec<_>>().join(", ");
        let shown: Vec<CurveKey> = drawn(items, &setting).into_iter().map(&setting).collect();
        let those = |belongs: &dyn Fn(CurveKey) -> bool| -> Vec<CurveKey> {
            shown.iter().copied().filter(|&it| belongs(it)).collect()
        };
        let panel = |parts: &Vec<Part>| {
            let its_own = those(&|it| arrangement.panel_of(it) == *parts);
            // A lone panel has no title, and its colours' names say it all.
            let mark = (!parts.is_empty()).then(|| unsignable(&its_own, arrangement.coloured));
            Panel { title: words(parts) + &mark.unwrap_or_default(), series: Vec::new() }
        };
        let mut panels: Vec<Panel> = arrangement.panels.iter().map(panel).collect();
        for item in items {
            if let Some((panel, ink)) = arrangement.place(setting(item)) {
                panels[panel].series.extend(series(item, ink));
            }
        }
        panels.iter().flat_map(|panel| &panel.series).find(|series| !series.marks.is_empty())?;

        // What all curves share is said once, above the plot.
        let (size, shape): (Vec<Part>, Vec<Part>) =
            arrangement.shared.iter().partition(|part| matches!(part, Part::Size(_)));
        let shape =
            if shape.is_empty() { String::new() } else { format!("For {}. ", words(&shape)) };
        let size = if let [Part::Size(size)] = size[..] { key_size(size) } else { String::new() };
        let inks: Vec<String> = arrangement
            .inks
            .iter()
            .filter(|_| arrangement.inks.len() > 1)
            .map(|parts| {
                let its_own = those(&|it| arrangement.ink_of(it) == *parts);
                words(parts) + &unsignable(&its_own, None)
            })
            .collect();
        Some(Figure {
            name: self.name.into(),
            title: self.title.into(),
            subtitle: shape
                + &size
                + self.method
                + &signable::caution(shown.iter().map(|it| (it.t, it.k))),
            left_out: left_out(shown.len(), self.settings.max(items.len()), "settings"),
            caption: self.caption.into(),
            body: Body::Chart(Chart { x: self.x, y: self.y, panels, side_by_side: false, inks }),
        })
    }
}

/// Those of a sweep's points that its plots draw, and that therefore need the model.
pub fn plotted(sweep: &[Summary]) -> Vec<&Summary> {
    let curves = Grid::new(sweep, &[], &[], [&[], &[]]).curves;
    drawn(&curves, |curve| curve.setting).into_iter().flat_map(|curve| curve.lives()).collect()
}
