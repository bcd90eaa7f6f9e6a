//! One attempt: a new key, its real signer and verifier, and a forger between them.
//!
//! The forger uses only what is public: the pads, the public keys, the packets that it has seen, and
//! the two bitmaps, which follow from those.

use std::collections::HashMap;

use mumhors_scheme::{
    Blake2b, DIGEST_BYTES, Digest, Hash, Indices, KeyId, Params, Place, PrefixHash, SecretKey,
    Variant,
};
use rand::Rng;
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::support::parties::{AnySigner, AnyVerifier};

pub(super) struct Scene<'a> {
    pub(super) params: Params,
    pub(super) variant: Variant,
    /// The last index sets in a forged packet's history. Those before them are zeros.
    pub(super) history: Vec<u8>,
    key: &'a SecretKey,
    signer: Option<AnySigner<'a, Blake2b>>,
    pub(super) verifier: AnyVerifier<'a, Blake2b>,
    rng: Xoshiro256PlusPlus,
    /// Every secret seen, by its public key.
    seen: HashMap<Digest, Digest>,
    /// Messages that the forger has hashed in its search.
    pub(super) hashes: u64,
}

/// A message, and the indices that the forger has worked out for it.
#[derive(Clone)]
pub(super) struct Guess {
    pub(super) message: Digest,
    pub(super) indices: Indices,
    /// The run and position that the message was hashed for. Against a sealed key, the indices hold only there.
    pub(super) spot: Spot,
}

/// Where a forged packet says that it stands.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Spot {
    pub(super) run: u32,
    pub(super) position: u64,
}

impl Guess {
    pub(super) fn set(&self) -> Vec<u16> {
        let mut set = self.indices.as_slice().to_vec();
        set.sort_unstable();
        set
    }
}

impl<'a> Scene<'a> {
    pub(super) fn new(
        variant: Variant,
        key: &'a SecretKey,
        (signer, verifier): (AnySigner<'a, Blake2b>, AnyVerifier<'a, Blake2b>),
        rng: Xoshiro256PlusPlus,
    ) -> Self {
        let (params, seen) = (signer.bitmap().params(), HashMap::new());
        let history = Vec::new();
        Self { params, variant, history, key, signer: Some(signer), verifier, rng, seen, hashes: 0 }
    }

    pub(super) fn pads(&self) -> &'a mumhors_scheme::Pads {
        self.key.pads()
    }

    pub(super) fn random_message(&mut self) -> Digest {
        let mut message = Digest::default();
        self.rng.fill_bytes(&mut message);
        message
    }

    /// Has the signer sign, and keeps the packet from the verifier.
    pub(super) fn overhear(&mut self, message: &[u8]) -> Vec<u8> {
        let mut packet = vec![0; self.variant.packet_bytes(self.params)];
        let signer = self.signer.take().expect("the key has the rows");
        self.signer = signer.sign(message, &mut packet).ok().map(|(signer, _)| signer);
        let secrets =
            self.secrets_in(&packet).iter().map(|secret| (Blake2b::digest(secret), *secret));
        self.seen.extend(secrets);
        packet
    }

    pub(super) fn overhear_any(&mut self, count: u64) {
        for _ in 0..count {
            let message = self.random_message();
            self.overhear(&message);
        }
    }

    /// Resets the signer, and returns the row at which its new run begins.
    pub(super) fn await_reset(&mut self) -> u32 {
        let signer = self.signer.as_mut().expect("the key has the rows");
        signer.reset_past(0).expect("the key has the rows")
    }

    pub(super) fn secrets_in<'p>(&self, packet: &'p [u8]) -> &'p [Digest] {
        packet[packet.len() - self.params.signature_bytes() as usize..]
            .as_chunks::<DIGEST_BYTES>()
            .0
    }

    /// For each column of a row, its secret if that has been seen.
    pub(super) fn known_in(&self, row: u32) -> Vec<Option<Digest>> {
        let mut public = vec![Digest::default(); self.params.t() as usize];
        self.key.public_row::<Blake2b>(row, &mut public);
        public.iter().map(|image| self.seen.get(image).copied()).collect()
    }

    /// The keys that the signer would reveal for these indices.
    pub(super) fn keys_for(&self, indices: &[u16]) -> Vec<KeyId> {
        let (bitmap, mut places) = (
            self.signer.as_ref().expect("the key has the rows").bitmap(),
            vec![Place::default(); indices.len()],
        );
        bitmap.locate(indices, &mut places);
        places.into_iter().map(|place| bitmap.key_at(place)).collect()
    }

    /// The indices that the verifier would derive for a message in this packet.
    pub(super) fn indices_of(&self, message: &[u8], packet: &[u8]) -> Indices {
        let digest = match &self.verifier {
            AnyVerifier::Published(_) => Blake2b::digest(message),
            AnyVerifier::Sealed(verifier) => {
                Blake2b::digest_after(&verifier.prefix(packet).expect("it is in step"), message)
            }
        };
        Indices::derive::<Blake2b>(self.params, self.pads(), &digest)
    }

    /// A random message, hashed for the key's first signature. It does not count as search.
    pub(super) fn free_guess(&mut self) -> Guess {
        self.hash_at(Spot::default())
    }

    pub(super) fn guess(&mut self) -> Guess {
        self.guess_at(Spot::default())
    }

    pub(super) fn guess_at(&mut self, spot: Spot) -> Guess {
        self.hashes += 1;
        self.hash_at(spot)
    }

    fn hash_at(&mut self, spot: Spot) -> Guess {
        let message = self.random_message();
        Guess { indices: self.indices_of(&message, &self.packet(spot, &[], 0)), message, spot }
    }

    /// Builds a forged packet, with a salt of zeros, and zeros for the secrets that are not given.
    pub(super) fn packet(
        &self,
        Spot { run, position }: Spot,
        secrets: &[Digest],
        counter: u32,
    ) -> Vec<u8> {
        let mut packet = vec![0; self.variant.packet_bytes(self.params)];
        if self.variant != Variant::Published {
            packet[..4].copy_from_slice(&run.to_le_bytes());
            packet[4..12].copy_from_slice(&position.to_le_bytes());
        }
        let (start, end) =
            (packet.len() - self.params.signature_bytes() as usize, packet.len() - 4);
        packet[start - self.history.len()..start].copy_from_slice(&self.history);
        packet[start..][..size_of_val(secrets)].copy_from_slice(secrets.as_flattened());
        packet[end..].copy_from_slice(&counter.to_le_bytes());
        packet
    }

    /// Whether the verifier accepts the guess. It is sent only if every index has a secret.
    pub(super) fn forge(
        &mut self,
        guess: &Guess,
        spot: Spot,
        secret: impl Fn(u16) -> Option<Digest>,
    ) -> bool {
        let secrets: Option<Vec<Digest>> =
            guess.indices.as_slice().iter().map(|&index| secret(index)).collect();
        secrets.is_some_and(|secrets| {
            // Anywhere else a sealed message has another hash, so offering it is one more try.
            self.hashes += u64::from(self.variant != Variant::Published && spot != guess.spot);
            let packet = self.packet(spot, &secrets, guess.indices.counter());
            self.verifier.accepts(spot.run, &guess.message, &packet)
        })
    }

    /// Offers the guess as the first signature of `run`. The window is then the run's first row, so
    /// an index is a column.
    pub(super) fn forge_at_start(&mut self, guess: &Guess, run: u32) -> bool {
        let known = self.known_in(run);
        self.forge(guess, Spot { run, position: 0 }, |index| known[usize::from(index)])
    }
}
