//! Everything that a results directory holds. Plots and findings read this; it knows nothing of them.

use mumhors_analysis::{
    AttackTrial, AvrSummary, ChannelSummary, Choice, Claim, Costs, Prediction, Security,
    SolverCheck, Summary, TailEstimate,
};
use mumhors_sim::store::ResultsDir;
use mumhors_sim::{Occupancy, Result};

pub(crate) struct Study {
    pub(crate) sweep: Vec<Summary>,
    pub(crate) model: Vec<Prediction>,
    pub(crate) tail: Vec<TailEstimate>,
    pub(crate) solver: Vec<SolverCheck>,
    pub(crate) occupancy: Vec<Occupancy>,
    pub(crate) security: Vec<Security>,
    pub(crate) attacks: Vec<AttackTrial>,
    pub(crate) costs: Vec<Costs>,
    pub(crate) choices: Vec<Choice>,
    pub(crate) channel: Vec<ChannelSummary>,
    pub(crate) avr: Vec<AvrSummary>,
    pub(crate) claims: Vec<Claim>,
}

impl Study {
    pub(crate) fn load(dir: &ResultsDir) -> Result<Self> {
        Ok(Self {
            sweep: dir.read_table()?,
            model: dir.read_table()?,
            tail: dir.read_table()?,
            solver: dir.read_table()?,
            occupancy: dir.read_table()?,
            security: dir.read_table()?,
            attacks: dir.read_table()?,
            costs: dir.read_table()?,
            choices: dir.read_table()?,
            channel: dir.read_table()?,
            avr: dir.read_table()?,
            claims: dir.read_table()?,
        })
    }
}

/// What stays fixed along a line: `t`, `k` and the messages, or 0 where they do not matter.
pub(crate) type Setting = (u32, u16, u64);

/// The rows of one setting, by rising `rt`.
pub(crate) fn along_rt<T: OnGrid>(rows: &[T], setting: Setting) -> Vec<&T> {
    let mut rows: Vec<&T> = rows.iter().filter(|row| row.setting() == setting).collect();
    rows.sort_by_key(|row| row.rt());
    rows
}

/// A result at one point of a grid.
pub(crate) trait OnGrid {
    fn setting(&self) -> Setting;
    fn rt(&self) -> u16;
}

macro_rules! on_grid {
    ($($row:ty),*) => {$(
        impl OnGrid for $row {
            fn setting(&self) -> Setting {
                (self.t, self.k, self.messages)
            }

            fn rt(&self) -> u16 {
                self.rt
            }
        }
    )*};
}

on_grid!(Summary, Prediction, TailEstimate);

impl OnGrid for AvrSummary {
    fn setting(&self) -> Setting {
        (self.t, self.k, 0)
    }

    fn rt(&self) -> u16 {
        self.rt
    }
}

/// For picking the one run to show.
pub(crate) fn distance_from_paper(row: &AvrSummary) -> (bool, u16) {
    ((row.t, row.k) != (1024, 25), row.rt.abs_diff(11))
}
