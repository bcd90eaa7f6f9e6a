//! The explorer's controls, and the table that its script reads.

use maud::{Markup, html};
use mumhors_analysis::{Prediction, Summary};
use mumhors_sim::store::{Record, ResultsDir};

use super::tables::{links, unbroken};
use crate::explorer::{Entry, Explorer, FACTS};
use crate::variant::SEALED_CAUTION;

/// The table's first columns, each with a control.
const CHOICES: [&str; 4] = ["key", "t", "k", "rt"];

pub(super) fn controls() -> Markup {
    html! {
        h2 #explore { "Explore" }
        // The script reveals it, so that no control is dead without one.
        div #explorer hidden {
            div.choices {
                @for name in CHOICES { label { (if name == "key" { "key pair for" } else { name }) " " select name=(name) {} } }
            }
            div.plots {
                div aria-live="polite" {
                    p #verdict {}
                    dl { @for name in FACTS { dt { (name) } dd {} } }
                }
                figure {
                    svg #curve viewBox="0 0 440 250" role="img" aria-label="One-time keys lost against rt at the chosen t and k" {}
                    figcaption { "One-time keys lost against rt. Dots are simulated, the line is modelled, and the band is the chosen rt. An arrowhead is a value under the scale, or none seen." }
                }
            }
            @for (id, purpose) in [("rerun", "To get these figures again"), ("keygen", "To make such a key pair, as published; add --variant sealed for a sealed one")] {
                div.command data-command=(id) {
                    span.note { (purpose) }
                    code {}
                    button type="button" aria-label={ "Copy the command: " (purpose) } { "Copy" }
                }
            }
        }
        p #explore-note .note { "Each setting's figures are also in " a href="#settings" { "a table" } ". " (how_known()) }
    }
}

fn how_known() -> Markup {
    html! {
        "Intervals are at 95%, and \"<\" is the upper bound where nothing was seen. Sizes are computed, for the scheme as published; RAM is without the stack. "
        "Both security figures are computed floors, with no resets. The first assumes one verifier that accepts each signature before the next is sent. "
        "The one at any backlog assumes nothing of the link, so it is the figure for someone who can block packets, for an auditor and for a second verifier. " (SEALED_CAUTION)
    }
}

/// The table of every setting. It is long in print, so it comes after the sections.
pub(super) fn table(explorer: &Explorer, dir: &ResultsDir) -> Markup {
    html! {
        h2 #settings { "Every setting" }
        @if explorer.points_left_out > 0 { p.note { (explorer.points_left_out) " more points are in the CSV files." } }
        details {
            summary { "Table: Every setting, with its loss, sizes, security and cycles" }
            p.note { (how_known()) }
            div.scroll.tall tabindex="0" {
                table #points {
                    thead { tr { @for name in CHOICES.iter().chain(&FACTS) { th { (name) } } } }
                    tbody { @for (at, entry) in explorer.entries.iter().enumerate() { (row(entry, at == explorer.first)) } }
                }
            }
            (links(&[Summary::FILE, Prediction::FILE], dir))
        }
    }
}

fn row(entry: &Entry, is_first: bool) -> Markup {
    let short = |value: Option<f64>| value.map(|value| format!("{value:.3e}"));
    html! {
        tr data-first[is_first] data-verdict=(entry.verdict) data-rerun=(entry.rerun) data-keygen=[&entry.keygen]
            data-simulated=[short(entry.simulated)] data-modelled=[short(entry.modelled)] {
            td { @if let Some(size) = entry.setting.size { (size.to_string()) } }
            td { (entry.setting.t) }
            td { (entry.setting.k) }
            td { (entry.rt) }
            @for fact in &entry.facts { td { (unbroken(&fact.replace("; ", ";\n"))) } }
        }
    }
}
