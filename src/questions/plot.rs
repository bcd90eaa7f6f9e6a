//! One plot of a directory, as a file or for a face that draws it.

use mumhors_reports::Plot;

use crate::error::require;
use crate::inputs::{inputs, parse};
use crate::message::message;
use crate::out::BARE;
use crate::request::Asked;
use crate::{Error, Result};

inputs! {
    ONE_PLOT(Flags) for [Report] {
        /// Only draw this plot, such as utilization, and write nothing in the directory
        plot(text, "NAME") => PLOT: String = parse::text;
        /// The file for that plot. Its extension gives the format: pdf, png, svg, or csv for the numbers
        to(path, "FILE") => TO: () = parse::nothing;
    }
}

/// `plots` are all that the selected rows give.
pub(super) fn deliver(asked: Asked, name: &str, plots: Vec<Plot>) -> Result<()> {
    let Some(plot) = plots.iter().find(|plot| plot.is_named(name)) else {
        let names: Vec<_> = plots.iter().map(Plot::name).collect();
        let why: String = match &names[..] {
            [] => "the selected results give no plot; select others, or store more".into(),
            names => format!("the selected results give only {}", names.join(", ")),
        };
        let of_maps = match name.to_lowercase().contains("map") {
            true => {
                ". Ask for heat-map and select its rt; it needs two values of t and two of k there"
            }
            false => "",
        };
        return Err(Error::value(PLOT.about, name, why + of_maps));
    };
    let Some(path) = asked.inputs.path(TO) else {
        require!(asked.face.draw(&plot.description()), PLOT, " needs a file; ", TO.add());
        return Ok(());
    };

    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if !Plot::EXTENSIONS.contains(&&*extension) {
        let why = format!("its extension must be one of {}", Plot::EXTENSIONS.join(", "));
        return Err(Error::value(TO.about, &path.to_string_lossy(), why));
    }
    let bytes = plot.to_file(&extension, asked.has(BARE))?;
    let failure = |cause| mumhors_sim::Error::Io { action: "write", path: path.into(), cause };
    std::fs::write(path, bytes).map_err(failure)?;
    if asked.has(BARE) {
        asked.watch.remark(message!["its caption: ", plot.caption().trim()]);
    }
    Ok(())
}
