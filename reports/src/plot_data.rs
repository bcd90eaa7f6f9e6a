//! What stands beside a plot: its numbers, and its caption.

use std::io::Read;
use std::path::Path;

use crate::figure::{Body, Chart, Figure, HeatMap, Ink, Look};
use crate::latex;
use crate::number::as_typed;
use crate::plots::{K_AXIS, T_AXIS};

/// Whether the file begins as a plot with this extension does. No stored table begins as a plot's numbers do.
pub fn is_plot_file(path: &Path, extension: &str) -> bool {
    let mut start = Vec::new();
    if std::fs::File::open(path).and_then(|file| file.take(1024).read_to_end(&mut start)).is_err() {
        return false;
    }
    let text = String::from_utf8_lossy(&start);
    match extension {
        "pdf" => start.starts_with(b"%PDF-"),
        "png" => start.starts_with(b"\x89PNG"),
        "svg" => text.starts_with('<') && text.contains("<svg"),
        _ => {
            let header =
                csv::Reader::from_reader(&start[..]).headers().cloned().unwrap_or_default();
            matches!(
                header.iter().collect::<Vec<_>>()[..],
                ["panel", "colour", "series", ..]
                    | ["bar", "part", _]
                    | [T_AXIS, K_AXIS, _, "notes"]
            )
        }
    }
}

impl Figure {
    /// Every mark that the plot draws, a line each.
    pub(crate) fn to_csv(&self) -> csv::Result<Vec<u8>> {
        let lines = match &self.body {
            Body::Chart(chart) => chart_lines(chart),
            Body::HeatMap(map) => map_lines(map),
            Body::Bars(bars) => {
                let parts =
                    bars.bars.iter().flat_map(|bar| bar.parts.iter().map(move |part| (bar, part)));
                let lines = parts.map(|(bar, part)| {
                    vec![bar.name.clone(), part.label.clone(), part.length.to_string()]
                });
                [texts(["bar", "part", &bars.axis.label])].into_iter().chain(lines).collect()
            }
        };
        let mut table = csv::Writer::from_writer(Vec::new());
        lines.iter().try_for_each(|line| table.write_record(line))?;
        table.into_inner().map_err(|cause| cause.into_error().into())
    }

    /// The title, the caption and the conditions together, for a plot that is drawn without them.
    pub(crate) fn whole_caption(&self) -> String {
        format!("{}. {} {}\n", self.title, self.caption, self.conditions())
    }

    /// A LaTeX float with the plot's PDF and its whole caption.
    pub(crate) fn to_latex(&self) -> String {
        let (name, caption) = (&self.name, latex::prose(self.whole_caption().trim()));
        format!(
            "\\begin{{figure}}\n\\centering\n\\includegraphics{{{name}.pdf}}\n\\caption{{{caption}}}\n\\label{{fig:{name}}}\n\\end{{figure}}\n"
        )
    }
}

fn texts<const COUNT: usize>(cells: [&str; COUNT]) -> Vec<String> {
    cells.map(String::from).into()
}

fn chart_lines(chart: &Chart) -> Vec<Vec<String>> {
    let mut lines =
        vec![texts(["panel", "colour", "series", &chart.x.label, &chart.y.label, "low", "high"])];
    for panel in &chart.panels {
        for series in &panel.series {
            let colour = if let Ink::Nth(n) = series.ink { chart.inks.get(n) } else { None };
            for mark in &series.marks {
                let x = Some(mark.x).filter(|_| !matches!(series.look, Look::Horizontal(_)));
                let y = Some(mark.y).filter(|_| !matches!(series.look, Look::Vertical(_)));
                let (low, high) = mark.interval.unzip();
                let mut line =
                    texts([&panel.title, colour.map_or("", String::as_str), &series.label]);
                line.extend([x, y, low, high].map(|value| value.map(as_typed).unwrap_or_default()));
                lines.push(line);
            }
        }
    }
    lines
}

fn map_lines(map: &HeatMap) -> Vec<Vec<String>> {
    let mut lines = vec![texts([map.columns.label, map.rows.label, map.value_name, "notes"])];
    for cell in &map.cells {
        let (column, row) = (&map.columns.names[cell.column], &map.rows.names[cell.row]);
        lines.push(texts([column, row, &cell.value, &cell.notes.join("; ")]));
    }
    lines
}
