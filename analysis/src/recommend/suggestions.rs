//! What to change when nothing fits. Each way that is offered is enough by itself.

use std::mem::discriminant;

use mumhors_scheme::Params;
use mumhors_sim::Point;

use super::search::{settings, signable_shapes};
use super::{Advice, Mend, Requirements};
use crate::model::{LossModel, is_modelled_well, resized};
use crate::root::least_whole;

/// The most changes to try in turn. There are four needs to change, and one change may call for a second of the same
/// need.
const MOST_STEPS: usize = 8;

/// The bits rounded down to a tenth, so that asking for what is shown succeeds. `None` if that leaves nothing.
fn shown_bits(bits: f64) -> Option<f64> {
    Some((10.0 * bits).floor() / 10.0).filter(|&bits| bits > 0.0)
}

impl Mend {
    /// Whether both change the same need, and this one asks no more of the user.
    fn is_as_mild_as(self, other: Self) -> bool {
        use Mend::*;
        match (self, other) {
            (Ram(ours), Ram(theirs) | RamForOneRow(theirs))
            | (RamForOneRow(ours), RamForOneRow(theirs))
            | (PublicKey(ours), PublicKey(theirs)) => ours <= theirs,
            (Messages(ours), Messages(theirs)) => ours >= theirs,
            (Security(ours), Security(theirs)) => ours >= theirs,
            _ => false,
        }
    }

    fn is_of_same_need(self, other: Self) -> bool {
        let is_ram = |change| matches!(change, Self::Ram(_) | Self::RamForOneRow(_));
        discriminant(&self) == discriminant(&other) || is_ram(self) && is_ram(other)
    }
}

/// What to change when no remedy has a setting.
pub(super) fn nothing_fits(remedies: &[Requirements], seed: u64) -> Advice {
    // Resets come last, and give the most bits in the least RAM.
    let easiest = remedies[remedies.len() - 1];
    let limit = if easiest.secure_shapes().is_empty() {
        easiest.hash_limit() + "; "
    } else {
        String::new()
    };

    let mut single: Vec<Mend> = Vec::new();
    let is_hors_anyway = remedies.iter().all(|remedy| remedy.interruptions.reset_every == 1);
    for change in remedies.iter().flat_map(|remedy| remedy.single_changes(seed)) {
        let change = match change {
            Mend::RamForOneRow(bytes) if is_hors_anyway => Mend::Ram(bytes),
            other => other,
        };
        if !single.iter().any(|kept| kept.is_as_mild_as(change)) {
            single.retain(|&kept| !change.is_as_mild_as(kept));
            single.push(change);
        }
    }
    let problem = format!("nothing fits: {limit}");
    let several = || remedies.iter().filter_map(|it| it.several_changes(seed)).min_by_key(Vec::len);
    if !single.is_empty() {
        Advice::new(problem, single)
    } else if let Some(changes) = several() {
        Advice { needs_all_mends: changes.len() > 1, ..Advice::new(problem, changes) }
    } else if easiest.variant.history() > 0 {
        Advice::new(problem + "shorten the history", None)
    } else if easiest.interruptions.restarts() > 0 {
        let mends = [Mend::PowerCuts(0), Mend::Restarts(0)];
        Advice { needs_all_mends: true, ..Advice::new(problem, mends) }
    } else {
        Advice::new(problem, [Mend::PowerCuts(0)])
    }
}

impl Requirements {
    /// The changes that are each enough.
    fn single_changes(&self, seed: u64) -> Vec<Mend> {
        let shapes = self.secure_shapes();
        if shapes.is_empty() {
            return Vec::new();
        }
        // One row is plain HORS, whose public key is t/k times as large, so two come first. With a reset
        // after every signature, though, a second row saves nothing.
        let is_hors = self.interruptions.reset_every == 1;
        let with_two_rows = if is_hors { None } else { self.least_ram(&shapes, 2, seed) };
        let with_one_row = self.least_ram(&shapes, 1, seed);
        let changes = [
            with_two_rows.map(Mend::Ram),
            with_one_row.filter(|_| with_one_row != with_two_rows).map(Mend::RamForOneRow),
            self.least_key(&shapes, seed).map(Mend::PublicKey),
            self.most_messages(&shapes).map(Mend::Messages),
            self.most_security().map(Mend::Security),
        ];
        changes.into_iter().flatten().collect()
    }

    /// Changes that are enough together, with each need named once. `None` if we find none.
    fn several_changes(&self, seed: u64) -> Option<Vec<Mend>> {
        let (mut changed, mut changes) = (*self, Vec::<Mend>::new());
        for _ in 0..MOST_STEPS {
            let last_step = changed.single_changes(seed).first().copied();
            let change = last_step.or_else(|| changed.first_of_several())?;
            changes.retain(|earlier| !earlier.is_of_same_need(change));
            changes.push(change);
            changed = changed.with(change);
            let least_key = changed.least_key(&changed.secure_shapes(), seed);
            if least_key.is_some_and(|bytes| bytes <= changed.needs.public_key_bytes) {
                return Some(changes);
            }
        }
        None
    }

    fn with(mut self, change: Mend) -> Self {
        match change {
            Mend::Ram(bytes) | Mend::RamForOneRow(bytes) => self.needs.ram_bytes = bytes,
            Mend::PublicKey(bytes) => self.needs.public_key_bytes = bytes,
            Mend::Messages(messages) => self.needs.messages = messages,
            Mend::Security(bits) => self.needs.security = bits,
            _ => unreachable!("the search for changes tries no other"),
        }
        self
    }

