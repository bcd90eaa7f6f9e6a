//! A verifier that keeps its state in memory alone, for checking a simulated device.

use std::path::Path;

use mumhors_scheme::frame_bytes::{END, ESCAPE, ESCAPED_END, VERSION};

use super::Finding;
use super::batch::{self, Progress};
use super::frames::{Found, Piece};
use super::reuse::Reuse;
use crate::{KeyLife, PublicKey, Result};

/// It verifies strictly from the start of the key pair's life, and it overhears every one-time key.
pub struct Listener {
    public: PublicKey,
    progress: Progress,
    reuse: Reuse,
}

impl Listener {
    /// # Errors
    /// As [`PublicKey::open`].
    pub fn new(public: &Path) -> Result<Self> {
        Ok(Self {
            public: PublicKey::open(public)?,
            progress: Progress::default(),
            reuse: Reuse::default(),
        })
    }

    /// The key that it verifies with.
    pub fn public(&self) -> &PublicKey {
        &self.public
    }

    /// `content` is a message and its packet, which came at this `time`. Returns the signature's run and how
    /// far the key pair has come, or why it is rejected.
    ///
    /// # Errors
    /// If the public key cannot be read.
    pub fn verify(
        &mut self,
        content: &[u8],
        time: f64,
    ) -> Result<std::result::Result<(u32, KeyLife), String>> {
        self.reuse.note_whole(content, self.public.params().k().into(), time);
        let piece = Piece { offset: 0, bytes: content.len() as u64, content: Ok(0..content.len()) };
        let found = Found { pieces: vec![piece], contents: content.into() };
        let batch = batch::verify(&self.public, &found, std::mem::take(&mut self.progress))?;
        let mut batch = batch.expect("it saved this state itself");
        batch.failure.map_or(Ok(()), Err)?;
        self.progress = batch.progress;
        Ok(match batch.arrivals.remove(0).finding {
            Finding::Accepted { run, life, .. } => Ok((run, life)),
            Finding::Rejected(why) | Finding::Skipped(why) => Err(why),
        })
    }

    /// Watches for reused one-time keys in `content`, which is only the start of a message and its packet.
    pub fn overhear_torn(&mut self, content: &[u8], time: f64) {
        self.reuse.note_torn(content, time);
    }

    /// How often a one-time key served a further signature, and when one first did. `None` if none did.
    ///
    /// # Errors
    /// If the public key cannot be read.
    pub fn keys_reused(&mut self) -> Result<Option<(u64, f64)>> {
        self.reuse.count(&mut self.public)
    }
}

/// The message and the packet in the bytes between two ends of frames, and whether that frame is whole.
/// `None` if they do not begin as a frame does.
pub fn open_frame(stretch: &[u8]) -> Option<(Vec<u8>, bool)> {
    let mut bytes = stretch.iter().copied();
    let next = || match bytes.next()? {
        ESCAPE => Some(if bytes.next()? == ESCAPED_END { END } else { ESCAPE }),
        byte => Some(byte),
    };
    let plain: Vec<u8> = std::iter::from_fn(next).collect();
    let checked = plain
        .split_last_chunk()
        .filter(|&(checked, &crc)| crc32fast::hash(checked) == u32::from_le_bytes(crc));
    match checked.map_or(&plain[..], |(checked, _)| checked) {
        [VERSION, content @ ..] => Some((content.into(), checked.is_some())),
        _ => None,
    }
}
