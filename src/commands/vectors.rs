use anyhow::Result;
use mumhors_scheme::{Blake2b, Blake2s};
use mumhors_sim::vectors::{Vectors, sign_chain};
use mumhors_sim::{HashName, Point, Progress};

use crate::args::{TestKey, one_of};
use crate::grid::Single;
use crate::ui::Ui;

/// Sign a fixed message chain to exhaustion and print digests to compare
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors vectors --rows 400 --rt 8
  mumhors vectors --t 64 --k 8 --rt 3 --rows 500 --hash blake2s --json")]
pub(crate) struct Args {
    #[command(flatten)]
    point: Single,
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
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let (point, key) = (self.point.signable()?, self.key.get());
        let bar = ui.progress("signing");
        bar.expect(point.params.capacity());
        let vectors = match self.hash {
            HashName::Blake2b => sign_chain::<Blake2b>(point.params, key, || bar.advance(1)),
            HashName::Blake2s => sign_chain::<Blake2s>(point.params, key, || bar.advance(1)),
        }?;
        drop(bar);
        ui.print_record(&Record {
            point,
            hash: self.hash.name(),
            master_key_hex: hex::encode(key),
            vectors,
        })
    }
}
