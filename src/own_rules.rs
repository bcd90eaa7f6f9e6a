//! The methods that give a sweep a rule of the user's own.

use std::sync::Arc;

use mumhors_sim::design::{Closure, Room, RuleContext, Takes};

use crate::Sweep;
use crate::given_rule::GivenRule;

impl Sweep {
    /// Adds a rule of your own to those that are swept. Unless [`Self::evict`] is set too, the built-in ones are
    /// then left out.
    ///
    /// It is called when a fresh row is needed and all `rt` rows have live keys. It takes their counts, oldest
    /// first, and returns fewer counts, whose sum is no greater. The difference is lost. It must depend on
    /// nothing else. Results are stored under `name`, and `extra_bytes` are added to the bitmap's size.
    ///
    /// A closure's code cannot be compared with the code that gave stored trials. So give a changed rule a new
    /// name. A sweep that reuses such trials says so in a caution.
    ///
    /// ```
    /// // Keeps the last few keys of the two oldest rows in a short list.
    /// fn spill(rows: &[u32]) -> Vec<u32> {
    ///     match rows {
    ///         [a, b, rest @ ..] if a + b <= 8 => [&[a + b], rest].concat(),
    ///         _ => rows[1..].to_vec(),
    ///     }
    /// }
    ///
    /// let sweep = mumhors::Sweep::new().t([256]).k([16]).rt([6]).messages([2000]);
    /// let (published, own) = (sweep.run()?, sweep.evict_by("spill", 16, spill).run()?);
    /// assert!(own[0].keys_lost_mean < published[0].keys_lost_mean);
    /// # Ok::<(), mumhors::Error>(())
    /// ```
    pub fn evict_by(
        self,
        name: &str,
        extra_bytes: u32,
        rule: impl Fn(&[u32]) -> Vec<u32> + Send + Sync + 'static,
    ) -> Self {
        self.with_rule(name, extra_bytes, Takes::default(), move |rows, _, (): &mut ()| {
            rule(rows).into()
        })
    }

    /// [`Self::evict_by`] for a rule that uses the rows' ages or random numbers. It may return the position of the row
    /// to drop, or anything else that converts to a [`Room`].
    ///
    /// ```
    /// use mumhors::RuleContext;
    ///
    /// // Drops the oldest of the rows that have at most twice the live keys of the emptiest.
    /// fn eldest_of_the_emptier(rows: &[u32], context: &mut RuleContext) -> usize {
    ///     let (fewest, ages) = (rows.iter().min().unwrap(), context.ages());
    ///     (0..rows.len()).filter(|&at| rows[at] <= 2 * fewest).max_by_key(|&at| ages[at]).unwrap()
    /// }
    ///
    /// let sweep = mumhors::Sweep::new().t([256]).k([16]).rt([6]).messages([2000]);
    /// let rows = sweep.evict_with("eldest", 0, eldest_of_the_emptier).run()?;
    /// assert!(rows[0].rows_for_risk > Some(rows[0].rows));
    /// # Ok::<(), mumhors::Error>(())
    /// ```
    pub fn evict_with<R: Into<Room>>(
        self,
        name: &str,
        extra_bytes: u32,
        rule: impl Fn(&[u32], &mut RuleContext) -> R + Send + Sync + 'static,
    ) -> Self {
        let takes = Takes { ages: true, state: false };
        self.with_rule(name, extra_bytes, takes, move |rows, context, (): &mut ()| {
            rule(rows, context).into()
        })
    }

    /// [`Self::evict_with`] for a rule that remembers. Its calls in one life share a `State`, which is new for each
    /// life. Such a rule gets no `rows_for_risk`.
    pub fn evict_with_state<State: Default + 'static, R: Into<Room>>(
        self,
        name: &str,
        extra_bytes: u32,
        rule: impl Fn(&[u32], &mut RuleContext, &mut State) -> R + Send + Sync + 'static,
    ) -> Self {
        let takes = Takes { ages: true, state: true };
        self.with_rule(name, extra_bytes, takes, move |rows, context, state| {
            rule(rows, context, state).into()
        })
    }

    fn with_rule<State: Default + 'static>(
        mut self,
        name: &str,
        extra_bytes: u32,
        takes: Takes,
        function: impl Fn(&[u32], &mut RuleContext, &mut State) -> Room + Send + Sync + 'static,
    ) -> Self {
        let function = Arc::new(Closure { function, new_state: State::default, takes });
        self.0.rules.push(GivenRule {
            name: name.into(),
            extra_bytes: extra_bytes.to_string(),
            function,
        });
        self
    }
}
