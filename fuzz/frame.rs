//! Whatever noise comes first, the frame after it is read whole.
#![no_main]

use mumhors_protocol::frame::{CRC_BYTES, Decoder, Encoder};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (noise, payload) = bytes.split_at(bytes.len() * 2 / 3);
    let (mut decoder, mut buffer) = (Decoder::IDLE, vec![0; payload.len() + CRC_BYTES]);
    for &byte in noise {
        if let Some(Ok(length)) = decoder.push(byte, &mut buffer) {
            assert!(length <= payload.len());
        }
    }
    let mut last = None;
    let mut encoder = Encoder::begin(|byte| last = decoder.push(byte, &mut buffer));
    encoder.put_slice(payload);
    encoder.finish();
    assert!(last == Some(Ok(payload.len())) && buffer.starts_with(payload));
});
