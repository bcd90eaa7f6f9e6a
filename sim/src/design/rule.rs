//! What makes room for a fresh row when all `rt` rows still have live keys.

use std::cmp::Ordering;
use std::fmt;
use std::panic::{AssertUnwindSafe, RefUnwindSafe, UnwindSafe, catch_unwind};
use std::sync::Arc;

const LONGEST_NAME: usize = 40;
const MOST_EXTRA_BYTES: u64 = 1 << 30;

/// A rule takes the counts of the held rows, oldest first, and leaves fewer, whose sum is no greater.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rule {
    /// Drops the smallest count, and the oldest of those on a tie.
    Fewest,
    /// Drops the first.
    Oldest,
    /// A user's function.
    Own(OwnRule),
}

/// A user's function, known by its name and its bytes.
#[derive(Clone)]
pub struct OwnRule {
    name: String,
    extra_bytes: u32,
    /// `None` for a stored rule, which is only a name.
    function: Option<Arc<dyn RuleFunction>>,
}

// A function's panic ends the sweep, so nothing sees what it left half done.
impl UnwindSafe for OwnRule {}
impl RefUnwindSafe for OwnRule {}

/// A user's function, in any language.
pub trait RuleFunction: Send + Sync {
    /// The counts that are left of `rows`.
    ///
    /// # Errors
    /// What the function did wrong, in words that follow "it".
    fn apply(&self, rows: &[u32]) -> Result<Vec<u32>, String>;

    /// `METHOD:DIGEST`, where the digest covers the function's code and the values that it uses. `None` if
    /// those cannot be known.
    fn fingerprint(&self) -> Option<String> {
        None
    }

    /// Runs one life on this thread. An interpreter can set itself up here, and not for each call.
    fn around_life(&self, life: &mut (dyn FnMut() + Send)) {
        life();
    }
}

impl<F: Fn(&[u32]) -> Vec<u32> + Send + Sync> RuleFunction for F {
    fn apply(&self, rows: &[u32]) -> Result<Vec<u32>, String> {
        catch_unwind(AssertUnwindSafe(|| self(rows))).map_err(|panic| {
            let formatted = panic.downcast_ref::<String>().map(String::as_str);
            let cause = formatted.or(panic.downcast_ref::<&str>().copied());
            format!("panicked: {}", cause.unwrap_or("no message"))
        })
    }
}

impl Rule {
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
        if let Some(built_in) =
            [Self::Fewest, Self::Oldest].into_iter().find(|it| it.name() == lower_case)
        {
            return Ok(built_in);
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

    /// As results store it.
    pub fn name(&self) -> &str {
        match self {
            Self::Fewest => "fewest",
            Self::Oldest => "oldest",
            Self::Own(rule) => &rule.name,
        }
    }

    /// What it keeps besides the rows, as its user says.
    pub fn extra_bytes(&self) -> u32 {
        if let Self::Own(rule) = self { rule.extra_bytes } else { 0 }
    }

    /// The user's function, if this is one that can be run.
    pub(crate) fn function(&self) -> Option<&dyn RuleFunction> {
        if let Self::Own(rule) = self { rule.function.as_deref() } else { None }
    }

    /// Applies it to `rows`, and returns the keys that are lost. An error shows the input.
    pub(crate) fn make_room(&self, rows: &mut Vec<u32>) -> Result<u32, String> {
        let dropped = match self {
            Self::Fewest => (0..rows.len()).min_by_key(|&row| rows[row]).unwrap_or(0),
            Self::Oldest => 0,
            Self::Own(rule) => {
                let name = &rule.name;
                let (left, keys_lost) = rule.checked(rows).map_err(|fault| {
                    format!("the rule {name} was given {rows:?}, and it {fault}")
                })?;
                *rows = left;
                return Ok(keys_lost);
            }
        };
        Ok(rows.remove(dropped))
    }
}

impl OwnRule {
    /// The counts that are left, and the keys that are lost.
    fn checked(&self, rows: &[u32]) -> Result<(Vec<u32>, u32), String> {
        let left = self.function.as_ref().ok_or("has only its name stored")?.apply(rows)?;
        let keys = |counts: &[u32]| counts.iter().copied().map(u64::from).sum::<u64>();
        if left.len() >= rows.len() {
            return Err(format!("freed no row: it must return fewer than {} counts", rows.len()));
        }
        match keys(rows).checked_sub(keys(&left)) {
            Some(keys_lost) => Ok((left, keys_lost as u32)),
            None => Err(format!("gained keys: the sum of {left:?} must be at most {}", keys(rows))),
        }
    }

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
