//! Finds the frames among the bytes that leave one serial port.

use mumhors_keys::open_frame;
use mumhors_scheme::frame_bytes::{END, VERSION};

/// The most bytes that a stretch may have. It is more than the longest frame, even if every byte of that is escaped.
const MOST_BYTES: usize = 16 << 10;

/// The bytes between two ends of frames, if they begin as a frame does.
pub(super) struct Stretch {
    /// The bytes as they were on the line, with their escapes.
    pub(super) bytes: Vec<u8>,
    /// The time in ticks at which the stretch's first byte left the port.
    pub(super) began_at: u64,
    /// Whether the stretch has a start of its own, as each of the library's frames has. Otherwise
    /// it follows the end of a frame, and may be the sketch's own data.
    pub(super) has_own_start: bool,
}

#[derive(Default)]
enum State {
    /// In bytes that are no frame.
    #[default]
    Other,
    /// Just after a byte that begins or ends a frame.
    AtEnd {
        has_ended_a_frame: bool,
    },
    In(Stretch),
}

#[derive(Default)]
pub(super) struct Line {
    state: State,
}

impl Stretch {
    /// Its message and packet, as far as they go, and whether it is a whole frame.
    pub(super) fn content(&self) -> (Vec<u8>, bool) {
        open_frame(&self.bytes).unwrap_or_default()
    }
}

impl Line {
    /// Returns the stretch that this byte ends.
    pub(super) fn push(&mut self, byte: u8, now: u64) -> Option<Stretch> {
        match (&mut self.state, byte) {
            (_, END) => {
                let ended = self.break_off();
                self.state = State::AtEnd {
                    has_ended_a_frame: ended.as_ref().is_some_and(|it| it.content().1),
                };
                return ended;
            }
            (&mut State::AtEnd { has_ended_a_frame }, VERSION) => {
                self.state = State::In(Stretch {
                    bytes: vec![byte],
                    began_at: now,
                    has_own_start: !has_ended_a_frame,
                });
            }
            (State::In(stretch), _) if stretch.bytes.len() < MOST_BYTES => stretch.bytes.push(byte),
            _ => return self.break_off(),
        }
        None
    }

    /// The stretch that has begun and not ended.
    pub(super) fn open(&self) -> Option<&Stretch> {
        if let State::In(stretch) = &self.state { Some(stretch) } else { None }
    }

    /// Takes the stretch that has begun and not ended. What follows is no frame until the next one starts.
    pub(super) fn break_off(&mut self) -> Option<Stretch> {
        if let State::In(stretch) = std::mem::take(&mut self.state) { Some(stretch) } else { None }
    }
}
