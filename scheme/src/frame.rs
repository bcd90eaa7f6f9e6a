//! Frames, which carry a message and its packet over a serial line. `mumhors verify --stream` reads them.
//!
//! ```text
//! frame = C0 ‖ escaped(01 ‖ message ‖ packet ‖ CRC-32 of these) ‖ C0
//! ```
//!
//! The escapes are those of SLIP (RFC 1055), so C0 appears nowhere else.

/// Writes one frame, a byte at a time.
///
/// ```
/// let mut line = Vec::new();
/// let mut frame = mumhors_scheme::Frame::begin(|byte| line.push(byte));
/// frame.put(b"72 bpm");
/// // Then the packet: `signer.sign_to(b"72 bpm", |piece| frame.put(piece))`.
/// frame.finish();
/// assert!(line.starts_with(b"\xc0\x0172 bpm") && line.ends_with(b"\xc0"));
/// ```
pub struct Frame<F> {
    send: F,
    crc: u32,
}

/// The length in bytes of the longest message that a frame may carry.
pub const MAX_FRAMED_MESSAGE: usize = 1024;

/// The bytes that have a meaning in a frame.
#[doc(hidden)]
pub mod bytes {
    /// The format's version, which comes first.
    pub const VERSION: u8 = 1;
    /// Begins and ends a frame.
    pub const END: u8 = 0xc0;
    /// Begins an escape. [`ESCAPED_END`] or [`ESCAPED_ESCAPE`] follows it.
    pub const ESCAPE: u8 = 0xdb;
    /// After [`ESCAPE`], this stands for a data byte that equals [`END`].
    pub const ESCAPED_END: u8 = 0xdc;
    /// After [`ESCAPE`], this stands for a data byte that equals [`ESCAPE`].
    pub const ESCAPED_ESCAPE: u8 = 0xdd;
}

/// The CRC-32 polynomial that zlib uses, lowest bit first.
const POLYNOMIAL: u32 = 0xedb8_8320;

impl<F: FnMut(u8)> Frame<F> {
    /// Begins a frame, which also ends one that was torn before it.
    pub fn begin(mut send: F) -> Self {
        send(bytes::END);
        let mut frame = Self { send, crc: u32::MAX };
        frame.put(&[bytes::VERSION]);
        frame
    }

    /// Adds the message, and after it the pieces of the packet.
    #[inline(never)]
    pub fn put(&mut self, piece: &[u8]) {
        for &byte in piece {
            // Bit by bit, since a table would take a small chip's RAM.
            let step = |crc: u32, _| if crc & 1 == 1 { crc >> 1 ^ POLYNOMIAL } else { crc >> 1 };
            self.crc = (0..8u8).fold(self.crc ^ u32::from(byte), step);
            if let bytes::END | bytes::ESCAPE = byte {
                (self.send)(bytes::ESCAPE);
            }
            (self.send)(match byte {
                bytes::END => bytes::ESCAPED_END,
                bytes::ESCAPE => bytes::ESCAPED_ESCAPE,
                plain => plain,
            });
        }
    }

    /// Ends the frame.
    pub fn finish(mut self) {
        self.put(&(!self.crc).to_le_bytes());
        (self.send)(bytes::END);
    }
}
