//! The `mumhors` command. It parses flags, calls the library and prints.
//!
//! The commands that ask a question are built from the library's own list, in `flags`. The commands for
//! key files have a file each.

mod completions;
mod errors;
mod examples;
mod flags;
#[cfg(unix)]
mod inherited;
mod keygen;
mod serial;
mod sign;
mod signals;
mod streams;
mod terminal;
mod ui;
mod vectors;
mod verify;

use std::ffi::OsString;

use anyhow::Result;
use clap::{ArgMatches, Args, FromArgMatches, Subcommand};

use crate::face::{QUESTIONS, Question};
use crate::out::OUT;
use terminal::Terminal;
use ui::Ui;

const ABOUT: &str =
    "Simulate, size and check MUM-HORS, a post-quantum multiple-time signature for tiny devices";
const MORE: &str = "\
With no flags a command uses the paper's setting: --t 1024 --k 25 --rt 11 --messages 2^20. \
A LIST is 8, or 8,11, or 2..14, or a mix; any number may be 2^20, 1e6 or 1_000.

Exit status: 0 done, 1 a check failed, 2 bad input. This is unaudited research code.";

/// The commands that are no question.
#[derive(Subcommand)]
enum Other {
    Vectors(vectors::Args),
    Keygen(keygen::Args),
    Sign(sign::Args),
    Verify(verify::Args),
    Completions(completions::Args),
}

/// Runs a command line, whose first word is the program's name. Returns the exit status.
pub fn run(words: impl IntoIterator<Item = OsString>) -> u8 {
    let words: Vec<_> = words.into_iter().collect();
    let parsed = command().try_get_matches_from(&words);
    let (ui, matches) = match parsed.and_then(|all| Ok((Ui::from_arg_matches(&all)?, all))) {
        Ok(parsed) => parsed,
        Err(usage) => {
            let _ = usage.print();
            return if usage.use_stderr() { 2 } else { 0 };
        }
    };
    let typed = words.iter().skip(1).map(|word| word.to_string_lossy().into_owned());
    match dispatch(ui, &matches, ["mumhors".into()].into_iter().chain(typed).collect()) {
        Ok(()) => 0,
        Err(error) => {
            ui::tell(format_args!("error: {}", errors::message(&error)));
            errors::exit_status(&error)
        }
    }
}

fn command() -> clap::Command {
    let questions = clap::Command::new("mumhors").subcommands(QUESTIONS.iter().map(flags::command));
    Ui::augment_args(Other::augment_subcommands(questions))
        .version(env!("CARGO_PKG_VERSION"))
        .long_version(concat!(env!("CARGO_PKG_VERSION"), " (commit ", env!("MUMHORS_COMMIT"), ")"))
        .about(ABOUT)
        .long_about(format!("{ABOUT}.\n\n{MORE}"))
        .after_help(examples::OF_ALL)
        .max_term_width(100)
        .subcommand_required(true)
        .arg_required_else_help(true)
}

fn dispatch(mut ui: Ui, all: &ArgMatches, typed: Vec<String>) -> Result<()> {
    let (name, matches) = all.subcommand().expect("a command is required");
    let outcome = match QUESTIONS.iter().find(|question| question.name == name) {
        Some(question) => ask(question, matches, Terminal::new(ui, typed)),
        None => match Other::from_arg_matches(all)? {
            Other::Vectors(_) => vectors::run(&ui, matches),
            Other::Keygen(args) => args.run(&ui, matches),
            Other::Sign(args) => {
                ui = if args.must_be_quiet() { ui.quietened() } else { ui };
                args.run(&ui)
            }
            Other::Verify(args) => args.run(&ui),
            Other::Completions(args) => args.run(),
        },
    };
    ui.warn_of_backends();
    outcome
}

fn ask(question: &Question, matches: &ArgMatches, terminal: Terminal) -> Result<()> {
    let inputs = flags::read(question.groups, matches);
    question.ask(&inputs, &terminal)?;
    match question.name {
        _ if inputs.has(OUT.about) => {}
        "sweep" => {
            terminal.ui.note("add --out DIR to store the trials, and to get plots and a report")
        }
        "merge" => terminal.ui.note("add --out DIR to store the result"),
        _ => {}
    }
    terminal.finish()
}
