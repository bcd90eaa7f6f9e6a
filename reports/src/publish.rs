//! Writes a directory's plots and report.

use mumhors_sim::store::ResultsDir;
use mumhors_sim::{Error, Result};

use crate::study::Study;
use crate::{draw, html, sections};

const PLOTS: &str = "plots/";
/// The report's name in a results directory.
pub const REPORT: &str = "report.html";

/// Writes the report, and every plot that the directory has results for: as SVG, and as PNG too if
/// `png` is set or it already has some.
pub fn publish(dir: &mut ResultsDir, png: bool) -> Result<()> {
    let png = png || dir.own_files().any(|name| name.ends_with(".png"));
    let (sections, mut files, mut drawn) =
        (sections::arrange(&Study::load(dir)?), Vec::new(), Vec::new());
    for figure in sections.iter().flat_map(|section| &section.figures) {
        let failed = |cause| Error::Request(format!("cannot draw {}: {cause}", figure.name));
        let svg = figure.to_svg().map_err(failed)?;
        if png {
            files
                .push((format!("{PLOTS}{}.png", figure.name), draw::to_png(&svg).map_err(failed)?));
        }
        files.push((format!("{PLOTS}{}.svg", figure.name), svg.clone().into_bytes()));
        drawn.push(svg);
    }
    files.push((REPORT.into(), html::page(dir, &sections, drawn).into_bytes()));
    files.iter().try_for_each(|(name, bytes)| dir.write(name, bytes))?;
    dir.remove_own(|old| old.starts_with(PLOTS) && files.iter().all(|(name, _)| name != old))
}
