//! The other bitmaps that a sweep is asked for.

use std::borrow::Cow;
use std::sync::Arc;

use mumhors_sim::design::{Rule, RuleFunction};

use crate::inputs::parse::Named;
use crate::inputs::{Kind, Line, List, contradiction, inputs, parse};
use crate::message::message;
use crate::request::Asked;
use crate::{Error, Result, Sweep};

/// A built-in rule that makes room in a bitmap. [`Sweep::evict_by`] takes a rule of your own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evict {
    /// Drops the row with the fewest live keys, and the oldest of those on a tie. This is the published rule.
    Fewest,
    /// Drops the oldest row.
    Oldest,
}

inputs! {
    DESIGNS(Under("Other bitmaps, which only the counts engine runs")) for [Sweep] {
        /// One-time keys in a row. `t` is then only the window of live keys, and need not be a power of two
        /// [default: t]
        row_keys(wholes, "LIST") => ROW_KEYS: List = List::parse;
        /// The rule that makes room: drop the row with the fewest live keys, or the oldest [default: fewest]
        evict(names Evict, "LIST") => EVICT: Vec<Evict> = parse::names;
    }
}

/// A user's rule as it was given. It is checked when the sweep is run.
#[derive(Clone)]
pub struct GivenRule {
    /// What it is stored under.
    pub name: String,
    /// What it keeps besides the rows, as a size that a user may write.
    pub extra_bytes: String,
    /// The rule itself.
    pub function: Arc<dyn RuleFunction>,
}

impl Sweep {
    /// Adds a rule of your own to those that are swept. Unless [`Self::evict`] is set too, the built-in ones are
    /// then left out.
    ///
    /// It is called when a fresh row is needed and all `rt` rows have live keys. It takes their counts, oldest
    /// first, and returns fewer counts, whose sum is no greater. The difference is lost. It must depend on
    /// nothing else. Results are stored under `name`, and `extra_bytes` are added to the bitmap's size.
    ///
    /// A closure's code cannot be compared with the code that gave stored trials. So give a changed rule a new
    /// name. A sweep that reuses such trials says so in a caution.
    ///
    /// ```
    /// // Keeps the last few keys of the two oldest rows in a short list.
    /// fn spill(rows: &[u32]) -> Vec<u32> {
    ///     match rows {
    ///         [a, b, rest @ ..] if a + b <= 8 => [&[a + b], rest].concat(),
    ///         _ => rows[1..].to_vec(),
    ///     }
    /// }
    ///
    /// let sweep = mumhors::Sweep::new().t([256]).k([16]).rt([6]).messages([2000]);
    /// let (published, own) = (sweep.run()?, sweep.evict_by("spill", 16, spill).run()?);
    /// assert!(own[0].keys_lost_mean < published[0].keys_lost_mean);
    /// # Ok::<(), mumhors::Error>(())
    /// ```
    pub fn evict_by(
        mut self,
        name: &str,
        extra_bytes: u32,
        rule: impl Fn(&[u32]) -> Vec<u32> + Send + Sync + 'static,
    ) -> Self {
        let (name, extra_bytes) = (name.into(), extra_bytes.to_string());
        self.0.rules.push(GivenRule { name, extra_bytes, function: Arc::new(rule) });
        self
    }
}

impl Named for Evict {
    fn all() -> Vec<Self> {
        vec![Self::Fewest, Self::Oldest]
    }

    fn name(self) -> &'static str {
        match self {
            Self::Fewest => "fewest",
            Self::Oldest => "oldest",
        }
    }
}

impl From<Evict> for Rule {
    fn from(evict: Evict) -> Self {
        match evict {
            Evict::Fewest => Self::Fewest,
            Evict::Oldest => Self::Oldest,
        }
    }
}

impl std::fmt::Debug for GivenRule {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.name)
    }
}

/// The lists that were given. An empty one was not.
pub(crate) struct Designs {
    row_keys: Vec<u64>,
    rules: Vec<Rule>,
}

impl Designs {
    pub(crate) fn new(asked: Asked) -> Result<Self> {
        let refusal = |why: String| Error::request(why).about(EVICT.about.name);
        let mut rules: Vec<Rule> =
            asked.given(EVICT)?.into_iter().flatten().map(Rule::from).collect();
        for GivenRule { name, extra_bytes, function } in &asked.inputs.rules {
            let bytes = parse::size(extra_bytes)
                .map_err(|why| refusal(format!("for a rule's extra bytes, {why}")))?;
            let rule = Rule::own(name, bytes, Arc::clone(function)).map_err(refusal)?;
            if rules.iter().any(|other| other.name() == rule.name()) {
                return Err(refusal(format!(
                    "two rules are named {name}; give each a name of its own"
                )));
            }
            rules.push(rule);
        }
        rules.sort();
        rules.dedup();
        Ok(Self {
            row_keys: asked.given(ROW_KEYS)?.map(|List(values)| values).unwrap_or_default(),
            rules,
        })
    }

    pub(crate) fn are_given(&self) -> bool {
        !self.row_keys.is_empty() || !self.rules.is_empty()
    }

    /// Each size of row with each rule. A cell of the line picks from its list, or stands in for it. A size of
    /// `None` is `t`.
    pub(crate) fn at(
        &self,
        line: &Line,
    ) -> Result<impl ExactSizeIterator<Item = (Option<u64>, Rule)> + use<'_>> {
        let sizes = match line.cell("row_keys", Kind::Whole)?.and_then(|cell| cell.parse().ok()) {
            Some(keys) if self.row_keys.is_empty() || self.row_keys.contains(&keys) => {
                Cow::from(vec![keys])
            }
            Some(keys) => return Err(line.error("row_keys", contradiction(keys, ROW_KEYS))),
            None => Cow::from(&self.row_keys),
        };
        let rules = match line.cell("evict", Kind::Text)? {
            Some(name) => Cow::from(vec![self.rule_named(line, &name)?]),
            None if self.rules.is_empty() => Cow::from(vec![Rule::Fewest]),
            None => Cow::from(&self.rules),
        };
        // They are made as they are taken, so that a grid that is far too large can be counted.
        let count = sizes.len().max(1).saturating_mul(rules.len());
        Ok((0..count)
            .map(move |at| (sizes.get(at / rules.len()).copied(), rules[at % rules.len()].clone())))
    }

    fn rule_named(&self, line: &Line, name: &str) -> Result<Rule> {
        let given = self.rules.iter().find(|rule| rule.name() == name.to_lowercase());
        let has_built_in = self.rules.iter().any(|rule| !matches!(rule, Rule::Own(_)));
        match (given, parse::name::<Evict>(name)) {
            (Some(rule), _) => match line.cell("extra_bytes", Kind::Whole)? {
                Some(bytes) if bytes != rule.extra_bytes().to_string() => {
                    let given = rule.extra_bytes();
                    let why = format!("it has {bytes}, but the rule {name} was given {given}; give the rule those extra bytes");
                    Err(line.error("extra_bytes", why))
                }
                _ => Ok(rule.clone()),
            },
            (None, Ok(built_in)) if !has_built_in => Ok(built_in.into()),
            (None, Ok(_)) => Err(line.error("evict", contradiction(name, EVICT))),
            (None, Err(why)) => Err(line.error(
                "evict",
                message![format!("{name:?} is no built-in rule; {why}, or a function that Python or Rust gives as "), EVICT],
            )),
        }
    }
}
