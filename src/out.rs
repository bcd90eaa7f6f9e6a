//! The results directory: where rows are stored, and the plots and the report made from them.

use mumhors_analysis::{Summary, Wanted};
use mumhors_reports::{PlotFiles, REPORT, Tabular, Unfinished};
use mumhors_sim::CheckedLife;
use mumhors_sim::store::{Record, Request, ResultsDir};

use crate::inputs::{inputs, parse};
use crate::observer::{Stage, Watch};
use crate::request::Asked;
use crate::{NoteKind, Result, stored, tables};

const LONGEST_TITLE: usize = 500;

inputs! {
    OUTPUT(Under("Output")) for [
        Sweep, Predict, Tail, Solve, Recommend, Costs, Security, Attack, Channel, Avr, PowerCuts, Reproduce, Merge
    ] {
        /// Store results, plots and report.html in this directory
        out(path, "DIR") => OUT: () = parse::nothing;
    }
}

inputs! {
    APPEARANCE(Under("Output")) for [
        Sweep, Predict, Tail, Solve, Recommend, Costs, Security, Attack, Channel, Avr, PowerCuts, Reproduce, Merge,
        Report
    ] {
        /// Write each plot as PNG too
        png(switch, "") => PNG: () = parse::nothing;
        /// Write each plot as PDF too, in vectors and with its font embedded
        pdf(switch, "") => PDF: () = parse::nothing;
        /// Draw the plots for one column of a paper: narrow, with no title, and with each caption in a file
        /// beside it
        bare(switch, "") => BARE: () = parse::nothing;
        /// The report's heading
        title(text, "TEXT") => TITLE: String = title;
    }
}

inputs! {
    SECURITY_TARGET(Under("Output")) for [Sweep, Report] {
        /// Plots mark the settings with fewer bits of security than this [default: 128, or the last one given]
        security(number, "BITS") => SECURITY: f64 = parse::positive;
    }
}

fn title(text: &str) -> std::result::Result<String, String> {
    let fits = text.chars().count() <= LONGEST_TITLE;
    fits.then(|| text.into()).ok_or(format!("a title has at most {LONGEST_TITLE} characters"))
}

/// Opens the directory, if one was named. This comes before any work, so that a refusal comes at once.
pub(crate) fn open(asked: Asked, files: &[&str]) -> Result<Option<ResultsDir>> {
    asked.need(OUT, APPEARANCE.inputs)?;
    let Some(path) = asked.inputs.path(OUT) else { return Ok(None) };
    let mut dir = ResultsDir::open(path)?;
    dir.check_writable(files)?;
    dir.check_writable(&[REPORT])?;
    tables::check_readable(dir.view(), files)?;
    dir.begin_run(asked.record());
    Ok(Some(dir))
}

/// Shows the rows that `work` gives, and stores them if a directory was named.
pub(crate) fn deliver<Row: Record + Tabular>(
    asked: Asked,
    work: impl FnOnce() -> Result<Vec<Row>>,
) -> Result<Vec<Row>> {
    deliver_staged(asked, "", |_| work())
}

/// [`deliver`] for work that is one stage, and that may check lives on the real bitmap.
pub(crate) fn deliver_staged<Row: Record + Tabular>(
    asked: Asked,
    stage: &'static str,
    work: impl FnOnce(&Stage) -> Result<Vec<Row>>,
) -> Result<Vec<Row>> {
    deliver_with(asked, stage, (&[], &|_, _| Ok(())), work)
}

/// The files of some further tables, and what stores them from a request's rows.
type Further<'a, Row> =
    (&'a [&'a str], &'a dyn Fn(&[Row], &mut ResultsDir) -> mumhors_sim::Result<()>);

/// [`deliver_staged`], with further tables that follow from the rows.
pub(crate) fn deliver_with<Row: Record + Tabular>(
    asked: Asked,
    stage: &'static str,
    (further_files, store_further): Further<Row>,
    work: impl FnOnce(&Stage) -> Result<Vec<Row>>,
) -> Result<Vec<Row>> {
    let (dir, stage) =
        (open(asked, &[&[Row::FILE], further_files].concat())?, asked.watch.stage(stage));
    let rows = work(&stage)?;
    let checked_lives = stage.into_checked_lives();
    asked.show(&rows);
    if let Some(mut dir) = dir {
        record_checks(&mut dir, checked_lives);
        dir.update_table(&rows)?;
        store_further(&rows, &mut dir)?;
        finish(asked, &mut dir)?;
    }
    Ok(rows)
}

pub(crate) fn record_checks(dir: &mut ResultsDir, lives: Vec<CheckedLife>) {
    if let Some(run) = dir.this_run() {
        run.checked_lives = lives;
    }
}

/// Adds to the run's record what its inputs alone do not show.
pub(crate) fn amend_request(dir: &mut ResultsDir, amend: impl FnOnce(&mut Request)) {
    if let Some(request) = dir.this_run().and_then(|run| run.request.as_mut()) {
        amend(request);
    }
}

/// Redraws the report, and says what the study still lacks.
pub(crate) fn finish(asked: Asked, dir: &mut ResultsDir) -> Result<()> {
    for paragraph in stored::notice(redraw(asked, dir)?, &dir.path("")) {
        asked.watch.tell(NoteKind::Unfinished, paragraph);
    }
    Ok(())
}

/// Redraws the report of one shard. A shard is meant to lack the others' trials, so the note only says to merge them.
pub(crate) fn finish_shard(asked: Asked, dir: &mut ResultsDir) -> Result<()> {
    if redraw(asked, dir)?.is_some() {
        asked.watch.remark("this shard is done; when all are, join their directories with merge");
    }
    Ok(())
}

fn redraw(asked: Asked, dir: &mut ResultsDir) -> Result<Option<Unfinished>> {
    let mut summaries: Vec<Summary> = dir.read_table()?;
    let unfinished = |dir: &ResultsDir, summaries: &[Summary]| {
        Unfinished::find(dir.manifest().plans(), &dir.manifest().runs, summaries)
    };
    dir.finish_run()?;
    // A sweep that was killed has stored trials that no summary counts yet.
    if unfinished(dir, &summaries).is_some() && dir.manifest().plans().next().is_some() {
        summaries = stored::refresh_summary(Watch(&()), dir, &[])?;
    }
    publish(asked, dir)?;
    Ok(unfinished(dir, &summaries))
}

/// Writes the plots and the report, as [`APPEARANCE`] asks.
pub(crate) fn publish(asked: Asked, dir: &mut ResultsDir) -> Result<()> {
    if let Some(title) = asked.given(TITLE)? {
        dir.set_title(title);
    }
    dir.finish_run()?;
    let mut forms = PlotFiles::default();
    (forms.png, forms.pdf, forms.bare) = (asked.has(PNG), asked.has(PDF), asked.has(BARE));
    mumhors_reports::publish_with(dir, forms)?;
    let mut note = format!("the report is {}", dir.path(REPORT).display());
    if dir.path("plots").exists() {
        note += &format!("; plots are in {}", dir.path("plots").display());
    }
    asked.watch.remark(note);
    Ok(())
}

/// Stores [`SECURITY`] with the results if it was given, since later requests redraw the plots.
pub(crate) fn store_security_target(asked: Asked, dir: &mut ResultsDir) -> Result<()> {
    let Some(bits) = asked.given(SECURITY)? else { return Ok(()) };
    let mut wanted = Wanted::default();
    wanted.security_bits = bits;
    Ok(dir.update_table(&[wanted])?)
}
