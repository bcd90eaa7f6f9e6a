//! The messages that a simulated signer is given. `docs/sweeping.md` describes each kind.

mod on_design;
mod readings;

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use mumhors_scheme::{Params, ParamsError, Variant};
use serde::{Deserialize, Serialize};

use crate::design::Design;
use crate::input::parse_whole;
use crate::{Error, Result};
pub(crate) use readings::Readings;

const FORMS: &str = "write random, repeat:N, chosen:N or file:PATH";
/// The fewest readings at which a file is suspected of timestamps. It is suspected if the share
/// `NEARLY_ALL` of them differ.
const FEWEST_JUDGED: usize = 10;
const NEARLY_ALL: f64 = 0.9;

/// Which messages are signed, and by which variant.
///
/// Two are equal if they give the same lives: a file counts by its readings and not by its path, and
/// random messages are alike in both variants.
///
/// ```
/// use mumhors_scheme::Params;
/// use mumhors_sim::{Engine, Simulator, Workload};
///
/// let (params, workload) = (Params::new(64, 8, 4, 500)?, Workload::open("repeat:4")?);
/// let life = Simulator::new(Engine::Counts, 1).lives(params, &workload)?.life(0);
/// assert!(life.signed >= params.signed_at_least());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(try_from = "Described", into = "Described")]
pub struct Workload {
    pub(crate) messages: Messages,
    pub(crate) is_sealed: bool,
    /// The design of bitmap, or `None` for the published one. Its lives are kept apart in the same
    /// way as those of other messages.
    pub(crate) design: Option<Design>,
}

#[derive(Clone, Debug, Default)]
pub(crate) enum Messages {
    #[default]
    Random,
    Repeat(u32),
    Chosen(u64),
    File {
        path: String,
        digest: u64,
        /// The file's readings, or `None` for a stored workload, which is only a name.
        readings: Option<Arc<Readings>>,
        /// How many readings the file has, and how many different ones. It is `None` for a workload
        /// that was stored without them.
        counts: Option<(usize, usize)>,
    },
}

/// A workload as results store it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct WorkloadColumns {
    /// The workload's name, as `sweep --workload` takes it.
    pub workload: String,
    /// `published` or `sealed`, or `None` for random messages, which are alike in both.
    pub variant: Option<String>,
    /// A hash of the file's readings, or `None` if the workload is no file.
    pub readings_digest: Option<String>,
}

/// A workload as the manifest stores it. Each line of the trials has only the first three fields.
#[derive(Serialize, Deserialize)]
struct Described {
    workload: String,
    variant: Option<String>,
    readings_digest: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    readings: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    readings_distinct: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    design: Option<Design>,
}

impl Workload {
    /// The most messages that are repeated, and the most readings in a file.
    pub const MAX_MESSAGES: u32 = 1 << 20;

    /// Parses `random`, `repeat:N`, `chosen:N` or `file:PATH` as a workload for the published
    /// variant. It reads the file.
    ///
    /// # Errors
    /// If it is none of those, N is out of range, or the file is unreadable, empty, too large
    /// or not text.
    pub fn open(text: &str) -> Result<Self> {
        let mut messages = Messages::parse(text).map_err(Error::Request)?;
        if let Messages::File { path, digest, readings, counts } = &mut messages {
            let read = readings.insert(Arc::new(Readings::read(path.as_ref())?));
            (*digest, *counts) = (read.digest(), Some(read.counts()));
        }
        Ok(Self { messages, ..Self::default() })
    }

    /// The same messages for a signer of this variant.
    pub fn signed_by(self, variant: Variant) -> Self {
        Self { is_sealed: variant != Variant::Published && !self.is_random(), ..self }
    }

    /// Whether every message is new and random.
    pub fn is_random(&self) -> bool {
        matches!(self.messages, Messages::Random)
    }

    /// Whether the same few index sets come again and again. Lives then differ far more than random ones.
    pub fn repeats_indices(&self) -> bool {
        match self.messages {
            Messages::Repeat(_) | Messages::File { .. } => !self.is_sealed,
            Messages::Random | Messages::Chosen(_) => false,
        }
    }

    /// For a file: how many readings it has, and how many different ones. Older results lack them.
    pub fn readings(&self) -> Option<(usize, usize)> {
        let Messages::File { counts, .. } = self.messages else { return None };
        counts
    }

    /// This workload with `stored` as its [`Self::readings`], unless it knows those counts already.
    #[doc(hidden)]
    pub fn with_counts(mut self, stored: Option<(usize, usize)>) -> Self {
        if let Messages::File { counts, .. } = &mut self.messages {
            *counts = counts.or(stored);
        }
        self
    }

    /// Why its results may look better than the device's own will be.
    #[doc(hidden)]
    pub fn caution(&self) -> Option<String> {
        let (count, distinct) = self.readings().filter(|_| !self.is_sealed)?;
        let is_suspect = count >= FEWEST_JUDGED && distinct as f64 >= NEARLY_ALL * count as f64;
        is_suspect.then(|| format!(
            "nearly all the lines of {self} differ. If they hold a timestamp or a counter that the device does not \
             sign, remove it: it hides the risk of repeated readings."
        ))
    }

