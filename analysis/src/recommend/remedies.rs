//! The whole search. A verifier can get past lost packets by a history or by resets, so each of these
//! remedies is searched, and the better one is kept.

use mumhors_scheme::Variant;
use mumhors_sim::avr::Mcu;
use mumhors_sim::{Point, Progress, Unreported};

use super::{
    Advice, Choice, KEY_TIE, LossyLink, Measure, Mend, Needs, Refusal, Requirements, confirm,
    suggestions,
};
use crate::root::least_whole;
use crate::{Deployment, Interruptions, history_for_bursts};

/// All that a recommendation depends on.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Search {
    /// What the deployment needs.
    pub needs: Needs,
    /// The scheme. With a `link`, the search chooses the history.
    pub variant: Variant,
    /// The signer's power cuts and resets.
    pub interruptions: Interruptions,
    /// The chip that every setting must fit.
    pub chip: Option<Mcu>,
    /// The link, if it loses packets.
    pub link: Option<LossyLink>,
    /// Whether a signer with no resets may be given one after every signature, to get past the gaps of `link`.
    pub may_add_resets: bool,
}

impl Search {
    /// A search for no particular chip, and for a link that loses nothing.
    pub fn new(needs: Needs, variant: Variant, interruptions: Interruptions) -> Self {
        Self { needs, variant, interruptions, chip: None, link: None, may_add_resets: true }
    }

    /// The Pareto front, with the recommendation first.
    ///
    /// # Errors
    /// If the needs make no sense, nothing meets them, or simulation contradicts the pick.
    pub fn run(
        &self,
        seed: u64,
        threads: usize,
        progress: &dyn Progress,
    ) -> Result<Vec<Choice>, Refusal> {
        let remedies = self.remedies()?;
        remedies.iter().try_for_each(Requirements::check)?;

        let Some((remedy, mut front)) = best_of(&remedies, seed, threads, progress)? else {
            return Err(Refusal::NothingFits(suggestions::nothing_fits(&remedies, seed)));
        };

        let (pick, point) = &mut front[0];
        pick.recommended = true;
        pick.reason = remedy.reason(pick, *point, seed);
        let hostile = Requirements { needs: self.at_any_backlog().needs, ..*remedy };
        if !hostile.is_secure(point.params) {
            let other =
                self.at_any_backlog().pick_in_words(seed, threads, &Unreported(progress))?;
            pick.alternative = other.unwrap_or_default();
        }
        let confirmed = confirm::by_simulation(*point, self.needs.risk, seed, threads, progress)?;
        (pick.simulated_lives, pick.simulated_short) = (Some(confirmed.lives), confirmed.short);
        pick.confirmation = confirmed.words;
        Ok(front.into_iter().map(|(choice, _)| choice).collect())
    }

    /// The same search for any backlog. Its public key may pass the limit.
    fn at_any_backlog(&self) -> Self {
        let mut hostile = *self;
        hostile.needs.backlog = Deployment::ANY_BACKLOG;
        hostile.needs.public_key_bytes = u64::MAX;
        if self.needs.measure == Measure::Paper {
            hostile.needs.measure = Measure::Classical;
        }
        hostile
    }

    /// The pick's parameters and sizes in words. `None` if nothing fits.
    fn pick_in_words(
        &self,
        seed: u64,
        threads: usize,
        progress: &dyn Progress,
    ) -> Result<Option<String>, Refusal> {
        let remedies = self.remedies()?;
        let Some((_, front)) = best_of(&remedies, seed, threads, progress)? else {
            return Ok(None);
        };
        let Choice { t, k, rt, packet_bytes, public_key_bytes, .. } = front[0].0;
        let gibibytes = public_key_bytes as f64 / f64::from(1 << 30);
        let key = match gibibytes {
            1.0.. => format!("{gibibytes:.1} GiB"),
            _ => format!("{:.2} MiB", 1024.0 * gibibytes),
        };
        Ok(Some(format!(
            "t = {t}, k = {k}, rt = {rt}: {packet_bytes}-byte packets and a public key of {key}"
        )))
    }

