//! A compiled sketch, from Intel HEX or from an ELF file, which also names its functions.

use std::io::Read;
use std::path::Path;

use elf::ElfBytes;
use elf::abi::{ELFMAGIC, EM_AVR, PT_LOAD};
use elf::endian::LittleEndian;
use elf::symbol::Symbol;
use mumhors_scheme::{Pads, Params, Variant};

use crate::avr::image::room_in;
use crate::avr::machine::RamMap;
use crate::avr::{DeviceSetting, Image, Mcu, SketchTally, hex_file};
use crate::{Error, Progress, Result};

const MOST_ELF_BYTES: u64 = 64 << 20;
/// avr-gcc gives RAM, the EEPROM and the fuses addresses from here up.
const END_OF_FLASH: u64 = 0x80_0000;

pub(super) struct Program {
    pub(super) image: Image,
    /// The addresses of the functions in [`SketchTally::FUNCTIONS`], for those that its symbols name.
    pub(super) functions: [Option<u32>; 3],
    pub(super) ram_map: RamMap,
}

impl Program {
    pub(super) fn load(path: &Path, mcu: Mcu, progress: &dyn Progress) -> Result<Self> {
        let mut bytes = Vec::new();
        // A pipe can be read only once, and is taken to have Intel HEX.
        if path.is_file() {
            let read = std::fs::File::open(path)
                .and_then(|file| file.take(MOST_ELF_BYTES).read_to_end(&mut bytes));
            read.map_err(Error::io("read", path))?;
        }
        if bytes.starts_with(&ELFMAGIC) {
            let not_a_sketch =
                |why| Error::file(path, format!("not a sketch for this chip: {why}"));
            return Self::of_elf(&bytes, mcu, progress).map_err(not_a_sketch);
        }
        let bytes = hex_file::load(path, room_in(mcu) as usize, "a sketch for this chip").inspect_err(|_| {
            progress.note("a sketch is the .ino.elf or the .ino.hex that the compiler wrote for this chip, with no bootloader")
        })?;
        Ok(Self { image: Image { bytes, mcu }, functions: [None; 3], ram_map: RamMap::default() })
    }

    fn of_elf(
        bytes: &[u8],
        mcu: Mcu,
        progress: &dyn Progress,
    ) -> std::result::Result<Self, Box<dyn std::error::Error>> {
        let file = ElfBytes::<LittleEndian>::minimal_parse(bytes)?;
        if file.ehdr.e_machine != EM_AVR {
            return Err("it is for another processor".into());
        }
        let (mut flash, room) = (Vec::new(), u64::from(room_in(mcu)));
        let loaded = file.segments().into_iter().flatten().filter(|it| it.p_type == PT_LOAD);
        for segment in loaded.filter(|it| it.p_paddr < END_OF_FLASH && it.p_filesz > 0) {
            let (start, data) = (segment.p_paddr as usize, file.segment_data(&segment)?);
            if (start + data.len()) as u64 > room {
                return Err(format!("it goes past the {room} bytes that there is room for").into());
            }
            flash.resize(flash.len().max(start + data.len()), 0xff);
            flash[start..][..data.len()].copy_from_slice(data);
        }
        if flash.is_empty() {
            return Err("it has no program; name the linked file".into());
        }
        let symbols = file.symbol_table()?;
        let address = |wanted: &str| {
            let (symbols, names) = symbols.as_ref()?;
            let is_wanted = |symbol: &Symbol| {
                names.get(symbol.st_name as usize).is_ok_and(|name| name == wanted)
            };
            symbols
                .iter()
                .filter(|symbol| !symbol.is_undefined())
                .find(is_wanted)
                .map(|symbol| symbol.st_value)
        };
        let in_ram = |name| address(name)?.checked_sub(END_OF_FLASH)?.try_into().ok();
        let functions = SketchTally::FUNCTIONS
            .map(|name| address(&format!("mumhors_{name}")).map(|at| at as u32));
        let has_eemem =
            file.section_header_by_name(".eeprom")?.is_some_and(|section| section.sh_size > 0);
        if has_eemem && functions[0].is_some() {
            progress.caution("the sketch has EEMEM variables, which the linker puts where the signer's store is; use addresses from MUMHORS_EEPROM_BYTES on");
        }
        let noinit = file.section_header_by_name(".noinit")?.filter(|section| section.sh_size > 0);
        let ram_map = RamMap {
            noinit_start: noinit.map(|section| section.sh_addr as u16),
            heap_start: in_ram("__heap_start").or_else(|| in_ram("_end")),
            heap_end_variable: in_ram("__brkval"),
        };
        Ok(Self { image: Image { bytes: flash, mcu }, functions, ram_map })
    }

    /// The pads of a `mumhors_key`, which its public key has too.
    pub(super) fn pads_at(&self, address: u16) -> Option<Pads> {
        const SETTING_AND_MASTER_KEY_BYTES: usize = 21 + 32;
        let bytes = self.image.bytes.get(usize::from(address) + SETTING_AND_MASTER_KEY_BYTES..)?;
        bytes.as_chunks().0.first_chunk().copied()
    }

    /// Reads a `mumhors_key` of format 1.
    pub(super) fn setting_at(&self, address: u16) -> Option<DeviceSetting> {
        let bytes: &[u8; 21] = self.image.bytes.get(address.into()..)?.first_chunk()?;
        let short = |at: usize| u16::from_le_bytes([bytes[at], bytes[at + 1]]);
        let long = |at: usize| u32::from(short(at)) | u32::from(short(at + 2)) << 16;
        let [1, is_sealed, history, ..] = *bytes else { return None };
        let (k, rt, rows_per_store, t, rows, reset_every) =
            (short(3), short(5), short(7), long(9), long(13), long(17));
        let params = Params::new(t.into(), k.into(), rt.into(), rows.into()).ok()?;
        params.check_signable().ok()?;
        let variant = if is_sealed == 0 { Variant::Published } else { Variant::Sealed { history } };
        Some(DeviceSetting { params, variant, rows_per_store, reset_every })
    }
}
