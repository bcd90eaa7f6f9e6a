//! Where a signature goes. It is opened before any key is spent.

use std::fs::File;
use std::io::Write;
use std::path::Path;

use crate::files::{self, Busy, Replacement};
use crate::format::Kind;
use crate::{Error, Result};

/// Where [`crate::sign`] writes.
#[non_exhaustive]
pub enum Destination<'a> {
    /// A new file, an earlier signature to replace, or a pipe or device.
    Path(&'a Path),
    /// Any writer. It gets the signature in one piece, and is flushed.
    Stream(&'a mut dyn Write),
}

pub(crate) enum SignatureSink<'a> {
    File(Box<Replacement>),
    Stream(Box<dyn Write + 'a>, &'a Path),
}

impl<'a> SignatureSink<'a> {
    pub(crate) fn open(destination: Destination<'a>, length: usize) -> Result<Self> {
        let path = match destination {
            Destination::Path(path) => path,
            Destination::Stream(stream) => {
                return Ok(Self::Stream(Box::new(stream), "the signature".as_ref()));
            }
        };
        match path.metadata() {
            Ok(found) if !found.is_file() => {
                let stream =
                    File::options().append(true).open(path).map_err(Error::io("write", path))?;
                return Ok(Self::Stream(Box::new(stream), path));
            }
            Ok(_) if !Kind::Signature.could_begin(&files::read_between_writers(path)?) => {
                let problem = "it exists and is not a signature, so it stays; choose another name";
                return Err(Error::file(path, problem));
            }
            _ => {}
        }
        // Otherwise the rename would fail, and only after the signature has been spent.
        if path.to_string_lossy().trim_end_matches('.').ends_with(std::path::is_separator) {
            return Err(Error::file(path, "this names a directory; name a file"));
        }
        let mut file = Replacement::begin(&files::resolved(path), Kind::Signature, Busy::Wait)?;
        file.reserve(length).map(|()| Self::File(Box::new(file)))
    }

    /// Writes the signature. `Ok(Some(why))` means that its file was written, but may not survive a power loss.
    pub(crate) fn write(self, packet: &[u8]) -> Result<Option<Error>> {
        match self {
            Self::File(mut file) => {
                file.append(packet)?;
                Ok(file.commit()?.sync_failure)
            }
            Self::Stream(mut stream, name) => stream
                .write_all(packet)
                .and_then(|()| stream.flush())
                .map(|()| None)
                .map_err(Error::io("write", name)),
        }
    }
}
