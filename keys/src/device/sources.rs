//! The key and its setting as source code, and the first content of the EEPROM.

use ihex::Record;
use mumhors_scheme::{Blake2s, Eeprom, Place, ROW_RECORD_BYTES, Row, RowStore, Storage, Variant};
use zeroize::Zeroizing;

use super::DeviceFolder;
use crate::verifying::RUN_BYTES;
use crate::{Seed, Spec};

/// The bytes allocated for each generated text. It is more than any needs, so that none grows and
/// leaves a copy of the key behind.
const ROOM: usize = 1 << 14;

pub(super) struct Sources<'a> {
    pub(super) folder: DeviceFolder<'a>,
    pub(super) spec: Spec,
    pub(super) variant: Variant,
    pub(super) seed: &'a Seed,
}

struct Cells<'a>(&'a mut [u8]);

impl Eeprom for Cells<'_> {
    fn size(&self) -> u16 {
        self.0.len() as u16
    }

    fn read(&mut self, address: u16) -> u8 {
        self.0[usize::from(address)]
    }

    fn write(&mut self, address: u16, byte: u8) {
        self.0[usize::from(address)] = byte;
    }
}

impl Sources<'_> {
    pub(super) fn c_header(&self) -> Zeroizing<String> {
        self.filled(include_str!("mumhors_key.h.in"))
    }

    pub(super) fn rust_module(&self) -> Zeroizing<String> {
        self.filled(include_str!("mumhors_key.rs.in"))
    }

    pub(super) fn installer(&self) -> Zeroizing<String> {
        self.filled(include_str!("Install.ino.in"))
    }

    pub(super) fn eeprom_hex(&self) -> String {
        let image = self.eeprom();
        let data = (0..).step_by(16).zip(image.chunks(16));
        let data = data.map(|(offset, value)| Record::Data { offset, value: value.into() });
        let records: Vec<Record> = data.chain([Record::EndOfFile]).collect();
        ihex::create_object_file_representation(&records).expect("the records are short")
    }

    /// The EEPROM's first content: a new store, and after it the key's id, by which the installer
    /// knows that it has run.
    fn eeprom(&self) -> Vec<u8> {
        let mut cells = vec![0xff; usize::from(self.folder.store_records * ROW_RECORD_BYTES)];
        RowStore::<Blake2s, _>::create(Cells(&mut cells), &self.seed.secret_key())
            .expect("the cells are blank");
        cells.extend(self.seed.id);
        cells
    }

    /// The template, with each `@NAME@` replaced.
    fn filled(&self, template: &str) -> Zeroizing<String> {
        let mut text = Zeroizing::new(String::with_capacity(ROOM));
        for (at, part) in template.split('@').enumerate() {
            match part {
                _ if at % 2 == 0 => text.push_str(part),
                "MASTER_KEY" => push_bytes(&mut text, &self.seed.parts[0]),
                "PAD_1" => push_bytes(&mut text, &self.seed.parts[1]),
                "PAD_2" => push_bytes(&mut text, &self.seed.parts[2]),
                "PAD_3" => push_bytes(&mut text, &self.seed.parts[3]),
                "EEPROM" => push_bytes(&mut text, &self.eeprom()),
                "KEY_ID" => text.push_str(&self.seed.key_id()),
                "CHIP" => text.push_str(self.folder.c_macro),
                "VARIANT" => text.push_str(self.variant.name()),
                "SIGNER" => text.push_str(if self.is_sealed() { "SealedSigner" } else { "Signer" }),
                name => text.push_str(&self.number(name).to_string()),
            }
        }
        text
    }

    fn is_sealed(&self) -> bool {
        self.variant != Variant::Published
    }

    fn number(&self, name: &str) -> u64 {
        let (params, history_bytes) =
            (self.spec.params, self.variant.history_bytes(self.spec.params));
        let words = Storage::<u8>::words_needed(params) as usize;
        let records = usize::from(params.rt()) * size_of::<Row>()
            + usize::from(params.k()) * size_of::<Place>();
        match name {
            "T" => params.t().into(),
            "K" => params.k().into(),
            "RT" => params.rt().into(),
            "ROWS" => params.rows().into(),
            "IS_SEALED" => self.is_sealed().into(),
            "HISTORY" => self.variant.history().into(),
            "RESET_EVERY" => self.spec.reset_every,
            "ROWS_PER_STORE" => self.folder.rows_per_store.into(),
            "STORE_BYTES" => (self.folder.store_records * ROW_RECORD_BYTES).into(),
            "WORDS" => words as u64,
            "HISTORY_BYTES" => history_bytes as u64,
            "MEMORY_BYTES" => (words + records + history_bytes) as u64,
            "SIGNED_BYTES" => self.variant.packet_bytes(params) as u64,
            "PACKET_BYTES" => {
                (self.variant.packet_bytes(params) + if self.is_sealed() { 0 } else { RUN_BYTES })
                    as u64
            }
            _ => unreachable!("no template has @{name}@"),
        }
    }
}

/// Appends `bytes` as hexadecimal literals that both C and Rust accept, sixteen to a line.
fn push_bytes(text: &mut String, bytes: &[u8]) {
    use std::fmt::Write;
    for line in bytes.chunks(16) {
        text.push_str("\n       ");
        line.iter()
            .for_each(|byte| write!(text, " {byte:#04x},").expect("a string takes any text"));
    }
    text.push_str("\n    ");
}
