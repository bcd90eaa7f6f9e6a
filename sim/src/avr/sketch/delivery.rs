//! Compares the frames that the library wrote with those that left the serial ports.

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hasher};

/// How many first bytes a stretch on a line must share with one of the library's frames to be taken for it.
pub(super) const START_BYTES: usize = 4;

struct Unsent {
    /// The time in ticks at which the library finished the frame.
    made_at: u64,
    /// The address of the `write` that took it.
    writer: u32,
    bytes: usize,
}

#[derive(Default)]
pub(super) struct Delivery {
    starts: HashSet<[u8; START_BYTES]>,
    /// Frames that the library has finished and that have not left, by their names.
    unsent: HashMap<u64, Unsent>,
    /// The names of all frames that have left whole.
    sent: HashSet<u64>,
    /// For each `write` whose frames go to a serial port, when the last of those that left was made.
    last_sent_of: HashMap<u32, u64>,
    /// How many of the unsent frames have already been reported as damaged.
    reported: u64,
}

/// A short hash of a message and its packet.
fn name_of(content: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(content);
    hasher.finish()
}

impl Delivery {
    /// Remembers how one of the library's frames starts. `start` follows the byte that begins a frame.
    pub(super) fn note_start(&mut self, start: [u8; START_BYTES]) {
        self.starts.insert(start);
    }

    pub(super) fn begins_as_one_of_ours(&self, bytes: &[u8]) -> bool {
        match bytes.first_chunk() {
            Some(start) => self.starts.contains(start),
            None => self.starts.iter().any(|start| start.starts_with(bytes)),
        }
    }

    /// Notes that the library has finished a frame. On a fast line, the frame has left before the library returns.
    pub(super) fn note_made(&mut self, content: &[u8], writer: u32, now: u64) {
        if self.sent.contains(&name_of(content)) {
            self.last_sent_of.insert(writer, now);
        } else {
            self.unsent
                .insert(name_of(content), Unsent { made_at: now, writer, bytes: content.len() });
        }
    }

    /// Notes that a whole frame has left a port, and returns whether this is the first time that it has.
    pub(super) fn note_sent(&mut self, content: &[u8]) -> bool {
        if let Some(Unsent { made_at, writer, .. }) = self.unsent.remove(&name_of(content)) {
            let last = self.last_sent_of.entry(writer).or_default();
            *last = made_at.max(*last);
        }
        self.sent.insert(name_of(content))
    }

    pub(super) fn note_damaged(&mut self) {
        self.reported += 1;
    }

    pub(super) fn frames_sent(&self) -> u64 {
        self.sent.len() as u64
    }

    /// Ends a time in which the chip had power. Returns when the first lost frame was made, and how many were
    /// lost beyond those that were reported as damaged.
    ///
    /// A frame is lost if a later one of the same `write` has left, or if more are waiting than `ram_bytes` hold.
    pub(super) fn take_lost(&mut self, ram_bytes: usize) -> Option<(u64, u64)> {
        let for_serial =
            self.unsent.values().filter_map(|it| Some((it, *self.last_sent_of.get(&it.writer)?)));
        let are_too_many = for_serial.clone().map(|(it, _)| it.bytes).sum::<usize>() > ram_bytes;
        let lost = for_serial
            .filter(|(it, last_sent)| are_too_many || it.made_at < *last_sent)
            .map(|(it, _)| it.made_at);
        let (first, count) = (lost.clone().min(), lost.count() as u64);
        self.unsent.clear();
        first.zip(count.checked_sub(std::mem::take(&mut self.reported)).filter(|&count| count > 0))
    }
}
