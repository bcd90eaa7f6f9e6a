//! A Python function as a rule that makes room in a bitmap.

use std::sync::{Mutex, OnceLock, PoisonError};

use mumhors::face::RuleFunction;
use pyo3::prelude::*;
use pyo3::types::PyList;

pub(crate) struct PythonRule {
    function: Py<PyAny>,
    fingerprint: Option<String>,
    /// The first exception that it raised. Ours is raised from it, so that its traceback shows.
    pub(crate) raised: OnceLock<PyErr>,
    /// Threads that hand Python's lock to and fro at every call are slower than one alone.
    one_life_at_a_time: Mutex<()>,
}

impl PythonRule {
    pub(crate) fn new(function: Py<PyAny>, fingerprint: Option<String>) -> Self {
        Self {
            function,
            fingerprint,
            raised: OnceLock::new(),
            one_life_at_a_time: Mutex::default(),
        }
    }

    fn call(&self, py: Python, rows: &[u32]) -> Result<Vec<u32>, String> {
        let returned = PyList::new(py, rows).and_then(|rows| self.function.bind(py).call1((rows,)));
        let returned = returned.map_err(|exception| {
            let fault = format!("raised {exception}");
            self.raised.set(exception).ok();
            fault
        })?;
        returned.extract().map_err(|_| {
            format!(
                "returned {returned:?}, which is no list of whole numbers that are not negative"
            )
        })
    }
}

impl RuleFunction for PythonRule {
    fn apply(&self, rows: &[u32]) -> Result<Vec<u32>, String> {
        Python::try_attach(|py| self.call(py, rows)).ok_or("outlived the interpreter")?
    }

    fn fingerprint(&self) -> Option<String> {
        self.fingerprint.clone()
    }

    /// Makes this thread's Python state once. Otherwise each call would make one, which takes far longer than
    /// the call.
    fn around_life(&self, life: &mut (dyn FnMut() + Send)) {
        let _turn = self.one_life_at_a_time.lock().unwrap_or_else(PoisonError::into_inner);
        Python::try_attach(|py| py.detach(life));
    }
}
