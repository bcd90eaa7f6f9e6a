//! The source of a stream: a serial port, a pipe or a file. What it is decides, and never its name.

use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::Path;
use std::time::Duration;

use anyhow::{Error, Result, anyhow};
use serialport::SerialPort;

use crate::cli::streams;

/// A source that has been silent for this long gives `Interrupted`, so that its reader can see to other things.
const PAUSE: Duration = Duration::from_millis(200);

pub(crate) enum Source {
    /// A serial port, whose stream ends when the device is unplugged.
    Port(Box<dyn SerialPort>),
    Other(Box<dyn Read>),
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Port(port) => port.read(buffer).or_else(|cause| match cause.kind() {
                ErrorKind::TimedOut => Err(ErrorKind::Interrupted.into()),
                ErrorKind::BrokenPipe => Ok(0),
                _ => Err(cause),
            }),
            Self::Other(stream) => stream.read(buffer),
        }
    }
}

impl Source {
    /// Opens a serial port in raw mode, or the system would change some bytes.
    fn port(path: &Path, baud: u32) -> Result<Self> {
        let port = serialport::new(path.to_string_lossy(), baud).timeout(PAUSE);
        // Windows leaves DTR off, and some USB bridges then pass nothing on.
        let port = if cfg!(windows) { port.dtr_on_open(true) } else { port }.open();
        port.map(Self::Port).map_err(|cause| cannot_open(path, cause))
    }

    pub(crate) fn is_port(&self) -> bool {
        matches!(self, Self::Port(_))
    }
}

fn cannot_open(port: &Path, cause: impl std::fmt::Display) -> Error {
    anyhow!(
        "cannot open {}: {cause}; close any serial monitor, and see that you are in the dialout group",
        port.display()
    )
}

fn own_terminal(path: &Path) -> Error {
    let name = if streams::is_dash(path) { "standard input".as_ref() } else { path };
    anyhow!(
        "{} is the terminal that you type on; give --stream a serial port or a file, or pipe the frames in",
        name.display()
    )
}

#[cfg(unix)]
mod unix {
    use std::ffi::OsString;
    use std::fs::File;
    use std::os::unix::ffi::OsStringExt;
    use std::os::unix::fs::FileTypeExt;

    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::fs::{Mode, OFlags};
    use rustix::termios::{tcgetpgrp, ttyname};

    use super::*;

    impl Source {
        pub(crate) fn open(path: &Path, baud: u32) -> Result<Self> {
            let is_device = !streams::is_dash(path)
                && path.metadata().is_ok_and(|found| found.file_type().is_char_device());
            let file = if is_device {
                // Without these flags, a port could wait for a carrier or become this process's terminal.
                let flags = OFlags::RDONLY | OFlags::NONBLOCK | OFlags::NOCTTY | OFlags::CLOEXEC;
                let opened = rustix::fs::open(path, flags, Mode::empty());
                File::from(opened.map_err(|cause| cannot_open(path, cause))?)
            } else {
                streams::open_file(path)?
            };
            if !file.is_terminal() {
                let file = if is_device { streams::open_file(path)? } else { file };
                return Ok(Self::Other(Box::new(Pausing(file))));
            } else if tcgetpgrp(&file).is_ok() {
                // Raw mode would take Ctrl-C away from it.
                return Err(own_terminal(path));
            }
            // `file` stays open meanwhile, since closing a port and opening it again restarts an Arduino.
            if is_device {
                return Self::port(path, baud);
            }
            let name = ttyname(&file, []).map_err(|cause| {
                anyhow!("standard input is a serial port that cannot be set up: {cause}; give --stream its name")
            })?;
            Self::port(OsString::from_vec(name.into_bytes()).as_ref(), baud)
        }
    }

    struct Pausing(File);

    impl Read for Pausing {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            let pause = PAUSE.try_into().expect("it is short");
            match poll(&mut [PollFd::new(&self.0, PollFlags::IN)], Some(&pause))? {
                0 => Err(ErrorKind::Interrupted.into()),
                _ => self.0.read(buffer),
            }
        }
    }
}

#[cfg(not(unix))]
impl Source {
    /// Opens a port or a file. Windows keeps the names COM1, COM2 and so on for ports, so here the name does tell.
    pub(crate) fn open(path: &Path, baud: u32) -> Result<Self> {
        let name = path.to_string_lossy().to_uppercase();
        let number = name.trim_start_matches(r"\\.\").strip_prefix("COM");
        if number.is_some_and(|number| number.parse::<u8>().is_ok()) {
            return Self::port(path, baud);
        }
        let file = streams::open_file(path)?;
        if file.is_terminal() { Err(own_terminal(path)) } else { Ok(Self::Other(Box::new(file))) }
    }
}
