//! The least `rt` that is safe, from the best evidence that is stored.

use std::fmt;

use super::{Curve, Evidence};
use crate::number::{as_typed, grouped, percent};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Goal {
    SignAll,
    LoseNone,
}

/// Why an `rt` is held to be enough, or too few.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Grounds {
    Modelled {
        risk: f64,
    },
    /// The model says so, but it may miss its usual error here, and nothing was simulated.
    Rough {
        risk: f64,
    },
    Simulated {
        risk: f64,
    },
    /// A simulated life failed.
    Seen,
    /// No life failed, which only bounds the risk.
    Lives {
        count: u64,
        risk: f64,
    },
}

impl fmt::Display for Grounds {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Modelled { risk } => write!(f, "modelled, at a risk of {}", as_typed(risk)),
            Self::Seen => write!(f, "simulated"),
            Self::Rough { risk } => write!(f, "modelled roughly, at a risk of {}", as_typed(risk)),
            Self::Simulated { risk } => write!(f, "simulated, at a risk of {}", as_typed(risk)),
            Self::Lives { count, risk } => {
                let lives = if count == 1 { "life" } else { "lives" };
                write!(
                    f,
                    "in {} simulated {lives} only, so the risk may be {}",
                    grouped(count),
                    percent(risk)
                )
            }
        }
    }
}

/// The least `rt` is above `too_few`, and at most `enough`.
#[derive(Clone, Copy)]
pub(crate) struct Least {
    /// The largest `rt` that was found too few, or 0 if none was.
    pub(crate) too_few: u16,
    pub(crate) enough: Option<u16>,
    /// The grounds for `enough` if there is one, and otherwise for `too_few`.
    pub(crate) basis: Grounds,
}

impl Least {
    /// The least `rt` itself. `None` unless `enough` is just one above `too_few`.
    pub(crate) fn exact(self) -> Option<u16> {
        self.enough.filter(|&enough| enough - 1 == self.too_few)
    }

    /// Whether it holds at the report's risk, by more than a few lives or a rough model.
    pub(crate) fn is_sure(self) -> bool {
        !matches!(self.basis, Grounds::Lives { .. } | Grounds::Rough { .. })
    }

    /// The best figure that is known: `enough`, or else `too_few`.
    pub(crate) fn nearest(self) -> u16 {
        self.enough.unwrap_or(self.too_few)
    }

    /// What to write before a figure that is for [`Self::nearest`].
    pub(crate) fn sign(self) -> &'static str {
        match (self.exact(), self.enough) {
            (Some(_), _) => "",
            (None, Some(_)) => "≤ ",
            (None, None) => "> ",
        }
    }
}

impl fmt::Display for Least {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.exact(), self.enough) {
            (None, Some(enough)) if self.too_few > 0 => write!(f, "{}–{enough}", self.too_few + 1),
            _ => write!(f, "{}{}", self.sign(), self.nearest()),
        }
    }
}

impl Curve<'_> {
    /// What is known of the least `rt` that meets the goal. `solve` searched every `rt`, so its answer comes first.
    pub(crate) fn least(&self, goal: Goal) -> Option<Least> {
        if let Some(check) = self.solved {
            let risk = check.risk;
            let (rt, is_simulated) = match goal {
                Goal::SignAll => (check.rt_all_signed, check.rough),
                Goal::LoseNone => (
                    check.rt_no_loss,
                    check.rough || check.rt_no_loss_simulated == Some(check.rt_no_loss),
                ),
            };
            let basis =
                if is_simulated { Grounds::Simulated { risk } } else { Grounds::Modelled { risk } };
            return Some(Least { too_few: rt.max(1) - 1, enough: Some(rt.max(1)), basis });
        }
        self.least_by(|evidence| evidence.verdict(goal, self.risk))
    }

    /// The least `rt` that meets the goal by plain lives alone, which cannot show a small risk.
    pub(crate) fn least_in_lives(&self, goal: Goal) -> Option<Least> {
        self.least_by(|evidence| evidence.verdict_of_lives(goal, self.risk))
    }

    fn least_by(&self, verdict: impl Fn(&Evidence) -> Option<(bool, Grounds)>) -> Option<Least> {
        let mut least: Option<Least> = None;
        for (&rt, evidence) in &self.by_rt {
            let Some((is_enough, basis)) = verdict(evidence) else { continue };
            if !is_enough {
                least = Some(Least { too_few: rt, enough: None, basis });
            } else if least.is_none_or(|least| least.enough.is_none()) {
                least = Some(Least {
                    too_few: least.map_or(0, |least| least.too_few),
                    enough: Some(rt),
                    basis,
                });
            }
        }
        least
    }
}

impl Evidence<'_> {
    /// Whether this `rt` is enough, and on what grounds. A life that failed settles it; lives that did not fail are the
    /// last resort.
    fn verdict(&self, goal: Goal, risk: f64) -> Option<(bool, Grounds)> {
        let by_lives = self.verdict_of_lives(goal, risk);
        let is_sure = |&(_, basis): &(bool, Grounds)| !matches!(basis, Grounds::Lives { risk: open, .. } if open > risk);
        let by_tail = self.tail.and_then(|tail| {
            // A key that loses nothing signs all, but one that loses a few may do so too.
            let is_safe =
                if tail.p_loss > 0.0 { tail.p_loss <= risk } else { tail.p_loss_hi <= risk };
            let tells = is_safe || goal == Goal::LoseNone && tail.p_loss > 0.0;
            tells.then_some((is_safe, Grounds::Simulated { risk }))
        });
        let by_model = self.model.and_then(|model| {
            let is_safe = if goal == Goal::SignAll { model.p_short } else { model.p_loss } <= risk;
            match model.rough {
                true => by_lives.is_none().then_some((is_safe, Grounds::Rough { risk })),
                false => Some((is_safe, Grounds::Modelled { risk })),
            }
        });
        by_lives.filter(is_sure).or(by_tail).or(by_model).or(by_lives)
    }

    fn verdict_of_lives(&self, goal: Goal, risk: f64) -> Option<(bool, Grounds)> {
        let lives = self.lives?;
        let (seen, open) = match goal {
            Goal::SignAll => (lives.p_short, lives.p_short_hi),
            Goal::LoseNone => (lives.p_loss, lives.p_loss_hi),
        };
        Some(match seen > risk {
            true => (false, Grounds::Seen),
            false => (true, Grounds::Lives { count: lives.trials, risk: open }),
        })
    }
}
