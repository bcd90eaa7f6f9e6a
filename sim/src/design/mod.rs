//! Other bitmaps than the published one. `docs/designs.md` defines them.
//!
//! A design is simulated on counts alone, and no signer implements it.

mod function;
mod held;
mod prints;
mod rule;

use std::fmt;

pub use function::{Closure, Room, RuleCall, RuleContext, RuleFunction, RuleSource, Takes};
pub(crate) use held::Held;
use mumhors_scheme::{Params, ParamsError};
pub(crate) use prints::{Likeness, RulePrints};
pub use rule::{OwnRule, Rule};
use serde::{Deserialize, Serialize};

/// A window, a size of row, and a rule that makes room. It is never the published bitmap.
///
/// Its lives are seeded and filed under [`Params`] whose `t` is the window rounded up to a power of two.
/// So every size that follows from `t` must be asked of the design, and not of those parameters.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "DesignColumns", into = "DesignColumns")]
pub struct Design {
    t: u32,
    row_keys: u32,
    rule: Rule,
}

/// A design as results store it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct DesignColumns {
    /// The window: the live one-time keys that indices point into.
    pub t: u64,
    /// One-time keys in a row.
    pub row_keys: u64,
    /// The rule's name.
    pub evict: String,
    /// The bytes that a user's own rule keeps besides the rows.
    pub extra_bytes: u64,
}

/// Why some numbers give no design, or no key pair of one.
#[derive(Clone, Debug, thiserror::Error)]
pub enum DesignError {
    /// `t` is out of range.
    #[error("t must be from {} to {}", Params::MIN_T, Params::MAX_T)]
    T,
    /// `row_keys` is out of range.
    #[error("a row has from 1 to {} one-time keys", Params::MAX_T)]
    RowKeys,
    /// The rows that are held cannot fill the window.
    #[error("rows of {row_keys} keys fill a window of {t} only from rt = {}", t.div_ceil(*row_keys))]
    Rt {
        /// The window.
        t: u32,
        /// One-time keys in a row.
        row_keys: u32,
    },
    /// What is wrong with the rule's name or its bytes.
    #[error("{0}")]
    Rule(String),
    /// `k`, `rt`, the rows or the messages are wrong, in a way that they could be for the published bitmap too.
    #[error(transparent)]
    Params(#[from] ParamsError),
}

impl DesignError {
    /// The column at fault.
    pub fn column(&self) -> &'static str {
        match self {
            Self::T => "t",
            Self::RowKeys => "row_keys",
            Self::Rt { .. } => "rt",
            Self::Rule(_) => "evict",
            Self::Params(why) => why.parameter(),
        }
    }
}

impl Design {
    /// Makes a design, or returns `None` if these values describe the published bitmap.
    ///
    /// # Errors
    /// If `t` or `row_keys` is out of range.
    pub fn new(t: u64, row_keys: u64, rule: Rule) -> Result<Option<Self>, DesignError> {
        let within = |value: u64, least| {
            u32::try_from(value).ok().filter(|value| (least..=Params::MAX_T).contains(value))
        };
        let t = within(t, Params::MIN_T).ok_or(DesignError::T)?;
        let row_keys = within(row_keys, 1).ok_or(DesignError::RowKeys)?;
        let is_published = t.is_power_of_two() && row_keys == t && rule == Rule::Fewest;
        Ok((!is_published).then_some(Self { t, row_keys, rule }))
    }

    /// [`Self::new`] for stored columns. A user's own rule is then only a name, and cannot be run.
    ///
    /// # Errors
    /// If a column is out of range.
    pub fn stored(columns: DesignColumns) -> Result<Option<Self>, DesignError> {
        let rule = Rule::stored(&columns.evict, columns.extra_bytes).map_err(DesignError::Rule)?;
        Self::new(columns.t, columns.row_keys, rule)
    }

    /// The window: the live one-time keys that indices point into.
    pub fn t(&self) -> u32 {
        self.t
    }

    /// One-time keys in a row.
    pub fn row_keys(&self) -> u32 {
        self.row_keys
    }

    /// The rule that makes room for a fresh row.
    pub fn rule(&self) -> &Rule {
        &self.rule
    }

    /// The published bitmap's sizes and rule, for code that treats all bitmaps alike.
    pub fn like_published(params: Params) -> Self {
        Self { t: params.t(), row_keys: params.t(), rule: Rule::Fewest }
    }

    /// The same sizes with another rule, which must not make it the published bitmap.
    pub(crate) fn with_rule(&self, rule: Rule) -> Self {
        Self { rule, ..*self }
    }

    /// The parameters under which a key pair of this design is filed.
    ///
    /// # Errors
    /// If a value is out of range, or `rt` rows cannot fill the window.
    pub fn params(&self, k: u64, rt: u64, rows: u64) -> Result<Params, DesignError> {
        let Self { t, row_keys, .. } = *self;
        if !(1..=u64::from(t / 2)).contains(&k) {
            return Err(ParamsError::K { most: t / 2 }.into());
        }
        let params = Params::new(t.next_power_of_two().into(), k, rt, rows)?;
        match rt * u64::from(row_keys) >= t.into() {
            true => Ok(params),
            false => Err(DesignError::Rt { t, row_keys }),
        }
    }

