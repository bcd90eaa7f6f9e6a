//! Verifying the frames that a device sends, as they come.

mod batch;
pub(crate) mod frames;
mod junk;
pub(crate) mod listener;
mod reuse;
mod totals;

use std::io::{self, Read};
use std::time::{Duration, Instant};

use mumhors_scheme::Policy;

use crate::state_file::read_state;
use crate::{Error, KeyLife, PublicKey, Result, Verification};
use frames::{Found, Splitter};
pub use totals::Totals;

/// The most bytes that are read at once. The state is written once for each batch, so this much of
/// a file can share a sync.
const READ_BYTES: usize = 4 << 20;
/// A batch also ends at about this many pieces, since tiny ones take far more memory than their bytes.
const BATCH_PIECES: usize = 8192;
/// The input is split into frames this many bytes at a time, and the pieces are counted after each slice.
const SLICE_BYTES: usize = 4096;
/// On a live link, junk waits no longer than this for the end of a frame.
const JUNK_WAIT: Duration = Duration::from_secs(1);

/// A stretch of a stream, and what it was.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrival<'a> {
    /// The offset in bytes at which the stretch begins in the stream.
    pub offset: u64,
    /// The stretch's length in the stream, in bytes.
    pub bytes: u64,
    /// Whether the stretch was accepted, rejected or skipped, with the details.
    pub finding: Finding<'a>,
}

/// What a stretch of a stream was.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding<'a> {
    /// A frame whose signature holds.
    #[non_exhaustive]
    Accepted {
        /// What was signed.
        message: &'a [u8],
        /// The row at which the signer's run began.
        run: u32,
        /// The signature's number, from 1. A sealed key's counts within the run, and a published
        /// key's among all that were accepted.
        number: u64,
        /// For a sealed key: the signatures of this run that were missed just before.
        missed: Option<u8>,
        /// The unused rows before this frame's run, if it is the first seen of that run. Signatures that
        /// are missing used them, or a restart abandoned them.
        rows_skipped: u32,
        /// How far the key pair has come, with nothing known of resets.
        life: KeyLife,
    },
    /// A whole frame whose signature was rejected, with the reason.
    Rejected(String),
    /// Bytes that are no whole frame, with a description of them.
    Skipped(String),
}

// These go through every byte of a stream's messages. They are here, and not inlined, because the
// command line's crate is built without optimization.
impl<'a> Finding<'a> {
    /// The accepted message, if it is text with no control characters.
    #[doc(hidden)]
    #[inline(never)]
    pub fn message_as_text(&self) -> Option<&'a str> {
        let Self::Accepted { message, .. } = self else { return None };
        str::from_utf8(message).ok().filter(|text| !text.contains(char::is_control))
    }

    /// The accepted message in hexadecimal.
    #[doc(hidden)]
    #[inline(never)]
    pub fn message_as_hex(&self) -> Option<String> {
        let Self::Accepted { message, .. } = self else { return None };
        let mut digits = vec![0; 2 * message.len()];
        hex::encode_to_slice(message, &mut digits).ok()?;
        String::from_utf8(digits).ok()
    }
}

impl Verification<'_> {
    /// Checks every frame of `input` to its end, and goes on past junk and torn frames. `report` gets
    /// each batch of them, once the state that follows from it is on disk. It stops the check by
    /// returning false. Memory does not grow with the input. [`StreamCheck`] also totals the gaps.
    ///
    /// # Errors
    /// If the policy is not strict, or a file cannot be read or written. All that was accepted before has been reported.
    pub fn check_stream(
        self,
        input: &mut dyn Read,
        report: &mut dyn FnMut(&[Arrival]) -> bool,
    ) -> Result<()> {
        let check = StreamCheck::new(self, 0);
        check.and_then(|check| check.run(input, &mut |_| true, report).1).map_err(Error::released)
    }
}

/// [`Verification::check_stream`] with totals, and with a way to stop before more frames are used up.
pub struct StreamCheck<'a> {
    verification: Verification<'a>,
    splitter: Splitter,
    found: Found,
    totals: Totals,
    /// Where the stretch that has not ended begins, and when it was first seen.
    pending_since: Option<(u64, Instant)>,
}

