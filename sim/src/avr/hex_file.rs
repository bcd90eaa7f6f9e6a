//! Intel HEX, in which compilers write flash and EEPROM.

use std::path::Path;

use ihex::Record;

use crate::{Error, Result, input};

const MOST_FILE_BYTES: u64 = 1 << 20;

/// Reads a file of Intel HEX. `what` says in an error what the file should be, such as "a firmware image".
pub(super) fn load(path: &Path, most_bytes: usize, what: &str) -> Result<Vec<u8>> {
    decode(path, input::read_text(path, MOST_FILE_BYTES)?.as_bytes(), most_bytes, what)
}

/// [`load`] for a file that has been read. A byte order mark gives its encoding.
pub(super) fn decode(path: &Path, bytes: &[u8], most_bytes: usize, what: &str) -> Result<Vec<u8>> {
    let not_hex = |problem| Error::file(path, format!("not {what} in Intel HEX: {problem}"));
    parse(&encoding_rs::UTF_8.decode(bytes).0, most_bytes).map_err(not_hex)
}

/// Parses Intel HEX into the bytes from address 0 on. Bytes that it leaves out are 0xff, as if erased.
pub(super) fn parse(hex: &str, most_bytes: usize) -> std::result::Result<Vec<u8>, String> {
    let (mut bytes, mut base) = (Vec::new(), 0);
    let lines = (1..).zip(hex.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
    for (number, line) in lines {
        match Record::from_record_string(line).map_err(|cause| format!("line {number}: {cause}"))? {
            Record::Data { offset, value } => {
                let start = base + u64::from(offset);
                if start + value.len() as u64 > most_bytes as u64 {
                    return Err(format!(
                        "line {number} goes past the {most_bytes} bytes that there is room for"
                    ));
                }
                let place = start as usize..start as usize + value.len();
                bytes.resize(bytes.len().max(place.end), 0xff);
                bytes[place].copy_from_slice(&value);
            }
            Record::ExtendedLinearAddress(high) => base = u64::from(high) << 16,
            Record::ExtendedSegmentAddress(segment) => base = u64::from(segment) << 4,
            Record::EndOfFile if !bytes.is_empty() => return Ok(bytes),
            _ => {}
        }
    }
    Err("it is empty or cut short".into())
}

/// Writes `bytes`, which must be at most 64 KiB, as Intel HEX.
pub(super) fn text(bytes: &[u8]) -> String {
    let data = (0..).step_by(16).zip(bytes.chunks(16));
    let data = data.map(|(offset, value): (u32, _)| Record::Data {
        offset: offset as u16,
        value: value.into(),
    });
    let records: Vec<Record> = data.chain([Record::EndOfFile]).collect();
    ihex::create_object_file_representation(&records).expect("the records are short")
}
