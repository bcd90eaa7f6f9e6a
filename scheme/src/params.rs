//! The parameters `t`, `k`, `rt` and `rows`, and the sizes that follow from them.

use crate::DIGEST_BYTES;

/// A valid choice of parameters.
///
/// ```
/// let paper = mumhors_scheme::Params::for_messages(1024, 25, 11, 1 << 20)?;
/// assert_eq!(paper.rows(), 25_601);
/// # Ok::<(), mumhors_scheme::ParamsError>(())
/// ```
///
/// Values order by `t`, `k`, `rows`, `rt`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Params {
    log_t: u8,
    k: u16,
    rows: u32,
    rt: u16,
}

/// Why some numbers are not [`Params`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParamsError {
    /// `t` is out of range, or no power of two.
    #[error("t must be a power of two from 8 to 65536; try {nearest}")]
    T {
        /// The allowed `t` that is nearest to the one given.
        nearest: u32,
    },
    /// `k` is out of range.
    #[error("k must be from 1 to t/2 = {most}")]
    K {
        /// The largest `k` that this `t` allows.
        most: u32,
    },
    /// `rt` is out of range.
    #[error("rt must be from 1 to 256")]
    Rt,
    /// The bitmap would hold more rows than the key pair has.
    #[error("rt must not exceed rows = {rows}; lower rt or add rows")]
    RtAboveRows {
        /// The key pair's rows.
        rows: u32,
    },
    /// `rows` is out of range.
    #[error("a key pair has from 1 to 2^32 - 1 rows")]
    Rows,
    /// No key pair can sign that many messages.
    #[error("messages must be from 1 to {most}, which takes 2^32 - 1 rows")]
    Messages {
        /// The most messages that a key pair with this `t` and `k` can sign.
        most: u64,
    },
    /// One hash has too few bits for `k` indices.
    #[error("signing cuts k·log2(t) bits from a 256-bit hash; at this t, k can be at most {most}")]
    TooFewHashBits {
        /// The largest `k` that can sign.
        most: u32,
    },
}

impl ParamsError {
    /// The parameter at fault: `t`, `k`, `rt`, `rows` or `messages`.
    pub fn parameter(self) -> &'static str {
        match self {
            Self::T { .. } => "t",
            Self::K { .. } | Self::TooFewHashBits { .. } => "k",
            Self::Rt | Self::RtAboveRows { .. } => "rt",
            Self::Rows => "rows",
            Self::Messages { .. } => "messages",
        }
    }
}

impl Params {
    /// The smallest `t`.
    pub const MIN_T: u32 = 8;
    /// The largest `t`.
    pub const MAX_T: u32 = 1 << 16;
    /// The largest `rt`.
    pub const MAX_RT: u16 = 256;
    /// The largest `k` that can sign, reached at t = 128.
    pub(crate) const MAX_SIGNING_K: usize = 36;

    /// Parameters for a key of `rows` rows.
    ///
    /// # Errors
    /// If a value is out of range. The error names it, and what is allowed.
    pub fn new(t: u64, k: u64, rt: u64, rows: u64) -> Result<Self, ParamsError> {
        let t = checked_t(t)?;
        let k = within(k, t / 2).ok_or(ParamsError::K { most: t / 2 })?;
        let rt = within(rt, Self::MAX_RT.into()).ok_or(ParamsError::Rt)?;
        let rows = within(rows, u32::MAX).ok_or(ParamsError::Rows)?;
        if rt > rows {
            return Err(ParamsError::RtAboveRows { rows });
        }
        Ok(Self { log_t: t.trailing_zeros() as u8, k: k as u16, rows, rt: rt as u16 })
    }

    /// Parameters with the fewest rows that sign `messages` messages if no key is lost.
    ///
    /// # Errors
    /// As [`Self::new`], or if no key pair can sign that many.
    pub fn for_messages(t: u64, k: u64, rt: u64, messages: u64) -> Result<Self, ParamsError> {
        let most = Self::new(t, k, rt, u32::MAX.into())?.capacity();
        if messages == 0 || messages > most {
            return Err(ParamsError::Messages { most });
        }
        Self::new(t, k, rt, rt.max(((messages - 1) * k).div_ceil(t) + 1))
    }

    /// Keys in a row, and in the window that a signature draws from.
    pub const fn t(self) -> u32 {
        1 << self.log_t
    }

    /// The bits in one index.
    pub const fn log_t(self) -> u8 {
        self.log_t
    }

    /// Keys revealed by one signature.
    pub const fn k(self) -> u16 {
        self.k
    }

    /// Rows that the bitmap holds at once.
    pub const fn rt(self) -> u16 {
        self.rt
    }

    /// Rows in the whole key: the paper's `r`.
    pub const fn rows(self) -> u32 {
        self.rows
    }

    /// One-time keys in the whole key.
    pub const fn keys(self) -> u64 {
        (self.rows as u64) << self.log_t
    }

    /// How many messages the key pair signs if no one-time key is lost.
    pub const fn capacity(self) -> u64 {
        (self.keys() - self.t() as u64) / self.k as u64 + 1
    }

    /// The size of a signature in bytes: `k` secret keys and the counter.
    pub const fn signature_bytes(self) -> u32 {
        self.k as u32 * DIGEST_BYTES as u32 + 4
    }

    /// The size of the public key in bytes, at one digest per one-time key.
    pub const fn public_key_bytes(self) -> u64 {
        self.keys() * DIGEST_BYTES as u64
    }

    /// The paper's bitmap size, `rt·(t + log t + log rows)` bits, with the logarithm and the bytes
    /// rounded up.
    pub const fn bitmap_bytes(self) -> u32 {
        let log_rows = u32::BITS - (self.rows - 1).leading_zeros();
        (self.rt as u32 * (self.t() + self.log_t as u32 + log_rows)).div_ceil(8)
    }

    /// Checks that one digest has the bits for `k` indices. A bitmap alone does not need that.
    ///
    /// # Errors
    /// If k·log₂t is over 256.
    pub fn check_signable(self) -> Result<(), ParamsError> {
        let most = 8 * DIGEST_BYTES as u16 / u16::from(self.log_t);
        if self.k > most {
            return Err(ParamsError::TooFewHashBits { most: most.into() });
        }
        Ok(())
    }
}

impl core::fmt::Display for Params {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "t={} k={} rows={} rt={}", self.t(), self.k, self.rows, self.rt)
    }
}

fn within(value: u64, most: u32) -> Option<u32> {
    u32::try_from(value).ok().filter(|value| (1..=most).contains(value))
}

fn checked_t(t: u64) -> Result<u32, ParamsError> {
    let clamped = t.clamp(Params::MIN_T.into(), Params::MAX_T.into()) as u32;
    let above = clamped.next_power_of_two();
    if u64::from(above) == t {
        return Ok(above);
    }
    let nearest = if above - clamped <= above / 4 { above } else { above / 2 };
    Err(ParamsError::T { nearest })
}
