//! The example of `docs/avr.md`, run through several starts.

use std::cell::Cell;

use mumhors_scheme::*;

trait Link {
    fn next_message(&mut self) -> Option<[u8; 2]>;
    fn send(&mut self, message: &[u8], packet: &[u8]);
}

// For t = 1024, k = 25, rt = 11 and W = 5. `params` must be those of the public key.
fn serve(params: Params, key: &SecretKey, eeprom: impl Eeprom, link: &mut impl Link) -> Option<()> {
    let (mut words, mut rows) = ([0u8; 11 * 1024 / 8], [Row::UNUSED; 11]);
    let (mut revealed, mut history) = ([Place::default(); 25], [0; 5 * 32]);
    let storage = Storage { words: &mut words, rows: &mut rows, revealed: &mut revealed };
    let mut packet = [0; 28 + 5 * 32 + 804];

    let mut store = RowStore::<Blake2s, _>::open(eeprom, key).ok()?;
    let mut signer =
        SealedSigner::<Blake2s, _>::new(params, key, storage, OnePass::new(), &mut history).ok()?;
    signer.reset_past(store.first_free_row()).ok()?;
    loop {
        let message = link.next_message()?;
        store.reserve(signer.bitmap()).ok()?;
        let signed = signer.sign(&message, &mut packet);
        link.send(&message, &packet);
        (signer, _) = signed.update().ok()?;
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

struct Receiver<'a> {
    verifier: SealedVerifier<'a, Blake2s, &'a SecretKey>,
    messages_left: u16,
    accepted: u32,
}

impl Link for Receiver<'_> {
    fn next_message(&mut self) -> Option<[u8; 2]> {
        self.messages_left = self.messages_left.checked_sub(1)?;
        Some(self.messages_left.to_le_bytes())
    }

    fn send(&mut self, message: &[u8], packet: &[u8]) {
        self.accepted += u32::from(matches!(self.verifier.verify(message, packet), Ok(Ok(_))));
    }
}

#[test]
fn the_manuals_example_is_this_one_and_all_its_packets_verify() {
    let example = include_str!("../../docs/avr.md").split("```rust\n").nth(1).unwrap();
    assert!(include_str!("own_firmware.rs").contains(example.split("```").next().unwrap()));

    let (params, key) =
        (Params::new(1024, 25, 11, 40).unwrap(), SecretKey::new([7; 32], [[1; 32]; 3]));
    let (cells, mut storage) = (vec![Cell::new(0xff); 144], HeapStorage::new(params));
    let verifier = SealedVerifier::new(params, *key.pads(), 5, storage.lend(), &key).unwrap();
    let mut receiver = Receiver { verifier, messages_left: 0, accepted: 0 };
    RowStore::<Blake2s, _>::create(Cells(&cells), &key).unwrap();
    for messages in [1, 0, 90, 2] {
        receiver.messages_left = messages;
        serve(params, &key, Cells(&cells), &mut receiver);
    }
    assert_eq!(receiver.accepted, 93);
}
