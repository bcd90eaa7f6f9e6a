//! The sentences of a recommendation.

use std::fmt::Display;

/// One need, changed so that something fits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    Ram(u64),
    /// Less than the other, but only enough for a bitmap of one row.
    RamForOneRow(u64),
    PublicKey(u64),
    Messages(u64),
    Security(f64),
    Backlog(u64),
}

impl Change {
    fn words(&self) -> String {
        match self {
            Self::Ram(bytes) => format!("raise --ram to {bytes} bytes"),
            Self::RamForOneRow(bytes) => {
                format!("raise --ram to {bytes} bytes for one row (a far larger public key)")
            }
            Self::PublicKey(bytes) => format!("raise --public-key to {bytes} bytes"),
            Self::Messages(messages) => format!("lower --messages to {messages}"),
            Self::Security(bits) => format!("lower --security to {bits}"),
            Self::Backlog(backlog) => format!("lower --backlog to {backlog}"),
        }
    }
}

/// The most bits that any setting has, and what holds them down.
pub struct Ceiling<'a> {
    pub bits: f64,
    pub measure: &'a str,
    /// With the history.
    pub backlog: u64,
    pub history: u8,
    /// 0 unless resets count against the bits.
    pub reset_every: u64,
}

impl Ceiling<'_> {
    fn words(&self) -> String {
        let Self { bits, measure, backlog, history, reset_every } = self;
        // Rounded down, so that it can be asked for.
        let bits = (10.0 * bits).floor() / 10.0;
        let mut words = format!("a 256-bit hash allows {bits:.1} bits by the {measure} measure");
        if *backlog > 1 {
            words += &format!(" at a backlog of {backlog}");
        }
        if *history > 0 {
            words += &format!(" (a history of {history}, from --drop or --history, is part of it)");
        }
        if *reset_every > 0 {
            words += &format!(" with --reset-every {reset_every}");
        }
        words
    }
}

/// `ceiling` is given if the hash is what is in the way.
pub fn nothing_fits(ceiling: Option<Ceiling>, mends: &[Vec<Change>]) -> String {
    let limit = ceiling.map(|ceiling| ceiling.words() + "; ");
    let mend =
        |changes: &Vec<Change>| changes.iter().map(Change::words).collect::<Vec<_>>().join(" and ");
    let mends: Vec<_> = mends.iter().map(mend).collect();
    format!("nothing fits: {}{}", limit.unwrap_or_default(), mends.join(", or "))
}

pub const NO_BACKLOG: &str = "--backlog must be at least 1, for the signature on its way";
pub const PAPER_WITH_BACKLOG: &str =
    "--measure paper knows of no --backlog, --drop or --history; use --measure classical";
pub const BAD_NEEDS: &str =
    "messages must be at least 1, the risk at least 0, and the security a number";

/// What `keygen`, `sweep` and `predict` take.
pub fn flags(
    (t, k, rt): (u32, u16, u16),
    rows: u32,
    messages: u64,
    variant: &str,
    history: u8,
    reset_every: u64,
) -> String {
    let resets =
        if reset_every > 0 { format!(" --reset-every {reset_every}") } else { String::new() };
    let history = if history > 0 { format!(" --history {history}") } else { String::new() };
    format!(
        "--t {t} --k {k} --rt {rt} --rows {rows} --messages {messages} --variant {variant}{history}{resets}"
    )
}

/// Why a setting was recommended.
pub struct Reason<'a> {
    pub t: u32,
    pub k: u16,
    pub rt: u16,
    pub history: u8,
    pub spare_rows: u32,
    /// For power cuts and resets.
    pub abandoned_rows: u32,
    pub wanted_bits: f64,
    pub bits: f64,
    pub measure: &'a str,
    pub column: &'a str,
    pub backlog: u64,
    pub risk: f64,
    /// The bitmap has one row, and a second would at least halve the public key.
    pub wants_second_row: bool,
}

impl Reason<'_> {
    pub fn words(&self) -> String {
        let Self {
            t,
            k,
            rt,
            wants_second_row,
            history,
            spare_rows,
            abandoned_rows,
            wanted_bits,
            bits,
            measure,
            column,
            backlog,
            risk,
        } = self;
        let gap = match history {
            0 => String::new(),
            _ => format!(", which allows for a gap of {history} packets"),
        };
        let rows = match spare_rows {
            0 => "no spare row".into(),
            1 => "one spare row".into(),
            _ => format!("{spare_rows} spare rows"),
        };
        let abandoned = match abandoned_rows {
            0 => String::new(),
            _ => format!(
                " Power cuts and resets take {abandoned_rows} more, by a bound; the simulation has neither."
            ),
        };
        format!(
            "Of all that fit, it takes the least RAM with a public key within 1% of the smallest. \
             k = {k} is the least that gives {wanted_bits} bits at t = {t}: \
             {bits:.1} by the {measure} measure ({column}) at a backlog of {backlog}{gap}. \
             At rt = {rt} it takes {rows} to keep p_short under {risk:e}.{abandoned}{}",
            if *wants_second_row {
                " With one row this is plain HORS: the --ram for two makes the public key far smaller."
            } else {
                ""
            }
        )
    }
}

/// What simulated lives lost, in keys.
pub struct Seen {
    pub lives: u64,
    pub lost: f64,
    pub modelled: f64,
    pub spare: u64,
}

impl Seen {
    /// `margin` is from the mean loss to the spare keys, in standard deviations.
    pub fn in_whole_lives(&self, short: u64, bound: f64, margin: Option<f64>) -> String {
        let Self { lives, lost, modelled, spare } = self;
        let margin = margin.map(|margin| format!(", {margin:.1} standard deviations more"));
        format!(
            "In {lives} simulated lives {short} fell short, which alone shows p_short < {bound:.2e}. \
             They lost {lost:.1} keys on average (modelled: {modelled:.1}), and the key can spare \
             {spare}{}.",
            margin.unwrap_or_default()
        )
    }

    pub fn in_parts_of_lives(&self, rows: u32, scaled: f64) -> String {
        let Self { lives, lost, modelled, spare } = self;
        format!(
            "Whole lives take too long, so {lives} shorter ones, of {rows} rows, were simulated. They lost {lost:.1} \
             keys on average (modelled: {modelled:.1}), which scales to {scaled:.0}; the key can \
             spare {spare}."
        )
    }
}

pub fn contradicted(choice: &dyn Display, seen: &str) -> String {
    format!("the model chose {choice}, but simulation disagrees. {seen}")
}
