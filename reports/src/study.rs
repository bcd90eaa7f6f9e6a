//! Everything that a results directory holds, and what is made from it.

use mumhors_analysis::{AvrSummary, Summary};
use mumhors_sim::store::{self, ResultsDir};
use mumhors_sim::{Error, Occupancy, Result};

use crate::{draw, plots};

const PLOTS: &str = "plots/";

pub(crate) struct Study {
    pub(crate) sweep: Vec<Summary>,
    pub(crate) occupancy: Vec<Occupancy>,
    pub(crate) avr: Vec<AvrSummary>,
}

impl Study {
    fn load(dir: &ResultsDir) -> Result<Self> {
        Ok(Self {
            sweep: dir.read_table(store::SUMMARY)?,
            occupancy: dir.read_table(store::OCCUPANCY)?,
            avr: dir.read_table(store::AVR)?,
        })
    }
}

/// Draws every plot that the directory has results for, as SVG, and as PNG too if `png` is set or
/// it already has some.
pub fn publish(dir: &mut ResultsDir, png: bool) -> Result<()> {
    let study = Study::load(dir)?;
    let png = png || dir.own_files().any(|name| name.ends_with(".png"));
    let mut files = Vec::new();
    for figure in plots::all(&study) {
        let failed = |cause| Error::Request(format!("cannot draw {}: {cause}", figure.name));
        let svg = figure.to_svg().map_err(failed)?;
        if png {
            files
                .push((format!("{PLOTS}{}.png", figure.name), draw::to_png(&svg).map_err(failed)?));
        }
        files.push((format!("{PLOTS}{}.svg", figure.name), svg.into_bytes()));
    }
    files.iter().try_for_each(|(name, bytes)| dir.write(name, bytes))?;
    dir.remove_own(|old| old.starts_with(PLOTS) && files.iter().all(|(name, _)| name != old))
}
