//! What the host makes of the messages that a device signs.

use mumhors_protocol::{Refill, Signed, kind};
use mumhors_scheme::{Backend, Bitmap, Blake2s, Eviction, Exhausted, Policy, SecretKey};
use zerocopy::{FromBytes, FromZeros};

use crate::support::parties::{AnySigner, Room};
use crate::{Error, Result};

pub(super) struct HostSigner<'a> {
    /// The signer, or `None` once its key pair is exhausted.
    signer: Option<AnySigner<'a, Blake2s>>,
    packet_bytes: usize,
}

impl<'a> HostSigner<'a> {
    /// A host signer whose run begins at row `run`.
    pub(super) fn new(room: &'a mut Room, key: &'a SecretKey, run: u32) -> Self {
        let packet_bytes = room.packet_bytes();
        let (mut signer, _) = room.parties(key, Policy::Strict).expect("the parameters can sign");
        Self { signer: signer.reset_past(run).is_ok().then_some(signer), packet_bytes }
    }

    /// Signs and updates, unless it is exhausted.
    pub(super) fn sign(&mut self, message: &[u8]) -> Option<Answer> {
        let mut packet = vec![0; self.packet_bytes];
        let updated = self.signer.take()?.sign(message, &mut packet);
        let mut answer = Answer { packet, refill: Refill::new_zeroed(), rows: Vec::new() };
        match updated {
            Ok((signer, eviction)) => answer.note(self.signer.insert(signer).bitmap(), eviction),
            Err(Exhausted { keys_stranded }) => answer.refill.keys_stranded = keys_stranded.into(),
        }
        Some(answer)
    }
}

/// What the host and the device must agree on after a signing.
pub(super) struct Answer {
    pub(super) packet: Vec<u8>,
    pub(super) refill: Refill,
    pub(super) rows: Vec<u8>,
}

impl Answer {
    /// Takes apart a device's reply to a request to sign. `None` if it did not sign.
    pub(super) fn parse(
        (kind, body): (u8, Vec<u8>),
        packet_bytes: usize,
    ) -> Option<(Signed, Self)> {
        let (signed, rest) = Signed::read_from_prefix(&body).ok().filter(|_| kind == kind::SIGN)?;
        let (packet, rows) = rest.split_at_checked(packet_bytes)?;
        Some((signed, Self { packet: packet.into(), refill: signed.refill, rows: rows.into() }))
    }

    fn note(&mut self, bitmap: &Bitmap<Backend>, eviction: Option<Eviction>) {
        if let Some(Eviction { row, keys_lost }) = eviction {
            (self.refill.evicted_row, self.refill.keys_lost) = (row.into(), keys_lost.into());
        }
        self.refill.next_row = bitmap.next_row().into();
        for row in bitmap.held_rows() {
            self.rows.extend([row.number(), row.live_keys()].map(u32::to_le_bytes).as_flattened());
            self.rows.extend(row.bytes());
        }
    }

    pub(super) fn counter(&self) -> u32 {
        self.packet.last_chunk().copied().map_or(0, u32::from_le_bytes)
    }

    pub(super) fn difference(&self, other: &Self) -> Option<String> {
        if let Some(byte) = self.packet.iter().zip(&other.packet).position(|(a, b)| a != b) {
            Some(format!("byte {byte} of the packet"))
        } else if self.refill != other.refill {
            Some("what the refill did".into())
        } else {
            (self.rows != other.rows).then(|| "the bitmap after the update".into())
        }
    }
}

pub(super) fn check_stack(signed: &Signed) -> Result<()> {
    match signed.stack_spare.get() {
        0 => Err(Error::Check("the firmware's stack overflowed".into())),
        _ => Ok(()),
    }
}

/// The two answers of a chip with no packet buffer, as the one answer of a chip that has one.
pub(super) fn joined(packet: &[u8], (kind, body): (u8, Vec<u8>)) -> (u8, Vec<u8>) {
    match (kind, body.split_at_checked(size_of::<Signed>())) {
        (kind::UPDATE, Some((signed, rows))) => (kind::SIGN, [signed, packet, rows].concat()),
        _ => (kind::INVALID, body),
    }
}
