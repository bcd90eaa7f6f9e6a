use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::ArgMatches;
use mumhors_keys::{DeviceFolder, Seed, try_generate};
use mumhors_protocol::{STORE_RECORDS, built};
use mumhors_reports::counted;
use mumhors_reports::{Brief, SEALED_CAUTION, floors_in_words};
use mumhors_scheme::Variant;
use mumhors_sim::avr::Mcu;
use mumhors_sim::{Point, Progress};

use super::terminal::Terminal;
use super::ui::Ui;
use super::{flags, streams};
use crate::inputs::shared::THREADS;
use crate::key_plan::{GROUPS, KeyPlan};
use crate::observer::Watch;

/// Make a secret key and its public key
#[derive(clap::Args)]
#[command(args = flags::all(GROUPS))]
#[command(after_help = "Examples:
  mumhors keygen --variant sealed --history 2 --messages 1000 --secret device.secret --public device.public
  mumhors keygen --t 1024 --k 19 --rt 3 --messages 5000 --variant sealed --chip atmega328p --device uno --public uno.public
  mumhors keygen --hash blake2s --reset-every 50 --secret b.secret --public b.public")]
pub(crate) struct Args {
    /// Where the secret key goes. Never copy it or restore it from a backup
    #[arg(long, value_name = "FILE", required_unless_present = "device")]
    secret: Option<PathBuf>,
    /// In place of --secret: a new folder with all that one device needs, the Arduino library included
    #[arg(long, value_name = "DIR", conflicts_with = "secret", requires = "chip")]
    device: Option<PathBuf>,
    /// Where the public key goes
    #[arg(long, value_name = "FILE")]
    public: PathBuf,
}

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
    /// A sentence on what `security_bits` assumes. Only JSON and CSV have it, since other formats give both assumptions
    /// in words.
    security_assumes: Option<String>,
    any_backlog_bits: f64,
    any_backlog_assumes: Option<String>,
    chip: Option<&'static str>,
    ram_total_bytes: Option<u32>,
    rows_per_store: Option<u16>,
}

impl Args {
    pub(super) fn run(self, ui: &Ui, matches: &ArgMatches) -> Result<()> {
        ensure!(
            !streams::is_dash(self.secret()) && !streams::is_dash(&self.public),
            "a key is a file, and cannot go to standard output; for a file named -, write ./-"
        );
        ui.check_receipt_can_be_printed()?;
        // All that can fail comes before the key pair exists.
        let inputs = flags::read(GROUPS, matches);
        let (plan, seed) = (KeyPlan::new(&inputs)?, Seed::random()?);
        self.generate(ui, &plan, &seed, inputs.value(THREADS)?)?;

        self.announce(ui, &plan, &seed);
        Ok(())
    }

    /// Prints what was made: the answer first, and then the notes that bear on it.
    fn announce(&self, ui: &Ui, plan: &KeyPlan, seed: &Seed) {
        let (security, brief) = (&plan.security, self.brief(plan, seed));
        let floors = floors_in_words([
            (security.security_bits, &security.security_assumes),
            (security.any_backlog_bits, &security.any_backlog_assumes),
        ]);
        let record = Record::new(ui, plan, seed);
        ui.print_receipt_or_brief("the key pair was made", &record, &brief);
        // An export has no brief, which is where a terminal shows what the floors assume.
        floors.iter().filter(|_| ui.is_export()).for_each(|line| ui.note(line));

        plan.cautions.iter().for_each(|caution| ui.note(format_args!("\nwarning: {caution}")));
        if self.device.is_some() {
            ui.note_paragraph(&format!(
                "{} holds the secret key, for one device only. Each start of that device abandons up to {} rows. \
                 The counts above allow for {}, and for no power cut.",
                self.secret().display(),
                u32::from(plan.store.rows_per_store) + 1, counted(plan.interruptions.restarts(), "clean start")));
        }
        if plan.variant != Variant::Published {
            ui.note_paragraph(SEALED_CAUTION);
        }
        ui.note_paragraph(&format!(
            "The verifier needs a true copy of {}, and key_id is no fingerprint. Run sha256sum on both copies, and compare the two.",
            self.public.display()
        ));
    }

    fn brief(&self, plan: &KeyPlan, seed: &Seed) -> Brief {
        let on_chip = plan.store.chip.zip(plan.ram_total_bytes).map(|(chip, ram)| {
            let (title, rows) = (chip.facts().title, plan.store.rows_per_store);
            format!(
                "{title}, with --rows-per-store {rows}; signing takes at most {ram} B of its RAM"
            )
        });
        let secret =
            format!("{}; never copy it or restore it from a backup", self.secret().display());
        Brief::of_key_pair(plan.point, &plan.security, plan.signatures())
            .facts("chip", on_chip)
            .fact("secret", secret)
            .fact("public", self.public.display().to_string())
            .fact("key_id", seed.key_id())
    }

    /// Where the secret key goes: the file of `--secret`, or the folder of `--device`.
    fn secret(&self) -> &Path {
        self.secret.as_ref().or(self.device.as_ref()).expect("one of them is required")
    }

    fn generate(&self, ui: &Ui, plan: &KeyPlan, seed: &Seed, threads: usize) -> Result<()> {
        let &KeyPlan { spec, variant, store, .. } = plan;
        let terminal = Terminal::new(*ui, Vec::new());
        let stage = Watch(&terminal).stage("generating");
        stage.expect(spec.params.rows().into());
        let rows_done = &|rows| stage.advance(rows);
        let Some((path, mcu)) = self.device.as_deref().zip(store.chip) else {
            return Ok(try_generate(
                spec,
                variant,
                seed,
                self.secret(),
                &self.public,
                threads,
                rows_done,
            )?);
        };
        let folder = DeviceFolder {
            path,
            c_macro: mcu.facts().c_macro,
            store_records: STORE_RECORDS,
            rows_per_store: store.rows_per_store,
            library: built::ARDUINO_LIBRARY,
        };
        Ok(folder.generate((spec, variant), seed, &self.public, threads, rows_done)?)
    }
}

impl Record {
    fn new(ui: &Ui, plan: &KeyPlan, seed: &Seed) -> Self {
        let &KeyPlan { point, spec, variant, store, ram_total_bytes, ref security, .. } = plan;
        Self {
            key_id: seed.key_id(),
            point,
            hash: spec.hash.name(),
            reset_every: spec.reset_every,
            public_key_bytes: point.params.public_key_bytes(),
            signed_at_least: plan.signatures().0,
            signatures_expected: plan.signatures().1,
            variant: variant.name(),
            history: variant.history(),
            backlog: security.backlog,
            security_bits: security.security_bits,
            security_assumes: ui.is_for_programs().then(|| security.security_assumes.clone()),
            any_backlog_bits: security.any_backlog_bits,
            any_backlog_assumes: ui.is_for_programs().then(|| security.any_backlog_assumes.clone()),
            chip: store.chip.map(Mcu::name),
            ram_total_bytes,
            rows_per_store: store.chip.and(Some(store.rows_per_store)),
        }
    }
}
