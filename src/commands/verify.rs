use std::path::PathBuf;

use anyhow::Result;
use mumhors_scheme::Policy;
use mumhors_sim::keys::verify;

use super::sign::Standing;
use crate::args::{Message, one_of};
use crate::ui::Ui;

/// Check a file's signature; each verifies once, in the order of signing
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors verify --public device.public --signature reading.sig reading.txt")]
pub(crate) struct Args {
    /// The public key; the verifier's state is kept beside it, in FILE.state
    #[arg(long, value_name = "FILE")]
    public: PathBuf,
    /// The signature
    #[arg(long, value_name = "FILE")]
    signature: PathBuf,
    /// What to do with a signature that fails
    #[arg(long, value_name = "POLICY", default_value = "strict", ignore_case = true, value_parser = one_of(Policy::ALL, Policy::name))]
    verifier: Policy,
    #[command(flatten)]
    message: Message,
}

#[derive(serde::Serialize)]
struct Record {
    accepted: bool,
    #[serde(flatten)]
    standing: Standing,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let receipt =
            verify(&self.public, &mut self.message.open()?, &self.signature, self.verifier)?;
        ui.print_record(&Record { accepted: true, standing: Standing::new(receipt) })
    }
}
