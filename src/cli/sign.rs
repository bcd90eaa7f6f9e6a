use std::path::PathBuf;

use anyhow::Result;
use mumhors_analysis::expected_signatures;
use mumhors_keys::{Destination, KeyLife, Receipt, sign};

use crate::cli::streams::{self, Message};
use crate::cli::ui::Ui;

/// Sign a file, and move the secret key on
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors sign --secret device.secret --signature reading.sig reading.txt
  mumhors sign --reset --secret device.secret --signature next.sig next.txt
  mumhors sign --secret device.secret --signature - reading.txt > reading.sig")]
pub(crate) struct Args {
    /// The secret key, which is updated
    #[arg(long, value_name = "FILE")]
    secret: PathBuf,
    /// Where the signature goes; - is standard output, and the status then goes to standard error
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
pub(super) struct Status {
    #[serde(flatten)]
    receipt: Receipt,
    signatures_expected: u64,
    variant: &'static str,
    signed_at_least: u64,
}

impl Status {
    pub(super) fn new(receipt: Receipt) -> Self {
        Self {
            signatures_expected: expected_signatures(receipt.life),
            variant: receipt.variant.name(),
            signed_at_least: receipt.life.signed_at_least(),
            receipt,
        }
    }
}

/// A warning, if it is time for the next key pair.
pub(super) fn near_end(life: KeyLife) -> Option<String> {
    life.is_near_end().then(|| match life.signatures_left() {
        0 => "that was the key pair's last signature; generate a new one".into(),
        left => format!(
            "warning: the key pair is near its end, and signs at most {left} more; generate the next one"
        ),
    })
}

impl Args {
    /// Whether notes must be left out, because standard error is the stream that carries the signature.
    pub(super) fn must_be_quiet(&self) -> bool {
        streams::meets_stderr(&self.signature)
    }

    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let path = &self.signature;
        let mut stdout = streams::stdout_for_signature(path)?;
        let takes_stdout = stdout.is_some();
        ui.check_receipt_can_be_printed()?;
        let destination =
            stdout.as_mut().map_or(Destination::Path(path), |stream| Destination::Stream(stream));
        let note = |note: &str| ui.note(note);
        let receipt =
            sign(&self.secret, &mut self.message.open()?, destination, self.reset, &note)?;
        let warning = near_end(receipt.life);
        let status = Status::new(receipt);
        if takes_stdout {
            ui.note_record(&status);
        } else {
            ui.print_receipt("the signature was written", &status, &[]);
        }
        warning.iter().for_each(|warning| ui.note(warning));
        Ok(())
    }
}
