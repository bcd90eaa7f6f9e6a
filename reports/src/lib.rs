//! Plots, tables and the HTML report, made from stored results alone.
//!
//! ```
//! use mumhors_analysis::{PAPER_ALPHA, solve};
//! use mumhors_reports::Markup;
//!
//! let thresholds = solve(mumhors_scheme::Params::new(1024, 25, 11, 25_601)?, PAPER_ALPHA);
//! assert!(Markup::Markdown.render(&[thresholds]).contains("| 10.903 |"));
//! # Ok::<(), mumhors_scheme::ParamsError>(())
//! ```

mod brief;
mod briefs;
mod chips;
mod chosen_columns;
mod designs;
mod draw;
mod explorer;
mod export;
mod figure;
mod findings;
mod floors;
mod grid;
mod html;
mod latex;
mod number;
mod one_plot;
mod plot_data;
mod plots;
mod publish;
mod rerun;
mod rule_files;
mod sections;
mod selection;
mod shell;
mod signable;
mod study;
mod table;
mod tables;
mod unfinished;
mod variant;
mod wants;
mod workload_name;
mod workloads;
mod wrapping;

pub use export::Markup;
pub use floors::floors_in_words;
#[doc(hidden)] // for the library's notes
pub use number::counted;
#[doc(hidden)] // for the command line
pub use plots::plotted;
pub use publish::{PlotFiles, REPORT, publish, publish_with};
pub use table::{Field, Table, Tabular};
#[doc(hidden)] // for the command line
pub use {
    brief::Brief,
    floors::within_reach,
    one_plot::Plot,
    plot_data::is_plot_file,
    rerun::RERUN,
    rule_files::RULES,
    selection::Selection,
    unfinished::Unfinished,
    variant::SEALED_CAUTION,
    wants::{Traced, Unsettled},
};
