//! One file per command.

mod avr;
mod solve;
mod sweep;
mod vectors;

use crate::ui::Ui;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Sweep(sweep::Args),
    Solve(solve::Args),
    Vectors(vectors::Args),
    Avr(avr::Args),
}

impl Command {
    pub(crate) fn run(self, ui: &Ui) -> anyhow::Result<()> {
        match self {
            Self::Sweep(args) => args.run(ui),
            Self::Avr(args) => args.run(ui),
            Self::Solve(args) => args.run(ui),
            Self::Vectors(args) => args.run(ui),
        }
    }
}
