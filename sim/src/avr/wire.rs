//! One request and its answer, over any wire.

use mumhors_protocol::frame::{Decoder, END, Encoder};
use mumhors_protocol::{Mcu, PIECE_BYTES, kind};

use crate::Result;

/// The size in bytes of the buffer for an answer. No answer is longer than the largest chip's RAM.
pub(super) const ANSWER_BYTES: usize = Mcu::Atmega2560.facts().ram_bytes as usize;
/// An answer that stops for this many polls has lost a byte, and the device waits to be told to go on.
const STALLED_POLLS: u32 = 6;

/// Carries bytes to a device and back.
pub(super) trait Wire {
    /// An answer should come within about `cycles` from now.
    fn expect(&mut self, cycles: u64);
    fn send(&mut self, bytes: &[u8]) -> Result<()>;
    /// The bytes that arrive in one poll, or `None` once the answer is overdue.
    fn receive(&mut self) -> Result<Option<Vec<u8>>>;
    /// Whether to send again after `attempts` that failed, the last `silent` with no answer at all.
    fn retry(&mut self, attempts: u32, silent: u32) -> Result<()>;
    /// A simulator's own cycle count at each of the firmware's timer readings since the last call.
    fn take_marks(&mut self) -> Option<Vec<u64>>;
}

enum Heard {
    Answer(u8, Vec<u8>),
    Noise,
    Nothing,
}

/// Sends a request, and returns the kind and the body of the answer. `cycles` is a generous guess
/// at the time that it takes.
pub(super) fn ask(
    wire: &mut dyn Wire,
    sequence: u8,
    kind: u8,
    body: &[u8],
    cycles: u64,
) -> Result<(u8, Vec<u8>)> {
    let mut frame = Vec::new();
    let mut encoder = Encoder::begin(|byte| frame.push(byte));
    encoder.put_slice(&[sequence, kind]);
    encoder.put_slice(body);
    encoder.finish();

    let (mut attempts, mut silent) = (0, 0);
    loop {
        wire.expect(cycles);
        wire.send(&frame)?;
        match await_answer(wire, sequence)? {
            Heard::Answer(kind, body) => return Ok((kind, body)),
            Heard::Nothing => silent += 1,
            Heard::Noise => silent = 0,
        }
        attempts += 1;
        wire.retry(attempts, silent)?;
    }
}

fn await_answer(wire: &mut dyn Wire, sequence: u8) -> Result<Heard> {
    let (mut decoder, mut buffer, mut heard) = (Decoder::IDLE, [0; ANSWER_BYTES], Heard::Nothing);
    let (mut piece_bytes, mut quiet_polls, mut is_damaged) = (0, 0, false);
    while let Some(bytes) = wire.receive()? {
        // The firmware does not listen while it talks, so a retry waits for quiet.
        if is_damaged && bytes.is_empty() {
            break;
        }
        for &byte in &bytes {
            heard = Heard::Noise;
            match decoder.push(byte, &mut buffer).map(|frame| frame.map(|end| &buffer[..end])) {
                Some(Err(_) | Ok([_, kind::DAMAGED, ..])) => is_damaged = true,
                Some(Ok([number, kind, body @ ..])) if *number == sequence => {
                    return Ok(Heard::Answer(*kind, body.into()));
                }
                _ => {} // mid-frame, or a late answer to an earlier request
            }
        }
        piece_bytes += bytes.len();
        quiet_polls = if bytes.is_empty() { quiet_polls + 1 } else { 0 };
        let is_stalled = quiet_polls >= STALLED_POLLS && matches!(heard, Heard::Noise);
        if piece_bytes >= PIECE_BYTES.into() || is_stalled {
            (piece_bytes, quiet_polls) = (0, 0);
            wire.send(&[END])?;
        }
    }
    Ok(heard)
}
