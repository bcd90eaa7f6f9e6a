//! What the host makes of the messages that a device signs.

use mumhors_protocol::{Refill, Signed};
use mumhors_scheme::{
    Backend, Bitmap, Blake2s, Eviction, Exhausted, HeapStorage, Params, SealedSigner, SecretKey,
    Signer, Variant,
};
use zerocopy::{FromBytes, FromZeros};

/// What a [`HostSigner`] borrows.
pub(super) struct HostMemory {
    params: Params,
    variant: Variant,
    storage: HeapStorage<u64>,
    history: Vec<u8>,
}

enum Either<'a> {
    Published(Signer<'a, Blake2s, Backend>),
    Sealed(SealedSigner<'a, Blake2s, Backend>),
}

pub(super) struct HostSigner<'a> {
    /// `None` once it is exhausted.
    signer: Option<Either<'a>>,
    packet_bytes: usize,
}

impl HostMemory {
    pub(super) fn new(params: Params, variant: Variant) -> Self {
        let history = vec![0; variant.history_bytes(params)];
        Self { params, variant, storage: HeapStorage::new(params), history }
    }

    /// A signer whose run begins at that row.
    pub(super) fn signer<'a>(&'a mut self, key: &'a SecretKey, run: u32) -> HostSigner<'a> {
        let (params, storage, backend) = (self.params, self.storage.lend(), Backend::fastest());
        let signer = match self.variant {
            Variant::Published => {
                Signer::new(params, key, storage, backend).ok().and_then(|mut signer| {
                    signer.reset_past(run).is_ok().then_some(Either::Published(signer))
                })
            }
            _ => SealedSigner::new(params, key, storage, backend, &mut self.history).ok().and_then(
                |mut signer| signer.reset_past(run).is_ok().then_some(Either::Sealed(signer)),
            ),
        };
        HostSigner { signer, packet_bytes: self.variant.packet_bytes(params) }
    }
}

impl HostSigner<'_> {
    /// Signs and updates, unless it is exhausted.
    pub(super) fn sign(&mut self, message: &[u8]) -> Option<Answer> {
        let mut packet = vec![0; self.packet_bytes];
        let updated = match self.signer.take()? {
            Either::Published(signer) => (signer.sign(message, &mut packet).update())
                .map(|(signer, eviction)| (Either::Published(signer), eviction)),
            Either::Sealed(signer) => (signer.sign(message, &mut packet).update())
                .map(|(signer, eviction)| (Either::Sealed(signer), eviction)),
        };
        let mut answer = Answer { packet, refill: Refill::new_zeroed(), rows: Vec::new() };
        match updated {
            Ok((signer, eviction)) => match self.signer.insert(signer) {
                Either::Published(signer) => answer.note(signer.bitmap(), eviction),
                Either::Sealed(signer) => answer.note(signer.bitmap(), eviction),
            },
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
    /// Takes apart the body of a device's answer.
    pub(super) fn parse(body: &[u8], packet_bytes: usize) -> Option<(Signed, Self)> {
        let (signed, rest) = Signed::read_from_prefix(body).ok()?;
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
