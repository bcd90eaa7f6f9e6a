//! What a plot shows, apart from how it is drawn.

use std::ops::RangeInclusive;

pub(crate) struct Figure {
    /// The file's name, without its extension.
    pub(crate) name: String,
    pub(crate) title: String,
    /// The setting and the method, under the title.
    pub(crate) subtitle: String,
    /// Sentences on the stored results that it does not draw. Each begins with a space.
    pub(crate) left_out: String,
    /// The caption, which says what to see in the figure.
    pub(crate) caption: String,
    pub(crate) body: Body,
}

impl Figure {
    /// All the text under the title: the subtitle, and the sentences on what is left out.
    pub(crate) fn conditions(&self) -> String {
        self.subtitle.trim().to_owned() + &self.left_out
    }
}

pub(crate) enum Body {
    Chart(Chart),
    HeatMap(HeatMap),
    Bars(Bars),
}

/// One or more panels on shared axes.
pub(crate) struct Chart {
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) panels: Vec<Panel>,
    /// What each of `Ink::Nth(0)`, `Ink::Nth(1)`, … stands for, if the series' labels do not say.
    pub(crate) inks: Vec<String>,
    /// Whether inks share their values of x, and are shifted by a few pixels so that all show.
    pub(crate) side_by_side: bool,
}

pub(crate) struct Panel {
    pub(crate) title: String,
    pub(crate) series: Vec<Series>,
}

impl Chart {
    pub(crate) fn single(x: Axis, y: Axis, series: Vec<Series>) -> Self {
        let panels = vec![Panel { title: String::new(), series }];
        Self { x, y, panels, inks: Vec::new(), side_by_side: false }
    }

    pub(crate) fn series(&self) -> impl Iterator<Item = &Series> {
        self.panels.iter().flat_map(|panel| &panel.series)
    }
}

#[derive(Clone)]
pub(crate) struct Axis {
    pub(crate) label: String,
    pub(crate) kind: AxisKind,
    /// The values that the axis may stretch to show. A value outside is drawn at the edge, as a bound.
    pub(crate) reach: RangeInclusive<f64>,
}

impl Axis {
    pub(crate) fn reaching(self, reach: RangeInclusive<f64>) -> Self {
        Self { reach, ..self }
    }
}

#[derive(Clone, PartialEq)]
pub(crate) enum AxisKind {
    /// Fits the data, with ticks on whole numbers.
    Whole,
    FromZero,
    Log,
    /// For a share below 1, with 90%, 99% and 99.9% equally far apart.
    Nines,
    /// Logarithmic, with ticks on the values that are drawn.
    LogAtValues,
}

impl AxisKind {
    pub(crate) fn labelled(self, label: &str) -> Axis {
        Axis { label: label.into(), kind: self, reach: f64::MIN..=f64::MAX }
    }
}

/// The number of inks that can be told apart.
pub(crate) const INKS: usize = 7;

/// Okabe and Ito's colours, each with a marker of its own so that grey print works too.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ink {
    Nth(usize),
    Neutral,
}

#[derive(Clone, Copy, PartialEq, serde::Serialize)]
pub(crate) enum Stroke {
    Solid,
    Dashed,
    Dotted,
    LongDashed,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Look {
    /// Markers with their intervals.
    Points,
    /// Markers with their intervals, joined by a line.
    Joined,
    /// Unfilled markers, for values that were not simulated.
    OpenPoints,
    Line(Stroke),
    /// A line across the plot at each mark's x.
    Vertical(Stroke),
    /// A line across the plot at each mark's y.
    Horizontal(Stroke),
    /// Downward arrows.
    UpperBounds,
    Crosses,
    /// A large open circle, and a large open square. They single out a point of a curve.
    Ring,
    Frame,
}

#[derive(Clone, Copy)]
pub(crate) struct Mark {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) interval: Option<(f64, f64)>,
}

impl Mark {
    pub(crate) fn at(x: impl Into<f64>, y: impl Into<f64>) -> Self {
        Self { x: x.into(), y: y.into(), interval: None }
    }

    pub(crate) fn between(self, lo: f64, hi: f64) -> Self {
        Self { interval: Some((lo, hi)), ..self }
    }
}

pub(crate) struct Series {
    /// The series' name in the legend, which lists each label once, and no empty one.
    pub(crate) label: String,
    pub(crate) ink: Ink,
    pub(crate) look: Look,
    pub(crate) marks: Vec<Mark>,
}

impl Series {
    pub(crate) fn new(
        label: impl Into<String>,
        ink: Ink,
        look: Look,
        marks: impl IntoIterator<Item = Mark>,
    ) -> Self {
        Self { label: label.into(), ink, look, marks: marks.into_iter().collect() }
    }
}

#[derive(Clone)]
pub(crate) struct HeatMap {
    pub(crate) columns: Names,
    /// The names of the rows, from the bottom up.
    pub(crate) rows: Names,
    pub(crate) cells: Vec<Cell>,
    /// The name of the quantity that the cells show.
    pub(crate) value_name: &'static str,
    /// Words that explain the cells' notes. Like the notes, they are left out where a narrow plot has no room.
    pub(crate) about_notes: String,
    /// Words that explain what a marked corner means.
    pub(crate) about_marks: String,
}

impl HeatMap {
    /// The same map, with its rows and columns swapped.
    pub(crate) fn turned(&self) -> Self {
        let turned = |cell: &Cell| Cell { column: cell.row, row: cell.column, ..cell.clone() };
        let cells = self.cells.iter().map(turned).collect();
        Self { columns: self.rows.clone(), rows: self.columns.clone(), cells, ..self.clone() }
    }
}

/// The label and the names along one side of a map.
#[derive(Clone)]
pub(crate) struct Names {
    pub(crate) label: &'static str,
    pub(crate) names: Vec<String>,
}

#[derive(Clone)]
pub(crate) struct Cell {
    pub(crate) column: usize,
    pub(crate) row: usize,
    /// How dark the cell is, from 0 (light) to 1. `None` is grey: the value is not known.
    pub(crate) shade: Option<f64>,
    pub(crate) value: String,
    /// Smaller lines under the value.
    pub(crate) notes: Vec<String>,
    pub(crate) is_marked: bool,
}

/// Stacked bars, from the top down.
pub(crate) struct Bars {
    pub(crate) axis: Axis,
    pub(crate) bars: Vec<Bar>,
}

pub(crate) struct Bar {
    pub(crate) name: String,
    pub(crate) parts: Vec<Part>,
}

pub(crate) struct Part {
    pub(crate) label: String,
    pub(crate) ink: Ink,
    pub(crate) length: f64,
}
