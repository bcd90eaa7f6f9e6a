//! The other bitmaps that a sweep is asked for.

use std::borrow::Cow;
use std::sync::Arc;

use mumhors_sim::design::{Rule, RuleSource};

use crate::given_rule::GivenRule;
use crate::inputs::parse::Named;
use crate::inputs::{Kind, Line, List, contradiction, inputs, parse};
use crate::message::message;
use crate::request::Asked;
use crate::{Error, Result};

/// A built-in rule that makes room in a bitmap. [`crate::Sweep::evict_by`] takes a rule of your own.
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

/// Says which rules a reviewer may not be able to rerun from the directory alone.
pub(crate) fn caution_of_sources(asked: Asked) {
    for GivenRule { name, function, .. } in &asked.inputs.rules {
        let Some(RuleSource { text, lacks: Some(lacks) }) = function.source() else { continue };
        asked.watch.caution(match text {
            Some(_) => format!("the source of the rule {name} is stored, but it may not be enough for a rerun, since {lacks}"),
            None => format!("the source of the rule {name} is not stored, so rerun.sh cannot redo this sweep, since {lacks}"),
        });
    }
}

/// The public name of each of the simulator's rules. It does not compile if one is missing.
static BUILT_IN: [(Evict, Rule); Rule::BUILT_IN.len()] =
    [(Evict::Fewest, Rule::Fewest), (Evict::Oldest, Rule::Oldest)];

impl Evict {
    fn rule(self) -> &'static Rule {
        let (_, rule) = BUILT_IN.iter().find(|(evict, _)| *evict == self).expect("each is listed");
        rule
    }
}

impl Named for Evict {
    fn all() -> Vec<Self> {
        BUILT_IN.iter().map(|&(evict, _)| evict).collect()
    }

    fn name(self) -> &'static str {
        self.rule().name()
    }
}

impl From<Evict> for Rule {
    fn from(evict: Evict) -> Self {
        evict.rule().clone()
    }
}

/// The lists `row_keys` and `evict` that a sweep was given. A list that was not given is empty.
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
