//! Text files in the encodings that editors and spreadsheets save.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::lines::{Lines, decode_legacy};
use super::{FileSlice, Scratch};
use crate::{Error, Result};

trait Bytes: Read + Seek {}
impl<T: Read + Seek> Bytes for T {}

/// A file that can be read many times, as far as it went when it was opened.
pub(crate) struct Text {
    pub(crate) path: PathBuf,
    bytes: Mutex<Box<dyn Bytes>>,
    length: u64,
    /// The encoding that the file's first bytes show. `None` means UTF-8 or a legacy code page.
    encoding: Option<&'static Encoding>,
    /// Whether zero bytes alone suggested UTF-16. Numbers of 16 bits have those too.
    pub(crate) is_guessed_utf16: bool,
    /// Whether [`Self::lines`] leaves out a last line that has no line end, unless it is the first.
    pub(crate) drops_unended_line: bool,
}

pub(crate) fn read_text(path: &Path, most_bytes: u64) -> Result<String> {
    Text::open(path, most_bytes)?.start(u64::MAX)
}

impl Text {
    /// Opens a file of at most `most_bytes`. It never reads more, even from a device or a pipe.
    pub(crate) fn open(path: &Path, most_bytes: u64) -> Result<Self> {
        let file = File::open(path).map_err(Error::io("open", path))?;
        let (bytes, length): (Box<dyn Bytes>, _) = match file.metadata() {
            Ok(about) if about.is_file() && about.len() > 0 => (Box::new(file), about.len()),
            // A pipe can be read only once.
            _ => {
                let (copy, length) = Scratch::system().copy(file.take(most_bytes + 1), path)?;
                (Box::new(copy), length)
            }
        };
        if length > most_bytes {
            return Err(Error::file(
                path,
                format!("larger than the limit of {most_bytes} bytes; is it the right file?"),
            ));
        }
        Self::new(path, bytes, length)
    }

    #[cfg(any(test, feature = "fuzzing"))]
    pub(crate) fn in_memory(bytes: &[u8]) -> Self {
        let (length, bytes) = (bytes.len() as u64, Box::new(io::Cursor::new(bytes.to_vec())));
        Self::new(Path::new(""), bytes, length).expect("memory can be read")
    }

    fn new(path: &Path, bytes: Box<dyn Bytes>, length: u64) -> Result<Self> {
        let (path, bytes) = (path.into(), Mutex::new(bytes));
        let text = Self {
            path,
            bytes,
            length,
            encoding: None,
            is_guessed_utf16: false,
            drops_unended_line: false,
        };
        let head = text.gather(text.bytes_from(0).take(64))?;
        let encoding = evident_encoding(&head);
        let is_guessed_utf16 = encoding.is_some() && Encoding::for_bom(&head).is_none();
        Ok(Self { encoding, is_guessed_utf16, ..text })
    }

    pub(crate) fn lines(&self) -> Lines<'_> {
        Lines::new(BufReader::with_capacity(64 << 10, self.decoded()), self.drops_unended_line)
    }

    /// The start of the text, up to `most_bytes` of it.
    pub(crate) fn start(&self, most_bytes: u64) -> Result<String> {
        let mut bytes = self.gather(self.decoded().take(most_bytes))?;
        decode_legacy(&mut bytes);
        Ok(String::from_utf8(bytes).expect("it was mended"))
    }

    pub(crate) fn is_blank(&self) -> Result<bool> {
        let mut lines = self.lines();
        while let Some(line) = lines.next_line().map_err(Error::io("read", &self.path))? {
            if !line.trim().is_empty() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(crate) fn ends_its_last_line(&self) -> Result<bool> {
        let tail = self.gather(self.bytes_from(self.length.saturating_sub(2)))?;
        let is_whole = self.length.is_multiple_of(2);
        Ok(match self.encoding {
            Some(wide) if wide == UTF_16LE => is_whole && matches!(tail[..], [b'\n' | b'\r', 0]),
            Some(wide) if wide == UTF_16BE => is_whole && matches!(tail[..], [0, b'\n' | b'\r']),
            _ => matches!(tail[..], [.., b'\n' | b'\r']),
        })
    }

    fn bytes_from(&self, start: u64) -> impl Read {
        FileSlice { file: &self.bytes, unread: start..self.length }
    }

    fn decoded(&self) -> impl Read {
        DecodeReaderBytesBuilder::new().encoding(self.encoding).build(self.bytes_from(0))
    }

    fn gather(&self, mut reader: impl Read) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        io::copy(&mut reader, &mut bytes).map_err(Error::io("read", &self.path))?;
        Ok(bytes)
    }
}

fn evident_encoding(head: &[u8]) -> Option<&'static Encoding> {
    let zeros = |parity| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    match Encoding::for_bom(head) {
        Some((marked, _)) => Some(marked),
        None if zeros(1) > 1 && zeros(1) > zeros(0) => Some(UTF_16LE),
        None if zeros(0) > 1 => Some(UTF_16BE),
        None => None,
    }
}

/// Reads a text file in any of the usual encodings. It gives `None` for a pipe, which can be read
/// only once, and for a file that is unreadable or over 1 MiB.
pub fn text_of_small_file(path: &Path) -> Option<String> {
    const MOST_BYTES: u64 = 1 << 20;
    path.is_file().then(|| read_text(path, MOST_BYTES).ok()).flatten()
}
