//! A public key on disk, read a row at a time.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use mumhors_scheme::{DIGEST_BYTES, Digest, Pads, Params, PublicRows, Variant};

use crate::files::{self, read_small};
use crate::format::{self, Fault, Kind, Public, Setting};
use crate::{Error, HashName, Result};

const HEADER_BYTES: u64 = (size_of::<Public>() + format::OVERHEAD) as u64;

pub(crate) fn row_bytes(params: Params) -> u64 {
    u64::from(params.t()) * DIGEST_BYTES as u64 + 4
}

pub(crate) fn file_bytes(params: Params) -> u64 {
    HEADER_BYTES + u64::from(params.rows()) * row_bytes(params)
}

/// An open public key, for a [`mumhors_scheme::Verifier`].
pub struct PublicKey {
    file: File,
    path: PathBuf,
    pub(crate) header: Public,
    pub(crate) setting: Setting,
}

impl PublicKey {
    /// Checks the header and the length. Each row is checked when it is read.
    ///
    /// # Errors
    /// If the file cannot be read, or is no whole public key.
    pub fn open(path: &Path) -> Result<Self> {
        let file = files::open_regular(path)?;
        let bytes = read_small(path, (&file).take(HEADER_BYTES))?;
        let (version, &header, _) =
            format::open::<Public>(Kind::Public, &bytes).map_err(Error::faulty(path))?;
        let setting = header.setting(version).map_err(Error::faulty(path))?;
        match file
            .metadata()
            .map_err(Error::io("read", path))?
            .len()
            .cmp(&file_bytes(setting.params))
        {
            std::cmp::Ordering::Equal => Ok(Self { file, path: path.into(), header, setting }),
            std::cmp::Ordering::Less => Err(Error::faulty(path)(Fault::Truncated)),
            std::cmp::Ordering::Greater => Err(Error::faulty(path)(Fault::Damaged)),
        }
    }

    pub(crate) fn try_clone(&self) -> Result<Self> {
        let file = self.file.try_clone().map_err(Error::io("open", &self.path))?;
        Ok(Self { file, path: self.path.clone(), ..*self })
    }

    /// Its parameters.
    pub fn params(&self) -> Params {
        self.setting.params
    }

    /// The hash that it was made with.
    pub fn hash(&self) -> HashName {
        self.setting.hash
    }

    /// Which scheme it signs with, and so which verifier it needs.
    pub fn variant(&self) -> Variant {
        self.setting.variant
    }

    /// The length in bytes of the packet that a device sends with each message.
    pub(crate) fn device_packet_bytes(&self) -> usize {
        let run =
            if self.variant() == Variant::Published { crate::verifying::RUN_BYTES } else { 0 };
        run + self.variant().packet_bytes(self.params())
    }

    /// The key pair's pads, which a digest is XORed with when its indices repeat.
    pub fn pads(&self) -> Pads {
        self.header.pads
    }
}

impl<H> PublicRows<H> for PublicKey {
    type Error = Error;

    fn read_row(&mut self, row: u32, keys: &mut [Digest]) -> Result<()> {
        let (start, mut checksum) =
            (HEADER_BYTES + u64::from(row) * row_bytes(self.params()), [0; 4]);
        (self.file.seek(SeekFrom::Start(start)))
            .and_then(|_| self.file.read_exact(keys.as_flattened_mut()))
            .and_then(|()| self.file.read_exact(&mut checksum))
            .map_err(Error::io("read", &self.path))?;
        if checksum != format::row_checksum(&self.header.id, row, keys) {
            return Err(Error::file(
                &self.path,
                format!("row {row} is damaged; copy the file again"),
            ));
        }
        Ok(())
    }
}
