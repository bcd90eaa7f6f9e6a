//! Takes any bytes through the parsers of the key files.

use std::path::Path;

use mumhors_scheme::{Blake2s, HeapStorage, Params, Policy, SecretKey, Verifier};

use crate::format::{self, Kind, Packet, Public, State};
use crate::secret::Stored;

/// Each file as it is, and as a body under a right checksum, which a fuzzer cannot guess.
pub fn key_file(bytes: &[u8]) {
    let sealed = Kind::ALL.map(|kind| format::seal(kind, &[bytes]));
    for file in sealed.iter().map(|file| &file[..]).chain([bytes]) {
        if let Ok(mut stored) = Stored::parse(file) {
            let _ = stored.sign(Path::new(""), &[0x1b; 32], bytes.len() % 2 == 1);
        }
        let _ = format::open::<Public>(Kind::Public, file).map(|(header, _)| header.setting());
        let _ = format::open::<Packet>(Kind::Signature, file);
        if let Ok((_, saved)) = format::open::<State>(Kind::State, file) {
            Policy::ALL.into_iter().for_each(|policy| go_on_from(saved, policy));
        }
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
