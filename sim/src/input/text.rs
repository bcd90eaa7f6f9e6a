//! Text files in the encodings that editors and spreadsheets save.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Error, Result};

/// Reads a file of at most `most_bytes`. It never reads more, even from a device or a pipe.
fn read_bytes(path: &Path, most_bytes: u64) -> Result<Vec<u8>> {
    let file = File::open(path).map_err(Error::io("open", path))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    let mut bytes = Vec::new();
    if size <= most_bytes {
        bytes.reserve(size as usize + 1);
        file.take(most_bytes + 1).read_to_end(&mut bytes).map_err(Error::io("read", path))?;
    }
    if size.max(bytes.len() as u64) > most_bytes {
        return Err(Error::file(
            path,
            format!("larger than the limit of {most_bytes} bytes; is it the right file?"),
        ));
    }
    Ok(bytes)
}

pub(crate) fn read_text(path: &Path, most_bytes: u64) -> Result<String> {
    read_bytes(path, most_bytes).map(decode)
}

/// All that we take from a file is ASCII, so which legacy code page is assumed cannot matter.
pub(crate) fn decode(bytes: Vec<u8>) -> String {
    let zeros = |parity: usize| {
        bytes.iter().take(64).skip(parity).step_by(2).filter(|&&byte| byte == 0).count()
    };
    let encoding = match Encoding::for_bom(&bytes) {
        Some((marked, _)) => marked,
        None if zeros(1) > 1 && zeros(1) > zeros(0) => UTF_16LE,
        None if zeros(0) > 1 => UTF_16BE,
        None => {
            return String::from_utf8(bytes)
                .unwrap_or_else(|not_utf8| WINDOWS_1252.decode(not_utf8.as_bytes()).0.into());
        }
    };
    encoding.decode(&bytes).0.into()
}
