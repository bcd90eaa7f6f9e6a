//! One life's key pair and messages, for a workload that is not random.

use mumhors_scheme::{Blake2b, Digest, Hash, Indices, Params, SecretKey};
use rand::Rng;
use rand_xoshiro::Xoshiro256PlusPlus;

use super::bitmap::IndexSource;
use crate::IndexSampler;
use crate::support::random::{Purpose, TrialSeed, pinned_below, random_key};
use crate::workload::Readings;

/// The messages that there are to sign.
#[derive(Clone, Copy)]
pub(super) enum Supply<'a> {
    /// Each message is drawn at random from a set of this many.
    Repeated(u32),
    /// The readings of a file, in order, starting over after the last.
    Read(&'a Readings),
    /// Every message is new.
    Fresh,
}

pub(super) struct MessageStream<'a> {
    supply: Supply<'a>,
    rng: Xoshiro256PlusPlus,
    /// The random bytes that a made-up message consists of. The message's number replaces the first 8.
    pattern: Digest,
    next_in_order: usize,
}

impl<'a> MessageStream<'a> {
    pub(super) fn new(seed: TrialSeed, supply: Supply<'a>) -> (SecretKey, Self) {
        let (mut rng, mut pattern) = (seed.scalar_rng(Purpose::Workload), Digest::default());
        let key = random_key(&mut rng);
        rng.fill_bytes(&mut pattern);
        (key, Self { supply, rng, pattern, next_in_order: 0 })
    }

    /// Which message comes next.
    #[inline(always)]
    pub(super) fn next_number(&mut self) -> usize {
        match self.supply {
            Supply::Repeated(count) => return pinned_below(&mut self.rng, count) as usize,
            Supply::Read(readings) if self.next_in_order == readings.digests.len() => {
                self.next_in_order = 0
            }
            _ => {}
        }
        self.next_in_order += 1;
        self.next_in_order - 1
    }

    pub(super) fn message(&mut self, number: usize) -> &[u8] {
        if let Supply::Read(readings) = self.supply {
            return &readings.messages[number];
        }
        self.pattern[..8].copy_from_slice(&(number as u64).to_le_bytes());
        &self.pattern
    }

    fn digest(&mut self, number: usize) -> Digest {
        match self.supply {
            Supply::Read(readings) => readings.digests[number],
            _ => Blake2b::digest(self.message(number)),
        }
    }
}

/// The indices of a published key's repeated messages. A message has the same ones each time, so
/// they are derived when it first comes.
pub(super) struct RepeatedIndices<'a> {
    params: Params,
    key: SecretKey,
    stream: MessageStream<'a>,
    /// For each message, where its indices end in `indices`. It is 0 until the message has come.
    ends: Vec<u32>,
    indices: Vec<u16>,
    /// Stands in for the hash, which cannot give indices into a window that is no power of two.
    pub(super) in_place_of_hash: Option<IndexSampler>,
}

impl<'a> RepeatedIndices<'a> {
    /// Prepares for a `supply` that has `count` messages.
    pub(super) fn new(seed: TrialSeed, supply: Supply<'a>, count: usize) -> Self {
        let (key, stream) = MessageStream::new(seed, supply);
        Self {
            params: seed.params,
            key,
            stream,
            ends: vec![0; count],
            indices: Vec::new(),
            in_place_of_hash: None,
        }
    }

    #[cold]
    fn derive(&mut self, number: usize) {
        if let Some(sampler) = &mut self.in_place_of_hash {
            self.indices.extend_from_slice(sampler.next_signing());
        } else {
            let digest = self.stream.digest(number);
            let derived = Indices::derive::<Blake2b>(self.params, self.key.pads(), &digest);
            self.indices.extend_from_slice(derived.as_slice());
        }
        self.ends[number] = self.indices.len() as u32;
    }
}

impl IndexSource for RepeatedIndices<'_> {
    #[inline(always)]
    fn next_signing(&mut self, _: impl Iterator<Item = u32>) -> &[u16] {
        let number = self.stream.next_number();
        if self.ends[number] == 0 {
            self.derive(number);
        }
        let end = self.ends[number] as usize;
        &self.indices[end - usize::from(self.params.k())..end]
    }
}
