//! One plot of a directory, as a file or for a face that draws it.

use std::path::Path;

use mumhors_reports::{Plot, is_plot_file};
use mumhors_sim::store::{MANIFEST, resolved};

use crate::error::require;
use crate::inputs::{inputs, parse};
use crate::message::message;
use crate::out::BARE;
use crate::request::Asked;
use crate::tables::TABLES;
use crate::{Error, Result};

inputs! {
    ONE_PLOT(Flags) for [Report] {
        /// Only draw this plot, such as utilization, and write nothing in the directory
        plot(text, "NAME") => PLOT: String = parse::text;
        /// The file for that plot. Its extension gives the format: pdf, png, svg, or csv for the numbers
        to(path, "FILE") => TO: () = parse::nothing;
    }
}

/// Delivers the plot called `name`. `plots` are all that the selected rows give.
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
    if let Some(words) = plot.left_out() {
        // A directory keeps the traces behind these two plots for only one setting.
        let mend = match plot.is_named("utilization-life") || plot.is_named("occupancy") {
            true => "To plot another, sweep it alone into a new directory.",
            false => "To see others, select them by t, k or rt.",
        };
        asked.watch.caution(format!("{words} {mend}"));
    }
    let Some(path) = asked.inputs.path(TO) else {
        require!(asked.face.draw(&plot.description()), PLOT, " needs a file; ", TO.add());
        return Ok(());
    };

    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if !Plot::EXTENSIONS.contains(&&*extension) {
        let why = format!("its extension must be one of {}", Plot::EXTENSIONS.join(", "));
        return Err(Error::value(TO.about, &path.to_string_lossy(), why));
    }
    if let Some(why) = reason_to_keep(path, &extension) {
        return Err(Error::file(path, message![why, "; ", TO.set(), " to name another file"])
            .about(TO.about.name));
    }
    let bytes = plot.to_file(&extension, asked.has(BARE))?;
    let failure = |cause| mumhors_sim::Error::Io { action: "write", path: path.into(), cause };
    std::fs::write(path, bytes).map_err(failure)?;
    if asked.has(BARE) {
        asked.watch.remark(message!["its caption: ", plot.caption().trim()]);
    }
    Ok(())
}

/// Why an export must not be written at `path`. It goes by what the file holds, so no link can hide that.
fn reason_to_keep(path: &Path, extension: &str) -> Option<&'static str> {
    let target = resolved(path);
    let name = target.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_of_table = TABLES.iter().any(|table| table.file == name)
        || name == "trials.csv"
        || name.starts_with("trials-") && name.ends_with(".csv");
    if is_of_table && target.with_file_name(MANIFEST).exists() {
        return Some("a results directory keeps one of its tables under this name");
    }
    // Writing to a pipe or a device replaces nothing.
    let found = target.metadata().ok().filter(|found| found.is_file() && found.len() > 0)?;
    let has_other_name = !name.ends_with(&format!(".{extension}")) || has_other_links(&found);
    let may_be_data = extension == "csv" || has_other_name || is_key_file(&target);
    (may_be_data && !is_plot_file(&target, extension))
        .then_some("this file is no earlier export of a plot, so it stays")
}

fn is_key_file(path: &Path) -> bool {
    use std::io::Read;
    let mut start = [0; 7];
    std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == *b"MUMHORS"
}

#[cfg(unix)]
fn has_other_links(file: &std::fs::Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

/// Whether the file has other hard links. Systems other than Unix do not tell, so it is taken to have some.
#[cfg(not(unix))]
fn has_other_links(_: &std::fs::Metadata) -> bool {
    true
}
