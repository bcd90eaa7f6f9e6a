//! A question that runs on a thread of its own, so that Python can draw progress and take Ctrl-C meanwhile.

use std::ffi::OsString;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use mumhors::face::{GivenRule, Inputs, QUESTIONS, Question};
use pyo3::exceptions::{PyBaseException, PyTypeError};
use pyo3::prelude::*;

use crate::answer::Collector;
use crate::rule::{Given, PythonRule};
use crate::spelling::AsKeywords;

/// The bytes of stack for the job's thread: as much as a program's main thread has.
const STACK_BYTES: usize = 8 << 20;

#[pyclass(frozen, module = "mumhors._native")]
pub(crate) struct Job {
    collector: Arc<Collector>,
    rules: Vec<Arc<PythonRule>>,
    /// A channel that closes when the work ends. Nothing is sent; the thread drops the other end.
    ended: Mutex<Receiver<()>>,
}

#[pymethods]
impl Job {
    /// Starts the work. `values` has the pieces of each input that was given.
    #[new]
    fn new(
        question: &str,
        values: Vec<(String, Vec<OsString>)>,
        rules: Vec<Given>,
        frame_of_points: Option<PathBuf>,
    ) -> PyResult<Self> {
        let unknown = |name: &str| PyTypeError::new_err(format!("{question} takes no {name}"));
        let question =
            QUESTIONS.iter().find(|it| it.name == question).ok_or_else(|| unknown("input"))?;
        let mut inputs = Inputs::default();
        for (name, pieces) in values {
            let input = question.inputs().find(|input| input.name == name);
            inputs.set(input.ok_or_else(|| unknown(&name))?, pieces);
        }
        let given = |given: Given| {
            let (name, extra_bytes) = (given.name.clone(), given.extra_bytes.clone());
            let rule = Arc::new(PythonRule::new(given));
            inputs.rules.push(GivenRule { name, extra_bytes, function: rule.clone() });
            rule
        };
        let rules = rules.into_iter().map(given).collect();
        let inputs = inputs.anchored();

        let collector = Arc::new(Collector::new(AsKeywords { frame_of_points }));
        let ((running, ended), shared) = (mpsc::channel(), Arc::clone(&collector));
        std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            ask(question, &inputs, &shared);
            drop(running);
        })?;
        Ok(Self { collector, rules, ended: Mutex::new(ended) })
    }

    /// Waits for up to so many seconds, without Python's lock. Returns whether the work has ended.
    fn wait(&self, py: Python, seconds: f64) -> bool {
        py.detach(|| {
            let ended = self.ended.lock().unwrap_or_else(PoisonError::into_inner);
            ended.recv_timeout(Duration::from_secs_f64(seconds)) != Err(RecvTimeoutError::Timeout)
        })
    }

    fn stop(&self) {
        self.collector.is_stopped.store(true, Relaxed);
    }

    fn progress(&self) -> Option<(String, f64)> {
        self.collector.answer().progress.clone()
    }

    /// Those that have not been taken yet.
    fn take_notes(&self) -> Vec<(bool, String)> {
        std::mem::take(&mut self.collector.answer().notes)
    }

    fn rows(&self) -> Option<String> {
        self.collector.answer().rows.clone()
    }

    fn columns(&self) -> Vec<(&'static str, String, bool)> {
        self.collector.answer().columns.clone()
    }

    fn plot(&self) -> Option<String> {
        self.collector.answer().plot.clone()
    }

    fn serial(&self) -> Vec<u8> {
        self.collector.answer().serial.clone()
    }

    /// What a rule raised, if one did.
    fn cause(&self, py: Python) -> Option<Py<PyBaseException>> {
        Some(self.rules.iter().find_map(|rule| rule.raised.get())?.clone_ref(py).into_value(py))
    }

    fn error(&self) -> Option<String> {
        self.collector.answer().error.clone()
    }
}

fn ask(question: &Question, inputs: &Inputs, collector: &Collector) {
    match catch_unwind(AssertUnwindSafe(|| question.ask(inputs, collector))) {
        Ok(Ok(())) => {}
        Ok(Err(error)) => collector.fail(&error),
        Err(panic) => {
            let formatted = panic.downcast_ref::<String>().map(String::as_str);
            let cause = formatted.or(panic.downcast_ref::<&str>().copied());
            collector.fail_by_a_bug(cause.unwrap_or_default());
        }
    }
}
