//! What this process was started with: closed streams and ignored signals. No safe interface tells either.

#![allow(unsafe_code)]

use std::ffi::c_int;
use std::os::fd::AsRawFd;
use std::sync::atomic::{AtomicBool, Ordering};

/// Whether standard input, output and error were each closed when the program started.
static WAS_CLOSED: [AtomicBool; 3] = [const { AtomicBool::new(false) }; 3];

// Before `main`, Rust opens the null device on each closed stream. It then looks the same as a
// caller's own null device, such as Python's DEVNULL. So the loader runs this before Rust does that.
//
// SAFETY: the section holds pointers to C functions, and this one needs nothing of Rust's runtime.
#[used]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array"))]
static BEFORE_MAIN: extern "C" fn() = note_closed_streams;

extern "C" fn note_closed_streams() {
    for (descriptor, was_closed) in (0..).zip(&WAS_CLOSED) {
        // SAFETY: F_GETFD only reads a descriptor's flags, and fails if it is closed.
        let flags = unsafe { libc::fcntl(descriptor, libc::F_GETFD) };
        was_closed.store(flags == -1, Ordering::Relaxed);
    }
}

/// Whether this standard stream was closed at the start.
pub(crate) fn was_closed(stream: impl AsRawFd) -> bool {
    WAS_CLOSED.get(stream.as_raw_fd() as usize).is_some_and(|flag| flag.load(Ordering::Relaxed))
}

/// Whether the process ignores this signal, as `nohup` has it ignore a hang-up, and a shell has a background job ignore
/// Ctrl-C.
pub(crate) fn is_ignored(signal: c_int) -> bool {
    // SAFETY: all zeros are a valid `sigaction`. With no new action, the call only fills in the present one.
    unsafe {
        let mut present: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut present) == 0
            && present.sa_sigaction == libc::SIG_IGN
    }
}
