//! Watches what leaves the chip, as an eavesdropper and as the verifier. It trusts no model of the signer.

use std::collections::HashSet;

use mumhors_protocol::frame::Decoder;
use mumhors_protocol::{Signed, kind};
use mumhors_scheme::{
    Blake2s, DIGEST_BYTES, HeapStorage, Params, Policy, SealedVerifier, SecretKey, Variant,
    Verifier,
};

use crate::avr::wire::ANSWER_BYTES;

/// A key is known by its first bytes. Fewer than these give nothing away.
const TELLING_BYTES: usize = 8;

enum Either<'a> {
    Published(Verifier<'a, Blake2s, &'a SecretKey>),
    Sealed(SealedVerifier<'a, Blake2s, &'a SecretKey>),
}

pub(super) struct Witness<'a> {
    verifier: Either<'a>,
    revealed: HashSet<[u8; TELLING_BYTES]>,
    /// Where the one-time keys are in the body of an answer.
    keys_at: std::ops::Range<usize>,
}

impl<'a> Witness<'a> {
    pub(super) fn new(
        params: Params,
        variant: Variant,
        key: &'a SecretKey,
        storage: &'a mut HeapStorage<u64>,
    ) -> Self {
        let (pads, storage) = (*key.pads(), storage.lend());
        let verifier = match variant {
            Variant::Published => {
                Verifier::new(params, pads, Policy::Strict, storage, key).map(Either::Published)
            }
            _ => SealedVerifier::new(params, pads, variant.history(), storage, key)
                .map(Either::Sealed),
        };
        let seal_bytes = variant.packet_bytes(params) - params.signature_bytes() as usize;
        let first = size_of::<Signed>() + seal_bytes;
        Self {
            verifier: verifier.expect("the parameters can sign"),
            revealed: HashSet::new(),
            keys_at: first..first + usize::from(params.k()) * DIGEST_BYTES,
        }
    }

    /// Takes the keys from an answer for a new message, whole or cut short. Returns how many there
    /// were, and how many of those had been revealed before.
    pub(super) fn collect(&mut self, heard: &[u8]) -> (u64, u64) {
        let (mut decoder, mut buffer) = (Decoder::IDLE, [0; ANSWER_BYTES]);
        let whole = heard.iter().find_map(|&byte| decoder.push(byte, &mut buffer)?.ok());
        let [_, kind::SIGN, body @ ..] = &buffer[..whole.unwrap_or(decoder.bytes_so_far())] else {
            return (0, 0);
        };
        let keys = &body[self.keys_at.start.min(body.len())..self.keys_at.end.min(body.len())];
        let keys = keys.chunks(DIGEST_BYTES).filter_map(<[u8]>::first_chunk);
        keys.fold((0, 0), |(all, reused), &key| {
            (all + 1, reused + u64::from(!self.revealed.insert(key)))
        })
    }

    pub(super) fn accepts(&mut self, run: u32, message: &[u8], packet: &[u8]) -> bool {
        match &mut self.verifier {
            Either::Published(verifier) => {
                matches!(verifier.verify(run, message, packet), Ok(Ok(())))
            }
            Either::Sealed(verifier) => matches!(verifier.verify(message, packet), Ok(Ok(_))),
        }
    }
}
