//! A signer's storage, cut from plain bytes, and reading flash.
#![allow(unsafe_code)]

use core::mem::MaybeUninit;

use mumhors_scheme::{Params, Place, Row, Storage};

/// Takes what these parameters need from the start of `free`, if there is enough.
pub fn take_storage<'a>(free: &mut &'a mut [u8], params: Params) -> Option<Storage<'a, u8>> {
    let rows = filled(free, params.rt(), Row::UNUSED)?;
    let revealed = filled(free, params.k(), Place::default())?;
    let words = free.split_off_mut(..usize::try_from(Storage::<u8>::words_needed(params)).ok()?)?;
    Some(Storage { words, rows, revealed })
}

fn filled<'a, T: Copy>(free: &mut &'a mut [u8], count: u16, value: T) -> Option<&'a mut [T]> {
    let items = take(free, count.into())?;
    items.fill(MaybeUninit::new(value));
    // SAFETY: all were just written.
    Some(unsafe { &mut *(core::ptr::from_mut(items) as *mut [T]) })
}

/// Takes room for `count` values from the start of `free`, if there is enough.
pub fn take<'a, T>(free: &mut &'a mut [u8], count: usize) -> Option<&'a mut [MaybeUninit<T>]> {
    const { assert!(align_of::<T>() == 1) };
    let bytes = free.split_off_mut(..count * size_of::<T>())?;
    // SAFETY: the bytes are ours alone, as many as are needed, and need no alignment. Only values
    // without padding are ever written to them.
    Some(unsafe { core::slice::from_raw_parts_mut(bytes.as_mut_ptr().cast(), count) })
}

/// Reads a byte from the first 64 KiB of flash.
pub fn flash_byte(address: u16) -> u8 {
    let byte;
    // SAFETY: lpm only reads, and every 16-bit address is in flash or wraps round into it.
    unsafe {
        core::arch::asm!("lpm {}, Z", out(reg) byte, in("Z") address, options(nomem, nostack, preserves_flags))
    };
    byte
}
