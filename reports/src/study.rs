//! Everything that a results directory holds. Plots and findings read this; it knows nothing of them.

use mumhors_analysis::{
    AttackTrial, AvrSummary, ChannelSummary, Choice, Claim, Costs, PowerCutSummary, Prediction,
    Security, SketchCheck, SolverCheck, Summary, SweptCheck, TailEstimate, Wanted,
};
use mumhors_sim::store::ResultsView;
use mumhors_sim::{LifeSample, Occupancy, Result};

use crate::Selection;
use crate::grid::Grid;

pub(crate) struct Study {
    /// Sweeps of random messages, which the model and `tail` are for too.
    pub(crate) sweep: Vec<Summary>,
    /// Sweeps of all other messages.
    pub(crate) workloads: Vec<Summary>,
    /// Sweeps of other bitmaps than the published one, for any messages. Nothing else here applies to them.
    pub(crate) designs: Vec<Summary>,
    pub(crate) model: Vec<Prediction>,
    pub(crate) tail: Vec<TailEstimate>,
    pub(crate) solver: Vec<SolverCheck>,
    /// The rows of `solve` that a sweep computed for its own settings.
    pub(crate) swept_checks: Vec<SolverCheck>,
    pub(crate) life: Vec<LifeSample>,
    pub(crate) occupancy: Vec<Occupancy>,
    pub(crate) security: Vec<Security>,
    pub(crate) attacks: Vec<AttackTrial>,
    pub(crate) costs: Vec<Costs>,
    pub(crate) choices: Vec<Choice>,
    pub(crate) channel: Vec<ChannelSummary>,
    pub(crate) avr: Vec<AvrSummary>,
    pub(crate) power_cuts: Vec<PowerCutSummary>,
    pub(crate) sketches: Vec<SketchCheck>,
    pub(crate) claims: Vec<Claim>,
    pub(crate) wanted: Wanted,
}

impl Study {
    pub(crate) fn grid(&self) -> Grid<'_> {
        Grid::new(&self.sweep, &self.model, &self.tail, [&self.solver, &self.swept_checks])
    }

    pub(crate) fn load(
        dir: &ResultsView,
        summaries: Vec<Summary>,
        selection: &Selection,
    ) -> Result<Self> {
        let (published, designs): (Vec<_>, _) =
            selection.of(summaries).into_iter().partition(Summary::is_published);
        let (sweep, workloads) = published.into_iter().partition(Summary::is_modelled);
        Ok(Self {
            sweep,
            workloads,
            designs,
            model: selection.of(dir.read_table()?),
            tail: selection.of(dir.read_table()?),
            solver: selection.of(dir.read_table()?),
            swept_checks: selection
                .of(dir.read_table()?)
                .into_iter()
                .map(|SweptCheck(check)| check)
                .collect(),
            life: selection.of(dir.read_table()?),
            occupancy: selection.of(dir.read_table()?),
            security: selection.of(dir.read_table()?),
            attacks: selection.of(dir.read_table()?),
            costs: selection.of(dir.read_table()?),
            choices: selection.of(dir.read_table()?),
            channel: selection.of(dir.read_table()?),
            avr: selection.of(dir.read_table()?),
            power_cuts: selection.of(dir.read_table()?),
            sketches: dir.read_table()?,
            claims: selection.of(dir.read_table()?),
            wanted: dir.read_table()?.pop().unwrap_or_default(),
        })
    }
}
