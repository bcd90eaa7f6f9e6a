//! What all requests share: their methods, and the context in which they are answered.

use crate::error::require;
use crate::inputs::{About, Group, Input, Inputs, Line};
use crate::message::message;
use crate::observer::Watch;
use crate::showing::{Face, Rows};
use crate::{Error, Note, NoteKind, Observer, Result};

/// Declares a request: its rows, the question that it asks, and the function that answers.
/// Its methods for the inputs come from `inputs!`.
macro_rules! request {
    ($(#[$doc:meta])+ $request:ident -> $row:ty = $answer:ident of $question:ident) => {
        $(#[$doc])+
        #[derive(Clone, Debug, Default)]
        #[must_use = "a request does nothing until it is run"]
        pub struct $request(pub(crate) $crate::inputs::Inputs);

        impl $request {
            #[cfg(test)]
            pub(crate) const QUESTION: &$crate::face::Question = &$question;

            /// A request with every input at its default.
            pub fn new() -> Self {
                Self::default()
            }

            /// Does the work, and returns the rows with the notes on them.
            ///
            /// # Errors
            /// If an input is refused, or the work fails. The error's kind says which.
            pub fn answer(&self) -> $crate::Result<$crate::Answer<$row>> {
                $crate::Answer::collect(|observer| self.run_with(observer))
            }

            /// [`Self::answer`] without the notes. **It does not tell you if settings were skipped**, or if the rows
            /// could mislead.
            ///
            /// # Errors
            /// If an input is refused, or the work fails. The error's kind says which.
            pub fn run(&self) -> $crate::Result<Vec<$row>> {
                self.run_with(&())
            }

            /// [`Self::run`], with notes and progress going to `observer`.
            ///
            /// # Errors
            /// As [`Self::run`], or if the observer stops the work.
            pub fn run_with(&self, observer: &dyn $crate::Observer) -> $crate::Result<Vec<$row>> {
                let face = &$crate::request::Caller(observer);
                let inputs = &self.0.clone().anchored();
                let rows = $crate::request::Asked::new(&$question, inputs, face).and_then($answer);
                rows.map_err(|error| inputs.with_path_as_given(error))
            }
        }
    };
}
pub(crate) use request;

/// One command of `mumhors`.
pub struct Question {
    /// The command's name.
    pub name: &'static str,
    /// What the command does, in a line.
    pub about: &'static str,
    /// The groups of inputs that the command takes.
    pub groups: &'static [&'static Group],
    pub(crate) answer: fn(Asked) -> Result<()>,
}

impl Question {
    /// Every input that the command takes.
    pub fn inputs(&self) -> impl Iterator<Item = &'static About> + use<> {
        self.groups.iter().flat_map(|group| group.inputs).copied()
    }

    /// Does the work, and gives the rows to [`Face::show`].
    ///
    /// # Errors
    /// If an input is refused, or the work fails. Rows that were finished have been shown by then.
    pub fn ask(&self, inputs: &Inputs, face: &dyn Face) -> Result<()> {
        (self.answer)(Asked::new(self, inputs, face)?)
    }
}

/// A question that is being answered: its inputs, and who is asking.
#[derive(Clone, Copy)]
pub(crate) struct Asked<'a> {
    pub(crate) question: &'a Question,
    pub(crate) inputs: &'a Inputs,
    pub(crate) face: &'a dyn Face,
    pub(crate) watch: Watch<'a>,
}

impl<'a> Asked<'a> {
    /// Checks every value, so that a bad one is refused before any work, even if the work would not read it.
    pub(crate) fn new(
        question: &'a Question,
        inputs: &'a Inputs,
        face: &'a dyn Face,
    ) -> Result<Self> {
        question.inputs().try_for_each(|input| inputs.check(input))?;
        Ok(Self { question, inputs, face, watch: Watch(face) })
    }

    /// The value that was given, if one was.
    pub(crate) fn given<T>(self, input: Input<T>) -> Result<Option<T>> {
        self.inputs.given(input)
    }

    /// The value that was given, or else the input's default.
    pub(crate) fn value<T>(self, input: Input<T>) -> Result<T> {
        self.inputs.value(input)
    }

    pub(crate) fn has<T>(self, input: Input<T>) -> bool {
        self.inputs.has(input.about)
    }

    /// Whether the question has an input of this name.
    pub(crate) fn takes<T>(self, input: Input<T>) -> bool {
        self.question.inputs().any(|own| own.name == input.about.name)
    }

    /// The inputs alone, as for a point that is from no file.
    pub(crate) fn line(self) -> Line<'a> {
        Line::of(self.inputs)
    }

    pub(crate) fn refuse_together<T>(
        self,
        input: Input<T>,
        others: &[&'static About],
    ) -> Result<()> {
        match others.iter().find(|other| self.has(input) && self.inputs.has(other)) {
            Some(&other) => Err(Error::request(message![
                input,
                " cannot be used with ",
                other,
                "; ",
                input.remove(),
                ", or the other"
            ])),
            None => Ok(()),
        }
    }

    /// Refuses any of `dependents` unless `needed` is given too.
    pub(crate) fn need<T>(self, needed: Input<T>, dependents: &[&'static About]) -> Result<()> {
        for &dependent in dependents.iter().filter(|it| self.inputs.has(it)) {
            require!(self.has(needed), dependent, " needs ", needed, "; ", needed.add());
        }
        Ok(())
    }

    /// Refuses a wrong choice of columns before long work, whose rows would be lost.
    pub(crate) fn check_columns<Row>(self) -> Result<()>
    where
        Vec<Row>: Rows,
    {
        self.face.check_columns(&Vec::<Row>::new()).map_err(Error::request)
    }

    pub(crate) fn show(self, rows: &dyn Rows) {
        self.face.show(rows, &[]);
    }
}

/// The face of a Rust program, which gets its rows when `run` returns.
pub(crate) struct Caller<'a>(pub(crate) &'a dyn Observer);

impl Face for Caller<'_> {
    fn show(&self, rows: &dyn Rows, notice: &[String]) {
        notice.iter().for_each(|paragraph| Watch(self.0).tell(NoteKind::Unfinished, &**paragraph));
        rows.cautions().into_iter().for_each(|caution| Watch(self.0).caution(caution));
    }
}

impl Observer for Caller<'_> {
    fn progress(&self, stage: &str, share_done: f64) {
        self.0.progress(stage, share_done);
    }

    fn stage_ended(&self) {
        self.0.stage_ended();
    }

    fn note(&self, note: &Note) {
        self.0.note(note);
    }

    fn should_stop(&self) -> bool {
        self.0.should_stop()
    }
}
