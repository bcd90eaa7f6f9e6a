//! The signer of `mumhors-scheme` on an AVR at 16 MHz, driven over its UART.
//!
//! It is a test bench: it takes its key in the clear, after each start.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]

mod buffered;
mod chip;
mod link;
mod memory;
mod setup;
mod streamed;

use link::Request;
use memory::{Arena, RequestBuffer};
use mumhors_firmware::MCU;
use mumhors_protocol::frame::Encoder;
use mumhors_protocol::{Memory, Refill, Signed, kind};
use mumhors_scheme::{Eviction, Exhausted};
use setup::Key;
use zerocopy::{FromZeros, IntoBytes};

fn run(buffer: &mut RequestBuffer, arena: &mut Arena) -> ! {
    chip::start();
    let mut request = Request::next(buffer);
    loop {
        let mut key = Key::default();
        request = match begin(request, buffer, arena, &mut key) {
            true => serve(&mut key, buffer),
            false => Request::next(buffer),
        };
    }
}

/// Answers a request that came while no key could sign. Says whether one can now.
#[inline(never)]
fn begin<'a>(
    request: Request,
    buffer: &RequestBuffer,
    arena: &'a mut Arena,
    key: &mut Key<'a>,
) -> bool {
    let mut needed = Memory::new_zeroed();
    let run = match request.kind {
        kind::SETUP => key.set_up(request.body(buffer), arena, &mut needed),
        _ => Err(kind::NO_KEY),
    };
    // This comes before the answer is sent: from then on the host may send, and we must be listening.
    memory::paint_stack();
    let mut frame = request.begin_answer(run.err().unwrap_or(kind::SETUP));
    frame.put_slice(needed.as_bytes());
    if let (Ok(run), Some(_)) = (run, &key.store) {
        frame.put_slice(&run.to_le_bytes());
    }
    frame.finish();
    run.is_ok()
}

/// Signs until a request comes that this key cannot serve, and returns that.
fn serve(key: &mut Key, buffer: &mut RequestBuffer) -> Request {
    let (mut outcome, mut last_served) = (Signed::new_zeroed(), None);
    loop {
        let request = Request::next(buffer);
        let is_repeated = last_served.replace(request.sequence) == Some(request.sequence);
        let serve = if MCU.facts().has_packet_buffer { buffered::serve } else { streamed::serve };
        if !serve(request, is_repeated, request.body(buffer), key, &mut outcome) {
            return request;
        }
    }
}

/// `updated` has the next fresh row, and what was evicted.
fn note_refill(refill: &mut Refill, updated: Result<(u32, Option<Eviction>), Exhausted>) {
    refill.zero();
    match updated {
        Ok((next_row, eviction)) => {
            if let Some(Eviction { row, keys_lost }) = eviction {
                (refill.evicted_row, refill.keys_lost) = (row.into(), keys_lost.into());
            }
            refill.next_row = next_row.into();
        }
        Err(exhausted) => refill.keys_stranded = exhausted.keys_stranded.into(),
    }
}

fn note_stack(outcome: &mut Signed) {
    let (used, spare) = memory::stack_used_and_spare();
    (outcome.stack_bytes, outcome.stack_spare) = (used.into(), spare.into());
}

/// The bitmap. With a store it is left out, which makes the runs with power cuts quicker.
fn put_rows(frame: &mut Encoder<impl FnMut(u8)>, key: &Key) {
    if let (Some(signer), None) = (&key.signer, &key.store) {
        for row in signer.bitmap().held_rows() {
            frame.put_slice([row.number(), row.live_keys()].map(u32::to_le_bytes).as_flattened());
            frame.put(row.bytes());
        }
    }
}

/// After a panic the chip stays silent, and the host reports that.
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
