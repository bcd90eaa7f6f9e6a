//! When to cut a sketch's power. Cuts at random times would nearly all find it idle, so they wait for a signature.
//!
//! The cuts are due at even intervals. One that is due falls in the next signature, and the aims take turns. Between
//! them the sketch gets to finish a signature, so that its recovery is checked. If it signs too rarely for that, the
//! cuts that are overdue fall just after a start, where they cost little time.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// A signature whose length is not known yet has at least so many bytes.
const FEWEST_BYTES: u64 = 40;
/// How many writes to the EEPROM it takes to store a row's number. It can be a few more.
const WRITES_OF_A_STORE: u64 = 10;
/// An overdue cut comes within 1/n of a second after a start, where n is this number.
const QUICK_CUTS_A_SECOND: u64 = 50;
/// A signature that has sent no byte for so long is not waited for.
const STALLED_SECONDS: u64 = 2;

/// A step of a signature.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Progress {
    Began,
    /// A write to the EEPROM has begun, which takes so many ticks.
    Writes(u64),
    Byte,
    Finished,
}

#[derive(Clone, Copy, PartialEq)]
enum Aim {
    Sending,
    /// A write to the EEPROM. Only the first signature after a start is sure to make one.
    Writing,
    Computing,
}

#[derive(Clone, Copy, PartialEq)]
enum Plan {
    /// No signature changes the time of the cut.
    Fixed,
    /// The cut waits for a signature to be finished.
    Recovering,
    /// The cut waits for a signature that begins at this time, in ticks, or later.
    Waiting(u64),
    /// The cut falls in the present signature, after so many more of the bytes or writes that it aims at.
    Counting(u64),
}

/// The schedule of a sketch's power cuts. Times are in ticks.
pub(super) struct Cuts {
    rng: Xoshiro256PlusPlus,
    asked: u64,
    made: u64,
    end: u64,
    quick_ticks: u64,
    stalled_ticks: u64,
    aim: Aim,
    plan: Plan,
    /// When the power is next cut, as things stand.
    pub(super) at: u64,
    /// Whether the next cut is an overdue one, which comes just after a start.
    pub(super) is_quick: bool,
    /// Whether the next cut will fall where it was aimed.
    is_on_target: bool,
    /// The time at which the chip or a signature last began. `longest_wait` is the longest time
    /// from one of those to the next signature.
    last_beginning: u64,
    longest_wait: u64,
    /// The bytes of this signature so far, and of the last whole one.
    bytes: (u64, u64),
    /// The fewest ticks from the start of a signature to its first byte or write.
    least_lead: Option<u64>,
}

impl Cuts {
    pub(super) fn new(asked: u64, end: u64, clock_hz: u64, seed: u64) -> Self {
        Self {
            rng: Xoshiro256PlusPlus::seed_from_u64(seed),
            asked,
            made: 0,
            end,
            quick_ticks: clock_hz / QUICK_CUTS_A_SECOND,
            stalled_ticks: clock_hz * STALLED_SECONDS,
            aim: Aim::Sending,
            plan: Plan::Fixed,
            at: u64::MAX,
            is_quick: false,
            is_on_target: true,
            last_beginning: 0,
            longest_wait: 0,
            bytes: (0, FEWEST_BYTES),
            least_lead: None,
        }
    }

    /// A new seed for the chip's random RAM, or for an EEPROM cell that a cut spoils.
    pub(super) fn next_seed(&mut self) -> u64 {
        self.rng.random()
    }

    fn interval(&self) -> u64 {
        self.end / (self.asked + 1)
    }

    /// The time in ticks by which all cuts are made. It leaves the last start some time.
    fn deadline(&self) -> u64 {
        self.end - self.interval() / 2
    }

