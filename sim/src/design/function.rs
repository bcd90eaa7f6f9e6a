//! A user's own rule: what it is given, and what it may return.

use std::panic::{AssertUnwindSafe, catch_unwind};

use rand::Rng;
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::support::random::{pinned_below, uniform};

/// How a rule makes room. A rule may return any value that converts to it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Room {
    /// Drops the row at this position, where 0 is the oldest.
    Drop(usize),
    /// Leaves these counts of live keys. A rule that reads the ages cannot return this.
    Counts(Vec<u32>),
    /// Leaves these rows, each as its count and its age.
    Aged(Vec<(u32, u32)>),
}

impl From<usize> for Room {
    fn from(position: usize) -> Self {
        Self::Drop(position)
    }
}

impl From<Vec<u32>> for Room {
    fn from(counts: Vec<u32>) -> Self {
        Self::Counts(counts)
    }
}

impl From<Vec<(u32, u32)>> for Room {
    fn from(rows: Vec<(u32, u32)>) -> Self {
        Self::Aged(rows)
    }
}

/// What a rule may use besides the counts.
///
/// Its random numbers are this life's own, and follow from the seed. Drawing them leaves the indices alone, so all
/// rules meet the same ones.
#[derive(Debug)]
pub struct RuleContext {
    pub(super) ages: Vec<u32>,
    pub(super) are_ages_read: bool,
    pub(super) rng: Xoshiro256PlusPlus,
}

impl RuleContext {
    /// For each held row, the number of fresh rows that were added after it.
    pub fn ages(&mut self) -> &[u32] {
        self.are_ages_read = true;
        &self.ages
    }

    /// A random whole number below `bound`.
    ///
    /// # Panics
    /// If `bound` is 0.
    pub fn random_below(&mut self, bound: u32) -> u32 {
        assert!(bound > 0, "no number is below 0");
        pinned_below(&mut self.rng, bound)
    }

    /// A random number that is above 0 and at most 1.
    pub fn random(&mut self) -> f64 {
        uniform(&mut self.rng)
    }

    /// 64 random bits, with which to seed a generator of your own.
    pub fn random_bits(&mut self) -> u64 {
        self.rng.next_u64()
    }
}

/// A rule in one life. An error says what it did wrong, in words that follow "it".
pub type RuleCall<'a> = Box<dyn FnMut(&[u32], &mut RuleContext) -> Result<Room, String> + 'a>;

/// What a rule asks for.
#[derive(Clone, Copy, Debug, Default)]
pub struct Takes {
    /// Whether the rule may read the rows' ages, so that they must be counted.
    pub ages: bool,
    /// Whether the rule remembers something from call to call.
    pub state: bool,
}

/// A rule's code, as a Python module in which `RULE` is the function.
#[derive(Clone, Debug)]
pub struct RuleSource {
    /// The module's source, or `None` if it could not be found.
    pub text: Option<String>,
    /// Why the source may not be enough to run the rule, in words that follow "since".
    pub lacks: Option<String>,
}

/// A user's function, in any language.
pub trait RuleFunction: Send + Sync {
    /// Returns the rule for one life, with a state of its own.
    fn begin_life(&self) -> RuleCall<'_>;

    /// What it asks for besides the counts.
    fn takes(&self) -> Takes;

    /// `METHOD:DIGEST`, where the digest covers the function's code and the values that it uses. `None` if
    /// those cannot be known.
    fn fingerprint(&self) -> Option<String> {
        None
    }

    /// The function's source code, or `None` in a language whose rules are not kept.
    fn source(&self) -> Option<RuleSource> {
        None
    }

    /// Runs one life on this thread. An interpreter can set itself up here, and not for each call. Returns
    /// whether the function drew on a global source of random numbers.
    fn around_life(&self, life: &mut (dyn FnMut() + Send)) -> bool {
        life();
        false
    }
}

/// A rule in Rust. `new_state` makes the `S` that its calls in one life share.
pub struct Closure<F, S> {
    /// The rule itself.
    pub function: F,
    /// Makes the rule's state. It is called once in each life, just before the rule's first call.
    pub new_state: fn() -> S,
    /// What the rule uses besides the counts.
    pub takes: Takes,
}

impl<F: Fn(&[u32], &mut RuleContext, &mut S) -> Room + Send + Sync, S> RuleFunction
    for Closure<F, S>
{
    fn begin_life(&self) -> RuleCall<'_> {
        let mut state = None;
        Box::new(move |rows, context| {
            let call = || (self.function)(rows, context, state.get_or_insert_with(self.new_state));
            catch_unwind(AssertUnwindSafe(call)).map_err(|panic| {
                let formatted = panic.downcast_ref::<String>().map(String::as_str);
                let cause = formatted.or(panic.downcast_ref::<&str>().copied());
                format!("panicked: {}", cause.unwrap_or("no message"))
            })
        })
    }

    fn takes(&self) -> Takes {
        self.takes
    }
}
