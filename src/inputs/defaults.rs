//! The defaults that a request took, so that it can be repeated even if a later version has others.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::About;

/// The default that each input took, by the input's name. `None` for an input that must stay left out.
type ByName = BTreeMap<&'static str, Option<String>>;

#[derive(Debug, Default)]
pub(super) struct TakenDefaults(Mutex<ByName>);

impl TakenDefaults {
    /// Notes that the input took this default. An input that takes two different defaults has no one value to spell
    /// out.
    pub(super) fn take(&self, input: &About, value: impl Display) {
        let value = Some(value.to_string());
        self.all()
            .entry(input.name)
            .and_modify(|first| *first = first.take().filter(|it| Some(it) == value.as_ref()))
            .or_insert(value);
    }

    /// Keeps this input out of the spelled-out command. Adding it there would change the request if the
    /// question asks whether it was given, or if a file of points has it.
    pub(super) fn leave_out(&self, input: &About) {
        self.all().insert(input.name, None);
    }

    pub(super) fn to_spell_out(&self) -> Vec<(&'static str, String)> {
        self.all().iter().filter_map(|(&name, value)| Some((name, value.clone()?))).collect()
    }

    fn all(&self) -> MutexGuard<'_, ByName> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A copy starts with no defaults taken, since a copy of a request has not been run.
impl Clone for TakenDefaults {
    fn clone(&self) -> Self {
        Self::default()
    }
}
