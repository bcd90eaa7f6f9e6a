//! What makes room for a fresh row when all `rt` rows still have live keys.

use std::cmp::Ordering;
use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use super::RuleFunction;

const LONGEST_NAME: usize = 40;
const MOST_EXTRA_BYTES: u64 = 1 << 30;

/// A rule takes the counts of the held rows, oldest first, and leaves fewer, whose sum is no greater.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rule {
    /// Drops the row with the fewest live keys, and the oldest of those on a tie.
    Fewest,
    /// Drops the oldest row.
    Oldest,
    /// A user's function.
    Own(OwnRule),
}

/// A user's function, known by its name and its bytes.
#[derive(Clone)]
pub struct OwnRule {
    name: String,
    extra_bytes: u32,
    /// The function to run, or `None` for a stored rule, which is only a name.
    function: Option<Arc<dyn RuleFunction>>,
}

// A function's panic ends the sweep, so nothing sees what it left half done.
impl UnwindSafe for OwnRule {}
impl RefUnwindSafe for OwnRule {}

impl Rule {
    /// The rules that are no user's.
    pub const BUILT_IN: &[Self] = &[Self::Fewest, Self::Oldest];

    /// A user's function under `name`, which is kept in lower case.
    ///
    /// # Errors
    /// If the name cannot be part of a file's name, or is taken, or the bytes are absurd.
    pub fn own(
        name: &str,
        extra_bytes: u64,
        function: Arc<dyn RuleFunction>,
    ) -> Result<Self, String> {
        match Self::stored(name, extra_bytes)? {
            Self::Own(rule) => Ok(Self::Own(OwnRule { function: Some(function), ..rule })),
            _ => Err(format!("{name} is a built-in rule; give yours another name")),
        }
    }

    pub(super) fn stored(name: &str, extra_bytes: u64) -> Result<Self, String> {
        let lower_case = name.to_lowercase();
        if let Some(built_in) = Self::BUILT_IN.iter().find(|it| it.name() == lower_case) {
            return Ok(built_in.clone());
        }
        let is_name = name.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_')
            && name.chars().count() <= LONGEST_NAME;
        if !is_name {
            return Err(format!(
                "a rule cannot be stored as {name:?}; name it as a function, with up to {LONGEST_NAME} letters, digits and underscores"
            ));
        }
        if extra_bytes > MOST_EXTRA_BYTES {
            return Err("a rule's extra bytes are at most 2^30".into());
        }
        Ok(Self::Own(OwnRule { name: lower_case, extra_bytes: extra_bytes as u32, function: None }))
    }

    /// The rule's name, as results store it.
    pub fn name(&self) -> &str {
        match self {
            Self::Fewest => "fewest",
            Self::Oldest => "oldest",
            Self::Own(rule) => &rule.name,
        }
    }

    /// The bytes that the rule keeps besides the rows, as its user declared them.
    pub fn extra_bytes(&self) -> u32 {
        if let Self::Own(rule) = self { rule.extra_bytes } else { 0 }
    }

    /// The user's function, if this is one that can be run.
    pub fn function(&self) -> Option<&dyn RuleFunction> {
        if let Self::Own(rule) = self { rule.function.as_deref() } else { None }
    }
}

impl OwnRule {
    fn identity(&self) -> (&str, u32) {
        (&self.name, self.extra_bytes)
    }
}

impl fmt::Debug for OwnRule {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.identity().fmt(f)
    }
}

impl PartialEq for OwnRule {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for OwnRule {}

impl PartialOrd for OwnRule {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for OwnRule {
    fn cmp(&self, other: &Self) -> Ordering {
        self.identity().cmp(&other.identity())
    }
}
