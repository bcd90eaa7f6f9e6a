//! The choice of hash, as a value.

/// Names `H`, where it is chosen at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HashName {
    /// [`mumhors_scheme::Blake2b`].
    Blake2b,
    /// [`mumhors_scheme::Blake2s`].
    Blake2s,
}

impl HashName {
    /// Both.
    pub const ALL: [Self; 2] = [Self::Blake2b, Self::Blake2s];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Blake2b => "blake2b",
            Self::Blake2s => "blake2s",
        }
    }
}
