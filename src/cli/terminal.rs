//! The library's face on a terminal: rows to standard output, and notes and progress to standard error.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use anyhow::Result;
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::Value;

use super::flags::AsFlags;
use super::streams;
use super::ui::Ui;
use crate::face::{Face, Rows};
use crate::{Note, NoteKind, Observer};

const BAR_STEPS: u64 = 10_000;

pub(super) struct Terminal {
    pub(super) ui: Ui,
    typed_command: Vec<String>,
    /// The progress bar, while a stage runs. It shows only if standard error is a terminal.
    bar: Mutex<Option<ProgressBar>>,
    /// The error from printing the rows, if there was one. It is kept until the end, since the rows must still be
    /// stored.
    print_failure: OnceLock<anyhow::Error>,
    /// Whether notes are left out because standard error holds JSON or CSV, which they would spoil.
    is_muted: AtomicBool,
}

impl Terminal {
    pub(super) fn new(ui: Ui, typed_command: Vec<String>) -> Self {
        let (bar, print_failure, is_muted) = Default::default();
        Self { ui, typed_command, bar, print_failure, is_muted }
    }

    /// Fails if the rows could not be printed.
    pub(super) fn finish(self) -> Result<()> {
        self.print_failure.into_inner().map_or(Ok(()), Err)
    }

    fn bar(&self) -> MutexGuard<'_, Option<ProgressBar>> {
        self.bar.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Observer for Terminal {
    fn progress(&self, stage: &str, share_done: f64) {
        let new_bar = || {
            let style = ProgressStyle::with_template("{msg} [{bar:30}] {percent}%, {eta} left");
            let style = style.expect("the template is valid").progress_chars("=> ");
            ProgressBar::new(BAR_STEPS).with_style(style).with_message(stage.to_owned())
        };
        if !self.ui.is_quiet() {
            self.bar()
                .get_or_insert_with(new_bar)
                .set_position((share_done * BAR_STEPS as f64) as u64);
        }
    }

    fn stage_ended(&self) {
        *self.bar() = None;
    }

    fn note(&self, note: &Note) {
        let label = if note.kind() == NoteKind::Caution { "warning: " } else { "" };
        let print = || self.ui.note(format_args!("{label}{}", note.spelled(&AsFlags)));
        match &*self.bar() {
            _ if self.is_muted.load(Relaxed) => {}
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }
}

impl Face for Terminal {
    fn show(&self, rows: &dyn Rows, notice: &[String]) {
        if let Err(failure) = self.ui.print(rows, notice) {
            self.print_failure.get_or_init(|| failure);
        }
    }

    fn check_columns(&self, no_rows: &dyn Rows) -> Result<(), String> {
        self.ui.chosen_columns(no_rows).map(drop)
    }

    fn show_tally(&self, verdict: &str, tally: &Value) {
        self.stage_ended();
        if self.ui.is_for_programs() {
            self.ui.tell_record(tally);
        } else {
            self.ui.note_paragraph(verdict);
            self.ui.note("");
            self.ui.note_record(&for_reading(tally));
        }
        self.is_muted.store(self.ui.is_for_programs(), Relaxed);
    }

    fn serial(&self, bytes: &[u8]) -> io::Result<()> {
        if let Some(fault) = streams::stdout_fault().filter(|_| !bytes.is_empty()) {
            return Err(io::Error::other(fault));
        }
        // Frames are not text, and could upset a terminal.
        let printable = |&byte: &u8| match byte.is_ascii_graphic() || byte.is_ascii_whitespace() {
            true => byte,
            false => b'.',
        };
        let mut out = io::stdout().lock();
        match out.is_terminal() {
            true => out.write_all(&bytes.iter().map(printable).collect::<Vec<u8>>())?,
            false => out.write_all(bytes)?,
        }
        out.flush()
    }

    fn is_export(&self) -> bool {
        self.ui.is_export()
    }

    fn typed_command(&self) -> Option<Vec<String>> {
        Some(self.typed_command.clone())
    }
}

/// A sketch's tally without what the request or the verdict says already, and with its decimals rounded.
fn for_reading(tally: &Value) -> Value {
    const LEFT_OUT: [&str; 8] =
        ["source", "seconds", "sketch", "image_sha256", "seed", "min_frames", "passed", "failure"];
    let is_of_nothing = |name: &str| match name.split('_').next() {
        Some("cuts") => tally["power_cuts"] == 0,
        Some(function @ ("sign" | "send")) => tally[format!("{function}_calls")] == 0,
        _ => false,
    };
    let rounded = |value: &Value| match value.as_f64().filter(|_| value.is_f64()) {
        Some(decimal) => format!("{decimal:.4e}").parse::<f64>().ok().into(),
        None => value.clone(),
    };
    let fields = tally.as_object().into_iter().flatten();
    fields
        .filter(|&(name, value)| {
            !LEFT_OUT.contains(&&**name) && !is_of_nothing(name) && value != ""
        })
        .map(|(name, value)| (name.clone(), rounded(value)))
        .collect()
}
