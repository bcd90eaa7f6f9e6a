//! What the firmware and its host must agree on. It changes with the firmware, so it is no stable
//! interface.
//!
//! ```
//! use mumhors_protocol::frame::{Decoder, Encoder};
//! use mumhors_protocol::kind;
//!
//! let mut wire = Vec::new();
//! let mut frame = Encoder::begin(|byte| wire.push(byte));
//! frame.put_slice(&[1, kind::HELLO]);
//! frame.finish();
//!
//! let (mut decoder, mut buffer) = (Decoder::IDLE, [0; 8]);
//! assert_eq!(wire.iter().find_map(|&byte| decoder.push(byte, &mut buffer)), Some(Ok(2)));
//! ```
//!
//! The host asks and the device answers. A payload is a sequence number, a [`kind`] and a body. An
//! answer repeats the number, and the kind too unless it is a refusal. A request to sign that
//! repeats the last one's number gets the same answer again, so that a retry never signs twice.
//!
//! An answer comes in pieces of [`PIECE_BYTES`], and the host asks for each after the first.

#![no_std]

#[cfg(not(target_arch = "avr"))]
pub mod built;
pub mod frame;
mod mcu;

pub use mcu::{Facts, Mcu};
use zerocopy::little_endian::{U16, U32};
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout};

/// The clock rate of every supported chip, in hertz.
pub const CLOCK_HZ: u32 = 16_000_000;
/// The serial rate in bits per second. It divides the clock exactly, which 115,200 does not.
pub const BAUD: u32 = 500_000;
/// The length in bytes of the longest body of a request, and so of the longest message.
pub const MAX_BODY: usize = 200;
/// After this many bytes on the wire, the device waits for the host to send [`frame::END`]. An Arduino's USB
/// bridge holds 128 and overwrites them if more come, so no longer burst is safe with a slow host.
pub const PIECE_BYTES: u8 = 120;
/// How many records the firmware's `RowStore` has. They lie at the start of the EEPROM.
pub const STORE_RECORDS: u16 = 16;

/// What a key's setup does with the EEPROM.
pub mod store {
    /// Never uses the EEPROM.
    pub const NONE: u8 = 0;
    /// Prepares the blank EEPROM for a new key.
    pub const CREATE: u8 = 1;
    /// Begins a run at the first row that the EEPROM records as unused.
    pub const OPEN: u8 = 2;
}

/// The kinds of request, then of refusal.
pub mod kind {
    /// Asks which firmware is running. The request has no body, and the answer is [`Hello`](crate::Hello).
    pub const HELLO: u8 = 1;
    /// Sets up a key from [`Setup`](crate::Setup), then [`Options`](crate::Options) unless they are all 0, then the rows
    /// per store in 16 bits unless that is 1. The answer is [`Memory`](crate::Memory), and with a store the 32-bit run.
    pub const SETUP: u8 = 2;
    /// Asks to sign the body. The answer is [`Signed`](crate::Signed), then the packet. Without a
    /// store, each held row follows: its number and live keys as 32 bits each, and its bytes. A
    /// chip with no packet buffer answers with [`PACKET`] instead.
    pub const SIGN: u8 = 3;
    /// Asks to hash the body. The answer is [`Hashed`](crate::Hashed).
    pub const HASH: u8 = 4;
    /// An answer that is the packet alone. The host must go on with [`UPDATE`].
    pub const PACKET: u8 = 5;
    /// Asks for the update after a [`PACKET`], with the same message. The answer is [`SIGN`]'s, without the packet.
    pub const UPDATE: u8 = 6;

    /// The request did not arrive whole. The sequence number means nothing.
    pub const DAMAGED: u8 = 0x80;
    /// The request made no sense.
    pub const INVALID: u8 = 0x81;
    /// The key does not fit in RAM. The body is [`Memory`](crate::Memory).
    pub const TOO_LARGE: u8 = 0x82;
    /// No key is set up, or it is exhausted.
    pub const NO_KEY: u8 = 0x83;
    /// The EEPROM is blank, so the key does not sign.
    pub const STORE_BLANK: u8 = 0x84;
    /// The EEPROM is damaged or worn, or is not blank for a new key.
    pub const STORE_UNSAFE: u8 = 0x85;
    /// The image signs the other variant.
    pub const OTHER_VARIANT: u8 = 0x86;
}

