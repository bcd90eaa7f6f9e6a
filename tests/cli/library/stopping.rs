//! An observer follows the work, and can stop it.

use std::sync::Mutex;

use mumhors::{ErrorKind, Note, NoteKind, Observer, Sweep};

use crate::harness::Scratch;

struct Watcher {
    stops_at: f64,
    share_done: Mutex<f64>,
    notes: Mutex<Vec<NoteKind>>,
}

impl Watcher {
    fn stopping_at(stops_at: f64) -> Self {
        Self { stops_at, share_done: Mutex::default(), notes: Mutex::default() }
    }
}

impl Observer for Watcher {
    fn progress(&self, _: &str, share_done: f64) {
        *self.share_done.lock().unwrap() = share_done;
    }

    fn note(&self, note: &Note) {
        self.notes.lock().unwrap().push(note.kind());
    }

    fn should_stop(&self) -> bool {
        *self.share_done.lock().unwrap() >= self.stops_at
    }
}

#[test]
fn a_stopped_sweep_keeps_its_trials_and_goes_on() {
    let scratch = Scratch::new();
    let sweep = Sweep::new().t([64]).k([8]).rt([3]).messages([20_000]).trials(200).threads(1);
    let whole = sweep.clone().out(scratch.path("whole")).run().unwrap();

    let sweep = sweep.out(scratch.path("cut"));
    let error = sweep.run_with(&Watcher::stopping_at(0.3)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Stopped);
    let stored = scratch.read("cut/trials.csv").lines().count() - 1;
    assert!((1..200).contains(&stored), "{stored}");

    assert_eq!(sweep.run().unwrap(), whole);
    assert_eq!(scratch.read("cut/trials.csv"), scratch.read("whole/trials.csv"));
}

#[test]
fn skipped_points_and_the_end_of_the_work_are_told() {
    let watcher = Watcher::stopping_at(2.0);
    let rows = Sweep::new().t([16, 64]).k([20]).rt([3]).rows(9).run_with(&watcher).unwrap();
    assert_eq!(rows.len(), 1);
    assert_eq!(*watcher.notes.lock().unwrap(), [NoteKind::Skipped]);
    assert_eq!(*watcher.share_done.lock().unwrap(), 1.0);
}
