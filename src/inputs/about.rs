//! What is known of an input before it has a value.

/// The type of an input's value.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// A whole number.
    Whole,
    /// A list of whole numbers.
    Wholes,
    /// A number.
    Number,
    /// A list of numbers.
    Numbers,
    /// One of the names that the function gives.
    Name(fn() -> Vec<&'static str>),
    /// A list of such names.
    Names(fn() -> Vec<&'static str>),
    /// Text.
    Text,
    /// A file or a directory.
    Path,
    /// A list of paths.
    Paths,
    /// On if it is given at all.
    Switch,
}

/// What a face needs to know of an input.
#[derive(Debug)]
pub struct About {
    /// The input's name, in snake case.
    pub name: &'static str,
    /// The help text. It has other inputs' names in backticks.
    pub help: &'static str,
    /// The type of its value.
    pub kind: Kind,
    /// What stands for the value in a usage line.
    pub placeholder: &'static str,
    /// The default, as text. `None` if there is none, or if it depends on other inputs.
    pub default: Option<&'static str>,
    /// Says why a value is refused.
    pub check: fn(&str) -> std::result::Result<(), String>,
}

impl About {
    /// Its flag, without the dashes in front.
    pub fn flag(&self) -> String {
        self.name.replace('_', "-")
    }
}

/// Where the command line has a group of inputs.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// Among the flags.
    Flags,
    /// A flag that `--help` lists under this heading.
    Under(&'static str),
    /// Before the flags, with no name. They must be given.
    Operands,
}

/// Inputs that are declared together.
pub struct Group {
    /// Where the command line has them.
    pub place: Place,
    /// The inputs, in the order of the help.
    pub inputs: &'static [&'static About],
}

#[cfg(test)]
impl Group {
    /// Asserts that each of `questions` takes every input of the group, and that the defaults parse. A method whose
    /// input its question lacks would be ignored.
    pub(crate) fn assert_taken_by(&self, questions: &[&crate::face::Question]) {
        for input in self.inputs {
            assert_eq!(input.default.map_or(Ok(()), input.check), Ok(()), "{}", input.name);
            for question in questions {
                let namesakes = question.inputs().filter(|other| other.name == input.name);
                let helps: Vec<_> = namesakes.map(|other| other.help).collect();
                assert_eq!(helps, [input.help], "{} of {}", input.name, question.name);
            }
        }
    }
}

/// An input whose value is a `T`.
pub(crate) struct Input<T> {
    pub(crate) about: &'static About,
    pub(crate) parse: fn(&str) -> std::result::Result<T, String>,
}

impl<T> Clone for Input<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Input<T> {}

impl<T> Input<T> {
    /// The input's default. It panics if the input declares none.
    pub(super) fn default(self) -> T {
        let parsed = self.about.default.and_then(|text| (self.parse)(text).ok());
        parsed.expect("the input declares a default that parses")
    }
}
