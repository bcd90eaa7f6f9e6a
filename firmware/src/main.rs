//! The signer of `mumhors-scheme` on an ATmega2560 at 16 MHz, driven over its UART.
//!
//! It is a test bench: it takes its key in the clear and keeps no state over a reset.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]

mod chip;
mod link;
mod memory;

use link::Request;
use memory::{Arena, RequestBuffer};
use mumhors_protocol::{Memory, Setup, Signed, kind};
use mumhors_scheme::{Blake2s, OnePass, Params};
use zerocopy::{FromBytes, FromZeros, IntoBytes};

type Signer<'a> = mumhors_scheme::Signer<'a, Blake2s, OnePass<u8>>;

fn run(buffer: &mut RequestBuffer, arena: &mut Arena) -> ! {
    chip::start();
    let mut request = Request::next(buffer);
    loop {
        let mut signer = None;
        request = match set_up(request, buffer, arena, &mut signer) {
            Some((signature, needed)) => {
                // Before the answer: once that is out, the host may talk and we must listen.
                memory::paint_stack();
                request.answer(kind::SETUP, needed.as_bytes());
                serve(&mut signer, signature, buffer)
            }
            None => Request::next(buffer),
        };
    }
}

/// Makes a signer and returns its signature buffer, or refuses the request.
#[inline(never)]
fn set_up<'a>(
    request: Request,
    buffer: &RequestBuffer,
    arena: &'a mut Arena,
    signer: &mut Option<Signer<'a>>,
) -> Option<(&'a mut [u8], Memory)> {
    let refuse = |kind, body: &[u8]| {
        request.answer(kind, body);
        None
    };
    if request.kind != kind::SETUP {
        return refuse(kind::NO_KEY, &[]);
    }
    let Ok(setup @ Setup { t, k, rt, rows, .. }) = Setup::ref_from_bytes(request.body(buffer))
    else {
        return refuse(kind::INVALID, &[]);
    };
    let params = Params::new(t.get().into(), k.get().into(), rt.get().into(), rows.get().into());
    let Ok(params) = params.and_then(|params| params.check_signable().map(|()| params)) else {
        return refuse(kind::INVALID, &[]);
    };
    let needed = memory::needed(params);
    let Some((key, storage, signature)) = arena.divide(params, setup) else {
        return refuse(kind::TOO_LARGE, needed.as_bytes());
    };
    *signer = Signer::new(params, key, storage, OnePass::new()).ok();
    Some((signature, needed))
}

/// Signs until a request comes that this key cannot serve, and returns that.
fn serve(signer: &mut Option<Signer>, signature: &mut [u8], buffer: &mut RequestBuffer) -> Request {
    let (mut outcome, mut last_signed) = (Signed::new_zeroed(), None);
    loop {
        let request = Request::next(buffer);
        let is_repeat = last_signed.replace(request.sequence) == Some(request.sequence);
        if request.kind != kind::SIGN || (signer.is_none() && !is_repeat) {
            return request;
        }
        if !is_repeat {
            sign(signer, request.body(buffer), signature, &mut outcome);
            let (used, spare) = memory::stack_used_and_spare();
            (outcome.stack_bytes, outcome.stack_spare) = (used.into(), spare.into());
        }
        report(request, &outcome, signature, signer.as_ref());
    }
}

#[inline(never)]
fn sign(slot: &mut Option<Signer>, message: &[u8], signature: &mut [u8], outcome: &mut Signed) {
    let Some(signer) = slot.take() else { return };
    let Signed { stamps, refill, .. } = outcome;
    chip::stamp(&mut stamps[0]);
    let mut finished = |phase| chip::stamp(&mut stamps[1 + phase as usize]);
    let updated =
        signer.sign_observed(message, signature, &mut finished).update_observed(&mut finished);

    refill.zero();
    match updated {
        Ok((signer, eviction)) => {
            if let Some(eviction) = eviction {
                (refill.evicted_row, refill.keys_lost) =
                    (eviction.row.into(), eviction.keys_lost.into());
            }
            refill.next_row = slot.insert(signer).bitmap().next_row().into();
        }
        Err(exhausted) => refill.keys_stranded = exhausted.keys_stranded.into(),
    }
}

#[inline(never)]
fn report(request: Request, outcome: &Signed, signature: &[u8], signer: Option<&Signer>) {
    let mut frame = request.begin_answer(kind::SIGN);
    frame.put_slice(outcome.as_bytes());
    frame.put_slice(signature);
    if let Some(signer) = signer {
        for row in signer.bitmap().held_rows() {
            frame.put_slice([row.number(), row.live_keys()].map(u32::to_le_bytes).as_flattened());
            frame.put(row.bytes());
        }
    }
    frame.finish();
}

/// Silence, which the host reports.
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
