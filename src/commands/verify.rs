use std::path::PathBuf;

use anyhow::{Result, ensure};
use mumhors_keys::Verification;
use mumhors_scheme::Policy;

use super::sign::Standing;
use crate::args::{Message, one_of};
use crate::streams;
use crate::ui::Ui;

/// Check a file's signature; each verifies once, in the order of signing
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors verify --public device.public --signature reading.sig reading.txt
  mumhors verify --public /etc/device.public --state device.state --signature - reading.txt < reading.sig")]
pub(crate) struct Args {
    /// The public key
    #[arg(long, value_name = "FILE")]
    public: PathBuf,
    /// The verifier's state, which is made if need be [default: the public key's name with .state added]
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,
    /// The signature; - is standard input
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
        ensure!(
            !(streams::is_stdin(&self.signature) && self.message.is_stdin()),
            "standard input can carry the signature or the message, not both; name a file for one"
        );
        let mut verification = Verification::new(&self.public);
        let beside = verification.state_path();
        (verification.state, verification.policy) = (self.state.as_deref(), self.verifier);
        if beside.exists() && !verification.state_path().exists() {
            ui.note(format_args!(
                "this state is new, so what {0} has accepted can verify again; to go on from there, copy {0} to it first",
                beside.display()
            ));
        }
        let name = if streams::is_dash(&self.signature) {
            "standard input".as_ref()
        } else {
            &*self.signature
        };
        let receipt = verification.check(
            &mut self.message.open()?,
            &mut streams::open(&self.signature)?,
            name,
        )?;
        ui.print_record(&Record { accepted: true, standing: Standing::new(receipt) })
    }
}
