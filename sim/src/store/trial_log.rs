//! Adds trials to their file as they finish.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use mumhors_scheme::Params;

use super::trial_file::header;
use super::{ResultsDir, SweepPlan, Trial, Trials};
use crate::design::Design;
use crate::{Engine, Error, Life, Result, WorkloadColumns};

/// Appends trials of one seed and workload.
pub(crate) struct TrialLog {
    out: BufWriter<File>,
    path: PathBuf,
    shared: SharedCells,
}

/// The cells that are the same on every line.
struct SharedCells {
    /// The cells of the design and the workload, with their last comma. It is empty for random
    /// messages on the published bitmap.
    workload: String,
    /// A design's `t`, which its parameters do not have.
    window: Option<u32>,
    seed: u64,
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
                    let line = |Trial { id, life, engine }| (engine, id.number, life);
                    trial.map(line).map_err(io::Error::other)
                });
                shared.write_lines(out, params, lives)
            })
        })?;
        Ok(Self { out: BufWriter::new(file), path: dir.path(name), shared })
    }

    pub(crate) fn append(
        &mut self,
        params: Params,
        engine: Engine,
        lives: &[(u64, Life)],
    ) -> Result<()> {
        let lines = lives.iter().map(|&(number, life)| Ok((engine, number, life)));
        (self.shared.write_lines(&mut self.out, params, lines))
            .and_then(|()| self.out.flush())
            .map_err(Error::io("write", &self.path))
    }

    pub(crate) fn finish(self) -> Result<()> {
        self.out.get_ref().sync_all().map_err(Error::io("write", &self.path))
    }
}

impl SharedCells {
    fn new(SweepPlan { seed, workload, .. }: &SweepPlan) -> Self {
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
        Self { workload, window, seed: *seed }
    }

    fn write_lines(
        &self,
        out: &mut impl Write,
        p: Params,
        lives: impl Iterator<Item = io::Result<(Engine, u64, Life)>>,
    ) -> io::Result<()> {
        let (Self { workload, seed, .. }, t) = (self, self.window.unwrap_or(p.t()));
        let setting = format!("{workload}{t},{},{},{}", p.k(), p.rows(), p.rt());
        let starts = Engine::ALL.map(|engine| format!("{setting},{},{seed}", engine.name()));
        for next in lives {
            let (engine, trial, Life { signed, keys_lost, rows_evicted, keys_stranded }) = next?;
            let shared = &starts[engine as usize];
            writeln!(out, "{shared},{trial},{signed},{keys_lost},{rows_evicted},{keys_stranded}")?;
        }
        Ok(())
    }
}