    /// The ways to get past the link's gaps: a history first, and then resets.
    fn remedies(&self) -> Result<Vec<Requirements>, Refusal> {
        let Self { needs, variant, interruptions, chip: mcu, link, may_add_resets } = *self;
        let given = Requirements { needs, variant, interruptions, mcu, link };
        let Some(LossyLink { drop, burst_length }) = link else { return Ok(vec![given]) };
        let with_history = |history| Variant::from_name(variant.name(), history);

        let for_gaps = history_for_bursts(drop, burst_length, needs.messages, needs.risk);
        // A history never reaches back past the start of its run.
        let for_run = interruptions.reset_every.checked_sub(1).and_then(|it| it.try_into().ok());
        let history = for_gaps.into_iter().chain(for_run).min();
        let by_history =
            history.and_then(with_history).map(|variant| Requirements { variant, ..given });

        let mut resetting = interruptions;
        resetting.reset_every = 1;
        let could_help = may_add_resets && interruptions.reset_every == 0 && history != Some(0);
        let by_resets = with_history(0).filter(|_| could_help).map(|variant| Requirements {
            variant,
            interruptions: resetting,
            ..given
        });

        let remedies: Vec<_> = by_history.into_iter().chain(by_resets).collect();
        if !remedies.is_empty() {
            return Ok(remedies);
        }
        let problem = match (variant, needs.risk) {
            (Variant::Published, _) => {
                "one lost packet stops a published key pair's verifier".into()
            }
            (_, 0.0) => "no history up to 255 outlasts every gap of that link".into(),
            (_, risk) => {
                format!("no history up to 255 outlasts that link's gaps at a risk of {risk:e}")
            }
        };
        Err(Refusal::NothingFits(Advice::new(problem + "; ", [Mend::Resets])))
    }
}

/// Each setting with its point, and the pick first.
type Front = Vec<(Choice, Point)>;

/// The remedy whose pick has the smallest public key, and its front. `None` if nothing fits.
fn best_of<'a>(
    remedies: &'a [Requirements],
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<Option<(&'a Requirements, Front)>, Refusal> {
    let mut best: Option<(&Requirements, Front)> = None;
    for remedy in remedies {
        let front = remedy.front(seed, threads, progress)?;
        let Some((pick, _)) = front.first() else { continue };
        // Resets come last. They win a tie, since no gap outlasts them.
        let is_as_small = |(other, _): &(Choice, _)| {
            pick.public_key_bytes as f64 <= KEY_TIE * other.public_key_bytes as f64
        };
        if best.as_ref().is_none_or(|(_, earlier)| is_as_small(&earlier[0])) {
            best = Some((remedy, front));
        }
    }
    Ok(best)
}

impl Requirements {
    /// Refuses needs that make no sense.
    fn check(&self) -> Result<(), Refusal> {
        let needs = self.needs;
        let wears_out = |restarts| {
            let interruptions = self.interruptions.restarting(restarts);
            Self { interruptions, ..*self }.sparing(u32::MAX.into()).is_none()
        };
        let restarts = self.interruptions.restarts();
        let (problem, mend) = if wears_out(0) {
            ("the EEPROM does not outlast so many power cuts; ", Some(Mend::PowerCuts(80_000)))
        } else if wears_out(restarts) {
            let most = least_whole(1, restarts, wears_out) - 1;
            ("the EEPROM does not outlast so many starts; ", Some(Mend::Restarts(most)))
        } else if needs.backlog == 0 {
            (
                "the backlog must be at least 1, for the signature on its way; ",
                Some(Mend::LeastBacklog),
            )
        } else if needs.measure == Measure::Paper && self.whole_backlog() > 1 {
            ("the paper's measure knows of no backlog or history; ", Some(Mend::ClassicalMeasure))
        } else if needs.messages == 0 || !(needs.risk >= 0.0 && needs.security < f64::INFINITY) {
            ("messages must be at least 1, the risk at least 0, and the security a number", None)
        } else {
            return Ok(());
        };
        Err(Refusal::Senseless(Advice::new(problem, mend)))
    }
}