impl<'a> StreamCheck<'a> {
    /// Tries the public key and the state, so that a fault in them shows before any input is opened.
    ///
    /// `reset_every` is the length of the signer's planned runs, or 0 if that is not known.
    /// [`Totals::short_runs`] counts the runs that fall short of it.
    ///
    /// # Errors
    /// If the policy is not strict, or a file cannot be read or written.
    pub fn new(verification: Verification<'a>, reset_every: u64) -> Result<Self> {
        let public = PublicKey::open(verification.public)?;
        if verification.policy != Policy::Strict {
            return Err(Error::Request("a stream is always verified strictly".into()));
        }
        let found = Found::default();
        batch::check(verification, &found, &mut Vec::new())?;
        let (_, runs) = read_state(&verification.state_path(), &public)?;
        Ok(Self {
            verification,
            splitter: Splitter::new(public.device_packet_bytes()),
            found,
            totals: Totals::new(public.setting, runs, reset_every),
            pending_since: None,
        })
    }

    /// Checks `input` to its end, or until either function returns false. `may_go_on` is asked before
    /// each batch and after each read. `report` gets each batch once its state is on disk.
    ///
    /// A live link should fail with [`io::ErrorKind::Interrupted`] a few times a second while it is
    /// silent. The check can then be stopped, and it reports junk that no frame has ended.
    ///
    /// The totals cover all that was reported, even if a file could not be read or written.
    pub fn run(
        mut self,
        input: &mut dyn Read,
        may_go_on: &mut dyn FnMut(&Totals) -> bool,
        report: &mut dyn FnMut(&[Arrival]) -> bool,
    ) -> (Totals, Result<()>) {
        let outcome = self.read_all(input, may_go_on, report);
        (self.totals, outcome)
    }

    fn read_all(
        &mut self,
        input: &mut dyn Read,
        may_go_on: &mut dyn FnMut(&Totals) -> bool,
        report: &mut dyn FnMut(&[Arrival]) -> bool,
    ) -> Result<()> {
        let mut pass_on = |check: &mut Self| -> Result<bool> {
            Ok(may_go_on(&check.totals) && check.check_found(report)?)
        };
        let mut buffer = vec![0; READ_BYTES];
        let end = loop {
            let count = match input.read(&mut buffer) {
                Ok(0) => break Ok(()),
                Ok(count) => count,
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => 0,
                Err(cause) => {
                    break Err(Error::Request(format!("cannot read the stream: {cause}")));
                }
            };
            self.totals.bytes_read += count as u64;
            for slice in buffer[..count].chunks(SLICE_BYTES) {
                self.splitter.push(slice, &mut self.found);
                if self.found.pieces.len() >= BATCH_PIECES && !pass_on(self)? {
                    return Ok(());
                }
            }
            // A full buffer means that more is waiting, as in a file.
            if count < READ_BYTES && self.has_waited_too_long() {
                self.splitter.report_pending_junk(&mut self.found);
            }
            if !pass_on(self)? {
                return Ok(());
            }
        };
        self.splitter.end_stretch(&mut self.found);
        let is_all_reported = self.found.pieces.is_empty() || pass_on(self)?;
        self.totals.has_ended = is_all_reported && end.is_ok();
        end
    }

    fn has_waited_too_long(&mut self) -> bool {
        let offset = self.splitter.pending_offset();
        if offset != self.pending_since.map(|(offset, _)| offset) {
            self.pending_since = offset.map(|offset| (offset, Instant::now()));
        }
        self.pending_since.is_some_and(|(_, since)| since.elapsed() >= JUNK_WAIT)
    }

    /// Verifies and reports the pieces that have been found. Returns whether the check should go on.
    fn check_found(&mut self, report: &mut dyn FnMut(&[Arrival]) -> bool) -> Result<bool> {
        if self.found.pieces.is_empty() {
            return Ok(true);
        }
        let mut arrivals = Vec::new();
        let checked = batch::check(self.verification, &self.found, &mut arrivals);
        arrivals.iter().for_each(|arrival| self.totals.add(arrival));
        let goes_on = arrivals.is_empty() || report(&arrivals);
        self.found.pieces.clear();
        self.found.contents.clear();
        checked.map(|()| goes_on)
    }
}
