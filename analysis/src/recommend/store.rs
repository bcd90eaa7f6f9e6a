//! How many rows a device should reserve with each store.

use mumhors_sim::Point;

use super::Requirements;
use crate::{Interruptions, Target};

impl Requirements {
    /// The chip that every setting must fit, if one was named.
    pub(super) fn target(&self) -> Option<Target> {
        self.mcu.map(|mcu| Target::new(mcu, self.interruptions))
    }

    /// The interruptions with the fewest rows for each store with which the chip's EEPROM outlasts `rows` rows. `None`
    /// if no number is enough.
    pub(super) fn sparing(&self, rows: u64) -> Option<Interruptions> {
        let Some(target) = self.target() else { return Some(self.interruptions) };
        Some(self.interruptions.storing(target.least_rows_per_store(rows)?))
    }

    /// The key pair that `sized` gives, with the best number of rows for each store.
    ///
    /// If no chip was named, the store is chosen for the chip that the energy is priced on. That chip's
    /// EEPROM then rules no setting out, and may wear out.
    pub(super) fn with_store(
        &self,
        sized: impl Fn(Interruptions) -> Option<Point>,
    ) -> Option<(Point, Interruptions)> {
        let given = self.interruptions;
        let key = sized(given)?;
        if given.rows_per_store() > 1 {
            return Some((key, given));
        }
        let storing = |rows_per_store| {
            let interruptions = given.storing(rows_per_store);
            Some((sized(interruptions)?, interruptions))
        };
        let fits =
            |(key, _): &(Point, _)| key.params.public_key_bytes() <= self.needs.public_key_bytes;

        let target = Target::of(self.mcu, given.at(key.params));
        let best = target.best_rows_per_store(key.params, self.variant).and_then(storing);
        let rows_without_cuts = u64::from(key.params.rows()) - target.interruptions.rows_for_cuts();
        let lasting =
            best.filter(fits).or_else(|| storing(target.least_rows_per_store(rows_without_cuts)?));
        if self.mcu.is_some() { lasting } else { lasting.filter(fits).or(Some((key, given))) }
    }
}
