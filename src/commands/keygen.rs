use std::path::PathBuf;

use anyhow::{Result, anyhow, ensure};
use mumhors_analysis::{
    Deployment, Interruptions, PAPER_ALPHA, Security, SolverCheck, expected_signatures, predict,
    rows_with_resets,
};
use mumhors_keys::{DeviceFolder, HashName, KeyLife, Seed, Spec, generate};
use mumhors_protocol::{STORE_RECORDS, built};
use mumhors_reports::{SEALED_CAUTION, floors_in_words};
use mumhors_scheme::Variant;
use mumhors_sim::avr::Mcu;
use mumhors_sim::input::parse_whole;
use mumhors_sim::{Point, Progress};

use crate::args::{one_of, threads};
use crate::chip::ChipArgs;
use crate::grid::Single;
use crate::streams;
use crate::ui::Ui;
use crate::variant::VariantArgs;

/// Make a secret key and its public key
#[derive(clap::Args)]
#[command(mut_arg("chip", |chip| chip.help("The chip that will sign. The setting must fit it, and the hash is then blake2s")))]
#[command(after_help = "Examples:
  mumhors keygen --variant sealed --history 2 --messages 1000 --secret device.secret --public device.public
  mumhors keygen --t 1024 --k 19 --rt 3 --messages 5000 --variant sealed --chip atmega328p --device uno --public uno.public
  mumhors keygen --hash blake2s --reset-every 50 --secret b.secret --public b.public")]
pub(crate) struct Args {
    #[command(flatten)]
    point: Single,
    #[command(flatten)]
    variant: VariantArgs,
    #[command(flatten)]
    chip: ChipArgs,
    /// The hash function [default: blake2b, or blake2s with --chip]
    #[arg(long, ignore_case = true, value_parser = one_of(HashName::ALL, HashName::name))]
    hash: Option<HashName>,
    /// Where the secret key goes. Never copy it or restore it from a backup
    #[arg(long, value_name = "FILE", required_unless_present = "device")]
    secret: Option<PathBuf>,
    /// In place of --secret: a new folder with all that one device needs, the Arduino library included
    #[arg(long, value_name = "DIR", conflicts_with = "secret", requires = "chip")]
    device: Option<PathBuf>,
    /// Where the public key goes
    #[arg(long, value_name = "FILE")]
    public: PathBuf,
    /// Reset to fresh rows after this many signatures; 0 is never
    #[arg(long, value_name = "N", default_value = "0", value_parser = parse_whole)]
    reset_every: u64,
    /// Threads to use; 0 is one per core
    #[arg(long, value_name = "N", default_value = "0", value_parser = threads)]
    threads: usize,
}

const NOTABLE_RISK: f64 = 1e-3;
/// The default of `solve`, so that the two give the same advice.
const USUAL_RISK: f64 = 1e-6;