    /// Checks that it can be run with these parameters.
    ///
    /// # Errors
    /// If its messages go through the real hash, and the parameters cannot sign.
    pub fn check(&self, params: Params) -> std::result::Result<(), ParamsError> {
        let has_hash = self.design.as_ref().is_none_or(|design| design.t().is_power_of_two());
        if self.repeats_indices() && has_hash { params.check_signable() } else { Ok(()) }
    }

    /// The name of the file that holds its trials in a results directory.
    pub fn trials_file(&self) -> String {
        let messages = match self.messages {
            Messages::Random => None,
            Messages::Repeat(count) => Some(format!("repeat-{count}")),
            Messages::Chosen(tries) => Some(format!("chosen-{tries}")),
            Messages::File { digest, .. } => Some(format!("file-{digest:016x}")),
        };
        let (design, sealed) =
            (self.design.as_ref().map(Design::file_stem), self.is_sealed.then(|| "sealed".into()));
        let parts = [Some("trials".into()), design, messages, sealed];
        parts.into_iter().flatten().collect::<Vec<String>>().join("-") + ".csv"
    }

    fn identity(&self) -> (u8, u64, bool, &Option<Design>) {
        let (kind, number) = match self.messages {
            Messages::Random => (0, 0),
            Messages::Repeat(count) => (1, count.into()),
            Messages::File { digest, .. } => (2, digest),
            Messages::Chosen(tries) => (3, tries),
        };
        (kind, number, self.is_sealed, &self.design)
    }
}

impl Messages {
    /// Parses the name alone, and reads no file.
    fn parse(text: &str) -> std::result::Result<Self, String> {
        let (kind, rest) = text.split_once(':').unwrap_or((text, ""));
        let count = |most: u64| {
            let count = parse_whole(rest).ok().filter(|count| (1..=most).contains(count));
            count.ok_or_else(|| {
                format!(
                    "{text:?} is no workload; write {kind}:N, with N from 1 to 2^{}",
                    most.ilog2()
                )
            })
        };
        match (&*kind.trim().to_lowercase(), rest) {
            ("random", "") => Ok(Self::Random),
            ("repeat", _) => Ok(Self::Repeat(count(Workload::MAX_MESSAGES.into())? as u32)),
            ("chosen", _) => Ok(Self::Chosen(count(1 << 60)?)),
            ("file", path) if path.contains(char::is_control) => Err(
                "that path has a control character, which results cannot store; rename the file"
                    .into(),
            ),
            ("file", path) if !path.is_empty() => {
                Ok(Self::File { path: path.into(), digest: 0, readings: None, counts: None })
            }
            _ => Err(format!("{text:?} is no workload; {FORMS}")),
        }
    }
}

/// As `sweep --workload` takes it.
impl fmt::Display for Workload {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.messages {
            Messages::Random => write!(f, "random"),
            Messages::Repeat(count) => write!(f, "repeat:{count}"),
            Messages::Chosen(tries) => write!(f, "chosen:{tries}"),
            Messages::File { path, .. } => write!(f, "file:{path}"),
        }
    }
}

/// This prefix keeps a spreadsheet from taking the digits for a number.
const DIGEST_PREFIX: &str = "blake2b:";

impl From<Workload> for WorkloadColumns {
    fn from(workload: Workload) -> Self {
        let variant =
            if workload.is_sealed { Variant::Sealed { history: 0 } } else { Variant::Published };
        Self {
            workload: workload.to_string(),
            variant: (!workload.is_random()).then(|| variant.name().into()),
            readings_digest: match workload.messages {
                Messages::File { digest, .. } => Some(format!("{DIGEST_PREFIX}{digest:016x}")),
                _ => None,
            },
        }
    }
}

impl TryFrom<WorkloadColumns> for Workload {
    type Error = String;

    fn try_from(columns: WorkloadColumns) -> std::result::Result<Self, String> {
        let mut messages = Messages::parse(&columns.workload)?;
        if let Messages::File { digest, .. } = &mut messages {
            let stored = columns.readings_digest.unwrap_or_default().to_lowercase();
            let digits = stored.strip_prefix(DIGEST_PREFIX).filter(|digits| digits.len() == 16);
            *digest = digits
                .and_then(|digits| u64::from_str_radix(digits, 16).ok())
                .ok_or("a file needs its readings_digest")?;
        }
        let variant = match columns.variant {
            Some(name) => Variant::from_name(&name.to_lowercase(), 0)
                .ok_or("the variant must be published or sealed")?,
            None => Variant::Published,
        };
        Ok(Self { messages, ..Self::default() }.signed_by(variant))
    }
}

impl From<Workload> for Described {
    fn from(workload: Workload) -> Self {
        let (readings, readings_distinct) = workload.readings().unzip();
        let design = workload.design.clone();
        let WorkloadColumns { workload, variant, readings_digest } = workload.into();
        Self { workload, variant, readings_digest, readings, readings_distinct, design }
    }
}

impl TryFrom<Described> for Workload {
    type Error = String;

    fn try_from(described: Described) -> std::result::Result<Self, String> {
        let Described { workload, variant, readings_digest, readings, readings_distinct, design } =
            described;
        let columns = WorkloadColumns { workload, variant, readings_digest };
        Self::try_from(columns)?.with_counts(readings.zip(readings_distinct)).on(design)
    }
}

impl PartialEq for Workload {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Workload {}

impl PartialOrd for Workload {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Workload {
    fn cmp(&self, other: &Self) -> Ordering {
        self.identity().cmp(&other.identity())
    }
}
