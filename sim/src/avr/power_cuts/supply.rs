//! A chip whose power fails at planned moments.

use mumhors_protocol::kind;
use mumhors_scheme::{Params, Variant};
use rand::RngExt;
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::avr::device::{CYCLE_BUDGET, simulated_fault};
use crate::avr::eeprom::WRITE_CYCLES;
use crate::avr::uart::Pace;
use crate::avr::wire::Wire;
use crate::avr::{Chip, Image};
use crate::{Error, Result};

/// The cycles that the chip runs at a time once a cut is near. It is shorter than any update, so
/// that none is stepped over.
const STEP_CYCLES: u64 = 100;
const POLL_CYCLES: u64 = 4000;
/// The cycles that one byte takes at 500,000 baud.
const BYTE_CYCLES: u64 = 320;
/// The soonest that a cut is aimed at, in cycles after a start. `LATEST` is the latest.
const SOONEST: f64 = 50e3;
const LATEST: f64 = 60e6;

/// What the chip is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Activity {
    Signing,
    Updating,
    Sending,
    WritingEeprom,
    /// Starting, listening, or reading its store.
    Other,
}

/// The power fails once the chip has spent `cycles` in the `target` activity, counting from `after`.
/// Cuts at uniform times would all but miss the update, which is under 1% of the time.
struct Plan {
    target: Activity,
    after: u64,
    cycles: u64,
    /// The cycle at which the power fails anyway, if the chip never reaches the target activity.
    latest: u64,
}

pub(super) struct Supply {
    pub(super) chip: Chip,
    /// All that has left the chip since the last request.
    pub(super) heard: Vec<u8>,
    /// What the chip was doing when its power failed.
    pub(super) cut: Option<Activity>,
    plan: Option<Plan>,
    rng: Xoshiro256PlusPlus,
    params: Params,
    variant: Variant,
    deadline: u64,
}

impl Supply {
    pub(super) fn new(
        image: &Image,
        params: Params,
        variant: Variant,
        rng: Xoshiro256PlusPlus,
    ) -> Result<Self> {
        let chip = Chip::new(image)?.paced(Pace::Patient);
        Ok(Self {
            chip,
            heard: Vec::new(),
            cut: None,
            plan: None,
            rng,
            params,
            variant,
            deadline: 0,
        })
    }

    /// Cuts the power if it is on, and starts the chip again, with no cut planned.
    pub(super) fn restart(&mut self) -> Result<()> {
        self.chip.restart(self.rng.random());
        (self.plan, self.cut) = (None, None);
        self.chip.start_up()
    }

    /// Plans the cut with this number. Cuts aim at each activity in turn, and then at a random moment.
    pub(super) fn plan_cut(&mut self, number: u64) {
        use Activity::*;
        let target = [WritingEeprom, Sending, Signing, Updating, Other][(number % 5) as usize];
        let signing = [Signing, Updating, Sending].map(|part| self.about(part)).iter().sum::<u64>();
        let two_rows = 2 * u64::from(self.params.t() / u32::from(self.params.k())) * signing;
        let span = LATEST.min((two_rows + 4 * self.about(WritingEeprom)) as f64);
        // Uniform in its logarithm: the first stores and signatures after a start are the riskiest.
        let delay = self.rng.random_range(SOONEST.ln()..span.ln()).exp();
        let after = self.chip.cycle() + delay as u64;
        let cycles = self.rng.random_range(0..self.about(target));
        self.plan = Some(Plan { target, after, cycles, latest: after + span as u64 });
    }

    /// Roughly how many cycles an activity lasts. If it ends before the cut is due, the cut falls in its next round.
    fn about(&self, activity: Activity) -> u64 {
        let (k, seal) = (u64::from(self.params.k()), u64::from(self.variant != Variant::Published));
        let facts = self.chip.mcu.facts();
        let hash = u64::from(facts.rough_hash_cycles);
        let keys_derived_while_sending = if facts.has_packet_buffer { 0 } else { k };
        match activity {
            Activity::Signing => hash * (k + 2 + 3 * seal),
            Activity::Updating => 150 * k + 3 * hash * seal,
            Activity::Sending => {
                BYTE_CYCLES * (self.variant.packet_bytes(self.params) as u64 + 50)
                    + hash * keys_derived_while_sending
            }
            Activity::WritingEeprom => 10 * WRITE_CYCLES,
            Activity::Other => 1,
        }
    }

    /// What the chip is doing now. The firmware marks the start of signing, and the end of each of its five phases.
    pub(super) fn activity(&self) -> Activity {
        match self.chip.mark_count() {
            _ if self.chip.is_writing_eeprom() => Activity::WritingEeprom,
            1..=3 => Activity::Signing,
            4..=5 => Activity::Updating,
            6 if !self.heard.is_empty() => Activity::Sending,
            0 if self.heard.iter().take(4).any(|&byte| byte == kind::PACKET) => Activity::Sending,
            _ => Activity::Other,
        }
    }

    fn step(&mut self) -> Result<()> {
        let (now, activity) = (self.chip.cycle(), self.activity());
        let mut cycles = POLL_CYCLES;
        match &mut self.plan {
            Some(plan) if now < plan.after => cycles = cycles.min(plan.after - now),
            Some(plan) => {
                let is_on_target = plan.target == activity || plan.target == Activity::Other;
                if is_on_target && plan.cycles == 0 || now >= plan.latest {
                    self.cut = Some(activity);
                    return Err(Error::Check("the power was cut".into()));
                }
                cycles = STEP_CYCLES;
                if is_on_target {
                    cycles = cycles.min(plan.cycles);
                    plan.cycles -= cycles;
                }
            }
            None => {}
        }
        self.heard.extend(self.chip.run(&[], cycles)?);
        Ok(())
    }
}

impl Wire for Supply {
    fn expect(&mut self, _: u64) {
        self.deadline = self.chip.cycle() + CYCLE_BUDGET;
        self.heard.clear();
        self.chip.take_marks();
    }

    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        self.chip.run(bytes, 0).map(drop)
    }

    fn receive(&mut self) -> Result<Option<Vec<u8>>> {
        let (before, end) = (self.heard.len(), self.chip.cycle() + POLL_CYCLES);
        while self.chip.cycle() < end {
            self.step()?;
        }
        Ok((end < self.deadline).then(|| self.heard[before..].into()))
    }

    fn retry(&mut self, _: u32, _: u32) -> Result<()> {
        Err(simulated_fault(self.chip.cycle() >= self.deadline))
    }

    fn take_marks(&mut self) -> Option<Vec<u64>> {
        None
    }
}
