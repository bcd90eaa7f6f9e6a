//! One of the report's plots, made without changing the directory.

use mumhors_analysis::Summary;
use mumhors_sim::store::ResultsView;
use mumhors_sim::{Error, Result};

use crate::draw::{self, Canvas};
use crate::figure::Figure;
use crate::study::Study;
use crate::{Selection, sections};

/// A plot that is not yet drawn.
pub struct Plot(Figure);

impl Plot {
    /// The extensions that [`Self::to_file`] takes.
    pub const EXTENSIONS: [&str; 4] = ["pdf", "png", "svg", "csv"];

    /// Every plot that the selected rows give. `summaries` stand for the directory's own, and `security_bits`
    /// for the target that it has stored.
    ///
    /// # Errors
    /// If a table cannot be read.
    pub fn all(
        dir: &ResultsView,
        summaries: Vec<Summary>,
        selection: &Selection,
        security_bits: Option<f64>,
    ) -> Result<Vec<Self>> {
        let mut study = Study::load(dir, summaries, selection)?;
        study.wanted.security_bits = security_bits.unwrap_or(study.wanted.security_bits);
        let sections = sections::arrange(&study, &study.grid());
        Ok(sections.into_iter().flat_map(|section| section.figures).map(Self).collect())
    }

    /// The plot's name, as its files have it in the directory's `plots`.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Whether `name` asks for this plot. The heat map's name ends in its `rt`, which a user need not know.
    pub fn is_named(&self, name: &str) -> bool {
        let name = name.trim().to_lowercase().replace('_', "-");
        let without_rt = self.name().split_once("-rt").filter(|(_, rt)| !rt.is_empty());
        name == self.name() || without_rt.is_some_and(|(stem, _)| stem == name)
    }

    /// The whole caption, with the title and the conditions, for a plot that is drawn without them.
    pub fn caption(&self) -> String {
        self.0.whole_caption()
    }

    /// Sentences on the stored results that it does not draw, if there are any.
    pub fn left_out(&self) -> Option<&str> {
        Some(self.0.left_out.trim()).filter(|words| !words.is_empty())
    }

    /// All that another program needs to draw it. `python/mumhors/_drawing.py` reads this.
    pub fn description(&self) -> serde_json::Value {
        self.0.description()
    }

    /// The content of the plot's file with this extension. With `is_bare` it is drawn for one column of a paper.
    ///
    /// # Errors
    /// If it cannot be drawn.
    pub fn to_file(&self, extension: &str, is_bare: bool) -> Result<Vec<u8>> {
        let canvas = if is_bare { Canvas::Column } else { Canvas::Wide };
        let drawn = self.0.to_svg(canvas).and_then(|svg| match extension {
            "pdf" => draw::to_pdf(&svg, canvas),
            "png" => draw::to_png(&svg, canvas),
            "csv" => Ok(self.0.to_csv()?),
            _ => Ok(svg.into()),
        });
        drawn.map_err(|cause| Error::Request(format!("cannot draw {}: {cause}", self.name())))
    }
}
