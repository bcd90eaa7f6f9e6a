//! `report.html`: one file, with no script and nothing to fetch. Maud escapes all text.

use base64::Engine;
use maud::{DOCTYPE, Markup, PreEscaped, html};
use mumhors_sim::store::{ResultsDir, Run};

use crate::Table;
use crate::sections::{Section, Shown};

/// Holds even if escaping should ever fail.
const POLICY: &str = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const MOST_RUNS: usize = 60;

/// `drawn` has each figure's SVG, in order.
pub(crate) fn page(dir: &ResultsDir, sections: &[Section], drawn: Vec<String>) -> String {
    let title = dir.manifest().title.as_deref().unwrap_or("MUM-HORS study");
    let anchor = |title: &str| title.to_lowercase().replace(' ', "-");
    let mut images = drawn.into_iter().map(|svg| {
        format!("data:image/svg+xml;base64,{}", base64::prelude::BASE64_STANDARD.encode(svg))
    });
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) }
                style { (PreEscaped(include_str!("report.css"))) }
            }
            body {
                h1 { (title) }
                ul.answer {
                    @for finding in sections.iter().flat_map(|section| &section.findings) { li { (finding) } }
                    @if sections.is_empty() { li { "There are no results here yet." } }
                    @else if sections.iter().all(|section| section.findings.is_empty()) { li { "The results are in the tables below." } }
                }
                p.note {
                    "A key holds rows of t one-time keys, a signature uses k, and the signer tracks rt rows at a time. "
                    "p_loss is the chance that a key's life loses any one-time key; p_short, that it signs fewer messages than planned."
                }
                nav {
                    @for section in sections { a href={ "#" (anchor(section.title)) } { (section.title) } " " }
                    a href="#rerun" { "How to rerun" }
                }
                @for section in sections {
                    h2 id=(anchor(section.title)) { (section.title) }
                    div.plots {
                        @for (figure, image) in section.figures.iter().zip(&mut images) {
                            img src=(image) alt={ (figure.title) ". " (figure.subtitle) };
                        }
                    }
                    @for results in &section.tables { (shown(results)) }
                }
                h2 #rerun { "How to rerun" }
                (provenance(dir))
                p.note { "Made by mumhors " (env!("CARGO_PKG_VERSION")) ", which is unaudited research code." }
            }
        }
    };
    page.into_string() + "\n"
}

fn shown(results: &Shown) -> Markup {
    html! {
        @if !results.title.is_empty() { h3 { (results.title) } }
        @for paragraph in &results.preface { p { (paragraph) } }
        @for each in &results.tables { (table(each)) }
        @if results.rows_left_out > 0 { p.note { (results.rows_left_out) " more rows are in the CSV file." } }
    }
}

fn table(table: &Table) -> Markup {
    let classes: Vec<_> = table
        .columns
        .iter()
        .map(|c| c.is_number.then_some("number").or(c.is_prose().then_some("prose")))
        .collect();
    html! {
        div.scroll tabindex="0" {
            table {
                thead { tr { @for (column, class) in table.columns.iter().zip(&classes) { th class=[class] { (column.header) } } } }
                tbody {
                    @for line in table.lines().skip(1) {
                        tr { @for ((_, cell), class) in line.iter().zip(&classes) { td class=[class] { (cell) } } }
                    }
                }
            }
        }
        @if !table.note.is_empty() { p.note { (table.note) } }
    }
}

fn provenance(dir: &ResultsDir) -> Markup {
    let all = &dir.manifest().runs;
    let runs = &all[all.len().saturating_sub(MOST_RUNS)..];
    let same_place =
        |a: &Run, b: &Run| (&a.machine, &a.program_version) == (&b.machine, &b.program_version);
    html! {
        @if let Some((engine, seed)) = dir.sweep_source() {
            p { "The sweep used the " (engine.name()) " engine and seed " (seed) ". It gives the same trials on any machine." }
        }
        @if all.is_empty() { p { "No command was recorded." } } @else { p { "A command with no --seed used seed 1." } }
        @if runs.len() < all.len() { p { "The first " (all.len() - runs.len()) " commands are in manifest.json." } }
        @for group in runs.chunk_by(same_place) {
            p { "With mumhors " (group[0].program_version) " on " (group[0].machine) ":" }
            pre { @for run in group { (command(run)) "\n" } }
        }
    }
}

/// A line to paste into a shell.
fn command(run: &Run) -> String {
    let quoted = |word: &String| match !word.is_empty()
        && word.chars().all(|c| c.is_alphanumeric() || "-_.,/^%=+:".contains(c))
    {
        true => word.clone(),
        false => format!("'{}'", word.replace('\'', r"'\''")),
    };
    let time =
        run.elapsed_seconds.map_or("did not finish".into(), |seconds| format!("{seconds:.1} s"));
    format!("{}  # {time}", run.command_line.iter().map(quoted).collect::<Vec<_>>().join(" "))
}