#[derive(serde::Serialize)]
struct Record {
    key_id: String,
    #[serde(flatten)]
    point: Point,
    hash: &'static str,
    reset_every: u64,
    public_key_bytes: u64,
    signed_at_least: u64,
    signatures_expected: u64,
    variant: &'static str,
    history: u8,
    backlog: u64,
    security_bits: f64,
    /// A person reads this and the next in the notes.
    security_assumes: Option<String>,
    any_backlog_bits: f64,
    any_backlog_assumes: Option<String>,
    chip: Option<&'static str>,
    ram_total_bytes: Option<u32>,
    rows_per_store: Option<u16>,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let secret =
            self.secret.as_ref().or(self.device.as_ref()).expect("one of them is required");
        ensure!(
            !streams::is_dash(secret) && !streams::is_dash(&self.public),
            "a key is a file, and cannot go to standard output; for a file named -, write ./-"
        );
        ui.check_receipt_can_be_printed()?;
        let (point, seed) = (self.point.signable()?, Seed::random()?);
        let spec = Spec { params: point.params, hash: self.hash()?, reset_every: self.reset_every };
        // All that can fail comes before the key exists.
        let (variant, shortfall) = (self.variant.get()?, self.shortfall(point)?);
        let ram_total_bytes = self.check_chip(ui, point, variant)?;
        let bar = ui.progress("generating");
        bar.expect(point.params.rows().into());
        let (rows_done, rows_per_store) =
            (&|rows| bar.advance(rows), self.chip.rows_per_store.unwrap_or(1));
        let folder = self.device.as_deref().zip(self.chip.chip).map(|(path, mcu)| DeviceFolder {
            path,
            c_macro: mcu.facts().c_macro,
            store_records: STORE_RECORDS,
            rows_per_store,
            library: built::ARDUINO_LIBRARY,
        });
        match folder {
            Some(folder) => {
                folder.generate((spec, variant), &seed, &self.public, self.threads, rows_done)?
            }
            None => generate(spec, variant, &seed, secret, &self.public, self.threads, rows_done)?,
        }
        drop(bar);
        if folder.is_some() {
            ui.note(format_args!(
                "{} holds the secret key, for one device only. Each start of that device abandons up to {} rows, which the counts below leave out",
                secret.display(),
                u32::from(rows_per_store) + 1
            ));
        }
        let life = KeyLife::fresh(point.params, self.reset_every);
        let (signatures_expected, signed_at_least) =
            (expected_signatures(life), life.signed_at_least());
        shortfall.iter().for_each(|warning| ui.note(warning));
        if variant == Variant::Published && signed_at_least < point.messages && shortfall.is_none()
        {
            ui.note(self.for_any_messages(point, signed_at_least));
        }
        let Security {
            backlog,
            security_bits,
            security_assumes,
            any_backlog_bits,
            any_backlog_assumes,
            ..
        } = self.security(point, variant, spec.hash);
        for line in floors_in_words([
            (security_bits, &security_assumes),
            (any_backlog_bits, &any_backlog_assumes),
        ]) {
            ui.note(line);
        }
        if variant != Variant::Published {
            ui.note(SEALED_CAUTION);
        }
        let record = Record {
            key_id: seed.key_id(),
            point,
            hash: spec.hash.name(),
            reset_every: self.reset_every,
            public_key_bytes: point.params.public_key_bytes(),
            signed_at_least,
            signatures_expected,
            variant: variant.name(),
            history: variant.history(),
            backlog,
            security_bits,
            security_assumes: ui.is_for_programs().then_some(security_assumes),
            any_backlog_bits,
            any_backlog_assumes: ui.is_for_programs().then_some(any_backlog_assumes),
            chip: self.chip.chip.map(Mcu::name),
            ram_total_bytes,
            rows_per_store: self.chip.chip.and(Some(rows_per_store)),
        };
        ui.print_receipt("the key pair was made", &record, &[]);
        ui.note(format_args!(
            "The verifier needs a true copy of {}, and key_id is no fingerprint. Run sha256sum on both copies, and compare the two.",
            self.public.display()
        ));
        Ok(())
    }

    fn hash(&self) -> Result<HashName> {
        ensure!(
            self.chip.chip.is_some() || self.chip.rows_per_store.is_none(),
            "--rows-per-store is for a device; add --chip"
        );
        crate::chip::hash(self.hash, self.chip.chip)
    }

    /// The RAM that the setting takes of the chip, if one was named.
    fn check_chip(
        &self,
        ui: &Ui,
        Point { params, .. }: Point,
        variant: Variant,
    ) -> Result<Option<u32>> {
        let Some(chip) = self.chip.chip.map(Mcu::facts) else { return Ok(None) };
        let (target, rows) = (self.chip.target(Interruptions::default()), params.rows().into());
        target
            .check(params, variant)
            .map_err(|why| anyhow!("{why}, or ask recommend --chip {}", chip.name))?;
        ensure!(
            target.eeprom_writes(rows) <= Mcu::EEPROM_ENDURANCE,
            "the EEPROM would wear out before this key pair; add --rows-per-store {}",
            target.least_rows_per_store(rows).unwrap_or(u16::MAX)
        );
        let total = target.ram_total_bytes(params, variant);
        if chip.ram_bytes - total < chip.application_bytes {
            ui.note(format_args!(
                "this setting leaves only {} bytes of RAM to your application",
                chip.ram_bytes - total
            ));
        }
        Ok(Some(total))
    }

    /// For a verifier that misses no more packets than the history allows.
    fn security(
        &self,
        Point { params, messages }: Point,
        variant: Variant,
        hash: HashName,
    ) -> Security {
        let mut deployment = Deployment::default();
        (deployment.variant, deployment.messages) = (variant, messages);
        (deployment.reset_every, deployment.hash) = (self.reset_every, hash);
        Security::of(params, u64::from(variant.history()) + 1, deployment.for_key(params))
    }

    /// As published, messages that repeat lose more keys than the model says.
    fn for_any_messages(
        &self,
        point @ Point { messages, .. }: Point,
        signed_at_least: u64,
    ) -> String {
        let advice = match Interruptions::new(0, self.reset_every).for_any_messages(point) {
            Some(key) => format!(
                "--rows {} --messages {messages} signs them all, and so very likely does --variant sealed",
                key.params.rows()
            ),
            None => "--variant sealed very likely signs them all".into(),
        };
        format!(
            "if its messages repeat or are chosen, this key pair is sure of only {signed_at_least} of its {messages}; {advice}"
        )
    }

    /// A warning, if the key may sign fewer than its messages.
    fn shortfall(&self, point @ Point { params, messages }: Point) -> Result<Option<String>> {
        if let Some(rows) = rows_with_resets(params, messages, self.reset_every) {
            let advice = match u32::try_from(rows) {
                Ok(rows) => format!("--rows {rows} --messages {messages} signs them all"),
                Err(_) => "no key pair has the rows, so raise --reset-every".into(),
            };
            return Ok((rows > params.rows().into()).then(|| format!("resets abandon one-time keys, so this key pair may sign fewer than its {messages} messages; {advice}")));
        }
        if params.rt() == 1 {
            // A larger rt would sign them too, but would lose the floor at any backlog.
            let advice = format!("--rows {messages} --messages {messages} signs them all");
            return Ok((messages > params.rows().into()).then(|| format!("with rt = 1 a row signs one message, so this key pair signs fewer than its {messages}; {advice}")));
        }
        let p_short = predict(point).p_short;
        if p_short <= NOTABLE_RISK {
            return Ok(None);
        }
        // Where the model is rough, simulation has the last word.
        let safe = SolverCheck::new(point, PAPER_ALPHA, USUAL_RISK, 1)?.rt_all_signed;
        let mut warning = format!(
            "the key pair falls short of its {messages} messages with a modelled chance of {p_short:.3}; --rt {safe} signs them all"
        );
        if self.variant.get()? == Variant::Published {
            let rows = params.rows_for_any(messages);
            warning +=
                &format!(" if they are random, and this rt does for any messages with {rows} rows");
        }
        Ok((safe > params.rt()).then_some(warning))
    }
}
