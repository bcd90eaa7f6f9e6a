//! What a run was asked, as data. `rerun.sh` and the notice of unfinished work are built from it.

use serde::{Deserialize, Serialize};

/// A question with its inputs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Request {
    /// The command's name.
    pub question: String,
    /// The directories that a merge named.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub operands: Vec<String>,
    /// The inputs that the user gave, in that order.
    #[serde(with = "as_object")]
    pub given: Vec<Given>,
    /// The defaults that it took. A later version may have others.
    #[serde(with = "as_object")]
    pub defaults: Vec<Given>,
    /// The names of the functions that it ran as rules.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub own_rules: Vec<String>,
    /// The user's own rules whose source is kept.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub kept_rules: Vec<KeptRule>,
    /// Why no script can repeat it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub obstacle: Option<Obstacle>,
    /// Whether the run decides as it goes how much to do. No plan then shows what it lacks if it is stopped.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_open_ended: bool,
}

/// A user's rule in Python.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeptRule {
    /// The name that the rule's results are stored under.
    pub name: String,
    /// The bytes that the rule keeps besides the rows, as the user wrote that number.
    pub extra_bytes: String,
    /// A module in which `RULE` is the function.
    pub source: String,
    /// Why the source may not be enough to run the rule, in words that follow "since".
    pub lacks: Option<String>,
}

/// One input.
#[derive(Clone, Debug, PartialEq)]
pub struct Given {
    /// The input's name, in snake case.
    pub name: String,
    /// The input's value as text, or `None` for a switch.
    pub value: Option<String>,
}

/// What a run needed that its directory does not keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Obstacle {
    /// A real board.
    Board,
    /// A firmware image of the user's own.
    Image,
    /// A sketch, with its key pair.
    Sketch,
    /// A rule that is a function.
    OwnRule,
    /// A file of points that was too large to keep, or a pipe.
    Points,
    /// A file of readings.
    Readings,
    /// Trials that no recorded run made.
    BareTrials,
    /// One that a later version has named.
    #[serde(other)]
    Other,
}

impl Request {
    /// The value that was given, or else the default that was taken.
    pub fn value(&self, name: &str) -> Option<&str> {
        self.given.iter().chain(&self.defaults).find(|input| input.name == name)?.value.as_deref()
    }
}

impl Given {
    /// This input as the words of a command line.
    pub fn words(&self) -> Vec<String> {
        let flag = format!("--{}", self.name.replace('_', "-"));
        match &self.value {
            None => vec![flag],
            Some(value) if value.starts_with('-') => vec![format!("{flag}={value}")],
            Some(value) => vec![flag, value.clone()],
        }
    }
}

impl Obstacle {
    /// Why the run cannot be repeated, in words that follow "since".
    pub fn reason(self) -> &'static str {
        match self {
            Self::Board => "its cycles were counted on a board",
            Self::Image => "it ran a firmware image of the user's own",
            Self::Sketch => "it ran a sketch of the user's own",
            Self::OwnRule => "it ran a rule of the user's own, whose source was not kept",
            Self::Points => "its file of points was not kept",
            Self::Readings => "it needs the user's file of readings",
            Self::BareTrials => "it took trials that no recorded command made",
            Self::Other => "it needs something that was not kept",
        }
    }
}

/// Inputs as a JSON object of their texts. A switch is `true`.
mod as_object {
    use serde::{Deserialize, Deserializer, Serializer};
    use serde_json::{Map, Value};

    use super::Given;

    pub(super) fn serialize<S: Serializer>(inputs: &[Given], out: S) -> Result<S::Ok, S::Error> {
        let value = |input: &Given| input.value.clone().map_or(Value::Bool(true), Value::String);
        out.collect_map(inputs.iter().map(|input| (&input.name, value(input))))
    }

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(
        object: D,
    ) -> Result<Vec<Given>, D::Error> {
        let input = |(name, value): (String, Value)| Given {
            name,
            value: value.as_str().map(String::from),
        };
        Ok(Map::deserialize(object)?.into_iter().map(input).collect())
    }
}
