//! A firmware image.

use std::path::Path;

use mumhors_protocol::frame::Crc;
use mumhors_protocol::{Hello, built};
use mumhors_scheme::Variant;
use sha2::{Digest, Sha256};

use super::{Mcu, Provenance, hex_file};
use crate::Result;

const SIMULATOR: &str = "simavr, from simavr-sys 1.5.9";

/// The size in bytes of the largest image, since the firmware reads its own flash with 16-bit addresses.
const MOST_BYTES: u32 = u16::MAX as u32;

/// The contents of a chip's flash.
#[derive(Clone)]
pub struct Image {
    pub(super) bytes: Vec<u8>,
    pub(super) mcu: Mcu,
}

/// The bytes of flash that the bootloader leaves for a program.
pub(super) fn room_in(mcu: Mcu) -> u32 {
    mcu.facts().flash_bytes - mcu.facts().bootloader_bytes
}

/// A skip that simavr-sys 1.5.9 gets wrong: it takes an ADIW or SBIW whose immediate ends in 12 to 15 for a
/// two-word instruction.
pub(super) fn is_misread_skip(opcode: u16, next: u16) -> bool {
    // CPSE; SBRC and SBRS; SBIC and SBIS.
    let is_skip =
        opcode & 0xfc00 == 0x1000 || opcode & 0xfc08 == 0xfc00 || opcode & 0xfd00 == 0x9900;
    is_skip && next & 0xfe0c == 0x960c
}

impl Image {
    /// The image for the ATmega2560 that comes with this program, for the scheme as published.
    pub fn embedded() -> Self {
        Self::embedded_for(Variant::Published)
    }

    /// The image for the ATmega2560 that comes with this program, for either variant.
    pub fn embedded_for(variant: Variant) -> Self {
        Self::embedded_on(Mcu::default(), variant)
    }

    /// The image that comes with this program for this chip and variant.
    pub fn embedded_on(mcu: Mcu, variant: Variant) -> Self {
        let hex = built::image_hex(mcu, variant != Variant::Published);
        Self {
            bytes: hex_file::parse(hex, MOST_BYTES as usize).expect("the tests run this image"),
            mcu,
        }
    }

    /// How the image was built and is simulated. The compiler is known only for an image that comes with this program.
    pub(super) fn provenance(&self) -> Provenance {
        let built_with: Vec<&str> = built::BUILT_WITH.lines().collect();
        let variants = [Variant::Published, Variant::Sealed { history: 0 }];
        let mut embedded =
            Mcu::ALL.iter().flat_map(|&mcu| variants.map(|it| Self::embedded_on(mcu, it)));
        let (compiler, flags) = match embedded.position(|ours| ours.bytes == self.bytes) {
            Some(which) => (built_with[0], built_with[1 + which]),
            None => ("unknown", "unknown"),
        };
        Provenance {
            image_sha256: hex::encode(Sha256::digest(&self.bytes)),
            compiler: compiler.into(),
            compiler_flags: flags.into(),
            simulator: SIMULATOR.into(),
        }
    }

    /// Reads Intel HEX for the ATmega2560, such as `scripts/build-firmware` makes.
    ///
    /// # Errors
    /// If the file cannot be read, is not Intel HEX, or does not fit the flash.
    pub fn load(path: &Path) -> Result<Self> {
        Self::load_on(Mcu::default(), path)
    }

    /// Reads Intel HEX for any chip, as [`Self::load`] does for the ATmega2560.
    ///
    /// # Errors
    /// As [`Self::load`].
    pub fn load_on(mcu: Mcu, path: &Path) -> Result<Self> {
        let room = room_in(mcu).min(MOST_BYTES) as usize;
        Ok(Self { bytes: hex_file::load(path, room, "a firmware image")?, mcu })
    }

    /// What a device that runs this image says of itself.
    pub(super) fn hello(&self) -> Hello {
        let crc = self.bytes.iter().copied().fold(Crc::START, Crc::with);
        Hello { flash_bytes: (self.bytes.len() as u16).into(), flash_crc: crc.0.into() }
    }

    /// The address of the first instruction that [`is_misread_skip`].
    pub(super) fn misread_skip(&self) -> Option<usize> {
        let words: Vec<u16> =
            self.bytes.as_chunks().0.iter().copied().map(u16::from_le_bytes).collect();
        let mut at = 0;
        while let [op, next, ..] = words[at..] {
            if is_misread_skip(op, next) {
                return Some(2 * at);
            }
            // LDS and STS; JMP and CALL.
            let has_address = op & 0xfc0f == 0x9000 || op & 0xfe0c == 0x940c;
            at += 1 + usize::from(has_address);
        }
        None
    }
}
