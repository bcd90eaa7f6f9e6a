use anyhow::Result;
use clap::ArgMatches;
use mumhors_sim::vectors::{MASTER_KEY, Vectors, sign_chain_by_name};
use mumhors_sim::{HashName, Point, Progress};

use super::flags;
use super::terminal::Terminal;
use super::ui::Ui;
use crate::face::Group;
use crate::grid::{self, ONE_POINT};
use crate::inputs::shared::{self, ONE_VARIANT};
use crate::inputs::{Line, inputs, parse};
use crate::observer::Watch;
use crate::questions::avr::{MASTER_KEY_HEX, TEST_KEY};

const GROUPS: &[&Group] = &[ONE_POINT, ONE_VARIANT, OWN, TEST_KEY];

inputs! {
    OWN(Flags) for [] {
        /// Reset to fresh rows after this many signatures; 0 is never
        reset_every(whole, "N", default "0") => RESET_EVERY: u64 = parse::whole;
        /// The hash function
        hash(name HashName, "HASH", default "blake2b") => HASH: HashName = parse::name;
    }
}

/// Sign a fixed message chain to exhaustion and print digests to compare
#[derive(clap::Args)]
#[command(args = flags::all(GROUPS), after_help = "Examples:
  mumhors vectors --rows 400 --rt 8
  mumhors vectors --t 64 --k 8 --rt 3 --rows 500 --hash blake2s --json")]
pub(super) struct Args;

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

pub(super) fn run(ui: &Ui, matches: &ArgMatches) -> Result<()> {
    let inputs = &flags::read(GROUPS, matches);
    let (point, variant) = (grid::signable_point(inputs)?, shared::variant(&Line::of(inputs))?);
    let (hash, reset_every) = (inputs.value(HASH)?, inputs.value(RESET_EVERY)?);
    let key = inputs.given(MASTER_KEY_HEX)?.unwrap_or(MASTER_KEY);

    let terminal = Terminal::new(*ui, Vec::new());
    let stage = Watch(&terminal).stage("signing");
    stage.expect(point.params.capacity());
    let vectors = sign_chain_by_name(hash, (point.params, variant), reset_every, key, &stage)?;
    drop(stage);
    ui.print_record(&Record {
        point,
        hash: hash.name(),
        master_key_hex: hex::encode(key),
        vectors,
        variant: variant.name(),
        history: variant.history(),
        reset_every,
    })
}
