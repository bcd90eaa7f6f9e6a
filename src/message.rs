//! The words of an error or a note, in parts.
//!
//! Each face spells an input in its own way: `--rows 40` on the command line, and `rows=40` in Python.
//! So inputs are parts of their own, and the text between them is never searched or changed.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use crate::inputs::{About, Input};

/// Joins text, inputs, [`Change`]s and other messages into one [`Message`].
macro_rules! message {
    ($($part:expr),+ $(,)?) => { $crate::message::Message::default()$(.and($part))+ };
}
pub(crate) use message;

/// What a [`Change`] does to its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Action {
    /// Set an input that was left out.
    Add,
    /// Give it another value.
    Set,
    /// Give it a larger value.
    Raise,
    /// Give it a smaller value.
    Lower,
    /// Leave it out.
    Remove,
}

/// A change to a request that would mend an error, such as "raise `ram` to 4096".
#[derive(Clone, Debug)]
pub struct Change {
    action: Action,
    input: &'static About,
    value: Option<String>,
    /// Whether this change follows another change in a sentence, and shares that one's verb.
    is_verb_left_out: bool,
}

impl Change {
    /// What to do.
    pub fn action(&self) -> Action {
        self.action
    }

    /// The input to change. It is the name of the request's method, such as `reset_every`.
    pub fn input(&self) -> &'static str {
        self.input.name
    }

    /// The value to give it, if one is known: a plain number, or a name such as `sealed`.
    pub fn value(&self) -> Option<&str> {
        self.value.as_deref()
    }

    pub(crate) fn to(self, value: impl Display) -> Self {
        Self { value: Some(value.to_string()), ..self }
    }

    /// Both changes, as in "use `t` = 32 and `k` = 3".
    pub(crate) fn along_with(self, other: Self) -> Message {
        message![self, " and ", Self { is_verb_left_out: true, ..other }]
    }

    fn spelled(&self, spelling: &dyn Spelling) -> String {
        let (name, setting) =
            (spelling.input(self.input), spelling.setting(self.input, self.value()));
        let target = self.value().map(|value| format!(" to {value}")).unwrap_or_default();
        match self.action {
            _ if self.is_verb_left_out => setting,
            Action::Add => format!("add {setting}"),
            Action::Set => format!("use {setting}"),
            Action::Raise => format!("raise {name}{target}"),
            Action::Lower => format!("lower {name}{target}"),
            Action::Remove => format!("leave out {name}"),
        }
    }
}

impl<T> Input<T> {
    pub(crate) fn add(self) -> Change {
        self.change(Action::Add)
    }

    pub(crate) fn set(self) -> Change {
        self.change(Action::Set)
    }

    pub(crate) fn raise(self) -> Change {
        self.change(Action::Raise)
    }

    pub(crate) fn lower(self) -> Change {
        self.change(Action::Lower)
    }

    pub(crate) fn remove(self) -> Change {
        self.change(Action::Remove)
    }

    fn change(self, action: Action) -> Change {
        Change { action, input: self.about, value: None, is_verb_left_out: false }
    }
}

/// How a face writes an input.
pub trait Spelling {
    /// How the input is written alone.
    fn input(&self, input: &About) -> String;
    /// How the input is written with this value, or with a placeholder if there is none.
    fn setting(&self, input: &About, value: Option<&str>) -> String;
    /// How the path of a file that is at fault is written.
    fn path(&self, path: &Path) -> String {
        path.display().to_string()
    }
}

/// Spells an input as the name of a request's method.
struct InRust;

impl Spelling for InRust {
    fn input(&self, input: &About) -> String {
        format!("`{}`", input.name)
    }

    fn setting(&self, input: &About, value: Option<&str>) -> String {
        value.map_or(self.input(input), |value| format!("`{}` = {value}", input.name))
    }
}

#[derive(Clone, Debug)]
enum Part {
    Text(String),
    Input(&'static About),
    Change(Change),
    Path(PathBuf),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Message(Vec<Part>);

impl Message {
    pub(crate) fn and(mut self, next: impl Into<Self>) -> Self {
        self.0.extend(next.into().0);
        self
    }

    pub(crate) fn join(messages: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        messages.into_iter().reduce(|all, next| all.and(separator).and(next)).unwrap_or_default()
    }

    pub(crate) fn changes(&self) -> impl Iterator<Item = &Change> {
        self.0.iter().filter_map(|part| match part {
            Part::Change(change) => Some(change),
            _ => None,
        })
    }

    pub(crate) fn spelled(&self, spelling: &dyn Spelling) -> String {
        let words = |part: &Part| match part {
            Part::Text(text) => text.clone(),
            Part::Input(input) => spelling.input(input),
            Part::Change(change) => change.spelled(spelling),
            Part::Path(path) => spelling.path(path),
        };
        self.0.iter().map(words).collect()
    }
}

impl Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.spelled(&InRust))
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self(vec![Part::Text(text)])
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<&'static About> for Message {
    fn from(input: &'static About) -> Self {
        Self(vec![Part::Input(input)])
    }
}

impl<T> From<Input<T>> for Message {
    fn from(input: Input<T>) -> Self {
        input.about.into()
    }
}

impl From<Change> for Message {
    fn from(change: Change) -> Self {
        Self(vec![Part::Change(change)])
    }
}

impl From<&Path> for Message {
    fn from(path: &Path) -> Self {
        Self(vec![Part::Path(path.into())])
    }
}
