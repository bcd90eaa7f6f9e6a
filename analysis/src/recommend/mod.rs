//! The search for parameters. `docs/commands.md` gives the rule.

mod choice;
mod confirm;
mod front;
mod link;
mod needs;
mod pricing;
mod refusal;
mod remedies;
mod search;
mod store;
mod stored;
mod suggestions;

use mumhors_scheme::Variant;
use mumhors_sim::{Point, Progress, Result, map_in_parallel};

use crate::model::resized;
use crate::{Interruptions, Target};
pub use choice::Choice;
pub use link::{LossyLink, history_for, history_for_bursts};
use needs::Requirements;
pub use needs::{Measure, Needs};
pub use refusal::{Advice, Mend, Refusal};
pub use remedies::Search;
use search::Fitted;

/// Spare rows count as cheaper than RAM while the public key stays within this factor of the smallest.
const KEY_TIE: f64 = 1.01;

/// The Pareto front of what meets `needs`, with the recommendation first, confirmed by simulation.
/// It is for the sealed variant with no history; see [`recommend_as`].
///
/// # Errors
/// As [`recommend_as`].
pub fn recommend(
    needs: Needs,
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<Vec<Choice>> {
    recommend_as(
        needs,
        Variant::Sealed { history: 0 },
        Interruptions::default(),
        seed,
        threads,
        progress,
    )
}

/// [`recommend`] for either variant. It sizes by the floor of [`Deployment::bits`]. A sealed key's
/// history adds to the backlog, and interruptions add rows.
///
/// # Errors
/// [`mumhors_sim::Error::Request`] if the needs make no sense or nothing meets them; its text says what to change.
/// [`mumhors_sim::Error::Check`] if simulation contradicts the pick.
pub fn recommend_as(
    needs: Needs,
    variant: Variant,
    interruptions: Interruptions,
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<Vec<Choice>> {
    Ok(Search::new(needs, variant, interruptions).run(seed, threads, progress)?)
}

/// [`recommend_as`] for a chip. Every setting fits its RAM, and has the rows for each store with which
/// its EEPROM outlasts the key pair.
///
/// # Errors
/// As [`recommend_as`].
pub fn recommend_for(
    needs: Needs,
    variant: Variant,
    Target { mcu, interruptions, .. }: Target,
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<Vec<Choice>> {
    let search = Search::new(needs, variant, interruptions.storing(1));
    Ok(Search { chip: Some(mcu), ..search }.run(seed, threads, progress)?)
}

impl Requirements {
    /// The Pareto front, with the pick first. Each point is without its rows for interruptions.
    fn front(
        &self,
        seed: u64,
        threads: usize,
        progress: &dyn Progress,
    ) -> Result<Vec<(Choice, Point)>> {
        let shapes = self.secure_shapes();
        let fitted =
            map_in_parallel(threads, &shapes, progress, |&shape| self.along_rt(shape, seed))?;
        let mut all: Vec<_> = fitted.iter().flatten().map(|f| (self.choice(f), f.point)).collect();
        all.retain(|(choice, _)| choice.public_key_bytes <= self.needs.public_key_bytes);

        let is_beaten = |choice: &Choice| all.iter().any(|(other, _)| other.beats(choice));
        let mut front: Vec<_> = all.iter().filter(|(c, _)| !is_beaten(c)).cloned().collect();
        let least_key = all.iter().map(|(choice, _)| choice.public_key_bytes).min().unwrap_or(0);
        let is_small =
            |&at: &usize| front[at].0.public_key_bytes as f64 <= KEY_TIE * least_key as f64;
        if let Some(best) =
            (0..front.len()).filter(is_small).min_by_key(|&at| front[at].0.ram_bytes)
        {
            front[..=best].rotate_right(1);
        }
        Ok(front)
    }

    /// Why `pick` was picked. `point` is the same without its rows for interruptions.
    fn reason(&self, pick: &Choice, point: Point, seed: u64) -> String {
        let (Choice { t, k, rt, .. }, Needs { security, risk, measure, .. }) = (pick, self.needs);
        let by = match measure {
            Measure::Classical => format!("a floor of {security} bits"),
            Measure::Quantum => format!("{security} quantum bits, taken as half the floor"),
            Measure::Paper => format!("{security} bits by the paper's bound, which is no floor"),
        };
        let gap = match pick.history {
            0 if self.link.is_some() && pick.reset_every == 1 => {
                " A reset after every signature lets the verifier go on after any gap.".into()
            }
            0 => String::new(),
            history => format!(" The history allows for a gap of {history} packets."),
        };
        let rows = match pick.spare_rows {
            0 => "no spare row".into(),
            1 => "one spare row".into(),
            more => format!("{more} spare rows"),
        };
        let to_last = match self.variant {
            _ if self.needs_guarantee() => {
                "to sign every message, whatever the messages are".into()
            }
            Variant::Published => format!(
                "to keep p_short under {risk:e}, but only if no message repeats or is chosen"
            ),
            _ => format!("to keep p_short under {risk:e}"),
        };
        let rows = match rt {
            1 => "With rt = 1, each message uses one row.".into(),
            _ => format!("At rt = {rt} it takes {rows} {to_last}."),
        };
        let mut reason = format!(
            "Of the settings whose public key is within 1% of the smallest, the pick takes the least RAM. \
             At t = {t}, k = {k} is the least that gives {by}.{gap} {rows}"
        );
        if let more @ 1.. = pick.rows - point.params.rows() {
            reason += &format!(
                " Starts and resets abandon at most {more} more rows, which are included."
            );
        }
        let halves_key = |other: Fitted| other.key.params.rows() <= pick.rows / 2;
        let two_rows = resized(point.params, 2, 1);
        if *rt == 1 && self.is_secure(two_rows) && self.fit(two_rows, seed).is_some_and(halves_key)
        {
            reason +=
                " That is plain HORS. With the RAM for two rows, the public key is far smaller.";
        }
        reason
    }
}
