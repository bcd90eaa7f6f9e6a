//! A program written against the released Rust interface. If it stops compiling, a change breaks
//! users: mend the change, not this. `released.rs` uses every public item with its exact types, and this
//! file implements every trait that users can, with only what was required of them. `released.c` does the
//! same for the C header.
//!
//! cargo-semver-checks cannot do this job: it takes an item that moved to another crate for removed.

use mumhors_protocol::built::ARDUINO_LIBRARY;
use mumhors_reports::{Field, Markup, Table, Tabular};
use mumhors_scheme::{
    Blake2s, Digest, Eeprom, Hash, Params, Policy, Prefix, PrefixHash, PublicRows,
};
use mumhors_sim::store::{Record, ResultsDir};
use mumhors_sim::{Error, ErrorKind, HashName, Progress, keys};

mod own_firmware;

#[allow(warnings, clippy::all)]
mod released {
    include!("released.rs");
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Users {
    t: u32,
}

impl Hash for Users {
    fn digest(message: &[u8]) -> Digest {
        Blake2s::digest(message)
    }
}

impl PrefixHash for Users {
    fn digest_after(prefix: &Prefix, message: &[u8]) -> Digest {
        Blake2s::digest_after(prefix, message)
    }
}

impl Eeprom for Users {
    fn size(&self) -> u16 {
        0
    }

    fn read(&mut self, _: u16) -> u8 {
        0xff
    }

    fn write(&mut self, _: u16, _: u8) {}
}

impl PublicRows<Self> for Users {
    type Error = ();

    fn read_row(&mut self, _: u32, _: &mut [Digest]) -> Result<(), ()> {
        Err(())
    }
}

impl Progress for Users {}

impl Record for Users {
    const FILE: &str = "users.csv";

    fn key(&self) -> impl Ord + use<> {
        self.t
    }
}

impl Tabular for Users {
    fn table(rows: &[Self]) -> Table {
        Field::table(&[Field { name: "rows".into(), value: rows.len().to_string() }])
    }
}

#[test]
fn a_users_own_records_are_stored_and_shown() {
    let scratch = tempfile::tempdir().unwrap();
    let (mut dir, rows) = (ResultsDir::open(scratch.path()).unwrap(), [Users { t: 8 }]);
    dir.update_table(&rows).unwrap();
    assert_eq!(dir.read_table::<Users>().unwrap(), rows);
    assert!(Markup::Markdown.render(&rows).contains("| rows | 1 |"));
}

#[test]
fn keys_work_through_the_simulators_crate_with_its_errors() {
    let dir = tempfile::tempdir().unwrap();
    let [secret, public, signature] = ["s", "p", "g"].map(|name| dir.path().join(name));
    let spec = keys::Spec {
        params: Params::new(64, 8, 2, 4).unwrap(),
        hash: HashName::Blake2s,
        reset_every: 0,
    };
    let (seed, progress) = (keys::Seed::random().unwrap(), &Users { t: 0 });
    assert!(matches!(keys::PublicKey::open(&public), Err(Error::Io { .. })));
    keys::generate(spec, &seed, &secret, &public, 0, progress).unwrap();
    assert!(matches!(keys::PublicKey::open(&secret), Err(Error::File { .. })));

    let signed = keys::sign(&secret, &mut &b"72 bpm"[..], &signature, false, progress).unwrap();
    let verify = || keys::verify(&public, &mut &b"72 bpm"[..], &signature, Policy::Strict);
    assert_eq!((verify().unwrap(), &signed.key_id), (signed.clone(), &seed.key_id()));
    assert!(matches!(verify(), Err(Error::Check(_))));
    let last =
        (0..40).find_map(|_| keys::sign(&secret, &mut &b""[..], &signature, false, progress).err());
    assert_eq!(last.unwrap().kind(), ErrorKind::Key(mumhors_keys::ErrorKind::Exhausted));
}

/// The host's compiler is enough, since `-fpack-struct` gives structs the layout that they have on AVR.
#[test]
fn a_program_for_the_released_c_header_still_compiles() {
    let (scratch, mut library) = (tempfile::tempdir().unwrap(), ARDUINO_LIBRARY.iter());
    let (_, header) = library.find(|(name, _)| *name == "src/mumhors.h").unwrap();
    std::fs::write(scratch.path().join("mumhors.h"), header).unwrap();
    for chip in ["-D__AVR_ATmega328P__", "-D__AVR_ATmega2560__"] {
        let mut compiler = std::process::Command::new("cc");
        compiler.args([chip, "-std=c11", "-fsyntax-only", "-fpack-struct", "-Wall", "-Werror"]);
        compiler.arg("-I").arg(scratch.path()).arg("tests/interface/released.c");
        assert!(compiler.current_dir(env!("CARGO_MANIFEST_DIR")).status().unwrap().success());
    }
}
