use anyhow::Result;
use mumhors_sim::input::parse_whole;
use mumhors_sim::vectors::{Vectors, sign_chain_by_name};
use mumhors_sim::{HashName, Point, Progress};

use crate::args::{TestKey, one_of};
use crate::grid::Single;
use crate::ui::Ui;
use crate::variant::VariantArgs;

/// Sign a fixed message chain to exhaustion and print digests to compare
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors vectors --rows 400 --rt 8
  mumhors vectors --t 64 --k 8 --rt 3 --rows 500 --hash blake2s --json")]
pub(crate) struct Args {
    #[command(flatten)]
    point: Single,
    #[command(flatten)]
    variant: VariantArgs,
    /// Reset to fresh rows after this many signatures; 0 is never
    #[arg(long, value_name = "N", default_value = "0", value_parser = parse_whole)]
    reset_every: u64,
    /// The hash function
    #[arg(long, default_value = "blake2b", ignore_case = true, value_parser = one_of(HashName::ALL, HashName::name))]
    hash: HashName,
    #[command(flatten)]
    key: TestKey,
}

#[derive(serde::Serialize)]
struct Record {
    #[serde(flatten)]
    point: Point,
    hash: &'static str,
    master_key_hex: String,
    #[serde(flatten)]
    vectors: Vectors,
    variant: &'static str,
    history: u8,
    reset_every: u64,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let (point, key) = (self.point.signable()?, self.key.get());
        let setting @ (_, variant) = (point.params, self.variant.get()?);
        let bar = ui.progress("signing");
        bar.expect(point.params.capacity());
        let vectors = sign_chain_by_name(self.hash, setting, self.reset_every, key, &bar)?;
        drop(bar);
        ui.print_record(&Record {
            point,
            hash: self.hash.name(),
            master_key_hex: hex::encode(key),
            vectors,
            variant: variant.name(),
            history: variant.history(),
            reset_every: self.reset_every,
        })
    }
}
