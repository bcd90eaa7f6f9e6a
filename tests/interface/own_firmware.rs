//! The example of `docs/signer-library.md`, run through several starts.

use std::cell::Cell;

use mumhors_keys::{Arrival, Finding, Verification};
use mumhors_scheme::*;

#[allow(dead_code, unreachable_pub, reason = "no firmware needs all of it")]
mod key {
    include!("../samples/device-v1/mumhors_key.rs");
}

trait Link {
    fn next_message(&mut self) -> Option<[u8; 2]>;
    fn send(&mut self, byte: u8);
}

// `key` is the module mumhors_key.rs, of a sealed key pair with no planned resets.
fn serve(eeprom: impl Eeprom, link: &mut impl Link) -> Option<()> {
    let (mut words, mut rows) = ([0; key::WORDS], [Row::UNUSED; key::RT]);
    let (mut revealed, history) = ([Place::default(); key::K], &mut [0; key::HISTORY_BYTES]);
    let storage = Storage { words: &mut words, rows: &mut rows, revealed: &mut revealed };

    let mut store = RowStore::<Blake2s, _>::open(eeprom, &key::KEY).ok()?;
    let mut signer =
        key::Signer::new(key::params(), &key::KEY, storage, OnePass::new(), history).ok()?;
    signer.reset_past(store.first_free_row()).ok()?;
    loop {
        let message = link.next_message()?;
        store.reserve_ahead(signer.bitmap(), key::ROWS_PER_STORE).ok()?;
        let mut frame = Frame::begin(|byte| link.send(byte));
        frame.put(&message);
        signer.sign_to(&message, |piece| frame.put(piece)).ok()?;
        frame.finish();
    }
}

struct Cells<'a>(&'a [Cell<u8>]);

impl Eeprom for Cells<'_> {
    fn size(&self) -> u16 {
        self.0.len() as u16
    }

    fn read(&mut self, address: u16) -> u8 {
        self.0[usize::from(address)].get()
    }

    fn write(&mut self, address: u16, byte: u8) {
        self.0[usize::from(address)].set(byte)
    }
}

#[derive(Default)]
struct Line {
    messages_left: u16,
    bytes: Vec<u8>,
}

impl Link for Line {
    fn next_message(&mut self) -> Option<[u8; 2]> {
        self.messages_left = self.messages_left.checked_sub(1)?;
        Some(self.messages_left.to_le_bytes())
    }

    fn send(&mut self, byte: u8) {
        self.bytes.push(byte);
    }
}

#[test]
fn the_manuals_example_is_this_one_and_all_its_frames_verify() {
    let example = include_str!("../../docs/signer-library.md").split("```rust\n").nth(1).unwrap();
    assert!(include_str!("own_firmware.rs").contains(example.split("```").next().unwrap()));

    let (cells, mut line) = (vec![Cell::new(0xff); key::STORE_BYTES.into()], Line::default());
    RowStore::<Blake2s, _>::create(Cells(&cells), &key::KEY).unwrap();
    for messages in [1, 0, 90, 2] {
        line.messages_left = messages;
        serve(Cells(&cells), &mut line);
    }

    let dir = tempfile::tempdir().unwrap();
    let public = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/device-v1/device.public");
    let (mut verification, state) = (Verification::new(public.as_ref()), dir.path().join("state"));
    verification.state = Some(&state);
    let mut accepted = 0;
    let mut count = |arrivals: &[Arrival]| {
        accepted +=
            arrivals.iter().filter(|it| matches!(it.finding, Finding::Accepted { .. })).count();
        true
    };
    verification.check_stream(&mut &line.bytes[..], &mut count).unwrap();
    assert_eq!(accepted, 93);
}
