//! The module `mumhors._native`. It hands text to the library and JSON back, and decides nothing.

mod answer;
mod job;
mod rule;
mod spelling;

use std::ffi::OsString;

use mumhors::face::{About, Kind, Place, QUESTIONS, Question};
use pyo3::prelude::*;
use serde_json::{Value, json};

/// Each question with its inputs, as JSON.
#[pyfunction]
fn questions() -> String {
    let of_input = |input: &About, place| {
        let (kind, names) = match input.kind {
            Kind::Name(names) => ("Name".into(), names()),
            Kind::Names(names) => ("Names".into(), names()),
            other => (format!("{other:?}"), Vec::new()),
        };
        json!({
            "name": input.name,
            "help": input.help,
            "default": input.default,
            "kind": kind,
            "names": names,
            "is_operand": place == Place::Operands,
        })
    };
    let of_question = |question: &Question| {
        let inputs = question
            .groups
            .iter()
            .flat_map(|group| group.inputs.iter().map(|input| of_input(input, group.place)));
        json!({ "name": question.name, "about": question.about, "inputs": Value::from_iter(inputs) })
    };
    Value::from_iter(QUESTIONS.iter().map(of_question)).to_string()
}

/// Runs the `mumhors` command, and returns its exit status.
#[pyfunction]
fn command(py: Python, words: Vec<OsString>) -> u8 {
    py.detach(|| mumhors::cli::run(words))
}

/// For a process that has just been forked.
#[pyfunction]
fn close_inherited_locks() {
    mumhors::face::close_inherited_locks();
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add("HAS_AVR", cfg!(feature = "avr"))?;
    module.add("MOST_VALUES", mumhors::face::MOST_VALUES)?;
    module.add_class::<job::Job>()?;
    module.add_function(wrap_pyfunction!(questions, module)?)?;
    module.add_function(wrap_pyfunction!(close_inherited_locks, module)?)?;
    module.add_function(wrap_pyfunction!(command, module)?)
}
