//! The two security figures in words. They always stand together, each with what it assumes.

use mumhors_analysis::Deployment;

use crate::number::grouped;

/// A line for `security_bits` and one for `any_backlog_bits`, each given with what it assumes.
pub fn floors_in_words(floors: [(f64, &str); 2]) -> [String; 2] {
    let line = |name, (bits, assumes)| format!("{name}: {}; {assumes}.", at_least(bits));
    [line("Security", floors[0]), line("At any backlog", floors[1])]
}

/// The floor and the floor at any backlog, as two lines of a [`crate::Brief`].
pub(crate) fn floor_lines(bits: f64, assumes: &str, any_backlog_bits: f64) -> [String; 2] {
    let if_blocked = match any_backlog_bits {
        0.0 => "0 bits".into(),
        // The first line's assumptions then hold for this one too.
        same if same == bits => "the same".into(),
        less => at_least(less),
    };
    [
        format!("{}; {assumes}", at_least(bits)),
        format!("{if_blocked} if packets can be blocked, or for a stored log"),
    ]
}

fn at_least(bits: f64) -> String {
    if bits > 0.0 {
        format!("at least {bits:.1} bits")
    } else {
        "0 bits, so nothing is guaranteed".into()
    }
}

/// A sentence, if this floor holds only with BLAKE2b.
pub(crate) fn with_blake2s(floor: f64) -> Option<String> {
    (floor > 128.0).then(|| "With BLAKE2s, as on a chip, no floor is above 128 bits.".into())
}

/// What stands beside a published floor that has no sentence of its own on what it assumes.
pub(crate) const NEEDS_STRICT: &str =
    "As published, a floor needs our strict verifier; the paper's own has none.";

/// A sentence on what the paper's own verifier leaves of a published key pair's security.
pub(crate) fn with_papers_verifier(attack_bits: f64) -> String {
    format!(
        "With the paper's own verifier there is no floor, and a known attack takes {attack_bits:.1} bits."
    )
}

/// A warning, if a forger could afford the work of this floor.
pub fn within_reach(floor: f64) -> Option<String> {
    /// The bits below which a forger is taken to afford the work. Searches of more than 2^60 hashes have been carried
    /// out in public.
    const WITHIN_REACH: f64 = 80.0;
    (floor < WITHIN_REACH).then(|| {
        format!(
            "this key pair's floor is {floor:.1} bits, and a forger can afford a search of under \
             {WITHIN_REACH}; use it for trials only"
        )
    })
}

pub(crate) fn is_any(backlog: u64) -> bool {
    backlog >= Deployment::ANY_BACKLOG
}

/// A backlog as a table's cell: `10`, or `any`.
pub(crate) fn backlog_cell(backlog: u64) -> String {
    if is_any(backlog) { "any".into() } else { grouped(backlog) }
}

/// A backlog in words: `a backlog of 10`, or `any backlog`.
pub(crate) fn a_backlog(backlog: u64) -> String {
    if is_any(backlog) {
        "any backlog".into()
    } else {
        format!("a backlog of {}", grouped(backlog))
    }
}
