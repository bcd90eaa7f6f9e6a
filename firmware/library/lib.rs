//! The C library: the functions of `firmware/protocol/arduino/src/mumhors.h`, which documents them.
//! All that is unsafe about being called from C is here.

#![no_std]
#![allow(unsafe_code)]

mod device;

use core::mem::MaybeUninit;

use device::{Device, EitherSigner, Link, Refusal, Setting};
use mumhors_firmware::{checksum, flash_byte};
use mumhors_scheme::{MAX_FRAMED_MESSAGE, SecretKey};
use zerocopy::{FromZeros, IntoBytes};

/// All that the signer keeps between calls, but for the bytes that its user lends it. The device borrows the
/// signer, and both borrow the key.
struct State {
    key: MaybeUninit<SecretKey>,
    signer: MaybeUninit<EitherSigner>,
    /// An `Option` would not start as zeros, and would then take flash for all of this.
    device: MaybeUninit<Device>,
    has_device: bool,
    /// Where the lent bytes are, how many are in use, and their checksum.
    lent: (*const u8, usize),
    lent_checksum: [u8; 2],
}

/// Only whoever has set `IS_BUSY` touches the others. It is no `bool`, since damage may leave any value in it.
static mut IS_BUSY: u8 = 0;
static mut STATE: State = State {
    key: MaybeUninit::uninit(),
    signer: MaybeUninit::uninit(),
    device: MaybeUninit::uninit(),
    has_device: false,
    lent: (core::ptr::null(), 0),
    lent_checksum: [0; 2],
};
/// The state starts as zeros, and so does their checksum.
static mut STATE_CHECKSUM: [u8; 2] = [0; 2];
/// Any other value is idle, so that an overrun does not lock `mumhors_begin` out.
const BUSY: u8 = 0x5a;

/// Notes the checksums, after any change.
///
/// # Safety
/// The caller must have set `IS_BUSY`, and `STATE.lent` must be right.
#[inline(never)]
unsafe fn seal() {
    let state = &raw mut STATE;
    // SAFETY: as the caller promised.
    unsafe {
        (*state).lent_checksum = checksum((*state).lent.0, (*state).lent.1);
        STATE_CHECKSUM = checksum(state.cast(), size_of::<State>());
    }
}

/// A buffer overrun can make used one-time keys look live, and they would then be revealed again.
///
/// # Safety
/// The caller must have set `IS_BUSY`.
#[inline(never)]
unsafe fn is_as_sealed() -> bool {
    let state = &raw const STATE;
    // SAFETY: we are alone. `lent` is followed only once the state that holds it has passed.
    unsafe {
        checksum(state.cast(), size_of::<State>()) == { STATE_CHECKSUM }
            && checksum((*state).lent.0, (*state).lent.1) == (*state).lent_checksum
    }
}

/// There is one core. An interrupt that comes between the test and the setting has finished its own call
/// before this one goes on, so no more than a flag is needed.
#[inline(always)]
fn alone(work: impl FnOnce() -> Result<(), Refusal>) -> u16 {
    use core::sync::atomic::{Ordering::SeqCst, compiler_fence};
    let is_busy = &raw mut IS_BUSY;
    // SAFETY: a byte is read and written in one step, and no reference to it exists.
    let outcome = match unsafe { is_busy.read_volatile() } {
        BUSY => Err(Refusal::Busy),
        _ => {
            // SAFETY: as above.
            unsafe { is_busy.write_volatile(BUSY) };
            compiler_fence(SeqCst);
            let outcome = work();
            compiler_fence(SeqCst);
            // SAFETY: as above.
            unsafe { is_busy.write_volatile(0) };
            outcome
        }
    };
    outcome.err().map_or(0, |refusal| refusal as u16)
}

fn read_flash(address: &mut u16, bytes: &mut [u8]) {
    for byte in bytes {
        *byte = flash_byte(*address);
        *address = address.wrapping_add(1);
    }
}

