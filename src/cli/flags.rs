//! The library's inputs as flags, and back.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Command};

use super::examples;
use crate::face::{About, Group, Inputs, Kind, Place, Question, Spelling};
use crate::inputs::shared::STORE;

/// These commands take the flags of [`STORE`] and may ignore them, so that a recommendation's flags paste into them.
const TAKE_PASTED_FLAGS: [&str; 5] = ["sweep", "predict", "tail", "security", "channel"];

/// Spells an input as its flag.
pub(super) struct AsFlags;

impl Spelling for AsFlags {
    fn input(&self, input: &About) -> String {
        format!("--{}", input.flag())
    }

    fn setting(&self, input: &About, value: Option<&str>) -> String {
        format!("{} {}", self.input(input), value.unwrap_or(input.placeholder)).trim_end().into()
    }
}

pub(super) fn command(question: &Question) -> Command {
    let is_ignored = |pasted: &&&About| {
        TAKE_PASTED_FLAGS.contains(&question.name)
            && question.inputs().all(|own| own.name != pasted.name)
    };
    let ignored =
        STORE.inputs.iter().filter(is_ignored).map(|input| flag(input, Place::Flags).hide(true));
    Command::new(question.name)
        .about(question.about)
        .after_help(examples::of(question.name))
        .args(all(question.groups))
        .args(ignored)
}

pub(super) fn all(groups: &[&Group]) -> Vec<Arg> {
    groups
        .iter()
        .flat_map(|group| group.inputs.iter().map(|input| flag(input, group.place)))
        .collect()
}

/// The values that were typed. The library fills in the defaults.
pub(super) fn read(groups: &[&Group], matches: &ArgMatches) -> Inputs {
    let mut inputs = Inputs::default();
    let mut as_typed: Vec<_> = groups.iter().flat_map(|group| group.inputs).collect();
    as_typed.sort_by_key(|input| matches.index_of(input.name));
    for input in as_typed {
        match (input.kind, matches.get_raw(input.name)) {
            (Kind::Switch, _) if matches.get_flag(input.name) => inputs.set(input, [""; 0]),
            (Kind::Switch, _) | (_, None) => {}
            (_, Some(pieces)) => inputs.set(input, pieces),
        }
    }
    inputs
}

fn flag(input: &About, place: Place) -> Arg {
    let arg = Arg::new(input.name).help(help(input));
    let arg = match place {
        Place::Operands => arg.required(true),
        Place::Flags => arg.long(input.flag()),
        Place::Under(heading) => arg.long(input.flag()).help_heading(heading),
    };
    let arg = match input.kind {
        Kind::Switch => return arg.action(ArgAction::SetTrue),
        Kind::Path | Kind::Paths => arg.value_parser(clap::value_parser!(PathBuf)),
        Kind::Name(names) | Kind::Names(names) => {
            arg.ignore_case(true).value_parser(PossibleValuesParser::new(names()).map(drop))
        }
        _ => arg.value_parser(input.check),
    };
    let arg = match input.kind {
        Kind::Names(_) | Kind::Numbers => arg.action(ArgAction::Append).value_delimiter(','),
        Kind::Paths => arg.action(ArgAction::Append).num_args(1..),
        _ => arg,
    };
    arg.value_name(input.placeholder)
}

/// An input's help for the command line, with its default. The inputs that it names in backticks become flags.
fn help(input: &About) -> String {
    let words = |(at, piece): (usize, &str)| match at % 2 {
        0 => piece.to_owned(),
        _ => format!("--{}", piece.replace('_', "-")),
    };
    let mut help: String = input.help.split('`').enumerate().map(words).collect();
    help.extend(input.default.map(|default| format!(" [default: {default}]")));
    help
}