    /// The parameters with the fewest rows that sign `messages` if no key is lost: ⌈((M − 1)·k + t)
    /// / row_keys⌉, and at least `rt`.
    ///
    /// # Errors
    /// As [`Self::params`], or if no key pair can sign that many.
    pub fn for_messages(&self, k: u64, rt: u64, messages: u64) -> Result<Params, DesignError> {
        let most = self.capacity(self.params(k, rt, u32::MAX.into())?);
        if !(1..=most).contains(&messages) {
            return Err(ParamsError::Messages { most }.into());
        }
        let keys = (messages - 1) * k + u64::from(self.t);
        self.params(k, rt, keys.div_ceil(self.row_keys.into()).max(rt))
    }

    /// One-time keys in the whole key pair.
    pub fn keys(&self, params: Params) -> u64 {
        u64::from(params.rows()) * u64::from(self.row_keys)
    }

    /// How many messages the key pair signs if no one-time key is lost.
    pub fn capacity(&self, params: Params) -> u64 {
        self.keys(params).saturating_sub(self.t.into()) / u64::from(params.k()) + 1
    }

    /// The most one-time keys that one call of the rule can lose. It is called with fewer than `t` live keys.
    pub fn most_lost_at_once(&self, params: Params) -> u32 {
        let (k, rt) = (u32::from(params.k()), u32::from(params.rt()));
        match self.rule {
            // The only row signs until fewer than t of its keys are left.
            _ if rt == 1 => self.t - k + self.row_keys.saturating_sub(self.t) % k,
            Rule::Fewest => (self.t - 1) / rt,
            _ => self.t - 1,
        }
    }

    /// The messages that a key pair signs whatever they are, for the rule `fewest`. `docs/key-loss.md` has the proof.
    ///
    /// signed ≥ (rows·row_keys − (rows − rt)·e − (t − 1)) / k, where e is [`Self::most_lost_at_once`].
    pub fn signed_at_least(&self, params: Params) -> Option<u64> {
        let evictions = u64::from(params.rows() - u32::from(params.rt()));
        let not_signed =
            evictions * u64::from(self.most_lost_at_once(params)) + u64::from(self.t - 1);
        (self.rule == Rule::Fewest)
            .then(|| self.keys(params).saturating_sub(not_signed).div_ceil(params.k().into()))
    }

    /// The bitmap's size in bytes: the paper's formula of rt·(row_keys + log₂ row_keys + log₂ rows)
    /// bits, and the rule's own bytes.
    pub fn bitmap_bytes(&self, params: Params) -> u32 {
        let bits_to_count = |count: u32| u32::BITS - (count - 1).leading_zeros();
        let row_bits = self.row_keys + bits_to_count(self.row_keys) + bits_to_count(params.rows());
        (u32::from(params.rt()) * row_bits).div_ceil(8) + self.rule.extra_bytes()
    }

    /// About the fewest bytes, on average, in which any bitmap can track a window of `t` and lose no key.
    ///
    /// A key that entered the window x·t keys ago is still live with a chance of p = e^−x, and takes H(p)
    /// bits, where H is the binary entropy. In all that is
    ///
    /// t·∫H(e^−x)dx = t·∫H(p)/p dp = t·(1 + (π²/6 − 1)) / ln 2 ≈ 2.37·t bits.
    pub fn least_lossless_bytes(t: u32) -> f64 {
        use std::f64::consts::{LN_2, PI};
        let bits_per_key = PI * PI / (6.0 * LN_2);
        bits_per_key * f64::from(t) / 8.0
    }

    /// Its part of the name of a file of trials.
    pub(crate) fn file_stem(&self) -> String {
        let extra = Some(self.rule.extra_bytes()).filter(|&bytes| bytes > 0);
        let extra = extra.map(|bytes| format!("-{bytes}")).unwrap_or_default();
        format!("design-{}-{}-{}{extra}", self.t, self.row_keys, self.rule.name())
    }
}

impl fmt::Display for Design {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "t={} row_keys={} evict={}", self.t, self.row_keys, self.rule.name())
    }
}

impl From<Design> for DesignColumns {
    fn from(Design { t, row_keys, rule }: Design) -> Self {
        let (evict, extra_bytes) = (rule.name().into(), rule.extra_bytes().into());
        Self { t: t.into(), row_keys: row_keys.into(), evict, extra_bytes }
    }
}

impl TryFrom<DesignColumns> for Design {
    type Error = String;

    fn try_from(columns: DesignColumns) -> Result<Self, String> {
        let design = Self::stored(columns).map_err(|why| why.to_string())?;
        design.ok_or("that is the published bitmap, which is stored without a design".into())
    }
}
