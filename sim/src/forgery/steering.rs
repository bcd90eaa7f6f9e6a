//! Attacks on the verifiers that learn from a rejection. Junk moves the keys of one withheld signature
//! down to where a forged message's indices point.
//!
//! Keys can only move down, and only together with all that come after. So a message fits if each gap
//! between its sorted indices is at most the gap between the known keys.

use super::scene::{Guess, Scene, Spot};

/// How many tries the search for junk makes for each possible index set before it gives up. Junk is
/// easy to find, unless the window has too few keys to spare for it.
const TRIES_FOR_EACH: f64 = 20.0;
const MOST_TRIES: f64 = (1 << 20) as f64;

struct Steering {
    guess: Guess,
    /// The known keys' places in the window, rising.
    places: Vec<u16>,
    secrets: Vec<mumhors_scheme::Digest>,
    /// For each known key, how many keys must still be deleted from the gap before it.
    excess: Vec<u16>,
}

impl Steering {
    /// Withholds one signature, and plans how to steer its keys to one random message. `None` if
    /// that message does not fit.
    fn find(scene: &mut Scene) -> Option<Self> {
        scene.overhear_any(1);
        let known =
            (0..=u16::MAX).zip(scene.known_in(0)).filter_map(|(at, secret)| Some((at, secret?)));
        let ((places, secrets), guess): ((Vec<_>, Vec<_>), _) = (known.unzip(), scene.guess());
        let (mut excess, mut shift_before) = (Vec::new(), 0);
        for (place, index) in places.iter().zip(guess.set()) {
            let shift = place.checked_sub(index)?;
            excess.push(shift.checked_sub(shift_before)?);
            shift_before = shift;
        }
        Some(Self { guess, places, secrets, excess })
    }

    fn total(&self) -> u16 {
        self.excess.iter().sum()
    }

    /// The excess once these keys are gone, if that is progress and no gap gets too short. Keys after
    /// the last known one do not matter.
    fn without(&self, keys: impl Iterator<Item = u16>) -> Option<Vec<u16>> {
        let mut excess = self.excess.clone();
        for key in keys {
            let gap = self.places.binary_search(&key).err()?;
            if let Some(left) = excess.get_mut(gap) {
                *left = left.checked_sub(1)?;
            }
        }
        (excess != self.excess).then_some(excess)
    }

    /// Sends the first junk for which `effect` gives a new excess, and returns its indices.
    fn send_junk(
        &mut self,
        scene: &mut Scene,
        effect: impl Fn(&Self, &[u16]) -> Option<Vec<u16>>,
    ) -> Option<Vec<u16>> {
        let (t, k) = (f64::from(scene.params.t()), scene.params.k());
        let sets: f64 = (0..k).map(f64::from).map(|taken| (t - taken) / (taken + 1.0)).product();
        let junk;
        (junk, self.excess) =
            (0..(TRIES_FOR_EACH * sets).min(MOST_TRIES) as u32).find_map(|_| {
                let junk = scene.free_guess();
                effect(self, &junk.set()).map(|excess| (junk, excess))
            })?;
        let packet = scene.packet(Spot::default(), &[], 0);
        assert!(!scene.verifier.accepts(0, &junk.message, &packet));
        Some(junk.set())
    }

    fn forge(&self, scene: &mut Scene) -> bool {
        let set = self.guess.set();
        let secret = |index| set.binary_search(&index).ok().map(|rank| self.secrets[rank]);
        scene.forge(&self.guess, Spot::default(), secret)
    }
}

/// Attacks the paper's verifier, which deletes the keys that junk selects. Returns whether the
/// forgery is accepted, or `None` if the keys cannot be steered.
pub(super) fn paper(scene: &mut Scene) -> Option<bool> {
    let mut steering = Steering::find(scene)?;
    while steering.total() > 0 {
        let deleted =
            steering.send_junk(scene, |steering, junk| steering.without(junk.iter().copied()))?;
        for place in &mut steering.places {
            *place -= deleted.partition_point(|key| key < place) as u16;
        }
    }
    Some(steering.forge(scene))
}

/// Attacks the second-chance verifier, which makes up to `most_doubts` of the keys that junk selects doubtful, and then
/// allows for their use. Returns whether the forgery is accepted, or `None` if the keys cannot be steered.
pub(super) fn second_chance(scene: &mut Scene, most_doubts: usize) -> Option<bool> {
    let mut steering =
        Steering::find(scene).filter(|found| usize::from(found.total()) <= most_doubts)?;
    let mut doubts: Vec<u16> = Vec::new();
    while steering.total() > 0 {
        let junk = steering.send_junk(scene, |steering, junk| {
            let new = || junk.iter().copied().filter(|key| !doubts.contains(key));
            let leaves_room = |excess: &Vec<u16>| {
                doubts.len() + new().count() + usize::from(excess.iter().sum::<u16>())
                    <= most_doubts
            };
            steering.without(new()).filter(leaves_room)
        })?;
        doubts.extend(junk);
        doubts.sort_unstable();
        doubts.dedup();
    }
    Some(steering.forge(scene))
}
