//! Why a search recommends nothing, as data. Each caller words the mends with its own names.

use mumhors_sim::Error;

/// Why [`super::Search`] gave no recommendation.
#[derive(Debug)]
pub enum Refusal {
    /// The needs make no sense, or contradict each other.
    Senseless(Advice),
    /// No setting meets the needs.
    NothingFits(Advice),
    /// The search or its simulation failed.
    Failed(Error),
}

/// A problem, and what would mend it.
#[derive(Debug)]
pub struct Advice {
    /// The words before the mends, with their punctuation.
    pub problem: String,
    /// The changes to the needs that would help. Each is enough by itself, unless `needs_all_mends`.
    pub mends: Vec<Mend>,
    /// Whether the mends work only together.
    pub needs_all_mends: bool,
}

/// One need, changed so that the search succeeds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mend {
    /// More bytes of RAM.
    Ram(u64),
    /// More bytes of RAM, but only enough for a bitmap of one row.
    RamForOneRow(u64),
    /// More bytes of public key.
    PublicKey(u64),
    /// Fewer messages.
    Messages(u64),
    /// Fewer bits of security.
    Security(f64),
    /// Fewer power cuts.
    PowerCuts(u64),
    /// Fewer clean starts.
    Restarts(u64),
    /// A backlog of one signature.
    LeastBacklog,
    /// A reset after every signature.
    Resets,
    /// The classical measure of security.
    ClassicalMeasure,
}

impl Mend {
    /// What an error prints after the suggested value, such as " bytes" in "raise `ram_bytes` to 480 bytes".
    pub fn remark(self) -> &'static str {
        match self {
            Self::Ram(_) | Self::PublicKey(_) => " bytes",
            Self::RamForOneRow(_) => " bytes for one row (a far larger public key)",
            Self::Resets => ", with which every packet stands alone",
            _ => "",
        }
    }

    /// The change in words, with the names of the fields of [`super::Needs`] and [`crate::Interruptions`].
    fn words(&self) -> String {
        let change = match self {
            Self::Ram(bytes) | Self::RamForOneRow(bytes) => format!("raise `ram_bytes` to {bytes}"),
            Self::PublicKey(bytes) => format!("raise `public_key_bytes` to {bytes}"),
            Self::Messages(messages) => format!("lower `messages` to {messages}"),
            Self::Security(bits) => format!("lower `security` to {bits}"),
            Self::PowerCuts(cuts) => format!("lower `power_cuts` to {cuts}"),
            Self::Restarts(starts) => format!("lower `restarts` to {starts}"),
            Self::LeastBacklog => "raise `backlog` to 1".into(),
            Self::Resets => "set `reset_every` to 1".into(),
            Self::ClassicalMeasure => "use the classical `measure`".into(),
        };
        change + self.remark()
    }
}

impl Advice {
    pub(super) fn new(problem: impl Into<String>, mends: impl IntoIterator<Item = Mend>) -> Self {
        Self { problem: problem.into(), mends: Vec::from_iter(mends), needs_all_mends: false }
    }

    /// The words between two mends.
    pub fn separator(&self) -> &'static str {
        if self.needs_all_mends { " and " } else { ", or " }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Failed(error) => error,
            Refusal::Senseless(advice) | Refusal::NothingFits(advice) => {
                let mends: Vec<_> = advice.mends.iter().map(Mend::words).collect();
                Self::Request(format!("{}{}", advice.problem, mends.join(advice.separator())))
            }
        }
    }
}
