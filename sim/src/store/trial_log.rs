//! Adds trials to their file as they finish.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use mumhors_scheme::Params;

use super::trial_file::header;
use super::{ResultsDir, SweepPlan, Trial, Trials};
use crate::design::Design;
use crate::{Error, Life, Result, WorkloadColumns};

/// Appends trials of one engine, seed and workload.
pub(crate) struct TrialLog {
    out: BufWriter<File>,
    path: PathBuf,
    shared: SharedCells,
}

/// The cells that are the same on every line.
struct SharedCells {
    /// The design and the workload, with their last comma, or nothing.
    workload: String,
    /// A design's `t`, which its parameters do not have.
    window: Option<u32>,
    engine_and_seed: String,
}

impl TrialLog {
    /// Writes the file anew with `trials`, and opens it for more.
    pub(crate) fn create(dir: &mut ResultsDir, plan: &SweepPlan, trials: &Trials) -> Result<Self> {
        let (name, shared) = (&plan.workload.trials_file(), SharedCells::new(plan));
        let file = dir.write_with(name, |out| {
            writeln!(
                out,
                "{}",
                header(plan.workload.design().is_some(), plan.workload.is_random())
            )?;
            trials.points().try_for_each(|params| {
                let lives = trials.at(params).map(|trial| {
                    trial.map(|Trial { id, life }| (id.number, life)).map_err(io::Error::other)
                });
                shared.write_lines(out, params, lives)
            })
        })?;
        Ok(Self { out: BufWriter::new(file), path: dir.path(name), shared })
    }

    pub(crate) fn append(&mut self, params: Params, lives: &[(u64, Life)]) -> Result<()> {
        (self.shared.write_lines(&mut self.out, params, lives.iter().copied().map(Ok)))
            .and_then(|()| self.out.flush())
            .map_err(Error::io("write", &self.path))
    }

    pub(crate) fn finish(self) -> Result<()> {
        self.out.get_ref().sync_all().map_err(Error::io("write", &self.path))
    }
}

impl SharedCells {
    fn new(SweepPlan { engine, seed, workload, .. }: &SweepPlan) -> Self {
        let mut cells = csv::WriterBuilder::new()
            .has_headers(false)
            .terminator(csv::Terminator::Any(b'\n'))
            .from_writer(Vec::new());
        if !workload.is_random() {
            cells.serialize(WorkloadColumns::from(workload.clone())).expect("a Vec takes all");
        }
        let line = cells.into_inner().expect("a Vec takes all");
        let design = workload.design().map(|design| {
            format!(
                "{},{},{},",
                design.row_keys(),
                design.rule().name(),
                design.rule().extra_bytes()
            )
        });
        let window = workload.design().map(Design::t);
        let workload =
            design.unwrap_or_default() + &String::from_utf8_lossy(&line).replace('\n', ",");
        Self { workload, window, engine_and_seed: format!("{},{seed}", engine.name()) }
    }

    fn write_lines(
        &self,
        out: &mut impl Write,
        p: Params,
        lives: impl Iterator<Item = io::Result<(u64, Life)>>,
    ) -> io::Result<()> {
        let (Self { workload, engine_and_seed, .. }, t) = (self, self.window.unwrap_or(p.t()));
        let shared = format!("{workload}{t},{},{},{},{engine_and_seed}", p.k(), p.rows(), p.rt());
        for next in lives {
            let (trial, Life { signed, keys_lost, rows_evicted, keys_stranded }) = next?;
            writeln!(out, "{shared},{trial},{signed},{keys_lost},{rows_evicted},{keys_stranded}")?;
        }
        Ok(())
    }
}
