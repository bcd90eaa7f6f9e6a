mod rows;
mod stream;

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use mumhors_analysis::Security;
use mumhors_keys::{PublicKey, Verification};
use mumhors_scheme::{Policy, Variant};
use mumhors_sim::input::parse_whole;

use super::sign::{Status, near_end};
use crate::cli::streams::{self, Message};
use crate::cli::ui::Ui;
use crate::inputs::parse;

/// Check a file's signature, or a device's stream of them; each verifies once, in the order of signing
#[derive(clap::Args)]
#[command(mut_arg("message_file", |file| file.required(false).required_unless_present("stream")))]
#[command(after_help = "Examples:
  mumhors verify --public device.public --signature reading.sig reading.txt
  mumhors verify --public /etc/device.public --state device.state --signature - reading.txt < reading.sig
  mumhors verify --public uno.public --raw --signature packet.bin reading.txt
  mumhors verify --public uno.public --stream /dev/ttyACM0 --format csv
  mumhors verify --public uno.public --stream log --complete")]
pub(crate) struct Args {
    /// The public key, which must be a true copy of the one that keygen made
    #[arg(long, value_name = "FILE")]
    public: PathBuf,
    /// The verifier's state, which is made if need be [default: the public key's name with .state added]
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,
    /// The signature; - is standard input
    #[arg(long, value_name = "FILE", required_unless_present = "stream")]
    signature: Option<PathBuf>,
    /// The signature is one bare packet, as a device's mumhors_sign writes it
    #[arg(long)]
    raw: bool,
    /// Check the frames of a device's mumhors_send as they come, from a file, a pipe or a serial port
    #[arg(long, value_name = "FILE", conflicts_with_all = ["signature", "raw", "message_file", "verifier"])]
    stream: Option<PathBuf>,
    /// Exit 1 if that stream has a gap or a skipped byte. A restart can leave a gap too, and a cut-off end cannot be seen
    #[arg(long, conflicts_with = "signature")]
    complete: bool,
    /// The key pair's --reset-every, so that a run with fewer signatures counts as a gap
    #[arg(long, value_name = "N", conflicts_with = "signature", value_parser = parse_whole)]
    reset_every: Option<u64>,
    /// The speed of a serial port
    #[arg(long, default_value = "115200", conflicts_with = "signature", value_parser = clap::value_parser!(u32).range(1..))]
    baud: u32,
    /// What to do with a published signature that fails; all but strict give away most of its security
    #[arg(long, value_name = "POLICY", default_value = "strict", ignore_case = true, value_parser = PossibleValuesParser::new(parse::choices::<Policy>()).try_map(|name| parse::name::<Policy>(&name)))]
    verifier: Policy,
    #[command(flatten)]
    message: Option<Message>,
}

#[derive(serde::Serialize)]
struct Record {
    accepted: bool,
    #[serde(flatten)]
    status: Status,
    skipped: Option<u8>,
    number_authenticated: bool,
    rows_skipped: Option<u32>,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        ensure!(
            !self.state.as_deref().is_some_and(streams::is_dash),
            "the state is a file, and cannot be a stream; for a file named -, write ./-"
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
        match (&self.stream, &self.signature, &self.message) {
            (Some(stream), ..) => self.check_stream(ui, verification, stream),
            (None, Some(signature), Some(message)) => {
                self.check_one(ui, verification, signature, message)
            }
            _ => unreachable!("without --stream, both are required"),
        }
    }

    fn check_one(
        &self,
        ui: &Ui,
        verification: Verification,
        signature: &Path,
        message: &Message,
    ) -> Result<()> {
        ensure!(
            !(streams::is_stdin(signature) && message.is_stdin()),
            "standard input can carry the signature or the message, not both; name a file for one"
        );
        ui.check_receipt_can_be_printed()?;
        self.warn_of_policy(ui)?;
        let name = if streams::is_dash(signature) { "standard input".as_ref() } else { signature };
        let check = if self.raw { Verification::try_check_raw } else { Verification::try_check };
        let (mut message, mut signature) = (message.open()?, streams::open_file(signature)?);
        ensure!(
            !signature.is_terminal(),
            "{} is a terminal or a serial port, which would change the signature's bytes; name a file, or use --stream",
            name.display()
        );
        let receipt = check(verification, &mut message, &mut signature, name)?;
        if let Some(cause) = &receipt.sync_failure {
            ui.note(format_args!(
                "warning: {cause}; after a power loss this signature may verify again"
            ));
        }
        let (skipped, number_authenticated) =
            (receipt.skipped, receipt.variant != Variant::Published);
        let (rows_skipped, warning) = (receipt.rows_skipped, near_end(receipt.life));
        let status = Status::new(receipt);
        let record = Record { accepted: true, status, skipped, number_authenticated, rows_skipped };
        let mut labels = vec![("signed_at_least", " from now on, if the signer does not reset")];
        let origin = if self.raw {
            " by this verifier's count"
        } else {
            " as the file says; it is not authenticated"
        };
        labels.extend((!number_authenticated).then_some(("number", origin)));
        ui.print_receipt("the signature was accepted", &record, &labels);
        warning.iter().for_each(|warning| ui.note(warning));
        Ok(())
    }

    fn warn_of_policy(&self, ui: &Ui) -> Result<()> {
        if self.verifier == Policy::Strict {
            return Ok(());
        }
        let public = PublicKey::open(&self.public)?;
        if public.variant() == Variant::Published {
            let security = Security::new(public.params(), 1);
            let bits = match self.verifier {
                Policy::Paper => security.paper_verifier_bits,
                _ => security.second_chance_bits,
            };
            ui.note(format_args!(
                "warning: with --verifier {}, whoever can send junk forges in 2^{bits:.1} hashes, where strict takes 2^{:.1}; chosen messages lower both, and we can argue no floor",
                self.verifier.name(),
                security.one_target_bits
            ));
        }
        Ok(())
    }
}
