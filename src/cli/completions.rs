use anyhow::Result;

/// Print completions for a shell
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors completions bash > ~/.local/share/bash-completion/completions/mumhors
  mumhors completions fish > ~/.config/fish/completions/mumhors.fish")]
pub(crate) struct Args {
    /// The shell
    shell: clap_complete::Shell,
}

impl Args {
    pub(crate) fn run(self) -> Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut super::command(), "mumhors", &mut script);
        crate::cli::ui::emit(&script)
    }
}
