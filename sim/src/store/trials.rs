//! `trials.csv`, written as the trials finish.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use mumhors_scheme::Params;

use super::{ResultsDir, TRIALS};
use crate::{Engine, Error, Life, Result};

const HEADER: &str = "t,k,rows,rt,engine,seed,trial,signed,keys_lost,rows_evicted,keys_stranded";

/// Appends trials of one engine and seed.
pub(crate) struct TrialLog {
    out: BufWriter<File>,
    path: PathBuf,
    engine: Engine,
    seed: u64,
}

impl TrialLog {
    pub(crate) fn create(dir: &mut ResultsDir, engine: Engine, seed: u64) -> Result<Self> {
        dir.write_with(TRIALS, |out| writeln!(out, "{HEADER}"))?;
        let path = dir.path(TRIALS);
        let file = File::options().append(true).open(&path).map_err(Error::io("open", &path))?;
        Ok(Self { out: BufWriter::new(file), path, engine, seed })
    }

    pub(crate) fn append(&mut self, params: Params, lives: &[(u64, Life)]) -> Result<()> {
        write_lines(&mut self.out, self.engine, self.seed, params, lives)
            .and_then(|()| self.out.flush())
            .map_err(Error::io("write", &self.path))
    }

    pub(crate) fn finish(self) -> Result<()> {
        self.out.get_ref().sync_all().map_err(Error::io("write", &self.path))
    }
}

fn write_lines(
    out: &mut impl Write,
    engine: Engine,
    seed: u64,
    p: Params,
    lives: &[(u64, Life)],
) -> io::Result<()> {
    let shared = format!("{},{},{},{},{},{seed}", p.t(), p.k(), p.rows(), p.rt(), engine.name());
    for (trial, Life { signed, keys_lost, rows_evicted, keys_stranded }) in lives {
        writeln!(out, "{shared},{trial},{signed},{keys_lost},{rows_evicted},{keys_stranded}")?;
    }
    Ok(())
}
