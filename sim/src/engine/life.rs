//! What became of one key, and the sums over many.

use std::collections::BTreeMap;

use mumhors_scheme::{Eviction, Exhausted, Params, ParamsError};
use serde::{Deserialize, Serialize};

/// One key's whole life: a trial. Always `rows·t = k·signed + keys_lost + keys_stranded`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Life {
    /// Messages signed, the last included.
    pub signed: u64,
    /// Keys that were live in evicted rows.
    pub keys_lost: u64,
    /// Rows given up while they had live keys.
    pub rows_evicted: u32,
    /// Keys that were live at exhaustion.
    pub keys_stranded: u32,
}

impl Life {
    /// Notes the outcome of a refill, and says whether the key can sign again.
    #[inline(always)]
    pub(crate) fn survives(&mut self, refill: Result<Option<Eviction>, Exhausted>) -> bool {
        match refill {
            Ok(None) => {}
            Ok(Some(eviction)) => {
                self.keys_lost += u64::from(eviction.keys_lost);
                self.rows_evicted += 1;
            }
            Err(exhausted) => self.keys_stranded = exhausted.keys_stranded,
        }
        refill.is_ok()
    }

    /// The first column in which two lives differ, in words. `whose` tells the two apart.
    pub(crate) fn difference(self, other: Self, whose: [&str; 2]) -> Option<String> {
        let columns = |life: Self| {
            [
                ("keys_lost", life.keys_lost),
                ("rows_evicted", life.rows_evicted.into()),
                ("signed", life.signed),
                ("keys_stranded", life.keys_stranded.into()),
            ]
        };
        let ((name, ours), (_, theirs)) =
            columns(self).into_iter().zip(columns(other)).find(|(a, b)| a != b)?;
        Some(format!("{name} is {ours} {}, and {theirs} {}", whose[0], whose[1]))
    }

    pub(crate) fn assert_all_accounted(&self, keys: u64, k: u16) {
        let accounted = u64::from(k) * self.signed + self.keys_lost + u64::from(self.keys_stranded);
        assert_eq!(accounted, keys, "{self:?} does not account for its one-time keys");
    }

    /// Panics if this life signed fewer messages than [`Params::signed_at_least`], so that every life tests that proof.
    pub(crate) fn assert_guarantee(&self, params: Params) {
        assert!(
            self.signed >= params.signed_at_least(),
            "{self:?} breaks the guarantee at {params}"
        );
    }
}

/// A parameter choice and the number of messages that its key is meant to sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "PointFields", into = "PointFields")]
pub struct Point {
    /// The parameters.
    pub params: Params,
    /// How many messages the key pair is meant to sign: the paper's `M`.
    pub messages: u64,
}

impl Point {
    /// Makes a point from the columns that begin a stored row, in their order: `t`, `k`, `rows` and `rt`.
    #[doc(hidden)]
    pub fn of_row(
        (t, k, rows, rt): (u32, u16, u32, u16),
        messages: u64,
    ) -> Result<Self, ParamsError> {
        let [t, k, rows, rt] = [t.into(), k.into(), rows.into(), rt.into()];
        PointFields { t, k, rows, rt, messages }.try_into()
    }

    /// The most keys that can be lost with all the messages still signed; `None` if the key is too
    /// small for them anyway.
    pub fn spare_keys(self) -> Option<u64> {
        let needed = self.messages.saturating_sub(1).checked_mul(self.params.k().into())?;
        (self.params.keys() - u64::from(self.params.t())).checked_sub(needed)
    }
}

#[derive(Serialize, Deserialize)]
struct PointFields {
    t: u64,
    k: u64,
    rows: u64,
    rt: u64,
    messages: u64,
}

impl From<Point> for PointFields {
    fn from(Point { params: p, messages }: Point) -> Self {
        Self {
            t: p.t().into(),
            k: p.k().into(),
            rows: p.rows().into(),
            rt: p.rt().into(),
            messages,
        }
    }
}

impl TryFrom<PointFields> for Point {
    type Error = ParamsError;

    fn try_from(f: PointFields) -> Result<Self, ParamsError> {
        Ok(Self { params: Params::new(f.t, f.k, f.rt, f.rows)?, messages: f.messages })
    }
}

