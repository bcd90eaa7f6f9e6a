//! The rows that a design holds in one life, as its rule sees and changes them.

use super::{Room, Rule, RuleCall, RuleContext};
use crate::support::random::{Purpose, TrialSeed};

pub(crate) struct Held<'a> {
    rule: &'a Rule,
    call: Option<RuleCall<'a>>,
    /// The live keys of each row, oldest first.
    pub(crate) counts: Vec<u32>,
    context: RuleContext,
    /// Whether the rows' ages are counted. That takes time, so it is done only if they are wanted.
    counts_ages: bool,
    /// The rule has returned bare counts, so the rows can no longer be told apart.
    are_ages_lost: bool,
}

/// What a call of the rule did.
pub(crate) struct Loss {
    pub(crate) keys: u32,
    /// The age of the row that it dropped, if it named one and the ages are known.
    pub(crate) age_of_dropped: Option<u32>,
}

impl<'a> Held<'a> {
    pub(crate) fn new(rule: &'a Rule, seed: TrialSeed, wants_ages: bool) -> Self {
        let (function, rng) = (rule.function(), seed.scalar_rng(Purpose::Rule));
        Self {
            rule,
            call: function.map(|function| function.begin_life()),
            counts: Vec::new(),
            context: RuleContext { ages: Vec::new(), are_ages_read: false, rng },
            counts_ages: wants_ages || function.is_some_and(|function| function.takes().ages),
            are_ages_lost: false,
        }
    }

    pub(crate) fn age(&self, position: usize) -> Option<u32> {
        self.context.ages.get(position).copied().filter(|_| !self.are_ages_lost)
    }

    /// Takes the rows' counts as they are now, and drops those that are empty.
    pub(crate) fn update(&mut self, live_by_row: impl Iterator<Item = u32>) {
        self.counts.clear();
        if self.counts_ages {
            self.counts.extend(live_by_row);
            let mut counts = self.counts.iter();
            self.context.ages.retain(|_| counts.next() != Some(&0));
            self.counts.retain(|&live| live > 0);
        } else {
            self.counts.extend(live_by_row.filter(|&live| live > 0));
        }
    }

    pub(crate) fn add_fresh(&mut self, rows: u32, row_keys: u32) {
        self.counts.extend((0..rows).map(|_| row_keys));
        if self.counts_ages {
            self.context.ages.iter_mut().for_each(|age| *age = age.saturating_add(rows));
            self.context.ages.extend((0..rows).rev());
        }
    }

    /// Applies the rule to free a row, and returns what that lost. An error shows the rule's input.
    pub(crate) fn make_room(&mut self) -> Result<Loss, String> {
        let rows = &self.counts;
        let room = match (self.rule, &mut self.call) {
            (Rule::Fewest, _) => {
                return Ok(self.drop_row((0..rows.len()).min_by_key(|&at| rows[at]).unwrap_or(0)));
            }
            (Rule::Oldest, _) => return Ok(self.drop_row(0)),
            (Rule::Own(_), Some(call)) => call(rows, &mut self.context),
            (Rule::Own(_), None) => Err("has only its name stored".into()),
        };
        room.and_then(|room| self.apply(room)).map_err(|fault| {
            format!("the rule {} was given {:?}, and it {fault}", self.rule.name(), self.counts)
        })
    }

    fn drop_row(&mut self, position: usize) -> Loss {
        let age_of_dropped = self.age(position);
        if self.counts_ages {
            self.context.ages.remove(position);
        }
        Loss { keys: self.counts.remove(position), age_of_dropped }
    }

    fn apply(&mut self, room: Room) -> Result<Loss, String> {
        self.are_ages_lost |= matches!(room, Room::Counts(_));
        if self.are_ages_lost && self.context.are_ages_read {
            return Err("uses the ages, so it cannot return bare counts; return the position to drop, or (count, age) pairs".into());
        }
        let held = self.counts.len();
        let (left, ages) = match room {
            Room::Drop(position) if position < held => return Ok(self.drop_row(position)),
            Room::Drop(position) => {
                return Err(format!(
                    "returned the position {position}, which must be from 0 to {}",
                    held - 1
                ));
            }
            Room::Counts(counts) => (counts, Vec::new()),
            Room::Aged(rows) => rows.into_iter().unzip(),
        };
        if left.len() >= held {
            return Err(format!("freed no row: it must return fewer than {held} counts"));
        }
        let keys = |counts: &[u32]| counts.iter().copied().map(u64::from).sum::<u64>();
        let Some(lost) = keys(&self.counts).checked_sub(keys(&left)) else {
            return Err(format!(
                "gained keys: the sum of {left:?} must be at most {}",
                keys(&self.counts)
            ));
        };
        if self.counts_ages {
            self.context.ages = ages;
            self.context.ages.resize(left.len(), 0);
        }
        self.counts = left;
        Ok(Loss { keys: lost as u32, age_of_dropped: None })
    }
}
