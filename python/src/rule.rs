//! A Python function as a rule that makes room in a bitmap.

use std::sync::{Mutex, OnceLock, PoisonError};

use mumhors::face::{RuleCall, RuleFunction, RuleSource, Takes};
use mumhors::{Room, RuleContext};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyInt, PyList};

/// A rule as Python passes it: a `GivenRule` of `_rules.py`.
#[derive(FromPyObject)]
pub(crate) struct Given {
    pub(crate) name: String,
    pub(crate) extra_bytes: String,
    function: Py<PyAny>,
    takes_ages: bool,
    takes_rng: bool,
    takes_state: bool,
    fingerprint: Option<String>,
    source: Option<String>,
    source_lacks: Option<String>,
    /// A function that gives the state of Python's global random numbers, if the rule's code names them.
    global_random: Option<Py<PyAny>>,
}

pub(crate) struct PythonRule {
    pub(crate) given: Given,
    /// The first exception that the rule raised. Ours is raised from it, so that its traceback shows.
    pub(crate) raised: OnceLock<PyErr>,
    /// Held during each life, since threads that hand Python's lock to and fro at every call are slower than one alone.
    one_life_at_a_time: Mutex<()>,
}

impl PythonRule {
    pub(crate) fn new(given: Given) -> Self {
        Self { given, raised: OnceLock::new(), one_life_at_a_time: Mutex::default() }
    }

    /// Calls the rule on the rows' counts. `keywords` are those of this life, once its first call has made them.
    fn call<'py>(
        &self,
        py: Python<'py>,
        rows: &[u32],
        context: &mut RuleContext,
        keywords: &mut Option<Py<PyDict>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let Given { function, takes_ages, takes_rng, takes_state, .. } = &self.given;
        let (function, rows) = (function.bind(py), PyList::new(py, rows)?);
        if !(*takes_ages || *takes_rng || *takes_state) {
            return function.call1((rows,));
        }
        let keywords = match keywords {
            Some(keywords) => keywords.bind(py),
            None => keywords.insert(self.new_keywords(py, context)?).bind(py),
        };
        if *takes_ages {
            keywords.set_item("ages", context.ages())?;
        }
        function.call((rows,), Some(keywords))
    }

    fn new_keywords(&self, py: Python, context: &mut RuleContext) -> PyResult<Py<PyDict>> {
        let keywords = PyDict::new(py);
        if self.given.takes_rng {
            keywords.set_item(
                "rng",
                py.import("random")?.call_method1("Random", (context.random_bits(),))?,
            )?;
        }
        if self.given.takes_state {
            keywords.set_item("state", PyDict::new(py))?;
        }
        Ok(keywords.unbind())
    }

    fn room(&self, returned: PyResult<Bound<PyAny>>) -> Result<Room, String> {
        let returned = returned.map_err(|exception| {
            let fault = format!("raised {exception}");
            self.raised.set(exception).ok();
            fault
        })?;
        let as_counts = || returned.extract().map(Room::Counts).ok();
        let as_pairs = || {
            let pairs: Vec<[u32; 2]> = returned.extract().ok()?;
            Some(Room::Aged(pairs.into_iter().map(Into::into).collect()))
        };
        // True and False would pass for 1 and 0.
        let as_position = || {
            returned.extract().map(Room::Drop).ok().filter(|_| !returned.is_instance_of::<PyBool>())
        };
        // A failed conversion makes an exception, which is slow. So the likeliest comes first.
        let room = match (returned.is_instance_of::<PyInt>(), self.given.takes_ages) {
            (true, _) => as_position(),
            (false, true) => as_pairs().or_else(as_counts).or_else(as_position),
            (false, false) => as_counts().or_else(as_position),
        };
        let list = if self.given.takes_ages { "(count, age) pairs" } else { "counts" };
        room.ok_or_else(|| {
            format!("returned {returned:?}, which is neither a position nor a list of {list}, in whole numbers that are not negative")
        })
    }
}

impl RuleFunction for PythonRule {
    fn begin_life(&self) -> RuleCall<'_> {
        let mut keywords = None;
        Box::new(move |rows, context| {
            Python::try_attach(|py| self.room(self.call(py, rows, context, &mut keywords)))
                .ok_or("outlived the interpreter")?
        })
    }

    fn takes(&self) -> Takes {
        Takes { ages: self.given.takes_ages, state: self.given.takes_state }
    }

    fn fingerprint(&self) -> Option<String> {
        self.given.fingerprint.clone()
    }

    fn source(&self) -> Option<RuleSource> {
        Some(RuleSource { text: self.given.source.clone(), lacks: self.given.source_lacks.clone() })
    }

    /// Makes this thread's Python state once. Otherwise each call would make one, which takes far longer than
    /// the call.
    fn around_life(&self, life: &mut (dyn FnMut() + Send)) -> bool {
        let _turn = self.one_life_at_a_time.lock().unwrap_or_else(PoisonError::into_inner);
        let has_drawn = Python::try_attach(|py| {
            let state = || self.given.global_random.as_ref()?.bind(py).call0().ok();
            let before = state();
            py.detach(life);
            before.zip(state()).is_some_and(|(before, after)| before.ne(after).unwrap_or(false))
        });
        has_drawn == Some(true)
    }
}
