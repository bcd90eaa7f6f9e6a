//! Counts the one-time keys that serve more than one signature, as an eavesdropper would.

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hasher};

use mumhors_scheme::{DIGEST_BYTES, Digest, Hash, PublicRows};

use crate::hash_name::with_hash;
use crate::{PublicKey, Result};

/// The length in bytes of the counter that ends a signature.
const COUNTER_BYTES: usize = 4;

/// The one-time keys that have been overheard. A signature is known by all that was sent of it before the key in
/// question, so a frame that is sent again, whole or in part, is the same signature.
#[derive(Default)]
pub(super) struct Reuse {
    /// For each candidate for a one-time key, the first signature that had it. Both are short hashes.
    first_seen: HashMap<u64, u64>,
    /// The candidates that other signatures had too: when the second came, and those others.
    seen_again: HashMap<Digest, (f64, HashSet<u64>)>,
}

impl Reuse {
    /// Notes the `k` one-time keys in `content`, which is a whole message and its packet.
    pub(super) fn note_whole(&mut self, content: &[u8], k: usize, time: f64) {
        let end = content.len().saturating_sub(COUNTER_BYTES);
        self.note(
            content,
            (1..=k).rev().filter_map(|back| end.checked_sub(back * DIGEST_BYTES)),
            time,
        );
    }

    /// Notes the one-time keys that a torn frame may hold. It does not say where its message ends,
    /// so a key may begin at any byte.
    pub(super) fn note_torn(&mut self, content: &[u8], time: f64) {
        self.note(content, 0..(content.len() + 1).saturating_sub(DIGEST_BYTES), time);
    }

    fn note(&mut self, content: &[u8], rising_starts: impl Iterator<Item = usize>, time: f64) {
        let (mut before, mut hashed) = (DefaultHasher::new(), 0);
        for start in rising_starts {
            before.write(&content[hashed..start]);
            hashed = start;
            let key: &Digest = content[start..].first_chunk().expect("a key fits there");
            let (signature, mut of_key) = (before.finish(), DefaultHasher::new());
            of_key.write(key);
            if *self.first_seen.entry(of_key.finish()).or_insert(signature) != signature {
                self.seen_again.entry(*key).or_insert((time, HashSet::new())).1.insert(signature);
            }
        }
    }

    /// How often a one-time key served a further signature, and when one first did.
    ///
    /// Messages and headers repeat too. Only the public key tells which repeats are one-time keys.
    pub(super) fn count(&self, public: &mut PublicKey) -> Result<Option<(u64, f64)>> {
        with_hash!(public.hash(), H => self.count_by::<H>(public))
    }

    fn count_by<H: Hash>(&self, public: &mut PublicKey) -> Result<Option<(u64, f64)>> {
        let mut unconfirmed: HashMap<_, _> =
            self.seen_again.iter().map(|(secret, again)| (H::digest(secret), again)).collect();
        let (mut keys, mut reused) = (vec![Digest::default(); public.params().t() as usize], None);
        for row in 0..public.params().rows() {
            if unconfirmed.is_empty() {
                break;
            }
            PublicRows::<H>::read_row(public, row, &mut keys)?;
            for (time, signatures) in keys.iter().filter_map(|key| unconfirmed.remove(key)) {
                let (count, first) = reused.unwrap_or((0, *time));
                reused = Some((count + signatures.len() as u64, time.min(first)));
            }
        }
        Ok(reused)
    }
}
