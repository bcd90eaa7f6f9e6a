//! `report.html`: one file, with nothing to fetch, that reads whole without its script. Maud escapes
//! all text.

mod explorer;
mod provenance;
mod tables;

use std::collections::BTreeMap;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use maud::{DOCTYPE, Markup, PreEscaped, html};
use mumhors_sim::store::ResultsDir;
use sha2::{Digest, Sha256};

use crate::explorer::Explorer;
use crate::figure::Figure;
use crate::findings::{Finding, Rank};
use crate::sections::Section;
use crate::{RERUN, Unfinished};
use tables::unbroken;

const MOST_SENTENCES: usize = 6;
const SCRIPT: &str = include_str!("explorer.js");

/// Each figure's SVG, by its name: for a wide screen, and for a narrow one.
pub(crate) type Drawings<'a> = BTreeMap<&'a str, [String; 2]>;

/// What the page opens with. The sections do not repeat it.
struct Answer<'a> {
    sentences: Vec<(&'a Section, &'a Finding)>,
    figure: Option<&'a Figure>,
}

impl<'a> Answer<'a> {
    fn new(sections: &'a [Section]) -> Self {
        let all = sections
            .iter()
            .flat_map(|section| section.findings.iter().map(move |finding| (section, finding)));
        let mut sentences: Vec<_> =
            all.filter(|(_, finding)| finding.rank != Rank::Detail).collect();
        sentences.sort_by_key(|(_, finding)| finding.rank);
        sentences.truncate(MOST_SENTENCES);
        let figure = sentences.iter().find_map(|(section, _)| section.figures.first());
        Self { sentences, figure }
    }
}

pub(crate) fn page(
    dir: &ResultsDir,
    unfinished: Option<Unfinished>,
    on_bitmap: Option<String>,
    sections: &[Section],
    explorer: Option<&Explorer>,
    drawn: &Drawings,
) -> String {
    let title = dir.manifest().title.as_deref().unwrap_or("MUM-HORS study");
    let answer = Answer::new(sections);
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta http-equiv="Content-Security-Policy" content=(policy());
                meta name="viewport" content="width=device-width, initial-scale=1";
                // The plots are drawn for white, so this asks a browser not to darken the page by itself.
                meta name="color-scheme" content="only light";
                title { (title) }
                style { (PreEscaped(include_str!("report.css"))) }
            }
            body {
                h1 { (title) }
                @if let Some(unfinished) = unfinished { (notice(&unfinished)) }
                (opening(&answer, sections, drawn))
                @if let Some(words) = on_bitmap { p.note { (words) } }
                nav {
                    @if explorer.is_some() { a href="#explore" { "Explore" } " " }
                    @for section in sections { a href={ "#" (anchor(section)) } { (section.title) } " " }
                    a href="#rerun" { "How to rerun" }
                }
                @if explorer.is_some() { (explorer::controls()) }
                @for each in sections { (section(each, &answer, drawn, dir)) }
                @if let Some(explorer) = explorer { (explorer::table(explorer, dir)) }
                h2 #rerun { "How to rerun" }
                p { a href=(RERUN) { (RERUN) } " makes all of this again in a new directory, and checks that the results are the same. "
                    (provenance::limits(dir)) "To cite mumhors, use its CITATION.cff, with the version and commit that are listed here." }
                details { summary { "The commands, seeds and machines" } (provenance::provenance(dir)) }
                p.note { "Made by mumhors " (env!("CARGO_PKG_VERSION")) ", which is unaudited research code." }
                script { (PreEscaped(SCRIPT)) }
            }
        }
    };
    page.into_string() + "\n"
}

/// The page's content security policy. Even if escaping should ever fail, no script runs but our own.
fn policy() -> String {
    // A browser hashes a script after it has made its line ends alike.
    let hash = BASE64_STANDARD.encode(Sha256::digest(SCRIPT.replace("\r\n", "\n")));
    format!(
        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{hash}'"
    )
}

fn anchor(section: &Section) -> String {
    section.title.to_lowercase().replace(' ', "-")
}

