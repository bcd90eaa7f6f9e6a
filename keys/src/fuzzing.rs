//! Takes any bytes through the parsers of the key files.

use std::path::Path;

use mumhors_scheme::{
    Blake2s, HeapStorage, Params, Policy, SealedVerifier, SecretKey, Variant, Verifier,
};

use crate::format::{self, Kind, PUBLISHED, Packet, Public, SEALED, State};
use crate::secret::Stored;
use crate::signing::Input;
use crate::stream::frames::{Found, Splitter};

/// Parses `bytes` as each kind of key file: as they are, and as a body under a right checksum,
/// which a fuzzer cannot guess.
pub fn key_file(bytes: &[u8]) {
    let wrapped = [PUBLISHED, SEALED, format::WITH_RUNS]
        .map(|version| Kind::ALL.map(|kind| format::wrap(kind, version, &[bytes])));
    for file in wrapped.as_flattened().iter().map(|file| &file[..]).chain([bytes]) {
        if let Ok(mut stored) = Stored::parse(file) {
            let input = match stored.setting.variant {
                Variant::Published => Input::Published([0x1b; 32]),
                _ => Input::Sealed(&mut std::io::empty()),
            };
            let _ = stored.sign(Path::new(""), input, bytes.len() % 2 == 1);
        }
        let _ = format::open::<Public>(Kind::Public, file)
            .map(|(version, header, _)| header.setting(version));
        let _ = format::open::<Packet>(Kind::Signature, file);
        if let Ok((_, _, saved)) = format::open::<State>(Kind::State, file) {
            Policy::ALL.into_iter().for_each(|policy| go_on_from(saved, policy));
        }
    }
    sealed_packet(bytes);
}

/// Whatever comes before a frame, and however the reads fall, the frame is found whole and no byte twice.
pub fn stream(bytes: &[u8]) {
    const PACKET_BYTES: usize = 36;
    let content = &bytes[..bytes.len().min(mumhors_scheme::MAX_FRAMED_MESSAGE + PACKET_BYTES)];
    let mut line = bytes.to_vec();
    let mut frame = mumhors_scheme::Frame::begin(|byte| line.push(byte));
    frame.put(content);
    frame.finish();

    let [at_once, in_reads] = [line.len(), 1 + bytes.len() % 7].map(|read| {
        let (mut splitter, mut found) = (Splitter::new(PACKET_BYTES), Found::default());
        line.chunks(read).for_each(|part| splitter.push(part, &mut found));
        found
    });
    assert!(at_once.pieces == in_reads.pieces && at_once.contents == in_reads.contents);
    assert!(at_once.pieces.windows(2).all(|pair| pair[0].offset + pair[0].bytes < pair[1].offset));
    let last = at_once.pieces.last().and_then(|piece| piece.content.clone().ok());
    assert_eq!(last.map(|range| &at_once.contents[range]), Some(content));
}

/// Verifies `bytes` as a sealed packet of the right length, perhaps followed by a state for its verifier. The secrets
/// in it are real, so that some are accepted. One that is rejected must change nothing.
fn sealed_packet(bytes: &[u8]) {
    const HEAD_BYTES: usize = 28 + 3;
    let (params, key) =
        (Params::new(8, 2, 2, 4).expect("valid"), SecretKey::new([1; 32], [[2; 32]; 3]));
    let Some((head, rest)) = bytes.split_at_checked(HEAD_BYTES) else { return };
    let mut storage = HeapStorage::new(params);
    let fresh = SealedVerifier::<Blake2s, _>::new(params, *key.pads(), 3, storage.lend(), &key)
        .expect("valid");
    let Ok(mut verifier) = (if rest.is_empty() { Ok(fresh) } else { fresh.resume(rest) }) else {
        return;
    };
    for columns in 0..64 {
        let id = |column| mumhors_scheme::KeyId { row: u32::from(head[0]) % 4, column };
        let secrets =
            [columns / 8, columns % 8].map(|column| key.one_time_secret::<Blake2s>(id(column)));
        let before = verifier.save();
        let Ok(outcome) = verifier.verify(b"", &[head, secrets.as_flattened(), &[0; 4]].concat());
        assert!(outcome.is_ok() || verifier.save() == before);
    }
}

/// Shows a restored verifier real secrets, in and out of place.
fn go_on_from(saved: &[u8], policy: Policy) {
    let (params, key) =
        (Params::new(8, 2, 2, 4).expect("valid"), SecretKey::new([1; 32], [[2; 32]; 3]));
    let mut storage = HeapStorage::new(params);
    let verifier = Verifier::<Blake2s, _>::new(params, *key.pads(), policy, storage.lend(), &key);
    let Ok(mut verifier) = verifier.expect("valid").resume(saved) else { return };
    for &byte in saved.iter().rev().take(16) {
        let secret = |column: u8| {
            key.one_time_secret::<Blake2s>(mumhors_scheme::KeyId {
                row: (byte >> 6).into(),
                column: (column & 7).into(),
            })
        };
        let signature = [&secret(byte)[..], &secret(byte >> 3), &[0; 4]].concat();
        let Ok(_) = verifier.verify((byte % 3).into(), &[byte], &signature);
    }
}
