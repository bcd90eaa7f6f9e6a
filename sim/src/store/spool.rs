//! Trials in a temporary file, at a few bytes each when they come in order.
//!
//! A trial is a row of LEB128 numbers: its distance from the trial before, and its life. In place of
//! the distance, a 0 brings in the parameters and the trial's number. The engine shares a number with the
//! stranded keys.

use std::io::{self, BufRead, BufReader, Write};
use std::ops::Range;
use std::sync::Mutex;

use mumhors_scheme::Params;
use tempfile::SpooledTempFile;

use super::{Trial, TrialId};
use crate::input::{FileSlice, Scratch};
use crate::{Engine, Life, Result};

const WRITE_BYTES: usize = 64 << 10;
/// The size in bytes of a reader's buffer. It is small, since a merge has a reader for each of its runs.
const READ_BYTES: u64 = 8 << 10;
const ENGINES: u64 = Engine::ALL.len() as u64;

pub(super) struct SpoolWriter {
    scratch: Scratch,
    file: SpooledTempFile,
    written: u64,
    pending: Vec<u8>,
    previous: Option<TrialId>,
}

pub(super) struct Spool {
    scratch: Scratch,
    file: Mutex<SpooledTempFile>,
}

pub(super) struct SpoolReader<'a> {
    scratch: &'a Scratch,
    bytes: BufReader<FileSlice<'a, SpooledTempFile>>,
    previous: Option<TrialId>,
}

impl SpoolWriter {
    pub(super) fn new(scratch: &Scratch) -> Self {
        let (scratch, file) = (scratch.clone(), scratch.file());
        Self { scratch, file, written: 0, pending: Vec::new(), previous: None }
    }

    /// A place at which reading can begin or end.
    pub(super) fn mark(&mut self) -> u64 {
        self.previous = None;
        self.written + self.pending.len() as u64
    }

    pub(super) fn push(&mut self, Trial { id, life, engine }: Trial) -> Result<()> {
        let TrialId { params: p, number } = id;
        match self.previous.replace(id) {
            Some(before) if before.params == p && before.number < number => {
                self.put([number - before.number]);
            }
            _ => self.put([0, p.t().into(), p.k().into(), p.rt().into(), p.rows().into(), number]),
        }
        self.put([
            life.signed,
            life.keys_lost,
            life.rows_evicted.into(),
            u64::from(life.keys_stranded) * ENGINES + engine as u64,
        ]);
        if self.pending.len() >= WRITE_BYTES { self.flush() } else { Ok(()) }
    }

    pub(super) fn finish(mut self) -> Result<Spool> {
        self.flush()?;
        Ok(Spool { scratch: self.scratch, file: Mutex::new(self.file) })
    }

    fn put<const N: usize>(&mut self, numbers: [u64; N]) {
        for number in numbers {
            leb128::write::unsigned(&mut self.pending, number).expect("a Vec takes all");
        }
    }

    fn flush(&mut self) -> Result<()> {
        self.file.write_all(&self.pending).map_err(|cause| self.scratch.error(cause))?;
        self.written += self.pending.len() as u64;
        self.pending.clear();
        Ok(())
    }
}

impl Spool {
    pub(super) fn empty() -> Self {
        let scratch = Scratch::system();
        Self { file: Mutex::new(scratch.file()), scratch }
    }

    /// The trials between two marks.
    pub(super) fn read(&self, marks: Range<u64>) -> SpoolReader<'_> {
        let capacity = READ_BYTES.min(marks.end - marks.start) as usize;
        let bytes =
            BufReader::with_capacity(capacity, FileSlice { file: &self.file, unread: marks });
        SpoolReader { scratch: &self.scratch, bytes, previous: None }
    }
}

impl SpoolReader<'_> {
    fn numbers<const N: usize>(&mut self) -> io::Result<[u64; N]> {
        let mut numbers = [0; N];
        for number in &mut numbers {
            *number = leb128::read::unsigned(&mut self.bytes).map_err(io::Error::other)?;
        }
        Ok(numbers)
    }

    fn trial(&mut self) -> io::Result<Option<Trial>> {
        if self.bytes.fill_buf()?.is_empty() {
            return Ok(None);
        }
        let id = match (self.numbers()?, self.previous) {
            ([distance @ (1..)], Some(id)) => TrialId { number: id.number + distance, ..id },
            _ => {
                let [t, k, rt, rows, number] = self.numbers()?;
                TrialId { params: Params::new(t, k, rt, rows).map_err(io::Error::other)?, number }
            }
        };
        self.previous = Some(id);
        let [signed, keys_lost, evicted, stranded_and_engine] = self.numbers()?;
        let (rows_evicted, keys_stranded) =
            (evicted as u32, (stranded_and_engine / ENGINES) as u32);
        let engine = Engine::ALL[(stranded_and_engine % ENGINES) as usize];
        Ok(Some(Trial {
            id,
            life: Life { signed, keys_lost, rows_evicted, keys_stranded },
            engine,
        }))
    }
}

impl Iterator for SpoolReader<'_> {
    type Item = Result<Trial>;

    fn next(&mut self) -> Option<Result<Trial>> {
        self.trial().map_err(|cause| self.scratch.error(cause)).transpose()
    }
}
