//! Frames: SLIP (RFC 1055) around a payload and its CRC-16/CCITT-FALSE, high byte first.
//!
//! Both directions stream a byte at a time, so the device needs no buffer to send from.

/// Begins and ends each frame, and appears nowhere else.
pub const END: u8 = 0xc0;
const ESCAPE: u8 = 0xdb;
const ESCAPED_END: u8 = 0xdc;
const ESCAPED_ESCAPE: u8 = 0xdd;
/// The bytes that the checksum takes in a decoder's buffer, after the payload.
pub const CRC_BYTES: usize = 2;

/// A running CRC-16/CCITT-FALSE. It needs no table, which on AVR would take RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crc(pub u16);

impl Crc {
    /// The checksum of no bytes, from which every frame's checksum starts.
    pub const START: Self = Self(0xffff);

    /// Takes in one more byte.
    #[inline(always)]
    pub fn with(self, byte: u8) -> Self {
        let [high, low] = self.0.to_be_bytes();
        let x = high ^ byte;
        let x = x ^ (x >> 4);
        Self(u16::from_be_bytes([low ^ (x << 4) ^ (x >> 3), (x << 5) ^ x]))
    }
}

/// Writes one frame to `send`.
pub struct Encoder<F> {
    send: F,
    crc: Crc,
}

impl<F: FnMut(u8)> Encoder<F> {
    /// Begins a frame, which also ends any noise before it.
    pub fn begin(mut send: F) -> Self {
        send(END);
        Self { send, crc: Crc::START }
    }

    /// Adds to the payload.
    pub fn put(&mut self, bytes: impl IntoIterator<Item = u8>) {
        let mut crc = self.crc;
        for mut byte in bytes {
            crc = crc.with(byte);
            if let END | ESCAPE = byte {
                (self.send)(ESCAPE);
                byte = if byte == END { ESCAPED_END } else { ESCAPED_ESCAPE };
            }
            (self.send)(byte);
        }
        self.crc = crc;
    }

    /// [`Self::put`] for a slice.
    #[inline(never)]
    pub fn put_slice(&mut self, bytes: &[u8]) {
        self.put(bytes.iter().copied());
    }

    /// Ends the frame.
    pub fn finish(mut self) {
        self.put_slice(&self.crc.0.to_be_bytes());
        (self.send)(END);
    }
}

/// A frame was too long, wrongly escaped or failed its checksum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Damaged;

/// Finds frames in a stream of bytes.
#[derive(Clone, Debug)]
pub struct Decoder {
    length: usize,
    crc: Crc,
    is_escaped: bool,
    is_damaged: bool,
}

impl Decoder {
    /// A decoder that is between frames, and waits for the next one.
    pub const IDLE: Self =
        Self { length: 0, crc: Crc::START, is_escaped: false, is_damaged: false };

    /// How many bytes of the buffer the frame that is still arriving has filled.
    pub fn bytes_so_far(&self) -> usize {
        self.length
    }

    /// Takes one byte. At a frame's end, says how much of `buffer` is its payload.
    pub fn push(&mut self, byte: u8, buffer: &mut [u8]) -> Option<Result<usize, Damaged>> {
        if byte == END {
            let Self { length, crc, is_escaped, is_damaged } = core::mem::replace(self, Self::IDLE);
            let is_whole = !is_damaged && !is_escaped && crc == Crc(0);
            let payload = length.checked_sub(CRC_BYTES).filter(|_| is_whole);
            return (length > 0).then_some(payload.ok_or(Damaged));
        }
        let byte = match (core::mem::take(&mut self.is_escaped), byte) {
            (false, ESCAPE) => {
                self.is_escaped = true;
                return None;
            }
            (false, _) => byte,
            (true, ESCAPED_END) => END,
            (true, _) => {
                self.is_damaged |= byte != ESCAPED_ESCAPE;
                ESCAPE
            }
        };
        match buffer.get_mut(self.length) {
            Some(slot) => {
                (*slot, self.length, self.crc) = (byte, self.length + 1, self.crc.with(byte))
            }
            None => self.is_damaged = true,
        }
        None
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::vec::Vec;

    use super::*;

    fn encode(payload: &[u8]) -> Vec<u8> {
        let mut wire = Vec::new();
        let mut encoder = Encoder::begin(|byte| wire.push(byte));
        encoder.put_slice(payload);
        encoder.finish();
        wire
    }

    fn payloads(wire: &[u8], room: usize) -> Vec<Vec<u8>> {
        let (mut decoder, mut buffer) = (Decoder::IDLE, std::vec![0; room + CRC_BYTES]);
        let payload =
            |&byte| Some(decoder.push(byte, &mut buffer)?.ok()?).map(|n| buffer[..n].to_vec());
        wire.iter().filter_map(payload).collect()
    }

    #[test]
    fn the_checksum_is_the_catalogued_one() {
        assert_eq!(b"123456789".iter().copied().fold(Crc::START, Crc::with), Crc(0x29b1));
    }

    #[test]
    fn a_frame_is_read_whole_or_not_at_all() {
        let payload: Vec<u8> = (0..=255).collect();
        let wire = encode(&payload);
        assert_eq!(payloads(&[&[1, ESCAPE][..], &wire].concat(), 256), [payload]);
        assert!(payloads(&wire, 255).is_empty());
        for bit in 0..8 * wire.len() {
            let mut flipped = wire.clone();
            flipped[bit / 8] ^= 1 << (bit % 8);
            assert!(payloads(&flipped, 300).is_empty(), "bit {bit}");
        }
    }
}
