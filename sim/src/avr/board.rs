//! An Arduino on a serial port.

use std::io::{ErrorKind, Read, Write};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use mumhors_protocol::{BAUD, CLOCK_HZ};
use serialport::SerialPort;

use super::wire::Wire;
use super::{Device, Image, Source};
use crate::{Error, Result};

/// The extra time that an answer is given, to cover USB's delays.
const PATIENCE: Duration = Duration::from_secs(1);
/// How long one read of the port waits. The line counts as quiet after this long.
const POLL: Duration = Duration::from_millis(40);
const MOST_ATTEMPTS: u32 = 16;
const MOST_SILENT: u32 = 4;
const FLASHING_TIME: Duration = Duration::from_secs(90);
const MOST_LOG_LINES: usize = 12;

struct Serial {
    port: Box<dyn SerialPort>,
    name: String,
    deadline: Instant,
}

fn open(port: &str) -> Result<Box<dyn SerialPort>> {
    let line = serialport::new(port, BAUD).timeout(POLL);
    // DTR resets the board. Other systems raise it on opening a port, and Windows does not.
    let line = if cfg!(windows) { line.dtr_on_open(true) } else { line };
    line.open().map_err(|cause| {
        Error::Request(format!(
            "cannot open {port}: {cause}; check the cable and the name, close any serial \
             monitor, and see that you are in the dialout group"
        ))
    })
}

impl Device {
    /// Connects to a board that runs `image`. Opening the port resets the board, and a byte sent
    /// too soon would trap it in its bootloader, so nothing is sent until `reset_delay` is over.
    ///
    /// # Errors
    /// If the port cannot be opened, or the board does not answer or runs another image.
    pub fn board(port: &str, reset_delay: Duration, image: &Image) -> Result<Self> {
        Self::try_board(port, reset_delay, image).map_err(Error::released)
    }

    /// [`Self::board`], with the kind of a failure as data.
    #[doc(hidden)]
    pub fn try_board(port: &str, reset_delay: Duration, image: &Image) -> Result<Self> {
        let opened = open(port)?;
        let mut serial =
            Serial { port: opened, name: port.into(), deadline: Instant::now() + reset_delay };
        while serial.receive()?.is_some() {}
        Self::greet(Box::new(serial), Source::Board, image)
    }
}

impl Serial {
    fn lost(&self, cause: impl std::fmt::Display) -> Error {
        Error::Request(format!("lost {}: {cause}; was the board unplugged?", self.name))
    }
}

impl Wire for Serial {
    fn expect(&mut self, cycles: u64) {
        self.deadline = Instant::now()
            + PATIENCE
            + Duration::from_secs_f64(cycles as f64 / f64::from(CLOCK_HZ));
    }

    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        self.port.write_all(bytes).map_err(|cause| self.lost(cause))
    }

    fn receive(&mut self) -> Result<Option<Vec<u8>>> {
        let mut bytes = [0; 4096];
        if Instant::now() > self.deadline {
            return Ok(None);
        }
        match self.port.read(&mut bytes) {
            Ok(0) => Err(self.lost("the port closed")),
            Ok(count) => Ok(Some(bytes[..count].into())),
            Err(cause) if matches!(cause.kind(), ErrorKind::TimedOut | ErrorKind::Interrupted) => {
                Ok(Some(Vec::new()))
            }
            Err(cause) => Err(self.lost(cause)),
        }
    }

    fn retry(&mut self, attempts: u32, silent: u32) -> Result<()> {
        let name = &self.name;
        if silent >= MOST_SILENT {
            let cause = format!("no answer from {name}");
            return Err(Error::particular(crate::ErrorKind::BoardSilent, cause));
        }
        if attempts >= MOST_ATTEMPTS {
            let cause = format!("only noise from {name} in {attempts} tries");
            return Err(Error::particular(crate::ErrorKind::BoardNoisy, cause));
        }
        Ok(())
    }

    fn take_marks(&mut self) -> Option<Vec<u64>> {
        None
    }
}

/// Writes `image` to the board with avrdude, through the Arduino bootloader.
///
/// # Errors
/// If the port cannot be opened, or avrdude is missing or fails.
pub fn flash(port: &str, image: &Image) -> Result<()> {
    let failed = |problem: String| Error::Request(format!("cannot flash {port}: {problem}"));
    // avrdude 7.1 goes on trying for minutes on a port that it could not open.
    drop(open(port)?);
    let scratch = tempfile::tempdir().map_err(|cause| failed(cause.to_string()))?;
    let (hex, log_path) = (scratch.path().join("firmware.hex"), scratch.path().join("log"));
    std::fs::write(&hex, super::hex_file::text(&image.bytes)).map_err(Error::io("write", &hex))?;
    let log = std::fs::File::create(&log_path).map_err(Error::io("write", &log_path))?;

    let chip = image.mcu.facts();
    let mut avrdude = Command::new("avrdude")
        .args([
            "-p",
            chip.name,
            "-c",
            chip.programmer,
            "-b",
            "115200",
            "-D",
            "-q",
            "-P",
            port,
            "-U",
        ])
        .arg(format!("flash:w:{}:i", hex.display()))
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(log)
        .spawn()
        .map_err(|cause| failed(format!("avrdude did not start ({cause}); install it")))?;
    let started = Instant::now();
    while matches!(avrdude.try_wait(), Ok(None)) && started.elapsed() < FLASHING_TIME {
        std::thread::sleep(POLL);
    }
    let _ = avrdude.kill(); // does nothing if it has ended
    if avrdude.wait().is_ok_and(|status| status.success()) {
        return Ok(());
    }
    let said = std::fs::read_to_string(&log_path).unwrap_or_default();
    let said = said.trim().lines().take(MOST_LOG_LINES).collect::<Vec<_>>().join("\n");
    Err(failed(format!("check that it is an {}. avrdude said:\n{said}", chip.board)))
}