#[inline(never)] // its copy of the key would stay on the stack
fn read_key(mut address: u16, setting: &mut Setting, key: &mut MaybeUninit<SecretKey>) {
    let (mut master_key, mut pads) = ([0; 32], [[0; 32]; 3]);
    read_flash(&mut address, setting.as_mut_bytes());
    read_flash(&mut address, &mut master_key);
    read_flash(&mut address, pads.as_flattened_mut());
    key.write(SecretKey::new(master_key, pads));
}

/// # Safety
/// `memory` must be null, or so many bytes that nothing else uses until the next call of this.
#[unsafe(no_mangle)]
unsafe extern "C" fn mumhors_begin(key_in_flash: u16, memory: *mut u8, memory_bytes: usize) -> u16 {
    alone(|| {
        let state = &raw mut STATE;
        // SAFETY: we are alone. The flag may be damaged, so it is set before any reference is made. The old device
        // is then never used again, so what it borrowed is free.
        let State { key, signer, device, has_device, lent, .. } = unsafe {
            (&raw mut (*state).has_device).write(false);
            &mut *state
        };
        *lent = (memory, 0);
        let begin = move || {
            if key_in_flash == 0 || memory.is_null() {
                return Err(Refusal::NullArgument);
            }
            let (mut setting, key, signer) = (Setting::new_zeroed(), key, signer);
            read_key(key_in_flash, &mut setting, key);
            // SAFETY: the key was just written, and the memory is as the caller promised.
            let (key, mut free) = unsafe {
                (key.assume_init_ref(), core::slice::from_raw_parts_mut(memory, memory_bytes))
            };
            let signer = EitherSigner::make(signer, &setting, key, &mut free)?;
            lent.1 = memory_bytes - free.len();
            device.write(Device::begin(signer, &setting, key)?);
            *has_device = true;
            Ok(())
        };
        let outcome = begin();
        // SAFETY: we are alone, and `lent` is within the caller's memory.
        unsafe { seal() };
        outcome
    })
}

/// # Safety
/// `message` must have `length` bytes, which do not change during the call.
#[inline(never)]
unsafe fn sign(message: *const u8, length: usize, write: Option<Link>, is_framed: bool) -> u16 {
    alone(|| {
        let write =
            write.filter(|_| length == 0 || !message.is_null()).ok_or(Refusal::NullArgument)?;
        if is_framed && length > MAX_FRAMED_MESSAGE {
            return Err(Refusal::MessageTooLong);
        }
        // SAFETY: we are alone.
        if !unsafe { is_as_sealed() } {
            return Err(Refusal::MemoryDamaged);
        }
        let state = &raw mut STATE;
        // SAFETY: we are alone, the flag says whether there is a device, and the caller vouches for the message.
        let (device, message) = unsafe {
            (
                (*state).has_device.then(|| (*state).device.assume_init_mut()),
                if length == 0 { &[] } else { core::slice::from_raw_parts(message, length) },
            )
        };
        let outcome = device.ok_or(Refusal::NotBegun)?.sign(message, write, is_framed);
        // SAFETY: we are alone, and `lent` has passed the check.
        unsafe { seal() };
        outcome
    })
}

/// # Safety
/// As [`sign`].
#[unsafe(no_mangle)]
unsafe extern "C" fn mumhors_send(message: *const u8, length: usize, write: Option<Link>) -> u16 {
    // SAFETY: the caller's promise is the same.
    unsafe { sign(message, length, write, true) }
}

/// # Safety
/// As [`sign`].
#[unsafe(no_mangle)]
unsafe extern "C" fn mumhors_sign(message: *const u8, length: usize, write: Option<Link>) -> u16 {
    // SAFETY: the caller's promise is the same.
    unsafe { sign(message, length, write, false) }
}

/// Only damaged memory leads here, and then it is not safe to sign.
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn abort() -> !;
    }
    abort()
}
