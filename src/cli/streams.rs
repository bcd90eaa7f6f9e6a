//! Files that may be the standard streams: by `-`, or by any other name, such as `/dev/stdout`.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail, ensure};
use same_file::Handle;

#[cfg(unix)]
use crate::cli::inherited::was_closed;

const NULL: &str = "/dev/null";

pub(crate) fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Whether `path` names this stream. It compares the files' identities alone, since opening a pipe can wait for ever.
#[cfg(unix)]
fn names(path: &Path, stream: io::Result<Handle>) -> bool {
    use std::os::unix::fs::MetadataExt;
    let is_same = |stream: Handle| {
        path.metadata()
            .is_ok_and(|found| (found.dev(), found.ino()) == (stream.dev(), stream.ino()))
    };
    stream.is_ok_and(is_same)
}

#[cfg(not(unix))]
fn names(path: &Path, stream: io::Result<Handle>) -> bool {
    path.is_file()
        && stream.is_ok_and(|stream| Handle::from_path(path).is_ok_and(|file| file == stream))
}

pub(crate) fn is_stdin(path: &Path) -> bool {
    is_dash(path) || names(path, Handle::stdin()) && !path.is_file() && path != Path::new(NULL)
}

/// Standard output, if `path` names it. It is an error if a signature would be lost there.
pub(crate) fn stdout_for_signature(path: &Path) -> Result<Option<File>> {
    if path == Path::new(NULL) {
        return Ok(None);
    } else if !is_dash(path) && !names(path, Handle::stdout()) {
        let is_closed = was_closed(io::stdin()) && names(path, Handle::stdin())
            || was_closed(io::stderr()) && names(path, Handle::stderr());
        ensure!(
            !is_closed,
            "{} is closed, so the signature would be lost; name a file",
            path.display()
        );
        return Ok(None);
    } else if let Some(fault) = stdout_fault() {
        bail!("{fault}, so the signature would be lost; redirect it, or name a file");
    }
    let stream = Handle::stdout()?.as_file().try_clone()?;
    ensure!(
        !stream.is_terminal(),
        "a signature is not text, and would be lost on a terminal; redirect it, or name a file"
    );
    Ok(Some(stream))
}

const STDOUT_IS_CLOSED: &str = "standard output is closed";

/// Why nothing can be delivered to standard output, if that is known before writing. `io::Stdout`
/// takes a write to a closed stream for a success.
#[cfg(unix)]
pub(crate) fn stdout_fault() -> Option<&'static str> {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use rustix::fs::{OFlags, fcntl_getfl};

    let stdout = io::stdout();
    let is_writable =
        fcntl_getfl(&stdout).is_ok_and(|flags| flags.intersects(OFlags::WRONLY | OFlags::RDWR));
    if was_closed(io::stdout()) || !is_writable {
        return Some(STDOUT_IS_CLOSED);
    }
    let mut asked = [PollFd::new(&stdout, PollFlags::OUT)];
    poll(&mut asked, Some(&Timespec::default())).ok()?;
    let has_no_reader = asked[0].revents().intersects(PollFlags::ERR | PollFlags::HUP);
    has_no_reader.then_some("the reader of standard output has left")
}

#[cfg(not(unix))]
pub(crate) fn stdout_fault() -> Option<&'static str> {
    std::os::windows::io::AsRawHandle::as_raw_handle(&io::stdout())
        .is_null()
        .then_some(STDOUT_IS_CLOSED)
}

#[cfg(not(unix))]
fn was_closed<T>(_stream: T) -> bool {
    false
}

/// Whether what is written to `path` would be mixed with standard error.
pub(crate) fn meets_stderr(path: &Path) -> bool {
    match is_dash(path) {
        true => Handle::stdout().is_ok_and(|out| Handle::stderr().is_ok_and(|err| out == err)),
        false => names(path, Handle::stderr()),
    }
}

pub(crate) fn open(path: &Path) -> Result<Box<dyn Read>> {
    // On Windows, only `io::Stdin` reads a console rightly.
    let file = open_file(path)?;
    Ok(if is_dash(path) { Box::new(io::stdin()) } else { Box::new(file) })
}

pub(crate) fn open_file(path: &Path) -> Result<File> {
    // It would read as an empty message, which would then be signed.
    ensure!(
        !(is_stdin(path) && was_closed(io::stdin())),
        "standard input is closed; redirect it, or name a file"
    );
    let opened = if is_dash(path) { stdin_as_file() } else { File::open(path) };
    opened.map_err(|cause| anyhow!("cannot open {}: {cause}; check the path", path.display()))
}

#[cfg(unix)]
fn stdin_as_file() -> io::Result<File> {
    std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().map(File::from)
}

#[cfg(not(unix))]
fn stdin_as_file() -> io::Result<File> {
    std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned().map(File::from)
}

/// The operand of `sign` and `verify`.
#[derive(clap::Args)]
pub(crate) struct Message {
    /// The message, of any size; - is standard input
    message_file: PathBuf,
}

impl Message {
    pub(crate) fn open(&self) -> Result<Box<dyn Read>> {
        open(&self.message_file)
    }

    pub(crate) fn is_stdin(&self) -> bool {
        is_stdin(&self.message_file)
    }
}
