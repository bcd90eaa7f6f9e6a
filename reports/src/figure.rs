//! What a plot shows, apart from how it is drawn.

pub(crate) struct Figure {
    /// The file's name, without its extension.
    pub(crate) name: String,
    pub(crate) title: String,
    /// The setting and the method, under the title.
    pub(crate) subtitle: String,
    pub(crate) body: Body,
}

pub(crate) enum Body {
    Chart(Chart),
    HeatMap(HeatMap),
}

pub(crate) struct Chart {
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) series: Vec<Series>,
}

#[derive(Clone)]
pub(crate) struct Axis {
    pub(crate) label: String,
    pub(crate) kind: AxisKind,
}

#[derive(Clone, PartialEq)]
pub(crate) enum AxisKind {
    /// Fits the data, with ticks on whole numbers.
    Whole,
    FromZero,
    Log,
    /// One name for each of 0, 1, ….
    Names(Vec<String>),
}

impl AxisKind {
    pub(crate) fn labelled(self, label: &str) -> Axis {
        Axis { label: label.into(), kind: self }
    }
}

/// Okabe and Ito's colours, each with a marker of its own so that grey print works too.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ink {
    Nth(usize),
    Neutral,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stroke {
    Solid,
    Dashed,
    Dotted,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Look {
    /// Markers with their intervals.
    Points,
    /// The same, joined by a line.
    Joined,
    Line(Stroke),
    /// A line across the plot at each mark's x.
    Vertical(Stroke),
    /// A line across the plot at each mark's y.
    Horizontal(Stroke),
    /// Downward arrows.
    UpperBounds,
    Crosses,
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
    /// The legend lists each label once, and no empty one.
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

pub(crate) struct HeatMap {
    /// Both are [`AxisKind::Names`].
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) cells: Vec<Cell>,
    /// What the colour stands for, and labelled shades for its bar.
    pub(crate) key: String,
    pub(crate) key_ticks: Vec<(f64, String)>,
}

pub(crate) struct Cell {
    pub(crate) x: usize,
    pub(crate) y: usize,
    /// From 0, dark, to 1.
    pub(crate) shade: f64,
    pub(crate) text: String,
}
