//! The chips that the firmware runs on. Nothing else describes one.
//!
//! The hardware's figures are from each chip's data sheet and from Arduino's `boards.txt`. The bounds on
//! our own code's stack, RAM and flash are checked by tests that measure them.

/// A microcontroller, on its usual Arduino board: at 16 MHz and 5 V.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Mcu {
    /// The chip of the Arduino Mega 2560. The paper measured this one.
    #[default]
    Atmega2560,
    /// The chip of the Arduino Uno.
    Atmega328p,
}

/// What is known of a chip. Sizes are in bytes.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Facts {
    /// The name that the compilers, avrdude, simavr and our results use.
    pub name: &'static str,
    /// The name as its maker writes it.
    pub title: &'static str,
    /// The macro that avr-gcc defines for it.
    pub c_macro: &'static str,
    /// The name of the Arduino board that carries this chip.
    pub board: &'static str,
    /// The USB product ids of the chip's Arduino board.
    pub usb_products: &'static [u16],
    /// The protocol of the Arduino board's bootloader, as avrdude names it.
    pub programmer: &'static str,
    /// The first address of RAM.
    pub ram_start: u16,
    pub ram_bytes: u32,
    pub flash_bytes: u32,
    /// The bytes that the bootloader takes at the end of flash.
    pub bootloader_bytes: u32,
    pub eeprom_bytes: u16,
    /// The typical current when active at 8 MHz and 5 V, which is the fastest that the data sheet tabulates.
    pub microamps_at_8_mhz: u32,
    /// Whether it has two 16-bit timers. If not, the test rig counts cycles with one and two 8-bit timers.
    pub has_two_wide_timers: bool,
    /// The number of the watchdog's interrupt, where reset is 0.
    pub watchdog_vector: u8,
    /// The bytes that a call pushes.
    pub return_address_bytes: u8,
    /// Whether a whole packet is signed into RAM. If not, each one-time key is sent as it is derived.
    pub has_packet_buffer: bool,
    /// Roughly the cycles of one hash. It doubles where flash is too small to unroll BLAKE2s.
    pub rough_hash_cycles: u32,
    #[deprecated = "use `has_two_wide_timers`, `has_packet_buffer` or `rough_hash_cycles`"]
    pub is_small: bool,
    /// The RAM that the test rig keeps for a key's state and buffers: first in the image of the published
    /// variant, then in the sealed one. The stack gets the rest.
    pub rig_arena_bytes: [u32; 2],
    /// The most stack that signing takes, with an interrupt on top. On a chip with a packet buffer, this
    /// is the figure for Rust's `sign`, which takes more than the C library does.
    pub stack_bytes: u32,
    /// The most static RAM that the example sketch takes beyond the signer's state: Arduino's serial
    /// port and clock, and the library's bookkeeping.
    pub sketch_ram_bytes: u32,
    /// The most flash that the example sketch takes.
    pub sketch_flash_bytes: u32,
    /// The RAM that `recommend` leaves to the application, unless it is told otherwise.
    pub application_bytes: u32,
}

#[allow(deprecated)]
const ATMEGA2560: Facts = Facts {
    name: "atmega2560",
    title: "ATmega2560",
    c_macro: "__AVR_ATmega2560__",
    board: "Arduino Mega 2560",
    usb_products: &[0x0010, 0x0042, 0x0210, 0x0242, 0x003f, 0x0044],
    programmer: "wiring",
    ram_start: 0x200,
    ram_bytes: 8192,
    flash_bytes: 256 * 1024,
    bootloader_bytes: 8192,
    eeprom_bytes: 4096,
    microamps_at_8_mhz: 10_000,
    has_two_wide_timers: true,
    watchdog_vector: 12,
    return_address_bytes: 3,
    has_packet_buffer: true,
    rough_hash_cycles: 10_000,
    is_small: false,
    rig_arena_bytes: [6912, 6656],
    stack_bytes: 1200,
    sketch_ram_bytes: 340,
    sketch_flash_bytes: 48 * 1024,
    application_bytes: 1024,
};

#[allow(deprecated)]
const ATMEGA328P: Facts = Facts {
    name: "atmega328p",
    title: "ATmega328P",
    c_macro: "__AVR_ATmega328P__",
    board: "Arduino Uno",
    usb_products: &[0x0001, 0x0043, 0x006a, 0x0243],
    programmer: "arduino",
    ram_start: 0x100,
    ram_bytes: 2048,
    flash_bytes: 32 * 1024,
    bootloader_bytes: 512,
    eeprom_bytes: 1024,
    microamps_at_8_mhz: 5200,
    has_two_wide_timers: false,
    watchdog_vector: 6,
    return_address_bytes: 2,
    has_packet_buffer: false,
    rough_hash_cycles: 20_000,
    is_small: true,
    rig_arena_bytes: [1048, 1004],
    stack_bytes: 660,
    sketch_ram_bytes: 340,
    sketch_flash_bytes: 22 * 1024,
    application_bytes: 512,
};

impl Mcu {
    /// Every chip.
    pub const ALL: &[Self] = &[Self::Atmega2560, Self::Atmega328p];
    /// The cycles that an EEPROM write takes on every chip: 3.4 ms.
    #[doc(hidden)]
    pub const EEPROM_WRITE_CYCLES: u64 = crate::CLOCK_HZ as u64 / 10_000 * 34;
    /// The writes that an EEPROM cell lasts on every chip.
    #[doc(hidden)]
    pub const EEPROM_ENDURANCE: u64 = 100_000;

    #[doc(hidden)]
    pub const fn facts(self) -> Facts {
        match self {
            Self::Atmega2560 => ATMEGA2560,
            Self::Atmega328p => ATMEGA328P,
        }
    }

    /// Its name on the command line and in stored results.
    pub const fn name(self) -> &'static str {
        self.facts().name
    }

    /// The chip that has this [name](Self::name), in either case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|mcu| mcu.name().eq_ignore_ascii_case(name))
    }
}
