use std::path::PathBuf;

use anyhow::Result;
use mumhors_analysis::expected_signatures;
use mumhors_sim::keys::{Receipt, sign};

use crate::args::Message;
use crate::ui::Ui;

/// Sign a file, and move the secret key on
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors sign --secret device.secret --signature reading.sig reading.txt
  mumhors sign --reset --secret device.secret --signature next.sig next.txt")]
pub(crate) struct Args {
    /// The secret key, which is updated
    #[arg(long, value_name = "FILE")]
    secret: PathBuf,
    /// Where the signature goes
    #[arg(long, value_name = "FILE")]
    signature: PathBuf,
    /// Start on fresh rows, so that a verifier that missed a signature can follow again
    #[arg(long)]
    reset: bool,
    #[command(flatten)]
    message: Message,
}

/// A receipt, with how many more signatures to expect.
#[derive(serde::Serialize)]
pub(super) struct Standing {
    #[serde(flatten)]
    receipt: Receipt,
    signatures_expected: u64,
}

impl Standing {
    pub(super) fn new(receipt: Receipt) -> Self {
        Self { signatures_expected: expected_signatures(receipt.life), receipt }
    }
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let receipt =
            sign(&self.secret, &mut self.message.open()?, &self.signature, self.reset, ui)?;
        if receipt.signatures_left == 0 {
            ui.note("that was the key's last signature; generate a new one");
        }
        ui.print_record(&Standing::new(receipt))
    }
}
