//! The values that a request's inputs were given.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use mumhors_sim::store::{Given, Request};

use super::defaults::TakenDefaults;
use super::{About, Group, Input, Kind, Place};
use crate::given_rule::GivenRule;
use crate::{Error, Result};

/// The values that were given, by name. A list may be in one piece or in several.
#[derive(Clone, Debug, Default)]
pub struct Inputs {
    values: BTreeMap<&'static str, Vec<OsString>>,
    /// The names of `values`, in the order in which they were given.
    order: Vec<&'static str>,
    /// The values that are paths, as they are opened.
    places: BTreeMap<&'static str, Vec<PathBuf>>,
    /// A sweep's rules that are functions, and so cannot be text.
    pub rules: Vec<GivenRule>,
    pub(super) defaults: TakenDefaults,
}

impl Inputs {
    /// Gives an input its value, in place of any earlier one. A switch has no pieces.
    pub fn set(&mut self, input: &About, pieces: impl IntoIterator<Item = impl Into<OsString>>) {
        self.unset(input);
        let pieces: Vec<OsString> = pieces.into_iter().map(Into::into).collect();
        if matches!(input.kind, Kind::Path | Kind::Paths) {
            self.places.insert(input.name, pieces.iter().map(PathBuf::from).collect());
        }
        self.values.insert(input.name, pieces);
        self.order.push(input.name);
    }

    /// Ties relative paths to the present working directory, which another thread may change during the work.
    pub fn anchored(mut self) -> Self {
        for place in self.places.values_mut().flatten() {
            *place = std::path::absolute(&*place).unwrap_or(place.clone());
        }
        self
    }

    /// The error with its path relative again, if that path was given as relative.
    pub(crate) fn with_path_as_given(&self, error: Error) -> Error {
        match error.path().and_then(|path| self.as_given(path)) {
            Some(path) => error.at(&path),
            None => error,
        }
    }

    /// Undoes [`Self::anchored`] for a path that is an input's, or is under one.
    pub(crate) fn as_given(&self, path: &Path) -> Option<PathBuf> {
        let mut pairs =
            self.places.iter().flat_map(|(name, places)| places.iter().zip(&self.values[name]));
        let (rest, given) =
            pairs.find_map(|(place, given)| Some((path.strip_prefix(place).ok()?, given)))?;
        Some(Path::new(given).components().chain(rest.components()).collect())
    }

    pub(crate) fn unset(&mut self, input: &About) {
        self.values.remove(input.name);
        self.places.remove(input.name);
        self.order.retain(|name| *name != input.name);
    }

    pub(crate) fn has(&self, input: &About) -> bool {
        self.defaults.leave_out(input);
        self.values.contains_key(input.name)
    }

    pub(crate) fn check(&self, input: &'static About) -> Result<()> {
        let Some(text) = self.text(input) else { return Ok(()) };
        let checked = match input.kind {
            Kind::Switch | Kind::Text => (input.check)(&text),
            _ if text.is_empty() => Err("it is empty; give a value, or leave it out".into()),
            _ => (input.check)(&text),
        };
        checked.map_err(|why| Error::value(input, &text, why))
    }

    pub(crate) fn given<T>(&self, input: Input<T>) -> Result<Option<T>> {
        let parse = |text: String| {
            (input.parse)(&text).map_err(|why| Error::value(input.about, &text, why))
        };
        self.text(input.about).map(parse).transpose()
    }

    pub(crate) fn value<T>(&self, input: Input<T>) -> Result<T> {
        Ok(self.given(input)?.unwrap_or_else(|| self.default_of(input)))
    }

    pub(super) fn default_of<T>(&self, input: Input<T>) -> T {
        self.defaults.take(input.about, input.about.default.unwrap_or_default());
        input.default()
    }

    /// Notes that `value` stands in for an input that was not given, and returns it.
    pub(crate) fn usual<T, Value: std::fmt::Display>(
        &self,
        input: Input<T>,
        value: Value,
    ) -> Value {
        self.defaults.take(input.about, &value);
        value
    }

    /// A copy that has each default that was taken as a value of its own.
    pub(crate) fn spelled_out(&self) -> Self {
        let mut all = self.clone();
        for (name, value) in self.defaults.to_spell_out() {
            all.values.entry(name).or_insert_with(|| vec![value.into()]);
        }
        all
    }

    /// The path that was given for the input, if one was. Paths are not parsed, since they need not be text.
    pub(crate) fn path(&self, input: Input<()>) -> Option<&Path> {
        self.places.get(input.about.name)?.first().map(PathBuf::as_path)
    }

    pub(crate) fn paths(&self, input: Input<()>) -> Vec<PathBuf> {
        self.places.get(input.about.name).cloned().unwrap_or_default()
    }

    /// What was given of `groups` and which defaults were taken, as a directory records it.
    pub(crate) fn recorded(&self, groups: &[&Group]) -> Request {
        let mut request = Request::default();
        let all = || {
            groups.iter().flat_map(|group| group.inputs.iter().map(|input| (input, group.place)))
        };
        for (input, place) in
            self.order.iter().filter_map(|name| all().find(|(it, _)| it.name == *name))
        {
            let value = self.text(input).filter(|_| !matches!(input.kind, Kind::Switch));
            match place {
                Place::Operands => request.operands.extend(self.pieces(input)),
                _ => request.given.push(Given { name: input.name.into(), value }),
            }
        }
        for (name, value) in self.defaults.to_spell_out() {
            if !self.values.contains_key(name) && all().any(|(input, _)| input.name == name) {
                request.defaults.push(Given { name: name.into(), value: Some(value) });
            }
        }
        request
    }

    /// The given values of `group`, as the words of a command.
    pub(crate) fn words(&self, group: &Group) -> Vec<String> {
        let mut words = Vec::new();
        for input in group.inputs {
            let Some(text) = self.text(input) else { continue };
            let flag = format!("--{}", input.flag());
            match input.kind {
                _ if group.place == Place::Operands => words.extend(self.pieces(input)),
                Kind::Switch => words.push(flag),
                _ if text.starts_with('-') => words.push(format!("{flag}={text}")),
                _ => words.extend([flag, text]),
            }
        }
        words
    }

    fn text(&self, input: &About) -> Option<String> {
        self.values.contains_key(input.name).then(|| self.pieces(input).join(","))
    }

    fn pieces(&self, input: &About) -> Vec<String> {
        let pieces = self.values.get(input.name).into_iter().flatten();
        pieces.map(|piece| piece.to_string_lossy().into_owned()).collect()
    }
}
