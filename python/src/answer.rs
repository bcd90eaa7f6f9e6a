//! The library's face in Python: it collects what the library says, for the calling thread to fetch.

use std::io;
use std::io::ErrorKind::{
    AlreadyExists, InvalidFilename, InvalidInput, IsADirectory, NotADirectory, NotFound,
};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use mumhors::face::{Column, Face, Rows};
use mumhors::{Error, ErrorKind, Note, NoteKind, Observer};
use serde_json::{Value, json};

use crate::spelling::AsKeywords;

pub(crate) struct Collector {
    spelling: AsKeywords,
    pub(crate) is_stopped: AtomicBool,
    answer: Mutex<Answer>,
}

/// What the library has said so far. All of it is plain data or JSON, so the library's threads never need Python's
/// lock.
#[derive(Default)]
pub(crate) struct Answer {
    /// The stage that is running, and its share done.
    pub(crate) progress: Option<(String, f64)>,
    /// The notes that Python has not yet taken, each after whether it is a warning.
    pub(crate) notes: Vec<(bool, String)>,
    pub(crate) rows: Option<String>,
    /// The rows' columns, each as its name, its kind and whether it is optional.
    pub(crate) columns: Vec<(&'static str, String, bool)>,
    pub(crate) plot: Option<String>,
    pub(crate) serial: Vec<u8>,
    pub(crate) error: Option<String>,
}

impl Collector {
    pub(crate) fn new(spelling: AsKeywords) -> Self {
        Self { spelling, is_stopped: AtomicBool::new(false), answer: Mutex::default() }
    }

    pub(crate) fn answer(&self) -> MutexGuard<'_, Answer> {
        self.answer.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn fail(&self, error: &Error) {
        let kind = match error.kind() {
            ErrorKind::Request => "request",
            ErrorKind::NothingFits => "nothing_fits",
            ErrorKind::File => "file",
            // The path itself is wrong.
            ErrorKind::Io(
                NotFound | AlreadyExists | NotADirectory | IsADirectory | InvalidInput
                | InvalidFilename,
            ) => "file",
            ErrorKind::Io(_) => "io",
            ErrorKind::Board => "board",
            ErrorKind::Check => "check",
            _ => "other",
        };
        let changes = error.changes().map(|change| {
            json!([format!("{:?}", change.action()).to_lowercase(), change.input(), change.value()])
        });
        let described = json!({
            "message": error.spelled(&self.spelling),
            "kind": kind,
            "keyword": error.input(),
            "changes": Value::from_iter(changes),
            "needs_all_changes": error.needs_all_changes(),
        });
        self.answer().error = Some(described.to_string());
    }

    pub(crate) fn fail_by_a_bug(&self, cause: &str) {
        let message = format!("mumhors failed, which is a bug; please report it: {cause}");
        self.answer().error = Some(json!({ "message": message, "kind": "other" }).to_string());
    }
}

impl Observer for Collector {
    fn progress(&self, stage: &str, share_done: f64) {
        self.answer().progress = Some((stage.into(), share_done));
    }

    fn stage_ended(&self) {
        self.answer().progress = None;
    }

    fn note(&self, note: &Note) {
        self.answer().notes.push((note.kind() != NoteKind::Remark, note.spelled(&self.spelling)));
    }

    fn should_stop(&self) -> bool {
        self.is_stopped.load(Relaxed)
    }
}

impl Face for Collector {
    fn show(&self, rows: &dyn Rows, notice: &[String]) {
        let described = |it: Column| (it.name, format!("{:?}", it.kind), it.is_optional);
        let mut answer = self.answer();
        answer.rows = Some(rows.to_json());
        answer.columns = rows.columns().into_iter().map(described).collect();
        let notice = (!notice.is_empty()).then(|| notice.join("\n"));
        answer.notes.extend(notice.into_iter().chain(rows.cautions()).map(|words| (true, words)));
    }

    fn show_tally(&self, _: &str, tally: &Value) {
        self.answer().rows = Some(json!([tally]).to_string());
    }

    fn serial(&self, bytes: &[u8]) -> io::Result<()> {
        self.answer().serial.extend(bytes);
        Ok(())
    }

    fn draw(&self, description: &Value) -> bool {
        self.answer().plot = Some(description.to_string());
        true
    }
}
