//! The `mumhors` command. Each file in `commands` parses, calls a library and prints.
//!
//! ```text
//! mumhors sweep --rt 8..12 --out results
//! ```

mod args;
mod chip;
mod columns;
mod commands;
mod errors;
mod grid;
#[cfg(unix)]
mod inherited;
mod list;
mod out;
mod serial;
mod signals;
mod stored;
mod streams;
mod tables;
mod ui;
mod variant;
mod workloads;

use std::process::ExitCode;

use clap::Parser;

/// Simulate, size and check MUM-HORS, a post-quantum multiple-time signature for tiny devices.
///
/// With no flags a command uses the paper's setting: --t 1024 --k 25 --rt 11 --messages 2^20.
/// A LIST is 8, or 8,11, or 2..14, or a mix; any number may be 2^20, 1e6 or 1_000.
///
/// Exit status: 0 done, 1 a check failed, 2 bad input. This is unaudited research code.
#[derive(Parser)]
#[command(name = "mumhors", version, max_term_width = 100)]
#[command(after_help = "Examples:
  mumhors sweep --out results
  mumhors recommend --security 128 --messages 2^20 --ram 2KiB --risk 1e-6
  mumhors sweep --help")]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
    #[command(flatten)]
    ui: ui::Ui,
}

fn main() -> ExitCode {
    let Cli { command, ui } = Cli::parse();
    match command.run(&ui) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            ui::tell(format_args!("error: {}", errors::message(&error)));
            ExitCode::from(errors::exit_status(&error))
        }
    }
}