/// Sums over the lives at one point. They are integers, so the order of adding does not matter.
///
/// `==` ignores [the median](Self::keys_lost_median), so that a sweep's tally equals one made by adding
/// the same lives.
#[derive(Clone, Copy, Debug, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// The parameters and the number of messages that the lives were run at.
    pub point: Point,
    /// How many lives were run.
    pub trials: u64,
    /// The sum of [`Life::signed`].
    pub signed: u128,
    /// The sum of [`Life::keys_lost`].
    pub keys_lost: u128,
    /// The sum of the squares of [`Life::keys_lost`].
    pub keys_lost_squares: u128,
    /// The sum of [`Life::rows_evicted`].
    pub rows_evicted: u64,
    /// Lives that lost any key.
    pub lossy_lives: u64,
    /// Lives that signed fewer than the point's messages.
    pub short_lives: u64,
    /// The largest [`Life::keys_lost`].
    pub keys_lost_max: u64,
    /// The least [`Life::signed`]; `u64::MAX` while there is no life.
    pub signed_min: u64,
    /// The two middle losses, once all lives have been seen.
    middle_losses: Option<(u64, u64)>,
}

impl PartialEq for Tally {
    fn eq(&self, other: &Self) -> bool {
        let compared = |it: &Self| {
            let lives = (it.trials, it.lossy_lives, it.short_lives);
            let sums = (it.signed, it.keys_lost, it.keys_lost_squares, it.rows_evicted);
            (it.point, lives, sums, it.keys_lost_max, it.signed_min)
        };
        compared(self) == compared(other)
    }
}

impl Tally {
    /// A tally of no lives, to add to.
    pub fn new(point: Point) -> Self {
        Self {
            point,
            trials: 0,
            signed: 0,
            keys_lost: 0,
            keys_lost_squares: 0,
            rows_evicted: 0,
            lossy_lives: 0,
            short_lives: 0,
            keys_lost_max: 0,
            signed_min: u64::MAX,
            middle_losses: None,
        }
    }

    /// Counts one more life.
    pub fn add(&mut self, life: Life) {
        self.trials += 1;
        self.signed += u128::from(life.signed);
        self.keys_lost += u128::from(life.keys_lost);
        self.keys_lost_squares += u128::from(life.keys_lost).pow(2);
        self.rows_evicted += u64::from(life.rows_evicted);
        self.lossy_lives += u64::from(life.keys_lost > 0);
        self.short_lives += u64::from(life.signed < self.point.messages);
        self.keys_lost_max = self.keys_lost_max.max(life.keys_lost);
        self.signed_min = self.signed_min.min(life.signed);
        self.middle_losses = None;
    }

    /// The median of [`Life::keys_lost`]. Sums cannot give it, so only the tally that a sweep returns or
    /// has stored has one, and only until a life is added.
    pub fn keys_lost_median(&self) -> Option<f64> {
        self.middle_losses.map(|(lower, upper)| (lower as f64).midpoint(upper as f64))
    }

    /// The sample variance of keys lost; `None` below two trials.
    pub fn keys_lost_variance(&self) -> Option<f64> {
        let n = u128::from(self.trials);
        (n > 1).then(|| {
            // Centre on the mean's whole part first: in floating point the squares would cancel.
            let (whole, rest) = (self.keys_lost / n, self.keys_lost % n);
            let centred = self.keys_lost_squares - whole * (self.keys_lost + rest);
            (centred as f64 - (rest * rest) as f64 / n as f64) / (n - 1) as f64
        })
    }
}

/// How many lives lost each number of keys. It takes memory for each distinct loss, not for each life.
#[derive(Default)]
pub(crate) struct Losses(BTreeMap<u64, u64>);

impl Losses {
    pub(crate) fn add(&mut self, life: Life) {
        *self.0.entry(life.keys_lost).or_default() += 1;
    }

    /// Stores the median in `tally`, which must count the same lives.
    pub(crate) fn complete(self, tally: &mut Tally) {
        let nth = |n: u64| {
            let mut passed = 0;
            let reaches = |(_, count): &(&u64, &u64)| {
                passed += **count;
                passed > n
            };
            self.0.iter().find(reaches).map(|(&lost, _)| lost)
        };
        tally.middle_losses = nth(tally.trials.saturating_sub(1) / 2).zip(nth(tally.trials / 2));
    }
}

/// How many lives fall short of each of several numbers of messages. Nothing else in a tally depends on those.
pub(crate) struct Shortfalls(Vec<(Point, u64)>);

impl Shortfalls {
    /// Starts the counts at 0 for `points`, which must share their parameters.
    pub(crate) fn new(points: impl IntoIterator<Item = Point>) -> Self {
        Self(points.into_iter().map(|point| (point, 0)).collect())
    }

    pub(crate) fn add(&mut self, life: Life) {
        for (point, short_lives) in &mut self.0 {
            *short_lives += u64::from(life.signed < point.messages);
        }
    }

    /// The tally of the same lives, for each of the points.
    pub(crate) fn tallies(self, tally: Tally) -> impl Iterator<Item = Tally> {
        self.0.into_iter().map(move |(point, short_lives)| Tally { point, short_lives, ..tally })
    }
}
