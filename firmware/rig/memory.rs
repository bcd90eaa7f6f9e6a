//! The RAM: constants, the serial buffer, an arena for the key's state, then the stack.
#![allow(unsafe_code)]

use core::arch::asm;

use mumhors_firmware::{MCU, take, take_storage};
use mumhors_protocol::frame::CRC_BYTES;
use mumhors_protocol::{MAX_BODY, Memory, Setup};
use mumhors_scheme::{Params, Place, Row, SecretKey, Storage, Variant};

const RAM_BYTES: u32 = MCU.facts().ram_bytes;
const RAM_END: usize = MCU.facts().ram_start as usize + RAM_BYTES as usize;
/// The stack gets the RAM that the arena leaves. Each signing checks that the stack did not overflow.
const ARENA_BYTES: usize = MCU.facts().rig_arena_bytes[cfg!(feature = "sealed") as usize] as usize;
const PAINT: u8 = 0xa5;

pub(crate) type RequestBuffer = [u8; 2 + MAX_BODY + CRC_BYTES];
pub(crate) struct Arena([u8; ARENA_BYTES]);

/// The memory that a signer borrows from the arena.
pub(crate) struct Parts<'a> {
    pub(crate) key: &'a SecretKey,
    pub(crate) storage: Storage<'a, u8>,
    #[cfg(feature = "sealed")]
    pub(crate) history: &'a mut [u8],
}

// The linker's symbols; only their addresses mean anything.
unsafe extern "C" {
    static __data_start: u8;
    static __data_end: u8;
    static __data_load_end: u8;
    static mut __heap_start: u8;
}

/// Calls `run` with the static memory.
#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    static mut REQUEST: RequestBuffer = [0; _];
    static mut ARENA: Arena = Arena([0; _]);
    let (request, arena) = (&raw mut REQUEST, &raw mut ARENA);
    // SAFETY: the start-up code calls main once, and nothing else can name these.
    let (request, arena) = unsafe { (&mut *request, &mut *arena) };
    crate::run(request, arena)
}

pub(crate) fn flash_bytes() -> u16 {
    (&raw const __data_load_end).addr() as u16
}

fn packet_buffer_bytes(params: Params, variant: Variant) -> usize {
    if MCU.facts().has_packet_buffer { variant.packet_bytes(params) } else { 0 }
}

pub(crate) fn needed(params: Params, variant: Variant) -> Memory {
    let records = params.rt() * size_of::<Row>() as u16 + params.k() * size_of::<Place>() as u16;
    let key_state =
        Storage::<u8>::words_needed(params) + u32::from(records) + size_of::<SecretKey>() as u32;
    let constants = (&raw const __data_end).addr() - (&raw const __data_start).addr();
    let buffers = variant.history_bytes(params) + packet_buffer_bytes(params, variant);
    Memory {
        state: (key_state + (variant.state_bytes(params) + constants) as u32).into(),
        total: (key_state + buffers as u32 + RAM_BYTES - ARENA_BYTES as u32).into(),
    }
}

impl Arena {
    /// The signer's parts and the packet's buffer, if they fit.
    #[inline(never)]
    pub(crate) fn divide(
        &mut self,
        params: Params,
        variant: Variant,
        setup: &Setup,
    ) -> Option<(Parts<'_>, &mut [u8])> {
        let mut free = &mut self.0[..];
        let key =
            take::<SecretKey>(&mut free, 1)?[0].write(SecretKey::new(setup.master_key, setup.pads));
        let parts = Parts {
            key,
            storage: take_storage(&mut free, params)?,
            #[cfg(feature = "sealed")]
            history: free.split_off_mut(..variant.history_bytes(params))?,
        };
        Some((parts, free.get_mut(..packet_buffer_bytes(params, variant))?))
    }
}

/// Fills the unused stack with a pattern.
#[inline(never)]
pub(crate) fn paint_stack() {
    let (low, high): (u8, u8);
    // SAFETY: it only reads the stack pointer.
    unsafe {
        asm!("in {}, 0x3d", "in {}, 0x3e", out(reg) low, out(reg) high, options(nomem, nostack))
    };
    for address in (&raw mut __heap_start).addr()..=u16::from_le_bytes([low, high]).into() {
        // SAFETY: from the end of static memory up to the stack pointer, nothing is in use.
        unsafe { (address as *mut u8).write_volatile(PAINT) };
    }
}

/// The bytes of stack that have been used since it was painted, and those that have not.
pub(crate) fn stack_used_and_spare() -> (u16, u16) {
    let stack = (&raw mut __heap_start).addr()..RAM_END;
    // SAFETY: these addresses are RAM, and there are no interrupts to change it.
    let is_paint = |&address: &usize| unsafe { (address as *const u8).read_volatile() } == PAINT;
    let spare = stack.clone().take_while(is_paint).count();
    ((stack.len() - spare) as u16, spare as u16)
}
