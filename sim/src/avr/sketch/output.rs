//! What leaves the simulation as it runs: the EEPROM's file, and the bytes of the first serial port.

use std::io::Write;
use std::path::Path;

use mumhors_keys::Guarded;

use crate::avr::hex_file;
use crate::{Error, Result};

pub(super) struct Output<'a> {
    /// The EEPROM's file, if there is one, and the cells as that file has them.
    eeprom_file: Option<(Guarded, Vec<u8>)>,
    held_back: Vec<u8>,
    line: &'a mut dyn Write,
    pub(super) bytes_sent: u64,
}

impl<'a> Output<'a> {
    /// Fills `cells` from the EEPROM's file, which stays locked.
    pub(super) fn open(
        eeprom: Option<&Path>,
        cells: &mut [u8],
        line: &'a mut dyn Write,
    ) -> Result<Self> {
        let mut eeprom_file = None;
        if let Some(path) = eeprom {
            let (file, text) = Guarded::open(path)?;
            let stored = hex_file::decode(path, &text, cells.len(), "an EEPROM image")?;
            cells[..stored.len()].copy_from_slice(&stored);
            eeprom_file = Some((file, cells.into()));
        }
        Ok(Self { eeprom_file, held_back: Vec::new(), line, bytes_sent: 0 })
    }

    pub(super) fn send(&mut self, byte: u8) {
        self.held_back.push(byte);
        self.bytes_sent += 1;
    }

    /// Writes out the EEPROM and then the bytes that were sent. The EEPROM comes first, as on the
    /// chip, so that a killed simulation reveals no one-time key twice.
    pub(super) fn pass_on(&mut self, cells: &[u8]) -> Result<()> {
        if let Some((file, stored)) =
            self.eeprom_file.as_mut().filter(|(_, stored)| stored != cells)
        {
            file.replace(hex_file::text(cells).as_bytes())?;
            stored.copy_from_slice(cells);
        }
        if self.held_back.is_empty() {
            return Ok(());
        }
        let written = self.line.write_all(&std::mem::take(&mut self.held_back));
        written
            .and_then(|()| self.line.flush())
            .map_err(Error::io("write", "the serial output".as_ref()))
    }
}