    /// Plans the cut that ends the start which begins `now`.
    pub(super) fn plan_start(&mut self, now: u64) {
        let (has_missed, left) = (!self.is_on_target && !self.is_quick, self.asked - self.made);
        // A cut that is aimed takes the time of two signatures, and the last start that of one more.
        let is_overdue =
            self.made > 0 && (self.made + 2) * self.interval() < now + self.longest_wait * 5 / 2;
        (self.last_beginning, self.is_on_target) = (now, false);
        self.is_quick = left > 0 && (is_overdue || now >= self.deadline());
        (self.plan, self.at) = if left == 0 {
            (Plan::Fixed, u64::MAX)
        } else if self.is_quick {
            let most = self.quick_ticks.min(self.end.saturating_sub(now) / (4 * left));
            (Plan::Fixed, now + self.rng.random_range(0..=most))
        } else if has_missed || self.aim == Aim::Writing {
            (Plan::Waiting(now), self.deadline())
        } else {
            (Plan::Recovering, self.deadline())
        };
    }

    pub(super) fn note_cut(&mut self) {
        self.made += 1;
        if self.is_on_target {
            self.aim = match self.aim {
                Aim::Sending => Aim::Writing,
                Aim::Writing => Aim::Computing,
                Aim::Computing => Aim::Sending,
            };
        }
    }

    pub(super) fn note(&mut self, progress: Progress, now: u64) {
        self.learn(progress, now);
        let due = (self.made + 1) * self.interval();
        match (self.plan, progress, self.aim) {
            // A sketch that signs only as it starts would keep the cut waiting for ever.
            (Plan::Recovering | Plan::Counting(_), Progress::Finished, _) => {
                let patience = self.interval().max(self.longest_wait * 3 / 2);
                (self.plan, self.at) =
                    (Plan::Waiting(due), self.deadline().min(due.max(now) + patience));
            }
            // So would a signature that has stalled.
            (Plan::Recovering, Progress::Byte, _) => {
                self.at = self.deadline().min(now + self.interval().max(self.stalled_ticks));
            }
            (Plan::Waiting(from), Progress::Began, aim) if now >= from => {
                match (aim, self.least_lead) {
                    (Aim::Computing, Some(lead @ 1..)) => self.cut_within(now, lead),
                    (Aim::Writing, _) => {
                        self.plan = Plan::Counting(self.rng.random_range(0..WRITES_OF_A_STORE))
                    }
                    _ => {
                        self.plan = Plan::Counting(self.rng.random_range(0..self.bytes.1 * 9 / 10))
                    }
                }
            }
            (Plan::Counting(0), Progress::Writes(ticks), Aim::Writing) => {
                self.cut_within(now, ticks)
            }
            (Plan::Counting(left), Progress::Writes(_), Aim::Writing) => {
                self.plan = Plan::Counting(left - 1)
            }
            (Plan::Counting(0), Progress::Byte, _)
            | (Plan::Counting(_), Progress::Byte, Aim::Writing) => {
                self.cut_within(now, 1);
            }
            (Plan::Counting(left), Progress::Byte, _) => self.plan = Plan::Counting(left - 1),
            // The computing was over sooner than in any earlier signature, so the next cut aims at it again.
            (Plan::Fixed, Progress::Byte | Progress::Writes(_), Aim::Computing) => {
                self.is_on_target = false
            }
            _ => {}
        }
    }

    fn cut_within(&mut self, now: u64, ticks: u64) {
        (self.plan, self.is_on_target) = (Plan::Fixed, true);
        self.at = self.at.min(now + self.rng.random_range(0..ticks));
    }

    fn learn(&mut self, progress: Progress, now: u64) {
        let since = now.saturating_sub(self.last_beginning);
        match progress {
            Progress::Began => {
                (self.longest_wait, self.last_beginning, self.bytes.0) =
                    (self.longest_wait.max(since), now, 0);
            }
            Progress::Byte | Progress::Writes(_) => {
                self.least_lead = Some(self.least_lead.map_or(since, |least| least.min(since)));
                self.bytes.0 += u64::from(progress == Progress::Byte);
            }
            Progress::Finished => self.bytes.1 = self.bytes.0.max(FEWEST_BYTES),
        }
    }
}