    /// A change that is needed, where none is enough by itself.
    fn first_of_several(&self) -> Option<Mend> {
        let shapes = self.secure_shapes();
        match shapes.iter().map(|&shape| self.ram(shape)).min() {
            None => shown_bits(self.most_bits()).map(Mend::Security),
            Some(least) if least > self.needs.ram_bytes => Some(Mend::Ram(least)),
            // No public key of any size signs so many messages.
            Some(_) => {
                self.with(Mend::PublicKey(u64::MAX)).most_messages(&shapes).map(Mend::Messages)
            }
        }
    }

    /// Words on the most bits that any setting has, and on what holds them down.
    fn hash_limit(&self) -> String {
        let (bits, measure) = (shown_bits(self.most_bits()).unwrap_or(0.0), self.needs.measure);
        let hash = if self.mcu.is_some() { "BLAKE2s, the chips' hash," } else { "a 256-bit hash" };
        let mut words = format!("{hash} allows {bits:.1} bits by the {} measure", measure.name());
        if let history @ 1.. = self.variant.history() {
            words += &format!(" with a history of {history}");
        }
        words.extend(self.mcu.map(|mcu| format!(" in the RAM of an {}", mcu.facts().title)));
        words
    }

    /// The most bits that a 256-bit hash allows. They are those of rt = 1, which no backlog lowers.
    fn most_bits(&self) -> f64 {
        signable_shapes().flatten().map(|shape| self.bits(shape)).fold(0.0, f64::max)
    }

    fn least_ram(&self, shapes: &[Params], least_rt: u16, seed: u64) -> Option<u64> {
        let could_fit = |params: Params| params.public_key_bytes() <= self.needs.public_key_bytes;
        let mut larger: Vec<Params> =
            shapes.iter().flat_map(|&shape| self.secure_settings(shape)).collect();
        larger.retain(|&setting| {
            setting.rt() >= least_rt
                && !self.has_ram_for(setting)
                && self.without_loss(setting).is_some_and(could_fit)
        });
        larger.sort_by_key(|&setting| self.ram(setting));
        let fits = |&setting: &Params| {
            self.fit(setting, seed).is_some_and(|fitted| could_fit(fitted.key.params))
        };
        larger.into_iter().find(fits).map(|setting| self.ram(setting))
    }

    /// The bytes of the smallest public key among the settings of these shapes that fit the RAM.
    fn least_key(&self, shapes: &[Params], seed: u64) -> Option<u64> {
        let fitted = shapes.iter().flat_map(|&shape| self.along_rt(shape, seed));
        fitted.map(|fitted| fitted.key.params.public_key_bytes()).min()
    }

    /// The setting of this shape that signs the most: it has the largest `rt`, up to `most_rt`, and the most rows that
    /// the limits allow. The rows that power cuts take are left out.
    fn largest(&self, shape: Params, most_rt: u16) -> Option<Params> {
        let rows = (self.needs.public_key_bytes / shape.public_key_bytes()).min(u32::MAX.into());
        let rows = rows.checked_sub(self.sparing(rows)?.rows_for_cuts())? as u32;
        let is_allowed = |&setting: &Params| {
            setting.rt() <= most_rt
                && setting.rows() <= rows
                && self.has_ram_for(setting)
                && (self.needs_guarantee() || is_modelled_well(setting))
        };
        settings(shape).rfind(is_allowed).map(|setting| resized(setting, setting.rt(), rows))
    }

    fn signs_all(&self, model: &LossModel, point: Point) -> bool {
        if self.needs_guarantee() {
            // `largest` has taken the rows for the cuts off already.
            let rows = u64::from(point.params.rows()) + self.interruptions.rows_for_cuts();
            let key = resized(point.params, point.params.rt(), rows as u32);
            return self.interruptions.signed_at_least(key) >= point.messages;
        }
        model.cautious_p_short(point) <= self.needs.risk
            && self.interruptions.rows_through_resets(point) == u64::from(point.params.rows())
    }

    fn most_messages(&self, shapes: &[Params]) -> Option<u64> {
        let signs = |params: Params| {
            let model = LossModel::new(params);
            let is_too_many = |messages| !self.signs_all(&model, Point { params, messages });
            least_whole(1, params.capacity() + 1, is_too_many) - 1
        };
        let largest =
            |&shape: &Params| self.largest(shape, self.secure_settings(shape).last()?.rt());
        let most = shapes.iter().filter_map(largest).map(signs).max();
        most.filter(|most| (1..self.needs.messages).contains(most))
    }

    fn most_security(&self) -> Option<f64> {
        let signs_all = |params: Params| {
            let point = Point { params, messages: self.needs.messages };
            point.spare_keys().is_some() && self.signs_all(&LossModel::new(params), point)
        };
        let bits = |shapes: &[Params], most_rt| {
            let is_weak = |&&shape: &&Params| !self.is_secure(resized(shape, most_rt, 1));
            let weaker = &shapes[..shapes.iter().take_while(is_weak).count()];
            // A smaller k signs more.
            let fitting = weaker
                .partition_point(|&shape| self.largest(shape, most_rt).is_some_and(signs_all));
            let floors = weaker[..fitting].iter().filter_map(|&shape| self.largest(shape, most_rt));
            floors.map(|setting| self.bits(setting)).reduce(f64::max)
        };
        // One row takes the largest key, but no backlog lowers its floor.
        let all = signable_shapes()
            .flat_map(|shapes| [1, self.most_rt()].map(|most| bits(&shapes, most)));
        all.flatten().reduce(f64::max).and_then(shown_bits)
    }
}
