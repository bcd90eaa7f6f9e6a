//! Tells whether two users' rules of the same name are the same code.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

/// Stands for code that has no fingerprint.
const UNKNOWN: &str = "unknown";

/// The fingerprints of the code that gave some trials. Each is `METHOD:DIGEST`, and only two of the same
/// method can be compared. It is empty for a built-in rule, and in an older directory.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct RulePrints(BTreeSet<String>);

/// What fingerprints say of two rules. The worst comes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    Same,
    Unknown,
    Different,
}

impl RulePrints {
    pub(crate) fn of(fingerprint: Option<String>) -> Self {
        Self([fingerprint.unwrap_or(UNKNOWN.into())].into())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn likeness(&self, other: &Self) -> Likeness {
        let compare =
            |ours: &str, theirs: &str| match (ours.split_once(':'), theirs.split_once(':')) {
                (Some(ours), Some(theirs)) if ours == theirs => Likeness::Same,
                (Some((ours, _)), Some((theirs, _))) if ours == theirs => Likeness::Different,
                _ => Likeness::Unknown,
            };
        let pairs =
            self.each().flat_map(|ours| other.each().map(move |theirs| compare(ours, theirs)));
        pairs.max().unwrap_or(Likeness::Unknown)
    }

    /// The fingerprints of both sets together, for when their trials are joined.
    pub(crate) fn along_with(&self, other: &Self) -> Self {
        Self(self.each().chain(other.each()).map(String::from).collect())
    }

    fn each(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str).chain(self.is_empty().then_some(UNKNOWN))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_prints_of_one_method_are_compared() {
        let of = |print: &str| RulePrints::of(Some(print.into()));
        let (unknown, older) = (RulePrints::of(None), RulePrints::default());
        assert_eq!(of("a:1").likeness(&of("a:1")), Likeness::Same);
        assert_eq!(of("a:1").likeness(&of("a:2")), Likeness::Different);
        for other in [&of("b:1"), &unknown, &older, &of("a:1").along_with(&older)] {
            assert_eq!(of("a:1").likeness(other), Likeness::Unknown);
            assert_eq!(unknown.likeness(other), Likeness::Unknown);
        }
        assert_eq!(of("a:2").likeness(&of("a:1").along_with(&unknown)), Likeness::Different);
    }
}
