//! A key pair whose secret half goes into one device's firmware, and into no file that can sign.

mod sources;

use std::fs::{self, DirBuilder, File};
use std::io::{self, Write};
use std::path::Path;

use mumhors_scheme::Variant;

use crate::generate::{check_room, commit_new, write_public};
use crate::{Error, HashName, Result, Seed, Spec};
use sources::Sources;

const LIBRARY: &str = "libraries/MUMHORS";
const EXAMPLES: &str = "examples/";

/// The folder for one device. It is laid out as an Arduino sketchbook.
#[derive(Clone, Copy, Debug)]
pub struct DeviceFolder<'a> {
    /// The folder to make. It must not exist yet.
    pub path: &'a Path,
    /// The macro that avr-gcc defines for the chip.
    pub c_macro: &'a str,
    /// How many records the device's `RowStore` has.
    pub store_records: u16,
    /// How many rows the device reserves each time that it writes to its `RowStore`.
    pub rows_per_store: u16,
    /// The Arduino library: each file's path within it, and its text.
    pub library: &'a [(&'a str, &'a str)],
}

impl DeviceFolder<'_> {
    /// [`crate::generate`], with this folder in place of the secret file.
    ///
    /// # Errors
    /// As there, or if the hash is not the firmware's. After an error neither the folder nor the public key exists.
    pub fn generate(
        self,
        (spec, variant): (Spec, Variant),
        seed: &Seed,
        public_path: &Path,
        threads: usize,
        rows_done: &dyn Fn(u64),
    ) -> Result<()> {
        if spec.hash != HashName::Blake2s || spec.reset_every > u32::MAX.into() {
            return Err(Error::Request(
                "a device hashes with BLAKE2s, and its runs are shorter than 2^32".into(),
            ));
        }
        // The folder is for deleting once the device has its key.
        if std::path::absolute(public_path).is_ok_and(|public| {
            std::path::absolute(self.path).is_ok_and(|folder| public.starts_with(folder))
        }) {
            return Err(Error::file(
                public_path,
                "the device's folder is secret; put the public key outside it",
            ));
        }
        check_room(spec.params, self.path, public_path)?;
        // A first try shows a bad path at once. The folder does not stay through the long work, since an
        // interruption would leave it in the way of the next run.
        let create =
            || private_directories(false).create(self.path).map_err(Error::io("create", self.path));
        create()?;
        fs::remove_dir(self.path).map_err(Error::io("remove", self.path))?;
        let public = write_public(spec, variant, seed, public_path, threads, rows_done)?;
        create()?;
        let written = self.write_files(&Sources { folder: self, spec, variant, seed });
        written
            .and_then(|()| commit_new(public, public_path))
            .inspect_err(|_| drop(fs::remove_dir_all(self.path)))
    }

    fn write_files(self, sources: &Sources) -> Result<()> {
        for (name, text) in self.library {
            self.write(&Path::new(LIBRARY).join(name), text)?;
            if let Some(sketch) = name.strip_prefix(EXAMPLES).map(Path::new) {
                self.write(sketch, text)?;
                self.write(&sketch.with_file_name("mumhors_key.h"), &sources.c_header())?;
            }
        }
        self.write("mumhors_key.rs".as_ref(), &sources.rust_module())?;
        self.write("Install/Install.ino".as_ref(), &sources.installer())?;
        self.write("Install/mumhors_key.h".as_ref(), &sources.c_header())?;
        self.write("eeprom.hex".as_ref(), &sources.eeprom_hex())
    }

    fn write(self, name: &Path, text: &str) -> Result<()> {
        let path = self.path.join(name);
        let write = || -> io::Result<()> {
            private_directories(true).create(path.parent().unwrap_or(self.path))?;
            let mut options = File::options();
            #[cfg(unix)]
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
            let mut file = options.write(true).create_new(true).open(&path)?;
            file.write_all(text.as_bytes()).and_then(|()| file.sync_all())
        };
        write().map_err(Error::io("write", &path))
    }
}

fn private_directories(is_recursive: bool) -> DirBuilder {
    let mut builder = DirBuilder::new();
    builder.recursive(is_recursive);
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder
}
