//! Finds the frames of [`mumhors_scheme::Frame`] among any bytes, in bounded memory.

use std::ops::Range;

use memchr::memchr;
use mumhors_scheme::MAX_FRAMED_MESSAGE;
use mumhors_scheme::frame_bytes::{END, ESCAPE, ESCAPED_END, ESCAPED_ESCAPE, VERSION};

use super::junk::{Junk, Look};

const CRC_BYTES: usize = 4;

/// The bytes between two ends of frames, or several such stretches if none is a frame.
#[derive(Debug, PartialEq)]
pub(crate) struct Piece {
    pub(crate) offset: u64,
    pub(crate) bytes: u64,
    /// Where a whole frame's message and packet are in [`Found::contents`], or why it is none.
    pub(crate) content: Result<Range<usize>, Junk>,
}

#[derive(Default)]
pub(crate) struct Found {
    pub(crate) pieces: Vec<Piece>,
    pub(crate) contents: Vec<u8>,
}

pub(crate) struct Splitter {
    /// The start of the stretch that has not ended yet. Past the longest frame, the rest is only counted.
    pending: Vec<u8>,
    pending_bytes: u64,
    /// The offset in the stream at which the pending stretch begins.
    offset: u64,
    /// Whether the pending stretch is the rest of some junk whose start has been reported already.
    is_rest_of_junk: bool,
    longest_content: usize,
}

impl Splitter {
    pub(crate) fn new(packet_bytes: usize) -> Self {
        Self {
            pending: Vec::new(),
            pending_bytes: 0,
            offset: 0,
            is_rest_of_junk: false,
            longest_content: MAX_FRAMED_MESSAGE + packet_bytes,
        }
    }

    /// The most bytes that a frame can take on the line, which is when every byte is escaped.
    fn longest_frame(&self) -> usize {
        2 * (1 + self.longest_content + CRC_BYTES)
    }

    pub(crate) fn push(&mut self, mut bytes: &[u8], found: &mut Found) {
        while let Some(end) = memchr(END, bytes) {
            self.keep(&bytes[..end]);
            self.end_stretch(found);
            self.is_rest_of_junk = false;
            (self.offset, bytes) = (self.offset + 1, &bytes[end + 1..]);
        }
        self.keep(bytes);
    }

    /// Ends the pending stretch, and adds it to `found`. The end of a frame does this, and so does
    /// the end of the input.
    pub(crate) fn end_stretch(&mut self, found: &mut Found) {
        let (offset, bytes) = (self.offset, std::mem::take(&mut self.pending_bytes));
        if bytes == 0 {
            return;
        }
        let before = found.contents.len();
        let content =
            self.content(bytes, &mut found.contents).ok_or_else(|| found.contents.truncate(before));
        match (content.map_err(|()| self.junk(bytes)), found.pieces.last_mut()) {
            (Err(junk), Some(Piece { offset: start, bytes: length, content: Err(earlier) }))
                if earlier.covers(&junk) =>
            {
                *length = offset + bytes - *start;
            }
            (content, _) => found.pieces.push(Piece { offset, bytes, content }),
        }
        self.offset += bytes;
        self.pending.clear();
    }

    /// Where the stretch that has not ended begins, if there is one.
    pub(crate) fn pending_offset(&self) -> Option<u64> {
        (self.pending_bytes > 0).then_some(self.offset)
    }

    /// Reports the pending stretch as junk, as far as it has come, unless it may yet become a frame.
    pub(crate) fn report_pending_junk(&mut self, found: &mut Found) {
        let is_too_long = self.pending_bytes > self.longest_frame() as u64;
        if self.pending_bytes > 0 && (is_too_long || !self.begins_as_frame()) {
            self.end_stretch(found);
            self.is_rest_of_junk = true;
        }
    }

    fn keep(&mut self, bytes: &[u8]) {
        let room = self.longest_frame() - self.pending.len();
        self.pending.extend_from_slice(&bytes[..bytes.len().min(room)]);
        self.pending_bytes += bytes.len() as u64;
    }

    /// Adds the pending stretch to `contents`, and says where, if it is a whole frame.
    fn content(&self, bytes: u64, contents: &mut Vec<u8>) -> Option<Range<usize>> {
        if !self.begins_as_frame() {
            return None;
        }
        let (start, mut rest) = (contents.len(), &self.pending[..]);
        while let Some(at) = memchr(ESCAPE, rest) {
            contents.extend_from_slice(&rest[..at]);
            contents.push(match *rest.get(at + 1)? {
                ESCAPED_END => END,
                ESCAPED_ESCAPE => ESCAPE,
                _ => return None,
            });
            rest = &rest[at + 2..];
        }
        contents.extend_from_slice(rest);
        let (checked @ [VERSION, content @ ..], &crc) =
            contents[start..].split_last_chunk::<CRC_BYTES>()?
        else {
            return None;
        };
        let is_within_limit =
            bytes == self.pending.len() as u64 && content.len() <= self.longest_content;
        (is_within_limit && crc32fast::hash(checked) == u32::from_le_bytes(crc))
            .then(|| start + 1..start + 1 + content.len())
    }

    fn begins_as_frame(&self) -> bool {
        !self.is_rest_of_junk && self.pending.first() == Some(&VERSION)
    }

    fn junk(&self, bytes: u64) -> Junk {
        let look = match self.begins_as_frame() {
            true if bytes > (1 + self.longest_content + CRC_BYTES) as u64 => Look::LongFrame,
            true => Look::TornFrame,
            false => Look::Noise,
        };
        Junk::new(look, &self.pending)
    }
}
