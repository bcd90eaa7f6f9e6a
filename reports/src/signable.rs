//! Marks the settings that no key pair can have, since one hash is too short for their indices.

use std::collections::BTreeMap;

use mumhors_analysis::can_sign;

/// The words that mark a setting whose indices do not fit the hash, in a table's cell or at the end of a label.
pub(crate) const CANNOT_SIGN: &str = "cannot sign";
const WHY: &str = "k·log₂t is over the 256 bits of the hash";

/// The table cell that marks a setting which cannot sign. It is otherwise empty, so the column is left out where every
/// row can sign.
pub(crate) fn mark(t: u32, k: u16) -> &'static str {
    if can_sign(t, k) { "" } else { CANNOT_SIGN }
}

/// `t` and `k` in words, marked if they cannot sign: `t = 4096, k = 25 (cannot sign)`.
pub(crate) fn shape(t: u32, k: u16) -> String {
    format!("t = {t}, k = {k}{}", suffix(t, k))
}

/// The words to add to a setting's name if it cannot sign. They are otherwise empty.
pub(crate) fn suffix(t: u32, k: u16) -> String {
    if can_sign(t, k) { String::new() } else { format!(" ({CANNOT_SIGN})") }
}

/// Sentences that name those of these pairs of `t` and `k` that cannot sign. They begin with a space,
/// and are empty if all can.
pub(crate) fn caution(shapes: impl IntoIterator<Item = (u32, u16)>) -> String {
    let mut ks_by_t = BTreeMap::<u32, (u16, u16)>::new();
    for (t, k) in shapes.into_iter().filter(|&(t, k)| !can_sign(t, k)) {
        let (least, most) = ks_by_t.entry(t).or_insert((k, k));
        (*least, *most) = (k.min(*least), k.max(*most));
    }
    let groups = Vec::from_iter(ks_by_t);
    let name = |group: &[(u32, (u16, u16))]| {
        let ((t, (least, most)), is_range) = (group[0], group.len() > 1);
        let sign = |is_range| if is_range { "≥" } else { "=" };
        format!("t {} {t} with k {} {least}", sign(is_range), sign(least < most))
    };
    let names: Vec<String> = groups.chunk_by(|a, b| a.1 == b.1).map(name).collect();
    if names.is_empty() {
        return String::new();
    }
    format!(
        " A key pair {CANNOT_SIGN} at {}, where {WHY}. Figures there describe the bitmap alone.",
        names.join(", or at ")
    )
}

/// [`caution`] as a paragraph of its own, if there is one.
pub(crate) fn cautions(shapes: impl IntoIterator<Item = (u32, u16)>) -> Vec<String> {
    caution(shapes).strip_prefix(' ').map(String::from).into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_cannot_sign_is_named() {
        assert_eq!(caution([(1024, 25), (4096, 21), (256, 32)]), "");
        let named = caution([(512, 25), (512, 32), (2048, 25), (2048, 32), (4096, 25), (4096, 32)]);
        assert!(named.contains("at t = 512 with k = 32, or at t ≥ 2048 with k ≥ 25, where"));
    }
}
