//! Chips in words.

use std::collections::BTreeSet;

use mumhors_sim::avr::Mcu;

use crate::number::grouped;

/// A chip's name as it is shown, such as "ATmega2560". A name from a later version is shown as it is stored.
pub(crate) fn title(name: &str) -> &str {
    Mcu::from_name(name).map_or(name, |mcu| mcu.facts().title)
}

/// The distinct chips' names as they are shown: "ATmega2560", or "ATmega2560 or ATmega328P".
pub(crate) fn titles<'a>(names: impl Iterator<Item = &'a String>) -> String {
    names
        .map(|name| title(name))
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect::<Vec<_>>()
        .join(" or ")
}

/// A function that gives a chip's table cell. The cell is empty, which drops its column, if all `names` are the same.
pub(crate) fn if_several<'a>(
    mut names: impl Iterator<Item = &'a String>,
) -> impl Fn(&str) -> String {
    let first = names.next();
    let has_several = names.any(|name| Some(name) != first);
    move |name| if has_several { title(name).into() } else { String::new() }
}

/// Whether so many writes to one cell are more than the EEPROM is rated for.
pub(crate) fn wears_out(writes: Option<u64>) -> bool {
    writes.is_some_and(|writes| writes > Mcu::EEPROM_ENDURANCE)
}

/// A sentence on the wear, if the EEPROM wears out with so many writes to one cell.
pub(crate) fn wear_in_words(writes: Option<u64>) -> Option<String> {
    let writes = writes.filter(|_| wears_out(writes))?;
    Some(format!(
        "The EEPROM wears out before the key pair: its busiest cell takes up to {} writes, and is rated for {}.",
        grouped(writes),
        grouped(Mcu::EEPROM_ENDURANCE)
    ))
}