fn notice(unfinished: &Unfinished) -> Markup {
    html! {
        div.unfinished role="alert" {
            @if unfinished.commands(".").next().is_none() {
                p { strong { (unfinished.missing) } }
            } @else {
                p { strong { (unfinished.missing) } " To finish it, run this in the folder of this report:" }
                pre { @for command in unfinished.commands(".") { (command) "\n" } }
            }
        }
    }
}

fn opening(answer: &Answer, sections: &[Section], drawn: &Drawings) -> Markup {
    html! {
        div.opening {
            ul.answer {
                @for (_, each) in &answer.sentences { li { (finding(each)) } }
                @if sections.is_empty() { li { "There are no results here yet." } }
                @else if answer.sentences.is_empty() { li { "The results are in the tables below." } }
            }
            @if let Some(lead) = answer.figure { (figure(lead, drawn)) }
        }
        details {
            summary { "The terms on this page" }
            p {
                "A key pair is made of rows of t one-time keys, and a signature uses k of them. The signer tracks rt rows at a time, in a bitmap. "
                "With too few rows it throws unused one-time keys away, and may fall short of the messages that it was meant to sign. "
                "A life is one key pair, from its first signature to its last. "
                "A figure against blocked packets is also the one for an auditor or a second verifier."
            }
            p {
                "A floor is the least work that a forger needs, in bits, by our own unreviewed argument. "
                "A sealed key pair is of our own variant of the scheme, which hashes each message with a salt and a record of the earlier signatures. "
                "Its history is how many of those signatures each packet describes, so that a verifier can go on after losing so many."
            }
        }
    }
}

fn section(section: &Section, answer: &Answer, drawn: &Drawings, dir: &ResultsDir) -> Markup {
    let is_new = |finding: &&Finding| {
        !answer.sentences.iter().any(|&(_, said)| std::ptr::eq(said, *finding))
    };
    let findings: Vec<&Finding> = section.findings.iter().filter(is_new).collect();
    let is_new = |figure: &&Figure| answer.figure.is_none_or(|lead| lead.name != figure.name);
    let figures: Vec<&Figure> = section.figures.iter().filter(is_new).collect();
    let (open, folded) = figures.split_at(figures.len().min(1));
    html! {
        h2 id=(anchor(section)) { (section.title) }
        @if figures.len() < section.figures.len() { p.note { "Its first plot is at " a href="#" { "the top of the page" } "." } }
        @for each in findings { p { (finding(each)) } }
        @for each in open { (figure(each, drawn)) }
        @if !folded.is_empty() {
            details {
                summary { "More plots (" (folded.len()) ")" }
                @for each in folded { (figure(each, drawn)) }
            }
        }
        @for results in &section.tables { (tables::results(results, dir)) }
    }
}

fn figure(figure: &Figure, drawn: &Drawings) -> Markup {
    let embedded = |svg| format!("data:image/svg+xml;base64,{}", BASE64_STANDARD.encode(svg));
    let [wide, narrow] = drawn[&*figure.name].each_ref().map(embedded);
    html! {
        figure {
            picture {
                source media="screen and (max-width: 40rem)" srcset=(narrow);
                img src=(wide) alt={ (figure.title) ". " (figure.conditions()) };
            }
            figcaption {
                span.narrow { (figure.title) ". " (unbroken(&figure.conditions())) " " }
                (unbroken(&figure.caption)) " "
                a href={ "plots/" (figure.name) ".svg" } { "Image" } " · " a href={ "plots/" (figure.name) ".csv" } { "CSV" }
            }
        }
    }
}

/// A finding, with a button that copies its flags. The script reveals the button, so that a page with no script shows
/// no dead one.
fn finding(finding: &Finding) -> Markup {
    html! {
        (unbroken(&finding.text))
        @if let Some(limits) = &finding.limits { " " small.limits { (unbroken(limits)) } }
        @if let Some(flags) = &finding.flags {
            span.command { code { (flags) } button type="button" hidden aria-label="Copy the flags" { "Copy" } }
        }
    }
}
