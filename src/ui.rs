//! Results to standard output; notes and progress to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressStyle};
use mumhors_reports::Tabular;
use mumhors_sim::Progress;
use serde::Serialize;

#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct Ui {
    /// Print an array of flat objects, one per point
    #[arg(long, global = true)]
    json: bool,
    /// Print no notes and no progress
    #[arg(long, short, global = true)]
    quiet: bool,
}

/// Unlike `eprintln!`, this survives a closed pipe.
pub(crate) fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// A reader that has seen enough and left is no error.
pub(crate) fn emit(text: &[u8]) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to standard output"),
    }
}

impl Ui {
    pub(crate) fn print<T: Tabular + Serialize>(&self, rows: &[T]) -> Result<()> {
        self.print_with(rows, || {
            let tables = [Some(T::table(rows)), T::details(rows)];
            tables.iter().flatten().map(|table| table.to_text()).collect::<Vec<_>>().join("\n")
        })
    }

    /// One result, a field to a line.
    pub(crate) fn print_record(&self, record: &impl Serialize) -> Result<()> {
        let fields: serde_json::Map<_, _> = serde_json::from_value(serde_json::to_value(record)?)?;
        let width = fields.keys().map(String::len).max().unwrap_or(0);
        let line = |(name, value): (&String, &serde_json::Value)| {
            format!("{name:width$}  {}\n", value.as_str().map_or(value.to_string(), String::from))
        };
        self.print_with(&[record], || fields.iter().map(line).collect())
    }

    fn print_with<T: Serialize>(&self, rows: &[T], text: impl Fn() -> String) -> Result<()> {
        let text = if self.json { serde_json::to_string_pretty(rows)? + "\n" } else { text() };
        emit(text.as_bytes())
    }

    pub(crate) fn note(&self, message: impl Display) {
        if !self.quiet {
            tell(message);
        }
    }

    /// A bar that shows on a terminal only, and goes when it is dropped.
    pub(crate) fn progress(&self, doing: &'static str) -> Bar {
        let bar = if self.quiet { ProgressBar::hidden() } else { ProgressBar::new(0) };
        let style = ProgressStyle::with_template("{msg} [{bar:30}] {percent}%, {eta} left");
        bar.set_style(style.expect("the template is valid").progress_chars("=> "));
        Bar(bar.with_message(doing))
    }
}

pub(crate) struct Bar(ProgressBar);

impl Progress for Bar {
    fn expect(&self, work: u64) {
        self.0.inc_length(work);
    }

    fn advance(&self, work: u64) {
        self.0.inc(work);
    }
}
