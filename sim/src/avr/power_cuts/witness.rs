//! Watches what leaves the chip, as an eavesdropper and as the verifier. It trusts no model of the signer.

use std::collections::HashSet;

use mumhors_protocol::frame::Decoder;
use mumhors_protocol::{Signed, kind};
use mumhors_scheme::{Blake2s, DIGEST_BYTES, Params, Policy, SecretKey, Variant};

use crate::avr::wire::ANSWER_BYTES;
use crate::support::parties::{AnyVerifier, Room};

/// How many of its first bytes identify a one-time key. Fewer than these give nothing away.
const TELLING_BYTES: usize = 8;

pub(super) struct Witness<'a> {
    pub(super) verifier: AnyVerifier<'a, Blake2s>,
    revealed: HashSet<[u8; TELLING_BYTES]>,
    /// Where the one-time keys are in a packet.
    keys_at: std::ops::Range<usize>,
}

impl<'a> Witness<'a> {
    pub(super) fn new(
        params: Params,
        variant: Variant,
        key: &'a SecretKey,
        room: &'a mut Room,
    ) -> Self {
        let (_, verifier) = room.parties(key, Policy::Strict).expect("the parameters can sign");
        let seal_bytes = variant.packet_bytes(params) - params.signature_bytes() as usize;
        Self {
            verifier,
            revealed: HashSet::new(),
            keys_at: seal_bytes..seal_bytes + usize::from(params.k()) * DIGEST_BYTES,
        }
    }

    /// Takes the keys from an answer for a new message, whole or cut short. Returns how many there
    /// were, and how many of those had been revealed before.
    pub(super) fn collect(&mut self, heard: &[u8]) -> (u64, u64) {
        let (mut decoder, mut buffer) = (Decoder::IDLE, [0; ANSWER_BYTES]);
        let whole = heard.iter().find_map(|&byte| decoder.push(byte, &mut buffer)?.ok());
        let body = match &buffer[..whole.unwrap_or(decoder.bytes_so_far())] {
            [_, kind::SIGN, body @ ..] => body.get(size_of::<Signed>()..).unwrap_or_default(),
            [_, kind::PACKET, packet @ ..] => packet,
            _ => return (0, 0),
        };
        let keys = &body[self.keys_at.start.min(body.len())..self.keys_at.end.min(body.len())];
        let keys = keys.chunks(DIGEST_BYTES).filter_map(<[u8]>::first_chunk);
        keys.fold((0, 0), |(all, reused), &key| {
            (all + 1, reused + u64::from(!self.revealed.insert(key)))
        })
    }
}