/// Defines bodies, which are their fields in order with no padding.
macro_rules! bodies {
    ($($(#[$about:meta])* struct $name:ident { $($(#[$doc:meta])* $field:ident: $type:ty,)* })*) => {$(
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, FromBytes, IntoBytes, Immutable, KnownLayout)]
        #[repr(C)]
        pub struct $name { $($(#[$doc])* pub $field: $type,)* }
    )*};
}

bodies! {
    /// Identifies the firmware that is running.
    struct Hello {
        /// The size of the image in bytes.
        flash_bytes: U16,
        /// The CRC-16 of the image.
        flash_crc: U16,
    }

    /// A key and its parameters.
    struct Setup {
        /// One-time keys in a row.
        t: U32,
        /// One-time keys in a signature.
        k: U16,
        /// Rows that the bitmap holds.
        rt: U16,
        /// Rows in the whole key pair.
        rows: U32,
        /// The secret from which every one-time key is derived.
        master_key: [u8; 32],
        /// What a digest is XORed with when its indices repeat.
        pads: [[u8; 32]; 3],
    }

    /// How a key signs.
    struct Options {
        /// 1 for the sealed variant, and 0 for the published one.
        is_sealed: u8,
        /// Packets in a row that a sealed key's verifier may miss.
        history: u8,
        /// What to do with the EEPROM: one of the constants in [`store`].
        store: u8,
    }

    /// What a key takes, in bytes.
    struct Memory {
        /// The bytes of the bitmap, its row records, the key, the pads, a seal and all constants in RAM.
        state: U32,
        /// The bytes of `state`, the signature, the serial buffer and the room kept for the stack, together.
        total: U32,
    }

    /// A reading of free-running timers.
    struct Stamp {
        /// The fine timer's count, in cycles. A chip with only one 16-bit timer puts two 8-bit
        /// timers here, and the high byte then counts in units of 32 cycles.
        fine: U16,
        /// The coarse timer's count, in units of 1,024 cycles.
        coarse: U16,
    }

    /// The outcome of signing and updating.
    struct Signed {
        /// The timers' readings before the first phase of signing, and then after each of the five phases.
        stamps: [Stamp; 6],
        /// The most bytes that the stack has taken since setup.
        stack_bytes: U16,
        /// The bytes that the stack has never reached; 0 means that it overflowed.
        stack_spare: U16,
        /// What the update did to the rows.
        refill: Refill,
    }

    /// What the refill after a signature did.
    struct Refill {
        /// The row that was evicted, if one was.
        evicted_row: U32,
        /// How many live keys the evicted row had, or 0 if no row was evicted.
        keys_lost: U32,
        /// How many keys were still live when the key pair was exhausted. It is 0 until then.
        keys_stranded: U32,
        /// The number of the next fresh row, or 0 once the key pair is exhausted.
        next_row: U32,
    }

    /// A digest, and the time before and after.
    struct Hashed {
        /// The timers' readings before and after hashing.
        stamps: [Stamp; 2],
        /// BLAKE2s of the request's body.
        digest: [u8; 32],
    }
}

impl Stamp {
    /// The timers wrap after this many cycles, which is 4.2 seconds.
    pub const RANGE: u32 = 1 << 26;

    /// The exact cycles from `earlier` to this: each timer counts the wraps of the next finer one.
    pub fn since(self, earlier: Self, mcu: Mcu) -> u32 {
        let roughly = u32::from(self.coarse.get().wrapping_sub(earlier.coarse.get())) << 10;
        if mcu.facts().has_two_wide_timers {
            return refined(
                roughly,
                self.fine.get().wrapping_sub(earlier.fine.get()).into(),
                1 << 16,
            );
        }
        let [ones, thirty_twos] = [0, 1].map(|at| {
            u32::from(self.fine.to_bytes()[at].wrapping_sub(earlier.fine.to_bytes()[at]))
        });
        refined(refined(roughly, 32 * thirty_twos, 32 << 8), ones, 1 << 8)
    }
}

/// The number nearest to `roughly` that leaves this remainder.
fn refined(roughly: u32, remainder: u32, modulus: u32) -> u32 {
    (roughly + modulus / 2).saturating_sub(remainder) / modulus * modulus + remainder
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stamps_give_exact_cycles_across_every_wrap() {
        let at = |cycle: u32, mcu: Mcu| Stamp {
            fine: match mcu.facts().has_two_wide_timers {
                true => (cycle as u16).into(),
                false => [cycle as u8, ((cycle + 21) >> 5) as u8].into(),
            },
            coarse: (((cycle + 700) >> 10) as u16).into(),
        };
        for start in [0, 323, 65_535, Stamp::RANGE - 5] {
            for cycles in (0..9000).chain([65_535, 65_536, 65_537, 342_976, Stamp::RANGE - 2000]) {
                for &mcu in Mcu::ALL {
                    assert_eq!(at(start + cycles, mcu).since(at(start, mcu), mcu), cycles);
                }
            }
        }
    }
}
